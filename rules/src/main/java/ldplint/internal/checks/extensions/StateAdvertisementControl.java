package ldplint.internal.checks.extensions;

import static ldplint.internal.rule.Citation.rfc;
import static ldplint.internal.rule.Severity.ERROR;
import static ldplint.internal.rule.Severity.WARNING;

import java.util.Map;
import java.util.function.BooleanSupplier;
import ldplint.internal.ldp.CaptureEvents.OnParameter;
import ldplint.internal.ldp.Received;
import ldplint.internal.ldp.Subscription;
import ldplint.internal.ldp.labels.LabelEvents.OnAddressWithdraw;
import ldplint.internal.ldp.labels.LabelEvents.OnMapping;
import ldplint.internal.ldp.session.Capabilities;
import ldplint.internal.ldp.session.SessionEvents.OnCapability;
import ldplint.internal.ldp.session.SessionEvents.OnNotification;
import ldplint.internal.ldp.session.SessionMessage;
import ldplint.internal.ldp.session.SessionSide;
import ldplint.internal.ldp.wire.Fec;
import ldplint.internal.ldp.wire.Label;
import ldplint.internal.ldp.wire.MessageType;
import ldplint.internal.ldp.wire.Registry;
import ldplint.internal.ldp.wire.StatusCode;
import ldplint.internal.ldp.wire.Tlv;
import ldplint.internal.ldp.wire.TlvType;
import ldplint.internal.ldp.wire.TlvValue;
import ldplint.internal.net.Family;
import ldplint.internal.rule.Check;
import ldplint.internal.rule.Engine;
import ldplint.internal.rule.FindingBuilder;
import ldplint.internal.rule.Group;
import ldplint.internal.rule.Need;
import ldplint.internal.rule.Rule;
import ldplint.internal.rule.Threshold;
import ldplint.internal.time.Nanos;

