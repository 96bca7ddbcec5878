package org.trunkline.traffic.internal.loads;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Run;
import org.trunkline.api.traffic.Measurement;
import org.trunkline.toolkit.job.Words;

/**
 * Measures loads by the hour over working days. It goes through the groups twice, for their profiles and then for the periods
 * that those suggest, so that only one group's days are in memory at a time.
 */
final class BusyHours {
    private final CallTally tally;
    private final MeasureOptions options;
    private final Consumer<String> warnings;
    private final Run run;
    private final DayGrid grid;
    private final WorkingDays working;
    private final Coverage coverage;
    private final HourlyLoads.Basis basis;
    private final HourlyLoads network;

    /** The sum of the groups' means, each over its own days, so that one switch's gap costs no other's days. */
    private final Sample[] networkMeans = new Sample[DayGrid.QUARTERS];

    private final PeriodChoice choice = new PeriodChoice();
    private final List<Measurement.Peaks> groupPeaks = new ArrayList<>();
    private int unmeasured;

    BusyHours(
            CallTally tally,
            DayGrid grid,
            MeasureOptions options,
            RetryTally.Losses losses,
            double holdingSeconds,
            Consumer<String> warnings,
            Run run) {
        this.tally = tally;
        this.grid = grid;
        this.options = options;
        this.warnings = warnings;
        this.run = run;
        working = new WorkingDays(grid, tally.network().calls().bySlot(0, grid), options, warnings);
        coverage = new Coverage(tally, grid, working);
        basis = new HourlyLoads.Basis(grid, working.days(), losses, holdingSeconds);
        network = new HourlyLoads(grid.days(), working.days());
        Arrays.fill(networkMeans, Sample.NONE);
    }

    Loads measure(List<String> switchIds) {
        List<GroupTally> groups = tally.groups();
        groups.forEach(this::addProfile);
        working.warnOfQuietDays(coverage::isWhole, warnings);
        int busyHour = busiest(networkMeans);
        boolean byMean = options.statistic() == MeasureOptions.Statistic.MEAN;
        List<Integer> hours = options.hours().isEmpty() && byMean
                ? choice.hours(busyHour, warnings)
                : options.hours().stream().map(DayGrid::quarterOfDay).toList();
        hours.forEach(this::requireRecords);

        VariationEstimate variation = new VariationEstimate(hours.size(), working.days().length);
        List<Loads.OfGroup> measured = new ArrayList<>();
        for (int i = 0; i < groups.size(); i++) {
            HourlyLoads loads = loads(groups.get(i));
            Measurement.Peaks peaks = groupPeaks.get(i);
            measured.add(new Loads.OfGroup(
                    Optional.of(peaks), byMean ? means(loads, hours, variation) : ranked(loads, hours, peaks)));
        }
        if (unmeasured > 0) {
            warnings.accept("Gaps in the records leave too few days for " + Words.count(unmeasured, "load")
                    + " of a pair in a period, which are written as 0.");
        }
        return new Loads(
                new Measurement.Calendar(grid.zone(), working.week(), days(), coverage.gaps(switchIds)),
                IntStream.range(0, DayGrid.QUARTERS).mapToObj(this::hour).toList(),
                Optional.of(peaks(network, networkMeans)),
                hours.stream().map(DayGrid::time).toList(),
                byMean ? meanPeriods(hours) : rankedPeriods(hours, measured),
                measured,
                variation.estimate());
    }

    private HourlyLoads loads(GroupTally group) {
        run.throwIfCancelled();
        return HourlyLoads.of(group, coverage.unknown(group.one(), group.other()), basis);
    }

    private void addProfile(GroupTally group) {
        HourlyLoads loads = loads(group);
        network.add(loads);
        Sample[] means =
                IntStream.range(0, DayGrid.QUARTERS).mapToObj(loads::mean).toArray(Sample[]::new);
        Arrays.setAll(networkMeans, hour -> networkMeans[hour].plus(means[hour]));
        choice.add(Arrays.stream(means).mapToDouble(Sample::offered).toArray(), means[busiest(means)]);
        groupPeaks.add(peaks(loads, means));
    }

    /** Of hours that tie, the last: a burst of calls is in four hours, and begins with that one. */
    private static int busiest(Sample[] means) {
        int busiest = 0;
        for (int hour = 1; hour < means.length; hour++) {
            boolean ties = hour - busiest < DayGrid.QUARTERS_IN_HOUR
                    && means[hour].offered() == means[busiest].offered()
                    && means[hour].attempts() >= means[busiest].attempts();
            busiest = ties || means[hour].offered() > means[busiest].offered() ? hour : busiest;
        }
        return busiest;
    }

    private Measurement.Peaks peaks(HourlyLoads loads, Sample[] means) {
        int hour = busiest(means);
        return DailyPeaks.busiest(loads, basis, hour).peaks(hour, means[hour].offered(), loads.offered(hour));
    }

