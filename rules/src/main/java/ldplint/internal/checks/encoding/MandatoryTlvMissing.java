package ldplint.internal.checks.encoding;

import static ldplint.internal.rule.Citation.rfc;
import static ldplint.internal.rule.Citation.rfc5036;
import static ldplint.internal.rule.Severity.ERROR;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import ldplint.internal.ldp.CaptureEvents.OnMessage;
import ldplint.internal.ldp.CaptureEvents.OnParameter;
import ldplint.internal.ldp.CaptureEvents.OnUnusable;
import ldplint.internal.ldp.MandatoryTlvs;
import ldplint.internal.ldp.Received;
import ldplint.internal.ldp.Subscription;
import ldplint.internal.ldp.Usability;
import ldplint.internal.ldp.labels.LabelEvents.OnMapping;
import ldplint.internal.ldp.labels.LabelEvents.OnRequest;
import ldplint.internal.ldp.labels.LabelEvents.OnServiceMapping;
import ldplint.internal.ldp.session.SessionEvents.OnNotification;
import ldplint.internal.ldp.session.SessionMessage;
import ldplint.internal.ldp.session.SessionSide;
import ldplint.internal.ldp.wire.Fec;
import ldplint.internal.ldp.wire.Label;
import ldplint.internal.ldp.wire.Message;
import ldplint.internal.ldp.wire.PwParameters;
import ldplint.internal.ldp.wire.StatusCode;
import ldplint.internal.ldp.wire.Tlv;
import ldplint.internal.ldp.wire.TlvType;
import ldplint.internal.ldp.wire.TlvValue;
import ldplint.internal.rule.Check;
import ldplint.internal.rule.Engine;
import ldplint.internal.rule.Group;
import ldplint.internal.rule.Rule;

/** The parameters that a message must have. */
public final class MandatoryTlvMissing extends Check
        implements OnMessage, OnMapping, OnRequest, OnNotification, OnParameter, OnServiceMapping, OnUnusable {
    /** The pseudowire types that carry packets: Frame Relay DLCI, AAL5 SDU, Ethernet, HDLC, PPP and IP. */
    private static final Set<Integer> PACKET_PW_TYPES = Set.of(0x01, 0x02, 0x04, 0x05, 0x06, 0x07, 0x0b, 0x19);

    static final Rule RULE = Group.ENCODING
            .violation("mandatory-tlv-missing", ERROR)
            .cites(rfc5036("3.5"), rfc5036("2.8"), rfc(5919, "4"), rfc(8077, "6.4"))
            .checks(
                    "A message lacks a mandatory parameter, or has its mandatory parameters out of order. That includes the typed wildcard of End-of-LIB, the MTU of a pseudowire that carries packets, and the Hop Count where both sides use loop detection.")
            .effect("The peer ignores the message, and may answer Missing Message Parameters.")
            .answeredBy(StatusCode.MISSING_MESSAGE_PARAMETERS)
            .advice("Report it to the sender's vendor with this frame.");

    private final Subscription mappings = later(OnMapping.class);

    public MandatoryTlvMissing(Engine engine) {
        super(engine, RULE);
    }

    @Override
    public void onUnusable(Received received) {
        Message message = received.message();
        if (received.usability() == Usability.INCOMPLETE) {
            String missing = name(Objects.requireNonNull(MandatoryTlvs.firstMissing(message)));
            report(RULE)
                    .at(received)
                    .about(message.name())
                    .citing(rfc5036("3.5"))
                    .say(
                            "%s leaves the %s TLV out of its %s message",
                            received.pdu().sender(), missing, message.name());
        }
    }

    @Override
    public void onMessage(Received received) {
        Message message = received.message();
        // Where two parameters are mandatory, the FEC is the first.
        if (message.tlvCount() > 1 && message.tlvAt(0).code() != TlvType.FEC.code()) {
            checkOrder(received);
        }
    }

    private void checkOrder(Received received) {
        Message message = received.message();
        List<TlvType> mandatory = MandatoryTlvs.of(message);
        if (mandatory.size() == 2
                && received.usability() != Usability.MALFORMED
                && received.usability() != Usability.INCOMPLETE) {
            int second = MandatoryTlvs.indexOf(message, mandatory.get(1));
            if (second < MandatoryTlvs.indexOf(message, mandatory.get(0))) {
                report(RULE)
                        .at(received)
                        .about(message.name())
                        .citing(rfc5036("3.5"))
                        .field(message.tlvAt(second))
                        .say(
                                "%s puts the %s TLV before the %s TLV in its %s message",
                                received.pdu().sender(), name(mandatory.get(1)), mandatory.get(0), message.name());
            }
        }
    }

    @Override
    public void onNotification(SessionMessage notification, TlvValue.Status status) {
        if (status.code().equals(StatusCode.END_OF_LIB)
                && notification.fecs().stream().noneMatch(Fec.TypedWildcard.class::isInstance)) {
            report(RULE)
                    .at(notification)
                    .about("End-of-LIB")
                    .citing(rfc(5919, "4"))
                    .field(TlvType.STATUS)
                    .say(
                            "%s sends End-of-LIB without the typed wildcard FEC that says which labels are complete",
                            notification.sender());
        }
    }

    @Override
    public void onRequest(SessionMessage request) {
        checkHopCount(request, "2.8.1");
    }

    @Override
    public void onParameter(Received received, Tlv tlv, TlvType type) {
        if (tlv.value() instanceof TlvValue.SessionParameters proposed && proposed.loopDetection()) {
            mappings.start();
        }
    }

    @Override
    public void onMapping(SessionMessage mapping, Label label) {
        checkHopCount(mapping, "2.8.2");
    }

    @Override
    public void onServiceMapping(SessionMessage mapping, Fec fec) {
        if (fec instanceof Fec.Pseudowire pw
                && !pw.isGroupWildcard()
                && PACKET_PW_TYPES.contains(pw.pwType())
                && !hasMtu(mapping, pw)) {
            report(RULE)
                    .at(mapping)
                    .about("Interface MTU")
                    .citing(rfc(8077, "6.4"))
                    .field(TlvType.FEC)
                    .say("%s signals %s without the Interface MTU parameter", mapping.sender(), pw);
        }
    }

    private static boolean hasMtu(SessionMessage mapping, Fec.Pseudowire fec) {
        return (fec instanceof Fec.PwId pw && pw.parameters().mtu() != null)
                || mapping.message().all(PwParameters.class).stream().anyMatch(parameters -> parameters.mtu() != null);
    }

    private void checkHopCount(SessionMessage message, String section) {
        if (detectsLoops(message.sender())
                && detectsLoops(message.receiver())
                && message.fecs().get(0) instanceof Fec.IpPrefix
                && !message.message().has(TlvType.HOP_COUNT)) {
            report(RULE)
                    .at(message)
                    .about("Hop Count in " + message.message().name())
                    .citing(rfc5036(section))
                    .say(
                            "%s leaves the Hop Count TLV out of its %s, though loop detection is on",
                            message.sender(), message.message().name());
        }
    }

    private static boolean detectsLoops(SessionSide side) {
        TlvValue.SessionParameters proposed = side.parameters();
        return proposed != null && proposed.loopDetection();
    }

    private static String name(TlvType type) {
        return type == TlvType.GENERIC_LABEL ? "Label" : type.toString();
    }
}
