package org.branchsmith.graph.internal.table;

import java.io.IOException;
import org.branchsmith.graph.GraphFormatException;
import org.branchsmith.graph.internal.Lines;
import org.branchsmith.graph.internal.ReadSettings;
import org.jspecify.annotations.Nullable;

/** A cursor over the rows of a table that are not empty. */
public final class Rows {
    /** The current row. The next call of {@link #next} overwrites it. */
    public final Row row = new Row();

    private final Lines lines;
    private final Dialect dialect;
    private final Listener comments;
    private final @Nullable Literals literals;

    private boolean belowTop;

    /** Hears each comment, and whether a row came before it. */
    public interface Listener {
        void hear(Lines comment, boolean belowTop) throws GraphFormatException;
    }

    public Rows(Lines lines, Dialect dialect, Listener comments) {
        this.lines = lines;
        this.dialect = dialect;
        this.comments = comments;
        literals = dialect.isLiteral() ? new Literals(lines, dialect.style() == Dialect.Style.LITERAL_LIST) : null;
    }

    /** Returns rows that refuse a comment among them which could be a row whose name starts with {@code #}. */
    static Rows ofNames(Lines lines, Dialect dialect, ReadSettings settings) {
        return new Rows(lines, dialect, (comment, belowTop) -> {
            String text = comment.rest();
            if (belowTop
                    && settings.comments() == null
                    && Dialect.startsAsTag(text)
                    && !Character.isDigit(text.charAt(1))) {
                throw Remarks.inDoubt(lines, lines.lineNumber(), Delimiters.firstField(text, dialect.delimiter()));
            }
        });
    }

    public boolean next() throws IOException {
        boolean found = read();
        belowTop = true;
        return found;
    }

    private boolean read() throws IOException {
        if (literals != null) {
            return literals.next(row);
        }
        while (lines.nextSkipping("")) {
            if (dialect.isComment(lines)) {
                comments.hear(lines, belowTop);
            } else if (dialect.style() == Dialect.Style.KEYED) {
                readKeyed();
                return true;
            } else if (lines.lineNumber() > 1
                    || !lines.startsWithAny("sS")
                    || !Delimiters.isDeclaration(lines.rest())) {
                row.read(lines, dialect.delimiter());
                if (!row.isEmpty()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Says whether the row's first field is marked as the vertex to which the others belong. */
    boolean isKeyed() {
        return literals != null ? literals.isKeyed() : dialect.style() == Dialect.Style.KEYED;
    }

    private void readKeyed() throws IOException {
        String line = lines.rest();
        int colon = line.indexOf(':');
        if (colon < 1) {
            throw lines.expected("a vertex and a colon");
        }
        row.clear();
        row.add(line.substring(0, colon).strip(), lines);
        String rest = line.substring(colon + 1).strip().replaceAll("^[\\[{]|[\\]}]?[,;]?$", "");
        for (String name : rest.split(dialect.delimiter() == ',' ? "," : "\\s+", -1)) {
            row.add(name.strip().replaceAll("^(['\"])(.*)\\1$", "$2"), lines);
        }
    }
}