/** State that a peer has asked not to be sent. */
public final class StateAdvertisementControl extends Check
        implements OnMapping, OnNotification, OnAddressWithdraw, OnCapability, OnParameter {
    private static final String SUPPORT =
            "Where the sender never announced the capability itself it may not understand it, and this is a warning of health.";

    static final Rule ADVERTISED = Group.EXTENSIONS
            .violation("sac-state-advertised", ERROR)
            .cites(rfc(7473, "4.2"))
            .needs(Need.START, Need.NO_GAP)
            .uses(Threshold.KNOWN_AFTER)
            .checks(
                    "A mapping, PW Status or MAC withdrawal belongs to an application that its receiver disabled with State Advertisement Control. "
                            + SUPPORT)
            .effect("The receiver spends memory and time on state that it said it does not want.")
            .advice(
                    "Use an outbound label filter on the sender instead (`label local advertise` on IOS XR), and tell its vendor if it claims RFC 7473.");
    static final Rule NOT_WITHDRAWN = Group.EXTENSIONS
            .violation("sac-state-not-withdrawn", ERROR)
            .cites(rfc(7473, "4.2"))
            .needs(Need.START, Need.NO_GAP)
            .uses(Threshold.SAC_WITHDRAW)
            .checks("Bindings remain 10 s after their receiver disabled their application. Stale ones do not count. "
                    + SUPPORT)
            .effect("The receiver keeps state that it said it does not want, and that is no longer kept up to date.")
            .advice("Clear the session to drop them, and tell the sender's vendor if it claims RFC 7473.");

    private final Subscription mappings = later(OnMapping.class);

    public StateAdvertisementControl(Engine engine) {
        super(engine, ADVERTISED, NOT_WITHDRAWN);
    }

    @Override
    public void onParameter(Received received, Tlv tlv, TlvType type) {
        if (type == TlvType.SAC_CAPABILITY) {
            mappings.start();
        }
    }

    @Override
    public void onMapping(SessionMessage mapping, Label label) {
        check(mapping, "a label");
    }

    // A PW Status and a MAC withdrawal count as state too (RFC 7473 section 3.1.2).
    @Override
    public void onNotification(SessionMessage notification, TlvValue.Status status) {
        if (status.code().equals(StatusCode.PW_STATUS)) {
            check(notification, "a PW Status");
        }
    }

    @Override
    public void onAddressWithdraw(SessionMessage withdraw) {
        if (withdraw.message().has(TlvType.MAC_LIST)) {
            check(withdraw, "a MAC withdrawal");
        }
    }

    private void check(SessionMessage message, String what) {
        Map<Integer, SessionMessage> disabled =
                message.receiver().capabilities().disabled();
        if (disabled.isEmpty()) {
            return;
        }
        for (Fec fec : message.fecs()) {
            int application = Capabilities.applicationOf(fec);
            SessionMessage order = application == 0 ? null : disabled.get(application);
            // An Initialization is known to be read, since the sender has answered it.
            if (order != null
                    && obliges(order)
                    && (order.type() == MessageType.INITIALIZATION
                            || evidence.isKnown(order.ackState(), message.time()))
                    && evidence.sawLatest(ADVERTISED, message.receiver())) {
                graded(report(ADVERTISED).at(message), message.sender())
                        .about(application)
                        .field(TlvType.FEC)
                        .mark(fec, "disabled")
                        .say(
                                "%s sends %s for %s, though %s disabled %s in frame %s",
                                message.sender(),
                                what,
                                fec,
                                message.receiver(),
                                Registry.SAC_APPLICATION.name(application),
                                order.frame().number());
            }
        }
    }

    @Override
    public void onCapability(SessionMessage order) {
        if (!obliges(order)) {
            return;
        }
        SessionSide debtor = order.receiver();
        long span = settings.span(Threshold.SAC_WITHDRAW);
        for (TlvValue.Capability capability : order.message().all(TlvValue.Capability.class)) {
            for (TlvValue.SacElement element : capability.applications()) {
                int application = element.application();
                BooleanSupplier settled =
                        () -> order.sender().capabilities().disabled().get(application) != order
                                || remaining(debtor, application) == 0;
                evidence.await(NOT_WITHDRAWN, debtor, order.ackState(), span, settled, () -> {
                    if (evidence.sawLatest(NOT_WITHDRAWN, debtor)
                            && evidence.sawLatest(NOT_WITHDRAWN, order.sender())) {
                        graded(report(NOT_WITHDRAWN).at(order).against(debtor), debtor)
                                .about(application)
                                .field(TlvType.SAC_CAPABILITY)
                                .say(
                                        "%s does not withdraw %s of its bindings within %s, though %s disabled %s",
                                        debtor,
                                        remaining(debtor, application),
                                        Nanos.text(span),
                                        order.sender(),
                                        Registry.SAC_APPLICATION.name(application));
                    }
                });
            }
        }
    }

    /** A Capability message binds no peer that did not offer to take any (RFC 5561 section 7). */
    private static boolean obliges(SessionMessage order) {
        SessionSide peer = order.receiver();
        return order.type() == MessageType.INITIALIZATION
                || peer.initialization() == null
                || peer.capabilities().has(TlvType.DYNAMIC_CAPABILITY);
    }

    private static long remaining(SessionSide side, int application) {
        for (Family family : Family.values()) {
            if (application == Capabilities.applicationOf(family)) {
                return side.bindings().freshPrefixes(family);
            }
        }
        return side.session().pseudowires().stream()
                .map(pseudowire -> pseudowire.end(side))
                .filter(end ->
                        end != null && !end.isWithdrawn() && Capabilities.applicationOf(end.fec()) == application)
                .count();
    }

    private static FindingBuilder graded(FindingBuilder builder, SessionSide sender) {
        return sender.capabilities().has(TlvType.SAC_CAPABILITY) ? builder : builder.asHealth(WARNING);
    }
}
