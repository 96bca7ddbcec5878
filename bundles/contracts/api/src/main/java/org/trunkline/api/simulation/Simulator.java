package org.trunkline.api.simulation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.annotation.versioning.ConsumerType;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Plugin;
import org.trunkline.api.PluginKind;
import org.trunkline.api.Run;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.RoutingPlan;
import org.trunkline.model.Scenario;
import org.trunkline.model.Simulation;
import org.trunkline.model.Surge;
import org.trunkline.model.TrunkGroup;

/**
 * Offers calls to trunk groups, and measures who is blocked.
 *
 * <p>The calls offered depend only on the scenario's load, the period and the options, the seed among them. They do
 * not depend on the groups, the failure, the routing, the other cases asked for, or the threads. So two designs that
 * are simulated with the same options meet the very same calls, and their difference is far more exact than either
 * interval: these are common random numbers. Repeated attempts do depend on the groups, and weaken that. Another seed gives independent calls.
 *
 * <p>A search that needs many cheap answers starts from {@link SimulationOptions#steadyState}, and asks for just the
 * cases that it has changed.
 */
@ConsumerType
@PluginKind("simulator")
public interface Simulator extends Plugin {
    /** The id of the simulator of the paper's section IV-B. */
    String DEFAULT = "call-by-call";

    /** A state, {@link Failure#NONE} or a failure, in the period with this index, and in a surge or not. */
    record Case(Failure failure, int period, Optional<Surge> surge) {
        public Case(Failure failure, int period) {
            this(failure, period, Optional.empty());
        }

        /** A state in these periods: without a surge, and then in each that meets it. */
        public static List<Case> of(Scenario scenario, Failure state, List<Integer> periods) {
            return Stream.concat(
                            Stream.of(Optional.<Surge>empty()),
                            scenario.surges().stream()
                                    .filter(surge -> surge.meets(state))
                                    .map(Optional::of))
                    .flatMap(surge -> periods.stream().map(period -> new Case(state, period, surge)))
                    .toList();
        }
    }

    /**
     * Simulates the cases, and returns them in the same order, without provenance. Honours each group's {@link
     * TrunkGroup#reserved} and {@link TrunkGroup#directOnlyIn}; a pair that is not among the groups has no trunk.
     *
     * @throws BadInputException if the work is past the simulator's limits
     */
    Simulation simulate(
            Scenario scenario, List<TrunkGroup> groups, List<Case> cases, SimulationOptions options, Run run);

    /** The same for a design with lists of transit switches, which a simulator refuses unless it knows them. */
    default Simulation simulate(
            Scenario scenario,
            List<TrunkGroup> groups,
            List<RoutingPlan.Route> routes,
            List<Case> cases,
            SimulationOptions options,
            Run run) {
        if (!routes.isEmpty()) {
            throw new BadInputException(
                    "--simulator",
                    "The design has routes, which the simulator \"" + id() + "\" cannot follow.",
                    "Use " + DEFAULT + ".");
        }
        return simulate(scenario, groups, cases, options, run);
    }

    /** The same for a whole design. A simulator that declares {@link #features} overrides this, which is what Trunkline calls. */
    default Simulation simulate(
            Scenario scenario, Design design, List<Case> cases, SimulationOptions options, Run run) {
        return simulate(
                scenario,
                design.groupsIn(cases.stream().map(Case::failure).toList()),
                design.routingPlan().routes(),
                cases,
                options,
                run);
    }
}
