package org.branchsmith.graph.internal.format;

import java.io.IOException;
import org.branchsmith.graph.Graph;
import org.branchsmith.graph.GraphFormatException;
import org.branchsmith.graph.Loops;
import org.branchsmith.graph.internal.Edges;
import org.branchsmith.graph.internal.Lines;
import org.branchsmith.graph.internal.ReadSettings;
import org.branchsmith.graph.internal.weight.Weights;

/** Reads METIS files: a header, then one line a vertex, where a blank line is an isolated vertex. */
final class MetisParser {
    static final String COMMENTS = "%#";

    private MetisParser() {}

    /** Says whether a header's third number is three flags: vertex sizes, vertex weights and edge weights. */
    static boolean isFlags(long fmt) {
        return fmt >= 0 && fmt <= 111 && fmt / 10 % 10 <= 1 && fmt % 10 <= 1;
    }

    static Graph parse(Lines lines, ReadSettings settings) throws IOException {
        lines.nextSkipping(COMMENTS);
        Edges edges = new Edges(lines, settings, Loops.COVER);
        int n = edges.setVertexCount(lines.number("the number of vertices"));
        long declared = lines.number("the number of edges");
        long headerLine = lines.lineNumber();
        long fmt = hasValue(lines) ? lines.number("the flags 'fmt'") : 0;
        if (!isFlags(fmt)) {
            throw lines.error("'fmt' must be up to three digits 0 or 1, not " + fmt);
        }
        long ncon = hasValue(lines) ? lines.number("the number of vertex weights") : 0;
        long vertexWeights = fmt / 10 % 10 == 1 ? Math.max(ncon, 1) : 0;
        long chosen = fmt / 100 + chosenWeight(lines, settings, vertexWeights);
        Weights weights = Weights.numbered(lines, settings);
        lines.allowLongLines(n);

        int v = 0;
        while (v < n && lines.next()) {
            if (!lines.startsWithAny(COMMENTS)) {
                long values = hasValue(lines) || settings.weighted() ? fmt / 100 + vertexWeights : 0;
                for (long i = 0; i < values; i++) {
                    if (i == chosen && settings.weighted()) {
                        weights.readWord(v, lines);
                    } else {
                        skipValue(lines, "a vertex size or weight");
                    }
                }
                while (hasValue(lines)) {
                    edges.add(v, lines.index("vertex", n));
                    if (fmt % 10 == 1) {
                        skipValue(lines, "an edge weight");
                    }
                }
                v++;
            }
        }
        if (lines.nextSkipping(COMMENTS)) {
            throw lines.error("more than the " + n + " vertex lines declared; a blank line counts as a vertex");
        }
        // Editors strip the blank lines of final isolated vertices, so the edges alone show whether a file is whole.
        long found = (edges.count() + edges.loopCount()) / 2;
        if (found < declared) {
            edges.doubtCount(lines.cutShort(declared, found, "edges, each listed at both ends, are"));
        }
        Graph graph = edges.build(Edges.FROM_ONE);
        if (graph.edgeCount() > declared) {
            edges.doubtCount(lines.errorAt(
                    headerLine,
                    declared + " edges declared, " + graph.edgeCount()
                            + " found; the count is wrong, or an edge is listed at one end only"));
        }
        if (vertexWeights > 0) {
            weights.ignore();
        }
        return weights.attach(graph, "has no vertex lines, and so no weights", missing -> lines.lineNumber());
    }

    /** Returns which of each vertex's weights the user wants, from 0. */
    private static long chosenWeight(Lines lines, ReadSettings settings, long count) throws GraphFormatException {
        String choice = settings.weightAttribute();
        if (!settings.weighted() || (count == 1 && choice == null)) {
            return 0;
        } else if (count == 0) {
            throw lines.error("the header's 'fmt' declares no vertex weights; " + Weights.REMEDY);
        }
        long number = choice != null && choice.matches("\\d{1,18}") ? Long.parseLong(choice) : 0;
        if (number < 1 || number > count) {
            throw lines.error("each vertex has " + count + (count == 1 ? " weight" : " weights")
                    + "; --weight-attribute chooses one by its number, from 1 to " + count);
        }
        return number - 1;
    }

    private static boolean hasValue(Lines lines) {
        return lines.hasWord() && !lines.startsWithAny(COMMENTS);
    }

    private static void skipValue(Lines lines, String what) throws GraphFormatException {
        if (!lines.startsWithAny("0123456789+-.")) {
            throw lines.expected(what);
        }
        lines.skipWord();
    }
}
