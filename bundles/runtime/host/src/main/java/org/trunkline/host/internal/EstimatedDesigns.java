package org.trunkline.host.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.trunkline.api.Run;
import org.trunkline.api.design.DesignOptions;
import org.trunkline.api.simulation.BlockingEstimator;
import org.trunkline.api.simulation.CallRouting;
import org.trunkline.api.simulation.TrafficModel;
import org.trunkline.model.Demand;
import org.trunkline.model.Design;
import org.trunkline.model.Pair;
import org.trunkline.model.RoutingPlan;
import org.trunkline.model.Scenario;
import org.trunkline.model.Switch;
import org.trunkline.model.TrunkGroup;

/** Completes a design that has no certificate: gives it the call routing asked for, and an estimate of its real blocking. */
final class EstimatedDesigns {
    private static final int LIST_LENGTH = 4;

    private EstimatedDesigns() {}

    /** Takes the network and the demand that the design was made for. */
    static Design complete(Design made, Scenario scenario, DesignOptions options, Run run) {
        if (made.certificate().isPresent()) {
            return made;
        }
        List<String> warnings = new ArrayList<>(made.warnings());
        Design design = made;
        if (made.routingPlan().equals(RoutingPlan.TABLE) && !options.routing().equals(CallRouting.DEFAULT)) {
            CallRouting routing = run.plugin(CallRouting.class, options.routing());
            boolean needsLists = routing.selection() == CallRouting.Selection.IN_ORDER && scenario.isFlat();
            design = design.withRoutingPlan(
                    new RoutingPlan(routing.id(), needsLists ? widestRoutes(made, scenario) : List.of()));
            warnings.add("The method " + made.method() + " gives the same trunks whatever the call routing"
                    + (needsLists ? "; each pair's list has its widest routes." : ".")
                    + " --method assured designs for " + routing.id() + " routing.");
        }
        if (!scenario.traffic().isPlain() || !options.trafficModel().equals(TrafficModel.DEFAULT)) {
            warnings.add("The method " + made.method()
                    + " ignores variation and retries. --method assured and direct-only allow for them.");
        }
        Design complete = design.withWarnings(warnings);
        // An installation may lack the simulation feature.
        boolean routingInstalled = run.plugins(CallRouting.class).stream()
                .anyMatch(each -> each.id().equals(complete.routingPlan().routing()));
        return run.plugins(BlockingEstimator.class).stream()
                .filter(estimator -> routingInstalled && estimator.id().equals(BlockingEstimator.DEFAULT))
                .filter(PluginInput.of(scenario, complete).all()::areKnownTo)
                .findFirst()
                .map(estimator -> complete.withEstimate(estimator.summary(scenario, complete, run)))
                .orElse(complete);
    }

    private static List<RoutingPlan.Route> widestRoutes(Design design, Scenario scenario) {
        Map<Pair, Integer> trunks =
                design.groups().stream().collect(Collectors.toMap(TrunkGroup::pair, TrunkGroup::trunks));
        return scenario.demands().stream()
                .filter(Demand::hasLoad)
                .map(Demand::pair)
                .sorted()
                .map(pair -> {
                    ToIntFunction<String> width = via -> Math.min(
                            trunks.getOrDefault(new Pair(pair.a(), via), 0),
                            trunks.getOrDefault(new Pair(via, pair.b()), 0));
                    List<String> transits = scenario.switches().stream()
                            .filter(Switch::transit)
                            .map(Switch::id)
                            .filter(via -> !via.equals(pair.a()) && !via.equals(pair.b()) && width.applyAsInt(via) > 0)
                            .sorted(Comparator.comparingInt(width).reversed())
                            .limit(LIST_LENGTH)
                            .toList();
                    return new RoutingPlan.Route(pair, transits, Optional.empty(), Optional.empty());
                })
                .toList();
    }
}
