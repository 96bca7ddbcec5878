package org.trunkline.records.internal;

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

    /** Of a time, so many bytes give its month or its day, in any usual spelling. */
    private static final int LONGEST_DATE_PART = 8;

    private final int start;
    private final int date;
    private final int end;
    private final int duration;

    /** The columns of the time held that a connected time leaves out. */
    private final int[] otherDurations;

    private final DurationColumn lengths;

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
        lengths = new DurationColumn(file, header, duration, end < 0);
        if (end < 0 && otherDurations.length == 0) {
            file.note("The time held is taken from a column of durations. If that is the billed time, it leaves "
                    + "out ringing, and the loads are too low.");
        }
    }

    boolean hasEnd() {
        return end >= 0;
    }

    long seizure(Row row) {
        return time(row, row.cell(start));
    }

    /**
     * Whether a time of answer shows nothing: it is the call's end, or on neither day of the call. A system may write any
     * time in the place of one that was never set, so this goes by the text.
     */
    boolean isStray(Row row, Cell answer) {
        Cell first = row.cell(start);
        Cell last = row.cell(end);
        int datePart = Math.min(LONGEST_DATE_PART, first.length() / 2);
        if (agree(answer, first, datePart) || agree(answer, last, datePart)) {
            return answer.length() == last.length() && agree(answer, last, last.length());
        }
        return answer.length() > "true".length() ? Placeholders.showsAnswer(answer) : answer.indexOf(':', 0) >= 0;
    }

    boolean isStart(Row row, Cell time) {
        Cell first = row.cell(start);
        return time.length() == first.length() && agree(time, first, first.length());
    }

    private static boolean agree(Cell one, Cell other, int length) {
        if (one.length() < length || other.length() < length) {
            return false;
        }
        // Times differ most at their ends.
        for (int i = length - 1; i >= 0; i--) {
            if (one.at(i) != other.at(i)) {
                return false;
            }
        }
        return true;
    }

    /** Unless it needs an end, a row without one held nothing. */
    long release(Row row, long seizure, boolean needsEnd) {
        long release = statedRelease(row, seizure, needsEnd);
        // Such an end was never set.
        return !needsEnd && release < seizure - DAY_MILLIS ? seizure : release;
    }

    private long statedRelease(Row row, long seizure, boolean needsEnd) {
        Cell stamp = Placeholders.time(row.cell(end));
        if (duration < 0 && date < 0 && !stamp.isEmpty()) {
            return row.time(stamp);
        }
        Cell length = Placeholders.value(row.cell(duration));
        if (stamp.isEmpty() && length.isEmpty() && !needsEnd) {
            return seizure + otherMillis(row);
        }
        // A spreadsheet may have dropped the seconds of the times, and then the duration is the better.
        if (duration >= 0 && (stamp.isEmpty() || (!length.isEmpty() && isToTheMinute(stamp)))) {
            return seizure + lengths.millis(row, length) + otherMillis(row);
        }
        long release = time(row, stamp);
        release += release < seizure && isTimeOfDay(stamp) ? DAY_MILLIS : 0;
        return length.isEmpty() ? release : release - changeOfClocks(row, release - seizure, length);
    }

    /** The hour that a call gained or lost on a clock whose zone is not known, as its duration shows; else 0. */
    private long changeOfClocks(Row row, long byClock, Cell length) {
        double plain = lengths.plainMillis(length);
        if (Double.isNaN(plain) && length.indexOf(':', 0) < 0 && byClock >= 0 && byClock < HOUR_MILLIS) {
            return 0;
        }
        double stated = Double.isNaN(plain) ? (double) lengths.millis(row, length) : plain;
        long change = byClock > stated ? HOUR_MILLIS : -HOUR_MILLIS;
        double ringing = (double) (byClock - change) - stated;
        // A call that was not answered is billed nothing, however long it lasted.
        return ringing >= -ROUNDING_MILLIS && ringing <= LONGEST_RINGING_MILLIS && (stated > 0 || byClock < 0)
                ? change
                : 0;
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
