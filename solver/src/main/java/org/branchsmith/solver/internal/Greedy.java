package org.branchsmith.solver.internal;

import java.util.Arrays;
import java.util.BitSet;
import org.branchsmith.graph.Graph;

/** A first cover and lower bound in close to linear time and little memory, so that any stop has an answer. */
final class Greedy {
    private Greedy() {}

    static BitSet cover(Question question) {
        return question.isComplement() ? outsideClique(question) : cover(question.graph());
    }

    static long lowerBound(Question question) {
        if (question.isComplement()) {
            return question.total() - neighbourhoodWeight(question, heaviestNeighbourhood(question));
        }
        return question.graph().weights().isPresent() ? packEdges(question) : match(question.graph());
    }

    /** Covers the neighbours of each uncovered vertex, in passes of doubling degree. */
    private static BitSet cover(Graph graph) {
        int n = graph.vertexCount();
        BitSet cover = loops(graph);
        BitSet decided = (BitSet) cover.clone();
        for (long limit = 1; decided.nextClearBit(0) < n; limit *= 2) {
            for (int v = decided.nextClearBit(0); v < n; v = decided.nextClearBit(v + 1)) {
                if (graph.degree(v) <= limit) {
                    decided.set(v);
                    for (int i = 0; i < graph.degree(v); i++) {
                        cover.set(graph.neighbour(v, i));
                        decided.set(graph.neighbour(v, i));
                    }
                }
            }
        }
        return cover;
    }

    /** Counts the loops and the edges of a maximal matching of the rest. */
    private static int match(Graph graph) {
        BitSet used = loops(graph);
        int bound = used.cardinality();
        for (int v = used.nextClearBit(0); v < graph.vertexCount(); v = used.nextClearBit(v + 1)) {
            for (int i = 0; i < graph.degree(v); i++) {
                if (!used.get(graph.neighbour(v, i))) {
                    used.set(v);
                    used.set(graph.neighbour(v, i));
                    bound++;
                    break;
                }
            }
        }
        return bound;
    }

    /** The same with weights: each edge in turn takes what both of its ends have left, and a cover pays for them all. */
    private static long packEdges(Question question) {
        Graph graph = question.graph();
        long[] left = new long[graph.vertexCount()];
        long bound = 0;
        for (int v = 0; v < left.length; v++) {
            left[v] = graph.hasLoop(v) ? 0 : question.weight(v);
            bound += question.weight(v) - left[v];
            for (int i = 0; i < graph.degree(v) && graph.neighbour(v, i) < v && left[v] > 0; i++) {
                long share = Math.min(left[v], left[graph.neighbour(v, i)]);
                left[v] -= share;
                left[graph.neighbour(v, i)] -= share;
                bound += share;
            }
        }
        return bound;
    }

    /** Returns the vertices outside a maximal clique. */
    private static BitSet outsideClique(Question question) {
        Graph graph = question.graph();
        BitSet cover = new BitSet();
        cover.set(0, graph.vertexCount());
        int seed = heaviestNeighbourhood(question);
        if (seed >= 0) {
            cover.clear(seed);
            int[] candidates = graph.neighbours(seed);
            while (candidates.length > 0) {
                int v = candidates[0];
                cover.clear(v);
                candidates = Arrays.stream(candidates)
                        .filter(u -> u != v && graph.hasEdge(v, u))
                        .toArray();
            }
        }
        return cover;
    }

    /** Returns the vertex that weighs most together with its neighbours, or -1 in a graph without vertices. */
    private static int heaviestNeighbourhood(Question question) {
        int best = -1;
        long most = -1;
        for (int v = 0; v < question.graph().vertexCount(); v++) {
            long weight = neighbourhoodWeight(question, v);
            if (weight > most) {
                most = weight;
                best = v;
            }
        }
        return best;
    }

    private static long neighbourhoodWeight(Question question, int v) {
        if (v < 0) {
            return 0;
        }
        Graph graph = question.graph();
        if (graph.weights().isEmpty()) {
            return graph.degree(v) + 1L;
        }
        long sum = question.weight(v);
        for (int i = 0; i < graph.degree(v); i++) {
            sum += question.weight(graph.neighbour(v, i));
        }
        return sum;
    }

    private static BitSet loops(Graph graph) {
        BitSet loops = new BitSet(graph.vertexCount());
        for (int v = 0; v < graph.vertexCount(); v++) {
            if (graph.hasLoop(v)) {
                loops.set(v);
            }
        }
        return loops;
    }
}
