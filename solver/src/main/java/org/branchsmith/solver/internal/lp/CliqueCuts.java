package org.branchsmith.solver.internal.lp;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.branchsmith.solver.internal.base.Adjacency;
import org.branchsmith.solver.internal.base.IntList;
import org.branchsmith.solver.internal.base.Meter;

/**
 * Finds cliques whose values add up to over 1. From each vertex with a value, a short search looks among the others with
 * one, highest first. The best clique is then made maximal in the whole graph, which costs nothing and saves later cuts.
 */
final class CliqueCuts {
    private static final double SUPPORT = 1e-6;
    private static final double VIOLATION = 0.02;
    private static final int STEPS_PER_SEED = 30;

    private final Adjacency graph;
    private final Meter meter;
    private final SplittableRandom random;
    private final long[][] matrix;
    private final IntList stack = new IntList();
    private final IntList clique = new IntList();
    private int[] best = new int[0];
    private double bestSum;
    private int steps;

    CliqueCuts(Adjacency graph, SplittableRandom random, Meter meter) {
        this.graph = graph;
        this.meter = meter;
        this.random = random;
        matrix = new long[graph.size][(graph.size + 63) / 64];
        for (int v = 0; v < graph.size; v++) {
            for (int i = graph.start[v]; i < graph.start[v + 1]; i++) {
                matrix[v][graph.targets[i] >> 6] |= 1L << graph.targets[i];
            }
            meter.spend(graph.degree(v));
        }
    }

    /** Returns broken cliques. A vertex that lies in one is no seed for another. */
    List<Cut> separate(double[] x) {
        int[] support = Ranking.descending(x, SUPPORT, random);
        boolean[] covered = new boolean[graph.size];
        List<Cut> cuts = new ArrayList<>();
        for (int seed : support) {
            if (!covered[seed]) {
                stack.clear();
                for (int u : support) {
                    if (adjacent(seed, u)) {
                        stack.add(u);
                    }
                }
                meter.spend(support.length / 2);
                clique.clear();
                clique.add(seed);
                bestSum = 1 + VIOLATION;
                best = new int[0];
                steps = 0;
                extend(x, x[seed], 0);
                if (best.length > 0) {
                    Cut cut = Cut.clique(maximal(best));
                    cuts.add(cut);
                    for (int v : best) {
                        covered[v] = true;
                    }
                }
            }
        }
        return cuts;
    }

    /** Tries the candidates on the stack from {@code from} on. The first descent is never cut short. */
    private void extend(double[] x, double sum, int from) {
        int end = stack.size();
        if (from == end && sum > bestSum) {
            bestSum = sum;
            best = clique.toArray();
        }
        double rest = 0;
        for (int k = from; k < end; k++) {
            rest += x[stack.get(k)];
        }
        for (int k = from; k < end && sum + rest > bestSum && (k == from || steps++ < STEPS_PER_SEED); k++) {
            int v = stack.get(k);
            for (int i = k + 1; i < end; i++) {
                if (adjacent(v, stack.get(i))) {
                    stack.add(stack.get(i));
                }
            }
            meter.spend(end - k + 4L);
            clique.add(v);
            extend(x, sum + x[v], end);
            clique.pop();
            stack.truncate(end);
            rest -= x[v];
        }
    }

    private int[] maximal(int[] members) {
        clique.clear();
        long[] common = matrix[members[0]].clone();
        for (int v : members) {
            join(v, common);
        }
        int offset = random.nextInt(common.length);
        for (int k = 0; k < common.length; k++) {
            int w = (k + offset) % common.length;
            while (common[w] != 0) {
                join(64 * w + Long.numberOfTrailingZeros(common[w]), common);
            }
        }
        return clique.toArray();
    }

    private void join(int v, long[] common) {
        clique.add(v);
        for (int w = 0; w < common.length; w++) {
            common[w] &= matrix[v][w];
        }
        meter.spend(common.length / 4 + 2L);
    }

    private boolean adjacent(int u, int v) {
        return (matrix[u][v >> 6] >>> v & 1) != 0;
    }
}
