package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.trunkline.itests.Trunkline.example;
import static org.trunkline.itests.Trunkline.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code usage}, as users meet it. */
class UsageIT {
    @TempDir
    Path out;

    private static JsonNode group(JsonNode usage, String id) {
        return usage.get("groups")
                .valueStream()
                .filter(group -> group.get("id").asText().equals(id))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theReportNamesARaisedDemandAndTheFailuresThatItUncovers() {
        assertThat(InProcess.run(
                                "usage",
                                example("usage/march.csv"),
                                "--scenario",
                                example("regional-operator.json"),
                                "--design",
                                example("usage/design.json"),
                                "--compare-only",
                                "--out",
                                out)
                        .expect(0)
                        .out())
                .contains(
                        "beyond chance: NNI-LS, HUL-S.",
                        "Demands corrected: Carrier - Hull",
                        "by estimate: L06, L05, ");

        try (Browser browser = new Browser()) {
            Page page = browser.open(out.resolve("report.html"));
            Browser.screenshot(page, "usage");
            assertThat(page.locator("h2").allInnerTexts())
                    .startsWith("Groups that need action", "What the network needs", "Measured against designed");
            assertThat(page.locator("#history figure").count()).isEqualTo(12);
            assertThat(browser.takeComplaints()).isEmpty();
        }
    }

    @Test
    void theQuarterHasAShortAnIdleAndAGrowingGroup() {
        InProcess.run("usage", example("usage/quarter.csv"), example("usage/inventory.csv"), "--out", out)
                .expect(0);

        JsonNode usage = json(out.resolve("usage.json"));
        assertThat(usage.get("groups").findValues("change"))
                .map(JsonNode::asInt)
                .containsExactly(24, -72, 0, 0, 0);
        assertThat(group(usage, "103").get("exhausts").asText()).isEqualTo("2026-06");
    }

    @Test
    void theAdviceForMoreLoadAndForLessKeepsEveryFailureCovered() throws IOException {
        Path scenario = example("four-node.json");
        Path design = out.resolve("design");
        InProcess.run("design", scenario, "--method", "assured", "--failures", "AB", "--out", design)
                .expect(0);

        Trunkline.run("usage", counters("3000,900,105"), "--scenario", scenario, "--design", design, "--out", out)
                .expect(0);
        assertCertified("augment");

        InProcess.run("usage", counters("800,0,40"), "--scenario", scenario, "--design", design, "--out", out)
                .expect(0);
        assertCertified("reduce");
    }

    private Path counters(String counts) throws IOException {
        return Files.writeString(
                out.resolve("counters.csv"),
                "From,To,Peg Count,Overflow,Usage (erlangs)\nA,B,#\nB,C,#\nA,C,#\n".replace("#", counts));
    }

    private void assertCertified(String action) {
        assertThat(json(out.resolve("usage.json")).get("groups").findValuesAsText("action"))
                .contains(action);
        InProcess.run("check", out.resolve("corrected-scenario.json"), out.resolve("advised-design.json"))
                .expect(0);
    }

    @Test
    void anIndependentMonthGivesItsLoadsAndTrunksBack() {
        InProcess.run("usage", Shared.file("cases/usage/month.csv"), "--out", out)
                .expect(0);

        JsonNode truth = json(Shared.file("cases/usage/month.truth.json"));
        for (String id : List.of("101", "102", "103")) {
            JsonNode found = group(json(out.resolve("usage.json")), id);
            assertThat(found.at("/offered/value").asDouble())
                    .isCloseTo(truth.get(id).get("offered").asDouble(), withinPercentage(4));
            assertThat(found.get("required").asInt())
                    .isCloseTo(truth.get(id).get("required").asInt(), withinPercentage(6));
        }
    }
}
