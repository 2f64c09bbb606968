package org.branchsmith.graph.internal.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.branchsmith.graph.Graph;
import org.branchsmith.graph.internal.Lines;
import org.branchsmith.graph.internal.ReadSettings;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON with a list of nodes and a list of edges, as NetworkX, D3, Cytoscape, vis.js, Graphology and the JSON Graph
 * Format write it, or a bare list of edges.
 */
public final class NodeLinkParser {
    private static final Set<String> KEPT = Set.of("id", "key", "name", "label", "source", "target", "from", "to");

    /** Where Cytoscape, Graphology and the JSON Graph Format keep a node's attributes. */
    private static final Set<String> WRAPPERS = Set.of("data", "attributes", "metadata");

    private final Lines lines;
    private final DocumentText text;
    private final JsonParser json;
    private final Network network;
    private final List<String> nodeOrder = new ArrayList<>();
    private boolean hasNodes;
    private boolean hasEdges;
    private boolean hasIds;

    private NodeLinkParser(Lines lines, ReadSettings settings) throws IOException {
        this.lines = lines;
        this.network = new Network(lines, settings);
        this.text = new DocumentText(lines, StandardCharsets.UTF_8);
        // Python writes NaN.
        this.json = JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .build()
                .createParser(text);
    }

    public static Graph parse(Lines lines, ReadSettings settings) throws IOException {
        try {
            return new NodeLinkParser(lines, settings).parse();
        } catch (JsonProcessingException malformed) {
            String reason =
                    String.valueOf(malformed.getOriginalMessage()).replaceFirst("(?s) \\((for|start marker).*", "");
            throw malformed.getLocation() == null
                    ? lines.error("the JSON is over a limit: " + Lines.printable(reason))
                    : lines.errorAt(
                            malformed.getLocation().getLineNr(),
                            "the JSON is malformed or cut short at column "
                                    + malformed.getLocation().getColumnNr() + ": " + Lines.printable(reason));
        }
    }

    private Graph parse() throws IOException {
        JsonToken first = next();
        if (first == JsonToken.START_ARRAY) {
            readEdges();
        } else if (first == JsonToken.START_OBJECT) {
            readGraph();
        }
        if (!hasEdges) {
            throw lines.fileError("the JSON is no graph: it has no list named 'edges' or 'links'");
        } else if (next() != null) {
            throw lines.error("a second JSON value, where only one graph is expected");
        } else if (!hasNodes) {
            network.declareEnds();
        }
        return network.build(!hasIds && hasNodes, true);
    }

    /** NetworkX keeps the graph's own attributes under {@code graph}, where others keep the graph. */
    private void readGraph() throws IOException {
        boolean networkx = false;
        while (next() == JsonToken.FIELD_NAME) {
            String key = json.currentName();
            JsonToken value = next();
            boolean list = value == JsonToken.START_ARRAY;
            networkx |= key.equals("multigraph");
            if ((key.equals("nodes") || key.equals("vertices")) && (list || value == JsonToken.START_OBJECT)) {
                readNodes();
            } else if (list && (key.equals("edges") || key.equals("links"))) {
                readEdges();
            } else if (list && key.equals("adjacency")) {
                readAdjacency();
            } else if (value == JsonToken.START_OBJECT
                    && (key.equals("elements") || (key.equals("graph") && !networkx))) {
                readGraph();
            } else {
                json.skipChildren();
            }
        }
    }

    private void readNodes() throws IOException {
        if (hasNodes) {
            throw lines.error("a second list of nodes, where only one graph is expected");
        }
        hasNodes = true;
        while (!isEnd(next())) {
            Map<String, String> node = new HashMap<>();
            network.weights.declare(lines.lineNumber(), null);
            if (json.currentToken() == JsonToken.FIELD_NAME) {
                node.put("id", json.currentName());
                next();
                readWeightOnly();
            } else if (json.currentToken() == JsonToken.START_OBJECT) {
                readFields(node, true);
            } else {
                node.put("id", name());
            }
            String id = firstOf(node, "id", "key", "name");
            hasIds |= id != null;
            nodeOrder.add(id != null ? id : Integer.toString(network.nodeCount()));
            network.label(network.declare(nodeOrder.get(nodeOrder.size() - 1)), node.get("label"));
        }
    }

