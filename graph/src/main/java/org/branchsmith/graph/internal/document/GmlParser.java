package org.branchsmith.graph.internal.document;

import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.branchsmith.graph.Graph;
import org.branchsmith.graph.internal.Characters;
import org.branchsmith.graph.internal.Lines;
import org.branchsmith.graph.internal.ReadSettings;

/** Reads GML: keys, each with a number, a string, or a list of more keys in square brackets. */
public final class GmlParser {
    private static final Pattern ENTITY = Pattern.compile("&(#\\d{1,7}|#x\\p{XDigit}{1,6}|amp|quot|lt|gt|apos);");
    private static final Map<String, String> NAMED =
            Map.of("amp", "&", "quot", "\"", "lt", "<", "gt", ">", "apos", "'");

    private final Lines lines;
    private final Characters in;
    private final Network network;

    private GmlParser(Lines lines, ReadSettings settings) {
        this.lines = lines;
        this.in = new Characters(lines);
        this.network = new Network(lines, settings);
    }

    public static Graph parse(Lines lines, ReadSettings settings) throws IOException {
        return new GmlParser(lines, settings).parse();
    }

    private Graph parse() throws IOException {
        boolean found = false;
        while (in.skipBlanksAnd('#') != Characters.END) {
            if (!key().equals("graph")) {
                value(0);
            } else if (found) {
                throw lines.error("a second graph, where only one is expected");
            } else {
                readGraph();
                found = true;
            }
        }
        if (!found) {
            throw lines.fileError("holds no 'graph [ ... ]'");
        }
        return network.build(true, false);
    }

    private void readGraph() throws IOException {
        open();
        while (!closes()) {
            String key = key();
            if (key.equals("node")) {
                network.weights.declare(lines.lineNumber(), null);
                Map<String, String> node = list(1, true);
                network.label(network.declare(node.get("id")), node.getOrDefault("label", node.get("name")));
            } else if (key.equals("edge")) {
                Map<String, String> edge = list(1, false);
                network.connect(edge.get("source"), edge.get("target"));
            } else {
                value(1);
            }
        }
    }

    /** Returns the first value of each key, and passes on the weight of a node that is about to be declared. */
    private Map<String, String> list(int depth, boolean isNode) throws IOException {
        in.requireDepth(depth);
        open();
        Map<String, String> values = new HashMap<>();
        while (!closes()) {
            String key = key();
            String value = value(depth);
            values.putIfAbsent(key, value);
            if (isNode && network.weights.isAttribute(key)) {
                network.weights.set(network.nodeCount(), value);
            }
        }
        return values;
    }

    /** Returns a number or a string, or nothing for a list. */
    private String value(int depth) throws IOException {
        if (in.skipBlanksAnd('#') == '[') {
            list(depth + 1, false);
            return "";
        } else if (in.accept('"')) {
            long opened = lines.lineNumber();
            while (!in.accept('"')) {
                in.keep(in.takeInside("a quote", opened));
            }
            return unescaped(in.keptText());
        }
        String word = in.word("[]\"#");
        if (word.isEmpty()) {
            throw in.expected("a value");
        }
        return word;
    }

    private String key() throws IOException {
        if (!Character.isLetter(in.peek()) && in.peek() != '_') {
            throw in.expected("a key or ']'");
        }
        return in.word("[]\"#").toLowerCase(Locale.ROOT);
    }

    private void open() throws IOException {
        if (in.skipBlanksAnd('#') != '[') {
            throw in.expected("'['");
        }
        in.take();
    }

    private boolean closes() throws IOException {
        in.skipBlanksAnd('#');
        return in.accept(']');
    }

    private static String unescaped(String text) {
        return text.indexOf('&') < 0
                ? text
                : ENTITY.matcher(text).replaceAll(entity -> Matcher.quoteReplacement(character(entity.group(1))));
    }

    private static String character(String entity) {
        if (!entity.startsWith("#")) {
            return NAMED.getOrDefault(entity, entity);
        }
        int code = entity.startsWith("#x")
                ? Integer.parseInt(entity.substring(2), 16)
                : Integer.parseInt(entity.substring(1));
        return Character.isValidCodePoint(code) ? Character.toString(code) : "&" + entity + ";";
    }
}
