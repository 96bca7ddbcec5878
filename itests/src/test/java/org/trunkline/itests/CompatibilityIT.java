package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What was written for a release, or by it, still works. Releases made the files under {@code formats}: add to them, but
 * never change one. The lists under {@code released} only grow.
 */
class CompatibilityIT {
    private static final Path FORMATS = Released.RESOURCES.resolve("formats");
    private static final Path RELEASED = FORMATS.resolveSibling("released");
    private static final Pattern FLAG = Pattern.compile("(?m)(?<=^ {2,6}(-\\w, )?)--[\\w\\[\\]-]+");

    @TempDir
    Path folder;

    /** A line of a list: a name, and the words that belong to it. */
    private record Line(String name, List<String> words) {}

    private static List<Line> lines(String file) throws IOException {
        return Files.readAllLines(RELEASED.resolve(file)).stream()
                .map(line -> List.of(line.split(" ")))
                .map(words -> new Line(words.get(0), words.subList(1, words.size())))
                .toList();
    }

    @Test
    void everyCommandKeepsItsFlags() throws IOException {
        for (Line command : lines("flags.txt")) {
            Trunkline.Result asked = InProcess.run(command.name(), "--help");
            // The operator's commands are not among those that a Java program can run.
            String help = (asked.out().contains("Usage: trunkline " + command.name() + " ")
                            ? asked
                            : Trunkline.run(command.name(), "--help"))
                    .expect(0)
                    .out();

            assertThat(FLAG.matcher(help).results().map(MatchResult::group))
                    .as(command.name())
                    .flatMap(flag -> List.of(flag.replace("[no-]", ""), flag.replace("[no-]", "no-")))
                    .containsAll(command.words());
        }
    }

    @Test
    void featuresAndSettingsKeepTheirNames() throws IOException {
        String settings = Trunkline.run("settings").expect(0).out();

        for (Line group : lines("settings.txt")) {
            assertThat(settings).contains(group.name() + ":").contains(group.words());
        }
        for (Line feature : lines("features.txt")) {
            assertThat(Trunkline.HOME.resolve("features/" + feature.name() + ".feature"))
                    .exists();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "scenario-1.json, design-1.json, 288",
        "scenario-1.xlsx, results-1.xlsx, 288",
        "scenario-1-csv, design-1-assured.json, 316",
        "0.2.0/scenario.yaml, 0.2.0/design.json, 283"
    })
    void storedScenariosAndDesignsOpen(String scenario, String design, int trunks) {
        assertThat(InProcess.run("check", FORMATS.resolve(scenario), FORMATS.resolve(design))
                        .expect(0)
                        .out())
                .contains("Valid: " + trunks + " trunks");
    }

    @ParameterizedTest
    @CsvSource({
        "scenario-1.xlsx, design-1.json",
        "scenario-1-csv, design-1.json",
        "0.2.0/scenario.json, 0.2.0/design.json",
        "0.2.0/scenario.yaml, 0.2.0/design.json",
        "0.2.0/scenario.xlsx, 0.2.0/design.json",
        "0.2.0/scenario-csv, 0.2.0/design.json"
    })
    void aStoredScenarioKeepsTheDigestThatItsDesignNames(String scenario, String design) {
        InProcess.run("design", FORMATS.resolve(scenario), "--out", folder).expect(0);

        assertThat(Trunkline.json(folder.resolve("design.json")).at("/provenance/scenarioDigest"))
                .isEqualTo(Trunkline.json(FORMATS.resolve(design)).at("/provenance/scenarioDigest"));
    }

    @ParameterizedTest
    @CsvSource({
        "0.2.0/scenario.xlsx, 0.2.0/scenario.json",
        "0.2.0/scenario-csv, 0.2.0/scenario.json",
        "0.2.0/mapped, 0.2.0/mapped.json"
    })
    void storedTablesAndMappingsLoseNothing(String tables, String document) {
        Path converted = folder.resolve("converted.json");
        InProcess.run("convert", FORMATS.resolve(tables), "--out", converted).expect(0);
        Path expected = folder.resolve("expected.json");
        InProcess.run("convert", FORMATS.resolve(document), "--out", expected).expect(0);

        assertThat(Trunkline.json(converted)).isEqualTo(Trunkline.json(expected));
        assertThat(Trunkline.json(converted).fieldNames())
                .toIterable()
                .containsAll(() -> Trunkline.json(FORMATS.resolve(document)).fieldNames());
    }

