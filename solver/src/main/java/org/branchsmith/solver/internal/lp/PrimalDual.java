package org.branchsmith.solver.internal.lp;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.branchsmith.solver.internal.base.Adjacency;
import org.branchsmith.solver.internal.base.Meter;

/**
 * Solves a large linear program roughly, in memory linear in its size. Values rise where a vertex weighs more than its
 * cliques charge, and prices rise where a clique is over 1. This is the primal-dual hybrid gradient method with reflection,
 * anchored to the start of each run (Lu and Yang).
 */
final class PrimalDual {
    final List<Cut> cliques;
    final double[] x;
    final double[] prices;

    private final Meter meter;
    private final double[] weights;
    private final int[] start;
    private final int[] vertices;
    private final double[] valueStep;
    private final double[] priceStep;

    PrimalDual(Adjacency graph, List<Cut> cliques, Meter meter) {
        this.cliques = cliques;
        this.meter = meter;
        x = new double[graph.size];
        prices = new double[cliques.size()];
        weights = IntStream.range(0, graph.size).mapToDouble(graph::weight).toArray();
        vertices = cliques.stream()
                .flatMapToInt(clique -> Arrays.stream(clique.vertices))
                .toArray();
        start = new int[cliques.size() + 1];
        priceStep = new double[cliques.size()];
        double scale = (double) graph.totalWeight() / graph.size;
        for (int r = 0; r < cliques.size(); r++) {
            start[r + 1] = start[r] + cliques.get(r).vertices.length;
            priceStep[r] = scale / cliques.get(r).vertices.length;
        }
        int[] memberships = new int[graph.size];
        for (int v : vertices) {
            memberships[v]++;
        }
        valueStep = Arrays.stream(memberships)
                .mapToDouble(count -> 1 / (scale * count))
                .toArray();
        meter.spend(4L * vertices.length);
    }

    /** Takes some steps, each pulled back towards the first by a share that fades. */
    void run(int steps) {
        double[] firstX = x.clone();
        double[] firstPrices = prices.clone();
        double[] reflected = new double[x.length];
        double[] charge = new double[x.length];
        for (int r = 0; r < prices.length; r++) {
            addCharge(r, charge);
        }
        for (int step = 1; step <= steps; step++) {
            boolean last = step == steps;
            double pull = 1.0 / (step + 1);
            for (int v = 0; v < x.length; v++) {
                double next = Math.max(0, Math.min(1, x[v] + valueStep[v] * (weights[v] - charge[v])));
                reflected[v] = 2 * next - x[v];
                x[v] = last ? next : reflected[v] + pull * (firstX[v] - reflected[v]);
                charge[v] = 0;
            }
            for (int r = 0; r < prices.length; r++) {
                double excess = -1;
                for (int i = start[r], end = start[r + 1]; i < end; i++) {
                    excess += reflected[vertices[i]];
                }
                double next = Math.max(0, prices[r] + priceStep[r] * excess);
                double beyond = 2 * next - prices[r];
                prices[r] = last ? next : beyond + pull * (firstPrices[r] - beyond);
                addCharge(r, charge);
            }
            meter.spend(vertices.length / 2 + prices.length + x.length / 2L);
        }
    }

    private void addCharge(int r, double[] charge) {
        double price = prices[r];
        for (int i = start[r], end = start[r + 1]; price != 0 && i < end; i++) {
            charge[vertices[i]] += price;
        }
    }
}
