package ldplint.internal.ldp.session;

import java.util.Objects;
import ldplint.internal.capture.FrameRef;
import ldplint.internal.ldp.CaptureEvents.OnCorrupt;
import ldplint.internal.ldp.Network;
import ldplint.internal.ldp.ReceivedPdu;
import ldplint.internal.ldp.decode.PduFramer;
import ldplint.internal.ldp.session.SessionEvents.OnGap;
import ldplint.internal.ldp.session.SessionEvents.OnSegmentCopy;
import ldplint.internal.ldp.wire.Pdu;
import ldplint.internal.net.IcmpError;
import ldplint.internal.net.Payload;
import ldplint.internal.net.Segment;
import ldplint.internal.net.Signature;
import ldplint.internal.tcp.AckState;
import ldplint.internal.tcp.Gap;
import ldplint.internal.tcp.Stall;
import ldplint.internal.tcp.StreamListener;
import ldplint.internal.tcp.TimedSegment;
import ldplint.internal.time.Moment;
import ldplint.internal.time.Nanos;
import org.jspecify.annotations.Nullable;

/** Turns one direction of a connection into the PDUs and messages of its side. */
final class SessionSideReader implements StreamListener {
    private final SessionSide side;
    private final Network network;
    private final SessionMachine machine;
    private @Nullable PduFramer framer;
    private @Nullable TimedSegment current;
    private @Nullable AckState ackState;
    private long skipped;
    private @Nullable Stall watched;

    SessionSideReader(SessionSide side, Network network, SessionMachine machine) {
        this.side = side;
        this.network = network;
        this.machine = machine;
    }

    private PduFramer framer() {
        if (framer == null) {
            framer = new PduFramer(side.coverage().isWholeFromSyn(), this::onPdu);
        }
        return framer;
    }

    @Override
    public void onData(TimedSegment timed, int offset, int length, AckState ackState) {
        this.current = timed;
        this.ackState = ackState;
        Payload payload = timed.segment().payload();
        framer().accept(
                        payload.bytes(),
                        offset,
                        length,
                        timed.frame(),
                        payload.frameOffset() < 0 ? -1 : payload.frameOffset() + offset);
        noteSkippedBytes();
        side.coverage().midPdu(!framer().isBetweenPdus());
    }

    private void noteSkippedBytes() {
        if (framer().skippedBytes() > skipped) {
            skipped = framer().skippedBytes();
            side.coverage().skipped();
        }
    }

    private void onPdu(Pdu pdu) {
        noteSkippedBytes();
        TimedSegment timed = Objects.requireNonNull(current);
        FrameRef frame = pdu.pieces().get(0).frame();
        for (Pdu.Piece piece : pdu.pieces()) {
            frame = piece.frame().compareTo(frame) > 0 ? piece.frame() : frame;
        }
        ReceivedPdu received = new ReceivedPdu(
                network.countPdu(),
                pdu,
                new Moment(frame, timed.time()),
                timed.segment().envelope(),
                side);
        machine.accept(side, received, Objects.requireNonNull(ackState));
    }

    @Override
    public void onGap(Gap gap) {
        side.coverage().gap(gap);
        if (gap.cause() == Gap.Cause.ACKNOWLEDGED || gap.cause() == Gap.Cause.SKIPPED) {
            side.session()
                    .connection()
                    .links()
                    .forEach(link -> link.home().vantagePoint().sawLoss());
        }
        if (framer != null) {
            framer.gap(gap.bytes());
        }
        network.listeners().emit(OnGap.class, listener -> listener.onGap(side, gap));
    }

    @Override
    public void onClose(TimedSegment timed) {
        SessionEnd.Cause cause = timed.segment().isReset() ? SessionEnd.Cause.RESET : SessionEnd.Cause.FIN;
        machine.end(new SessionEnd(cause, side, timed.moment(), null));
    }

    @Override
    public void onSegment(TimedSegment timed) {
        Segment segment = timed.segment();
        if (!segment.isReset() && segment.signature() != Signature.UNKNOWN) {
            side.signature = segment.signature();
            // A signature that could not be checked says nothing about the key.
            side.keyLine = segment.signature() == Signature.MD5 ? side.keyLine : segment.keyLine();
        }
        if (side.id() == null) {
            network.sessionTable().identify(side.session());
        }
        Stall stall = side.stream().stall();
        if (stall != null && stall != watched && stall.count() >= Stall.RETRANSMISSIONS) {
            watched = stall;
            network.clock().at(stall.since() + side.session().keepAliveBound() + Nanos.TOLERANCE, () -> {
                if (side.stream().stall() == stall
                        && side.isSurelyStalled()
                        && side.session().connection().watchedSince(stall.since())
                                > side.session().keepAliveBound() / 2) {
                    machine.end(new SessionEnd(
                            SessionEnd.Cause.STALLED,
                            side,
                            new Moment(stall.latest().frame(), network.clock().now()),
                            null));
                }
            });
        }
        machine.announce(side, timed);
    }

    @Override
    public void onCopy(TimedSegment timed) {
        network.listeners().emit(OnSegmentCopy.class, listener -> listener.onSegmentCopy(side, timed));
    }

    @Override
    public void onCorrupt(TimedSegment timed) {
        network.listeners()
                .emit(
                        OnCorrupt.class,
                        listener -> listener.onCorrupt(timed.segment().envelope(), timed.moment()));
    }

    @Override
    public void onIcmpError(IcmpError error) {
        side.icmpError = error;
    }

    @Override
    public void onForgotten() {
        network.sessionTable().forget(side.session());
    }
}
