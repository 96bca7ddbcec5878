package org.trunkline.equipment.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trunkline.api.equipment.EquipmentPlan;
import org.trunkline.api.equipment.EquipmentPlan.Controls;
import org.trunkline.api.equipment.EquipmentPlan.PairPlan;
import org.trunkline.api.equipment.EquipmentPlan.TimeBand;
import org.trunkline.api.format.Table;
import org.trunkline.api.format.Value;
import org.trunkline.model.Circuits;
import org.trunkline.model.Pair;

/** What the tables of an export share. */
final class Tables {
    private Tables() {}

    /** With spaces between the names of the columns. */
    static Table of(String name, String columns, List<List<Value>> rows) {
        return new Table(name, List.of(columns.split(" ", -1)), rows);
    }

    /** Whole numbers stay numbers, and everything else becomes text. */
    static List<Value> row(Object... cells) {
        return Stream.of(cells)
                .map(cell -> cell instanceof Integer number ? Value.of(number) : Value.of(cell.toString()))
                .toList();
    }

    static List<Value> join(List<Value> first, List<Value> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    static String links(Circuits circuits) {
        return String.join(" > ", circuits.path().links());
    }

    static String end(TimeBand band) {
        return TimeBands.endMinute(band) == TimeBands.MINUTES
                ? "24:00"
                : band.to().toString();
    }

    static String pathsDown(List<Integer> paths) {
        return paths.isEmpty()
                ? "none"
                : paths.stream().map(path -> String.valueOf(path + 1)).collect(Collectors.joining(" and "));
    }

    static String name(EquipmentPlan plan, Pair group) {
        return plan.scenario().hierarchy().terms(group).name();
    }

    static Table limits(EquipmentPlan plan) {
        boolean flat = plan.demands().isEmpty();
        List<List<Value>> rows = new ArrayList<>();
        for (PairPlan group : plan.pairs()) {
            Pair pair = group.pair();
            List<Value> further = flat
                    ? List.of()
                    : join(
                            row(
                                    name(plan, pair),
                                    plan.scenario().hierarchy().terms(pair).transport()),
                            reservedAgainst(plan, group.reservedAgainst()));
            for (Controls each : group.paths().isEmpty() ? List.<Controls>of() : group.controls()) {
                rows.add(join(
                        row(
                                pair.a(),
                                pair.b(),
                                pathsDown(each.pathsDown()),
                                each.limit(),
                                each.reserved(),
                                String.join(", ", each.failures())),
                        further));
            }
        }
        String columns = "a b pathsDown limit reserved failures";
        return flat
                ? of("switch-limits", columns, rows)
                : withClasses(plan, "switch-limits", columns + " group transport", rows);
    }

    static Table paths(EquipmentPlan plan) {
        List<List<Value>> rows = new ArrayList<>();
        for (PairPlan group : plan.pairs()) {
            for (int path = 0; path < group.paths().size(); path++) {
                Circuits circuits = group.paths().get(path);
                rows.add(named(
                        plan,
                        group.pair(),
                        row(group.pair().a(), group.pair().b(), path + 1, circuits.count(), links(circuits))));
            }
        }
        return of("switch-paths", named(plan, "a b path limit links"), rows);
    }

    /** Outside a flat network, with a last column for the group's name. */
    static String named(EquipmentPlan plan, String columns) {
        return plan.demands().isEmpty() ? columns : columns + " group";
    }

    static List<Value> named(EquipmentPlan plan, Pair group, List<Value> row) {
        return plan.demands().isEmpty() ? row : join(row, row(name(plan, group)));
    }

    /** With last columns for the cells of {@link #reservedAgainst}. */
    static Table withClasses(EquipmentPlan plan, String name, String columns, List<List<Value>> rows) {
        return new Table(
                name,
                Stream.concat(
                                Stream.of(columns.split(" ", -1)),
                                plan.scenario().classIds().stream().map(id -> "reservedAgainst." + id))
                        .toList(),
                rows);
    }

    static List<Value> reservedAgainst(EquipmentPlan plan, Map<String, Integer> byClass) {
        return row(plan.scenario().classIds().stream()
                .map(id -> byClass.getOrDefault(id, 0))
                .toArray());
    }

    /** A table has no place for a comment, so the warnings stand in the first row of a last column. */
    static List<Table> withWarnings(List<Table> tables, List<String> warnings) {
        if (warnings.isEmpty()) {
            return tables;
        }
        return tables.stream()
                .map(table -> new Table(
                        table.name(),
                        Stream.concat(table.columns().stream(), Stream.of("warning"))
                                .toList(),
                        IntStream.range(0, table.rows().size())
                                .mapToObj(row ->
                                        join(table.rows().get(row), row(row == 0 ? String.join(" ", warnings) : "")))
                                .toList()))
                .toList();
    }
}
