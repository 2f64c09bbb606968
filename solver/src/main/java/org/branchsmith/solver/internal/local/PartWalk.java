package org.branchsmith.solver.internal.local;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.branchsmith.solver.internal.base.Adjacency;
import org.branchsmith.solver.internal.base.Meter;
import org.branchsmith.solver.internal.base.Subproblem;
import org.branchsmith.solver.internal.search.CliquePartition;

/**
 * Looks for an independent vertex in each of some large cliques, as a constraint solver would: it always holds one
 * vertex of each, and repairs a random conflict by changing the end that has stood longer (after Rosin's ULSA).
 *
 * <p>Nothing is kept up to date between steps. The conflicts of a part's vertices are counted when needed, 64 at a time,
 * by adding one mask for each part that has an edge to it. Each binary digit of the counts is a word.
 */
public final class PartWalk {
    /** The most parts for which a number fits in a byte. */
    private static final int MAX_PARTS = 255;

    private static final int MAX_VERTICES = 6000;
    private static final int MIN_AVERAGE_PART = 6;
    private static final int STEPS_PER_CHECK = 1000;

    private final Subproblem problem;
    private final SplittableRandom random;
    private final int parts;

    /** Vertices are renumbered part by part. Those of part {@code p} start at {@code first[p]}. */
    private final int[] first;

    private final int[] original;

    /** The parts that have an edge to each part. */
    private final int[][] linked;

    /** For a part, a run of 64 of its vertices and any other vertex, the mask of that one's neighbours in the run. */
    private final long[][][] masks;

    private final int[] held;
    private final long[] changedAt;
    private long step = 1;
    private int best;

    /** The pairs of parts whose held vertices are adjacent, each as {@code p << 8 | q}. */
    private final int[] clashes;

    private int clashCount;

    /** The best moves so far: masks of vertices, each with the start of its run and its part as {@code v << 8 | p}. */
    private final long[] ties;

    private final int[] tieStarts;
    private int tieRuns;
    private int tieCount;
    private int lowestRise;

    private PartWalk(Subproblem problem, CliquePartition partition, SplittableRandom random) {
        Adjacency graph = problem.graph();
        this.problem = problem;
        this.random = random;
        parts = partition.count();
        first = new int[parts + 1];
        original = new int[graph.size];
        int[] number = new int[graph.size];
        for (int p = 0; p < parts; p++) {
            first[p + 1] = first[p] + partition.size(p);
            for (int i = 0; i < partition.size(p); i++) {
                original[first[p] + i] = partition.member(p, i);
                number[partition.member(p, i)] = first[p] + i;
            }
        }
        linked = new int[parts][];
        masks = new long[parts][][];
        for (int p = 0; p < parts; p++) {
            masks[p] = new long[(partition.size(p) + 63) / 64][graph.size];
            BitSet others = new BitSet();
            for (int k = 0; k < partition.size(p); k++) {
                int v = partition.member(p, k);
                for (int i = graph.start[v]; i < graph.start[v + 1]; i++) {
                    masks[p][k >> 6][number[graph.targets[i]]] |= 1L << k;
                    others.set(partition.partOf(graph.targets[i]));
                }
            }
            others.clear(p);
            linked[p] = others.stream().toArray();
        }
        clashes = new int[parts * parts / 2 + 1];
        held = new int[parts];
        changedAt = new long[parts];
        ties = new long[2 * (graph.size / 64 + 1)];
        tieStarts = new int[ties.length];
    }

    /** Returns whether a partition has the few, large parts that this walk is for. */
    public static boolean suits(Adjacency graph, CliquePartition partition) {
        return graph.size <= MAX_VERTICES
                && partition.count() <= MAX_PARTS
                && graph.size >= MIN_AVERAGE_PART * partition.count();
    }

    /** Walks until every part is met, or that is known to be impossible. */
    public static void run(Subproblem problem, CliquePartition partition, SplittableRandom random, Meter meter) {
        PartWalk walk = new PartWalk(problem, partition, random);
        walk.start();
        long stepWork = 40
                + 2
                        * Arrays.stream(walk.linked)
                                .mapToLong(others -> others.length)
                                .sum()
                        / walk.parts;
        while (problem.upper() >= walk.parts && walk.clashCount > 0) {
            for (int i = 0; i < STEPS_PER_CHECK && walk.clashCount > 0; i++) {
                walk.repairOne();
            }
            meter.spend(stepWork * STEPS_PER_CHECK);
        }
    }

