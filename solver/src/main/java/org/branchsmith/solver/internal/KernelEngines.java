package org.branchsmith.solver.internal;

import java.util.SplittableRandom;
import org.branchsmith.solver.internal.base.Adjacency;
import org.branchsmith.solver.internal.base.Meter;
import org.branchsmith.solver.internal.base.Subproblem;
import org.branchsmith.solver.internal.local.Annealing;
import org.branchsmith.solver.internal.local.Kicks;
import org.branchsmith.solver.internal.sat.CoreGuided;
import org.branchsmith.solver.internal.search.BranchAndReduce;
import org.branchsmith.solver.internal.search.CliquePartition;
import org.branchsmith.solver.internal.search.SharedTree;

/** Starts the engines for a kernel without weights, each with the share of the time that its chances deserve. */
final class KernelEngines {
    /** Up to this size a search has a fair chance, and gets most of the time. */
    static final int SEARCHABLE = 400;

    private static final int TINY = 64;
    private static final long TINY_WORK = 2_000_000;

    /** Up to this size the sparse search gets a full share in the end, once the SAT engines have had their chance. */
    private static final int SEARCHABLE_IN_THE_END = 1500;

    private static final long FIRST_SEARCH = 5_000_000;

    /** Up to this density the sparse search runs, beside the dense one if that suits the kernel. */
    private static final double REDUCTIONS_UP_TO = 0.2;

    /** The work by which the dense engines go before annealing and the sparse search, where they suit a kernel. */
    private static final long DENSE_HEAD_START = 50_000_000;

    /** The most work that annealing gets at full weight, to give a search its incumbent. */
    private static final long FIRST_ANNEALING = 20_000_000;

    /** Above this mean degree annealing is the better local search, since a kick reads too many edges. */
    private static final int KICKS_UP_TO_DEGREE = 40;

    private final Crew crew;
    private final Subproblem kernel;
    private final Adjacency graph;
    private final double share;
    private final boolean dense;
    private final boolean searchable;

    private KernelEngines(Crew crew, Subproblem kernel, double share) {
        this.crew = crew;
        this.kernel = kernel;
        this.graph = kernel.graph();
        this.share = share;
        this.dense = DenseEngines.suit(graph);
        this.searchable = dense || graph.size <= SEARCHABLE;
    }

    /** Searches a tiny kernel at once, with weights or without, for a limited amount of work, to spare it a task. */
    static void searchIfTiny(Subproblem kernel, Meter meter) {
        if (kernel.graph().size <= TINY) {
            meter.limit(TINY_WORK, limited -> BranchAndReduce.run(kernel, limited));
        }
    }

    static void start(Crew crew, Subproblem kernel, double share, long delay) {
        KernelEngines engines = new KernelEngines(crew, kernel, share);
        long sparseDelay = engines.dense ? delay + DENSE_HEAD_START : delay;
        engines.startLocalSearches(sparseDelay);
        engines.startBounds(delay);
        engines.startSparseSearch(sparseDelay);
        if (engines.dense) {
            DenseEngines.start(crew, kernel, 2 * share, delay);
        }
    }

    private void startLocalSearches(long delay) {
        boolean large = graph.size > BranchAndReduce.MAX_VERTICES;
        boolean sparse = graph.arcs() <= (long) KICKS_UP_TO_DEGREE * graph.size;
        double annealing = searchable ? Crew.BACKUP : !large ? 0.25 : sparse ? Crew.BACKUP : 2;
        SplittableRandom random = crew.random();
        crew.spawn(kernel, share, delay, own -> {
            own.limit(Math.min(2000 * graph.volume(), FIRST_ANNEALING), meter -> Annealing.run(kernel, random, meter));
            own.setWeight(share * annealing);
            Annealing.run(kernel, random, own);
        });
        for (int i = 0; i < crew.threads() && !dense && graph.size > 2 * SEARCHABLE; i++) {
            SplittableRandom kicks = crew.random();
            crew.spawnUntilRestated(
                    kernel,
                    share * (!large ? 0.25 : sparse ? 3 : 1),
                    delay + FIRST_ANNEALING,
                    own -> Kicks.run(kernel, kicks, own));
        }
    }

    /** The linear programs and the tables cost more to start than the searches do, so they come later. */
    private void startBounds(long delay) {
        long later = delay + (searchable ? Crew.BACKUP_DELAY : FIRST_ANNEALING);
        CutEngine.start(crew, kernel, share, later);
        RoughEngine.start(crew, kernel, share, later);
        TableEngine.start(crew, kernel, share / 2, later);
        crew.spawn(kernel, share * (searchable ? Crew.BACKUP : 0.25), delay, own -> {
            CliquePartition partition = CliquePartition.of(graph, own);
            partition.subtractCores(kernel, own);
            crew.spawn(kernel, own.weight(), 4 * Crew.BACKUP_DELAY, last -> CoreGuided.run(kernel, partition, last));
        });
    }

    private void startSparseSearch(long delay) {
        if (graph.size > BranchAndReduce.MAX_VERTICES || graph.density() > REDUCTIONS_UP_TO) {
            return;
        }
        SharedTree tree = new SharedTree(kernel, searchable ? crew.threads() : 1);
        for (int i = 0; i < tree.workers(); i++) {
            crew.spawn(kernel, share * (dense ? 0.125 : searchable ? 2 : 0.5), delay, own -> {
                if (!dense && graph.size > 2 * SEARCHABLE && graph.size <= SEARCHABLE_IN_THE_END) {
                    own.setWeightAfter(FIRST_SEARCH, 1.5);
                }
                BranchAndReduce.run(tree, own);
            });
        }
    }
}
