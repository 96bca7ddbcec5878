package org.trunkline.toolkit.loss;

import java.util.Arrays;

/**
 * An {@link Occupancy} with any number of levels. States are counted by their free units. Those up to the highest reservation are
 * kept one by one, and the rest are summed until they no longer count, which takes time in proportion to the root of the load.
 */
final class PriorityOccupancy extends Occupancy {
    private static final double LEAST_ERLANGS = 1e-9;
    private static final double NEGLIGIBLE = 1e-7;
    private static final double RESCALE_ABOVE = 1e60;

    /** With so many standard deviations of its load to spare, and so many units, a resource refuses under 1e-10 of its calls. */
    private static final double SLACK_DEVIATIONS = 6.5;

    private static final double SLACK_UNITS = 9;

    private final double[] keptScaled;
    private double[] weights = new double[16];
    private double[] weightsPerUnit = new double[16];
    private double[] perRates = new double[16];

    /** The last state that is kept by itself; negative if the resource is slack or has no unit. */
    private int last;

    private double scale;
    private double share;
    private double perAll;
    private double total;
    private double totalPerUnit;
    private double tail;
    private double tailSteps;

    PriorityOccupancy(int levels) {
        super(levels);
        keptScaled = new double[levels];
    }

    @Override
    void evaluate(double capacity, double peakedness) {
        scale = 1 / peakedness;
        // Part of a unit is one unit with that probability.
        share = Math.min(1, capacity * scale);
        double units = Math.max(1, capacity * scale);
        double load = LEAST_ERLANGS;
        double mostKept = 0;
        for (int level = 0; level < kept.length; level++) {
            keptScaled[level] = Math.min(units, kept[level] * scale);
            mostKept = Math.max(mostKept, keptScaled[level]);
            load += erlangs[level] * scale;
        }
        if (units - mostKept > load + SLACK_DEVIATIONS * Math.sqrt(load) + SLACK_UNITS) {
            last = -1;
            Arrays.fill(open, 1);
            Arrays.fill(shut, 0);
            return;
        }
        perAll = 1 / load;
        sumReservedStates(units, (int) mostKept + 1);
        sumOtherStates(units);
        for (int level = 0; level < kept.length; level++) {
            double taken = tail;
            double refused = 0;
            for (int free = 0; free <= last; free++) {
                double admitted = admitted(level, free);
                taken += admitted * weights[free];
                refused += (1 - admitted) * weights[free];
            }
            open[level] = share * taken / total;
            shut[level] = 1 - share + share * refused / total;
        }
    }

    /** With part of a unit kept back, a call is admitted to the next state with the probability that remains. */
    private double admitted(int level, int free) {
        double margin = free - keptScaled[level];
        return margin <= 0 ? 0 : margin >= 1 ? 1 : margin;
    }

    private void sumReservedStates(double units, int states) {
        if (states >= weights.length) {
            weights = new double[2 * states];
            weightsPerUnit = new double[2 * states];
            perRates = new double[2 * states];
        }
        weights[0] = 1;
        weightsPerUnit[0] = 0;
        total = 1;
        totalPerUnit = 0;
        for (last = 0; last < states; ) {
            double busy = units - last++;
            double rate = LEAST_ERLANGS;
            for (int level = 0; level < kept.length; level++) {
                rate += admitted(level, last) * erlangs[level] * scale;
            }
            perRates[last] = 1 / rate;
            weights[last] = weights[last - 1] * busy * perRates[last];
            weightsPerUnit[last] = (weightsPerUnit[last - 1] * busy + weights[last - 1]) * perRates[last];
            total += weights[last];
            totalPerUnit += weightsPerUnit[last];
            if (total > RESCALE_ABOVE) {
                for (int free = 0; free <= last; free++) {
                    weights[free] /= total;
                    weightsPerUnit[free] /= total;
                }
                totalPerUnit /= total;
                total = 1;
            }
        }
    }

    private void sumOtherStates(double units) {
        double weight = weights[last];
        double perUnitNow = weightsPerUnit[last];
        double head = total;
        double sum = 0;
        double sumPerUnit = 0;
        double steps = 0;
        double step = 1;
        for (double busy = units - last;
                busy >= 0 && weight > NEGLIGIBLE * (head + sum) && sum < RESCALE_ABOVE * head;
                busy--) {
            double ratio = busy * perAll;
            perUnitNow = perUnitNow * ratio + weight * perAll;
            weight *= ratio;
            sum += weight;
            sumPerUnit += perUnitNow;
            steps += step++ * weight;
        }
        tail = sum;
        tailSteps = steps;
        total += sum;
        totalPerUnit += sumPerUnit;
    }

    @Override
    void remember(int resource) {
        // Most resources are slack in most cases, so it is cheaper to evaluate the others twice.
    }

    @Override
    boolean remembers() {
        return false;
    }

    /** What the cost falls short of that of an ever open resource, in one state. */
    private double forgone(int free) {
        double sum = 0;
        for (int level = 0; level < kept.length; level++) {
            sum += perOpen[level] * (1 - admitted(level, free));
        }
        return sum;
    }

    /** A rate scales the weights of all states with more free units alike, so one pass from the top gives every derivative. */
    @Override
    void differentiate(int resource) {
        Arrays.fill(perKept, 0);
        Arrays.fill(perErlang, 0);
        perUnit = 0;
        atStake = 0;
        if (last < 0) {
            return;
        }
        double mean = 0;
        double meanPerUnit = 0;
        for (int free = 0; free <= last; free++) {
            mean += weights[free] * forgone(free) / total;
            meanPerUnit += weightsPerUnit[free] * forgone(free) / total;
        }
        perUnit = scale * (share < 1 ? forgone(0) - mean : mean * totalPerUnit / total - meanPerUnit);
        double factor = share * scale / total;
        Arrays.fill(perErlang, -factor * mean * tailSteps * perAll);
        double above = -mean * tail;
        for (int free = last; free > 0; free--) {
            above += weights[free] * (forgone(free) - mean);
            for (int level = 0; level < kept.length; level++) {
                perErlang[level] += factor * above * admitted(level, free) * perRates[free];
                if (free == (int) keptScaled[level] + 1) {
                    double shift = factor * above * erlangs[level] * scale * perRates[free];
                    double refusal = factor * weights[free] * perOpen[level];
                    perKept[level] = -shift - refusal;
                    atStake = level == kept.length - 1 ? Math.abs(shift) + Math.abs(refusal) : atStake;
                }
            }
        }
    }
}
