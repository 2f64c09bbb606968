package org.branchsmith.graph.internal.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.branchsmith.graph.GraphFormatException;
import org.branchsmith.graph.internal.Decoding;
import org.branchsmith.graph.internal.Lines;
import org.branchsmith.graph.internal.NameTable;

/**
 * The fields of one row of a table, trimmed and unquoted as in RFC 4180, in a buffer that every row reuses.
 *
 * <p>Blanks are trimmed inside quotes too, because a cover file, with one name a line, could not show them. A field
 * that opens with a bracket holds all up to its closing, so that a tuple or a dictionary is one field.
 *
 * <p>This is the hot loop of reading, so it makes no strings. Commons CSV is its oracle in the tests, and
 * docs/formats.md has its time beside two libraries.
 */
public final class Row {
    /** The delimiter that stands for any run of blanks. */
    public static final byte BLANKS = ' ';

    /** A line that starts with one of these is a comment and not a row. */
    public static final String COMMENTS = "#%";

    private static final int MOST_QUOTED = 41;
    private static final long MIX = 0x9e3779b97f4a7c15L;

    /** What may stand between the two ends of an edge. */
    static final Set<String> ARROWS = Set.of(
            "-", "--", "---", "->", "-->", "<-", "<--", "<->", "<-->", "=>", "<=>", "\u2013", "\u2014", "\u2192",
            "\u2194");

    private byte delimiter = ',';
    private byte[] text = new byte[256];
    private int[] starts = new int[16];
    private int count;
    private int used;

    /** Splits the current line, and the following ones while a quoted field is open. */
    public void read(Lines lines, byte delimiter) throws IOException {
        clear();
        this.delimiter = delimiter;
        boolean bracketsClose = true;
        int i = skipBlanks(lines, lines.start(), delimiter);
        while (true) {
            if (i < lines.end() && lines.bytes()[i] == '"') {
                i = readQuoted(lines, skipBlanks(lines, i + 1, BLANKS));
                if (!endsField(lines, delimiter == BLANKS ? i : skipBlanks(lines, i, delimiter), delimiter)) {
                    throw lines.error("text follows a closing quote; write a quote inside a name as \"\"");
                }
            } else {
                int from = i;
                if (bracketsClose && i < lines.end() && isOpener(lines.bytes()[i])) {
                    i = afterBracket(lines, i);
                    bracketsClose = i > from;
                }
                while (!endsField(lines, i, delimiter)) {
                    i++;
                }
                append(lines, from, lines.trimEnd(from, i));
            }
            endField();
            i = skipBlanks(lines, i, delimiter);
            if (i == lines.end()) {
                return;
            }
            i = delimiter == BLANKS ? i : skipBlanks(lines, i + 1, delimiter);
        }
    }

    void clear() {
        count = 0;
        used = 0;
    }

    /** Adds a field that another grammar has found on this line. */
    void add(String field, Lines lines) throws GraphFormatException {
        byte[] bytes = NameTable.trimmed(field).getBytes(StandardCharsets.UTF_8);
        append(lines, bytes, 0, bytes.length);
        endField();
    }

    Row copy() {
        Row copy = new Row();
        copy.delimiter = delimiter;
        copy.text = Arrays.copyOf(text, used + 1);
        copy.starts = Arrays.copyOf(starts, count + 2);
        copy.count = count;
        copy.used = used;
        return copy;
    }

    /** Says whether every field is empty, as in the rows that spreadsheets leave at the end. */
    public boolean isEmpty() {
        return used == 0;
    }

    public int count() {
        return count;
    }

    public boolean has(int field) {
        return field < count && starts[field] < starts[field + 1];
    }

    public boolean isIn(int field, NameTable names) {
        return names.find(text, starts[field], starts[field + 1]) >= 0;
    }

    /** Returns the buffer in which each field runs from its {@link #start} to that of the next. */
    public byte[] bytes() {
        return text;
    }

    public int start(int field) {
        return starts[field];
    }

    public int intern(int field, NameTable names) throws GraphFormatException {
        return names.intern(text, starts[field], starts[field + 1]);
    }

    /** Returns the count without the empty fields at the end. */
    public int filled() {
        int filled = count;
        while (filled > 0 && !has(filled - 1)) {
            filled--;
        }
        return filled;
    }

    public String field(int field) {
        return Decoding.text(text, starts[field], starts[field + 1]);
    }

    /** Returns the first fields, at most this many. */
    public List<String> fields(int most) {
        List<String> fields = new ArrayList<>();
        for (int field = 0; field < Math.min(count, most); field++) {
            fields.add(field(field));
        }
        return fields;
    }

    /** Returns the beginning of the row for a message. */
    public String quoted() {
        return Lines.quote(String.join(Character.toString(delimiter), fields(MOST_QUOTED)));
    }

