package org.branchsmith.graph.internal.document;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.branchsmith.graph.Graph;
import org.branchsmith.graph.internal.Characters;
import org.branchsmith.graph.internal.Lines;
import org.branchsmith.graph.internal.ReadSettings;
import org.jspecify.annotations.Nullable;

/** Reads GraphML and GEXF, which both have nodes with an id and edges with a source and a target. It reads no DTD. */
public final class XmlParser {
    private static final Pattern ENCODING = Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.-]+)");

    private final Lines lines;
    private final DocumentText text;
    private final XMLStreamReader xml;
    private final Network network;

    /** GraphML's keys for the name of a node, and how good a name each gives. */
    private final Map<String, Integer> nameKeys = new HashMap<>();

    /** The ids of the keys or attributes that hold a node's weight. NetworkX declares one for each type of number. */
    private final Set<String> weightKeys = new HashSet<>();

    private NodeWeights.@Nullable Value defaultWeight;
    private boolean gexf;
    private int graphs;

    private XmlParser(Lines lines, ReadSettings settings) throws IOException, XMLStreamException {
        this.lines = lines;
        this.network = new Network(lines, settings);
        this.text = new DocumentText(lines, charset(lines));
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        // Some programs use a prefix such as viz: without declaring it.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        this.xml = factory.createXMLStreamReader(text);
    }

    public static Graph parse(Lines lines, ReadSettings settings) throws IOException {
        String top = lines.peekText(Lines.SAMPLE_BYTES).toLowerCase(Locale.ROOT);
        int root = Math.max(top.indexOf("<graphml"), top.indexOf("<gexf"));
        if (root < 0 && (top.contains("<html") || top.contains("<body") || top.contains("<!doctype html"))) {
            throw lines.fileError("is a web page, not a graph; the download may have failed");
        }
        try {
            return new XmlParser(lines, settings).parse();
        } catch (XMLStreamException malformed) {
            if (malformed.getNestedException() instanceof IOException unreadable) {
                throw unreadable;
            }
            String message = String.valueOf(malformed.getMessage());
            throw lines.errorAt(
                    malformed.getLocation() == null
                            ? 0
                            : malformed.getLocation().getLineNumber(),
                    "the XML is malformed or cut short: "
                            + Lines.printable(
                                    message.substring(message.indexOf('\n') + 1).replace("Message: ", "")));
        }
    }

    private static Charset charset(Lines lines) throws IOException {
        Matcher declared = ENCODING.matcher(lines.peekText(200));
        if (lines.isTranscoded()
                || !declared.lookingAt()
                || declared.group(1).toLowerCase(Locale.ROOT).startsWith("utf")) {
            return StandardCharsets.UTF_8;
        }
        try {
            return Charset.forName(declared.group(1));
        } catch (IllegalArgumentException unknown) {
            throw lines.errorAt(1, "the encoding " + Lines.quote(declared.group(1)) + " is unknown; give --encoding");
        }
    }

    private Graph parse() throws IOException, XMLStreamException {
        String root = nextChild() ? name() : "";
        gexf = root.equals("gexf");
        if (!gexf && !root.equals("graphml")) {
            throw lines.error("the XML is neither GraphML nor GEXF: its root is " + Lines.quote(root));
        }
        while (nextChild()) {
            if (name().equals("graph")) {
                if (++graphs > 1) {
                    throw lines.error("a second graph, where only one is expected");
                } else if ("dynamic".equals(attribute("mode"))) {
                    lines.note("the graph changes over time; every edge that it ever has is read");
                }
                readMembers(0);
            } else {
                readKey();
            }
        }
        nextChild();
        if (graphs == 0) {
            throw lines.fileError("holds no graph");
        }
        return network.build(gexf || network.hasSerialIds("n"), false);
    }

    private void readKey() throws IOException, XMLStreamException {
        String key = attribute("id");
        String meaning = String.valueOf(attribute("attr.name")).toLowerCase(Locale.ROOT);
        if (key != null && !"edge".equals(attribute("for")) && (meaning.equals("name") || meaning.equals("label"))) {
            nameKeys.put(key, meaning.equals("name") ? 2 : 1);
        }
        String owner = attribute("for");
        readDeclaration("attr.name", owner == null || owner.equals("node") || owner.equals("all"));
    }

    private void readGexfAttributes() throws IOException, XMLStreamException {
        boolean ofNodes = "node".equals(attribute("class"));
        while (nextChild()) {
            readDeclaration("title", ofNodes);
        }
    }

    /** Reads the declaration of an attribute, which may be the weight of nodes and may have a default. */
    private void readDeclaration(String titleName, boolean ofNodes) throws IOException, XMLStreamException {
        String id = attribute("id");
        String title = attribute(titleName);
        if (id == null || !ofNodes || !network.weights.isAttribute(title == null ? id : title)) {
            content(false);
            return;
        }
        weightKeys.add(id);
        while (nextChild()) {
            long line = lines.lineNumber();
            boolean isDefault = name().equals("default");
            String value = content(isDefault).strip();
            if (!isDefault) {
                continue;
            } else if (defaultWeight != null && network.weights.areWanted() && !value.equals(defaultWeight.text())) {
                throw lines.errorAt(line, "a second default for the weights of nodes");
            }
            defaultWeight = new NodeWeights.Value(value, line);
        }
    }

    /** Reads the children of a graph, or of GEXF's lists of nodes and edges. */
    private void readMembers(int depth) throws IOException, XMLStreamException {
        if (depth > Characters.MAX_DEPTH) {
            throw lines.error("graphs nest deeper than the limit of " + Characters.MAX_DEPTH);
        }
        while (nextChild()) {
            switch (name()) {
                case "nodes", "edges" -> readMembers(depth + 1);
                case "attributes" -> readGexfAttributes();
                case "node" -> readNode(depth);
                case "edge" -> {
                    network.connect(attribute("source"), attribute("target"));
                    readDetails(-1, depth);
                }
                case "hyperedge" -> throw lines.error("a hyperedge; only edges between two nodes make a graph");
                case "locator" -> throw lines.error("part of the graph is in another file, which is not loaded");
                default -> content(false);
            }
        }
    }

    private void readNode(int depth) throws IOException, XMLStreamException {
        int v = network.declare(attribute("id"));
        network.label(v, attribute("label"));
        network.weights.declare(lines.lineNumber(), defaultWeight);
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (network.weights.isAttribute(xml.getAttributeLocalName(i))) {
                network.weights.set(v, xml.getAttributeValue(i));
            }
        }
        readDetails(v, depth);
    }

    /** Reads what is inside a node, or inside an edge if {@code v} is negative. Either may hold a graph. */
    private void readDetails(int v, int depth) throws IOException, XMLStreamException {
        int best = 0;
        while (nextChild()) {
            int rank = v >= 0 && name().equals("data") ? nameKeys.getOrDefault(attribute("key"), 0) : 0;
            if (name().equals("graph") || name().equals("nodes") || name().equals("edges")) {
                readMembers(depth + 1);
            } else if (v >= 0 && name().equals("attvalues")) {
                readGexfValues(v);
            } else {
                long line = lines.lineNumber();
                boolean isWeight = v >= 0 && name().equals("data") && weightKeys.contains(attribute("key"));
                String value = content(isWeight || rank > best);
                if (isWeight) {
                    network.weights.set(v, value, line);
                }
                if (rank > best) {
                    network.label(v, value);
                    best = rank;
                }
            }
        }
    }

    /** A value names its attribute by {@code for}, or in the first versions of GEXF by {@code id}. */
    private void readGexfValues(int v) throws IOException, XMLStreamException {
        while (nextChild()) {
            String key = attribute("for");
            if (weightKeys.contains(key == null ? attribute("id") : key)) {
                network.weights.set(v, Objects.requireNonNullElse(attribute("value"), ""));
            }
            content(false);
        }
    }

    /** Moves to the end of this element, and returns its text if that is wanted. */
    private String content(boolean wanted) throws IOException, XMLStreamException {
        StringBuilder content = new StringBuilder();
        for (int depth = 1; depth > 0; ) {
            int event = next();
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
            if (wanted && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
                if (content.append(xml.getText()).length() > Lines.MAX_LINE_BYTES) {
                    throw lines.error("a name is over the limit of " + Lines.MAX_LINE_BYTES + " bytes");
                }
            }
        }
        return content.toString();
    }

    /** Moves to the next child of this element, or else to its end. */
    private boolean nextChild() throws IOException, XMLStreamException {
        while (xml.hasNext()) {
            int event = next();
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
                return event == XMLStreamConstants.START_ELEMENT;
            }
        }
        return false;
    }

    private int next() throws IOException, XMLStreamException {
        int event = xml.next();
        text.progress(xml.getLocation().getLineNumber());
        if (event == XMLStreamConstants.DTD) {
            // Going on without it would drop its entities from names in silence.
            throw lines.error("the XML has a DTD, which is never loaded; remove the DOCTYPE");
        }
        return event;
    }

    private String name() {
        String name = xml.getLocalName();
        return name.substring(name.indexOf(':') + 1);
    }

    private @Nullable String attribute(String name) {
        return xml.getAttributeValue(null, name);
    }
}
