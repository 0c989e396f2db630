package ldplint.internal.igp;

import java.util.List;

/** A vertex's edges as plain numbers. Each change of the IGP makes a new graph, which reads the edges of every vertex. */
public final class PackedEdges {
    static final PackedEdges NONE = new PackedEdges(List.of());

    private static final int WORDS = 3;

    private final int[] words;

    public PackedEdges(List<Vertex.Edge> edges) {
        words = new int[WORDS * edges.size()];
        int at = 0;
        for (Vertex.Edge edge : edges) {
            words[at++] = edge.to().index();
            words[at++] = edge.advertised().topology();
            words[at++] = edge.metric();
        }
    }

    public int size() {
        return words.length / WORDS;
    }

    /** The index of the vertex that an edge leads to. */
    public int to(int edge) {
        return words[WORDS * edge];
    }

    public int topology(int edge) {
        return words[WORDS * edge + 1];
    }

    public int metric(int edge) {
        return words[WORDS * edge + 2];
    }
}
