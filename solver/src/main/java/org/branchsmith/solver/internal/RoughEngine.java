package org.branchsmith.solver.internal;

import java.util.SplittableRandom;
import org.branchsmith.solver.internal.Scheduler.Task;
import org.branchsmith.solver.internal.base.Adjacency;
import org.branchsmith.solver.internal.base.Subproblem;
import org.branchsmith.solver.internal.lp.RoughProgram;

/** Runs the linear program of a large sparse kernel for as long as its bound moves or is close to the best set. */
final class RoughEngine {
    private static final int MIN_VERTICES = 600;
    private static final long MAX_VOLUME = 10_000_000;

    /** The gaps, in mean members of the best set, within which the program guides a search, and may close it. */
    private static final double CLOSE = 20;

    private static final double NEARLY_CLOSED = 1.5;

    private static final int FIRST_ROUNDS = 4;
    private static final int MAX_ROUNDS_FAR_OFF = 10;
    private static final long FIRST_DECISION = 20_000_000;

    private RoughEngine() {}

    static void start(Crew crew, Subproblem kernel, double share, long delay) {
        Adjacency graph = kernel.graph();
        if (graph.size >= MIN_VERTICES && graph.volume() <= MAX_VOLUME && !DenseEngines.suit(graph)) {
            SplittableRandom random = crew.random();
            crew.spawnUntilRestated(
                    kernel,
                    share,
                    delay,
                    own -> RoughProgram.of(kernel, own).ifPresent(program -> run(program, kernel, share, random, own)));
        }
    }

    private static void run(RoughProgram program, Subproblem kernel, double share, SplittableRandom random, Task task) {
        long allowance = FIRST_DECISION;
        for (int round = 1; !kernel.isClosed(); round++) {
            double bound = program.improve();
            double gap = (bound - kernel.lower()) * kernel.best().cardinality() / kernel.lower();
            if (round >= FIRST_ROUNDS) {
                if (gap > CLOSE && round >= MAX_ROUNDS_FAR_OFF) {
                    return;
                }
                task.setWeight(share * (gap <= NEARLY_CLOSED ? 8 : gap <= CLOSE && round < 20 ? 2 : 0.125));
                if (round == FIRST_ROUNDS || (gap <= CLOSE && round % 2 == 0)) {
                    program.round(random);
                } else if (gap <= NEARLY_CLOSED && !kernel.isClosed()) {
                    // The bound itself is the easiest weight to decide, and is often the optimum.
                    program.decide(round % 4 == 1 ? 0 : 0.5, allowance);
                    allowance += allowance / 2;
                }
            }
        }
    }
}
