package ldplint.internal.ldp.wire;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** One message (RFC 5036 section 3.5). Where a TLV is repeated, the typed accessors give the first. */
public final class Message {
    /** The type and the length field, which the length does not count. */
    public static final int HEADER = 4;

    public static final int ID = 4;

    private static final List<Fec> NO_FECS = List.of();
    private static final long FEC_AND_LABEL = TlvType.FEC.bit() | TlvType.GENERIC_LABEL.bit();

    private final int code;
    private final boolean uBit;
    private final int id;
    private final Tlv[] tlvs;
    private final int offset;
    private final int length;
    private final @Nullable Defect defect;
    private final MessageType type;
    private final List<Fec> fecs;
    private final @Nullable Label label;

    /** The types whose codes its TLVs have, by {@link TlvType#bit}. */
    private final long types;

    private final boolean anyUndecoded;

    /** It takes over the array. */
    public Message(int code, boolean uBit, int id, Tlv[] tlvs, int offset, int length, @Nullable Defect defect) {
        this.code = code;
        this.uBit = uBit;
        this.id = id;
        this.tlvs = tlvs;
        this.offset = offset;
        this.length = length;
        this.defect = defect;
        this.type = MessageType.of(code);
        List<Fec> firstFecs = NO_FECS;
        Label firstLabel = null;
        long present = 0;
        boolean undecoded = false;
        for (int i = tlvs.length - 1; i >= 0; i--) {
            Tlv tlv = tlvs[i];
            TlvType listed = TlvType.of(tlv.code());
            present |= listed == null ? 0 : listed.bit();
            if (tlv.value() instanceof TlvValue.FecList list) {
                firstFecs = list.elements();
                undecoded |= list.endsInUnknown();
            } else if (tlv.value() instanceof TlvValue.Unknown) {
                undecoded = true;
            } else {
                Label held = tlv.label();
                firstLabel = held != null ? held : firstLabel;
            }
        }
        this.fecs = firstFecs;
        this.label = firstLabel;
        this.types = present;
        this.anyUndecoded = undecoded;
    }

    /** The 15-bit type. */
    public int code() {
        return code;
    }

    public boolean uBit() {
        return uBit;
    }

    /** The message id, unsigned; 0 if the message is too short to have one. */
    public int id() {
        return id;
    }

    /** In wire order; empty for {@link MessageType#OTHER}. */
    public List<Tlv> tlvs() {
        return List.of(tlvs);
    }

    /** With {@link #tlvAt}, for code that sees every message and should not make a list for each. */
    public int tlvCount() {
        return tlvs.length;
    }

    public Tlv tlvAt(int index) {
        return tlvs[index];
    }

    /** Where its header starts in the PDU. */
    public int offset() {
        return offset;
    }

    /** Its bytes in the PDU, header included. */
    public int length() {
        return length;
    }

    /** The first fault in it. Such a message may lack TLVs that its sender did write. */
    public @Nullable Defect defect() {
        return defect;
    }

    /** Whether these two fields could begin a message of a session, for where its place is in doubt. */
    public static boolean isPlausible(int typeField, int length) {
        int code = typeField & 0x7fff;
        return switch (MessageType.of(code)) {
            // It never travels in a session, and its code is also the FEC TLV's.
            case HELLO -> false;
            case KEEPALIVE -> length >= ID;
            case OTHER -> length >= ID && (code != typeField || Registry.MESSAGE.isListed(code));
            default -> length >= ID + Tlv.HEADER;
        };
    }

    boolean hasFramingDefect() {
        return defect != null && defect.kind() != Defect.Kind.MALFORMED_VALUE;
    }

    public MessageType type() {
        return type;
    }

    /** The type's name, which for {@link MessageType#OTHER} is the registry's or else its number. */
    public String name() {
        return Registry.MESSAGE.name(code);
    }

    public List<Fec> fecs() {
        return fecs;
    }

    /** The elements that a receiver acts on: a typed wildcard hides any others (RFC 5918 section 4). */
    public List<Fec> effectiveFecs() {

        for (int i = 0; fecs.size() > 1 && i < fecs.size(); i++) {
            if (fecs.get(i) instanceof Fec.TypedWildcard) {
                return List.of(fecs.get(i));
            }
        }
        return fecs;
    }

    /** Whether it is about a label that the upstream LSR assigns (RFC 6389 section 4). No table here holds those. */
    public boolean hasUpstreamLabel() {
        return withCode(Tlv.UPSTREAM_ASSIGNED_LABEL) != null;
    }

    public boolean isMakeBeforeBreak() {
        TlvValue.MpStatus status = first(TlvValue.MpStatus.class);
        return status != null && status.isMakeBeforeBreak();
    }

    public @Nullable Label label() {
        return label;
    }

    public TlvValue.@Nullable Status status() {
        return first(TlvValue.Status.class);
    }

    /** The value of the Label Request Message ID TLV. */
    public @Nullable Integer requestId() {
        TlvValue.RequestId request = first(TlvValue.RequestId.class);
        return request == null ? null : request.id();
    }

    public <T> @Nullable T first(Class<T> kind) {
        for (Tlv tlv : tlvs) {
            TlvValue value = tlv.value();
            if (kind.isInstance(value)) {
                return kind.cast(value);
            }
        }
        return null;
    }

    public <T> List<T> all(Class<T> kind) {
        List<T> values = new ArrayList<>();
        for (Tlv tlv : tlvs) {
            if (kind.isInstance(tlv.value())) {
                values.add(kind.cast(tlv.value()));
            }
        }
        return values;
    }

    /** The first TLV with this type's code, whether or not its value was decoded. */
    public @Nullable Tlv tlv(TlvType type) {
        return has(type) ? withCode(type.code()) : null;
    }

    public boolean has(TlvType type) {
        return (types & type.bit()) != 0;
    }

    /** Whether a TLV has the code of a known type other than the FEC and the generic label. */
    public boolean hasParameters() {
        return (types & ~FEC_AND_LABEL) != 0;
    }

    /** Whether a TLV or a FEC element was kept as bytes, since its type is not decoded. */
    public boolean hasUndecodedPart() {
        return anyUndecoded;
    }

    private @Nullable Tlv withCode(int wanted) {
        for (Tlv tlv : tlvs) {
            if (tlv.code() == wanted) {
                return tlv;
            }
        }
        return null;
    }

    /** What the message says, on one line, without its name and id. It is empty for a KeepAlive. */
    public String summary() {
        StringJoiner line = new StringJoiner(", ");
        for (Tlv tlv : tlvs) {
            line.add(tlv.summary());
        }
        if (defect != null) {
            line.add("malformed: " + defect.description());
        }
        return line.toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Message that
                && code == that.code
                && uBit == that.uBit
                && id == that.id
                && offset == that.offset
                && length == that.length
                && Arrays.equals(tlvs, that.tlvs)
                && Objects.equals(defect, that.defect);
    }

    @Override
    public int hashCode() {
        return Objects.hash(code, id, offset, Arrays.hashCode(tlvs));
    }

    @Override
    public String toString() {
        return name() + " " + Integer.toUnsignedString(id) + ": " + summary();
    }
}
