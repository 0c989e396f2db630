package ldplint.internal.net.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import ldplint.internal.time.Nanos;
import org.jspecify.annotations.Nullable;

/**
 * Recognises copies that come too late for {@link Duplicates}: those of a slow mirror, of a later hop, or of a link's
 * other end, whose clock may be hours off. Such a copy looks like a true repeat. So the lag is learnt from packets that
 * their sender cannot have repeated, and from then on each packet takes one copy at that lag.
 */
public final class LateCopies {
    /** No retransmission timer is this short. It is also how much a lag may vary. */
    private static final long SLACK = 100 * Nanos.MILLISECOND;

    /** The first packets are kept for good, since the lag may be longer than the recent ones reach back. */
    private static final int FIRST_KEPT = 4096;

    private static final int RECENT_KEPT = 65_536;
    private static final int LAGS_KEPT = 4;
    private static final int COPIES_FOR_AN_OFFSET = 2;
    private static final int ALIKE_KEPT = 32;

    /** A sender that has sent this many different datagrams since does not go back to an old one. */
    private static final int NEW_DATAGRAMS = 3;

    /** What one sender has sent so far. */
    private static final class Flow {
        boolean acknowledges;
        int acknowledgement;
        long newPackets;
    }

    /** The appearances of one digest that have no copy yet. */
    private static final class Original {
        final long newPacketsBefore;
        final int link;
        final int ttl;
        private final long firstTime;

        /** Null until the digest comes again, which few do. */
        private long @Nullable [] times;

        Original(long newPacketsBefore, SeenPacket packet) {
            this.newPacketsBefore = newPacketsBefore;
            this.link = packet.envelope.link().index();
            this.ttl = packet.envelope.ttl();
            this.firstTime = packet.time();
        }

        /** Oldest first. */
        long[] times() {
            if (times == null) {
                times = new long[] {firstTime};
            }
            return times;
        }

        void add(long time) {
            long[] before = times();
            int dropped = before.length == ALIKE_KEPT ? 1 : 0;
            times = Arrays.copyOfRange(before, dropped, before.length + 1);
            times[times.length - 1] = time;
        }

        void remove(int index) {
            long[] before = times();
            System.arraycopy(before, index + 1, before, index, before.length - index - 1);
            times = Arrays.copyOf(before, before.length - 1);
        }
    }

    private RecentValues<Original> first = new RecentValues<>();
    private RecentValues<Original> recent = new RecentValues<>();
    private RecentValues<Flow> flows = new RecentValues<>();
    private final List<Long> lags = new ArrayList<>(LAGS_KEPT);
    private long latestTime;
    private int lateCopies;
    private long offset = -1;

    /** By how much the copies' clock is ahead, once copies have come over a second after their packets; else -1. */
    public long offset() {
        return offset;
    }

    public boolean isCopy(SeenPacket packet) {
        if (packet.isCorrupt()) {
            return false;
        }
        latestTime = Math.max(latestTime, packet.time());
        Flow flow = flowOf(packet.flow);
        Original original = first.get(packet.digest);
        original = original != null ? original : recent.get(packet.digest);
        if (original == null) {
            keep(first.size() < FIRST_KEPT ? first : recent, packet.digest, new Original(++flow.newPackets, packet));
            follow(flow, packet);
            return false;
        }
        if (takesCopy(original, packet, flow)) {
            return true;
        }
        original.add(packet.time());
        return false;
    }

    private Flow flowOf(long key) {
        Flow flow = flows.get(key);
        if (flow == null) {
            flow = new Flow();
            keep(flows, key, flow);
        }
        return flow;
    }

    private static <T> void keep(RecentValues<T> values, long key, T value) {
        if (values.size() == RECENT_KEPT) {
            values.removeOldest();
        }
        values.add(key, value);
    }

    private static void follow(Flow flow, SeenPacket packet) {
        if (packet.acknowledges() && (!flow.acknowledges || packet.acknowledgement() - flow.acknowledgement > 0)) {
            flow.acknowledges = true;
            flow.acknowledgement = packet.acknowledgement();
        }
    }

    private boolean takesCopy(Original original, SeenPacket packet, Flow flow) {
        long[] times = original.times();
        for (int i = 0; i < times.length; i++) {
            long time = times[i];
            long lag = packet.time() - time;
            boolean late = latestTime - time > Nanos.SECOND;
            // Two links may carry the same multicast packet at about the same time.
            if (!late && packet.isLinkScoped() && packet.envelope.link().index() != original.link) {
                continue;
            }
            // A timer and a repeated SYN may each bring a SYN-ACK at the same moment.
            boolean sure = (lag == 0 && late)
                    || (packet.isSegment()
                            && Math.abs(lag) <= SLACK
                            && (!packet.isSyn() || packet.envelope.ttl() != original.ttl))
                    || (lag >= 0 && cannotBeRepeat(packet, original, flow));
            if (sure || isKnown(lag)) {
                original.remove(i);
                learn(lag, late);
                return true;
            }
        }
        return false;
    }

    private static boolean cannotBeRepeat(SeenPacket packet, Original original, Flow flow) {
        if (packet.isSegment()) {
            // A sender's acknowledgement number never goes back.
            return packet.acknowledges() && flow.acknowledges && flow.acknowledgement - packet.acknowledgement() > 0;
        }
        return flow.newPackets - original.newPacketsBefore >= NEW_DATAGRAMS;
    }

    private boolean isKnown(long lag) {
        for (long known : lags) {
            if (known > SLACK && Math.abs(lag - known) <= SLACK) {
                return true;
            }
        }
        return false;
    }

    /** The latest lag replaces one that is close to it, so that the lags follow a clock that drifts. */
    private void learn(long lag, boolean late) {
        lags.removeIf(known -> Math.abs(lag - known) <= SLACK);
        if (lags.size() == LAGS_KEPT) {
            lags.remove(0);
        }
        lags.add(lag);
        if (late && ++lateCopies >= COPIES_FOR_AN_OFFSET) {
            offset = Math.max(0, lag);
        }
    }

    public void clear() {
        first = new RecentValues<>();
        recent = new RecentValues<>();
        flows = new RecentValues<>();
    }
}
