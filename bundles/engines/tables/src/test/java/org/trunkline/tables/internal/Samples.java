package org.trunkline.tables.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trunkline.api.format.Table;
import org.trunkline.api.format.Value;
import org.trunkline.model.CallClass;
import org.trunkline.model.Circuits;
import org.trunkline.model.Costs;
import org.trunkline.model.Demand;
import org.trunkline.model.Design;
import org.trunkline.model.Destination;
import org.trunkline.model.DisplayUnits;
import org.trunkline.model.DistanceUnit;
import org.trunkline.model.FibrePath;
import org.trunkline.model.GradeOfService;
import org.trunkline.model.GroupTerms;
import org.trunkline.model.GroupTerms.Transport;
import org.trunkline.model.Hierarchy;
import org.trunkline.model.Link;
import org.trunkline.model.Node;
import org.trunkline.model.Pair;
import org.trunkline.model.RoutingPlan;
import org.trunkline.model.Scenario;
import org.trunkline.model.Switch;
import org.trunkline.model.SwitchSessions;
import org.trunkline.model.TrunkGroup;
import org.trunkline.model.VirtualTrunkSettings;

/** A site X that leases channels from the carriers A and B, and has a pooled group on two fibres to a site Y. */
final class Samples {
    static final Pair TO_A = new Pair("X", "A");
    static final Pair TO_B = new Pair("X", "B");
    static final Pair POOL = new Pair("X", "Y");
    static final Pair OUT = new Pair("X", "Outside");

    private Samples() {}

    static FibrePath path(String... links) {
        return new FibrePath(List.of(links));
    }

    private static Switch exchange(String id, boolean external, OptionalDouble sessionPrice) {
        return new Switch(
                id,
                external ? Switch.NO_NODE : id,
                false,
                List.of(),
                Optional.empty(),
                OptionalInt.empty(),
                sessionPrice,
                external);
    }

    private static GroupTerms terms(
            Pair pair, String id, Transport transport, double price, int module, OptionalDouble minute) {
        return new GroupTerms(
                pair,
                Optional.of(id),
                OptionalDouble.of(price),
                OptionalInt.of(module),
                0,
                OptionalInt.empty(),
                transport,
                minute);
    }

    /** With circuits between X and Y alone, at 2 × 5 for the ports, 40 × 0.1 for the trunk, and 0.02 a kilometre. */
    static Scenario flat() {
        return new Scenario(
                "sample",
                "",
                DistanceUnit.KILOMETRES,
                Stream.of("X", "Y").map(id -> new Node(id, Optional.empty())).toList(),
                List.of(
                        new Link("L1", "X", "Y", OptionalDouble.of(40), OptionalInt.empty()),
                        new Link("L2", "X", "Y", OptionalDouble.of(60), OptionalInt.empty())),
                List.of(new Switch("X", "X", true), new Switch("Y", "Y", true)),
                List.of("busy"),
                List.of(new Demand(POOL, List.of(10.0), List.of())),
                new Costs(5, 0.1, 0.02),
                GradeOfService.DEFAULT,
                VirtualTrunkSettings.DEFAULT,
                Optional.empty(),
                List.of());
    }

    static Scenario scenario() {
        return flat().withSwitches(List.of(
                        exchange("X", false, OptionalDouble.of(2)),
                        exchange("Y", false, OptionalDouble.empty()),
                        exchange("A", true, OptionalDouble.empty()),
                        exchange("B", true, OptionalDouble.empty())))
                .withTrunkGroups(Optional.of(List.of(TO_A, TO_B, POOL)))
                .withHierarchy(new Hierarchy(
                        1,
                        List.of(new Destination("Outside", List.of("A", "B"), List.of())),
                        Map.of(
                                TO_A, terms(TO_A, "first", Transport.LEASED, 12, 1, OptionalDouble.of(0.01)),
                                TO_B, terms(TO_B, "second", Transport.LEASED, 9, 10, OptionalDouble.of(0.02)),
                                POOL, terms(POOL, "pool", Transport.POOLED, 10, 1, OptionalDouble.empty()))))
                .withDemands(List.of(new Demand(OUT, List.of(1.0), List.of())))
                .withCosts(new Costs(5, 0.1, 0.02, List.of(1000.0), Optional.of("month")))
                .withDisplayUnits(new DisplayUnits("€", Optional.empty()));
    }

    static Design design(double total, OptionalDouble usage, List<TrunkGroup> groups) {
        OptionalDouble none = OptionalDouble.empty();
        return new Design(
                "sample",
                "by hand",
                new Design.Cost(total, none, none, none, Optional.empty(), none, usage),
                groups,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                Optional.empty(),
                Optional.empty());
    }

    /** One channel carries half of one erlang, by Erlang B, and the second carrier the rest: 15 for minutes. */
    static Design design() {
        return design(
                        12 + 180 + 50 + 4 + 6 + 200 + 15,
                        OptionalDouble.of(15),
                        List.of(
                                lease(TO_A, 1),
                                lease(TO_B, 20),
                                new TrunkGroup(POOL, List.of(new Circuits(path("L1"), 5), new Circuits(path("L2"), 5)))
                                        .withChannels(5)))
                .withSwitches(List.of(new SwitchSessions("X", OptionalInt.of(100), Map.of())))
                .withRoutingPlan(new RoutingPlan(
                        "fixed",
                        List.of(RoutingPlan.Route.ofChoices(
                                OUT,
                                CallClass.ORDINARY,
                                List.of(List.of("A", "X"), List.of("B", "X")),
                                Optional.empty()))));
    }

    private static TrunkGroup lease(Pair pair, int channels) {
        return new TrunkGroup(pair, List.of(), OptionalInt.of(0), List.of()).withChannels(channels);
    }

    /** The header and then each row, with bars between the cells. */
    static List<String> rows(Table table) {
        return Stream.concat(
                        Stream.of(String.join("|", table.columns())),
                        table.rows().stream()
                                .map(row -> row.stream().map(Samples::text).collect(Collectors.joining("|"))))
                .toList();
    }

    private static String text(Value cell) {
        if (cell instanceof Value.Numeral numeral) {
            return numeral.plain();
        }
        return cell instanceof Value.Text text ? text.text() : "";
    }
}
