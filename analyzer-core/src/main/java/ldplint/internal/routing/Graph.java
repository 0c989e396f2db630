package ldplint.internal.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import ldplint.internal.igp.Area;
import ldplint.internal.igp.Contents;
import ldplint.internal.igp.IgpProtocol;
import ldplint.internal.igp.PackedEdges;
import ldplint.internal.igp.Vertex;
import ldplint.internal.net.IpAddress;
import org.jspecify.annotations.Nullable;

/** One topology of one area at one time, with the links that both ends advertise (RFC 2328 section 16.1). */
public final class Graph {
    static final long UNREACHABLE = Long.MAX_VALUE / 4;

    private final Area area;
    private final int topology;
    private final long time;
    private final Vertex.State[] states;
    private final @Nullable String[] doubts;
    private final boolean[] transit;
    private final boolean[] routers;

    /** For each vertex, the same as {@link #edgesOf}. */
    private final PackedEdges[] packed;

    private final @Nullable List<NextHop>[] nextHops;

    /** For each of a router's next hops, the index of the neighbour and then the cost. */
    private final int[] @Nullable [] exits;

    /** The routers that name each network whose own LSA was not seen. They stand in for it. */
    private final Map<Vertex, List<Vertex.Edge>> standIns = new HashMap<>();

    /** The links into each vertex, as chains through the other three arrays. */
    private final int[] firstInto;

    private int[] nextInto = new int[64];
    private int[] sources = new int[64];
    private int[] metrics = new int[64];
    private int links;

    private boolean borders;

    private @Nullable ShortestPaths toDoubts;

    @SuppressWarnings("unchecked") // The array holds only lists of next hops.
    Graph(Area area, int topology, long time) {
        this.area = area;
        this.topology = topology;
        this.time = time;
        List<Vertex> vertices = area.vertices();
        int size = vertices.size();
        states = new Vertex.State[size];
        doubts = new String[size];
        transit = new boolean[size];
        routers = new boolean[size];
        packed = new PackedEdges[size];
        nextHops = (List<NextHop>[]) new List<?>[size];
        exits = new int[size][];
        firstInto = new int[size];
        Arrays.fill(firstInto, -1);
        Contents.Flag overloaded = topology == Contents.STANDARD_TOPOLOGY
                ? Contents.Flag.OVERLOADED
                : Contents.Flag.OVERLOADED_IN_IPV6_TOPOLOGY;
        boolean anyUnseenNetwork = false;
        for (int i = 0; i < size; i++) {
            states[i] = vertices.get(i).at(time);
            routers[i] = vertices.get(i).id().isRouter();
            packed[i] = states[i].packed();
            anyUnseenNetwork |= !routers[i] && !states[i].seen();
            transit[i] = !states[i].has(overloaded);
            borders |= states[i].has(Contents.Flag.AREA_BORDER) || states[i].has(Contents.Flag.REDISTRIBUTES);
        }
        if (anyUnseenNetwork) {
            vertices.forEach(this::offerAsStandIn);
        }
        for (int i = 0; i < size; i++) {
            packed[i] = states[i].seen() ? packed[i] : new PackedEdges(edgesOf(vertices.get(i)));
            doubts[i] = findDoubt(vertices.get(i), states[i]);
        }
        for (int from = 0; from < size; from++) {
            addLinksFrom(from);
        }
    }

    private void addLinksFrom(int from) {
        PackedEdges edges = packed[from];
        for (int i = 0; i < edges.size(); i++) {
            if (isUsable(from, edges.to(i), edges.topology(i))) {
                add(from, edges.to(i), cost(routers[from], edges.metric(i)));
            }
        }
    }

    private void offerAsStandIn(Vertex router) {
        if (area.id().protocol() != IgpProtocol.ISIS) {
            for (Vertex.Edge edge : states[router.index()].edges()) {
                if (!edge.to().id().isRouter() && !states[edge.to().index()].seen()) {
                    standIns.computeIfAbsent(edge.to(), key -> new ArrayList<>())
                            .add(new Vertex.Edge(router, Contents.Neighbour.of(router.id(), 0), 0));
                }
            }
        }
    }

    private @Nullable String findDoubt(Vertex vertex, Vertex.State state) {
        if (!state.seen() && standIns.getOrDefault(vertex, List.of()).size() > 1) {
            return null;
        }
        if (state.doubt() != null) {
            return state.doubt();
        }
        if (!state.seen()) {
            return notCaptured(vertex);
        }
        return state.mayHaveMore() && !area.isListed(time)
                ? "a fragment of the LSP of " + vertex.id() + " may be missing"
                : null;
    }

    private String notCaptured(Vertex vertex) {
        String what = area.id().protocol() == IgpProtocol.ISIS
                ? "LSP"
                : vertex.id().isRouter() ? "router LSA" : "network LSA";
        return "the " + what + " of " + vertex.id() + " was not captured";
    }

    private void add(int from, int to, int metric) {
        if (links == sources.length) {
            sources = Arrays.copyOf(sources, 4 * links);
            metrics = Arrays.copyOf(metrics, 4 * links);
            nextInto = Arrays.copyOf(nextInto, 4 * links);
        }
        sources[links] = from;
        metrics[links] = metric;
        nextInto[links] = firstInto[to];
        firstInto[to] = links++;
    }

    private List<Vertex.Edge> edgesOf(Vertex vertex) {
        Vertex.State state = states[vertex.index()];
        return state.seen() ? state.edges() : standIns.getOrDefault(vertex, List.of());
    }

    /** A pseudonode serves every topology (RFC 5120 section 6). */
    private boolean isInTopology(int vertex, int advertised) {
        return !routers[vertex] || advertised == topology;
    }

