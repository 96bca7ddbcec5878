package org.trunkline.jobs.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trunkline.api.Features;
import org.trunkline.api.Run;
import org.trunkline.api.format.Value;
import org.trunkline.api.simulation.BlockingEstimator;
import org.trunkline.api.simulation.BlockingEstimator.PairBlocking;
import org.trunkline.api.simulation.BlockingEstimator.RouteShare;
import org.trunkline.api.simulation.BlockingEstimator.TransitShare;
import org.trunkline.api.simulation.Simulator;
import org.trunkline.model.CallClass;
import org.trunkline.model.Demand;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.Pair;
import org.trunkline.model.Scenario;
import org.trunkline.model.Surge;
import org.trunkline.toolkit.job.Words;

/**
 * One failure by formula, in a surge or not.
 *
 * @param pairs those with load, highest against its target first
 */
public record CutEstimate(State state, List<PairEstimate> pairs) {
    static final List<String> HEADINGS = List.of("Failure", "Pairs hit", "Over target", "No route", "Worst pair");

    /** Of a pair's transit switches, since on a large network each carries a trace of its calls. */
    private static final int MOST_TRANSITS = 5;

    private static final double LEAST_SHARE = 0.001;

    /** What is estimated in every period. */
    public record State(Failure failure, Optional<Surge> surge) {
        String name() {
            return failure.id() + surge.map(each -> ", " + each.id()).orElse("");
        }
    }

    /**
     * A demand in the period in which it is highest against its target.
     *
     * @param routes empty for a flat network, where the transits say as much
     */
    public record PairEstimate(
            String period, PairBlocking figures, List<TransitShare> transits, List<RouteShare> routes) {
        boolean isJudged() {
            return !figures.unprotected() && figures.target() < 1;
        }

        String words() {
            double target = figures.target();
            // One decimal is enough for the usual targets.
            DoubleFunction<String> percent =
                    share -> target < 0.01 ? Words.blocking(share, target) : Words.percent(share);
            return Demand.name(figures.pair(), figures.callClass()) + ": " + percent.apply(figures.blocking())
                    + (isJudged() ? " against " + percent.apply(target) : ", with no target");
        }
    }

    private record Key(Pair pair, String callClass) {}

    /** Where the calls of one period go, greatest shares first. */
    private record Carried(Map<Key, List<TransitShare>> transits, Map<Key, List<RouteShare>> routes) {}

    private record Worst(int period, PairBlocking figures) {
        double ofTarget() {
            return figures.blocking() / figures.target();
        }
    }

    static CutEstimate of(Scenario scenario, Design design, State state, BlockingEstimator estimator, Run run) {
        List<Simulator.Case> cases = IntStream.range(0, scenario.periods().size())
                .mapToObj(period -> new Simulator.Case(state.failure(), period, state.surge()))
                .toList();
        List<List<PairBlocking>> estimated = estimator.estimate(scenario, design, cases, run);
        // A pair without a route is blocked alike in every period, and loses most in its busiest.
        Comparator<Worst> suffering = Comparator.comparingDouble(Worst::ofTarget)
                .thenComparingDouble(each -> each.figures().erlangs());
        Map<Key, Worst> worst = new TreeMap<>(Comparator.comparing(Key::pair).thenComparing(Key::callClass));
        for (Simulator.Case each : cases) {
            estimated
                    .get(each.period())
                    .forEach(figures -> worst.merge(
                            new Key(figures.pair(), figures.callClass()),
                            new Worst(each.period(), figures),
                            BinaryOperator.maxBy(suffering)));
        }
        Map<Integer, Carried> carried = new HashMap<>();
        List<PairEstimate> pairs = new ArrayList<>();
        for (Worst each : worst.values().stream().sorted(suffering.reversed()).toList()) {
            Carried ofPeriod = carried.computeIfAbsent(
                    each.period(), period -> carried(scenario, design, cases.get(period), estimator, run));
            Key key = new Key(each.figures().pair(), each.figures().callClass());
            pairs.add(new PairEstimate(
                    scenario.periods().get(each.period()),
                    each.figures(),
                    ofPeriod.transits().getOrDefault(key, List.of()).stream()
                            .limit(MOST_TRANSITS)
                            .toList(),
                    ofPeriod.routes().getOrDefault(key, List.of())));
        }
        return new CutEstimate(state, pairs);
    }

