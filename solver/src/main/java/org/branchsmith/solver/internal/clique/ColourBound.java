package org.branchsmith.solver.internal.clique;

import java.util.Arrays;
import org.branchsmith.solver.internal.base.Meter;

/**
 * Bounds the cliques that start at each vertex, in linear time. A clique has one vertex of each colour at most, so it
 * weighs no more than its first vertex and the heaviest later neighbour of each colour. In most networks that rules
 * out nearly every vertex before any subgraph is built.
 */
final class ColourBound {
    private ColourBound() {}

    /** Colours greedily from the last vertex to the first, and returns the bound of each. */
    static long[] of(Orientation graph, Meter meter) {
        long[] bound = new long[graph.size];
        int[] colour = new int[graph.size];
        long[] heaviest = new long[graph.width + 1];
        int[] seenAt = new int[graph.width + 1];
        Arrays.fill(seenAt, -1);
        for (int v = graph.size - 1; v >= 0; v--) {
            long sum = graph.weight(v);
            for (int i = graph.start[v]; i < graph.start[v + 1]; i++) {
                int u = graph.later[i];
                long before = seenAt[colour[u]] == v ? heaviest[colour[u]] : 0;
                seenAt[colour[u]] = v;
                heaviest[colour[u]] = Math.max(before, graph.weight(u));
                sum += heaviest[colour[u]] - before;
            }
            while (seenAt[colour[v]] == v) {
                colour[v]++;
            }
            bound[v] = sum;
            meter.spend(2L * graph.count(v) + 1);
        }
        return bound;
    }
}
