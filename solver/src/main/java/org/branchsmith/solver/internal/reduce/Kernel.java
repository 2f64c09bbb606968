package org.branchsmith.solver.internal.reduce;

import org.branchsmith.solver.internal.base.Adjacency;
import org.branchsmith.solver.internal.base.Meter;
import org.branchsmith.solver.internal.base.Reduction;

/** Reduces a whole graph before any search, in close to linear time. */
public final class Kernel {
    private static final int SMALLEST_INDUCED_PIECE = 200;

    private Kernel() {}

    /** Applies only the rules that delete vertices. Small components are returned together. */
    public static Reduction induced(Adjacency input, Meter meter) {
        WorkGraph graph = new WorkGraph(input, meter);
        new Reducer(graph, Reducer.Rules.DELETIONS).reduce();
        return graph.toReduction(SMALLEST_INDUCED_PIECE);
    }

    /** Alternates the local rules and the LP rule until a round removes under a hundredth of the vertices. */
    public static Reduction folded(Adjacency input, Meter meter) {
        WorkGraph graph = new WorkGraph(input, meter);
        Reducer reducer = new Reducer(graph, Reducer.Rules.KERNEL);
        reducer.reduce();
        int before;
        do {
            before = graph.vertices();
            sweep(graph, reducer);
        } while (graph.vertices() < before - before / 100);
        return graph.toReduction(1);
    }

    /** Does the same with the rules for weights. A dense graph gets only the cheap ones. */
    public static Reduction weighted(Adjacency input, boolean dense, Meter meter) {
        WorkGraph graph = new WorkGraph(input, meter);
        WeightedReducer reducer =
                new WeightedReducer(graph, dense ? WeightedReducer.Rules.SEARCH : WeightedReducer.Rules.KERNEL);
        reducer.reduce();
        for (int before = Integer.MAX_VALUE; !dense && graph.vertices() < before - before / 100; reducer.reduce()) {
            before = graph.vertices();
            WeightedCrown.reduce(graph);
        }
        return graph.toReduction(1);
    }

    /** Renumbers the graph, takes its crowns, and tries the local rules at every vertex. */
    static void sweep(WorkGraph graph, Reducer reducer) {
        graph.load(graph.copyTo(new Adjacency()));
        Crown.reduce(graph);
        graph.queueAll();
        reducer.reduce();
    }
}
