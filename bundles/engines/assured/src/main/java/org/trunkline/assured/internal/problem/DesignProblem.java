package org.trunkline.assured.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Run;
import org.trunkline.api.design.DesignOptions;
import org.trunkline.api.rules.LossFormula;
import org.trunkline.api.simulation.CallRouting;
import org.trunkline.api.simulation.Simulator;
import org.trunkline.api.simulation.TrafficModel;
import org.trunkline.model.Certificate;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.GradeOfService;
import org.trunkline.model.Pair;
import org.trunkline.model.RouteLimits;
import org.trunkline.model.Scenario;
import org.trunkline.model.SwitchMesh;
import org.trunkline.model.TrafficSettings;
import org.trunkline.toolkit.design.network.Network;
import org.trunkline.toolkit.loss.Numbering;
import org.trunkline.toolkit.loss.Provisioning;
import org.trunkline.toolkit.loss.RouteGraph;
import org.trunkline.toolkit.loss.StreamLoads;
import org.trunkline.toolkit.loss.Survivors;

/** What a design must achieve, by numbers: each stream's load and targets in each case, and what can be bought. Safe for several threads. */
public final class DesignProblem {
    /** The number of the intact state. */
    public static final int INTACT = 0;

    /** The id of the routing that tries lists in order, and of which formulas are therefore exact. */
    private static final String FIXED_ROUTING = "fixed";

    private static final double[] NO_USAGE = {};

    private final Network network;
    private final Numbering numbers;
    private final RouteGraph graph;
    private final List<Failure> states;
    private final List<Survivors> survivors;
    private final List<ResourceTerms> terms;

    /** The periods, and then the same in each surge. */
    private final List<StreamLoads> loads;

    private final List<StateLoad> cases = new ArrayList<>();
    private final double[] peaks;
    private final double[] endErlangs;
    private final double[] minutePrices;
    private final Certificate.Conditions conditions;
    private final CallRouting.Selection selection;
    private final GroupBlocking alone;

    private DesignProblem(Network network, Numbering numbers, List<Failure> failures, DesignOptions options, Run run) {
        this.network = network;
        this.numbers = numbers;
        Scenario scenario = network.scenario();
        CallRouting routing = run.plugin(CallRouting.class, options.routing());
        TrafficModel model = run.plugin(TrafficModel.class, options.trafficModel());
        if (!isMesh() && routing.selection() != CallRouting.Selection.IN_ORDER) {
            throw new BadInputException(
                    "--routing",
                    "The routing \"" + routing.id() + "\" serves flat networks only.",
                    "Use --routing fixed.");
        }
        conditions = new Certificate.Conditions(routing.id(), model.id());
        selection = routing.selection();
        alone = new GroupBlocking(run.plugin(LossFormula.class, LossFormula.DEFAULT), model, scenario.traffic());
        graph = new RouteGraph(numbers);
        states = Stream.concat(Stream.of(Failure.NONE), failures.stream()).toList();
        survivors = states.stream()
                .map(state -> Survivors.of(state, network.map(), graph))
                .toList();
        terms = IntStream.range(0, numbers.resources())
                .mapToObj(resource -> ResourceTerms.of(resource, numbers, network, options.module()))
                .toList();
        loads = Simulator.Case.of(
                        scenario,
                        Failure.NONE,
                        IntStream.range(0, periods()).boxed().toList())
                .stream()
                .map(each -> StreamLoads.of(numbers, each.period(), each.surge(), 1))
                .toList();
        IntStream.range(0, states.size())
                .forEach(state -> loadsIn(state).forEach(load -> cases.add(new StateLoad(state, load))));
        peaks = IntStream.range(0, streams())
                .mapToDouble(stream -> Collections.max(numbers.demandAt(stream).erlangs()))
                .toArray();
        endErlangs = new double[graph.ends()];
        for (int stream = 0; stream < peaks.length; stream++) {
            endErlangs[graph.firstEnd(stream)] += peaks[stream];
            endErlangs[graph.secondEnd(stream)] += peaks[stream];
        }
        minutePrices = new double[resources()];
        scenario.hierarchy()
                .groupTerms()
                .forEach((pair, each) -> minutePrices[numbers.group(pair)] =
                        each.pricePerMinute().orElse(0));
    }

    /** With the run's plugins. Exchanges choose among all transit switches, so limits on routes do not apply. */
    public static DesignProblem of(Scenario scenario, DesignOptions options, List<Failure> failures, Run run) {
        return of(scenario, Provisioning.NONE, options, failures, run);
    }

    /** The same with room for a design that may use more than its scenario does. */
    public static DesignProblem of(
            Scenario scenario, Provisioning design, DesignOptions options, List<Failure> failures, Run run) {
        return new DesignProblem(
                Network.of(scenario, options.withRouteLimits(RouteLimits.NONE), run),
                Numbering.of(scenario, design),
                failures,
                options,
                run);
    }

    public Network network() {
        return network;
    }

    public Numbering numbers() {
        return numbers;
    }

    public RouteGraph graph() {
        return graph;
    }

    /** Whether each pair of switches is a stream and a group, under one number. */
    public boolean isMesh() {
        return numbers.mesh().isPresent();
    }

    public SwitchMesh mesh() {
        return numbers.mesh().orElseThrow();
    }

    public Certificate.Conditions conditions() {
        return conditions;
    }

    public CallRouting.Selection selection() {
        return selection;
    }

    /** Whether each call is known to take the first route of its list that is open. */
    public boolean triesListsInOrder() {
        return !isMesh() || conditions.routing().equals(FIXED_ROUTING);
    }

