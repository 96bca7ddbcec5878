package org.trunkline.traffic.internal.records;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Limits;
import org.trunkline.api.traffic.Cell;
import org.trunkline.toolkit.job.Words;
import org.trunkline.toolkit.reading.Separators;

/**
 * Cuts a stream into lines and, when asked, a line into the cells of RFC 4180. It works in place on bytes, several times faster
 * than a CSV library that makes strings, and a damaged row costs only that row.
 */
final class RowScanner implements Closeable {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101010101010101L;
    private static final long HIGH_BITS = 0x8080808080808080L;
    private static final int CAPACITY = 4 * Limits.RECORD_LINE_BYTES;
    private static final int SAMPLE_ROWS = 60;

    /** So that a quote which is never closed cannot swallow the rows after it. */
    private static final int MOST_LINES_IN_A_ROW = 8;

    private final String name;
    private final InputStream in;
    private final byte[] buffer = new byte[CAPACITY + 2 * Long.BYTES];
    private final int[] starts = new int[Limits.RECORD_CELLS];
    private final int[] ends = new int[Limits.RECORD_CELLS];
    private byte lineEnd = '\n';
    private byte separator = ',';
    private int limit;
    private boolean exhausted;
    private int rowStart;
    private int rowEnd = -1;
    private int width;
    private long lineNumber;
    private int furtherLines;

    RowScanner(String name, InputStream in) throws IOException {
        this.name = name;
        this.in = in;
        fill(0);
        if (find('\n', 0) == limit && find('\r', 0) < limit) {
            lineEnd = '\r';
        }
    }

    /** The first lines, without moving past them. */
    List<String> sampleLines() throws IOException {
        List<String> lines = new ArrayList<>();
        while (nextInSample()) {
            lines.add(line().toString());
        }
        rewind();
        return lines;
    }

    /** The first rows, without moving past them. It also settles the separator. */
    List<List<String>> sampleRows() throws IOException {
        separator = (byte) Separators.of(String.join("\n", sampleLines()));
        List<List<String>> rows = new ArrayList<>();
        while (rows.size() < SAMPLE_ROWS && nextInSample()) {
            List<String> cells = new ArrayList<>();
            if (split()) {
                for (int column = 0; column < width; column++) {
                    cells.add(cell(column).toString());
                }
            }
            rows.add(cells);
        }
        rewind();
        return rows;
    }

    /** The sample stays within the first fill of the buffer. */
    private boolean nextInSample() throws IOException {
        while (rowEnd < Limits.RECORD_LINE_BYTES && next()) {
            if (!isBlank()) {
                return true;
            }
        }
        return false;
    }

    private void rewind() {
        rowEnd = -1;
        lineNumber = 0;
        furtherLines = 0;
    }

    /** Moves to the next line, blank or not. */
    boolean next() throws IOException {
        rowStart = rowEnd + 1;
        if (!exhausted && limit - rowStart <= Limits.RECORD_LINE_BYTES + 1) {
            fill(rowStart);
        }
        if (rowStart >= limit) {
            return false;
        }
        lineNumber += 1 + furtherLines;
        furtherLines = 0;
        width = -1;
        rowEnd = find(lineEnd, rowStart);
        if (rowEnd - rowStart > Limits.RECORD_LINE_BYTES) {
            throw tooLarge("is longer than the limit of " + Words.count(Limits.RECORD_LINE_BYTES, "byte"));
        }
        // Files that were joined end to end have a byte-order mark at each seam.
        if (buffer[rowStart] == (byte) 0xEF && buffer[rowStart + 1] == (byte) 0xBB && rowEnd - rowStart >= 3) {
            rowStart += 3;
        }
        return true;
    }

    private void fill(int keepFrom) throws IOException {
        limit -= keepFrom;
        System.arraycopy(buffer, keepFrom, buffer, 0, limit);
        int count = in.readNBytes(buffer, limit, CAPACITY - limit);
        limit += count;
        exhausted = limit < CAPACITY;
        rowStart = 0;
    }

    private int find(int wanted, int from) {
        return find(wanted, from, limit);
    }

    /** The first place of a byte, or else {@code end}; eight bytes at a step. */
    private int find(int wanted, int from, int end) {
        long pattern = wanted * ONES;
        for (int i = from; i < end; i += Long.BYTES) {
            long word = (long) WORDS.get(buffer, i) ^ pattern;
            long zeros = (word - ONES) & ~word & HIGH_BITS;
            if (zeros != 0) {
                return Math.min(end, i + (Long.numberOfTrailingZeros(zeros) >>> 3));
            }
        }
        return end;
    }

