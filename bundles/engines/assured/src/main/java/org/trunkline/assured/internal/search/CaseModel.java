package org.trunkline.assured.internal.search;

import java.util.Arrays;
import org.trunkline.api.simulation.SteadyStateSimulator;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.model.TrafficSettings;
import org.trunkline.toolkit.calls.ErlangFixedPoint;
import org.trunkline.toolkit.calls.ImpliedCosts;

/**
 * One class of states in one period: its fixed point, and the price that the search puts on each pair's blocking. That
 * price is the exponential method of multipliers (Kort and Bertsekas, 1972): it rises steeply at the pair's aim, and its
 * multiplier grows for as long as the aim is missed.
 */
final class CaseModel implements ImpliedCosts.BlockingCost {
    /** The price changes by a factor of e over this many standard deviations of a group's load, in trunks. */
    static final double WIDTH = 0.15;

    /** Beyond this excess the price rises only linearly, so that a poor start does not swamp all else. */
    private static final double STEEPEST = 4.5;

    private static final double SLACK_EXCESS = -2;
    private static final double NEGLIGIBLE_EXCESS = -9;

    /** The least and the most that a standard deviation of the load, in trunks, is taken to change the logarithm of blocking. */
    private static final double LEAST_SENSITIVITY = 0.15;

    private static final double MOST_SENSITIVITY = 3;

    /** Overflow comes in bursts, so a group that carries little else can block any multiple of what the formulas say. */
    private static final double LEAST_TIGHTENING = 1e-100;

    final int stateClass;
    final int period;
    final ErlangFixedPoint point;
    final ImpliedCosts costs;
    final double[] multipliers;

    /** The bursts of lost calls on which each pair's correction rests, beyond the prior. */
    final double[] evidence;

    /** A factor up to 1 on each pair's aim, where the formulas could not be made to give the blocking that was seen. */
    final double[] tightening;

    /** The holding times for which its certificate is expected to run. */
    double effort;

    private final SearchModel model;
    private final double[] erlangs;
    private final double[] aims;
    private final double[] tolerated;
    private final double[] negligible;
    private final double[] perWidth;
    private double highestExcess;
    private double rising;
    private double falling;

    CaseModel(SearchModel model, int stateClass, int period) {
        this.model = model;
        this.stateClass = stateClass;
        this.period = period;
        DesignProblem problem = model.problem;
        erlangs = problem.period(period).erlangs();
        point = new ErlangFixedPoint(
                problem.mesh(),
                erlangs,
                model.trunks[stateClass],
                model.reserved[stateClass],
                model.transits[stateClass][period],
                problem.selection(),
                problem.traffic());
        costs = new ImpliedCosts(point, this);
        multipliers = new double[erlangs.length];
        evidence = new double[erlangs.length];
        tightening = new double[erlangs.length];
        Arrays.fill(tightening, 1);
        aims = new double[erlangs.length];
        tolerated = new double[erlangs.length];
        negligible = new double[erlangs.length];
        perWidth = new double[erlangs.length];
    }

    boolean isJudged(int pair) {
        return erlangs[pair] > 0 && !model.problem.isUnprotected(pair, model.classes.firstState(stateClass));
    }

    double target(int pair) {
        return model.problem.target(pair, period, model.hit[stateClass][pair]);
    }

    /** Whether the pair's blocking is that of its group alone, which a formula gives exactly. */
    boolean isExact(int pair) {
        return model.isClosed(stateClass, pair) && model.transits[stateClass][period][pair].length == 0;
    }

    void setAims() {
        for (int pair = 0; pair < aims.length; pair++) {
            setAim(pair);
        }
    }

    void setAim(int pair) {
        if (!isJudged(pair)) {
            negligible[pair] = Double.POSITIVE_INFINITY;
            tolerated[pair] = Double.POSITIVE_INFINITY;
            return;
        }
        boolean hit = model.hit[stateClass][pair];
        double target = target(pair);
        int alone = trunksAlone(pair);
        if (isExact(pair)) {
            // The aim is the trunks that the exact formula asks for, in the terms of this approximate one.
            aims[pair] = Math.max(1e-12, point.blockingWith(pair, alone, SearchModel.CLOSED));
            tolerated[pair] = aims[pair] * (1 + 1e-4);
        } else {
            aims[pair] = model.margins.aim(
                    pair,
                    hit,
                    target,
                    model.trunks[stateClass][pair],
                    model.transits[stateClass][period][pair].length > 0,
                    effort);
            tolerated[pair] = model.margins.tolerated(aims[pair], target);
            aims[pair] *= tightening[pair];
            tolerated[pair] *= tightening[pair];
        }
        // One more trunk divides Erlang B by about this much; repeated attempts take up part of it.
        double retryProbability = model.problem
                .traffic()
                .retry()
                .map(TrafficSettings.Retry::probability)
                .orElse(0.0);
        int plain = retryProbability == 0
                ? alone
                : (int) Math.min(
                        alone,
                        erlangs[pair] * (1 - target) + 2 * Math.sqrt(erlangs[pair]) * Math.pow(1 - target, 8) + 1);
        double step = Math.log((plain + 1) / erlangs[pair] + target) * (1 - retryProbability * Math.sqrt(target));
        double width = WIDTH
                * Math.max(LEAST_SENSITIVITY, Math.min(MOST_SENSITIVITY, step * Math.max(1, Math.sqrt(erlangs[pair]))));
        perWidth[pair] = 1 / width;
        negligible[pair] = aims[pair] * Math.exp(NEGLIGIBLE_EXCESS * width);
    }

