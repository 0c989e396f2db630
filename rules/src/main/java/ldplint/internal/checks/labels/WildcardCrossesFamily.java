package ldplint.internal.checks.labels;

import static ldplint.internal.rule.Citation.iosXrGuide;
import static ldplint.internal.rule.Severity.WARNING;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ldplint.internal.ldp.Subscription;
import ldplint.internal.ldp.labels.LabelEvents.OnBound;
import ldplint.internal.ldp.labels.LabelEvents.OnWithdrawn;
import ldplint.internal.ldp.labels.Withdrawal;
import ldplint.internal.ldp.session.SessionMessage;
import ldplint.internal.ldp.session.SessionSide;
import ldplint.internal.ldp.wire.Fec;
import ldplint.internal.ldp.wire.Label;
import ldplint.internal.ldp.wire.TlvType;
import ldplint.internal.net.Family;
import ldplint.internal.rule.Check;
import ldplint.internal.rule.Engine;
import ldplint.internal.rule.Group;
import ldplint.internal.rule.Need;
import ldplint.internal.rule.Rule;
import ldplint.internal.rule.Threshold;

/** A change of null label for one family that takes the other family's labels with it. */
public final class WildcardCrossesFamily extends Check implements OnWithdrawn, OnBound {
    static final Rule RULE = Group.LABELS
            .health("wildcard-withdraw-crosses-family", WARNING)
            .cites(iosXrGuide("Feature Support in LDPv6"))
            .needs(Need.SESSION, Need.NO_GAP)
            .uses(Threshold.READVERTISE)
            .checks(
                    "A wildcard Withdraw of a null label removes bindings of both families, and only one family is advertised again within 5 s.")
            .effect(
                    "The peer has no labels for the sender's own prefixes of the other family, so paths to them end one hop early.")
            .advice(
                    "Clear the session to get the labels back, and change explicit null for both families at once in future.");

    private record Sweep(SessionMessage withdraw, int mark, Map<Family, Integer> removed, Set<Family> returned) {}

    private final Map<SessionSide, Sweep> sweeps = bySide();

    private final Subscription bindings = later(OnBound.class);

    public WildcardCrossesFamily(Engine engine) {
        super(engine, RULE);
    }

    @Override
    public void onWithdrawn(SessionMessage withdraw, List<Withdrawal> withdrawals) {
        Label label = withdraw.message().label();
        if (label == null || !Label.isNull(label.value()) || withdrawals.size() < 2) {
            return;
        }
        Map<Family, Integer> removed = new EnumMap<>(Family.class);
        for (Withdrawal withdrawal : withdrawals) {
            if (withdrawal.fec() instanceof Fec.IpPrefix fec) {
                removed.merge(fec.prefix().family(), 1, Integer::sum);
            }
        }
        if (removed.size() == 2 && evidence.sawLatest(RULE, withdraw.sender())) {
            SessionSide side = withdraw.sender();
            Sweep sweep = new Sweep(withdraw, side.coverage().mark(), removed, EnumSet.noneOf(Family.class));
            sweeps.put(side, sweep);
            bindings.start();
            after(settings.span(Threshold.READVERTISE), () -> judge(side, sweep));
        }
    }

    @Override
    public void onBound(SessionSide side, Fec fec, Label label, SessionMessage mapping) {
        Sweep sweep = sweeps.get(side);
        if (sweep != null && fec instanceof Fec.IpPrefix ip) {
            sweep.returned.add(ip.prefix().family());
        }
    }

    private void judge(SessionSide side, Sweep sweep) {
        if (sweeps.remove(side, sweep)
                && sweep.returned.size() == 1
                && side.session().isOperational()
                && side.coverage().isUpToDate()
                && evidence.sawTimePass(RULE, sweep.withdraw.time())
                && evidence.sawSince(RULE, side, sweep.mark)) {
            Family lost = sweep.returned.iterator().next().other();
            int count = sweep.removed.getOrDefault(lost, 0);
            report(RULE)
                    .at(sweep.withdraw)
                    .field(TlvType.FEC)
                    .about(lost)
                    .say(
                            "%s withdraws label %s from both families with a wildcard, and advertises only %s again; %s loses %s %s %s",
                            side,
                            sweep.withdraw.message().label(),
                            lost.other(),
                            side.peer(),
                            count,
                            lost,
                            count == 1 ? "binding" : "bindings");
        }
    }
}
