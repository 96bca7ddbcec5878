package org.trunkline.assured.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trunkline.api.simulation.SteadyStateSimulator;
import org.trunkline.assured.internal.certificate.Observation;
import org.trunkline.assured.internal.problem.DesignProblem;

/**
 * How far under its target each pair must stay for a certificate of a given length to show it. That depends on the size
 * of the bursts in which its calls are lost, which is learnt from the runs.
 */
final class Margins {
    /** The margin in standard errors: the interval's half-width, and some to spare for the search's own errors. */
    private static final double ERRORS = 4;

    private static final double ERRORS_TO_PASS = 2.8;

    /** The share of its margin that a pair may use up in a finished design. */
    private static final double TOLERANCE = 0.4;

    /**
     * Past so many pairs with traffic, the runs that correct the formulas are short, and some of the many results would
     * always lie too close to their targets. Wider margins then cost less than certifying again.
     */
    private static final int MANY_PAIRS = 150;

    private static final double ERRORS_PER_LOG_OF_PAIRS = 1.9;
    private static final double TOLERANCE_AMONG_MANY = 0.15;

    /** However short the runs, a pair is not held to less than this share of its target. */
    private static final double LEAST_AIM = 0.25;

    /** The usual size of a burst counts as much as this many seen. */
    private static final double PRIOR_BURSTS = 20;

    private final DesignProblem problem;
    private final double marginInErrors;

    /** Sums over the runs, each weighted by its length, for pairs that are not hit and for those that are. */
    private final double[][] lostTime;

    private final double[][] variance;

    Margins(DesignProblem problem) {
        this.problem = problem;
        long demands = IntStream.range(0, problem.pairs())
                .filter(pair -> problem.peakErlangs(pair) > 0)
                .count();
        marginInErrors = ERRORS + ERRORS_PER_LOG_OF_PAIRS * Math.log(Math.max(1, (double) demands / MANY_PAIRS));
        lostTime = new double[2][problem.pairs()];
        variance = new double[2][problem.pairs()];
    }

    boolean amongMany() {
        return marginInErrors > ERRORS;
    }

    /** Lets earlier runs count for less, since the design has changed. */
    void fade(double kept) {
        for (double[] sums : List.of(lostTime[0], lostTime[1], variance[0], variance[1])) {
            Arrays.setAll(sums, pair -> kept * sums[pair]);
        }
    }

    void learn(int pair, boolean hit, SteadyStateSimulator.Measurement measured) {
        double length = measured.holdingTimes();
        lostTime[hit ? 1 : 0][pair] += length * measured.blocking()[pair];
        variance[hit ? 1 : 0][pair] += length * length * measured.variance()[pair];
    }

    /** The variance of the time for which a pair is blocked, divided by that time. */
    double burst(int pair, boolean hit) {
        double erlangs = problem.peakErlangs(pair);
        double usual = (2 + Math.sqrt(erlangs) / 2) / (erlangs + 8);
        double priorTime = PRIOR_BURSTS * usual;
        return (variance[hit ? 1 : 0][pair] + priorTime * usual) / (lostTime[hit ? 1 : 0][pair] + priorTime);
    }

    /** The blocking to stay under, where the certificate is to take about so many holding times. */
    double aim(int pair, boolean hit, double target, double trunks, boolean hasAlternates, double holdingTimes) {
        double burst = burst(pair, hit, target, trunks, hasAlternates, holdingTimes);
        double errors = marginInErrors * Math.sqrt(burst / target / holdingTimes);
        return target * Math.max(LEAST_AIM, 1 - errors / (1 + errors / 4));
    }

    /** The holding times after which a certificate would most likely show that this blocking is under the target. */
    double holdingTimes(
            int pair,
            boolean hit,
            double target,
            double trunks,
            boolean hasAlternates,
            double effort,
            double blocking) {
        return burst(pair, hit, target, trunks, hasAlternates, effort / 2)
                * target
                * Math.pow(ERRORS_TO_PASS / Math.max(1e-9 * target, target - blocking), 2);
    }

    private double burst(
            int pair, boolean hit, double target, double trunks, boolean hasAlternates, double holdingTimes) {
        double least = Observation.leastBurst(
                trunks, hasAlternates, problem.traffic().variation().isPresent(), target, holdingTimes);
        return Math.max(burst(pair, hit), least * (1 - target) * (1 - target));
    }

    /** The most blocking that a finished design may have. */
    double tolerated(double aim, double target) {
        return aim + (amongMany() ? TOLERANCE_AMONG_MANY : TOLERANCE) * (target - aim);
    }
}
