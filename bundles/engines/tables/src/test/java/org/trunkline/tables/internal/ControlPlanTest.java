package org.trunkline.tables.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.trunkline.model.Failure;
import org.trunkline.model.Pair;
import org.trunkline.model.RoutingPlan.Route;
import org.trunkline.model.SwitchSessions;
import org.trunkline.model.TrunkGroup;
import org.trunkline.toolkit.loss.Provisioning;

class ControlPlanTest {

    @Test
    void givesTheStandingOrdersAndThenJustWhatEachFailureChanges() {
        Pair pair = new Pair("A", "B");
        TrunkGroup group = new TrunkGroup(pair, List.of(), OptionalInt.of(2), List.of("L3"), Map.of("L1", 0, "L2", 2));
        List<Route> routes = List.of(
                new Route(pair, List.of("D", "C"), Optional.empty(), Optional.of("noon")),
                new Route(pair, List.of(), Optional.of("L1"), Optional.empty()));
        List<Failure> failures = List.of(Failure.ofLink("L1"), Failure.ofLink("L2"), Failure.ofLink("L3"));

        List<String> rows = Samples.rows(new ControlPlan(Samples.flat(), failures, true)
                .table("plan", new Provisioning(List.of(group), routes, List.of())));

        assertThat(rows)
                .filteredOn(row -> row.contains("|A|B|"))
                .containsExactly(
                        "always|A|B|reserve|2||",
                        "always|A|B|overflow through||D; C|noon",
                        "L1|A|B|reserve|0||",
                        "L1|A|B|overflow nowhere|||",
                        "L3|A|B|cancel alternate routing|||");
        assertThat(rows).filteredOn(row -> row.contains("|B|A|")).hasSize(5);
    }

    @Test
    void aHierarchyHasRoutesAndReservationsByClassAndNoOrdersForOthersSwitches() {
        Map<String, Integer> kept = Map.of("ordinary", 2);
        TrunkGroup lease = new TrunkGroup(
                Samples.TO_A, List.of(), OptionalInt.of(0), List.of(), Map.of(), OptionalInt.of(9), kept);
        Provisioning design = new Provisioning(
                List.of(lease),
                Samples.design().routingPlan().routes(),
                List.of(new SwitchSessions("X", OptionalInt.of(9), kept)));

        assertThat(Samples.rows(new ControlPlan(Samples.scenario(), List.of(), false).table("plan", design)))
                .containsExactly(
                        "when|switch|towards|control|trunks|via|period|class|group",
                        "always|X||reserve sessions against class|2|||ordinary|",
                        "always|X|A|reserve against class|2|||ordinary|first",
                        "always|X|Outside|try in order||X > A; X > B||ordinary|");
    }
}
