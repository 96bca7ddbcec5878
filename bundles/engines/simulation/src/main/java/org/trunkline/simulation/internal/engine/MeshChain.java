package org.trunkline.simulation.internal.engine;

import java.util.Arrays;
import org.trunkline.api.simulation.CallRouting;
import org.trunkline.api.simulation.LossNetwork;
import org.trunkline.api.simulation.SimulationOptions;
import org.trunkline.model.SwitchMesh;

/**
 * The line of a mesh, where most calls take their own group and so need no record. Each group owns a stretch: its pair's load,
 * then one unit for each working trunk. A group's alternate calls come first among its trunks, then its direct calls.
 */
final class MeshChain extends UniformisedChain {
    private static final int TESTS_PER_HOLDING_TIME = 6;
    private static final int DRAWN_AT_ONCE = 512;
    private static final int FRACTION_BITS = 24;
    private static final long HIGH_HALF = -1L << Integer.SIZE;
    private static final int MOST_CELLS = 1 << 20;

    private final SwitchMesh mesh;
    private final MeshAdmission trunks;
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

    MeshChain(LossNetwork network, double[] erlangs, CallPlugins plugins, long seed) {
        super(network, erlangs, plugins, seed);
        mesh = network.mesh().orElseThrow();
        int groups = mesh.pairs();
        trunks = new MeshAdmission(network);
        free = trunks.free;
        ownTrunks = Admission.allFree(network);
        alternateCalls = new int[groups + 1];
        secondLegs = new int[groups][0];
        firstTrunk = new long[groups + 1];
        double[] stretches = new double[groups];
        Arrays.setAll(stretches, group -> erlangs[group] + network.capacity()[group]);
        int shift = Long.SIZE
                - Long.numberOfLeadingZeros((long) Arrays.stream(stretches).sum() / MOST_CELLS);
        cellBits = FRACTION_BITS + shift;
        int[] firstCell = new int[groups + 1];
        for (int group = 0; group < groups; group++) {
            firstCell[group + 1] = firstCell[group] + (int) Math.ceil(Math.scalb(stretches[group], -shift));
            firstTrunk[group] =
                    ((long) firstCell[group] << cellBits) + (long) Math.scalb(erlangs[group], FRACTION_BITS);
            free[group] -= (int) Math.min(erlangs[group], network.capacity()[group]);
        }
        owners = new char
                [(Math.max(SHORTEST_LINE, firstCell[groups]) / TESTS_PER_HOLDING_TIME + 1) * TESTS_PER_HOLDING_TIME];
        Arrays.fill(owners, (char) groups);
        for (int group = 0; group < groups; group++) {
            Arrays.fill(owners, firstCell[group], firstCell[group + 1], (char) group);
        }
        lineLength = (long) owners.length << cellBits;
        stepsPerHoldingTime = (long) owners.length << shift;
        stepsPerUpdate = Math.max(
                1,
                stepsPerHoldingTime
                        * SimulationOptions.DEFAULTS.updateInterval()
                        / plugins.traffic().meanHoldingSeconds());

        trunks.startRouter(plugins.routing(), SimulationOptions.DEFAULTS.tableSize(), random.nextLong());
    }

    @Override
    long stepsPerHoldingTime() {
        return stepsPerHoldingTime;
    }

    @Override
    int testsPerHoldingTime() {
        return TESTS_PER_HOLDING_TIME;
    }

    @Override
    double stepsPerUpdate() {
        return stepsPerUpdate;
    }

    @Override
    Admission admission() {
        return trunks;
    }

    @Override
    void test() {
        for (int pair : tested) {
            counts.directCalls[pair] += ownTrunks[pair] - free[pair] - alternateCalls[pair];
            counts.freeUnits[pair] += free[pair];
            if (free[pair] == 0) {
                counts.testsOverflowed[pair]++;
                counts.testsBlocked[pair] += trunks.transit(pair) == CallRouting.BLOCKED ? 1 : 0;
            }
        }
    }

    @Override
    int advance(int steps) {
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

    @Override
    void retry(int pair) {
        if (free[pair] > 0) {
            free[pair]--;
            counts.retriesCarried[pair]++;
        } else if (!overflow(pair)) {
            triesAgain(pair);
        }
    }

    /** False if the call finds no alternate route. */
    private boolean overflow(int pair) {
        int via = trunks.transit(pair);
        if (via == CallRouting.BLOCKED) {
            trunks.lost(pair);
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
}
