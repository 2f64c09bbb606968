package org.branchsmith.cli.internal.benchmark;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;

/**
 * One solver's run on one instance.
 *
 * @param found its valid set, if it gave one
 * @param remark why the outcome is wrong or failed, and otherwise empty
 */
record Attempt(String solver, Outcome outcome, TimedProcess process, Optional<Found> found, String remark) {
    /**
     * A valid set of the kind that the instance asks for.
     *
     * @param value its weight, or without weights its size
     * @param bound the value that the solver claims no set can beat
     */
    record Found(int size, BigDecimal value, boolean weighted, Optional<BigDecimal> bound) {}

    /** How a run is judged. */
    enum Outcome {
        /** A valid set of the right value, or the refusal of a broken file. */
        SOLVED,
        /** Out of time or memory. */
        UNSOLVED,
        /** Its set is invalid, or its value or its bound contradicts what is known. */
        WRONG,
        /** It ended with an error. */
        FAILED;

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Returns an attempt that gave no valid set. */
    static Attempt empty(String solver, Outcome outcome, TimedProcess process, String remark) {
        return new Attempt(solver, outcome, process, Optional.empty(), remark);
    }

    /** Returns this attempt, marked wrong if it contradicts what is known. */
    Attempt against(Expectation known) {
        return found.flatMap(set -> known.contradiction(set.value(), set.bound()))
                .map(why -> new Attempt(solver, Outcome.WRONG, process, found, why))
                .orElse(this);
    }
}
