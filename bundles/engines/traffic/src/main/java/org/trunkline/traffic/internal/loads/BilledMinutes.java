package org.trunkline.traffic.internal.loads;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trunkline.api.traffic.Measurement;
import org.trunkline.model.Costs;
import org.trunkline.model.Pair;
import org.trunkline.model.Scenario;
import org.trunkline.model.Switch;
import org.trunkline.toolkit.job.Words;

/** Measures {@code minutesPerErlang}: the minutes of answered calls in one term of the prices, over the erlangs of the periods. */
final class BilledMinutes {
    private static final String MONTH = "month";
    private static final double DAYS_IN_MONTH = 365.25 / 12;
    private static final Map<String, Double> DAYS_IN_TERM =
            Map.of("day", 1.0, "week", 7.0, MONTH, DAYS_IN_MONTH, "quarter", 365.25 / 4, "year", 365.25);

    /** Records that are shorter than an office's day do not show how the day compares with its busy hour. */
    private static final double FEWEST_SECONDS = 7 * GroupTally.HOUR_SECONDS;

    /** A busy hour with 17% of the day's calls, on 21 days. */
    private static final double USUAL_IN_MONTH = 7_400;

    private final CallTally tally;
    private final DayGrid grid;
    private final Loads loads;
    private final RetryTally.Losses losses;
    private final Measurement.Calendar calendar;

    BilledMinutes(CallTally tally, DayGrid grid, Loads loads, RetryTally.Losses losses) {
        this.tally = tally;
        this.grid = grid;
        this.loads = loads;
        this.losses = losses;
        calendar = loads.calendar();
    }

    /** The old scenario's prices, with minutes for the measured one's periods if it needs any. */
    Costs costs(Scenario old, Scenario measured, Consumer<String> warnings) {
        Costs costs = old.costs();
        Set<String> charging = chargingSwitches(old);
        if (charging.isEmpty() && costs.minutesPerErlang().isEmpty()) {
            return costs;
        }
        Double days = DAYS_IN_TERM.get(costs.per().orElse(MONTH).toLowerCase(Locale.ROOT));
        double daily = days == null ? 0 : perErlangAndDay(charged(old, charging));
        if (days != null && daily > 0) {
            warnOfAssumptions(costs, warnings);
            return withMinutes(measured, days * daily);
        }
        String cause = days == null
                ? "minutesPerErlang is not measured, since costs.per is not day, week, month, quarter or year. "
                : "minutesPerErlang is not measured, since the records have no whole working day with answered calls. ";
        if (costs.minutesPerErlang().isEmpty()) {
            double usual = USUAL_IN_MONTH * (days == null ? 1 : days / DAYS_IN_MONTH) / sum(sharesOfBusiest(measured));
            warnings.accept(cause + "It is " + Words.whole(usual) + " in each period, by the rule of thumb of "
                    + Words.whole(USUAL_IN_MONTH) + " a month for a busy hour.");
            return withMinutes(measured, usual);
        }
        warnings.accept(cause + "An erlang of the busiest period stands for as many minutes as in the scenario.");
        if (old.periods().equals(measured.periods())) {
            return costs;
        }
        double[] before = sharesOfBusiest(old);
        double billed = IntStream.range(0, before.length)
                .mapToDouble(period -> costs.minutesPerErlang().get(period) * before[period])
                .sum();
        return withMinutes(measured, billed / sum(sharesOfBusiest(measured)));
    }

    /** The far ends of the groups that have a price by the minute: the carrier's, or else both. */
    private static Set<String> chargingSwitches(Scenario scenario) {
        Set<String> external = scenario.switches().stream()
                .filter(Switch::external)
                .map(Switch::id)
                .collect(Collectors.toSet());
        return scenario.hierarchy().groupTerms().values().stream()
                .filter(group -> group.pricePerMinute().isPresent())
                .flatMap(group -> ends(group.pair())
                        .filter(id ->
                                external.contains(id) || ends(group.pair()).noneMatch(external::contains)))
                .collect(Collectors.toSet());
    }

    private static Stream<String> ends(Pair pair) {
        return Stream.of(pair.a(), pair.b());
    }

