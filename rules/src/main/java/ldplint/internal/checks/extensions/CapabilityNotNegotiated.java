package ldplint.internal.checks.extensions;

import static ldplint.internal.rule.Citation.rfc;
import static ldplint.internal.rule.Severity.ERROR;
import static ldplint.internal.rule.Severity.WARNING;

import java.util.function.UnaryOperator;
import ldplint.internal.ldp.CaptureEvents.OnParameter;
import ldplint.internal.ldp.Received;
import ldplint.internal.ldp.Subscription;
import ldplint.internal.ldp.labels.LabelEvents.OnMapping;
import ldplint.internal.ldp.labels.LabelEvents.OnRelease;
import ldplint.internal.ldp.labels.LabelEvents.OnRequest;
import ldplint.internal.ldp.labels.LabelEvents.OnServiceMapping;
import ldplint.internal.ldp.labels.LabelEvents.OnWithdraw;
import ldplint.internal.ldp.labels.Selector;
import ldplint.internal.ldp.session.Capabilities;
import ldplint.internal.ldp.session.SessionEvents.OnCapability;
import ldplint.internal.ldp.session.SessionEvents.OnNotification;
import ldplint.internal.ldp.session.SessionMessage;
import ldplint.internal.ldp.session.SessionSide;
import ldplint.internal.ldp.wire.Fec;
import ldplint.internal.ldp.wire.Label;
import ldplint.internal.ldp.wire.MessageType;
import ldplint.internal.ldp.wire.StatusCode;
import ldplint.internal.ldp.wire.Tlv;
import ldplint.internal.ldp.wire.TlvType;
import ldplint.internal.ldp.wire.TlvValue;
import ldplint.internal.rule.Check;
import ldplint.internal.rule.Engine;
import ldplint.internal.rule.FindingBuilder;
import ldplint.internal.rule.Group;
import ldplint.internal.rule.Need;
import ldplint.internal.rule.Rule;
import ldplint.internal.rule.Threshold;

