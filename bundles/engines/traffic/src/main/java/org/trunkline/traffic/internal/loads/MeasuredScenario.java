package org.trunkline.traffic.internal.loads;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trunkline.api.traffic.Measurement;
import org.trunkline.model.CallClass;
import org.trunkline.model.Costs;
import org.trunkline.model.Demand;
import org.trunkline.model.GradeOfService;
import org.trunkline.model.Pair;
import org.trunkline.model.PeriodHours;
import org.trunkline.model.Scenario;
import org.trunkline.model.TrafficSettings;
import org.trunkline.toolkit.job.Words;

/** Puts measured traffic in the place of a scenario's own. */
final class MeasuredScenario {
    private static final String DESCRIPTION_MARK = "Traffic measured in call records";
    private static final int MINUTES_IN_DAY = 24 * 60;

    /** A scenario takes only a probability under 1. */
    private static final double MOST_RETRY = 0.99;

    private MeasuredScenario() {}

    static Scenario withLoads(
            Scenario scenario, Loads loads, List<Measurement.Group> groups, Consumer<String> warnings) {
        List<String> periods =
                loads.periods().stream().map(Measurement.Period::name).toList();
        Map<Pair, List<Demand>> stated = scenario.demands().stream().collect(Collectors.groupingBy(Demand::pair));
        Map<Pair, List<Double>> erlangs = new TreeMap<>();
        stated.keySet().forEach(pair -> erlangs.put(pair, Collections.nCopies(periods.size(), 0.0)));
        groups.forEach(group -> erlangs.put(
                group.pair(),
                group.loads().stream().map(load -> load.offered().value()).toList()));
        List<Demand> demands = erlangs.entrySet().stream()
                .flatMap(each -> demands(each.getKey(), each.getValue(), stated.getOrDefault(each.getKey(), List.of())))
                .filter(demand -> demand.hasLoad() || !demand.gos().isEmpty() || !isOrdinary(demand))
                .toList();
        if (!scenario.demands().stream().allMatch(MeasuredScenario::isOrdinary)) {
            warnings.accept(
                    "Classes of calls are not told apart in the records. Each pair's load is shared among its classes "
                            + "as the scenario had it.");
        }
        List<Measurement.Day> days = loads.calendar().days();
        String description = scenario.description().replaceAll(" ?" + DESCRIPTION_MARK + "[^.]*\\.", "") + " "
                + DESCRIPTION_MARK + " from " + days.get(0).date() + " to "
                + days.get(days.size() - 1).date() + ".";
        Scenario measured = scenario.withPeriods(periods, demands, nearestHours(loads.hours()))
                .withDescription(description.strip());
        return measured.withCosts(costs(scenario, measured, warnings));
    }

    private static boolean isOrdinary(Demand demand) {
        return demand.callClass().equals(CallClass.ORDINARY);
    }

    /** One for each class that the pair had, with its own targets and its share of the load. */
    private static Stream<Demand> demands(Pair pair, List<Double> erlangs, List<Demand> stated) {
        double total = stated.stream().mapToDouble(MeasuredScenario::peak).sum();
        List<Demand> classes = new ArrayList<>(stated);
        if (total == 0 && stated.stream().noneMatch(MeasuredScenario::isOrdinary)) {
            classes.add(new Demand(pair, List.of(0.0), List.of()));
        }
        return classes.stream().map(old -> {
            double share = total > 0 ? peak(old) / total : isOrdinary(old) ? 1 : 0;
            return new Demand(
                    pair,
                    erlangs.stream().map(load -> rounded(share * load, 6)).toList(),
                    old.gos().stream()
                            .reduce(MeasuredScenario::stricter)
                            .map(gos -> Collections.nCopies(erlangs.size(), gos))
                            .orElse(List.of()),
                    old.own(),
                    old.callClass());
        });
    }

    private static double peak(Demand demand) {
        return demand.erlangs().stream().mapToDouble(load -> load).max().orElse(0);
    }

