package ldplint.internal.ldp.wire;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import ldplint.internal.net.Family;
import ldplint.internal.net.IpAddress;
import org.jspecify.annotations.Nullable;

/** What a TLV holds. A component named {@code reserved} has the must-be-zero bits, right-aligned. */
public sealed interface TlvValue
        permits Label,
                TlvValue.FecList,
                TlvValue.AddressList,
                TlvValue.HopCount,
                TlvValue.PathVector,
                TlvValue.Status,
                TlvValue.ExtendedStatus,
                TlvValue.Returned,
                TlvValue.HelloParameters,
                TlvValue.TransportAddress,
                TlvValue.ConfigurationSequence,
                TlvValue.DualStack,
                TlvValue.Authentication,
                TlvValue.SessionParameters,
                TlvValue.LinkSessionParameters,
                TlvValue.FtSession,
                TlvValue.FtSequence,
                TlvValue.Capability,
                TlvValue.RequestId,
                TlvValue.QueueRequest,
                TlvValue.Marker,
                TlvValue.Mtu,
                TlvValue.PwStatus,
                PwParameters,
                TlvValue.PwGroupId,
                TlvValue.MacList,
                TlvValue.MpStatus,
                TlvValue.Vendor,
                TlvValue.Unknown,
                TlvValue.Malformed {
    record FecList(List<Fec> elements) implements TlvValue {
        /** No element can follow one whose length is unknown. */
        public boolean endsInUnknown() {
            int size = elements.size();
            return size > 0 && elements.get(size - 1) instanceof Fec.Unknown;
        }
    }

    /** The family is null, and there are no addresses, if the code is neither IPv4 nor IPv6. */
    record AddressList(int familyCode, @Nullable Family family, List<IpAddress> addresses) implements TlvValue {}

    /** A count of 0 means unknown. */
    record HopCount(int count) implements TlvValue {}

    record PathVector(List<IpAddress> lsrIds) implements TlvValue {}

    /**
     * RFC 5036 section 3.4.6.
     *
     * @param fatal the E bit
     * @param forward the F bit
     * @param messageId of the message that it refers to, or 0
     * @param messageType of that message, or 0
     */
    record Status(boolean fatal, boolean forward, StatusCode code, int messageId, int messageType) implements TlvValue {
        /** The type of the message that it refers to; {@link MessageType#OTHER} if it names none. */
        public MessageType concerns() {
            return MessageType.of(messageType & 0x7fff);
        }
    }

    record ExtendedStatus(int code) implements TlvValue {}

    /** A Returned PDU, Message or TLVs. It may be cut anywhere, and is often the very thing that was malformed. */
    record Returned(Bytes bytes) implements TlvValue {}

    /** RFC 5036 section 3.5.2, with the G flag of RFC 6720. The hold time is in seconds, as proposed. */
    record HelloParameters(int holdTime, boolean targeted, boolean requestTargeted, boolean gtsm, int reserved)
            implements TlvValue {}

    record TransportAddress(IpAddress address) implements TlvValue {}

    record ConfigurationSequence(long number) implements TlvValue {}

    /** RFC 7552 section 6.1.1, which puts the preference in the top four bits. Cisco uses the bottom four. */
    record DualStack(int raw) implements TlvValue {
        public boolean isCiscoEncoding() {
            return raw >>> 28 == 0 && family(raw & 0xf) != null;
        }

        /** The TR field, from wherever the encoding has it. */
        public int tr() {
            return isCiscoEncoding() ? raw & 0xf : raw >>> 28;
        }

        /** Null if TR is neither 4 nor 6, in either encoding. */
        public @Nullable Family preference() {
            return family(tr());
        }

        public int reserved() {
            return isCiscoEncoding() ? raw >>> 4 : raw & 0x0fffffff;
        }

        private static @Nullable Family family(int tr) {
            return tr == 4 ? Family.IPV4 : tr == 6 ? Family.IPV6 : null;
        }
    }

    /** The signature of a Hello (RFC 7349). */
    record Authentication(int associationId, long sequence, Bytes digest) implements TlvValue {}

    /** RFC 5036 section 3.5.3. The KeepAlive time is in seconds. */
    record SessionParameters(
            int version,
            int keepAliveTime,
            boolean downstreamOnDemand,
            boolean loopDetection,
            int reserved,
            int pathVectorLimit,
            int maxPduLength,
            LdpId receiver)
            implements TlvValue {
        /** The proposal in bytes: 255 or less stands for the default. */
        public int effectiveMaxPduLength() {
            return maxPduLength <= 255 ? 4096 : maxPduLength;
        }
    }

    /**
     * ATM or Frame Relay Session Parameters (RFC 5036 section 3.5.3).
     *
     * @param merge the M field: 0 for none; 1 is VP or Frame Relay merge, 2 VC merge, 3 both VP and VC
     */
    record LinkSessionParameters(boolean atm, int merge, boolean unidirectional, int reserved, List<LabelRange> ranges)
            implements TlvValue {
        public boolean canMerge() {
            return merge != 0;
        }
    }

    record LabelRange(Label minimum, Label maximum) {}

    /** RFC 3479 section 8.2, as graceful restart uses it (RFC 3478 section 2). */
    record FtSession(int flags, int reserved, long reconnectTimeoutMillis, long recoveryTimeMillis)
            implements TlvValue {
        /** The L flag, which means graceful restart. */
        public boolean learnFromNetwork() {
            return (flags & 1) != 0;
        }

        /** The C flag: KeepAlives secure what was sent before them. */
        public boolean checkpoints() {
            return (flags & 2) != 0;
        }

        /** The S flag: messages with an FT Protection TLV outlive the connection. */
        public boolean savesState() {
            return (flags & 8) != 0;
        }

        /** Whether every label outlives the connection, with or without that TLV. */
        public boolean protectsAllLabels() {
            return savesState() ? (flags & 4) != 0 : checkpoints();
        }

        /** The R flag: the sender still has the state of the last session. */
        public boolean reconnects() {
            return (flags & 0x8000) != 0;
        }
    }

    /** FT Protection or FT ACK (RFC 3479). */
    record FtSequence(long number) implements TlvValue {}

    /**
     * A capability parameter (RFC 5561 section 3).
     *
     * @param announced the S bit
     * @param applications the elements of State Advertisement Control; empty for the others
     * @param data what follows the S bit's byte, for the others
     */
    record Capability(TlvType type, boolean announced, int reserved, List<SacElement> applications, Bytes data)
            implements TlvValue {
        /** Such a TLV is malformed, and its receiver discards it (RFC 7473 section 4.1). */
        public boolean repeatsAnApplication() {
            return applications.stream().map(SacElement::application).distinct().count() < applications.size();
        }

        public int code() {
            return type.code();
        }

        /** The elements of a Targeted Application Capability. Of two for one application, only the first counts. */
        public List<TargetedApplication> targetedApplications() {
            Map<Integer, TargetedApplication> elements = new LinkedHashMap<>();
            for (int at = 0; type == TlvType.TARGETED_APPLICATION_CAPABILITY && at + 4 <= data.length(); at += 4) {
                elements.putIfAbsent(
                        data.u16(at), new TargetedApplication(data.u16(at), (data.u16(at + 2) & 0x8000) != 0));
            }
            return List.copyOf(elements.values());
        }
    }

    /** RFC 8223 section 2.1. */
    record TargetedApplication(int id, boolean enabled) {
        @Override
        public String toString() {
            return Registry.TARGETED_APPLICATION.name(id) + (enabled ? "" : " withdrawn");
        }
    }

    /** RFC 7473 section 4.1. */
    record SacElement(int application, boolean disabled) {
        public static final int IPV4_PREFIXES = 1;
        public static final int IPV6_PREFIXES = 2;
        public static final int FEC_128 = 3;
        public static final int FEC_129 = 4;

        @Override
        public String toString() {
            return Registry.SAC_APPLICATION.name(application) + (disabled ? " disabled" : " enabled");
        }
    }

    record RequestId(int id) implements TlvValue {}

    /** RFC 7032 section 5. */
    record QueueRequest() implements TlvValue {}

    /** A TLV that says all by being there: Entropy Label Capability or FT Cork. */
    record Marker() implements TlvValue {}

    /** The MTU of an LSP (RFC 3988). */
    record Mtu(int bytes) implements TlvValue {}

    /** RFC 8077 section 6.3.2. */
    record PwStatus(int bits) implements TlvValue {
        /** The names of the bits that are set; empty when the pseudowire forwards. */
        public List<String> names() {
            List<String> names = new ArrayList<>();
            for (int rest = bits; rest != 0; rest &= rest - 1) {
                names.add(Registry.PW_STATUS.name(Integer.lowestOneBit(rest)));
            }
            return names;
        }
    }

    record PwGroupId(int groupId) implements TlvValue {}

    /** RFC 4762 section 6.2.1. An empty list flushes every address but those learned from the sender. */
    record MacList(List<String> addresses) implements TlvValue {}

    /** RFC 6388 section 5. */
    record MpStatus(List<MpStatusElement> elements) implements TlvValue {
        /** Whether it asks for make-before-break, or confirms it (RFC 6388 section 8.2). */
        public boolean isMakeBeforeBreak() {
            return elements.stream().anyMatch(element -> element.type() == 1);
        }
    }

    record MpStatusElement(int type, Bytes value) {
        @Override
        public String toString() {
            return Registry.MP_STATUS.name(type) + " " + value;
        }
    }

    /** A vendor-private or experimental TLV, with its vendor or experiment id (RFC 5036 section 3.6). */
    record Vendor(int id, Bytes data) implements TlvValue {}

    /** A type that is not decoded, or not in this message. */
    record Unknown(Bytes bytes) implements TlvValue {}

    /** A value that could not be decoded. Its message has a defect. */
    record Malformed(Bytes bytes) implements TlvValue {}
}
