package org.branchsmith.graph;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;

/**
 * An exact weight, zero or more, for each of the vertices {@code 0..n-1}. Immutable and thread-safe.
 *
 * <p>Weights are held as whole numbers of one unit, 10 to the power of minus {@link #scale}. All of them together must
 * fit in a {@code long}, so that no sum is ever rounded or overflows.
 */
public final class VertexWeights {
    /** The most decimal places that a weight may have, trailing zeros aside. */
    public static final int MAX_SCALE = 30;

    private static final int LONG_DIGITS = 19;

    private final long[] units;
    private final int scale;
    private final long total;

    /** Takes over the array. */
    VertexWeights(long[] units, int scale) {
        long sum = 0;
        for (int v = 0; v < units.length; v++) {
            if (units[v] < 0) {
                throw negative(v);
            }
            sum += units[v];
            if (sum < 0) {
                throw overflow(v, scale);
            }
        }
        this.units = units;
        this.scale = scale;
        this.total = sum;
    }

    /**
     * Returns whole weights, in the order of the vertices.
     *
     * @throws IllegalArgumentException if one is negative, or their sum is over {@link Long#MAX_VALUE}
     */
    public static VertexWeights of(long... weights) {
        return new VertexWeights(weights.clone(), 0);
    }

    /**
     * Returns decimal weights, in the order of the vertices. The unit is the last decimal place that any of them needs.
     *
     * @throws IllegalArgumentException if one is negative or has over {@link #MAX_SCALE} places, or their sum is over
     *     {@link Long#MAX_VALUE} units
     */
    public static VertexWeights of(List<BigDecimal> weights) {
        BigDecimal[] values =
                weights.stream().map(BigDecimal::stripTrailingZeros).toArray(BigDecimal[]::new);
        int scale = 0;
        for (int v = 0; v < values.length; v++) {
            if (values[v].signum() < 0) {
                throw negative(v);
            }
            if (values[v].scale() > MAX_SCALE) {
                throw new IllegalArgumentException(
                        "the weight of vertex " + v + " has over " + MAX_SCALE + " decimal places");
            }
            scale = Math.max(scale, values[v].scale());
        }
        long[] units = new long[values.length];
        for (int v = 0; v < values.length; v++) {
            if (values[v].signum() > 0) {
                long digits = (long) values[v].precision() - values[v].scale() + scale;
                if (digits > LONG_DIGITS
                        || values[v].setScale(scale).unscaledValue().bitLength() >= Long.SIZE) {
                    throw overflow(v, scale);
                }
                units[v] = values[v].movePointRight(scale).longValueExact();
            }
        }
        return new VertexWeights(units, scale);
    }

    /** Returns the number of vertices. */
    public int size() {
        return units.length;
    }

    /** Returns the weight of a vertex. */
    public BigDecimal weight(int v) {
        return value(units[v]);
    }

    /** Returns the weight of all the vertices together. */
    public BigDecimal total() {
        return value(total);
    }

    /** Returns the weight of a set of vertices. */
    public BigDecimal total(BitSet vertices) {
        return value(vertices.stream().mapToLong(this::units).sum());
    }

    /** Returns the number of decimal places of the unit, which is 0 when all weights are whole. */
    public int scale() {
        return scale;
    }

    /** Returns the weight of a vertex as a number of units. */
    public long units(int v) {
        return units[v];
    }

    /** Returns what a number of units weighs, with {@link #scale} decimal places. */
    public BigDecimal value(long count) {
        return BigDecimal.valueOf(count, scale);
    }

    private static IllegalArgumentException negative(int v) {
        return new IllegalArgumentException("the weight of vertex " + v + " is negative");
    }

    private static IllegalArgumentException overflow(int v, int scale) {
        return new IllegalArgumentException("with vertex " + v + " the weights add up to over "
                + BigDecimal.valueOf(Long.MAX_VALUE, scale).toPlainString());
    }
}
