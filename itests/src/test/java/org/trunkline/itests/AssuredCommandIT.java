package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The assured and direct-only methods as a user runs them. */
class AssuredCommandIT {
    @TempDir
    private Path out;

    /** With the optimising compiler, which pays in a search. */
    private static Trunkline.Result runOn(int cores, Object... args) {
        ProcessBuilder command = Trunkline.command(Trunkline.HOME, args);
        command.environment().put("TRUNKLINE_OPTS", "-XX:ActiveProcessorCount=" + cores);
        return Trunkline.finish(command);
    }

    private static Trunkline.Result designBriefly(int cores, Path scenario, Path folder, String option) {
        return runOn(cores, "design", scenario, "--method=assured", "--effort=0.5", option, "--out", folder)
                .expect(0);
    }

    @Test
    void theOracleFindsNoFaultInADesignCheaperThanDirectOnly() {
        Path scenario = Shared.scenario("nobel-us-7");
        runOn(2, "design", scenario, "--method", "direct-only", "--out", out.resolve("direct"))
                .expect(0);
        runOn(2, "design", scenario, "--method", "assured", "--out", out).expect(0);

        double reference = 1_724_236;
        assertThat(Trunkline.json(out.resolve("direct/design.json"))
                        .at("/cost/total")
                        .asDouble())
                .isLessThan(1.001 * reference);
        assertThat(Trunkline.json(out.resolve("design.json")).at("/cost/total").asDouble())
                .isLessThan(0.98 * reference);
        Shared.oracle("check-design", scenario, out.resolve("design.json"), "--simulate")
                .expect(0);
    }

    @Test
    void modulesAddLittleWhereMostPairsHaveNoGroup() {
        Path star = Trunkline.ROOT.resolve("itests/src/test/resources/networks/star.json");
        designBriefly(2, star, out.resolve("single"), "--module=1");
        designBriefly(2, star, out, "--module=30");

        assertThat(Trunkline.json(out.resolve("design.json")).get("trunks").asDouble())
                .isLessThan(1.1
                        * Trunkline.json(out.resolve("single/design.json"))
                                .get("trunks")
                                .asDouble());
    }

    @Test
    void aFolderOfResultsKeepsItsStandingControlsInAnUnplannedFailure() {
        Path scenario = Trunkline.example("us-backbone.json");
        runOn(2, "design", scenario, "--method", "direct-only", "--failures", "L17", "--out", out)
                .expect(0);

        assertThat(runOn(2, "check", scenario, out, "--failures", "L14")
                        .expect(1)
                        .out())
                .contains("by Erlang B");
    }

    @Test
    void aDesignIsTheSameOnAnyCoresAndFailsItsCheckWithoutItsControls() throws IOException {
        Path scenario = Trunkline.example("us-backbone.json");
        Path file = out.resolve("design.json");
        Trunkline.Result made = designBriefly(1, scenario, out, "--failures=L17");
        designBriefly(3, scenario, out.resolve("again"), "--failures=L17");

        assertThat(file).hasSameBinaryContentAs(out.resolve("again/design.json"));
        assertThat(made.out())
                .contains("Targets are met in 270 of 270 pair results")
                .doesNotContain("by estimate");
        assertThat(Files.readAllLines(out.resolve("certificate.csv"))).hasSize(1 + 270);
        assertThat(Files.readString(out.resolve("control-plan.csv")))
                .containsPattern("always,.*,reserve,\\d")
                .containsPattern("L17,.*,cancel alternate routing");
        assertThat(Files.readString(out.resolve("report.html"))).contains("The design keeps its targets");
        assertThat(runOn(2, "check", scenario, file).expect(0).out()).contains("270 of 270");

        JsonNode design = Trunkline.json(file);
        design.get("groups").forEach(group -> ((ObjectNode) group).remove(List.of("directOnlyIn", "reservedIn")));
        ((ObjectNode) design).remove("routes");
        Trunkline.JSON.writeValue(file.toFile(), design);
        assertThat(runOn(2, "check", scenario, file).expect(1).out()).contains("L17, ", "over its target");
    }
}