    private void start() {
        for (int p = 0; p < parts; p++) {
            held[p] = first[p] + random.nextInt(first[p + 1] - first[p]);
            for (int q = 0; q < p; q++) {
                if ((heldRun(p)[held[q]] >>> (held[p] - first[p]) & 1) != 0) {
                    clashes[clashCount++] = p << 8 | q;
                }
            }
        }
        offerIfBest();
    }

    private void repairOne() {
        int clash = clashes[draw(clashCount)];
        int p = clash >>> 8;
        int q = clash & 0xff;
        int older = changedAt[p] <= changedAt[q] ? p : q;
        int newer = p ^ q ^ older;
        tieCount = 0;
        lowestRise = Integer.MAX_VALUE;
        consider(older);
        if (lowestRise > 0 && changedAt[newer] != step) {
            consider(newer);
        }
        step++;
        if (tieCount > 0) {
            changeToTie(draw(tieCount));
            offerIfBest();
        }
    }

    private void consider(int p) {
        int current = 0;
        for (int i = 0; i < clashCount; i++) {
            current += involves(clashes[i], p) ? 1 : 0;
        }
        for (int run = 0; run < masks[p].length; run++) {
            int start = first[p] + 64 * run;
            long candidates = -1L >>> Math.max(0, start + 64 - first[p + 1]);
            candidates &= (held[p] - start) >> 6 == 0 ? ~(1L << (held[p] - start)) : -1L;
            if (candidates != 0) {
                considerRun(masks[p][run], linked[p], candidates, start << 8 | p, current);
            }
        }
    }

    private void considerRun(long[] neighbours, int[] others, long candidates, int tieStart, int current) {
        long ones = 0;
        long twos = 0;
        long fours = 0;
        long more = 0;
        for (int q : others) {
            long carry = neighbours[held[q]];
            ones ^= carry;
            carry &= ~ones;
            twos ^= carry;
            carry &= ~twos;
            fours ^= carry;
            more |= carry & ~fours;
        }
        long fewest = avoiding(avoiding(avoiding(avoiding(candidates, more), fours), twos), ones);
        int rise = 8 * any(fewest & more)
                + 4 * any(fewest & fours)
                + 2 * any(fewest & twos)
                + any(fewest & ones)
                - current;
        if (rise < lowestRise) {
            lowestRise = rise;
            tieRuns = 0;
            tieCount = 0;
        }
        if (rise == lowestRise) {
            ties[tieRuns] = fewest;
            tieStarts[tieRuns++] = tieStart;
            tieCount += Long.bitCount(fewest);
        }
    }

    /** Returns the candidates whose count lacks a digit, or all of them if none does. */
    private static long avoiding(long candidates, long digit) {
        long lacking = candidates & ~digit;
        return lacking | (candidates & (any(lacking) - 1L));
    }

    private static int any(long bits) {
        return (int) ((bits | -bits) >>> 63);
    }

    private void changeToTie(int index) {
        int run = 0;
        int skipped = index;
        for (; skipped >= Long.bitCount(ties[run]); run++) {
            skipped -= Long.bitCount(ties[run]);
        }
        long bits = ties[run];
        for (; skipped > 0; skipped--) {
            bits &= bits - 1;
        }
        change(tieStarts[run] & 0xff, (tieStarts[run] >>> 8) + Long.numberOfTrailingZeros(bits));
    }

    private void change(int p, int v) {
        held[p] = v;
        changedAt[p] = step;
        int kept = 0;
        for (int i = 0; i < clashCount; i++) {
            int clash = clashes[i];
            clashes[kept] = clash;
            kept += involves(clash, p) ? 0 : 1;
        }
        long[] neighbours = heldRun(p);
        for (int q : linked[p]) {
            clashes[kept] = p << 8 | q;
            kept += (int) (neighbours[held[q]] >>> (v - first[p])) & 1;
        }
        clashCount = kept;
    }

    private long[] heldRun(int p) {
        return masks[p][(held[p] - first[p]) >> 6];
    }

    private static boolean involves(int clash, int p) {
        return ((clash >>> 8) ^ p) * ((clash & 0xff) ^ p) == 0;
    }

    /** Returns a number below a small bound, without the division that {@code nextInt} takes. */
    private int draw(int bound) {
        return (int) (((random.nextLong() >>> 32) * bound) >>> 32);
    }

    /** Offers the held vertices less one end of each clash. */
    private void offerIfBest() {
        if (parts - clashCount > best) {
            BitSet set = new BitSet();
            for (int v : held) {
                set.set(original[v]);
            }
            for (int i = 0; i < clashCount; i++) {
                set.clear(original[held[clashes[i] & 0xff]]);
            }
            best = set.cardinality();
            problem.offer(set);
        }
    }
}
