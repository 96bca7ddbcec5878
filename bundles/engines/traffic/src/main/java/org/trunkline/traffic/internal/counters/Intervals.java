package org.trunkline.traffic.internal.counters;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.trunkline.api.usage.CounterLayout;
import org.trunkline.traffic.internal.records.RowAccount;

/** Makes sound intervals of one series' rows, and says why it leaves the others out. */
final class Intervals {
    static final String IMPOSSIBLE = "a negative or impossible count, as after a reset";

    private static final String CONFLICT = "other counts for an interval that has a row already";
    private static final String OVERFULL = "more usage than the trunks can carry";
    private static final String OVERFLOWING = "more overflow than attempts";
    private static final String ODD_LENGTH = "an interval that is no whole part of an hour";

    private static final int[] LENGTHS = {1, 5, 10, 15, 20, 30, 60};

    /** A table with fewer steps between a group's rows takes the length of its intervals from all the tables. */
    private static final int FEWEST_STEPS = 8;

    /** Attempts for each trunk and minute. No switch makes so many, but a counter that ran backwards shows them. */
    private static final int MOST_ATTEMPTS = 1_000;

    private final GroupFacts facts;
    private final List<Source> sources;
    private final CounterOptions options;
    private final ZoneRules zone;
    private final Optional<RowAccount> account;
    private final List<long[]> rows;
    private final int[] lengths;
    private final boolean isIncoming;
    private boolean areRunningTotals;
    private long offsetDay = -1;
    private int offsetMinutes;

    /** The rows are judged alike each time, and should be accounted for only once. */
    Intervals(
            List<long[]> rows,
            GroupFacts facts,
            List<Source> sources,
            CounterOptions options,
            ZoneId zone,
            Optional<RowAccount> account) {
        this.facts = facts;
        this.sources = sources;
        this.options = options;
        this.zone = zone.getRules();
        this.account = account;
        isIncoming = facts.isIncoming();
        this.rows = rows;
        lengths = lengths();
    }

    /** By source: the commonest step between rows, unless that is over an hour. */
    private int[] lengths() {
        Map<Long, int[]> steps = new HashMap<>();
        int[] all = new int[LENGTHS.length];
        for (int at = 1; at < rows.size(); at++) {
            long step = rows.get(at)[Series.TIME] - rows.get(at - 1)[Series.TIME];
            for (int length = 0; length < LENGTHS.length; length++) {
                if (Math.abs(step - LENGTHS[length]) <= (length == 0 ? 0 : 1)) {
                    all[length]++;
                    steps.computeIfAbsent(rows.get(at)[Series.SOURCE], any -> new int[LENGTHS.length])[length]++;
                }
            }
        }
        return IntStream.range(0, sources.size())
                .map(source -> {
                    int[] own = steps.getOrDefault((long) source, all);
                    int[] counts = Arrays.stream(own).sum() < FEWEST_STEPS ? all : own;
                    int commonest = 0;
                    for (int length = 1; length < counts.length; length++) {
                        commonest = counts[length] > counts[commonest] ? length : commonest;
                    }
                    CounterLayout layout = sources.get(source).layout;
                    return options.minutes()
                            .orElse(
                                    counts[commonest] == 0 || layout.dailyPeaks()
                                            ? layout.minutes()
                                            : LENGTHS[commonest]);
                })
                .toArray();
    }

    /** In the order of time: one list, or two where most intervals have a row from each end. */
    List<List<Counts>> byEnd() {
        List<long[]> first = new ArrayList<>(rows.size());
        List<long[]> second = new ArrayList<>();
        for (long[] row : rows) {
            if (!endsAt(first, row)) {
                first.add(row);
            } else if (isCopy(first, row) || (endsAt(second, row) && isCopy(second, row))) {
                leaveOut(row, "a copy of another row");
            } else if (endsAt(second, row)) {
                leaveOutRepeat(row);
            } else {
                second.add(row);
            }
        }
        if (4 * second.size() >= first.size()) {
            return List.of(sound(first), sound(second));
        }
        second.forEach(this::leaveOutRepeat);
        return List.of(sound(first));
    }

