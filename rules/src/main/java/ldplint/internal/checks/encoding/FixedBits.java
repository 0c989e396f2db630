package ldplint.internal.checks.encoding;

import static ldplint.internal.rule.Citation.ipv6;
import static ldplint.internal.rule.Citation.rfc;
import static ldplint.internal.rule.Citation.rfc5036;
import static ldplint.internal.rule.Severity.ERROR;
import static ldplint.internal.rule.Severity.WARNING;

import ldplint.internal.ldp.CaptureEvents.OnParameter;
import ldplint.internal.ldp.Received;
import ldplint.internal.ldp.session.SessionEvents.OnNotification;
import ldplint.internal.ldp.session.SessionMessage;
import ldplint.internal.ldp.wire.StatusCode;
import ldplint.internal.ldp.wire.Tlv;
import ldplint.internal.ldp.wire.TlvType;
import ldplint.internal.ldp.wire.TlvValue;
import ldplint.internal.rule.Check;
import ldplint.internal.rule.Citation;
import ldplint.internal.rule.Engine;
import ldplint.internal.rule.Group;
import ldplint.internal.rule.Need;
import ldplint.internal.rule.Rule;

/** Bits whose value a standard fixes. */
public final class FixedBits extends Check implements OnParameter, OnNotification {
    static final Rule U_BIT = Group.ENCODING
            .violation("tlv-u-bit-clear", ERROR)
            .cites(
                    ipv6("6.1.1", "6.1.1", null),
                    rfc(7032, "5"),
                    rfc(8077, "6.3.2"),
                    rfc(5561, "9"),
                    rfc(5561, "3"),
                    rfc(4762, "6.2.1"))
            .checks(
                    "A TLV that must have U=1 has U=0: Dual-Stack, Queue Request, PW Status, MAC List, MTU, FT Session, LDP MP Status, or a capability whose standard says so. A wrong F bit on one of these, or on any capability, is a warning.")
            .effect("A peer without the feature rejects the whole message instead of skipping the TLV.")
            .answeredBy(StatusCode.UNKNOWN_TLV, StatusCode.UNSUPPORTED_CAPABILITY)
            .advice(
                    "Report it to the sender's vendor. Until it is fixed, turn the feature off toward peers that lack it.");
    static final Rule RESERVED = Group.ENCODING
            .violation("reserved-bits-set", WARNING)
            .cites(rfc5036("3.5.2"), rfc5036("3.5.3"), ipv6("6.1.1", "6.1.1", null))
            .checks(
                    "A must-be-zero field of the Hello parameters, the session parameters or the Dual-Stack TLV is not zero.")
            .effect(
                    "Receivers should ignore these bits, but a strict one rejects the message, and a later standard may give them a meaning.")
            .advice("Ask the sender's vendor what the bits mean. No action is needed while the peer accepts them.");
    static final Rule FATAL_BIT = Group.ENCODING
            .violation("status-fatal-bit", WARNING)
            .cites(rfc5036("3.9"))
            .needs(Need.SESSION)
            .checks("A Notification's E bit differs from the one that the IANA registry gives for its status code.")
            .effect("The peer follows the E bit. It ends a session that should stay up, or keeps one that should end.")
            .advice("Report it to the sender's vendor with this frame.");

    public FixedBits(Engine engine) {
        super(engine, U_BIT, RESERVED, FATAL_BIT);
    }

    @Override
    public void onParameter(Received received, Tlv tlv, TlvType type) {
        if (type != TlvType.DUAL_STACK || settings.spec().hasPreference()) {
            checkUnknownBit(received, tlv, type);
            checkReserved(received, tlv, type);
        }
    }

    private void checkUnknownBit(Received received, Tlv tlv, TlvType type) {
        TlvType.Clause clause = type.uBitClause();
        boolean wrongU = clause != null && !tlv.uBit();
        if (wrongU || ((clause != null || type.isCapability()) && tlv.fBit() != type.isForwarded())) {
            report(U_BIT)
                    .at(received)
                    .field(tlv)
                    .about(type)
                    .as(wrongU ? ERROR : WARNING)
                    .citing(
                            clause == null
                                    ? rfc(5561, "3")
                                    : type == TlvType.DUAL_STACK ? ipv6("6.1.1") : rfc(clause.rfc(), clause.section()))
                    .say(
                            "%s sends the %s TLV with %s",
                            received.pdu().sender(), type, wrongU ? "U=0" : tlv.fBit() ? "F=1" : "F=0");
        }
    }

    private void checkReserved(Received received, Tlv tlv, TlvType type) {
        if (tlv.value() instanceof TlvValue.HelloParameters hello && hello.reserved() != 0) {
            reserved(received, tlv, type, hello.reserved(), rfc5036("3.5.2"));
        } else if (tlv.value() instanceof TlvValue.SessionParameters session && session.reserved() != 0) {
            reserved(received, tlv, type, session.reserved(), rfc5036("3.5.3"));
        } else if (tlv.value() instanceof TlvValue.DualStack dual
                && dual.preference() != null
                && dual.reserved() != 0) {
            reserved(received, tlv, type, dual.reserved(), ipv6("6.1.1"));
        }
    }

    private void reserved(Received received, Tlv tlv, TlvType type, int bits, Citation clause) {
        report(RESERVED)
                .at(received)
                .field(tlv)
                .about(type)
                .citing(clause)
                .say(
                        "%s sets reserved bits (0x%s) in its %s TLV",
                        received.pdu().sender(), Integer.toHexString(bits), type);
    }

    @Override
    public void onNotification(SessionMessage notification, TlvValue.Status status) {
        Boolean required = status.code().registryFatal();
        if (required != null && required != status.fatal()) {
            report(FATAL_BIT)
                    .at(notification)
                    .field(TlvType.STATUS)
                    .about(status.code().value())
                    .citing(sourceOf(status.code()))
                    .say(
                            "%s sends %s as %s, although the IANA registry says that it is %s",
                            notification.sender(), status.code().name(), word(status.fatal()), word(required));
        }
    }

    /** The clause that gives a status its E bit, or else the one that sets up IANA's registry. */
    private static Citation sourceOf(StatusCode code) {
        return switch (code.value()) {
            case 0x2e -> rfc(5561, "8");
            case 0x2f -> rfc(5919, "4");
            case 0x32, 0x33 -> rfc(7552, "10");
            default -> code.value() <= 0x19 ? rfc5036("3.9") : code.value() <= 0x23 ? rfc(3479, "8.1") : rfc5036("4.4");
        };
    }

    private static String word(boolean fatal) {
        return fatal ? "fatal (E=1)" : "advisory (E=0)";
    }
}
