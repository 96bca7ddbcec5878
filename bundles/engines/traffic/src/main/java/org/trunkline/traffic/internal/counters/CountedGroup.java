package org.trunkline.traffic.internal.counters;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;

/** A trunk group with its counters, from one end or both. Its hours are worked out when asked for, so that only one group's are in memory. */
public final class CountedGroup {
    private final GroupFacts facts;
    private final Supplier<List<List<Counts>>> byEnd;
    private final Timing timing;
    private final List<String> notes;

    /** What the rows tell of the time of day. */
    public enum Timing {
        CLOCK,
        /** Hours follow one another, but on a clock that is not known. */
        UPTIME,
        /** Each row stands for its day's busy hour. */
        DAILY_PEAKS
    }

    CountedGroup(GroupFacts facts, Supplier<List<List<Counts>>> byEnd, Timing timing, List<String> notes) {
        this.facts = facts;
        this.byEnd = byEnd;
        this.timing = timing;
        this.notes = List.copyOf(notes);
    }

    public GroupFacts facts() {
        return facts;
    }

    public Timing timing() {
        return timing;
    }

    public List<String> notes() {
        return notes;
    }

    /** Every whole hour that starts on a quarter, or with a row of a quarter or more, in the order of time. */
    public List<Counts> hours() {
        List<List<Counts>> ends = byEnd.get();
        if (ends.size() == 1) {
            return hours(ends.get(0));
        }
        SortedMap<Integer, Counts> joined = new TreeMap<>();
        ends.forEach(end -> hours(end)
                .forEach(hour -> joined.merge(
                        timing == Timing.DAILY_PEAKS ? hour.day() : hour.start(), hour, Counts::withOtherEnd)));
        return List.copyOf(joined.values());
    }

    /** Where no hour is whole, the intervals must stand for hours. */
    private static List<Counts> hours(List<Counts> intervals) {
        List<Counts> hours = new ArrayList<>(intervals.size());
        for (int first = 0; first < intervals.size(); first++) {
            Counts hour = intervals.get(first);
            if (hour.minutes() < 15 && hour.start() % 15 != 0) {
                continue;
            }
            for (int next = first + 1;
                    hour.minutes() < 60
                            && next < intervals.size()
                            && intervals.get(next).start() == hour.start() + hour.minutes();
                    next++) {
                hour = hour.then(intervals.get(next));
            }
            if (hour.minutes() == 60) {
                hours.add(hour);
            }
        }
        return hours.isEmpty() ? intervals : hours;
    }
}
