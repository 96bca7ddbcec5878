package org.trunkline.tables.internal;

import static org.trunkline.tables.internal.Cells.BLANK;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.trunkline.api.format.Table;
import org.trunkline.api.format.Value;
import org.trunkline.model.BuiltLink;
import org.trunkline.model.Design;
import org.trunkline.model.FibreMap;
import org.trunkline.model.OrderItem;
import org.trunkline.model.SwitchSessions;

/** The work order. In the column "add" a release is negative, so that "before" plus "add" is "after" on every row. */
final class WorkOrderTable {
    private static final List<String> COLUMNS =
            List.of("a", "b", "add", "before", "after", "cost", "links", "nodes", "action", "modules", "from");
    private static final List<String> OF_HIERARCHIES = List.of("item", "name");

    private WorkOrderTable() {}

    static Table of(FibreMap map, Design design) {
        int module = design.module();
        Columns<Map<String, Value>> columns = new Columns<>();
        Stream.concat(
                        COLUMNS.stream(),
                        RouteTables.isFlat(map.scenario(), design) ? Stream.empty() : OF_HIERARCHIES.stream())
                .forEach(title -> columns.add(title, row -> row.getOrDefault(title, BLANK)));
        return columns.table(
                "work-order",
                Stream.of(
                                design.newLinks().stream().map(built -> building(map, built)),
                                design.workOrder().orElse(List.of()).stream().map(line -> trunks(map, line, module)),
                                design.switches().stream()
                                        .flatMap(each ->
                                                each.change().map(change -> sessions(each.id(), change)).stream()))
                        .flatMap(rows -> rows));
    }

    private static Map<String, Value> building(FibreMap map, BuiltLink built) {
        return Map.of(
                "cost",
                Cells.rounded(built.cost(), 2),
                "links",
                Value.of(built.link()),
                "nodes",
                map.link(built.link())
                        .map(link -> Cells.path(List.of(link.a(), link.b())))
                        .orElse(BLANK),
                "action",
                Value.of("build"),
                "item",
                Value.of("link"),
                "name",
                Value.of(built.link()));
    }

    private static Map<String, Value> trunks(FibreMap map, Design.Addition line, int module) {
        Map<String, Value> row = change(line.action(), line.existing(), line.change(), line.cost());
        row.put("a", Value.of(line.pair().a()));
        row.put("b", Value.of(line.pair().b()));
        row.put("links", Cells.path(line.path().links()));
        if (line.item().kind() != OrderItem.Kind.CHANNELS && map.joins(line.pair(), line.path())) {
            row.put("nodes", Cells.path(map.nodes(line.pair(), line.path())));
        }
        if (line.item().module().orElse(module) > 1) {
            row.put("modules", Value.of(line.modules(module)));
        }
        line.from().ifPresent(left -> row.put("from", Cells.path(left.links())));
        row.put("name", Value.of(map.scenario().hierarchy().terms(line.pair()).name()));
        row.put("item", Value.of(line.item().kind().toString()));
        return row;
    }

    private static Map<String, Value> sessions(String switchId, SwitchSessions.Change change) {
        Map<String, Value> row = change(change.action(), change.existing(), change.count(), change.cost());
        row.put("name", Value.of(switchId));
        row.put("item", Value.of("sessions"));
        return row;
    }

    private static Map<String, Value> change(Design.Action action, int before, int add, double cost) {
        return new HashMap<>(Map.of(
                "action", Value.of(action.toString()),
                "add", Value.of(add),
                "before", Value.of(before),
                "after", Value.of(before + add),
                "cost", Cells.rounded(cost, 2)));
    }
}
