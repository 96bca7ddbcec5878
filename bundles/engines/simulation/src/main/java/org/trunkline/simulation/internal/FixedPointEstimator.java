package org.trunkline.simulation.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.Run;
import org.trunkline.api.design.FailureSelection;
import org.trunkline.api.simulation.BlockingEstimator;
import org.trunkline.api.simulation.BlockingEstimator.PairBlocking;
import org.trunkline.api.simulation.BlockingEstimator.TransitShare;
import org.trunkline.api.simulation.CallNetwork;
import org.trunkline.api.simulation.SimulationOptions;
import org.trunkline.api.simulation.Simulator;
import org.trunkline.model.BlockingEstimate;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.Pair;
import org.trunkline.model.Promise;
import org.trunkline.model.Scenario;
import org.trunkline.model.SwitchMesh;
import org.trunkline.simulation.internal.engine.CallPlugins;
import org.trunkline.toolkit.calls.DesignCases;
import org.trunkline.toolkit.calls.ErlangFixedPoint;
import org.trunkline.toolkit.calls.PeriodLoads;
import org.trunkline.toolkit.calls.WorkerPool;

/** Estimates blocking by the {@link ErlangFixedPoint}. */
@Component
public final class FixedPointEstimator implements BlockingEstimator {
    private static final int MOST_NAMED = 10;

    /** Routes times cases. A summary past this takes the cases that lose most trunks, so that it stays a small part of a design's time. */
    private static final double MOST_ROUTES = 3e5;

    private record Offer(CallNetwork network, int period) {}

    @Override
    public String id() {
        return DEFAULT;
    }

    @Override
    public String description() {
        return "Estimates blocking by the Erlang fixed point with trunk reservation";
    }

    @Override
    public List<List<PairBlocking>> estimate(Scenario scenario, Design design, List<Simulator.Case> cases, Run run) {
        CallPlugins plugins = plugins(scenario, design, run);
        DesignCases states = states(scenario, design, cases, plugins);
        List<PeriodLoads> periods = IntStream.range(0, scenario.periods().size())
                .mapToObj(period -> PeriodLoads.of(scenario, states.mesh(), period, 1))
                .toList();
        Map<Offer, Integer> numbers = new LinkedHashMap<>();
        int[] numberOfCase = cases.stream()
                .mapToInt(each -> numbers.computeIfAbsent(
                        new Offer(states.in(each.failure(), each.period()).network(), each.period()),
                        first -> numbers.size()))
                .toArray();
        List<Offer> distinct = List.copyOf(numbers.keySet());
        List<Shares> solved;
        try (WorkerPool workers = new WorkerPool()) {
            solved = workers.map(
                    distinct.size(),
                    number -> solve(
                            distinct.get(number).network(),
                            periods.get(distinct.get(number).period()).erlangs(),
                            plugins),
                    done -> run.throwIfCancelled());
        }
        List<Pair> pairs = scenario.pairs();
        List<List<PairBlocking>> results = new ArrayList<>();
        for (int index = 0; index < cases.size(); index++) {
            DesignCases.Case state =
                    states.in(cases.get(index).failure(), cases.get(index).period());
            PeriodLoads loads = periods.get(cases.get(index).period());
            Shares shares = solved.get(numberOfCase[index]);
            List<PairBlocking> ofCase = new ArrayList<>();
            for (int pair = 0; pair < pairs.size(); pair++) {
                if (loads.erlangs()[pair] > 0) {
                    ofCase.add(new PairBlocking(
                            pairs.get(pair),
                            loads.erlangs()[pair],
                            state.hit()[pair],
                            state.unprotected()[pair],
                            loads.targets()[pair].target(state.hit()[pair]),
                            shares.overflow()[pair],
                            shares.blocking()[pair]));
                }
            }
            results.add(ofCase);
        }
        return results;
    }

    @Override
    public List<TransitShare> transits(Scenario scenario, Design design, Simulator.Case state, Run run) {
        CallPlugins plugins = plugins(scenario, design, run);
        CallNetwork network = states(scenario, design, List.of(state), plugins)
                .in(state.failure(), state.period())
                .network();
        SwitchMesh mesh = network.mesh();
        double[] erlangs = PeriodLoads.of(scenario, mesh, state.period(), 1).erlangs();
        ErlangFixedPoint point = fixedPoint(network, erlangs, plugins);
        List<TransitShare> found = new ArrayList<>();
        for (int pair = 0; pair < erlangs.length; pair++) {
            double[] shares = erlangs[pair] > 0 ? point.transitShares(pair) : new double[0];
            for (int route = 0; route < shares.length; route++) {
                if (shares[route] > 0) {
                    String via = mesh.switchAt(network.transits()[pair][route]).id();
                    found.add(new TransitShare(mesh.pairAt(pair), via, shares[route]));
                }
            }
        }
        return found;
    }

    private static CallPlugins plugins(Scenario scenario, Design design, Run run) {
        SimulationOptions options = SimulationOptions.DEFAULTS.forDesign(design);
        return CallPlugins.of(options.routing(), options.trafficModel(), scenario.traffic(), run);
    }

    private static DesignCases states(
            Scenario scenario, Design design, List<Simulator.Case> cases, CallPlugins plugins) {
        return new DesignCases(
                scenario,
                design.groupsIn(cases.stream().map(Simulator.Case::failure).toList()),
                design.routingPlan().routes(),
                plugins.routing().selection(),
                SimulationOptions.DEFAULTS.forDesign(design).reservation());
    }

    private static ErlangFixedPoint fixedPoint(CallNetwork given, double[] erlangs, CallPlugins plugins) {
        // The formulas know how a routing selects, but not that it may never overflow.
        CallNetwork network = plugins.routing().id().equals("direct-only")
                ? new CallNetwork(given.mesh(), given.working(), given.reserved(), new int[erlangs.length][0])
                : given;
        ErlangFixedPoint point =
                ErlangFixedPoint.of(network, erlangs, plugins.routing().selection(), plugins.traffic());
        point.solve();
        return point;
    }

    private record Shares(double[] overflow, double[] blocking) {}

    private static Shares solve(CallNetwork network, double[] erlangs, CallPlugins plugins) {
        ErlangFixedPoint point = fixedPoint(network, erlangs, plugins);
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
                                    each.blocking()),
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
