package org.trunkline.comparison.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.trunkline.api.simulation.SimulationOptions;
import org.trunkline.api.simulation.Simulator;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.Scenario;

/** Chooses the failures to simulate where all of them, for every design, would take too long. */
final class FailureShortlist {
    /** For each design: well under a minute on two cores. */
    private static final double CALLS = 5e8;

    private static final int FEWEST_FAILURES = 5;

    private FailureShortlist() {}

    /** How many failures fit the budget of calls. */
    static int affordable(Scenario scenario, List<Simulator.Case> cases, SimulationOptions options) {
        double erlangs = cases.stream()
                .mapToInt(Simulator.Case::period)
                .distinct()
                .mapToDouble(scenario::erlangs)
                .sum();
        double callsPerSecond = erlangs * options.overload() * options.replications() / options.holdingTime();
        double states =
                (CALLS / callsPerSecond - options.warmUp() - options.before()) / (options.settling() + options.after());
        return (int) Math.max(FEWEST_FAILURES, states - 1);
    }

    static List<Failure> failures(List<Simulator.Case> cases) {
        return cases.stream()
                .map(Simulator.Case::failure)
                .filter(failure -> !failure.equals(Failure.NONE))
                .distinct()
                .toList();
    }

    /** The cases of the intact network, and of the failures that cut most trunks in all the designs together. */
    static List<Simulator.Case> heaviest(List<Simulator.Case> cases, List<Design> designs, int failures) {
        Map<Failure, Long> lost = new LinkedHashMap<>();
        for (Failure failure : failures(cases)) {
            lost.put(
                    failure,
                    designs.stream()
                            .flatMap(design -> design.groups().stream())
                            .mapToLong(group -> group.trunksLost(failure))
                            .sum());
        }
        Set<Failure> kept = lost.entrySet().stream()
                .sorted(Map.Entry.<Failure, Long>comparingByValue().reversed())
                .limit(failures)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        return cases.stream()
                .filter(each -> each.failure().equals(Failure.NONE) || kept.contains(each.failure()))
                .toList();
    }
}
