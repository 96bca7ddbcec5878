package org.trunkline.traffic.internal.designed;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trunkline.api.BadInputException;
import org.trunkline.api.usage.DesignedUsage;
import org.trunkline.model.Pair;
import org.trunkline.model.Scenario;
import org.trunkline.toolkit.job.Words;
import org.trunkline.traffic.internal.counters.CountedGroup;
import org.trunkline.traffic.internal.counters.Counters;
import org.trunkline.traffic.internal.counters.Counts;
import org.trunkline.traffic.internal.servicing.BusyHour;
import org.trunkline.traffic.internal.servicing.DayLoad;
import org.trunkline.traffic.internal.servicing.OfferedLoads;

/** Finds the hour of each period in the counters, and each group's load in it. */
final class Observations {
    private static final Pattern HOUR = Pattern.compile("([01]?\\d|2[0-3]):([0-5]\\d)");

    private final IntactNetwork network;
    private final BuiltNetwork built;
    private final Counters counters;
    private final OfferedLoads loads;
    private final Map<String, CountedGroup> counted = new HashMap<>();
    private final List<Expectation> designed;

    /** By the minute of the day at which an hour starts: each group's mean carried load. */
    private final NavigableMap<Integer, Map<Pair, Double>> profile = new TreeMap<>();

    Observations(
            IntactNetwork network,
            List<Expectation> designed,
            BuiltNetwork built,
            Counters counters,
            OfferedLoads loads) {
        this.network = network;
        this.designed = designed;
        this.built = built;
        this.counters = counters;
        this.loads = loads;
        counters.groups().forEach(group -> counted.put(group.facts().id(), group));
    }

    private List<CountedGroup> parts(Pair group) {
        return built.parts(group).stream()
                .map(part -> Objects.requireNonNull(counted.get(part.id())))
                .toList();
    }

    private List<Counts> latest(CountedGroup group) {
        return BusyHour.latest(
                group.hours().stream().filter(counters.isMeasured()).toList());
    }

    /** The hours that the user gave are those of the periods, in order. */
    List<Observation> of(List<LocalTime> given, Consumer<String> warnings) {
        Map<Integer, Integer> hours = hours(given, warnings);
        List<Observation> observations = new ArrayList<>();
        for (Pair group : built.measured()) {
            List<List<Counts>> parts = parts(group).stream().map(this::latest).toList();
            if (hours.isEmpty()) {
                atOwnPeak(group, parts).ifPresent(observations::add);
            }
            hours.forEach((period, minute) -> observe(
                            group,
                            period,
                            Optional.of(LocalTime.MIDNIGHT.plusMinutes(minute)),
                            parts.stream()
                                    .map(part -> BusyHour.byTimeOfDay(part).getOrDefault(minute, List.of()))
                                    .toList(),
                            0)
                    .ifPresent(observations::add));
        }
        List<String> unseen = IntStream.range(0, network.periods())
                .filter(period -> !hours.isEmpty() && !hours.containsKey(period))
                .mapToObj(network.scenario().periods()::get)
                .toList();
        if (!unseen.isEmpty()) {
            warnings.accept("The counters have no hour of these periods, whose demands stay as designed: "
                    + Words.some(unseen) + ".");
        }
        if (hours.isEmpty() && network.periods() > 1) {
            warnings.accept(
                    "The periods' hours are not known, so each group's busy hour is compared with its busiest period."
                            + (profile.isEmpty() ? "" : " Give them with --hours, or as the scenario's periodHours."));
        }
        if (observations.isEmpty()) {
            throw new BadInputException(
                    "--hours",
                    "No group of the design has counters in the periods' hours.",
                    "Check the hours, and --zone.");
        }
        return observations;
    }

    /** By period, the minute at which its hour starts. Empty where each group's own busy hour must serve. */
    private Map<Integer, Integer> hours(List<LocalTime> given, Consumer<String> warnings) {
        if (built.measured().stream()
                .flatMap(group -> parts(group).stream())
                .anyMatch(part -> part.timing() != CountedGroup.Timing.CLOCK)) {
            return Map.of();
        }
        for (Pair group : built.measured()) {
            parts(group)
                    .forEach(part -> BusyHour.byTimeOfDay(latest(part))
                            .forEach((minute, days) -> profile.computeIfAbsent(minute, any -> new HashMap<>())
                                    .merge(
                                            group,
                                            days.stream()
                                                    .mapToDouble(Counts::carried)
                                                    .average()
                                                    .orElse(0),
                                            Double::sum)));
        }
        Scenario scenario = network.scenario();
        boolean areStated = !given.isEmpty()
                || !scenario.periodHours().isEmpty()
                || scenario.periods().stream().anyMatch(HOUR.asMatchPredicate());
        if (!areStated) {
            return profile.size() <= network.periods() ? byLoads(warnings) : Map.of();
        }
        Map<Integer, Integer> hours = new TreeMap<>();
        for (int period = 0; period < network.periods(); period++) {
            int index = period;
            stated(period, given)
                    .max(Comparator.comparingDouble(this::total))
                    .ifPresent(minute -> hours.put(index, minute));
        }
        if (hours.isEmpty() && !given.isEmpty()) {
            throw new BadInputException(
                    "--hours", "No hour in the counters starts at these times.", "Check the hours, and --zone.");
        }
        return hours;
    }

