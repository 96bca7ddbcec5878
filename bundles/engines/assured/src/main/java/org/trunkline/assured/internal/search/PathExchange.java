package org.trunkline.assured.internal.search;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * One step of one group's circuits, as real numbers. The worth of a trunk in each class of states is taken to fall
 * exponentially as trunks are added, which gives each move a closed form, and keeps it short however high that worth is.
 */
final class PathExchange {
    private final double[] added;
    private final double[] prices;
    private final double[] worth;
    private final IntFunction<int[]> cutting;
    private final int[] marks;

    /**
     * Changes {@code added} and {@code worth}.
     *
     * @param prices of one more circuit on each path; infinite where it may get none
     * @param worth of one more working trunk, in each class
     * @param cutting the classes in which a path does not work
     */
    PathExchange(double[] added, double[] prices, double[] worth, IntFunction<int[]> cutting) {
        this.added = added;
        this.prices = prices;
        this.worth = worth;
        this.cutting = cutting;
        marks = new int[worth.length];
    }

    /**
     * Adds to the path that pays best, or if none pays takes from the one that pays least.
     *
     * @param scale the trunks over which their worth falls by a factor of e
     */
    void resize(double scale, double most) {
        double total = Arrays.stream(worth).sum();
        int best = -1;
        int worst = -1;
        double highest = 0;
        double lowest = Double.POSITIVE_INFINITY;
        double mean = 0;
        double circuits = 0;
        for (int path = 0; path < added.length; path++) {
            if (Double.isFinite(prices[path])) {
                double ratio = Math.max(1e-9, total - lostWith(path)) / (prices[path] + 1e-9);
                if (ratio > highest) {
                    highest = ratio;
                    best = path;
                }
                if (added[path] > 0 && ratio < lowest) {
                    lowest = ratio;
                    worst = path;
                }
                mean += added[path] * Math.log(ratio);
                circuits += added[path];
            }
        }
        if (best < 0) {
            return;
        }
        double gain = circuits > 0 ? mean / circuits : Math.log(highest);
        int path = gain > 0 || worst < 0 ? best : worst;
        double change = Math.max(-Math.min(most, added[path]), Math.min(most, scale * gain));
        added[path] += change;
        mark(path, 1);
        double factor = Math.exp(-change / scale);
        for (int number = 0; number < worth.length; number++) {
            worth[number] *= marks[number] == 0 ? factor : 1;
        }
        mark(path, -1);
    }

    /** Moves circuits from the path that is dearest for its worth to the one that is cheapest. */
    void transfer(double scale, double most) {
        int to = -1;
        int from = -1;
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        for (int path = 0; path < added.length; path++) {
            double net = Double.isFinite(prices[path]) ? prices[path] + lostWith(path) : Double.POSITIVE_INFINITY;
            if (net < lowest) {
                lowest = net;
                to = path;
            }
            if (added[path] > 0 && net > highest) {
                highest = net;
                from = path;
            }
        }
        if (from < 0 || to < 0 || from == to) {
            return;
        }
        mark(from, 1);
        mark(to, -1);
        double gained = 1e-12;
        double lost = 1e-12;
        for (int number = 0; number < worth.length; number++) {
            gained += marks[number] > 0 ? worth[number] : 0;
            lost += marks[number] < 0 ? worth[number] : 0;
        }
        // The best move makes gained / growth - lost * growth equal to the difference in price.
        double dearer = prices[to] - prices[from];
        double root = Math.sqrt(dearer * dearer + 4 * gained * lost);
        double growth = dearer > 0 ? 2 * gained / (root + dearer) : (root - dearer) / (2 * lost);
        double change = Math.max(0, Math.min(Math.min(most, added[from]), scale * Math.log(growth)));
        added[from] -= change;
        added[to] += change;
        double factor = Math.exp(change / scale);
        for (int number = 0; number < worth.length; number++) {
            worth[number] *= marks[number] > 0 ? 1 / factor : marks[number] < 0 ? factor : 1;
        }
        mark(from, -1);
        mark(to, 1);
    }

    private double lostWith(int path) {
        double sum = 0;
        for (int number : cutting.apply(path)) {
            sum += worth[number];
        }
        return sum;
    }

    private void mark(int path, int sign) {
        for (int number : cutting.apply(path)) {
            marks[number] += sign;
        }
    }
}
