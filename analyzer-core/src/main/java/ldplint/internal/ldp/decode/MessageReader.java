package ldplint.internal.ldp.decode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import ldplint.internal.ldp.wire.Defect;
import ldplint.internal.ldp.wire.Message;
import ldplint.internal.ldp.wire.MessageType;
import ldplint.internal.ldp.wire.Registry;
import ldplint.internal.ldp.wire.Tlv;
import ldplint.internal.ldp.wire.TlvValue;
import ldplint.internal.ldp.wire.Wire;
import org.jspecify.annotations.Nullable;

/** Splits the body of a PDU into messages, and those into TLVs (RFC 5036 sections 3.3 and 3.5). */
final class MessageReader {
    private static final Tlv[] NO_TLVS = {};

    private final PduCursor in;
    private final int pduSize;
    /** The messages of a PDU are mostly alike, so each starts with room for as many TLVs as the one before had. */
    private int tlvsExpected = 2;

    private @Nullable Defect defect;
    private @Nullable Defect strayBytes;
    /** After a wrong length the next header may be anywhere, and one fault should give one defect. */
    private boolean inDoubt;

    /** {@code pduSize} is what the PDU's header claims, which may be more than the cursor has. */
    MessageReader(PduCursor in, int pduSize) {
        this.in = in;
        this.pduSize = pduSize;
    }

    List<Message> readAll() {
        List<Message> messages = new ArrayList<>(in.remaining() / 24 + 1);
        boolean isCut = in.position() + in.remaining() < pduSize;
        // A message that the cut goes through is left out, since it would seem to lack TLVs.
        while (in.hasMore() && (!inDoubt || nextIsPlausible()) && (!isCut || nextFits())) {
            if (in.remaining() < Message.HEADER) {
                String text = "the PDU ends with " + Wire.bytes(in.remaining()) + ", too few for a message header";
                strayBytes = new Defect(Defect.Kind.MESSAGE_LENGTH, in.position(), in.remaining(), text);
                break;
            }
            messages.add(message());
        }
        return messages;
    }

    @Nullable
    Defect strayBytes() {
        return strayBytes;
    }

    private boolean nextFits() {
        return in.remaining() >= Message.HEADER && Message.HEADER + in.peek16(2) <= in.remaining();
    }

    private boolean nextIsPlausible() {
        return nextFits() && Message.isPlausible(in.peek16(0), in.peek16(2));
    }

    private Message message() {
        int start = in.position();
        in.word("Message type", 2);
        boolean uBit = in.flag("U bit", 0x8000);
        int code = in.bits("Message type", 0x7fff, Registry.MESSAGE);
        int length = in.u16("Message length");
        defect = null;
        inDoubt = false;
        if (length > in.remaining() || length < Message.ID) {
            String text = "the " + Registry.MESSAGE.name(code) + " message claims " + Wire.bytes(length)
                    + (length > in.remaining()
                            ? ", but its PDU has " + in.remaining() + " left"
                            : ", too few for its id");
            report(Defect.Kind.MESSAGE_LENGTH, start + 2, 2, text);
        }
        int outer = in.enter("Message", Math.min(length, in.remaining()));
        int id = 0;
        Tlv[] tlvs = NO_TLVS;
        if (in.remaining() >= Message.ID) {
            id = in.i32("Message id");
            tlvs = body(code);
        }
        if (in.hasMore()) {
            in.rest("Not decoded");
        }
        in.leave(outer);
        Message message = new Message(code, uBit, id, tlvs, start, in.position() - start, defect);
        if (in.isRecording()) {
            in.group(message.name() + " message", start, message.summary());
        }
        return message;
    }

    private Tlv[] body(int code) {
        MessageType type = MessageType.of(code);
        if (type == MessageType.OTHER) {
            if (Registry.MESSAGE.isPrivate(code) && in.remaining() >= 4) {
                TlvValueReader.owner(in, code);
            }
            return NO_TLVS;
        }
        Tlv[] tlvs = new Tlv[tlvsExpected];
        int count = 0;
        while (in.remaining() >= Tlv.HEADER) {
            if (count == tlvs.length) {
                tlvs = Arrays.copyOf(tlvs, 2 * count + 1);
            }
            tlvs[count++] = tlv(type);
        }
        tlvsExpected = count;
        if (in.hasMore()) {
            String text =
                    "the " + type + " message ends with " + Wire.bytes(in.remaining()) + ", too few for a TLV header";
            report(Defect.Kind.TLV_LENGTH, in.position(), in.remaining(), text);
        }
        return count == tlvs.length ? tlvs : Arrays.copyOf(tlvs, count);
    }

    private Tlv tlv(MessageType message) {
        int start = in.position();
        in.word("Type", 2);
        boolean uBit = in.flag("U bit", 0x8000);
        boolean fBit = in.flag("F bit", 0x4000);
        int code = in.bits("Type", 0x3fff, Registry.TLV);
        int length = in.u16("Length");
        TlvValue value = length <= in.remaining() ? value(code, length, message) : overrun(code, length);
        Tlv tlv = new Tlv(code, uBit, fBit, start, in.position() - start, value);
        if (in.isRecording()) {
            in.group(tlv.name() + " TLV", start, tlv.summary());
        }
        return tlv;
    }

    private TlvValue overrun(int code, int length) {
        String text = "the " + Registry.TLV.name(code) + " TLV claims " + Wire.bytes(length) + ", but its message has "
                + in.remaining() + " left";
        report(Defect.Kind.TLV_LENGTH, in.position() - 2, 2, text);
        return new TlvValue.Malformed(in.rest("Not decoded"));
    }

    private TlvValue value(int code, int length, MessageType message) {
        int start = in.position();
        int outer = in.enter("Value", length);
        TlvValue value = TlvValueReader.read(in, code, message);
        PduCursor.Fault fault = in.takeFault();
        if (fault != null) {
            String text = "the " + Registry.TLV.name(code) + " TLV " + fault.predicate();
            // Where bytes are lacking altogether, the length field is all there is to point at.
            boolean lacking = fault.length() == 0;
            report(
                    Defect.Kind.MALFORMED_VALUE,
                    lacking ? start - 2 : fault.offset(),
                    lacking ? 2 : fault.length(),
                    text);
            in.rest("Not decoded");
            value = new TlvValue.Malformed(in.since(start));
        }
        in.leave(outer);
        return value;
    }

    private void report(Defect.Kind kind, int offset, int length, String description) {
        inDoubt |= kind != Defect.Kind.MALFORMED_VALUE;
        if (defect == null) {
            defect = new Defect(kind, offset, length, description);
        }
    }
}
