package org.trunkline.simulation.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.trunkline.api.RunListener;
import org.trunkline.api.design.FailureSelection;
import org.trunkline.api.simulation.CallRouting;
import org.trunkline.api.simulation.SimulationOptions;
import org.trunkline.api.simulation.Simulator;
import org.trunkline.api.simulation.SteadyStateSimulator;
import org.trunkline.model.Certificate;
import org.trunkline.model.Circuits;
import org.trunkline.model.Costs;
import org.trunkline.model.Demand;
import org.trunkline.model.DistanceUnit;
import org.trunkline.model.Failure;
import org.trunkline.model.FibrePath;
import org.trunkline.model.GradeOfService;
import org.trunkline.model.Link;
import org.trunkline.model.Node;
import org.trunkline.model.Pair;
import org.trunkline.model.RoutingPlan;
import org.trunkline.model.Scenario;
import org.trunkline.model.SimulatedCase;
import org.trunkline.model.SimulatedPair;
import org.trunkline.model.Simulation;
import org.trunkline.model.Switch;
import org.trunkline.model.TrafficSettings;
import org.trunkline.model.TrunkGroup;
import org.trunkline.model.VirtualTrunkSettings;
import org.trunkline.routing.internal.TableRouting;
import org.trunkline.simulation.internal.traffic.PoissonTraffic;
import org.trunkline.toolkit.loss.CaseCompiler;
import org.trunkline.toolkit.loss.Provisioning;
import org.trunkline.toolkit.loss.StreamLoads;

/** A small network to simulate. Switches have one-letter names, and each group rides a link of its pair's name. */
final class SmallNetwork {
    private final Map<String, Switch> switches = new TreeMap<>();
    private final Map<String, Link> links = new TreeMap<>();
    private final List<Demand> demands = new ArrayList<>();
    private final Map<Pair, TrunkGroup> groups = new TreeMap<>();
    private final List<RoutingPlan.Route> routes = new ArrayList<>();
    private CallRouting routing = new TableRouting();
    private TrafficSettings traffic = TrafficSettings.NONE;
    private Optional<List<Pair>> listed = Optional.empty();

    /** Three switches in a ring, with the same trunks and load between each two. */
    static SmallNetwork triangle(int trunks, double erlangs) {
        SmallNetwork network = new SmallNetwork();
        Stream.of("AB", "AC", "BC").forEach(ends -> network.trunks(ends, trunks).load(ends, erlangs));
        return network;
    }

    static Pair pair(String ends) {
        return new Pair(ends.substring(0, 1), ends.substring(1, 2));
    }

    static SimulatedPair pair(SimulatedCase in, String ends) {
        return in.pairs().stream()
                .filter(each -> each.pair().equals(pair(ends)))
                .findFirst()
                .orElseThrow();
    }

    /** Adds trunks on a link whose name begins with the pair's, such as AB or AB2. */
    SmallNetwork trunks(String link, int count) {
        Pair pair = pair(link);
        Stream.of(pair.a(), pair.b()).forEach(id -> switches.putIfAbsent(id, new Switch(id, id, true)));
        links.put(link, new Link(link, pair.a(), pair.b(), OptionalDouble.of(1), OptionalInt.empty()));
        return circuits(pair, count, List.of(link));
    }

    SmallNetwork circuits(Pair pair, int count, List<String> path) {
        List<Circuits> circuits = new ArrayList<>(
                groups.getOrDefault(pair, new TrunkGroup(pair, List.of())).circuits());
        circuits.add(new Circuits(new FibrePath(path), count));
        groups.put(pair, new TrunkGroup(pair, circuits));
        return this;
    }

    SmallNetwork controls(String ends, int reserved, String... directOnlyIn) {
        groups.compute(
                pair(ends),
                (pair, group) ->
                        new TrunkGroup(pair, group.circuits(), OptionalInt.of(reserved), List.of(directOnlyIn)));
        return this;
    }

    SmallNetwork load(String ends, double erlangs, GradeOfService... gos) {
        demands.removeIf(demand -> demand.pair().equals(pair(ends)));
        demands.add(new Demand(pair(ends), List.of(erlangs, erlangs / 2), List.of(gos)));
        return this;
    }

    SmallNetwork with(Switch changed) {
        switches.put(changed.id(), changed);
        return this;
    }

    SmallNetwork listing(String... ends) {
        listed = Optional.of(Stream.of(ends).map(SmallNetwork::pair).toList());
        return this;
    }

    Scenario scenario() {
        return new Scenario(
                "network",
                "",
                DistanceUnit.MILES,
                switches.values().stream()
                        .map(each -> new Node(each.node(), Optional.empty()))
                        .distinct()
                        .toList(),
                List.copyOf(links.values()),
                List.copyOf(switches.values()),
                List.of("busy", "quiet"),
                demands,
                Costs.defaults(DistanceUnit.MILES),
                GradeOfService.DEFAULT,
                VirtualTrunkSettings.DEFAULT,
                listed,
                List.of());
    }

    Experiment experiment(SimulationOptions options) {
        return new Experiment(scenario(), new Provisioning(groups(), routes, List.of()), options, plugins());
    }

    SmallNetwork routing(CallRouting chosen) {
        routing = chosen;
        return this;
    }

    SmallNetwork traffic(TrafficSettings settings) {
        traffic = settings;
        return this;
    }

    /** A list of one-letter switches; the state and the period may be null. */
    SmallNetwork via(String ends, String transits, String state, String period) {
        routes.add(new RoutingPlan.Route(
                pair(ends),
                transits.chars().mapToObj(Character::toString).toList(),
                Optional.ofNullable(state),
                Optional.ofNullable(period)));
        return this;
    }

    CallPlugins plugins() {
        return new CallPlugins(routing, new PoissonTraffic(), traffic);
    }

    CaseCompiler cases() {
        return new CaseCompiler(scenario(), new Provisioning(groups(), routes, List.of()), routing.selection(), 0.05);
    }

    /** The intact network in the busy period, by the chain. */
    SteadyStateSimulator.Measurement steadyState(double holdingTimes, long seed) {
        CaseCompiler cases = cases();
        return BatchMeans.measure(
                new SteadyStateSimulator.LossTask(
                        cases.compile(Failure.NONE, 0).network(),
                        StreamLoads.of(cases.numbers(), 0, Optional.empty(), 1).erlangs(),
                        Certificate.Conditions.DEFAULT,
                        traffic,
                        holdingTimes,
                        seed),
                plugins(),
                () -> {});
    }

    List<TrunkGroup> groups() {
        return List.copyOf(groups.values());
    }

    Simulator.Case in(String state, int period) {
        List<Failure> named = new FailureSelection(List.of(state), List.of()).resolve(scenario());
        return new Simulator.Case(named.isEmpty() ? Failure.NONE : named.get(0), period);
    }

    Simulation simulate(SimulationOptions options, Simulator.Case... cases) {
        return experiment(options).run(List.of(cases), RunListener.SILENT, () -> false);
    }

    /** The state in the busy period. */
    SimulatedCase simulate(String state, SimulationOptions options) {
        return simulate(options, in(state, 0)).cases().get(0);
    }
}
