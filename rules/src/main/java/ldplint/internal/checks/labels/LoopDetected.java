package ldplint.internal.checks.labels;

import static ldplint.internal.rule.Citation.rfc5036;
import static ldplint.internal.rule.Severity.WARNING;

import ldplint.internal.ldp.CaptureEvents.OnParameter;
import ldplint.internal.ldp.Received;
import ldplint.internal.ldp.Subscription;
import ldplint.internal.ldp.labels.LabelEvents.OnMapping;
import ldplint.internal.ldp.labels.LabelEvents.OnRelease;
import ldplint.internal.ldp.labels.LabelEvents.OnRequest;
import ldplint.internal.ldp.session.SessionEvents.OnNotification;
import ldplint.internal.ldp.session.SessionMessage;
import ldplint.internal.ldp.session.SessionSide;
import ldplint.internal.ldp.wire.Label;
import ldplint.internal.ldp.wire.LdpId;
import ldplint.internal.ldp.wire.StatusCode;
import ldplint.internal.ldp.wire.Tlv;
import ldplint.internal.ldp.wire.TlvType;
import ldplint.internal.ldp.wire.TlvValue;
import ldplint.internal.rule.Check;
import ldplint.internal.rule.Engine;
import ldplint.internal.rule.Group;
import ldplint.internal.rule.Need;
import ldplint.internal.rule.Rule;

/** Signs of a loop in a label-switched path. */
public final class LoopDetected extends Check implements OnMapping, OnRequest, OnRelease, OnNotification, OnParameter {
    static final Rule RULE = Group.LABELS
            .health("loop-detected", WARNING)
            .cites(rfc5036("2.8"))
            .needs(Need.SESSION)
            .checks("A Path Vector holds the receiver's id or exceeds its limit, or a status says Loop Detected.")
            .effect(
                    "The receiver does not use that label. This is routine where an LSR advertises a FEC back to its own next hop.")
            .advice(
                    "If the receiver needs this label, trace the route to the FEC, and check that the path vector limit allows the longest path.");

    private final Subscription mappings = later(OnMapping.class);

    public LoopDetected(Engine engine) {
        super(engine, RULE);
    }

    @Override
    public void onParameter(Received received, Tlv tlv, TlvType type) {
        if (type == TlvType.PATH_VECTOR) {
            mappings.start();
        }
    }

    @Override
    public void onMapping(SessionMessage mapping, Label label) {
        checkPath(mapping);
    }

    @Override
    public void onRequest(SessionMessage request) {
        checkPath(request);
    }

    @Override
    public void onRelease(SessionMessage release) {
        TlvValue.Status status = release.message().status();
        if (status != null) {
            onNotification(release, status);
        }
    }

    @Override
    public void onNotification(SessionMessage message, TlvValue.Status status) {
        if (status.code().equals(StatusCode.LOOP_DETECTED)) {
            report(RULE)
                    .at(message)
                    .between(message.session())
                    .about(message.sender())
                    .field(TlvType.STATUS)
                    .say("%s reports Loop Detected to %s%s", message.sender(), message.receiver(), forFec(message));
        }
    }

    private void checkPath(SessionMessage message) {
        TlvValue.PathVector path = message.message().first(TlvValue.PathVector.class);
        if (path == null) {
            return;
        }
        SessionSide receiver = message.receiver();
        LdpId id = receiver.id();
        TlvValue.SessionParameters proposed = receiver.parameters();
        boolean tooLong = proposed != null
                && proposed.loopDetection()
                && proposed.pathVectorLimit() > 0
                && path.lsrIds().size() > proposed.pathVectorLimit();
        if (tooLong || (id != null && path.lsrIds().contains(id.address()))) {
            report(RULE)
                    .at(message)
                    .between(message.session())
                    .about(receiver)
                    .field(TlvType.PATH_VECTOR)
                    .say(
                            "%s sends %s a %s%s whose path vector %s",
                            message.sender(),
                            receiver,
                            message.message().name(),
                            forFec(message),
                            tooLong && proposed != null
                                    ? "is longer than the receiver's limit of " + proposed.pathVectorLimit()
                                    : "already holds the receiver");
        }
    }

    private static String forFec(SessionMessage message) {
        return message.fecs().isEmpty() ? "" : " for " + message.fecs().get(0);
    }
}
