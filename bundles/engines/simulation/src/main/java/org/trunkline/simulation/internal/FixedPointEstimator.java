package org.trunkline.simulation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.Run;
import org.trunkline.api.design.FailureSelection;
import org.trunkline.api.simulation.BlockingEstimator;
import org.trunkline.api.simulation.BlockingEstimator.PairBlocking;
import org.trunkline.api.simulation.BlockingEstimator.TransitShare;
import org.trunkline.api.simulation.LossNetwork;
import org.trunkline.api.simulation.RouteList;
import org.trunkline.api.simulation.SimulationOptions;
import org.trunkline.api.simulation.Simulator;
import org.trunkline.model.BlockingEstimate;
import org.trunkline.model.Demand;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.Feature;
import org.trunkline.model.Pair;
import org.trunkline.model.Promise;
import org.trunkline.model.Scenario;
import org.trunkline.model.Surge;
import org.trunkline.simulation.internal.engine.CallPlugins;
import org.trunkline.toolkit.calls.WorkerPool;
import org.trunkline.toolkit.loss.CaseCompiler;
import org.trunkline.toolkit.loss.CompiledCase;
import org.trunkline.toolkit.loss.FixedPoint;
import org.trunkline.toolkit.loss.Numbering;
import org.trunkline.toolkit.loss.Provisioning;
import org.trunkline.toolkit.loss.StreamLoads;

/** Estimates blocking by the {@link FixedPoint}. */
@Component
public final class FixedPointEstimator implements BlockingEstimator {
    private static final int MOST_NAMED = 10;

    /** Routes times cases. A summary past this takes the cases that lose most trunks, so that it stays a small part of a design's time. */
    private static final double MOST_ROUTES = 3e5;

