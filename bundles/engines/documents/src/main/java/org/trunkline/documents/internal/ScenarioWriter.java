package org.trunkline.documents.internal;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.trunkline.api.design.GrowthFactor;
import org.trunkline.api.format.Value;
import org.trunkline.model.CallClass;
import org.trunkline.model.Costs;
import org.trunkline.model.Demand;
import org.trunkline.model.Destination;
import org.trunkline.model.DistanceUnit;
import org.trunkline.model.GradeOfService;
import org.trunkline.model.GradeOfService.Part;
import org.trunkline.model.GroupTerms;
import org.trunkline.model.Hierarchy;
import org.trunkline.model.Link;
import org.trunkline.model.LinkDefaults;
import org.trunkline.model.Node;
import org.trunkline.model.RiskGroup;
import org.trunkline.model.Scenario;
import org.trunkline.model.Surge;
import org.trunkline.model.Switch;
import org.trunkline.model.TrafficSettings;
import org.trunkline.model.VirtualTrunkSettings;

/** Describes a scenario as the document that {@link ScenarioReader} reads back to an equal one. */
final class ScenarioWriter {

    private ScenarioWriter() {}

    static Value describe(Scenario scenario) {
        Value.Builder document =
                Value.object().put("format", ScenarioReader.FORMAT).put("name", scenario.name());
        if (!scenario.description().isEmpty()) {
            document.put("description", scenario.description());
        }
        boolean mapped = !scenario.nodes().isEmpty();
        if (mapped || scenario.distanceUnit() != DistanceUnit.KILOMETRES) {
            document.put("distanceUnit", scenario.distanceUnit().symbol());
        }
        if (mapped) {
            document.put("nodes", Value.of(scenario.nodes(), ScenarioWriter::node))
                    .put("links", Value.of(scenario.links(), ScenarioWriter::link));
        }
        Hierarchy hierarchy = scenario.hierarchy();
        document.put("switches", Value.of(scenario.switches(), ScenarioWriter::exchange));
        putUnlessEmpty(document, "destinations", hierarchy.destinations(), ScenarioWriter::destination);
        document.put("periods", scenario.periods())
                .put("demands", Value.of(scenario.demands(), ScenarioWriter::demand))
                .put("costs", costs(scenario, mapped))
                .put("gos", targets(scenario.gos(), statedParts(scenario.gos())));
        if (mapped || !scenario.virtualTrunk().equals(VirtualTrunkSettings.DEFAULT)) {
            document.put(
                    "virtualTrunk",
                    Value.object()
                            .put("directBlocking", scenario.virtualTrunk().directBlocking())
                            .put("occupancy", scenario.virtualTrunk().occupancy())
                            .build());
        }
        scenario.trunkGroups()
                .ifPresent(pairs -> document.put("trunkGroups", Value.of(pairs, pair -> group(hierarchy.terms(pair)))));
        if (hierarchy.mostTransits() > 1) {
            document.put("mostTransits", hierarchy.mostTransits());
        }
        putUnlessEmpty(document, "riskGroups", scenario.riskGroups(), risk -> riskGroup(risk, hierarchy));
        putUnlessEmpty(document, "classes", scenario.classes(), ScenarioWriter::callClass);
        putUnlessEmpty(document, "surges", scenario.surges(), ScenarioWriter::surge);
        describeOptional(scenario, document);
        return document.build();
    }

    /** These are written only where they are given, so that the digest of a scenario without them stays the same. */
    private static void describeOptional(Scenario scenario, Value.Builder document) {
        if (!scenario.traffic().equals(TrafficSettings.NONE)) {
            document.put("traffic", traffic(scenario.traffic()));
        }
        if (!scenario.periodHours().isEmpty()) {
            document.put(
                    "periodHours",
                    Value.of(
                            scenario.periodHours(),
                            hours -> Value.object()
                                    .put("period", hours.period())
                                    .put("from", hours.from().toString())
                                    .put("to", hours.to().toString())
                                    .build()));
        }
        if (!scenario.displayUnits().currency().isEmpty()) {
            document.put("currency", scenario.displayUnits().currency());
        }
        scenario.displayUnits().module().ifPresent(module -> document.put("module", module.name()));
        LinkDefaults defaults = scenario.linkDefaults();
        if (!defaults.equals(LinkDefaults.NONE)) {
            document.put(
                    "linkDefaults",
                    Value.object()
                            .put("cutsPerYearPerDistance", defaults.cutsPerYearPerDistance())
                            .put("repairHours", defaults.repairHours())
                            .build());
        }
    }

    private static Value traffic(TrafficSettings traffic) {
        Value.Builder entry = Value.object();
        traffic.variation()
                .ifPresent(variation -> entry.put(
                        "variation",
                        Value.object()
                                .put("common", variation.common())
                                .put("pair", variation.pair())
                                .build()));
        traffic.retry()
                .ifPresent(retry -> entry.put(
                        "retry",
                        Value.object()
                                .put("probability", retry.probability())
                                .put("seconds", retry.seconds())
                                .build()));
        return entry.put("holdingSeconds", traffic.holdingSeconds()).build();
    }

    private static Value node(Node node) {
        Value.Builder entry = Value.object().put("id", node.id());
        node.coordinates().ifPresent(place -> entry.put("lon", place.lon()).put("lat", place.lat()));
        return entry.build();
    }

