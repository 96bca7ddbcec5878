package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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
 * What was written for the first release, or by it, still works. That release made every file under {@code formats}
 * and {@code released}: add to them, but never change one.
 */
class CompatibilityIT {
    private static final Path FORMATS = Trunkline.ROOT.resolve("itests/src/test/resources/formats");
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
            String help = Trunkline.run(command.name(), "--help").expect(0).out();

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
        "scenario-1-csv, design-1-assured.json, 316"
    })
    void storedScenariosAndDesignsOpen(String scenario, String design, int trunks) {
        assertThat(Trunkline.run("check", FORMATS.resolve(scenario), FORMATS.resolve(design))
                        .expect(0)
                        .out())
                .contains("Valid: " + trunks + " trunks");
    }

    @ParameterizedTest
    @CsvSource({"scenario-1.xlsx", "scenario-1-csv"})
    void storedTablesLoseNothing(String tables) {
        Trunkline.run("design", FORMATS.resolve(tables), "--out", folder).expect(0);

        assertThat(Trunkline.json(folder.resolve("design.json")).at("/provenance/scenarioDigest"))
                .isEqualTo(Trunkline.json(FORMATS.resolve("design-1.json")).at("/provenance/scenarioDigest"));
    }

    @Test
    void aReleasedOrderPluginRunsUnchanged() {
        Trunkline.run(
                        "design",
                        Trunkline.example("us-backbone.json"),
                        "--plugins",
                        RELEASED.resolve("plugins"),
                        "--order",
                        "widest-first",
                        "--out",
                        folder)
                .expect(0);
        JsonNode design = Trunkline.json(folder.resolve("design.json"));

        assertThat(design.at("/provenance/plugins").findValuesAsText("bundle"))
                .contains("com.example.widest-first-order");
        assertThat(design.at("/cost/total").asDouble()).isCloseTo(4_016_387.75, within(0.01));
    }

    /** The database is a backup with one finished job, and two that were running. */
    @Test
    void theServerKeepsItsRoutesAndOpensItsDatabase() throws IOException {
        Files.copy(
                FORMATS.resolve("server-1.db"),
                Files.createDirectory(folder.resolve("data")).resolve("trunkline.db"));
        try (ServerProcess server = new ServerProcess(folder)) {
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
}
