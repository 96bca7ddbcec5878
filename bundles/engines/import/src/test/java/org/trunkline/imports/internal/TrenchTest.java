package org.trunkline.imports.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.trunkline.imports.internal.Imports.convert;
import static org.trunkline.imports.internal.Imports.file;
import static org.trunkline.imports.internal.Kml.line;
import static org.trunkline.imports.internal.Kml.map;
import static org.trunkline.imports.internal.Kml.point;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trunkline.model.Scenario;

/** Lines that share ground, at the equator, where a degree is 111.195 km. */
class TrenchTest {
    private static final String SITES = point("A", "20,0") + point("B", "20.2,0") + point("C", "20.2,0.1");

    @TempDir
    Path folder;

    private static List<String> trenches(Scenario scenario) {
        return scenario.riskGroups().stream()
                .map(risk -> String.join("+", risk.links()) + " "
                        + Math.round(risk.sharedLength().orElseThrow()))
                .toList();
    }

    private Scenario drawn(String... lines) throws IOException {
        return convert(file(folder, map(SITES + String.join("", lines)))).scenario();
    }

    @Test
    void linesOnOneRouteAreOneTrenchOfItsLength() throws IOException {
        assertThat(trenches(drawn(
                        line("x", "20,0 20.2,0"),
                        line("y", "20.2,0 20,0"),
                        line("z", "20,0 20.1,0.001 20.2,0"),
                        line("apart", "20,0 20.1,-0.05 20.2,0"))))
                .containsExactly("x+y+z 22");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[20, 0], [20.2, 0], [20.2, 0.1]", "[20.2005, 0.1], [20.2005, 0.0005], [20, 0.0005]"})
    void anExpressSpanLiesInTheTrenchOfEachSpanBesideIt(String express) throws IOException {
        String node = "{'id': '%s', 'location': {'type': 'Point', 'coordinates': [%s]}}";
        String span =
                "{'name': '%1$s%2$s', 'start': '%1$s', 'end': '%2$s', 'route': {'type': 'LineString', 'coordinates': [%3$s]}}";
        Scenario scenario = convert(file(
                        folder,
                        "{'nodes': [%s, %s, %s], 'spans': [%s, %s, %s]}"
                                .formatted(
                                        node.formatted("A", "20, 0"),
                                        node.formatted("B", "20.2, 0"),
                                        node.formatted("C", "20.2, 0.1"),
                                        span.formatted("A", "B", "[20, 0], [20.2, 0]"),
                                        span.formatted("B", "C", "[20.2, 0], [20.2, 0.1]"),
                                        span.formatted("A", "C", express))))
                .scenario();
        assertThat(trenches(scenario)).containsExactly("AB+AC 22", "BC+AC 11");
    }

    @Test
    void linesThatLeaveByOneRoadShareThatFar() throws IOException {
        assertThat(trenches(drawn(line("AB", "20,0 20.2,0"), line("AC", "20,0.0001 20.045,0.0001 20.1,0.1 20.2,0.1"))))
                .containsExactly("AB+AC 5");
    }

    @Test
    void linesThatOnlyDivergeOrCrossShareNothing() throws IOException {
        assertThat(trenches(drawn(
                        line("AB", "20,0 20.2,0"),
                        line("AC", "20,0 20.15,0.003 20.15,0.1 20.2,0.1"),
                        line("BC", "20.2,0 20.18,-0.02 20.17,0.05 20.2,0.1"))))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 3, 8, 40})
    void aLineInOverlappingPiecesIsOneLinkOfItsTrueLength(double overlapMetres) throws IOException {
        Random random = new Random(1);
        double overlap = overlapMetres / 111_195;
        StringBuilder pieces = new StringBuilder(point("A", "20,0") + point("B", "20.04,0"));
        for (int piece = 0; piece < 20; piece++) {
            double lat = 0.00001 * random.nextDouble();
            String west = (20 + Math.max(0, piece * 0.002 - overlap)) + "," + lat;
            String east = (20 + (piece + 1) * 0.002) + "," + lat;
            pieces.append(line("piece", random.nextBoolean() ? west + " " + east : east + " " + west));
        }
        Scenario scenario = convert(file(folder, map(pieces.toString()))).scenario();
        assertThat(scenario.riskGroups()).isEmpty();
        assertThat(scenario.links())
                .singleElement()
                .satisfies(link -> assertThat(link.length().orElseThrow()).isCloseTo(4.448, within(0.004)));
    }
}