/** Extensions that are used toward a peer that did not announce them. */
public final class CapabilityNotNegotiated extends Check
        implements OnCapability,
                OnNotification,
                OnMapping,
                OnRequest,
                OnWithdraw,
                OnRelease,
                OnParameter,
                OnServiceMapping {
    static final Rule RULE = Group.EXTENSIONS
            .violation("capability-not-negotiated", ERROR)
            .cites(
                    rfc(5561, "7"),
                    rfc(5919, "4"),
                    rfc(6388, "2.1"),
                    rfc(6388, "3.1"),
                    rfc(6388, "8.3"),
                    rfc(8223, "2.2"))
            .needs(Need.START, Need.NO_GAP)
            .uses(Threshold.KNOWN_AFTER)
            .checks(
                    "A Capability message, End-of-LIB or make-before-break goes to a peer that did not announce support for it, or a FEC belongs to no targeted application that both sides listed. It is a warning for an mLDP FEC, and also for a typed wildcard in a label message, which is not a violation.")
            .effect("The peer ignores the message or answers with an error, and an older one may reset the session.")
            .answeredBy(StatusCode.UNKNOWN_MESSAGE_TYPE, StatusCode.UNKNOWN_FEC, StatusCode.UNKNOWN_TLV)
            .advice(
                    "Enable the feature on the peer or turn it off on the sender, and report it to the sender's vendor.");

    private final Subscription mappings = later(OnMapping.class);

    public CapabilityNotNegotiated(Engine engine) {
        super(engine, RULE);
    }

    @Override
    public void onCapability(SessionMessage message) {
        ifLacking(
                message, TlvType.DYNAMIC_CAPABILITY, "a Capability message", builder -> builder.citing(rfc(5561, "7")));
    }

    @Override
    public void onNotification(SessionMessage message, TlvValue.Status status) {
        if (status.code().equals(StatusCode.MP_STATUS)) {
            checkMakeBeforeBreak(message);
        }
        if (status.code().equals(StatusCode.END_OF_LIB)) {
            ifLacking(
                    message,
                    TlvType.UNRECOGNIZED_NOTIFICATION_CAPABILITY,
                    "End-of-LIB",
                    builder -> builder.citing(rfc(5919, "4")).field(TlvType.STATUS));
        }
    }

    @Override
    public void onParameter(Received received, Tlv tlv, TlvType type) {
        if (type == TlvType.TARGETED_APPLICATION_CAPABILITY || type == TlvType.MP_STATUS) {
            mappings.start();
        }
    }

    @Override
    public void onMapping(SessionMessage mapping, Label label) {
        checkApplication(mapping);
        checkMakeBeforeBreak(mapping);
    }

    @Override
    public void onServiceMapping(SessionMessage mapping, Fec fec) {
        checkTree(mapping);
    }

    @Override
    public void onRequest(SessionMessage request) {
        checkTree(request);
        checkApplication(request);
        checkWildcard(request);
    }

    @Override
    public void onWithdraw(SessionMessage withdraw) {
        checkWildcard(withdraw);
    }

    @Override
    public void onRelease(SessionMessage release) {
        // A Release that answers a Withdraw only repeats the peer's own wildcard.
        if (release.receiver().counts().of(MessageType.LABEL_WITHDRAW) == 0) {
            checkWildcard(release);
        }
    }

    private void checkTree(SessionMessage message) {
        if (!message.fecs().isEmpty()
                && message.fecs().get(0) instanceof Fec.Multipoint tree
                && tree.type() <= Fec.MP2MP_DOWN) {
            boolean p2mp = tree.type() == Fec.P2MP;
            ifLacking(
                    message,
                    p2mp ? TlvType.P2MP_CAPABILITY : TlvType.MP2MP_CAPABILITY,
                    p2mp ? "a P2MP FEC" : "an MP2MP FEC",
                    builder -> builder.as(WARNING)
                            .citing(rfc(6388, p2mp ? "2.1" : "3.1"))
                            .field(TlvType.FEC));
        }
    }

    private void checkMakeBeforeBreak(SessionMessage message) {
        if (message.message().isMakeBeforeBreak()) {
            ifLacking(
                    message,
                    TlvType.MBB_CAPABILITY,
                    "a make-before-break status",
                    builder -> builder.citing(rfc(6388, "8.3")).field(TlvType.MP_STATUS));
        }
    }

    private void checkApplication(SessionMessage message) {
        SessionSide side = message.sender();
        SessionMessage list = side.peer().capabilities().targetedBy();
        if (list == null) {
            return;
        }
        for (Fec fec : message.fecs()) {
            if (!Selector.isWildcard(fec)
                    && !Capabilities.isNegotiated(side, fec)
                    && (list.type() == MessageType.INITIALIZATION || evidence.isKnown(list.ackState(), message.time()))
                    && evidence.sawWhole(RULE, side)
                    && evidence.sawWhole(RULE, side.peer())) {
                report(RULE)
                        .at(message)
                        .about(TlvType.TARGETED_APPLICATION_CAPABILITY)
                        .citing(rfc(8223, "2.2"))
                        .field(TlvType.FEC)
                        .mark(fec, "not negotiated")
                        .say(
                                "%s sends %s a %s for %s, which belongs to no targeted application that both have listed",
                                side, side.peer(), message.message().name(), fec);
            }
        }
    }

    private void checkWildcard(SessionMessage message) {
        if (!message.fecs().isEmpty() && message.fecs().get(0) instanceof Fec.TypedWildcard) {
            ifLacking(
                    message,
                    TlvType.TYPED_WILDCARD_CAPABILITY,
                    "a typed wildcard",
                    builder -> builder.asHealth(WARNING).citing(rfc(5918, "5")).field(TlvType.FEC));
        }
    }

    private void ifLacking(
            SessionMessage message, TlvType capability, String what, UnaryOperator<FindingBuilder> details) {
        SessionSide peer = message.receiver();
        SessionMessage withdrawal = peer.capabilities().withdrawnBy(capability);
        if (!peer.capabilities().has(capability)
                && peer.coverage().isWhole()
                && (withdrawal == null || evidence.isKnown(withdrawal.ackState(), message.time()))) {
            details.apply(report(RULE).at(message).about(capability))
                    .say(
                            "%s sends %s to %s, which %s %s",
                            message.sender(),
                            what,
                            peer,
                            withdrawal == null ? "did not announce" : "has withdrawn",
                            capability);
        }
    }
}
