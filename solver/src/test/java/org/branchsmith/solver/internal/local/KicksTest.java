package org.branchsmith.solver.internal.local;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.SplittableRandom;
import org.branchsmith.solver.internal.BruteForce;
import org.branchsmith.solver.internal.Samples;
import org.branchsmith.solver.internal.base.Adjacency;
import org.branchsmith.solver.internal.base.Meter;
import org.branchsmith.solver.internal.base.Subproblem;
import org.branchsmith.solver.internal.base.Transport;
import org.junit.jupiter.api.Test;

class KicksTest {
    @Test
    void reachesTheOptimumOfSmallGraphs() {
        int missed = 0;
        for (int seed = 0; seed < 200; seed++) {
            Adjacency graph = Samples.weighted(seed, 30);
            Subproblem problem = new Subproblem(graph, () -> {});
            problem.bound(BruteForce.optimum(graph));
            SplittableRandom random = new SplittableRandom(seed);
            Meter.unlimited().limit(1_000_000, meter -> Kicks.run(problem, random, meter));
            BruteForce.assertIndependent(graph, problem.best(), problem.lower(), "seed " + seed);
            missed += problem.isClosed() ? 0 : 1;
        }
        assertTrue(missed <= 2, missed + " missed");
    }

    @Test
    void theBestOfTwoSetsIsTheOptimumOfTheirUnion() {
        for (int seed = 0; seed < 500; seed++) {
            Adjacency graph = Samples.weighted(seed, 30);
            Adjacency other = Samples.weighted(seed, 30);
            other.weights = Samples.weights(graph.size, seed + 1);
            BitSet first = BruteForce.maximumSet(other);
            other.weights = Samples.weights(graph.size, seed + 2);
            BitSet second = BruteForce.maximumSet(other);
            BitSet union = (BitSet) first.clone();
            union.or(second);
            BruteForce.assertIndependent(
                    graph,
                    Transport.bestOfBoth(graph, first, second, Meter.unlimited()),
                    BruteForce.optimum(graph.induced(union, Meter.unlimited())),
                    "seed " + seed);
        }
    }
}
