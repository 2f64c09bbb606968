package org.branchsmith.solver.internal.dense;

/** Says which candidates of a node need a branch. An instance keeps scratch space, and belongs to one thread. */
interface Bound {
    /**
     * Picks candidates such that the others hold no independent set heavier than {@code allowed}, which is at least 0.
     * It prefers to pick those with high numbers.
     *
     * @param branches receives the picked vertices
     * @return the work done
     */
    int pickBranches(BitGraph graph, long[] candidates, long allowed, long[] branches);
}
