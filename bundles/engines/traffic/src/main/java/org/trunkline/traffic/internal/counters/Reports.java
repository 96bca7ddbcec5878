package org.trunkline.traffic.internal.counters;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trunkline.toolkit.job.Words;

/**
 * Decides which series are reports of one group by its two ends. Switches number their groups as they like, so neither the same id
 * nor the same ends settle it. The same usage at the same times does.
 */
final class Reports {
    /** Two ends differ by their scans and clocks. Other groups differ by 5% or more even at equal loads, by chance alone. */
    private static final double SAME_USAGE = 0.03;

    /** The same id already speaks for one group. */
    private static final double SAME_USAGE_UNDER_ONE_ID = 0.15;

    private final Function<Report, List<List<Counts>>> intervals;

    /** A series whose rows were judged, with all that is known of its group. */
    record Report(Series series, GroupFacts facts, CountedGroup.Timing timing, List<String> notes) {}

    Reports(Function<Report, List<List<Counts>>> intervals) {
        this.intervals = intervals;
    }

    List<CountedGroup> groups(List<Report> reports, Consumer<String> warnings) {
        Map<Object, List<Report>> candidates = new HashMap<>();
        reports.forEach(report -> keys(report)
                .forEach(key -> candidates
                        .computeIfAbsent(key, any -> new ArrayList<>())
                        .add(report)));
        Set<Series> taken = new HashSet<>();
        List<List<Report>> groups = new ArrayList<>();
        for (Report report : reports) {
            if (taken.add(report.series())) {
                Optional<Report> otherEnd = keys(report)
                        .flatMap(key -> candidates.getOrDefault(key, List.of()).stream())
                        .filter(other -> !taken.contains(other.series()) && areOneGroup(report, other))
                        .findFirst();
                otherEnd.ifPresent(other -> taken.add(other.series()));
                groups.add(Stream.concat(Stream.of(report), otherEnd.stream()).toList());
            }
        }
        Map<String, Long> uses = groups.stream()
                .collect(Collectors.groupingBy(ends -> id(ends.get(0)), TreeMap::new, Collectors.counting()));
        uses.values().removeIf(count -> count == 1);
        if (!uses.isEmpty()) {
            warnings.accept("Several switches report other usage under one id, and are taken to mean different groups: "
                    + Words.some(uses.keySet())
                    + ". If they are the two ends of one, their clocks differ: give --records-zone.");
        }
        return groups.stream()
                .map(ends -> group(ends, uses.containsKey(id(ends.get(0)))))
                .toList();
    }

    private static String id(Report report) {
        return GroupFacts.key(report.facts().id());
    }

    private static Stream<Object> keys(Report report) {
        return Stream.concat(Stream.of(id(report)), report.facts().ends().stream());
    }

    private boolean areOneGroup(Report one, Report other) {
        if (GroupFacts.key(one.facts().reporter())
                .equals(GroupFacts.key(other.facts().reporter()))) {
            return false;
        }
        boolean sameId = id(one).equals(id(other));
        boolean endsDiffer = one.facts().ends().isPresent()
                && other.facts().ends().isPresent()
                && !one.facts().ends().equals(other.facts().ends());
        if (endsDiffer) {
            return false;
        }
        List<Counts> ofOne = intervals.apply(one).get(0);
        List<Counts> ofOther = intervals.apply(other).get(0);
        if (ofOne.get(ofOne.size() - 1).installed()
                        != ofOther.get(ofOther.size() - 1).installed()
                && !(sameId && one.facts().ends().isPresent())) {
            return false;
        }
        double difference = difference(ofOne, ofOther);
        return Double.isNaN(difference)
                ? sameId && one.facts().ends().isPresent()
                : difference <= (sameId ? SAME_USAGE_UNDER_ONE_ID : SAME_USAGE);
    }

    /** Whether the two rows that each interval has under one id are the two ends' reports. */
    static boolean agree(List<Counts> one, List<Counts> other) {
        return !(difference(one, other) > SAME_USAGE_UNDER_ONE_ID);
    }

    /** As a share of the usage, hour by hour where both have the whole hour; NaN if there is no such hour. */
    private static double difference(List<Counts> one, List<Counts> other) {
        Map<Integer, Counts> others = byHour(other);
        double differences = 0;
        double usage = 0;
        for (Map.Entry<Integer, Counts> hour : byHour(one).entrySet()) {
            Counts same = others.get(hour.getKey());
            if (same != null && same.minutes() == hour.getValue().minutes()) {
                differences += Math.abs(hour.getValue().carried() - same.carried());
                usage += (hour.getValue().carried() + same.carried()) / 2;
            }
        }
        return differences / usage;
    }

    private static Map<Integer, Counts> byHour(List<Counts> intervals) {
        return intervals.stream()
                .collect(Collectors.toMap(counts -> counts.start() / 60, counts -> counts, Counts::then));
    }

    private CountedGroup group(List<Report> ends, boolean sharesId) {
        Report first = ends.get(0);
        GroupFacts facts = first.facts().or(ends.get(ends.size() - 1).facts());
        Set<String> notes = new LinkedHashSet<>();
        ends.forEach(end -> notes.addAll(end.notes()));
        if (ends.size() > 1) {
            GroupFacts other = ends.get(1).facts();
            notes.add("Both ends report it"
                    + (id(first).equals(id(ends.get(1))) ? "" : ", " + other.reporter() + " as " + other.id())
                    + ". Their usage counts once, and their refusals add up.");
        }
        return new CountedGroup(
                sharesId && !facts.reporter().isEmpty() ? facts.withId(facts.reporter() + "/" + facts.id()) : facts,
                () -> ends.stream()
                        .flatMap(end -> intervals.apply(end).stream())
                        .toList(),
                first.timing(),
                List.copyOf(notes));
    }
}
