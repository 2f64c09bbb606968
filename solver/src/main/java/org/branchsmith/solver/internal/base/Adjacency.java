package org.branchsmith.solver.internal.base;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.branchsmith.graph.Graph;

/**
 * A simple graph as bare arrays, for hot loops. The neighbours of {@code v} are {@code targets[start[v]]} up to
 * {@code targets[start[v + 1] - 1]}, in no order. The arrays may be longer than needed, because a search refills one
 * instance at every node. The graph of a {@link Subproblem} is never changed.
 */
public final class Adjacency {
    public int size;
    public int[] start = new int[1];
    public int[] targets = new int[0];

    /** What each vertex is called in the graph that this one was reduced from. */
    public int[] label = new int[0];

    /** The weights, all positive and with a sum that fits a {@code long}, or an empty array if every vertex weighs 1. */
    public long[] weights = new long[0];

    /** Copies the edges among some vertices of a graph, in sorted lists. Labels are the graph's numbers. */
    public static Adjacency of(Graph graph, IntPredicate kept, Meter meter) {
        int[] index = new int[graph.vertexCount()];
        int size = 0;
        for (int v = 0; v < index.length; v++) {
            index[v] = kept.test(v) ? size++ : -1;
        }
        boolean whole = size == index.length;
        Adjacency copy = new Adjacency();
        copy.resize(size, 2 * graph.edgeCount());
        int arcs = 0;
        for (int v = 0; v < index.length; v++) {
            if (index[v] >= 0) {
                int degree = graph.degree(v);
                for (int i = 0; i < degree; i++) {
                    int u = whole ? graph.neighbour(v, i) : index[graph.neighbour(v, i)];
                    if (u >= 0) {
                        copy.targets[arcs++] = u;
                    }
                }
                copy.label[index[v]] = v;
                copy.start[index[v] + 1] = arcs;
                meter.spend(degree + 1L);
            }
        }
        return copy;
    }

    /** Returns the graph with the edges that this one lacks. It shares this one's labels and weights. */
    public Adjacency complement(Meter meter) {
        long arcs = (long) size * (size - 1) - arcs();
        if (arcs > Integer.MAX_VALUE - 8) {
            throw new OutOfMemoryError("the complement outgrew an array");
        }
        Adjacency other = new Adjacency();
        other.resize(size, (int) arcs);
        other.label = label;
        other.weights = weights;
        Marks adjacent = new Marks();
        for (int v = 0, next = 0; v < size; v++) {
            adjacent.reset(size);
            adjacent.add(v);
            for (int i = start[v]; i < start[v + 1]; i++) {
                adjacent.add(targets[i]);
            }
            for (int u = 0; u < size; u++) {
                if (!adjacent.has(u)) {
                    other.targets[next++] = u;
                }
            }
            other.start[v + 1] = next;
            meter.spend(size);
        }
        return other;
    }

    /** Returns this graph with its weights written out, even if they are all 1. The arrays are shared. */
    public Adjacency withWeights() {
        if (isWeighted()) {
            return this;
        }
        Adjacency view = new Adjacency();
        view.size = size;
        view.start = start;
        view.targets = targets;
        view.label = label;
        view.weights = new long[size];
        Arrays.fill(view.weights, 1);
        return view;
    }

    public boolean isWeighted() {
        return weights.length > 0;
    }

    public long weight(int v) {
        return isWeighted() ? weights[v] : 1;
    }

    /** Returns the weight of a set of vertices. */
    public long weight(BitSet set) {
        if (!isWeighted()) {
            return set.cardinality();
        }
        long sum = 0;
        for (int v = set.nextSetBit(0); v >= 0; v = set.nextSetBit(v + 1)) {
            sum += weights[v];
        }
        return sum;
    }

    public long totalWeight() {
        return isWeighted() ? Arrays.stream(weights, 0, size).sum() : size;
    }

    /** Sets the number of vertices and makes room for {@code arcs} list entries. The content is undefined. */
    public void resize(int vertices, int arcs) {
        size = vertices;
        if (label.length < vertices) {
            start = new int[vertices + 1];
            label = new int[vertices];
        }
        if (targets.length < arcs) {
            targets = new int[arcs];
        }
    }

    public int degree(int v) {
        return start[v + 1] - start[v];
    }

    /** Returns twice the number of edges. */
    public int arcs() {
        return start[size];
    }

    /** Returns the work of one pass over the graph. */
    public long volume() {
        return (long) size + arcs();
    }

    /** Returns the share of the pairs of vertices that are edges. */
    public double density() {
        return arcs() / ((double) size * (size - 1));
    }

    /** Returns the vertices by increasing degree, in linear time. */
    public int[] byDegree() {
        int[] next = new int[size + 1];
        for (int v = 0; v < size; v++) {
            next[degree(v) + 1]++;
        }
        for (int d = 0; d < size; d++) {
            next[d + 1] += next[d];
        }
        int[] order = new int[size];
        for (int v = 0; v < size; v++) {
            order[next[degree(v)]++] = v;
        }
        return order;
    }

    /**
     * Returns the connected components, with their labels and weights.
     *
     * @param minSize a component smaller than this is joined by the next ones, which spares an object for each
     */
    public List<Adjacency> components(int minSize, Meter meter) {
        List<Adjacency> components = new ArrayList<>();
        int[] index = new int[size];
        Arrays.fill(index, -1);
        int[] queue = new int[size];
        for (int root = 0, done = 0; done < size; ) {
            int count = 0;
            int arcs = 0;
            for (int head = 0; head < count || (count < minSize && done + count < size); head++) {
                if (head == count) {
                    while (index[root] >= 0) {
                        root++;
                    }
                    index[root] = count;
                    queue[count++] = root;
                }
                int v = queue[head];
                for (int i = start[v]; i < start[v + 1]; i++) {
                    if (index[targets[i]] < 0) {
                        index[targets[i]] = count;
                        queue[count++] = targets[i];
                    }
                }
                arcs += degree(v);
                meter.spend(degree(v) + 1L);
            }
            components.add(count == size ? this : induced(queue, count, arcs, index, meter));
            done += count;
        }
        return components;
    }

    /** Returns the graph on some vertices, in order and with their weights. Labels are their numbers here. */
    public Adjacency induced(BitSet kept, Meter meter) {
        int[] vertices = kept.stream().toArray();
        int[] index = new int[size];
        Arrays.fill(index, -1);
        int arcs = 0;
        for (int k = 0; k < vertices.length; k++) {
            index[vertices[k]] = k;
            arcs += degree(vertices[k]);
        }
        Adjacency part = induced(vertices, vertices.length, arcs, index, meter);
        part.label = vertices;
        return part;
    }

    private Adjacency induced(int[] vertices, int count, int arcs, int[] index, Meter meter) {
        Adjacency part = new Adjacency();
        part.resize(count, arcs);
        if (isWeighted()) {
            part.weights = new long[count];
            Arrays.setAll(part.weights, k -> weights[vertices[k]]);
        }
        int next = 0;
        for (int k = 0; k < count; k++) {
            int v = vertices[k];
            for (int i = start[v]; i < start[v + 1]; i++) {
                if (index[targets[i]] >= 0) {
                    part.targets[next++] = index[targets[i]];
                }
            }
            part.start[k + 1] = next;
            part.label[k] = label[v];
            meter.spend(degree(v) + 1L);
        }
        return part;
    }
}