    private static Value link(Link link) {
        Value.Builder entry = Value.object()
                .put("id", link.id())
                .put("a", link.a())
                .put("b", link.b())
                .put("length", link.length())
                .put("capacity", link.capacity());
        if (!link.isBuilt()) {
            entry.put("status", link.status().word());
        }
        entry.put("buildCost", link.buildCost())
                .put("cutsPerYear", link.cutsPerYear())
                .put("repairHours", link.repairHours());
        if (!link.route().isEmpty()) {
            entry.put("route", Value.of(link.route(), point -> Value.of(List.of(point.lon(), point.lat()), Value::of)));
        }
        return entry.build();
    }

    private static Value exchange(Switch exchange) {
        Value.Builder entry = Value.object().put("id", exchange.id());
        if (exchange.hasNode()) {
            entry.put("node", exchange.node());
        }
        if (!exchange.transit()) {
            entry.put("transit", Value.of(false));
        }
        if (!exchange.prefixes().isEmpty()) {
            entry.put("prefixes", exchange.prefixes());
        }
        exchange.address().ifPresent(address -> entry.put("address", address.toString()));
        entry.put("sessions", exchange.sessions()).put("sessionPrice", exchange.sessionPrice());
        return (exchange.external() ? entry.put("external", Value.of(true)) : entry).build();
    }

    private static Value destination(Destination destination) {
        Value.Builder entry = Value.object().put("id", destination.id()).put("switches", destination.switches());
        return putUnlessEmpty(entry, "prefixes", destination.prefixes(), Value::of)
                .build();
    }

    private static Value group(GroupTerms group) {
        Value.Builder entry = Value.object();
        group.id().ifPresent(id -> entry.put("id", id));
        entry.put("a", group.a()).put("b", group.b());
        if (group.transport() != GroupTerms.Transport.CIRCUITS) {
            entry.put("transport", group.transport().toString());
        }
        entry.put("price", group.price())
                .put("pricePerMinute", group.pricePerMinute())
                .put("module", group.module());
        if (group.least() > 0) {
            entry.put("least", group.least());
        }
        group.supplier().ifPresent(name -> entry.put("supplier", name));
        return entry.put("most", group.most()).build();
    }

    private static Value riskGroup(RiskGroup risk, Hierarchy hierarchy) {
        Value.Builder entry = Value.object().put("id", risk.id());
        putUnlessEmpty(entry, "links", risk.links(), Value::of);
        putUnlessEmpty(
                entry,
                "groups",
                risk.groups(),
                group -> Value.of(hierarchy.terms(group).name()));
        return putUnlessEmpty(entry, "switches", risk.switches(), Value::of)
                .put("sharedLength", risk.sharedLength())
                .build();
    }

    /** Without a map, the prices of fibre apply to nothing, and are written only if they were given. */
    private static Value costs(Scenario scenario, boolean mapped) {
        Costs costs = scenario.costs();
        Value.Builder entry = Value.object();
        Costs ofFibre = new Costs(costs.port(), costs.trunkPerDistance(), costs.circuitPerDistance());
        if (mapped || !ofFibre.equals(Costs.defaults(scenario.distanceUnit()))) {
            entry.put("port", costs.port())
                    .put("trunkPerDistance", costs.trunkPerDistance())
                    .put("circuitPerDistance", costs.circuitPerDistance());
        }
        costs.per().ifPresent(term -> entry.put("per", term));
        return putUnlessEmpty(entry, "minutesPerErlang", costs.minutesPerErlang(), Value::of)
                .build();
    }

    private static Set<Part> statedParts(GradeOfService gos) {
        return gos.failureFor() == GradeOfService.FailureFor.HIT
                ? Set.of(Part.NORMAL, Part.FAILURE)
                : Set.of(Part.values());
    }

    private static Value targets(GradeOfService gos, Set<Part> own) {
        return targets(own, Value.of(gos.normal()), Value.of(gos.failure()), gos.failureFor());
    }

    private static Value targets(Set<Part> own, Value normal, Value failure, GradeOfService.FailureFor failureFor) {
        Value.Builder entry = Value.object();
        if (own.contains(Part.NORMAL)) {
            entry.put("normal", normal);
        }
        if (own.contains(Part.FAILURE)) {
            entry.put("failure", failure);
        }
        return (own.contains(Part.FAILURE_FOR) ? entry.put("failureFor", failureFor.toString()) : entry).build();
    }

    private static Value callClass(CallClass each) {
        Value.Builder entry = Value.object().put("id", each.id()).put("gos", targets(each.gos(), each.own()));
        return putUnlessEmpty(entry, "prefixes", each.prefixes(), Value::of).build();
    }

    private static Value surge(Surge surge) {
        Value.Builder entry = Value.object()
                .put("id", surge.id())
                .put("factor", surge.factor())
                .putClass(surge.callClass());
        surge.at().ifPresent(end -> entry.put("at", end));
        return (surge.duringFailures() ? entry.put("duringFailures", Value.of(true)) : entry).build();
    }

    private static Value demand(Demand demand) {
        Value.Builder entry = Value.object()
                .put(demand.pair())
                .putClass(demand.callClass())
                .put("erlangs", Value.of(demand.erlangs(), Value::of));
        if (!demand.gos().isEmpty()) {
            entry.put(
                    "gos",
                    targets(
                            demand.own(),
                            Value.of(demand.gos(), gos -> Value.of(gos.normal())),
                            Value.of(demand.gos(), gos -> Value.of(gos.failure())),
                            demand.gos().get(0).failureFor()));
        }
        demand.growth().ifPresent(factor -> entry.put("growth", GrowthFactor.rate(factor)));
        return entry.build();
    }

    static <T> Value.Builder putUnlessEmpty(
            Value.Builder entry, String name, List<T> items, Function<? super T, Value> describe) {
        return items.isEmpty() ? entry : entry.put(name, Value.of(items, describe));
    }
}
