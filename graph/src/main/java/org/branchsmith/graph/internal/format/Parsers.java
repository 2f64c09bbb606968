package org.branchsmith.graph.internal.format;

import java.io.IOException;
import java.util.Locale;
import org.branchsmith.graph.Graph;
import org.branchsmith.graph.GraphFormat;
import org.branchsmith.graph.internal.Lines;
import org.branchsmith.graph.internal.ReadSettings;
import org.branchsmith.graph.internal.document.DotParser;
import org.branchsmith.graph.internal.document.GmlParser;
import org.branchsmith.graph.internal.document.NodeLinkParser;
import org.branchsmith.graph.internal.document.PajekParser;
import org.branchsmith.graph.internal.document.XmlParser;
import org.branchsmith.graph.internal.table.AdjacencyListParser;
import org.branchsmith.graph.internal.table.EdgeIndexParser;
import org.branchsmith.graph.internal.table.EdgeListParser;
import org.branchsmith.graph.internal.table.MatrixParser;
import org.branchsmith.graph.internal.table.SifParser;
import org.branchsmith.graph.internal.weight.Weights;
import org.jspecify.annotations.Nullable;

/** The parser of each format. A new format needs a line here, and a way for {@link FormatDetector} to know it. */
public final class Parsers {
    private Parsers() {}

    /** Reads the next graph. Returns null at the end of a file whose format can hold many. */
    public static @Nullable Graph parse(GraphFormat format, Lines lines, ReadSettings settings) throws IOException {
        if (settings.weighted() && !hasVertexWeights(format)) {
            throw lines.fileError(
                    "the format " + format.name().toLowerCase(Locale.ROOT).replace('_', '-')
                            + " has no vertex weights; " + Weights.REMEDY);
        }
        return switch (format) {
            case PACE, DIMACS ->
                BinaryDimacsParser.matches(lines)
                        ? BinaryDimacsParser.parse(lines, settings)
                        : DimacsParser.parse(lines, settings);
            case METIS -> MetisParser.parse(lines, settings);
            case EDGE_LIST -> EdgeListParser.parse(lines, settings);
            case KONECT -> KonectParser.parse(lines, settings);
            case MATRIX_MARKET -> MatrixMarketParser.parse(lines, settings);
            case GRAPH6 -> Graph6Parser.parseNext(lines, settings);
            case ADJACENCY_LIST -> AdjacencyListParser.parse(lines, settings);
            case ADJACENCY_MATRIX -> MatrixParser.parse(lines, settings);
            case EDGE_INDEX -> EdgeIndexParser.parse(lines, settings);
            case SIF -> SifParser.parse(lines, settings);
            case PAJEK -> PajekParser.parse(lines, settings);
            case GRAPHML, GEXF -> XmlParser.parse(lines, settings);
            case GML -> GmlParser.parse(lines, settings);
            case DOT -> DotParser.parse(lines, settings);
            case JSON -> NodeLinkParser.parse(lines, settings);
        };
    }

    private static boolean hasVertexWeights(GraphFormat format) {
        return switch (format) {
            case PACE, DIMACS, METIS, PAJEK, GRAPHML, GEXF, GML, DOT, JSON -> true;
            case EDGE_LIST, KONECT, MATRIX_MARKET, GRAPH6, ADJACENCY_LIST, ADJACENCY_MATRIX, EDGE_INDEX, SIF -> false;
        };
    }
}
