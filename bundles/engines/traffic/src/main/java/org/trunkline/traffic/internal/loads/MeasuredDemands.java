package org.trunkline.traffic.internal.loads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trunkline.api.traffic.Measurement;
import org.trunkline.api.traffic.Measurement.Basis;
import org.trunkline.api.traffic.Measurement.ClassLoad;
import org.trunkline.model.CallClass;
import org.trunkline.model.Demand;
import org.trunkline.model.GradeOfService;
import org.trunkline.model.Pair;
import org.trunkline.model.Scenario;
import org.trunkline.toolkit.job.Words;

/** Divides each pair's measured load among its classes of calls. An urgent class that is too rare to measure keeps its load. */
final class MeasuredDemands {
    /**
     * With exponential holding times the load of n calls has a standard error of √(2/n): about a third at 20. More would leave
     * most emergency loads unmeasured, and fewer would size for chance.
     */
    private static final int FEWEST_CALLS = 20;

    private final Scenario scenario;
    private final CallTally tally;
    private final DayGrid grid;
    private final Loads loads;
    private final RetryTally.Losses losses;
    private final int periods;
    private final double networkSeconds;
    private final List<String> withoutPrefixes;

    private final Map<String, List<Measurement.ClassDemand>> byClass = new HashMap<>();

    // The demands to warn of.
    private final List<String> kept = new ArrayList<>();
    private final List<String> estimated = new ArrayList<>();
    private final List<String> unknown = new ArrayList<>();

    /** The calls of one class on one pair: in each period, and in all the records. */
    private record Share(double[] erlangs, double[] callsInPeriod, double calls, double seconds) {

        Share times(double factor) {
            return new Share(
                    Arrays.stream(erlangs).map(each -> each * factor).toArray(),
                    Arrays.stream(callsInPeriod).map(each -> each * factor).toArray(),
                    calls * factor,
                    seconds * factor);
        }
    }

    MeasuredDemands(Scenario scenario, CallTally tally, DayGrid grid, Loads loads, RetryTally.Losses losses) {
        this.scenario = scenario;
        this.tally = tally;
        this.grid = grid;
        this.loads = loads;
        this.losses = losses;
        periods = loads.periods().size();
        networkSeconds =
                tally.groups().stream().mapToDouble(GroupTally::seconds).sum();
        withoutPrefixes = scenario.classes().stream()
                .filter(each -> each.prefixes().isEmpty())
                .map(CallClass::id)
                .toList();
    }

    List<Demand> measure(Consumer<String> warnings) {
        Map<Pair, Map<String, Demand>> stated = new TreeMap<>();
        for (Demand demand : scenario.demands()) {
            stated.computeIfAbsent(demand.pair(), any -> new HashMap<>()).put(demand.callClass(), demand);
        }
        Map<Pair, Map<String, Share>> measured = new HashMap<>();
        Map<Pair, Map<String, GroupTally>> counted = new HashMap<>();
        List<GroupTally> groups = tally.groups();
        for (int i = 0; i < groups.size(); i++) {
            measured.put(
                    tally.pair(groups.get(i)),
                    shares(groups.get(i), loads.groups().get(i)));
            counted.put(tally.pair(groups.get(i)), tally.classes(groups.get(i)));
            stated.putIfAbsent(tally.pair(groups.get(i)), Map.of());
        }
        List<Demand> demands = new ArrayList<>();
        stated.forEach((pair, old) -> demands.addAll(
                demands(pair, old, measured.getOrDefault(pair, Map.of()), counted.getOrDefault(pair, Map.of()))));
        warn(demands, warnings);
        return demands;
    }

    /** Once the demands are measured. */
    List<Measurement.OfClass> classes() {
        return scenario.classes().isEmpty()
                ? List.of()
                : scenario.classIds().stream()
                        .map(id -> new Measurement.OfClass(id, List.copyOf(byClass.getOrDefault(id, List.of()))))
                        .toList();
    }

