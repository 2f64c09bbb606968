package org.branchsmith.solver.internal.lp;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Sorts indices by a score, without boxing. */
final class Ranking {
    private static final int INDEX_BITS = 22;
    private static final int TIE_BITS = 16;

    private Ranking() {}

    /** Returns the indices whose score is above a positive threshold, highest first. Near ties fall at random. */
    static int[] descending(double[] scores, double above, SplittableRandom random) {
        long[] keys = new long[scores.length];
        int count = 0;
        for (int i = 0; i < scores.length; i++) {
            if (scores[i] > above) {
                long rough = (Float.floatToRawIntBits((float) scores[i]) + 64L) >> 7;
                keys[count++] = (-rough << TIE_BITS | random.nextInt(1 << TIE_BITS)) << INDEX_BITS | i;
            }
        }
        Arrays.sort(keys, 0, count);
        int[] order = new int[count];
        Arrays.setAll(order, k -> (int) keys[k] & ((1 << INDEX_BITS) - 1));
        return order;
    }
}
