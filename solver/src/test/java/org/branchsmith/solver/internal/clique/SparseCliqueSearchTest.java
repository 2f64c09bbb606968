package org.branchsmith.solver.internal.clique;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CompletableFuture;
import org.branchsmith.graph.Graph;
import org.branchsmith.solver.internal.BruteForce;
import org.branchsmith.solver.internal.DenseSamples;
import org.branchsmith.solver.internal.Samples;
import org.branchsmith.solver.internal.base.Adjacency;
import org.branchsmith.solver.internal.base.Meter;
import org.branchsmith.solver.internal.base.Subproblem;
import org.junit.jupiter.api.Test;

class SparseCliqueSearchTest {
    @Test
    void agreesWithAPlainSearchOfTheComplement() {
        for (int seed = 0; seed < 840; seed++) {
            Adjacency graph = seed % 5 == 0
                    ? Samples.weighted(seed, 40)
                    : DenseSamples.random(1 + seed % 53, 0.1 + seed % 11 * 0.06, seed);
            check(graph, seed);
        }
    }

    @Test
    void agreesWhereNeighbourhoodsSpanWordsAndVerticesComeInBatches() {
        for (int seed = 0; seed < 14; seed++) {
            check(seed % 2 == 0 ? DenseSamples.random(260, 0.35, seed) : DenseSamples.random(900, 0.04, seed), seed);
        }
    }

    @Test
    void aHubHasFewLaterNeighbours() {
        Graph.Builder wheel = Graph.builder(1001);
        for (int v = 0; v < 1000; v++) {
            wheel.addEdge(v, 1000);
            wheel.addEdge(v, (v + 1) % 1000);
        }
        assertEquals(3, new Orientation(Samples.adjacency(wheel.build()), Meter.unlimited()).width);
    }

    private static void check(Adjacency graph, int seed) {
        Adjacency complement = graph.complement(Meter.unlimited());
        long optimum = DenseSamples.optimum(complement);
        for (long wanted : new long[] {0, optimum}) {
            Subproblem problem = new Subproblem(graph, () -> {});
            problem.want(wanted);
            SparseCliqueSearch search = new SparseCliqueSearch(problem, Meter.unlimited());
            assertTrue(problem.upper() >= optimum, "seed " + seed);
            CompletableFuture<Void> other = seed % 2 == 0
                    ? CompletableFuture.runAsync(() -> search.work(Meter.unlimited()))
                    : CompletableFuture.completedFuture(null);
            search.work(Meter.unlimited());
            other.join();
            assertEquals(optimum, problem.upper(), "seed " + seed);
            BruteForce.assertIndependent(complement, problem.best(), optimum, "seed " + seed);
        }
    }
}
