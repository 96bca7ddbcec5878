package org.trunkline.assured.internal.certificate;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.trunkline.api.simulation.LossNetwork;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.assured.internal.problem.StateLoad;
import org.trunkline.model.Certificate;
import org.trunkline.model.Demand;
import org.trunkline.model.Estimate;
import org.trunkline.model.SimulatedPair;

/** One stream's entry in a certificate, from the best evidence there is: a formula, a run, or a bound. */
final class Verdicts {
    private Verdicts() {}

    private record Finding(Estimate blocking, Certificate.Basis basis) {}

    static Certificate.Entry of(ControlledDesign design, int stream, StateLoad in, @Nullable Observation seen) {
        DesignProblem problem = design.capacity().problem();
        double target = design.target(stream, in);
        boolean unprotected = problem.isUnprotected(stream, in.state());
        Finding found = unprotected
                ? new Finding(new Estimate(1, 0), Certificate.Basis.EXACT)
                : find(design, stream, in, seen, target);
        SimulatedPair.Verdict verdict;
        if (!problem.isJudged(stream, in)) {
            verdict = unprotected ? SimulatedPair.Verdict.UNPROTECTED : SimulatedPair.Verdict.UNPROMISED;
        } else if (found.blocking().high() <= target) {
            verdict = SimulatedPair.Verdict.MET;
        } else {
            verdict = found.blocking().low() > target ? SimulatedPair.Verdict.OVER : SimulatedPair.Verdict.INCONCLUSIVE;
        }
        Demand demand = problem.numbers().demandAt(stream);
        return new Certificate.Entry(
                demand.pair(),
                design.isHit(stream, in),
                target,
                found.blocking(),
                found.basis(),
                verdict,
                demand.callClass());
    }

    private static Finding find(
            ControlledDesign design, int stream, StateLoad in, @Nullable Observation seen, double target) {
        Proofs proofs = design.proofs(in);
        OptionalDouble exact = proofs.exact(stream);
        if (exact.isPresent()) {
            return new Finding(new Estimate(exact.getAsDouble(), 0), Certificate.Basis.EXACT);
        }
        Finding measured = seen == null
                ? new Finding(new Estimate(0.5, 0.5), Certificate.Basis.BOUND)
                : new Finding(seen.blocking(stream, leastBurst(design, stream, in, seen)), Certificate.Basis.SIMULATED);
        // Where both pass the stream, the measurement says more than the bound.
        if (measured.blocking().high() <= target || target == 1) {
            return measured;
        }
        double most = proofs.most(stream);
        return most <= target ? new Finding(new Estimate(most / 2, most / 2), Certificate.Basis.BOUND) : measured;
    }

    static double leastBurst(ControlledDesign design, int stream, StateLoad in, Observation seen) {
        LossNetwork network = design.network(in);
        return Observation.leastBurst(
                Observation.spell(
                        network.mesh().isPresent(),
                        network.routes()[stream],
                        resource -> network.capacity()[resource],
                        network.noResource()),
                design.capacity().problem().traffic().variation().isPresent(),
                design.target(stream, in),
                seen.holdingTimes());
    }
}
