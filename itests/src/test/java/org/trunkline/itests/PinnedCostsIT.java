package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The costs that releases gave. A change that moves one must mean to. */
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

    /** The costs are those of release 0.2.0. A search may find a cheaper design, and chance may make it a little dearer. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            examples/us-backbone.json --failures L17 --routing fixed --effort 0.5 | 3701230
            pinned/five-switch.json --routing sticky | 199180
            pinned/thirty-switch.json --failures L01,L33 | 1936666
            """)
    void assuredHoldsAtNoMoreThanHalfAPerCentOverItsReleasedCost(String problem, double released) {
        InProcess.run(Released.command("design --method assured " + problem, "--out", out))
                .expect(0);
        JsonNode design = Trunkline.json(out.resolve("design.json"));

        assertThat(design.at("/certificate/met").asInt()).isPositive();
        assertThat(design.at("/cost/total").asDouble()).isLessThanOrEqualTo(1.005 * released);
    }
}
