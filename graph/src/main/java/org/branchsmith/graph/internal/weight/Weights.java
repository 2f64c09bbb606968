package org.branchsmith.graph.internal.weight;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import org.branchsmith.graph.Graph;
import org.branchsmith.graph.GraphFormatException;
import org.branchsmith.graph.VertexWeights;
import org.branchsmith.graph.internal.Decoding;
import org.branchsmith.graph.internal.Lines;
import org.branchsmith.graph.internal.ReadSettings;

/**
 * Gathers a parser's vertex weights in 8 bytes each, and refuses a bad one on its own line.
 *
 * <p>They are kept in the finest unit seen so far. After 3 and 4, the weight 0.5 makes them 30, 40 and 5 tenths. The
 * unit shrinks at most {@link VertexWeights#MAX_SCALE} times, so the work stays linear.
 */
public final class Weights {
    /** The end of a message about a file that has no weights to give. */
    public static final String REMEDY = "--weights FILE takes them from a table of names and weights";

    private final Lines lines;
    private final ReadSettings settings;
    private final IntFunction<String> vertices;
    private final Decimal number = new Decimal();
    private final BitSet given = new BitSet();
    private long[] units = new long[0];
    private int scale;
    private long total;
    private boolean ignored;

    /** @param vertices what messages call a vertex */
    public Weights(Lines lines, ReadSettings settings, IntFunction<String> vertices) {
        this.lines = lines;
        this.settings = settings;
        this.vertices = vertices;
    }

    /** Starts the weights of a file that numbers its vertices from 1. */
    public static Weights numbered(Lines lines, ReadSettings settings) {
        return new Weights(lines, settings, v -> "vertex " + (v + 1));
    }

    /** Says whether the user asked for weights. If not, none is parsed, and none can be at fault. */
    public boolean areWanted() {
        return settings.weighted();
    }

    /** Hears that the file has a weight which nobody asked for. */
    public void ignore() {
        ignored = true;
    }

    public boolean has(int v) {
        return given.get(v);
    }

    /** Takes the next word of a line as the weight of a vertex. */
    public void readWord(int v, Lines line) throws GraphFormatException {
        int from = line.skipWord();
        set(v, line.bytes(), from, line.position(), '.', line.lineNumber());
    }

    public void set(int v, String text, long line) throws GraphFormatException {
        byte[] bytes = text.strip().getBytes(StandardCharsets.UTF_8);
        set(v, bytes, 0, bytes.length, '.', line);
    }

    void set(int v, byte[] text, int from, int to, char mark, long line) throws GraphFormatException {
        if (!areWanted()) {
            ignore();
            return;
        } else if (given.get(v)) {
            throw lines.errorAt(line, "a second weight for " + vertices.apply(v));
        } else if (from == to) {
            throw lines.errorAt(line, "the weight of " + vertices.apply(v) + " is missing");
        }
        String fault = number.read(text, from, to, mark) ? add(v) : "is not a number";
        if (!fault.isEmpty()) {
            String shown = Lines.quote(Decoding.text(text, from, to));
            throw lines.errorAt(line, "the weight " + shown + " of " + vertices.apply(v) + " " + fault);
        }
    }

    /** Adds the number just read, and returns what is wrong with it, or nothing. */
    private String add(int v) {
        if (number.negative) {
            return "is negative";
        } else if (-number.exponent > VertexWeights.MAX_SCALE) {
            return "has over " + VertexWeights.MAX_SCALE + " decimal places";
        }
        int finer = (int) Math.max(scale, -number.exponent);
        long earlier = Decimal.shift(total, finer - scale);
        long weight = Decimal.shift(number.digits, number.exponent + finer);
        if (earlier < 0 || weight < 0 || earlier + weight < 0) {
            return overflow(weight < 0 ? "is" : "takes the total", finer);
        }
        if (finer > scale) {
            int places = finer - scale;
            Arrays.setAll(units, u -> Decimal.shift(units[u], places));
            scale = finer;
        }
        if (v >= units.length) {
            units = Arrays.copyOf(units, Math.max(v + 1, units.length + units.length / 2));
        }
        units[v] = weight;
        total = earlier + weight;
        given.set(v);
        return "";
    }

    private static String overflow(String verb, int places) {
        return verb + " over " + BigDecimal.valueOf(Long.MAX_VALUE, places).toPlainString()
                + ", and so overflows 64 bits"
                + (places == 0
                        ? ""
                        : " at " + places + (places == 1 ? " decimal place" : " decimal places")
                                + "; round the weights");
    }

    /**
     * Returns the graph with its weights if they are wanted, and otherwise as it is.
     *
     * @param lack how to say that the file has no weights at all
     * @param lineOf the line to blame for a vertex that has none
     */
    public Graph attach(Graph graph, String lack, IntToLongFunction lineOf) throws GraphFormatException {
        if (!areWanted()) {
            if (ignored) {
                lines.note("the file's vertex weights are ignored; --weighted uses them");
            }
            return graph;
        } else if (given.isEmpty() && graph.vertexCount() > 0) {
            throw lines.fileError(lack + "; " + REMEDY);
        }
        return graph.withWeights(finish(graph, "", lineOf));
    }

    /** @param context what a message about a missing weight starts with */
    VertexWeights finish(Graph graph, String context, IntToLongFunction lineOf) throws GraphFormatException {
        int n = graph.vertexCount();
        int missing = given.nextClearBit(0);
        if (missing < n) {
            int others = n - given.cardinality() - 1;
            throw lines.errorAt(
                    lineOf.applyAsLong(missing),
                    context + "the weight of vertex " + Lines.quote(graph.name(missing)) + " is missing"
                            + (others == 0
                                    ? ""
                                    : ", as " + (others == 1 ? "is 1 other" : "are " + others + " others")));
        }
        return settings.access().weights(units.length == n ? units : Arrays.copyOf(units, n), scale);
    }
}
