package org.trunkline.simulation.internal.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trunkline.model.TrafficSettings;

class PoissonTrafficTest {
    private final PoissonTraffic model = new PoissonTraffic();

    private static TrafficSettings varying(double common, double pair) {
        return new TrafficSettings(
                Optional.of(new TrafficSettings.Variation(common, pair)), Optional.empty(), OptionalDouble.empty());
    }

    @ParameterizedTest
    @CsvSource({
        "5, 2, 0.03669724771",
        "170, 150, 0.008964915544",
        "1000, 950, 0.003649293689",
        "24, 0.137, 2.685898506e-45"
    })
    void withoutRetriesAGroupBlocksAsErlangB(int trunks, double erlangs, double blocking) {
        assertThat(model.blockingAlone(TrafficSettings.NONE, trunks, erlangs))
                .isCloseTo(blocking, withinPercentage(1e-6));
    }

    @Test
    void slowRetriesBlockAsExtendedErlangB() {
        double blocking = new RetrialQueue(10, 0.5, 0.001).blocking(9);

        assertThat(new RetrialQueue(10, 0, 1).blocking(9 / (1 - 0.5 * blocking)))
                .isCloseTo(blocking, withinPercentage(0.1));
    }

    @Test
    void factorsHaveTheMeanOneAndTheStatedSpread() {
        double[][] days = model.dailyFactors(varying(0.04, 0.1), 20_000, 2, 7);

        DescriptiveStatistics own = new DescriptiveStatistics(
                Arrays.stream(days).mapToDouble(day -> day[0]).toArray());
        assertThat(own.getMean()).isCloseTo(1, within(2e-4));
        assertThat(own.getStandardDeviation()).isCloseTo(Math.hypot(0.04, 0.1), withinPercentage(1));
        assertThat(Arrays.stream(days)
                        .mapToDouble(day -> (day[0] - 1) * (day[1] - 1))
                        .average()
                        .orElseThrow())
                .isCloseTo(0.04 * 0.04, withinPercentage(15));
    }

    @ParameterizedTest
    @CsvSource({"0.04, 0.1, 60, 45", "0.3, 0, 40, 20", "0.5, 1, 12, 2", "0.002, 0.001, 170, 150"})
    void theIntegralOverDaysIsTheMeanOfManyDays(double common, double pair, int trunks, double erlangs) {
        double sampled = Arrays.stream(model.dailyFactors(varying(common, pair), 200_000, 1, 3))
                .mapToDouble(day -> day[0] * model.blockingAlone(TrafficSettings.NONE, trunks, day[0] * erlangs))
                .average()
                .orElseThrow();

        assertThat(model.blockingAlone(varying(common, pair), trunks, erlangs)).isCloseTo(sampled, withinPercentage(3));
    }
}
