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
    private static final Path CARRIER = Trunkline.ROOT.resolve("itests/src/test/resources/sip/carrier.json");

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

    private static String meeting(JsonNode routes, String kind) {
        return routes.at("/" + kind + "/diverse").asText() + " " + routes.at("/" + kind + "/at");
    }

    @Test
    void aHierarchyHasSinglePointsAmongSwitchesLeasesAndCarriers() {
        JsonNode audit = audit(CARRIER, CARRIER.resolveSibling("carrier.design.json"));

        JsonNode points = audit.get("singlePoints");
        assertThat(failures(points, "switch")).containsExactlyInAnyOrder("switch:T2", "switch:T3");
        assertThat(failures(points, "leased group")).containsExactlyInAnyOrder("group:spur", "group:north");
        // Another design could keep East's calls to West without Telco, on the group between them.
        assertThat(failures(points, "carrier")).containsExactly("Telco");
        JsonNode ofDesign = audit.get("designPoints");
        assertThat(failures(ofDesign, "carrier")).containsExactly("Telco", "switch:CarrierB");
        assertThat(ofDesign.at("/0/erlangs").asDouble()).isEqualTo(3.6);
        assertThat(failures(ofDesign, "link")).isEmpty();
        JsonNode east = audit.at("/emergencyRoutes/0");
        assertThat(east.get("office").asText()).isEqualTo("East");
        assertThat(Stream.of("byLink", "bySwitch", "byCarrier").map(kind -> meeting(east, kind)))
                .containsExactly("unknown []", "yes []", "no [\"Telco\"]");
        assertThat(InProcess.run("audit", CARRIER, "--suggest", "--out", out)
                        .expect(2)
                        .err())
                .contains("--suggest", "--build");
    }

    @Test
    void leasesAreAuditedWithoutAMap() throws IOException {
        Path scenario = Files.writeString(out.resolve("leases.yaml"), """
                format: trunkline-scenario/1
                name: leases
                switches: [{id: Site}, {id: In, external: true}, {id: A, external: true}, {id: B, external: true}]
                destinations: [{id: Out, switches: [A, B]}]
                trunkGroups:
                  - {id: in, a: Site, b: In, transport: leased, price: 1}
                  - {id: a, a: Site, b: A, transport: leased, price: 1}
                  - {id: b, a: Site, b: B, transport: leased, price: 1}
                periods: [busy]
                demands: [{a: In, b: Site, erlangs: [30]}, {a: Site, b: Out, erlangs: [10]}]
                """);

        assertThat(InProcess.run("audit", scenario, "--out", out).expect(0).out())
                .contains("The loss of the carrier In cuts off 75.0% of the traffic");
        assertThat(Trunkline.json(out.resolve("audit.json")).get("singlePoints").findValuesAsText("failure"))
                .containsExactly("switch:In", "group:in");
        assertThat(out.resolve("cut-rates.csv")).doesNotExist();
        assertThat(InProcess.run("audit", scenario, "--near", 10, "--out", out)
                        .expect(2)
                        .err())
                .contains("--near", "no links");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"supplier: Alder | no [\"supplier:Alder\"]", "supplier: Birch | yes []", "least: 0 | unknown []"})
    void routesOverOneSuppliersTwoSwitchesAreNotDiverseByCarrier(String second, String expected) throws IOException {
        Path scenario = Files.writeString(out.resolve("leases.yaml"), """
                format: trunkline-scenario/1
                name: leases
                switches: [{id: Site}, {id: A, external: true}, {id: B, external: true}]
                destinations: [{id: Out, switches: [A, B]}]
                trunkGroups:
                  - {a: Site, b: A, transport: leased, price: 1, supplier: Alder}
                  - {a: Site, b: B, transport: leased, price: 1, %s}
                periods: [busy]
                classes: [{id: sos, gos: {normal: 0.001}}]
                demands: [{a: Site, b: Out, class: sos, erlangs: [1]}]
                """.formatted(second));
        Path design = Files.writeString(out.resolve("design.json"), """
                {"format": "trunkline-design/1", "scenario": "leases", "method": "by hand", "cost": {"total": 10},
                 "groups": [{"a": "Site", "b": "A", "trunks": 5}, {"a": "Site", "b": "B", "trunks": 5}],
                 "routes": [{"a": "Site", "b": "Out", "class": "sos", "choices": [["Site", "A"], ["Site", "B"]]}]}
                """);

        assertThat(meeting(audit(scenario, design).at("/emergencyRoutes/0"), "byCarrier"))
                .isEqualTo(expected);
    }

    @Test
    void aDesignThatHomesAllOnOneTandemOpensWithThatTandem() throws IOException {
        Path scenario = Files.writeString(out.resolve("ring.yaml"), """
                format: trunkline-scenario/1
                name: ring
                distanceUnit: km
                nodes: [{id: A}, {id: B}, {id: P}, {id: Q}]
                links: [{id: AP, a: A, b: P, length: 1}, {id: AQ, a: A, b: Q, length: 1}, {id: BP, a: B, b: P, length: 1}, {id: BQ, a: B, b: Q, length: 1}, {id: PQ, a: P, b: Q, length: 1}]
                switches: [{id: A, node: A}, {id: B, node: B}, {id: T1, node: P}, {id: T2, node: Q}]
                trunkGroups: [{a: A, b: T1}, {a: A, b: T2}, {a: B, b: T1}, {a: B, b: T2}]
                periods: [busy]
                demands: [{a: A, b: B, erlangs: [5]}]
                """);
        Path design = Files.writeString(out.resolve("design.json"), """
                {"format": "trunkline-design/1", "scenario": "ring", "method": "by hand", "cost": {"total": 0}, "groups": [
                  {"a": "A", "b": "T1", "trunks": 20, "circuits": [{"links": ["AP"], "count": 10}, {"links": ["AQ", "PQ"], "count": 10}]},
                  {"a": "B", "b": "T1", "trunks": 20, "circuits": [{"links": ["BP"], "count": 10}, {"links": ["BQ", "PQ"], "count": 10}]}]}
                """);

        assertThat(InProcess.run("audit", scenario, design, "--out", out)
                        .expect(0)
                        .out()
                        .lines()
                        .toList()
                        .get(1))
                .startsWith("The loss of the switch T1 stops every call.");
        assertThat(Trunkline.json(out.resolve("audit.json")).get("designPoints").findValuesAsText("failure"))
                .containsExactly("switch:T1", "node:P");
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
