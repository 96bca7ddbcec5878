package org.trunkline.simulation.internal.engine;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.trunkline.api.BadInputException;
import org.trunkline.api.RunListener;
import org.trunkline.api.simulation.LossNetwork;
import org.trunkline.api.simulation.SimulationOptions;
import org.trunkline.api.simulation.Simulator;
import org.trunkline.model.Failure;
import org.trunkline.model.Scenario;
import org.trunkline.model.SimulatedCase;
import org.trunkline.model.Simulation;
import org.trunkline.model.Surge;
import org.trunkline.toolkit.loss.CaseCompiler;
import org.trunkline.toolkit.loss.Numbering;
import org.trunkline.toolkit.loss.Provisioning;
import org.trunkline.toolkit.loss.StreamLoads;

/** One simulation: the replications of every period asked for, and the statistics of each case. */
public final class Experiment {
    /** In one period, overload included. Each erlang is a call to keep in memory on each thread. */
    private static final double MOST_ERLANGS = 2e7;
    /** Calls and table entries together: some hours on one core. */
    private static final double MOST_STEPS = 1e12;
    /** Pairs times cases. */
    private static final double MOST_RESULTS = 2e7;

    private final SimulationOptions options;
    private final Numbering numbers;
    private final Schedule schedule;
    private final CaseCompiler compiler;
    private final CallPlugins plugins;

    /** The load at which a stream needs no test calls. */
    private final double leastErlangs;

    public Experiment(Scenario scenario, Provisioning design, SimulationOptions options, CallPlugins plugins) {
        this.plugins = plugins;
        this.options = options;
        compiler = new CaseCompiler(scenario, design, plugins.routing().selection(), options.reservation());
        numbers = compiler.numbers();
        schedule = Schedule.of(options);
        leastErlangs = options.testCalls() * options.holdingTime() / (schedule.judgedTo() - schedule.judgedFrom());
    }

    public Simulation run(List<Simulator.Case> cases, RunListener listener, BooleanSupplier cancelled) {
        return run(cases, listener, cancelled, Optional.empty());
    }

    public Simulation run(
            List<Simulator.Case> cases,
            RunListener listener,
            BooleanSupplier cancelled,
            Optional<RemoteTasks> cluster) {
        List<Optional<Surge>> surges = Stream.concat(
                        Stream.of(Optional.<Surge>empty()), cases.stream().map(Simulator.Case::surge))
                .distinct()
                .toList();
        Map<Integer, List<StreamLoads>> periods = new TreeMap<>();
        cases.forEach(each -> periods.computeIfAbsent(
                each.period(),
                index -> surges.stream()
                        .map(surge -> StreamLoads.of(numbers, index, surge, options.overload()))
                        .toList()));
        requireWithinLimits(cases, periods);
        Map<Simulator.Case, CaseStatistics> statistics = new HashMap<>();
        int threads = options.threads().orElse(Runtime.getRuntime().availableProcessors());
        int samples = (int) Math.min(Integer.MAX_VALUE, (long) cases.size() * options.replications());
        long calls;
        try (ReplicationQueue workers = new ReplicationQueue(threads, plugins, listener, cancelled, samples, cluster)) {
            periods.forEach((index, loads) -> {
                List<CaseStatistics> ofPeriod = cases.stream()
                        .filter(each -> each.period() == index)
                        .distinct()
                        .map(each -> statistics.computeIfAbsent(
                                each, key -> statistics(key, loads, surges.indexOf(key.surge()))))
                        .toList();
                replications(index, loads).forEach(replication -> workers.add(replication, ofPeriod));
            });
            calls = workers.finish();
        }
        Verdicts verdicts = new Verdicts(options, schedule, plugins.variesByDay());
        List<SimulatedCase> results = cases.stream()
                .map(each -> Objects.requireNonNull(statistics.get(each))
                        .result(verdicts, plugins.traffic().retry().isPresent()))
                .toList();
        return new Simulation(
                calls,
                options.replications(),
                options.confidence(),
                verdicts.verdict(results),
                schedule.repairAt(),
                results,
                Optional.empty());
    }

    private CaseStatistics statistics(Simulator.Case of, List<StreamLoads> loads, int load) {
        return new CaseStatistics(
                of.failure(), compiler.compile(of.failure(), of.period()), numbers, loads.get(load), load, schedule);
    }

    private Stream<Replication> replications(int index, List<StreamLoads> loads) {
        LossNetwork intact = compiler.compile(Failure.NONE, index).network();
        // Mixed twice, so that neighbouring seeds and periods share no replication.
        SplittableRandom seeds = new SplittableRandom(
                new SplittableRandom(new SplittableRandom(options.seed()).nextLong() + index).nextLong());
        List<Replication.Load> usual =
                loads.stream().map(each -> load(each.erlangs())).toList();
        return seeds.longs(options.replications())
                .mapToObj(seed -> new Replication(
                        intact,
                        plugins.variesByDay()
                                ? loads.stream()
                                        .map(each -> load(plugins.days(each.erlangs(), 1, ~seed)[0]))
                                        .toList()
                                : usual,
                        plugins.traffic().retry(),
                        schedule,
                        options.holdingTime(),
                        options.updateInterval(),
                        options.tableSize(),
                        seed));
    }

    private Replication.Load load(double[] erlangs) {
        return new Replication.Load(
                new Arrivals(erlangs),
                Arrivals.withTestCalls(erlangs, leastErlangs),
                Arrays.stream(erlangs)
                        .map(load -> load < leastErlangs ? load / leastErlangs : 1)
                        .toArray());
    }

    private void requireWithinLimits(List<Simulator.Case> cases, Map<Integer, List<StreamLoads>> periods) {
        double steps = 0;
        for (Map.Entry<Integer, List<StreamLoads>> period : periods.entrySet()) {
            double erlangs = period.getValue().stream()
                    .mapToDouble(StreamLoads::totalErlangs)
                    .max()
                    .orElse(0);
            refuseOver(
                    MOST_ERLANGS,
                    erlangs,
                    "erlangs in the period \"" + numbers.scenario().periods().get(period.getKey()) + "\"",
                    "Lower --overload, or check the demands.");
            long states = cases.stream()
                    .filter(each -> each.period() == period.getKey())
                    .count();
            double seconds = states * schedule.end() - schedule.start();
            steps += seconds * (erlangs / options.holdingTime() + numbers.streams() / options.updateInterval())
                    + (double) states * numbers.streams() * options.testCalls();
        }
        refuseOver(
                MOST_STEPS,
                steps * options.replications(),
                "calls and table entries",
                "Ask for fewer --failures, --periods or --replications, or for shorter times.");
        refuseOver(
                MOST_RESULTS,
                (double) cases.size() * numbers.streams(),
                "results for pairs",
                "Ask for fewer --failures or --periods at a time.");
    }

    private static void refuseOver(double limit, double amount, String what, String remedy) {
        if (amount > limit) {
            throw new BadInputException(
                    "",
                    String.format(
                            Locale.ROOT,
                            "The simulation would have %,.0f %s; the limit is %,.0f.",
                            amount,
                            what,
                            limit),
                    remedy);
        }
    }
}
