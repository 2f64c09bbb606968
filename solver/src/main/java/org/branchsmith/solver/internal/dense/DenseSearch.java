package org.branchsmith.solver.internal.dense;

import java.util.Arrays;
import java.util.BitSet;
import org.branchsmith.solver.internal.base.Meter;
import org.branchsmith.solver.internal.base.Subproblem;
import org.branchsmith.solver.internal.dense.JobPool.Job;
import org.jspecify.annotations.Nullable;

/**
 * The exact search for dense graphs, with weights or without: a clique search on the complement, with sets as bit masks.
 *
 * <p>At each node a {@link Bound} picks the candidates that need a branch. Many branches promise a large subtree, which
 * repays a new {@link Ordering} of the candidates and a smaller {@link BitGraph} of them alone.
 */
public final class DenseSearch {
    /** The largest graph to search, whose matrix takes 50 MB. */
    public static final int MAX_VERTICES = 20_000;

    /** The work between two looks at what other engines and workers have done. */
    private static final int POLL_WORK = 50_000;

    /** A larger matrix is copied only to halve it, which bounds the memory of a path. */
    private static final int FREELY_COPIED = 1024;

    private static final int RENUMBER_FROM = 3;
    private static final int REORDER_FROM = 8;

    private final Subproblem problem;
    private final @Nullable JobPool pool;
    private final Meter meter;
    private final Bound wide;
    private final Ordering ordering;
    private final int[] scratch;
    private final long[] trial;

    /** The node at depth d extends the first d of these vertices, which have the problem's numbers. */
    private final int[] chosen;

    private final Node[] path;
    private int top;
    private long floor;
    private long work;

    /** The state of the search at one depth. */
    private static final class Node {
        final BitGraph own = new BitGraph();
        BitGraph graph = own;
        long[] candidates = new long[0];
        long[] branches = new long[0];

        void use(BitGraph matrix) {
            if (graph != matrix) {
                graph = matrix;
            }
            if (candidates.length < matrix.words) {
                candidates = new long[matrix.words];
                branches = new long[matrix.words];
            }
        }
    }

    DenseSearch(Subproblem problem, int maxVertices, @Nullable JobPool pool, Meter meter) {
        this.problem = problem;
        this.pool = pool;
        this.meter = meter;
        wide = new WideBound(maxVertices);
        ordering = new Ordering(maxVertices);
        scratch = new int[maxVertices];
        trial = new long[Bits.wordsFor(maxVertices)];
        chosen = new int[maxVertices + 1];
        path = new Node[maxVertices + 2];
    }

    void run(BitGraph graph, Job job) {
        top = job.chosen().length;
        System.arraycopy(job.chosen(), 0, chosen, 0, top);
        Node node = nodeAt(top, graph);
        Arrays.fill(node.candidates, 0);
        job.candidates().stream().forEach(v -> Bits.add(node.candidates, v));
        floor = problem.floor();
        expand(
                top,
                Arrays.stream(job.chosen()).mapToLong(problem.graph()::weight).sum());
        meter.spend(work);
        work = 0;
    }

    private Node nodeAt(int depth, BitGraph graph) {
        if (path[depth] == null) {
            path[depth] = new Node();
        }
        path[depth].use(graph);
        return path[depth];
    }

    private void expand(int depth, long weight) {
        Node node = path[depth];
        if (weight > floor && Bits.last(node.candidates, node.graph.words) < 0) {
            offer(depth);
            return;
        }
        int branches = pickBranches(node.graph, node.candidates, weight, node.branches);
        if (branches == 0) {
            return;
        }
        if (branches >= RENUMBER_FROM) {
            renumber(node, weight, branches, depth == top);
        }
        BitGraph graph = node.graph;
        Node child = nodeAt(depth + 1, graph);
        long pickedAt = floor;
        for (int v; (v = Bits.last(node.branches, graph.words)) >= 0; ) {
            child.use(graph);
            takeBranch(node, v, child.candidates);
            chosen[depth] = graph.label[v];
            if (work >= POLL_WORK) {
                poll(depth);
            }
            expand(depth + 1, weight + graph.weights[v]);
            if (floor > pickedAt) {
                pickedAt = floor;
                pickAgain(node, weight);
            }
        }
    }

    private int pickBranches(BitGraph graph, long[] candidates, long weight, long[] branches) {
        work += wide.pickBranches(graph, candidates, Math.max(0, floor - weight), branches);
        return Bits.count(branches, graph.words);
    }

    /** Uses a floor that has risen. */
    private void pickAgain(Node node, long weight) {
        int branches = Bits.count(node.branches, node.graph.words);
        if (branches > 0 && pickBranches(node.graph, node.candidates, weight, trial) < branches) {
            System.arraycopy(trial, 0, node.branches, 0, node.graph.words);
        }
    }

    /** Takes a vertex out of a node, and gives the candidates that are left once it is chosen. */
    private static void takeBranch(Node node, int v, long[] candidates) {
        Bits.remove(node.branches, v);
        Bits.remove(node.candidates, v);
        BitGraph graph = node.graph;
        for (int w = 0; w < graph.words; w++) {
            candidates[w] = node.candidates[w] & ~graph.rows[v * graph.words + w];
        }
    }

    /** Moves a node to a matrix of its own, if its subtree looks large enough to repay that. */
    private void renumber(Node node, long weight, int branches, boolean first) {
        BitGraph graph = node.graph;
        int count = Bits.count(node.candidates, graph.words);
        boolean narrower = Bits.wordsFor(count) < graph.words;
        if (!first && (count > FREELY_COPIED ? 2 * count > graph.size : !narrower && branches < REORDER_FROM)) {
            return;
        }
        ordering.sort(graph, node.candidates);
        node.own.induce(graph, ordering.vertices, count, scratch);
        work += 8L * count + 150L * graph.words * node.own.words;
        node.use(node.own);
        Bits.fill(node.candidates, count);
        pickBranches(node.own, node.candidates, weight, node.branches);
    }

    private void offer(int depth) {
        BitSet set = new BitSet();
        for (int i = 0; i < depth; i++) {
            set.set(chosen[i]);
        }
        problem.offer(set);
        floor = problem.floor();
    }

    private void poll(int depth) {
        meter.spend(work);
        work = 0;
        floor = problem.floor();
        for (int d = top; d <= depth && pool != null && pool.wantsJobs(); d++) {
            handOver(d, pool);
        }
    }

    /** Turns the untried branches at a depth into jobs. */
    private void handOver(int depth, JobPool others) {
        Node node = path[depth];
        BitGraph graph = node.graph;
        for (int v; (v = Bits.last(node.branches, graph.words)) >= 0; ) {
            takeBranch(node, v, trial);
            BitSet candidates = new BitSet();
            for (int i = Bits.list(trial, graph.words, scratch) - 1; i >= 0; i--) {
                candidates.set(graph.label[scratch[i]]);
            }
            int[] prefix = Arrays.copyOf(chosen, depth + 1);
            prefix[depth] = graph.label[v];
            others.add(new Job(prefix, candidates));
        }
    }
}
