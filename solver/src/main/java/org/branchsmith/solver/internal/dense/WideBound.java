package org.branchsmith.solver.internal.dense;

import java.util.Arrays;

/** The {@link Bound} for any number of words, which serves near the root of a large graph. */
final class WideBound extends Bound {
    private final long[] admitted;
    private final long[] alive;
    private final long[] blamed;

    /** For each step of propagation, the vertices that it excluded. */
    private long[] excluded = new long[0];

    private long[] cliques = new long[0];

    WideBound(int maxVertices, boolean weighted) {
        super(maxVertices, weighted);
        admitted = new long[Bits.wordsFor(maxVertices)];
        alive = admitted.clone();
        blamed = admitted.clone();
    }

    @Override
    int packCliques(long[] candidates, long allowed, long[] unpaid) {
        System.arraycopy(candidates, 0, unpaid, 0, words);
        for (long left = allowed; left > 0 && Bits.next(unpaid, words, 0) >= 0; count++) {
            left -= packClique(unpaid, left);
        }
        for (int w = 0; w < words; w++) {
            admitted[w] = candidates[w] ^ unpaid[w];
        }
        return Bits.count(unpaid, words);
    }

    /** Makes a greedy clique of unpaid vertices, and returns its capacity. */
    private long packClique(long[] unpaid, long most) {
        int base = count * words;
        if (cliques.length < base + words) {
            cliques = Arrays.copyOf(cliques, 2 * (base + words));
            excluded = new long[cliques.length];
        }
        System.arraycopy(unpaid, 0, alive, 0, words);
        int size = 0;
        for (int w = 0; w < words; w++) {
            long clique = 0;
            for (long bits = alive[w]; bits != 0; ) {
                int v = 64 * w + Long.numberOfTrailingZeros(bits);
                members[size++] = v;
                clique |= Long.lowestOneBit(bits);
                bits &= rows[v * words + w];
                for (int x = w + 1; x < words; x++) {
                    alive[x] &= rows[v * words + x];
                }
            }
            cliques[base + w] = clique;
            unpaid[w] ^= weighted ? 0 : clique;
        }
        work += (size + 2) * (words + 2) / 2;
        return weighted ? fund(size, most, unpaid) : 1;
    }

    @Override
    void admit(int v) {
        Bits.add(admitted, v);
    }

    @Override
    void joinCliques(int v) {
        assume(v);
        for (int c = 0; c < count; c++) {
            if (Bits.has(solvent, c) && survivors(c) == 0) {
                cliques[c * words + (v >>> 6)] |= 1L << v;
                credit(c);
            } else {
                cliques[c * words + (v >>> 6)] &= ~(1L << v);
            }
        }
    }

    @Override
    boolean propagate(int v) {
        assume(v);
        int groups = Bits.wordsFor(count);
        System.arraycopy(solvent, 0, open, 0, groups);
        long owedBefore = debt;
        for (int steps = 0, before = -1; steps > before && debt == owedBefore; ) {
            before = steps;
            for (int c = Bits.next(open, groups, 0); c >= 0 && debt > 0; c = Bits.next(open, groups, c + 1)) {
                int survivors = survivors(c);
                if (survivors <= 1) {
                    Bits.remove(open, c);
                    if (survivors == 1) {
                        forceSurvivor(c, steps++);
                    } else if ((cliques[c * words + (v >>> 6)] & 1L << v) == 0) {
                        settle(traceCore(c, steps));
                    }
                }
            }
        }
        return debt < owedBefore;
    }

    private void assume(int v) {
        for (int w = 0; w < words; w++) {
            alive[w] = admitted[w] & ~rows[v * words + w];
        }
    }

    private int survivors(int c) {
        int survivors = 0;
        for (int w = 0; w < words; w++) {
            survivors += Long.bitCount(cliques[c * words + w] & alive[w]);
        }
        work += words / 2 + 2;
        return survivors;
    }

    private void forceSurvivor(int c, int step) {
        int word = 0;
        while ((cliques[c * words + word] & alive[word]) == 0) {
            word++;
        }
        int row = (64 * word + Long.numberOfTrailingZeros(cliques[c * words + word] & alive[word])) * words;
        for (int w = 0; w < words; w++) {
            excluded[step * words + w] = alive[w] & rows[row + w];
            alive[w] &= ~rows[row + w];
        }
        reason[step] = c;
        work += words + 2;
    }

    /** Collects an emptied clique and only those that helped to empty it, and returns their number. */
    private int traceCore(int emptied, int steps) {
        System.arraycopy(cliques, emptied * words, blamed, 0, words);
        core[0] = emptied;
        int size = 1;
        for (int step = steps - 1; step >= 0; step--) {
            long helped = 0;
            for (int w = 0; w < words; w++) {
                helped |= blamed[w] & excluded[step * words + w];
            }
            if (helped != 0) {
                core[size++] = reason[step];
                for (int w = 0; w < words; w++) {
                    blamed[w] |= cliques[reason[step] * words + w];
                }
            }
        }
        work += steps * words / 2;
        return size;
    }
}
