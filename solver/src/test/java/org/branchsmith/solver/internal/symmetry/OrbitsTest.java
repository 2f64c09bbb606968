package org.branchsmith.solver.internal.symmetry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.branchsmith.graph.Graph;
import org.branchsmith.solver.internal.DenseSamples;
import org.branchsmith.solver.internal.Samples;
import org.branchsmith.solver.internal.base.Adjacency;
import org.branchsmith.solver.internal.base.Meter;
import org.junit.jupiter.api.Test;

class OrbitsTest {
    private static final long AMPLE = 100_000_000;

    /** Regular graphs are the hard case, since refinement alone tells none of their vertices apart. */
    @Test
    void orbitsAreThoseThatTryingEveryPermutationGives() {
        for (int seed = 0; seed < 600; seed++) {
            Adjacency graph = seed % 2 == 0
                    ? DenseSamples.rings(1 + seed % 3, 2 + seed / 2 % 3, 0.5, seed)
                    : Samples.adjacency(Samples.regular(10, 2 + seed % 3, new Random(seed)));
            int[] lowest = IntStream.range(0, graph.size).toArray();
            permute(graph, new int[graph.size], 0, lowest);
            assertArrayEquals(lowest, Orbits.of(graph, AMPLE, Meter.unlimited()), "seed " + seed);
        }
    }

    @Test
    void aSubgraphHasSymmetriesOfItsOwn() {
        Graph.Builder path = Graph.builder(5);
        IntStream.range(0, 4).forEach(v -> path.addEdge(v, v + 1));
        BitSet lastFour = BitSet.valueOf(new long[] {0b11110});
        assertArrayEquals(
                new int[] {0, 1, 2, 2, 1},
                Orbits.of(Samples.adjacency(path.build()), lastFour, AMPLE, Meter.unlimited()));
    }

    @Test
    void theAllowanceBoundsTheWork() {
        Adjacency graph = DenseSamples.rings(1, 2000, 0.2, 0);
        assertEquals(
                0, Arrays.stream(Orbits.of(graph, AMPLE, Meter.unlimited())).sum());
        Meter meter = Meter.unlimited();
        Orbits.of(graph, 1000, meter);
        assertTrue(meter.spent() < 300_000);
    }

    private static void permute(Adjacency graph, int[] image, int v, int[] lowest) {
        if (v == graph.size) {
            Arrays.setAll(lowest, u -> Math.min(lowest[u], image[u]));
            return;
        }
        for (int w = 0; w < graph.size; w++) {
            boolean fits = graph.weight(v) == graph.weight(w) && graph.degree(v) == graph.degree(w);
            for (int u = 0; u < v && fits; u++) {
                fits = image[u] != w && adjacent(graph, u, v) == adjacent(graph, image[u], w);
            }
            if (fits) {
                image[v] = w;
                permute(graph, image, v + 1, lowest);
            }
        }
    }

    private static boolean adjacent(Adjacency graph, int u, int v) {
        for (int i = graph.start[u]; i < graph.start[u + 1]; i++) {
            if (graph.targets[i] == v) {
                return true;
            }
        }
        return false;
    }
}
