package ldplint.internal.ldp.pseudowire;

import java.util.List;
import java.util.Objects;
import ldplint.internal.ldp.Lsr;
import ldplint.internal.ldp.Network;
import ldplint.internal.ldp.dataplane.DataPlaneEvents.OnLabelled;
import ldplint.internal.ldp.labels.Binding;
import ldplint.internal.ldp.labels.LabelEvents.OnBound;
import ldplint.internal.ldp.labels.LabelEvents.OnRestored;
import ldplint.internal.ldp.labels.LabelEvents.OnUnbound;
import ldplint.internal.ldp.session.Session;
import ldplint.internal.ldp.session.SessionEnd;
import ldplint.internal.ldp.session.SessionEvents.OnGap;
import ldplint.internal.ldp.session.SessionEvents.OnOperational;
import ldplint.internal.ldp.session.SessionEvents.OnSessionEnd;
import ldplint.internal.ldp.session.SessionMessage;
import ldplint.internal.ldp.session.SessionSide;
import ldplint.internal.ldp.wire.Fec;
import ldplint.internal.ldp.wire.Label;
import ldplint.internal.net.LabelledPacket;
import ldplint.internal.tcp.Gap;
import ldplint.internal.time.Moment;
import ldplint.internal.time.Nanos;
import org.jspecify.annotations.Nullable;

