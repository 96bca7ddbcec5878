package org.trunkline.traffic.internal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trunkline.api.format.Table;
import org.trunkline.api.format.Value;
import org.trunkline.toolkit.reading.Texts;

/** The lists of {@code usage.json} as tables. A column is headed by its field, with a dot before a field within it. */
final class UsageTables {
    private static final Value NOTHING = new Value.Nothing("");

    private UsageTables() {}

    static List<Table> of(Value document) {
        List<Value> groups = items(document, "groups");
        List<Value> history = groups.stream()
                .flatMap(group -> items(group, "history").stream()
                        .map(point -> Value.object()
                                .put("id", at(group, "id"))
                                .put("", point)
                                .build()))
                .toList();
        return Stream.of(
                        table(
                                "usage",
                                groups,
                                "id a b kind action change trunks outOfService required busyHour days carried offered.value offered.low "
                                        + "offered.high atLeast basis blocking variation peakedness capacity growth exhausts monthsLeft reason notes"),
                        table("usage-history", history, "id .date .carried .offered .trunks .capacity"),
                        table("usage-left-out", items(document, "rows.leftOut"), "reason rows first"),
                        table(
                                "usage-designed",
                                items(document, "designed.groups"),
                                "name a b ids period hour finding expected.trunks found.trunks "
                                        + "expected.carried found.carried expected.offered found.offered expected.blocking found.blocking"),
                        table(
                                "usage-demands",
                                items(document, "designed.demands"),
                                "a b class period designed erlangs.value erlangs.low erlangs.high changed"),
                        table(
                                "usage-uncovered",
                                items(document, "designed.uncovered"),
                                "failure demands worst period target designed blocking"))
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    private static Table table(String name, List<Value> rows, String fields) {
        List<String> paths = List.of(fields.split(" "));
        return new Table(
                name,
                paths.stream().map(path -> path.replaceFirst("^\\.", "")).toList(),
                rows.stream()
                        .map(row ->
                                paths.stream().map(path -> cell(at(row, path))).toList())
                        .toList());
    }

    private static Value cell(Value value) {
        return value instanceof Value.Items list
                ? Value.of(list.items().stream().map(Texts::of).collect(Collectors.joining(" ")))
                : value;
    }

    private static List<Value> items(Value within, String path) {
        return at(within, path) instanceof Value.Items list ? list.items() : List.of();
    }

    private static Value at(Value within, String path) {
        Value value = within;
        for (String name : path.split("\\.", -1)) {
            value = value instanceof Value.Fields fields ? fields.fields().getOrDefault(name, NOTHING) : NOTHING;
        }
        return value;
    }
}
