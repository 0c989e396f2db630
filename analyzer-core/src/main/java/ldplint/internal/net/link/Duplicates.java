package ldplint.internal.net.link;

import java.util.ArrayList;
import java.util.List;
import ldplint.internal.capture.Frame;
import org.jspecify.annotations.Nullable;

/** Recognises the copies of a packet that a mirror port makes, and those that other vantage points saw. */
public final class Duplicates {
    public static final long MIRROR_WINDOW = 1_000_000;

    /** How far the clocks of two vantage points may still differ after their correction. */
    private static final long MERGE_WINDOW = 1_500_000_000;

    private static final int PACKET_LIMIT = 65_536;
    private static final int BYTE_LIMIT = 16 << 20;
    private static final int ALIKE_LIMIT = 64;

    /** A packet that was handed on, and its copy at each other vantage point. */
    private static final class Packet {
        final SeenPacket first;
        final long time;
        List<SeenPacket> copies = List.of();
        long weight;

        Packet(SeenPacket first) {
            this.first = first;
            this.time = first.time();
            this.weight = first.weight();
        }

        boolean isMirroredBy(SeenPacket copy) {
            boolean mirrored = first.isMirroredBy(copy);
            for (SeenPacket earlier : copies) {
                mirrored |= earlier.isMirroredBy(copy);
            }
            return mirrored;
        }

        boolean wasSeenAt(int vantage) {
            boolean seen = first.vantage == vantage;
            for (SeenPacket earlier : copies) {
                seen |= earlier.vantage == vantage;
            }
            return seen;
        }

        void add(SeenPacket copy) {
            copies = copies.isEmpty() ? new ArrayList<>(1) : copies;
            copies.add(copy);
            weight += copy.weight();
        }
    }

    private RecentValues<Packet> recent = new RecentValues<>();
    private long held;

    /** The first appearance of the packet that this is a copy of, or null for a new packet. */
    @Nullable
    public SeenPacket originalOf(SeenPacket seenPacket, boolean severalVantages, Frame frame) {
        forget(seenPacket.time(), severalVantages ? MERGE_WINDOW : MIRROR_WINDOW);
        SeenPacket original = recent.get(seenPacket.fingerprint) == null ? null : match(seenPacket, frame);
        if (original == null) {
            recent.add(seenPacket.fingerprint, new Packet(seenPacket));
            held += seenPacket.weight();
        }
        return original;
    }

    /** Each packet takes one copy from each vantage point, the oldest first, so that true repeats still count. */
    private @Nullable SeenPacket match(SeenPacket copy, Frame frame) {
        Packet match = null;
        for (Packet packet : recent.all(copy.fingerprint, ALIKE_LIMIT)) {
            if (!packet.first.covers(copy)) {
                continue;
            }
            if (packet.isMirroredBy(copy)) {
                return packet.first;
            }
            if (!packet.wasSeenAt(copy.vantage)
                    && !frame.followsEndOf(packet.first.envelope.frame().file())
                    && isBetter(packet, match, copy)) {
                match = packet;
            }
        }
        if (match == null) {
            return null;
        }
        match.add(copy);
        held += copy.weight();
        return match.first;
    }

    private static boolean isBetter(Packet candidate, @Nullable Packet best, SeenPacket copy) {
        if (Math.abs(candidate.first.time() - copy.time()) > MERGE_WINDOW
                || (copy.isLinkScoped() && !candidate.first.mayShareLinkWith(copy))) {
            return false;
        }
        return best == null || (candidate.first.sharesLinkWith(copy) && !best.first.sharesLinkWith(copy));
    }

    public void clear() {
        recent = new RecentValues<>();
        held = 0;
    }

    private void forget(long now, long window) {
        while (recent.size() > 0) {
            Packet oldest = recent.oldest();
            if (Math.abs(now - oldest.time) <= window && recent.size() < PACKET_LIMIT && held < BYTE_LIMIT) {
                return;
            }
            recent.removeOldest();
            held -= oldest.weight;
        }
    }
}
