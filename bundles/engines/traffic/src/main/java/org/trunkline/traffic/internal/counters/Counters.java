package org.trunkline.traffic.internal.counters;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Run;
import org.trunkline.api.traffic.Measurement;
import org.trunkline.api.usage.CounterLayout;
import org.trunkline.model.TrafficSettings;
import org.trunkline.toolkit.job.Words;
import org.trunkline.toolkit.reading.Texts;
import org.trunkline.traffic.internal.loads.MeasureOptions;
import org.trunkline.traffic.internal.loads.WorkingDays;
import org.trunkline.traffic.internal.records.RowAccount;

/**
 * All the counters that a user gave, judged row by row.
 *
 * @param isWithinDates whether an hour lies within the dates asked for
 * @param isMeasured whether it also lies on a working day
 * @param retry the share of refused attempts that were repeated, where call records show it
 */
public record Counters(
        List<CountedGroup> groups,
        Predicate<Counts> isWithinDates,
        Predicate<Counts> isMeasured,
        Optional<Double> retry,
        Measurement.Rows rows,
        List<String> warnings) {
    /** Working days are told by their calls. Where only usage is known, calls of the usual length stand for it. */
    private static final double CALLS_PER_ERLANG_MINUTE = 60 / TrafficSettings.DEFAULT_HOLDING_SECONDS;

    /** A group's rows in which running totals show, unless it is all but idle: ten days of quarter hours. */
    private static final int ENOUGH_FOR_TOTALS = 1_000;

    /** The planned groups are those of a scenario, and supply what the user's inventory does not. */
    public static Counters read(List<Path> paths, List<GroupFacts> planned, CounterOptions options, Run run) {
        CounterFiles files = new CounterFiles(paths, planned, options, run);
        files.read();
        return new Judging(files, options, run).counters();
    }

    /** The first look at each series, which is the one that accounts for its rows. */
    private static final class Judging {
        private final CounterFiles files;
        private final CounterOptions options;
        private final Run run;
        private final RowAccount account;
        private final SortedMap<LocalDate, Day> days = new TreeMap<>();
        private final List<String> withoutSize = new ArrayList<>();

        private static final class Day {
            private long rows;
            private double calls;
        }

        Judging(CounterFiles files, CounterOptions options, Run run) {
            this.files = files;
            this.options = options;
            this.run = run;
            account = files.account;
        }

        Counters counters() {
            findRunningTotals();
            List<Reports.Report> reports = files.series.values().stream()
                    .filter(series -> !series.isEmpty())
                    .flatMap(series -> judge(series).stream())
                    .toList();
            files.sources.forEach(Source::requireLikelyUnit);
            requireAny(reports);
            Predicate<LocalDate> isMeasured = measuredDates();
            warn();
            List<CountedGroup> groups = new Reports(
                            report -> intervals(report.series(), report.facts(), Optional.empty())
                                    .byEnd())
                    .groups(reports, account::note);
            Set<Long> measured = days.keySet().stream()
                    .filter(isMeasured)
                    .map(LocalDate::toEpochDay)
                    .collect(Collectors.toSet());
            return new Counters(
                    groups,
                    hour -> !hour.isDated() || isWithinDates(hour.date()),
                    hour -> !hour.isDated() || measured.contains((long) hour.day()),
                    files.retry(),
                    files.rows(),
                    account.notes());
        }

        private void findRunningTotals() {
            Set<CounterLayout> layouts = files.series.values().stream()
                    .filter(series -> !series.isEmpty())
                    .map(series -> new Intervals(
                            series.rows(ENOUGH_FOR_TOTALS),
                            files.inventory.complete(series.facts()),
                            files.sources,
                            options,
                            files.zone(),
                            Optional.empty()))
                    .filter(Intervals::showRunningTotals)
                    .map(intervals -> intervals.lastSource().layout)
                    .collect(Collectors.toSet());
            files.sources.forEach(source -> source.hasRunningTotals = layouts.contains(source.layout));
        }

        private Intervals intervals(Series series, GroupFacts facts, Optional<RowAccount> rows) {
            run.throwIfCancelled();
            return new Intervals(series.rows(Integer.MAX_VALUE), facts, files.sources, options, files.zone(), rows);
        }

        private Optional<Reports.Report> judge(Series series) {
            GroupFacts facts = files.inventory.complete(series.facts());
            Intervals intervals = intervals(series, facts, Optional.of(account));
            List<List<Counts>> ends = intervals.byEnd();
            Source source = intervals.lastSource();
            ends.forEach(end -> count(end, source.isCounted));
            List<Counts> first = ends.get(0);
            if (first.isEmpty()) {
                facts.trunks()
                        .ifPresentOrElse(
                                any -> account.note("No row of the group " + facts.id() + " can be used."),
                                () -> withoutSize.add(facts.id()));
                return Optional.empty();
            }
            if (first.get(0).isDated() != first.get(first.size() - 1).isDated()) {
                throw new BadInputException(
                        source.name,
                        "The group " + Texts.quote(facts.id()) + " has rows with dates and rows without.",
                        "Give every row its date.");
            }
            List<String> notes = new ArrayList<>();
            if (ends.size() > 1) {
                if (!Reports.agree(first, ends.get(1))) {
                    throw new BadInputException(
                            source.name,
                            "The group " + Texts.quote(facts.id())
                                    + " has two rows for one interval, and their usage differs.",
                            "If they are different groups or directions, give them different ids, or add a column that names the switch.");
                }
                notes.add(
                        "Each interval has two rows, taken for its two ends. Their usage counts once, and their refusals add up.");
            }
            if (intervals.areRunningTotals()) {
                account.note(
                        "Counts that keep rising were read as running totals. If they are not, give --no-running-totals.");
            }
            if (series.clock().restarts() > 0) {
                notes.add(
                        "The system restarted, and is taken to have come back at once. The hours after that may be shifted.");
            }
            int installed = first.get(first.size() - 1).installed();
            files.inventory.entry(series.facts()).stream()
                    .flatMapToInt(listed -> listed.trunks().stream())
                    .filter(trunks -> trunks != installed)
                    .forEach(trunks -> notes.add("The inventory has " + Words.count(trunks, "trunk")
                            + ", but the counters' figure is taken."));
            return Optional.of(new Reports.Report(series, facts, source.timing, notes));
        }

        private void count(List<Counts> intervals, boolean haveOwnAccount) {
            Day day = new Day();
            int today = -1;
            for (Counts interval : intervals) {
                if (!interval.isDated()) {
                    account.use(1);
                    continue;
                }
                if (interval.day() != today) {
                    today = interval.day();
                    day = days.computeIfAbsent(interval.date(), any -> new Day());
                }
                day.rows += haveOwnAccount ? 0 : 1;
                day.calls += interval.carried() * interval.minutes() * CALLS_PER_ERLANG_MINUTE;
            }
        }

        private void requireAny(List<Reports.Report> reports) {
            if (reports.isEmpty() && !withoutSize.isEmpty()) {
                throw new BadInputException(
                        files.sources.get(0).name,
                        "Nothing says how many trunks these groups have: " + Words.some(withoutSize) + ".",
                        "Add an inventory to the files: a table with the columns group and trunks.");
            }
            if (files.sources.isEmpty()) {
                throw new BadInputException(
                        "",
                        "No table has a column of usage.",
                        "Add the counters to the files, or name that column, as in --columns usage=Load.");
            }
            if (reports.isEmpty()) {
                List<String> reasons = files.rows().leftOut().stream()
                        .map(each -> each.reason() + " (" + Words.count(each.rows(), "row") + ")")
                        .toList();
                throw new BadInputException(
                        "",
                        "No row has a group's counters."
                                + (reasons.isEmpty() ? "" : " Left out: " + String.join("; ", reasons) + "."),
                        "Check the files and the options. In call records, --trunk says which trunks are a group's.");
            }
        }

        private boolean isWithinDates(LocalDate date) {
            MeasureOptions wanted = options.days();
            return !date.isBefore(wanted.firstDay().orElse(date))
                    && !date.isAfter(wanted.lastDay().orElse(date));
        }

        /** Also accounts for the sound rows, which are used if their day is. */
        private Predicate<LocalDate> measuredDates() {
            Predicate<LocalDate> inTime = this::isWithinDates;
            List<LocalDate> dates = days.keySet().stream().filter(inTime).toList();
            if (days.isEmpty()) {
                return inTime;
            }
            if (dates.isEmpty()) {
                throw new BadInputException(
                        "--from",
                        "The counters run from " + days.firstKey() + " to " + days.lastKey() + ".",
                        "Give dates between those.");
            }
            double[] calls = dates.stream()
                    .mapToDouble(date -> Objects.requireNonNull(days.get(date)).calls)
                    .toArray();
            Predicate<LocalDate> isWorking = workingDays(dates, calls);
            days.forEach((date, day) -> {
                if (inTime.test(date) && isWorking.test(date)) {
                    account.use(day.rows);
                } else if (day.rows > 0) {
                    account.leaveOut(
                            inTime.test(date) ? "not a working day" : "before --from or after --to",
                            day.rows,
                            date::toString);
                }
            });
            return inTime.and(isWorking);
        }

        /** A row for each week or month has a date that only names it, such as a Sunday that is the first. */
        private Predicate<LocalDate> workingDays(List<LocalDate> dates, double[] calls) {
            MeasureOptions wanted = options.days();
            if (wanted.workingWeek().isEmpty()
                    && IntStream.range(1, dates.size())
                            .noneMatch(at ->
                                    dates.get(at).isBefore(dates.get(at - 1).plusWeeks(1)))) {
                return date -> !wanted.holidays().contains(date);
            }
            WorkingDays working = new WorkingDays(dates, calls, wanted, account::note);
            List<LocalDate> quiet = working.quietDays(day -> day > 0 && day < dates.size() - 1);
            if (!quiet.isEmpty()) {
                account.note(
                        "These working days have under half the usual calls: " + Words.some(quiet)
                                + ". Each group leaves out those that chance does not explain. Leave out holidays for all with --holidays.");
            }
            return working::includes;
        }

        private void warn() {
            if (!withoutSize.isEmpty()) {
                account.note("Left out groups whose trunks are not known: " + Words.some(withoutSize)
                        + ". Add them to an inventory.");
            }
            if (!files.inventory.unused().isEmpty()) {
                account.note("These groups of the inventory have no counters: " + Words.some(files.inventory.unused())
                        + ".");
            }
            account.rows().leftOut().stream()
                    .filter(each -> Intervals.isDoubtful(each.reason()))
                    .forEach(each -> account.note("Left out " + Words.count(each.rows(), "row") + " with "
                            + each.reason() + ". The first is in " + each.first() + "."));
        }
    }
}
