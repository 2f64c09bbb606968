package org.branchsmith.solver.internal.weighted;

import java.util.BitSet;
import org.branchsmith.solver.internal.base.Adjacency;
import org.branchsmith.solver.internal.base.Meter;
import org.branchsmith.solver.internal.base.Subproblem;

/** Takes or leaves each vertex in turn, and bounds by the weight that is left. */
public final class PlainSearch {
    private PlainSearch() {}

    public static void run(Subproblem problem, Meter meter) {
        BitSet all = new BitSet();
        all.set(0, problem.graph().size);
        search(problem, new BitSet(), all, meter);
    }

    private static void search(Subproblem problem, BitSet chosen, BitSet left, Meter meter) {
        Adjacency graph = problem.graph();
        problem.offer(chosen);
        while (!left.isEmpty() && graph.weight(chosen) + graph.weight(left) > problem.floor()) {
            meter.spend(graph.size);
            int v = left.nextSetBit(0);
            left.clear(v);
            BitSet rest = (BitSet) left.clone();
            for (int i = graph.start[v]; i < graph.start[v + 1]; i++) {
                rest.clear(graph.targets[i]);
            }
            BitSet more = (BitSet) chosen.clone();
            more.set(v);
            search(problem, more, rest, meter);
        }
    }
}
