package org.trunkline.toolkit.loss;

/**
 * The {@link Occupancy} of a group in a mesh, where nearly all of a search's time goes. Its own calls take any free trunk, and
 * their load is fixed. Overflow is the second level. It gives what {@link PriorityOccupancy} would, with its derivatives in one pass.
 */
final class ReservedGroup extends Occupancy {
    private static final double LEAST_ERLANGS = 1e-6;
    private static final double NEGLIGIBLE = 1e-6;
    private static final double RESCALE_ABOVE = 1e60;
    private static final int SLOPES = 6;

    /** The share of time in which every trunk is busy. */
    private double full;

    private double fullPerTrunk;
    private double fullPerReserved;
    private double fullPerOverflow;

    /** The share of time in which it would take an overflow call. */
    private double spare;

    private double sparePerTrunk;
    private double sparePerReserved;
    private double sparePerOverflow;

    private final int groups;
    private double[] slopes = {};

    ReservedGroup(int groups) {
        super(2);
        this.groups = groups;
    }

    @Override
    void evaluate(double trunks, double peakedness) {
        double scale = 1 / peakedness;
        double size = trunks * scale;
        double own = erlangs[0] * scale;
        sum(
                size > 1 ? size : 1,
                (kept[1] < trunks ? kept[1] : trunks) * scale,
                own > LEAST_ERLANGS ? own : LEAST_ERLANGS,
                erlangs[1] * scale);
        // Part of a trunk is one trunk with that probability.
        double share = size < 1 ? size : 1;
        fullPerTrunk = scale * (size < 1 ? full - 1 : fullPerTrunk);
        sparePerTrunk = scale * (size < 1 ? spare : sparePerTrunk);
        fullPerReserved *= share * scale;
        fullPerOverflow *= share * scale;
        sparePerReserved *= share * scale;
        sparePerOverflow *= share * scale;
        shut[0] = 1 - share + share * full;
        open[0] = 1 - shut[0];
        open[1] = share * spare;
        shut[1] = 1 - open[1];
    }

    @Override
    void remember(int group) {
        if (slopes.length == 0) {
            slopes = new double[SLOPES * groups];
        }
        slopes[SLOPES * group] = fullPerTrunk;
        slopes[SLOPES * group + 1] = sparePerTrunk;
        slopes[SLOPES * group + 2] = fullPerReserved;
        slopes[SLOPES * group + 3] = sparePerReserved;
        slopes[SLOPES * group + 4] = fullPerOverflow;
        slopes[SLOPES * group + 5] = sparePerOverflow;
    }

    @Override
    boolean remembers() {
        return true;
    }

    @Override
    void differentiate(int group) {
        int at = SLOPES * group;
        perUnit = perOpen[1] * slopes[at + 1] - perOpen[0] * slopes[at];
        perKept[1] = perOpen[1] * slopes[at + 3] - perOpen[0] * slopes[at + 2];
        perErlang[1] = perOpen[1] * slopes[at + 5] - perOpen[0] * slopes[at + 4];
        atStake = Math.abs(perOpen[1] * slopes[at + 3]) + Math.abs(perOpen[0] * slopes[at + 2]);
    }

    /** Sums the weights of the states, and their derivatives, from the full state on until they no longer count. */
    private void sum(double trunks, double reserved, double own, double overflow) {
        double first = 1;
        double weight = 1;
        double byTrunks = 0;
        double total = 1;
        double totalByTrunks = 0;
        int free = 0;
        double perOwn = 1 / own;
        for (int whole = (int) Math.min(reserved, trunks); free < whole && weight > NEGLIGIBLE * total; free++) {
            byTrunks = (byTrunks * (trunks - free) + weight) * perOwn;
            weight *= (trunks - free) * perOwn;
            total += weight;
            totalByTrunks += byTrunks;
            if (weight > RESCALE_ABOVE) {
                first /= weight;
                byTrunks /= weight;
                total /= weight;
                totalByTrunks /= weight;
                weight = 1;
            }
        }
        // In the next state, overflow is admitted with the probability that the reservation leaves.
        double admitted = Math.max(0, Math.min(1, free + 1 - reserved));
        double perRate = 1 / (own + admitted * overflow);
        double edgeByTrunks = (byTrunks * (trunks - free) + weight) * perRate;
        double edge = weight * (trunks - free) * perRate;
        double perAll = 1 / (own + overflow);
        double tail = 0;
        double tailByTrunks = 0;
        double tailSteps = 0;
        weight = edge;
        byTrunks = edgeByTrunks;
        for (int step = 1;
                free + step <= trunks && weight > NEGLIGIBLE * (total + tail) && tail < RESCALE_ABOVE * total;
                step++) {
            double busy = trunks - free - step;
            byTrunks = (byTrunks * busy + weight) * perAll;
            weight *= busy * perAll;
            tail += weight;
            tailByTrunks += byTrunks;
            tailSteps += step * weight;
        }
        double perTotal = 1 / (total + edge + tail);
        double allByTrunks = (totalByTrunks + edgeByTrunks + tailByTrunks) * perTotal;
        double allByReserved = (edge + tail) * overflow * perRate * perTotal;
        double allByOverflow = -((edge + tail) * admitted * perRate + tailSteps * perAll) * perTotal;
        full = first * perTotal;
        fullPerTrunk = -full * allByTrunks;
        fullPerReserved = -full * allByReserved;
        fullPerOverflow = -full * allByOverflow;
        spare = (admitted * edge + tail) * perTotal;
        sparePerTrunk = (admitted * edgeByTrunks + tailByTrunks) * perTotal - spare * allByTrunks;
        sparePerReserved = spare * (overflow * perRate - allByReserved) - edge * perTotal;
        sparePerOverflow = -spare * (admitted * perRate + allByOverflow) - tailSteps * perAll * perTotal;
    }
}
