package org.trunkline.sheets.internal;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trunkline.api.format.Sheet;
import org.trunkline.api.format.Value;
import org.trunkline.toolkit.reading.Texts;

/** The tables of things that have members: destinations and risk groups. Each may list them in one cell, or have a row for each. */
final class MemberSheets {
    private final TableSet tables;

    MemberSheets(TableSet tables) {
        this.tables = tables;
    }

    EntryList destinations(NameIndex switches) {
        Optional<Sheet> sheet = tables.optional(TableKind.DESTINATIONS);
        EntryList destinations = new EntryList(sheet.map(Sheet::place).orElse(""));
        if (sheet.isEmpty()) {
            return destinations;
        }
        HeadedTable table = new HeadedTable(tables, sheet.get(), Field.DESTINATION_ID, Field.SERVED_BY, Field.PREFIXES)
                .account()
                .require(Field.DESTINATION_ID, Field.SERVED_BY)
                .accountForAll();
        for (List<Sheet.Row> rows : byId(table, table.rows(switches, Field.SERVED_BY), Field.DESTINATION_ID)) {
            Map<String, Value> destination = destinations.add(table.place(rows.get(0)));
            destination.put("id", table.cell(rows.get(0), Field.DESTINATION_ID).name());
            destination.put("switches", members(table, rows, Field.SERVED_BY, switches, UnaryOperator.identity()));
            destination.put("prefixes", Cells.prefixes(cells(table, rows, Field.PREFIXES)));
        }
        return destinations;
    }

    /** {@code keptLink} gives the id that a link has once opposite rows are merged. */
    EntryList riskGroups(
            NameIndex links,
            UnaryOperator<Value.Text> keptLink,
            NameIndex leases,
            NameIndex switches,
            Function<Measure, Value> length) {
        Optional<Sheet> sheet = tables.optional(TableKind.RISK_GROUPS);
        EntryList groups = new EntryList(sheet.map(Sheet::place).orElse(""));
        if (sheet.isEmpty()) {
            return groups;
        }
        HeadedTable table = new HeadedTable(
                tables, sheet.get(), Field.RISK_ID, Field.LINKS, Field.LEASES, Field.SWITCHES, Field.SHARED_LENGTH);
        Field[] kinds = {Field.LINKS, Field.LEASES, Field.SWITCHES};
        table.account()
                .require(
                        Field.RISK_ID,
                        Stream.of(kinds).filter(table::has).findFirst().orElse(Field.LINKS))
                .accountForAll();
        for (List<Sheet.Row> rows : byId(table, table.rows(links.and(leases).and(switches), kinds), Field.RISK_ID)) {
            if (!table.has(Field.LEASES) && !table.has(Field.SWITCHES)) {
                cells(table, rows, Field.LINKS).forEach(tables::required);
            }
            Map<String, Value> group = groups.add(table.place(rows.get(0)));
            group.put("id", table.cell(rows.get(0), Field.RISK_ID).name());
            group.put("links", members(table, rows, Field.LINKS, links, keptLink));
            group.put("groups", members(table, rows, Field.LEASES, leases, UnaryOperator.identity()));
            group.put("switches", members(table, rows, Field.SWITCHES, switches, UnaryOperator.identity()));
            List<Value> lengths = rows.stream()
                    .filter(row -> !table.cell(row, Field.SHARED_LENGTH).isBlank())
                    .map(row -> length.apply(table.measure(row, Field.SHARED_LENGTH)))
                    .toList();
            if (lengths.stream().map(Texts::of).distinct().count() > 1) {
                tables.fault(
                        table.place(rows.get(0)),
                        "The rows of this risk group give different shared lengths.",
                        "Give one length for the group, and another group for a stretch that fewer links share.");
            }
            lengths.stream().findFirst().ifPresent(shared -> group.put("sharedLength", shared));
        }
        return groups;
    }

    private Collection<List<Sheet.Row>> byId(HeadedTable table, List<Sheet.Row> rows, Field id) {
        return rows.stream()
                .collect(Collectors.groupingBy(
                        row -> Texts.folded(tables.required(table.cell(row, id)).text()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
    }

    private static List<Cell> cells(HeadedTable table, List<Sheet.Row> rows, Field field) {
        return rows.stream().map(row -> table.cell(row, field)).toList();
    }

    private static Value members(
            HeadedTable table, List<Sheet.Row> rows, Field field, NameIndex known, UnaryOperator<Value.Text> renamed) {
        return new Value.Items(
                Cells.names(cells(table, rows, field), known)
                        .<Value>map(name -> known.resolve(renamed.apply(name)))
                        .toList(),
                table.place(rows.get(0)));
    }
}
