package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A script that reads the results of release 0.2.0 can read today's. That release wrote them by the same commands. */
class ReleasedResultsIT {
    private static final Path RELEASE = Released.RESOURCES.resolve("formats/0.2.0");

    @TempDir
    Path out;

    /** Runs the command, and lists the files that the release wrote for it. */
    private List<Path> run(String name, String command) throws IOException {
        InProcess.run(Released.command(command, "--out", out)).expect(0);
        try (Stream<Path> listing = Files.list(RELEASE.resolve("results/" + name))) {
            List<Path> files = listing.toList();
            assertThat(files).isNotEmpty();
            return files;
        }
    }

    /** New columns go at the end, so that a script may count columns. */
    private static void assertKeepsCells(Path table, String released, String today) {
        assertThat(today + ",").as("%s", table.getFileName()).startsWith(released + ",");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            audit-map | audit formats/0.2.0/spurs.json --suggest
            audit-design | audit formats/0.2.0/scenario.json formats/0.2.0/design.json
            compare | compare pinned/five-switch.json --methods diverse,joint --simulate AB --replications 2
            design-certified | design formats/0.2.0/scenario.json --method direct-only
            design-grown | design formats/0.2.0/scenario.json --existing formats/0.2.0/design.json --growth 20%
            estimate | estimate pinned/five-switch.json pinned/fixed.design.json --failures AB,node:C
            price | price formats/0.2.0/scenario.json --method direct-only --targets 20%
            simulate | simulate pinned/five-switch-retries.json pinned/table.design.json --failures AB --periods day --replications 2 --statistics-interval 1h
            """)
    void resultsKeepTheirFilesFieldsAndColumns(String name, String command) throws IOException {
        for (Path released : run(name, command)) {
            Path today = out.resolve(released.getFileName());
            if (released.toString().endsWith(".csv")) {
                assertKeepsCells(
                        released,
                        Files.readAllLines(released).get(0),
                        Files.readAllLines(today).get(0));
            } else {
                Released.assertKeepsFields(Trunkline.json(released), Trunkline.json(today));
                assertThat(Trunkline.json(today).path("format"))
                        .isEqualTo(Trunkline.json(released).path("format"));
            }
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            export-fixed | export pinned/five-switch-addresses.json pinned/fixed.design.json
            export-sticky | export pinned/five-switch-addresses.json pinned/sticky.design.json
            export-kamailio | export pinned/five-switch-addresses.json pinned/fixed.design.json --format kamailio
            """)
    void aStoredDesignGivesTheSwitchesTheSameTables(String name, String command) throws IOException {
        for (Path table : run(name, command)) {
            List<String> released = Files.readAllLines(table);
            List<String> today = Files.readAllLines(out.resolve(table.getFileName()));

            assertThat(today).hasSameSizeAs(released);
            for (int row = 0; row < released.size(); row++) {
                assertKeepsCells(table, released.get(row), today.get(row));
            }
        }
    }

    @Test
    void measuredTrafficKeepsItsFields() {
        InProcess.run(
                        "traffic",
                        Trunkline.example("calls/network.json"),
                        Trunkline.example("calls/records"),
                        "--zone=Europe/Madrid",
                        "--out",
                        out.resolve("measured.json"))
                .expect(0);
        Path today = out.resolve("measured.traffic.json");

        Released.assertKeepsFields(Trunkline.json(RELEASE.resolve("traffic.json")), Trunkline.json(today));
        assertThat(Trunkline.json(today).get("format").asText()).isEqualTo("trunkline-traffic/1");
    }
}
