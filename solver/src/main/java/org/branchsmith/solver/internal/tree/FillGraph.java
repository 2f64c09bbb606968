package org.branchsmith.solver.internal.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.branchsmith.solver.internal.base.Adjacency;
import org.branchsmith.solver.internal.base.Marks;
import org.branchsmith.solver.internal.base.Meter;

/** A graph from which vertices are eliminated: each one goes, and its neighbours become a clique. */
final class FillGraph {
    /** The most neighbours that a vertex may have when it goes, so that its bag is one bit mask. */
    static final int MAX_DEGREE = 63;

    private final Meter meter;
    private final int[][] lists;
    private final int[] degree;
    private final Marks marks = new Marks();
    private final List<int[]> bags = new ArrayList<>();

    FillGraph(Adjacency graph, Meter meter) {
        this.meter = meter;
        lists = new int[graph.size][];
        degree = new int[graph.size];
        for (int v = 0; v < graph.size; v++) {
            lists[v] = Arrays.copyOfRange(graph.targets, graph.start[v], graph.start[v + 1]);
            degree[v] = graph.degree(v);
        }
        meter.spend(graph.volume());
    }

    int size() {
        return degree.length;
    }

    /** Returns the degree, or -1 for an eliminated vertex. */
    int degree(int v) {
        return degree[v];
    }

    int neighbour(int v, int i) {
        return lists[v][i];
    }

    /** Returns a bag for each eliminated vertex, in order: the vertex, and then the neighbours that it had. */
    List<int[]> bags() {
        return bags;
    }

    /** Returns the number of edges that eliminating a vertex would add. */
    int fill(int v) {
        mark(v);
        int ends = 0;
        for (int k = 0; k < degree[v]; k++) {
            int u = lists[v][k];
            int[] list = lists[u];
            for (int i = 0; i < degree[u]; i++) {
                ends += marks.has(list[i]) ? 1 : 0;
            }
            meter.spend(degree[u] / 2 + 2L);
        }
        return (degree[v] * (degree[v] - 1) - ends) / 2;
    }

    /** Eliminates a vertex, and returns its bag. */
    int[] eliminate(int v) {
        int[] bag = new int[degree[v] + 1];
        bag[0] = v;
        System.arraycopy(lists[v], 0, bag, 1, degree[v]);
        for (int k = 1; k < bag.length; k++) {
            int u = bag[k];
            mark(u);
            int at = 0;
            while (lists[u][at] != v) {
                at++;
            }
            lists[u][at] = lists[u][--degree[u]];
            for (int i = 1; i < bag.length; i++) {
                if (i != k && !marks.has(bag[i])) {
                    append(u, bag[i]);
                }
            }
            meter.spend(degree[u] + (long) bag.length);
        }
        degree[v] = -1;
        bags.add(bag);
        return bag;
    }

    private void append(int v, int neighbour) {
        if (degree[v] == lists[v].length) {
            lists[v] = Arrays.copyOf(lists[v], 2 * degree[v] + 2);
        }
        lists[v][degree[v]++] = neighbour;
    }

    private void mark(int v) {
        marks.reset(degree.length);
        for (int i = 0; i < degree[v]; i++) {
            marks.add(lists[v][i]);
        }
    }
}