    private Stream<Integer> stated(int period, List<LocalTime> given) {
        String name = network.scenario().periods().get(period);
        Matcher named = HOUR.matcher(name);
        int minute = !given.isEmpty()
                ? given.get(period).toSecondOfDay() / 60
                : named.matches() ? 60 * Integer.parseInt(named.group(1)) + Integer.parseInt(named.group(2)) : -1;
        if (profile.containsKey(minute) || !given.isEmpty()) {
            return Stream.of(minute).filter(profile::containsKey);
        }
        Predicate<LocalTime> isIn = time -> network.scenario().periodHours().stream()
                .anyMatch(part -> part.period().equals(name) && part.contains(time));
        return profile.keySet().stream()
                .filter(start -> (minute >= 0 && Math.abs(start - minute) <= 30)
                        || (isIn.test(LocalTime.MIDNIGHT.plusMinutes(start))
                                && isIn.test(LocalTime.MIDNIGHT.plusMinutes(start + 59))));
    }

    private double total(int minute) {
        return profile.getOrDefault(minute, Map.of()).values().stream()
                .mapToDouble(Double::doubleValue)
                .sum();
    }

    /** For counters that have no more hours than there are periods, and so were taken in just those. The best matches come first. */
    private Map<Integer, Integer> byLoads(Consumer<String> warnings) {
        record Match(int period, int minute, double distance) {}
        double expected = designed.stream()
                .flatMapToDouble(each -> built.measured().stream()
                        .mapToDouble(group -> each.carried(network.numbers().group(group))))
                .sum();
        // With every period counted, growth of them all must not move an hour to a busier period.
        double scale = profile.size() == network.periods() && expected > 0
                ? profile.keySet().stream().mapToDouble(this::total).sum() / expected
                : 1;
        Map<Integer, Integer> hours = new TreeMap<>();
        IntStream.range(0, network.periods())
                .boxed()
                .flatMap(period -> profile.keySet().stream()
                        .map(minute -> new Match(period, minute, distance(period, minute, scale))))
                .sorted(Comparator.comparingDouble(Match::distance))
                .forEachOrdered(match -> {
                    if (!hours.containsValue(match.minute())) {
                        hours.putIfAbsent(match.period(), match.minute());
                    }
                });
        if (network.periods() > 1) {
            warnings.accept("Going by their loads, the periods' hours are: "
                    + Words.some(hours.entrySet().stream()
                            .map(each -> network.scenario().periods().get(each.getKey()) + " at "
                                    + LocalTime.MIDNIGHT.plusMinutes(each.getValue()))
                            .toList())
                    + ". If they are not, give --hours.");
        }
        return hours;
    }

    /** Between square roots, on which chance moves large and small groups alike. */
    private double distance(int period, int minute, double scale) {
        return profile.getOrDefault(minute, Map.of()).entrySet().stream()
                .mapToDouble(each -> Math.sqrt(each.getValue())
                        - Math.sqrt(scale
                                * designed.get(period).carried(network.numbers().group(each.getKey()))))
                .map(difference -> difference * difference)
                .sum();
    }

    private Optional<Observation> atOwnPeak(Pair group, List<List<Counts>> hours) {
        int resource = network.numbers().group(group);
        int period = IntStream.range(0, network.periods())
                .boxed()
                .max(Comparator.comparingDouble(each -> designed.get(each).offered(resource)))
                .orElseThrow();
        List<CountedGroup> parts = parts(group);
        boolean dailyPeaks = parts.stream().anyMatch(part -> part.timing() == CountedGroup.Timing.DAILY_PEAKS);
        List<List<Counts>> busy = IntStream.range(0, parts.size())
                .mapToObj(part -> BusyHour.of(hours.get(part), parts.get(part).timing()))
                .toList();
        // The highest of three or four like hours lies about one standard deviation above their mean.
        return observe(
                group,
                period,
                Optional.empty(),
                busy,
                dailyPeaks ? 1 : 1 / Math.sqrt(Math.max(1, busy.get(0).size())));
    }

    /** Adds up the parts, on the days on which all have their present size if there are such days. */
    private Optional<Observation> observe(
            Pair group, int period, Optional<LocalTime> hour, List<List<Counts>> parts, double selection) {
        Map<Integer, List<DayLoad>> byDay = new TreeMap<>();
        parts.forEach(part -> loads.of(part)
                .forEach(day -> byDay.computeIfAbsent(day.hour().day(), any -> new ArrayList<>())
                        .add(day)));
        byDay.values().removeIf(day -> day.size() < parts.size());
        Predicate<List<DayLoad>> hasPresentSize =
                day -> sum(day, part -> part.hour().inService()) == built.trunks(group);
        if (byDay.values().stream().anyMatch(hasPresentSize)) {
            byDay.values().removeIf(hasPresentSize.negate());
        }
        if (byDay.isEmpty()) {
            return Optional.empty();
        }
        int resource = network.numbers().group(group);
        List<DayLoad> all = byDay.values().stream().flatMap(List::stream).toList();
        boolean isCounted = all.stream().allMatch(DayLoad::counted);
        boolean byOffered = isCounted
                && designed.get(period).refusesAlike(resource)
                && network.scenario().traffic().retry().isEmpty();
        Map<Integer, Double> daily = new TreeMap<>();
        byDay.forEach((day, ofParts) -> daily.put(day, sum(ofParts, byOffered ? DayLoad::offered : DayLoad::carried)));
        double noise = sum(all, DayLoad::noise) / byDay.size();
        return Optional.of(new Observation(
                resource,
                period,
                hour,
                byOffered,
                daily,
                isCounted ? byDay.values().stream().map(DayLoad::blocking).toList() : List.of(),
                noise,
                selection * Math.sqrt(noise),
                new DesignedUsage.Figures(
                        built.trunks(group),
                        sum(all, DayLoad::carried) / byDay.size(),
                        sum(all, DayLoad::offered) / byDay.size(),
                        DayLoad.blocking(all))));
    }

    private static double sum(List<DayLoad> parts, ToDoubleFunction<DayLoad> figure) {
        return parts.stream().mapToDouble(figure).sum();
    }
}
