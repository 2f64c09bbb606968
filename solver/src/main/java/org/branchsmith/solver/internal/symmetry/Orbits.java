package org.branchsmith.solver.internal.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.branchsmith.solver.internal.base.Adjacency;
import org.branchsmith.solver.internal.base.Marks;
import org.branchsmith.solver.internal.base.Meter;

/**
 * Finds vertices that a symmetry of the graph maps to each other. Once a search has tried the sets with one of them, it
 * can delete them all (orbital branching: Ostrowski, Linderoth, Rossi and Smriglio).
 *
 * <p>To map u to v, it singles out each and refines, and goes on doing so until all cells are single vertices, which
 * gives a permutation (McKay). Only a permutation that is checked against every edge and weight joins orbits. So the
 * orbits may be finer than the true ones when the allowance runs out, but are never coarser.
 */
public final class Orbits {
    /** The most entries in the partitions along one path, which bounds the memory and the depth of recursion. */
    private static final int MAX_PATH_ENTRIES = 4_000_000;

    /** The dead ends after which a pair of vertices is given up. */
    private static final int PATIENCE = 32;

    private final Adjacency graph;
    private final int[] leader;
    private final Meter meter;
    private final Refiner refiner;
    private final Marks marks = new Marks();

    /** The partitions from singling out one vertex down to a discrete one, which other vertices try to match. */
    private final List<Partition> path = new ArrayList<>();

    private int deadEnds;

    private Orbits(Adjacency graph, int[] leader, Meter meter) {
        this.graph = graph;
        this.leader = leader;
        this.meter = meter;
        refiner = new Refiner(graph, meter);
    }

    /** Returns for each vertex the lowest one of its orbit, after no more than about {@code allowance} work. */
    public static int[] of(Adjacency graph, long allowance, Meter meter) {
        int[] leader = new int[graph.size];
        Arrays.setAll(leader, v -> v);
        if (graph.size > 1) {
            meter.limit(allowance, limited -> new Orbits(graph, leader, limited).search());
        }
        for (int v = 0; v < graph.size; v++) {
            leader[v] = leader[leader[v]];
        }
        return leader;
    }

    /** The same for the subgraph on some of the vertices. Each of the others is an orbit by itself. */
    public static int[] of(Adjacency graph, BitSet vertices, long allowance, Meter meter) {
        Adjacency part = graph.induced(vertices, meter);
        int[] found = of(part, allowance, meter);
        int[] leader = new int[graph.size];
        Arrays.setAll(leader, v -> v);
        for (int k = 0; k < part.size; k++) {
            leader[part.label[k]] = part.label[found[k]];
        }
        return leader;
    }

    private void search() {
        Partition root = refiner.initial();
        for (int cell = 0; cell < graph.size; cell = root.end[cell]) {
            for (int p = cell; p < root.end[cell] - 1; p++) {
                if (find(root.order[p]) == root.order[p]) {
                    mapToLaterOnes(root, p);
                }
            }
        }
    }

    /** Tries to map the vertex at a position to each orbit that starts later in its cell, which is in rising order. */
    private void mapToLaterOnes(Partition root, int position) {
        int u = root.order[position];
        path.clear();
        for (int p = position + 1; p < root.end[root.cellOf[u]]; p++) {
            int v = root.order[p];
            if (find(v) == v) {
                if (path.isEmpty()) {
                    path.add(refiner.singleOut(root, u));
                }
                deadEnds = 0;
                match(refiner.singleOut(root, v), 0);
            }
        }
    }

    /** Seeks a symmetry that maps the partition at a depth of the path to the given one. */
    private boolean match(Partition image, int depth) {
        Partition source = path.get(depth);
        boolean alike = source.trace == image.trace && source.cells == image.cells;
        if (alike && source.isDiscrete() && joinIfSymmetry(source.order, image.order)) {
            return true;
        }
        if (!alike || source.isDiscrete() || (long) depth * graph.size > MAX_PATH_ENTRIES) {
            deadEnds++;
            return false;
        }
        int cell = source.largestCell();
        if (depth + 1 == path.size()) {
            path.add(refiner.singleOut(source, source.order[cell]));
        }
        // Starting from the other end gives symmetries that move many vertices, and so join many orbits at once.
        for (int p = source.end[cell] - 1; p >= cell && deadEnds < PATIENCE; p--) {
            if (match(refiner.singleOut(image, image.order[p]), depth + 1)) {
                return true;
            }
        }
        return false;
    }

    private boolean joinIfSymmetry(int[] from, int[] to) {
        int[] image = new int[graph.size];
        for (int p = 0; p < graph.size; p++) {
            image[from[p]] = to[p];
        }
        meter.spend(graph.volume());
        for (int v = 0; v < graph.size; v++) {
            if (!keepsWeightAndEdges(image, v)) {
                return false;
            }
        }
        for (int v = 0; v < graph.size; v++) {
            int one = find(v);
            int other = find(image[v]);
            leader[Math.max(one, other)] = Math.min(one, other);
        }
        return true;
    }

    private boolean keepsWeightAndEdges(int[] image, int v) {
        int w = image[v];
        marks.reset(graph.size);
        for (int i = graph.start[w]; i < graph.start[w + 1]; i++) {
            marks.add(graph.targets[i]);
        }
        for (int i = graph.start[v]; i < graph.start[v + 1]; i++) {
            if (!marks.has(image[graph.targets[i]])) {
                return false;
            }
        }
        return graph.weight(v) == graph.weight(w);
    }

    private int find(int vertex) {
        int v = vertex;
        while (leader[v] != v) {
            leader[v] = leader[leader[v]];
            v = leader[v];
        }
        return v;
    }
}
