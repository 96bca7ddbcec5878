package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands on a site with two carriers, emergency calls and a storm, and no fibre map. */
class CarrierCommandIT {
    private static final String SCENARIO = """
            format: trunkline-scenario/1
            name: site
            currency: €
            switches:
              - {id: Site, transit: false, sessionPrice: 2}
              - {id: A, transit: false, external: true}
              - {id: B, transit: false, external: true}
            destinations: [{id: Outside, switches: [A, B]}]
            trunkGroups:
              - {id: sip-a, a: Site, b: A, transport: leased, price: 12, pricePerMinute: 0.01}
              - {id: sip-b, a: Site, b: B, transport: leased, price: 9, pricePerMinute: 0.02}
            periods: [busy]
            classes: [{id: emergency, gos: {normal: 0.005, failure: 0.01}}]
            surges: [{id: storm, factor: 2, duringFailures: true}, {id: vote, factor: 4}]
            demands:
              - {a: Site, b: Outside, erlangs: [9]}
              - {a: Site, b: Outside, class: emergency, erlangs: [1]}
            costs: {per: month, minutesPerErlang: [7000]}
            gos: {normal: 0.01, failure: 0.05, failureFor: all}
            """;
    private static final String DESIGN = """
            {"format": "trunkline-design/1", "scenario": "site", "method": "by hand", "cost": {"total": 1590, "usage": 700},
             "groups": [{"a": "Site", "b": "A", "trunks": 30, "reserved": 0, "reservedAgainst": {"ordinary": 4}},
                        {"a": "Site", "b": "B", "trunks": 30, "reserved": 0, "reservedAgainst": {"ordinary": 4}}],
             "switches": [{"id": "Site", "sessions": 130}],
             "routes": [{"a": "Site", "b": "Outside", "choices": [["Site", "A"], ["Site", "B"]]},
                        {"a": "Site", "b": "Outside", "class": "emergency", "choices": [["Site", "A"], ["Site", "B"]]}]}
            """;

    @TempDir
    private Path out;

    private Path scenario;
    private Path design;

    @BeforeEach
    void writeFiles() throws IOException {
        scenario = Files.writeString(out.resolve("site.yaml"), SCENARIO);
        design = Files.writeString(out.resolve("by-hand.json"), DESIGN);
    }

    private List<String> surgesSimulated(String option) {
        InProcess.run(
                        "simulate",
                        scenario,
                        design,
                        "--failures=group:sip-a",
                        "--replications=2",
                        option,
                        "--out",
                        out.resolve("s"))
                .expect(0);
        List<String> surges = new ArrayList<>();
        Trunkline.json(out.resolve("s/simulation.json"))
                .get("cases")
                .forEach(each -> surges.add(each.path("surge").asText("none")));
        return surges;
    }

    @Test
    void aSimulationLeadsWithWhatIsUnprotectedAndWithTheUrgentClass() {
        String summary = InProcess.run(
                        "simulate", scenario, design, "--failures=all,switches", "--out", out.resolve("s"))
                .expect(0)
                .out();
        assertThat(summary.lines().toList().get(1))
                .endsWith("Unprotected: switch:Site leaves 100% of the traffic with no route (10 erlangs in busy).");
        assertThat(summary)
                .containsSubsequence(
                        "60 trunks and 130 sessions, cost €1,590 per month, of which €700 for minutes",
                        "Class emergency",
                        "ordinary pairs",
                        "storm",
                        "vote");
    }

    @Test
    void theFlagNarrowsTheSurges() {
        assertThat(surgesSimulated("--surge=all")).containsExactly("none", "storm", "vote", "none", "storm");
        assertThat(surgesSimulated("--surge=vote")).containsExactly("none", "vote", "none");
        assertThat(surgesSimulated("--surge=none")).containsExactly("none", "none");
        assertThat(InProcess.run("estimate", scenario, design, "--surge=strom", "--out", out.resolve("e"))
                        .expect(2)
                        .err())
                .contains("Did you mean \"storm\"?");
    }

    @Test
    void anEstimateKeepsClassesApartAndGivesTheirRoutes() {
        InProcess.run("estimate", scenario, design, "--failures=group:sip-a", "--out", out.resolve("e"))
                .expect(0);
        JsonNode states = Trunkline.json(out.resolve("e/estimate.json")).get("failures");
        assertThat(states).hasSize(2);
        assertThat(states.at("/1/surge").asText()).isEqualTo("storm");
        assertThat(states.at("/1/pairs")).hasSize(2).allSatisfy(pair -> {
            assertThat(pair.get("erlangs").asDouble()).isEqualTo(pair.has("class") ? 1 : 18);
            assertThat(pair.at("/routes/0/switches")).map(JsonNode::asText).containsExactly("B", "Site");
        });
    }

    @Test
    void aDesignByHandIsCheckedByItsBlocking() throws IOException {
        Files.writeString(design, DESIGN.replace("\"trunks\": 30", "\"trunks\": 12"));
        assertThat(InProcess.run("check", scenario, design).expect(1).out()).contains("Not valid");
    }

    @Test
    void byDefaultTheDesignIsAssuredAndNextYearsIsAWorkOrder() {
        InProcess.run("design", scenario, "--effort=0.5", "--out", out.resolve("d"))
                .expect(0);
        Path made = out.resolve("d/design.json");
        assertThat(Trunkline.json(made).get("method").asText()).isEqualTo("assured");
        assertThat(Trunkline.json(made).get("routing").asText()).isEqualTo("fixed");
        assertThat(InProcess.run(
                                "design",
                                scenario,
                                "--existing",
                                made,
                                "--growth=50%",
                                "--effort=0.5",
                                "--out",
                                out.resolve("next"))
                        .expect(0)
                        .out())
                .containsPattern(
                        "Work order: add \\d+ channels in 2 groups and \\d+ sessions, at a cost of €[\\d.,]+ per month");
    }

    @Test
    void whatWouldIgnoreAFieldIsRefused() {
        assertThat(InProcess.run("design", scenario, "--method=sequential", "--out", out.resolve("d"))
                        .expect(2)
                        .err())
                .contains("\"sequential\" does not support destinations");
        assertThat(InProcess.run("simulate", scenario, design, "--routing=table", "--out", out.resolve("d"))
                        .expect(2)
                        .err())
                .contains("Use --routing fixed");
        assertThat(InProcess.run("design", scenario, "--export=routing", "--out", out.resolve("d"))
                        .expect(2)
                        .err())
                .contains("Leave out --export routing");
        assertThat(out.resolve("d")).doesNotExist();
    }
}
