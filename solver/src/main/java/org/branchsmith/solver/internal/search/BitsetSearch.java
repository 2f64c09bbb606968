package org.branchsmith.solver.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.branchsmith.solver.internal.base.Adjacency;
import org.branchsmith.solver.internal.base.IntList;
import org.branchsmith.solver.internal.base.Meter;
import org.branchsmith.solver.internal.base.Subproblem;

/**
 * The exact search for dense kernels, where reductions never fire and a node must cost next to nothing. It is a clique
 * search on the complement, with sets as bit masks.
 *
 * <p>If k more vertices would only tie with the best set, the candidates are packed into k cliques, and only the rest
 * need a branch. One of the rest is excused too if choosing it makes unit propagation empty a clique, as in MaxSAT.
 */
public final class BitsetSearch {
    /** The largest graph to search, whose matrix takes 50 MB. */
    public static final int MAX_VERTICES = 20_000;

    private final SharedTree tree;
    private final Subproblem problem;
    private final Meter meter;
    private final int words;
    private final int[] order;
    private final long[][] neighbours;
    private final List<long[]> candidatesAt = new ArrayList<>();
    private final IntList chosen = new IntList();
    private final IntList branches = new IntList();
    private int floor;

    private final long[] rest;
    private final long[] open;
    private final List<long[]> cliques = new ArrayList<>();
    private final int[] spare;
    private int spareCount;

    private BitsetSearch(SharedTree tree, Meter meter) {
        this.tree = tree;
        this.problem = tree.problem();
        this.meter = meter;
        Adjacency graph = problem.graph();
        words = (graph.size + 63) / 64;
        order = highestDegreeLast(graph, meter);
        int[] rank = new int[graph.size];
        for (int i = 0; i < graph.size; i++) {
            rank[order[i]] = i;
        }
        neighbours = new long[graph.size][words];
        for (int v = 0; v < graph.size; v++) {
            for (int i = graph.start[v]; i < graph.start[v + 1]; i++) {
                add(neighbours[rank[v]], rank[graph.targets[i]]);
            }
            meter.spend(graph.degree(v));
        }
        rest = new long[words];
        open = new long[words];
        spare = new int[graph.size];
    }

    /** Does one worker's part of a search. */
    public static void run(SharedTree tree, Meter meter) {
        BitsetSearch search = new BitsetSearch(tree, meter);
        search.searchAll();
        tree.finish();
    }

    private static int[] highestDegreeLast(Adjacency graph, Meter meter) {
        int[] degree = new int[graph.size];
        Arrays.setAll(degree, graph::degree);
        int[] order = new int[graph.size];
        for (int position = graph.size - 1; position >= 0; position--) {
            int best = 0;
            for (int v = 1; v < graph.size; v++) {
                best = degree[v] > degree[best] ? v : best;
            }
            order[position] = best;
            degree[best] = -1;
            for (int i = graph.start[best]; i < graph.start[best + 1]; i++) {
                degree[graph.targets[i]]--;
            }
            meter.spend(graph.size);
        }
        return order;
    }

    /** Subtree {@code v} holds the sets whose last vertex is {@code v}, whatever the incumbent, as sharing needs. */
    private void searchAll() {
        long[] earlier = new long[words];
        for (int v = 0; v < order.length; v++) {
            if (tree.claim(v)) {
                floor = (int) problem.floor();
                choose(v, earlier);
            }
            add(earlier, v);
        }
    }

    private void choose(int v, long[] from) {
        if (chosen.size() == candidatesAt.size()) {
            candidatesAt.add(new long[words]);
        }
        long[] candidates = candidatesAt.get(chosen.size());
        long[] excluded = neighbours[v];
        int length = 0;
        for (int w = 0; w < words; w++) {
            candidates[w] = from[w] & ~excluded[w];
            length = candidates[w] == 0 ? length : w + 1;
        }
        chosen.add(v);
        if (chosen.size() > floor) {
            offerChosen();
        }
        int first = branches.size();
        listBranches(candidates, length, floor - chosen.size());
        int end = branches.size();
        for (int i = first; i < end; i++) {
            remove(candidates, branches.get(i));
        }
        for (int i = first; i < end; i++) {
            choose(branches.get(i), candidates);
            add(candidates, branches.get(i));
        }
        branches.truncate(first);
        chosen.pop();
    }

    private void offerChosen() {
        BitSet set = new BitSet();
        for (int i = 0; i < chosen.size(); i++) {
            set.set(order[chosen.get(i)]);
        }
        problem.offer(set);
        floor = (int) problem.floor();
    }

    /** Lists candidates such that the others hold no independent set of more than {@code allowed} vertices. */
    private void listBranches(long[] candidates, int length, int allowed) {
        System.arraycopy(candidates, 0, rest, 0, length);
        int packed = 0;
        spareCount = 0;
        for (int lowest = 0; spareCount < allowed; spareCount++) {
            while (lowest < length && rest[lowest] == 0) {
                lowest++;
            }
            if (lowest == length) {
                break;
            }
            if (spareCount == cliques.size()) {
                cliques.add(new long[words]);
            }
            packed += packClique(cliques.get(spareCount), length);
            spare[spareCount] = spareCount;
        }
        meter.spend(packed * (length + 4L) / 2 + 10);
        for (int w = 0; w < length; w++) {
            for (long bits = rest[w]; bits != 0; bits &= bits - 1) {
                int v = 64 * w + Long.numberOfTrailingZeros(bits);
                if (!excuse(v, length)) {
                    branches.add(v);
                }
            }
        }
    }

    /** Moves a greedy clique out of {@link #rest}, and returns its size. */
    private int packClique(long[] clique, int length) {
        System.arraycopy(rest, 0, open, 0, length);
        int size = 0;
        for (int w = 0; w < length; w++) {
            long members = 0;
            for (long bits = open[w]; bits != 0; size++) {
                long[] row = neighbours[64 * w + Long.numberOfTrailingZeros(bits)];
                members |= Long.lowestOneBit(bits);
                bits &= row[w];
                for (int x = w + 1; x < length; x++) {
                    open[x] &= row[x];
                }
            }
            clique[w] = members;
            rest[w] &= ~members;
        }
        return size;
    }

    /**
     * Propagates the choice of a vertex through the spare cliques. If one is emptied, the vertex and the cliques that
     * took part hold no more than those cliques alone, and they are spare no longer.
     */
    private boolean excuse(int v, int length) {
        System.arraycopy(neighbours[v], 0, open, 0, length);
        int unused = spareCount;
        meter.spend(unused * (length + 1L));
        for (int i = 0; i < unused; i++) {
            long[] clique = cliques.get(spare[i]);
            int survivors = 0;
            int survivor = 0;
            for (int w = 0; w < length; w++) {
                long bits = clique[w] & ~open[w];
                survivors += Long.bitCount(bits);
                survivor = bits == 0 ? survivor : 64 * w + Long.numberOfTrailingZeros(bits);
            }
            if (survivors <= 1) {
                int used = spare[i];
                spare[i] = spare[--unused];
                spare[unused] = used;
                if (survivors == 0) {
                    spareCount = unused;
                    return true;
                }
                for (int w = 0; w < length; w++) {
                    open[w] |= neighbours[survivor][w];
                }
                meter.spend(i * (length + 1L));
                i = -1;
            }
        }
        return false;
    }

    private static void add(long[] set, int v) {
        set[v >>> 6] |= 1L << v;
    }

    private static void remove(long[] set, int v) {
        set[v >>> 6] &= ~(1L << v);
    }
}
