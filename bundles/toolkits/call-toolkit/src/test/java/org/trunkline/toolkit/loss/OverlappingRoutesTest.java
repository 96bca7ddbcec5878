package org.trunkline.toolkit.loss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.trunkline.api.simulation.CallRouting;
import org.trunkline.api.simulation.RouteList;
import org.trunkline.model.TrafficSettings;

/** An office with the groups 0 and 1 to its tandems, which the group 2 joins. The groups 3 and 4 lead on from them. */
class OverlappingRoutesTest {
    private static final int RESOURCES = 5;
    private static final RouteList LIST = RouteList.of(
            new int[] {0, 3}, List.of(new int[] {1, 4}, new int[] {0, 2, 4}, new int[] {1, 2, 3}), RESOURCES);

    @Test
    void theSharesAreThoseOfAllStatesCountedOneByOne() {
        double[] toFirst = {0.8, 0.7, 0.9, 0.6, 0.95, 1};
        double[] toAlternates = {0.6, 0.7, 0.5, 0.4, 0.9, 1};
        double[] expected = new double[3];
        // Each resource is shut, open to the first choice alone, or open to all.
        for (int code = 0; code < 243; code++) {
            int[] state = new int[RESOURCES];
            double chance = 1;
            for (int resource = 0, rest = code; resource < RESOURCES; resource++, rest /= 3) {
                state[resource] = rest % 3;
                double[] chances = {
                    1 - toFirst[resource], toFirst[resource] - toAlternates[resource], toAlternates[resource]
                };
                chance *= chances[state[resource]];
            }
            boolean carried = Arrays.stream(LIST.first()).allMatch(resource -> state[resource] > 0);
            for (int route = 0; route < expected.length && !carried; route++) {
                carried = Arrays.stream(LIST.alternate(route, RESOURCES)).allMatch(resource -> state[resource] == 2);
                expected[route] += carried ? chance : 0;
            }
        }
        assertThat(OverlappingRoutes.shares(LIST, RESOURCES, toFirst, toAlternates))
                .containsExactly(expected, within(1e-12));
    }

    @Test
    void furtherRoutesOverTheSameTwoGroupsAreNoFurtherChance() {
        FixedPoint point = new FixedPoint(
                new FractionalNetwork(
                        new double[] {10, 10, 500, 500, 500},
                        new double[RESOURCES],
                        new double[1][RESOURCES],
                        new int[1],
                        new RouteList[] {LIST},
                        Optional.empty()),
                new double[] {15},
                CallRouting.Selection.IN_ORDER,
                TrafficSettings.NONE);
        point.solveWithOverlaps();
        // By Erlang B, 10 trunks refuse 41.03% of 15 erlangs, and 10 more refuse 4.81% of those.
        assertThat(point.blocking(0)).isCloseTo(0.4103 * 0.0481, within(1e-4));
        assertThat(point.blocking(0) + Arrays.stream(point.alternateShares(0)).sum())
                .isCloseTo(point.overflowShare(0), within(1e-9));
    }
}
