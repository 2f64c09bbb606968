package org.branchsmith.solver;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Objects;

/**
 * A vertex cover that has been checked against its graph, with a proved lower bound and how the run ended. Immutable
 * and thread-safe. Vertices are the graph's numbers, from 0.
 */
public final class Solution {
    private final int vertexCount;
    private final BitSet cover;
    private final int size;
    private final int lowerBound;
    private final Status status;
    private final BigDecimal weight;
    private final BigDecimal weightLowerBound;

    Solution(
            int vertexCount,
            BitSet cover,
            int lowerBound,
            Status status,
            BigDecimal weight,
            BigDecimal weightLowerBound) {
        this.weight = weight;
        this.weightLowerBound = weightLowerBound;
        this.vertexCount = vertexCount;
        this.cover = cover;
        this.size = cover.cardinality();
        this.lowerBound = lowerBound;
        this.status = status;
    }

    /** Returns the vertices of the cover in increasing order, in a new array. */
    public int[] cover() {
        int[] vertices = new int[size];
        for (int i = 0, v = -1; i < size; i++) {
            v = cover.nextSetBit(v + 1);
            vertices[i] = v;
        }
        return vertices;
    }

    /**
     * Returns the vertices outside the cover in increasing order, in a new array. No edge joins two of them, and they
     * are a maximum independent set when the cover is minimum.
     */
    public int[] independentSet() {
        int[] vertices = new int[vertexCount - size];
        for (int i = 0, v = -1; i < vertices.length; i++) {
            v = cover.nextClearBit(v + 1);
            vertices[i] = v;
        }
        return vertices;
    }

    /**
     * Returns whether a vertex is in the cover.
     *
     * @throws IndexOutOfBoundsException if the graph has no such vertex
     */
    public boolean contains(int vertex) {
        return cover.get(Objects.checkIndex(vertex, vertexCount));
    }

    /** Returns the number of vertices in the cover. */
    public int size() {
        return size;
    }

    /** Returns the weight of the cover, exactly. Without weights it is the size. */
    public BigDecimal weight() {
        return weight;
    }

    /** Returns a weight that no cover is below. It equals {@link #weight} when the status is {@link Status#OPTIMAL}. */
    public BigDecimal weightLowerBound() {
        return weightLowerBound;
    }

    /**
     * Returns a size that no cover is below. It equals {@link #size} when the status is {@link Status#OPTIMAL}. If the
     * graph has weights, sizes are not bounded and it is 0: see {@link #weightLowerBound}.
     */
    public int lowerBound() {
        return lowerBound;
    }

    /** Returns how the run ended. */
    public Status status() {
        return status;
    }

    @Override
    public String toString() {
        return status + ": cover " + weight.toPlainString() + ", lower bound " + weightLowerBound.toPlainString();
    }
}
