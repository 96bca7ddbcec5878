package org.trunkline.report.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.trunkline.api.format.Value;
import org.trunkline.model.CallClass;
import org.trunkline.model.Certificate;
import org.trunkline.model.Demand;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.Scenario;
import org.trunkline.model.SimulatedCase;
import org.trunkline.model.SimulatedPair;
import org.trunkline.model.SimulatedPair.Verdict;
import org.trunkline.model.Simulation;
import org.trunkline.model.Surge;

/** What the calls of each class meet, by a certificate or a simulation alike. It is empty without classes and surges. */
record ClassResults(Scenario scenario, List<Case> cases, List<Design.Unprotected> unprotected) {

    /**
     * One state and period, in a surge or not.
     *
     * @param whole whether it lists every demand, which a very large certificate does not
     * @param bounded those whose blocking is only known to be under the top of its interval
     */
    record Case(
            String failure,
            String period,
            Optional<String> surge,
            List<SimulatedPair> demands,
            boolean whole,
            Set<SimulatedPair> bounded,
            Optional<SimulatedCase.Retries> retries) {}

    /** One demand in one case. */
    record Result(Case in, SimulatedPair demand) {
        boolean isBound() {
            return in.bounded().contains(demand);
        }

        /** How near it comes to its target. One that is met is so by the top of its interval. */
        double shareOfTarget() {
            return (demand.verdict() == Verdict.MET ? demand.blocking().high() : blocking()) / demand.target();
        }

        /** The mean, or else the bound. */
        double blocking() {
            return isBound() ? demand.blocking().high() : demand.blocking().mean();
        }
    }

    static ClassResults of(Scenario scenario, Simulation simulation) {
        return new ClassResults(
                scenario,
                simulation.cases().stream()
                        .filter(any -> applies(scenario))
                        .map(each -> new Case(
                                each.failure().id(),
                                each.period(),
                                each.surge(),
                                each.pairs(),
                                true,
                                Set.of(),
                                each.retries()))
                        .toList(),
                applies(scenario) ? simulation.unprotected() : List.of());
    }

    static ClassResults of(Scenario scenario, Design design) {
        Map<String, Demand> demands = new HashMap<>();
        scenario.demands().forEach(demand -> demands.put(Demand.name(demand.pair(), demand.callClass()), demand));
        return new ClassResults(
                scenario,
                design.certificate().filter(any -> applies(scenario)).stream()
                        .flatMap(certificate -> certificate.cases().stream())
                        .map(each -> certified(scenario, each, demands))
                        .toList(),
                design.unprotected());
    }

    private static boolean applies(Scenario scenario) {
        return !scenario.classes().isEmpty() || !scenario.surges().isEmpty();
    }

    private static Case certified(Scenario scenario, Certificate.Case in, Map<String, Demand> demands) {
        int period = scenario.periods().indexOf(in.period());
        Optional<Surge> surge = scenario.surges().stream()
                .filter(each -> in.surge().equals(Optional.of(each.id())))
                .findFirst();
        List<SimulatedPair> results = new ArrayList<>();
        Set<SimulatedPair> bounded = new HashSet<>();
        for (Certificate.Entry entry : in.pairs()) {
            Demand demand = demands.get(Demand.name(entry.pair(), entry.callClass()));
            double erlangs = demand == null || period < 0
                    ? 0
                    : demand.erlangs().get(period)
                            * surge.map(each -> each.factorOn(demand)).orElse(1.0);
            SimulatedPair result = new SimulatedPair(
                    entry.pair(),
                    entry.hit(),
                    erlangs,
                    entry.target(),
                    entry.blocking(),
                    entry.verdict(),
                    entry.callClass());
            results.add(result);
            if (entry.basis() == Certificate.Basis.BOUND
                    || entry.blocking().halfWidth() > entry.blocking().mean()) {
                bounded.add(result);
            }
        }
        return new Case(in.failure(), in.period(), in.surge(), results, in.unlisted() == 0, bounded, Optional.empty());
    }

    /** Those of the class that have a route. */
    Stream<Result> results(String callClass) {
        return cases.stream().flatMap(in -> results(in, callClass));
    }

    private static Stream<Result> results(Case in, String callClass) {
        return in.demands().stream()
                .filter(demand -> demand.callClass().equals(callClass) && demand.verdict() != Verdict.UNPROTECTED)
                .map(demand -> new Result(in, demand));
    }

    /** For each surge and class, the worst case of the intact network and the worst of the failures. */
    Value surges() {
        List<Value> rows = new ArrayList<>();
        for (Surge surge : scenario.surges()) {
            for (String callClass : scenario.classIds()) {
                for (boolean intact : List.of(true, false)) {
                    cases.stream()
                            .filter(in -> in.surge().equals(Optional.of(surge.id()))
                                    && in.failure().equals(Failure.NONE.id()) == intact)
                            .map(in -> results(in, callClass)
                                    .filter(ClassResults::isKnown)
                                    .toList())
                            .filter(results -> !results.isEmpty())
                            .max(Comparator.comparingDouble(ClassResults::blocking))
                            .ifPresent(results -> rows.add(describe(surge, callClass, results)));
                }
            }
        }
        return new Value.Items(rows, "");
    }

    /** A certificate need not measure what it does not promise, and then has the bound 1. */
    private static boolean isKnown(Result result) {
        return !result.isBound() || result.blocking() < 1;
    }

    /** Of all their calls together. */
    private static double blocking(List<Result> results) {
        double offered =
                results.stream().mapToDouble(each -> each.demand().erlangs()).sum();
        return offered == 0
                ? 0
                : results.stream()
                                .mapToDouble(each -> each.demand().erlangs() * each.blocking())
                                .sum()
                        / offered;
    }

    private static Value describe(Surge surge, String callClass, List<Result> results) {
        Result worst = Collections.max(results, Comparator.comparingDouble(Result::blocking));
        Case in = worst.in();
        Value.Builder row = Value.object()
                .put("surge", surge.id())
                .put("class", callClass)
                .put("failure", in.failure())
                .put("period", in.period())
                .put("bounded", Value.of(results.stream().anyMatch(Result::isBound)))
                .put(
                        "worst",
                        Value.object()
                                .put(worst.demand().pair())
                                .put("blocking", worst.blocking())
                                .put("bounded", Value.of(worst.isBound()))
                                .build());
        boolean judged = worst.demand().verdict().isJudged();
        if (judged) {
            row.put("target", worst.demand().target());
        }
        if ((in.whole() || !judged) && results(in, callClass).allMatch(ClassResults::isKnown)) {
            row.put("blocking", blocking(results));
        }
        in.retries()
                .filter(any -> callClass.equals(CallClass.ORDINARY))
                .ifPresent(retries -> row.put(
                                "finallyLost", retries.finallyLost().mean())
                        .put("attemptsPerCall", retries.attemptsPerCall().mean()));
        return row.build();
    }
}
