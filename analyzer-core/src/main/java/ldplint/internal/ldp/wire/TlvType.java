package ldplint.internal.ldp.wire;

import org.jspecify.annotations.Nullable;

/** The TLVs that are decoded. {@link Registry#TLV} names the others too. */
public enum TlvType {
    FEC(0x0100, "FEC", Place.LABELS),
    ADDRESS_LIST(0x0101, "Address List", Place.ADDRESSES),
    HOP_COUNT(0x0103, "Hop Count", Place.LABELS),
    PATH_VECTOR(0x0104, "Path Vector", Place.LABELS),
    GENERIC_LABEL(0x0200, "Generic Label", Place.LABELS),
    ATM_LABEL(0x0201, "ATM Label", Place.LABELS),
    FRAME_RELAY_LABEL(0x0202, "Frame Relay Label", Place.LABELS),
    FT_PROTECTION(0x0203, "FT Protection", Place.SESSION),
    ENTROPY_LABEL(0x0206, "Entropy Label Capability", Place.LABELS),
    STATUS(0x0300, "Status", Place.SESSION),
    EXTENDED_STATUS(0x0301, "Extended Status", Place.NOTIFICATION),
    RETURNED_PDU(0x0302, "Returned PDU", Place.NOTIFICATION),
    RETURNED_MESSAGE(0x0303, "Returned Message", Place.NOTIFICATION),
    RETURNED_TLVS(0x0304, "Returned TLVs", Place.NOTIFICATION),
    HELLO_PARAMETERS(0x0400, "Common Hello Parameters", Place.HELLO),
    IPV4_TRANSPORT_ADDRESS(0x0401, "IPv4 Transport Address", Place.HELLO),
    CONFIGURATION_SEQUENCE(0x0402, "Configuration Sequence Number", Place.HELLO),
    IPV6_TRANSPORT_ADDRESS(0x0403, "IPv6 Transport Address", Place.HELLO),
    MAC_LIST(0x0404, "MAC List", Place.MAC_WITHDRAWAL),
    AUTHENTICATION(0x0405, "Cryptographic Authentication", Place.HELLO),
    SESSION_PARAMETERS(0x0500, "Common Session Parameters", Place.INITIALIZATION),
    ATM_SESSION_PARAMETERS(0x0501, "ATM Session Parameters", Place.INITIALIZATION),
    FRAME_RELAY_SESSION_PARAMETERS(0x0502, "Frame Relay Session Parameters", Place.INITIALIZATION),
    FT_SESSION(0x0503, "FT Session", Place.INITIALIZATION),
    FT_ACK(0x0504, "FT ACK", Place.SESSION),
    FT_CORK(0x0505, "FT Cork", Place.SESSION),
    DYNAMIC_CAPABILITY(0x0506, "Dynamic Capability Announcement", Place.CAPABILITIES),
    UPSTREAM_LABEL_CAPABILITY(0x0507, "Upstream Label Assignment Capability", Place.CAPABILITIES),
    P2MP_CAPABILITY(0x0508, "P2MP Capability", Place.CAPABILITIES),
    MP2MP_CAPABILITY(0x0509, "MP2MP Capability", Place.CAPABILITIES),
    MBB_CAPABILITY(0x050a, "MBB Capability", Place.CAPABILITIES),
    TYPED_WILDCARD_CAPABILITY(0x050b, "Typed Wildcard FEC Capability", Place.CAPABILITIES),
    MULTI_TOPOLOGY_CAPABILITY(0x050c, "Multi-Topology Capability", Place.CAPABILITIES),
    SAC_CAPABILITY(0x050d, "State Advertisement Control Capability", Place.CAPABILITIES),
    MRT_CAPABILITY(0x050e, "MRT Capability", Place.CAPABILITIES),
    TARGETED_APPLICATION_CAPABILITY(0x050f, "Targeted Application Capability", Place.CAPABILITIES),
    MT_MULTIPOINT_CAPABILITY(0x0510, "MT Multipoint Capability", Place.CAPABILITIES),
    REQUEST_ID(0x0600, "Label Request Message ID", Place.LABELS),
    MTU(0x0601, "MTU", Place.LABELS),
    UNRECOGNIZED_NOTIFICATION_CAPABILITY(0x0603, "Unrecognized Notification Capability", Place.CAPABILITIES),
    ICCP_CAPABILITY(0x0700, "ICCP Capability", Place.CAPABILITIES),
    DUAL_STACK(0x0701, "Dual-Stack", Place.HELLO),
    P2MP_PW_CAPABILITY(0x0703, "P2MP PW Capability", Place.CAPABILITIES),
    HSMP_CAPABILITY(0x0902, "HSMP LSP Capability", Place.CAPABILITIES),
    PW_STATUS(0x096a, "PW Status", Place.LABELS),
    PW_PARAMETERS(0x096b, "PW Interface Parameters", Place.LABELS),
    PW_GROUP_ID(0x096c, "PW Group ID", Place.LABELS),
    MP_STATUS(0x096f, "LDP MP Status", Place.LABELS),
    QUEUE_REQUEST(0x0971, "Queue Request", Place.REQUEST),
    NODE_PROTECTION_CAPABILITY(0x0972, "MP Node Protection Capability", Place.CAPABILITIES),
    EGRESS_PROTECTION_CAPABILITY(0x0974, "Egress Protection Capability", Place.CAPABILITIES);

