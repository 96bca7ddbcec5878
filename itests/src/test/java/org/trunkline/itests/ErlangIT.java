package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/** {@code erlang} beyond Erlang B, against published values. */
class ErlangIT {

    private static double answer(String arguments) {
        String line = InProcess.run((Object[]) ("erlang " + arguments).split(" "))
                .expect(0)
                .out();
        return Double.parseDouble(line.substring(line.indexOf(' ')));
    }

    /** From the manual of Westbay's calculator. */
    @Test
    void extendedErlangB() {
        assertThat(answer("--load 1500 --trunks 1000 --retry 20%")).isCloseTo(0.386, within(0.0005));
        assertThat(answer("--load 100 --blocking 2,5% --retry 0,5")).isEqualTo(113);
    }

    /** From the documentation of fast-engset. */
    @Test
    void engset() {
        assertThat(answer("--load 2 --trunks 5 --sources 10")).isCloseTo(0.01634996, within(1e-8));
        assertThat(answer("--blocking 0.01634996 --trunks 5 --sources 10")).isCloseTo(2, within(1e-6));
    }

    @Test
    void retriesAfterADelay() {
        assertThat(answer("--load 8 --trunks 10 --retry 70% --retry-seconds 60"))
                .isCloseTo(0.17691, within(0.000005));
    }

    @Test
    void aDoubtfulCommaIsRefusedUnderTheFlagThatWasTyped() {
        assertThat(Trunkline.run("erlang", "--erlangs", "1,500", "--trunks", 9)
                        .expect(2)
                        .err())
                .contains("--erlangs: ", "1500 or 1.500")
                .doesNotContain("--load");
    }
}
