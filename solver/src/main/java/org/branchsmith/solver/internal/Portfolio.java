package org.branchsmith.solver.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.branchsmith.solver.internal.Scheduler.Task;
import org.branchsmith.solver.internal.base.Adjacency;
import org.branchsmith.solver.internal.base.Subproblem;
import org.branchsmith.solver.internal.local.Annealing;
import org.branchsmith.solver.internal.local.PartWalk;
import org.branchsmith.solver.internal.reduce.Kernel;
import org.branchsmith.solver.internal.sat.CoreGuided;
import org.branchsmith.solver.internal.sat.Transversal;
import org.branchsmith.solver.internal.search.BranchAndReduce;
import org.branchsmith.solver.internal.search.CliquePartition;
import org.branchsmith.solver.internal.search.Locality;
import org.branchsmith.solver.internal.search.TriangleSample;
import org.jspecify.annotations.Nullable;

/**
 * Decides which engines work on which form of a graph without weights, and with what share of the cores. Nothing here affects the
 * answer, as long as every open problem gets one exact engine.
 *
 * <p>There are three forms. The <em>induced</em> kernel keeps the cliques of the input, and goes to the SAT engines.
 * The <em>folded</em> kernel is smaller, and goes to the searches. Where structions shrink that by much, their result
 * is treated like a folded kernel again, or goes to the {@link WeightedPortfolio} if they gave it weights.
 */
final class Portfolio {
    private static final int SEARCHABLE = KernelEngines.SEARCHABLE;

    /** If the first structions leave more vertices or edges than this, as in a random graph, the search goes first. */
    private static final double HOPEFUL_SHRINK = 0.92;

    private static final double HOPEFUL_EDGE_GROWTH = 1.3;

    /** In a large kernel of a higher mean degree, structions take seconds and remove next to nothing. */
    private static final int STRUCTIONS_UP_TO_DEGREE = 40;

    /** Structions with weights replace a graph without only if they swiftly leave at most this share of it. */
    private static final double WEIGHTED_SHRINK = 0.25;

    /** Up to this {@linkplain Locality leakage} a graph is taken for a map or a mesh. */
    private static final double GEOMETRIC = 0.11;

    /** The largest graph on which the SAT engines go first, and the work by which they do. */
    private static final long MAX_ENCODED_VOLUME = 4_000_000;

    private static final long HEAD_START = 20_000_000;

    /** In a mesh they are of use only if a clique partition is within about this factor of the best set. */
    private static final double NEARLY_CLOSED = 1.002;

    /** The passes over a dense graph in which its cliques are found if they encode something. */
    private static final long PLAIN_CLIQUES_WORK = 80;

    private final Crew crew;

    private Portfolio(Crew crew) {
        this.crew = crew;
    }

    /** Starts everything that is needed to close a problem, with weights or without. */
    static void solve(Crew crew, Subproblem root, Task task) {
        if (root.graph().isWeighted()) {
            new WeightedPortfolio(crew).solve(root, task);
        } else {
            new Portfolio(crew).solve(root, task);
        }
    }

    private void solve(Subproblem root, Task task) {
        Map<Subproblem, Consumer<Task>> open = new LinkedHashMap<>();
        for (Subproblem piece : root.restate(Kernel.induced(root.graph(), task))) {
            if (isGeometric(piece.graph(), task)) {
                open.put(piece, own -> attackGeometric(piece, own));
            } else if (mayEncodeConstraints(piece.graph(), task)) {
                open.put(piece, own -> attackEncoded(piece, own));
            } else {
                List<Subproblem> kernels = fold(piece, task);
                if (!piece.isClosed()) {
                    open.put(piece, own -> attackPlain(piece, kernels, own));
                }
            }
        }
        List<Subproblem> running = new ArrayList<>();
        open.forEach((piece, attack) -> crew.admit(piece, running, 1, task, attack));
    }

    /** Graphs with few triangles, such as roads, are left out: folding shrinks them far faster than structions do. */
    private static boolean isGeometric(Adjacency graph, Task task) {
        return graph.size > 2 * SEARCHABLE
                && !DenseEngines.suit(graph)
                && Locality.leakage(graph, task) <= GEOMETRIC
                && TriangleSample.share(graph, task) >= 0.5;
    }

    private void attackGeometric(Subproblem piece, Task task) {
        Annealing.sketch(piece, crew.random(), task);
        piece.bound(CliquePartition.rough(piece.graph(), task).count());
        if (!restatesWithWeights(piece, 1, task)) {
            crew.spawn(piece, 12, 0, own -> {
                own.stepBackWhen(() -> own.spent() > HEAD_START && piece.upper() > NEARLY_CLOSED * piece.lower() + 3);
                seekTransversal(piece, CliquePartition.of(piece.graph(), own), own);
            });
            attackKernels(fold(piece, task), 1, task);
        }
    }

    private static boolean mayEncodeConstraints(Adjacency graph, Task task) {
        return graph.size > SEARCHABLE
                && graph.volume() <= MAX_ENCODED_VOLUME
                && TriangleSample.share(graph, task) >= 0.5;
    }

    private List<Subproblem> fold(Subproblem piece, Task task) {
        return sketch(piece.restate(Kernel.folded(piece.graph(), task)), task);
    }

