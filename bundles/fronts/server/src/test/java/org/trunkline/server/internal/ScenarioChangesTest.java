package org.trunkline.server.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScenarioChangesTest {
    private static List<String> changes(String before, String after) {
        return ScenarioChanges.between(Json.own(before.replace('\'', '"')), Json.own(after.replace('\'', '"')));
    }

    @Test
    void namesEachChangeWithItsValues() {
        assertThat(
                        changes(
                                "{'links': [{'id': 'L1', 'a': 'A', 'b': 'B', 'status': 'candidate'}, {'id': 'L2', 'a': 'B', 'b': 'C'}], 'gos': {'failure': 0.5}}",
                                "{'links': [{'id': 'L1', 'a': 'A', 'b': 'B'}, {'id': 'L3', 'a': 'A', 'b': 'C', 'status': 'candidate'}], 'gos': {'failure': 0.07}, 'traffic': {'holdingSeconds': 90}}"))
                .containsExactly(
                        "Changed the link L1: status from candidate to built.",
                        "Added the candidate link L3 between A and C.",
                        "Removed the link L2 between B and C.",
                        "Changed the target if hit from 50% to 7%.",
                        "Changed the traffic holding seconds from none to 90.");
    }

    @Test
    void neitherOrderNorDirectionIsAChange() {
        assertThat(changes(
                        "{'demands': [{'a': 'A', 'b': 'B', 'erlangs': [1]}, {'a': 'A', 'b': 'C', 'erlangs': [2]}]}",
                        "{'demands': [{'a': 'C', 'b': 'A', 'erlangs': [2]}, {'a': 'A', 'b': 'B', 'erlangs': [1]}]}"))
                .isEmpty();
    }

    @Test
    void classesAreToldApartAndHaveAnOrder() {
        String ordinary = "{'a': 'A', 'b': 'B', 'erlangs': [9]}";
        assertThat(changes(
                        "{'classes': [{'id': 'sos'}, {'id': 'staff'}], 'demands': [{'a': 'A', 'b': 'B', 'class': 'sos', 'erlangs': [1]}, "
                                + ordinary + "]}",
                        "{'classes': [{'id': 'staff'}, {'id': 'sos'}], 'surges': [{'id': 'storm'}], 'demands': [{'a': 'A', 'b': 'B', 'class': 'sos', 'erlangs': [2]}, "
                                + ordinary + "]}"))
                .containsExactly(
                        "Changed the demand A – B (sos): erlangs from 1 to 2.",
                        "Added the surge storm.",
                        "Changed the order of urgency to staff, sos.");
    }

    @Test
    void manyChangesOfOneKindAreCounted() {
        String nodes =
                IntStream.range(0, 100).mapToObj(n -> "{'id': 'N" + n + "'}").collect(Collectors.joining(","));
        assertThat(changes("{}", "{'nodes': [" + nodes + "]}"))
                .hasSize(26)
                .endsWith("Added, changed or removed 75 more nodes.");
    }
}
