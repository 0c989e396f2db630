package ldplint.internal.checks.dod;

import static ldplint.internal.rule.Citation.rfc;
import static ldplint.internal.rule.Severity.NOTE;
import static ldplint.internal.rule.Severity.WARNING;

import ldplint.internal.ldp.CaptureEvents.OnParameter;
import ldplint.internal.ldp.Received;
import ldplint.internal.ldp.Usability;
import ldplint.internal.ldp.labels.Request;
import ldplint.internal.ldp.session.SessionEvents.OnNotification;
import ldplint.internal.ldp.session.SessionMessage;
import ldplint.internal.ldp.wire.Message;
import ldplint.internal.ldp.wire.MessageType;
import ldplint.internal.ldp.wire.StatusCode;
import ldplint.internal.ldp.wire.Tlv;
import ldplint.internal.ldp.wire.TlvType;
import ldplint.internal.ldp.wire.TlvValue;
import ldplint.internal.rule.Check;
import ldplint.internal.rule.Engine;
import ldplint.internal.rule.Group;
import ldplint.internal.rule.Need;
import ldplint.internal.rule.Rule;

/** The Queue Request TLV of RFC 7032. */
public final class QueuedRequests extends Check implements OnParameter, OnNotification {
    static final Rule MISPLACED = Group.DOD
            .violation("queue-request-misplaced", WARNING)
            .cites(rfc(7032, "5"))
            .checks("The Queue Request TLV is in a message other than Label Request.")
            .effect("It means nothing there, and the peer ignores it.")
            .advice("Tell the sender's vendor.");
    static final Rule IGNORED = Group.DOD
            .health("queue-request-ignored", NOTE)
            .cites(rfc(7032, "5"))
            .needs(Need.SESSION, Need.BOTH_DIRECTIONS)
            .checks("A request that asks to be queued is answered with No Route.")
            .effect(
                    "The peer does not queue requests. When the route appears, the label may come up to 2 minutes late.")
            .advice("If that delay matters, enable request queueing on the downstream LSR, or upgrade it.");

    public QueuedRequests(Engine engine) {
        super(engine, MISPLACED, IGNORED);
    }

    @Override
    public void onParameter(Received received, Tlv tlv, TlvType type) {
        Message message = received.message();
        if (type == TlvType.QUEUE_REQUEST
                && tlv.equals(message.tlv(type))
                && received.usability() == Usability.USABLE
                && message.type() != MessageType.LABEL_REQUEST) {
            report(MISPLACED)
                    .at(received)
                    .field(TlvType.QUEUE_REQUEST)
                    .about(message.name())
                    .say(
                            "%s puts the Queue Request TLV in its %s",
                            received.pdu().sender(), message.name());
        }
    }

    @Override
    public void onNotification(SessionMessage notification, TlvValue.Status status) {
        Request request = status.code().equals(StatusCode.NO_ROUTE)
                ? notification.receiver().requests().concernedBy(notification, status)
                : null;
        if (request != null && request.isQueued()) {
            report(IGNORED)
                    .at(notification)
                    .field(TlvType.STATUS)
                    .say("%s answers a queued request for %s with No Route", notification.sender(), request.fec());
        }
    }
}
