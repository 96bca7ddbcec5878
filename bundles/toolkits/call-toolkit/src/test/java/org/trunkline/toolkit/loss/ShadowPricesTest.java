package org.trunkline.toolkit.loss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trunkline.api.simulation.CallRouting;
import org.trunkline.api.simulation.RouteList;
import org.trunkline.model.TrafficSettings;

/** A network that is no mesh: two classes, routes of up to four resources, and minutes. */
class ShadowPricesTest {
    private static final int RESOURCES = 6;
    private static final double[] USAGE = {0.1, 0, 0.3, 0, 0.05, 0};

    private final SplittableRandom random = new SplittableRandom(2);
    private final double[] erlangs = {2, 25, 18, 12};
    private final RouteList[] routes = {
        list(new int[] {0, 1, 5}, new int[] {2, 3}),
        list(new int[] {0, 1, 5}, new int[] {2, 3}, new int[] {0, 4, 3, 5}),
        list(new int[] {2}, new int[] {4, 1}),
        list(new int[] {3, 4, 5})
    };
    private final FractionalNetwork network = new FractionalNetwork(
            new double[] {27.3, 31.6, 22.4, 19.7, 18.2, 42.5},
            random.doubles(RESOURCES, 0.2, 2).toArray(),
            new double[][] {
                new double[RESOURCES], random.doubles(RESOURCES, 0.2, 2).toArray()
            },
            new int[] {0, 1, 1, 1},
            routes,
            Optional.empty());

    private final ShadowPrices.BlockingCost lostCalls = new ShadowPrices.BlockingCost() {
        @Override
        public double of(int stream, double blocking) {
            return slope(stream, blocking) * blocking;
        }

        @Override
        public double slope(int stream, double blocking) {
            return stream == 0 ? 20 : erlangs[stream];
        }
    };

    private static RouteList list(int[] first, int[]... alternates) {
        return RouteList.of(first, List.of(alternates), RESOURCES);
    }

    private FixedPoint point() {
        return new FixedPoint(network, erlangs, CallRouting.Selection.IN_ORDER, TrafficSettings.NONE);
    }

    private double cost() {
        FixedPoint point = point();
        IntStream.range(0, 300).forEach(iteration -> point.iterate());
        double cost = 0;
        for (int stream = 0; stream < erlangs.length; stream++) {
            double[] prices = routes[stream].routes(RESOURCES).stream()
                    .mapToDouble(route -> Arrays.stream(route)
                            .mapToDouble(each -> USAGE[each])
                            .sum())
                    .toArray();
            double[] shares = point.alternateShares(stream);
            cost += lostCalls.of(stream, point.blocking(stream))
                    + erlangs[stream]
                            * ((1 - point.overflowShare(stream)) * prices[0]
                                    + point.blocking(stream)
                                            * Arrays.stream(prices).max().orElseThrow()
                                    + IntStream.range(0, shares.length)
                                            .mapToDouble(route -> shares[route] * prices[route + 1])
                                            .sum());
        }
        return cost;
    }

    private double difference(double[] values, int index) {
        values[index] += 0.001;
        double more = cost();
        values[index] -= 0.002;
        double less = cost();
        values[index] += 0.001;
        return (more - less) / 0.002;
    }

    /** With more kept back for them, the urgent calls' loss on their alternate is limited by that route alone. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 3})
    void pricesAreTheDerivativesOfTheCost(double moreAgainst) {
        Arrays.setAll(network.reservedAgainst()[1], resource -> network.reservedAgainst()[1][resource] + moreAgainst);
        ShadowPrices prices = new ShadowPrices(point(), lostCalls, USAGE);
        IntStream.range(0, 300).forEach(iteration -> prices.iterate());

        for (int resource = 0; resource < RESOURCES; resource++) {
            double perUnit = difference(network.capacity(), resource);
            assertThat(prices.perUnit(resource)).isCloseTo(perUnit, within(1e-3));
            assertThat(prices.perReserved(resource)).isCloseTo(difference(network.reserved(), resource), within(1e-3));
            assertThat(prices.perReservedAgainst(1, resource))
                    .isCloseTo(difference(network.reservedAgainst()[1], resource), within(1e-3));
            assertThat(prices.changeWith(
                                    resource,
                                    network.capacity()[resource] + 0.01,
                                    network.reserved()[resource],
                                    new double[0],
                                    lostCalls)
                            / 0.01)
                    .isCloseTo(perUnit, within(3e-3));
        }
    }

    @Test
    void urgentCallsWithOneRouteLeftLoseAboutWhatThatRouteDoes() {
        Arrays.fill(network.reservedAgainst()[1], 5);
        routes[0] = list(new int[] {2, 3});
        FixedPoint onFirstChoice = point();
        onFirstChoice.solve();
        double alone = onFirstChoice.blocking(0);

        routes[0] = list(new int[0], new int[] {2, 3});
        FixedPoint onAlternate = point();
        onAlternate.solve();

        assertThat(alone).isBetween(1e-9, 1e-4);
        assertThat(onAlternate.blocking(0)).isBetween(alone, 2.1 * alone);
    }

    @Test
    void matchingGivesTheSharesAskedFor() {
        FixedPoint point = point();
        point.solve();
        double[] overflow = IntStream.range(0, erlangs.length)
                .mapToDouble(stream -> 0.8 * point.overflowShare(stream))
                .toArray();
        double[] lost = IntStream.range(0, erlangs.length)
                .mapToDouble(stream -> Math.sqrt(point.lostShare(stream)))
                .toArray();

        point.match(overflow, lost);
        point.solve();

        for (int stream = 0; stream < erlangs.length; stream++) {
            assertThat(point.blocking(stream)).isCloseTo(overflow[stream] * lost[stream], withinPercentage(2));
        }
    }
}
