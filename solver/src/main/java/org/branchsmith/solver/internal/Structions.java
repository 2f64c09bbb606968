package org.branchsmith.solver.internal;

import java.util.SplittableRandom;
import org.branchsmith.solver.internal.Scheduler.Task;
import org.branchsmith.solver.internal.base.Adjacency;
import org.branchsmith.solver.internal.base.Reduction;
import org.branchsmith.solver.internal.reduce.CyclicStruction;

/** Runs rounds of structions on a task, with a share of the time that follows their progress. */
final class Structions {
    /** Structions make a graph denser, which harms a search unless at most this share of the vertices is left. */
    static final double WORTHWHILE = 0.6;

    /** The rounds without progress after which structions become a backup. */
    private static final int PATIENCE = 5;

    /** The rounds after which they are given up, because the record of their moves only grows. */
    private static final int MAX_ROUNDS = 120;

    /** Up to this size, and without weights, rounds keep their full share until then. Others lose it step by step. */
    private static final int CHEAP_ROUNDS = 3000;

    /** After these rounds, a graph with weights that has shrunk far is handed on, since tables may finish it sooner. */
    private static final int CHEAP_GROWTHS = 4;

    /** A round makes progress if it removes one vertex in this many. */
    private static final int PROGRESS = 50;

    /** A round is swift if it removes one vertex in this many. */
    private static final int SWIFT = 12;

    /** Swift rounds are tried only if the first structions leave at most this share of the vertices. */
    private static final double PROMISING = 0.72;

    private final Adjacency input;
    private final CyclicStruction cyclic;
    private final double share;
    private final Task task;

    /** Applies the structions that shrink a graph at once. */
    Structions(Adjacency input, SplittableRandom random, double share, Task task) {
        this.input = input;
        this.cyclic = new CyclicStruction(input, random, task);
        this.share = share;
        this.task = task;
    }

    /** Returns the share of the vertices that is left. */
    double vertexShare() {
        return (double) cyclic.vertices() / input.size;
    }

    double edgeShare() {
        return 2.0 * cyclic.edges() / input.arcs();
    }

    /** Runs rounds until progress stops with a {@link #WORTHWHILE} share of the vertices left, and returns whether it did. */
    boolean shrink() {
        for (int rounds = 0, stalled = 0;
                cyclic.vertices() > 0 && (stalled == 0 || vertexShare() > WORTHWHILE);
                rounds++) {
            if (rounds == MAX_ROUNDS) {
                return false;
            }
            if (input.isWeighted() && rounds >= CHEAP_GROWTHS && vertexShare() <= WORTHWHILE / 2) {
                break;
            }
            stalled = removes(PROGRESS) ? 0 : stalled + 1;
            double hope = input.isWeighted() || input.size > CHEAP_ROUNDS
                    ? 6.0 / (1 << (2 * Math.min(stalled, PATIENCE)))
                    : 3;
            task.setWeight(share * (stalled < PATIENCE ? Math.max(hope, Crew.BACKUP) : Crew.BACKUP));
        }
        return true;
    }

    /** Runs rounds only while they are swift. */
    void shrinkSwiftly() {
        boolean swift = vertexShare() < PROMISING;
        while (swift && cyclic.vertices() > 0) {
            swift = removes(SWIFT) || (vertexShare() < PROMISING / 2 && removes(SWIFT));
        }
    }

    Reduction finish() {
        return cyclic.finish();
    }

    private boolean removes(int oneIn) {
        int before = cyclic.vertices();
        cyclic.runRound();
        return cyclic.vertices() < before - before / oneIn;
    }
}
