package org.trunkline.model;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Designs of one scenario, each simulated with the same calls.
 *
 * @param leftOut those that were tried and gave no design
 * @param failuresNotSimulated how many failures were passed over, as those that cut fewest trunks
 */
public record Comparison(List<Entry> entries, List<LeftOut> leftOut, int failuresNotSimulated) {
    /** The method from which the distance of each failure order is measured. */
    public static final String YARDSTICK = "joint";

    public Comparison {
        entries = List.copyOf(entries);
        leftOut = List.copyOf(leftOut);
    }

    /**
     * One design, and how it fared.
     *
     * @param order the failure order, for a method that was tried in each
     * @param seconds the time that designing took, by the clock
     */
    public record Entry(Design design, Optional<String> order, double seconds, Simulation simulation) {

        /** What tells it from the method's other designs: its order, or a routing other than the default that it is certified under. */
        public Optional<String> variant() {
            return order.or(() -> design.certificate()
                    .map(any -> design.routingPlan().routing())
                    .filter(routing ->
                            !routing.equals(RoutingPlan.TABLE.routing()) && !routing.equals(design.method())));
        }

        /**
         * Whether it keeps its targets. The comparison's simulation is short. Where that leaves it open, the design's own
         * certificate or estimate decides, as it does for a design alone.
         */
        public SimulatedPair.Verdict verdict() {
            if (!design.unrouted().isEmpty()) {
                return SimulatedPair.Verdict.OVER;
            }
            if (simulation.verdict() != SimulatedPair.Verdict.INCONCLUSIVE || !hasDesignLoad()) {
                return simulation.verdict();
            }
            int over = design.certificate()
                    .map(certificate -> certificate.score().over())
                    .or(() -> design.estimate().map(BlockingEstimate::over))
                    .orElse(0);
            if (over > 0) {
                return SimulatedPair.Verdict.OVER;
            }
            return design.certificate().filter(this::vouchesForAllSimulated).isPresent()
                    ? SimulatedPair.Verdict.MET
                    : SimulatedPair.Verdict.INCONCLUSIVE;
        }

        private boolean hasDesignLoad() {
            return simulation.provenance().stream()
                    .allMatch(
                            made -> made.options().getOrDefault("overload", "1").equals("1"));
        }

        private boolean vouchesForAllSimulated(Certificate certificate) {
            Set<String> certified =
                    certificate.cases().stream().map(Certificate.Case::failure).collect(Collectors.toSet());
            return certificate.score().isAllMet()
                    && simulation.cases().stream()
                            .allMatch(each -> certified.contains(each.failure().id()));
        }

        /** Such as "diverse", "sequential (input)" or "assured (fixed)". */
        public String name() {
            return Comparison.name(design.method(), variant());
        }
    }

    /**
     * A design that was tried in vain.
     *
     * @param failed whether a plugin failed, as opposed to running out of time or not applying
     */
    public record LeftOut(String name, String reason, boolean failed) {}

    public static String name(String method, Optional<String> order) {
        return method + order.map(id -> " (" + id + ")").orElse("");
    }

    /** The cheapest design that has all its trunks routed and was not shown to miss a target. */
    public Optional<Entry> cheapestThatHolds() {
        return entries.stream()
                .filter(entry -> entry.verdict() != SimulatedPair.Verdict.OVER)
                .min(Comparator.comparingDouble(entry -> entry.design().cost().total()));
    }

    /** The cheapest design that holds, or if none does, the one with fewest cases over their target. */
    public Entry best() {
        return cheapestThatHolds()
                .orElseGet(() -> Collections.min(
                        entries,
                        Comparator.comparingInt(
                                        (Entry entry) -> entry.simulation().casesOver())
                                .thenComparingDouble(
                                        entry -> entry.design().cost().total())));
    }

    /** The {@link #best} design as a planner reads it. */
    public String conclusion() {
        Entry best = best();
        int simulated = best.simulation().worstFailures().size();
        return choice(best)
                + best.simulation()
                        .unprotectedTraffic()
                        .map(most -> " " + most.sentence())
                        .orElse("")
                + (failuresNotSimulated > 0
                        ? " Only " + simulated + " of " + (simulated + failuresNotSimulated)
                                + " failures were simulated."
                        : "");
    }

    private String choice(Entry best) {
        if (cheapestThatHolds().isEmpty()) {
            return "No design holds all its targets; the method " + best.name() + " misses fewest.";
        }
        return "The cheapest design "
                + (best.verdict() == SimulatedPair.Verdict.MET ? "whose targets hold" : "not shown to miss a target")
                + " comes from the method " + best.name() + ".";
    }

    /** For a design made in a failure order, the share by which it costs more than that of {@link #YARDSTICK}. */
    public OptionalDouble overYardstick(Entry entry) {
        return overYardstick(entry, cost -> OptionalDouble.of(cost.total()));
    }

    /** The same before rounding to whole circuits. */
    public OptionalDouble continuousOverYardstick(Entry entry) {
        return overYardstick(entry, Design.Cost::continuous);
    }

    private OptionalDouble overYardstick(Entry entry, Function<Design.Cost, OptionalDouble> measure) {
        double yardstick = entries.stream()
                .filter(each -> each.design().method().equals(YARDSTICK))
                .mapToDouble(each -> measure.apply(each.design().cost()).orElse(0))
                .findFirst()
                .orElse(0);
        OptionalDouble cost = measure.apply(entry.design().cost());
        return entry.order().isPresent() && yardstick > 0 && cost.isPresent()
                ? OptionalDouble.of(cost.getAsDouble() / yardstick - 1)
                : OptionalDouble.empty();
    }
}
