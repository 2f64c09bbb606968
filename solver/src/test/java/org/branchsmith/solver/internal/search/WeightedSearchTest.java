package org.branchsmith.solver.internal.search;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import org.branchsmith.solver.internal.BruteForce;
import org.branchsmith.solver.internal.Samples;
import org.branchsmith.solver.internal.base.Adjacency;
import org.branchsmith.solver.internal.base.Meter;
import org.branchsmith.solver.internal.base.Subproblem;
import org.junit.jupiter.api.Test;

class WeightedSearchTest {
    @Test
    void theCoverBoundsEverySet() {
        int tight = 0;
        for (int seed = 0; seed < 2000; seed++) {
            Adjacency graph = Samples.weighted(seed, 24);
            long bound = CliqueCover.bound(graph, Meter.unlimited());
            assertTrue(bound >= BruteForce.optimum(graph), "seed " + seed);
            tight += bound == BruteForce.optimum(graph) ? 1 : 0;
        }
        assertTrue(tight > 100);
    }

    @Test
    void theSearchAgreesWithBruteForceAloneAndShared() {
        for (int seed = 0; seed < 600; seed++) {
            Adjacency graph = Samples.weighted(seed, 44);
            Subproblem problem = new Subproblem(graph, () -> {});
            SharedTree tree = new SharedTree(problem, seed % 5 == 0 ? 3 : 1);
            IntStream.range(0, tree.workers())
                    .parallel()
                    .forEach(worker -> BranchAndReduce.run(tree, Meter.unlimited()));
            BruteForce.assertSolved(problem, BruteForce.optimum(graph), "seed " + seed);
        }
    }

    @Test
    void ballsLeakLittleInAPlaneAndMuchInARandomGraph() {
        assertTrue(Locality.leakage(Samples.adjacency(Samples.geometric(4000, 10, new Random(1))), Meter.unlimited())
                < 0.1);
        assertTrue(
                Locality.leakage(Samples.adjacency(Samples.regular(4000, 6, new Random(1))), Meter.unlimited()) > 0.4);
    }
}
