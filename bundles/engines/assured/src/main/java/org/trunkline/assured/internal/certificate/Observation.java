package org.trunkline.assured.internal.certificate;

import java.util.stream.IntStream;
import org.trunkline.api.simulation.SteadyStateSimulator;
import org.trunkline.model.Estimate;
import org.trunkline.toolkit.calls.Intervals;

/**
 * What one or more runs of a case have shown of each pair. The arrays are never changed.
 *
 * @param seed of the first run
 * @param simulated for each pair, whether it took part; a group that no overflow touches is left to its formula
 */
public record Observation(long seed, boolean[] simulated, SteadyStateSimulator.Measurement measured) {
    /** Of each interval, so that five looks at a case together pass a pair wrongly at most once in twenty times. */
    static final double CONFIDENCE = 0.98;

    static final Intervals INTERVALS = new Intervals(CONFIDENCE);

    /** A pair that has alternates is taken to wait for a trunk among at least so many. */
    private static final int FEWEST_TRUNKS_WITH_ALTERNATES = 6;

    private static final double MANY_SPELLS = 100;

    static Observation of(SteadyStateSimulator.Task task, SteadyStateSimulator.Measurement measured) {
        boolean[] simulated = new boolean[task.erlangs().length];
        for (int pair = 0; pair < simulated.length; pair++) {
            simulated[pair] = task.erlangs()[pair] > 0;
        }
        return new Observation(task.seed(), simulated, measured);
    }

    public double holdingTimes() {
        return measured.holdingTimes();
    }

    /** Both together, as if they were one longer run. */
    Observation pooledWith(Observation next) {
        SteadyStateSimulator.Measurement other = next.measured;
        double total = holdingTimes() + other.holdingTimes();
        double share = holdingTimes() / total;
        double rest = 1 - share;
        // The degrees of freedom of a weighted sum of variances, by Satterthwaite's formula.
        int batches = 1 + (int) (1 / (share * share / (measured.batches() - 1) + rest * rest / (other.batches() - 1)));
        return new Observation(
                seed,
                simulated,
                new SteadyStateSimulator.Measurement(
                        total,
                        batches,
                        mix(share, measured.overflow(), rest, other.overflow()),
                        mix(share, measured.blocking(), rest, other.blocking()),
                        mix(share * share, measured.variance(), rest * rest, other.variance())));
    }

    private static double[] mix(double weight, double[] values, double otherWeight, double[] others) {
        return IntStream.range(0, values.length)
                .mapToDouble(pair -> weight * values[pair] + otherWeight * others[pair])
                .toArray();
    }

    /** The variance of the pair's blocking divided by its mean, and no less than its losses' spells make it. */
    double variancePerShare(int pair, double leastBurst) {
        double mean = measured.blocking()[pair];
        return Math.max(
                mean > 0 ? measured.variance()[pair] / mean : 0, leastBurst * (1 - mean) * (1 - mean) / holdingTimes());
    }

    Estimate blocking(int pair, double leastBurst) {
        return INTERVALS.score(measured.blocking()[pair], variancePerShare(pair, leastBurst), measured.batches());
    }

    /**
     * The least that the variance of a pair's lost time is taken to be, as a multiple of its mean: that of spells which
     * last until a call ends. It keeps a run that saw few losses from looking exact, and fades once there are hundreds.
     *
     * @param variesByDay whether most losses come on a few heavy days, which a run may have missed
     */
    public static double leastBurst(
            double trunks, boolean hasAlternates, boolean variesByDay, double target, double holdingTimes) {
        double spell = 2 / Math.max(trunks, hasAlternates ? FEWEST_TRUNKS_WITH_ALTERNATES : 1);
        return spell / (1 + target * holdingTimes / spell / MANY_SPELLS)
                + (variesByDay ? 0.2 * Math.min(1, 0.05 / target) : 0);
    }
}
