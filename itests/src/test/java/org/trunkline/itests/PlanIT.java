package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trunkline.itests.InProcess.run;
import static org.trunkline.itests.Trunkline.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plans over years, with the packaged command. */
class PlanIT {
    private static final Path OFFICES = Trunkline.example("growing-offices.json");

    @TempDir
    private Path out;

    @Test
    void leasesGrowYearByYearWithDatedOrders() {
        Trunkline.Result result = run(
                        "plan",
                        OFFICES,
                        "--years",
                        2,
                        "--growth",
                        "5%",
                        "--start",
                        "2027-01",
                        "--lead-time",
                        2,
                        "--out",
                        out)
                .expect(0);

        JsonNode plan = json(out.resolve("plan.json"));
        JsonNode last = plan.at("/stages/1");
        assertThat(result.out())
                .contains("Both stages keep their targets", "between +5% and +40% a year", "A further stage adds");
        assertThat(plan.get("stages").findValuesAsText("orderBy")).containsExactly("2026-11", "2027-11");
        assertThat(json(out.resolve(last.get("scenario").asText()))
                        .get("demands")
                        .findValues("erlangs"))
                .map(loads -> loads.get(0).asDouble())
                .containsExactly(33.075, 15.68);
        assertThat(plan.get("orders").findValuesAsText("action")).containsOnly("add");
        assertThat(plan.get("orders").findValues("count").stream()
                        .mapToInt(JsonNode::asInt)
                        .sum())
                .isEqualTo(last.get("trunks").asInt());
        assertThat(plan.get("forecasts").findValuesAsText("name")).containsExactly("forecast", "lower", "higher");
        run(
                        "check",
                        out.resolve(last.get("scenario").asText()),
                        out.resolve(last.get("design").asText()))
                .expect(0);
    }

    @Test
    void aCandidateLinkIsBuiltOnceAndAnEstimatedPlanPromisesNothing() {
        assertThat(run(
                                "plan",
                                Trunkline.example("regional-spurs.json"),
                                "--years",
                                2,
                                "--growth",
                                "20%",
                                "--method",
                                "sequential",
                                "--spread",
                                0,
                                "--out",
                                out)
                        .expect(0)
                        .out())
                .contains("not shown to keep its targets in the years 1, 2");

        List<JsonNode> links = json(out.resolve("plan.json"))
                .get("orders")
                .valueStream()
                .filter(order -> order.get("item").asText().equals("link"))
                .toList();
        assertThat(links).isNotEmpty().allMatch(order -> order.get("year").asInt() == 1);
        run("check", out.resolve("year-2.scenario.json"), out.resolve("year-2.design.json"))
                .expect(0);
    }

    @Test
    void aBareNumberIsNoYearlyGrowth() {
        assertThat(run("plan", OFFICES, "--years", 2, "--growth", 3, "--out", out)
                        .expect(2)
                        .err())
                .contains("--growth", "Write 3%");
    }
}
