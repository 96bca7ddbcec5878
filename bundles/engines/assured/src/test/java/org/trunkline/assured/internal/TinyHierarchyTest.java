package org.trunkline.assured.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trunkline.model.Design;
import org.trunkline.teletraffic.internal.ErlangB;

/**
 * Offices A, B and C on one tandem, where A and B may also have a direct group, against an exhaustive search of sizes and reservations.
 * Its designs are judged by their exact Markov chains.
 */
class TinyHierarchyTest {
    private static final double TARGET = Hierarchies.TARGETS.normal();
    /** A reservation that leaves the calls between A and B nothing but their direct group. */
    private static final int ALL = 99;

    /** Of the pairs A-B, A-C and B-C. */
    private double[] erlangs;
    /** Of a trunk from A, B and C to the tandem, and from A to B. */
    private double[] prices;

    /** {@code -Dtrunkline.assuredRounds=N} draws N times as many. */
    static IntStream seeds() {
        return IntStream.range(0, 2 * Integer.getInteger("trunkline.assuredRounds", 1));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void costsWithinTwoPerCentOfAnExhaustiveSearch(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        erlangs = new double[] {random.nextDouble(1, 5), random.nextDouble(0.3, 2), random.nextDouble(0.3, 2)};
        prices = random.doubles(4, 8, 16).toArray();

        Design design =
                new AssuredDesign().design(Hierarchies.star(erlangs, prices), Hierarchies.INTACT_ONLY, Networks.run());

        assertThat(design.certificate().orElseThrow().score().isAllMet()).isTrue();
        double least = cost(sizes().stream().filter(this::canHold).findFirst().orElseThrow());
        assertThat(design.cost().total()).isBetween(least * (1 - 1e-9), 1.02 * least);
    }

    /** Cheapest first, and without those in which an office's trunks, as one group, are too few for some of its calls. */
    private List<int[]> sizes() {
        List<int[]> sizes = new ArrayList<>();
        for (int code = 0; code < 1 << 16; code++) {
            int[] trunks = {code & 15, code >> 4 & 15, code >> 8 & 15, code >> 12};
            if (suffice(trunks[0], erlangs[1])
                    && suffice(trunks[1], erlangs[2])
                    && suffice(trunks[2], erlangs[1] + erlangs[2])
                    && suffice(trunks[0] + trunks[3], erlangs[0] + erlangs[1])
                    && suffice(trunks[1] + trunks[3], erlangs[0] + erlangs[2])) {
                sizes.add(trunks);
            }
        }
        sizes.sort(Comparator.comparingDouble(this::cost));
        return sizes;
    }

    private static boolean suffice(int trunks, double erlangs) {
        return new ErlangB().blocking(trunks, erlangs) <= TARGET;
    }

    private double cost(int[] trunks) {
        return IntStream.range(0, 4).mapToDouble(at -> trunks[at] * prices[at]).sum();
    }

    /** Without a direct group the tandem is the first choice, and no reservation applies. */
    private boolean canHold(int[] trunks) {
        return trunks[3] == 0
                ? holds(trunks, 0, 0)
                : holds(trunks, ALL, ALL) || IntStream.range(0, 9).anyMatch(kept -> holds(trunks, kept % 3, kept / 3));
    }

    /** A state is the calls on the direct group, and those of A-B, A-C and B-C through the tandem. Solved by Gauss-Seidel. */
    private boolean holds(int[] trunks, int keptAtA, int keptAtB) {
        int[] strides = {1, 16, 256, 4096};
        int[] states = IntStream.range(0, 1 << 16)
                .filter(state -> calls(state, 0) <= trunks[3]
                        && IntStream.range(0, 3).allMatch(office -> free(trunks, state, office) >= 0))
                .toArray();
        double[][] arrivals = new double[1 << 16][];
        for (int state : states) {
            boolean direct = calls(state, 0) < trunks[3];
            int atA = free(trunks, state, 0);
            int atB = free(trunks, state, 1);
            int atC = free(trunks, state, 2);
            arrivals[state] = new double[] {
                direct ? erlangs[0] : 0,
                !direct && atA > keptAtA && atB > keptAtB ? erlangs[0] : 0,
                atA > 0 && atC > 0 ? erlangs[1] : 0,
                atB > 0 && atC > 0 ? erlangs[2] : 0
            };
        }
        double[] weights = new double[1 << 17];
        Arrays.stream(states).forEach(state -> weights[state] = 1);
        for (int sweep = 0; sweep < 120; sweep++) {
            for (int state : states) {
                double in = 0;
                double out = 0;
                for (int kind = 0; kind < 4; kind++) {
                    int calls = calls(state, kind);
                    in += calls < 15 ? (calls + 1) * weights[state + strides[kind]] : 0;
                    in += calls > 0 ? weights[state - strides[kind]] * arrivals[state - strides[kind]][kind] : 0;
                    out += calls + arrivals[state][kind];
                }
                weights[state] = in / out;
            }
        }
        double all = 0;
        double[] carried = new double[3];
        for (int state : states) {
            all += weights[state];
            for (int kind = 0; kind < 4; kind++) {
                carried[Math.max(0, kind - 1)] += weights[state] * arrivals[state][kind];
            }
        }
        double least = (1 - TARGET) * all;
        return IntStream.range(0, 3).allMatch(pair -> carried[pair] >= least * erlangs[pair]);
    }

    private static int calls(int state, int kind) {
        return state >> (4 * kind) & 15;
    }

    private static int free(int[] trunks, int state, int office) {
        return trunks[office] - calls(state, office == 2 ? 2 : 1) - calls(state, office == 0 ? 2 : 3);
    }
}
