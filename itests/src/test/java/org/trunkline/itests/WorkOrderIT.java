package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trunkline.itests.InProcess.run;
import static org.trunkline.itests.Trunkline.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Moves and releases with the packaged command. */
class WorkOrderIT {
    private static final Path BACKBONE = Trunkline.example("us-backbone.json");

    @TempDir
    private static Path folder;

    private static Path before;
    private static String link;

    @BeforeAll
    static void designTheExistingNetwork() {
        before = folder.resolve("before");
        run("design", BACKBONE, "--method", "direct-only", "--module", "24", "--out", before)
                .expect(0);
        link = json(before.resolve("design.json"))
                .at("/groups/0/circuits/0/links/0")
                .asText();
    }

    private static Path scenarioWithout(boolean retired) throws IOException {
        ObjectNode scenario = (ObjectNode) json(BACKBONE);
        scenario.remove("riskGroups");
        ArrayNode links = (ArrayNode) scenario.get("links");
        for (int i = 0; i < links.size(); i++) {
            if (links.get(i).get("id").asText().equals(link)) {
                if (retired) {
                    ((ObjectNode) links.get(i)).put("status", "retired");
                } else {
                    links.remove(i);
                }
            }
        }
        Path file = folder.resolve("retired-" + retired + ".json");
        Trunkline.JSON.writeValue(file.toFile(), scenario);
        return file;
    }

    @Test
    void circuitsLeaveALinkThatIsRetiredOrGoneInTheSameWay() throws IOException {
        Path retired = folder.resolve("retired");
        Path gone = folder.resolve("gone");
        Trunkline.Result result = run(
                        "design", scenarioWithout(true), "--existing", before, "--module", "24", "--out", retired)
                .expect(0);
        run(
                        "design",
                        scenarioWithout(false),
                        "--existing",
                        before.resolve("circuits.csv"),
                        "--module",
                        "24",
                        "--out",
                        gone)
                .expect(0);

        assertThat(result.out()).containsPattern("move \\d+ modules of 24");
        assertThat(result.err()).contains("must leave links", link);
        JsonNode order = json(retired.resolve("design.json")).get("workOrder");
        assertThat(order.findValuesAsText("action")).contains("move").doesNotContain("release");
        assertThat(order.findValues("from")).allMatch(path -> path.toString().contains('"' + link + '"'));
        assertThat(json(gone.resolve("design.json")).get("workOrder")).isEqualTo(order);
        run("check", scenarioWithout(false), gone).expect(0);
    }

    @Test
    void aWhatIfReleasesWholeModules() {
        Path out = folder.resolve("smaller");
        assertThat(run(
                                "design",
                                BACKBONE,
                                "--method=direct-only",
                                "--module=24",
                                "--existing",
                                before,
                                "--growth=-40%",
                                "--release",
                                "--out",
                                out)
                        .expect(0)
                        .out())
                .containsPattern("Work order: release \\d+ modules of 24");
        assertThat(out.resolve("work-order.csv")).content().containsPattern(",-24,.*,release,1,");
        run("check", BACKBONE, out).expect(0);
    }

    @Test
    void releaseNeedsANetwork() {
        assertThat(run("design", BACKBONE, "--release", "--out", folder.resolve("none"))
                        .expect(2)
                        .err())
                .contains("--release", "--existing");
    }
}
