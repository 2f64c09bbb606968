package org.branchsmith.solver.internal.dense;

import java.util.Arrays;

/**
 * The bound for any number of words, with weights or without.
 *
 * <p>An independent set meets a clique at most once. So the allowed weight is dealt out to greedy cliques, each of
 * which pays its <em>capacity</em> towards the weight of every member, and a vertex that is paid in full needs no
 * branch. A heavy vertex is thus split among several cliques (Tavares). For a vertex that is still owed something, unit
 * propagation looks for a <em>core</em>: cliques that a set with this vertex cannot all meet. The capacity that is
 * then sure to go unused pays the vertex instead, as in MaxSAT (Li and Quan; Jiang, Li, Liu and Manyà).
 */
final class WideBound implements Bound {
    private final long[] owed;
    private final int[] members;
    private final long[] alive;
    private final long[] forced;
    private final long[] blamed;

    private long[] rows = new long[0];
    private int words;
    private int work;

    private long[] cliques = new long[0];
    private final long[] capacity;
    private final long[] savedCapacity;
    private int count;

    /** The cliques with capacity that propagation has not yet met. */
    private final int[] open;

    /** For each step of propagation, the clique that had one vertex left, and the vertices that this one excluded. */
    private final int[] reason;

    private long[] excluded = new long[0];
    private final int[] core;

    WideBound(int maxVertices) {
        owed = new long[maxVertices];
        members = new int[maxVertices];
        alive = new long[Bits.wordsFor(maxVertices)];
        forced = alive.clone();
        blamed = alive.clone();
        capacity = new long[maxVertices];
        savedCapacity = new long[maxVertices];
        open = new int[maxVertices];
        reason = new int[maxVertices];
        core = new int[maxVertices];
    }

    @Override
    public int pickBranches(BitGraph graph, long[] candidates, long allowed, long[] branches) {
        rows = graph.rows;
        words = graph.words;
        work = graph.size / 8;
        System.arraycopy(graph.weights, 0, owed, 0, graph.size);
        System.arraycopy(candidates, 0, branches, 0, words);
        count = 0;
        for (long left = allowed; left > 0 && Bits.last(branches, words) >= 0; count++) {
            left -= packClique(branches, left);
        }
        int unpaid = Bits.list(branches, words, members);
        for (int i = 0; i < unpaid; i++) {
            if (excuse(members[i], candidates)) {
                Bits.remove(branches, members[i]);
            } else {
                dropFromCliques(members[i]);
            }
        }
        return work;
    }

    /** Makes a greedy clique of unpaid vertices, and returns its capacity, which is all that one of them is owed. */
    private long packClique(long[] unpaid, long most) {
        int base = count * words;
        if (cliques.length < base + words) {
            cliques = Arrays.copyOf(cliques, 2 * (base + words));
            excluded = new long[cliques.length];
        }
        System.arraycopy(unpaid, 0, alive, 0, words);
        int size = 0;
        long paid = most;
        for (int w = 0; w < words; w++) {
            long clique = 0;
            for (long bits = alive[w]; bits != 0; ) {
                int v = 64 * w + Long.numberOfTrailingZeros(bits);
                members[size++] = v;
                paid = Math.min(paid, owed[v]);
                clique |= Long.lowestOneBit(bits);
                bits &= rows[v * words + w];
                for (int x = w + 1; x < words; x++) {
                    alive[x] &= rows[v * words + x];
                }
            }
            cliques[base + w] = clique;
        }
        for (int i = 0; i < size; i++) {
            owed[members[i]] -= paid;
            if (owed[members[i]] == 0) {
                Bits.remove(unpaid, members[i]);
            }
        }
        capacity[count] = paid;
        work += (size + 2) * (words + 2) / 2;
        return paid;
    }

    private void dropFromCliques(int v) {
        for (int c = 0; c < count; c++) {
            cliques[c * words + (v >>> 6)] &= ~(1L << v);
        }
    }

    /** Pays a vertex out of cores, or else leaves the capacities as they were. */
    private boolean excuse(int v, long[] candidates) {
        System.arraycopy(capacity, 0, savedCapacity, 0, count);
        for (long debt = owed[v]; debt > 0; ) {
            int size = findCore(v, candidates);
            if (size == 0) {
                System.arraycopy(savedCapacity, 0, capacity, 0, count);
                return false;
            }
            long paid = debt;
            for (int i = 0; i < size; i++) {
                paid = Math.min(paid, capacity[core[i]]);
            }
            for (int i = 0; i < size; i++) {
                capacity[core[i]] -= paid;
            }
            debt -= paid;
        }
        return true;
    }

    /** Propagates the choice of a vertex until a clique is empty. Returns the size of the core, or 0 for none. */
    private int findCore(int v, long[] candidates) {
        for (int w = 0; w < words; w++) {
            alive[w] = candidates[w] & ~rows[v * words + w];
            forced[w] = 0;
        }
        Bits.add(forced, v);
        int left = 0;
        for (int c = 0; c < count; c++) {
            open[left] = c;
            left += capacity[c] > 0 ? 1 : 0;
        }
        for (int steps = 0, before = -1; steps > before; ) {
            before = steps;
            work += left * (words + 1) / 2;
            int kept = 0;
            for (int i = 0; i < left; i++) {
                int c = open[i];
                int survivors = 0;
                for (int w = 0; w < words; w++) {
                    survivors += Long.bitCount(cliques[c * words + w] & alive[w]);
                }
                if (survivors > 1) {
                    open[kept++] = c;
                } else if (survivors == 0) {
                    return traceCore(c, steps);
                } else if (forceSurvivor(c, steps)) {
                    steps++;
                }
            }
            left = kept;
        }
        return 0;
    }

    /** Chooses the last vertex of a clique, and returns false if it was chosen already. */
    private boolean forceSurvivor(int c, int step) {
        int word = 0;
        while ((cliques[c * words + word] & alive[word]) == 0) {
            word++;
        }
        long bit = cliques[c * words + word] & alive[word];
        if ((forced[word] & bit) != 0) {
            return false;
        }
        forced[word] |= bit;
        int row = (64 * word + Long.numberOfTrailingZeros(bit)) * words;
        for (int w = 0; w < words; w++) {
            excluded[step * words + w] = alive[w] & rows[row + w];
            alive[w] &= ~rows[row + w];
        }
        reason[step] = c;
        work += words + 2;
        return true;
    }

    /** Collects an emptied clique and only those that helped to empty it, which leaves the rest for other cores. */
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
        return size;
    }
}