    private record Offer(LossNetwork network, int period, Optional<Surge> surge) {}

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
        return "Estimates blocking by the Erlang fixed point with trunk reservation";
    }

    @Override
    public List<List<PairBlocking>> estimate(Scenario scenario, Design design, List<Simulator.Case> cases, Run run) {
        CallPlugins plugins = plugins(scenario, design, run);
        CaseCompiler compiler = compiler(scenario, design, cases, plugins);
        Map<Simulator.Case, StreamLoads> periods = new HashMap<>();
        Map<Offer, Integer> numbers = new LinkedHashMap<>();
        List<CompiledCase> states = cases.stream()
                .map(each -> compiler.compile(each.failure(), each.period()))
                .toList();
        List<StreamLoads> loads = cases.stream()
                .map(each -> periods.computeIfAbsent(
                        new Simulator.Case(Failure.NONE, each.period(), each.surge()),
                        first -> StreamLoads.of(compiler.numbers(), each.period(), each.surge(), 1)))
                .toList();
        List<Integer> firstCases = new ArrayList<>();
        int[] numberOfCase = IntStream.range(0, cases.size())
                .map(index -> numbers.computeIfAbsent(
                        new Offer(
                                states.get(index).network(),
                                cases.get(index).period(),
                                cases.get(index).surge()),
                        first -> {
                            firstCases.add(index);
                            return numbers.size();
                        }))
                .toArray();
        List<Shares> solved;
        try (WorkerPool workers = new WorkerPool()) {
            solved = workers.map(
                    firstCases.size(),
                    number -> solve(
                            states.get(firstCases.get(number)).network(),
                            loads.get(firstCases.get(number)).erlangs(),
                            plugins),
                    done -> run.throwIfCancelled());
        }
        return IntStream.range(0, cases.size())
                .mapToObj(index -> results(
                        compiler.numbers(),
                        cases.get(index).failure(),
                        states.get(index),
                        loads.get(index),
                        solved.get(numberOfCase[index])))
                .toList();
    }

    private static List<PairBlocking> results(
            Numbering numbers, Failure failure, CompiledCase state, StreamLoads loads, Shares shares) {
        List<PairBlocking> results = new ArrayList<>();
        boolean inFailure = !failure.equals(Failure.NONE);
        for (int stream = 0; stream < numbers.streams(); stream++) {
            if (loads.erlangs()[stream] > 0) {
                Demand demand = numbers.demandAt(stream);
                results.add(new PairBlocking(
                        demand.pair(),
                        loads.erlangs()[stream],
                        state.hit()[stream],
                        state.unprotected()[stream],
                        loads.target(stream, inFailure, state.hit()[stream]),
                        shares.overflow()[stream],
                        shares.blocking()[stream],
                        demand.callClass()));
            }
        }
        return results;
    }

    /** A route through several switches counts for each of them, and the classes of a pair count together. */
    @Override
    public List<TransitShare> transits(Scenario scenario, Design design, Simulator.Case state, Run run) {
        Map<Pair, Double> ofPairs = new HashMap<>();
        Map<Map.Entry<Pair, String>, Double> ofClasses = new HashMap<>();
        for (Demand demand : scenario.demands()) {
            double erlangs = demand.erlangs().get(state.period())
                    * state.surge().map(surge -> surge.factorOn(demand)).orElse(1.0);
            ofPairs.merge(demand.pair(), erlangs, Double::sum);
            ofClasses.put(Map.entry(demand.pair(), demand.callClass()), erlangs);
        }
        Map<Map.Entry<Pair, String>, Double> shares = new LinkedHashMap<>();
        for (RouteShare route : routes(scenario, design, state, run)) {
            double weight = ofClasses.getOrDefault(Map.entry(route.pair(), route.callClass()), 0.0)
                    / ofPairs.getOrDefault(route.pair(), 1.0);
            for (int place = 1; place < route.switches().size() - 1; place++) {
                shares.merge(Map.entry(route.pair(), route.switches().get(place)), weight * route.share(), Double::sum);
            }
        }
        return shares.entrySet().stream()
                .map(each ->
                        new TransitShare(each.getKey().getKey(), each.getKey().getValue(), each.getValue()))
                .toList();
    }

    @Override
    public List<RouteShare> routes(Scenario scenario, Design design, Simulator.Case state, Run run) {
        CallPlugins plugins = plugins(scenario, design, run);
        CaseCompiler compiler = compiler(scenario, design, List.of(state), plugins);
        Numbering numbers = compiler.numbers();
        LossNetwork network =
                asRouted(compiler.compile(state.failure(), state.period()).network(), plugins);
        double[] erlangs =
                StreamLoads.of(numbers, state.period(), state.surge(), 1).erlangs();
        FixedPoint point = fixedPoint(network, erlangs, plugins);
        List<RouteShare> found = new ArrayList<>();
        for (int stream = 0; stream < erlangs.length; stream++) {
            RouteList list = network.routes()[stream];
            double[] alternates = erlangs[stream] > 0 ? point.alternateShares(stream) : new double[0];
            for (int route = -1; erlangs[stream] > 0 && route < alternates.length; route++) {
                double share = route < 0 ? 1 - point.overflowShare(stream) : alternates[route];
                if (share > 0 && (route >= 0 || list.first().length > 0)) {
                    Demand demand = numbers.demandAt(stream);
                    found.add(new RouteShare(
                            demand.pair(),
                            demand.callClass(),
                            numbers.switchesOf(
                                    stream, route < 0 ? list.first() : list.alternate(route, network.noResource())),
                            share));
                }
            }
        }
        return found;
    }

    private static CallPlugins plugins(Scenario scenario, Design design, Run run) {
        SimulationOptions options = SimulationOptions.DEFAULTS.forDesign(design);
        return CallPlugins.of(options.routing(), options.trafficModel(), scenario.traffic(), run);
    }

    private static CaseCompiler compiler(
            Scenario scenario, Design design, List<Simulator.Case> cases, CallPlugins plugins) {
        return new CaseCompiler(
                scenario,
                Provisioning.of(
                        design, cases.stream().map(Simulator.Case::failure).toList()),
                plugins.routing().selection(),
                SimulationOptions.DEFAULTS.reservation());
    }

    /** The formulas know how a routing selects, but not that it may never overflow. */
    private static LossNetwork asRouted(LossNetwork network, CallPlugins plugins) {
        return plugins.routing().id().equals("direct-only")
                ? network.withRoutes(Arrays.stream(network.routes())
                        .map(list -> RouteList.of(list.first(), List.of(), network.noResource()))
                        .toArray(RouteList[]::new))
                : network;
    }

    private static FixedPoint fixedPoint(LossNetwork network, double[] erlangs, CallPlugins plugins) {
        FixedPoint point = FixedPoint.of(network, erlangs, plugins.routing().selection(), plugins.traffic());
        point.solveWithOverlaps();
        return point;
    }

    private record Shares(double[] overflow, double[] blocking) {}

    private static Shares solve(LossNetwork network, double[] erlangs, CallPlugins plugins) {
        FixedPoint point = fixedPoint(asRouted(network, plugins), erlangs, plugins);
        return new Shares(
                IntStream.range(0, erlangs.length)
                        .mapToDouble(point::overflowShare)
                        .toArray(),
                IntStream.range(0, erlangs.length).mapToDouble(point::blocking).toArray());
    }

    @Override
    public BlockingEstimate summary(Scenario scenario, Design design, Run run) {
        List<Simulator.Case> cases = Stream.concat(Stream.of(Failure.NONE), worstFailures(scenario, design))
                .flatMap(state -> IntStream.range(0, scenario.periods().size())
                        .mapToObj(period -> new Simulator.Case(state, period)))
                .toList();
        List<List<PairBlocking>> estimated = estimate(scenario, design, cases, run);
        Comparator<BlockingEstimate.Result> highest =
                Comparator.comparingDouble(result -> -result.blocking() / result.target());
        Map<Pair, BlockingEstimate.Result> worst = new HashMap<>();
        int judged = 0;
        int over = 0;
        for (int index = 0; index < cases.size(); index++) {
            for (PairBlocking each : estimated.get(index)) {
                if (!each.unprotected()) {
                    judged++;
                    over += each.blocking() > each.target() ? 1 : 0;
                    worst.merge(
                            each.pair(),
                            new BlockingEstimate.Result(
                                    cases.get(index).failure().id(),
                                    scenario.periods().get(cases.get(index).period()),
                                    each.pair(),
                                    each.hit(),
                                    each.target(),
                                    each.blocking(),
                                    each.callClass()),
                            (old, next) -> highest.compare(next, old) < 0 ? next : old);
                }
            }
        }
        return new BlockingEstimate(
                judged,
                over,
                worst.values().stream()
                        .sorted(highest.thenComparing(BlockingEstimate.Result::pair))
                        .limit(MOST_NAMED)
                        .toList());
    }

    private static Stream<Failure> worstFailures(Scenario scenario, Design design) {
        List<Failure> failures =
                design.promise().map(Promise::failures).orElseGet(() -> FailureSelection.ALL.resolve(scenario));
        double routes = (double) scenario.demands().size()
                * scenario.switches().size()
                * scenario.periods().size();
        long most = (long) Math.max(1, MOST_ROUTES / Math.max(1, routes));
        if (failures.size() <= most) {
            return failures.stream();
        }
        Map<String, Long> loads = design.linkLoads();
        return failures.stream()
                .sorted(Comparator.comparingLong(failure -> -failure.links().stream()
                        .mapToLong(link -> loads.getOrDefault(link, 0L))
                        .sum()))
                .limit(most);
    }
}
