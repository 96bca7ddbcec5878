package org.trunkline.traffic.internal.loads;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Limits;
import org.trunkline.api.Run;
import org.trunkline.api.traffic.Measurement;
import org.trunkline.model.Demand;
import org.trunkline.model.Scenario;
import org.trunkline.model.TrafficSettings;
import org.trunkline.toolkit.job.Words;

/** Makes a measurement of counted calls, and says what limits it. */
public final class TrafficEstimator {
    private final Scenario scenario;
    private final CallTally tally;
    private final MeasureOptions options;
    private final List<String> switchIds;
    private final List<String> warnings;

    /** The warnings are those of reading the records. */
    public TrafficEstimator(Scenario scenario, CallTally tally, MeasureOptions options, List<String> warnings) {
        this.scenario = scenario;
        this.tally = tally;
        this.options = options;
        this.warnings = new ArrayList<>(warnings);
        switchIds = tally.ends();
    }

    public Measurement estimate(Measurement.Rows rows, ZoneId zone, Run run) {
        DayGrid grid = new DayGrid(tally.network().calls().quarters(), zone);
        Measurement.Interval holding = holdingSeconds();
        RetryTally.Losses losses = losses();
        boolean byMean = options.statistic() == MeasureOptions.Statistic.MEAN;
        Loads loads;
        if (options.hours().isEmpty() && byMean && ShortRecords.applies(tally, holding.value())) {
            warnings.add("The calls begin within " + Words.count(Math.round(ShortRecords.seconds(tally)), "second")
                    + ", which are measured as one period. They show no busy hour.");
            loads = ShortRecords.measure(tally, grid, losses, holding.value());
        } else {
            loads = new BusyHours(tally, grid, options, losses, holding.value(), warnings::add, run).measure(switchIds);
            warnOfDays(loads, byMean);
        }
        List<Measurement.Group> groups = groups(loads, grid);
        Optional<Measurement.Retries> retries =
                options.retry().isPresent() ? Optional.empty() : tally.retries().estimate();
        MeasuredDemands demands = new MeasuredDemands(scenario, tally, grid, loads, losses);
        Scenario loaded = MeasuredScenario.withDemands(scenario, loads, demands.measure(warnings::add));
        Scenario measured = loaded.withCosts(
                        new BilledMinutes(tally, grid, loads, losses).costs(scenario, loaded, warnings::add))
                .withTraffic(
                        MeasuredScenario.settings(settingsKept(byMean), loads.variation(), retries, holding.value()));
        requireWithinLimit(measured);
        warnOfDoubtfulRefusals();
        warnings.addAll(SenseChecks.of(tally, loads, groups, options));
        warnOfLostDemands(measured);
        return new Measurement(
                measured,
                rows,
                loads.calendar(),
                loads.profile(),
                loads.peaks(),
                loads.periods(),
                groups,
                holding,
                loads.variation(),
                retries,
                List.copyOf(warnings),
                demands.classes());
    }

    /** A load by rank is already that of a busy day, so variation on top of it would count twice. */
    private TrafficSettings settingsKept(boolean byMean) {
        TrafficSettings old = scenario.traffic();
        double seconds = old.retry().map(TrafficSettings.Retry::seconds).orElse(TrafficSettings.Retry.DEFAULT_SECONDS);
        return new TrafficSettings(
                old.variation().filter(variation -> byMean),
                options.retry()
                        .map(given -> new TrafficSettings.Retry(given, seconds))
                        .or(old::retry),
                old.holdingSeconds());
    }

    private Measurement.Interval holdingSeconds() {
        List<GroupTally> groups = tally.groups();
        double calls =
                groups.stream().mapToDouble(group -> (double) group.calls()).sum();
        double mean = groups.stream().mapToDouble(GroupTally::seconds).sum() / calls;
        double variance =
                groups.stream().mapToDouble(GroupTally::squaredSeconds).sum() / calls - mean * mean;
        double halfWidth = Statistics.Z * Math.sqrt(Math.max(0, variance) / calls);
        return new Measurement.Interval(mean, Math.max(0, mean - halfWidth), mean + halfWidth);
    }

