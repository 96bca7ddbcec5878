package org.trunkline.sheets.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.trunkline.api.format.Sheet;
import org.trunkline.api.format.Value;
import org.trunkline.model.SipAddress;
import org.trunkline.toolkit.reading.Texts;

/** The table of switches. */
final class SwitchSheet {
    /** Says in the column of nodes that a switch has none, even if a node has its name. */
    static final String NO_NODE = "not on the map";

    private static final Pattern TANDEM =
            Pattern.compile(".*(tandem|transit|toll|class4|gateway|gmsc).*|at|trunk|combined");
    private static final Pattern END_OFFICE = Pattern.compile(
            "endoffice|eo|class5|local(exchange|switch|office)?|le|end|access|remote|host|subscriber|terminal|edge|no[nt]?(transit|tandem)");

    private final TableSet tables;
    private final HeadedTable table;

    SwitchSheet(TableSet tables, Sheet sheet) {
        this.tables = tables;
        table = new HeadedTable(
                tables,
                sheet,
                Field.SWITCH_ID,
                Field.NODE,
                Field.TRANSIT,
                Field.PREFIXES,
                Field.ADDRESS,
                Field.SESSIONS,
                Field.SESSION_PRICE,
                Field.EXTERNAL);
    }

    /** The cells that name a switch's node, where the table tells that from the switch. */
    List<Cell> sites() {
        return table.has(Field.SWITCH_ID)
                ? table.filled(table.column(Field.NODE)).stream()
                        .filter(cell -> !cell.text().equalsIgnoreCase(NO_NODE))
                        .toList()
                : List.of();
    }

    /** {@code leasing} are the ends of the groups if some are leased; a switch then needs no node. */
    EntryList switches(NameIndex nodes, Optional<NameIndex> leasing, Quantities quantities, Prices prices) {
        Field id = table.has(Field.NODE) && !table.has(Field.SWITCH_ID) ? Field.NODE : Field.SWITCH_ID;
        findByContent();
        table.account().require(id).accountForAll();
        List<Sheet.Row> rows = table.rows(leasing.map(nodes::and).orElse(nodes), Field.SWITCH_ID, Field.NODE);
        // Where only the tandems are ticked, the others are none.
        List<Boolean> answers = rows.stream()
                .flatMap(row -> transit(table.cell(row, Field.TRANSIT)).stream())
                .toList();
        boolean whereEmpty = answers.isEmpty() || answers.contains(false);
        EntryList switches = new EntryList(table.place());
        for (Sheet.Row row : rows) {
            Value.Text name = tables.required(table.cell(row, id));
            Cell node = table.cell(row, Field.NODE);
            boolean sited = !node.isBlank() && id == Field.SWITCH_ID;
            Map<String, Value> entry = switches.add(table.place(row));
            entry.put("id", name);
            if (sited ? !node.text().equalsIgnoreCase(NO_NODE) : leasing.isEmpty() || nodes.has(name.text())) {
                entry.put("node", nodes.resolve(sited ? node.name() : name));
            }
            Cell transit = table.cell(row, Field.TRANSIT);
            if (!transit.isBlank()) {
                entry.put(
                        "transit",
                        new Value.Truth(transit(transit).orElseGet(() -> unknownRole(row, transit)), transit.place()));
            } else if (table.has(Field.TRANSIT)) {
                entry.put("transit", Value.of(whereEmpty));
                tables.warn(
                        table.place(),
                        "Where " + Texts.quote(table.heading(Field.TRANSIT).text()) + " is empty, it was read as "
                                + (whereEmpty ? "yes" : "no") + " for transit.");
            }
            entry.put("prefixes", Cells.prefixes(List.of(table.cell(row, Field.PREFIXES))));
            table.given(row, Field.SESSIONS).ifPresent(most -> entry.put("sessions", quantities.circuits(most)));
            table.given(row, Field.SESSION_PRICE).ifPresent(price -> entry.put("sessionPrice", prices.each(price)));
            entry.put("external", Cells.truth(table.cell(row, Field.EXTERNAL), tables));
            if (!table.cell(row, Field.ADDRESS).isBlank()) {
                entry.put("address", table.cell(row, Field.ADDRESS).name());
            }
        }
        return switches;
    }

    /** "Class" and "type" may as well be the make of a switch, and "address" its street. */
    private void findByContent() {
        for (int column : table.others()) {
            List<Cell> cells = table.filled(column);
            boolean numbered = table.heading(column).keys().contains("class")
                    && cells.stream().allMatch(cell -> cell.text().matches("[45]|4/5"));
            long roles = cells.stream()
                    .filter(cell -> role(cell.text()).isPresent()
                            && !table.heading(column).isRemark())
                    .count();
            if (!table.has(Field.TRANSIT)
                    && !cells.isEmpty()
                    && (numbered || 2 * roles >= cells.size())
                    && !table.heading(column).isMapped()) {
                table.assign(Field.TRANSIT, column);
            } else if (!table.has(Field.ADDRESS)
                    && table.heading(column).keys().contains("address")
                    && !cells.isEmpty()
                    && cells.stream()
                            .allMatch(cell -> cell.text().matches(".*[.:].*")
                                    && SipAddress.parse(cell.text()).isPresent())) {
                table.assign(Field.ADDRESS, column);
            } else if (!table.has(Field.TRANSIT)
                    && !cells.isEmpty()
                    && role(table.heading(column).own()).isPresent()
                    && cells.stream().allMatch(cell -> transit(cell).isPresent())) {
                table.account().unclear(column, "may say which switches carry transit calls.");
            }
        }
    }

    private Optional<Boolean> transit(Cell cell) {
        String key = Texts.key(cell.text());
        return Cells.answer(cell).or(() -> role(key.matches("[45]|45") ? "class " + key : cell.text()));
    }

    private static Optional<Boolean> role(String text) {
        String key = Texts.key(text);
        return END_OFFICE.matcher(key).matches()
                ? Optional.of(false)
                : TANDEM.matcher(key).matches() ? Optional.of(true) : Optional.empty();
    }

    private boolean unknownRole(Sheet.Row row, Cell cell) {
        tables.draft().value(table, row, Field.TRANSIT);
        tables.stop(
                cell.place(),
                Texts.quote(cell.text()) + " does not say whether the switch carries transit calls.",
                "Give a role such as tandem or end office; or in a table, yes or no.");
        return true;
    }
}
