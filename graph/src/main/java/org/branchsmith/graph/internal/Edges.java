package org.branchsmith.graph.internal;

import java.util.function.IntFunction;
import org.branchsmith.graph.Graph;
import org.branchsmith.graph.GraphFormatException;
import org.branchsmith.graph.Loops;

/** Gathers a parser's edges, applying the size limits and the choice about loops. */
public final class Edges {
    public static final IntFunction<String> FROM_ONE = v -> Integer.toString(v + 1);

    private final Lines lines;
    private final ReadSettings settings;
    private final boolean keepLoops;
    private final Graph.Builder builder = Graph.builder(0);
    private long count;
    private long loops;

    public Edges(Lines lines, ReadSettings settings, Loops byDefault) {
        this.lines = lines;
        this.settings = settings;
        this.keepLoops = (settings.loops() == null ? byDefault : settings.loops()) == Loops.COVER;
    }

    /** Sets the number of vertices, if it is within the limit, and returns it. */
    public int setVertexCount(long vertices) throws GraphFormatException {
        if (vertices > settings.maxVertices()) {
            throw lines.error(vertices + " vertices are over the limit of " + settings.maxVertices());
        }
        settings.access().growTo(builder, (int) vertices);
        return (int) vertices;
    }

    public void add(int u, int v) throws GraphFormatException {
        if (settings.access().isFull(builder)) {
            throw lines.error("the edges are over the limit of " + Graph.MAX_EDGES);
        }
        count++;
        if (u == v) {
            loops++;
        }
        if (u != v || keepLoops) {
            builder.addEdge(u, v);
        }
    }

    /** Returns how many edges were added, with repeats and loops. */
    public long count() {
        return count;
    }

    public long loopCount() {
        return loops;
    }

    public void requireCount(long declared, String things) throws GraphFormatException {
        if (count < declared) {
            doubtCount(lines.cutShort(declared, count, things));
        }
    }

    /** Refuses a file that disagrees with its own count of edges, unless the user has said that the count is wrong. */
    public void doubtCount(GraphFormatException fault) throws GraphFormatException {
        if (!settings.ignoreCounts()) {
            throw lines.errorAt(fault.line(), fault.reason() + "; --ignore-counts reads it as it is");
        }
    }

    /** Says that a header declares more vertices than have a name. */
    public void noteUnnamed(long declared, int named) {
        if (declared > named) {
            lines.note(declared + " vertices are declared, but only " + named + " have a name; the other "
                    + (declared - named) + " are isolated and left out, so the largest independent set has "
                    + (declared - named) + " more");
        }
    }

    public Graph build(IntFunction<String> names) {
        return settings.access().build(builder, names);
    }
}
