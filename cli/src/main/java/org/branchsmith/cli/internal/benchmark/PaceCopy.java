package org.branchsmith.cli.internal.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.branchsmith.cli.internal.io.Problem;
import org.branchsmith.graph.Graph;
import org.branchsmith.graph.VertexWeights;

/** Writes the graph that a rival must cover, in the PACE format, with any weights in the {@code n} lines of DIMACS. */
final class PaceCopy {
    private PaceCopy() {}

    /** Says whether there is a copy, which there is not of a complement that is too large to build. */
    static boolean write(Problem problem, Path target) throws IOException {
        if (problem.complement() && problem.edgeCount() > Graph.MAX_COMPLEMENT_EDGES) {
            return false;
        }
        Graph graph = problem.complement() ? problem.graph().complement() : problem.graph();
        int n = graph.vertexCount();
        long lines = graph.edgeCount();
        for (int v = 0; v < n; v++) {
            lines += graph.hasLoop(v) ? 1 : 0;
        }
        try (Writer out = Files.newBufferedWriter(target)) {
            out.write("p td " + n + " " + lines + "\n");
            Optional<VertexWeights> weights = graph.weights();
            for (int v = 0; v < n && weights.isPresent(); v++) {
                out.write("n " + (v + 1) + " " + Problem.text(weights.get().weight(v)) + "\n");
            }
            for (int u = 0; u < n; u++) {
                if (graph.hasLoop(u)) {
                    out.write((u + 1) + " " + (u + 1) + "\n");
                }
                for (int v : graph.neighbours(u)) {
                    if (u < v) {
                        out.write((u + 1) + " " + (v + 1) + "\n");
                    }
                }
            }
        }
        return true;
    }
}