    private Map<String, Share> shares(GroupTally group, Loads.OfGroup measured) {
        double[] erlangs = measured.loads().stream()
                .mapToDouble(load -> load.offered().value())
                .toArray();
        if (scenario.classes().isEmpty()) {
            return Map.of(CallClass.ORDINARY, new Share(erlangs, new double[periods], 0, 0));
        }
        Map<String, Share> shares = new TreeMap<>();
        tally.classes(group).forEach((id, calls) -> shares.put(id, offered(calls)));
        for (int period = 0; period < periods; period++) {
            double all = 0;
            for (Share share : shares.values()) {
                all += share.erlangs()[period];
            }
            for (Share share : shares.values()) {
                share.erlangs()[period] = all == 0 ? 0 : erlangs[period] * (share.erlangs()[period] / all);
            }
        }
        return shares;
    }

    /** With the seconds offered in the place of erlangs, until the pair's load scales them. */
    private Share offered(GroupTally calls) {
        double holding = calls.seconds() > 0
                ? calls.seconds() / calls.calls()
                : networkSeconds
                        / tally.groups().stream().mapToLong(GroupTally::calls).sum();
        double[] held = inPeriods(calls.carried(), GroupTally.HELD_MILLIS);
        double[] carried = inPeriods(calls.carried(), GroupTally.CALLS);
        double[] refused = inPeriods(calls.refused(), GroupTally.REFUSED);
        double[] unrepeated = inPeriods(calls.refused(), GroupTally.UNREPEATED);
        double[] seconds = new double[periods];
        double[] offeredCalls = new double[periods];
        for (int period = 0; period < periods; period++) {
            double lost = losses.of(refused[period], unrepeated[period]);
            seconds[period] = held[period] / 1000 + lost * holding;
            offeredCalls[period] = carried[period] + lost;
        }
        double all = calls.calls() + (double) calls.refused().total(GroupTally.UNREPEATED);
        return new Share(seconds, offeredCalls, all, all * holding);
    }

    /** Over the working days. A period that is no hour of the day takes the whole day. */
    private double[] inPeriods(QuarterCounts counts, int counter) {
        double[] bySlot = counts.bySlot(counter, grid);
        double[] sums = new double[periods];
        for (int period = 0; period < periods; period++) {
            int first = loads.hours().isEmpty()
                    ? 0
                    : DayGrid.quarterOfDay(loads.hours().get(period));
            int end = first + (loads.hours().isEmpty() ? DayGrid.QUARTERS : DayGrid.QUARTERS_IN_HOUR);
            for (int day = 0; day < grid.days(); day++) {
                if (loads.calendar().days().get(day).working()) {
                    sums[period] += Arrays.stream(bySlot, DayGrid.slot(day, first), DayGrid.slot(day, end))
                            .sum();
                }
            }
        }
        return sums;
    }

    private List<Demand> demands(
            Pair pair, Map<String, Demand> stated, Map<String, Share> measured, Map<String, GroupTally> counted) {
        Share none = new Share(new double[periods], new double[periods], 0, 0);
        Share untold = measured.getOrDefault(CallClass.ORDINARY, none);
        double untoldLoad = stated.values().stream()
                .filter(demand -> isUntold(demand.callClass()))
                .mapToDouble(Demand::peak)
                .sum();
        boolean isShared = withoutPrefixes.stream().map(stated::get).anyMatch(old -> old != null && old.hasLoad());
        List<Demand> demands = new ArrayList<>();
        for (String id : scenario.classIds()) {
            boolean isOrdinary = id.equals(CallClass.ORDINARY);
            Demand old = stated.getOrDefault(id, new Demand(pair, List.of(0.0), List.of(), Set.of(), id));
            Share share = isUntold(id)
                    ? untold.times(untoldLoad > 0 ? old.peak() / untoldLoad : isOrdinary ? 1 : 0)
                    : measured.getOrDefault(id, none);
            Basis ofEnough = isShared && isUntold(id) ? Basis.SHARE : Basis.MEASURED;
            List<ClassLoad> found;
            if (isOrdinary) {
                found = Arrays.stream(share.erlangs())
                        .mapToObj(load -> new ClassLoad(load, ofEnough))
                        .toList();
            } else if (stated.containsKey(id) || share.calls() > 0) {
                found = urgentLoads(old, share, ofEnough);
            } else {
                continue;
            }
            Demand demand = withLoads(old, found);
            if (!isOrdinary
                    || demand.hasLoad()
                    || !demand.gos().isEmpty()
                    || !demand.growth().isEmpty()) {
                demands.add(demand);
            }
            if (!isOrdinary || stated.containsKey(id) || counted.containsKey(id)) {
                account(demand, found, counted.get(id));
            }
        }
        return demands;
    }

