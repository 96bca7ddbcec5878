package org.trunkline.tables.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.format.DesignTables;
import org.trunkline.api.format.Table;
import org.trunkline.api.format.Value;
import org.trunkline.model.BuiltLink;
import org.trunkline.model.Circuits;
import org.trunkline.model.Design;
import org.trunkline.model.DisplayUnits;
import org.trunkline.model.Failure;
import org.trunkline.model.FibreMap;
import org.trunkline.model.FibrePath;
import org.trunkline.model.Link;
import org.trunkline.model.OrderItem;
import org.trunkline.model.Pair;
import org.trunkline.model.Scenario;
import org.trunkline.model.SwitchSessions;
import org.trunkline.model.TrunkGroup;

/** The tables of groups, circuits, link loads and the work order. */
@Component
public final class LayoutTables implements DesignTables {
    private static final Value BLANK = new Value.Nothing("");

    @Override
    public String id() {
        return "layout";
    }

    @Override
    public String description() {
        return "Tables of groups, circuits, link loads and the work order";
    }

    @Override
    public List<Table> tables(Scenario scenario, Design design) {
        FibreMap map = new FibreMap(scenario);
        List<Table> tables =
                new ArrayList<>(List.of(groups(scenario, design), circuits(map, design), links(map, design)));
        if (design.workOrder().isPresent() || !design.newLinks().isEmpty()) {
            tables.add(workOrder(map, design));
        }
        scenario.displayUnits().module().ifPresent(carrier -> {
            List<List<Circuits>> byGroup =
                    design.groups().stream().map(TrunkGroup::circuits).toList();
            tables.set(0, withModules(tables.get(0), carrier, byGroup));
            tables.set(
                    1,
                    withModules(
                            tables.get(1),
                            carrier,
                            byGroup.stream().flatMap(List::stream).map(List::of).toList()));
            tables.set(
                    2,
                    withModules(
                            tables.get(2),
                            carrier,
                            scenario.links().stream()
                                    .map(link -> byGroup.stream()
                                            .flatMap(List::stream)
                                            .filter(each -> each.path().links().contains(link.id()))
                                            .toList())
                                    .toList()));
        });
        return tables;
    }

    /** Adds a column that counts each row's circuits in the planner's modules, of which every path has its own. */
    private static Table withModules(Table table, DisplayUnits.Carrier carrier, List<List<Circuits>> byRow) {
        List<List<Value>> rows = new ArrayList<>();
        for (List<Circuits> paths : byRow) {
            double modules = paths.stream()
                    .mapToDouble(path -> (double) carrier.holding(path.count()))
                    .sum();
            rows.add(Stream.concat(table.rows().get(rows.size()).stream(), Stream.of(Value.of(modules)))
                    .toList());
        }
        return new Table(
                table.name(),
                Stream.concat(table.columns().stream(), Stream.of(carrier.name()))
                        .toList(),
                rows);
    }

    private static Table groups(Scenario scenario, Design design) {
        Map<Pair, Double> peaks = new HashMap<>();
        scenario.demands().forEach(demand -> peaks.put(demand.pair(), Collections.max(demand.erlangs())));
        List<List<Value>> rows = new ArrayList<>();
        for (TrunkGroup group : design.groups()) {
            Map<String, Integer> onLink = new HashMap<>();
            group.circuits()
                    .forEach(each ->
                            each.path().links().forEach(link -> onLink.merge(link, each.count(), Integer::sum)));
            rows.add(List.of(
                    Value.of(group.pair().a()),
                    Value.of(group.pair().b()),
                    Value.of(group.trunks()),
                    Value.of(group.circuits().size()),
                    Value.of(peaks.getOrDefault(group.pair(), 0.0)),
                    Value.of(onLink.values().stream().max(Integer::compare).orElse(0))));
        }
        return new Table("groups", List.of("a", "b", "trunks", "paths", "peakErlangs", "mostOnOneLink"), rows);
    }

    private static Table circuits(FibreMap map, Design design) {
        List<List<Value>> rows = new ArrayList<>();
        for (TrunkGroup group : design.groups()) {
            for (Circuits circuits : group.circuits()) {
                rows.add(List.of(
                        Value.of(group.pair().a()),
                        Value.of(group.pair().b()),
                        Value.of(circuits.count()),
                        rounded(map.length(circuits.path()), 2),
                        Value.of(String.join(" > ", circuits.path().links())),
                        Value.of(String.join(" > ", map.nodes(group.pair(), circuits.path())))));
            }
        }
        return new Table("circuits", List.of("a", "b", "count", "length", "links", "nodes"), rows);
    }

