package ldplint.internal.ldp.session;

import java.util.List;
import java.util.Objects;
import ldplint.internal.ldp.CaptureEvents.OnPdu;
import ldplint.internal.ldp.Listeners;
import ldplint.internal.ldp.MessageEvents;
import ldplint.internal.ldp.Network;
import ldplint.internal.ldp.ReceivedPdu;
import ldplint.internal.ldp.Usability;
import ldplint.internal.ldp.decode.PduDecoder;
import ldplint.internal.ldp.labels.Bindings;
import ldplint.internal.ldp.labels.Databases;
import ldplint.internal.ldp.labels.GracefulRestart;
import ldplint.internal.ldp.session.SessionEvents.OnEarlyMessage;
import ldplint.internal.ldp.session.SessionEvents.OnInitialization;
import ldplint.internal.ldp.session.SessionEvents.OnNotification;
import ldplint.internal.ldp.session.SessionEvents.OnOperational;
import ldplint.internal.ldp.session.SessionEvents.OnSegment;
import ldplint.internal.ldp.session.SessionEvents.OnSessionEnd;
import ldplint.internal.ldp.session.SessionEvents.OnSessionRevived;
import ldplint.internal.ldp.wire.Message;
import ldplint.internal.ldp.wire.MessageType;
import ldplint.internal.ldp.wire.Pdu;
import ldplint.internal.ldp.wire.StatusCode;
import ldplint.internal.ldp.wire.TlvValue;
import ldplint.internal.tcp.AckState;
import ldplint.internal.tcp.TimedSegment;
import ldplint.internal.time.Moment;

/** Takes a session through the states of RFC 5036 section 2.5.4, message by message. */
final class SessionMachine {
    private static final int FEW_MESSAGES = 8;

    private final Network network;
    private final Listeners listeners;
    private final Databases databases;
    private final GracefulRestart restarts;
    private final MessageEvents events;
    private final Listeners.Audience<OnPdu> onPdu;
    private final Listeners.Audience<OnSegment> onSegment;

    SessionMachine(Network network) {
        this.network = network;
        this.listeners = network.listeners();
        this.databases = new Databases(network.spec(), listeners);
        this.restarts = new GracefulRestart(network);
        this.events = new MessageEvents(listeners);
        this.onPdu = listeners.of(OnPdu.class);
        this.onSegment = listeners.of(OnSegment.class);
    }

    void announce(SessionSide side, TimedSegment timed) {
        for (OnSegment listener : onSegment.members()) {
            try {
                listener.onSegment(side, timed);
            } catch (RuntimeException fault) {
                listeners.failed(listener, fault);
            }
        }
    }

    void accept(SessionSide side, ReceivedPdu received, AckState ackState) {
        Pdu pdu = received.pdu();
        if (!side.hasOwnId() && !pdu.messages().isEmpty()) {
            side.identify(pdu.ldpId(), true);
            network.directory().learn(side.address(), network.lsr(pdu.ldpId()));
            network.sessionTable().identify(side.session());
        }
        onPdu.emit(listener -> listener.onPdu(received));
        side.latestPdu = received.moment();
        side.latestAckState = ackState;
        side.coverage().pdu();
        List<Message> messages = pdu.messages();
        for (int i = 0; i < messages.size(); i++) {
            Message message = messages.get(i);
            accept(new SessionMessage(received, message, Usability.of(pdu, message), side, ackState));
        }
        if (pdu.defect() != null) {
            side.coverage().unreadable();
        }
        // A rule that keeps one message keeps its PDU too.
        if (messages.size() > FEW_MESSAGES) {
            pdu.forgetMessages(kept ->
                    PduDecoder.again(kept.bytes(), kept.pieces(), kept.defect()).messages());
        }
    }

    private void accept(SessionMessage message) {
        SessionSide side = message.sender();
        MessageType type = message.type();
        network.counts().add(type);
        side.counts().add(type);
        if (side.session().successor != null && type != MessageType.NOTIFICATION) {
            revive(message);
        }
        events.announce(message);
        if (side.session().operational == null || side.counts().of(MessageType.ADDRESS) == 0) {
            listeners.emit(OnEarlyMessage.class, listener -> listener.onEarlyMessage(message));
        }
        if (message.usability() != Usability.USABLE) {
            if (type != MessageType.OTHER) {
                side.coverage().unreadable();
            }
            return;
        }
        if (type == MessageType.INITIALIZATION) {
            initialize(message);
        } else if (type == MessageType.NOTIFICATION) {
            notify(message, Objects.requireNonNull(message.message().status()));
        } else {
            advance(message);
            databases.accept(message);
        }
    }

