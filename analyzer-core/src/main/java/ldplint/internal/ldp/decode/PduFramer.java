package ldplint.internal.ldp.decode;

import java.util.function.Consumer;
import ldplint.internal.capture.FrameRef;
import ldplint.internal.ldp.wire.Defect;
import ldplint.internal.ldp.wire.LdpId;
import ldplint.internal.ldp.wire.Message;
import ldplint.internal.ldp.wire.Pdu;
import org.jspecify.annotations.Nullable;

/**
 * Cuts one direction of a TCP stream into PDUs. Each is given out during the call that completes it, and how the bytes
 * were split into segments makes no difference.
 */
public final class PduFramer {
    private final Consumer<Pdu> out;
    private final Backlog backlog = new Backlog();
    private final Senders senders = new Senders();

    /** Not null while the place of the next PDU is unknown. */
    private @Nullable PduHunter hunter;
    /** The next header's place is inferred, so a header that looks wrong there is nobody's fault. */
    private boolean wary;
    /** The bytes still to come of a PDU that a gap broke. */
    private int brokenRest;
    /** Where the next message starts in the PDU that is arriving. */
    private int nextMessage = Pdu.HEADER;

    private boolean followsWholePdu;

    private long skipped;

    /** {@code startsAtPdu} is false if the stream's first bytes were not captured. */
    public PduFramer(boolean startsAtPdu, Consumer<Pdu> out) {
        this.out = out;
        this.hunter = startsAtPdu ? null : new PduHunter(backlog, senders, false);
    }

    /** Takes the stream's next bytes, which start at {@code frameOffset} in their frame (-1 if unknown). */
    public void accept(byte[] data, int offset, int length, FrameRef frame, int frameOffset) {
        if (length == 0) {
            return;
        }
        backlog.append(data, offset, new Pdu.Piece(frame, frameOffset, length));
        int broken = Math.min(brokenRest, length);
        brokenRest -= broken;
        skip(broken);
        boolean progress = true;
        while (progress) {
            progress = hunter == null ? frame() : hunt(hunter);
        }
        backlog.settle();
    }

    /** Bytes were not captured. Pass a negative count if their number is unknown. */
    public void gap(long missingBytes) {
        if (missingBytes == 0) {
            return;
        }
        int rest = brokenRest;
        if (hunter == null && backlog.size() >= Pdu.PREAMBLE && backlog.isHeader(0)) {
            rest = backlog.pduSize(0) - backlog.size();
        }
        boolean staysInside = missingBytes > 0 && missingBytes <= rest;
        brokenRest = staysInside ? rest - (int) missingBytes : 0;
        hunter = staysInside ? null : new PduHunter(backlog, senders, false);
        followsWholePdu = false;
        wary = true;
        nextMessage = Pdu.HEADER;
        skip(backlog.size());
        backlog.settle();
    }

    /** Says whose PDUs to look for when their place is lost. It does not filter a stream that is in step. */
    public void expect(LdpId sender) {
        senders.add(sender);
    }

    /** The last byte taken ended a PDU, so nothing is held back and nothing is being looked for. */
    public boolean isBetweenPdus() {
        return hunter == null && brokenRest == 0 && backlog.size() == 0;
    }

    /** The captured bytes that were thrown away: while hunting, after a bad header, or with a PDU that a gap broke. */
    public long skippedBytes() {
        return skipped;
    }

    private boolean frame() {
        if (backlog.size() < Pdu.HEADER) {
            return false;
        }
        LdpId sender = backlog.sender(0);
        if (!backlog.isHeader(0) || (wary && !senders.contains(sender))) {
            hunter = new PduHunter(backlog, senders, followsWholePdu);
            if (!wary) {
                out.accept(decode(Pdu.HEADER, null));
            }
            return true;
        }
        senders.add(sender);
        int size = backlog.pduSize(0);
        // A length that is too great would swallow the PDUs behind it, and blame them as broken messages.
        int last = Math.min(size, backlog.size()) - Pdu.HEADER;
        while (nextMessage <= last) {
            if (backlog.isHeader(nextMessage) && backlog.sender(nextMessage).equals(sender)) {
                emit(nextMessage, PduDecoder.overstated(size, nextMessage, "the next PDU starts"));
                return true;
            }
            nextMessage += Message.HEADER + backlog.u16(nextMessage + 2);
        }
        if (backlog.size() < size) {
            return false;
        }
        emit(size, null);
        return true;
    }

    private boolean hunt(PduHunter active) {
        boolean found = active.scan();
        skip(active.release());
        if (found) {
            hunter = null;
            senders.add(backlog.sender(0));
            emit(backlog.pduSize(0), null);
            wary = true;
        }
        return found;
    }

    private void emit(int size, @Nullable Defect defect) {
        Pdu pdu = decode(size, defect);
        backlog.drop(size);
        nextMessage = Pdu.HEADER;
        wary = pdu.hasFramingDefect();
        followsWholePdu = !wary;
        out.accept(pdu);
    }

    private Pdu decode(int size, @Nullable Defect defect) {
        return PduDecoder.decode(backlog.bytes(size), backlog.pieces(size), defect, null);
    }

    private void skip(int count) {
        backlog.drop(count);
        skipped += count;
    }
}