    /**
     * Makes every pair miss its aim in the formulas if it did so in this run, whatever else they say.
     *
     * @param further a factor up to 1 on the aims of the pairs that were at their targets or over
     */
    void tightenBy(SteadyStateSimulator.Measurement seen, double further) {
        point.solve();
        for (int pair = 0; pair < aims.length; pair++) {
            if (isJudged(pair) && seen.blocking()[pair] > 0.75 * target(pair)) {
                double factor = Math.min(1, point.blocking(pair) / seen.blocking()[pair])
                        * (seen.blocking()[pair] > 0.95 * target(pair) ? further : 1);
                tightening[pair] = Math.max(LEAST_TIGHTENING, factor);
            }
        }
        setAims();
    }

    /**
     * One step of the fixed point, in which multipliers change at these rates where an aim is missed and where it is met.
     *
     * @param whole whether to take it even if all pairs that share trunks were so far under their aims, in the last whole
     *     step, that they hardly bear on the design. If not, only the groups that stand alone are followed
     */
    void iterate(double risingRate, double fallingRate, boolean whole) {
        rising = risingRate;
        falling = fallingRate;
        if (whole || highestExcess >= SLACK_EXCESS) {
            highestExcess = NEGLIGIBLE_EXCESS;
            costs.iterate();
            return;
        }
        for (int pair = 0; pair < aims.length; pair++) {
            if (isExact(pair) && isJudged(pair)) {
                costs.iterateAlone(pair);
            }
        }
    }

    @Override
    public double of(int pair, double blocking) {
        if (blocking <= negligible[pair]) {
            return 0;
        }
        double excess = Math.log(blocking / aims[pair]) * perWidth[pair];
        return multipliers[pair] * Math.exp(Math.min(STEEPEST, excess)) * (1 + Math.max(0, excess - STEEPEST));
    }

    /** Also moves the multiplier, since the fixed point asks once for each pair in each step. */
    @Override
    public double slope(int pair, double blocking) {
        double excess =
                blocking <= negligible[pair] ? NEGLIGIBLE_EXCESS : Math.log(blocking / aims[pair]) * perWidth[pair];
        highestExcess = excess > highestExcess && !isExact(pair) ? excess : highestExcess;
        double change = 0;
        if (falling > 0) {
            change = Math.max(-2, Math.min(3, excess)) * (excess > 0 ? rising : falling);
        } else if (blocking > tolerated[pair] && !isExact(pair)) {
            change = rising;
        }
        multipliers[pair] = model.withinLimits(pair, multipliers[pair] * (1 + change));
        return excess <= NEGLIGIBLE_EXCESS
                ? 0
                : multipliers[pair] * Math.exp(Math.min(STEEPEST, excess)) * perWidth[pair] / blocking;
    }

    /** A pair far under its aim has a small multiplier, which would let one change of its list throw it far over. */
    boolean permits(int pair, int[] transits) {
        return !isJudged(pair) || point.blockingWith(pair, transits) <= Math.max(point.blocking(pair), tolerated[pair]);
    }

    /** The same for its group's trunks and reservation. */
    boolean permits(int pair, double trunks, double reserved) {
        return !isJudged(pair)
                || isExact(pair)
                || point.blockingWith(pair, trunks, reserved) <= Math.max(point.blocking(pair), tolerated[pair]);
    }

    boolean misses(int pair) {
        return (isExact(pair) && isJudged(pair))
                ? model.trunks[stateClass][pair] < trunksAlone(pair) - 0.01
                : point.blocking(pair) > tolerated[pair];
    }

    /** Those with which the pair meets its target by itself. */
    int trunksAlone(int pair) {
        return model.defaults.trunksAlone(pair, period, model.hit[stateClass][pair]);
    }

    int misses() {
        int count = 0;
        for (int pair = 0; pair < aims.length; pair++) {
            count += misses(pair) ? 1 : 0;
        }
        return count;
    }

    /** The holding times that its certificate should take, if the formulas are right. */
    double holdingTimesNeeded() {
        double longest = 0;
        for (int pair = 0; pair < aims.length; pair++) {
            if (isJudged(pair) && !isExact(pair)) {
                longest = Math.max(
                        longest,
                        model.margins.holdingTimes(
                                pair,
                                model.hit[stateClass][pair],
                                target(pair),
                                model.trunks[stateClass][pair],
                                model.transits[stateClass][period][pair].length > 0,
                                effort,
                                point.blocking(pair) / tightening[pair]));
            }
        }
        return longest;
    }

    /** What the margins of this case cost, to first order. */
    double marginCost() {
        double cost = 0;
        for (int pair = 0; pair < aims.length; pair++) {
            if (isJudged(pair) && !isExact(pair)) {
                cost += of(pair, Math.min(aims[pair], point.blocking(pair)))
                        * perWidth[pair]
                        * (target(pair) / aims[pair] - 1);
            }
        }
        return cost;
    }
}