    /** Whether a group's controls may depend only on which of its own circuits are down. */
    public boolean hasLocalControls() {
        return selection != CallRouting.Selection.LEAST_LOADED;
    }

    /** As the traffic model takes it. */
    public TrafficSettings traffic() {
        return alone.traffic();
    }

    public GroupBlocking alone() {
        return alone;
    }

    public int resources() {
        return numbers.resources();
    }

    public int streams() {
        return numbers.streams();
    }

    public int callClasses() {
        return numbers.classIds().size();
    }

    public ResourceTerms terms(int resource) {
        return terms.get(resource);
    }

    /** Of a group or a switch, as a planner reads it. */
    public String name(int resource) {
        return numbers.isGroup(resource)
                ? network.scenario()
                        .hierarchy()
                        .terms(numbers.groupAt(resource))
                        .name()
                : numbers.switchAt(resource);
    }

    /** Whether a switch of ours can apply a reservation to the resource. */
    public boolean isControlled(int resource) {
        List<String> at = numbers.isGroup(resource)
                ? List.of(
                        numbers.groupAt(resource).a(), numbers.groupAt(resource).b())
                : List.of(numbers.switchAt(resource));
        return network.scenario().switches().stream().anyMatch(each -> !each.external() && at.contains(each.id()));
    }

    /** The first loads are the periods, with the same numbers. */
    public int periods() {
        return network.scenario().periods().size();
    }

    public String periodName(int load) {
        return network.scenario().periods().get(loads.get(load).period());
    }

    public StreamLoads load(int number) {
        return loads.get(number);
    }

    /** The numbers of the loads that meet a state. */
    public IntStream loadsIn(int state) {
        return IntStream.range(0, loads.size())
                .filter(load -> loads.get(load)
                        .surge()
                        .map(surge -> surge.meets(state(state)))
                        .orElse(true));
    }

    public int states() {
        return states.size();
    }

    public Failure state(int number) {
        return states.get(number);
    }

    public List<Failure> failures() {
        return states.subList(1, states.size());
    }

    public List<StateLoad> cases() {
        return Collections.unmodifiableList(cases);
    }

    public double erlangs(int stream, int load) {
        return loads.get(load).erlangs()[stream];
    }

    /** Without surges. */
    public double peakErlangs(int stream) {
        return peaks[stream];
    }

    /** The peak load between a group's own two switches. */
    public double ownErlangs(int resource) {
        return numbers.ownStream(resource) == Numbering.NONE ? 0 : peaks[numbers.ownStream(resource)];
    }

    /** About the load of the pool of trunks that decides a stream's blocking: its own in a mesh, else that of its smaller end. */
    public double pooledErlangs(int stream) {
        return isMesh()
                ? peaks[stream]
                : Math.min(endErlangs[graph.firstEnd(stream)], endErlangs[graph.secondEnd(stream)]);
    }

    public double target(int stream, StateLoad in, boolean hit) {
        return loads.get(in.load()).target(stream, in.state() != INTACT, hit);
    }

    public GradeOfService gos(int stream, int load) {
        return loads.get(load).gos()[stream];
    }

    /** Whether the stream has load, some design could serve it, and it is promised a target. */
    public boolean isJudged(int stream, StateLoad in) {
        return erlangs(stream, in.load()) > 0
                && !isUnprotected(stream, in.state())
                && loads.get(in.load()).promised()[stream];
    }

    /** The fewest trunks with which a stream meets its target in a period, if it has them to itself. */
    public int trunksAlone(int stream, int period, boolean hit) {
        return alone.trunks(erlangs(stream, period), gos(stream, period).target(hit));
    }

    public boolean isAllowed(int resource) {
        return graph.isAllowed(resource);
    }

    /** Whether the resource can have working units. */
    public boolean canWork(int resource, int state) {
        return graph.isAllowed(resource) && !survivors.get(state).down()[resource];
    }

    /** Whether all resources of a route can. */
    public boolean canWork(int[] route, int state) {
        for (int resource : route) {
            if (!canWork(resource, state)) {
                return false;
            }
        }
        return true;
    }

    /** Whether no design could serve the stream. */
    public boolean isUnprotected(int stream, int state) {
        return survivors.get(state).unprotected()[stream];
    }

    public boolean hasMinutes() {
        return !network.scenario().costs().minutesPerErlang().isEmpty()
                && Arrays.stream(minutePrices).anyMatch(price -> price > 0);
    }

    /** What an erlang carried on each resource costs in minutes; empty in a case that is not on the bill. */
    public double[] usage(StateLoad in) {
        return in.state() != INTACT || in.load() >= periods() || !hasMinutes()
                ? NO_USAGE
                : Arrays.stream(minutePrices)
                        .map(price -> price
                                * network.scenario().costs().minutesPerErlang().get(in.load()))
                        .toArray();
    }

    /** The ends of the demands that have traffic but may have no group of their own. */
    public List<Pair> withoutGroup() {
        return IntStream.range(0, streams())
                .filter(stream -> peaks[stream] > 0
                        && (numbers.ownGroup(stream) == Numbering.NONE || !isAllowed(numbers.ownGroup(stream))))
                .mapToObj(stream -> numbers.demandAt(stream).pair())
                .toList();
    }

    public List<Design.Unprotected> unprotected() {
        return IntStream.range(1, states())
                .boxed()
                .flatMap(state -> IntStream.range(0, streams())
                        .filter(stream -> peaks[stream] > 0 && isUnprotected(stream, state))
                        .mapToObj(stream -> new Design.Unprotected(
                                state(state).id(),
                                numbers.demandAt(stream).pair(),
                                numbers.demandAt(stream).callClass())))
                .toList();
    }
}
