package ldplint.internal.checks.session;

import static ldplint.internal.rule.Citation.rfc5036;
import static ldplint.internal.rule.Severity.ERROR;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import ldplint.internal.ldp.CaptureEvents.OnEnd;
import ldplint.internal.ldp.CaptureEvents.OnPdu;
import ldplint.internal.ldp.LsrIdentity;
import ldplint.internal.ldp.MandatoryTlvs;
import ldplint.internal.ldp.ReceivedPdu;
import ldplint.internal.ldp.session.Session;
import ldplint.internal.ldp.session.SessionEnd;
import ldplint.internal.ldp.session.SessionEvents.OnSessionEnd;
import ldplint.internal.ldp.session.SessionMessage;
import ldplint.internal.ldp.session.SessionSide;
import ldplint.internal.ldp.wire.Fec;
import ldplint.internal.ldp.wire.Label;
import ldplint.internal.ldp.wire.Message;
import ldplint.internal.ldp.wire.MessageType;
import ldplint.internal.ldp.wire.StatusCode;
import ldplint.internal.ldp.wire.Tlv;
import ldplint.internal.ldp.wire.TlvValue;
import ldplint.internal.net.Family;
import ldplint.internal.rule.Check;
import ldplint.internal.rule.Engine;
import ldplint.internal.rule.FindingBuilder;
import ldplint.internal.rule.Group;
import ldplint.internal.rule.Impact;
import ldplint.internal.rule.Need;
import ldplint.internal.rule.Rule;
import ldplint.internal.rule.Threshold;

/** A router that cannot cope with a message which looks sound. */
public final class RejectedMessages extends Check implements OnPdu, OnSessionEnd, OnEnd {
    /** The statuses that call a message malformed. */
    static final Set<StatusCode> MALFORMED = Set.of(
            StatusCode.BAD_PDU_LENGTH,
            StatusCode.BAD_MESSAGE_LENGTH,
            StatusCode.BAD_TLV_LENGTH,
            StatusCode.MALFORMED_TLV_VALUE);

    static final Rule WELL_FORMED = Group.SESSION
            .health("wellformed-message-rejected", ERROR)
            .cites(rfc5036("3.5.1.2"))
            .needs(Need.SESSION, Need.BOTH_DIRECTIONS, Need.NO_GAP)
            .checks("A fatal status calls a message malformed, but the message decodes cleanly and breaks no rule.")
            .effect("The session ends each time that the peer sends such a message.")
            .explainsDown(Rule.Depth.PATH, "{message}.", MALFORMED.toArray(StatusCode[]::new))
            .advice(
                    "Report it to the vendor of the router that rejects the message. Until then, turn off the feature that makes its peer send it.");

    static final Rule RESET_AFTER = Group.SESSION
            .health("session-reset-after-message", ERROR)
            .cites(rfc5036("3.3"), rfc5036("3.5.1.2"))
            .needs(Need.SESSION, Need.BOTH_DIRECTIONS, Need.TIME)
            .uses(Threshold.RESETS_AFTER_MESSAGE, Threshold.RESET_FOLLOWS)
            .checks(
                    "One side closes the connection 3 times or more without a Notification, each time within 1 s of the same kind of message.")
            .effect("The session cannot last while the peer sends that message.")
            .explainsDown(Rule.Depth.PATH, "{message}.")
            .impairs(Impact.FLAPPING)
            .advice(
                    "Report it to the vendor of the router that closes: it should skip or refuse what it does not know. Until then, turn off the feature that makes its peer send that message.");

    private static final int KINDS_KEPT = 8;

    /** The first of the latest run of messages of one kind in a PDU. Messages are of one kind if their types, their TLVs and their kinds of FEC are. */
    private record Sample(ReceivedPdu pdu, Message message) {}

    /** A session's end, and what its other side had sent just before. */
    private record Reset(SessionEnd end, Map<Integer, Sample> before) {}

