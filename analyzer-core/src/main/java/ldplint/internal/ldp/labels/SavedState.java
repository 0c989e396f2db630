package ldplint.internal.ldp.labels;

import java.util.Map;
import java.util.Objects;
import ldplint.internal.capture.FrameRef;
import ldplint.internal.ldp.session.Session;
import ldplint.internal.ldp.session.SessionSide;
import ldplint.internal.ldp.wire.TlvValue;
import ldplint.internal.net.Family;
import ldplint.internal.net.IpAddress;
import ldplint.internal.time.Moment;
import ldplint.internal.time.Nanos;
import org.jspecify.annotations.Nullable;

/** What a side of a fault-tolerant session keeps for a reconnection, besides its bindings (RFC 3479 section 5.3). */
record SavedState(Map<IpAddress, FrameRef> addresses, Requests requests, Withdrawals withdrawals) {
    /** Whether both sides agreed on fault tolerance (RFC 3479 section 4.1). */
    static boolean isNegotiated(Session session) {
        TlvValue.FtSession one = faultTolerance(session.active());
        TlvValue.FtSession other = faultTolerance(session.passive());
        return one != null
                && other != null
                && ((one.savesState() && other.savesState()) || (one.checkpoints() && other.checkpoints()));
    }

    /** Whether the session goes on with the state of the one before (RFC 3479 section 4.4), as far as the capture shows. */
    static boolean isReconnection(Session session) {
        boolean seen = false;
        for (SessionSide side : session.sides()) {
            if (side.initialization() != null) {
                TlvValue.FtSession offer = faultTolerance(side);
                if (offer == null || !offer.reconnects()) {
                    return false;
                }
                seen = true;
            }
        }
        return seen;
    }

    /** The lower of the two proposals, where 0 stands for ever (RFC 3479 section 4.2.2). */
    static long timeout(Session session) {
        return session.sides().stream()
                .map(SavedState::faultTolerance)
                .mapToLong(offer -> offer == null || offer.reconnectTimeoutMillis() == 0
                        ? Nanos.FOREVER
                        : offer.reconnectTimeoutMillis() * Nanos.MILLISECOND)
                .min()
                .orElseThrow();
    }

    private static TlvValue.@Nullable FtSession faultTolerance(SessionSide side) {
        TlvValue.FtSession offer = side.ftSession();
        return offer == null || offer.learnFromNetwork() ? null : offer;
    }

    /** Saves a side's state, and drops the labels that it did not protect. */
    static SavedState of(SessionSide side) {
        if (!Objects.requireNonNull(side.ftSession()).protectsAllLabels()) {
            side.bindings().keepOnlyProtected();
        }
        return new SavedState(side.addresses(), side.requests(), side.withdrawals());
    }

    void handOver(SessionSide old, SessionSide successor) {
        successor.requests().inherit(requests);
        successor.withdrawals().inherit(withdrawals);
        addresses.forEach(successor.addresses()::putIfAbsent);
        successor.firstAddresses().putAll(old.firstAddresses());
        for (Family family : Family.values()) {
            Moment first = old.firstLabel(family);
            if (first != null) {
                successor.setFirstLabel(family, first);
            }
        }
    }
}
