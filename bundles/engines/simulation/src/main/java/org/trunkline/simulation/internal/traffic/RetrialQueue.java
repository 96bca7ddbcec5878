package org.trunkline.simulation.internal.traffic;

/**
 * One group whose blocked callers may try again: the M/M/c retrial queue with impatient callers (Cohen, 1957). Its state is
 * the busy trunks and the waiting callers. The balance equations are solved one number of waiting callers at a time, from
 * a number that is all but never reached down to none. Without retries the answer is Erlang B.
 *
 * @param probability that a blocked attempt is repeated, under 1
 * @param rate of a waiting caller's attempts, in one mean holding time
 */
record RetrialQueue(int trunks, double probability, double rate) {
    private static final double RESCALE_ABOVE = 1e100;

    /** The share of first attempts that find every trunk busy. */
    double blocking(double erlangs) {
        // States further than this under the likeliest number of busy trunks have no weight to speak of.
        int lowest = (int) Math.max(0, Math.min(trunks, erlangs) - 10 * Math.sqrt(Math.min(trunks, erlangs)) - 10);
        if (trunks > erlangs + 12 * Math.sqrt(erlangs) + 30) {
            return 0;
        }
        int size = trunks - lowest;
        double[] above = new double[size + 1];
        double[] level = new double[size + 1];
        double[] ratios = new double[size];
        double full = 0;
        double total = 0;
        level[size] = 1;
        for (int waiting = mostWaiting(erlangs); ; waiting--) {
            double notFull = solveLevel(erlangs, waiting, lowest, above, level, ratios);
            full += level[size];
            total += level[size] + notFull;
            if (waiting == 0) {
                return full / total;
            }
            double[] solved = level;
            level = above;
            above = solved;
            // As many callers leave this level downwards as join it from below, which they do only when all is busy.
            level[size] = waiting * rate * (notFull + (1 - probability) * solved[size]) / (erlangs * probability);
            if (level[size] > RESCALE_ABOVE) {
                double scale = 1 / level[size];
                for (int busy = 0; busy <= size; busy++) {
                    above[busy] *= scale;
                }
                level[size] = 1;
                full *= scale;
                total *= scale;
            }
        }
    }

    private int mostWaiting(double erlangs) {
        if (probability == 0) {
            return 0;
        }
        // Those who give up are the load that cannot be carried, with its swing; each stands for 1/(1-p) - 1 repeats.
        double excess = Math.max(0, erlangs - trunks) + 4 * Math.sqrt(erlangs);
        double mean = Math.min(erlangs, excess) * probability / (1 - probability) / rate;
        return (int) (mean + 8 * Math.sqrt(mean) + 12);
    }

    /** The tridiagonal equations of the states with a free trunk, by the Thomas algorithm. Returns their sum. */
    private double solveLevel(
            double erlangs, int waiting, int lowest, double[] above, double[] level, double[] ratios) {
        int size = ratios.length;
        // The pivot less the erlangs. Found by subtraction, it would lose every digit on a nearly idle group.
        double retrying = 0;
        for (int at = 0; at < size; at++) {
            retrying = waiting * rate + (at == 0 ? 0 : ratios[at - 1] * retrying);
            double leaving = erlangs + retrying;
            double entering = at == 0 ? 0 : erlangs * level[at - 1] + (waiting + 1) * rate * above[at - 1];
            ratios[at] = (lowest + at + 1) / leaving;
            level[at] = entering / leaving;
        }
        double sum = 0;
        for (int at = size - 1; at >= 0; at--) {
            level[at] += ratios[at] * level[at + 1];
            sum += level[at];
        }
        return sum;
    }
}