    boolean showRunningTotals() {
        return RunningTotals.evidence(rows, this::isOverfull) == RunningTotals.Evidence.TOTALS;
    }

    /** Whether the reason for leaving rows out may as well be a fault in how they are read. */
    static boolean isDoubtful(String reason) {
        return Set.of(IMPOSSIBLE, CONFLICT, OVERFULL, OVERFLOWING, ODD_LENGTH).contains(reason);
    }

    Source lastSource() {
        return source(rows.get(rows.size() - 1));
    }

    boolean areRunningTotals() {
        return areRunningTotals;
    }

    private static boolean endsAt(List<long[]> earlier, long[] row) {
        return !earlier.isEmpty() && earlier.get(earlier.size() - 1)[Series.TIME] == row[Series.TIME];
    }

    private static boolean isCopy(List<long[]> earlier, long[] row) {
        return Arrays.equals(earlier.get(earlier.size() - 1), 0, Series.SOURCE, row, 0, Series.SOURCE);
    }

    /** Nearly everywhere the clocks go back in the small hours of a Sunday in autumn, north or south. */
    private void leaveOutRepeat(long[] row) {
        LocalDateTime time = time(row);
        boolean clocksGoBack = time.getDayOfWeek() == DayOfWeek.SUNDAY
                && time.getHour() <= 3
                && Set.of(4, 10, 11).contains(time.getMonthValue());
        leaveOut(
                row,
                clocksGoBack || zone.getTransition(time) != null
                        ? "the hour that is repeated when summer time ends"
                        : CONFLICT);
    }

    private List<Counts> sound(List<long[]> own) {
        boolean areTotals = !own.isEmpty()
                && !source(own.get(0)).isCounted
                && options.runningTotals().orElseGet(() -> switch (RunningTotals.evidence(own, this::isOverfull)) {
                    case TOTALS -> true;
                    case INTERVALS -> false;
                    case NONE -> source(own.get(0)).hasRunningTotals;
                });
        areRunningTotals |= areTotals;
        List<Counts> sound = new ArrayList<>(own.size());
        for (long[] row : areTotals ? differences(own) : own) {
            String flaw = flaw(row);
            if (flaw.isEmpty()) {
                Counts counts = counts(row, areTotals || source(row).timeIsEnd);
                if (sound.isEmpty()
                        || counts.start() > sound.get(sound.size() - 1).start()) {
                    sound.add(counts);
                    account.ifPresent(any -> tally(source(row), counts));
                } else {
                    leaveOutRepeat(row);
                }
            } else {
                leaveOut(row, flaw);
            }
        }
        return sound;
    }

    private static void tally(Source source, Counts counts) {
        source.soundRows++;
        if (counts.attempts() - counts.overflow() > 0) {
            source.calls += counts.attempts() - counts.overflow();
            source.callSeconds += 60 * counts.carried() * counts.minutes();
        }
    }

    private List<long[]> differences(List<long[]> readings) {
        RunningTotals totals = new RunningTotals(readings);
        List<long[]> differences = new ArrayList<>(readings.size());
        for (int at = 0; at < readings.size(); at++) {
            long[] row = readings.get(at);
            if (at == 0 || Math.abs(row[Series.TIME] - readings.get(at - 1)[Series.TIME] - minutes(row)) > 2) {
                leaveOut(row, "a running total with no reading one interval before");
            } else {
                totals.between(readings.get(at - 1), row)
                        .ifPresentOrElse(differences::add, () -> leaveOut(row, "the first reading after a reset"));
            }
        }
        return differences;
    }

