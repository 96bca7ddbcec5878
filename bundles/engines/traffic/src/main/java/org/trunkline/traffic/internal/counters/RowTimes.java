package org.trunkline.traffic.internal.counters;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trunkline.api.traffic.Cell;
import org.trunkline.api.usage.CounterColumn;
import org.trunkline.toolkit.reading.Texts;
import org.trunkline.traffic.internal.records.TextTable;
import org.trunkline.traffic.internal.records.UnreadableRowException;

/**
 * Gives each row of one table its time, in minutes since 1970 UTC. Rows without a date are laid on the first days of 1970, which
 * no real counter has.
 */
final class RowTimes {
    static final int DAY = 24 * 60;

    /** Times before 1980. */
    static final long UNDATED = 3652L * DAY;

    private static final int NO_TIME = -1;
    private static final int MOST_KEPT = 10_000;
    private static final Pattern CLOCK = Pattern.compile(
            "(?i)(?:(?:1899|19[07]0)-\\d\\d-\\d\\d[ T])?(\\d\\d?)(?:[:.h]?(\\d\\d)(?::(\\d\\d)(?:\\.\\d+)?)?)? ?([ap])?(?:\\.?m\\.?)?(?: ?(?:-|\u2013|to) ?\\d.*)?");
    private static final Pattern MIDNIGHT = Pattern.compile("(?i)[ T]+(0?0:00(:00(\\.0+)?)?|12:00(:00)? ?am)$");
    private static final Pattern DATE_IN_NAME =
            Pattern.compile("(?<!\\d)(20\\d\\d)-?(0[1-9]|1[0-2])-?([0-3]\\d)(?!\\d)");
    private static final LocalDate SPREADSHEET_DAY_ZERO = LocalDate.of(1899, 12, 30);

    private final TextTable table;
    private final Numbers numbers;
    private final Optional<LocalDateTime> booted;
    private final int dateColumn;
    private final int timeColumn;
    private final int endColumn;
    private final int uptimeColumn;
    private final Cell dateInName;
    private final Map<Long, Integer> timesOfDay = new HashMap<>();
    private final Map<Long, String> dates = new HashMap<>();
    private long lastKey;
    private long lastTime;
    private boolean hasClock;

    RowTimes(TextTable table, Header header, Numbers numbers, Optional<LocalDateTime> booted) {
        this.table = table;
        this.numbers = numbers;
        this.booted = booted;
        dateColumn = header.place(CounterColumn.DATE);
        timeColumn = header.place(header.has(CounterColumn.START) ? CounterColumn.START : CounterColumn.END);
        endColumn = header.has(CounterColumn.START) ? header.place(CounterColumn.END) : -1;
        List<String> firstRow = table.firstRows()
                .get(Math.min(header.row() + 1, table.firstRows().size() - 1));
        boolean dateHasClock = dateColumn >= 0
                && dateColumn < firstRow.size()
                && firstRow.get(dateColumn).contains(":");
        uptimeColumn = timeColumn >= 0 || dateHasClock ? -1 : header.place(CounterColumn.UPTIME);
        // A report of each group's peak hour is one day's, and may have its date in its name alone.
        dateInName = Cell.of(DATE_IN_NAME
                .matcher(header.layout().dailyPeaks() ? table.name() : "")
                .results()
                .map(date -> date.group(1) + "-" + date.group(2) + "-" + date.group(3))
                .reduce("", (earlier, later) -> later));
    }

    boolean isUptime() {
        return uptimeColumn >= 0;
    }

    /** Whether any row so far had a time of day. */
    boolean hasClock() {
        return hasClock;
    }

    long of(Series series) {
        if (isUptime()) {
            double seconds = numbers.of(table.cell(uptimeColumn));
            if (!(seconds >= 0 && seconds < 60.0 * UNDATED / 2)) {
                throw new UnreadableRowException("an uptime that cannot be read", table.cell(uptimeColumn));
            }
            hasClock |= booted.isPresent();
            long start = booted.map(time -> minutes(Cell.of(time.toString()))).orElse((long) DAY);
            return series.clock().afterUptime(Math.round(seconds), start);
        }
        Cell date = dateColumn >= 0 ? table.cell(dateColumn) : dateInName;
        Cell time = table.cell(timeColumn);
        long key = time.hash(date.hash()) + date.hash();
        if (key != lastKey || key == 0 || lastTime < UNDATED) {
            lastTime = time(date, time, series);
            lastKey = key;
        }
        return lastTime;
    }

