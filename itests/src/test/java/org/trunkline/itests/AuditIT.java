package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trunkline.model.FibreMap;
import org.trunkline.model.Link;
import org.trunkline.model.Node;

/** Audits through the packaged command, and takes up what they offer. */
class AuditIT {
    private static final Path SPURS = Trunkline.example("regional-spurs.json");

    @TempDir
    Path out;

    private JsonNode audit(Object... args) {
        Path folder = out.resolve("audit");
        InProcess.run(Stream.concat(Stream.of("audit", "--out", folder), Stream.of(args))
                        .toArray())
                .expect(0);
        return Trunkline.json(folder.resolve("audit.json"));
    }

    private static List<String> failures(JsonNode points, String kind) {
        List<String> ids = new ArrayList<>();
        points.forEach(point -> {
            if (point.get("kind").asText().equals(kind)) {
                ids.add(point.get("failure").asText());
            }
        });
        return ids;
    }

    @Test
    void aDesignBuildsTheSuggestedSpansAndEveryCommandTakesThemAsBuilt() throws IOException {
        JsonNode before = audit(SPURS, "--suggest", "--span-price", 30_000);
        assertThat(before.get("format").asText()).isEqualTo("trunkline-audit/1");
        assertThat(failures(before.get("singlePoints"), "link")).containsExactly("L08", "L09", "L10", "L11", "L12");
        assertThat(before.at("/singlePoints/0/erlangs").asDouble()).isEqualTo(336);
        assertThat(before.at("/sharedRoutes/0/links").toString()).isEqualTo("[\"L05\",\"L06\"]");
        assertThat(before.at("/suggestion/spans").findValuesAsText("id")).containsExactly("C1", "C2");
        assertThat(before.at("/suggestion/curve").findValues("protectedShare"))
                .extracting(JsonNode::asDouble)
                .isSorted()
                .startsWith(0.0)
                .endsWith(1.0);

        Path scenario = Files.copy(out.resolve("audit/with-risk-groups.json"), out.resolve("accepted.json"));
        InProcess.run("design", scenario, "--out", out.resolve("design")).expect(0);
        Path design = out.resolve("design/design.json");
        assertThat(Trunkline.json(design).get("builtLinks").findValuesAsText("link"))
                .containsExactly("C1", "C2");
        assertThat(Files.readString(out.resolve("design/work-order.csv"))).contains("build", "C1", "C2");
        assertThat(InProcess.run("check", scenario, design).expect(0).out()).contains("15 failures");

        JsonNode after = audit(scenario, design);
        assertThat(after.get("singlePoints").findValuesAsText("failure")).containsExactly("duct-1");
        String worst = after.at("/doubleCuts/0/failure").asText();
        InProcess.run("simulate", scenario, design, "--failures", "C1," + worst, "--replications", 2, "--out", out)
                .expect(0);
        assertThat(Trunkline.json(out.resolve("simulation.json")).get("cases")).hasSize(3);
    }

    /** On its shortest path and with no other route, a pair loses all its calls while a link of that path is down. */
    @Test
    void theCallsLostOnALineAreThoseOfferedWhileItIsCut() throws IOException {
        ObjectNode line = (ObjectNode) Trunkline.json(Trunkline.example("four-node.json"));
        line.withArray("links").remove(3);
        line.putObject("linkDefaults").put("cutsPerYearPerDistance", 0.01).put("repairHours", 8.76);
        Path scenario = Files.writeString(out.resolve("line.json"), line.toString());
        Path circuits = Files.writeString(
                out.resolve("circuits.csv"), "a,b,count,links\nA,B,300,AB\nB,C,300,BC\nA,C,300,AB > BC\n");

        JsonNode audit = audit(scenario, "--existing", circuits, "--busy-hours", 12);
        double ofOnePair = 100 * 20 * 12 * 365;
        double up = 1000.0 / 1001;
        double lost = ofOnePair * (2 * (1 - up) + 1 - up * up);
        assertThat(audit.at("/callsLost/offered").asDouble()).isEqualTo(3 * ofOnePair);
        for (String figure : List.of("toCuts", "bounds/low", "bounds/high")) {
            assertThat(audit.at("/callsLost/" + figure).asDouble()).isCloseTo(lost, withinPercentage(1e-3));
        }
        assertThat(audit.at("/callsLost/singleCuts/0/cutOff").asDouble())
                .isCloseTo(2 * ofOnePair * (1 - up), withinPercentage(1e-3));
        assertThat(audit.at("/diversity/groups/1/byNode/at").toString()).isEqualTo("[\"B\"]");
        assertThat(failures(audit.get("splits"), "link")).containsExactly("CD");
    }

