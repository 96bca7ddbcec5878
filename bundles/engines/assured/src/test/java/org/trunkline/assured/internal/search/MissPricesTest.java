package org.trunkline.assured.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MissPricesTest {
    private final MissPrices prices = new MissPrices(2, 10, 1000, 1);

    private void stay(double first, double second) {
        prices.charge(0, first);
        prices.charge(1, second);
        prices.accept();
        for (int step = 0; step < 200; step++) {
            prices.step();
        }
    }

    @Test
    void onlyTheConstraintThatIsMissedGetsDearer() {
        stay(0.5, 0);

        assertThat(prices.total()).isEqualTo(prices.charge(0, 0.5)).isGreaterThan(10);
        assertThat(prices.charge(1, 1)).isBetween(9.0, 10.0);
    }

    @Test
    void allGetCheaperWhileNoneIsMissed() {
        stay(0, 0);

        assertThat(prices.total()).isZero();
        assertThat(prices.charge(0, 1)).isEqualTo(prices.charge(1, 1)).isLessThan(5);
    }
}
