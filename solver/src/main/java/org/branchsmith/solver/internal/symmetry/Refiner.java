package org.branchsmith.solver.internal.symmetry;

import java.util.Arrays;
import org.branchsmith.solver.internal.base.Adjacency;
import org.branchsmith.solver.internal.base.IntList;
import org.branchsmith.solver.internal.base.Meter;

/**
 * Tells vertices apart that no symmetry can exchange: it splits cells until all vertices of one cell have equally many
 * neighbours in each other. On a path of five vertices that leaves the ends, their neighbours and the middle.
 */
final class Refiner {
    private final Adjacency graph;
    private final Meter meter;

    /** What the vertices are being told apart by. It is 0 between splits. */
    private final int[] key;

    private final long[] sorted;
    private final IntList splitters = new IntList();
    private final boolean[] queued;
    private final long[] touched;

    Refiner(Adjacency graph, Meter meter) {
        this.graph = graph;
        this.meter = meter;
        key = new int[graph.size];
        sorted = new long[graph.size];
        queued = new boolean[graph.size];
        touched = new long[(graph.size + 63) / 64];
    }

    /** Returns the refined partition by weight. */
    Partition initial() {
        Partition partition = new Partition(graph.size);
        enqueue(0);
        if (graph.isWeighted()) {
            long[] weights = Arrays.copyOf(graph.weights, graph.size);
            Arrays.sort(weights);
            Arrays.setAll(key, v -> Arrays.binarySearch(weights, graph.weights[v]));
            split(partition, 0);
        }
        return refine(partition);
    }

    /** Returns a refined copy of a partition in which a vertex has a cell of its own. */
    Partition singleOut(Partition from, int v) {
        Partition partition = new Partition(from);
        meter.spend(graph.size);
        key[v] = 1;
        split(partition, partition.cellOf[v]);
        return refine(partition);
    }

    private Partition refine(Partition partition) {
        for (int head = 0; head < splitters.size(); head++) {
            int splitter = splitters.get(head);
            queued[splitter] = false;
            if (!partition.isDiscrete()) {
                countNeighboursIn(partition, splitter);
                splitTouched(partition);
            }
        }
        splitters.clear();
        return partition;
    }

    private void countNeighboursIn(Partition partition, int cell) {
        meter.spend(touched.length);
        for (int p = cell; p < partition.end[cell]; p++) {
            int v = partition.order[p];
            for (int i = graph.start[v]; i < graph.start[v + 1]; i++) {
                int u = graph.targets[i];
                key[u]++;
                touched[partition.cellOf[u] >>> 6] |= 1L << partition.cellOf[u];
            }
            meter.spend(graph.degree(v));
        }
    }

    /** Goes by position, so that the result does not depend on how the vertices are numbered. */
    private void splitTouched(Partition partition) {
        for (int w = 0; w < touched.length; w++) {
            for (; touched[w] != 0; touched[w] &= touched[w] - 1) {
                split(partition, 64 * w + Long.numberOfTrailingZeros(touched[w]));
            }
        }
    }

    /** Splits a cell by {@link #key}. A largest piece need not split others, if the whole cell has done so. */
    private void split(Partition partition, int cell) {
        int end = partition.end[cell];
        if (!sortByKey(partition.order, cell, end)) {
            return;
        }
        int largest = cell;
        for (int piece = cell, p = cell; piece < end; piece = p) {
            long value = sorted[piece] >>> 32;
            for (; p < end && sorted[p] >>> 32 == value; p++) {
                partition.order[p] = (int) sorted[p];
                partition.cellOf[(int) sorted[p]] = piece;
            }
            partition.end[piece] = p;
            partition.cells += piece == cell ? 0 : 1;
            partition.trace = Long.rotateLeft(partition.trace ^ value << 32 ^ p, 23) * 0x9E3779B97F4A7C15L;
            largest = partition.size(piece) > partition.size(largest) ? piece : largest;
        }
        int spared = queued[cell] ? cell : largest;
        for (int piece = cell; piece < end; piece = partition.end[piece]) {
            if (piece != spared) {
                enqueue(piece);
            }
        }
    }

    /** Moves the keys of a cell into {@link #sorted}, and returns whether they differ. */
    private boolean sortByKey(int[] order, int cell, int end) {
        int first = key[order[cell]];
        int differences = 0;
        for (int p = cell; p < end; p++) {
            sorted[p] = (long) key[order[p]] << 32 | order[p];
            differences |= key[order[p]] ^ first;
            key[order[p]] = 0;
        }
        if (differences != 0) {
            Arrays.sort(sorted, cell, end);
        }
        meter.spend((end - cell) * (differences == 0 ? 1L : 8L) + 2);
        return differences != 0;
    }

    private void enqueue(int cell) {
        queued[cell] = true;
        splitters.add(cell);
    }
}
