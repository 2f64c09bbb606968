package org.branchsmith.solver.internal.dense;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.branchsmith.solver.internal.base.Adjacency;
import org.branchsmith.solver.internal.base.Meter;
import org.branchsmith.solver.internal.base.Subproblem;

/**
 * Finds the incumbent for the dense search, whose tree shrinks severalfold with each better set.
 *
 * <p>A move pushes the vertex into the set that gains most or loses least, and drops its neighbours, which may not
 * return for a while (Zhou, Hao and Goëffon). It looks at every vertex, which in a dense graph costs no more than the
 * move itself. Ties go to the vertex that earlier walks used least (Pullan and Hoos), which finds a set that hides
 * among vertices of high degree.
 */
public final class TabuSearch {
    /** The moves of a walk, beyond those that fill the set. */
    private static final int SHORT_WALK = 16;

    private static final int LONG_WALK = 2000;
    private static final int WALKS_PER_LONG_ONE = 100;
    private static final int WALKS_PER_PARDON = 15;
    private static final int TENURE = 7;
    private static final int RANDOM_MOVE_ODDS = 200;
    private static final int IN_SET = Integer.MAX_VALUE;

    private final Subproblem problem;
    private final Adjacency graph;
    private final SplittableRandom random;
    private final Meter meter;

    /** The weight of a vertex, less that of its neighbours in the set. */
    private final long[] gain;

    /** The first move at which a vertex may be pushed. */
    private final int[] freeFrom;

    private final int[] ties;
    private final BitSet set = new BitSet();
    private long weight;

    /** How often a vertex has lately been in the set at the end of a walk. */
    private final int[] penalty;

    private TabuSearch(Subproblem problem, SplittableRandom random, Meter meter) {
        this.problem = problem;
        this.graph = problem.graph();
        this.random = random;
        this.meter = meter;
        gain = new long[graph.size];
        freeFrom = new int[graph.size];
        penalty = new int[graph.size];
        ties = new int[graph.size];
    }

    /** Searches until the problem is closed or the meter stops it. */
    public static void run(Subproblem problem, SplittableRandom random, Meter meter) {
        TabuSearch search = new TabuSearch(problem, random, meter);
        for (int start = 0; !problem.isClosed(); start++) {
            // Short walks suit graphs whose good sets lie far apart, and long ones those with wide plateaus.
            search.walk(start % WALKS_PER_LONG_ONE == 1 ? LONG_WALK : SHORT_WALK);
            search.penalise(start);
        }
    }

    private void walk(int moves) {
        Arrays.setAll(gain, graph::weight);
        Arrays.fill(freeFrom, 0);
        set.clear();
        weight = 0;
        long best = problem.lower();
        for (int move = 0; move < moves + set.cardinality(); move++) {
            int v = move == 0 || random.nextInt(RANDOM_MOVE_ODDS) == 0 ? random.nextInt(graph.size) : bestMove(move);
            if (v >= 0 && !set.get(v)) {
                push(v, move);
            }
            if (weight > best) {
                best = weight;
                problem.offer((BitSet) set.clone());
            }
            meter.spend(graph.size / 2 + 10);
        }
    }

    /** Returns a random one of the allowed vertices with the highest gain, or -1 if none is allowed. */
    private int bestMove(int move) {
        long highest = Long.MIN_VALUE;
        int count = 0;
        for (int v = 0; v < gain.length; v++) {
            if (gain[v] >= highest && freeFrom[v] <= move) {
                count = gain[v] > highest ? 0 : count;
                highest = gain[v];
                ties[count++] = v;
            }
        }
        return count == 0 ? -1 : ties[random.nextInt(keepLeastUsed(count))];
    }

    /** Keeps the ties with the lowest penalty, and returns their number. */
    private int keepLeastUsed(int count) {
        int lowest = Integer.MAX_VALUE;
        int kept = 0;
        for (int i = 0; i < count; i++) {
            if (penalty[ties[i]] <= lowest) {
                kept = penalty[ties[i]] < lowest ? 0 : kept;
                lowest = penalty[ties[i]];
                ties[kept++] = ties[i];
            }
        }
        return kept;
    }

    private void penalise(int start) {
        set.stream().forEach(v -> penalty[v]++);
        if (start % WALKS_PER_PARDON == 0) {
            Arrays.setAll(penalty, v -> Math.max(0, penalty[v] - 1));
        }
    }

    private void push(int v, int move) {
        long own = graph.weight(v);
        for (int i = graph.start[v]; gain[v] < own; i++) {
            int u = graph.targets[i];
            if (freeFrom[u] == IN_SET) {
                set.clear(u);
                freeFrom[u] = move + TENURE + random.nextInt(TENURE);
                changeWeight(u, -graph.weight(u));
            }
        }
        set.set(v);
        freeFrom[v] = IN_SET;
        changeWeight(v, own);
    }

    private void changeWeight(int v, long change) {
        weight += change;
        int[] targets = graph.targets;
        for (int i = graph.start[v], end = graph.start[v + 1]; i < end; i++) {
            gain[targets[i]] -= change;
        }
        meter.spend(graph.degree(v) / 2);
    }
}
