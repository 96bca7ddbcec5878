package org.trunkline.imports.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trunkline.imports.internal.Imports.convert;
import static org.trunkline.imports.internal.Imports.file;
import static org.trunkline.imports.internal.Imports.said;
import static org.trunkline.imports.internal.Kml.data;
import static org.trunkline.imports.internal.Kml.line;
import static org.trunkline.imports.internal.Kml.map;
import static org.trunkline.imports.internal.Kml.placemark;
import static org.trunkline.imports.internal.Kml.point;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trunkline.api.imports.Importer;
import org.trunkline.model.Switch;

/** What is not built gets no circuits and no switch, wherever a map says so. */
class StatusTest {
    private static final String SITES = point("A", "20,0") + point("B", "21,0") + point("C", "21,1");
    private static final String BUILT = SITES + line("AB", "20,0 21,0") + line("BC", "21,0 21,1");
    private static final String THIRD = "21,1 20,0";

    @TempDir
    Path folder;

    private static List<String> statuses(Importer.Result result) {
        return result.scenario().links().stream()
                .map(link -> link.status().word())
                .toList();
    }

    private static String described(String html) {
        return "<description><![CDATA[" + html + "]]></description>";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<table><tr><td>Owner</td><td>X</td></tr><tr bgcolor='#eee'><td>STATUS</td><td><b>Planned</b></td></tr></table>",
                "<table><tr><td>CA</td></tr><tr><td><table><tr><th>Status:</th><td>Under&nbsp;construction</td></tr></table></td></tr></table>",
                "<table><tr><th>Owner</th><th>Status</th></tr><tr><td>X</td><td>Proposed</td></tr></table>",
                "Owner: X<br/><b>Status</b>: planned<br/>Fibres: 48",
                "owner=X; phase=future; fibres=48",
                "Planned for 2028"
            })
    void aDescriptionMayGiveIt(String html) throws IOException {
        assertThat(statuses(convert(file(folder, map(BUILT, line("CA", THIRD, described(html)))))))
                .containsExactly("built", "built", "candidate");
    }

    @Test
    void soMayADocumentOrAStyle() throws IOException {
        Importer.Result result = convert(file(
                folder,
                map(
                        BUILT,
                        "<Document><name>Abandoned ducts</name>" + line("old", THIRD) + "</Document>",
                        line("new", "21,1 20,1 20,0", "<styleUrl>#proposedRoute</styleUrl>"))));
        assertThat(statuses(result)).containsExactly("built", "built", "retired", "candidate");
        assertThat(said(result)).contains("1 of 4 links were read as retired", ": old.", ": new.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'built': false                     | candidate
            'is_active': 0                     | candidate
            'In service': 'N'                  | candidate
            'planned': true                    | candidate
            'decommissioned': 'yes'            | retired
            'abandoned:communication': 'line'  | retired
            'tags': {'status': 'planned'}      | candidate
            'cable_type': 'Proposed backbone'  | candidate
            'phase': 'Phase 2 (planned)'       | candidate
            'Status_Desc': 'In design'         | candidate
            'name': 'CA, not yet built'        | candidate
            'built': true, 'planned': 'no'     | built
            'lit': false, 'built': 2019        | built
            'owner': 'Future Networks'         | built
            """)
    void soMayAFlagATagOrAClass(String properties, String status) throws IOException {
        String feature =
                "{'type': 'Feature', 'properties': {%s}, 'geometry': {'type': 'LineString', 'coordinates': %s}}";
        Importer.Result result = convert(file(
                folder,
                "{'type': 'FeatureCollection', 'features': ["
                        + feature.formatted("", "[[20, 0], [21, 0]]") + ","
                        + feature.formatted("", "[[21, 0], [21, 1]]") + ","
                        + feature.formatted(properties, "[[21, 1], [20, 0]]") + "]}"));

        assertThat(statuses(result)).containsExactly("built", "built", status);
        assertThat(said(result).contains("speaks of something planned")).isEqualTo(properties.contains("owner"));
    }

    @Test
    void soMayAFoldersDescriptionASnippetOrANameThatIsOnlyShown() throws IOException {
        String shown =
                "<ExtendedData><Data name='f1'><displayName>Status</displayName><value>tendered</value></Data></ExtendedData>";

        assertThat(statuses(convert(file(
                        folder,
                        map(
                                BUILT,
                                "<Folder><name>North</name>" + described("Planned") + line("CA", THIRD) + "</Folder>",
                                line("old", "21,1 20,1 20,0", "<Snippet>Disused</Snippet>"))))))
                .containsExactly("built", "built", "candidate", "retired");
        assertThatThrownBy(() -> convert(file(folder, map(BUILT, line("CA", THIRD, shown)))))
                .hasMessageContaining("links,Status,tendered,?");
    }

    @Test
    void soMayTheNameOfOneFileAmongSeveral() throws IOException {
        Path planned = Files.writeString(folder.resolve("planned_2028.kml"), map(line("CA", THIRD)));
        assertThat(statuses(convert(file(folder, map(BUILT)), planned))).containsExactly("built", "built", "candidate");
        Importer.Result alone = convert(Files.writeString(planned, map(BUILT)));
        assertThat(statuses(alone)).containsOnly("built");
        assertThat(said(alone)).contains("planned_2028.kml suggests");
    }

    @Test
    void proseAndGapsAreReadAsBuiltAndNamed() throws IOException {
        Importer.Result result = convert(file(
                folder,
                map(
                        SITES,
                        line("AB", "20,0 21,0", data("status", "Microwave Operational")),
                        line("BC", "21,0 21,1", described("Closed on Sundays for planned maintenance")))));
        assertThat(statuses(result)).containsOnly("built");
        assertThat(said(result))
                .contains("1 of 2 links have no status, and were read as built: BC", "planned or retired: BC");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Status", "build_status", "phase"})
    void wordsThatAreNotUnderstoodAreCountedAndAsked(String attribute) throws IOException {
        Path map = file(
                folder,
                map(
                        SITES,
                        line("AB", "20,0 21,0", data(attribute, "in service")),
                        line("BC", "21,0 21,1", data(attribute, "live")),
                        line("CA", THIRD, described(attribute + ": planned")),
                        line("AB2", "20,0 20.5,-1 21,0", data(attribute, "tendered")),
                        line("BC2", "21,0 22,0.5 21,1", described(attribute + ": tendered"))));
        assertThatThrownBy(() -> convert(map))
                .hasMessageContainingAll("\"tendered\" (2 of 5 links)", "links," + attribute + ",tendered,?");
        assertThat(statuses(convert(map, "mapping=links," + attribute + ",tendered,planned")))
                .containsExactly("built", "built", "candidate", "candidate", "candidate");
    }

    @Test
    void aNodeThatIsNotBuiltGetsNoSwitch() throws IOException {
        String at = "<Point><coordinates>22,0</coordinates></Point>";
        String lines = line("", "20,0 24,0");
        String sites =
                point("A", "20,0") + point("Future Park", "21,0") + point("Elm (planned)", "23,0") + point("E", "24,0");
        Path map = file(folder, map(sites, placemark("Oak", data("status", "decommissioned") + at), lines));
        Importer.Result result = convert(map);
        assertThat(result.scenario().switches()).map(Switch::id).containsExactly("A", "Future Park", "E");
        assertThat(said(result)).contains("No switch for 2 planned or retired nodes: Elm (planned), Oak");
        assertThat(convert(map, "switches=A,Oak").scenario().switches()).hasSize(2);
        assertThatThrownBy(() ->
                        convert(file(folder, map(sites, placemark("Oak", data("status", "mothballed") + at), lines))))
                .hasMessageContaining("nodes,status,mothballed,?");
    }

    @Test
    void norDoesOneOfAGraph() throws IOException {
        Path graph = file(folder, """
                graph [ node [ id 1 ] node [ id 2 status 'retired' ] node [ id 3 ]
                        edge [ source 1 target 2 ] edge [ source 2 target 3 ] ]""");
        assertThat(convert(graph).scenario().switches()).map(Switch::id).containsExactly("1", "3");
    }
}
