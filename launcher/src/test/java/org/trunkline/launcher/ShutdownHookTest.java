package org.trunkline.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShutdownHookTest {
    @ParameterizedTest
    @CsvSource({"1, 10", "90, 45", "3600, 120"})
    void aCommandThatHasRunLongerGetsLongerToWriteItsResult(int age, int grace) {
        assertThat(ShutdownHook.grace(Duration.ofSeconds(age))).hasSeconds(grace);
    }
}
