package ldplint.internal.checks.session;

import static ldplint.internal.rule.Citation.rfc;
import static ldplint.internal.rule.Citation.rfc5036;
import static ldplint.internal.rule.Severity.ERROR;
import static ldplint.internal.rule.Severity.NOTE;

import java.util.List;
import java.util.Objects;
import ldplint.internal.ldp.CaptureEvents.OnEnd;
import ldplint.internal.ldp.Usability;
import ldplint.internal.ldp.discovery.HelloSource;
import ldplint.internal.ldp.session.SessionEnd;
import ldplint.internal.ldp.session.SessionEvents.OnEarlyMessage;
import ldplint.internal.ldp.session.SessionEvents.OnInitialization;
import ldplint.internal.ldp.session.SessionMessage;
import ldplint.internal.ldp.session.SessionSide;
import ldplint.internal.ldp.wire.MessageType;
import ldplint.internal.ldp.wire.StatusCode;
import ldplint.internal.ldp.wire.TlvType;
import ldplint.internal.ldp.wire.TlvValue;
import ldplint.internal.rule.Check;
import ldplint.internal.rule.Engine;
import ldplint.internal.rule.Group;
import ldplint.internal.rule.Need;
import ldplint.internal.rule.Rule;

/** The order and the content of Initialization messages. */
public final class Initialization extends Check implements OnEarlyMessage, OnInitialization, OnEnd {
    static final Rule ORDER = Group.SESSION
            .violation("init-order", ERROR)
            .cites(rfc5036("2.5.3"), rfc5036("2.5.4"))
            .needs(Need.START)
            .checks(
                    "The first messages of a session are in the wrong order. The passive side sends its Initialization first, or a side sends a KeepAlive before its Initialization. Before its first KeepAlive, a side may send only Initialization and Notification.")
            .effect("A conforming peer sends Shutdown and closes the connection.")
            .answeredBy(StatusCode.SHUTDOWN)
            .advice("Report it to the sender's vendor with the frames from the SYN on.");
    static final Rule RECEIVER = Group.SESSION
            .violation("init-receiver-mismatch", ERROR)
            .cites(rfc5036("3.5.3"))
            .needs(Need.START)
            .checks("The Receiver LDP Identifier in an Initialization is not the peer's.")
            .effect("The peer finds no adjacency for it, and rejects the session with No Hello.")
            .answeredBy(StatusCode.REJECTED_NO_HELLO, StatusCode.BAD_LDP_IDENTIFIER)
            .advice(
                    "Check whether the peer's LSR id has just changed, and whether two routers share its transport address. Otherwise report it to the sender's vendor.");
    static final Rule PARAMETER = Group.SESSION
            .violation("init-parameter-invalid", ERROR)
            .cites(rfc5036("3.5.3"))
            .needs(Need.START)
            .checks(
                    "An Initialization has KeepAlive time 0, a version other than 1, or a path vector limit without loop detection.")
            .effect("The peer may reject the session.")
            .answeredBy(
                    StatusCode.REJECTED_BAD_KEEPALIVE_TIME,
                    StatusCode.BAD_PROTOCOL_VERSION,
                    StatusCode.MALFORMED_TLV_VALUE)
            .advice("Check the sender's session settings. If they are right, report it to its vendor.");
    static final Rule MODE = Group.SESSION
            .health("advertisement-mode-mismatch", NOTE)
            .cites(rfc5036("3.5.3"), rfc(7032, "4.2"))
            .needs(Need.START)
            .checks("One side proposes downstream on demand, and the other downstream unsolicited.")
            .effect(
                    "The session is unsolicited, unless it is for an ATM or Frame Relay link. An access node then gets every label, or rejects the session.")
            .advice(
                    "If downstream on demand is meant, set it on both sides (`session downstream-on-demand with ACL` on IOS XR).");
    static final Rule LOOP_DETECTION = Group.SESSION
            .health("loop-detection-mismatch", NOTE)
            .cites(rfc5036("3.5.3"))
            .needs(Need.START)
            .checks("The two sides differ in loop detection, or in their path vector limits.")
            .effect("The session works, but loops are detected only if every LSR uses the same settings.")
            .advice("Use the same setting and limit throughout the network.");

    public Initialization(Engine engine) {
        super(engine, ORDER, RECEIVER, PARAMETER, MODE, LOOP_DETECTION);
    }

