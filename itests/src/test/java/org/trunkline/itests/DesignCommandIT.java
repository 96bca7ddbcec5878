package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trunkline.itests.benchmark.SyntheticNetwork;

/** {@code design}, {@code check} and {@code erlang}, as users and scripts meet them. */
class DesignCommandIT {
    private static final Path FOUR_NODE = Trunkline.example("four-node.json");
    private static final Path BACKBONE = Trunkline.example("us-backbone.json");

    @TempDir
    private Path folder;

    private Path edited(Path original, Consumer<JsonNode> edit) throws IOException {
        JsonNode document = Trunkline.json(original);
        edit.accept(document);
        return Files.writeString(folder.resolve("edited.json"), document.toPrettyString());
    }

    private static ObjectNode at(JsonNode document, String pointer) {
        return (ObjectNode) document.at(pointer);
    }

    private static Map<String, String> contents(Path results) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.list(results)) {
            for (Path file : files.toList()) {
                contents.put(file.getFileName().toString(), Files.readString(file));
            }
        }
        return contents;
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "scip"})
    void theSameInputGivesTheSameFiles(String solver) throws IOException {
        Trunkline.Result result = Trunkline.run("design", BACKBONE, "--solver", solver, "--out", folder.resolve("one"))
                .expect(0);
        InProcess.run("design", BACKBONE, "--solver", solver, "--out", folder.resolve("two"))
                .expect(0);

        assertThat(result.out()).contains("trunks in 45 groups", "Surviving 27 failures adds", "Costliest failures");
        assertThat(result.err()).isEmpty();
        assertThat(contents(folder.resolve("one")))
                .containsKeys("design.json", "groups.csv", "circuits.csv", "links.csv")
                .isEqualTo(contents(folder.resolve("two")));
    }

    @Test
    void tightCapacitiesGiveExitOneAndNameTheFullLinks() throws IOException {
        Path tight = edited(FOUR_NODE, scenario -> {
            at(scenario, "/links/0").put("capacity", 100);
            at(scenario, "/links/3").put("capacity", 100);
        });

        Trunkline.Result result =
                InProcess.run("design", tight, "--out", folder).expect(1);

        assertThat(result.err()).contains("found no path with room", "Full links: AB, DA.");
        assertThat(Trunkline.json(folder.resolve("design.json")).get("unrouted"))
                .isNotEmpty();
        assertThat(Files.readString(folder.resolve("links.csv"))).contains("AB,A,B,100,100,", "DA,D,A,100,100,");
    }

    @Test
    void roundingMovesAnotherGroupsCircuitRatherThanLeaveATrunkUnrouted() {
        Path tight = Trunkline.ROOT.resolve("itests/src/test/resources/networks/tight.json");

        InProcess.run("design", tight, "--out", folder).expect(0);

        assertThat(InProcess.run("check", tight, folder).expect(0).out()).startsWith("Valid: 317 trunks");
    }

    @Test
    void aScenarioWithoutTrafficGetsAWarning() throws IOException {
        Path idle = edited(FOUR_NODE, scenario -> at(scenario, "").putArray("demands"));

        assertThat(InProcess.run("design", idle, "--out", folder).expect(0).err())
                .contains("has no traffic");
    }

    @Test
    void badInputListsEveryFaultAndWritesNothing() throws IOException {
        Path bad = edited(FOUR_NODE, scenario -> {
            at(scenario, "/switches/0").put("node", "Z");
            at(scenario, "/demands/0").putArray("erlangs").add(-5);
            at(scenario, "/demands/1").putArray("erlangs").add(1).add("many");
        });

        Trunkline.Result result =
                InProcess.run("design", bad, "--out", folder.resolve("out")).expect(2);

        assertThat(result.err())
                .contains("edited.json:", "switches[0].node", "\"Z\"", "-5", "\"many\"", "2 values", "4 faults");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aSolverThatIsUnknownOrTooSmallIsRefusedWithTheChoices() {
        assertThat(InProcess.run("design", FOUR_NODE, "--solver", "cplex", "--out", folder)
                        .expect(2)
                        .err())
                .contains("No solver \"cplex\". Installed: clp, commons-math, glop");
        assertThat(InProcess.run("design", BACKBONE, "--solver", "commons-math", "--out", folder)
                        .expect(2)
                        .err())
                .contains("dense tableau", "Use one that fits: clp, glop");
    }

    @Test
    void checkFindsWhatIsWrongWithADesign() throws IOException {
        InProcess.run("design", FOUR_NODE, "--method", "pmo-1", "--out", folder).expect(0);
        Path design = folder.resolve("design.json");
        Path tampered = edited(design, each -> at(each, "/groups/0/circuits/0").put("count", 99.5));

        assertThat(InProcess.run("check", FOUR_NODE, design, "--failures", "AB,CD")
                        .expect(1)
                        .out())
                .contains("AB: 102.00 trunks short")
                .doesNotContain("CD:");
        assertThat(InProcess.run("check", FOUR_NODE, tampered).expect(1).out())
                .contains("99.5 is not a whole number", "states 110 trunks", "The stated cost", "normal: ");
    }

    @Test
    void anInterruptLeavesEarlierResultsWhole() throws IOException, InterruptedException {
        Path results = folder.resolve("results");
        InProcess.run("design", FOUR_NODE, "--out", results).expect(0);
        Map<String, String> before = contents(results);
        Path pipe = folder.resolve("scenario.json");
        Trunkline.finish(new ProcessBuilder("mkfifo", pipe.toString())).expect(0);
        Process design = Trunkline.command(Trunkline.HOME, "design", pipe, "--out", results)
                .start();
        try {
            // Writing to a pipe waits for its reader, so the command is under way when the signal comes.
            Files.writeString(pipe, SyntheticNetwork.scenario(70, 1));
            design.toHandle().destroy();

            assertThat(design.waitFor(1, TimeUnit.MINUTES)).isTrue();
            assertThat(new String(design.getErrorStream().readAllBytes(), StandardCharsets.UTF_8))
                    .isEqualToIgnoringNewLines("Interrupted. Earlier results are untouched.");
            assertThat(contents(results)).isEqualTo(before);
        } finally {
            design.destroyForcibly();
        }
    }

    @Test
    void anInterruptWhileItStartsBlamesNothingAndLeavesNothing() throws IOException, InterruptedException {
        Path scenario = Files.writeString(folder.resolve("large.json"), SyntheticNetwork.scenario(70, 1));
        Process design = ServerProcess.command(folder, "design", scenario, "--out", folder.resolve("out"))
                .start();
        try {
            ServerProcess.await(
                    "Felix has its folder", () -> folder.resolve("tmp").toFile().list().length > 0);
            design.toHandle().destroy();

            assertThat(design.waitFor(1, TimeUnit.MINUTES)).isTrue();
            assertThat(new String(design.getErrorStream().readAllBytes(), StandardCharsets.UTF_8))
                    .isEqualToIgnoringNewLines("Interrupted. Earlier results are untouched.");
            assertThat(folder.resolve("tmp")).isEmptyDirectory();
        } finally {
            design.destroyForcibly();
        }
    }

    @Test
    void aDesignOverAnotherLeavesTheFilesThatItWouldInAnEmptyFolder() throws IOException {
        InProcess.run("design", FOUR_NODE, "--out", folder.resolve("empty")).expect(0);
        Path used = folder.resolve("used");
        InProcess.run(
                        "design",
                        FOUR_NODE,
                        "--existing",
                        folder.resolve("empty"),
                        "--growth=10%",
                        "--export=routing,D",
                        "--out",
                        used)
                .expect(0);
        InProcess.run("design", FOUR_NODE, "--method=direct-only", "--out", used)
                .expect(0);
        assertThat(used.resolve("certificate.csv")).exists();

        assertThat(InProcess.run("design", FOUR_NODE, "--out", used).expect(0).out())
                .contains("Removed certificate.csv");
        assertThat(contents(used)).isEqualTo(contents(folder.resolve("empty")));
    }

    @Test
    void erlangGivesAnyOneFromTheOtherTwo() {
        assertThat(InProcess.run("erlang", "--load", 150, "--blocking", "1%")
                        .expect(0)
                        .out())
                .isEqualToIgnoringNewLines("trunks 170");
        assertThat(InProcess.run("erlang", "--load", 2, "--trunks", 5).expect(0).out())
                .isEqualToIgnoringNewLines("blocking 0.03669724771");
        assertThat(InProcess.run("erlang", "--trunks", 15, "--blocking", 0.01)
                        .expect(0)
                        .out())
                .startsWith("load 8.108");
        assertThat(InProcess.run("erlang", "--trunks", 15).expect(2).err()).contains("Exactly two");
    }
}
