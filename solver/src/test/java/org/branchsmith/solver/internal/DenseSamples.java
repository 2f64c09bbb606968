package org.branchsmith.solver.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.branchsmith.graph.Graph;
import org.branchsmith.solver.internal.base.Adjacency;

/** Seeded dense and symmetric graphs, and an oracle for them that reaches beyond 64 vertices. */
public final class DenseSamples {
    private DenseSamples() {}

    /** Returns a random graph. It has weights unless the seed is a multiple of 7. */
    public static Adjacency random(int n, double density, int seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        Graph.Builder builder = Graph.builder(n);
        for (int u = 0; u < n; u++) {
            for (int v = 0; v < u; v++) {
                if (random.nextDouble() < density) {
                    builder.addEdge(u, v);
                }
            }
        }
        Adjacency graph = Samples.adjacency(builder.build());
        if (seed % 7 != 0) {
            graph.weights = Samples.weights(n, seed);
        }
        return graph;
    }

    /**
     * Returns a shuffled graph of rings that turning all of them by one place maps to itself. Depending on the seed it
     * has no weights, one for each ring, or weights that spoil the symmetry at one vertex.
     */
    public static Adjacency rings(int rings, int length, double density, int seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        int n = rings * length;
        List<Integer> name = new ArrayList<>(IntStream.range(0, n).boxed().toList());
        Collections.shuffle(name, random);
        Graph.Builder builder = Graph.builder(n);
        for (int u = 0; u < n; u += length) {
            for (int v = u + 1; v < n; v++) {
                boolean joined = random.nextDouble() < (v < u + length ? density / 2 : density);
                for (int turn = 0; joined && turn < length; turn++) {
                    builder.addEdge(name.get(u + turn), name.get(v - v % length + (v + turn) % length));
                }
            }
        }
        Adjacency graph = Samples.adjacency(builder.build());
        if (seed % 5 > 1) {
            long[] weights = Samples.weights(n, seed);
            graph.weights = new long[n];
            for (int v = 0; v < n; v++) {
                graph.weights[name.get(v)] = weights[v == 0 && seed % 5 == 2 ? n - 1 : v / length];
            }
        }
        return graph;
    }

    /** Returns the weight of a heaviest independent set, by a search that prunes only by the weight that is left. */
    public static long optimum(Adjacency graph) {
        BitSet[] neighbours = new BitSet[graph.size];
        for (int v = 0; v < graph.size; v++) {
            neighbours[v] = new BitSet();
            for (int i = graph.start[v]; i < graph.start[v + 1]; i++) {
                neighbours[v].set(graph.targets[i]);
            }
        }
        BitSet all = new BitSet();
        all.set(0, graph.size);
        return extend(graph, neighbours, all, 0, 0);
    }

    private static long extend(Adjacency graph, BitSet[] neighbours, BitSet left, long weight, long known) {
        long best = Math.max(known, weight);
        for (long rest = graph.weight(left); weight + rest > best; ) {
            int v = left.nextSetBit(0);
            left.clear(v);
            rest -= graph.weight(v);
            BitSet next = (BitSet) left.clone();
            next.andNot(neighbours[v]);
            best = extend(graph, neighbours, next, weight + graph.weight(v), best);
        }
        return best;
    }
}
