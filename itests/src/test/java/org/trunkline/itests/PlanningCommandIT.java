package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.trunkline.itests.InProcess.run;
import static org.trunkline.itests.Trunkline.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Planning from year to year with the packaged command, checked by the oracle and by an outside solver. */
class PlanningCommandIT {
    private static final Path RING = Trunkline.example("four-node.json");
    private static final Path BACKBONE = Trunkline.example("us-backbone.json");

    @TempDir
    private Path folder;

    @Test
    void growthOnTheReferenceDesignPassesTheOracle() {
        Path scenario = Shared.scenario("janos-us-10");
        Path existing = Shared.file("oracle/janos-us-10.design.json");

        assertThat(run("design", scenario, "--existing", existing, "--out", folder)
                        .expect(0)
                        .out())
                .contains("nothing to add", "blocking is an estimate");
        run("design", scenario, "--existing", existing, "--growth", "20%", "--out", folder)
                .expect(0);

        Path design = folder.resolve("design.json");
        Shared.oracle("check-design", folder.resolve("grown-scenario.json"), design)
                .expect(0);
        assertThat(json(design).at("/cost/added").asDouble())
                .isCloseTo(
                        json(design).at("/cost/total").asDouble()
                                - json(existing).at("/cost/total").asDouble(),
                        within(0.1));
        assertThat(folder.resolve("work-order.csv")).content().contains("a,b,add,before,after,cost,links,nodes");
    }

    @Test
    void jointMeetsTheReferenceFigure() throws IOException {
        Path scenario = Shared.scenario("janos-us-10");
        double reference = Trunkline.JSON
                .readTree(Files.readAllLines(Shared.file("oracle/figures.jsonl")).stream()
                        .filter(line -> line.contains("janos-us-10"))
                        .findFirst()
                        .orElseThrow())
                .get("joint")
                .asDouble();

        run("design", scenario, "--method", "joint", "--out", folder).expect(0);

        JsonNode cost = json(folder.resolve("design.json")).get("cost");
        assertThat(cost.get("continuous").asDouble())
                .isBetween(cost.get("bound").asDouble(), 1.005 * reference);
        assertThat(cost.get("gap").asDouble()).isLessThanOrEqualTo(0.0005);
        assertThat(cost.get("boundOn").asText()).contains("keeps the circuits of the diverse design");
        Shared.oracle("check-design", scenario, folder.resolve("design.json")).expect(0);
    }

    @Test
    void modulesCostFarLessThanRoundingEachPathUp() {
        Path scenario = Shared.scenario("janos-us-10");

        run("design", scenario, "--module", 24, "--out", folder).expect(0);

        JsonNode design = json(folder.resolve("design.json"));
        assertThat(design.get("groups").findValues("count")).allMatch(count -> count.asInt() % 24 == 0);
        assertThat(design.at("/cost/total").asDouble()).isLessThan(0.85 * 5_161_316);
        Shared.oracle("check-design", scenario, folder.resolve("design.json")).expect(0);
    }

    @Test
    void controlsAndOddPathsSurviveAndAMisfitIsRefused() throws IOException {
        Path existing = Files.writeString(folder.resolve("old.json"), """
                {"format": "trunkline-design/1", "scenario": "last year", "method": "by hand", "cost": {"total": 0}, "groups": [
                  {"a": "B", "b": "A", "circuits": [{"links": ["BC", "CD", "DA"], "count": 7}], "reserved": 3},
                  {"a": "A", "b": "C", "circuits": [], "directOnlyIn": ["AB"]}]}""");

        run("design", RING, "--existing", existing, "--method", "cheapest", "--paths", 1, "--out", folder)
                .expect(0);

        JsonNode groups = json(folder.resolve("design.json")).get("groups");
        assertThat(groups.at("/0/circuits/1").toString()).isEqualTo("{\"links\":[\"DA\",\"CD\",\"BC\"],\"count\":7}");
        assertThat(groups.at("/0/reserved").asInt()).isEqualTo(3);
        assertThat(groups.at("/1/directOnlyIn/0").asText()).isEqualTo("AB");

        JsonNode narrow = json(RING);
        ((ObjectNode) narrow.at("/links/2")).put("capacity", 5);
        Path scenario = Files.writeString(folder.resolve("narrow.json"), narrow.toString());
        assertThat(run("design", scenario, "--existing", existing, "--out", folder)
                        .expect(2)
                        .err())
                .contains("CD carries 7 existing circuits, but its capacity is 5");
    }

