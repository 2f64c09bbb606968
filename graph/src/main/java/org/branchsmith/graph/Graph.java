package org.branchsmith.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * An undirected graph on the vertices {@code 0..n-1}, in compressed sparse rows.
 *
 * <p>Each vertex's neighbours are sorted and distinct, and never include the vertex itself. Loops are kept apart: see
 * {@link #hasLoop}. A graph is immutable and safe to share between threads. It takes 4 bytes a vertex and 8 an edge.
 */
public final class Graph {
    /** The most vertices that a graph may have. */
    public static final int MAX_VERTICES = 200_000_000;

    /** The most edges that a builder accepts, repeats included. */
    public static final int MAX_EDGES = 1_000_000_000;

    /** The most edges that {@link #complement} may produce: those of a clique on about 14,000 vertices. */
    public static final int MAX_COMPLEMENT_EDGES = 100_000_000;

    private final int[] offsets;
    private final int[] targets;
    private final BitSet loops;
    private final IntFunction<String> names;
    private final @Nullable VertexWeights weights;

    private Graph(
            int[] offsets, int[] targets, BitSet loops, IntFunction<String> names, @Nullable VertexWeights weights) {
        this.weights = weights;
        this.offsets = offsets;
        this.targets = targets;
        this.loops = loops;
        this.names = names;
    }

    /**
     * Starts a graph on the vertices {@code 0..vertexCount-1}.
     *
     * @throws IllegalArgumentException if the count is negative or over {@link #MAX_VERTICES}
     */
    public static Builder builder(int vertexCount) {
        return new Builder(vertexCount);
    }

    /** Returns the number of vertices. */
    public int vertexCount() {
        return offsets.length - 1;
    }

    /** Returns the number of distinct edges, loops left out. */
    public int edgeCount() {
        return offsets[offsets.length - 1] / 2;
    }

    /** Returns the number of neighbours of {@code v}, which a loop does not add to. */
    public int degree(int v) {
        return offsets[v + 1] - offsets[v];
    }

    /** Returns the {@code i}th smallest neighbour of {@code v}, for {@code 0 <= i < degree(v)}, in constant time. */
    public int neighbour(int v, int i) {
        return targets[offsets[v] + Objects.checkIndex(i, degree(v))];
    }

    /** Returns a sorted copy of the neighbours of {@code v}. */
    public int[] neighbours(int v) {
        return Arrays.copyOfRange(targets, offsets[v], offsets[v + 1]);
    }

    /** Says whether an edge or loop joins {@code u} and {@code v}, in time logarithmic in the degree of {@code u}. */
    public boolean hasEdge(int u, int v) {
        return u == v ? hasLoop(u) : Arrays.binarySearch(targets, offsets[u], offsets[u + 1], v) >= 0;
    }

    /** Says whether {@code v} has a loop, which puts it in every cover. */
    public boolean hasLoop(int v) {
        return loops.get(Objects.checkIndex(v, vertexCount()));
    }

    /** Returns the name that the input gave {@code v}. In a graph from {@link #builder} it is {@code v} in decimal. */
    public String name(int v) {
        return names.apply(Objects.checkIndex(v, vertexCount()));
    }

    /** Returns the weights of the vertices. A graph has none unless they were asked for or {@linkplain #withWeights given}. */
    public Optional<VertexWeights> weights() {
        return Optional.ofNullable(weights);
    }

    /**
     * Returns this graph with weights on its vertices, in constant time. The solver then minimises a cover's weight.
     *
     * @throws IllegalArgumentException unless there is one weight for each vertex
     */
    public Graph withWeights(VertexWeights newWeights) {
        if (newWeights.size() != vertexCount()) {
            throw new IllegalArgumentException(newWeights.size() + " weights for " + vertexCount() + " vertices");
        }
        return new Graph(offsets, targets, loops, names, newWeights);
    }

    /**
     * Returns the first edge or loop with no end in {@code cover}, or nothing if it is a vertex cover. Takes linear time.
     */
    public Optional<Edge> uncoveredEdge(BitSet cover) {
        for (int u = cover.nextClearBit(0); u < vertexCount(); u = cover.nextClearBit(u + 1)) {
            if (loops.get(u)) {
                return Optional.of(new Edge(u, u));
            }
            for (int i = offsets[u]; i < offsets[u + 1]; i++) {
                if (!cover.get(targets[i])) {
                    return Optional.of(new Edge(u, targets[i]));
                }
            }
        }
        return Optional.empty();
    }

    /**
     * Returns the graph with the same vertices, names and weights, no loops, and exactly the edges that this one lacks. Its
     * independent sets are this graph's cliques.
     *
     * @throws IllegalStateException if it would have more than {@link #MAX_COMPLEMENT_EDGES} edges
     */
    public Graph complement() {
        int n = vertexCount();
        long edges = (long) n * (n - 1) / 2 - edgeCount();
        if (edges > MAX_COMPLEMENT_EDGES) {
            throw new IllegalStateException(
                    "the complement would have " + edges + " edges, over the limit of " + MAX_COMPLEMENT_EDGES);
        }
        int[] starts = new int[n + 1];
        int[] others = new int[(int) (2 * edges)];
        int size = 0;
        for (int u = 0; u < n; u++) {
            int next = offsets[u];
            for (int v = 0; v < n; v++) {
                if (next < offsets[u + 1] && targets[next] == v) {
                    next++;
                } else if (v != u) {
                    others[size++] = v;
                }
            }
            starts[u + 1] = size;
        }
        return new Graph(starts, others, new BitSet(), names, weights);
    }

    static int checkVertexCount(int count) {
        if (count < 0 || count > MAX_VERTICES) {
            throw new IllegalArgumentException("the vertex count " + count + " is outside 0.." + MAX_VERTICES);
        }
        return count;
    }

    @Override
    public String toString() {
        return "Graph[" + vertexCount() + " vertices, " + edgeCount() + " edges]";
    }

    /**
     * An edge, or a loop when both ends are the same.
     *
     * @param u the smaller end
     * @param v the larger end
     */
    public record Edge(int u, int v) {}

    /** Collects the edges of a graph. Not thread-safe. */
    public static final class Builder {
        /** Endpoints are kept in blocks of this many, so that growing never copies a large array. */
        private static final int BLOCK = 1 << 16;

        private final List<int[]> fullBlocks = new ArrayList<>();
        private final BitSet loops = new BitSet();
        private int[] block = new int[32];
        private int used;
        private int edges;
        private int vertexCount;

        private Builder(int vertexCount) {
            growTo(vertexCount);
        }

        /**
         * Adds the edge {@code uv}. A repeat changes nothing, and {@code u == v} makes a loop.
         *
         * @throws IllegalArgumentException if an endpoint is not a vertex
         * @throws IllegalStateException after {@link #MAX_EDGES} edges
         */
        public Builder addEdge(int u, int v) {
            if (u < 0 || v < 0 || u >= vertexCount || v >= vertexCount) {
                throw new IllegalArgumentException(
                        "edge " + u + "-" + v + " has an end outside 0.." + (vertexCount - 1));
            }
            if (u == v) {
                loops.set(u);
                return this;
            }
            if (isFull()) {
                throw new IllegalStateException("over the limit of " + MAX_EDGES + " edges");
            }
            if (used == block.length) {
                fullBlocks.add(block);
                block = new int[Math.min(2 * used, BLOCK)];
                used = 0;
            }
            block[used++] = u;
            block[used++] = v;
            edges++;
            return this;
        }

        /** Returns the graph of the edges added so far, in time O(n + m log Δ). The builder stays usable. */
        public Graph build() {
            return build(Integer::toString);
        }

        Graph build(IntFunction<String> names) {
            List<int[]> blocks = new ArrayList<>(fullBlocks);
            blocks.add(Arrays.copyOf(block, used));
            int[] offsets = new int[vertexCount + 1];
            for (int[] ends : blocks) {
                countEnds(ends, offsets);
            }
            for (int v = 0; v < vertexCount; v++) {
                offsets[v + 1] += offsets[v];
            }
            // Each offset now marks the end of its row. Filling backwards moves it to the start, and keeps input order.
            int[] targets = new int[2 * edges];
            for (int b = blocks.size() - 1; b >= 0; b--) {
                fillRows(blocks.get(b), offsets, targets);
            }
            int size = sortAndDropRepeats(offsets, targets);
            return new Graph(
                    offsets,
                    size == targets.length ? targets : Arrays.copyOf(targets, size),
                    (BitSet) loops.clone(),
                    names,
                    null);
        }

        boolean isFull() {
            return edges == MAX_EDGES;
        }

        void growTo(int count) {
            vertexCount = checkVertexCount(count);
        }

        private static void countEnds(int[] ends, int[] offsets) {
            for (int end : ends) {
                offsets[end]++;
            }
        }

        private static void fillRows(int[] ends, int[] offsets, int[] targets) {
            for (int i = ends.length - 1; i >= 0; i--) {
                targets[--offsets[ends[i]]] = ends[i ^ 1];
            }
        }

        /** Most files list their edges in order, and their rows then need no work. */
        private static boolean isIncreasing(int[] targets, int from, int to) {
            int i = from + 1;
            while (i < to && targets[i - 1] < targets[i]) {
                i++;
            }
            return i >= to;
        }

        private static int sortAndDropRepeats(int[] offsets, int[] targets) {
            int size = 0;
            for (int v = 0; v + 1 < offsets.length; v++) {
                int from = offsets[v];
                int to = offsets[v + 1];
                offsets[v] = size;
                boolean increasing = isIncreasing(targets, from, to);
                if (increasing && size == from) {
                    size = to;
                    continue;
                } else if (!increasing) {
                    Arrays.sort(targets, from, to);
                }
                int previous = -1;
                for (int i = from; i < to; i++) {
                    if (targets[i] != previous) {
                        previous = targets[i];
                        targets[size++] = previous;
                    }
                }
            }
            offsets[offsets.length - 1] = size;
            return size;
        }
    }
}