    /** In the column "add", a release is negative, so that "before" plus "add" is "after" on every row. */
    private static Table workOrder(FibreMap map, Design design) {
        List<String> columns = List.of(
                "a", "b", "add", "before", "after", "cost", "links", "nodes", "action", "modules", "from", "item",
                "name");
        List<List<Value>> rows = new ArrayList<>();
        design.newLinks().forEach(built -> rows.add(building(map, built)));
        design.workOrder().orElse(List.of()).forEach(line -> rows.add(ordering(map, line, design.module())));
        design.switches().forEach(each -> each.change().ifPresent(change -> rows.add(sessions(each.id(), change))));
        // In a flat network every line is about trunks, and no group has a name.
        int width = columns.size() - (map.scenario().isFlat() ? 2 : 0);
        return new Table(
                "work-order",
                columns.subList(0, width),
                rows.stream().map(row -> row.subList(0, width)).toList());
    }

    private static List<Value> ordering(FibreMap map, Design.Addition line, int module) {
        boolean onPath = line.item().kind() != OrderItem.Kind.CHANNELS && map.joins(line.pair(), line.path());
        return List.of(
                Value.of(line.pair().a()),
                Value.of(line.pair().b()),
                Value.of(line.change()),
                Value.of(line.existing()),
                Value.of(line.existing() + line.change()),
                rounded(line.cost(), 2),
                links(line.path()),
                onPath ? Value.of(String.join(" > ", map.nodes(line.pair(), line.path()))) : BLANK,
                Value.of(line.action().toString()),
                line.item().module().orElse(module) > 1 ? Value.of(line.modules(module)) : BLANK,
                line.from().map(LayoutTables::links).orElse(BLANK),
                Value.of(line.item().kind().toString()),
                Value.of(map.scenario().hierarchy().terms(line.pair()).name()));
    }

    private static List<Value> sessions(String id, SwitchSessions.Change change) {
        return List.of(
                BLANK,
                BLANK,
                Value.of(change.count()),
                Value.of(change.existing()),
                Value.of(change.existing() + change.count()),
                rounded(change.cost(), 2),
                BLANK,
                BLANK,
                Value.of(change.action().toString()),
                BLANK,
                BLANK,
                Value.of("sessions"),
                Value.of(id));
    }

    /** A line of the work order that concerns no trunk group. */
    private static List<Value> building(FibreMap map, BuiltLink built) {
        Value ends = map.link(built.link())
                .map(link -> Value.of(link.a() + " > " + link.b()))
                .orElse(BLANK);
        return List.of(
                BLANK,
                BLANK,
                BLANK,
                BLANK,
                BLANK,
                rounded(built.cost(), 2),
                Value.of(built.link()),
                ends,
                Value.of("build"),
                BLANK,
                BLANK,
                Value.of("link"),
                Value.of(built.link()));
    }

    private static Value links(FibrePath path) {
        return Value.of(String.join(" > ", path.links()));
    }

    private static Table links(FibreMap map, Design design) {
        Map<String, Long> loads = design.linkLoads();
        List<List<Value>> rows = new ArrayList<>();
        for (Link link : map.scenario().links()) {
            double load = (double) loads.getOrDefault(link.id(), 0L);
            Failure cut = Failure.ofLink(link.id());
            int capacity = link.capacity().orElse(0);
            rows.add(List.of(
                    Value.of(link.id()),
                    Value.of(link.a()),
                    Value.of(link.b()),
                    rounded(map.length(link.id()), 2),
                    Value.of(load),
                    Value.of((double) design.groups().stream()
                            .filter(group -> group.trunksLost(cut) > 0)
                            .count()),
                    link.capacity().isPresent() ? Value.of(capacity) : BLANK,
                    capacity > 0 ? rounded(load / capacity, 4) : BLANK));
        }
        return new Table(
                "links", List.of("id", "a", "b", "length", "circuits", "groups", "capacity", "utilisation"), rows);
    }

    private static Value rounded(double number, int decimals) {
        return Value.of(BigDecimal.valueOf(number)
                .setScale(decimals, RoundingMode.HALF_UP)
                .doubleValue());
    }
}
