package org.branchsmith.solver.internal.reduce;

/** Applies the local rules for weights to the queued vertices of a graph, cheapest first, until the queue is empty. */
public final class WeightedReducer {
    /** How far to go. A struction must always leave fewer vertices. */
    public enum Rules {
        /** What repays its cost at every node of a search, or in a dense graph. */
        SEARCH(12, 0),
        /** The same rules at higher degrees. The graph gets no denser, so its separators stay small. */
        KERNEL(256, 0),
        /** Also the structions that add edges. */
        STRUCTIONS(256, 1000);

        private final int maxDegree;
        private final int edgeGrowth;

        Rules(int maxDegree, int edgeGrowth) {
            this.maxDegree = maxDegree;
            this.edgeGrowth = edgeGrowth;
        }
    }

    private final WorkGraph graph;
    private final Rules rules;
    private final WeightedRules local;
    private final WeightedStruction struction;

    public WeightedReducer(WorkGraph graph, Rules rules) {
        this.graph = graph;
        this.rules = rules;
        this.local = new WeightedRules(graph);
        this.struction = new WeightedStruction(graph);
    }

    public void reduce() {
        while (true) {
            for (int v = graph.nextLowDegree(); v >= 0; v = graph.nextLowDegree()) {
                local.applyAtLowDegree(v);
            }
            int v = graph.nextChanged();
            if (v < 0) {
                return;
            }
            if (graph.degree(v) <= rules.maxDegree && !local.apply(v) && !local.mergeTwins(v)) {
                struction.apply(v, -1, rules.edgeGrowth);
            }
        }
    }
}
