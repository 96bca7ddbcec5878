package org.trunkline.simulation.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.trunkline.api.simulation.CallRouting;
import org.trunkline.api.simulation.SimulationOptions;
import org.trunkline.api.simulation.SteadyStateSimulator.Measurement;
import org.trunkline.model.Failure;
import org.trunkline.model.SimulatedCase;
import org.trunkline.model.SimulatedPair;
import org.trunkline.model.TrafficSettings;
import org.trunkline.routing.internal.DirectOnlyRouting;
import org.trunkline.routing.internal.FixedRouting;
import org.trunkline.routing.internal.StickyRouting;
import org.trunkline.routing.internal.TableRouting;
import org.trunkline.simulation.internal.traffic.PoissonTraffic;

/** The chain and the call-by-call run, against each other and against formulas, under each routing and kind of traffic. */
class SteadyStateTest {
    private static final SimulationOptions DAYS =
            SimulationOptions.DEFAULTS.steadyState(20).withReplications(1500);
    private static final Optional<TrafficSettings.Retry> RETRY = Optional.of(new TrafficSettings.Retry(0.6, 60));
    private static final Optional<TrafficSettings.Variation> VARIATION =
            Optional.of(new TrafficSettings.Variation(0.1, 0.2));

    static Stream<CallRouting> routings() {
        return Stream.of(new TableRouting(), new FixedRouting(), new StickyRouting(), new DirectOnlyRouting());
    }

    static Stream<TrafficSettings> traffics() {
        return Stream.of(
                new TrafficSettings(Optional.empty(), RETRY, OptionalDouble.empty()),
                new TrafficSettings(VARIATION, Optional.empty(), OptionalDouble.empty()),
                new TrafficSettings(VARIATION, RETRY, OptionalDouble.empty()));
    }

    private static SmallNetwork square() {
        return SmallNetwork.triangle(12, 10)
                .trunks("AD", 6)
                .trunks("BD", 8)
                .load("AD", 3)
                .load("AB", 14);
    }

    private static void assertAgree(Measurement chain, double expected, double halfWidth) {
        double error = Math.hypot(Math.sqrt(chain.variance()[0]), halfWidth / 2);
        assertThat(chain.blocking()[0]).isCloseTo(expected, within(4 * error));
        assertThat(error).isLessThan(0.05 * expected);
    }

    @ParameterizedTest
    @MethodSource("routings")
    void bothKindsOfRunAgreeUnder(CallRouting routing) {
        SmallNetwork network =
                square().routing(routing).via("AB", "DC", null, null).via("AC", "B", null, null);

        SimulatedPair followed = SmallNetwork.pair(network.simulate("normal", DAYS), "AB");

        assertAgree(
                network.steadyState(30_000, 1),
                followed.blocking().mean(),
                followed.blocking().halfWidth());
    }

    @ParameterizedTest
    @MethodSource("traffics")
    void aGroupAloneBlocksAsTheModelsFormulaSays(TrafficSettings traffic) {
        SmallNetwork network =
                new SmallNetwork().trunks("AB", 24).load("AB", 20).traffic(traffic);
        double exact = new PoissonTraffic().blockingAlone(traffic, 24, 20);

        SimulatedPair followed = SmallNetwork.pair(network.simulate("normal", DAYS), "AB");

        assertThat(exact).isGreaterThan(1.2 * ExactBlocking.erlangB(24, 20));
        assertThat(followed.blocking().mean())
                .isCloseTo(exact, within(2 * followed.blocking().halfWidth()));
        assertAgree(network.steadyState(60_000, 2), exact, 0);
    }

    /** A bias of the control variate would show most in short runs, and where few calls are lost. */
    @ParameterizedTest
    @CsvSource({"30, 20", "12, 20", "3, 0.5", "110, 100", "60, 100"})
    void shortRunsAverageToErlangBAndKnowTheirOwnScatter(int trunks, double erlangs) {
        SmallNetwork network = new SmallNetwork().trunks("AB", trunks).load("AB", erlangs);
        SummaryStatistics means = new SummaryStatistics();
        SummaryStatistics variances = new SummaryStatistics();

        for (int seed = 0; seed < 600; seed++) {
            Measurement run = network.steadyState(200, seed);
            means.addValue(run.blocking()[0]);
            variances.addValue(run.variance()[0]);
        }

        assertThat(means.getMean())
                .isCloseTo(ExactBlocking.erlangB(trunks, erlangs), within(4 * Math.sqrt(means.getVariance() / 600)));
        assertThat(variances.getMean() / means.getVariance()).isBetween(0.8, 1.5);
    }

    @Test
    void everyAttemptIsCarriedRepeatedOrGivenUp() {
        SimulatedCase result = new SmallNetwork()
                .trunks("AB", 10)
                .load("AB", 20)
                .traffic(new TrafficSettings(Optional.empty(), RETRY, OptionalDouble.empty()))
                .simulate("normal", DAYS.withReplications(200));

        SimulatedCase.Retries retries = result.retries().orElseThrow();
        assertThat(retries.finallyLost().mean())
                .isBetween(0.5, result.blocking().mean());
        // Of the blocked attempts, 6 are repeated for every 4 given up.
        assertThat(retries.attemptsPerCall().mean() - 1)
                .isCloseTo(1.5 * retries.finallyLost().mean(), within(0.02));
    }

    @Test
    void aFewDaysProveNothingWhereTheLoadVaries() {
        SmallNetwork network = new SmallNetwork()
                .trunks("AB", 60)
                .load("AB", 20)
                .traffic(new TrafficSettings(VARIATION, Optional.empty(), OptionalDouble.empty()));

        assertThat(network.simulate(DAYS.withReplications(10), network.in("normal", 0))
                        .verdict())
                .isEqualTo(SimulatedPair.Verdict.INCONCLUSIVE);
        assertThat(network.simulate(DAYS.withReplications(100), network.in("normal", 0))
                        .verdict())
                .isEqualTo(SimulatedPair.Verdict.MET);
    }

    @Test
    void aListLimitsTheTableAndFixedRoutingNeedsOne() {
        double alone = ExactBlocking.erlangB(12, 14);

        assertThat(square().steadyState(3000, 1).blocking()[0]).isLessThan(alone / 2);
        assertAgree(square().routing(new FixedRouting()).steadyState(10_000, 1), alone, 0);
        assertThat(square().via("AB", "C", null, null).steadyState(3000, 1).blocking()[0])
                .isGreaterThan(1.5 * square().steadyState(3000, 1).blocking()[0]);
    }

    @Test
    void theListThatNamesMostWins() {
        SmallNetwork network = square().via("AB", "DC", "AD", "quiet")
                .via("AB", "", "AD", null)
                .via("AB", "D", null, "quiet")
                .via("AB", "C", null, null);

        assertThat(network.cases()
                        .compile(Failure.NONE, 0)
                        .network()
                        .routes()[0]
                        .transits())
                .containsExactly(2);
        assertThat(network.cases()
                        .compile(Failure.NONE, 1)
                        .network()
                        .routes()[0]
                        .transits())
                .containsExactly(3);
        assertThat(network.cases()
                        .compile(Failure.ofLink("AD"), 0)
                        .network()
                        .routes()[0]
                        .transits())
                .isEmpty();
        assertThat(network.cases()
                        .compile(Failure.ofLink("AD"), 1)
                        .network()
                        .routes()[0]
                        .transits())
                .containsExactly(3, 2);
        assertThat(network.controls("AB", 1, "AD")
                        .cases()
                        .compile(Failure.ofLink("AD"), 1)
                        .network()
                        .routes()[0]
                        .transits())
                .isEmpty();
    }
}
