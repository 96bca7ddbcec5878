package org.trunkline.imports.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trunkline.imports.internal.Imports.convert;
import static org.trunkline.imports.internal.Imports.file;
import static org.trunkline.imports.internal.Imports.said;
import static org.trunkline.imports.internal.Kml.line;
import static org.trunkline.imports.internal.Kml.map;
import static org.trunkline.imports.internal.Kml.placemark;
import static org.trunkline.imports.internal.Kml.point;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trunkline.api.imports.Importer;
import org.trunkline.model.Link;
import org.trunkline.model.Switch;

/** Maps as programs and web services really write them. */
class MapFormsTest {
    private static final String ENDS = point("A", "20,10") + point("B", "20.2,10");
    private static final String FEATURE =
            "{'type': 'Feature', 'properties': [], 'geometry': {'type': '%s', 'coordinates': %s}}";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "20,10,0,20.1,10.1,0,20.2,10,0",
                "20,10,20.1,10.1,20.2,10",
                "20, 10, 5, 20.1, 10.1, 7,\n 20.2, 10, 5,",
                "20,10,0,20.1,10.1,0 20.2,10,0",
                "20.0,10,0,1 20.1,10.1,0,2 20.2,10,0,3"
            })
    void commasMayPartPositions(String positions) throws IOException {
        assertThat(convert(file(folder, map(ENDS, line("", positions))))
                        .scenario()
                        .links())
                .isEqualTo(convert(file(folder, map(ENDS, line("", "20,10 20.1,10.1 20.2,10"))))
                        .scenario()
                        .links());
    }

    @ParameterizedTest
    @ValueSource(strings = {"20,0,10,0 20,2,10,0", "20,10,0,20.2,10", "20 10 20.2 10"})
    void positionsThatCannotBeToldApartAreAFault(String positions) {
        assertThatThrownBy(() -> convert(file(folder, map(ENDS, line("", positions)))))
                .hasMessageContaining("unclear where one position");
    }

    private static String square(String name, double lon, double lat, double half) {
        return placemark(
                name,
                "<Polygon><outerBoundaryIs><LinearRing><coordinates>%s,%s %s,%2$s %3$s,%s %1$s,%4$s</coordinates></LinearRing></outerBoundaryIs></Polygon>"
                        .formatted(lon - half, lat - half, lon + half, lat + half));
    }

    @Test
    void aSmallAreaIsASiteAndWhatIsLeftOutIsNamed() throws IOException {
        Importer.Result result = convert(
                file(
                        folder,
                        map(
                                square("Hall", 20, 10, 0.001),
                                ENDS,
                                square("Campus", 20.4, 10, 0.004),
                                square("County", 20, 10, 1),
                                line("Dot", "20,11"),
                                line("", "20.001,10 20.396,10"))),
                "snap=20");
        assertThat(result.scenario().switches()).map(Switch::id).containsExactly("A", "B", "Campus");
        assertThat(said(result)).contains("too large for a site (1): County", "two points (1): Dot", "Hall (as A)");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[%s]",
                "{'ok': true, 'result': [%s]}",
                "{'data': {'count': 2, 'map': {'type': 'FeatureCollection', 'features': [%s]}}}",
                "{'type': 'FeatureCollection', 'features': [{'type': 'FeatureCollection', 'features': [%s]}]}"
            })
    void featuresAreFoundWithinAnAnswer(String wrapper) throws IOException {
        String features = FEATURE.formatted("LineString", "[[20, 0], [21, 0]]") + ", "
                + FEATURE.formatted("Polygon", "[[[20, 0], [20.001, 0], [20, 0.001], [20, 0]]]");
        assertThat(said(convert(file(folder, wrapper.formatted(features))))).contains("1 point, 1 line of 111.20 km");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'centre': {'type': 'Point', 'coordinates': [20.5, 0]}, 'rows': [{'id': 1, 'geom': %s}]}",
                "{'type': 'GeometryCollection', 'geometries': [%s]}",
                "{'features': [{'geometry': %s}]}"
            })
    void aLineNeedNotBeInAFeature(String wrapper) throws IOException {
        assertThat(said(convert(
                        file(folder, wrapper.formatted("{'type': 'LineString', 'coordinates': [[20, 0], [21, 0]]}")))))
                .contains("1 line of 111.20 km")
                .doesNotContain("1 point");
    }

    @Test
    void relativesOfGeoJsonAreNamed() {
        assertThatThrownBy(() -> convert(file(folder, "{'geometryType': 'esriGeometryPolyline', 'features': []}")))
                .hasMessageContaining("f=geojson");
        assertThatThrownBy(() -> convert(file(folder, "{'d': '{\\'type\\': \\'Feature\\'}'}")))
                .hasMessageContaining("is quoted");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<description><![CDATA[<dl><dt>Owner</dt><dd>Big Telco</dd><dt>Status</dt><dd>Planned</dd></dl>]]></description>",
                "<description><![CDATA[<tr><td>Owner</td><td>Big Telco</td><td>Status</td><td>Planned</td></tr>]]></description>",
                "<description>Owner - Big Telco\nStatus - Planned</description>",
                "<description>{'owner': 'Big Telco', 'status': 'planned', 'cores': 48}</description>",
                "<ExtendedData xmlns:x='x'><x:status>planned</x:status></ExtendedData>",
                "<name>Geplante Trassen</name>",
                "<name>To be built</name>"
            })
    void aStatusMayStandInALineOrInItsFolder(String status) throws IOException {
        String built = ENDS + line("", "20,10 20.2,10");
        String detour = "20,10 20.1,10.1 20.2,10";

        assertThat(statuses(map(built, "<Folder>" + status + line("", detour) + "</Folder>")))
                .containsExactly(Link.Status.BUILT, Link.Status.CANDIDATE);
        if (!status.startsWith("<name>")) {
            assertThat(statuses(map(built, line("", detour, status))))
                    .containsExactly(Link.Status.BUILT, Link.Status.CANDIDATE);
        }
    }

    @Test
    void theFoldersInAMixedOneSayWhichTheyAre() throws IOException {
        assertThat(statuses(map(
                        ENDS,
                        "<Folder><name>Existing and planned</name><Folder><name>Existing</name>",
                        line("", "20,10 20.2,10"),
                        "</Folder><Folder><name>Planned</name>",
                        line("", "20,10 20.1,10.1 20.2,10"),
                        "</Folder></Folder>")))
                .containsExactly(Link.Status.BUILT, Link.Status.CANDIDATE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'properties': {'attributes': {'status': 'planned'}}",
                "'properties': {'status': {'value': 'planned', 'label': 'Planned'}}",
                "'status': 'planned'"
            })
    void aStatusMayStandBesideOrBelowTheProperties(String status) throws IOException {
        String planned =
                FEATURE.formatted("LineString", "[[20, 0], [20.5, 1], [21, 0]]").replace("'properties': []", status);

        assertThat(statuses("[" + FEATURE.formatted("LineString", "[[20, 0], [21, 0]]") + ", " + planned + "]"))
                .containsExactly(Link.Status.BUILT, Link.Status.CANDIDATE);
    }

    private List<Link.Status> statuses(String text) throws IOException {
        return convert(file(folder, text)).scenario().links().stream()
                .map(Link::status)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'start': 'A', 'end': 'B', 'route': {'type': 'MultiLineString', 'coordinates': [[[20.5, 0], [21, 0]], [[20.5, 0], [20, 0]]]}}",
                "{'start': 'A', 'end': 'B', 'route': {'type': 'LineString', 'coordinates': [[20, 0], [20.5, 0]]}},"
                        + "{'start': 'A', 'end': 'B', 'route': {'type': 'LineString', 'coordinates': [[20.5, 0], [21, 0]]}}"
            })
    void thePiecesOfALineThatNamesItsEndsAreOneLink(String spans) throws IOException {
        String node = "{'id': '%s', 'location': {'type': 'Point', 'coordinates': [%d, 0]}}";
        Path map = file(
                folder,
                "{'nodes': [" + node.formatted("A", 20) + ", " + node.formatted("B", 21) + "], 'spans': [" + spans
                        + "]}");

        assertThat(convert(map).scenario().links())
                .map(link -> Math.round(link.length().orElseThrow()))
                .containsExactly(111L);
    }

    @Test
    void aLineThroughAnAreaReachesItsSite() throws IOException {
        Path map = file(folder, map(ENDS, square("Campus", 20.1, 10.003, 0.004), line("", "20,10 20.2,10")));

        assertThat(convert(map, "snap=20").scenario().switches())
                .map(Switch::id)
                .contains("Campus");
    }

    @Test
    void limitsHoldForThePartThatIsKeptAndScribblesDoNotOutweighIt() throws IOException {
        String ring = line("", "20,0 21,0") + line("", "21,0 21,1") + line("", "21,1 20,0");
        String stubs = IntStream.range(0, 1100)
                .mapToObj(nth -> line("", (30 + nth * 0.01) + ",5 " + (30 + nth * 0.01) + ",5.002"))
                .collect(Collectors.joining());
        String comb = line("", "40,9 40.1,9")
                + IntStream.range(1, 9)
                        .mapToObj(nth -> line("", "40.0" + nth + ",9 40.0" + nth + ",9.002"))
                        .collect(Collectors.joining());
        Path map = file(folder, map(stubs, comb, ring));
        assertThatThrownBy(() -> convert(map)).hasMessageContainingAll("limits are", "--largest-part");
        assertThat(convert(map, "largest-part=true").scenario().links())
                .map(link -> Math.round(link.length().orElseThrow()))
                .containsExactly(111L, 111L, 157L);
    }
}
