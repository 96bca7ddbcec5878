package org.trunkline.traffic.internal.servicing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.trunkline.traffic.internal.counters.CountedGroup;
import org.trunkline.traffic.internal.counters.Counts;

/** Chooses a group's hours: the latest weeks, and in them the time-consistent busy hour of ITU-T E.500. */
public final class BusyHour {
    /** Whole weeks that hold any calendar month. More would be surer of the load, but would lag behind it. */
    static final int LATEST_DAYS = 35;

    private BusyHour() {}

    /** Of hours in the order of time. */
    public static List<Counts> latest(List<Counts> hours) {
        return hours.isEmpty() ? hours : upTo(hours, hours.get(hours.size() - 1).day(), LATEST_DAYS);
    }

    /** Those on so many days up to this one. */
    static List<Counts> upTo(List<Counts> hours, int lastDay, int days) {
        return hours.subList(firstAfter(hours, lastDay - days), firstAfter(hours, lastDay));
    }

    private static int firstAfter(List<Counts> hours, int day) {
        int low = 0;
        int high = hours.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (hours.get(middle).day() > day) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** By the minute of the day at which they start, without the times of day that were seldom measured. */
    public static SortedMap<Integer, List<Counts>> byTimeOfDay(List<Counts> hours) {
        SortedMap<Integer, List<Counts>> byTime = new TreeMap<>();
        hours.forEach(hour -> byTime.computeIfAbsent(hour.minuteOfDay(), any -> new ArrayList<>())
                .add(hour));
        int most = byTime.values().stream().mapToInt(List::size).max().orElse(0);
        byTime.values().removeIf(days -> 3 * days.size() < most);
        byTime.replaceAll((minute, days) -> withoutQuietDays(days));
        return byTime;
    }

    /** The busy hour on each day that has it. */
    public static List<Counts> of(List<Counts> hours, CountedGroup.Timing timing) {
        if (timing == CountedGroup.Timing.DAILY_PEAKS) {
            return withoutQuietDays(List.copyOf(hours.stream()
                    .collect(Collectors.toMap(
                            Counts::day,
                            hour -> hour,
                            BinaryOperator.maxBy(Comparator.comparingDouble(OfferedLoads::roughly)),
                            TreeMap::new))
                    .values()));
        }
        return byTimeOfDay(hours).values().stream()
                .max(Comparator.comparingDouble(BusyHour::meanLoad))
                .orElse(List.of());
    }

    static double meanLoad(List<Counts> days) {
        return days.stream().mapToDouble(OfferedLoads::roughly).average().orElse(0);
    }

    private static List<Counts> withoutQuietDays(List<Counts> days) {
        UsualLoad usual = UsualLoad.of(days);
        return days.stream().filter(day -> !usual.isQuiet(day)).toList();
    }
}
