package ldplint.internal.checks.dataplane;

import static ldplint.internal.rule.Citation.rfc;
import static ldplint.internal.rule.Severity.WARNING;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import ldplint.internal.ldp.CaptureEvents.OnEnd;
import ldplint.internal.ldp.Lsr;
import ldplint.internal.ldp.Subscription;
import ldplint.internal.ldp.dataplane.DataPlaneEvents.OnLabelled;
import ldplint.internal.ldp.dataplane.LongMap;
import ldplint.internal.ldp.labels.LabelEvents.OnBound;
import ldplint.internal.ldp.labels.LabelEvents.OnReleased;
import ldplint.internal.ldp.labels.Withdrawal;
import ldplint.internal.ldp.session.SessionMessage;
import ldplint.internal.ldp.session.SessionSide;
import ldplint.internal.ldp.wire.Fec;
import ldplint.internal.ldp.wire.Label;
import ldplint.internal.ldp.wire.LdpId;
import ldplint.internal.net.LabelledPacket;
import ldplint.internal.rule.Check;
import ldplint.internal.rule.Engine;
import ldplint.internal.rule.FindingBuilder;
import ldplint.internal.rule.Group;
import ldplint.internal.rule.Need;
import ldplint.internal.rule.Rule;
import ldplint.internal.rule.Threshold;
import ldplint.internal.time.Moment;
import ldplint.internal.time.Nanos;
import org.jspecify.annotations.Nullable;

/** Traffic on a label that was given back. */
public final class LabelUsedAfterWithdraw extends Check implements OnReleased, OnBound, OnLabelled, OnEnd {
    static final Rule RULE = Group.LABELS
            .health("label-used-after-withdraw", WARNING)
            .cites(rfc(7032, "7.2"))
            .needs(Need.SESSION, Need.BOTH_DIRECTIONS, Need.ADJACENCY)
            .uses(Threshold.LABEL_DRAIN)
            .checks("An LSR still sends MPLS packets with a withdrawn top label, 1 s after it released that label.")
            .effect("The packets are dropped or, once the label is reused, sent the wrong way.")
            .advice(
                    "Compare the upstream router's forwarding table with its LDP table. Check too that the label was not given to another protocol or another neighbour meanwhile.");

    /** A label that one peer gave back. */
    private record Retired(SessionSide side, Fec fec, Moment moment, int mark) {
        /** A pseudowire's packets come through transit LSRs. Any other label counts only from the peer that released it. */
        boolean mayComeFrom(@Nullable Lsr sender) {
            return fec instanceof Fec.Pseudowire
                    || (sender != null && sender.id().equals(side.peer().id()));
        }
    }

    /** For each LSR and label, one entry for each peer. */
    private final Map<LdpId, LongMap<List<Retired>>> retired = new HashMap<>();

    /** The packets that came with a retired label, and when the first one did. */
    private record Use(FindingBuilder finding, Lsr receiver, int label, long since) {}

    /** They are judged at the end, because the capture may only later show that it lost a new mapping of the label. */
    private final Map<Retired, Use> uses = new LinkedHashMap<>();

    private final Subscription bindings = later(OnBound.class);

    public LabelUsedAfterWithdraw(Engine engine) {
        super(engine, RULE);
    }

    @Override
    public void onReleased(SessionSide side, Withdrawal withdrawal, SessionMessage release) {
        LdpId id = side.id();
        if (id != null
                && withdrawal.label() instanceof Label.Generic label
                && label.value() >= Label.FIRST_UNRESERVED) {
            bindings.start();
            LongMap<List<Retired>> labels = retired.computeIfAbsent(id, key -> new LongMap<>());
            List<Retired> peers = labels.get(label.value());
            if (peers == null) {
                peers = new ArrayList<>(1);
                labels.put(label.value(), peers);
            }
            peers.removeIf(old -> old.side == side || old.side.session().end() != null);
            peers.add(new Retired(
                    side, withdrawal.fec(), release.moment(), side.coverage().mark()));
        }
    }

    @Override
    public void onBound(SessionSide side, Fec fec, Label label, SessionMessage mapping) {
        LongMap<List<Retired>> labels = retired.get(side.id());
        List<Retired> peers = labels == null ? null : labels.get(label.value());
        if (labels != null && peers != null) {
            // A mapping that waited behind a lost segment is read after packets that followed it.
            peers.forEach(gone -> uses.computeIfPresent(gone, (key, use) -> use.since > mapping.time() ? null : use));
            labels.remove(label.value());
        }
    }

    @Override
    public void onLabelled(Lsr receiver, LabelledPacket packet) {
        LongMap<List<Retired>> labels = retired.isEmpty() ? null : retired.get(receiver.id());
        List<Retired> peers = labels == null ? null : labels.get(packet.label(0));
        for (int i = 0; labels != null && peers != null && i < peers.size(); i++) {
            Retired gone = peers.get(i);
            if (gone.mayComeFrom(network.dataPlane().sender(packet))
                    && now() - gone.moment.time() > settings.span(Threshold.LABEL_DRAIN) + Nanos.TOLERANCE) {
                if (isStillRetired(gone, receiver, packet.label(0))) {
                    note(gone, receiver, packet);
                } else {
                    labels.remove(packet.label(0));
                }
                return;
            }
        }
    }

    private boolean isStillRetired(Retired gone, Lsr receiver, int label) {
        return receiver.sides().stream()
                        .allMatch(side -> side.bindings().withLabel(label).isEmpty())
                && gone.side.session().isOperational()
                && evidence.sawSince(RULE, gone.side, gone.mark);
    }

    private void note(Retired gone, Lsr receiver, LabelledPacket packet) {
        uses.computeIfAbsent(gone, key -> new Use(report(RULE), receiver, packet.label(0), now()))
                .finding
                .at(new Moment(packet.frame(), now()));
    }

    @Override
    public void onEnd() {
        uses.forEach((gone, use) -> {
            if (evidence.sawSince(RULE, gone.side, gone.mark)) {
                use.finding
                        .between(gone.side.session())
                        .about(use.receiver)
                        .say(
                                "Packets still go to %s with label %s, %s after %s released it for %s in frame %s",
                                use.receiver,
                                use.label,
                                Nanos.text(use.since - gone.moment.time()),
                                gone.side.peer(),
                                gone.fec,
                                gone.moment.frame().number());
            }
        });
        if (!retired.isEmpty() && network.dataPlane().total() == 0) {
            evidence.cannotTell(RULE, "the capture has no MPLS packets");
        }
    }
}
