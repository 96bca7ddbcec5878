package org.trunkline.equipment.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trunkline.api.BadInputException;
import org.trunkline.api.OptionValues;
import org.trunkline.api.equipment.EquipmentPlan;
import org.trunkline.api.equipment.EquipmentPlan.Controls;
import org.trunkline.model.CallClass;
import org.trunkline.model.Circuits;
import org.trunkline.model.Costs;
import org.trunkline.model.Demand;
import org.trunkline.model.Design;
import org.trunkline.model.DistanceUnit;
import org.trunkline.model.FibrePath;
import org.trunkline.model.GradeOfService;
import org.trunkline.model.Hierarchy;
import org.trunkline.model.Link;
import org.trunkline.model.Node;
import org.trunkline.model.Pair;
import org.trunkline.model.PeriodHours;
import org.trunkline.model.RoutingPlan;
import org.trunkline.model.RoutingPlan.Route;
import org.trunkline.model.Scenario;
import org.trunkline.model.SipAddress;
import org.trunkline.model.Switch;
import org.trunkline.model.TrunkGroup;
import org.trunkline.model.VirtualTrunkSettings;

/** A triangle, with one group between A and B: 30 trunks on the direct link, and 10 by way of C. */
class EquipmentPlanTest {
    private static final Pair AB = new Pair("A", "B");
    private static final Scenario TRIANGLE = new Scenario(
            "triangle",
            "",
            DistanceUnit.KILOMETRES,
            Stream.of("A", "B", "C").map(id -> new Node(id, Optional.empty())).toList(),
            Stream.of("AB", "BC", "AC")
                    .map(id -> new Link(
                            id, id.substring(0, 1), id.substring(1), OptionalDouble.of(1), OptionalInt.empty()))
                    .toList(),
            List.of(at("A", "host:5060"), at("B", "host:5101"), at("C", "other")),
            List.of("day", "night"),
            List.of(new Demand(AB, List.of(5.0, 5.0), List.of())),
            new Costs(1, 0, 0),
            new GradeOfService(0.01, 0.5),
            VirtualTrunkSettings.DEFAULT,
            Optional.empty(),
            List.of());

    private static Switch at(String id, String address) {
        return new Switch(id, id.substring(0, 1), true, List.of("" + (int) id.charAt(0)), SipAddress.parse(address));
    }

    private static EquipmentPlan plan(
            Scenario scenario, String routing, Map<String, Integer> reservedIn, Route... routes) {
        List<Circuits> circuits = List.of(
                new Circuits(new FibrePath(List.of("AB")), 30), new Circuits(new FibrePath(List.of("AC", "BC")), 10));
        Design design = new Design(
                "triangle",
                "any",
                new Design.Cost(0, OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty()),
                List.of(new TrunkGroup(AB, circuits, OptionalInt.empty(), List.of(), reservedIn)),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                Optional.empty(),
                Optional.empty());
        return LocalControls.plan(scenario, design.withRoutingPlan(new RoutingPlan(routing, List.of(routes))));
    }

    private static SipNetwork network(Scenario scenario, OptionValues values) {
        return new SipNetwork(
                plan(scenario, "fixed", Map.of()),
                new KamailioOptions(values, scenario),
                new NumberPlan(scenario).faults(true));
    }

    private static PeriodHours hours(String period, int from, int to) {
        return new PeriodHours(period, LocalTime.of(from, 0), LocalTime.of(to, 0));
    }

    @Test
    void statesControlsByThePathsThatAreDown() {
        Route whenCut = new Route(AB, List.of("C"), Optional.of("AB"), Optional.empty());
        List<List<String>> none = List.of(List.of(), List.of());

        assertThat(plan(TRIANGLE, "fixed", Map.of("AC", 99, "BC", 99), whenCut)
                        .pairs()
                        .get(0)
                        .controls())
                .containsExactly(
                        new Controls(List.of(), List.of(), 40, 2, none),
                        new Controls(List.of(0), List.of("AB"), 10, 1, List.of(List.of("C"), List.of("C"))),
                        new Controls(List.of(1), List.of("BC", "AC"), 30, 30, none));
    }

    @Test
    void stickyRoutingWithoutAListDrawsFromEveryTransitSwitch() {
        assertThat(plan(TRIANGLE, "sticky", Map.of()).pairs().get(0).intact().viaByPeriod())
                .containsOnly(List.of("C"));
    }

