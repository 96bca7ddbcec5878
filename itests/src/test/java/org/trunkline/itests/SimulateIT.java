package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulateIT {
    @TempDir
    Path out;

    @Test
    void networkBlockingAgreesWithTheOracle() throws IOException {
        Path scenario = Shared.scenario("janos-us-10");
        Path design = Shared.file("oracle/janos-us-10.design.json");

        Trunkline.Result result = InProcess.run("simulate", scenario, design, "--failures", "L04,L23,L24", "--out", out)
                .expect(0);

        assertThat(result.out()).contains("The targets do not hold.", "Hit pairs", "Other pairs");
        JsonNode simulation = Trunkline.json(out.resolve("simulation.json"));
        assertThat(simulation.get("format").asText()).isEqualTo("trunkline-simulation/1");
        assertThat(simulation.at("/provenance/plugins").findValuesAsText("id")).contains("call-by-call", "table");
        Map<String, Double> blocking = new HashMap<>();
        simulation
                .get("cases")
                .forEach(each ->
                        blocking.put(name(each), each.at("/blocking/mean").asDouble()));
        assertThat(blocking).hasSize(4 * 3);
        assertThat(Files.readAllLines(out.resolve("pairs.csv"))).hasSize(1 + 4 * 3 * 45);

        String oracle = Shared.oracle("blocking", scenario, design, "L04", "L23", "L24")
                .expect(0)
                .out();
        assertThat(oracle.lines()).hasSize(9);
        for (String line : oracle.lines().toList()) {
            JsonNode expected = Trunkline.JSON.readTree(line);
            double steady = expected.get("blocking").asDouble();
            assertThat(blocking.get(name(expected))).as(line).isCloseTo(steady, within(0.1 * steady + 0.003));
        }
    }

    private static String name(JsonNode entry) {
        return entry.get("failure").asText() + " " + entry.get("period").asText();
    }

    @Test
    void aMistypedPeriodIsRefusedBeforeAnythingIsWritten() {
        Trunkline.Result result = Trunkline.run(
                        "simulate",
                        Trunkline.example("four-switch.json"),
                        Trunkline.ROOT.resolve("itests/src/test/resources/sip/four-switch.design.json"),
                        "--periods",
                        "evenin",
                        "--out",
                        out)
                .expect(2);

        assertThat(result.err()).contains("--periods", "Did you mean \"evening\"?");
        assertThat(out).isEmptyDirectory();
    }
}
