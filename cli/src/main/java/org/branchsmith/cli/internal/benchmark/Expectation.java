package org.branchsmith.cli.internal.benchmark;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.branchsmith.cli.internal.io.Problem;

/**
 * What is known of an instance's answer.
 *
 * @param optimum the proved best value
 * @param bestSeen a value that some valid set is known to have
 */
record Expectation(Goal goal, Optional<BigDecimal> optimum, Optional<BigDecimal> bestSeen) {
    static Expectation exactly(Goal goal, int optimum) {
        return new Expectation(goal, Optional.of(BigDecimal.valueOf(optimum)), Optional.empty());
    }

    /** Returns the best value that is known to be reached. */
    Optional<BigDecimal> target() {
        return optimum.or(() -> bestSeen);
    }

    /** Returns what is known once a valid set of this value has been seen. */
    Expectation having(BigDecimal value) {
        return new Expectation(goal, optimum, Optional.of(goal.better(bestSeen.orElse(value), value)));
    }

    /** Says why a valid set of this value, with this claimed bound, contradicts what is known. */
    Optional<String> contradiction(BigDecimal value, Optional<BigDecimal> bound) {
        return target().flatMap(known -> {
            boolean tooGood = optimum.isPresent() && goal.isBetter(value, known);
            boolean excluded = bound.isPresent() && goal.isBetter(known, bound.get());
            if (tooGood || (excluded && bound.get().compareTo(value) == 0)) {
                return Optional.of(goal.phrase + " of " + Problem.text(value) + ", not " + Problem.text(known));
            }
            return bound.filter(claimed -> excluded)
                    .map(claimed -> "the bound " + Problem.text(claimed) + " rules out " + goal.phrase + " of "
                            + Problem.text(known));
        });
    }

    /** Returns by how many percent a value is worse than the target, which is negative if it is better. */
    Optional<Double> percentBehind(BigDecimal value) {
        return target().filter(known -> known.signum() > 0)
                .map(known -> (goal == Goal.COVER ? value.subtract(known) : known.subtract(value))
                        .movePointRight(2)
                        .divide(known, new MathContext(3))
                        .doubleValue());
    }
}
