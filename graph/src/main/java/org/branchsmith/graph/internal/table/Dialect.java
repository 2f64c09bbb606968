package org.branchsmith.graph.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.branchsmith.graph.internal.Lines;
import org.branchsmith.graph.internal.ReadSettings;

/** How the text of a table splits into rows and fields. */
public record Dialect(Style style, byte delimiter, Comments comments) {
    private static final int SAMPLE_ROWS = 100;

    /** Enough of a line to see how it is split. */
    private static final int LINE_LENGTH = 4096;

    /** The grammar of a row. */
    public enum Style {
        DELIMITED,
        /** {@code a: b c}. */
        KEYED,
        /** Tuples or lists as a program prints them, one after another. */
        LITERALS,
        /** One list, set or dictionary that holds all the rows. */
        LITERAL_LIST
    }

    /** Which of the lines that start with {@code #} or {@code %} are comments. */
    public enum Comments {
        ALL,
        /** Not those such as {@code #sun,warm}, since other rows show that names may start so. */
        SPACED,
        /** The same, but also the first line, where NetworkX names the program that wrote the file. */
        SPACED_AND_FIRST,
        NONE
    }

    boolean isLiteral() {
        return style == Style.LITERALS || style == Style.LITERAL_LIST;
    }

    public boolean hasBlanks() {
        return style == Style.DELIMITED && delimiter == Row.BLANKS;
    }

    /** Says whether the line, at its first word, is a comment. */
    boolean isComment(Lines line) {
        return comments != Comments.NONE
                && line.startsWithAny(Row.COMMENTS)
                && (comments == Comments.ALL
                        || !startsAsTag(line.rest())
                        || (comments == Comments.SPACED_AND_FIRST && line.lineNumber() == 1));
    }

    /**
     * Judges by the first lines, and consumes nothing.
     *
     * @param loneNames whether many rows may be a single name
     */
    public static Dialect detect(Lines lines, ReadSettings settings, boolean loneNames) throws IOException {
        List<String> all = new ArrayList<>();
        List<String> rows = new ArrayList<>();
        Lines sample = lines.peek();
        while (rows.size() < SAMPLE_ROWS && sample.nextSkipping("")) {
            String line = sample.rest();
            all.add(line.substring(0, Math.min(line.length(), LINE_LENGTH)));
            if (Boolean.FALSE.equals(settings.comments()) || !sample.startsWithAny(Row.COMMENTS)) {
                rows.add(all.get(all.size() - 1));
            }
        }
        if (!rows.isEmpty() && Literals.begin(rows)) {
            return new Dialect(
                    Literals.areOneList(lines.peek()) ? Style.LITERAL_LIST : Style.LITERALS, (byte) ',', Comments.ALL);
        }
        boolean keyed = (loneNames || !settings.isSettled()) && areKeyed(rows);
        boolean commas = rows.stream().anyMatch(row -> row.contains(","));
        byte delimiter =
                !keyed ? Delimiters.detect(rows.isEmpty() ? all : rows, loneNames) : commas ? (byte) ',' : Row.BLANKS;
        Comments comments;
        if (settings.comments() != null) {
            comments = settings.comments() ? Comments.ALL : Comments.NONE;
        } else if (all.size() > 1 && all.get(0).startsWith("#") && all.get(1).startsWith("# GMT ")) {
            comments = Comments.SPACED_AND_FIRST;
        } else {
            comments = haveTags(all, delimiter) ? Comments.SPACED : Comments.ALL;
        }
        return new Dialect(keyed ? Style.KEYED : Style.DELIMITED, delimiter, comments);
    }

    /** Says whether the file starts with the comments of a NetworkX adjacency list, which gives every vertex a row. */
    boolean isMarkedByNetworkx() {
        return comments == Comments.SPACED_AND_FIRST;
    }

    /** Each row is a different word, a colon, and no other colon. */
    private static boolean areKeyed(List<String> rows) {
        Set<String> keys = new HashSet<>();
        for (String row : rows) {
            int colon = row.indexOf(':');
            if (colon < 1
                    || colon != row.lastIndexOf(':')
                    || !row.substring(0, colon).matches("[^\\s,;|]++\\s*+")
                    || !keys.add(row.substring(0, colon))) {
                return false;
            }
        }
        return !rows.isEmpty()
                && (rows.stream().allMatch(row -> row.endsWith(":") || row.matches(".*:[\\s\\[].*|\\d++:[\\d,]++"))
                        || rows.stream().anyMatch(row -> row.endsWith(":") || row.matches("[^:]*+:[^\\s,;]++")));
    }

    /** Says whether a line starts with what is a name elsewhere, or the second name of a row starts with {@code #}. */
    private static boolean haveTags(List<String> lines, byte delimiter) {
        Set<String> starts = new HashSet<>();
        Set<String> later = new HashSet<>();
        for (String line : lines) {
            if (startsAsTag(line)) {
                starts.add(Delimiters.firstField(line, delimiter).replaceFirst(":.*", ""));
            } else if (Row.COMMENTS.indexOf(line.charAt(0)) >= 0) {
                continue;
            }
            String rest = line.indexOf('#', 1) > 0 ? Delimiters.afterFirstField(line, delimiter) : "";
            if (startsAsTag(rest) && (delimiter != Row.BLANKS || !Character.isDigit(line.charAt(0)))) {
                return true;
            }
            for (; !rest.isEmpty(); rest = Delimiters.afterFirstField(rest, delimiter)) {
                later.add(Delimiters.firstField(rest, delimiter));
            }
        }
        return starts.stream().anyMatch(later::contains);
    }

    static boolean startsAsTag(String text) {
        return text.length() > 1 && text.charAt(0) == '#' && Character.isLetterOrDigit(text.codePointAt(1));
    }
}
