package ldplint.internal.ldp.wire;

import org.jspecify.annotations.Nullable;

/**
 * One TLV (RFC 5036 section 3.3).
 *
 * @param code the 14-bit type
 * @param offset where its header starts in the PDU
 * @param length its bytes in the PDU, header included
 */
public record Tlv(int code, boolean uBit, boolean fBit, int offset, int length, TlvValue value) {
    public static final int HEADER = 4;

    /** RFC 6389 section 4 has a mapping carry this in place of a Label TLV. */
    public static final int UPSTREAM_ASSIGNED_LABEL = 0x0204;

    /** The type as which it was decoded; null if it was kept opaque, as in a message where it does not belong. */
    public @Nullable TlvType type() {
        return value instanceof TlvValue.Unknown ? null : TlvType.of(code);
    }

    /** The registry's name for the code; its number if it has none, or if a vendor may mean something else by it. */
    public String name() {
        return type() == null && TlvType.of(code) != null ? Wire.hex(code, 2) : Registry.TLV.name(code);
    }

    /** The value in a few words. */
    public String summary() {
        return TlvSummary.of(this);
    }

    /** Its value, if that is a label. A test for each class is much quicker than one for their interface. */
    public @Nullable Label label() {
        if (value instanceof Label.Generic generic) {
            return generic;
        }
        return value instanceof Label.Atm || value instanceof Label.FrameRelay ? (Label) value : null;
    }
}
