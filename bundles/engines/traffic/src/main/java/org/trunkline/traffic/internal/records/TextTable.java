package org.trunkline.traffic.internal.records;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.trunkline.api.traffic.Cell;

/**
 * A table of any length, read row by row with the separators, encodings and times that call records may have. What cannot be read
 * ends in an {@link UnreadableRowException}.
 */
public final class TextTable implements Closeable {
    private final String name;
    private final RowScanner scanner;
    private final Timestamps timestamps;
    private final List<List<String>> firstRows;

    TextTable(String name, RowScanner scanner, Timestamps timestamps) throws IOException {
        this.name = name;
        this.scanner = scanner;
        this.timestamps = timestamps;
        firstRows = scanner.sampleRows();
    }

    public String name() {
        return name;
    }

    /** The cells of the first rows that are not blank. */
    public List<List<String>> firstRows() {
        return firstRows;
    }

    public boolean isCommaSeparated() {
        return scanner.isCommaSeparated();
    }

    /** Moves to the next row that is not blank. */
    public boolean next() throws IOException {
        while (scanner.next()) {
            if (!scanner.isBlank()) {
                return true;
            }
        }
        return false;
    }

    public int width() {
        return scanner.width();
    }

    /** Empty for a column that the row lacks, or a negative one. */
    public Cell cell(int column) {
        return column < 0 ? Cell.EMPTY : scanner.cell(column);
    }

    /** A date with a time of day, as milliseconds since 1970 UTC. */
    public long time(Cell stamp) {
        return timestamps.time(stamp);
    }

    public String place() {
        return scanner.place();
    }

    @Override
    public void close() throws IOException {
        scanner.close();
    }
}
