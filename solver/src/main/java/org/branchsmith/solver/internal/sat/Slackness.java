package org.branchsmith.solver.internal.sat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.branchsmith.solver.internal.base.Adjacency;
import org.branchsmith.solver.internal.base.Meter;

/**
 * Closes the last gap under a bound by cliques. A set falls short of such a bound by a sum of losses: the price of each
 * clique that it misses, and an amount for each vertex at which it goes against the bound. If a better set can afford
 * only a little, most losses are forbidden outright, and that is a formula. Small losses are forbidden together whenever
 * a model has too many of them.
 */
public final class Slackness {
    private Slackness() {}

    /** A loss, which a set avoids if one of the literals is true: v + 1 if it holds v, and its negative if not. */
    public record Loss(long amount, List<Integer> literals) {}

    /** Returns an independent set whose losses are within a budget, or nothing if there is none. */
    public static Optional<BitSet> find(Adjacency graph, List<Loss> losses, long budget, Meter meter) {
        SatSolver solver = new SatSolver(graph.size, meter);
        List<Loss> sorted = new ArrayList<>(losses);
        sorted.sort(Comparator.comparingLong(loss -> -loss.amount));
        List<Loss> small = new ArrayList<>();
        for (Loss loss : sorted) {
            if (loss.amount > budget) {
                solver.add(loss.literals.stream().mapToInt(literal -> literal).toArray());
            } else {
                small.add(loss);
            }
        }
        for (int v = 0; v < graph.size; v++) {
            for (int i = graph.start[v]; i < graph.start[v + 1]; i++) {
                if (graph.targets[i] < v) {
                    solver.add(-v - 1, -graph.targets[i] - 1);
                }
            }
        }
        while (solver.solve()) {
            BitSet set = solver.model(graph.size).get(1, graph.size + 1);
            meter.spend(10L * small.size());
            if (!forbidExcess(solver, set, small, budget)) {
                return Optional.of(set);
            }
        }
        return Optional.empty();
    }

    /** Forbids each run of a set's losses that is over the budget, and returns whether there was one. */
    private static boolean forbidExcess(SatSolver solver, BitSet set, List<Loss> losses, long budget) {
        boolean over = false;
        List<Integer> clause = new ArrayList<>();
        long left = budget;
        for (Loss loss : losses) {
            if (loss.literals.stream().noneMatch(literal -> set.get(Math.abs(literal) - 1) == (literal > 0))) {
                clause.addAll(loss.literals);
                left -= loss.amount;
                if (left < 0) {
                    solver.add(clause.stream()
                            .mapToInt(literal -> literal)
                            .distinct()
                            .toArray());
                    clause.clear();
                    left = budget;
                    over = true;
                }
            }
        }
        return over;
    }
}
