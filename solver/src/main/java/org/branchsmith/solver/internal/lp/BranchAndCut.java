package org.branchsmith.solver.internal.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.branchsmith.solver.internal.base.Adjacency;
import org.branchsmith.solver.internal.base.Meter;
import org.branchsmith.solver.internal.base.Subproblem;
import org.branchsmith.solver.internal.symmetry.Orbits;

/**
 * The exact search for graphs whose cliques overlap so that a partition wastes them, as in exchanges, social networks
 * and codes. A node is bounded by the linear program that allows each clique a total of 1, with cuts found as needed.
 *
 * <p>Taking a vertex works on a copy of the tableau, and leaving it out goes on in the original, so nothing is undone.
 */
public final class BranchAndCut {
    /** The largest graph to search. */
    public static final int MAX_VERTICES = 12_000;

    /** The most entries that the tableaus of one path may have together. The search gives up beyond. */
    private static final long MAX_ENTRIES =
            Math.min(1 << 25, Runtime.getRuntime().maxMemory() / 128);

    /** Cutting stops after so many rounds in a row that each close less than a share of the gap. */
    private record Patience(int rounds, double share, boolean parities) {}

    private static final Patience CLIQUES_AT_ROOT = new Patience(10, 0.01, false);
    private static final Patience PARITIES_AT_ROOT = new Patience(6, 0.02, true);
    private static final Patience IN_TREE = new Patience(1, 0.1, false);

    /** Parity cuts make every later pivot dearer, so they stay only if they close this share of the gap, and about a vertex. */
    private static final double WORTHWHILE_PARITIES = 0.3;

    private static final double IDLE_SLACK = 0.01;
    private static final long ORBIT_WORK = 2_000_000;

    private final Subproblem problem;
    private final Adjacency graph;
    private final Meter meter;
    private final SplittableRandom random;
    private final Observer observer;
    private final Relaxation relaxation;
    private final Separation separation;
    private final List<Tableau> levels = new ArrayList<>();
    private final double[] x;
    private boolean gaveUp;

    /** Symmetries are sought above this depth, which follows where they were last found. */
    private int symmetricDepth = 1;

    /** Hears of every round of cuts at the root, and of every node, so that it can judge the search's chances. */
    @FunctionalInterface
    public interface Observer {
        void progressed(boolean branching);
    }

    private BranchAndCut(Subproblem problem, SplittableRandom random, Meter meter, Observer observer) {
        this.problem = problem;
        this.graph = problem.graph();
        this.meter = meter;
        this.random = random;
        this.observer = observer;
        relaxation = new Relaxation(graph, random, meter);
        separation = new Separation(graph, random, meter);
        x = new double[graph.size];
    }

    /** Closes a problem, unless its tableaus outgrow their memory. */
    public static void run(Subproblem problem, SplittableRandom random, Meter meter, Observer observer) {
        BranchAndCut search = new BranchAndCut(problem, random, meter, observer);
        if (search.cutRoot()) {
            search.search(0);
        }
        if (!search.gaveUp) {
            problem.bound(problem.floor());
        }
    }

    private Tableau level(int depth) {
        if (depth == levels.size()) {
            levels.add(relaxation.newTableau());
        }
        return levels.get(depth);
    }

    private boolean cutRoot() {
        Tableau lp = level(0);
        if (!survives(0, CLIQUES_AT_ROOT)) {
            return false;
        }
        Tableau plain = level(1);
        plain.copyFrom(lp);
        if (!survives(0, PARITIES_AT_ROOT)) {
            return false;
        }
        if (plain.objective - lp.objective
                < WORTHWHILE_PARITIES * Math.max(gap(plain), 3.0 * graph.totalWeight() / graph.size)) {
            lp.copyFrom(plain);
            separation.forgetParities();
        }
        return true;
    }