    public boolean startsWith(int field, char mark) {
        return has(field) && text[starts[field]] == mark;
    }

    /** Says whether the field is a mark that stands alone after blanks, or one that follows numbers. */
    public boolean startsComment(int field) {
        return delimiter == BLANKS
                && (startsWith(field, '#') || startsWith(field, '%'))
                && (starts[field + 1] - starts[field] == 1 || (isNumber(0) && isNumber(field - 1)));
    }

    boolean isArrow(int field) {
        return has(field) && !Lines.isDigit(text[starts[field + 1] - 1]) && ARROWS.contains(field(field));
    }

    /** See {@link Cells#isValue}. Plain numbers, dates and times are settled without a string. */
    boolean isValue(int field) {
        for (int i = starts[field]; i < starts[field + 1]; i++) {
            if (text[i] < '+' || text[i] > ':') {
                return Cells.isValue(field(field));
            }
        }
        return true;
    }

    /** See {@link Cells#value}. */
    double value(int field) {
        boolean digit = starts[field + 1] - starts[field] == 1 && Lines.isDigit(text[starts[field]]);
        return digit ? text[starts[field]] - '0' : Cells.value(field(field));
    }

    long hash(int field) {
        long hash = 1;
        for (int i = starts[field]; i < starts[field + 1]; i++) {
            hash = (hash + text[i]) * MIX;
            hash ^= hash >>> 31;
        }
        return hash;
    }

    /** Says whether the field is a number such as {@code 7}, {@code -1.5} or {@code 2,5}. */
    public boolean isNumber(int field) {
        boolean digit = false;
        for (int i = starts[Math.min(field, count)]; field < count && i < starts[field + 1]; i++) {
            if (Lines.isDigit(text[i])) {
                digit = true;
            } else if ("+-.,".indexOf(text[i]) < 0) {
                return false;
            }
        }
        return digit;
    }

    /** Copies a quoted field from just inside its opening quote, and returns the place after its closing quote. */
    private int readQuoted(Lines lines, int from) throws IOException {
        long opened = lines.lineNumber();
        int run = from;
        for (int i = from; ; ) {
            if (i == lines.end()) {
                append(lines, run, i);
                text[used++] = '\n';
                if (!lines.next()) {
                    throw lines.errorAt(opened, "a quote is never closed");
                }
                i = lines.start();
                run = i;
            } else if (lines.bytes()[i++] == '"') {
                if (i == lines.end() || lines.bytes()[i] != '"') {
                    append(lines, run, lines.trimEnd(run, i - 1));
                    return i;
                }
                append(lines, run, i - 1);
                run = i++;
            }
        }
    }

    private static boolean isOpener(byte b) {
        return b == '(' || b == '[' || b == '{';
    }

    /** Returns the place after the bracket that closes this one, or the same place if none does. */
    private static int afterBracket(Lines lines, int from) {
        byte opener = lines.bytes()[from];
        int closer = opener == '(' ? ')' : opener == '[' ? ']' : '}';
        int depth = 0;
        for (int i = from; i < lines.end(); i++) {
            depth += lines.bytes()[i] == opener ? 1 : lines.bytes()[i] == closer ? -1 : 0;
            if (depth == 0) {
                return i + 1;
            }
        }
        return from;
    }

    private void endField() {
        if (++count == starts.length) {
            starts = Arrays.copyOf(starts, 2 * count);
        }
        starts[count] = used;
    }

    private void append(Lines lines, int from, int to) throws GraphFormatException {
        append(lines, lines.bytes(), from, to);
    }

    /** Copies bytes of the line, and leaves room for one more. */
    private void append(Lines lines, byte[] bytes, int from, int to) throws GraphFormatException {
        long needed = (long) used + to - from + 1;
        if (needed > Lines.MAX_LINE_BYTES) {
            throw lines.error("the row is over the limit of " + Lines.MAX_LINE_BYTES + " bytes");
        } else if (needed > text.length) {
            text = Arrays.copyOf(text, (int) Math.min(2 * needed, Lines.MAX_LINE_BYTES));
        }
        System.arraycopy(bytes, from, text, used, to - from);
        used += to - from;
    }

    private static boolean endsField(Lines lines, int i, byte delimiter) {
        return i == lines.end() || (delimiter == BLANKS ? lines.blankAt(i) > 0 : lines.bytes()[i] == delimiter);
    }

    private static int skipBlanks(Lines lines, int from, byte delimiter) {
        int i = from;
        while (i < lines.end() && lines.blankAt(i) > 0 && (delimiter != '\t' || lines.bytes()[i] != '\t')) {
            i += lines.blankAt(i);
        }
        return i;
    }
}
