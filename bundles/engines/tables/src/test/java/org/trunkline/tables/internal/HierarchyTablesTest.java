package org.trunkline.tables.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trunkline.api.format.Table;
import org.trunkline.model.Circuits;
import org.trunkline.model.Design;
import org.trunkline.model.Scenario;
import org.trunkline.model.TrunkGroup;

class HierarchyTablesTest {

    private static Map<String, List<String>> tables(Scenario scenario, Design design) {
        return Stream.of(new LayoutTables(), new RouteTables())
                .flatMap(plugin -> plugin.tables(scenario, design).stream())
                .collect(Collectors.toMap(Table::name, Samples::rows));
    }

    @Test
    void groupsGoByTheirIdsAndTheTableOfCircuitsHasAllThatIsBought() {
        Map<String, List<String>> tables = tables(Samples.scenario(), Samples.design());
        assertThat(tables.get("groups")).contains("A|X|1|0||0|first|leased|0|0.5|0");
        assertThat(tables.get("circuits"))
                .contains(
                        "B|X|20||||second|channels",
                        "X|Y|5||||pool|channels",
                        "X|Y|5|60|L2|X > Y|pool|circuits",
                        "X||100|||||sessions");
        assertThat(tables.get("routes"))
                .endsWith("Outside|X|ordinary||1|A > X|first", "Outside|X|ordinary||2|B > X|second");
        assertThat(tables.get("sessions")).containsExactly("switch|bought|limit", "X|100|");
    }

    @Test
    void withoutAMapNoTableOrColumnIsLeftEmptyForIt() {
        Design leases = Samples.design()
                .withGroups(Samples.design().groups().stream()
                        .filter(group -> group.circuits().isEmpty())
                        .toList());
        Map<String, List<String>> tables = tables(Samples.scenario().withLinks(List.of()), leases);
        assertThat(tables).doesNotContainKey("links");
        assertThat(tables.get("circuits")).startsWith("a|b|count|group|item").contains("B|X|20|second|channels");
    }

    @Test
    void aFlatDesignHasTheReleasedTablesAndColumns() {
        TrunkGroup group = new TrunkGroup(Samples.POOL, List.of(new Circuits(Samples.path("L1"), 10)));
        Map<String, List<String>> tables =
                tables(Samples.flat(), Samples.design(148, OptionalDouble.empty(), List.of(group)));
        assertThat(tables).containsOnlyKeys("groups", "circuits", "links");
        assertThat(tables.get("groups"))
                .containsExactly("a|b|trunks|paths|peakErlangs|mostOnOneLink", "X|Y|10|1|10|10");
        assertThat(tables.get("circuits")).containsExactly("a|b|count|length|links|nodes", "X|Y|10|40|L1|X > Y");
    }
}