    @Test
    void refusesControlsThatASwitchCouldNotChooseBetween() {
        assertThatThrownBy(() -> plan(TRIANGLE, "fixed", Map.of("AC", 7)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("A - B", "\"BC\" and \"AC\"");
    }

    @Test
    void needsHoursOnlyWhereListsChangeWithThePeriod() {
        Route byDay = new Route(AB, List.of("C"), Optional.empty(), Optional.of("day"));

        assertThat(plan(TRIANGLE, "fixed", Map.of()).day()).hasSize(1);
        assertThatThrownBy(() -> plan(TRIANGLE.withPeriodHours(List.of(hours("day", 8, 9))), "fixed", Map.of(), byDay))
                .hasMessageContaining("no hours for night");
    }

    @Test
    void aGapBetweenPeriodsIsSplitAndAnOverlapGoesToTheLaterOne() {
        assertThat(TimeBands.of(TRIANGLE.withPeriodHours(List.of(hours("day", 10, 11), hours("night", 21, 22)))))
                .map(band -> band.from() + " " + band.period())
                .containsExactly("00:00 1", "04:00 0", "16:00 1");
        assertThat(TimeBands.of(TRIANGLE.withPeriodHours(List.of(hours("day", 6, 20), hours("night", 18, 7)))))
                .map(band -> band.from() + " " + band.period())
                .containsExactly("00:00 1", "06:00 0", "18:00 1");
    }

    @Test
    void trunksOnASharedHostKeepOffEveryOtherPort() {
        SipNetwork network = network(TRIANGLE, OptionValues.NONE.with("gateway-port", "5103"));

        assertThat(network.trunks(AB))
                .flatMap(trunk -> List.of(trunk.endA().port(), trunk.endB().port()))
                .containsExactly(5100, 5102, 5104, 5105);
    }

    @Test
    void listsEverySwitchThatCannotBeReached() {
        Scenario scenario =
                TRIANGLE.withSwitches(List.of(new Switch("A", "A", true), at("B", "HOST"), at("C", "host")));

        assertThatThrownBy(() -> network(scenario, OptionValues.NONE))
                .hasMessageContainingAll("no prefixes", "no address", "shares the address host:5060");
    }

    @Test
    void anExternalSwitchPassesACallOnOnlyToTheSwitchThatHasItsNumber() {
        assertThat(SwitchRoutes.faults(throughExternalC(List.of("A", "C", "B"))))
                .isEmpty();
        assertThat(SwitchRoutes.faults(throughExternalC(List.of("A", "C", "B2", "B"))))
                .singleElement()
                .asString()
                .contains("A > C > B2 > B passes an external switch", "\"transit\": false");
    }

    private static EquipmentPlan throughExternalC(List<String> route) {
        Switch external = new Switch(
                "C", "C", true, List.of(), Optional.empty(), OptionalInt.empty(), OptionalDouble.empty(), true);
        Scenario scenario = TRIANGLE.withSwitches(List.of(at("A", "a"), at("B", "b"), at("B2", "b2"), external))
                .withHierarchy(new Hierarchy(2, List.of(), Map.of()));
        List<TrunkGroup> groups = IntStream.range(1, route.size())
                .mapToObj(hop -> new TrunkGroup(
                        new Pair(route.get(hop - 1), route.get(hop)),
                        List.of(new Circuits(new FibrePath(List.of()), 10))))
                .toList();
        Route choices = Route.ofChoices(AB, CallClass.ORDINARY, List.of(route), Optional.empty());
        return LocalControls.plan(
                scenario,
                Design.empty("triangle")
                        .withGroups(groups)
                        .withRoutingPlan(new RoutingPlan("fixed", List.of(choices))));
    }

    @Test
    void aDialPlanIsStatedForAllSwitchesOrForOne() {
        KamailioOptions options = new KamailioOptions(
                OptionValues.NONE.with("country-code", "B=+39,31").with("national-prefix", "B=none"), TRIANGLE);

        assertThat(options.dialPlan("A")).isEqualTo(new KamailioOptions.DialPlan("31", "0", "00"));
        assertThat(options.dialPlan("B")).isEqualTo(new KamailioOptions.DialPlan("39", "", "00"));
        assertThatThrownBy(() -> new KamailioOptions(OptionValues.NONE.with("country-code", "D=1"), TRIANGLE))
                .hasMessageContaining("no switch \"D\"");
        assertThatThrownBy(() -> new KamailioOptions(OptionValues.NONE.with("national-prefix", "0\""), TRIANGLE))
                .hasMessageContaining("does not fit");
    }

    @Test
    void fileNamesArePlainAndDistinct() {
        assertThat(KamailioFormat.fileNames(Stream.of("Zürich", "zurich", "../x", "-rf", "東京", "Йошкар-Ола")
                                .map(id -> at(id, "h"))
                                .toList())
                        .values())
                .containsExactly("Zurich.cfg", "zurich-2.cfg", "_x.cfg", "_rf.cfg", "東京.cfg", "Йошкар-Ола.cfg");
    }
}
