package org.trunkline.records.internal;

import org.trunkline.api.traffic.Cell;
import org.trunkline.api.traffic.RecordFile;

/**
 * Notices an Asterisk file that is in GMT, as the sample cdr.conf has it, and is read on another clock. A uniqueid begins with the
 * Unix time at which its channel was made, so it shows the clock of the row's start.
 */
final class GmtClock {
    private static final int ROWS_COMPARED = 50;

    /** A few rows could agree by chance, or be made up. */
    private static final int ROWS_THAT_AGREE = 10;

    private static final int MINUTES_IN_DAY = 24 * 60;
    private static final int QUARTER_MINUTES = 15;
    private static final int PLAIN_LENGTH = "2026-03-02 10:00:00".length();

    private final RecordFile file;
    private int rows;
    private int agreeing;

    GmtClock(RecordFile file) {
        this.file = file;
    }

    boolean isUndecided() {
        return rows < ROWS_COMPARED && agreeing < ROWS_THAT_AGREE;
    }

    /** The start as it is written and as it was read. */
    void compare(Cell start, long seizure, Cell uniqueId) {
        rows++;
        double made =
                uniqueId.part(uniqueId.lastIndexOf('-') + 1, uniqueId.length()).number() / 60;
        if (start.length() != PLAIN_LENGTH) {
            return;
        }
        double written = 60 * start.part(11, 13).number() + start.part(14, 16).number();
        long quartersEarly = Math.round((made - seizure / 60_000.0) / QUARTER_MINUTES);
        boolean isGmt = Math.abs(made % MINUTES_IN_DAY - written) <= 1;
        if (isGmt
                && quartersEarly != 0
                && Math.abs(quartersEarly) * QUARTER_MINUTES < MINUTES_IN_DAY
                && ++agreeing == ROWS_THAT_AGREE) {
            file.note("The ids in " + file.name() + " show that its times are in GMT, so its busy hours come out "
                    + Math.abs(quartersEarly) * QUARTER_MINUTES + " minutes too "
                    + (quartersEarly > 0 ? "early" : "late")
                    + ". Give --records-zone '" + file.name() + "=UTC'.");
        }
    }
}
