package ldplint.internal.checks.labels;

import static ldplint.internal.rule.Citation.iosXrGuide;
import static ldplint.internal.rule.Citation.ipv6;
import static ldplint.internal.rule.Citation.rfc;
import static ldplint.internal.rule.Citation.rfc5036;
import static ldplint.internal.rule.Severity.ERROR;
import static ldplint.internal.rule.Severity.WARNING;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import ldplint.internal.ldp.CaptureEvents.OnMessage;
import ldplint.internal.ldp.Received;
import ldplint.internal.ldp.Spec;
import ldplint.internal.ldp.Usability;
import ldplint.internal.ldp.session.SessionMessage;
import ldplint.internal.ldp.wire.Fec;
import ldplint.internal.ldp.wire.MessageType;
import ldplint.internal.ldp.wire.StatusCode;
import ldplint.internal.ldp.wire.TlvType;
import ldplint.internal.ldp.wire.TlvValue;
import ldplint.internal.net.Family;
import ldplint.internal.rule.Check;
import ldplint.internal.rule.Citation;
import ldplint.internal.rule.Engine;
import ldplint.internal.rule.Group;
import ldplint.internal.rule.Need;
import ldplint.internal.rule.Rule;

/** Which elements may stand together in a FEC TLV, and in which message. */
public final class FecElements extends Check implements OnMessage {
    static final Rule MIXED = Group.LABELS
            .violation("fec-mixed-families", WARNING)
            .inDrafts(ERROR, ERROR)
            .healthUnder(Spec.RFC_7552)
            .cites(ipv6(null, "8", "7"), iosXrGuide("LDP Control Plane: Bindings Advertisement"))
            .needs(Need.SESSION)
            .checks("One FEC TLV has both IPv4 and IPv6 prefixes. The drafts forbid it; RFC 7552 does not.")
            .effect("IOS XR ignores the whole message, and so may a peer that lacks one of the families.")
            .advice("Ask the sender's vendor to send each family in messages of its own.");
    static final Rule MULTIPLE = Group.LABELS
            .violation("fec-multiple-elements", ERROR)
            .cites(rfc5036("3.4.1"), rfc(8077, "6"), rfc(6388, "2.2"), rfc(6388, "3.2"))
            .needs(Need.SESSION)
            .checks(
                    "A message other than Label Mapping has several FEC elements, or a pseudowire or mLDP element is not alone in its TLV.")
            .effect("The peer may act on the first only, or end the session.")
            .answeredBy(StatusCode.MALFORMED_TLV_VALUE)
            .advice("Report it to the sender's vendor, and check that the peer acted on every FEC.");
    static final Rule WILDCARD = Group.LABELS
            .violation("wildcard-misuse", ERROR)
            .cites(rfc5036("3.4.1"), rfc(5918, "4"), rfc(5918, "7"))
            .needs(Need.SESSION)
            .checks(
                    "A wildcard is not alone in its TLV, is in a message that may not have one, or is typed for the Wildcard or Host element. Pseudowire group wildcards are legal.")
            .effect("The peer may ignore the message, answer Unknown FEC, or apply it to more than was meant.")
            .answeredBy(StatusCode.MALFORMED_TLV_VALUE, StatusCode.UNKNOWN_FEC)
            .advice("Report it to the sender's vendor with this frame.");

    public FecElements(Engine engine) {
        super(engine, MIXED, MULTIPLE, WILDCARD);
    }

    @Override
    public void onMessage(Received received) {
        if (!(received instanceof SessionMessage message) || message.usability() != Usability.USABLE) {
            return;
        }
        List<Fec> fecs = message.message().fecs();
        if (fecs.isEmpty() || (fecs.size() == 1 && fecs.get(0) instanceof Fec.IpPrefix) || quotesThePeer(message)) {
            return;
        }
        String name = message.message().name();
        Optional<Fec> wildcard = fecs.stream()
                .filter(fec -> fec instanceof Fec.Wildcard || fec instanceof Fec.TypedWildcard)
                .findFirst();
        Optional<Fec> loner = fecs.stream()
                .filter(fec -> fec instanceof Fec.Pseudowire || fec instanceof Fec.Multipoint)
                .findFirst();
        if (wildcard.isPresent()) {
            checkWildcard(message, wildcard.get());
        } else if (fecs.size() > 1 && message.type() != MessageType.LABEL_MAPPING) {
            report(MULTIPLE)
                    .at(message)
                    .field(TlvType.FEC)
                    .about(name)
                    .citing(rfc5036("3.4.1"))
                    .say(
                            "%s puts %s FEC elements in one %s, which may have only one",
                            message.sender(), fecs.size(), name);
        } else if (fecs.size() > 1 && loner.isPresent()) {
            report(MULTIPLE)
                    .at(message)
                    .field(TlvType.FEC)
                    .about(name)
                    .citing(
                            loner.get() instanceof Fec.Pseudowire
                                    ? rfc(8077, "6")
                                    : rfc(6388, loner.get().type() == Fec.P2MP ? "2.2" : "3.2"))
                    .say(
                            "%s puts %s FEC elements in one %s, but %s must be alone",
                            message.sender(), fecs.size(), name, loner.get());
        } else if (Arrays.stream(Family.values())
                .allMatch(family -> fecs.stream()
                        .anyMatch(fec ->
                                fec instanceof Fec.IpPrefix ip && ip.prefix().family() == family))) {
            report(MIXED)
                    .at(message)
                    .field(TlvType.FEC)
                    .say("%s binds one label to IPv4 and IPv6 prefixes in one FEC TLV", message.sender());
        }
    }

    /** A Notification about a message may repeat that message's FEC, faults and all. */
    private static boolean quotesThePeer(SessionMessage message) {
        TlvValue.Status status = message.message().status();
        return message.type() == MessageType.NOTIFICATION && status != null && status.messageType() != 0;
    }

    private void checkWildcard(SessionMessage message, Fec wildcard) {
        MessageType type = message.type();
        boolean removes = type == MessageType.LABEL_WITHDRAW || type == MessageType.LABEL_RELEASE;
        if (message.message().fecs().size() > 1) {
            misuse(
                    message,
                    wildcard instanceof Fec.Wildcard ? rfc5036("3.4.1") : rfc(5918, "4"),
                    "a wildcard beside other FEC elements");
        } else if (!(wildcard instanceof Fec.TypedWildcard typed)) {
            if (!removes) {
                misuse(message, rfc5036("3.4.1"), "the Wildcard FEC");
            }
        } else if (typed.fecType() == Fec.WILDCARD || typed.fecType() == Fec.HOST_ADDRESS) {
            misuse(message, rfc(5918, "7"), "a typed wildcard for FEC type " + typed.fecType());
        } else {
            // RFC 6667 section 4.4 adds the withdrawal of MAC addresses.
            boolean flushesMacs =
                    type == MessageType.ADDRESS_WITHDRAW && message.message().has(TlvType.MAC_LIST);
            if (!removes
                    && !flushesMacs
                    && type != MessageType.LABEL_REQUEST
                    && type != MessageType.LABEL_ABORT_REQUEST
                    && type != MessageType.NOTIFICATION) {
                misuse(message, rfc(5918, "4"), "a typed wildcard");
            }
        }
    }

    private void misuse(SessionMessage message, Citation clause, String what) {
        report(WILDCARD)
                .at(message)
                .field(TlvType.FEC)
                .about(what)
                .citing(clause)
                .say(
                        "%s sends %s in its %s",
                        message.sender(), what, message.message().name());
    }
}
