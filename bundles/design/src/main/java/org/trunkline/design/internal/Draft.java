package org.trunkline.design.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Fault;
import org.trunkline.api.PluginException;
import org.trunkline.api.Run;
import org.trunkline.api.design.DesignOptions;
import org.trunkline.api.rules.FailureOrder;
import org.trunkline.api.rules.PathGenerator;
import org.trunkline.design.internal.circuits.CandidatePaths;
import org.trunkline.design.internal.circuits.CircuitRouting;
import org.trunkline.design.internal.circuits.Diversity;
import org.trunkline.design.internal.network.Deadline;
import org.trunkline.design.internal.network.Layout;
import org.trunkline.design.internal.network.Network;
import org.trunkline.design.internal.network.Programs;
import org.trunkline.design.internal.rounding.Proof;
import org.trunkline.design.internal.rounding.Rounding;
import org.trunkline.design.internal.trunks.Overflow;
import org.trunkline.design.internal.trunks.Requirements;
import org.trunkline.design.internal.trunks.State;
import org.trunkline.design.internal.trunks.StateRouting;
import org.trunkline.design.internal.trunks.TrunkDemand;
import org.trunkline.design.internal.trunks.TrunkDimensioning;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.Promise;
import org.trunkline.model.Scenario;

/** A design in the making: the continuous layout so far, and the steps of the paper's Figure 2 that add to it. */
final class Draft implements AutoCloseable {
    private final Run run;
    private final Promise promise;
    private final Network network;
    private final Requirements requirements;
    private final CandidatePaths candidates;
    private final TrunkDimensioning dimensioning;
    private final CircuitRouting circuitRouting;
    private final boolean overHitGroups;
    private final double diversity;
    private final Existing existing;
    private final int module;
    private final Deadline deadline;
    private final Layout layout;
    private final List<Design.State> states = new ArrayList<>();
    private final List<Failure> failuresLeft = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Map<Failure, List<Overflow>> routings = new HashMap<>();

    /** A draft that has the existing network, if any, and is to withstand these failures. */
    Draft(Scenario scenario, DesignOptions options, List<Failure> failures, OptionalDouble relaxedBlocking, Run run) {
        this.run = run;
        deadline = Deadline.after(options.timeLimit());
        module = options.module();
        promise = new Promise(failures, options.virtualTrunkRule(), options.routeLimits(), relaxedBlocking);
        Programs programs = TrunkDimensioning.programs(options.solver(), options.engine(), run);
        network = Network.of(scenario, options, run);
        requirements = Requirements.of(network, promise, run);
        existing = Existing.of(network, options);
        existing.warning(module).ifPresent(warnings::add);
        layout = existing.layout();
        requireRoutes(requirements.state(layout, Failure.NONE));
        diversity = options.diversity();
        overHitGroups = options.alternatesOverHitGroups().orElse(false);
        int disjointPaths = Math.max(2, (int) Math.ceil(1 / diversity - 1e-9));
        candidates =
                new CandidatePaths(network, new PathGenerator.Wishes(options.shortestPaths(), disjointPaths, failures));
        dimensioning = TrunkDimensioning.of(options.engine(), programs);
        circuitRouting = new CircuitRouting(candidates, programs, diversity);
        candidates.workAhead();
    }

    private static void requireRoutes(State intact) {
        List<Fault> faults = intact.unprotected().stream()
                .map(each -> new Fault(
                        "--alternates",
                        "The demand " + each.pair()
                                + " has no trunk group of its own, and is offered no alternate route.",
                        "Allow alternates, or add the pair to trunkGroups."))
                .toList();
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
    }

    Requirements requirements() {
        return requirements;
    }

    /** Step 3, or one turn of step 5: buys the trunks that a state lacks (Model-D), and lays their circuits (Model-E). */
    void provideFor(Failure failure, TrunkDemand demand) {
        run.throwIfCancelled();
        run.listener()
                .progress(
                        failure.equals(Failure.NONE) ? "intact network" : "failure " + failure.id(),
                        Math.min(states.size(), promise.failures().size()),
                        promise.failures().size() + 1);
        failuresLeft.remove(failure);
        failuresLeft.stream()
                .findFirst()
                .ifPresent(next -> dimensioning.foresee(() -> new State(layout, next, demand, overHitGroups)));
        StateRouting routing = routingOverExisting(failure, demand)
                .orElseGet(() -> dimensioning.solve(new State(layout, failure, demand, overHitGroups)));
        double[] newTrunks = routing.shortfall();
        double trunkCost = IntStream.range(0, newTrunks.length)
                .mapToDouble(group -> newTrunks[group] * network.mesh().trunkPrice(group))
                .sum();
        double circuitCost = circuitRouting.lay(newTrunks, failure, layout);
        if (states.isEmpty()) {
            Diversity.shortfall(layout.beyond(existing.layout()), diversity).ifPresent(warnings::add);
        }
        states.add(new Design.State(failure.id(), trunkCost, circuitCost));
        routings.put(failure, routing.overflows());
    }

    /** A state that the existing network satisfies needs no work, though the bar on hit groups might ask for some. */
    private Optional<StateRouting> routingOverExisting(Failure failure, TrunkDemand demand) {
        if (!existing.isPresent() || overHitGroups || failure.equals(Failure.NONE)) {
            return Optional.empty();
        }
        return Optional.of(dimensioning.verify(
                        new State(existing.layout(), failure, demand, true),
                        routings.getOrDefault(Failure.NONE, List.of())))
                .filter(routing -> Arrays.stream(routing.shortfall()).allMatch(trunks -> trunks == 0));
    }

    /** Step 4: the failures in the order that a plugin chooses, given the layout so far. */
    List<Failure> failuresIn(FailureOrder order) {
        List<Failure> failures = promise.failures();
        List<Failure> ordered = new ArrayList<>(order.order(IntactSnapshot.of(layout, failures)));
        if (ordered.size() != failures.size() || !new HashSet<>(ordered).containsAll(failures)) {
            throw new PluginException(
                    FailureOrder.class,
                    order.id(),
                    "did not return each of the " + failures.size() + " failures exactly once.");
        }
        failuresLeft.addAll(ordered);
        return ordered;
    }

    /** Step 6: the design in whole circuits. */
    Design finish(String method) {
        Layout whole = new Rounding(
                        layout,
                        existing.layout(),
                        module,
                        candidates,
                        new Proof(routings, requirements, dimensioning, run),
                        deadline)
                .round();
        double continuous = existing.cost()
                + states.stream().mapToDouble(Design.State::cost).sum();
        return new Design(
                network.scenario().name(),
                method,
                new Design.Cost(
                        whole.cost(), OptionalDouble.of(continuous), existing.added(whole), OptionalDouble.empty()),
                existing.withControls(Layouts.groups(whole)),
                states,
                promise.failures().stream()
                        .flatMap(failure -> requirements.state(whole, failure).unprotected().stream())
                        .toList(),
                Layouts.unrouted(whole),
                warnings,
                Optional.of(promise),
                Optional.empty(),
                existing.workOrder(whole),
                Optional.empty());
    }

    @Override
    public void close() {
        candidates.close();
    }
}
