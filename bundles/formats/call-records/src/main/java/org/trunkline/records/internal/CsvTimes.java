package org.trunkline.records.internal;

import java.util.List;
import java.util.stream.Stream;
import org.trunkline.api.BadInputException;
import org.trunkline.api.traffic.Cell;
import org.trunkline.api.traffic.RecordFile;
import org.trunkline.api.traffic.Row;

/** Finds the seizure and the release in the rows of any table. */
final class CsvTimes {
    private static final long HOUR_MILLIS = 3_600_000;
    private static final long DAY_MILLIS = 24 * HOUR_MILLIS;
    private static final long ROUNDING_MILLIS = 2_000;

    /** By which a billed duration may fall short of the time held. Switches stop ringing after two or three minutes. */
    private static final long LONGEST_RINGING_MILLIS = 300_000;

    /** A time of day with AM or PM; any date with a time is longer. */
    private static final int LONGEST_TIME_OF_DAY = 12;

    private final int start;
    private final int date;
    private final int end;
    private final int duration;

    /** The columns of the time held that a connected time leaves out. */
    private final int[] otherDurations;

    private final double durationUnit;
    private final boolean groupsMillis;

    CsvTimes(RecordFile file, Header header) {
        date = Role.DATE.column(file, header);
        int named = Role.START.column(file, header);
        // "calldate" is a whole time in Asterisk's table, but elsewhere the date beside a "time".
        start = named < 0 ? date : named == date && header.has("time") ? header.column("time") : named;
        duration = Role.DURATION.column(file, header);
        boolean byDuration =
                Role.DURATION.named(file).isPresent() && Role.END.named(file).isEmpty();
        end = byDuration ? -1 : Role.END.column(file, header);
        if (start < 0 || (end < 0 && duration < 0)) {
            throw new BadInputException(
                    file.name(),
                    "No column is known to give " + (start < 0 ? "the start" : "the end or the duration")
                            + " of a call.",
                    "Name the columns by heading or number, as in --columns start=Begin,duration=4.");
        }
        boolean isConnectedTime = header.has("continuation")
                || (duration >= 0 && duration == header.column("connected_time", "talk_time", "talk_duration"));
        otherDurations = Stream.of("ring", "hold", "park")
                .mapToInt(state -> header.column(state + "_time", state + "_duration"))
                .filter(column -> isConnectedTime && column >= 0 && column != duration)
                .toArray();
        List<String> headings = header.headings();
        durationUnit = duration >= 0 && duration < headings.size() ? unit(headings.get(duration)) : 1;
        // Most calls last thousands of milliseconds, so the first rows show how those are written.
        groupsMillis = durationUnit < 1
                && file.firstRows().stream()
                        .noneMatch(row -> duration < row.size()
                                && Cell.of(row.get(duration)).number() >= 1000);
        if (end < 0 && otherDurations.length == 0) {
            file.note("The time held is taken from a column of durations. If that is the billed time, it leaves "
                    + "out ringing, and the loads are too low.");
        }
    }

    /** In seconds. */
    private static double unit(String heading) {
        String key = Header.key(heading);
        if (key.endsWith("ms") || key.contains("millis")) {
            return 0.001;
        }
        return key.endsWith("min") || key.endsWith("mins") || key.contains("minut") ? 60 : 1;
    }

    boolean hasEnd() {
        return end >= 0;
    }

    long seizure(Row row) {
        return time(row, row.cell(start));
    }

    /** Unless it needs an end, a row without one held nothing. */
    long release(Row row, long seizure, boolean needsEnd) {
        Cell stamp = Placeholders.time(row.cell(end));
        Cell length = duration < 0 ? Cell.EMPTY : Placeholders.value(row.cell(duration));
        if (stamp.isEmpty() && length.isEmpty() && !needsEnd) {
            return seizure + otherMillis(row);
        }
        // A spreadsheet may have dropped the seconds of the times, and then the duration is the better.
        if (duration >= 0 && (stamp.isEmpty() || (!length.isEmpty() && isToTheMinute(stamp)))) {
            return seizure + millis(row, length) + otherMillis(row);
        }
        long release = time(row, stamp);
        release += release < seizure && isTimeOfDay(stamp) ? DAY_MILLIS : 0;
        return length.isEmpty() ? release : release - changeOfClocks(row, release - seizure, length);
    }

    /** The hour that a call gained or lost on a clock whose zone is not known, as its duration shows; else 0. */
    private long changeOfClocks(Row row, long byClock, Cell length) {
        double plain = 1000 * length.number() * durationUnit;
        if (Double.isNaN(plain) && length.indexOf(':', 0) < 0 && byClock >= 0 && byClock < HOUR_MILLIS) {
            return 0;
        }
        double stated = Double.isNaN(plain) ? (double) millis(row, length) : plain;
        long change = byClock > stated ? HOUR_MILLIS : -HOUR_MILLIS;
        double ringing = (double) (byClock - change) - stated;
        // A call that was not answered is billed nothing, however long it lasted.
        return ringing >= -ROUNDING_MILLIS && ringing <= LONGEST_RINGING_MILLIS && (stated > 0 || byClock < 0)
                ? change
                : 0;
    }

    private long millis(Row row, Cell length) {
        boolean hasOwnUnit = length.indexOf(':', 0) >= 0 || (!length.isEmpty() && length.at(length.length() - 1) > '9');
        if (hasOwnUnit) {
            return row.duration(length);
        }
        return Math.round(row.duration(groupsMillis ? length.ungrouped() : length) * durationUnit);
    }

    private long otherMillis(Row row) {
        long millis = 0;
        for (int column : otherDurations) {
            Cell length = Placeholders.value(row.cell(column));
            millis += length.isEmpty() ? 0 : row.duration(length);
        }
        return millis;
    }

    private static boolean isToTheMinute(Cell stamp) {
        int colon = stamp.lastIndexOf(':');
        return colon >= 0 && colon == stamp.indexOf(':', 0);
    }

    private long time(Row row, Cell cell) {
        return isTimeOfDay(cell) ? row.time(row.cell(date), cell) : row.time(cell);
    }

    private boolean isTimeOfDay(Cell cell) {
        int colon = date < 0 ? -1 : cell.indexOf(':', 0);
        return colon > 0 && colon <= 2 && cell.length() <= LONGEST_TIME_OF_DAY;
    }
}
