package org.trunkline.assured.internal.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.trunkline.assured.internal.certificate.SmallChain.Flow;
import org.trunkline.assured.internal.certificate.SmallChain.Route;
import org.trunkline.teletraffic.internal.ErlangB;

class SmallChainTest {
    private static Route on(int resource, int usable) {
        return new Route(new int[] {resource}, new int[] {usable});
    }

    @Test
    void groupsTriedInTurnCarryWhatErlangBSays() {
        double[] shares = SmallChain.shares(List.of(new Flow(40, List.of(on(0, 35), on(1, 25)))))
                .orElseThrow()[0];

        double first = new ErlangB().blocking(35, 40);
        double both = new ErlangB().blocking(60, 40);
        assertThat(shares).containsExactly(new double[] {1 - first, first - both, both}, within(1e-7));
    }

    @Test
    void aRareLossBehindAReservationKeepsItsDigits() {
        double[][] shares = SmallChain.shares(
                        List.of(new Flow(0.01, List.of(on(0, 12))), new Flow(6, List.of(on(0, 9)))))
                .orElseThrow();

        assertThat(shares[0][1])
                .isLessThan(1e-9)
                .isCloseTo(BlockingBounds.mostShut(12, 0, free -> free > 3 ? 6.01 : 0.01), withinPercentage(0.001));
    }

    /** The states of calls a, b with a at most 1 and a + b at most 2 have the weights 1, 2, 3, 6 and 4.5. */
    @Test
    void routesThatShareAGroupHaveTheProductForm() {
        Route overBoth = new Route(new int[] {0, 1}, new int[] {1, 2});

        double[][] shares = SmallChain.shares(List.of(new Flow(2, List.of(overBoth)), new Flow(3, List.of(on(1, 2)))))
                .orElseThrow();

        assertThat(shares[0][1]).isCloseTo((2 + 6 + 4.5) / 16.5, within(1e-8));
        assertThat(shares[1][1]).isCloseTo((6 + 4.5) / 16.5, within(1e-8));
    }

    @Test
    void aChainWithTooManyStatesOrCallsIsNotSolved() {
        assertThat(SmallChain.shares(List.of(new Flow(50, List.of(on(0, 25), on(1, 25), on(2, 25))))))
                .isEmpty();
        assertThat(SmallChain.shares(List.of(new Flow(50, List.of(on(0, 70)))))).isEmpty();
    }
}
