package org.trunkline.assured.internal.search;

import java.util.Arrays;

/**
 * The price that annealing puts on each constraint that a draft misses. Each has its own, as in the breakout method (Morris, 1993): one
 * price for all would leave the search in the first draft from which no single move helps.
 */
final class MissPrices {
    /**
     * The logarithm of the factor by which a price rises in a move that leaves its constraint missed: at most the first, and the second
     * over a whole run. Slower prices find cheaper drafts, but need more moves to find any. All were chosen on a ring of four switches
     * with full links.
     */
    private static final double FASTEST_RISE = 0.004;

    private static final double RISE_OF_A_RUN = 160;
    /** A price falls as fast while nothing is missed, and at this share of that pace while only other constraints are. */
    private static final double SLOW_FALL = 0.1;
    /** In the unit, for each factor of e over an aim. */
    private static final double LEAST = 0.3;

    private static final double MOST = 100;

    private final double unit;
    private final double rise;
    private final double slowFall;
    private final double[] prices;
    private double[] present;
    private double[] tried;

    /**
     * @param unit the price of a usual module
     * @param heat from 0 to 1. A cooler run is to stay near its first draft, so its prices start higher
     */
    MissPrices(int constraints, double unit, int steps, double heat) {
        this.unit = unit;
        rise = Math.exp(Math.min(FASTEST_RISE, RISE_OF_A_RUN / steps));
        slowFall = Math.pow(rise, SLOW_FALL);
        prices = new double[constraints];
        present = new double[constraints];
        tried = new double[constraints];
        Arrays.fill(prices, Math.pow(MOST, 1 - heat));
    }

    /** Notes how far the draft on trial misses a constraint, and returns the charge for that. */
    double charge(int constraint, double excess) {
        tried[constraint] = excess;
        return unit * prices[constraint] * excess;
    }

    /** Makes the draft on trial the present one. Each of its constraints must have been charged. */
    void accept() {
        double[] earlier = present;
        present = tried;
        tried = earlier;
    }

    /** What the present draft is charged in all; 0 if it misses nothing. */
    double total() {
        double sum = 0;
        for (int constraint = 0; constraint < prices.length; constraint++) {
            sum += prices[constraint] * present[constraint];
        }
        return unit * sum;
    }

    /** Call it after each move, kept or not. */
    void step() {
        double fall = total() == 0 ? rise : slowFall;
        for (int constraint = 0; constraint < prices.length; constraint++) {
            prices[constraint] = present[constraint] > 0
                    ? Math.min(MOST, prices[constraint] * rise)
                    : Math.max(LEAST, prices[constraint] / fall);
        }
    }
}