    private RetryTally.Losses losses() {
        RetryTally retries = tally.retries();
        if (retries.refused() == 0) {
            warnings.add("The records have no refused attempt, so the offered load is the carried load. "
                    + "If your switches do not record refusals, it is too low.");
        }
        if (options.retry().isPresent()) {
            return new RetryTally.Losses(1 - options.retry().get(), 0);
        }
        if (retries.showsRetries()) {
            return retries.losses();
        }
        double assumed = scenario.traffic()
                .retry()
                .map(TrafficSettings.Retry::probability)
                .orElse(0.0);
        if (retries.refused() > 0) {
            warnings.add("The numbers in the records do not tell callers apart, so retries cannot be counted. "
                    + (assumed > 0
                            ? "The scenario's share, " + Words.percent(assumed) + ", is assumed."
                            : "None is assumed, which gives the highest offered load.")
                    + " Give another share with --retry.");
        }
        return new RetryTally.Losses(1 - assumed, 0);
    }

    private List<Measurement.Group> groups(Loads loads, DayGrid grid) {
        List<Measurement.Group> groups = new ArrayList<>();
        for (GroupTally group : tally.groups()) {
            Loads.OfGroup measured = loads.groups().get(groups.size());
            groups.add(new Measurement.Group(
                    tally.pair(group),
                    group.calls(),
                    group.refused().total(GroupTally.REFUSED),
                    group.carried().total(GroupTally.HELD_MILLIS) / 1000.0,
                    group.peak().calls(),
                    grid.local(group.peak().time()).withNano(0),
                    measured.peaks(),
                    measured.loads()));
        }
        return groups.stream()
                .sorted(Comparator.comparing(Measurement.Group::pair))
                .toList();
    }

    private static void requireWithinLimit(Scenario measured) {
        for (Demand demand : measured.demands()) {
            if (demand.erlangs().stream().anyMatch(load -> load > Limits.ERLANGS)) {
                throw new BadInputException(
                        "",
                        "The load of " + demand.pair() + " is past the limit of "
                                + Words.count(Limits.ERLANGS, "erlang") + ".",
                        "Check the columns of the times and durations.");
            }
        }
    }

    private void warnOfDays(Loads loads, boolean byMean) {
        List<Measurement.Gap> gaps = loads.calendar().gaps();
        if (!gaps.isEmpty()) {
            Measurement.Gap first = gaps.get(0);
            warnings.add("The records have " + Words.count(gaps.size(), "gap") + ", left out of every average. "
                    + (gaps.size() == 1 ? "It runs" : "The first runs") + " from "
                    + first.from().toString().replace('T', ' ') + " to "
                    + first.to().toString().replace('T', ' ')
                    + first.switchId().map(id -> " at " + id).orElse("") + ".");
        }
        if (byMean && loads.variation().isEmpty()) {
            warnings.add("Variation from day to day is not measured in fewer than " + VariationEstimate.FEWEST_DAYS
                    + " working days.");
        }
    }

    private void warnOfDoubtfulRefusals() {
        long sure = tally.groups().stream()
                .mapToLong(group -> group.refused().total(GroupTally.CONGESTED))
                .sum();
        long doubtful = tally.retries().refused() - sure;
        if (doubtful > 0) {
            warnings.add("The cause of " + Words.count(doubtful, "refusal") + ", of "
                    + Words.count(tally.attempts(), "attempt")
                    + ", may be congestion or a fault. "
                    + "The loads count them as congestion, and the low ends of their intervals do not. "
                    + "Give --failures-are-faults to leave them out.");
        }
    }

    private static Stream<String> loadedDemands(Scenario of) {
        return of.demands().stream()
                .filter(Demand::hasLoad)
                .map(demand -> Demand.name(demand.pair(), demand.callClass()));
    }

    private void warnOfLostDemands(Scenario measured) {
        Set<String> loaded = loadedDemands(measured).collect(Collectors.toSet());
        List<String> lost =
                loadedDemands(scenario).filter(name -> !loaded.contains(name)).toList();
        if (!lost.isEmpty()) {
            warnings.add("These pairs had demand in the scenario, but have no call in the periods measured: "
                    + Words.some(lost) + ".");
        }
    }
}
