package ldplint.internal.igp;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ldplint.internal.capture.FrameRef;
import org.jspecify.annotations.Nullable;

/** A router or a transit network in one area, with its links at each time. */
public final class Vertex {
    /**
     * A link as this vertex advertises it.
     *
     * @param rank how many earlier links of this vertex have the same far end, metric and topology
     */
    public record Edge(Vertex to, Contents.Neighbour advertised, int rank) {
        public int metric() {
            return advertised.metric();
        }
    }

    /**
     * What all its LSAs, or all the fragments of its LSP, say together.
     *
     * @param seen false until one of them has been read or flushed
     * @param doubt why the routers may hold something else, as a clause
     * @param mayHaveMore whether there is a sign of a further fragment
     */
    public record State(
            boolean seen,
            List<Edge> edges,
            PackedEdges packed,
            Set<Contents.Flag> flags,
            @Nullable String doubt,
            boolean mayHaveMore,
            @Nullable FrameRef frame) {
        static final State UNSEEN = new State(false, List.of(), PackedEdges.NONE, Set.of(), null, false, null);

        public boolean has(Contents.Flag flag) {
            return flags.contains(flag);
        }
    }

    private final Area area;
    private final IgpId id;
    private final int index;
    private final List<Entry> entries = new ArrayList<>(1);
    final Versions<State> states = new Versions<>(State.UNSEEN);

    Vertex(Area area, IgpId id, int index) {
        this.area = area;
        this.id = id;
        this.index = index;
    }

    public Area area() {
        return area;
    }

    public IgpId id() {
        return id;
    }

    /** Its place in {@link Area#vertices()}. */
    public int index() {
        return index;
    }

    public State at(long time) {
        return states.at(time);
    }

    /** When its state of that time began. */
    public long since(long time) {
        return states.since(time);
    }

    /** The time of the first change after that time, or {@link Long#MAX_VALUE}. */
    public long nextChange(long time) {
        return states.nextChange(time);
    }

    /** The LSAs or fragments that hold its links. */
    public List<Entry> entries() {
        return entries;
    }

    /** Puts its entries together again, after one of them has changed. */
    void rebuild(long time, @Nullable FrameRef frame) {
        List<Edge> edges = new ArrayList<>();
        Map<Edge, Integer> alike = new HashMap<>();
        Set<Contents.Flag> flags = EnumSet.noneOf(Contents.Flag.class);
        String doubt = null;
        boolean seen = false;
        for (Entry entry : entries) {
            Entry.Version version = entry.versions.latest();
            Contents contents = version.contents();
            doubt = doubt != null ? doubt : version.doubt();
            seen |= contents != null || version.doubt() == null;
            if (contents != null) {
                flags.addAll(contents.flags());
                for (Contents.Neighbour neighbour : contents.neighbours()) {
                    Vertex to = area.vertexFor(neighbour.id());
                    Edge kind = new Edge(
                            to,
                            new Contents.Neighbour(
                                    neighbour.id(), neighbour.metric(), neighbour.topology(), null, -1, false),
                            0);
                    edges.add(new Edge(to, neighbour, alike.merge(kind, 1, Integer::sum) - 1));
                }
            }
        }
        boolean fragmented = id.protocol() == IgpProtocol.ISIS;
        if (fragmented && doubt == null) {
            Entry zero = fragment(0);
            Contents first = zero == null ? null : zero.versions.latest().contents();
            if (zero == null) {
                doubt = "the first fragment of the LSP of " + id + " was not captured";
            } else if (first == null) {
                // Without fragment 0, the others are not used (RFC 1142 section 7.2.5).
                edges.clear();
            } else if (zero.newest.sequence() == 1
                    && edges.isEmpty()
                    && first.prefixes().isEmpty()) {
                doubt = "the first LSP of " + id + " lists no links yet";
            }
        }
        states.set(
                time,
                new State(
                        seen,
                        List.copyOf(edges),
                        new PackedEdges(edges),
                        flags,
                        doubt,
                        fragmented && lacksAFragment(),
                        frame));
    }

    private @Nullable Entry fragment(long number) {
        return entries.stream()
                .filter(entry -> entry.key().number() == number)
                .findFirst()
                .orElse(null);
    }

    private boolean lacksAFragment() {
        Entry last = fragment(entries.size() - 1);
        Contents contents = last == null ? null : last.versions.latest().contents();
        return last == null
                || entries.stream().anyMatch(entry -> entry.key().number() >= entries.size())
                || (contents != null && contents.flags().contains(Contents.Flag.NEARLY_FULL));
    }
}
