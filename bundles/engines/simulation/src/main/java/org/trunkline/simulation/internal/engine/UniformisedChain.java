package org.trunkline.simulation.internal.engine;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.trunkline.api.simulation.CallNetwork;
import org.trunkline.api.simulation.CallRouting;
import org.trunkline.api.simulation.SimulationOptions;
import org.trunkline.model.SwitchMesh;

/**
 * The calls of one network on one day, as a Markov chain under uniformisation (Jensen, 1953). It has no clock, no failure
 * in mid-run and no record of a direct call, which makes it several times as fast as a {@link CallProcess}.
 *
 * <p>Each group owns a stretch of a line: its pair's load, then one unit for each working trunk. A step picks a point on
 * the line. In the load, a call arrives; on a busy trunk, that trunk's call ends; elsewhere nothing happens. A mean
 * holding time has as many steps as the line has units. A group's alternate calls come first among its trunks, then its
 * direct calls.
 */
final class UniformisedChain {
    /** Every pair makes so many test calls in a mean holding time. */
    static final int TESTS_PER_HOLDING_TIME = 6;

    private static final int DRAWN_AT_ONCE = 512;
    private static final int FRACTION_BITS = 24;
    private static final long HIGH_HALF = -1L << Integer.SIZE;
    private static final int MOST_CELLS = 1 << 20;

    /** So that even the smallest network has many steps between two updates. */
    private static final int SHORTEST_LINE = 288;

    private final SwitchMesh mesh;
    private final TrunkOccupancy trunks;
    private final CallRouting.Router router;
    private final WaitingCallers waiting;
    private final SplittableRandom random;
    private final int[] tested;
    private final long stepsPerHoldingTime;
    private final double stepsPerUpdate;
    private final long lineLength;
    private final int cellBits;

    /** The group that owns each cell of the line. The number after the last group's stands for none. */
    private final char[] owners;

    /** Where on the line each group's load ends and its trunks begin. */
    private final long[] firstTrunk;

    /** The coming steps: the trunk hit, which is negative for an arrival, and in the low bits the group. */
    private final long[] drawn = new long[DRAWN_AT_ONCE];

    private int nextDrawn = DRAWN_AT_ONCE;

    private final int[] free;

    /** The working trunks that no alternate call has as its second leg. A step then need change only {@link #free}. */
    private final int[] ownTrunks;

    /** Alternate calls are kept with their first group, as the number of the second. */
    private final int[][] secondLegs;

    private final int[] alternateCalls;
    private ChainCounts counts;
    private long clock;
    private long updates;

    UniformisedChain(CallNetwork network, double[] erlangs, CallPlugins plugins, long seed) {
        mesh = network.mesh();
        int groups = mesh.pairs();
        random = new SplittableRandom(seed);
        trunks = new TrunkOccupancy(network);
        double holdingSeconds = plugins.traffic().meanHoldingSeconds();
        waiting = new WaitingCallers(plugins.traffic().retry(), holdingSeconds);
        free = trunks.free;
        ownTrunks = Arrays.copyOf(network.working(), groups + 1);
        alternateCalls = new int[groups + 1];
        secondLegs = new int[groups][0];
        counts = new ChainCounts(groups);
        firstTrunk = new long[groups + 1];
        tested = IntStream.range(0, groups).filter(pair -> erlangs[pair] > 0).toArray();

        double[] stretches = new double[groups];
        Arrays.setAll(stretches, group -> erlangs[group] + network.working()[group]);
        int shift = Long.SIZE
                - Long.numberOfLeadingZeros((long) Arrays.stream(stretches).sum() / MOST_CELLS);
        cellBits = FRACTION_BITS + shift;
        int[] firstCell = new int[groups + 1];
        for (int group = 0; group < groups; group++) {
            firstCell[group + 1] = firstCell[group] + (int) Math.ceil(Math.scalb(stretches[group], -shift));
            firstTrunk[group] =
                    ((long) firstCell[group] << cellBits) + (long) Math.scalb(erlangs[group], FRACTION_BITS);
            free[group] -= (int) Math.min(erlangs[group], network.working()[group]);
        }
        owners = new char
                [(Math.max(SHORTEST_LINE, firstCell[groups]) / TESTS_PER_HOLDING_TIME + 1) * TESTS_PER_HOLDING_TIME];
        Arrays.fill(owners, (char) groups);
        for (int group = 0; group < groups; group++) {
            Arrays.fill(owners, firstCell[group], firstCell[group + 1], (char) group);
        }
        lineLength = (long) owners.length << cellBits;
        stepsPerHoldingTime = (long) owners.length << shift;
        stepsPerUpdate =
                Math.max(1, stepsPerHoldingTime * SimulationOptions.DEFAULTS.updateInterval() / holdingSeconds);
        router = plugins.routing().router(trunks, SimulationOptions.DEFAULTS.tableSize(), random.nextLong());
    }