    private void account(Demand demand, List<ClassLoad> found, @Nullable GroupTally calls) {
        long refused = calls == null ? 0 : calls.refused().total(GroupTally.REFUSED);
        byClass.computeIfAbsent(demand.callClass(), any -> new ArrayList<>())
                .add(new Measurement.ClassDemand(
                        demand.pair(), calls == null ? 0 : calls.calls() + refused, refused, found));
    }

    /** Whether no number sets this class's calls apart. */
    private boolean isUntold(String id) {
        return id.equals(CallClass.ORDINARY) || withoutPrefixes.contains(id);
    }

    private List<ClassLoad> urgentLoads(Demand old, Share share, Basis ofEnough) {
        String name = Demand.name(old.pair(), old.callClass());
        String withCalls = name + " with " + Words.count(Math.round(share.calls()), "call");
        IntStream each = IntStream.range(0, periods);
        if (share.calls() < FEWEST_CALLS && old.hasLoad()) {
            kept.add(withCalls);
            boolean samePeriods = scenario.periods().equals(loads.periodNames());
            return each.mapToObj(
                            period -> new ClassLoad(samePeriods ? old.erlangs().get(period) : old.peak(), Basis.KEPT))
                    .toList();
        }
        if (share.calls() == 0) {
            unknown.add(name);
            return Collections.nCopies(periods, new ClassLoad(0, Basis.UNKNOWN));
        }
        if (Arrays.stream(share.callsInPeriod()).anyMatch(calls -> calls < FEWEST_CALLS)) {
            estimated.add(withCalls);
        }
        return each.mapToObj(period -> share.callsInPeriod()[period] >= FEWEST_CALLS
                        ? new ClassLoad(share.erlangs()[period], ofEnough)
                        : new ClassLoad(Math.max(share.erlangs()[period], usualShare(share, period)), Basis.ESTIMATED))
                .toList();
    }

    /** The load that these calls would have, if they followed the whole network through the day. */
    private double usualShare(Share share, int period) {
        return loads.periods().get(period).load().offered().value() * share.seconds() / networkSeconds;
    }

    /** The old periods are gone, so a demand's own target is its strictest in any of them. */
    private Demand withLoads(Demand old, List<ClassLoad> found) {
        return new Demand(
                old.pair(),
                found.stream()
                        .map(load -> MeasuredScenario.rounded(load.erlangs(), 6))
                        .toList(),
                old.gos().stream()
                        .reduce(MeasuredDemands::stricter)
                        .map(gos -> Collections.nCopies(periods, gos))
                        .orElse(List.of()),
                old.own(),
                old.callClass(),
                old.growth());
    }

    private static GradeOfService stricter(GradeOfService one, GradeOfService other) {
        return new GradeOfService(
                Math.min(one.normal(), other.normal()), Math.min(one.failure(), other.failure()), one.failureFor());
    }

    private void warn(List<Demand> demands, Consumer<String> warnings) {
        if (!withoutPrefixes.isEmpty()) {
            warnings.accept("A class without prefixes cannot be told in the records: " + Words.some(withoutPrefixes)
                    + ". It gets the share of each pair's load that it had in the scenario.");
        }
        if (!kept.isEmpty()) {
            warnings.accept("Too few calls to measure, so the scenario's load is kept: " + Words.some(kept)
                    + ". It takes " + FEWEST_CALLS + ".");
        }
        if (!estimated.isEmpty()) {
            warnings.accept(
                    "Too few calls in a period to measure, so the load there is a rough estimate from the calls of "
                            + "all hours: " + Words.some(estimated) + ". Give more records, or state the load.");
        }
        scenario.classes().stream()
                .map(CallClass::id)
                .filter(id ->
                        demands.stream().noneMatch(demand -> demand.callClass().equals(id)))
                .forEach(unknown::add);
        if (!unknown.isEmpty()) {
            warnings.accept(
                    "No call in the records and no load in the scenario: " + Words.some(unknown)
                            + ". That does not show that the load is zero. State one, or no design will provide for these calls.");
        }
    }
}
