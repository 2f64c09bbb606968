package org.branchsmith.graph.internal.document;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.branchsmith.graph.Graph;
import org.branchsmith.graph.GraphFormatException;
import org.branchsmith.graph.Loops;
import org.branchsmith.graph.internal.Edges;
import org.branchsmith.graph.internal.Lines;
import org.branchsmith.graph.internal.ReadSettings;

/** Reads a Pajek network: {@code *Vertices n}, their labels, and sections of pairs, lists or matrices. */
public final class PajekParser {
    /** Far more words than describe a vertex, and few enough that copying the rest of the line for each is cheap. */
    private static final int MOST_PARAMETERS = 200;

    private final Lines lines;
    private final Edges edges;
    private final NodeWeights weights;
    private final Map<Integer, String> labels = new HashMap<>();
    private int count = -1;

    /** The size of the first side of a two-mode network, or 0. */
    private int firstMode;

    private boolean hasEdges;
    private boolean more;

    private PajekParser(Lines lines, ReadSettings settings) {
        this.lines = lines;
        this.edges = new Edges(lines, settings, Loops.COVER);
        this.weights = new NodeWeights(lines, settings);
    }

    public static Graph parse(Lines lines, ReadSettings settings) throws IOException {
        return new PajekParser(lines, settings).parse();
    }

    private Graph parse() throws IOException {
        if (nextRow() || !more) {
            throw lines.expected("'*Vertices'");
        }
        // A project file goes on with partitions and vectors, each under a line *Vertices of its own.
        for (boolean aside = false; more; ) {
            String section = lines.keyword();
            if (count >= 0 && (section.equals("*network") || (section.equals("*vertices") && !aside))) {
                throw lines.error("a second network, where only one is expected");
            }
            aside |= section.matches("\\*(partition|vector|permutation|cluster|hierarchy)");
            if (section.equals("*vector") && count >= 0 && weights.isAttribute(vectorName())) {
                readVector();
            } else if (aside || section.equals("*network") || section.equals("*description")) {
                skipRows();
            } else if (section.equals("*vertices")) {
                readVertices();
            } else {
                readEdges(section);
            }
        }
        if (!hasEdges) {
            throw lines.error("there is no section '*Edges' or '*Arcs'; the file is probably cut short");
        }
        IntFunction<String> names = labels.isEmpty() ? null : VertexNames.fromLabels(lines, count, labels::get);
        return weights.attach(edges.build(names != null ? names : Edges.FROM_ONE));
    }

    private void readVertices() throws IOException {
        count = edges.setVertexCount(lines.number("the number of vertices"));
        firstMode = (int) Math.min(count, Math.max(0, lines.tryNumber()));
        weights.declareAll(lines.lineNumber());
        while (nextRow()) {
            int v = lines.index("vertex", count);
            String rest = lines.rest();
            String label = label(rest);
            if (labels.put(v, label) != null) {
                throw lines.error("vertex " + (v + 1) + " is listed twice; is a line '*Edges' missing?");
            }
            readParameters(v, after(rest, label));
        }
    }

    /** Coordinates and a shape may be followed by pairs of a name and a value, where NetworkX puts a node's attributes. */
    private void readParameters(int v, String parameters) throws GraphFormatException {
        String rest = parameters;
        for (int i = 0; i < MOST_PARAMETERS && !rest.isEmpty(); i++) {
            String word = label(rest);
            rest = after(rest, word);
            if (weights.isAttribute(word) && !rest.isEmpty()) {
                weights.set(v, label(rest));
            }
        }
    }

    /** Returns what follows the first word of a text. */
    private static String after(String text, String word) {
        return text.substring(Math.min(text.length(), word.length() + (text.startsWith("\"") ? 2 : 0)))
                .trim();
    }

    private String vectorName() {
        return lines.rest().replace("\"", "").replaceFirst("(?i)\\.vec$", "");
    }

    /** Reads a number for each vertex in order, under a line {@code *Vertices} of its own. */
    private void readVector() throws IOException {
        if (!weights.areWanted()) {
            weights.ignore();
            skipRows();
            return;
        } else if (nextRow() || !more || !lines.keyword().equals("*vertices") || lines.tryNumber() != count) {
            throw lines.error("expected '*Vertices " + count + "' above the weights");
        }
        for (int v = 0; nextRow(); v++) {
            if (v == count) {
                throw lines.error("more weights than the " + count + " vertices");
            }
            weights.set(v, lines.rest());
        }
    }

    /** NetworkX does not escape a quote inside a label, so only one before a blank closes it. */
    private static String label(String rest) {
        boolean quoted = rest.startsWith("\"");
        int end = quoted ? 1 : 0;
        while (end < rest.length()
                && !(quoted
                        ? rest.charAt(end) == '"' && (end + 1 == rest.length() || rest.charAt(end + 1) <= ' ')
                        : rest.charAt(end) <= ' ')) {
            end++;
        }
        return rest.substring(quoted ? 1 : 0, end);
    }

    private void readEdges(String section) throws IOException {
        if (count < 0 || !section.matches("\\*((edges|arcs)(list)?|matrix)")) {
            throw lines.error("expected " + (count < 0 ? "'*Vertices'" : "'*Edges' or '*Arcs'") + ", found "
                    + Lines.quote(section));
        }
        hasEdges = true;
        if (section.equals("*matrix")) {
            readMatrix();
            return;
        }
        while (nextRow()) {
            int u = lines.index("vertex", count);
            if (!section.endsWith("list")) {
                edges.add(u, lines.index("vertex", count));
            }
            while (section.endsWith("list") && lines.hasWord()) {
                edges.add(u, lines.index("vertex", count));
            }
        }
    }

    private void readMatrix() throws IOException {
        long rows = firstMode > 0 ? firstMode : count;
        long columns = (long) count - firstMode;
        long cell = 0;
        while (nextRow()) {
            for (; lines.hasWord(); cell++) {
                if (cell == rows * columns) {
                    throw lines.error("more than the " + cell + " cells of the matrix");
                } else if (number() != 0) {
                    edges.add((int) (cell / columns), firstMode + (int) (cell % columns));
                }
            }
        }
        if (cell < rows * columns) {
            throw lines.cutShort(rows * columns, cell, "cells");
        }
    }

    private double number() throws GraphFormatException {
        String word = lines.keyword();
        try {
            return Double.parseDouble(word);
        } catch (NumberFormatException notANumber) {
            throw lines.error("expected a number, found " + Lines.quote(word));
        }
    }

    private void skipRows() throws IOException {
        boolean inSection = true;
        while (inSection) {
            inSection = nextRow();
        }
    }

    /** Moves to the next line, and says whether it belongs to this section. */
    private boolean nextRow() throws IOException {
        more = lines.nextSkipping("%#");
        return more && !lines.startsWithAny("*");
    }
}
