package ldplint.internal.ldp;

import ldplint.internal.ldp.wire.Defect;
import ldplint.internal.ldp.wire.Message;
import ldplint.internal.ldp.wire.MessageType;
import ldplint.internal.ldp.wire.Pdu;
import ldplint.internal.ldp.wire.Registry;
import ldplint.internal.ldp.wire.Tlv;
import ldplint.internal.ldp.wire.TlvValue;

/** Whether a conforming receiver acts on a message (RFC 5036 sections 3.3, 3.4.1.1 and 3.5.1.2). */
public enum Usability {
    USABLE,
    MALFORMED,
    /** See {@link MandatoryTlvs}. */
    INCOMPLETE,
    /** Its type, a FEC element, or a TLV with U=0 is unknown, so all of it is ignored. */
    NOT_UNDERSTOOD;

    public static Usability of(Pdu pdu, Message message) {
        Defect header = pdu.defect();
        if (message.defect() != null || (header != null && header.kind() == Defect.Kind.PDU_VERSION)) {
            return MALFORMED;
        }
        if (message.type() == MessageType.OTHER) {
            return NOT_UNDERSTOOD;
        }
        if (MandatoryTlvs.firstMissing(message) != null) {
            return INCOMPLETE;
        }
        return message.hasUndecodedPart() && hasUnknownPart(message) ? NOT_UNDERSTOOD : USABLE;
    }

    private static boolean hasUnknownPart(Message message) {
        for (int i = 0; i < message.tlvCount(); i++) {
            Tlv tlv = message.tlvAt(i);
            if (isUnknown(tlv) || (tlv.value() instanceof TlvValue.FecList fecs && fecs.endsInUnknown())) {
                return true;
            }
        }
        return false;
    }

    /** A TLV that the receiver must complain of: U=0, and a type that neither IANA nor a vendor has defined. */
    public static boolean isUnknown(Tlv tlv) {
        return tlv.value() instanceof TlvValue.Unknown
                && !tlv.uBit()
                && !Registry.TLV.isListed(tlv.code())
                && !Registry.TLV.isPrivate(tlv.code());
    }
}
