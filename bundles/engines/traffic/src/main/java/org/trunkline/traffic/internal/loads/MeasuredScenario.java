package org.trunkline.traffic.internal.loads;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.trunkline.api.traffic.Measurement;
import org.trunkline.model.Demand;
import org.trunkline.model.PeriodHours;
import org.trunkline.model.Scenario;
import org.trunkline.model.TrafficSettings;

/** Puts measured traffic in the place of a scenario's own. */
final class MeasuredScenario {
    private static final String DESCRIPTION_MARK = "Traffic measured in call records";
    private static final int MINUTES_IN_DAY = 24 * 60;

    /** A scenario takes only a probability under 1. */
    private static final double MOST_RETRY = 0.99;

    private MeasuredScenario() {}

    static Scenario withDemands(Scenario scenario, Loads loads, List<Demand> demands) {
        List<Measurement.Day> days = loads.calendar().days();
        String description = scenario.description().replaceAll(" ?" + DESCRIPTION_MARK + "[^.]*\\.", "") + " "
                + DESCRIPTION_MARK + " from " + days.get(0).date() + " to "
                + days.get(days.size() - 1).date() + ".";
        return scenario.withPeriods(loads.periodNames(), demands, nearestHours(loads.hours()))
                .withDescription(description.strip());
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

    static double rounded(double value, int digits) {
        return new BigDecimal(value, new MathContext(digits)).doubleValue();
    }
}
