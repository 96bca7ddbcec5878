package org.trunkline.simulation.internal.engine;

import java.util.stream.Stream;

/**
 * One stream's batches of a steady-state run, and the estimates from them.
 *
 * <p>In a mesh, by Little's law, a group's direct calls in progress equal, on average, the load that it takes. What a batch leaves
 * unaccounted for by that law has mean 0, and tells how far chance made its calls fewer or shorter than usual. So it serves
 * as a control variate (Lavenberg and Welch, 1981). Its coefficient comes from Erlang's formula, since one fitted to the
 * batches would explain away a rare burst of losses, and narrow the interval wrongly. Each batch's coefficient rests on the
 * other batches alone, which keeps the estimate unbiased.
 */
final class StreamBatches {
    private final boolean inMesh;

    private final Sums[] batches;
    private final Sums all = new Sums();

    record Result(double overflow, double blocking, double variance) {}

    /** In calls, unless they are times. Test calls are scaled to the stream's load. */
    private static final class Sums {
        double holdingTimes;
        double freeTrunkTime;
        double offered;
        double overflowed;
        double overflowedByTests;
        double blocked;
        double blockedByTests;
        double unaccounted;
        double testCalls;

        void add(ChainCounts counts, int stream, double erlangs, int length, int tests, boolean inMesh) {
            testCalls += (double) tests * length;
            holdingTimes += length;

            offered += erlangs * length;
            overflowed += (double) counts.overflowed[stream];
            overflowedByTests += erlangs * (double) counts.testsOverflowed[stream] / tests;
            blocked += (double) counts.blocked[stream];
            blockedByTests += erlangs * (double) counts.testsBlocked[stream] / tests;
            if (inMesh) {
                freeTrunkTime += (double) counts.freeUnits[stream] / tests;
                unaccounted += erlangs * length
                        + (double) (counts.retriesCarried[stream] - counts.overflowed[stream])
                        - (double) counts.directCalls[stream] / tests;
            }
        }
    }

    StreamBatches(int count, boolean inMesh) {
        this.inMesh = inMesh;
        batches = Stream.generate(Sums::new).limit(count).toArray(Sums[]::new);
    }

    /** Adds a stretch of time under one load to a batch. */
    void add(int batch, ChainCounts counts, int stream, double erlangs, int holdingTimes, int tests) {
        batches[batch].add(counts, stream, erlangs, holdingTimes, tests, inMesh);
        all.add(counts, stream, erlangs, holdingTimes, tests, inMesh);
    }

    Result result() {
        if (all.offered == 0) {
            return new Result(0, 0, 0);
        }
        Weights ofAll = Weights.from(all, new Sums(), inMesh);
        RatioEstimator influence = new RatioEstimator();
        double overflowed = 0;
        double blocked = 0;
        for (Sums batch : batches) {
            Weights ofOthers = Weights.from(all, batch, inMesh);
            overflowed += ofOthers.overflowed(batch);
            blocked += ofOthers.blocked(batch);
            // As in the jackknife, a batch also counts for what it does to the weights of the others.
            double onOthers =
                    ofAll.blocked(all) - ofAll.blocked(batch) - ofOthers.blocked(all) + ofOthers.blocked(batch);
            influence.add(ofOthers.blocked(batch) + onOthers, batch.offered);
        }
        double mean = Math.max(0, Math.min(1, blocked / all.offered));
        return new Result(
                Math.max(mean, Math.min(1, overflowed / all.offered)),
                mean,
                Math.pow(influence.estimate(1).halfWidth(), 2));
    }

    /** The control variate's two coefficients, and the weight of the real calls against the test calls. */
    private record Weights(double ofOverflow, double ofLosses, double real) {
        static Weights from(Sums all, Sums leftOut, boolean inMesh) {
            double time = all.holdingTimes - leftOut.holdingTimes;
            double erlangs = (all.offered - leftOut.offered) / time;
            double overflow = all.overflowed - leftOut.overflowed;
            double full = overflow > 0 ? Math.min(1, overflow / (erlangs * time)) : 0;
            // The share of one more erlang that would overflow, and the coefficient that is best for a group alone.
            double marginal = Math.min(1, full * (1 + (all.freeTrunkTime - leftOut.freeTrunkTime) / time));
            double ofOverflow = inMesh ? (2 * marginal - full) / (2 - full) : 0;
            double ofLosses = overflow > 0 ? ofOverflow * (all.blocked - leftOut.blocked) / overflow : 0;
            // The more noise the control variate takes from the real calls, the less the test calls add.
            return new Weights(
                    ofOverflow,
                    ofLosses,
                    erlangs / (erlangs + (all.testCalls - leftOut.testCalls) / time * (1 - ofLosses)));
        }

        double overflowed(Sums sums) {
            return real * (sums.overflowed + ofOverflow * sums.unaccounted) + (1 - real) * sums.overflowedByTests;
        }

        double blocked(Sums sums) {
            return real * (sums.blocked + ofLosses * sums.unaccounted) + (1 - real) * sums.blockedByTests;
        }
    }
}
