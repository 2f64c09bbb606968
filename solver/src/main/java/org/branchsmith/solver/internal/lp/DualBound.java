package org.branchsmith.solver.internal.lp;

import java.util.Arrays;
import org.branchsmith.solver.internal.base.Adjacency;
import org.branchsmith.solver.internal.base.Meter;

/**
 * Turns the duals of a tableau into a bound, in whole numbers. Any prices for the cuts, none negative, bound a set: it
 * pays at most each cut's limit times its price, and gains beyond that only where a vertex weighs more than its cuts
 * charge. So rounding errors of the simplex method can weaken a bound, but never falsify it.
 *
 * <p>Numbers are in fixed point, scaled so that all the weights together stay under 2⁶⁰. Weights too large for that are
 * rounded up.
 */
final class DualBound {
    private static final int BITS = 60;

    private final Meter meter;
    private final int shift;
    private final long totalWeight;
    private final long[] scaled;

    /** What each vertex weighs beyond its charges, which may be negative. */
    private final long[] surplus;

    private long bound;

    DualBound(Adjacency graph, Meter meter) {
        this.meter = meter;
        totalWeight = graph.totalWeight();
        shift = Long.numberOfLeadingZeros(totalWeight) - (64 - BITS);
        scaled = new long[graph.size];
        Arrays.setAll(scaled, v -> shift >= 0 ? graph.weight(v) << shift : (graph.weight(v) - 1 >> -shift) + 1);
        surplus = new long[graph.size];
    }

    /** Returns a weight that no independent set exceeds, among those that obey the fixings of a tableau. */
    long compute(Tableau lp) {
        System.arraycopy(scaled, 0, surplus, 0, scaled.length);
        bound = 0;
        for (int c = 0; c < lp.width; c++) {
            Cut cut = lp.column[c].cut();
            if (cut != null && !lp.column[c].mirrored()) {
                // A coefficient is at most the limit, so while the payments stay in range no charge can overflow.
                long affordable = ((2L << BITS) - bound) / cut.limit;
                long price = Math.max(0, Math.min(affordable, (long) Math.ceil(Math.scalb(lp.cost[c], shift))));
                bound += price * cut.limit;
                for (int i = 0; i < cut.vertices.length; i++) {
                    surplus[cut.vertices[i]] -= price * cut.coefficients[i];
                }
                meter.spend(cut.vertices.length / 2);
            }
        }
        for (int v = 0; v < surplus.length; v++) {
            bound += lp.state[v] == Tableau.IN || (lp.state[v] == Tableau.FREE && surplus[v] > 0) ? surplus[v] : 0;
        }
        meter.spend(surplus.length);
        return unscale(bound);
    }

    /** Says whether the last bound counted on a free vertex being in the set. */
    boolean favours(int v) {
        return surplus[v] > 0;
    }

    /** Returns the last bound, for the sets that go against it at one free vertex. */
    long against(int v) {
        return unscale(bound - Math.abs(surplus[v]));
    }

    private long unscale(long value) {
        if (shift >= 0) {
            return Math.min(totalWeight, value >> shift);
        }
        return value > totalWeight >> -shift ? totalWeight : Math.max(-1, value) << -shift;
    }
}
