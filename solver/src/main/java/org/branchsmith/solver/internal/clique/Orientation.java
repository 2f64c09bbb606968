package org.branchsmith.solver.internal.clique;

import java.util.Arrays;
import org.branchsmith.solver.internal.base.Adjacency;
import org.branchsmith.solver.internal.base.Meter;

/**
 * A graph renumbered in degeneracy order, with each edge listed only at its earlier end. A clique is then its first
 * vertex and some of that one's later neighbours, and these are no more than its core number: a few dozen even where a
 * hub has a million neighbours (Matula and Beck; Eppstein, Löffler and Strash).
 */
final class Orientation {
    final int size;

    /** What each vertex is called in the graph. */
    final int[] name;

    /** The later neighbours of v are {@code later[start[v]]} up to {@code later[start[v + 1] - 1]}. */
    final int[] start;

    final int[] later;

    /** The most later neighbours that a vertex has. */
    final int width;

    private final long[] weights;

    Orientation(Adjacency graph, Meter meter) {
        size = graph.size;
        name = graph.byDegree();
        int[] rank = peel(graph, name, meter);
        weights = new long[graph.isWeighted() ? size : 0];
        Arrays.setAll(weights, v -> graph.weight(name[v]));
        start = new int[size + 1];
        later = new int[graph.arcs() / 2];
        int widest = 0;
        for (int v = 0, next = 0; v < size; v++) {
            for (int i = graph.start[name[v]]; i < graph.start[name[v] + 1]; i++) {
                if (rank[graph.targets[i]] > v) {
                    later[next++] = rank[graph.targets[i]];
                }
            }
            start[v + 1] = next;
            widest = Math.max(widest, next - start[v]);
            meter.spend(2L * graph.degree(name[v]) + 1);
        }
        width = widest;
    }

    long weight(int v) {
        return weights.length == 0 ? 1 : weights[v];
    }

    int count(int v) {
        return start[v + 1] - start[v];
    }

    /**
     * Turns an order by degree into one by core number, in linear time (Batagelj and Zaveršnik).
     *
     * @return the position of each vertex
     */
    private static int[] peel(Adjacency graph, int[] order, Meter meter) {
        int[] position = new int[graph.size];
        int[] degree = new int[graph.size];
        int[] firstOfDegree = new int[graph.size];
        Arrays.fill(firstOfDegree, -1);
        for (int p = graph.size - 1; p >= 0; p--) {
            position[order[p]] = p;
            degree[order[p]] = graph.degree(order[p]);
            firstOfDegree[degree[order[p]]] = p;
        }
        for (int d = graph.size - 2; d >= 0; d--) {
            // No vertex has this degree yet, so the first that falls to it comes just before those of the next.
            if (firstOfDegree[d] < 0) {
                firstOfDegree[d] = firstOfDegree[d + 1];
            }
        }
        for (int p = 0; p < graph.size; p++) {
            int v = order[p];
            for (int i = graph.start[v]; i < graph.start[v + 1]; i++) {
                int u = graph.targets[i];
                if (degree[u] > degree[v]) {
                    int front = firstOfDegree[degree[u]]++;
                    order[position[u]] = order[front];
                    position[order[front]] = position[u];
                    order[front] = u;
                    position[u] = front;
                    degree[u]--;
                }
            }
            meter.spend(3L * graph.degree(v) + 1);
        }
        return position;
    }
}
