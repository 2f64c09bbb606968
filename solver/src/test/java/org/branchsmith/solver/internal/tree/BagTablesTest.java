package org.branchsmith.solver.internal.tree;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.SplittableRandom;
import org.branchsmith.solver.internal.BruteForce;
import org.branchsmith.solver.internal.Samples;
import org.branchsmith.solver.internal.base.Adjacency;
import org.branchsmith.solver.internal.base.Meter;
import org.branchsmith.solver.internal.base.Subproblem;
import org.branchsmith.solver.internal.search.BranchAndReduce;
import org.junit.jupiter.api.Test;

class BagTablesTest {
    @Test
    void agreesWithBruteForce() {
        for (int seed = 0; seed < 600; seed++) {
            Adjacency graph = seed % 5 == 0 ? Samples.adjacency(Samples.mixed(seed, 40)) : Samples.weighted(seed, 36);
            BruteForce.assertSolved(solve(graph, seed), BruteForce.optimum(graph), "seed " + seed);
        }
    }

    @Test
    void agreesWithTheSearchWhereTablesAreLarge() {
        for (int seed = 0; seed < 24; seed++) {
            Random random = new Random(seed);
            Adjacency graph = Samples.adjacency(
                    seed % 4 < 2 ? Samples.regular(64, 4, random) : Samples.uniform(60, 400 + 40 * seed, random));
            graph.weights = Samples.weights(graph.size, seed);
            Subproblem searched = new Subproblem(graph, () -> {});
            BranchAndReduce.run(searched, Meter.unlimited());
            BruteForce.assertSolved(solve(graph, seed), searched.lower(), "seed " + seed);
        }
    }

    @Test
    void refusesAGraphWithoutSmallSeparators() {
        Adjacency graph = Samples.adjacency(Samples.regular(1000, 6, new Random(1)));
        for (int attempt = 0; attempt < 4; attempt++) {
            assertTrue(Decomposition.attempt(graph, attempt, 1L << 33, new SplittableRandom(1), Meter.unlimited())
                    .isEmpty());
        }
    }

    private static Subproblem solve(Adjacency graph, int seed) {
        Subproblem problem = new Subproblem(graph, () -> {});
        Decomposition decomposition = Decomposition.attempt(
                        graph, seed, Long.MAX_VALUE, new SplittableRandom(seed), Meter.unlimited())
                .orElseThrow();
        BagTables.run(problem, decomposition, Meter.unlimited());
        return problem;
    }
}
