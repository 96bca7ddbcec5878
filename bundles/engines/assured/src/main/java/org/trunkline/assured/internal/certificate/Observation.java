package org.trunkline.assured.internal.certificate;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.trunkline.api.simulation.RouteList;
import org.trunkline.api.simulation.SteadyStateSimulator;
import org.trunkline.model.Estimate;
import org.trunkline.toolkit.calls.Intervals;

/**
 * What one or more runs of a case have shown of each stream. The arrays are never changed.
 *
 * @param seed of the first run
 * @param simulated for each stream, whether it took part; a group that no overflow touches is left to its formula
 */
public record Observation(long seed, boolean[] simulated, SteadyStateSimulator.Measurement measured) {
    /** Of each interval, so that five looks at a case together pass a stream wrongly at most once in twenty times. */
    static final double CONFIDENCE = 0.98;

    static final Intervals INTERVALS = new Intervals(CONFIDENCE);

    /** A pair that has alternates is taken to wait for a trunk among at least so many. */
    private static final int FEWEST_TRUNKS_WITH_ALTERNATES = 6;

    private static final double MANY_SPELLS = 100;

    /** In holding times: the longest between two test calls outside a mesh. */
    private static final double TEST_GAP = 1 / 24.0;

    static Observation of(SteadyStateSimulator.LossTask task, SteadyStateSimulator.Measurement measured) {
        boolean[] simulated = new boolean[task.erlangs().length];
        for (int stream = 0; stream < simulated.length; stream++) {
            simulated[stream] = task.erlangs()[stream] > 0;
        }
        return new Observation(task.seed(), simulated, measured);
    }

    public double holdingTimes() {
        return measured.holdingTimes();
    }

    /** With the blocking that formulas give exactly in place of what was seen. */
    public Observation withExact(Proofs proofs) {
        double[] blocking = IntStream.range(0, simulated.length)
                .mapToDouble(stream -> simulated[stream] ? proofs.exact(stream).orElse(measured.blocking()[stream]) : 0)
                .toArray();
        return new Observation(
                seed,
                simulated,
                new SteadyStateSimulator.Measurement(
                        holdingTimes(),
                        measured.batches(),
                        measured.overflow(),
                        blocking,
                        measured.variance(),
                        measured.carried()));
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
                        mix(share * share, measured.variance(), rest * rest, other.variance()),
                        mix(share, measured.carried(), rest, other.carried())));
    }

    private static double[] mix(double weight, double[] values, double otherWeight, double[] others) {
        return IntStream.range(0, values.length)
                .mapToDouble(stream -> weight * values[stream] + otherWeight * others[stream])
                .toArray();
    }

    /** The variance of the stream's blocking divided by its mean, and no less than its losses' spells make it. */
    double variancePerShare(int stream, double leastBurst) {
        double mean = measured.blocking()[stream];
        return Math.max(
                mean > 0 ? measured.variance()[stream] / mean : 0,
                leastBurst * (1 - mean) * (1 - mean) / holdingTimes());
    }

    Estimate blocking(int stream, double leastBurst) {
        return INTERVALS.score(measured.blocking()[stream], variancePerShare(stream, leastBurst), measured.batches());
    }

    /**
     * How long a stream's losses are taken to last at least, as a variance for each unit of lost time. In a mesh it is until a call
     * of its group ends. Elsewhere it is the swell of the load on the narrowest resource of its widest route, and the gaps between
     * test calls, since such a stream's losses are mostly others' doing.
     */
    public static double spell(boolean inMesh, RouteList list, IntToDoubleFunction units, int noResource) {
        if (inMesh) {
            return 2
                    / Math.max(
                            units.applyAsDouble(list.first()[0]),
                            list.alternateCount() > 0 ? FEWEST_TRUNKS_WITH_ALTERNATES : 1);
        }
        double widest = Arrays.stream(list.first()).mapToDouble(units).min().orElse(1);
        for (int from = 0; from < list.alternates().length; from += list.width()) {
            double narrowest = Double.POSITIVE_INFINITY;
            for (int at = from; at < from + list.width() && list.alternates()[at] != noResource; at++) {
                narrowest = Math.min(narrowest, units.applyAsDouble(list.alternates()[at]));
            }
            widest = Math.max(widest, narrowest);
        }
        return (2 + Math.sqrt(widest) / 2) / Math.max(1, widest) + TEST_GAP;
    }

    /**
     * The least that the variance of a stream's lost time is taken to be, as a multiple of its mean. It keeps a run that saw few
     * losses from looking exact, and fades once there are hundreds.
     *
     * @param variesByDay whether most losses come on a few heavy days, which a run may have missed
     */
    public static double leastBurst(double spell, boolean variesByDay, double target, double holdingTimes) {
        return spell / (1 + target * holdingTimes / spell / MANY_SPELLS)
                + (variesByDay ? 0.2 * Math.min(1, 0.05 / target) : 0);
    }
}
