package org.branchsmith.solver;

import java.math.BigDecimal;

/**
 * Hears both bounds on the weight of a lightest cover whenever one of them moves. In a graph without weights every
 * vertex weighs 1. It is called as a {@link BoundsListener} is, with the same guarantees.
 */
@FunctionalInterface
public interface WeightListener {
    /**
     * Reports the current bounds.
     *
     * @param lower no cover is lighter than this
     * @param upper a cover of this weight is known
     */
    void boundsChanged(BigDecimal lower, BigDecimal upper);
}
