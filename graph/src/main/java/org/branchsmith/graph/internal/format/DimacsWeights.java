package org.branchsmith.graph.internal.format;

import org.branchsmith.graph.Graph;
import org.branchsmith.graph.GraphFormatException;
import org.branchsmith.graph.internal.Lines;
import org.branchsmith.graph.internal.ReadSettings;
import org.branchsmith.graph.internal.weight.Weights;

/**
 * The lines of a DIMACS file, text or binary, that describe its vertices. {@code n 7 12} gives vertex 7 the weight 12.
 * Many collections write {@code v} for {@code n}, but below a line {@code d}, which declares dimensions, that letter
 * starts coordinates. {@code x} starts a parameter of the generator.
 */
final class DimacsWeights {
    private final Weights weights;
    private final int vertexCount;
    private final long headerLine;
    private boolean geometric;

    /** Starts on the line that declares the vertices. */
    DimacsWeights(Lines lines, ReadSettings settings, int vertexCount) throws GraphFormatException {
        if (settings.weighted() && settings.weightAttribute() != null) {
            throw lines.fileError(
                    "a DIMACS or PACE file has no named attributes; --weighted alone takes its 'n' lines");
        }
        this.weights = Weights.numbered(lines, settings);
        this.vertexCount = vertexCount;
        this.headerLine = lines.lineNumber();
    }

    /** Reads the rest of a line that starts with this letter, if it is one of these, and says whether it is. */
    boolean read(int kind, Lines line) throws GraphFormatException {
        geometric |= kind == 'd';
        if (kind != 'n' && (kind != 'v' || geometric)) {
            return kind == 'v' || kind == 'd' || kind == 'x';
        } else if (!weights.areWanted()) {
            weights.ignore();
            return true;
        }
        weights.readWord(line.index("vertex", vertexCount), line);
        if (line.hasWord() && !line.startsWithAny(DimacsParser.COMMENTS)) {
            throw line.expected("the end of the line after a weight");
        }
        return true;
    }

    Graph attach(Graph graph) throws GraphFormatException {
        return weights.attach(graph, "has no lines 'n <vertex> <weight>' with vertex weights", v -> headerLine);
    }
}
