package ldplint.internal.net;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Iterator;
import ldplint.internal.time.Nanos;

/**
 * What the capture saw of one link: its span of time, its pauses, and any sign that it lost or filtered packets. The
 * evidence rules ask here before they trust a silence. All times are the capture clock's.
 */
public final class VantagePoint {
    private static final int PAUSES_KEPT = 1024;

    private record Pause(long from, long to) {}

    private final ArrayDeque<Pause> pauses = new ArrayDeque<>(0);
    private final BitSet files = new BitSet();
    private int latestFile = -1;
    private long firstFrameAt = Long.MAX_VALUE;
    private long latestFrameAt;
    private long pulse = Nanos.FOREVER;
    private long longestGap = longestGap(pulse);
    private long pulseUntil;
    private long frames;
    private long datagrams;
    private boolean lossy;

    /** No expected sender has been heard since the latest pause. */
    private boolean unconfirmed;

    VantagePoint() {}

    public void sawFrame(long time, int file) {
        if (unconfirmed || time - latestFrameAt > longestGap) {
            followPauses(time);
        }
        if (file != latestFile) {
            latestFile = file;
            files.set(file);
            firstFrameAt = Math.min(firstFrameAt, time);
        }
        latestFrameAt = time;
        frames++;
    }

    private void followPauses(long time) {
        if (unconfirmed && time - pauses.getLast().to > longestGap) {
            // The senders did not come back with the other traffic, so it was they that had stopped.
            pauses.removeLast();
            unconfirmed = false;
            pulseUntil = 0;
        }
        if (time - latestFrameAt > longestGap && latestFrameAt < pulseUntil) {
            if (pauses.size() == PAUSES_KEPT) {
                pauses.remove();
            }
            pauses.add(new Pause(latestFrameAt + pulse, time));
            unconfirmed = true;
        }
    }

    /** The latest frame was a UDP datagram of the protocol under study. */
    public void sawDatagram() {
        datagrams++;
    }

    /**
     * Some sender sends on this link at this interval, and will until that time. A much longer silence then means that the
     * capture paused, or that its clock leapt forward.
     */
    public void expectFramesEvery(long interval, long until) {
        unconfirmed = false;
        if (interval <= pulse || latestFrameAt >= pulseUntil) {
            pulse = interval;
            longestGap = longestGap(interval);
            pulseUntil = until;
        }
    }

    private static long longestGap(long pulse) {
        return pulse + pulse / 3 + Nanos.TOLERANCE;
    }

    /** A packet that crossed the link is known to be missing from the capture. */
    public void sawLoss() {
        lossy = true;
    }

    public boolean losesPackets() {
        return lossy;
    }

    /** Whether it has nothing but those datagrams, as after a filter such as {@code udp port 646}. */
    public boolean hasOnlyDatagrams() {
        return datagrams >= frames;
    }

    public boolean isInFile(int file) {
        return files.get(file);
    }

    public long firstFrameAt() {
        return firstFrameAt;
    }

    public long latestFrameAt() {
        return latestFrameAt;
    }

    /** How much of the time between two moments fell into pauses. */
    public long pausedBetween(long from, long to) {
        long paused = 0;
        for (Iterator<Pause> latestFirst = pauses.descendingIterator(); latestFirst.hasNext(); ) {
            Pause pause = latestFirst.next();
            if (pause.to <= from) {
                break;
            }
            paused += Math.max(0, Math.min(to, pause.to) - Math.max(from, pause.from));
        }
        return paused;
    }

    /** For how much of the time between two moments the capture is known to have run here. */
    public long watchedBetween(long from, long to) {
        long start = Math.max(from, firstFrameAt);
        long end = Math.min(to, latestFrameAt);
        return end <= start ? 0 : end - start - pausedBetween(start, end);
    }

    /** Since when it has run without a pause. */
    public long steadySince() {
        return pauses.isEmpty() ? firstFrameAt : pauses.getLast().to;
    }
}