    private void search(int depth) {
        Tableau lp = level(depth);
        while (survives(depth, IN_TREE)) {
            int v = pivot(lp);
            if (v < 0) {
                offerRounded(lp);
                return;
            }
            int[] orbit = depth < symmetricDepth ? orbit(lp, v, depth) : new int[] {v};
            int sought = symmetricDepth;
            Tableau child = level(depth + 1);
            child.copyFrom(lp);
            child.take(v, graph);
            search(depth + 1);
            symmetricDepth = Math.max(symmetricDepth, sought);
            for (int u : orbit) {
                lp.state[u] = Tableau.OUT;
            }
        }
    }

    /** Returns the free vertices that a symmetry maps to {@code v}. A set with one of them has a twin with {@code v}. */
    private int[] orbit(Tableau lp, int v, int depth) {
        BitSet free = new BitSet();
        for (int u = 0; u < graph.size; u++) {
            free.set(u, lp.state[u] == Tableau.FREE);
        }
        int[] leader = Orbits.of(graph, free, ORBIT_WORK, meter);
        boolean symmetric = free.stream().anyMatch(u -> leader[u] != u);
        symmetricDepth = symmetric ? depth + 2 : depth;
        return free.stream().filter(u -> leader[u] == leader[v]).toArray();
    }

    /** Solves and tightens the program of a node, and returns whether a better set may lie there. */
    private boolean survives(int depth, Patience patience) {
        Tableau lp = level(depth);
        double last = Double.POSITIVE_INFINITY;
        for (int round = 0, stalled = 0; !outgrewMemory(); round++) {
            long bound = relaxation.solve(lp, problem.floor());
            if (depth == 0) {
                problem.bound(Math.max(bound, problem.floor()));
            }
            if (bound <= problem.floor()) {
                return false;
            }
            lp.readPoint(x);
            lp.dropIdleCuts(IDLE_SLACK);
            if (round == 0 || depth == 0) {
                offerRounded(lp);
                observer.progressed(patience.equals(IN_TREE));
            }
            if (!relaxation.fixByCosts(lp, problem.floor())) {
                return false;
            }
            stalled = last - lp.objective > patience.share * gap(lp) ? 0 : stalled + 1;
            last = lp.objective;
            List<Cut> cuts = stalled < patience.rounds ? separation.separate(x, patience.parities) : List.of();
            if (cuts.isEmpty()) {
                lp.applyFixings();
                return true;
            }
            lp.add(cuts);
        }
        return false;
    }

    private boolean outgrewMemory() {
        long entries = 0;
        for (Tableau level : levels) {
            entries += level.allocated();
        }
        gaveUp |= entries > MAX_ENTRIES;
        return gaveUp;
    }

    private double gap(Tableau lp) {
        return Math.max(0, lp.objective - problem.floor() - 1);
    }

    /** Offers the set that greedily follows the point, starting from the vertices that are fixed in. */
    private void offerRounded(Tableau lp) {
        double[] score = new double[graph.size];
        Arrays.setAll(score, v -> lp.state[v] == Tableau.IN ? 2 : lp.state[v] == Tableau.FREE ? x[v] + 1e-3 : 0);
        BitSet set = new BitSet();
        boolean[] blocked = new boolean[graph.size];
        for (int v : Ranking.descending(score, 0, random)) {
            if (!blocked[v]) {
                set.set(v);
                for (int i = graph.start[v]; i < graph.start[v + 1]; i++) {
                    blocked[graph.targets[i]] = true;
                }
                meter.spend(graph.degree(v) / 2);
            }
        }
        meter.spend(20L * lp.width);
        problem.offer(set);
    }

    /** Returns the free vertex whose value clashes most with its neighbours', or -1 if none is free. */
    private int pivot(Tableau lp) {
        int best = -1;
        double highest = 0;
        for (int v = 0; v < graph.size; v++) {
            if (lp.state[v] == Tableau.FREE) {
                double clash = 0;
                for (int i = graph.start[v]; x[v] > 0 && i < graph.start[v + 1]; i++) {
                    clash += x[v] * x[graph.targets[i]] * graph.weight(graph.targets[i]);
                }
                meter.spend(x[v] > 0 ? graph.degree(v) : 1);
                if (best < 0 || clash > highest) {
                    highest = clash;
                    best = v;
                }
            }
        }
        return best;
    }
}
