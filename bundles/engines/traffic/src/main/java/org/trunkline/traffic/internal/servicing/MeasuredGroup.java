package org.trunkline.traffic.internal.servicing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.trunkline.api.traffic.Measurement;
import org.trunkline.toolkit.job.Words;
import org.trunkline.traffic.internal.counters.CountedGroup;
import org.trunkline.traffic.internal.counters.Counters;
import org.trunkline.traffic.internal.counters.Counts;
import org.trunkline.traffic.internal.loads.Statistics;

/**
 * What is kept of a group's counters: its busy hour on each working day.
 *
 * @param months the latest five weeks first, and then four weeks at a time, each with its own busy hour; none is empty
 * @param installed the trunks in its last row, even if that is of a day off
 * @param outOfService as a rule, on its last days
 * @param hasStopped whether it had calls, and none on its last working days
 */
record MeasuredGroup(
        CountedGroup counted,
        List<List<DayLoad>> months,
        int installed,
        int outOfService,
        boolean hasStopped,
        List<String> notes) {
    /** As for call records. */
    static final int FEWEST_DAYS_FOR_VARIATION = 5;

    private static final int WEEKS_OF_DAYS = 28;
    private static final int LAST_DAYS = 3;

    /** A group that has had a busy hour of so many erlangs is not silent for two days by chance. */
    private static final double IN_USE = 0.5;

    /** Absent if it has no hour on a day that is measured. */
    static Optional<MeasuredGroup> of(CountedGroup group, Counters counters, OfferedLoads loads) {
        Predicate<Counts> isMeasured = counters.isMeasured();
        List<Counts> all =
                group.hours().stream().filter(counters.isWithinDates()).toList();
        List<Counts> hours = all.stream().filter(isMeasured).toList();
        if (hours.isEmpty()) {
            return Optional.empty();
        }
        List<Counts> latest = BusyHour.latest(hours);
        Counts last = hours.get(hours.size() - 1);
        // A collector that is down may write zero for the size too.
        Counts present = all.stream()
                .filter(hour -> hour.installed() > 0 || !UsualLoad.isEmpty(hour))
                .reduce(last, (earlier, later) -> later);
        int installed = present.installed();
        List<Counts> busy = BusyHour.of(latest, group.timing());
        List<List<DayLoad>> months = new ArrayList<>(List.of(loads.of(busy)));
        for (int day = last.day() - BusyHour.LATEST_DAYS; day >= hours.get(0).day(); day -= WEEKS_OF_DAYS) {
            months.add(loads.of(BusyHour.of(BusyHour.upTo(hours, day, WEEKS_OF_DAYS), group.timing())));
        }
        months.removeIf(List::isEmpty);

        List<String> notes = new ArrayList<>(group.notes());
        if (latest.get(0).installed() != installed) {
            notes.add("It went from " + Words.count(latest.get(0).installed(), "trunk") + " to " + installed
                    + ". Its blocking is that of all the days, and the advice is for its present size.");
        }
        List<Counts> daysOff = BusyHour.upTo(
                        all, last.day(), last.day() - latest.get(0).day())
                .stream()
                .filter(isMeasured.negate())
                .toList();
        double onDaysOff = BusyHour.meanLoad(BusyHour.of(daysOff, group.timing()));
        if (onDaysOff > 1.2 * BusyHour.meanLoad(busy) + 1) {
            notes.add("It is busier on days off, with " + Words.whole(onDaysOff)
                    + " erlangs. To size it for those, give --days.");
        }
        notes.addAll(notesOnDays(latest, busy, group.timing()));
        int out = outOfService(latest, present);
        int outAtLast = present.outOfService();
        if (outAtLast != out) {
            notes.add("The advice is for " + Words.count(out, "trunk")
                    + " out of service, as on its last working days, though its last hour has " + outAtLast + ".");
        }
        boolean hasStopped =
                onLastDays(latest, 2).stream().allMatch(UsualLoad::isEmpty) && BusyHour.meanLoad(busy) >= IN_USE;
        if (hasStopped) {
            notes.add("It had no calls on its last working days, so its load is that of earlier ones.");
        }
        return Optional.of(new MeasuredGroup(group, months, installed, out, hasStopped, notes));
    }

    private static List<String> notesOnDays(List<Counts> latest, List<Counts> busy, CountedGroup.Timing timing) {
        Set<Integer> used = busy.stream().map(Counts::day).collect(Collectors.toSet());
        List<LocalDate> quiet = latest.stream()
                .filter(hour -> hour.isDated() && !used.contains(hour.day()))
                .filter(hour -> timing == CountedGroup.Timing.DAILY_PEAKS
                        || hour.minuteOfDay() == busy.get(0).minuteOfDay())
                .map(Counts::date)
                .distinct()
                .toList();
        List<String> notes = new ArrayList<>();
        if (!quiet.isEmpty()) {
            notes.add("Days with far less than its usual load are left out: " + Words.some(quiet) + ".");
        }
        List<LocalDate> high = daysFarAbove(busy);
        if (!high.isEmpty()) {
            notes.add("Days with far more than its usual load raise the trunks required: " + Words.some(high) + ".");
        }
        return notes;
    }

    private static List<LocalDate> daysFarAbove(List<Counts> busy) {
        UsualLoad usual = UsualLoad.of(busy);
        return busy.stream()
                .filter(day -> day.isDated() && usual.isFarAbove(day))
                .map(Counts::date)
                .toList();
    }

    List<LocalDate> daysFarAbove() {
        return daysFarAbove(days().stream().map(DayLoad::hour).toList());
    }

    /** The count from before a change of size says nothing of the present trunks. */
    private static int outOfService(List<Counts> latest, Counts last) {
        int[] counts = onLastDays(latest, LAST_DAYS).stream()
                .filter(hour -> hour.installed() == last.installed())
                .mapToInt(Counts::outOfService)
                .sorted()
                .toArray();
        // The higher of two middle values, since trunks that have just failed count for more than ones just mended.
        return Math.min(last.installed(), counts.length == 0 ? last.outOfService() : counts[counts.length / 2]);
    }

    /** Of hours in the order of time, those of the last so many days that have any. */
    private static List<Counts> onLastDays(List<Counts> hours, int count) {
        int[] days = hours.stream().mapToInt(Counts::day).distinct().toArray();
        int first = days[Math.max(0, days.length - count)];
        return hours.stream().filter(hour -> hour.day() >= first).toList();
    }

    int trunks() {
        return installed - outOfService;
    }

    List<DayLoad> days() {
        return months.get(0);
    }

    double offered() {
        return DayLoad.mean(days(), DayLoad::offered);
    }

    /** From the scatter between days, or from chance alone where that is wider. */
    Measurement.Interval interval(double variation) {
        double[] daily = days().stream().mapToDouble(DayLoad::offered).toArray();
        double offered = offered();
        double noise = DayLoad.mean(days(), DayLoad::noise)
                + (daily.length < FEWEST_DAYS_FOR_VARIATION ? Math.pow(variation * offered, 2) : 0);
        double halfWidth = Math.max(
                daily.length > 2 ? Statistics.halfWidth(daily) : 0, Statistics.Z * Math.sqrt(noise / daily.length));
        return new Measurement.Interval(
                offered,
                Math.max(0, offered - halfWidth - DayLoad.mean(days(), DayLoad::below)),
                offered + halfWidth + DayLoad.mean(days(), DayLoad::above));
    }

    /** The mean of the latest days, counted from 1970. */
    double middleDay() {
        return DayLoad.mean(days(), day -> day.hour().day());
    }

    /** Whether its latest weeks have too few days to go by, though earlier ones have enough. */
    boolean endsInStrayDays() {
        return days().size() < FEWEST_DAYS_FOR_VARIATION
                && months.stream().anyMatch(month -> month.size() >= FEWEST_DAYS_FOR_VARIATION);
    }

    boolean isDated() {
        return days().get(0).hour().isDated();
    }

    /** Earliest first. */
    List<DayLoad> allDays() {
        return months.stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingInt(day -> day.hour().start()))
                .toList();
    }

    /** All days by the week, earliest first. */
    List<List<DayLoad>> weeks() {
        // Day 0 was a Thursday, and a working week may begin on Saturday.
        return List.copyOf(allDays().stream()
                .collect(Collectors.groupingBy(day -> (day.hour().day() + 5) / 7, TreeMap::new, Collectors.toList()))
                .values());
    }
}
