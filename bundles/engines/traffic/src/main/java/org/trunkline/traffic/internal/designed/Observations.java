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
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.trunkline.api.BadInputException;
import org.trunkline.api.usage.DesignedUsage;
import org.trunkline.model.Pair;
import org.trunkline.toolkit.job.Words;
import org.trunkline.traffic.internal.counters.CountedGroup;
import org.trunkline.traffic.internal.counters.Counters;
import org.trunkline.traffic.internal.counters.Counts;
import org.trunkline.traffic.internal.servicing.BusyHour;
import org.trunkline.traffic.internal.servicing.DayLoad;
import org.trunkline.traffic.internal.servicing.OfferedLoads;

/** Finds each group's load in the hour of each period. */
final class Observations {
    private final IntactNetwork network;
    private final BuiltNetwork built;
    private final Counters counters;
    private final OfferedLoads loads;
    private final Map<String, CountedGroup> counted = new HashMap<>();
    private final List<Expectation> designed;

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
        NavigableMap<Integer, double[]> profile = profile();
        PeriodHours periods = new PeriodHours(
                network.scenario(),
                designed.stream()
                        .map(each -> built.measured().stream()
                                .mapToDouble(
                                        group -> each.carried(network.numbers().group(group)))
                                .toArray())
                        .toList(),
                profile);
        Map<Integer, Integer> hours = periods.hours(given, warnings);
        Set<Integer> seen = hours.isEmpty() ? periods.seen() : hours.keySet();
        List<Observation> observations = new ArrayList<>();
        for (Pair group : built.measured()) {
            List<List<Counts>> parts = parts(group).stream().map(this::latest).toList();
            if (hours.isEmpty()) {
                atOwnPeak(group, parts, seen).ifPresent(observations::add);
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
                .filter(period -> !seen.contains(period))
                .mapToObj(network.scenario().periods()::get)
                .toList();
        if (!unseen.isEmpty()) {
            warnings.accept("The counters have no hour of these periods, whose demands "
                    + (hours.isEmpty() ? "follow the others'" : "stay as designed") + ": "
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

    /** By the minute of the day at which an hour starts: each measured group's mean carried load. Empty without times of day. */
    private NavigableMap<Integer, double[]> profile() {
        NavigableMap<Integer, double[]> profile = new TreeMap<>();
        List<Pair> groups = List.copyOf(built.measured());
        for (int at = 0; at < groups.size(); at++) {
            for (CountedGroup part : parts(groups.get(at))) {
                if (part.timing() != CountedGroup.Timing.CLOCK) {
                    return new TreeMap<>();
                }
                for (Map.Entry<Integer, List<Counts>> hour :
                        BusyHour.byTimeOfDay(latest(part)).entrySet()) {
                    profile.computeIfAbsent(hour.getKey(), any -> new double[groups.size()])[at] +=
                            hour.getValue().stream()
                                    .mapToDouble(Counts::carried)
                                    .average()
                                    .orElse(0);
                }
            }
        }
        return profile;
    }

    private Optional<Observation> atOwnPeak(Pair group, List<List<Counts>> hours, Set<Integer> periods) {
        int resource = network.numbers().group(group);
        int period = periods.stream()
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
        boolean isAtPresentSize = byDay.values().stream().anyMatch(hasPresentSize);
        if (isAtPresentSize) {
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
                isCounted && isAtPresentSize
                        ? byDay.values().stream().map(DayLoad::blocking).toList()
                        : List.of(),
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
