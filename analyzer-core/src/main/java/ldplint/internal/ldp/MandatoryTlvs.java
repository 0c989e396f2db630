package ldplint.internal.ldp;

import java.util.List;
import ldplint.internal.ldp.wire.Message;
import ldplint.internal.ldp.wire.Tlv;
import ldplint.internal.ldp.wire.TlvType;
import org.jspecify.annotations.Nullable;

/** The parameters that each message must have, in their order (RFC 5036 section 3.5). */
public final class MandatoryTlvs {
    private static final TlvType[] NONE = {};
    private static final TlvType[] STATUS = {TlvType.STATUS};
    private static final TlvType[] HELLO = {TlvType.HELLO_PARAMETERS};
    private static final TlvType[] SESSION = {TlvType.SESSION_PARAMETERS};
    private static final TlvType[] ADDRESSES = {TlvType.ADDRESS_LIST};
    private static final TlvType[] FEC = {TlvType.FEC};
    private static final TlvType[] MAPPING = {TlvType.FEC, TlvType.GENERIC_LABEL};
    private static final TlvType[] ABORT = {TlvType.FEC, TlvType.REQUEST_ID};

    private MandatoryTlvs() {}

    /** The Generic Label stands for any kind of label. */
    public static List<TlvType> of(Message message) {
        return List.of(inOrder(message));
    }

    private static TlvType[] inOrder(Message message) {
        return switch (message.type()) {
            case NOTIFICATION -> STATUS;
            case HELLO -> HELLO;
            case INITIALIZATION -> SESSION;
            case ADDRESS -> ADDRESSES;
            // RFC 4762 section 6.2.1
            case ADDRESS_WITHDRAW -> message.has(TlvType.MAC_LIST) ? NONE : ADDRESSES;
            case LABEL_MAPPING -> MAPPING;
            case LABEL_REQUEST, LABEL_WITHDRAW, LABEL_RELEASE -> FEC;
            case LABEL_ABORT_REQUEST -> ABORT;
            case KEEPALIVE, CAPABILITY, OTHER -> NONE;
        };
    }

    public static @Nullable TlvType firstMissing(Message message) {
        for (TlvType type : inOrder(message)) {
            if (!message.has(type) && indexOf(message, type) < 0) {
                return type;
            }
        }
        return null;
    }

    /** Where a mandatory parameter stands among the message's TLVs, or -1. */
    public static int indexOf(Message message, TlvType type) {
        for (int i = 0; i < message.tlvCount(); i++) {
            int code = message.tlvAt(i).code();
            if (code == type.code()
                    || (type == TlvType.GENERIC_LABEL
                            && (code == TlvType.ATM_LABEL.code()
                                    || code == TlvType.FRAME_RELAY_LABEL.code()
                                    || code == Tlv.UPSTREAM_ASSIGNED_LABEL))) {
                return i;
            }
        }
        return -1;
    }
}
