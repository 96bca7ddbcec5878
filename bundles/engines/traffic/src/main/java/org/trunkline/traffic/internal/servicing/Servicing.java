package org.trunkline.traffic.internal.servicing;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Run;
import org.trunkline.api.rules.LossFormula;
import org.trunkline.api.simulation.TrafficModel;
import org.trunkline.api.usage.TrunkUsage;
import org.trunkline.toolkit.job.Words;
import org.trunkline.traffic.internal.counters.CountedGroup;
import org.trunkline.traffic.internal.counters.Counters;
import org.trunkline.traffic.internal.counters.Counts;
import org.trunkline.traffic.internal.counters.GroupFacts;
import org.trunkline.traffic.internal.loads.Statistics;

/** Judges each group by its own counters: its load, the trunks that it needs, what to do, and when it runs out. */
public final class Servicing {
    /** A longer history is shown by the week. */
    private static final int MOST_DAYS_SHOWN = 70;

    /** With more of its days saturated, a group's mean load is only a least one. */
    private static final double SATURATED_SHARE = 0.1;

    private final ServicingOptions options;
    private final Run run;
    private final LossFormula erlangB;
    private final TrafficModel model;
    private final OfferedLoads loads;

    public Servicing(ServicingOptions options, Run run) {
        this.options = options;
        this.run = run;
        erlangB = run.plugin(LossFormula.class, LossFormula.DEFAULT);
        model = run.plugin(TrafficModel.class, TrafficModel.DEFAULT);
        loads = new OfferedLoads(erlangB, options.retry());
    }

    public OfferedLoads loads() {
        return loads;
    }

    /** In the order of the counters. */
    public List<TrunkUsage.Group> groups(Counters counters, Consumer<String> warnings) {
        List<MeasuredGroup> measured = new ArrayList<>();
        List<String> unmeasured = new ArrayList<>();
        for (CountedGroup group : counters.groups()) {
            run.listener()
                    .progress(
                            "Measuring groups",
                            measured.size(),
                            counters.groups().size());
            MeasuredGroup.of(group, counters, loads)
                    .ifPresentOrElse(
                            measured::add, () -> unmeasured.add(group.facts().id()));
        }
        if (measured.isEmpty()) {
            throw new BadInputException(
                    "--days", "No group has an hour on a working day.", "Give --days all, or other dates.");
        }
        if (!unmeasured.isEmpty()) {
            warnings.accept(
                    "These groups have no hour on a working day, and are left out: " + Words.some(unmeasured) + ".");
        }
        Variation variation = new Variation(measured, options);
        List<TrunkUsage.Group> groups = measured.stream()
                .map(group -> judge(group, variation.of(group)))
                .toList();
        warn(measured, groups, variation, warnings);
        return groups;
    }

    private TrunkUsage.Group judge(MeasuredGroup group, double variation) {
        run.throwIfCancelled();
        GroupFacts facts = group.counted().facts();
        List<DayLoad> days = group.days();
        TrunkUsage.Load load = new TrunkUsage.Load(
                Optional.of(LocalTime.MIDNIGHT.plusMinutes(days.get(0).hour().minuteOfDay()))
                        .filter(any -> group.counted().timing() == CountedGroup.Timing.CLOCK),
                days.size(),
                DayLoad.mean(days, DayLoad::carried),
                group.interval(variation),
                DayLoad.mean(days, day -> day.saturated() ? 1 : 0) > SATURATED_SHARE,
                DayLoad.mean(days, day -> day.counted() ? 1 : 0) >= 0.5,
                DayLoad.blocking(days),
                variation,
                Sizing.peakedness(days, erlangB));
        Sizing sizing = new Sizing(erlangB, model, options, variation, load.peakedness());
        double capacity = sizing.capacity(group.trunks());
        Optional<Double> growth = options.growth().or(() -> Forecasts.trend(group));
        GroupAdvice advice = new GroupAdvice(group, load, sizing, options, growth.orElse(0.0));
        return new TrunkUsage.Group(
                facts.id(),
                facts.ends(),
                facts.isHighUsage(),
                group.trunks(),
                group.outOfService(),
                load,
                advice.required(),
                capacity,
                advice.advice(),
                growth.map(rate -> new TrunkUsage.Forecast(
                        rate,
                        options.growth().isEmpty(),
                        Forecasts.exhaustion(group, capacity, rate).filter(any -> !facts.isHighUsage()))),
                history(group, sizing),
                notes(group, load));
    }

    private static List<TrunkUsage.Point> history(MeasuredGroup group, Sizing sizing) {
        List<DayLoad> days = group.allDays();
        return (days.size() > MOST_DAYS_SHOWN
                        ? group.weeks()
                        : days.stream().map(List::of).toList())
                .stream()
                        .map(part -> {
                            int trunks = (int) Statistics.median(part.stream()
                                    .mapToDouble(day -> day.hour().inService())
                                    .toArray());
                            return new TrunkUsage.Point(
                                    Optional.of(part.get(0).hour())
                                            .filter(Counts::isDated)
                                            .map(Counts::date),
                                    DayLoad.mean(part, DayLoad::carried),
                                    DayLoad.mean(part, DayLoad::offered),
                                    trunks,
                                    sizing.capacity(trunks));
                        })
                        .toList();
    }

