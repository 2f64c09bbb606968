package org.branchsmith.solver.internal;

import org.branchsmith.solver.internal.base.Adjacency;
import org.branchsmith.solver.internal.base.Subproblem;
import org.branchsmith.solver.internal.search.BitsetSearch;
import org.branchsmith.solver.internal.search.SharedTree;

/** Starts the engines that work on a kernel as a bit matrix. One of them is exact. */
final class DenseEngines {
    private static final double FROM_DENSITY = 0.08;

    private DenseEngines() {}

    /** Says whether these engines deserve a share of the time for a kernel. */
    static boolean suit(Adjacency graph) {
        return graph.size <= BitsetSearch.MAX_VERTICES && graph.density() >= FROM_DENSITY;
    }

    static void start(Crew crew, Subproblem kernel, double weight, long delay) {
        SharedTree tree = new SharedTree(kernel, crew.threads());
        for (int i = 0; i < crew.threads(); i++) {
            crew.spawn(kernel, weight, delay, own -> BitsetSearch.run(tree, own));
        }
    }
}
