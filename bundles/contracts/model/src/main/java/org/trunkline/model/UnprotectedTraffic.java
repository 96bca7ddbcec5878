package org.trunkline.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The most traffic that one failure leaves without a route. No target applies to it, so "the targets hold" misleads without it.
 *
 * @param share of the traffic in that period
 * @param failures how many leave any traffic without a route
 */
public record UnprotectedTraffic(String failure, String period, double erlangs, double share, int failures) {

    /** Of the demands of these classes; absent if all of them are protected. */
    public static Optional<UnprotectedTraffic> of(
            Scenario scenario, List<Design.Unprotected> unprotected, Predicate<String> classes) {
        Map<Map.Entry<Pair, String>, Demand> demands = new HashMap<>();
        double[] all = new double[scenario.periods().size()];
        for (Demand demand : scenario.demands()) {
            if (classes.test(demand.callClass())) {
                demands.put(Map.entry(demand.pair(), demand.callClass()), demand);
                add(demand, all);
            }
        }
        Map<String, double[]> lost = new LinkedHashMap<>();
        for (Design.Unprotected each : unprotected) {
            Demand demand = demands.get(Map.entry(each.pair(), each.callClass()));
            if (demand != null) {
                add(demand, lost.computeIfAbsent(each.failure(), first -> new double[all.length]));
            }
        }
        List<UnprotectedTraffic> found = new ArrayList<>();
        lost.forEach((failure, erlangs) -> {
            for (int period = 0; period < all.length; period++) {
                found.add(new UnprotectedTraffic(
                        failure, scenario.periods().get(period), erlangs[period], erlangs[period] / all[period], 0));
            }
        });
        return worst(found);
    }

    /** Among the cases without a surge. */
    static Optional<UnprotectedTraffic> of(List<SimulatedCase> cases) {
        return worst(cases.stream()
                .filter(each -> each.surge().isEmpty())
                .map(each -> {
                    double lost = erlangs(each, pair -> pair.verdict() == SimulatedPair.Verdict.UNPROTECTED);
                    return new UnprotectedTraffic(
                            each.failure().id(), each.period(), lost, lost / erlangs(each, pair -> true), 0);
                })
                .toList());
    }

    private static void add(Demand demand, double[] sums) {
        for (int period = 0; period < sums.length; period++) {
            sums[period] += demand.erlangs().get(period);
        }
    }

    private static double erlangs(SimulatedCase each, Predicate<SimulatedPair> counted) {
        return each.pairs().stream()
                .filter(counted)
                .mapToDouble(SimulatedPair::erlangs)
                .sum();
    }

    private static Optional<UnprotectedTraffic> worst(List<UnprotectedTraffic> all) {
        List<UnprotectedTraffic> some =
                all.stream().filter(each -> each.erlangs > 0).toList();
        int failures =
                (int) some.stream().map(UnprotectedTraffic::failure).distinct().count();
        return some.stream()
                .max(Comparator.comparingDouble(UnprotectedTraffic::erlangs))
                .map(most -> new UnprotectedTraffic(most.failure, most.period, most.erlangs, most.share, failures));
    }

    /** A sentence for the headline. */
    public String sentence() {
        return "Unprotected: " + clause("the traffic") + ".";
    }

    /** Such as "node:A leaves 12% of the traffic with no route (30 erlangs in day), the most of 3 such failures". */
    public String clause(String traffic) {
        return String.format(
                Locale.ROOT,
                "%s leaves %s of %s with no route (%s erlangs in %s)%s",
                failure,
                share < 0.001
                        ? "under 0.1%"
                        : String.format(
                                Locale.ROOT,
                                share < 0.1 || (share > 0.99 && share < 1) ? "%.1f%%" : "%.0f%%",
                                100 * share),
                traffic,
                String.format(Locale.ROOT, erlangs < 1 ? "%.2g" : erlangs < 10 ? "%.1f" : "%,.0f", erlangs),
                period,
                failures > 1 ? String.format(Locale.ROOT, ", the most of %,d such failures", failures) : "");
    }
}
