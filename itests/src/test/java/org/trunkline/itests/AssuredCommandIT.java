package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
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
    void aDesignIsCheaperThanDirectOnlyPassesTheOracleAndIsTheSameOnOneCore() {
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

        ProcessBuilder onOneCore = Trunkline.command(
                Trunkline.HOME, "design", scenario, "--method=assured", "--out", out.resolve("again"));
        // This also restores the optimising compiler, which pays in a search.
        onOneCore.environment().put("TRUNKLINE_OPTS", "-XX:ActiveProcessorCount=1");
        Trunkline.finish(onOneCore).expect(0);
        assertThat(out.resolve("design.json")).hasSameBinaryContentAs(out.resolve("again/design.json"));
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

    /** A check that passes simulates for long, so this network has few calls. */
    @Test
    void aDesignPassesItsCheck() {
        Path scenario = Released.RESOURCES.resolve("pinned/five-switch.json");
        Path file = out.resolve("design.json");
        designBriefly(scenario, out, "--failures=AB");
        assertThat(InProcess.run("check", scenario, file).expect(0).out()).contains("40 of 40");
    }
}