    private Path imported(String... maps) {
        Path scenario = out.resolve("map.json");
        InProcess.run(Stream.concat(
                                Stream.of("import", "--gravity", 5000, "--largest-part", "--out", scenario),
                                Stream.of(maps).map(name -> Shared.file("formats/maps/" + name)))
                        .toArray())
                .expect(0);
        return scenario;
    }

    /** For each bridge, the nodes on one side of it, found by leaving out each link in turn. */
    private static Map<String, List<String>> bridges(JsonNode scenario) {
        List<Node> nodes = scenario.get("nodes").findValuesAsText("id").stream()
                .map(id -> new Node(id, Optional.empty()))
                .toList();
        List<Link> links = scenario.get("links")
                .valueStream()
                .map(link -> new Link(
                        link.get("id").asText(),
                        link.get("a").asText(),
                        link.get("b").asText(),
                        OptionalDouble.empty(),
                        OptionalInt.empty()))
                .toList();
        Map<String, List<String>> sides = new HashMap<>();
        for (Link cut : links) {
            List<List<String>> parts = FibreMap.parts(
                    nodes, links.stream().filter(link -> !link.equals(cut)).toList());
            if (parts.size() > 1) {
                sides.put(cut.id(), parts.get(0));
            }
        }
        return sides;
    }

    /** Two of chorus's three bridges are in its larger part. */
    @ParameterizedTest
    @CsvSource({"chorus.ofds.json, 2", "GHA_lines.geojson GHA_nodes.geojson, 4", "SLE.kmz, 25"})
    void theBridgesOfOperatorsMapsAreTheLinksThatAreSinglePoints(String files, int bridges) {
        Path scenario = imported(files.split(" "));
        assertThat(failures(audit(scenario).get("singlePoints"), "link"))
                .containsExactlyInAnyOrderElementsOf(
                        bridges(Trunkline.json(scenario)).keySet())
                .hasSize(bridges);
    }

    @Test
    void theSpansSuggestedForCamtelAreTheShortestThatLeaveNoBridge() {
        Path scenario = imported("camtel.ofds.json");
        JsonNode audit = audit(scenario, "--suggest");
        Map<String, List<String>> bridges = bridges(Trunkline.json(scenario));
        assertThat(failures(audit.get("singlePoints"), "link"))
                .containsExactlyInAnyOrderElementsOf(bridges.keySet())
                .hasSize(22);
        Path withSpans = out.resolve("audit/with-spans.json");
        assertThat(bridges(Trunkline.json(withSpans))).isEmpty();
        assertThat(failures(audit(withSpans, "--build", "all").get("singlePoints"), "link"))
                .isEmpty();
        assertThat(audit.at("/suggestion/chosen/length").asDouble())
                .isCloseTo(
                        shortestCover(
                                List.copyOf(bridges.values()), audit.at("/suggestion/candidates"), new HashMap<>()),
                        withinPercentage(0.01));
    }

    /** Exactly, by trying each span that crosses the first bridge. */
    private static double shortestCover(
            List<List<String>> bridges, JsonNode spans, Map<List<List<String>>, Double> known) {
        if (!bridges.isEmpty() && !known.containsKey(bridges)) {
            double shortest = Double.POSITIVE_INFINITY;
            for (JsonNode span : spans) {
                Predicate<List<String>> misses =
                        side -> side.contains(span.get("a").asText())
                                == side.contains(span.get("b").asText());
                if (!misses.test(bridges.get(0))) {
                    shortest = Math.min(
                            shortest,
                            span.get("length").asDouble()
                                    + shortestCover(
                                            bridges.stream().filter(misses).toList(), spans, known));
                }
            }
            known.put(bridges, shortest);
        }
        return known.getOrDefault(bridges, 0.0);
    }

    @Test
    void badOptionsAreRefusedWithTheirNames() {
        assertThat(InProcess.run("audit", SPURS, "--suggest", "--failures", "L99", "--out", out)
                        .expect(2)
                        .err())
                .contains("--failures", "L99");
    }
}
