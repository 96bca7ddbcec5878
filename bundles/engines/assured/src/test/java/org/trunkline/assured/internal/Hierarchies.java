package org.trunkline.assured.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trunkline.api.design.DesignOptions;
import org.trunkline.api.design.FailureSelection;
import org.trunkline.model.CallClass;
import org.trunkline.model.Costs;
import org.trunkline.model.Demand;
import org.trunkline.model.Destination;
import org.trunkline.model.DistanceUnit;
import org.trunkline.model.GradeOfService;
import org.trunkline.model.GroupTerms;
import org.trunkline.model.Hierarchy;
import org.trunkline.model.Pair;
import org.trunkline.model.Scenario;
import org.trunkline.model.Switch;
import org.trunkline.model.VirtualTrunkSettings;

/** Seeded networks that are not flat. */
public final class Hierarchies {
    public static final DesignOptions OPTIONS = DesignOptions.DEFAULTS
            .withRouting("fixed")
            .withFailures(new FailureSelection(List.of("all", "switches"), List.of()));

    static final DesignOptions INTACT_ONLY = OPTIONS.withFailures(new FailureSelection(List.of("none"), List.of()));
    static final GradeOfService TARGETS = new GradeOfService(0.01, 0.05, GradeOfService.FailureFor.ALL);
    static final String URGENT = "urgent";

    private Hierarchies() {}

    /** Offices homed on the tandems s0 and s1 of a ring, with a carrier at s2 and s3. The first two offices may have a direct group. */
    public static Scenario dualHomed(int offices, double erlangs, long seed) {
        Scenario ring = Networks.of(Networks.Shape.RING, 4 + offices, erlangs, 0.05, seed);
        List<Switch> switches = new ArrayList<>();
        List<Pair> groups = new ArrayList<>(List.of(new Pair("s0", "s1"), new Pair("s4", "s5")));
        for (Switch each : ring.switches()) {
            boolean tandem = switches.size() < 2;
            switches.add(new Switch(
                    each.id(),
                    each.node(),
                    tandem,
                    List.of(),
                    Optional.empty(),
                    OptionalInt.empty(),
                    tandem ? OptionalDouble.of(50) : OptionalDouble.empty(),
                    false));
            if (!tandem) {
                groups.addAll(List.of(new Pair(each.id(), "s0"), new Pair(each.id(), "s1")));
            }
        }
        List<Demand> demands = ring.demands().stream()
                .filter(demand -> demand.pair().a().compareTo("s3") >= 0)
                .map(demand -> new Demand(
                        demand.pair().a().equals("s3")
                                ? new Pair("carrier", demand.pair().b())
                                : demand.pair(),
                        demand.erlangs().subList(0, 1),
                        List.of()))
                .toList();
        return ring.withSwitches(switches)
                .withPeriods(List.of("day"), demands, List.of())
                .withTrunkGroups(Optional.of(groups))
                .withGos(TARGETS)
                .withHierarchy(new Hierarchy(
                        2, List.of(new Destination("carrier", List.of("s2", "s3"), List.of())), Map.of()));
    }

    /** The same with all its groups pooled. */
    public static Scenario pooled(Scenario scenario) {
        Map<Pair, GroupTerms> terms = new TreeMap<>();
        for (Pair pair : scenario.trunkGroups().orElseThrow()) {
            terms.put(
                    pair,
                    new GroupTerms(
                            pair,
                            Optional.empty(),
                            OptionalDouble.empty(),
                            OptionalInt.empty(),
                            0,
                            OptionalInt.empty(),
                            GroupTerms.Transport.POOLED,
                            OptionalDouble.empty()));
        }
        Hierarchy hierarchy = scenario.hierarchy();
        return scenario.withHierarchy(new Hierarchy(hierarchy.mostTransits(), hierarchy.destinations(), terms));
    }

    /** A site whose calls may take any of the carriers c0, c1 and so on, each over a leased group. There is no map. */
    static Scenario leased(double erlangs, double[] rents, double[] minutePrices, double minutesPerErlang) {
        List<String> carriers = IntStream.range(0, rents.length)
                .mapToObj(number -> "c" + number)
                .toList();
        return withoutMap(
                Stream.concat(Stream.of("site"), carriers.stream())
                        .map(id -> new Switch(id, Switch.NO_NODE, false))
                        .toList(),
                IntStream.range(0, rents.length)
                        .mapToObj(at -> lease(new Pair("site", carriers.get(at)), rents[at], minutePrices[at]))
                        .toList(),
                List.of(new Destination("outside", carriers, List.of())),
                List.of(demand("site", "outside", erlangs)),
                minutesPerErlang);
    }

    /** Offices A, B and C, each with a leased group to the tandem T, and one from A to B; with the loads of A-B, A-C and B-C. */
    static Scenario star(double[] erlangs, double[] rents) {
        List<Pair> groups = List.of(new Pair("A", "T"), new Pair("B", "T"), new Pair("C", "T"), new Pair("A", "B"));
        return withoutMap(
                Stream.of("A", "B", "C", "T")
                        .map(id -> new Switch(id, Switch.NO_NODE, id.equals("T")))
                        .toList(),
                IntStream.range(0, 4)
                        .mapToObj(at -> lease(groups.get(at), rents[at], 0))
                        .toList(),
                List.of(),
                List.of(demand("A", "B", erlangs[0]), demand("A", "C", erlangs[1]), demand("B", "C", erlangs[2])),
                1);
    }

    private static Demand demand(String a, String b, double erlangs) {
        return new Demand(new Pair(a, b), List.of(erlangs), List.of());
    }

    private static GroupTerms lease(Pair pair, double rent, double minutePrice) {
        return new GroupTerms(
                pair,
                Optional.empty(),
                OptionalDouble.of(rent),
                OptionalInt.empty(),
                0,
                OptionalInt.empty(),
                GroupTerms.Transport.LEASED,
                OptionalDouble.of(minutePrice));
    }

    private static Scenario withoutMap(
            List<Switch> switches,
            List<GroupTerms> groups,
            List<Destination> destinations,
            List<Demand> demands,
            double minutesPerErlang) {
        Map<Pair, GroupTerms> terms = new TreeMap<>();
        groups.forEach(group -> terms.put(group.pair(), group));
        return new Scenario(
                        "leased",
                        "",
                        DistanceUnit.KILOMETRES,
                        List.of(),
                        List.of(),
                        switches,
                        List.of("busy"),
                        demands,
                        new Costs(0, 0, 0, List.of(minutesPerErlang), Optional.empty()),
                        TARGETS,
                        VirtualTrunkSettings.DEFAULT,
                        Optional.of(List.copyOf(terms.keySet())),
                        List.of())
                .withHierarchy(new Hierarchy(1, destinations, terms));
    }

    /** With urgent calls beside those of its first demand. */
    public static Scenario withUrgentCalls(Scenario scenario, double erlangs, double target) {
        Demand urgent = new Demand(scenario.demands().get(0).pair(), List.of(erlangs), List.of(), Set.of(), URGENT);
        return scenario.withDemands(Stream.concat(scenario.demands().stream(), Stream.of(urgent))
                        .toList())
                .withClasses(List.of(new CallClass(
                        URGENT,
                        new GradeOfService(target, target),
                        Set.of(GradeOfService.Part.NORMAL, GradeOfService.Part.FAILURE),
                        List.of())));
    }
}
