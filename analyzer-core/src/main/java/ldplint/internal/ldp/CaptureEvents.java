package ldplint.internal.ldp;

import ldplint.internal.capture.CaptureNotice;
import ldplint.internal.capture.Frame;
import ldplint.internal.ldp.wire.Tlv;
import ldplint.internal.ldp.wire.TlvType;
import ldplint.internal.net.Datagram;
import ldplint.internal.net.Envelope;
import ldplint.internal.net.Segment;
import ldplint.internal.time.Moment;

/** What listeners can hear of the capture as a whole. */
public final class CaptureEvents {
    private CaptureEvents() {}

    /** A frame holds a segment or a datagram of LDP. Its PDUs follow, now or later. The frame is valid during the call only. */
    public interface OnLdpFrame extends ModelListener {
        /** {@code captureStart} is the time of the capture's first frame. */
        void onLdpFrame(Frame frame, long captureStart, Segment segment);

        void onLdpFrame(Frame frame, long captureStart, Datagram datagram);
    }

    public interface OnPdu extends ModelListener {
        void onPdu(ReceivedPdu pdu);
    }

    /** Every message, usable or not. The events for each type follow, for usable ones only. */
    public interface OnMessage extends ModelListener {
        void onMessage(Received received);
    }

    /** A message that a conforming receiver does not act on. */
    public interface OnUnusable extends ModelListener {
        void onUnusable(Received received);
    }

    /** Each decoded TLV other than a FEC or a label, in any message that is not malformed. */
    public interface OnParameter extends ModelListener {
        void onParameter(Received received, Tlv tlv, TlvType type);
    }

    /** A packet is dropped for its checksum. */
    public interface OnCorrupt extends ModelListener {
        void onCorrupt(Envelope packet, Moment moment);
    }

    public interface OnNotice extends ModelListener {
        void onNotice(CaptureNotice notice);
    }

    /** The capture has ended, and the model is final. */
    public interface OnEnd extends ModelListener {
        void onEnd();
    }
}
