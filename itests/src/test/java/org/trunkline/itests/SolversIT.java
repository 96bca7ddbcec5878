package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every solver reaches the same optimum for the intact network. */
class SolversIT {
    @TempDir
    Path out;

    private double intactTrunkCost(Path scenario, String solver) {
        InProcess.run("design", scenario, "--method", "cheapest", "--solver", solver, "--out", out)
                .expect(0);
        JsonNode design = Trunkline.json(out.resolve("design.json"));
        assertThat(design.at("/provenance/plugins").findValuesAsText("id")).contains(solver);
        return design.at("/states/0/trunkCost").asDouble();
    }

    @ParameterizedTest
    @ValueSource(strings = {"glop", "clp", "highs", "scip", "jscip"})
    void findsTheOptimumOfTheExample(String solver) {
        Assumptions.assumeTrue(
                !solver.equals("jscip")
                        || !System.getenv()
                                .getOrDefault("TRUNKLINE_JSCIP_HOME", "")
                                .isEmpty(),
                "needs a build of JSCIPOpt");
        assertThat(intactTrunkCost(Trunkline.example("us-backbone.json"), solver))
                .isCloseTo(2_335_180.94, within(0.05));
    }

    @Test
    void thePureJavaSolverAgreesOnASmallNetwork() {
        Path scenario = Trunkline.example("four-node.json");
        assertThat(intactTrunkCost(scenario, "commons-math"))
                .isCloseTo(intactTrunkCost(scenario, "glop"), within(0.01));
    }
}
