package ldplint.internal.ldp.session;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import ldplint.internal.ldp.ModelOnly;
import ldplint.internal.ldp.Peering;
import ldplint.internal.ldp.labels.Bindings;
import ldplint.internal.ldp.pseudowire.Pseudowire;
import ldplint.internal.ldp.pseudowire.Pseudowires;
import ldplint.internal.ldp.wire.Fec;
import ldplint.internal.ldp.wire.LdpId;
import ldplint.internal.ldp.wire.TlvValue;
import ldplint.internal.net.Family;
import ldplint.internal.net.IcmpError;
import ldplint.internal.tcp.Connection;
import ldplint.internal.tcp.Stream;
import ldplint.internal.tcp.TimedSegment;
import ldplint.internal.time.Moment;
import ldplint.internal.time.Nanos;
import org.jspecify.annotations.Nullable;

/** A TCP connection to the LDP port, and the session on it, however far that got. */
public final class Session {
    /** The label advertisement discipline. */
    public enum Mode {
        UNSOLICITED("DU"),
        ON_DEMAND("DoD");

        private final String abbreviation;

        Mode(String abbreviation) {
            this.abbreviation = abbreviation;
        }

        @Override
        public String toString() {
            return abbreviation;
        }
    }

    /** This many SYNs without a handshake are a failure to connect, not a slow start. */
    public static final int SYNS_FOR_A_TIMEOUT = 3;

    private final long number;
    private final Connection connection;
    private final Moment opened;
    private final SessionSide active;
    private final SessionSide passive;
    private @Nullable Pseudowires pseudowires;
    private @Nullable Mode mode;

    @Nullable
    Peering peering;

    @Nullable
    Moment operational;

    @Nullable
    SessionEnd end;

    /** While it is taken to be superseded: by which session, and the tables that come back if it is not. */
    @Nullable
    Session successor;

    List<Bindings> parked = List.of();

    Session(long number, Connection connection, Moment opened) {
        this.number = number;
        this.connection = connection;
        this.opened = opened;
        this.active = new SessionSide(this, connection.client());
        this.passive = new SessionSide(this, connection.server());
    }

    /** Settles the mode as RFC 5036 section 3.5.3 does, if the Initializations seen so far allow. */
    void negotiate() {
        TlvValue.SessionParameters one = active.parameters();
        TlvValue.SessionParameters other = passive.parameters();
        boolean switched = active.linkParameters() != null || passive.linkParameters() != null;
        boolean anyOnDemand =
                (one != null && one.downstreamOnDemand()) || (other != null && other.downstreamOnDemand());
        boolean anyUnsolicited =
                (one != null && !one.downstreamOnDemand()) || (other != null && !other.downstreamOnDemand());
        if (switched ? anyOnDemand : anyUnsolicited) {
            mode = switched ? Mode.ON_DEMAND : Mode.UNSOLICITED;
        } else if (one != null && other != null) {
            mode = anyOnDemand ? Mode.ON_DEMAND : Mode.UNSOLICITED;
        }
    }

    @ModelOnly
    public Pseudowires pseudowireTable() {
        if (pseudowires == null) {
            pseudowires = new Pseudowires();
        }
        return pseudowires;
    }

    /** Counts from 1 in the order of the first segments. */
    public long number() {
        return number;
    }

    public Connection connection() {
        return connection;
    }

    public Family family() {
        return active.address().family();
    }

    /** Its first captured segment. */
    public Moment opened() {
        return opened;
    }

    /** The side that connected. */
    public SessionSide active() {
        return active;
    }

    public SessionSide passive() {
        return passive;
    }

    public List<SessionSide> sides() {
        return List.of(active, passive);
    }

    /** The side on which one of its two LSRs sends. */
    public SessionSide sideOf(LdpId id) {
        return id.equals(active.id()) ? active : passive;
    }

    public Peering peering() {
        return Objects.requireNonNull(peering);
    }

    public boolean isConnected() {
        return connection.isEstablished();
    }

    /** Whether its SYN was answered with a reset or an ICMP error, and the handshake never completed. */
    public boolean isRefused() {
        IcmpError error = active.icmpError();
        boolean reset = end != null && end.cause() == SessionEnd.Cause.RESET && end.by() == passive;
        return !isConnected()
                && isSeenToStart()
                && (reset || (error != null && error.kind() == IcmpError.Kind.UNREACHABLE));
    }

    /** Whether the attempts since the last completed handshake were refused, or timed out. */
    public static boolean failedToConnect(List<Session> sessions) {
        int from = sessions.size();
        while (from > 0 && !sessions.get(from - 1).isConnected()) {
            from--;
        }
        List<Session> attempts = sessions.subList(from, sessions.size());
        return attempts.stream().anyMatch(Session::isRefused) || timedOut(attempts);
    }

