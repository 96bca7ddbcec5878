package org.trunkline.jobs.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trunkline.api.Run;
import org.trunkline.api.format.Value;
import org.trunkline.api.simulation.BlockingEstimator;
import org.trunkline.api.simulation.BlockingEstimator.PairBlocking;
import org.trunkline.api.simulation.BlockingEstimator.TransitShare;
import org.trunkline.api.simulation.Simulator;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.Pair;
import org.trunkline.model.Scenario;
import org.trunkline.toolkit.job.Words;

/**
 * One failure by formula.
 *
 * @param pairs those with load, highest against its target first
 */
public record CutEstimate(Failure failure, List<PairEstimate> pairs) {
    static final List<String> HEADINGS = List.of("Failure", "Pairs hit", "Over target", "No route", "Worst pair");

    /** Of a pair's transit switches, since on a large network each carries a trace of its calls. */
    private static final int MOST_TRANSITS = 5;

    private static final double LEAST_SHARE = 0.001;

    /** A pair in the period in which it is highest against its target. */
    public record PairEstimate(String period, PairBlocking figures, List<TransitShare> transits) {}

    private record Worst(int period, PairBlocking figures) {
        double ofTarget() {
            return figures.blocking() / figures.target();
        }
    }

    static CutEstimate of(Scenario scenario, Design design, Failure failure, BlockingEstimator estimator, Run run) {
        List<Simulator.Case> cases = IntStream.range(0, scenario.periods().size())
                .mapToObj(period -> new Simulator.Case(failure, period))
                .toList();
        List<List<PairBlocking>> estimated = estimator.estimate(scenario, design, cases, run);
        // A pair without a route is blocked alike in every period, and loses most in its busiest.
        Comparator<Worst> suffering = Comparator.comparingDouble(Worst::ofTarget)
                .thenComparingDouble(each -> each.figures().erlangs());
        Map<Pair, Worst> worst = new TreeMap<>();
        for (Simulator.Case each : cases) {
            estimated
                    .get(each.period())
                    .forEach(figures -> worst.merge(
                            figures.pair(), new Worst(each.period(), figures), BinaryOperator.maxBy(suffering)));
        }
        Map<Integer, Map<Pair, List<TransitShare>>> transits = new HashMap<>();
        List<PairEstimate> pairs = new ArrayList<>();
        for (Worst each : worst.values().stream().sorted(suffering.reversed()).toList()) {
            Map<Pair, List<TransitShare>> ofPeriod = transits.computeIfAbsent(
                    each.period(),
                    period -> estimator.transits(scenario, design, cases.get(period), run).stream()
                            .filter(transit -> transit.share() >= LEAST_SHARE)
                            .sorted(Comparator.comparingDouble(transit -> -transit.share()))
                            .collect(Collectors.groupingBy(TransitShare::pair)));
            pairs.add(new PairEstimate(
                    scenario.periods().get(each.period()),
                    each.figures(),
                    ofPeriod.getOrDefault(each.figures().pair(), List.of()).stream()
                            .limit(MOST_TRANSITS)
                            .toList()));
        }
        return new CutEstimate(failure, pairs);
    }

    /** Under the {@link #HEADINGS}. */
    List<String> row() {
        List<PairBlocking> judged = pairs.stream()
                .map(PairEstimate::figures)
                .filter(pair -> !pair.unprotected())
                .toList();
        return List.of(
                failure.id(),
                Words.whole((double)
                        pairs.stream().filter(pair -> pair.figures().hit()).count()),
                Words.whole((double) judged.stream()
                        .filter(pair -> pair.blocking() > pair.target())
                        .count()),
                Words.whole(pairs.size() - judged.size()),
                judged.stream()
                        .findFirst()
                        .map(pair -> pair.pair() + ": " + Words.percent(pair.blocking()) + " against "
                                + Words.percent(pair.target()))
                        .orElse(""));
    }

    Value document() {
        return Value.object()
                .put("id", failure.id())
                .put("links", failure.links())
                .put("nodes", failure.nodes())
                .put("pairs", Value.of(pairs, CutEstimate::describe))
                .build();
    }

    private static Value describe(PairEstimate pair) {
        PairBlocking figures = pair.figures();
        return Value.object()
                .put(figures.pair())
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
                                        .build()))
                .build();
    }
}
