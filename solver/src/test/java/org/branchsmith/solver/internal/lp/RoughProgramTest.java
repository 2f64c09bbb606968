package org.branchsmith.solver.internal.lp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.branchsmith.solver.internal.BruteForce;
import org.branchsmith.solver.internal.Samples;
import org.branchsmith.solver.internal.base.Adjacency;
import org.branchsmith.solver.internal.base.Meter;
import org.branchsmith.solver.internal.base.Subproblem;
import org.jgrapht.alg.clique.BronKerboschCliqueFinder;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;

class RoughProgramTest {
    @Test
    void listsTheCliquesThatJGraphTDoes() {
        for (int seed = 0; seed < 140; seed++) {
            Adjacency graph = Samples.adjacency(Samples.mixed(seed, 30));
            SimpleGraph<Integer, DefaultEdge> theirs = new SimpleGraph<>(DefaultEdge.class);
            IntStream.range(0, graph.size).forEach(theirs::addVertex);
            for (int v = 0; v < graph.size; v++) {
                for (int i = graph.start[v]; i < graph.start[v + 1]; i++) {
                    theirs.addEdge(v, graph.targets[i]);
                }
            }
            Set<Cut> expected = new HashSet<>();
            new BronKerboschCliqueFinder<>(theirs)
                    .forEach(clique -> expected.add(
                            Cut.clique(clique.stream().mapToInt(v -> v).toArray())));
            List<Cut> found =
                    MaximalCliques.of(graph, Long.MAX_VALUE, Meter.unlimited()).orElseThrow();
            assertEquals(expected, new HashSet<>(found), "seed " + seed);
            assertEquals(expected.size(), found.size());
            assertTrue(
                    MaximalCliques.of(graph, graph.size - 1, Meter.unlimited()).isEmpty());
        }
    }

    /** With no set known, the formula alone must find the optimum and refute all above it. */
    @Test
    void decidingEndsAtTheOptimum() {
        int refuted = 0;
        for (int seed = 0; seed < 420; seed++) {
            Adjacency graph = Samples.adjacency(Samples.mixed(seed, 32));
            if (seed % 3 > 0) {
                graph.weights = Samples.weights(graph.size, 6 * seed + seed % 2);
            }
            Subproblem problem = new Subproblem(graph, () -> {});
            RoughProgram program = RoughProgram.of(problem, Meter.unlimited()).orElse(null);
            if (program != null) {
                for (int round = 0; round <= seed % 4; round++) {
                    program.improve();
                }
                while (!problem.isClosed()) {
                    long before = problem.upper();
                    program.decide(seed % 5 == 0 ? 0.5 : 0, Long.MAX_VALUE);
                    refuted += problem.upper() < before ? 1 : 0;
                }
                BruteForce.assertSolved(problem, BruteForce.optimum(graph), "seed " + seed);
            }
        }
        assertTrue(refuted > 20, refuted + " refuted");
    }

    @Test
    void boundsAndSetsHoldForAllWeights() {
        for (int seed = 0; seed < 300; seed++) {
            Adjacency graph = Samples.weighted(seed, 28);
            Subproblem problem = new Subproblem(graph, () -> {});
            SplittableRandom random = new SplittableRandom(seed);
            RoughProgram.of(problem, Meter.unlimited()).ifPresent(program -> {
                for (int round = 0; round < 5; round++) {
                    program.improve();
                }
                program.decide(0.5, 1_000_000);
                program.round(random);
            });
            assertTrue(problem.upper() >= BruteForce.optimum(graph), "seed " + seed);
            BruteForce.assertIndependent(graph, problem.best(), problem.lower(), "seed " + seed);
        }
    }
}
