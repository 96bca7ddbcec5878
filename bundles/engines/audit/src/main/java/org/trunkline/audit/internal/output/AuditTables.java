package org.trunkline.audit.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.trunkline.api.format.Table;
import org.trunkline.api.format.Value;

/** The lists of {@code audit.json} as tables, so that the two always agree. A dot leads into a nested field. */
final class AuditTables {
    private static final String SPREAD = "circuits byLink.diverse byLink.share byLink.at byNode.diverse byNode.share"
            + " byNode.at byRiskGroup.diverse byRiskGroup.share byRiskGroup.at avoidable";
    private static final String CAUSE = "failure share blocking calls cutOff blocked";
    private static final String POINT = "failure kind pairs erlangs switches";

    private static final Set<String> OF_FIBRE =
            Set.of("splits", "pairs", "cut-rates", "trench-rates", "double-cuts", "shared-routes");

    private record Layout(String table, String list, String columns) {}

    private static final List<Layout> LAYOUTS = List.of(
            new Layout("single-points", "singlePoints", POINT),
            new Layout("splits", "splits", POINT),
            new Layout("design-points", "designPoints", POINT),
            new Layout(
                    "emergency-routes",
                    "emergencyRoutes",
                    "office destination class routes byLink.diverse byLink.at byNode.diverse byNode.at"
                            + " bySwitch.diverse bySwitch.at byCarrier.diverse byCarrier.at byRiskGroup.diverse byRiskGroup.at"),
            new Layout("pairs", "pairs", "a b erlangs cutOff.low cutOff.high"),
            new Layout("cut-rates", "links", "id length cutsPerYear repairHours down"),
            new Layout("trench-rates", "trenches", "id length cutsPerYear repairHours down"),
            new Layout("double-cuts", "doubleCuts", "failure share erlangs erlangHoursPerYear"),
            new Layout("shared-routes", "sharedRoutes", "id links length erlangs"),
            new Layout("switch-diversity", "diversity.switches", "id " + SPREAD),
            new Layout("group-diversity", "diversity.groups", "a b " + SPREAD),
            new Layout("calls-lost", "callsLost.singleCuts", CAUSE),
            new Layout("calls-lost-double", "callsLost.doubleCuts", CAUSE),
            new Layout("suggested-spans", "suggestion.spans", "id a b length buildCost"),
            new Layout("budget-curve", "suggestion.curve", "cost length protectedShare safeShare links singlePoints"));

    private AuditTables() {}

    static List<Table> of(Value document, boolean mapped) {
        List<Table> tables = new ArrayList<>();
        for (Layout layout : LAYOUTS) {
            if (field(document, layout.list().split("\\.", -1)).orElse(null) instanceof Value.Items rows
                    && (mapped || !OF_FIBRE.contains(layout.table()))) {
                List<String> columns = List.of(layout.columns().split(" ", -1));
                List<String[]> paths =
                        columns.stream().map(column -> column.split("\\.", -1)).toList();
                tables.add(new Table(
                        layout.table(),
                        columns,
                        rows.items().stream().map(row -> cells(row, paths)).toList()));
            }
        }
        return tables;
    }

    private static List<Value> cells(Value row, List<String[]> paths) {
        List<Value> cells = new ArrayList<>();
        for (String[] path : paths) {
            Value cell = field(row, path).orElseThrow();
            cells.add(
                    cell instanceof Value.Items ids
                            ? Value.of(ids.items().stream()
                                    .map(id -> ((Value.Text) id).text())
                                    .collect(Collectors.joining(", ")))
                            : cell);
        }
        return cells;
    }

    private static Optional<Value> field(Value owner, String[] path) {
        Value at = owner;
        for (String name : path) {
            at = at instanceof Value.Fields fields ? fields.fields().get(name) : null;
        }
        return Optional.ofNullable(at);
    }
}