    private final Map<SessionSide, Map<Integer, Sample>> samples = bySide();
    private final Map<SessionSide, Reset> resets = bySide();
    private final Map<SessionSide, Sample> rejected = bySide();

    public RejectedMessages(Engine engine) {
        super(engine, WELL_FORMED, RESET_AFTER);
    }

    @Override
    public void onPdu(ReceivedPdu pdu) {
        SessionSide side = pdu.side();
        if (side == null || side.session().end() != null) {
            return;
        }
        Map<Integer, Sample> kinds = samples.computeIfAbsent(side, key -> new LinkedHashMap<>(4));
        List<Message> messages = pdu.pdu().messages();
        int previous = 0;
        for (int i = 0; i < messages.size(); i++) {
            int kind = kindOf(messages.get(i));
            if (kind != previous) {
                kinds.remove(kind);
                kinds.put(kind, new Sample(pdu, messages.get(i)));
                if (kinds.size() > KINDS_KEPT) {
                    kinds.remove(kinds.keySet().iterator().next());
                }
            }
            previous = kind;
        }
    }

    private static int kindOf(Message message) {
        Fec fec = message.fecs().isEmpty() ? null : message.fecs().get(0);
        int kind = message.code() * 31 + (fec == null ? 0 : fec.type());
        if (fec instanceof Fec.IpPrefix ip && ip.prefix().family() == Family.IPV6) {
            kind = ~kind;
        }
        for (int i = 0; i < message.tlvCount(); i++) {
            kind = kind * 65599 + message.tlvAt(i).code();
        }
        return kind;
    }

    @Override
    public void onSessionEnd(Session session, SessionEnd end) {
        Map<Integer, Sample> sent = samples.getOrDefault(end.by().peer(), Map.of());
        session.sides().forEach(samples::remove);
        SessionMessage notification = end.notification();
        if (notification != null && MALFORMED.contains(end.status())) {
            findRejected(end, Objects.requireNonNull(notification.message().status()), sent.values());
        } else if (session.operational() != null
                && (end.cause() == SessionEnd.Cause.RESET || end.cause() == SessionEnd.Cause.FIN)
                && evidence.sawLastMessages(RESET_AFTER, session)) {
            Map<Integer, Sample> before = new LinkedHashMap<>(sent);
            before.values()
                    .removeIf(sample -> sample.message.type() == MessageType.KEEPALIVE
                            || end.moment().time() - sample.pdu.moment().time()
                                    > settings.span(Threshold.RESET_FOLLOWS));
            resets.put(end.by(), new Reset(end, before));
        }
    }

    private void findRejected(SessionEnd end, TlvValue.Status status, Collection<Sample> sent) {
        Sample likeliest = null;
        for (Sample sample : sent) {
            for (Message message : sample.pdu.pdu().messages()) {
                if (status.messageId() != 0 && message.id() == status.messageId()) {
                    judge(end, new Sample(sample.pdu, message));
                    return;
                }
            }
            boolean fits = status.messageType() == 0
                    ? sample.message.type() != MessageType.KEEPALIVE
                    : sample.message.code() == (status.messageType() & 0x7fff);
            if (fits && end.moment().time() - sample.pdu.moment().time() <= settings.span(Threshold.RESET_FOLLOWS)) {
                if (!isFullyDecoded(sample)) {
                    judge(end, sample);
                    return;
                }
                likeliest = sample;
            }
        }
        if (likeliest != null && evidence.sawWhole(WELL_FORMED, end.by().peer())) {
            judge(end, likeliest);
        }
    }

    private void judge(SessionEnd end, Sample sample) {
        if (isFullyDecoded(sample)) {
            rejected.put(end.by(), sample);
        } else if (sample.message.defect() == null) {
            evidence.cannotTell(WELL_FORMED, "a rejected message has parts that ldp-lint does not decode");
        }
    }

