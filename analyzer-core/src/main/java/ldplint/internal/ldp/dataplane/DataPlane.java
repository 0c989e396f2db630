package ldplint.internal.ldp.dataplane;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import ldplint.internal.ldp.Listeners;
import ldplint.internal.ldp.Lsr;
import ldplint.internal.ldp.ModelOnly;
import ldplint.internal.ldp.dataplane.DataPlaneEvents.OnLabelled;
import ldplint.internal.ldp.discovery.Hello;
import ldplint.internal.ldp.labels.LongCounts;
import ldplint.internal.net.Envelope;
import ldplint.internal.net.LabelledPacket;
import ldplint.internal.net.Link;
import org.jspecify.annotations.Nullable;

/** Counts MPLS packets by their top label and by the LSR that they go to, which its Link Hellos' MAC address tells. */
public final class DataPlane {
    private static final int MAX_STATIONS = 100_000;
    private static final int MAX_COUNTERS = 750_000;

    private final Listeners listeners;
    private final Listeners.Audience<OnLabelled> audience;
    private final LongCounts stationNumbers = new LongCounts();
    private final List<@Nullable Lsr> stations = new ArrayList<>();
    private final LongCounts packets = new LongCounts();
    private final Map<Lsr, Set<Integer>> stationsOf = new HashMap<>();
    private long total;

    private boolean knowsAnyReceiver;

    public DataPlane(Listeners listeners) {
        this.listeners = listeners;
        this.audience = listeners.of(OnLabelled.class);
    }

    @ModelOnly
    public void learn(Hello hello) {
        int station = station(hello.link(), hello.envelope().sourceMac());
        Lsr lsr = hello.helloSource().lsr();
        if (station >= 0 && stations.set(station, lsr) != lsr) {
            stationsOf.computeIfAbsent(lsr, key -> new TreeSet<>()).add(station);
        }
    }

    @ModelOnly
    public void count(LabelledPacket packet) {
        total++;
        int station = station(packet.link(), packet.destinationMac());
        if (station < 0) {
            return;
        }
        long key = counter(station, packet.label(0));
        if (packets.size() < MAX_COUNTERS || packets.get(key) > 0) {
            packets.add(key, 1);
        }
        Lsr receiver = stations.get(station);
        if (receiver != null) {
            knowsAnyReceiver = true;
            announce(receiver, packet);
        }
    }

    private void announce(Lsr receiver, LabelledPacket packet) {
        for (OnLabelled listener : audience.members()) {
            try {
                listener.onLabelled(receiver, packet);
            } catch (RuntimeException fault) {
                listeners.failed(listener, fault);
            }
        }
    }

    private int station(Link link, long mac) {
        if (mac == Envelope.NO_MAC) {
            return -1;
        }
        long key = key(link, mac);
        int number = (int) stationNumbers.get(key);
        if (number == 0 && stations.size() < MAX_STATIONS) {
            stations.add(null);
            number = stations.size();
            stationNumbers.add(key, number);
        }
        return number - 1;
    }

    private static long key(Link link, long mac) {
        return (long) link.index() << 48 ^ mac;
    }

    private static long counter(int station, int label) {
        return (long) station << 32 | label;
    }

    /** The LSR that sent a packet on its link, if its Link Hellos tell. */
    public @Nullable Lsr sender(LabelledPacket packet) {
        int number = packet.sourceMac() == Envelope.NO_MAC
                ? 0
                : (int) stationNumbers.get(key(packet.link(), packet.sourceMac()));
        return number == 0 ? null : stations.get(number - 1);
    }

    /** Whether any MPLS packet went to an LSR that is known by its Link Hellos. */
    public boolean knowsAnyReceiver() {
        return knowsAnyReceiver;
    }

    /** All MPLS packets in the capture. */
    public long total() {
        return total;
    }

    /** The packets that went to an LSR with this top label, or -1 if the capture does not tell which go to it. */
    public long packets(Lsr receiver, int label) {
        Set<Integer> own = stationsOf.get(receiver);
        if (own == null) {
            return -1;
        }
        long sum = 0;
        if (total > 0) {
            for (int station : own) {
                sum += packets.get(counter(station, label));
            }
        }
        return sum;
    }
}