    /**
     * Runs for one mean holding time. At random moments every pair makes a test call that holds no trunk, so that a small
     * pair is measured by the share of time in which it would be blocked.
     */
    void runHoldingTime() {
        long stepsPerTest = stepsPerHoldingTime / TESTS_PER_HOLDING_TIME;
        for (int test = 0; test < TESTS_PER_HOLDING_TIME; test++) {
            long end = clock + stepsPerTest;
            runUntil(clock + random.nextLong(stepsPerTest));
            for (int pair : tested) {
                counts.directCalls[pair] += ownTrunks[pair] - free[pair] - alternateCalls[pair];
                counts.freeTrunks[pair] += free[pair];
                if (free[pair] == 0) {
                    counts.testsOverflowed[pair]++;
                    counts.testsBlocked[pair] += trunks.transit(pair, router) == CallRouting.BLOCKED ? 1 : 0;
                }
            }
            runUntil(end);
        }
    }

    private void runUntil(long end) {
        do {
            if (clock >= nextUpdate()) {
                router.update();
                updates++;
            }
            long steps = Math.min(end, nextUpdate()) - clock;
            // The delay is exponential, so it may be drawn anew whenever the number of waiting callers changes.
            long untilRetry = waiting.rate() == 0
                    ? Long.MAX_VALUE
                    : Math.round(random.nextExponential() * stepsPerHoldingTime / waiting.rate());
            long done = advance((int) Math.min(Integer.MAX_VALUE, Math.min(steps, untilRetry)));
            clock += done;
            if (done == untilRetry) {
                retry(waiting.remove(random.nextDouble()));
            }
        } while (clock < end);
    }

    private long nextUpdate() {
        return (long) (updates * stepsPerUpdate);
    }

    /** Takes up to so many steps, stopping after one that leaves another caller waiting, and returns their number. */
    private int advance(int steps) {
        if (nextDrawn == drawn.length) {
            draw();
        }
        int first = nextDrawn;
        int end = first + Math.min(steps, drawn.length - first);
        int step = first;
        while ((step = directSteps(step, end)) < end) {
            int group = (char) drawn[step];
            int trunk = (int) (drawn[step++] >> Character.SIZE);
            if (trunk >= 0) {
                endAlternate(group, trunk);
                continue;
            }
            counts.overflowed[group]++;
            if (!overflow(group)) {
                counts.blocked[group]++;
                if (triesAgain(group)) {
                    break;
                }
            }
        }
        nextDrawn = step;
        return step - first;
    }

    /**
     * Draws the points of many steps, by SplitMix64 (Steele, Lea and Flood, 2014). Kept apart from the steps themselves,
     * its loads need not wait for their stores, which makes the chain several times as fast on some processors.
     */
    private void draw() {
        long state = random.nextLong();
        // Two steps share the 64 bits of a number. The block's common low bits make each point exactly uniform.
        long low = random.nextLong() >>> Integer.SIZE;
        for (int step = 0; step < DRAWN_AT_ONCE; step += 2) {
            state += 0x9e3779b97f4a7c15L;
            long bits = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
            bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
            bits ^= bits >>> 31;
            drawn[step] = stepAt((bits & HIGH_HALF) | low);
            drawn[step + 1] = stepAt((bits << Integer.SIZE) | low);
        }
        nextDrawn = 0;
    }

    private long stepAt(long fraction) {
        long point = Math.multiplyHigh(fraction >>> 1, lineLength << 1);
        int group = owners[(int) (point >>> cellBits)];
        return ((point - firstTrunk[group]) >> FRACTION_BITS << Character.SIZE) | group;
    }

    /**
     * Takes the steps in which a direct call begins or ends, or nothing happens, and returns the first that is none of these.
     * It does not branch on which of them comes next, since that cannot be predicted.
     */
    private int directSteps(int first, int end) {
        for (int step = first; step < end; step++) {
            int group = (char) drawn[step];
            int trunk = (int) (drawn[step] >> Character.SIZE);
            int idle = free[group];
            int arrives = trunk >>> 31;
            if (((idle - arrives) | (~trunk & (trunk - alternateCalls[group]))) < 0) {
                return step;
            }
            free[group] = idle - 2 * arrives + ((trunk - ownTrunks[group] + idle) >>> 31);
        }
        return end;
    }

    private void retry(int pair) {
        if (free[pair] > 0) {
            free[pair]--;
            counts.retriesCarried[pair]++;
        } else if (!overflow(pair)) {
            triesAgain(pair);
        }
    }

    private boolean triesAgain(int pair) {
        boolean again = waiting.probability() > 0 && random.nextDouble() < waiting.probability();
        if (again) {
            waiting.add(pair);
        }
        return again;
    }

    /** False if the call finds no alternate route. */
    private boolean overflow(int pair) {
        int via = trunks.transit(pair, router);
        if (via == CallRouting.BLOCKED) {
            trunks.lost(pair, router);
            return false;
        }
        int first = mesh.firstLeg(pair, via);
        int second = mesh.secondLeg(pair, via);
        if (alternateCalls[first] == secondLegs[first].length) {
            secondLegs[first] = Arrays.copyOf(secondLegs[first], 2 * alternateCalls[first] + 4);
        }
        secondLegs[first][alternateCalls[first]++] = second;
        free[first]--;
        free[second]--;
        ownTrunks[second]--;
        return true;
    }

    private void endAlternate(int first, int call) {
        int[] calls = secondLegs[first];
        free[first]++;
        free[calls[call]]++;
        ownTrunks[calls[call]]++;
        calls[call] = calls[--alternateCalls[first]];
    }

    /** What was counted since the last call. */
    ChainCounts takeCounts() {
        ChainCounts taken = counts;
        counts = new ChainCounts(mesh.pairs());
        return taken;
    }
}
