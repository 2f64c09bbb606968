package org.branchsmith.solver.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.branchsmith.graph.Graph;
import org.branchsmith.solver.internal.base.Adjacency;
import org.branchsmith.solver.internal.base.Meter;

/** Seeded graphs of the shapes that the engines treat differently. */
public final class Samples {
    private Samples() {}

    public static Adjacency adjacency(Graph graph) {
        return Adjacency.of(graph, v -> !graph.hasLoop(v), Meter.unlimited());
    }

    /** Returns {@link #mixed} with positive {@link #weights}. */
    public static Adjacency weighted(int seed, int max) {
        Adjacency graph = adjacency(mixed(seed, max));
        graph.weights = weights(graph.size, seed);
        return graph;
    }

    /** Returns positive weights of a kind that depends on the seed: full of ties, spread out, or nearly overflowing. */
    public static long[] weights(int n, int seed) {
        Random random = new Random(seed * 0xD1B54A32D192ED03L);
        long most = Long.MAX_VALUE / Math.max(1, n);
        long[] weights = new long[n];
        for (int v = 0; v < n; v++) {
            weights[v] = switch (seed % 6) {
                case 0 -> 1 + random.nextInt(2);
                case 1 -> 1 + random.nextInt(6);
                case 2 -> 1 + random.nextInt(200);
                case 3 -> 100 + random.nextInt(20);
                case 4 -> most - random.nextInt(4);
                default -> Math.max(1, (most >> 20 * random.nextInt(4)) / (1 + random.nextInt(3)) - random.nextInt(3));
            };
        }
        return weights;
    }

    /** Returns a graph of a shape that depends on the seed, with between half of {@code max} and that many vertices. */
    public static Graph mixed(int seed, int max) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        int n = max / 2 + random.nextInt(max - max / 2 + 1);
        return switch (seed % 7) {
            case 0 -> uniform(n, n + random.nextInt(3 * n), random);
            case 1 -> uniform(n, random.nextInt(n * n / 2) + 1, random);
            case 2 -> regular(n, 3 + random.nextInt(3), random);
            case 3 -> geometric(n, 4 + random.nextInt(5), random);
            case 4 -> nearlyBipartite(n, random);
            case 5 -> blobs(n, random);
            default -> formula(Math.max(2, n / 10), Math.max(1, (n - Math.max(2, n / 10) * 2) / 3), random);
        };
    }

    public static Graph uniform(int n, int draws, Random random) {
        Graph.Builder builder = Graph.builder(n);
        for (int i = 0; i < draws; i++) {
            join(builder, random.nextInt(n), random.nextInt(n));
        }
        return builder.build();
    }

    /** Pairs up the stubs at random and drops loops and repeats, so a few degrees fall short. */
    public static Graph regular(int n, int degree, Random random) {
        List<Integer> stubs = new ArrayList<>();
        for (int i = 0; i < n * degree; i++) {
            stubs.add(i / degree);
        }
        Collections.shuffle(stubs, random);
        Graph.Builder builder = Graph.builder(n);
        for (int i = 0; i + 1 < stubs.size(); i += 2) {
            join(builder, stubs.get(i), stubs.get(i + 1));
        }
        return builder.build();
    }

    public static Graph geometric(int n, int degree, Random random) {
        double[] x = random.doubles(n).toArray();
        double[] y = random.doubles(n).toArray();
        double radius = Math.sqrt(1.5 * degree / (Math.PI * n));
        Graph.Builder builder = Graph.builder(n);
        for (int u = 0; u < n; u++) {
            for (int v = 0; v < u; v++) {
                if (Math.hypot(x[u] - x[v], y[u] - y[v]) < radius && random.nextInt(4) > 0) {
                    builder.addEdge(u, v);
                }
            }
        }
        return builder.build();
    }

    /** Karp's graph of a random 3-CNF formula: an edge for each variable and a triangle for each clause. */
    public static Graph formula(int variables, int clauses, Random random) {
        return formula(variables, clauses, false, random);
    }

    /** The same for a formula that is true when every variable is, so that the answer is known. */
    public static Graph plantedFormula(int variables, int clauses, Random random) {
        return formula(variables, clauses, true, random);
    }

    /** Cliques of one size with random edges between them, none of which joins two first vertices. */
    public static Graph plantedCliques(int cliques, int size, int draws, Random random) {
        int n = cliques * size;
        Graph.Builder builder = Graph.builder(n);
        for (int u = 0; u < n; u++) {
            for (int v = u - u % size; v < u; v++) {
                builder.addEdge(u, v);
            }
        }
        for (int i = 0; i < draws; i++) {
            int u = random.nextInt(n);
            int v = random.nextInt(n);
            if (u % size != 0 || v % size != 0) {
                join(builder, u, v);
            }
        }
        return builder.build();
    }

    /** Returns disjoint copies of some graphs. */
    public static Graph union(List<Graph> graphs) {
        Graph.Builder builder =
                Graph.builder(graphs.stream().mapToInt(Graph::vertexCount).sum());
        int base = 0;
        for (Graph graph : graphs) {
            for (int v = 0; v < graph.vertexCount(); v++) {
                for (int u : graph.neighbours(v)) {
                    builder.addEdge(base + u, base + v);
                }
            }
            base += graph.vertexCount();
        }
        return builder.build();
    }

    private static Graph formula(int variables, int clauses, boolean planted, Random random) {
        Graph.Builder builder = Graph.builder(2 * variables + 3 * clauses);
        for (int x = 0; x < variables; x++) {
            builder.addEdge(2 * x, 2 * x + 1);
        }
        for (int c = 0; c < clauses; c++) {
            int base = 2 * variables + 3 * c;
            for (int i = 0; i < 3; i++) {
                builder.addEdge(base + i, base + (i + 1) % 3);
                builder.addEdge(base + i, random.nextInt(2 * variables) | (planted && i == c % 3 ? 1 : 0));
            }
        }
        return builder.build();
    }

    private static Graph nearlyBipartite(int n, Random random) {
        Graph.Builder builder = Graph.builder(n);
        int side = n / 3 + random.nextInt(n / 6 + 1);
        for (int v = side; v < n; v++) {
            for (int i = 0; i < 3; i++) {
                builder.addEdge(v, random.nextInt(side));
            }
        }
        for (int i = random.nextInt(n / 2); i > 0; i--) {
            join(builder, random.nextInt(n), random.nextInt(n));
        }
        return builder.build();
    }

    /** Three dense groups that one vertex holds together, so that branching on it disconnects the graph. */
    private static Graph blobs(int n, Random random) {
        Graph.Builder builder = Graph.builder(n);
        int size = (n - 1) / 3;
        for (int i = 0; i < 4 * n; i++) {
            int base = 1 + random.nextInt(3) * size;
            join(builder, base + random.nextInt(size), i % 12 == 0 ? 0 : base + random.nextInt(size));
        }
        return builder.build();
    }

    private static void join(Graph.Builder builder, int u, int v) {
        if (u != v) {
            builder.addEdge(u, v);
        }
    }
}