    private void initialize(SessionMessage message) {
        listeners.emit(OnInitialization.class, listener -> listener.onInitialization(message));
        if (message.sender().initialization() == null) {
            message.sender().initialize(message);
            message.sender().capabilities().accept(message);
            message.session().negotiate();
            network.sessionTable().identify(message.session());
        }
    }

    private void notify(SessionMessage message, TlvValue.Status status) {
        // Only a running session is shut down or timed out, or told of anything but its Initialization.
        boolean ofRunningSession = !status.fatal()
                || status.code().equals(StatusCode.SHUTDOWN)
                || status.code().equals(StatusCode.HOLD_TIMER_EXPIRED);
        if (ofRunningSession && !message.session().isSeenToStart()) {
            advance(message);
        }
        listeners.emit(OnNotification.class, listener -> listener.onNotification(message, status));
        if (status.fatal()) {
            end(new SessionEnd(SessionEnd.Cause.NOTIFICATION, message.sender(), message.moment(), message));
        } else {
            databases.advise(message, status);
        }
    }

    /** A session is operational once each side has sent a KeepAlive, or has done what it does only after that. */
    private void advance(SessionMessage message) {
        Session session = message.session();
        if (session.operational != null || session.end != null) {
            return;
        }
        SessionSide side = message.sender();
        SessionSide peer = message.receiver();
        boolean keepAlive = message.type() == MessageType.KEEPALIVE;
        boolean secondStep = side.pastInitialization
                || (!side.coverage().isWhole() && !side.coverage().isWholeFromSyn());
        if (keepAlive && side.firstKeepAlive == null) {
            side.firstKeepAlive = message.moment();
        }
        side.pastInitialization |= keepAlive || secondStep;
        boolean peerInSight = peer.coverage().isWhole() || peer.coverage().isWholeFromSyn();
        if (side.pastInitialization && (peer.pastInitialization || (!peerInSight && (secondStep || side.isActive())))) {
            becomeOperational(session, message.moment());
        }
    }

    private void becomeOperational(Session session, Moment moment) {
        session.operational = moment;
        network.sessionTable().introduce(session);
        if (session.isSeenToStart()) {
            for (Session older : List.copyOf(session.peering().operational())) {
                if (!mayBeInAnotherVrf(older, session)) {
                    supersede(older, session, moment);
                }
            }
        }
        session.peering().operational().add(session);
        restarts.resume(session);
        listeners.emit(OnOperational.class, listener -> listener.onOperational(session, moment));
    }

    /** The same ids and addresses, at the same time on links of their own, may be other routing instances. */
    private boolean mayBeInAnotherVrf(Session older, Session newer) {
        return older.active().address().equals(newer.active().address())
                && !older.sharesLinkWith(newer)
                && !older.isSilent(network.clock().now());
    }

    /** Ends a session that has fallen silent while a later one between the same LSRs came up. */
    void retireIfReplaced(Session session) {
        if (session.isOperational() && session.isSilent(network.clock().now())) {
            Session later = session.peering().sessions().higher(session);
            Moment since = later == null ? null : later.operational();
            if (later != null && since != null) {
                supersede(session, later, since);
            }
        }
    }

    private void supersede(Session older, Session newer, Moment moment) {
        older.parked = List.of(older.active().bindings(), older.passive().bindings());
        end(new SessionEnd(SessionEnd.Cause.SUPERSEDED, older.active(), moment, null));
        older.successor = newer;
    }

    private void revive(SessionMessage message) {
        Session session = message.session();
        Session successor = Objects.requireNonNull(session.successor);
        for (int i = 0; i < 2; i++) {
            // Graceful restart has handed the others to the successor.
            if (session.parked.get(i) != successor.active().bindings()
                    && session.parked.get(i) != successor.passive().bindings()) {
                session.sides().get(i).swap(session.parked.get(i));
            }
        }
        session.successor = null;
        session.parked = List.of();
        session.end = null;
        session.peering().operational().add(session);
        listeners.emit(OnSessionRevived.class, listener -> listener.onSessionRevived(session, successor, message));
    }

    void end(SessionEnd end) {
        Session session = end.by().session();
        if (session.end != null) {
            session.successor = null;
            session.parked = List.of();
            return;
        }
        session.end = end;
        session.peering().operational().remove(session);
        listeners.emit(OnSessionEnd.class, listener -> listener.onSessionEnd(session, end));
        for (SessionSide side : session.sides()) {
            boolean kept = restarts.begin(side, end);
            side.clear();
            if (!kept && side.bindings().size() > 0) {
                side.swap(new Bindings());
            }
        }
    }
}