    /** Gives each kernel first bounds, and returns those still open, smallest first. */
    private List<Subproblem> sketch(List<Subproblem> kernels, Task task) {
        List<Subproblem> open = new ArrayList<>();
        for (Subproblem kernel : kernels) {
            KernelEngines.searchIfTiny(kernel, task);
            if (!kernel.isClosed()) {
                Annealing.sketch(kernel, crew.random(), task);
                kernel.bound(CliquePartition.rough(kernel.graph(), task).count());
                open.add(kernel);
            }
        }
        open.sort(Comparator.comparingInt(kernel -> kernel.graph().size));
        return open;
    }

    private void attackPlain(Subproblem piece, List<Subproblem> kernels, Task task) {
        Adjacency graph = piece.graph();
        if (graph.size > SEARCHABLE) {
            crew.spawn(
                    piece,
                    Crew.BACKUP,
                    Crew.BACKUP_DELAY,
                    own -> seekTransversal(piece, CliquePartition.of(graph, own), own));
        }
        attackKernels(kernels, 1, task);
    }

    /** Gives the SAT engines a head start, since an easy formula is solved sooner than its graph is folded. */
    private void attackEncoded(Subproblem piece, Task task) {
        CliquePartition partition = promisingPartition(piece, task);
        if (partition == null) {
            attackPlain(piece, fold(piece, task), task);
            return;
        }
        boolean largeParts = PartWalk.suits(piece.graph(), partition);
        crew.spawn(piece, 2, 0, own -> seekTransversal(piece, partition, own));
        task.pause(HEAD_START);
        List<Subproblem> kernels = fold(piece, task);
        boolean hopeless = largeParts || kernels.stream().anyMatch(kernel -> kernel.graph().size > 2 * SEARCHABLE);
        double share = largeParts && DenseEngines.suit(piece.graph()) ? 2 * Crew.BACKUP : hopeless ? 0.25 : 1;
        attackKernels(kernels, share, task);
    }

    /**
     * Returns a clique partition, unless it is of no use. A dense random graph has large cliques too, but they take long
     * to find, and a greedy set meets few of them.
     */
    private @Nullable CliquePartition promisingPartition(Subproblem piece, Task task) {
        Adjacency graph = piece.graph();
        boolean dense = DenseEngines.suit(graph);
        List<CliquePartition> found = new ArrayList<>();
        task.limit(
                dense ? PLAIN_CLIQUES_WORK * graph.volume() : Long.MAX_VALUE,
                meter -> found.add(CliquePartition.of(graph, meter)));
        if (found.isEmpty()) {
            return null;
        }
        CliquePartition partition = found.get(0);
        if (!dense && !PartWalk.suits(graph, partition)) {
            return partition;
        }
        Annealing.sketch(piece, crew.random(), task);
        return piece.lower() < (dense ? 0.65 : 0.5) * partition.count() ? null : partition;
    }

    private void seekTransversal(Subproblem problem, CliquePartition partition, Task task) {
        double weight = task.weight();
        problem.bound(partition.count());
        if (PartWalk.suits(problem.graph(), partition)) {
            spawnWalkers(problem, 2 * weight, (random, own) -> PartWalk.run(problem, partition, random, own));
            task.setWeight(weight / 16);
        } else {
            Transversal transversal = new Transversal(problem, partition, task);
            spawnWalkers(problem, weight / 4, (random, own) -> {
                own.stepBackWhen(task::isOutdated);
                transversal.walk(random, own);
            });
            transversal.decide(task);
        }
        if (!problem.isClosed()) {
            CoreGuided.run(problem, partition, task);
        }
    }

    private void spawnWalkers(Subproblem problem, double weight, BiConsumer<SplittableRandom, Task> walker) {
        for (int i = 0; i < Math.max(1, crew.threads() - 1); i++) {
            SplittableRandom random = crew.random();
            crew.spawn(problem, weight, 0, own -> walker.accept(random, own));
        }
    }

    private void attackKernels(List<Subproblem> kernels, double share, Task task) {
        List<Subproblem> running = new ArrayList<>();
        for (Subproblem kernel : kernels) {
            crew.admit(kernel, running, share, task, own -> attackKernel(kernel, share, own));
        }
    }

    private void attackKernel(Subproblem kernel, double share, Task task) {
        Adjacency graph = kernel.graph();
        if (graph.size > BranchAndReduce.MAX_VERTICES && graph.arcs() > (long) STRUCTIONS_UP_TO_DEGREE * graph.size) {
            KernelEngines.start(crew, kernel, share, 0);
            return;
        }
        if (graph.size > SEARCHABLE && !DenseEngines.suit(graph) && restatesWithWeights(kernel, share, task)) {
            return;
        }
        Structions structions = new Structions(graph, crew.random(), share, task);
        KernelEngines.start(
                crew, kernel, share, structions.vertexShare() <= Structions.WORTHWHILE ? Crew.BACKUP_DELAY : 0);
        if (structions.vertexShare() > HOPEFUL_SHRINK || structions.edgeShare() > HOPEFUL_EDGE_GROWTH) {
            if (DenseEngines.suit(graph)) {
                return;
            }
            task.pause(Crew.BACKUP_DELAY);
        }
        if (structions.shrink()) {
            task.setWeight(share);
            attackKernels(sketch(kernel.restate(structions.finish()), task), share, task);
        }
    }

    /** Tries the structions that give vertices weights, and hands over what they leave if that is little. */
    private boolean restatesWithWeights(Subproblem problem, double share, Task task) {
        Structions structions = new Structions(problem.graph().withWeights(), crew.random(), share, task);
        structions.shrinkSwiftly();
        if (structions.vertexShare() > WEIGHTED_SHRINK) {
            return false;
        }
        new WeightedPortfolio(crew).attack(problem.restate(structions.finish()), share, task);
        return true;
    }
}
