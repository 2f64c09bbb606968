package org.branchsmith.solver.internal.tree;

import java.util.ArrayList;
import java.util.List;

/** Keeps the last few large arrays for use again. Fresh memory costs more than filling a table does. */
final class SpareArrays {
    private static final int SMALL = 1 << 12;
    private static final int KEPT = 4;

    private final List<long[]> spare = new ArrayList<>();

    /** Returns an array of at least this length, with undefined content. */
    long[] acquire(int length) {
        for (int i = 0; i < spare.size(); i++) {
            if (spare.get(i).length >= length && spare.get(i).length / 3 * 2 <= length) {
                return spare.remove(i);
            }
        }
        return new long[length];
    }

    void release(long[] array) {
        if (array.length > SMALL) {
            spare.add(array);
        }
        if (spare.size() > KEPT) {
            spare.remove(0);
        }
    }
}