    private static final @Nullable TlvType[] BY_CODE = indexByCode();

    private final int code;
    private final String title;
    private final Place place;
    private final long bit;

    @SuppressWarnings("EnumOrdinal") // The sets of bits never leave this package.
    TlvType(int code, String title, Place place) {
        this.bit = 1L << ordinal();
        this.code = code;
        this.title = title;
        this.place = place;
    }

    private static @Nullable TlvType[] indexByCode() {
        int highest = 0;
        for (TlvType type : values()) {
            highest = Math.max(highest, type.code);
        }
        @Nullable TlvType[] index = new TlvType[highest + 1];
        for (TlvType type : values()) {
            index[type.code] = type;
        }
        return index;
    }

    public static @Nullable TlvType of(int code) {
        return code < BY_CODE.length ? BY_CODE[code] : null;
    }

    /** Its place in a set of types that is held in a {@code long}. */
    long bit() {
        return bit;
    }

    public int code() {
        return code;
    }

    /** It is a capability parameter in the format of RFC 5561. */
    public boolean isCapability() {
        return place == Place.CAPABILITIES;
    }

    /** A capability that cannot be withdrawn once it is announced. */
    public boolean isPermanent() {
        return this == DYNAMIC_CAPABILITY
                || this == SAC_CAPABILITY
                || this == TYPED_WILDCARD_CAPABILITY
                || this == UNRECOGNIZED_NOTIFICATION_CAPABILITY;
    }

    /** The clause that has this TLV sent with U=1, or null if none is known to. */
    public @Nullable Clause uBitClause() {
        return switch (this) {
            case DUAL_STACK -> new Clause(7552, "6.1.1");
            case MAC_LIST -> new Clause(4762, "6.2.1");
            case FT_SESSION -> new Clause(3479, "8.2");
            case MP_STATUS -> new Clause(6388, "5");
            case MTU -> new Clause(3988, "2.4");
            case ENTROPY_LABEL -> new Clause(6790, "5.1");
            case QUEUE_REQUEST -> new Clause(7032, "5");
            case PW_STATUS -> new Clause(8077, "6.3.2");
            case DYNAMIC_CAPABILITY -> new Clause(5561, "9");
            case P2MP_CAPABILITY -> new Clause(6388, "2.1");
            case MP2MP_CAPABILITY -> new Clause(6388, "3.1");
            case MBB_CAPABILITY -> new Clause(6388, "8.3");
            case TYPED_WILDCARD_CAPABILITY -> new Clause(5918, "5");
            case SAC_CAPABILITY -> new Clause(7473, "4.1");
            case UNRECOGNIZED_NOTIFICATION_CAPABILITY -> new Clause(5919, "3");
            case TARGETED_APPLICATION_CAPABILITY -> new Clause(8223, "2.1");
            default -> null;
        };
    }

    /** Whether that clause has it sent with F=1, so that an LSR that does not know it passes it on. */
    public boolean isForwarded() {
        return this == MTU || this == ENTROPY_LABEL;
    }

    public record Clause(int rfc, String section) {}

    /** Vendors reuse code points in other messages, where they mean something else. */
    public boolean belongsIn(MessageType message) {
        return switch (message) {
            case HELLO -> place == Place.HELLO;
            case INITIALIZATION -> place == Place.SESSION || place == Place.INITIALIZATION || isCapability();
            case CAPABILITY -> place == Place.SESSION || isCapability();
            case KEEPALIVE -> place == Place.SESSION;
            case NOTIFICATION -> place == Place.SESSION || place == Place.NOTIFICATION || place == Place.LABELS;
            case ADDRESS -> place == Place.SESSION || place == Place.ADDRESSES;
            // A MAC withdrawal names its VPLS in a FEC TLV (RFC 4762 section 6.2.1).
            case ADDRESS_WITHDRAW ->
                place == Place.SESSION || place == Place.ADDRESSES || place == Place.MAC_WITHDRAWAL || this == FEC;
            case LABEL_REQUEST -> place == Place.SESSION || place == Place.LABELS || place == Place.REQUEST;
            case LABEL_MAPPING, LABEL_WITHDRAW, LABEL_RELEASE, LABEL_ABORT_REQUEST ->
                place == Place.LABELS || place == Place.SESSION;
            case OTHER -> false;
        };
    }

    @Override
    public String toString() {
        return title;
    }

    private enum Place {
        HELLO,
        SESSION,
        INITIALIZATION,
        CAPABILITIES,
        NOTIFICATION,
        ADDRESSES,
        MAC_WITHDRAWAL,
        LABELS,
        REQUEST
    }
}
