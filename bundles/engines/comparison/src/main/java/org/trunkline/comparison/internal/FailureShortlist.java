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
import org.trunkline.model.Surge;
import org.trunkline.model.Switch;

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
        // A failure is simulated once more for each surge that meets it, at up to that many times the load.
        double runs = 1
                + scenario.surges().stream()
                        .filter(Surge::duringFailures)
                        .mapToDouble(Surge::factor)
                        .sum();
        return (int) Math.max(FEWEST_FAILURES, states / runs - 1);
    }

    static List<Failure> failures(List<Simulator.Case> cases) {
        return cases.stream()
                .map(Simulator.Case::failure)
                .filter(failure -> !failure.equals(Failure.NONE))
                .distinct()
                .toList();
    }

    /** The cases of the intact network, and of the failures that cut most trunks in all the designs together. */
    static List<Simulator.Case> heaviest(
            Scenario scenario, List<Simulator.Case> cases, List<Design> designs, int failures) {
        Map<Failure, Long> lost = new LinkedHashMap<>();
        for (Failure failure : failures(cases)) {
            // A lease rides no link, but goes down with the node of its switch.
            Set<String> dead = scenario.switches().stream()
                    .filter(failure::stops)
                    .map(Switch::id)
                    .collect(Collectors.toSet());
            lost.put(
                    failure,
                    designs.stream()
                            .flatMap(design -> design.groups().stream())
                            .mapToLong(group -> dead.contains(group.pair().a())
                                            || dead.contains(group.pair().b())
                                    ? group.trunks()
                                    : group.trunksLost(failure))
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
