package org.trunkline.simulation.internal.engine;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.trunkline.api.simulation.LossNetwork;

/**
 * The calls of one loss network on one day, as a Markov chain under uniformisation (Jensen, 1953). It has no clock and no failure
 * in mid-run, which makes it several times as fast as a {@link CallProcess}.
 *
 * <p>A step picks a point on a line that has a stretch for each stream's load and a unit for each call that may be in progress.
 * In a load, a call arrives; on a call, it ends; elsewhere nothing happens. A mean holding time has as many steps as the line has
 * units. Subclasses lay out the line.
 */
abstract class UniformisedChain {
    /** So that even the smallest network has many steps between two updates, or before a caller tries again. */
    static final int SHORTEST_LINE = 288;

    final SplittableRandom random;
    final WaitingCallers waiting;

    /** The streams that have load. */
    final int[] tested;

    ChainCounts counts;

    private final LossNetwork network;
    private long clock;
    private long updates;

    UniformisedChain(LossNetwork network, double[] erlangs, CallPlugins plugins, long seed) {
        this.network = network;
        random = new SplittableRandom(seed);
        waiting =
                new WaitingCallers(plugins.traffic().retry(), plugins.traffic().meanHoldingSeconds());
        counts = new ChainCounts(network);
        tested = IntStream.range(0, erlangs.length)
                .filter(stream -> erlangs[stream] > 0)
                .toArray();
    }

    /** Starts near the mean of its load. */
    static UniformisedChain of(LossNetwork network, double[] erlangs, CallPlugins plugins, long seed) {
        return network.mesh().isPresent()
                ? new MeshChain(network, erlangs, plugins, seed)
                : new OrderedChain(network, erlangs, plugins, seed);
    }

    /** A multiple of {@link #testsPerHoldingTime}. */
    abstract long stepsPerHoldingTime();

    abstract int testsPerHoldingTime();

    /** Infinite where there is no router. */
    abstract double stepsPerUpdate();

    abstract Admission admission();

    /** Takes up to so many steps, stopping after one that leaves another caller waiting, and returns their number. */
    abstract int advance(int steps);

    /** Every stream makes a test call that holds nothing. */
    abstract void test();

    abstract void retry(int stream);

    /**
     * Runs for one mean holding time. Test calls come at random moments, so that a small stream is measured by the share of time
     * in which it would be blocked.
     */
    final void runHoldingTime() {
        long stepsPerTest = stepsPerHoldingTime() / testsPerHoldingTime();
        for (int test = 0; test < testsPerHoldingTime(); test++) {
            long end = clock + stepsPerTest;
            runUntil(clock + random.nextLong(stepsPerTest));
            test();
            runUntil(end);
        }
    }

    private void runUntil(long end) {
        do {
            if (clock >= nextUpdate()) {
                admission().updateRouter();
                updates++;
            }
            long steps = Math.min(end, nextUpdate()) - clock;
            // The delay is exponential, so it may be drawn anew whenever the number of waiting callers changes.
            long untilRetry = waiting.rate() == 0
                    ? Long.MAX_VALUE
                    : Math.round(random.nextExponential() * stepsPerHoldingTime() / waiting.rate());
            long done = advance((int) Math.min(Integer.MAX_VALUE, Math.min(steps, untilRetry)));
            clock += done;
            if (done == untilRetry) {
                retry(waiting.remove(random.nextDouble()));
            }
        } while (clock < end);
    }

    private long nextUpdate() {
        return updates == 0 ? 0 : (long) (updates * stepsPerUpdate());
    }

    final boolean triesAgain(int stream) {
        boolean again = waiting.probability() > 0 && random.nextDouble() < waiting.probability();
        if (again) {
            waiting.add(stream);
        }
        return again;
    }

    /** What was counted since the last call. */
    final ChainCounts takeCounts() {
        ChainCounts taken = counts;
        counts = new ChainCounts(network);
        return taken;
    }
}
