package org.branchsmith.solver.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import org.branchsmith.solver.internal.base.Adjacency;
import org.branchsmith.solver.internal.base.Subproblem;

/** The oracle: tries both choices for every vertex that has a neighbour, on graphs of up to 64 vertices. */
public final class BruteForce {
    private BruteForce() {}

    public static int independenceNumber(Adjacency graph) {
        return maximumSet(graph).cardinality();
    }

    /** Returns the weight of a heaviest independent set. */
    public static long optimum(Adjacency graph) {
        return graph.weight(maximumSet(graph));
    }

    public static BitSet maximumSet(Adjacency graph) {
        assertTrue(graph.size <= 64);
        long[] neighbours = new long[graph.size];
        long all = 0;
        for (int v = 0; v < graph.size; v++) {
            all |= 1L << v;
            for (int i = graph.start[v]; i < graph.start[v + 1]; i++) {
                neighbours[v] |= 1L << graph.targets[i];
            }
        }
        return BitSet.valueOf(new long[] {best(graph, neighbours, all)});
    }

    public static void assertIndependent(Adjacency graph, BitSet set, long weight, String context) {
        assertEquals(weight, graph.weight(set), context);
        assertTrue(set.length() <= graph.size, context);
        set.stream().forEach(v -> {
            for (int i = graph.start[v]; i < graph.start[v + 1]; i++) {
                assertFalse(set.get(graph.targets[i]), context);
            }
        });
    }

    public static void assertSolved(Subproblem problem, long optimum, String context) {
        assertEquals(optimum, problem.upper(), context);
        assertIndependent(problem.graph(), problem.best(), optimum, context);
    }

    private static long best(Adjacency graph, long[] neighbours, long left) {
        int pivot = -1;
        int highest = 0;
        for (long bits = left; bits != 0; bits &= bits - 1) {
            int v = Long.numberOfTrailingZeros(bits);
            if (Long.bitCount(neighbours[v] & left) > highest) {
                highest = Long.bitCount(neighbours[v] & left);
                pivot = v;
            }
        }
        if (pivot < 0) {
            return left;
        }
        long bit = 1L << pivot;
        long with = bit | best(graph, neighbours, left & ~bit & ~neighbours[pivot]);
        long without = highest == 1 && !graph.isWeighted() ? 0 : best(graph, neighbours, left & ~bit);
        return weight(graph, with) >= weight(graph, without) ? with : without;
    }

    private static long weight(Adjacency graph, long set) {
        long sum = 0;
        for (long bits = set; bits != 0; bits &= bits - 1) {
            sum += graph.weight(Long.numberOfTrailingZeros(bits));
        }
        return sum;
    }
}
