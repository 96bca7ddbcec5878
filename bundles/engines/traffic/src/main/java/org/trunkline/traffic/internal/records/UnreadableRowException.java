package org.trunkline.traffic.internal.records;

import org.trunkline.api.traffic.Cell;

/** Ends the reading of one row. It has no stack trace, since a file may have millions of such rows. */
public final class UnreadableRowException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Cell cell;

    public UnreadableRowException(String reason, Cell cell) {
        super(reason, null, false, false);
        this.cell = cell;
    }

    /** What could not be read; it holds only until the next row. */
    public Cell cell() {
        return cell;
    }
}
