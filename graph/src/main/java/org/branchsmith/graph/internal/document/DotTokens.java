package org.branchsmith.graph.internal.document;

import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import org.branchsmith.graph.GraphFormatException;
import org.branchsmith.graph.internal.Characters;
import org.branchsmith.graph.internal.Lines;

/** The tokens of DOT, one ahead of the parser. */
final class DotTokens {
    static final String ID = "a name";
    static final String EDGE = "--";
    static final String END = "the end of the file";

    private static final Set<String> KEYWORDS = Set.of("strict", "graph", "digraph", "subgraph", "node", "edge");

    private final Lines lines;
    private final Characters in;

    /** One of the constants, a keyword in lower case, or a punctuation mark. */
    private String kind = END;

    private String text = "";
    private long line;
    private long takenLine;

    DotTokens(Lines lines) throws IOException {
        this.lines = lines;
        this.in = new Characters(lines);
        advance();
    }

    boolean at(String wanted) {
        return kind.equals(wanted);
    }

    boolean accept(String wanted) throws IOException {
        boolean found = at(wanted);
        if (found) {
            advance();
        }
        return found;
    }

    /** Takes a token of this kind, and returns its text. */
    String require(String wanted) throws IOException {
        String taken = text;
        if (!accept(wanted)) {
            throw expected(wanted.length() > 2 ? wanted : "'" + wanted + "'");
        }
        return taken;
    }

    /** Returns the line on which the token that was taken last starts. */
    long takenLine() {
        return takenLine;
    }

    GraphFormatException expected(String what) {
        return lines.error(
                "expected " + what + ", found " + (at(END) ? END + "; it is probably cut short" : Lines.quote(text)));
    }

    void requireDepth(int depth) throws GraphFormatException {
        in.requireDepth(depth);
    }

    private void advance() throws IOException {
        int first = skipComments();
        takenLine = line;
        line = lines.lineNumber();
        kind = ID;
        if (first == Characters.END) {
            kind = END;
        } else if (first == '"') {
            text = quoted();
        } else if (first == '<') {
            text = html();
        } else if (first == '-' && (in.peekSecond() == '-' || in.peekSecond() == '>')) {
            text = Character.toString(in.take()) + Character.toString(in.take());
            kind = EDGE;
        } else if (first == '-' || first == '.' || isWordPart(first)) {
            do {
                in.keep(in.take());
            } while (isWordPart(in.peek()) || (in.peek() == '.' && !Character.isLetter(first)));
            text = in.keptText();
            String lower = text.toLowerCase(Locale.ROOT);
            kind = KEYWORDS.contains(lower) ? lower : ID;
            if (first < 'A' && !text.matches("-?(\\d++\\.?\\d*+|\\.\\d++)")) {
                throw lines.error(Lines.quote(text) + " is neither a number nor a word; put it in quotes");
            }
        } else {
            text = Character.toString(in.take());
            kind = text;
        }
    }

    private static boolean isWordPart(int c) {
        return c >= 0x80 || c == '_' || (c >= 0 && Character.isLetterOrDigit(c));
    }

    private int skipComments() throws IOException {
        while (in.skipBlanksAnd('#') == '/' && (in.peekSecond() == '/' || in.peekSecond() == '*')) {
            if (in.peekSecond() == '/') {
                in.skipLine();
                continue;
            }
            long opened = lines.lineNumber();
            in.take();
            in.take();
            boolean closed = false;
            while (!closed) {
                closed = in.takeInside("a comment", opened) == '*' && in.accept('/');
            }
        }
        return in.peek();
    }

    /** A backslash escapes only a quote or a line end, and a plus sign joins two strings. */
    private String quoted() throws IOException {
        do {
            long opened = lines.lineNumber();
            if (skipComments() != '"') {
                throw in.expected("a quoted string after '+'");
            }
            in.take();
            while (!in.accept('"')) {
                int c = in.takeInside("a quote", opened);
                if (c == '\\' && in.accept('\\')) {
                    in.keep(c);
                    in.keep(c);
                } else if (c != '\\' || !in.accept('\n')) {
                    in.keep(c == '\\' && in.accept('"') ? '"' : c);
                }
            }
        } while (skipComments() == '+' && in.accept('+'));
        return in.keptText();
    }

    private String html() throws IOException {
        long opened = lines.lineNumber();
        in.take();
        for (int depth = 1; depth > 0; ) {
            int c = in.takeInside("a '<'", opened);
            depth += c == '<' ? 1 : c == '>' ? -1 : 0;
            if (depth > 0) {
                in.keep(c);
            }
        }
        return in.keptText();
    }
}