    @Test
    void oneStudyServesEveryCommandAndFlagsWinOverIt() throws IOException {
        Path study = Files.writeString(folder.resolve("plan.study"), """
                failures = all, node:C, AB+CD  # a site, and a double cut
                exempt: DA
                growth = 50%
                --module 30
                combined
                replications = 2
                solver = clp
                methods = sequential, joint
                orders = search
                warm-up = 10m
                """);
        Path design = folder.resolve("design.json");

        Trunkline.run("design", RING, "--module", 24, "--study", study, "--out", folder)
                .expect(0);
        assertThat(json(design).get("states").findValuesAsText("id"))
                .containsExactlyInAnyOrder("normal", "AB", "BC", "CD", "node:C", "AB+CD");
        assertThat(json(design).at("/provenance/options/module").asText()).isEqualTo("24");
        assertThat(json(design).at("/provenance/options/combined").asText()).isEqualTo("true");
        assertThat(json(design).get("unprotected").findValuesAsText("failure"))
                .containsExactly("node:C", "node:C", "AB+CD", "AB+CD");
        assertThat(InProcess.run("check", RING, design, "--study", study)
                        .expect(0)
                        .out())
                .contains("+50%", "5 failures");

        InProcess.run("simulate", RING, design, "--study", study, "--out", folder.resolve("calls"))
                .expect(0);
        assertThat(json(folder.resolve("calls/simulation.json")).get("cases").findValuesAsText("failure"))
                .containsOnly("normal", "AB", "BC", "CD", "node:C", "AB+CD");
        assertThat(Trunkline.run("compare", RING, "--study", study, "--out", folder.resolve("both"))
                        .expect(0)
                        .out())
                .contains("2 designs", "5 failures", "vs joint");

        Files.writeString(study, "modul = 24\npaths = many\n");
        assertThat(InProcess.run("design", RING, "--study", study, "--out", folder)
                        .expect(2)
                        .err())
                .contains("plan.study, line 1", "Did you mean \"module\"?", "plan.study, line 2", "'many'");

        Files.writeString(study, "module = 24\nfailures = nowhere\n");
        assertThat(InProcess.run("design", RING, "--study", study, "--out", folder)
                        .expect(2)
                        .err())
                .contains("plan.study, line 2: The scenario has no failure");
        assertThat(InProcess.run("design", RING, "--study", study, "--failures", "none-such", "--out", folder)
                        .expect(2)
                        .err())
                .contains("--failures: The scenario has no failure");
    }

    @Test
    void checkHoldsADesignToTheGrownDemandOnce() throws IOException {
        run("design", RING, "--growth", "1.5", "--out", folder).expect(0);
        Path design = folder.resolve("design.json");
        run("check", folder.resolve("grown-scenario.json"), design).expect(0);

        JsonNode overstated = json(design);
        ((ObjectNode) overstated.get("growth")).put("factor", 1.6);
        assertThat(run("check", RING, Files.writeString(design, overstated.toString()))
                        .expect(1)
                        .out())
                .contains("trunks short");
    }

    @ParameterizedTest
    @ValueSource(strings = {"lp", "mps"})
    void anOutsideSolverFindsTheSameOptima(String format) throws IOException {
        Shared.require(
                Stream.of(System.getenv("PATH").split(":", -1))
                        .anyMatch(bin -> Files.isExecutable(Path.of(bin, "glpsol"))),
                "glpsol");
        InProcess.run(
                        "design",
                        BACKBONE,
                        "--method",
                        "joint",
                        "--engine",
                        "plain",
                        "--printed-bound",
                        "--failures",
                        "L14,L13",
                        "--alternates",
                        2,
                        "--paths",
                        2,
                        "--export",
                        "routing,A,joint,D,E:normal",
                        "--export-format",
                        format,
                        "--out",
                        folder)
                .expect(0);

        JsonNode design = json(folder.resolve("design.json"));
        assertThat(design.at("/states/1/trunkCost").asDouble()).isPositive();
        for (Map.Entry<String, String> model : Map.of(
                        "A",
                        "/cost/printedBound",
                        "joint",
                        "/cost/continuous",
                        "D-normal",
                        "/states/0/trunkCost",
                        "E-normal",
                        "/states/0/circuitCost")
                .entrySet()) {
            assertThat(glpk(folder.resolve("model-" + model.getKey() + "." + format)))
                    .as(model.getKey())
                    .isCloseTo(design.at(model.getValue()).asDouble(), withinPercentage(1e-4));
        }
        assertThat(folder.resolve("routing.csv"))
                .content()
                .contains("state,period,a,b,hit,via,virtualTrunks,share", "\nL14,");
    }

    private double glpk(Path program) throws IOException {
        Path answer = folder.resolve("answer.txt");
        Trunkline.finish(new ProcessBuilder(
                        "glpsol",
                        program.toString().endsWith(".lp") ? "--lp" : "--freemps",
                        program.toString(),
                        "-o",
                        answer.toString()))
                .expect(0);
        Matcher optimum =
                Pattern.compile("OPTIMAL\\s+Objective: +cost = (\\S+)").matcher(Files.readString(answer));
        assertThat(optimum.find()).isTrue();
        return Double.parseDouble(optimum.group(1));
    }
}
