package org.branchsmith.cli.internal.solve;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Locale;
import java.util.Map;
import org.branchsmith.cli.internal.io.Exit;
import org.branchsmith.solver.Solution;
import org.branchsmith.solver.Status;
import org.jspecify.annotations.Nullable;

/**
 * What an engine found for one graph.
 *
 * @param cover the best cover, or null if there is none to print
 * @param lowerBound a weight, or without weights a size, that no cover is proved to be below
 * @param details further facts, by their key in JSON; each also becomes a comment, as in {@code c stopped by time limit}
 */
record Answer(Verdict verdict, @Nullable BitSet cover, BigDecimal lowerBound, Map<String, Object> details) {
    /** The word after {@code c status}, and its exit code. */
    enum Verdict {
        OPTIMAL(Exit.DONE),
        YES(Exit.DONE),
        NO(Exit.NO),
        /** Stopped with a cover that does not settle the question. */
        FEASIBLE(Exit.LIMIT),
        /** Stopped with no cover. */
        UNKNOWN(Exit.LIMIT);

        final int exitCode;

        Verdict(int exitCode) {
            this.exitCode = exitCode;
        }

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static final String TIME_LIMIT = "time limit";
    static final String INTERRUPT = "interrupt";

    static Answer of(Solution solution) {
        return of(solution.status(), solution.cover(), solution.weightLowerBound());
    }

    static Answer of(Status status, int[] vertices, BigDecimal lower) {
        BitSet cover = new BitSet();
        for (int v : vertices) {
            cover.set(v);
        }
        return switch (status) {
            case OPTIMAL -> new Answer(Verdict.OPTIMAL, cover, lower, Map.of());
            case YES -> new Answer(Verdict.YES, cover, lower, Map.of());
            case NO -> new Answer(Verdict.NO, null, lower, Map.of());
            case TIME_LIMIT -> stopped(cover, lower, TIME_LIMIT);
            case CANCELLED -> stopped(cover, lower, INTERRUPT);
            case OUT_OF_MEMORY -> stopped(cover, lower, "memory limit");
        };
    }

    static Answer stopped(@Nullable BitSet cover, BigDecimal lowerBound, String cause) {
        return new Answer(
                cover == null ? Verdict.UNKNOWN : Verdict.FEASIBLE, cover, lowerBound, Map.of("stopped_by", cause));
    }
}
