package org.trunkline.assured.internal.evaluation;

import java.util.function.IntPredicate;
import org.trunkline.toolkit.loss.ShadowPrices;

/**
 * Each stream's aim in one case, and the price that the search puts on its blocking. That price is the exponential method of
 * multipliers (Kort and Bertsekas, 1972): it rises steeply at the aim, and its multiplier grows for as long as the aim is missed.
 */
final class Aims implements ShadowPrices.BlockingCost {
    /** An excess is the logarithm of blocking over its aim, in widths. Beyond this one the price rises only linearly, so that a poor start does not swamp all else. */
    private static final double STEEPEST = 4.5;

    private static final double SLACK_EXCESS = -2;
    private static final double NEGLIGIBLE_EXCESS = -9;

    /** The most that one step takes an excess to be, under and over the aim, when it moves a multiplier. */
    private static final double MOST_FALL = -2;

    private static final double MOST_RISE = 3;

    final double[] multipliers;

    private final PenaltyScales scales;
    private final int cases;
    private final double[] aims;
    private final double[] tolerated;
    private final double[] negligible;
    private final double[] perWidth;
    private final IntPredicate isExact;
    private double highestExcess;
    private double rising;
    private double falling;

    Aims(int streams, PenaltyScales scales, int cases, IntPredicate isExact) {
        this.scales = scales;
        this.cases = cases;
        this.isExact = isExact;
        multipliers = new double[streams];
        aims = new double[streams];
        tolerated = new double[streams];
        negligible = new double[streams];
        perWidth = new double[streams];
    }

    void set(int stream, double aim, double most, double width) {
        aims[stream] = aim;
        tolerated[stream] = most;
        perWidth[stream] = 1 / width;
        negligible[stream] = aim * Math.exp(NEGLIGIBLE_EXCESS * width);
    }

    void setNone(int stream) {
        negligible[stream] = Double.POSITIVE_INFINITY;
        tolerated[stream] = Double.POSITIVE_INFINITY;
    }

    /** The most blocking that a finished design may have. */
    double tolerated(int stream) {
        return tolerated[stream];
    }

    /** With a falling rate of 0, only the multipliers of streams that pass what is tolerated change. */
    void setRates(double whereMissed, double whereMet) {
        rising = whereMissed;
        falling = whereMet;
    }

    /** Whether all streams that share trunks have been so far under their aims, since {@link #watchAnew}, that they hardly bear on the design. */
    boolean isSlack() {
        return highestExcess < SLACK_EXCESS;
    }

    void watchAnew() {
        highestExcess = NEGLIGIBLE_EXCESS;
    }

    @Override
    public double of(int stream, double blocking) {
        if (blocking <= negligible[stream]) {
            return 0;
        }
        double excess = Math.log(blocking / aims[stream]) * perWidth[stream];
        return multipliers[stream] * Math.exp(Math.min(STEEPEST, excess)) * (1 + Math.max(0, excess - STEEPEST));
    }

    /** Also moves the multiplier, since the fixed point asks once for each stream in each step. */
    @Override
    public double slope(int stream, double blocking) {
        double excess = blocking <= negligible[stream]
                ? NEGLIGIBLE_EXCESS
                : Math.log(blocking / aims[stream]) * perWidth[stream];
        highestExcess = excess > highestExcess && !isExact.test(stream) ? excess : highestExcess;
        double change = 0;
        if (falling > 0) {
            change = excess > 0
                    ? (excess < MOST_RISE ? excess : MOST_RISE) * rising
                    : (excess > MOST_FALL ? excess : MOST_FALL) * falling;
        } else if (blocking > tolerated[stream] && !isExact.test(stream)) {
            change = rising;
        }
        multipliers[stream] = scales.withinLimits(stream, multipliers[stream] * (1 + change), cases);
        return excess <= NEGLIGIBLE_EXCESS
                ? 0
                : multipliers[stream] * Math.exp(excess < STEEPEST ? excess : STEEPEST) * perWidth[stream] / blocking;
    }

    /** What the gap between the stream's aim and its target costs, to first order. */
    double marginCost(int stream, double blocking, double target) {
        return of(stream, Math.min(aims[stream], blocking)) * perWidth[stream] * (target / aims[stream] - 1);
    }
}