    private void requireRecords(int hour) {
        LocalTime start = DayGrid.time(hour);
        if (networkMeans[busiest(networkMeans)].offered() == 0) {
            throw new BadInputException(
                    "",
                    "No working day has an hour with calls between two switches and without a gap in the records.",
                    "Give records of a whole hour or more, and check --days and --zone.");
        }
        if (networkMeans[hour].offered() == 0) {
            throw new BadInputException(
                    options.hours().isEmpty() ? "--days" : "--hours",
                    "No working day has a call between two switches in the hour from " + start + ", on the clock of "
                            + (grid.zone().getId().equals("Z") ? "the records" : grid.zone()) + ".",
                    "The busy hour starts at " + DayGrid.time(busiest(networkMeans))
                            + ". Check --hours, --days and --zone.");
        }
        int first = DayGrid.slot(working.days()[0], hour);
        int last = DayGrid.slot(working.days()[working.days().length - 1], hour + DayGrid.QUARTERS_IN_HOUR - 1);
        boolean outside = grid.quarter(first)
                        < QuarterCounts.quarterOf(tally.network().first())
                || grid.quarter(last) > QuarterCounts.quarterOf(tally.network().last());
        if (outside && working.days().length < 3) {
            warnings.accept("The records begin or end within the hour from " + start
                    + ", and have too few days to tell whether calls are missing from it.");
        }
    }

    private List<Measurement.Load> means(HourlyLoads loads, List<Integer> hours, VariationEstimate variation) {
        List<Measurement.Load> means = new ArrayList<>();
        for (int hour : hours) {
            Sample mean = loads.mean(hour);
            unmeasured += mean.days() == 0 ? 1 : 0;
            variation.add(means.size(), loads.offered(hour), mean);
            means.add(mean.load(loads.offered(hour)));
        }
        return means;
    }

    private List<Measurement.Load> ranked(HourlyLoads loads, List<Integer> hours, Measurement.Peaks peaks) {
        int rank =
                options.statistic() == MeasureOptions.Statistic.NORMAL ? DailyPeaks.NORMAL_RANK : DailyPeaks.HIGH_RANK;
        List<DailyPeaks> periods = hours.isEmpty()
                ? List.of(DailyPeaks.busiest(loads, basis, DayGrid.quarterOfDay(peaks.busyHour())))
                : hours.stream().map(hour -> DailyPeaks.at(loads, basis, hour)).toList();
        return periods.stream()
                .map(days -> days.ranked(rank)
                        .map(sample -> sample.load(days.days(), 0))
                        .orElseThrow(() -> new BadInputException(
                                "--load",
                                "This load needs " + rank + " working days of one month without a gap, and a pair has "
                                        + days.days() + " in all.",
                                "Give more records, or --load mean.")))
                .toList();
    }

    private List<Measurement.Period> meanPeriods(List<Integer> hours) {
        return hours.stream()
                .map(hour -> new Measurement.Period(
                        DayGrid.time(hour).toString(), networkMeans[hour].load(network.offered(hour))))
                .toList();
    }

    /** The groups reach their ranks on different days, so this sum is more than the network's own. */
    private List<Measurement.Period> rankedPeriods(List<Integer> hours, List<Loads.OfGroup> groups) {
        List<Measurement.Period> periods = new ArrayList<>();
        for (int period = 0; period < Math.max(1, hours.size()); period++) {
            Sample sum = Sample.NONE;
            for (Loads.OfGroup group : groups) {
                Measurement.Load load = group.loads().get(period);
                double offered = load.offered().value();
                sum = sum.plus(new Sample(
                        load.days(),
                        load.carried(),
                        offered,
                        load.offered().low(),
                        offered,
                        offered * load.blocking(),
                        0));
            }
            String name = hours.isEmpty()
                    ? options.statistic().name().toLowerCase(Locale.ROOT) + "-load"
                    : DayGrid.time(hours.get(period)).toString();
            periods.add(new Measurement.Period(name, sum.load(sum.days(), 0)));
        }
        return periods;
    }

    private Measurement.Hour hour(int hour) {
        Sample mean = networkMeans[hour];
        DoubleSummaryStatistics days =
                Arrays.stream(Statistics.measured(network.offered(hour))).summaryStatistics();
        days.accept(mean.offered());
        return new Measurement.Hour(DayGrid.time(hour), mean.carried(), mean.offered(), days.getMin(), days.getMax());
    }

    private List<Measurement.Day> days() {
        return IntStream.range(0, grid.days())
                .mapToObj(day -> new Measurement.Day(
                        grid.date(day),
                        working.includes(grid.date(day)),
                        IntStream.range(0, DayGrid.QUARTERS)
                                .mapToObj(hour -> network.offered(day, hour))
                                .toList()))
                .toList();
    }
}