    @Override
    public void onEarlyMessage(SessionMessage message) {
        if (message.session().operational() != null || message.session().end() != null) {
            return;
        }
        SessionSide side = message.sender();
        boolean allowed = message.type() == MessageType.INITIALIZATION
                || message.type() == MessageType.KEEPALIVE
                || message.type() == MessageType.NOTIFICATION;
        boolean seenFromStart =
                side.coverage().isWholeFromSyn() || side.coverage().isWhole();
        if (message.type() == MessageType.KEEPALIVE
                && side.coverage().isWholeFromSyn()
                && side.initialization() == null
                && side.firstKeepAlive() == null) {
            report(ORDER)
                    .at(message)
                    .about("no Initialization")
                    .mark("KeepAlive", "too early")
                    .say("%s sends a KeepAlive before any Initialization", side);
        }
        if (!allowed && seenFromStart && side.firstKeepAlive() == null && message.usability() != Usability.MALFORMED) {
            report(ORDER)
                    .at(message)
                    .about("early message")
                    .mark(message.message().name(), "too early")
                    .say(
                            "%s sends its %s message before its first KeepAlive",
                            side, message.message().name());
        }
    }

    @Override
    public void onInitialization(SessionMessage message) {
        SessionSide side = message.sender();
        SessionSide peer = message.receiver();
        if (!side.isActive()
                && !peer.hasSpoken()
                && peer.coverage().isWholeFromSyn()
                && peer.coverage().isUpToDate()) {
            report(ORDER)
                    .at(message)
                    .about("passive first")
                    .say("%s, the passive side, sends its Initialization before %s does", side, peer);
        }
        TlvValue.SessionParameters own =
                Objects.requireNonNull(message.message().first(TlvValue.SessionParameters.class));
        invalidIf(own.keepAliveTime() == 0, message, "KeepAlive time 0");
        invalidIf(own.version() != 1, message, "protocol version " + own.version());
        invalidIf(
                own.pathVectorLimit() != 0 && !own.loopDetection(),
                message,
                "a path vector limit without loop detection");
        TlvValue.SessionParameters theirs = peer.parameters();
        if (theirs == null) {
            return;
        }
        if (own.downstreamOnDemand() != theirs.downstreamOnDemand()) {
            SessionSide demanding = own.downstreamOnDemand() ? side : peer;
            boolean switched = peer.linkParameters() != null
                    || message.message().first(TlvValue.LinkSessionParameters.class) != null;
            report(MODE)
                    .at(message)
                    .between(side.session())
                    .field(TlvType.SESSION_PARAMETERS)
                    .say(
                            "%s proposes downstream on demand and %s does not, so the session is %s",
                            demanding,
                            demanding.peer(),
                            switched ? "on demand, as its ATM or Frame Relay link requires" : "unsolicited");
        }
        if (own.loopDetection() != theirs.loopDetection()
                || (own.loopDetection() && own.pathVectorLimit() != theirs.pathVectorLimit())) {
            report(LOOP_DETECTION)
                    .at(message)
                    .between(side.session())
                    .field(TlvType.SESSION_PARAMETERS)
                    .say(
                            "%s has loop detection %s, and %s has it %s",
                            peer, loopDetection(theirs), side, loopDetection(own));
        }
    }

    private void invalidIf(boolean invalid, SessionMessage message, String what) {
        if (invalid) {
            report(PARAMETER)
                    .at(message)
                    .field(TlvType.SESSION_PARAMETERS)
                    .about(what)
                    .say("%s proposes %s", message.sender(), what);
        }
    }

    private static String loopDetection(TlvValue.SessionParameters parameters) {
        return parameters.loopDetection() ? "on with a limit of " + parameters.pathVectorLimit() : "off";
    }

    @Override
    public void onEnd() {
        network.sessions().forEach(session -> session.sides().forEach(this::checkReceiver));
    }

    private void checkReceiver(SessionSide side) {
        SessionMessage message = side.initialization();
        TlvValue.SessionParameters parameters = side.parameters();
        SessionSide peer = side.peer();
        if (message == null || parameters == null || parameters.receiver().equals(peer.id())) {
            return;
        }
        // The active side has only Hellos to go by, so it is right if any Hello named that id for the address.
        List<HelloSource> claimants = network.directory().claimants(peer.address());
        boolean toldSo = side.isActive()
                && claimants.stream().anyMatch(helloSource -> helloSource.id().equals(parameters.receiver()));
        // An LSR that finds no adjacency cannot know which label space is meant (RFC 5036 section 2.5.3).
        SessionEnd end = side.session().end();
        boolean anyLabelSpace = end != null
                && end.by() == peer
                && StatusCode.REJECTED_NO_HELLO.equals(end.status())
                && peer.identity().address().equals(parameters.receiver().address());
        boolean peerKnown = (peer.hasOwnId() && !anyLabelSpace)
                || claimants.stream()
                        .anyMatch(helloSource -> helloSource.first().time() <= message.time());
        if (peerKnown && !toldSo) {
            report(RECEIVER)
                    .at(message)
                    .field(TlvType.SESSION_PARAMETERS)
                    .mark(parameters.receiver(), "not " + peer)
                    .say(
                            "%s addresses its Initialization to %s, but the peer is %s",
                            side, parameters.receiver(), peer);
        }
    }
}
