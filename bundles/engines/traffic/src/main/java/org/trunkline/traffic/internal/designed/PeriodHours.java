package org.trunkline.traffic.internal.designed;

import java.time.LocalTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trunkline.api.BadInputException;
import org.trunkline.model.Scenario;
import org.trunkline.toolkit.job.Words;

/** Finds a scenario's periods among the hours of the counters. An hour is known by the minute of the day at which it starts. */
final class PeriodHours {
    private static final Pattern HOUR = Pattern.compile("([01]?\\d|2[0-3]):([0-5]\\d)");

    /** An hour is another's like, and no period of its own, if it is this many times nearer to that than to the period. */
    private static final double ALIKE = 4;

    /** An hour with less than this share of the busiest one's load is no period's, and its shape is mostly chance. */
    private static final double QUIET = 0.5;

    private final Scenario scenario;
    private final List<double[]> expected;
    private final NavigableMap<Integer, double[]> found;

    /**
     * Both have each measured group's carried load, in one order.
     *
     * @param expected by period
     * @param found by hour; empty if the counters have no times of day
     */
    PeriodHours(Scenario scenario, List<double[]> expected, NavigableMap<Integer, double[]> found) {
        this.scenario = scenario;
        this.expected = expected;
        this.found = found;
    }

    /** By period, its hour; empty if they are not known. Those that the user gave are in the order of the periods. */
    Map<Integer, Integer> hours(List<LocalTime> given, Consumer<String> warnings) {
        if (found.isEmpty()) {
            return Map.of();
        }
        if (given.isEmpty()
                && scenario.periodHours().isEmpty()
                && scenario.periods().stream().noneMatch(HOUR.asMatchPredicate())) {
            return found.size() <= expected.size() ? byLoads(warnings) : Map.of();
        }
        Map<Integer, Integer> hours = new TreeMap<>();
        periods()
                .forEach(period -> stated(period, given)
                        .max(Comparator.comparingDouble(minute -> total(at(minute))))
                        .ifPresent(minute -> hours.put(period, minute)));
        if (hours.isEmpty() && !given.isEmpty()) {
            throw new BadInputException(
                    "--hours", "No hour in the counters starts at these times.", "Check the hours, and --zone.");
        }
        return hours;
    }

    /** The periods that some hour looks like, and the busiest. Counters of office hours must not be held to an evening's loads. */
    Set<Integer> seen() {
        if (found.isEmpty()) {
            return new TreeSet<>(periods().toList());
        }
        Set<Integer> seen = new TreeSet<>(List.of(busiestPeriod()));
        found.values().stream()
                .filter(loads -> total(loads) >= QUIET * busiestTotal())
                .forEach(loads -> seen.add(periods()
                        .min(Comparator.comparingDouble(
                                period -> distance(loads, expected.get(period), scale(total(loads), period))))
                        .orElseThrow()));
        return seen;
    }

    private Stream<Integer> stated(int period, List<LocalTime> given) {
        String name = scenario.periods().get(period);
        Matcher named = HOUR.matcher(name);
        int minute = !given.isEmpty()
                ? given.get(period).toSecondOfDay() / 60
                : named.matches() ? 60 * Integer.parseInt(named.group(1)) + Integer.parseInt(named.group(2)) : -1;
        if (found.containsKey(minute) || !given.isEmpty()) {
            return Stream.of(minute).filter(found::containsKey);
        }
        Predicate<LocalTime> isIn = time ->
                scenario.periodHours().stream().anyMatch(part -> part.period().equals(name) && part.contains(time));
        return found.keySet().stream()
                .filter(start -> (minute >= 0 && Math.abs(start - minute) <= 30)
                        || (isIn.test(LocalTime.MIDNIGHT.plusMinutes(start))
                                && isIn.test(LocalTime.MIDNIGHT.plusMinutes(start + 59))));
    }

    /** For counters that have no more hours than there are periods, and so were taken in just those. The best matches come first. */
    private Map<Integer, Integer> byLoads(Consumer<String> warnings) {
        record Match(int period, int minute, double distance) {}
        // Growth of all demands must not move an hour to a busier period. Of a lone hour, only its level tells the
        // period.
        double scale = found.size() > 1 ? scale(busiestTotal(), busiestPeriod()) : 1;
        Map<Integer, Integer> hours = new TreeMap<>();
        periods()
                .flatMap(period -> found.keySet().stream()
                        .map(minute -> new Match(period, minute, distance(at(minute), expected.get(period), scale))))
                .sorted(Comparator.comparingDouble(Match::distance))
                .forEachOrdered(match -> {
                    if (hours.values().stream()
                            .allMatch(taken -> ALIKE * distance(at(match.minute()), at(taken), 1) > match.distance())) {
                        hours.putIfAbsent(match.period(), match.minute());
                    }
                });
        // A demand that has grown moves all hours alike. That can mislead the best single match, but not the sum of
        // two.
        for (int one : List.copyOf(hours.keySet())) {
            for (int other : List.copyOf(hours.keySet())) {
                int ofOne = Objects.requireNonNull(hours.get(one));
                int ofOther = Objects.requireNonNull(hours.get(other));
                if (distance(at(ofOther), expected.get(one), scale) + distance(at(ofOne), expected.get(other), scale)
                        < distance(at(ofOne), expected.get(one), scale)
                                + distance(at(ofOther), expected.get(other), scale)) {
                    hours.put(one, ofOther);
                    hours.put(other, ofOne);
                }
            }
        }
        if (expected.size() > 1) {
            warnings.accept("Going by their loads, the periods' hours are: "
                    + Words.some(hours.entrySet().stream()
                            .map(each -> scenario.periods().get(each.getKey()) + " at "
                                    + LocalTime.MIDNIGHT.plusMinutes(each.getValue()))
                            .toList())
                    + ". If they are not, give --hours.");
        }
        return hours;
    }

    private Stream<Integer> periods() {
        return IntStream.range(0, expected.size()).boxed();
    }

    private double[] at(int minute) {
        return Objects.requireNonNull(found.get(minute));
    }

    private int busiestPeriod() {
        return Collections.max(periods().toList(), Comparator.comparingDouble(period -> total(expected.get(period))));
    }

    private double busiestTotal() {
        return found.values().stream().mapToDouble(PeriodHours::total).max().orElseThrow();
    }

    /** The factor that gives a period this total. */
    private double scale(double total, int period) {
        return total / Math.max(1e-9, total(expected.get(period)));
    }

    private static double total(double[] loads) {
        return Arrays.stream(loads).sum();
    }

    /** Between square roots, on which chance moves large and small groups alike. */
    private static double distance(double[] loads, double[] others, double scale) {
        return IntStream.range(0, loads.length)
                .mapToDouble(group -> Math.pow(Math.sqrt(loads[group]) - Math.sqrt(scale * others[group]), 2))
                .sum();
    }
}
