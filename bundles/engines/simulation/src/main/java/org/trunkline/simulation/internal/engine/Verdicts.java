package org.trunkline.simulation.internal.engine;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.trunkline.api.simulation.SimulationOptions;
import org.trunkline.model.Estimate;
import org.trunkline.model.SimulatedCase;
import org.trunkline.model.SimulatedPair;
import org.trunkline.model.SimulatedPair.Verdict;
import org.trunkline.toolkit.calls.Intervals;

/** Decides what the figures prove: of one pair, and of a whole simulation. */
final class Verdicts {
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    private final TDistribution student;
    private final double doubt;
    private final double quantile;
    /** The time judged, over all replications, in mean holding times. */
    private final double holdingTimes;

    private final double leastCalls;
    private final boolean variesByDay;
    private final boolean enoughDays;

    Verdicts(SimulationOptions options, Schedule schedule, boolean variesByDay) {
        this.variesByDay = variesByDay;
        enoughDays = !variesByDay || options.replications() >= SimulationOptions.FEWEST_DAYS;
        student = new TDistribution(null, options.replications() - 1);
        doubt = 1 - options.confidence();
        quantile = new Intervals(options.confidence()).quantile(options.replications());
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
        boolean seenEnough = enoughDays && callsSeen * target >= -Math.log(doubt);
        return blocking.high() <= target && seenEnough ? Verdict.MET : Verdict.INCONCLUSIVE;
    }

    /** Of all pairs together, by Simes's test, which allows for their number and for their rising and falling together. */
    Verdict verdict(List<SimulatedCase> cases) {
        List<SimulatedPair> judged = cases.stream()
                .flatMap(each -> each.pairs().stream())
                .filter(pair -> pair.verdict().isJudged())
                .toList();
        if (judged.stream().allMatch(pair -> pair.verdict() == Verdict.MET)) {
            return Verdict.MET;
        }
        double[] chances = judged.stream()
                .filter(pair -> pair.verdict() == Verdict.OVER)
                .mapToDouble(this::chanceAtTarget)
                .sorted()
                .toArray();
        return IntStream.range(0, chances.length)
                        .anyMatch(rank -> chances[rank] <= (rank + 1) * doubt / 2 / judged.size())
                ? Verdict.OVER
                : Verdict.INCONCLUSIVE;
    }

    /** The chance that a pair which is right at its target shows this much blocking. */
    private double chanceAtTarget(SimulatedPair pair) {
        double excess = pair.blocking().mean() - pair.target();
        // With few replications the tail of t is so heavy that it would excuse even gross misses. The bound does not,
        // but it holds only where every day has the same load.
        return Math.min(
                student.cumulativeProbability(
                        -excess * quantile / pair.blocking().halfWidth()),
                variesByDay ? 1 : NORMAL.cumulativeProbability(-excess / errorBound(pair)));
    }

    /** The standard error of a pair that is right at its target, if blocking came in spells as long as a whole call. */
    private double errorBound(SimulatedPair pair) {
        double calls = Math.max(leastCalls, pair.erlangs() * holdingTimes);
        return Math.sqrt(pair.target() * (1 - pair.target()) * (1 / calls + 2 / holdingTimes));
    }
}
