package org.trunkline.documents.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.trunkline.api.Limits;
import org.trunkline.api.format.Value;
import org.trunkline.model.Costs;
import org.trunkline.model.Demand;
import org.trunkline.model.Destination;
import org.trunkline.model.DisplayUnits;
import org.trunkline.model.DistanceUnit;
import org.trunkline.model.GroupTerms;
import org.trunkline.model.Hierarchy;
import org.trunkline.model.Link;
import org.trunkline.model.Node;
import org.trunkline.model.Scenario;
import org.trunkline.model.Switch;
import org.trunkline.model.VirtualTrunkSettings;

/** Reads and validates a scenario, whatever format it came from. */
final class ScenarioReader {
    static final String FORMAT = "trunkline-scenario/1";

    private static final Range MINUTES = Range.between(0, 1_000_000_000, "minutes");

    /** Fields that are easily written at the top, and the objects that they belong in. */
    private static final Map<String, String> IN_PARTS = Map.of(
            "failureFor",
            "gos",
            "minutesPerErlang",
            "costs",
            "per",
            "costs",
            "retry",
            "traffic",
            "variation",
            "traffic");

    private final Faults faults = new Faults();
    private final Entry root;
    private final MapReader map;
    private final SwitchReader switchReader;

    private ScenarioReader(Value document) {
        root = new Entry(
                document,
                faults,
                true,
                IN_PARTS,
                "$schema",
                "format",
                "name",
                "description",
                "distanceUnit",
                "nodes",
                "links",
                "switches",
                "periods",
                "demands",
                "costs",
                "gos",
                "virtualTrunk",
                "trunkGroups",
                "riskGroups",
                "traffic",
                "periodHours",
                "linkDefaults",
                "currency",
                "module",
                "mostTransits",
                "destinations",
                "classes",
                "surges");
        map = new MapReader(root, faults);
        switchReader = new SwitchReader(root, faults, map);
    }

    static Scenario read(Value document) {
        Entry.requireFormat(document, FORMAT);
        return new ScenarioReader(document).scenario();
    }

    private Scenario scenario() {
        refuseOverLimits();
        root.required("format");
        String name = root.text("name");
        String description = root.text("description", "");
        DistanceUnit unit = root.word("distanceUnit", List.of(DistanceUnit.values()), DistanceUnit::symbol)
                .orElse(DistanceUnit.KILOMETRES);
        List<Node> nodes = map.nodes();
        List<Link> links = map.links();
        int beforeNetwork = faults.count();
        List<Switch> switches = switchReader.read(atLeast(2, "switches", "List at least two switches."));
        List<Destination> destinations = switchReader.destinations();
        TrunkGroupReader groups = new TrunkGroupReader(root, faults, switchReader.ids());
        int mostTransits = root.optionalCount(
                        "mostTransits", Range.count(1, Hierarchy.MOST_TRANSITS, "transit switches"))
                .orElse(root.mentions("mostTransits") ? Hierarchy.MOST_TRANSITS : 1);
        boolean networkRead = faults.count() == beforeNetwork;
        new FibreNeeds(root, faults, map, switchReader, groups).require(nodes, links, switches);
        TrafficReader traffic = new TrafficReader(root, faults);
        List<String> periods = periods();
        DemandReader calls = new DemandReader(root, faults, Ends.of(switchReader.ids(), destinations), periods.size());
        List<Demand> demands = calls.demands();
        Scenario scenario = new Scenario(
                name,
                description,
                unit,
                nodes,
                links,
                switches,
                periods,
                demands,
                costs(Costs.defaults(unit), periods.size(), groups, demands),
                calls.gos(),
                virtualTrunk(),
                groups.pairs(),
                map.riskGroups(switchReader.ids(), groups),
                traffic.settings(),
                traffic.hours(periods),
                map.linkDefaults(),
                displayUnits(),
                new Hierarchy(mostTransits, destinations, groups.terms()),
                calls.classes(),
                calls.surges());
        if (networkRead) {
            DemandRoutes.require(scenario, faults, calls::where);
        }
        faults.throwIfAny();
        // A flat network's groups go by their sorted ends, as its digest and its exported names always have.
        return scenario.isFlat() ? scenario.withHierarchy(Hierarchy.FLAT) : scenario;
    }

