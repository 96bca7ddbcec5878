package org.trunkline.traffic.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trunkline.traffic.internal.Records.groups;
import static org.trunkline.traffic.internal.Records.warnings;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trunkline.api.traffic.Measurement;
import org.trunkline.model.CallClass;
import org.trunkline.model.Costs;
import org.trunkline.model.Demand;
import org.trunkline.model.Destination;
import org.trunkline.model.GradeOfService;
import org.trunkline.model.GroupTerms;
import org.trunkline.model.Hierarchy;
import org.trunkline.model.Pair;
import org.trunkline.model.Scenario;
import org.trunkline.model.Switch;

/** Two offices on a tandem, and two carriers that are one destination for calls out. */
class HierarchyTrafficTest {
    private static final GradeOfService STRICT = new GradeOfService(0.001, 0.01);
    private static final Scenario NETWORK = Records.NETWORK
            .withSwitches(List.of(
                    new Switch("North", "N", false, List.of("99910"), Optional.empty()),
                    new Switch("South", "S", false, List.of("99911"), Optional.empty()),
                    new Switch("Tandem", "T", true),
                    new Switch("Red", "R", false),
                    new Switch("Blue", "B", false)))
            .withHierarchy(new Hierarchy(
                    2,
                    List.of(new Destination("Outside", List.of("Red", "Blue"), List.of("555"))),
                    Stream.of(
                                    group("nt", "North", "Tandem"),
                                    group("st", "South", "Tandem"),
                                    group("tr", "Tandem", "Red"),
                                    group("nb", "North", "Blue"))
                            .collect(Collectors.toMap(GroupTerms::pair, group -> group))))
            .withDemands(List.of(demand("North", "Outside"), demand("South", "Outside"), demand("North", "Red")));

    @TempDir
    Path folder;

    private static GroupTerms group(String id, String a, String b) {
        return new GroupTerms(
                new Pair(a, b),
                Optional.of(id),
                OptionalDouble.empty(),
                OptionalInt.empty(),
                0,
                OptionalInt.empty(),
                GroupTerms.Transport.CIRCUITS,
                OptionalDouble.empty());
    }

    private static Demand demand(String a, String b) {
        return new Demand(new Pair(a, b), List.of(1.0), List.of());
    }

    /** Each row is caller, called, incoming trunk, outgoing trunk and cause, and all are legs of one call. */
    private Measurement measure(Scenario network, String legs, String... options) {
        String table = legs.lines()
                .map(leg -> "1,2026-03-02 10:00:00," + (leg.endsWith("34") ? "0," : "360,") + leg + "\n")
                .collect(Collectors.joining("", "call id,start,duration,caller,called,in trunk,out trunk,cause\n", ""));
        return Records.measure(Optional.of(network), List.of(Records.write(folder.resolve("calls"), table)), options);
    }

    private String pairOf(String leg, String... options) {
        List<Measurement.Group> groups = measure(NETWORK, leg + ",16", options).groups();
        assertThat(groups).hasSize(1);
        return groups.get(0).pair().toString();
    }

    @Test
    void aNumberOrASwitchOfADestinationCountsAsTheDemandsNameIt() {
        assertThat(pairOf("999101001,5550001,,")).isEqualTo("North - Outside");
        assertThat(pairOf("999101001,5550001,,Red")).isEqualTo("North - Outside");
        assertThat(pairOf("999101001,7770001,,Blue")).isEqualTo("North - Outside");
        assertThat(pairOf("5550001,999101001,Red,")).isEqualTo("North - Red");
        assertThat(pairOf("5550001,999111001,Red,")).isEqualTo("Outside - South");
        assertThat(pairOf("999101001,7770001,,x1", "trunk=x*=Outside")).isEqualTo("North - Outside");
    }

    @Test
    void aTrunkMayBeNamedByItsGroupAndATandemIsNoEnd() {
        assertThat(pairOf("999101001,999111001,,nt")).isEqualTo("North - South");
        assertThat(pairOf("999101001,999111001,Tandem,")).isEqualTo("North - South");
        assertThat(pairOf("201,999111001,,nt")).isEqualTo("North - South");
        assertThat(pairOf("201,202,nt,st")).isEqualTo("North - South");
        assertThat(pairOf("201,7770001,st,tr")).isEqualTo("Outside - South");
        assertThat(pairOf("201,7770001,,nb")).isEqualTo("North - Outside");
        assertThat(pairOf("7770001,999101001,nb,")).isEqualTo("North - Outside");
        assertThat(pairOf("201,7770001,,sip-blue", "trunk=sip-blue=nb")).isEqualTo("North - Outside");
    }

    @Test
    void anOverflowWithinADestinationIsNoRefusal() {
        assertThat(groups(measure(NETWORK, "999111001,7770001,,Red,34\n999111001,7770001,,Blue,16")))
                .containsExactly("Outside - South 1 0 360.0");
    }

    @Test
    void theMeasuredScenarioKeepsTheHierarchyTheClassesAndEachDemandsTargets() {
        Pair pair = new Pair("North", "Outside");
        Set<GradeOfService.Part> own = Set.of(GradeOfService.Part.FAILURE);
        Scenario network = NETWORK.withClasses(List.of(new CallClass("emergency", STRICT, own, List.of())))
                .withCosts(new Costs(1, 0, 0, List.of(7000.0), Optional.of("month")))
                .withDemands(List.of(
                        new Demand(pair, List.of(1.0), List.of(), Set.of(), "emergency"),
                        new Demand(pair, List.of(3.0), List.of(STRICT), own, CallClass.ORDINARY)));

        Measurement measurement = measure(network, "999101001,5550001,,,16", "hours=09:45,10:00");
        Scenario measured = measurement.scenario();
        assertThat(measured.hierarchy()).isEqualTo(network.hierarchy());
        assertThat(measured.classes()).isEqualTo(network.classes());
        assertThat(measured.demands())
                .containsExactly(
                        new Demand(pair, List.of(1.0, 1.0), List.of(), Set.of(), "emergency"),
                        new Demand(pair, List.of(0.075, 0.075), List.of(STRICT, STRICT), own, CallClass.ORDINARY));
        assertThat(measured.costs()).isEqualTo(new Costs(1, 0, 0, List.of(3500.0, 3500.0), Optional.of("month")));
        assertThat(warnings(measurement))
                .contains("without prefixes", "the scenario's load is kept", "minutesPerErlang is not measured");
    }
}
