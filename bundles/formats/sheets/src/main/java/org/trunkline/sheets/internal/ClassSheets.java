package org.trunkline.sheets.internal;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.trunkline.api.format.Sheet;
import org.trunkline.api.format.Value;
import org.trunkline.toolkit.reading.NumberText;

/** The tables of the classes of calls and of their surges. */
final class ClassSheets {
    private final TableSet tables;
    private final Quantities quantities;
    private final EntryList classes;
    private final Map<String, Map<Field, Value>> targets = new HashMap<>();

    ClassSheets(TableSet tables, Quantities quantities) {
        this.tables = tables;
        this.quantities = quantities;
        Optional<Sheet> sheet = tables.optional(TableKind.CLASSES);
        classes = new EntryList(sheet.map(Sheet::place).orElse(""));
        sheet.ifPresent(this::readClasses);
    }

    private void readClasses(Sheet sheet) {
        HeadedTable table = new HeadedTable(
                        tables,
                        sheet,
                        Field.CLASS_ID,
                        Field.GOS_NORMAL,
                        Field.GOS_FAILURE,
                        Field.FAILURE_FOR,
                        Field.PREFIXES,
                        Field.PRIORITY)
                .account()
                .require(Field.CLASS_ID)
                .accountForAll();
        List<Sheet.Row> rows = rows(table, Field.CLASS_ID, Field.GOS_NORMAL);
        requireMostUrgentFirst(table, rows);
        for (Sheet.Row row : rows) {
            Value.Text id = NameIndex.ORDINARY.resolve(tables.required(table.cell(row, Field.CLASS_ID)));
            Map<Field, Value> own = new EnumMap<>(Field.class);
            Stream.of(Field.GOS_NORMAL, Field.GOS_FAILURE)
                    .forEach(field ->
                            table.given(row, field).ifPresent(target -> own.put(field, quantities.fraction(target))));
            table.given(row, Field.FAILURE_FOR)
                    .ifPresent(who -> own.put(Field.FAILURE_FOR, Cells.failureFor(who.cell())));
            targets.put(id.text(), own);
            classes.add(table.place(row))
                    .putAll(Map.of(
                            "id", id,
                            "gos", DemandCollector.gos(own, table.place(row)),
                            "prefixes", Cells.prefixes(List.of(table.cell(row, Field.PREFIXES)))));
        }
    }

    /** The order of the rows decides, since a higher number means more urgent to some planners and less to others. */
    private void requireMostUrgentFirst(HeadedTable table, List<Sheet.Row> rows) {
        double before = Double.NEGATIVE_INFINITY;
        for (Sheet.Row row : rows) {
            if (quantities.plain(table.cell(row, Field.PRIORITY)) instanceof Value.Numeral priority) {
                if (priority.number() < before) {
                    tables.fault(
                            priority.place(),
                            "The priorities do not rise from row to row, so it is unclear which class is the most urgent.",
                            "Put the most urgent class in the first row, and number them from 1 or remove the column.");
                    return;
                }
                before = priority.number();
            }
        }
    }

    /** A surge may well be called "Total outage", so the last row is one of totals only if its amount is the sum of the others. */
    private List<Sheet.Row> rows(HeadedTable table, Field id, Field amount) {
        List<Cell> ids = table.filled(table.column(id));
        double[] amounts = table.body().stream()
                .map(row -> table.cell(row, amount))
                .mapToDouble(
                        cell -> cell.isNumber() ? NumberText.of(cell.text()).smallest() : 0)
                .toArray();
        double last = amounts.length > 2 ? amounts[amounts.length - 1] : 0;
        boolean summed =
                last > 0 && !ids.isEmpty() && Math.abs(Arrays.stream(amounts).sum() - 2 * last) <= 1e-9 * last;
        return table.rows(NameIndex.of(summed ? ids.subList(0, ids.size() - 1) : ids), id);
    }

    EntryList classes() {
        return classes;
    }

    /** With the ordinary class. */
    NameIndex ids() {
        return classes.ids().and(NameIndex.ORDINARY);
    }

    /** A target that the class states for itself. */
    Optional<Value> target(String callClass, Field which) {
        return Optional.ofNullable(targets.getOrDefault(callClass, Map.of()).get(which));
    }

    /** {@code ends} are the switches and destinations. */
    EntryList surges(NameIndex ends) {
        Optional<Sheet> sheet = tables.optional(TableKind.SURGES);
        EntryList surges = new EntryList(sheet.map(Sheet::place).orElse(""));
        if (sheet.isEmpty()) {
            return surges;
        }
        HeadedTable table = new HeadedTable(
                        tables, sheet.get(), Field.SURGE_ID, Field.FACTOR, Field.CLASS, Field.AT, Field.DURING_FAILURES)
                .account()
                .require(Field.SURGE_ID, Field.FACTOR)
                .accountForAll();
        for (Sheet.Row row : rows(table, Field.SURGE_ID, Field.FACTOR)) {
            Map<String, Value> surge = surges.add(table.place(row));
            surge.put("id", tables.required(table.cell(row, Field.SURGE_ID)));
            surge.put("factor", quantities.factor(table.measure(row, Field.FACTOR)));
            table.given(row, Field.CLASS)
                    .ifPresent(id -> surge.put("class", ids().resolve(id.cell().name())));
            table.given(row, Field.AT)
                    .ifPresent(end -> surge.put("at", ends.resolve(end.cell().name())));
            surge.put("duringFailures", Cells.truth(table.cell(row, Field.DURING_FAILURES), tables));
        }
        return surges;
    }
}
