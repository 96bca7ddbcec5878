package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trunkline.api.Run;
import org.trunkline.api.RunListener;
import org.trunkline.api.format.ReadOptions;
import org.trunkline.api.host.Documents;
import org.trunkline.api.host.PluginHost;
import org.trunkline.api.simulation.SimulationOptions;
import org.trunkline.api.simulation.Simulator;
import org.trunkline.model.Certificate;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.Scenario;
import org.trunkline.model.SimulatedPair;

/** One assured design of the ten-switch example for a cut of L17. It takes long to make, so these tests share it. */
class AssuredBackboneIT {
    private static final Path SCENARIO = Trunkline.example("us-backbone.json");

    @TempDir
    static Path out;

    private static Path file;
    private static String summary;

    @BeforeAll
    static void design() {
        summary = InProcess.run("design", SCENARIO, "--method=assured", "--failures=L17", "--out", out)
                .expect(0)
                .out();
        file = out.resolve("design.json");
    }

    /** As {@link PinnedCostsIT} holds other designs to release 0.2.0. */
    @Test
    void itHoldsAtNoMoreThanHalfAPerCentOverItsReleasedCost() {
        assertThat(summary)
                .contains("Targets are met in 270 of 270 pair results")
                .doesNotContain("by estimate");
        assertThat(Trunkline.json(file).at("/cost/total").asDouble()).isLessThanOrEqualTo(1.005 * 3_688_848);
    }

    @Test
    void itsFilesGiveTheEvidenceAndTheControls() throws IOException {
        assertThat(Files.readAllLines(out.resolve("certificate.csv"))).hasSize(1 + 270);
        assertThat(Files.readString(out.resolve("control-plan.csv")))
                .containsPattern("always,.*,reserve,\\d")
                .containsPattern("L17,.*,cancel alternate routing");
        assertThat(Files.readString(out.resolve("report.html"))).contains("The design keeps its targets");
    }

    @Test
    void itFailsItsCheckWithoutItsControls(@TempDir Path folder) throws IOException {
        JsonNode design = Trunkline.json(file);
        design.get("groups").forEach(group -> ((ObjectNode) group).remove(List.of("directOnlyIn", "reservedIn")));
        ((ObjectNode) design).remove("routes");
        Path bare = Files.writeString(folder.resolve("design.json"), design.toString());

        assertThat(InProcess.run("check", SCENARIO, bare).expect(1).out()).contains("L17, ", "over its target");
    }

    @Test
    void theCallByCallSimulatorAgreesWithTheCertificate() {
        Documents documents = InProcess.service(Documents.class);
        Certificate certificate;
        List<SimulatedPair> pairs;
        try (Run run = InProcess.service(PluginHost.class).open(RunListener.SILENT)) {
            Scenario scenario = documents.scenario(documents.read(SCENARIO, run));
            Design design = documents.design(documents.readDesign(file, scenario, ReadOptions.NONE, run), scenario);
            certificate = design.certificate().orElseThrow();
            pairs = run.plugin(Simulator.class, Simulator.DEFAULT)
                    .simulate(
                            scenario,
                            design.groups(),
                            design.routingPlan().routes(),
                            List.of(new Simulator.Case(Failure.ofLink("L17"), 2)),
                            SimulationOptions.DEFAULTS.steadyState(500).withReplications(30),
                            run)
                    .cases()
                    .get(0)
                    .pairs();
        }
        Certificate.Case last = certificate.cases().get(5);

        assertThat(certificate.score()).isEqualTo(new Certificate.Score(2 * 3 * 45, 0, 0));
        assertThat(pairs)
                .hasSameSizeAs(last.pairs())
                .hasSize(45)
                .noneMatch(pair -> pair.verdict() == SimulatedPair.Verdict.OVER);
        for (int pair = 0; pair < pairs.size(); pair++) {
            assertThat(Math.abs(pairs.get(pair).blocking().mean()
                            - last.pairs().get(pair).blocking().mean()))
                    .as("%s", pairs.get(pair))
                    .isLessThan(1.5
                            * (pairs.get(pair).blocking().halfWidth()
                                    + last.pairs().get(pair).blocking().halfWidth()));
        }
    }
}