    private static List<String> notes(MeasuredGroup group, TrunkUsage.Load load) {
        List<String> notes = new ArrayList<>(group.notes());
        if (load.atLeast()) {
            notes.add(
                    "It is so full that usage alone gives only the least that is offered. Measure again once it has more trunks.");
        } else if (!load.overflowCounted() && load.blocking() >= 0.001) {
            notes.add(
                    "Its counters show no refusals, so blocking and offered load follow from its usage, by Erlang B.");
        }
        if (load.peakedness() > 1) {
            notes.add(String.format(
                    Locale.ROOT,
                    "It refuses more than random calls would meet, as overflow from other groups does, and is sized for a peakedness of %.1f.",
                    load.peakedness()));
        }
        return notes;
    }

    private void warn(
            List<MeasuredGroup> measured,
            List<TrunkUsage.Group> groups,
            Variation variation,
            Consumer<String> warnings) {
        BiConsumer<Predicate<MeasuredGroup>, String> ofAny = (applies, text) -> {
            if (measured.stream().anyMatch(applies)) {
                warnings.accept(text);
            }
        };
        List<String> full = groups.stream()
                .filter(group -> group.load().atLeast())
                .map(TrunkUsage.Group::id)
                .toList();
        if (!full.isEmpty()) {
            warnings.accept(
                    "These groups are nearly always full and count no overflow, so they are offered at least the load shown, and may need many more trunks: "
                            + Words.some(full) + ".");
        }
        warnOfUnusualDays(measured, groups, warnings);
        if (!variation.isKnown()) {
            warnings.accept(
                    "Variation from day to day is not measured in fewer than " + MeasuredGroup.FEWEST_DAYS_FOR_VARIATION
                            + " working days, and the trunks required allow for none. Give it with --variation.");
        }
        ofAny.accept(
                group -> group.counted().timing() == CountedGroup.Timing.DAILY_PEAKS
                        && group.days().size() > 1,
                "Each row is taken for its day's busiest hour. That is higher than one hour of the day over the month, so the loads are on the safe side.");
        ofAny.accept(
                group -> group.counted().timing() == CountedGroup.Timing.UPTIME,
                "The rows have only the system's uptime, so the time of day is not known, and a change of summer time lowers the loads. Give the time of its start with --booted, and --zone.");
        ofAny.accept(
                group -> !group.isDated() && group.days().size() > 1,
                "The rows have no dates. Days with under 60% of a group's usual load are taken for days off, but not on a group of about an erlang or less, whose load is then too low.");
        measured.stream()
                .mapToInt(group -> group.days().get(0).hour().minutes())
                .filter(minutes -> minutes < 60)
                .findFirst()
                .ifPresent(minutes -> warnings.accept("Some groups have no whole hour, and their busiest interval of "
                        + Words.count(minutes, "minute") + " stands for one. If it is longer, give --interval."));
        ofAny.accept(
                group -> options.retry() == 0
                        && DayLoad.blocking(group.days()) > 0.05
                        && !group.counted().facts().isHighUsage(),
                "No refused caller is taken to try again, which gives the highest offered load. Give their share with --retry.");
        ofAny.accept(
                group -> options.growth().isEmpty()
                        && group.weeks().size() < 52
                        && Forecasts.trend(group).isPresent(),
                "Growth is the trend of less than a year, which may be that of the season. Give your own with --growth.");
        int lastDay = measured.stream().mapToInt(Servicing::lastDay).max().orElseThrow();
        List<String> ended = measured.stream()
                .filter(group -> group.isDated() && lastDay(group) < lastDay - BusyHour.LATEST_DAYS)
                .map(group -> group.counted().facts().id())
                .toList();
        if (!ended.isEmpty()) {
            warnings.accept(
                    "The counters of these groups end over five weeks before the others, so their figures are old: "
                            + Words.some(ended) + ".");
        }
    }

    private static void warnOfUnusualDays(
            List<MeasuredGroup> measured, List<TrunkUsage.Group> groups, Consumer<String> warnings) {
        List<String> stopped = measured.stream()
                .filter(MeasuredGroup::hasStopped)
                .map(group -> group.counted().facts().id())
                .toList();
        if (!stopped.isEmpty()) {
            warnings.accept("These groups had no calls on their last working days, so see whether they still work: "
                    + Words.some(stopped) + ".");
        }
        List<String> raised = IntStream.range(0, groups.size())
                .filter(at -> groups.get(at).required() > groups.get(at).trunks()
                        && !measured.get(at).daysFarAbove().isEmpty())
                .mapToObj(at ->
                        groups.get(at).id() + " (" + Words.some(measured.get(at).daysFarAbove()) + ")")
                .toList();
        if (!raised.isEmpty()) {
            warnings.accept("These groups are sized for days with far more than their usual load: " + Words.some(raised)
                    + ". If such days will not come again, leave them out with --holidays.");
        }
        List<String> stray = measured.stream()
                .filter(group -> group.isDated() && group.endsInStrayDays())
                .map(group -> group.counted().facts().id() + " (" + LocalDate.ofEpochDay(lastDay(group)) + ")")
                .toList();
        if (!stray.isEmpty()) {
            warnings.accept("These groups are judged by a few days that come long after their others: "
                    + Words.some(stray) + ". Correct those dates, or go back with --to.");
        }
    }

    private static int lastDay(MeasuredGroup group) {
        return group.days().get(group.days().size() - 1).hour().day();
    }
}