    /** The length of the interval, if the row gives both its ends; else 0. */
    int length(long start) {
        Cell end = table.cell(endColumn);
        if (end.isEmpty()) {
            return 0;
        }
        int from = timeOfDay(table.cell(timeColumn));
        int to = timeOfDay(end);
        long minutes = to == NO_TIME ? minutes(end) - start : from == NO_TIME ? 0 : Math.floorMod(to - from, DAY);
        // An interval may be written as 10:00 to 10:59.
        return (int) Math.max(0, Math.min(DAY, minutes % 5 == 4 ? minutes + 1 : minutes));
    }

    private long time(Cell date, Cell time, Series series) {
        if ((timeColumn >= 0 && time.isEmpty()) || (dateColumn >= 0 && date.isEmpty())) {
            throw new UnreadableRowException(time.isEmpty() && timeColumn >= 0 ? "no time" : "no date", Cell.EMPTY);
        }
        int minute = time.isEmpty() ? NO_TIME : timeOfDay(time);
        hasClock |= minute != NO_TIME;
        if (minute == NO_TIME && !time.isEmpty() && (date.isEmpty() || time.length() > "10:00:00+01:00".length())) {
            hasClock = true;
            return minutes(time);
        }
        if (date.isEmpty()) {
            return series.clock().onNextFreeDay(minute == NO_TIME ? DAY / 2 : minute);
        }
        if (dates.size() > MOST_KEPT) {
            dates.clear();
        }
        String day = dates.computeIfAbsent(date.hash(), any -> day(date));
        if (day.length() <= 3 && date.number() >= 0) {
            return (Math.round(date.number()) + 1) * DAY + (minute == NO_TIME ? DAY / 2 : minute);
        }
        if (time.isEmpty() && (date.indexOf(':', 0) >= 0 || date.number() % 1 > 0 || (date.number() > 1e8))) {
            hasClock |= !MIDNIGHT.matcher(date.toString()).find();
            return minutes(date);
        }
        String clock = minute != NO_TIME
                ? minute / 60 + (minute % 60 < 10 ? ":0" : ":") + minute % 60
                : time.isEmpty() ? "12:00" : time.toString();
        return minutes(Cell.of(day + " " + clock));
    }

    private long minutes(Cell stamp) {
        return Math.round(table.time(stamp) / 60_000.0);
    }

    /** A spreadsheet may have made a count of days of it, or have added midnight. A month stands for its middle. */
    private static String day(Cell date) {
        double serial = date.ungrouped().number();
        return serial > 20_000 && serial < 80_000
                ? SPREADSHEET_DAY_ZERO.plusDays((long) serial).toString()
                : MIDNIGHT.matcher(date.toString()).replaceFirst("").replaceFirst("^\\d{4}-\\d\\d$", "$0-15");
    }

    /** Such as 8, 0800, 8:00 AM, 08:00-09:00 or a spreadsheet's 0.3333. */
    private int timeOfDay(Cell time) {
        if (time.length() > "1899-12-30T10:00:00.000".length()
                || (time.length() > 10 && time.at(0) == '2' && time.at(4) == '-')) {
            return NO_TIME;
        }
        if (timesOfDay.size() > MOST_KEPT) {
            timesOfDay.clear();
        }
        return timesOfDay.computeIfAbsent(time.hash(), any -> {
            double number = time.number();
            if (number > 0 && number < 1) {
                return (int) Math.round(number * DAY);
            }
            boolean isCount = number == Math.rint(number) && (number <= 2400 && time.indexOf('0', 0) != 0);
            Matcher clock = CLOCK.matcher(isCount ? String.valueOf((int) number) : Texts.tidy(time.toString()));
            return clock.matches() ? minuteOfDay(clock) : NO_TIME;
        });
    }

    private static int minuteOfDay(Matcher clock) {
        int hour = Integer.parseInt(clock.group(1));
        int minute = clock.group(2) == null ? 0 : Integer.parseInt(clock.group(2));
        int roundedSeconds = clock.group(3) == null || Integer.parseInt(clock.group(3)) < 30 ? 0 : 1;
        if (clock.group(4) != null && hour <= 12) {
            hour = hour % 12 + (clock.group(4).equalsIgnoreCase("p") ? 12 : 0);
        }
        return minute > 59 || 60 * hour + minute > DAY ? NO_TIME : Math.min(DAY, 60 * hour + minute + roundedSeconds);
    }
}
