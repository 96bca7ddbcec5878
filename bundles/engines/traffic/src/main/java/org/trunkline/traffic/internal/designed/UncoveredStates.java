package org.trunkline.traffic.internal.designed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trunkline.api.Run;
import org.trunkline.api.simulation.BlockingEstimator;
import org.trunkline.api.simulation.Simulator;
import org.trunkline.api.usage.DesignedUsage;
import org.trunkline.model.Certificate;
import org.trunkline.model.Demand;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.Pair;
import org.trunkline.model.Promise;
import org.trunkline.model.Scenario;

/** Finds the states that a design no longer covers, by estimating each demand's blocking as designed and as found. */
final class UncoveredStates {
    /** A design sits right at its targets, so an estimate must pass one by this factor to count. */
    private static final double MARGIN = 1.1;

    /** The most by which a certificate corrects the formula's estimate, either way. */
    private static final double MOST_CORRECTION = 2;

    /** Blocking under this share of the target says nothing of the formula's error near it: a simulation often sees none. */
    private static final double SLIGHT = 0.1;

    private record Key(String failure, String period, Pair pair, String callClass) {}

    private UncoveredStates() {}

    /**
     * Worst first. A method's design is held to what it achieved under its own demands, where that was short of the target. Any
     * other is held to the target.
     */
    static List<DesignedUsage.Uncovered> of(
            Scenario scenario, Design design, Scenario corrected, Design built, List<Failure> failures, Run run) {
        List<Simulator.Case> cases = Stream.concat(Stream.of(Failure.NONE), failures.stream())
                .flatMap(state -> IntStream.range(0, scenario.periods().size())
                        .mapToObj(period -> new Simulator.Case(state, period)))
                .toList();
        BlockingEstimator estimator = run.plugin(BlockingEstimator.class, BlockingEstimator.DEFAULT);
        List<List<BlockingEstimator.PairBlocking>> before = estimator.estimate(scenario, design, cases, run);
        List<List<BlockingEstimator.PairBlocking>> after = estimator.estimate(corrected, built, cases, run);
        Map<Key, Double> certified = certified(design);
        Set<Failure> promised =
                new HashSet<>(design.promise().map(Promise::failures).orElse(List.of()));
        design.promise().ifPresent(any -> promised.add(Failure.NONE));
        Map<String, List<DesignedUsage.Uncovered>> misses = new LinkedHashMap<>();
        for (int index = 0; index < cases.size(); index++) {
            Failure failure = cases.get(index).failure();
            String period = scenario.periods().get(cases.get(index).period());
            Function<BlockingEstimator.PairBlocking, Key> key =
                    each -> new Key(failure.id(), period, each.pair(), each.callClass());
            Map<Key, Double> estimated =
                    before.get(index).stream().collect(Collectors.toMap(key, BlockingEstimator.PairBlocking::blocking));
            for (BlockingEstimator.PairBlocking each : after.get(index)) {
                double was = estimated.getOrDefault(key.apply(each), 0.0);
                double simulated = certified.getOrDefault(key.apply(each), was);
                double slight = SLIGHT * each.target();
                double ratio = (simulated + slight) / (was + slight);
                double correction = Math.max(1 / MOST_CORRECTION, Math.min(MOST_CORRECTION, ratio));
                // On the odds, so that a share near 1 stays under it.
                double blocking = correction * each.blocking() / (1 + (correction - 1) * each.blocking());
                double bar = Math.max(each.target(), promised.contains(failure) ? correction * was : 0);
                if (!each.unprotected() && blocking > MARGIN * bar) {
                    misses.computeIfAbsent(failure.id(), any -> new ArrayList<>())
                            .add(new DesignedUsage.Uncovered(
                                    failure.id(),
                                    1,
                                    Demand.name(each.pair(), each.callClass()),
                                    period,
                                    each.target(),
                                    simulated,
                                    blocking));
                }
            }
        }
        Comparator<DesignedUsage.Uncovered> worstFirst =
                Comparator.comparingDouble(each -> -each.blocking() / each.target());
        return misses.values().stream()
                .map(ofState -> {
                    DesignedUsage.Uncovered worst = Collections.min(ofState, worstFirst);
                    int demands = (int) ofState.stream()
                            .map(DesignedUsage.Uncovered::worst)
                            .distinct()
                            .count();
                    return new DesignedUsage.Uncovered(
                            worst.failure(),
                            demands,
                            worst.worst(),
                            worst.period(),
                            worst.target(),
                            worst.designed(),
                            worst.blocking());
                })
                .sorted(worstFirst)
                .toList();
    }

    /** The blocking that was simulated for the design's certificate. */
    private static Map<Key, Double> certified(Design design) {
        Map<Key, Double> certified = new HashMap<>();
        design.certificate().stream()
                .flatMap(certificate -> certificate.cases().stream())
                .filter(in -> in.surge().isEmpty())
                .forEach(in -> in.pairs().stream()
                        .filter(entry -> entry.basis() != Certificate.Basis.BOUND)
                        .forEach(entry -> certified.put(
                                new Key(in.failure(), in.period(), entry.pair(), entry.callClass()),
                                entry.blocking().mean())));
        return certified;
    }
}
