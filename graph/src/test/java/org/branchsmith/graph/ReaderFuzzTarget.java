package org.branchsmith.graph;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/** Jazzer's entry point: any bytes give a sound graph or a one-line refusal, in every format, as a cover and as weights. */
public final class ReaderFuzzTarget {
    private static final ReadOptions SMALL = ReadOptions.defaults().withMaxVertices(2000);
    private static final Graph PATH =
            Graph.builder(3).addEdge(0, 1).addEdge(1, 2).build();

    private ReaderFuzzTarget() {}

    public static void fuzzerTestOneInput(byte[] data) throws IOException {
        read(data, SMALL);
        read(data, SMALL.withWeighted(true));
        for (GraphFormat format : GraphFormat.values()) {
            read(data, SMALL.withFormat(format));
            read(data, SMALL.withFormat(format).withWeighted(true));
        }
        try {
            PATH.withWeights(WeightReader.read(PATH, new ByteArrayInputStream(data), "input", SMALL));
        } catch (GraphFormatException refusal) {
            requireClear(refusal);
        }
        try {
            BitSet cover = CoverReader.read(PATH, new ByteArrayInputStream(data), "input", SMALL);
            require(cover.length() <= PATH.vertexCount(), "a cover holds only vertices");
        } catch (GraphFormatException refusal) {
            requireClear(refusal);
        }
    }

    private static void read(byte[] data, ReadOptions options) throws IOException {
        try {
            Graph graph = GraphReader.read(new ByteArrayInputStream(data), "input", options);
            require(graph.weights().isPresent() == options.settings().weighted(), "weights come when asked for");
            Set<String> names = new HashSet<>();
            for (int v = 0; v < graph.vertexCount(); v++) {
                require(names.add(graph.name(v)) && graph.name(v).lines().count() == 1, "names are distinct lines");
                for (int u : graph.neighbours(v)) {
                    require(u != v && graph.hasEdge(u, v), "edges are symmetric");
                }
            }
        } catch (GraphFormatException refusal) {
            requireClear(refusal);
        }
    }

    private static void requireClear(GraphFormatException refusal) {
        require(refusal.getMessage().lines().count() == 1 && !refusal.reason().isBlank(), refusal.getMessage());
    }

    private static void require(boolean holds, String claim) {
        if (!holds) {
            throw new AssertionError(claim);
        }
    }
}