    private static boolean isFullyDecoded(Sample sample) {
        Message message = sample.message;
        return !sample.pdu.pdu().hasFramingDefect()
                && message.defect() == null
                && message.type() != MessageType.OTHER
                && message.fecs().stream().noneMatch(Fec.Unknown.class::isInstance)
                && message.tlvs().stream()
                        .noneMatch(tlv ->
                                tlv.value() instanceof TlvValue.Unknown || tlv.value() instanceof TlvValue.Vendor);
    }

    @Override
    public void onEnd() {
        rejected.forEach(this::reportRejection);
        Map<List<LsrIdentity>, List<Reset>> byPair = new LinkedHashMap<>();
        resets.forEach((side, reset) -> byPair.computeIfAbsent(
                        List.of(side.identity(), side.peer().identity()), key -> new ArrayList<>())
                .add(reset));
        byPair.values().forEach(this::checkResets);
    }

    private void reportRejection(SessionSide side, Sample sample) {
        SessionEnd end = Objects.requireNonNull(side.session().end());
        if (!findings()
                .hasViolation(
                        side.peer().identity(),
                        sample.pdu.moment().time(),
                        end.moment().time())) {
            report(WELL_FORMED)
                    .at(sample.pdu)
                    .in(sample.message)
                    .at(end.moment())
                    .times(1)
                    .against(side)
                    .about(sample.message.name())
                    .say(
                            "%s ends the session with %s, but the %s from %s is well formed",
                            side, end.status(), sample.message.name(), side.peer());
        }
    }

    /** Of the kinds that came before most resets, the most unusual is the likeliest cause. */
    private void checkResets(List<Reset> all) {
        List<Reset> best = List.of();
        Sample suspect = null;
        for (int kind : all.stream()
                .flatMap(reset -> reset.before.keySet().stream())
                .distinct()
                .limit(4L * KINDS_KEPT)
                .toList()) {
            List<Reset> after =
                    all.stream().filter(reset -> reset.before.containsKey(kind)).toList();
            Sample sample = Objects.requireNonNull(after.get(0).before.get(kind));
            if (suspect == null
                    || after.size() > best.size()
                    || (after.size() == best.size() && rank(sample) >= rank(suspect))) {
                best = after;
                suspect = sample;
            }
        }
        if (suspect == null || best.size() < settings.value(Threshold.RESETS_AFTER_MESSAGE)) {
            return;
        }
        SessionSide side = best.get(0).end.by();
        List<String> unusual = unusualParts(suspect.message);
        FindingBuilder builder = report(RESET_AFTER)
                .at(suspect.pdu)
                .in(suspect.message)
                .against(side)
                .about(suspect.message.name())
                .times(best.size());
        best.forEach(reset -> builder.at(reset.end.moment()));
        optionalTlvs(suspect.message).findFirst().ifPresent(builder::field);
        builder.say(
                "%s closes the connection %s times, each time just after %s sends a %s%s",
                side,
                best.size(),
                side.peer(),
                suspect.message.name(),
                unusual.isEmpty() ? "" : " with " + String.join(" and ", unusual));
    }

    /** Every session starts with an Initialization, so that says least. */
    private static int rank(Sample sample) {
        return sample.message.type() == MessageType.INITIALIZATION
                ? -1
                : unusualParts(sample.message).size();
    }

    private static List<String> unusualParts(Message message) {
        Stream<String> fecs = message.fecs().stream()
                .filter(fec -> !(fec instanceof Fec.IpPrefix ip) || ip.prefix().family() == Family.IPV6)
                .limit(1)
                .map(fec -> "the FEC " + fec);
        return Stream.concat(optionalTlvs(message).map(tlv -> "the " + tlv.name() + " TLV"), fecs)
                .toList();
    }

    private static Stream<Tlv> optionalTlvs(Message message) {
        return message.tlvs().stream()
                .skip(MandatoryTlvs.of(message).size())
                .filter(tlv -> !(tlv.value() instanceof Label));
    }
}
