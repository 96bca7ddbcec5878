package org.trunkline.simulation.internal.engine;

import java.util.Arrays;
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
     * Test calls cost about a tenth of what real ones do, so at three for each real call they add a third to the time. Blocking on
     * a large group comes and goes some tens of times in a holding time, so more than the most would add nothing.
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

    @Override
    void test() {
        for (int stream : tested) {
            count(stream, admission.route(stream), counts.testsOverflowed, counts.testsBlocked);
        }
        for (int resource = 0; resource < counts.freeUnits.length; resource++) {
            counts.freeUnits[resource] += admission.free[resource];
        }
    }

    @Override
    void retry(int stream) {
        if (!begin(admission.route(stream))) {
            triesAgain(stream);
        }
    }
}
