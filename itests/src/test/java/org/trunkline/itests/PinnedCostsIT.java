package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The costs that the manual gives for the example network. A change that moves one must mean to. */
class PinnedCostsIT {
    @TempDir
    Path out;

    @ParameterizedTest
    @CsvSource({
        "cheapest, 3675853.16",
        "diverse, 3963301.22",
        "sequential, 4021661.45",
        "sequential-relaxed, 3970946.36",
        "joint, 3963627.96",
        "sequential --module 24, 4170549.49"
    })
    void thePapersMethodsKeepTheirCosts(String method, double cost) {
        Stream<Object> words = Stream.of("design", Trunkline.example("us-backbone.json"), "--out", out, "--method");
        InProcess.run(Stream.concat(words, Stream.of(method.split(" "))).toArray())
                .expect(0);

        assertThat(Trunkline.json(out.resolve("design.json")).at("/cost/total").asDouble())
                .isCloseTo(cost, within(0.01));
    }
}
