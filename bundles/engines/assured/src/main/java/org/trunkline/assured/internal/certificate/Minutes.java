package org.trunkline.assured.internal.certificate;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.assured.internal.problem.StateLoad;

/** What a design's minutes cost: the load that each group carries in the intact network, at its price. */
public final class Minutes {
    /** Of each run. The load carried then has a standard error of about a twentieth of a per cent. */
    private static final double CALLS = 6e6;

    /** For about a quarter of a per cent. */
    private static final double ROUGH_CALLS = 2e5;

    /** In holding times. */
    private static final double SHORTEST = 1600;

    private static final double LONGEST = 400_000;

    /** A generous factor on the variance of a group's load, which may be the overflow of others. */
    private static final double PEAKEDNESS = 4;

    private Minutes() {}

    /** A cost, and at most its standard error; that is 0 where formulas give it. */
    public record Estimate(double cost, double error) {}

    /** By formula where that is exact, and else by simulation. */
    public static Estimate estimate(ControlledDesign design, CaseSampler sampler) {
        return estimate(design, sampler, CALLS);
    }

    /** The same from a far shorter run, to tell whether a design is worth a certificate. */
    public static double roughCost(ControlledDesign design, CaseSampler sampler) {
        return estimate(design, sampler, ROUGH_CALLS).cost();
    }

    private static Estimate estimate(ControlledDesign design, CaseSampler sampler, double calls) {
        DesignProblem problem = design.capacity().problem();
        double cost = 0;
        double variance = 0;
        for (int period = 0; period < problem.periods() && problem.hasMinutes(); period++) {
            StateLoad in = new StateLoad(DesignProblem.INTACT, period);
            CaseSampler.Offer offer = new CaseSampler.Offer(design.network(in), period);
            double length = Math.max(
                    SHORTEST, Math.min(LONGEST, calls / problem.load(period).totalErlangs()));
            Optional<double[]> exact = design.proofs(in).carried();
            double[] carried = exact.orElseGet(() -> sampler.measure(Map.of(offer, length), "measuring minutes")
                    .values()
                    .iterator()
                    .next()
                    .measured()
                    .carried());
            double[] prices = problem.usage(in);
            cost += of(prices, carried);
            if (exact.isEmpty()) {
                // The mean of a Poisson load of a erlangs over T holding times has the variance 2a/T.
                variance += PEAKEDNESS
                        * 2
                        * of(Arrays.stream(prices).map(price -> price * price).toArray(), carried)
                        / length;
            }
        }
        return new Estimate(cost, Math.sqrt(variance));
    }

    /** Of these erlangs on each resource. */
    public static double of(double[] usage, double[] carried) {
        return IntStream.range(0, usage.length)
                .mapToDouble(resource -> usage[resource] * carried[resource])
                .sum();
    }
}
