package org.branchsmith.solver.internal;

import org.branchsmith.solver.internal.Scheduler.Task;
import org.branchsmith.solver.internal.base.Subproblem;

/** Decides which engines work on a graph with weights. */
final class WeightedPortfolio {
    private final Crew crew;

    WeightedPortfolio(Crew crew) {
        this.crew = crew;
    }

    void solve(Subproblem root, Task task) {
        org.branchsmith.solver.internal.weighted.PlainSearch.run(root, task);
        root.bound(root.floor());
    }
}