    private boolean isUsable(Vertex vertex, Vertex.Edge edge) {
        return isUsable(vertex.index(), edge.to().index(), edge.advertised().topology());
    }

    /** A link to a vertex in doubt may be in use, whatever that vertex was seen to say. */
    private boolean isUsable(int near, int far, int advertised) {
        if (!isInTopology(near, advertised) || far == near || !(routers[near] || routers[far])) {
            return false;
        }
        PackedEdges back = packed[far];
        for (int i = 0; i < back.size(); i++) {
            if (back.to(i) == near && isInTopology(far, back.topology(i))) {
                return true;
            }
        }
        return doubts[far] != null;
    }

    /** Leaving a network is free. Leaving a router never is, or equal-cost paths could go round in circles. */
    private static int cost(boolean fromRouter, int metric) {
        return fromRouter ? Math.max(1, metric) : 0;
    }

    static int cost(NextHop hop) {
        return cost(hop.from().id().isRouter(), hop.edge().metric());
    }

    public Area area() {
        return area;
    }

    int size() {
        return states.length;
    }

    int links() {
        return links;
    }

    boolean carriesTransit(int vertex) {
        return transit[vertex];
    }

    int firstInto(int vertex) {
        return firstInto[vertex];
    }

    int nextInto(int link) {
        return nextInto[link];
    }

    int source(int link) {
        return sources[link];
    }

    int metric(int link) {
        return metrics[link];
    }

    Vertex.State state(Vertex vertex) {
        return states[vertex.index()];
    }

    /** Why the routers may know other links of a vertex than the capture shows, or null. */
    public @Nullable String doubt(Vertex vertex) {
        return doubts[vertex.index()];
    }

    /** Whether any router brings in routes from other areas or from outside OSPF. */
    boolean hasBorders() {
        return borders;
    }

    /** Whether a network's prefix is unknown, because router LSAs stand in for its LSA. */
    boolean hasStandIns() {
        return !standIns.isEmpty();
    }

    /**
     * Why what is missing could give a router a path of at most this cost, or null if it could not. A path through an
     * unknown router costs at least 1 more than the way to it.
     */
    @Nullable
    String doubtWithin(Vertex router, long cost) {
        if (toDoubts == null) {
            // A router whose own LSA is in doubt may be on any network whose LSA was not seen.
            boolean unknownRouter =
                    area.vertices().stream().anyMatch(vertex -> vertex.id().isRouter() && doubt(vertex) != null);
            List<ShortestPaths.Target> targets = new ArrayList<>();
            for (int i = 0; i < size(); i++) {
                Vertex vertex = area.vertices().get(i);
                if (doubts[i] != null) {
                    targets.add(new ShortestPaths.Target(vertex, vertex.id().isRouter() ? 1 : 0));
                } else if (unknownRouter && standIns.containsKey(vertex)) {
                    targets.add(new ShortestPaths.Target(vertex, 1));
                }
            }
            toDoubts = new ShortestPaths(this, targets);
        }
        if (doubt(router) != null) {
            return doubt(router);
        }
        // An overloaded router has no cost of its own there, and a network in doubt gives it no next hop.
        for (Vertex.Edge edge : transit[router.index()] ? List.<Vertex.Edge>of() : edgesOf(router)) {
            if (!edge.to().id().isRouter() && doubt(edge.to()) != null && edge.metric() <= cost) {
                return doubt(edge.to());
            }
        }
        Vertex nearest = toDoubts.nearestTarget(router);
        return nearest == null || toDoubts.costFrom(router) > cost
                ? null
                : Objects.requireNonNullElseGet(doubt(nearest), () -> notCaptured(nearest));
    }

    /** Every way from a router to a neighbouring router. */
    public List<NextHop> nextHops(Vertex router) {
        List<NextHop> hops = nextHops[router.index()];
        if (hops == null) {
            hops = new ArrayList<>();
            for (Vertex.Edge edge : edgesOf(router)) {
                Vertex far = edge.to();
                if (!isUsable(router, edge)) {
                    continue;
                }
                if (far.id().isRouter()) {
                    hops.add(new NextHop(router, far, edge, back(far, router, edge)));
                    continue;
                }
                for (Vertex.Edge onward : edgesOf(far)) {
                    if (onward.to() != router && isUsable(far, onward)) {
                        hops.add(new NextHop(router, onward.to(), edge, back(onward.to(), far, edge)));
                    }
                }
            }
            nextHops[router.index()] = hops;
        }
        return hops;
    }

    /** The same as {@link #nextHops}, packed for the search of a million routes. */
    int[] exits(Vertex router) {
        int[] known = exits[router.index()];
        if (known == null) {
            known = nextHops(router).stream()
                    .flatMapToInt(hop -> IntStream.of(hop.to().index(), cost(hop)))
                    .toArray();
            exits[router.index()] = known;
        }
        return known;
    }

    /** Of parallel links, the one whose address is nearest to that of the other end, as on one subnet. */
    private Vertex.@Nullable Edge back(Vertex from, Vertex to, Vertex.Edge forth) {
        List<Vertex.Edge> edges = edgesOf(from).stream()
                .filter(edge -> edge.to() == to
                        && isInTopology(from.index(), edge.advertised().topology()))
                .toList();
        IpAddress near = forth.advertised().address();
        if (edges.size() == 1 || near == null) {
            return edges.size() == 1 ? edges.get(0) : null;
        }
        return edges.stream()
                .filter(edge -> edge.advertised().address() != null)
                .min(Comparator.comparingLong(edge ->
                        (Objects.requireNonNull(edge.advertised().address()).high() ^ near.high()) >>> 1))
                .orElse(null);
    }
}
