package org.branchsmith.graph.internal.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.branchsmith.graph.Graph;
import org.branchsmith.graph.GraphFormatException;
import org.branchsmith.graph.Loops;
import org.branchsmith.graph.internal.Edges;
import org.branchsmith.graph.internal.Lines;
import org.branchsmith.graph.internal.NameTable;
import org.branchsmith.graph.internal.ReadSettings;
import org.jspecify.annotations.Nullable;

/** The nodes and edges of a document. An edge may come before its nodes, so its ends are looked up last. */
final class Network {
    /** Parsers declare each node here too, since they know its first line and its default. */
    final NodeWeights weights;

    private final Lines lines;
    private final Edges edges;
    private final NameTable ids;
    private final List<@Nullable String> labels = new ArrayList<>();
    private final NameTable ends;
    private long[] firstLines = new long[16];
    private long[] pairs = new long[16];
    private int pairCount;

    Network(Lines lines, ReadSettings settings) {
        this.lines = lines;
        this.weights = new NodeWeights(lines, settings);
        this.edges = new Edges(lines, settings, Loops.COVER);
        this.ids = new NameTable(lines);
        this.ends = new NameTable(lines);
    }

    int nodeCount() {
        return ids.size();
    }

    /** Adds a node, and returns its vertex. */
    int declare(@Nullable String id) throws GraphFormatException {
        if (id == null) {
            throw lines.error("a node has no id");
        }
        int v = ids.intern(id);
        if (v < labels.size()) {
            throw lines.error("a second node has the id " + Lines.quote(id));
        }
        labels.add(null);
        edges.setVertexCount(ids.size());
        return v;
    }

    void label(int v, @Nullable String label) {
        labels.set(v, label);
    }

    void connect(@Nullable String source, @Nullable String target) throws GraphFormatException {
        if (source == null || target == null) {
            throw lines.error("an edge has no " + (source == null ? "source" : "target"));
        } else if (pairCount == Graph.MAX_EDGES) {
            throw lines.error("the edges are over the limit of " + Graph.MAX_EDGES);
        } else if (pairCount == pairs.length) {
            pairs = Arrays.copyOf(pairs, 2 * pairCount);
        }
        pairs[pairCount++] = (long) end(source) << Integer.SIZE | end(target);
    }

    /** Makes a node of every end, for a document that lists none. */
    void declareEnds() throws GraphFormatException {
        for (int end = 0; end < ends.size(); end++) {
            declare(ends.name(end));
        }
    }

    /** Says whether every id is this prefix and then its place in the list, as a program numbers them. */
    boolean hasSerialIds(String prefix) {
        for (int v = 0; v < ids.size(); v++) {
            if (!ids.name(v).equals(prefix + v)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Returns the graph.
     *
     * @param byLabel whether labels name the vertices, where they can
     * @param mayCount whether ends may be places in the list of nodes, if no id is a number
     */
    Graph build(boolean byLabel, boolean mayCount) throws GraphFormatException {
        boolean byPlace = mayCount && ends.allSmallNumbers() && !hasNumericId();
        int[] vertices = new int[ends.size()];
        for (int end = 0; end < vertices.length; end++) {
            vertices[end] = byPlace ? Integer.parseInt(ends.name(end)) : ids.find(ends.name(end));
            if (vertices[end] < 0 || vertices[end] >= ids.size()) {
                throw lines.errorAt(
                        firstLines[end], "an edge ends at " + Lines.quote(ends.name(end)) + ", which is no node's id");
            }
        }
        for (int i = 0; i < pairCount; i++) {
            edges.add(vertices[(int) (pairs[i] >>> Integer.SIZE)], vertices[(int) pairs[i]]);
        }
        IntFunction<String> names = byLabel ? VertexNames.fromLabels(lines, ids.size(), labels::get) : null;
        return weights.attach(edges.build(names != null ? names : VertexNames.fromIds(lines, ids)));
    }

    private boolean hasNumericId() {
        for (int v = 0; v < ids.size(); v++) {
            if (ids.name(v).chars().allMatch(Character::isDigit)) {
                return true;
            }
        }
        return false;
    }

    private int end(String id) throws GraphFormatException {
        int known = ends.size();
        int end = ends.intern(id);
        if (end == known) {
            firstLines = end < firstLines.length ? firstLines : Arrays.copyOf(firstLines, 2 * end);
            firstLines[end] = lines.lineNumber();
        }
        return end;
    }
}
