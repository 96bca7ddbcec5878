package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Public files of other tools, against the counts that come with them. */
class ImportIT {
    @TempDir
    Path folder;

    private static double total(JsonNode scenario, int period) {
        return scenario.get("demands")
                .valueStream()
                .mapToDouble(demand -> demand.get("erlangs").get(period).asDouble())
                .sum();
    }

    @ParameterizedTest
    @CsvSource({
        "sndlib/nobel-us.xml, 14, 21, 21, 5420",
        "sndlib/janos-us.xml, 26, 84, 42, 80000",
        "sndlib/atlanta.xml, 15, 22, 22, 136726",
        "sndlib/abilene.xml, 12, 15, 15, 3000002",
        "sndlib/geant.xml, 22, 36, 36, 2999992",
        "sndlib/polska.txt, 12, 18, 18, 9943",
        "net2plan/dfn-bwin_N10_E90_withTraffic.n2p, 10, 90, 45, 548.39",
        "net2plan/eon_N18_E66_withTraffic.n2p, 18, 66, 33, 1460",
        "net2plan/NSFNet_N14_E42_complete.n2p, 14, 42, 21, 4000",
        "topology-zoo/Geant2012.graphml, 40, 61, 61, 0",
        "topology-zoo/AttMpls.gml, 25, 57, 57, 0",
        "topology-zoo/AttMpls-no-coordinates.graphml, 25, 56, 56, 0",
        "topology-zoo/Sprint.gml, 11, 18, 18, 0",
        "topohub/polska.json, 12, 18, 18, 9943"
    })
    void importsWithTheRightCounts(String file, int nodes, int linksInFile, int fibres, double demand) {
        Path out = folder.resolve("s.json");
        assertThat(InProcess.run("import", Shared.file("formats/" + file), "--out", out)
                        .expect(0)
                        .out())
                .contains(nodes + " nodes, " + linksInFile + " links");
        JsonNode scenario = Trunkline.json(out);
        assertThat(scenario.get("nodes")).hasSize(nodes);
        assertThat(scenario.get("links")).hasSize(fibres);
        assertThat(total(scenario, 0)).isCloseTo(demand, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({
        "camtel.ofds.json, 3236",
        "chorus.ofds.json, 6058",
        "GHA_lines.geojson GHA_nodes.geojson, 3286",
        "SLE.kmz, 1577"
    })
    void aFibreMapHasItsLengthAndDesigns(String files, double kilometres) {
        Path out = folder.resolve("s.json");
        List<Object> command = new ArrayList<>(
                List.of("import", "--gravity", 500, "--top-switches", 6, "--largest-part", "--out", out));
        Arrays.stream(files.split(" ", -1)).forEach(file -> command.add(Shared.file("formats/maps/" + file)));
        String read =
                InProcess.run(command.toArray()).expect(0).out().replaceFirst("(?s).*lines of ([\\d,.]+) km.*", "$1");
        assertThat(Double.parseDouble(read.replace(",", ""))).isCloseTo(kilometres, within(0.005 * kilometres));
        InProcess.run("design", out, "--method", "cheapest", "--out", folder.resolve("design"))
                .expect(0);
    }

    @Test
    void tooManyDemandsAreRefusedInASmallHeap() throws IOException {
        Path file = Files.writeString(
                folder.resolve("large.json"),
                "{\"demands\": [" + "{\"a\": \"Ä\", \"b\": \"東\", \"erlangs\": [1]},".repeat(1_200_000) + "{}]}");
        ProcessBuilder check = Trunkline.command(Trunkline.HOME, "check", file);
        check.environment().put("TRUNKLINE_OPTS", "-Xmx256m");
        assertThat(Trunkline.finish(check).expect(2).err()).contains("limit of 31,125 demands");
    }

    @Test
    void matricesBecomePeriodsOfAScenarioThatDesigns() {
        Path out = folder.resolve("geant.json");
        List<Object> command = new ArrayList<>(
                List.of("import", "--scale", "0.1", "--out", out, Shared.file("formats/sndlib/geant.xml")));
        for (String time : List.of("0900", "1300", "1700", "2100")) {
            command.add(Shared.file("formats/sndlib/demandMatrix-geant-uhlig-15min-20050506-" + time + ".xml"));
        }
        Trunkline.run(command.toArray()).expect(0);
        JsonNode scenario = Trunkline.json(out);
        assertThat(IntStream.range(0, 4)
                        .mapToDouble(period -> total(scenario, period))
                        .toArray())
                .containsExactly(new double[] {5003.172, 6067.820, 5722.568, 5095.162}, within(0.001));
        InProcess.run("design", out, "--method", "cheapest", "--out", folder.resolve("design"))
                .expect(0);
    }
}