    private static Carried carried(
            Scenario scenario, Design design, Simulator.Case state, BlockingEstimator estimator, Run run) {
        if (Features.of(scenario).and(design).isEmpty()) {
            return new Carried(
                    greatest(estimator.transits(scenario, design, state, run), TransitShare::share)
                            .collect(Collectors.groupingBy(transit -> new Key(transit.pair(), CallClass.ORDINARY))),
                    Map.of());
        }
        Map<Key, List<RouteShare>> routes = greatest(estimator.routes(scenario, design, state, run), RouteShare::share)
                .collect(Collectors.groupingBy(route -> new Key(route.pair(), route.callClass())));
        Map<Key, List<TransitShare>> transits = new HashMap<>();
        routes.forEach((key, own) -> {
            Map<String, Double> shares = new TreeMap<>();
            for (RouteShare route : own) {
                for (int place = 1; place < route.switches().size() - 1; place++) {
                    shares.merge(route.switches().get(place), route.share(), Double::sum);
                }
            }
            List<TransitShare> through = new ArrayList<>();
            shares.forEach((via, share) -> through.add(new TransitShare(key.pair(), via, share)));
            transits.put(key, greatest(through, TransitShare::share).toList());
        });
        return new Carried(transits, routes);
    }

    private static <T> Stream<T> greatest(List<T> all, ToDoubleFunction<T> share) {
        return all.stream()
                .filter(each -> share.applyAsDouble(each) >= LEAST_SHARE)
                .sorted(Comparator.comparingDouble(each -> -share.applyAsDouble(each)));
    }

    /** A sentence on the result of a class that is highest against its target. */
    static Optional<String> worstOf(String callClass, List<CutEstimate> estimates) {
        return estimates.stream()
                .flatMap(in -> in.pairs.stream().map(pair -> Map.entry(in.state, pair)))
                .filter(each -> each.getValue().isJudged()
                        && each.getValue().figures().callClass().equals(callClass))
                .max(Comparator.comparingDouble(
                        each -> each.getValue().figures().blocking()
                                / each.getValue().figures().target()))
                .map(worst -> "Worst of the class " + callClass + ", in "
                        + worst.getKey().name() + ": " + worst.getValue().words() + ".");
    }

    /** Under the {@link #HEADINGS}. */
    List<String> row() {
        List<PairEstimate> routed =
                pairs.stream().filter(pair -> !pair.figures().unprotected()).toList();
        return List.of(
                state.name(),
                Words.whole((double)
                        pairs.stream().filter(pair -> pair.figures().hit()).count()),
                Words.whole((double) routed.stream()
                        .filter(pair -> pair.isJudged()
                                && pair.figures().blocking() > pair.figures().target())
                        .count()),
                Words.whole(pairs.size() - routed.size()),
                routed.stream().findFirst().map(PairEstimate::words).orElse(""));
    }

    Value document() {
        Failure failure = state.failure();
        Value.Builder entry = Value.object().put("id", failure.id());
        state.surge().ifPresent(surge -> entry.put("surge", surge.id()));
        entry.put("links", failure.links()).put("nodes", failure.nodes());
        if (!failure.switches().isEmpty()) {
            entry.put("switches", failure.switches());
        }
        if (!failure.groups().isEmpty()) {
            entry.put(
                    "groups",
                    Value.of(
                            failure.groups(), group -> Value.object().put(group).build()));
        }
        return entry.put("pairs", Value.of(pairs, CutEstimate::describe)).build();
    }

    private static Value describe(PairEstimate pair) {
        PairBlocking figures = pair.figures();
        Value.Builder entry = Value.object()
                .put(figures.pair())
                .putClass(figures.callClass())
                .put("period", pair.period())
                .put("erlangs", figures.erlangs())
                .put("hit", Value.of(figures.hit()))
                .put("unprotected", Value.of(figures.unprotected()))
                .put("target", figures.target())
                .put("overflow", figures.overflow())
                .put("blocking", figures.blocking())
                .put(
                        "transits",
                        Value.of(
                                pair.transits(),
                                transit -> Value.object()
                                        .put("via", transit.via())
                                        .put("share", transit.share())
                                        .build()));
        if (!pair.routes().isEmpty()) {
            entry.put(
                    "routes",
                    Value.of(
                            pair.routes(),
                            route -> Value.object()
                                    .put("switches", route.switches())
                                    .put("share", route.share())
                                    .build()));
        }
        return entry.build();
    }
}
