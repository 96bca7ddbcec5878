package org.trunkline.traffic.internal.servicing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.trunkline.api.traffic.Measurement;
import org.trunkline.toolkit.job.Words;
import org.trunkline.traffic.internal.counters.CountedGroup;
import org.trunkline.traffic.internal.counters.Counts;
import org.trunkline.traffic.internal.loads.Statistics;

/**
 * What is kept of a group's counters: its busy hour on each working day.
 *
 * @param months the latest five weeks first, and then four weeks at a time, each with its own busy hour; none is empty
 * @param installed the trunks in its last row
 * @param outOfService as a rule, on its last days
 */
record MeasuredGroup(
        CountedGroup counted, List<List<DayLoad>> months, int installed, int outOfService, List<String> notes) {
    /** As for call records. */
    static final int FEWEST_DAYS_FOR_VARIATION = 5;

    private static final int WEEKS_OF_DAYS = 28;
    private static final int LAST_DAYS = 5;

    /** Absent if it has no hour on a day that is measured. */
    static Optional<MeasuredGroup> of(CountedGroup group, Predicate<Counts> isMeasured, OfferedLoads loads) {
        List<Counts> all = group.hours();
        List<Counts> hours = all.stream().filter(isMeasured).toList();
        if (hours.isEmpty()) {
            return Optional.empty();
        }
        List<Counts> latest = BusyHour.latest(hours);
        Counts last = hours.get(hours.size() - 1);
        List<Counts> busy = BusyHour.of(latest, group.timing());
        List<List<DayLoad>> months = new ArrayList<>(List.of(loads.of(busy)));
        for (int day = last.day() - BusyHour.LATEST_DAYS; day >= hours.get(0).day(); day -= WEEKS_OF_DAYS) {
            months.add(loads.of(BusyHour.of(BusyHour.upTo(hours, day, WEEKS_OF_DAYS), group.timing())));
        }
        months.removeIf(List::isEmpty);

        List<String> notes = new ArrayList<>(group.notes());
        if (latest.get(0).installed() != last.installed()) {
            notes.add("It went from " + Words.count(latest.get(0).installed(), "trunk") + " to " + last.installed()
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
        // The higher of two middle values, since trunks that have just failed count for more than ones just mended.
        double out = -Statistics.median(busy.stream()
                .skip(Math.max(0, busy.size() - LAST_DAYS))
                .mapToDouble(hour -> -hour.outOfService())
                .toArray());
        return Optional.of(
                new MeasuredGroup(group, months, last.installed(), Math.min(last.installed(), (int) out), notes));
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
