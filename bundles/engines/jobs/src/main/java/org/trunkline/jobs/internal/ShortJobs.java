package org.trunkline.jobs.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.trunkline.api.Features;
import org.trunkline.api.design.DesignOptions;
import org.trunkline.api.simulation.SimulationOptions;
import org.trunkline.api.simulation.Simulator;
import org.trunkline.model.Design;
import org.trunkline.model.Scenario;

/** Which of the built-in jobs take no more than seconds. A guess that is too hopeful is corrected by the server. */
final class ShortJobs {
    private static final Set<String> METHODS = Set.of("cheapest", "diverse", "sequential", "sequential-relaxed");
    private static final Set<String> ORDERS = Set.of("flow-descending", "flow-ascending", "input");
    private static final int MOST_SWITCHES = 25;

    /** About ten seconds of one core. */
    private static final double MOST_CALLS = 1e8;

    private ShortJobs() {}

    static boolean design(Scenario scenario, DesignOptions options) {
        return isSmall(scenario) && METHODS.contains(options.method()) && ORDERS.contains(options.order());
    }

    /** The check of a certificate simulates again, and so does that of anything but a flat network. */
    static boolean check(Scenario scenario, Optional<Design> design) {
        return design.map(present -> isSmall(scenario)
                        && present.certificate().isEmpty()
                        && Features.of(scenario).and(present).isEmpty())
                .orElse(true);
    }

    /** One failure at the default length counts as short on any network, since a planner has clicked it and is waiting. */
    static boolean simulation(Scenario scenario, List<Simulator.Case> cases, SimulationOptions options) {
        long states = cases.stream()
                .map(each -> List.of(each.failure(), each.surge()))
                .distinct()
                .count();
        double erlangs = cases.stream()
                .mapToInt(Simulator.Case::period)
                .distinct()
                .mapToDouble(scenario::erlangs)
                .sum();
        double holdingTimes = holdingTimes(options, states);
        return erlangs * holdingTimes <= MOST_CALLS || holdingTimes <= holdingTimes(SimulationOptions.DEFAULTS, 2);
    }

    private static double holdingTimes(SimulationOptions options, long states) {
        double seconds = options.warmUp() + options.before() + states * (options.settling() + options.after());
        return options.overload() * options.replications() * seconds / options.holdingTime();
    }

    private static boolean isSmall(Scenario scenario) {
        return scenario.switches().size() <= MOST_SWITCHES;
    }
}
