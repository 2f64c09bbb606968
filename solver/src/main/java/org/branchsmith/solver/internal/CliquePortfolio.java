package org.branchsmith.solver.internal;

import java.util.List;
import org.branchsmith.solver.internal.Scheduler.Task;
import org.branchsmith.solver.internal.base.Adjacency;
import org.branchsmith.solver.internal.base.Lifting;
import org.branchsmith.solver.internal.base.Reduction;
import org.branchsmith.solver.internal.base.Subproblem;

/** Closes a problem whose sets are the cliques of its graph, not the independent sets. */
final class CliquePortfolio {
    private final Crew crew;

    CliquePortfolio(Crew crew) {
        this.crew = crew;
    }

    void solve(Subproblem root, Task task) {
        Adjacency complement = root.graph().complement(task);
        complement.label = new int[complement.size];
        java.util.Arrays.setAll(complement.label, v -> v);
        Subproblem same = root.restate(new Reduction(0, List.of(complement), new Lifting()))
                .get(0);
        Portfolio.solve(crew, same, task);
    }
}
