package org.branchsmith.solver.internal.symmetry;

/**
 * The vertices in a row of cells, such that a symmetry which is sought keeps each vertex in its cell. A cell is named
 * by the position at which it starts.
 */
final class Partition {
    final int[] order;
    final int[] cellOf;

    /** For each cell, the position after its last vertex. */
    final int[] end;

    int cells;

    /** A hash of the splits that led here. Partitions that a symmetry maps to each other have the same. */
    long trace;

    /** Makes one cell of all vertices. */
    Partition(int size) {
        order = new int[size];
        cellOf = new int[size];
        end = new int[size];
        for (int v = 0; v < size; v++) {
            order[v] = v;
        }
        end[0] = size;
        cells = 1;
    }

    Partition(Partition other) {
        order = other.order.clone();
        cellOf = other.cellOf.clone();
        end = other.end.clone();
        cells = other.cells;
        trace = other.trace;
    }

    boolean isDiscrete() {
        return cells == order.length;
    }

    int size(int cell) {
        return end[cell] - cell;
    }

    /** Returns the first of the largest cells. */
    int largestCell() {
        int largest = 0;
        for (int cell = 0; cell < order.length; cell = end[cell]) {
            largest = size(cell) > size(largest) ? cell : largest;
        }
        return largest;
    }
}
