package org.trunkline.simulation.internal.engine;

import java.util.List;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.trunkline.api.simulation.SimulationOptions;
import org.trunkline.model.Estimate;
import org.trunkline.model.SimulatedCase;
import org.trunkline.model.SimulatedPair;
import org.trunkline.model.SimulatedPair.Verdict;

/** Decides what the figures prove: of one pair, and of a whole simulation. */
final class Judge {
    private final TDistribution student;
    private final double doubt;
    private final double quantile;
    /** The time judged, over all replications, in mean holding times. */
    private final double holdingTimes;

    private final double leastCalls;

    Judge(SimulationOptions options, Schedule schedule) {
        student = new TDistribution(null, options.replications() - 1);
        doubt = 1 - options.confidence();
        quantile = -student.inverseCumulativeProbability(doubt / 2);
        holdingTimes = options.replications() * (schedule.judgedTo() - schedule.judgedFrom()) / options.holdingTime();
        leastCalls = (double) options.replications() * options.testCalls();
    }

    /** Student's t for one interval. */
    double quantile() {
        return quantile;
    }

    Verdict verdict(Estimate blocking, double callsSeen, double target) {
        if (blocking.low() > target) {
            return Verdict.OVER;
        }
        // With no call blocked the interval has no width. That proves nothing if, at the target, none might well be.
        boolean seenEnough = callsSeen * target >= -Math.log(doubt);
        return blocking.high() <= target && seenEnough ? Verdict.MET : Verdict.INCONCLUSIVE;
    }

    /** Of all pairs together, sharing the doubt among them by Bonferroni's rule. */
    Verdict verdict(List<SimulatedCase> cases) {
        List<SimulatedPair> judged = cases.stream()
                .flatMap(each -> each.pairs().stream())
                .filter(pair -> pair.verdict() != Verdict.UNPROTECTED)
                .toList();
        if (judged.stream().allMatch(pair -> pair.verdict() == Verdict.MET)) {
            return Verdict.MET;
        }
        double tail = doubt / 2 / judged.size();
        double t = -student.inverseCumulativeProbability(tail);
        double z = -new NormalDistribution(null, 0, 1).inverseCumulativeProbability(tail);
        // With few replications so small a tail makes t huge, and would excuse even gross misses. The bound does not.
        return judged.stream()
                        .filter(pair -> pair.verdict() == Verdict.OVER)
                        .anyMatch(pair -> pair.blocking().mean() - pair.target()
                                > Math.min(t * pair.blocking().halfWidth() / quantile, z * errorBound(pair)))
                ? Verdict.OVER
                : Verdict.INCONCLUSIVE;
    }

    /** The standard error of a pair that is right at its target, if blocking came in spells as long as a whole call. */
    private double errorBound(SimulatedPair pair) {
        double calls = Math.max(leastCalls, pair.erlangs() * holdingTimes);
        return Math.sqrt(pair.target() * (1 - pair.target()) * (1 / calls + 2 / holdingTimes));
    }
}