    private ServerProcess restore(String backup) throws IOException {
        Files.copy(
                FORMATS.resolve(backup),
                Files.createDirectory(folder.resolve("data")).resolve("trunkline.db"));
        ServerProcess.configure(folder, ServerProcess.ONE_WORKER);
        return new ServerProcess(folder);
    }

    /** The database is a backup with one finished job, and two that were running. */
    @Test
    void theServerKeepsItsRoutesAndOpensItsDatabase() throws IOException {
        try (ServerProcess server = restore("server-1.db")) {
            JsonNode api = server.get("openapi.json").expect(200).json();
            for (Line route : lines("routes.txt")) {
                JsonNode operation = api.path("paths")
                        .path(route.words().get(0))
                        .path(route.name().toLowerCase(Locale.ROOT));
                assertThat(operation.path("x-role").asText())
                        .as("who may %s", route)
                        .isEqualTo(route.words().get(1));
            }
            for (Line kind : lines("job-options.txt")) {
                assertThat(api.at("/components/schemas/" + kind.name() + "Options/properties")
                                .fieldNames())
                        .toIterable()
                        .containsAll(kind.words());
            }

            assertThat(server.get("scenarios/01a29761eb59/document")
                            .expect(200)
                            .json()
                            .get("demands"))
                    .hasSize(4);
            assertThat(server.job("01a29761ebc7").get("label").asText()).isEqualTo("E1 modules");
            assertThat(server.result("01a29761ebc7", "design.json")
                            .get("trunks")
                            .asInt())
                    .isEqualTo(360);
            assertThat(server.get("jobs/01a29761ebc7/verdict")
                            .json()
                            .get("label")
                            .asText())
                    .isEqualTo("Not shown");
            assertThat(server.call(
                                    "POST",
                                    "scenarios?parent=01a29761eb59",
                                    server.get("scenarios/01a29761eb59/document")
                                            .text())
                            .json()
                            .get("version")
                            .asInt())
                    .isEqualTo(2);
            server.finish("01a29761ef0e", "done");
            server.finish("01a29761ef78", "done");
            assertThat(server.result("01a29761ef78", "simulation.json")
                            .get("cases")
                            .findValuesAsText("failure"))
                    .containsOnly("normal", "duct");
        }
    }

    /** The backup has two versions, notes, two people's tokens, a job in the bin and one that was running. */
    @Test
    void theServerOpensSchemaTwoAndGivesTheSameAnswers() throws IOException {
        try (ServerProcess server = restore("0.2.0/server-2.db")) {
            Trunkline.json(FORMATS.resolve("0.2.0/server-2.answers.json"))
                    .properties()
                    .forEach(released -> {
                        String path = released.getKey();
                        JsonNode today = server.as(server.operator, "GET", path, "")
                                .expect(200)
                                .json();
                        if (path.contains("/verdict") || path.contains("/changes")) {
                            // These are put into words at each request.
                            Released.assertKeepsFields(released.getValue(), today);
                        } else {
                            Released.assertKeepsValues(released.getValue(), today);
                        }
                    });
            String issued = "157c591073900daf8936b3ed1f7c4039f401856e5f8dd32e";
            String revoked = "e720a9b22ad8aac897d273c6e741b9d42f9e4eb606e42519";
            assertThat(server.as(issued, "GET", "session", "").expect(200).text())
                    .contains("planner one");
            server.as(revoked, "GET", "session", "").expect(401);

            assertThat(server.call("POST", "bin/01a2ae8b3ac1/restore", "").status())
                    .isBetween(200, 204);
            assertThat(server.result("01a2ae8b35d3", "estimate.json").get("failures"))
                    .hasSize(1);
            assertThat(server.finish("01a2ae8b3b4c", "done").get("files").findValuesAsText("name"))
                    .contains("switch-routes.csv");
        }
    }
}
