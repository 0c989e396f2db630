package ldplint.internal.checks.pseudowire;

import static ldplint.internal.rule.Citation.rfc;
import static ldplint.internal.rule.Severity.WARNING;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ldplint.internal.ldp.CaptureEvents.OnEnd;
import ldplint.internal.ldp.labels.LabelEvents.OnAddressWithdraw;
import ldplint.internal.ldp.pseudowire.Pseudowire;
import ldplint.internal.ldp.session.SessionMessage;
import ldplint.internal.ldp.session.SessionSide;
import ldplint.internal.ldp.wire.Fec;
import ldplint.internal.ldp.wire.TlvType;
import ldplint.internal.ldp.wire.TlvValue;
import ldplint.internal.rule.Check;
import ldplint.internal.rule.Engine;
import ldplint.internal.rule.FindingBuilder;
import ldplint.internal.rule.Group;
import ldplint.internal.rule.Need;
import ldplint.internal.rule.Rule;
import ldplint.internal.rule.Threshold;
import ldplint.internal.time.Nanos;

/** MAC flushes that come too often. */
public final class MacWithdrawStorm extends Check implements OnAddressWithdraw, OnEnd {
    private static final long MINUTE = Nanos.seconds(60);
    private static final int LISTS_KEPT = 1_000;

    static final Rule RULE = Group.EXTENSIONS
            .health("mac-withdraw-storm", WARNING)
            .cites(rfc(4762, "6.2"))
            .needs(Need.SESSION)
            .uses(Threshold.MAC_FLUSH_RATE)
            .checks(
                    "An LSR sends one peer more than 60 MAC flushes for one VPLS in a minute. A flush withdraws all MAC addresses, or the same ones again.")
            .effect("After each flush the peer floods the VPLS's traffic until it has learned the addresses again.")
            .advice(
                    "On the sender, look for what causes the flushes: a flapping attachment circuit, spanning tree changes, or flushes from another router that it passes on in a loop.");

    /** The flushes that one side sent for one VPLS. */
    private static final class Flushes {
        final ArrayDeque<SessionMessage> lastMinute = new ArrayDeque<>();
        final Set<TlvValue.MacList> lists = new HashSet<>();

        /** The first flushes of the storm, and its latest. */
        final List<SessionMessage> storm = new ArrayList<>();

        long count;
        int mostInAMinute;
    }

    private final Map<SessionSide, Map<String, Flushes>> flushes = bySide();

    public MacWithdrawStorm(Engine engine) {
        super(engine, RULE);
    }

    @Override
    public void onAddressWithdraw(SessionMessage message) {
        TlvValue.MacList list = message.message().first(TlvValue.MacList.class);
        for (Fec fec : message.fecs()) {
            if (list != null && fec instanceof Fec.Pseudowire vpls && !vpls.isGroupWildcard()) {
                count(
                        message,
                        list,
                        flushes.computeIfAbsent(message.sender(), side -> new LinkedHashMap<>())
                                .computeIfAbsent(Pseudowire.nameOf(vpls), name -> new Flushes()));
            }
        }
    }

    private void count(SessionMessage message, TlvValue.MacList list, Flushes seen) {
        if (seen.lists.size() == LISTS_KEPT) {
            seen.lists.clear();
        }
        // One change may withdraw many addresses, in many messages.
        if (!list.addresses().isEmpty() && seen.lists.add(list)) {
            return;
        }
        seen.lastMinute.add(message);
        while (message.time() - seen.lastMinute.element().time() > MINUTE) {
            seen.lastMinute.remove();
        }
        if (seen.lastMinute.size() <= settings.value(Threshold.MAC_FLUSH_RATE)
                || !evidence.sawAllTime(RULE, seen.lastMinute.element().moment(), message.moment())) {
            return;
        }
        if (seen.storm.isEmpty()) {
            seen.storm.addAll(seen.lastMinute);
            seen.count = seen.storm.size();
        } else {
            seen.storm.set(seen.storm.size() - 1, message);
            seen.count++;
        }
        seen.mostInAMinute = Math.max(seen.mostInAMinute, seen.lastMinute.size());
    }

    @Override
    public void onEnd() {
        flushes.forEach((side, byVpls) -> byVpls.forEach((vpls, seen) -> {
            if (!seen.storm.isEmpty()) {
                FindingBuilder finding = report(RULE)
                        .at(seen.storm.get(0))
                        .field(TlvType.MAC_LIST)
                        .about(vpls)
                        .times(seen.count);
                seen.storm.forEach(flush -> finding.at(flush.moment()));
                finding.say(
                        "%s sends %s MAC flushes for %s to %s in one minute",
                        side, seen.mostInAMinute, vpls, side.peer());
            }
        }));
    }
}
