package org.trunkline.simulation.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.Run;
import org.trunkline.api.simulation.SimulationOptions;
import org.trunkline.api.simulation.Simulator;
import org.trunkline.model.Design;
import org.trunkline.model.Feature;
import org.trunkline.model.RoutingPlan;
import org.trunkline.model.Scenario;
import org.trunkline.model.Simulation;
import org.trunkline.model.TrunkGroup;
import org.trunkline.simulation.internal.engine.CallPlugins;
import org.trunkline.simulation.internal.engine.Experiment;
import org.trunkline.simulation.internal.engine.RemoteTasks;
import org.trunkline.toolkit.loss.Provisioning;

/** The simulator of Medhi (1994), section IV-B. */
@Component
public final class CallByCallSimulator implements Simulator {

    @Override
    public String id() {
        return DEFAULT;
    }

    @Override
    public Set<Feature> features() {
        return Feature.ALL;
    }

    @Override
    public String description() {
        return "Follows every call through a failure, on all cores";
    }

    @Override
    public Simulation simulate(
            Scenario scenario, List<TrunkGroup> groups, List<Case> cases, SimulationOptions options, Run run) {
        return simulate(scenario, groups, List.of(), cases, options, run);
    }

    @Override
    public Simulation simulate(
            Scenario scenario,
            List<TrunkGroup> groups,
            List<RoutingPlan.Route> routes,
            List<Case> cases,
            SimulationOptions options,
            Run run) {
        return simulate(scenario, new Provisioning(groups, routes, List.of()), cases, options, run);
    }

    @Override
    public Simulation simulate(Scenario scenario, Design design, List<Case> cases, SimulationOptions options, Run run) {
        return simulate(
                scenario,
                Provisioning.of(design, cases.stream().map(Case::failure).toList()),
                cases,
                options,
                run);
    }

    private static Simulation simulate(
            Scenario scenario, Provisioning design, List<Case> cases, SimulationOptions options, Run run) {
        CallPlugins plugins = CallPlugins.of(options.routing(), options.trafficModel(), scenario.traffic(), run);
        SimulationOptions suited = options.forTraffic(plugins.traffic());
        if (plugins.traffic().variation().isPresent() && suited.replications() < SimulationOptions.FEWEST_DAYS) {
            run.listener()
                    .warning("The load varies from day to day, and each replication is one day. With fewer than "
                            + SimulationOptions.FEWEST_DAYS + " --replications, no pair counts as meeting its target.");
        }
        Experiment experiment = new Experiment(scenario, design, suited, plugins);
        Optional<RemoteTasks> cluster = cases.isEmpty() ? Optional.empty() : RemoteTasks.of(scenario.traffic(), run);
        try {
            return experiment.run(cases, run.listener(), run::isCancelled, cluster);
        } finally {
            cluster.ifPresent(RemoteTasks::close);
        }
    }
}