    /** Minutes are stated for each period. The new periods get those that bill an erlang of the busiest as before. */
    private static Costs costs(Scenario old, Scenario measured, Consumer<String> warnings) {
        Costs costs = old.costs();
        List<Double> minutes = costs.minutesPerErlang();
        if (minutes.isEmpty() || old.periods().equals(measured.periods())) {
            return costs;
        }
        double[] before = sharesOfBusiest(old);
        double billed = IntStream.range(0, minutes.size())
                .mapToDouble(period -> minutes.get(period) * before[period])
                .sum();
        double each = rounded(billed / Arrays.stream(sharesOfBusiest(measured)).sum(), 6);
        if (minutes.size() > 1 || measured.periods().size() > 1) {
            warnings.accept("The periods have changed, so minutesPerErlang is now " + Words.precise(each) + " in each. "
                    + "An erlang of the busiest period stands for as many minutes as before.");
        }
        return new Costs(
                costs.port(),
                costs.trunkPerDistance(),
                costs.circuitPerDistance(),
                Collections.nCopies(measured.periods().size(), each),
                costs.per());
    }

    /** Each period's load over the busiest's; 1 where there is no load at all. */
    private static double[] sharesOfBusiest(Scenario scenario) {
        double[] loads = IntStream.range(0, scenario.periods().size())
                .mapToDouble(scenario::erlangs)
                .toArray();
        double busiest = Arrays.stream(loads).max().orElse(0);
        return Arrays.stream(loads)
                .map(load -> busiest == 0 ? 1 : load / busiest)
                .toArray();
    }

    /** The old periods are gone, so a pair's own target is its strictest in any of them. */
    private static GradeOfService stricter(GradeOfService one, GradeOfService other) {
        return new GradeOfService(Math.min(one.normal(), other.normal()), Math.min(one.failure(), other.failure()));
    }

    /** Gives each time of day to the period whose hour is nearest. */
    private static List<PeriodHours> nearestHours(List<LocalTime> hours) {
        List<LocalTime> sorted = hours.stream().sorted().toList();
        List<PeriodHours> parts = new ArrayList<>();
        for (int i = 0; i < sorted.size() && sorted.size() > 1; i++) {
            LocalTime hour = sorted.get(i);
            LocalTime before = sorted.get(Math.floorMod(i - 1, sorted.size()));
            parts.add(new PeriodHours(
                    hour.toString(), boundary(before, hour), boundary(hour, sorted.get((i + 1) % sorted.size()))));
        }
        return parts;
    }

    private static LocalTime boundary(LocalTime earlier, LocalTime later) {
        int apart = Math.floorMod((later.toSecondOfDay() - earlier.toSecondOfDay()) / 60, MINUTES_IN_DAY);
        return earlier.plusMinutes(30 + apart / 30 * 15L);
    }

    /** What was not measured stays as the scenario has it. */
    static TrafficSettings settings(
            TrafficSettings old,
            Optional<Measurement.Variation> variation,
            Optional<Measurement.Retries> retries,
            double holdingSeconds) {
        return new TrafficSettings(
                variation
                        .map(found ->
                                new TrafficSettings.Variation(coefficient(found.common()), coefficient(found.pair())))
                        .or(old::variation),
                retries.isPresent()
                        ? retries.filter(found -> found.probability().value() > 0)
                                .map(MeasuredScenario::retry)
                        : old.retry(),
                OptionalDouble.of(rounded(Math.min(86_400, holdingSeconds), 4)));
    }

    private static double coefficient(Measurement.Interval measured) {
        return Math.round(1000 * Math.min(1, measured.value())) / 1000.0;
    }

    private static TrafficSettings.Retry retry(Measurement.Retries measured) {
        return new TrafficSettings.Retry(
                rounded(Math.min(MOST_RETRY, measured.probability().value()), 3),
                rounded(Math.max(1, measured.seconds().value()), 3));
    }

    private static double rounded(double value, int digits) {
        return new BigDecimal(value, new MathContext(digits)).doubleValue();
    }
}
