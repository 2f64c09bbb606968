package org.branchsmith.solver.internal.lp;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An inequality that every independent set of the whole graph obeys: the coefficients of its vertices add up to at most
 * the limit. A clique has ones and the limit 1. Vertices are sorted, and coefficients lie between 1 and the limit.
 */
final class Cut {
    final int[] vertices;
    final int[] coefficients;
    final int limit;

    /** The round in which the cut was last of use, by which the pool forgets. */
    long lastUsed;

    Cut(int[] vertices, int[] coefficients, int limit) {
        this.vertices = vertices;
        this.coefficients = coefficients;
        this.limit = limit;
    }

    static Cut clique(int[] vertices) {
        int[] ones = new int[vertices.length];
        Arrays.fill(ones, 1);
        Arrays.sort(vertices);
        return new Cut(vertices, ones, 1);
    }

    /** Returns how far a point stays below the limit, which is negative if it breaks the cut. */
    double slack(double[] x) {
        double slack = limit;
        for (int i = 0; i < vertices.length; i++) {
            slack -= coefficients[i] * x[vertices[i]];
        }
        return slack;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cut cut
                && cut.limit == limit
                && Arrays.equals(cut.vertices, vertices)
                && Arrays.equals(cut.coefficients, coefficients);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(vertices) + limit;
    }
}