    /** The places of the groups whose calls may be charged, since calls in and calls out seldom have one profile. Else of all. */
    private int[] charged(Scenario scenario, Set<String> charging) {
        List<GroupTally> groups = tally.groups();
        int[] charged = IntStream.range(0, groups.size())
                .filter(each -> ends(tally.pair(groups.get(each)))
                        .flatMap(end -> scenario.hierarchy().switchesOf(end).stream())
                        .anyMatch(charging::contains))
                .toArray();
        return charged.length > 0 ? charged : IntStream.range(0, groups.size()).toArray();
    }

    /** On a mean day of the week; 0 where it cannot be measured. */
    private double perErlangAndDay(int[] charged) {
        List<GroupTally> groups = tally.groups();
        double[] minutes = new double[grid.days()];
        double erlangs = 0;
        for (int each : charged) {
            addMinutes(groups.get(each), minutes);
            erlangs += loads.groups().get(each).loads().stream()
                    .mapToDouble(load -> load.offered().value())
                    .sum();
        }
        double working = IntStream.range(0, grid.days())
                .filter(day -> calendar.days().get(day).working() && !hasGap(grid.date(day)))
                .mapToDouble(day -> minutes[day])
                .average()
                .orElse(0);
        if (working == 0 || erlangs == 0 || ShortRecords.seconds(tally) < FEWEST_SECONDS) {
            return 0;
        }
        // A day off that has no call is not in the grid, and counts as one of 0 minutes.
        double off = IntStream.range(0, grid.days())
                        .filter(day -> isDayOff(grid.date(day)))
                        .mapToDouble(day -> minutes[day])
                        .sum()
                / (double) Math.max(1, datesThat(this::isDayOff));
        double workingShare = calendar.workingWeek().size() / 7.0;
        return (workingShare * working + (1 - workingShare) * off) / erlangs;
    }

    /** With the calls that were lost, since the erlangs are offered ones. */
    private void addMinutes(GroupTally group, double[] minutes) {
        if (group.seconds() == 0) {
            return;
        }
        double lost = losses.of((double) group.refused().total(GroupTally.REFUSED), (double)
                group.refused().total(GroupTally.UNREPEATED));
        double billed = group.answeredSeconds() / group.seconds() * (1 + lost / group.calls());
        double[] held = group.carried().bySlot(GroupTally.HELD_MILLIS, grid);
        for (int day = 0; day < minutes.length; day++) {
            double millis = Arrays.stream(held, DayGrid.slot(day, 0), DayGrid.slot(day, DayGrid.QUARTERS))
                    .sum();
            minutes[day] += billed * millis / 60_000;
        }
    }

    private boolean hasGap(LocalDate date) {
        return calendar.gaps().stream()
                .anyMatch(gap -> gap.from().isBefore(date.plusDays(1).atStartOfDay())
                        && gap.to().isAfter(date.atStartOfDay()));
    }

    private boolean isDayOff(LocalDate date) {
        return !calendar.workingWeek().contains(date.getDayOfWeek());
    }

    private long datesThat(Predicate<LocalDate> count) {
        return grid.date(0)
                .datesUntil(grid.date(grid.days() - 1).plusDays(1))
                .filter(count)
                .count();
    }

    private void warnOfAssumptions(Costs costs, Consumer<String> warnings) {
        if (costs.per().isEmpty()) {
            warnings.accept(
                    "minutesPerErlang is measured for a month. If the prices are for another term, give costs.per.");
        }
        if (datesThat(any -> true) < 7) {
            warnings.accept(
                    "The records cover less than a week, so minutesPerErlang takes every working day to be like "
                            + "theirs, and days off to have no calls unless the records show some.");
        }
    }

    private static Costs withMinutes(Scenario measured, double each) {
        Costs costs = measured.costs();
        return new Costs(
                costs.port(),
                costs.trunkPerDistance(),
                costs.circuitPerDistance(),
                Collections.nCopies(measured.periods().size(), MeasuredScenario.rounded(each, 4)),
                costs.per());
    }

    private static double sum(double[] values) {
        return Arrays.stream(values).sum();
    }

    /** Each period's load over the busiest's; 1 where there is no load at all. */
    private static double[] sharesOfBusiest(Scenario scenario) {
        double[] erlangs = IntStream.range(0, scenario.periods().size())
                .mapToDouble(scenario::erlangs)
                .toArray();
        double busiest = Arrays.stream(erlangs).max().orElse(0);
        return Arrays.stream(erlangs)
                .map(load -> busiest == 0 ? 1 : load / busiest)
                .toArray();
    }
}
