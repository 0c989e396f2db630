package ldplint.internal.ldp.labels;

import ldplint.internal.ldp.session.SessionMessage;
import ldplint.internal.ldp.wire.Fec;
import ldplint.internal.ldp.wire.TlvType;
import ldplint.internal.ldp.wire.TlvValue;
import ldplint.internal.tcp.AckState;
import ldplint.internal.time.Moment;
import org.jspecify.annotations.Nullable;

/** A Label Request for one FEC. */
public final class Request {
    private final Fec fec;
    private final int id;
    private final Moment moment;
    private final AckState ackState;
    private final boolean queued;
    private final boolean relayed;
    private final int peerMark;
    private boolean aborted;
    private boolean answered;
    private boolean inDoubt;

    /** The request for the same FEC that was still open when this one was sent. */
    @Nullable
    Request earlier;

    Request(Fec fec, SessionMessage message) {
        TlvValue.HopCount hops = message.message().first(TlvValue.HopCount.class);
        TlvValue.PathVector path = message.message().first(TlvValue.PathVector.class);
        this.fec = fec;
        this.id = message.message().id();
        this.moment = message.moment();
        this.ackState = message.ackState();
        this.queued = message.message().has(TlvType.QUEUE_REQUEST);
        this.relayed = (hops != null && hops.count() != 1)
                || (path != null && path.lsrIds().size() > 1);
        this.peerMark = message.receiver().coverage().mark();
    }

    public Fec fec() {
        return fec;
    }

    /** Its message id. */
    public int id() {
        return id;
    }

    public Moment moment() {
        return moment;
    }

    public AckState ackState() {
        return ackState;
    }

    /** It asks to wait until there is a route (RFC 7032 section 5). */
    public boolean isQueued() {
        return queued;
    }

    /** Whether its hop count or path vector shows that it passes on the request of an upstream LSR. */
    public boolean isRelayed() {
        return relayed;
    }

    /** The {@link Coverage#mark()} of the direction that owes the answer, when the request was sent. */
    public int peerMark() {
        return peerMark;
    }

    public boolean isAborted() {
        return aborted;
    }

    /** Whether an answer came that is certainly its own. */
    public boolean isAnswered() {
        return answered;
    }

    /** Whether nothing came that could be its answer. */
    public boolean isPending() {
        return !answered && !inDoubt;
    }

    /** The latest request for the same FEC that was sent before this one, if that is still pending. */
    public @Nullable Request repeats() {
        return earlier != null && earlier.isPending() ? earlier : null;
    }

    void setAborted(boolean value) {
        aborted = value;
    }

    void answer() {
        answered = true;
    }

    void doubt() {
        inDoubt = true;
    }
}
