package org.trunkline.host.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trunkline.api.Features;
import org.trunkline.api.design.DesignOptions;
import org.trunkline.api.design.FailureSelection;
import org.trunkline.api.equipment.EquipmentPlan;
import org.trunkline.api.simulation.LossNetwork;
import org.trunkline.api.simulation.SimulationOptions;
import org.trunkline.api.simulation.Simulator;
import org.trunkline.api.simulation.SteadyStateSimulator;
import org.trunkline.model.Comparison;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.Feature;
import org.trunkline.model.PriceCurve;
import org.trunkline.model.Scenario;
import org.trunkline.model.Simulation;

/** The features, and the call routing, that the arguments of one call to a plugin use. */
final class PluginInput {
    private static final Features NO_MESH =
            new Features(List.of(new Feature.Use(Feature.HIERARCHY, "routes[].choices")));
    private static final Features CLASSES = new Features(List.of(new Feature.Use(Feature.CLASSES, "classes")));

    private final List<Failure> chosenFailures = new ArrayList<>();
    private final List<Failure> promisedFailures = new ArrayList<>();
    private Features network = Features.NONE;
    private @Nullable Scenario scenario;
    private boolean failuresAreChosen;
    private Optional<String> chosenRouting = Optional.empty();
    private Optional<String> designedRouting = Optional.empty();

    private PluginInput() {}

    /** A scenario comes before whatever refers to it, as in every kind of plugin. */
    static PluginInput of(Object... arguments) {
        PluginInput input = new PluginInput();
        for (Object argument : arguments) {
            input.add(argument);
        }
        return input;
    }

    /** Those of the scenario and the designs. */
    Features network() {
        return network;
    }

    /** With those of the failures: the ones that the call names, or else the ones that its design was made for. */
    Features all() {
        return network.and(failuresAreChosen ? chosenFailures : promisedFailures);
    }

    Optional<String> chosenRouting() {
        return chosenRouting;
    }

    Optional<String> designedRouting() {
        return designedRouting;
    }

    private void add(@Nullable Object argument) {
        if (argument instanceof Scenario given) {
            scenario = given;
            network = network.and(Features.of(given));
        } else if (argument instanceof Design design) {
            network = network.and(design);
            design.promise().ifPresent(promise -> promisedFailures.addAll(promise.failures()));
            designedRouting = Optional.of(design.routingPlan().routing());
        } else if (argument instanceof DesignOptions options) {
            options.existing().ifPresent(existing -> network = network.and(existing));
            chosenRouting = Optional.of(options.routing());
            add(options.failures());
        } else if (argument instanceof SimulationOptions options) {
            chosenRouting = Optional.of(options.routing());
        } else if (argument instanceof FailureSelection selection && scenario != null) {
            failuresAreChosen = true;
            selection.resolve(scenario.withAllBuilt()).forEach(this::choose);
        } else if (argument instanceof Simulator.Case each) {
            choose(each.failure());
        } else if (argument instanceof Simulation simulation) {
            simulation.cases().forEach(each -> choose(each.failure()));
        } else if (argument instanceof EquipmentPlan plan) {
            add(plan.scenario());
            network = plan.demands().isPresent() && network.isEmpty() ? NO_MESH : network;
        } else if (argument instanceof SteadyStateSimulator.LossTask task) {
            addLossNetwork(task.network());
        } else {
            parts(argument).forEach(this::add);
        }
    }

    private static List<?> parts(@Nullable Object argument) {
        if (argument instanceof Comparison comparison) {
            return comparison.entries();
        }
        if (argument instanceof Comparison.Entry entry) {
            return List.of(entry.design(), entry.simulation());
        }
        if (argument instanceof PriceCurve curve) {
            return curve.points().stream().map(PriceCurve.Point::design).toList();
        }
        if (argument instanceof Optional<?> optional) {
            return optional.stream().toList();
        }
        return argument instanceof List<?> list ? list : List.of();
    }

    private void choose(Failure failure) {
        failuresAreChosen = true;
        chosenFailures.add(failure);
    }

    private void addLossNetwork(LossNetwork given) {
        if (given.mesh().isEmpty()) {
            network = network.and(given.reservedAgainst().length > 1 ? NO_MESH.and(CLASSES) : NO_MESH);
        }
    }
}
