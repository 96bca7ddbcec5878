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

    private static Trunkline.Result designBriefly(Path scenario, Path folder, String option) {
        return InProcess.run("design", scenario, "--method=assured", "--effort=0.5", option, "--out", folder)
                .expect(0);
    }

    /** The references are the oracle's direct-only design, and the assured one of release 0.2.0. */
    @Test
    void theOracleFindsNoFaultInADesignCheaperThanDirectOnly() {
        Path scenario = Shared.scenario("nobel-us-7");
        InProcess.run("design", scenario, "--method", "direct-only", "--out", out.resolve("direct"))
                .expect(0);
        InProcess.run("design", scenario, "--method", "assured", "--out", out).expect(0);

        assertThat(Trunkline.json(out.resolve("direct/design.json"))
                        .at("/cost/total")
                        .asDouble())
                .isLessThan(1.001 * 1_724_236);
        assertThat(Trunkline.json(out.resolve("design.json")).at("/cost/total").asDouble())
                .isLessThan(1.005 * 1_638_148);
        Shared.oracle("check-design", scenario, out.resolve("design.json"), "--simulate")
                .expect(0);
    }

    @Test
    void modulesAddLittleWhereMostPairsHaveNoGroup() {
        Path star = Trunkline.ROOT.resolve("itests/src/test/resources/networks/star.json");
        designBriefly(star, out.resolve("single"), "--module=1");
        designBriefly(star, out, "--module=30");

        assertThat(Trunkline.json(out.resolve("design.json")).get("trunks").asDouble())
                .isLessThan(1.1
                        * Trunkline.json(out.resolve("single/design.json"))
                                .get("trunks")
                                .asDouble());
    }

    @Test
    void aFolderOfResultsKeepsItsStandingControlsInAnUnplannedFailure() {
        Path scenario = Trunkline.example("us-backbone.json");
        InProcess.run("design", scenario, "--method", "direct-only", "--failures", "L17", "--out", out)
                .expect(0);

        assertThat(InProcess.run("check", scenario, out, "--failures", "L14")
                        .expect(1)
                        .out())
                .contains("by Erlang B");
    }

    @Test
    void aDesignIsTheSameOnOneCoreAndFailsItsCheckWithoutItsControls() throws IOException {
        Path scenario = Trunkline.example("us-backbone.json");
        Trunkline.Result made = designBriefly(scenario, out, "--failures=L17");
        ProcessBuilder onOneCore = Trunkline.command(
                Trunkline.HOME,
                "design",
                scenario,
                "--method=assured",
                "--effort=0.5",
                "--failures=L17",
                "--out",
                out.resolve("again"));
        // This also restores the optimising compiler, which pays in a search.
        onOneCore.environment().put("TRUNKLINE_OPTS", "-XX:ActiveProcessorCount=1");
        Trunkline.finish(onOneCore).expect(0);

        assertThat(out.resolve("design.json")).hasSameBinaryContentAs(out.resolve("again/design.json"));
        assertThat(made.out())
                .contains("Targets are met in 270 of 270 pair results")
                .doesNotContain("by estimate");
        assertThat(Files.readAllLines(out.resolve("certificate.csv"))).hasSize(1 + 270);
        assertThat(Files.readString(out.resolve("control-plan.csv")))
                .containsPattern("always,.*,reserve,\\d")
                .containsPattern("L17,.*,cancel alternate routing");
        assertThat(Files.readString(out.resolve("report.html"))).contains("The design keeps its targets");

        Path file = out.resolve("design.json");
        JsonNode design = Trunkline.json(file);
        design.get("groups").forEach(group -> ((ObjectNode) group).remove(List.of("directOnlyIn", "reservedIn")));
        ((ObjectNode) design).remove("routes");
        Trunkline.JSON.writeValue(file.toFile(), design);
        assertThat(InProcess.run("check", scenario, file).expect(1).out()).contains("L17, ", "over its target");
    }

    /** A check that passes simulates for long, so this network has few calls. */
    @Test
    void aDesignPassesItsCheck() {
        Path scenario = Released.RESOURCES.resolve("pinned/five-switch.json");
        Path file = out.resolve("design.json");
        designBriefly(scenario, out, "--failures=AB");
        assertThat(InProcess.run("check", scenario, file).expect(0).out()).contains("40 of 40");
    }
}