/** Compares labelled packets with what the pseudowires signalled, and notes each {@link PacketFault} on its end. */
public final class PseudowireTraffic
        implements OnBound, OnUnbound, OnRestored, OnSessionEnd, OnOperational, OnGap, OnLabelled {
    /** Packets may follow the old signalling for this long after a new mapping. */
    private static final long SETTLED_AFTER = Nanos.SECOND + Nanos.TOLERANCE;

    private static final int ROUTER_ALERT = 1;
    private static final int ENTROPY_INDICATOR = 7;
    private static final int ETHERNET_TAGGED = 4;
    private static final int ETHERNET = 5;

    private final Network network;
    private final PseudowireLabels labels = new PseudowireLabels();

    public PseudowireTraffic(Network network) {
        this.network = network;
    }

    @Override
    public void onBound(SessionSide side, Fec fec, Label label, SessionMessage mapping) {
        labels.outdate();
        // The test for a class is much quicker than that for an interface.
        if (!(fec instanceof Fec.IpPrefix)
                && fec instanceof Fec.Pseudowire element
                && label instanceof Label.Generic
                && label.value() >= Label.FIRST_UNRESERVED) {
            Pseudowire pseudowire = side.session().pseudowire(side, element);
            PseudowireEnd end = pseudowire == null ? null : pseudowire.end(side);
            if (end != null) {
                labels.add(end, label.value());
            }
        }
    }

    @Override
    public void onUnbound(SessionSide side, Binding binding, SessionMessage cause) {
        labels.outdate();
    }

    @Override
    public void onRestored(SessionSide side, Binding binding, SessionMessage refusal) {
        labels.outdate();
    }

    @Override
    public void onSessionEnd(Session session, SessionEnd end) {
        labels.outdate();
    }

    @Override
    public void onOperational(Session session, Moment moment) {
        labels.outdate();
    }

    @Override
    public void onGap(SessionSide side, Gap gap) {
        labels.outdate();
    }

    @Override
    public void onLabelled(Lsr receiver, LabelledPacket packet) {
        if (labels.isEmpty()) {
            return;
        }
        int depth = packet.depth();
        int top = skipSpecialLabels(packet, 0, depth);
        if (top >= depth) {
            return;
        }
        PseudowireLabels.Match match = labels.onTop(receiver, packet.label(top));
        if (match.stray()) {
            stray(match.ends(), receiver, packet, top);
            return;
        }
        int place = top;
        if (match.ends().isEmpty()) {
            place = skipSpecialLabels(packet, top + 1, depth);
            match = place < depth ? labels.under(receiver, packet.label(top), packet.label(place)) : match;
        }
        // If an LSR gave one label to two peers, the packet does not tell which of them sent it.
        if (match.ends().size() == 1 && isSettled(match.ends().get(0))) {
            inspect(match.ends().get(0), receiver, packet, place);
        }
    }

    /** Skips Explicit NULL, Router Alert and the like, and an entropy label with its indicator (RFC 6790). */
    private static int skipSpecialLabels(LabelledPacket packet, int from, int depth) {
        int place = from;
        while (place < depth && packet.label(place) < Label.FIRST_UNRESERVED) {
            place += packet.label(place) == ENTROPY_INDICATOR ? 2 : 1;
        }
        return place;
    }

    private void stray(List<PseudowireEnd> candidates, Lsr receiver, LabelledPacket packet, int place) {
        Lsr sender = network.dataPlane().sender(packet);
        PseudowireEnd end = sender == null ? null : likeliest(candidates, sender);
        if (end != null && isSettled(end) && fits(end, packet, place)) {
            note(end, PacketFault.Kind.NO_TRANSPORT_LABEL, receiver, packet, packet.label(place));
        }
    }

    /** The end that the sender itself forwards to or, if the sender is a transit LSR, the only one. */
    private static @Nullable PseudowireEnd likeliest(List<PseudowireEnd> candidates, Lsr sender) {
        for (int i = 0; i < candidates.size(); i++) {
            PseudowireEnd end = candidates.get(i);
            PseudowireEnd far = Objects.requireNonNull(end.far());
            if (sender.id().equals(far.side().id()) && !end.reportsStandby() && !far.reportsStandby()) {
                return end;
            }
        }
        return candidates.size() == 1
                        && !sender.id().equals(candidates.get(0).side().id())
                ? candidates.get(0)
                : null;
    }

    /** Whether what follows the label is what this pseudowire carries. The same number may be another protocol's label. */
    private static boolean fits(PseudowireEnd end, LabelledPacket packet, int place) {
        if (packet.depth() != place + (end.takesFlowLabels() ? 2 : 1) || packet.payloadLength() == 0) {
            return false;
        }
        return end.fec().controlWord() ? packet.payloadByte(0) >> 4 <= 1 : !startsLikeIp(packet);
    }

    private void inspect(PseudowireEnd end, Lsr receiver, LabelledPacket packet, int place) {
        PacketFault untunnelled = end.packetFault(PacketFault.Kind.NO_TRANSPORT_LABEL);
        if (untunnelled != null && untunnelled.receiver() == receiver) {
            untunnelled.good(packet, network.clock().now());
        }
        int below = packet.depth() - place - 1;
        PacketFault flows = end.packetFault(PacketFault.Kind.UNSIGNALLED_FLOW_LABEL);
        if (below == 1 && packet.label(place + 1) >= Label.FIRST_UNRESERVED && !end.takesFlowLabels()) {
            note(end, PacketFault.Kind.UNSIGNALLED_FLOW_LABEL, receiver, packet, packet.label(place + 1));
        } else if (flows != null && (below == 0 || end.takesFlowLabels())) {
            flows.good(packet, network.clock().now());
        }
        int type = end.fec().pwType();
        // A Router Alert label above marks a VCCV packet, which does carry IP (RFC 5085 section 5.1.2).
        boolean vccv = place > 0 && packet.label(place - 1) == ROUTER_ALERT;
        if (!end.fec().controlWord()
                && (type == ETHERNET || type == ETHERNET_TAGGED)
                && !vccv
                && startsLikeIp(packet)
                && !isIp(packet)) {
            note(end, PacketFault.Kind.LOOKS_LIKE_IP, receiver, packet, packet.payloadByte(0));
        }
    }

    private static boolean startsLikeIp(LabelledPacket packet) {
        int version = packet.payloadLength() == 0 ? 0 : packet.payloadByte(0) >> 4;
        return version == 4 || version == 6;
    }

    /** Whether it is an IP packet of just the right length, as VCCV with an expiring TTL sends (RFC 5085 section 5.1.3). */
    private static boolean isIp(LabelledPacket packet) {
        if (packet.payloadLength() < 6) {
            return false;
        }
        int at = packet.payloadByte(0) >> 4 == 4 ? 2 : 4;
        int length = (packet.payloadByte(at) << 8 | packet.payloadByte(at + 1)) + (at == 2 ? 0 : 40);
        return length == packet.payloadLength();
    }

    private boolean isSettled(PseudowireEnd end) {
        PseudowireEnd far = end.far();
        return far != null
                && network.clock().now()
                                - Math.max(end.message().time(), far.message().time())
                        > SETTLED_AFTER;
    }

    private void note(PseudowireEnd end, PacketFault.Kind kind, Lsr receiver, LabelledPacket packet, int value) {
        PacketFault fault = end.packetFault(kind);
        if (fault == null) {
            fault = new PacketFault(kind, end, network.dataPlane().sender(packet), receiver, value);
            end.notePacketFault(fault);
        }
        fault.bad(packet, network.clock().now());
    }
}
