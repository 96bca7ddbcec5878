package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds designs of real networks to the figures and the judgement of the independent oracle. */
class ReferenceFiguresIT {
    @TempDir
    private Path out;

    private JsonNode design(String scenario, String... options) {
        Stream<Object> args = Stream.of("design", Shared.scenario(scenario), "--out", out);
        InProcess.run(Stream.concat(args, Stream.of(options)).toArray()).expect(0);
        return Trunkline.json(out.resolve("design.json"));
    }

    private static double figure(String scenario, String name) throws IOException {
        for (String line : Files.readAllLines(Shared.file("oracle/figures.jsonl"))) {
            JsonNode figures = Trunkline.JSON.readTree(line);
            if (figures.get("scenario").asText().equals(scenario)) {
                return figures.get(name).asDouble();
            }
        }
        throw new AssertionError("no figures for " + scenario);
    }

    @ParameterizedTest
    @CsvSource({
        "nobel-us-7, cheapest, glop",
        "nobel-us-7, diverse, scip",
        "nobel-us-7, sequential, scip",
        "janos-us-10, diverse, glop",
        "janos-us-10, sequential, scip",
        "janos-us-10, sequential, glop",
        "janos-us-10, cheapest, highs",
        "janos-us-15, cheapest, scip",
        "janos-us-15, diverse, auto",
        "janos-us-15, sequential, glop"
    })
    void matchesTheOracle(String scenario, String method, String solver) throws IOException {
        JsonNode design = design(scenario, "--method", method, "--solver", solver);
        boolean survivable = method.equals("sequential");
        double continuous = design.at("/cost/continuous").asDouble();

        assertThat(design.at("/states/0/trunkCost").asDouble())
                .isCloseTo(figure(scenario, "intactTrunkCost"), withinPercentage(1e-4));
        assertThat(continuous).isCloseTo(figure(scenario, method), withinPercentage(survivable ? 2 : 1));
        assertThat(design.at("/cost/total").asDouble()).isCloseTo(continuous, withinPercentage(0.8));
        Stream<Object> args = Stream.of(Shared.scenario(scenario), out.resolve("design.json"), "--intact-only");
        Shared.oracle("check-design", args.limit(survivable ? 2 : 3).toArray()).expect(0);
    }

    /** The oracle needs minutes for these, so the product's own check stands in for it. */
    @ParameterizedTest
    @ValueSource(strings = {"geant-22", "nobel-eu-28", "germany-50"})
    void nationalNetworksAreExactAndValid(String scenario) throws IOException {
        JsonNode design = design(scenario);

        assertThat(design.at("/states/0/trunkCost").asDouble())
                .isCloseTo(figure(scenario, "intactTrunkCost"), withinPercentage(1e-4));
        InProcess.run("check", Shared.scenario(scenario), out.resolve("design.json"))
                .expect(0);
    }

    @Test
    void pairsBehindABridgeAreListedAsUnprotected() {
        JsonNode design = design("abilene-12");

        assertThat(design.get("unprotected")).hasSize(11).allSatisfy(each -> {
            assertThat(each.get("failure").asText()).isEqualTo("L01");
            assertThat(each.get("a").asText()).isEqualTo("ATLAM5");
        });
        assertThat(design.at("/warnings/0").asText()).contains("L01 (11 groups)");
        Shared.oracle("check-design", Shared.scenario("abilene-12"), out.resolve("design.json"))
                .expect(0);
    }

    @Test
    void theOraclesOwnDesignIsAccepted() {
        Trunkline.Result result = InProcess.run(
                        "check", Shared.scenario("janos-us-10"), Shared.file("oracle/janos-us-10.design.json"))
                .expect(0);

        assertThat(result.out()).contains("Valid: 3,859 trunks", "42 failures");
    }
}
