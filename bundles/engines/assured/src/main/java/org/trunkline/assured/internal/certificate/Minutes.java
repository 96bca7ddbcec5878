package org.trunkline.assured.internal.certificate;

import java.util.Map;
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

    private Minutes() {}

    /** By formula where that is exact, and else by simulation. */
    public static double cost(ControlledDesign design, CaseSampler sampler) {
        return cost(design, sampler, CALLS);
    }

    /** The same from a far shorter run, to tell whether a design is worth a certificate. */
    public static double roughCost(ControlledDesign design, CaseSampler sampler) {
        return cost(design, sampler, ROUGH_CALLS);
    }

    private static double cost(ControlledDesign design, CaseSampler sampler, double calls) {
        DesignProblem problem = design.capacity().problem();
        double cost = 0;
        for (int period = 0; period < problem.periods() && problem.hasMinutes(); period++) {
            StateLoad in = new StateLoad(DesignProblem.INTACT, period);
            CaseSampler.Offer offer = new CaseSampler.Offer(design.network(in), period);
            double length = Math.max(
                    SHORTEST, Math.min(LONGEST, calls / problem.load(period).totalErlangs()));
            double[] carried = design.proofs(in)
                    .carried()
                    .orElseGet(() -> sampler.measure(Map.of(offer, length), "measuring minutes")
                            .values()
                            .iterator()
                            .next()
                            .measured()
                            .carried());
            cost += of(problem.usage(in), carried);
        }
        return cost;
    }

    /** Of these erlangs on each resource. */
    public static double of(double[] usage, double[] carried) {
        return IntStream.range(0, usage.length)
                .mapToDouble(resource -> usage[resource] * carried[resource])
                .sum();
    }
}