    private void refuseOverLimits() {
        int before = faults.count();
        new TreeMap<>(Map.of(
                        "nodes",
                        Limits.NODES,
                        "links",
                        Limits.LINKS,
                        "switches",
                        Limits.SWITCHES,
                        "periods",
                        Limits.PERIODS,
                        "riskGroups",
                        Limits.RISK_GROUPS,
                        "destinations",
                        Limits.DESTINATIONS,
                        "classes",
                        Limits.CLASSES,
                        "surges",
                        Limits.SURGES))
                .forEach((field, most) -> {
                    if (root.optional(field).orElse(null) instanceof Value.Items list
                            && list.items().size() > most) {
                        faults.add(
                                list,
                                "There are " + list.items().size() + " " + field + ", and the limit is " + most + ".",
                                "Merge some, or plan the network in parts.");
                    }
                });
        if (faults.count() > before) {
            faults.throwIfAny();
        }
    }

    private DisplayUnits displayUnits() {
        Optional<Value> currency = root.optional("currency");
        currency.filter(field ->
                        !(field instanceof Value.Text text && text.text().matches("[\\p{L}\\p{Sc}]{1,8}")))
                .ifPresent(wrong -> faults.add(
                        wrong,
                        Faults.quote(wrong) + " is no currency.",
                        "Give a sign or a code, such as \"€\" or \"CHF\"."));
        Optional<DisplayUnits.Carrier> module =
                root.word("module", List.of(DisplayUnits.Carrier.values()), DisplayUnits.Carrier::name);
        return new DisplayUnits(currency.orElse(null) instanceof Value.Text text ? text.text() : "", module);
    }

    private List<String> periods() {
        UniqueKeys<String> names = new UniqueKeys<>(faults);
        List<String> periods = new ArrayList<>();
        for (Value item : atLeast(1, "periods", "Name at least one period, such as \"busy-hour\".")) {
            Optional<String> name = faults.name(item);
            name.ifPresent(period ->
                    names.add(period, item, "The period \"" + period + "\"", "Give each period a name of its own."));
            periods.add(name.orElse(""));
        }
        return periods;
    }

    private List<Value> atLeast(int least, String field, String remedy) {
        if (root.optional(field).orElse(null) instanceof Value.Items list
                && list.items().size() < least) {
            faults.add(list, "There are too few " + field + ": " + list.items().size() + ".", remedy);
        }
        return root.items(field);
    }

    private Costs costs(Costs defaults, int periods, TrunkGroupReader groups, List<Demand> demands) {
        Entry prices = root.child("costs", "port", "trunkPerDistance", "circuitPerDistance", "minutesPerErlang", "per");
        List<GroupTerms> byTheMinute = groups.terms().values().stream()
                .filter(group -> group.pricePerMinute().isPresent())
                .toList();
        // A scenario without loads is yet to be measured, and its minutes with it.
        boolean hasLoad = demands.stream().anyMatch(Demand::hasLoad);
        if (hasLoad
                && !byTheMinute.isEmpty()
                && !prices.mentions("minutesPerErlang")
                && !root.mentions("minutesPerErlang")) {
            faults.add(
                    groups.where(byTheMinute.get(0)),
                    TrunkGroupReader.names(byTheMinute) + (byTheMinute.size() == 1 ? " has" : " have")
                            + " a price by the minute, but costs.minutesPerErlang is missing.",
                    "Give for each period the minutes on a bill that one erlang stands for: about 7400 a month for one busy hour. 'trunkline traffic' measures it in call records.");
        }
        return new Costs(
                prices.optionalNumber("port", Range.PRICE).orElse(defaults.port()),
                prices.optionalNumber("trunkPerDistance", Range.PRICE).orElse(defaults.trunkPerDistance()),
                prices.optionalNumber("circuitPerDistance", Range.PRICE).orElse(defaults.circuitPerDistance()),
                prices.optional("minutesPerErlang")
                        .map(field -> periods == 1 && field instanceof Value.Numeral
                                ? new Value.Items(List.of(field), field.place())
                                : field)
                        .map(field -> faults.byPeriod(field, periods, MINUTES))
                        .orElse(List.of()),
                prices.optional("per").flatMap(faults::name));
    }

    private VirtualTrunkSettings virtualTrunk() {
        Entry rule = root.child("virtualTrunk", "directBlocking", "occupancy");
        Range occupancy = new Range(x -> x >= 0.01 && x <= 1, "erlangs per trunk, from 0.01 to 1");
        return new VirtualTrunkSettings(
                rule.optionalNumber("directBlocking", Range.BLOCKING)
                        .orElse(VirtualTrunkSettings.DEFAULT.directBlocking()),
                rule.optionalNumber("occupancy", occupancy).orElse(VirtualTrunkSettings.DEFAULT.occupancy()));
    }
}