    /** Whether the line has only blanks and separators, as spreadsheets write an empty row. */
    boolean isBlank() {
        for (int i = rowStart; i < rowEnd; i++) {
            byte each = buffer[i];
            if (!isSpace(each) && each != ',' && each != ';' && each != '|' && each != '"') {
                return false;
            }
        }
        return true;
    }

    private static boolean isSpace(byte each) {
        return each >= 0 && each <= ' ';
    }

    Cell line() {
        return trimmed(rowStart, rowEnd);
    }

    int width() {
        if (width < 0 && !split()) {
            throw new UnreadableRowException("a quote that is not closed", Cell.EMPTY);
        }
        return width;
    }

    Cell cell(int column) {
        if (column >= width()) {
            return Cell.EMPTY;
        }
        int start = starts[column];
        int end = ends[column];
        boolean isBare = start == end || (buffer[start] > ' ' && buffer[end - 1] > ' ');
        return isBare ? new Cell(buffer, start, end) : trimmed(start, end);
    }

    private Cell trimmed(int from, int to) {
        int start = from;
        int end = to;
        while (start < end && isSpace(buffer[start])) {
            start++;
        }
        while (start < end && isSpace(buffer[end - 1])) {
            end--;
        }
        return new Cell(buffer, start, end);
    }

    /** False if a quoted cell does not end properly; the row is then its first line alone. */
    private boolean split() {
        int end = rowEnd;
        int lines = 0;
        int count = 0;
        for (int position = rowStart; position <= end; position++, count++) {
            if (count == Limits.RECORD_CELLS) {
                throw tooLarge("has more than the limit of " + Words.count(Limits.RECORD_CELLS, "cell"));
            }
            while (position < end && buffer[position] == ' ') {
                position++;
            }
            if (position == end || buffer[position] != '"') {
                starts[count] = position;
                position = find(separator, position, end);
                ends[count] = position;
                continue;
            }
            starts[count] = position + 1;
            position = closingQuote(position + 1);
            ends[count] = position;
            while (end < position && end < limit && lines++ < MOST_LINES_IN_A_ROW) {
                end = find(lineEnd, end + 1);
            }
            do {
                position++;
            } while (position < end && buffer[position] != separator && isSpace(buffer[position]));
            if (position < end && buffer[position] != separator && find(lineEnd, starts[count], position) == position) {
                position = endOfCellWithBareQuotes(count, end);
            }
            if (position > end
                    || end - rowStart > Limits.RECORD_LINE_BYTES
                    || (position < end && buffer[position] != separator)) {
                return false;
            }
        }
        width = count;
        rowEnd = end;
        furtherLines = lines;
        return true;
    }

    /**
     * Databases and templates write a caller's name without doubling its quotes: {@code "Jo" <1>}, or within the cell's own, as in
     * {@code ""Jo" <1>"} and {@code "\"Jo\" <1>"}. Takes the whole as the cell, and gives the place of the separator after it.
     */
    private int endOfCellWithBareQuotes(int column, int end) {
        int quote = ends[column];
        int position = find(separator, quote, end);
        boolean isEnclosed = (quote == starts[column] && buffer[quote + 1] != ' ')
                || buffer[quote - 1] == '\\'
                || find('"', quote + 1, position) < position;
        while (isEnclosed && position < end && !endsWithQuote(quote + 1, position)) {
            position = find(separator, position + 1, end);
        }
        if (isEnclosed && !endsWithQuote(quote + 1, position)) {
            return end + 1;
        }
        starts[column] -= isEnclosed ? 0 : 1;
        ends[column] = isEnclosed ? position - 1 : position;
        return position;
    }

    private boolean endsWithQuote(int from, int to) {
        Cell text = trimmed(from, to);
        return !text.isEmpty() && text.at(text.length() - 1) == '"';
    }

    private int closingQuote(int from) {
        int quote = find('"', from);
        while (quote + 1 < limit && buffer[quote + 1] == '"') {
            quote = find('"', quote + 2);
        }
        return quote;
    }

    private BadInputException tooLarge(String problem) {
        return new BadInputException(
                place(),
                "This line " + problem + ".",
                "Check that it is the right file, with one record in each line.");
    }

    boolean isCommaSeparated() {
        return separator == ',';
    }

    String place() {
        return name + ":" + lineNumber;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