    private String flaw(long[] row) {
        int minutes = minutes(row);
        if (minutes > 60 || 60 % minutes != 0) {
            return ODD_LENGTH;
        }
        if (installed(row) < 0) {
            return "group whose trunks are not known";
        }
        if (isOverfull(row)) {
            account.ifPresent(any -> source(row).overfullRows++);
            return OVERFULL;
        }
        if (Math.max(row[Series.ATTEMPTS], Math.max(row[Series.OVERFLOW], row[Series.SEIZURES]))
                > (long) MOST_ATTEMPTS * minutes * (installed(row) + 1)) {
            return IMPOSSIBLE;
        }
        return row[Series.ATTEMPTS] != Series.ABSENT && row[Series.OVERFLOW] > row[Series.ATTEMPTS] ? OVERFLOWING : "";
    }

    /** Some switches book a call's usage when it ends, which can overfill a short interval. */
    private boolean isOverfull(long[] row) {
        return installed(row) >= 0 && carried(row) > installed(row) * (minutes(row) < 60 ? 1.25 : 1.05);
    }

    private double carried(long[] row) {
        double usage = (Math.max(0, row[Series.USAGE]) + Math.max(0, row[Series.OTHER_USAGE])) / Series.USAGE_PARTS;
        return usage * source(row).unit.callSeconds(minutes(row)) / (60.0 * minutes(row));
    }

    private int installed(long[] row) {
        return row[Series.TRUNKS] == Series.ABSENT ? facts.trunks().orElse(-1) : (int) row[Series.TRUNKS];
    }

    private int minutes(long[] row) {
        return row[Series.MINUTES] > 0
                ? (int) Math.min(RowTimes.DAY, row[Series.MINUTES])
                : lengths[(int) row[Series.SOURCE]];
    }

    private Source source(long[] row) {
        return sources.get((int) row[Series.SOURCE]);
    }

    private Counts counts(long[] row, boolean timeIsEnd) {
        int minutes = minutes(row);
        int grid = Math.min(minutes, 5);
        long start = grid * Math.round(onClock(row[Series.TIME] - (timeIsEnd ? minutes : 0)) / (double) grid);
        double overflow = count(row, Series.OVERFLOW);
        double incoming = count(row, Series.INCOMING);
        double attempts = row[Series.ATTEMPTS] != Series.ABSENT
                ? count(row, Series.ATTEMPTS)
                : Math.max(0, count(row, Series.SEIZURES) - Math.max(0, row[Series.INCOMING]))
                        + (double) Math.max(0, row[Series.OVERFLOW]);
        int installed = installed(row);
        return new Counts(
                (int) start,
                minutes,
                carried(row),
                installed,
                (int) Math.max(0, Math.min(installed, row[Series.OUT_OF_SERVICE])),
                attempts,
                isIncoming && overflow == 0 ? Double.NaN : overflow,
                incoming);
    }

    private static double count(long[] row, int field) {
        return row[field] == Series.ABSENT ? Double.NaN : (double) row[field];
    }

    /** The zone's offset is looked up once a day, except on the days when it changes. */
    private long onClock(long minute) {
        if (minute < RowTimes.UNDATED) {
            return minute;
        }
        long day = minute / RowTimes.DAY;
        if (day != offsetDay) {
            offsetMinutes = offset(minute);
            offsetDay = offset(day * RowTimes.DAY) == offset((day + 1) * RowTimes.DAY) ? day : -1;
        }
        return minute + offsetMinutes;
    }

    private int offset(long minute) {
        return zone.getOffset(Instant.ofEpochSecond(60 * minute)).getTotalSeconds() / 60;
    }

    private LocalDateTime time(long[] row) {
        return LocalDateTime.ofEpochSecond(60 * onClock(row[Series.TIME]), 0, ZoneOffset.UTC);
    }

    private void leaveOut(long[] row, String reason) {
        account.filter(any -> !source(row).isCounted)
                .ifPresent(rowAccount -> rowAccount.leaveOut(
                        reason,
                        () -> source(row).name + ", group " + facts.id()
                                + (row[Series.TIME] < RowTimes.UNDATED
                                        ? ""
                                        : ", " + time(row).toString().replace('T', ' '))));
    }
}
