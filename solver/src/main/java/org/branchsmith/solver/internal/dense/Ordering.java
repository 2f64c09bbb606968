package org.branchsmith.solver.internal.dense;

/**
 * Orders the candidates of a node. Greedy cliques start from the first vertices, so those that are hard to pack belong
 * there. Branches start from the last, so those that exclude the most belong there.
 */
final class Ordering {
    final int[] vertices;
    private final int[] degree;

    Ordering(int maxVertices) {
        vertices = new int[maxVertices];
        degree = new int[maxVertices];
    }

    /** Moves a vertex of highest degree to the end, again and again, and returns the number of candidates. */
    int sort(BitGraph graph, long[] candidates) {
        int count = Bits.list(candidates, graph.words, vertices);
        for (int i = 0; i < count; i++) {
            degree[i] = graph.degree(vertices[i], candidates);
        }
        for (int end = count - 1; end > 0; end--) {
            int best = end;
            for (int i = end - 1; i >= 0; i--) {
                best = degree[i] > degree[best] ? i : best;
            }
            int v = vertices[best];
            System.arraycopy(vertices, best + 1, vertices, best, end - best);
            System.arraycopy(degree, best + 1, degree, best, end - best);
            vertices[end] = v;
            for (int i = 0; i < end; i++) {
                degree[i] -= (int) (graph.rows[v * graph.words + (vertices[i] >>> 6)] >>> vertices[i]) & 1;
            }
        }
        return count;
    }
}
