package org.trunkline.jobs.internal.erlang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trunkline.api.rules.LossFormula;
import org.trunkline.teletraffic.internal.ErlangB;

class LossModelTest {
    private static final LossFormula ERLANG_B = new ErlangB();

    static Stream<LossFormula> models() {
        return Stream.of(new Engset(40), new ExtendedErlangB(ERLANG_B, 0.5), new RetrialChain(ERLANG_B, 0.7, 0.3));
    }

    @ParameterizedTest
    @MethodSource("models")
    void theThreeAnswersAgree(LossFormula model) {
        int trunks = model.trunks(12, 0.02);

        assertThat(model.blocking(trunks, 12)).isLessThanOrEqualTo(0.02);
        assertThat(model.blocking(trunks - 1, 12)).isGreaterThan(0.02);
        assertThat(model.offeredErlangs(trunks, model.blocking(trunks, 12))).isCloseTo(12, within(1e-6));
        assertThat(model.blocking(0, 12)).isOne();
        assertThat(model.trunks(0, 0.02)).isZero();
    }

    @Test
    void eachModelTendsToItsSimplerNeighbour() {
        double plain = ERLANG_B.blocking(10, 8);

        assertThat(new Engset(1_000_000).blocking(10, 8)).isCloseTo(plain, withinPercentage(0.01));
        assertThat(new ExtendedErlangB(ERLANG_B, 0).blocking(10, 8)).isCloseTo(plain, within(1e-9));
        // A caller who tries again at once meets the same full group, and one who waits long meets it at random.
        assertThat(new RetrialChain(ERLANG_B, 0.7, 1e-7).blocking(10, 8)).isCloseTo(plain, withinPercentage(0.01));
        assertThat(new RetrialChain(ERLANG_B, 0.7, 500).blocking(10, 8))
                .isCloseTo(new ExtendedErlangB(ERLANG_B, 0.7).blocking(10, 8), withinPercentage(0.1));
    }

    @Test
    void aTrunkForEverySourceBlocksNobody() {
        assertThat(new Engset(10).blocking(10, 6)).isZero();
    }

    @Test
    void aChainTooLargeToSolveIsRefusedAtOnce() {
        assertThatThrownBy(() -> new RetrialChain(ERLANG_B, 0.9, 10).blocking(10_000, 10_000))
                .hasMessageContaining("too large");
    }
}