    private void readEdges() throws IOException {
        requireFirstEdges();
        while (!isEnd(next())) {
            if (json.currentToken() == JsonToken.START_OBJECT) {
                Map<String, String> edge = readFields(new HashMap<>(), false);
                network.connect(firstOf(edge, "source", "from"), firstOf(edge, "target", "to"));
            } else if (json.currentToken() == JsonToken.START_ARRAY) {
                readPair();
            } else {
                throw lines.error("expected an edge, found " + Lines.quote(json.getText()));
            }
        }
    }

    /** Reads two ends, and then at most a weight or attributes. */
    private void readPair() throws IOException {
        String source = isEnd(next()) ? null : name();
        String target = source == null || isEnd(next()) ? null : name();
        network.connect(source, target);
        for (int more = 0; !isEnd(next()); more++) {
            if (more > 0 && json.currentToken() != JsonToken.START_OBJECT) {
                throw lines.error("an edge has more than two ends and a weight");
            }
            json.skipChildren();
        }
    }

    /** NetworkX's {@code adjacency_data} has a list of neighbours for each node, in order. */
    private void readAdjacency() throws IOException {
        requireFirstEdges();
        for (int v = 0; !isEnd(next()); v++) {
            if (v >= nodeOrder.size() || json.currentToken() != JsonToken.START_ARRAY) {
                throw lines.error("'adjacency' must follow 'nodes', with one list for each node");
            }
            while (!isEnd(next())) {
                if (json.currentToken() != JsonToken.START_OBJECT) {
                    throw lines.error("expected a neighbour with an 'id', found " + Lines.quote(json.getText()));
                }
                network.connect(
                        nodeOrder.get(v), readFields(new HashMap<>(), false).get("id"));
            }
        }
    }

    private void requireFirstEdges() throws IOException {
        if (hasEdges) {
            throw lines.error("a second list of edges, where only one graph is expected");
        }
        hasEdges = true;
    }

    /** Cytoscape wraps the fields in {@code data}. Those outside it come first. */
    private Map<String, String> readFields(Map<String, String> fields, boolean isNode) throws IOException {
        while (next() == JsonToken.FIELD_NAME) {
            String key = json.currentName();
            JsonToken value = next();
            if (isNode) {
                offerWeight(key);
            }
            if (key.equals("data") && value == JsonToken.START_OBJECT) {
                readFields(new HashMap<>(), isNode).forEach(fields::putIfAbsent);
            } else if (isNode && WRAPPERS.contains(key)) {
                readWeightOnly();
            } else if (KEPT.contains(key) && value != JsonToken.VALUE_NULL) {
                fields.put(key, name());
            } else {
                json.skipChildren();
            }
        }
        return fields;
    }

    /** Moves past a value that describes the next node, and takes only a weight from it. */
    private void readWeightOnly() throws IOException {
        if (json.currentToken() != JsonToken.START_OBJECT) {
            json.skipChildren();
            return;
        }
        while (next() == JsonToken.FIELD_NAME) {
            String key = json.currentName();
            next();
            offerWeight(key);
            if (WRAPPERS.contains(key)) {
                readWeightOnly();
            } else {
                json.skipChildren();
            }
        }
    }

    /** The parser keeps a number's text, so it never passes through floating point. */
    private void offerWeight(String key) throws IOException {
        if (network.weights.isAttribute(key)) {
            network.weights.set(network.nodeCount(), json.currentToken() == JsonToken.VALUE_NULL ? "" : json.getText());
        }
    }

    /** A list is a tuple of Python's, and a running D3 simulation puts a whole node where its id was. */
    private String name() throws IOException {
        if (json.currentToken() == JsonToken.START_OBJECT) {
            String id = firstOf(readFields(new HashMap<>(), false), "id", "key", "name");
            return id == null ? "" : id;
        } else if (json.currentToken() != JsonToken.START_ARRAY) {
            return json.getText();
        }
        StringJoiner tuple = new StringJoiner(", ", "(", ")");
        while (!isEnd(next())) {
            tuple.add(name());
        }
        return tuple.toString();
    }

    private static @Nullable String firstOf(Map<String, String> fields, String... keys) {
        for (String key : keys) {
            if (fields.containsKey(key)) {
                return fields.get(key);
            }
        }
        return null;
    }

    private static boolean isEnd(@Nullable JsonToken token) {
        return token == null || token.isStructEnd();
    }

    private @Nullable JsonToken next() throws IOException {
        JsonToken token = json.nextToken();
        text.progress(json.currentTokenLocation().getLineNr());
        return token;
    }
}
