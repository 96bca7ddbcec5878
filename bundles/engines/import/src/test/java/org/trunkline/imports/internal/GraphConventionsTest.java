package org.trunkline.imports.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.trunkline.imports.internal.Imports.convert;
import static org.trunkline.imports.internal.Imports.file;
import static org.trunkline.imports.internal.Imports.said;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trunkline.api.Usage;
import org.trunkline.api.imports.Importer;
import org.trunkline.model.FibreMap;
import org.trunkline.model.Node;
import org.trunkline.model.Scenario;

/** What tools mean by their graph files. */
class GraphConventionsTest {
    @TempDir
    Path folder;

    private Path gml(String first, String second, String edge) throws IOException {
        return file(
                folder,
                "graph [ node [ id 1 %s ] node [ id 2 %s ] edge [ source 1 target 2 %s ] ]"
                        .formatted(first, second, edge));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            lon 10 lat 0            | lon 11 lat 0      | dist 130000       | 130    | read as metres
            lon 10 lat 0            | lon 11 lat 0      | length_m 1300000  | 1300   | times the great-circle
            label 'A'               | label 'B'         | LengthMiles 100   | 160.93 | no coordinates
            label 'A'               | label 'B'         | distance '5000 ft'| 1.52   | no coordinates
            lon 179.5 lat 0         | lon 180.5 lat 0   | weight 7          | 111.19 | counted east to 360
            lon '10°30′W' lat '0 N' | lon -9.5 lat 0    | weight 7          | 111.19 | great-circle
            x 10 y 0                | x 11 y 0          | weight 7          | 111.19 | read as degrees
            graphics [ x 10 y 0 ]   | graphics [ x 11 y 0 ] | weight 7      | 1      | a pixel
            lon 10 lat 0            | lon 11 lat 0      | dist 75           | 75     | may be in miles
            """)
    void lengthsAreInKilometres(String first, String second, String edge, double length, String words)
            throws IOException {
        Importer.Result result = convert(gml(first, second, edge));
        assertThat(new FibreMap(result.scenario()).length("L1")).isCloseTo(length, within(0.01));
        assertThat(said(result)).contains(words);
    }

    @Test
    void aMappingsUnitHoldsBeforeTheGuessThatLengthsAreMetres() throws IOException {
        Path graph = gml("lon 10 lat 0", "lon 10.1 lat 0", "dist 13000");
        assertThat(convert(graph).usage()).extracting(Usage::meaning).contains("length in m");
        assertThat(convert(graph, "mapping=links,dist,,unit: km")
                        .scenario()
                        .links()
                        .get(0)
                        .length())
                .hasValue(13_000);
    }

    @Test
    void everyAttributeIsAccountedForAndAMappingExplainsAny() throws IOException {
        Path graph = gml("label 'Besan&ccedil;on' tint 3", "label 'Gie&szlig;en'", "weight 7 capacity 10");
        Importer.Result plain = convert(graph);
        assertThat(plain.scenario().nodes()).map(Node::id).containsExactly("Besançon", "Gießen");
        assertThat(plain.usage())
                .extracting(Usage::part, Usage::used)
                .containsExactly(
                        tuple("id", true),
                        tuple("label", true),
                        tuple("tint", false),
                        tuple("capacity", false),
                        tuple("source", true),
                        tuple("target", true),
                        tuple("weight", false));
        assertThat(convert(graph, "mapping=links,weight,,length (100 km)")
                        .scenario()
                        .links()
                        .get(0)
                        .length())
                .hasValue(700);
        assertThat(convert(graph, "mapping=links,weight,,length unit: m")
                        .scenario()
                        .links()
                        .get(0)
                        .length())
                .hasValue(0.007);
        assertThatThrownBy(() -> convert(graph, "mapping=links,weight,,length (li)"))
                .hasMessageContaining("\"li\" is no unit of length");
    }

    @Test
    void theOriginIsAnUnknownPlace() throws IOException {
        Importer.Result result = convert(
                file(
                        folder,
                        "graph [ node [ id 1 lon 20 lat 50 ] node [ id 2 lon 21 lat 50 ] node [ id 3 lon 0 lat 0 ] edge [ source 1 target 2 ] edge [ source 2 target 3 ] ]"));
        assertThat(result.scenario().links().get(1).length()).hasValue(71);
        assertThat(result.assumptions()).anyMatch(line -> line.contains("0, 0"));
    }

    @Test
    void yEdAndIgraphKeepTheirNames() throws IOException {
        String box =
                "<node id='%s'><data key='g'><ShapeNode><Geometry x='%d' y='0' width='%d'/><NodeLabel>%s</NodeLabel></ShapeNode></data></node>";
        Scenario drawn = convert(file(
                        folder,
                        "<graphml><key id='g'/><graph><node id='region'><graph>" + box.formatted("a", 0, 20, "Ayr")
                                + box.formatted("b", 40, 40, "Oban")
                                + "<edge source='a' target='b'/></graph></node></graph></graphml>"))
                .scenario();
        assertThat(drawn.nodes()).map(Node::id).containsExactly("Ayr", "Oban");
        assertThat(drawn.links().get(0).length()).hasValue(50);
        assertThat(convert(
                                file(
                                        folder,
                                        "<graphml><key id='v' attr.name='id'/><graph><node id='n0'><data key='v'>Ayr</data></node><node id='n1'><data key='v'>Oban</data></node><edge source='n0' target='n1'/></graph></graphml>"))
                        .scenario()
                        .nodes())
                .isEqualTo(drawn.nodes());
    }

    @Test
    void net2PlansVirtualNodesCarryNothing() throws IOException {
        String network = """
                <network version='6'><node id='1' name='P'/><node id='2' name='Q'/>%s
                <layer id='7'>%s<demand id='9' ingressNodeId='1' egressNodeId='2' offeredTraffic='3'/></layer>
                <layer id='8'><link id='5' originNodeId='1' destinationNodeId='2' lengthInKm='80'/></layer></network>""";
        Scenario real = convert(file(folder, network.formatted("", ""))).scenario();
        Scenario virtual = convert(file(
                        folder,
                        network.formatted(
                                "<node id='3' name='any'><tag value='$$$TAGNODE_INDICATIONVIRTUALORIGINNODE'/></node>",
                                "<link id='6' originNodeId='3' destinationNodeId='1' lengthInKm='1'/>")))
                .scenario();
        assertThat(virtual.withName(real.name()).withDescription(real.description()))
                .isEqualTo(real);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'graph': {'demands': {'0': {'1': 4}}}, 'nodes': [{'id': 0, 'name': 'P'}, {'id': 1, 'name': 'Q'}], 'edges': [{'source': 0, 'target': 1, 'km': 9}]} | 1
            {'nodes': [{'name': 'P'}, {'name': 'Q'}], 'links': [{'source': 0, 'target': 1, 'dist': 9}]} | 0
            {'directed': true, 'nodes': [{'id': 'P'}, {'id': 'Q'}], 'links': [{'source': 'P', 'target': 'Q', 'dist': 9}, {'source': 'Q', 'target': 'P', 'dist': 9}]} | 0
            """)
    void nodeLinkJson(String text, int demands) throws IOException {
        Scenario scenario = convert(file(folder, text)).scenario();
        assertThat(scenario.links())
                .map(link -> link.a() + link.b() + link.length().orElse(0))
                .containsExactly("PQ9.0");
        assertThat(scenario.demands()).hasSize(demands);
    }

    @Test
    void anSndlibModelIsNotNeeded() {
        assertThatThrownBy(() -> convert(file(
                        folder, "?SNDlib native format; type: model; version: 1.0\nNODE_MODEL = NO_NODE_HARDWARE")))
                .hasMessageContaining("a model file, which is not needed");
    }
}
