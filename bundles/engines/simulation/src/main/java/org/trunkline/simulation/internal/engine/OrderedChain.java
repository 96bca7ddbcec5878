package org.trunkline.simulation.internal.engine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.trunkline.api.simulation.LossNetwork;

/** The line of any loss network: a unit for each call that may be in progress, and then the load of all streams together. */
final class OrderedChain extends UniformisedChain {
    /** More calls than so many standard deviations over the load are in progress less than 1e-15 of the time. */
    private static final int DEVIATIONS = 8;

    private static final int FEWEST_PLACES = 16;

    /**
     * Most test calls cost nothing, and at three for each real call they add about a fifth to the time. Blocking on a large group
     * comes and goes some tens of times in a holding time, so more than the most would add nothing.
     */
    private static final double TESTS_PER_CALL = 3;

    private static final int FEWEST_TESTS = 24;
    private static final int MOST_TESTS = 64;

    private final OrderedAdmission admission;
    private final UniformRandomProvider points;
    private final DiscreteSampler streams;
    private final int tests;
    private final long lineLength;

    /** Where on the line the load begins. */
    private final double firstArrival;

    /** By resource: the streams whose first live route holds it, and the most units that it keeps back from any of them. */
    private final int[][] leadingOver;

    private final int[] mostKept;
    private final int[] withoutFirstChoice;
    private final int[] withoutRoute;
    private final long[] lastTested;
    private long testsMade;

    private int[] calls;
    private int callCount;

    OrderedChain(LossNetwork network, double[] erlangs, CallPlugins plugins, long seed) {
        super(network, erlangs, plugins, seed);
        admission = new OrderedAdmission(network);
        Arrivals arrivals = new Arrivals(erlangs);
        double load = arrivals.erlangs();
        points = new XoRoShiRo128PlusPlus(random.nextLong(), random.nextLong());
        streams = arrivals.streams(points);
        tests = (int) Math.max(FEWEST_TESTS, Math.min(MOST_TESTS, TESTS_PER_CALL * load / Math.max(1, tested.length)));
        double least = Math.max(
                2 * load + DEVIATIONS * Math.sqrt(load) + FEWEST_PLACES, waiting.probability() > 0 ? SHORTEST_LINE : 0);
        lineLength = (long) Math.ceil(least / tests) * tests;
        firstArrival = lineLength - load;
        mostKept = new int[network.resources()];
        lastTested = new long[network.streams()];
        List<IntStream.Builder> leading =
                Stream.generate(IntStream::builder).limit(network.resources()).toList();
        IntStream.Builder overflowing = IntStream.builder();
        IntStream.Builder stranded = IntStream.builder();
        for (int stream : tested) {
            List<LossNetwork.LiveRoute> live = network.liveRoutes(stream);
            if (live.isEmpty()) {
                stranded.add(stream);
                continue;
            }
            if (!live.get(0).isFirstChoice()) {
                overflowing.add(stream);
            }
            for (int resource : live.get(0).resources()) {
                leading.get(resource).add(stream);
                mostKept[resource] = Math.max(
                        mostKept[resource],
                        network.keptBack(resource, stream, live.get(0).isFirstChoice()));
            }
        }
        leadingOver = leading.stream().map(each -> each.build().toArray()).toArray(int[][]::new);
        withoutFirstChoice = overflowing.build().toArray();
        withoutRoute = stranded.build().toArray();
        calls = new int[FEWEST_PLACES];
        for (int call = 1; call < load; call++) {
            begin(admission.route(streams.sample()));
        }
    }

    @Override
    long stepsPerHoldingTime() {
        return lineLength;
    }

    @Override
    int testsPerHoldingTime() {
        return tests;
    }

    @Override
    double stepsPerUpdate() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    Admission admission() {
        return admission;
    }

    @Override
    int advance(int steps) {
        for (int step = 1; step <= steps; step++) {
            double point = points.nextDouble() * lineLength;
            if (point >= firstArrival) {
                int stream = streams.sample();
                int route = admission.route(stream);
                count(stream, route, counts.overflowed, counts.blocked);
                if (!begin(route) && triesAgain(stream)) {
                    return step;
                }
            } else if (point < callCount) {
                admission.hold(calls[(int) point], -1);
                calls[(int) point] = calls[--callCount];
            }
        }
        return steps;
    }

    private void count(int stream, int route, long[] overflowed, long[] blocked) {
        if (!admission.isFirstChoice(stream, route)) {
            overflowed[stream]++;
            blocked[stream] += route == admission.noRoute() ? 1 : 0;
        }
    }

    /** False if there is no route. */
    private boolean begin(int route) {
        if (route == admission.noRoute()) {
            return false;
        }
        if (callCount == calls.length) {
            calls = Arrays.copyOf(calls, 2 * callCount);
        }
        calls[callCount++] = route;
        admission.hold(route, 1);
        return true;
    }

    /** Only the streams whose first route has a resource that may be shut need to try their lists. */
    @Override
    void test() {
        testsMade++;
        for (int resource = 0; resource < mostKept.length; resource++) {
            counts.freeUnits[resource] += admission.free[resource];
            if (admission.free[resource] <= mostKept[resource]) {
                test(leadingOver[resource]);
            }
        }
        for (int stream : withoutFirstChoice) {
            counts.testsOverflowed[stream] += lastTested[stream] == testsMade ? 0 : 1;
        }
        test(withoutRoute);
    }

    private void test(int[] some) {
        for (int stream : some) {
            if (lastTested[stream] != testsMade) {
                lastTested[stream] = testsMade;
                count(stream, admission.route(stream), counts.testsOverflowed, counts.testsBlocked);
            }
        }
    }

    @Override
    void retry(int stream) {
        if (!begin(admission.route(stream))) {
            triesAgain(stream);
        }
    }
}
