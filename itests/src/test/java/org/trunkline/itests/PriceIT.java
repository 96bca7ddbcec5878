package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trunkline.itests.InProcess.run;
import static org.trunkline.itests.Trunkline.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The price of survivability, with the packaged command. */
class PriceIT {
    private static final Path RING = Trunkline.example("four-node.json");

    @TempDir
    private Path out;

    @Test
    void costRisesWithTheTargetAndEachDesignPassesTheCheck() {
        Trunkline.Result result =
                run("price", RING, "--targets", "0.05,50%,0.5%", "--out", out).expect(0);

        JsonNode curve = json(out.resolve("price.json"));
        assertThat(curve.get("points").findValuesAsText("failureTarget")).containsExactly("0.5", "0.05", "0.005");
        assertThat(curve.findValues("cost").stream().map(JsonNode::asDouble).toList())
                .hasSize(4)
                .isSorted();
        assertThat(curve.findValuesAsText("holds")).containsOnly("true");
        assertThat(result.out()).contains("Keeping hit pairs within 50% costs", "0.5%: That is stricter");
        assertThat(run(
                                "check",
                                out.resolve("failure-0.5.scenario.json"),
                                out.resolve(curve.at("/points/2/file").asText()))
                        .expect(0)
                        .err())
                .contains("The failure target, 0.5%, is stricter than the normal one, 1%");
    }

    @Test
    void designsThatAreOnlyEstimatedGiveNoPrice() {
        assertThat(run("price", RING, "--method", "sequential", "--targets", "20%", "--out", out)
                        .expect(0)
                        .out())
                .contains("No design is shown to keep its targets")
                .doesNotContain("Met");
    }

    @Test
    void aBareNumberIsNoTarget() {
        assertThat(run("price", RING, "--targets", "5", "--out", out).expect(2).err())
                .contains("--targets", "5%");
    }
}
