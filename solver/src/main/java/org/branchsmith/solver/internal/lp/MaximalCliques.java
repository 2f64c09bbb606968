package org.branchsmith.solver.internal.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.branchsmith.solver.internal.base.Adjacency;
import org.branchsmith.solver.internal.base.IntList;
import org.branchsmith.solver.internal.base.Marks;
import org.branchsmith.solver.internal.base.Meter;

/** Lists the maximal cliques of a sparse graph, by the method of Bron and Kerbosch with a pivot. */
final class MaximalCliques {
    private final Adjacency graph;
    private final Meter meter;
    private final Marks marks = new Marks();
    private final IntList clique = new IntList();
    private final List<Cut> found = new ArrayList<>();
    private long room;

    private MaximalCliques(Adjacency graph, long room, Meter meter) {
        this.graph = graph;
        this.room = room;
        this.meter = meter;
    }

    /** Returns the cliques, or nothing if they have over {@code room} vertices together. */
    static Optional<List<Cut>> of(Adjacency graph, long room, Meter meter) {
        MaximalCliques lister = new MaximalCliques(graph, room, meter);
        BitSet done = new BitSet();
        for (int v : graph.byDegree()) {
            IntList later = new IntList();
            IntList earlier = new IntList();
            for (int i = graph.start[v]; i < graph.start[v + 1]; i++) {
                (done.get(graph.targets[i]) ? earlier : later).add(graph.targets[i]);
            }
            lister.extend(v, later, earlier);
            done.set(v);
        }
        return lister.room < 0 ? Optional.empty() : Optional.of(lister.found);
    }

    /** Adds a vertex, and lists the maximal cliques that go on with candidates and with none of the excluded. */
    private void extend(int v, IntList candidates, IntList excluded) {
        clique.add(v);
        if (candidates.isEmpty() && excluded.isEmpty()) {
            found.add(Cut.clique(clique.toArray()));
            room -= clique.size();
        }
        int[] branches = candidates.isEmpty() || room < 0 ? new int[0] : besidePivot(candidates, excluded);
        for (int u : branches) {
            markNeighbours(u);
            extend(u, marked(candidates), marked(excluded));
            int at = 0;
            while (candidates.get(at) != u) {
                at++;
            }
            candidates.set(at, candidates.get(candidates.size() - 1));
            candidates.pop();
            excluded.add(u);
        }
        clique.pop();
    }

    /** Returns the candidates that are not adjacent to the first excluded vertex, or else the first candidate. */
    private int[] besidePivot(IntList candidates, IntList excluded) {
        markNeighbours(excluded.isEmpty() ? candidates.get(0) : excluded.get(0));
        return Arrays.stream(candidates.toArray()).filter(u -> !marks.has(u)).toArray();
    }

    private void markNeighbours(int v) {
        marks.reset(graph.size);
        for (int i = graph.start[v]; i < graph.start[v + 1]; i++) {
            marks.add(graph.targets[i]);
        }
        meter.spend(graph.degree(v) + 40L);
    }

    private IntList marked(IntList list) {
        IntList kept = new IntList();
        for (int k = 0; k < list.size(); k++) {
            if (marks.has(list.get(k))) {
                kept.add(list.get(k));
            }
        }
        return kept;
    }
}
