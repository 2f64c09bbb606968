package org.branchsmith.solver.internal;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.branchsmith.solver.internal.Scheduler.Task;
import org.branchsmith.solver.internal.base.Subproblem;

/** What the portfolios of one run share: its scheduler, its number of threads and its source of seeds. Thread-safe. */
final class Crew {
    /** The weight and the delay of an engine that is unlikely to win, but covers for the others. */
    static final double BACKUP = 1.0 / 32;

    static final long BACKUP_DELAY = 100_000_000;

    private static final int OPEN_AT_ONCE = 8;
    private static final int MAX_WORKERS = 256;

    private final Scheduler scheduler;
    private final int threads;
    private final SplittableRandom seeds;

    Crew(Scheduler scheduler, int threads, long seed) {
        this.scheduler = scheduler;
        this.threads = Math.min(threads, MAX_WORKERS);
        this.seeds = new SplittableRandom(seed);
    }

    int threads() {
        return threads;
    }

    /** Adds a task that lasts until a problem is closed. See {@link Scheduler#spawn} for the weight and the delay. */
    void spawn(Subproblem problem, double weight, long delay, Consumer<Task> body) {
        scheduler.spawn(problem::isClosed, weight, delay, body);
    }

    /** Does the same for a task that becomes a backup once the problem is restated as smaller ones. */
    void spawnUntilRestated(Subproblem problem, double weight, long delay, Consumer<Task> body) {
        spawn(problem, weight, delay, own -> {
            own.stepBackWhen(problem::isRestated);
            body.accept(own);
        });
    }

    /** Starts a task for a problem once few enough of its siblings are open, which bounds the number of threads. */
    void admit(Subproblem problem, List<Subproblem> running, double weight, Task task, Consumer<Task> body) {
        if (running.size() >= Math.max(OPEN_AT_ONCE, threads)) {
            task.await(
                    () -> running.removeIf(Subproblem::isClosed) || running.size() < Math.max(OPEN_AT_ONCE, threads));
        }
        running.add(problem);
        spawn(problem, weight, 0, body);
    }

    synchronized SplittableRandom random() {
        return seeds.split();
    }
}
