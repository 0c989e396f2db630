package ldplint.internal.checks.encoding;

import static ldplint.internal.rule.Citation.rfc5036;
import static ldplint.internal.rule.Severity.ERROR;

import ldplint.internal.ldp.CaptureEvents.OnPdu;
import ldplint.internal.ldp.ReceivedPdu;
import ldplint.internal.ldp.session.Session;
import ldplint.internal.ldp.session.SessionSide;
import ldplint.internal.ldp.wire.Defect;
import ldplint.internal.ldp.wire.LdpId;
import ldplint.internal.ldp.wire.Message;
import ldplint.internal.ldp.wire.Pdu;
import ldplint.internal.ldp.wire.StatusCode;
import ldplint.internal.rule.Check;
import ldplint.internal.rule.Engine;
import ldplint.internal.rule.Group;
import ldplint.internal.rule.Need;
import ldplint.internal.rule.Rule;

/** PDU headers, and the lengths that hold PDUs, messages and TLVs together. */
public final class Framing extends Check implements OnPdu {
    private static final String FATAL =
            "A conforming peer ends the session with %s, or drops the packet if it is a Hello.";
    private static final String TO_THE_VENDOR =
            "Report it to the sender's vendor with this frame: it is a fault in the encoder, unless a device on the path rewrites packets.";
    private static final int DEFAULT_MAX_PDU_LENGTH = 4096;

    static final Rule VERSION = Group.ENCODING
            .violation("pdu-version", ERROR)
            .cites(rfc5036("3.5.1.2.1"))
            .checks("A PDU's version is not 1.")
            .effect(FATAL.replace("%s", "Bad Protocol Version"))
            .answeredBy(StatusCode.BAD_PROTOCOL_VERSION)
            .advice(
                    "Check that the sender speaks LDP at all: another program may be using the port. If it does, report it to its vendor.");
    static final Rule PDU_LENGTH = Group.ENCODING
            .violation("pdu-length", ERROR)
            .cites(rfc5036("3.5.1.2.1"))
            .checks(
                    "A PDU's length field is under 14, is over the negotiated maximum, or runs past its UDP datagram or into the next PDU.")
            .effect(FATAL.replace("%s", "Bad PDU Length"))
            .answeredBy(StatusCode.BAD_PDU_LENGTH)
            .advice(
                    "Report it to the sender's vendor. If the peer proposed a small Max PDU Length, raising that works around it.");
    static final Rule LDP_ID = Group.ENCODING
            .violation("pdu-ldp-id-changed", ERROR)
            .cites(rfc5036("3.5.1.2.1"))
            .needs(Need.SESSION)
            .checks("A PDU carries another LDP id than the earlier ones in its direction of the session.")
            .effect("A conforming peer ends the session with Bad LDP Identifier.")
            .answeredBy(StatusCode.BAD_LDP_IDENTIFIER)
            .advice(
                    "Set the sender's LSR id by hand (`router-id` on IOS XR and FRR). A router whose id changes must open a new session.");
    static final Rule MESSAGE_LENGTH = Group.ENCODING
            .violation("message-length", ERROR)
            .cites(rfc5036("3.5.1.2.1"))
            .checks("A message runs past its PDU, or is too short to hold its id.")
            .effect(FATAL.replace("%s", "Bad Message Length"))
            .answeredBy(StatusCode.BAD_MESSAGE_LENGTH)
            .advice(TO_THE_VENDOR);
    static final Rule TLV_LENGTH = Group.ENCODING
            .violation("tlv-length", ERROR)
            .cites(rfc5036("3.5.1.2.2"))
            .checks("A TLV runs past its message.")
            .effect(FATAL.replace("%s", "Bad TLV Length"))
            .answeredBy(StatusCode.BAD_TLV_LENGTH)
            .advice(TO_THE_VENDOR);
    static final Rule VALUE = Group.ENCODING
            .violation("tlv-value-malformed", ERROR)
            .cites(rfc5036("3.5.1.2.2"))
            .checks(
                    "A TLV's value cannot be decoded: it has the wrong size, a prefix is longer than its family allows, an address list ends inside an address, or a label has more than 20 bits.")
            .effect(FATAL.replace("%s", "Malformed TLV Value"))
            .answeredBy(StatusCode.MALFORMED_TLV_VALUE, StatusCode.BAD_TLV_LENGTH)
            .advice(TO_THE_VENDOR);

    public Framing(Engine engine) {
        super(engine, VERSION, PDU_LENGTH, LDP_ID, MESSAGE_LENGTH, TLV_LENGTH, VALUE);
    }

    @Override
    public void onPdu(ReceivedPdu received) {
        Pdu pdu = received.pdu();
        Defect defect = pdu.defect();
        SessionSide side = received.side();
        if (defect != null) {
            report(ruleFor(defect))
                    .at(received)
                    .bytes(defect.offset(), defect.length())
                    .mark(
                            defect.kind() == Defect.Kind.PDU_VERSION
                                    ? "version " + pdu.version()
                                    : "length " + pdu.length(),
                            "")
                    .say("%s sends a malformed PDU: %s", name(received), defect.description());
        } else if (side != null && pdu.length() > maximum(side)) {
            report(PDU_LENGTH)
                    .at(received)
                    .bytes(2, 2)
                    .mark("length " + pdu.length(), "over " + maximum(side))
                    .say("%s sends a PDU of %s bytes, where the session allows %s", side, pdu.length(), maximum(side));
        }
        if (side != null && !pdu.messages().isEmpty() && !pdu.ldpId().equals(side.id())) {
            report(LDP_ID)
                    .at(received)
                    .bytes(4, 6)
                    .mark(pdu.ldpId(), "was " + side)
                    .say("%s changes its LDP id to %s during the session", side, pdu.ldpId());
        }
        if (defect == null && pdu.hasMessageDefect()) {
            checkMessages(received);
        }
    }

    private void checkMessages(ReceivedPdu received) {
        for (Message message : received.pdu().messages()) {
            Defect inner = message.defect();
            if (inner != null) {
                report(ruleFor(inner))
                        .at(received)
                        .in(message)
                        .bytes(inner.offset(), inner.length())
                        .about(message.name())
                        .say("%s sends a malformed %s: %s", name(received), message.name(), inner.description());
            }
        }
    }

    /** The default holds until the session is up, and a larger maximum is allowed for as soon as it may be agreed. */
    private static int maximum(SessionSide side) {
        Session session = side.session();
        if (session.operational() != null) {
            return session.maxPduLength();
        }
        boolean first = side.coverage().isWholeFromSyn() && side.initialization() == null;
        return first ? DEFAULT_MAX_PDU_LENGTH : Math.max(DEFAULT_MAX_PDU_LENGTH, session.maxPduLength());
    }

    private static Object name(ReceivedPdu received) {
        LdpId sender = received.sender();
        return sender != null ? sender : received.envelope().source();
    }

    private static Rule ruleFor(Defect defect) {
        return switch (defect.kind()) {
            case PDU_VERSION -> VERSION;
            case PDU_LENGTH -> PDU_LENGTH;
            case MESSAGE_LENGTH -> MESSAGE_LENGTH;
            case TLV_LENGTH -> TLV_LENGTH;
            case MALFORMED_VALUE -> VALUE;
        };
    }
}
