package ldplint.internal.ldp.session;

import ldplint.internal.ldp.ModelListener;
import ldplint.internal.ldp.wire.TlvValue;
import ldplint.internal.tcp.Gap;
import ldplint.internal.tcp.TimedSegment;
import ldplint.internal.time.Moment;

/** What listeners can hear of connections and sessions. */
public final class SessionEvents {
    private SessionEvents() {}

    /** A message, usable or not, while its session is not yet operational or its sender has sent no Address message. */
    public interface OnEarlyMessage extends ModelListener {
        void onEarlyMessage(SessionMessage message);
    }

    public interface OnInitialization extends ModelListener {
        void onInitialization(SessionMessage initialization);
    }

    public interface OnNotification extends ModelListener {
        void onNotification(SessionMessage notification, TlvValue.Status status);
    }

    public interface OnCapability extends ModelListener {
        void onCapability(SessionMessage capability);
    }

    /** The first segment of a connection is seen, which need not be its SYN. */
    public interface OnConnection extends ModelListener {
        void onConnection(Session session);
    }

    /** Called after the segment's messages. */
    public interface OnSegment extends ModelListener {
        void onSegment(SessionSide side, TimedSegment timed);
    }

    /** A segment is seen again at another place, such as one hop later. */
    public interface OnSegmentCopy extends ModelListener {
        void onSegmentCopy(SessionSide side, TimedSegment timed);
    }

    public interface OnGap extends ModelListener {
        void onGap(SessionSide side, Gap gap);
    }

    public interface OnOperational extends ModelListener {
        void onOperational(Session session, Moment moment);
    }

    /** Called while the session's tables still stand. They are then emptied, or kept as stale. */
    public interface OnSessionEnd extends ModelListener {
        void onSessionEnd(Session session, SessionEnd end);
    }

    /** A session that was taken to be superseded carries a message after all. */
    public interface OnSessionRevived extends ModelListener {
        void onSessionRevived(Session session, Session successor, SessionMessage message);
    }

    /** The session leaves the model to make room. Listeners drop what they keep about it. */
    public interface OnSessionForgotten extends ModelListener {
        void onSessionForgotten(Session session);
    }
}
