package org.branchsmith.solver.internal;

import java.util.SplittableRandom;
import org.branchsmith.solver.internal.base.Adjacency;
import org.branchsmith.solver.internal.base.Subproblem;
import org.branchsmith.solver.internal.dense.DenseSearch;
import org.branchsmith.solver.internal.dense.JobPool;
import org.branchsmith.solver.internal.dense.TabuSearch;

/** Starts the engines that work on a kernel as a bit matrix. One of them is exact. */
final class DenseEngines {
    private static final double FROM_DENSITY = 0.08;

    /** The work for which the tabu search runs beside the exact one as an equal, and its share afterwards. */
    private static final long FIRST_TABU = 16_000_000;

    private static final double LATER_TABU = 1.0 / 32;

    private DenseEngines() {}

    /** Says whether these engines deserve a share of the time for a kernel. */
    static boolean suit(Adjacency graph) {
        return graph.size <= DenseSearch.MAX_VERTICES && graph.density() >= FROM_DENSITY;
    }

    static void start(Crew crew, Subproblem kernel, double weight, long delay) {
        SplittableRandom random = crew.random();
        crew.spawn(kernel, weight, delay, own -> {
            own.limit(FIRST_TABU, meter -> TabuSearch.run(kernel, random, meter));
            own.setWeight(weight * LATER_TABU);
            TabuSearch.run(kernel, random, own);
        });
        JobPool pool = new JobPool(kernel, crew.threads());
        for (int i = 0; i < crew.threads(); i++) {
            crew.spawn(kernel, weight, delay, own -> pool.work(own, own::await));
        }
    }
}
