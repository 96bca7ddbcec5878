package org.trunkline.records.internal;

import java.util.List;
import java.util.function.Predicate;
import org.trunkline.api.traffic.CallOutcome;
import org.trunkline.api.traffic.Cell;
import org.trunkline.api.traffic.Leg;
import org.trunkline.api.traffic.RecordFile;
import org.trunkline.api.traffic.Row;
import org.trunkline.api.traffic.RowContent;

/** What the formats without a header have in common. */
final class PositionalRows {
    static final RowContent TOO_NARROW = new RowContent.LeftOut("too few cells", true);

    private static final int ROUNDING_MILLIS = 2_000;
    private static final int MINUTE_MILLIS = 60_000;

    private PositionalRows() {}

    /** Whether most of the first rows that have a date or a number fit. */
    static boolean mostFit(RecordFile file, Predicate<List<String>> fits) {
        List<List<String>> rows = file.firstRows().stream()
                .filter(row -> row.stream().anyMatch(Header::isData))
                .toList();
        return !rows.isEmpty() && 2 * rows.stream().filter(fits).count() >= rows.size();
    }

    static boolean isNumber(String cell) {
        return !Double.isNaN(Cell.of(cell).ungrouped().number());
    }

    /**
     * A leg from a row that gives both its end and its duration from seizure. The duration is rounded down, so the end is
     * better, unless the clocks changed during the call or a spreadsheet dropped the seconds.
     */
    static Leg leg(Row row, Cell start, Cell endCell, Cell durationCell, CallOutcome outcome) {
        long seizure = row.time(start);
        Cell end = Placeholders.time(endCell);
        Cell duration = Placeholders.value(durationCell);
        if (end.isEmpty()) {
            boolean heldNothing = duration.isEmpty() && outcome != CallOutcome.ANSWERED;
            return Leg.of(seizure, heldNothing ? seizure : seizure + row.duration(duration), outcome);
        }
        long release = row.time(end);
        if (duration.isEmpty() || Math.abs(1000 * duration.number() - (release - seizure)) <= ROUNDING_MILLIS) {
            return Leg.of(seizure, release, outcome);
        }
        // Only the end can show that the mark in 1,234 groups thousands.
        Cell ungrouped = duration.ungrouped();
        boolean isGrouped = ungrouped.length() < duration.length()
                && Math.abs(1000 * ungrouped.number() - (release - seizure)) <= MINUTE_MILLIS;
        long stated = seizure + row.duration(isGrouped ? ungrouped : duration);
        return Leg.of(seizure, Math.abs(stated - release) > ROUNDING_MILLIS ? stated : release, outcome);
    }
}
