package org.branchsmith.solver.internal;

import java.util.SplittableRandom;
import org.branchsmith.solver.internal.Scheduler.Task;
import org.branchsmith.solver.internal.base.Subproblem;
import org.branchsmith.solver.internal.tree.BagTables;
import org.branchsmith.solver.internal.tree.Decomposition;

/** Looks for a tree decomposition, and fills its tables once a better one is not worth the wait. */
final class TableEngine {
    private static final int MAX_VERTICES = 200_000;
    private static final long MAX_ENTRIES = 1L << 33;
    private static final long MAX_BYTES =
            Math.min(1L << 30, Runtime.getRuntime().maxMemory() / 8);

    /** Tables are filled once they have at most this many entries for each unit of work spent on the search for them. */
    private static final int ENTRIES_PER_WORK = 8;

    /** The attempts after which a graph without any decomposition is given up, and those after which any will do. */
    private static final int FIRST_ATTEMPTS = 2;

    private static final int MAX_ATTEMPTS = 200;

    /** Tables with more entries take over ten seconds, so they get less of the time. */
    private static final long QUICK = 1L << 31;

    private TableEngine() {}

    static void start(Crew crew, Subproblem kernel, double share, long delay) {
        if (kernel.graph().size <= MAX_VERTICES && !DenseEngines.suit(kernel.graph())) {
            SplittableRandom random = crew.random();
            crew.spawnUntilRestated(kernel, share, delay, own -> run(kernel, share, random, own));
        }
    }

    private static void run(Subproblem kernel, double share, SplittableRandom random, Task task) {
        Decomposition best = null;
        for (int attempt = 0; attempt < (best == null ? FIRST_ATTEMPTS : MAX_ATTEMPTS); attempt++) {
            long toBeat = best == null ? 64 * MAX_ENTRIES : best.entries();
            best = Decomposition.attempt(kernel.graph(), attempt, toBeat, random, task)
                    .orElse(best);
            if (best != null && fits(best) && best.entries() <= ENTRIES_PER_WORK * task.spent()) {
                break;
            }
            task.setWeight(attempt < 8 || (best != null && best.entries() < MAX_ENTRIES) ? share : share / 8);
        }
        if (best != null && fits(best)) {
            task.setWeight(best.entries() < QUICK ? 8 * share : share);
            BagTables.run(kernel, best, task);
        }
    }

    private static boolean fits(Decomposition decomposition) {
        return decomposition.entries() <= MAX_ENTRIES && decomposition.bytes() <= MAX_BYTES;
    }
}