    /**
     * Whether these attempts show a sender that gets no answer. It keeps trying. One that stops early was probably
     * answered on another link.
     */
    public static boolean timedOut(List<Session> attempts) {
        int syns = 0;

        Stream latest = null;
        for (Session attempt : attempts) {
            Stream stream = attempt.active().stream();
            syns += stream.syns();

            latest = stream.syns() > 0 ? stream : latest;
        }
        if (latest == null || syns < SYNS_FOR_A_TIMEOUT) {
            return false;
        }
        List<Moment> moments = latest.synMoments();
        return syns > moments.size()
                || !latest.stoppedRetrying(
                        moments, moments.get(moments.size() - 1).time());
    }

    /** Whether the two were seen on a common link. If not, like ids and addresses may belong to two VRFs. */
    public boolean sharesLinkWith(Session other) {
        return connection.links().stream().anyMatch(other.connection::wasSeenOn);
    }

    /** Whether the capture has its start: a SYN or an Initialization. */
    public boolean isSeenToStart() {
        return active.stream().syn() != null
                || passive.stream().syn() != null
                || active.initialization() != null
                || passive.initialization() != null;
    }

    /** Where it stands now, as far as the capture shows. */
    public SessionState state() {
        return end != null ? SessionState.NON_EXISTENT : furthestState();
    }

    public SessionState furthestState() {
        if (operational != null) {
            return SessionState.OPERATIONAL;
        }
        if (passive.initialization() != null) {
            return SessionState.OPENREC;
        }
        if (active.initialization() != null) {
            return SessionState.OPENSENT;
        }
        return isConnected() ? SessionState.INITIALIZED : SessionState.NON_EXISTENT;
    }

    public boolean isOperational() {
        return operational != null && end == null;
    }

    /** When it became operational or, for one that was already, when the capture first showed that. */
    public @Nullable Moment operational() {
        return operational;
    }

    public @Nullable SessionEnd end() {
        return end;
    }

    /** The negotiated mode, or null if the capture lacks an Initialization that decides it. */
    public @Nullable Mode mode() {
        return mode;
    }

    /** The negotiated KeepAlive time, or -1 without both Initializations. */
    public long keepAliveTime() {
        return active.parameters() == null || passive.parameters() == null ? -1 : keepAliveBound();
    }

    /** A time that the negotiated KeepAlive time does not exceed: the lower known proposal, or else forever. */
    public long keepAliveBound() {
        return Math.min(keepAliveOf(active), keepAliveOf(passive));
    }

    private static long keepAliveOf(SessionSide side) {
        TlvValue.SessionParameters proposed = side.parameters();
        return proposed != null && proposed.keepAliveTime() > 0
                ? Nanos.seconds(proposed.keepAliveTime())
                : Nanos.FOREVER;
    }

    /** A length that the negotiated maximum does not exceed: the lower known proposal, or else the field's range. */
    public int maxPduLength() {
        TlvValue.SessionParameters one = active.parameters();
        TlvValue.SessionParameters other = passive.parameters();
        return Math.min(
                one == null ? 0xffff : one.effectiveMaxPduLength(),
                other == null ? 0xffff : other.effectiveMaxPduLength());
    }

    /** The time of its latest segment. */
    public long latestSegment() {
        TimedSegment one = active.stream().latest();
        TimedSegment other = passive.stream().latest();
        return Math.max(one == null ? opened.time() : one.time(), other == null ? opened.time() : other.time());
    }

    /** How long it can live without a PDU: the KeepAlive time, or the usual 180 s if that is unknown. */
    public long longestSilence() {
        long bound = keepAliveBound();
        return (bound == Nanos.FOREVER ? Nanos.seconds(180) : bound) + Nanos.TOLERANCE;
    }

    /** Whether nothing was seen of it for longer than that, for whatever reason. */
    public boolean isSilent(long now) {
        return now - latestSegment() > longestSilence();
    }

    /** Whether the capture watched its links for longer than that, and saw nothing of it. */
    public boolean isOutOfSight(long now) {
        return isSilent(now) && connection.watchedSince(latestSegment()) > longestSilence();
    }

    public SessionAuthentication authentication() {
        return SessionAuthentication.of(active.signature(), passive.signature());
    }

    /** The pseudowire that one of its sides names with this element, if either has signalled it. */
    public @Nullable Pseudowire pseudowire(SessionSide side, Fec.Pseudowire fec) {
        return pseudowires == null ? null : pseudowires.find(side, fec);
    }

    /** They outlast the session, for what they explain. */
    public Collection<Pseudowire> pseudowires() {
        return pseudowires == null ? List.of() : pseudowires.all();
    }
}
