package org.trunkline.sheets.internal;

import java.util.Arrays;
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
    private static final Pattern YES = Pattern.compile("yes|y|true|1|x|ja|oui|si|wahr|vrai|да|[✓✔☑√]");
    private static final Pattern NO = Pattern.compile("no|n|false|0|nein|non|falsch|faux|нет|[-–☐]");
    private static final Pattern TANDEM =
            Pattern.compile(".*(tandem|transit|toll|class4|gateway|gmsc).*|at|trunk|combined");
    private static final Pattern END_OFFICE = Pattern.compile(
            "endoffice|eo|class5|local(exchange|switch|office)?|le|end|access|remote|host|subscriber|terminal|edge|no[nt]?(transit|tandem)");

    private final TableSet tables;
    private final HeadedTable table;

    SwitchSheet(TableSet tables, Sheet sheet) {
        this.tables = tables;
        table = new HeadedTable(
                tables, sheet, Field.SWITCH_ID, Field.NODE, Field.TRANSIT, Field.PREFIXES, Field.ADDRESS);
    }

    EntryList switches(NameIndex nodes) {
        Field id = table.has(Field.NODE) && !table.has(Field.SWITCH_ID) ? Field.NODE : Field.SWITCH_ID;
        findByContent();
        table.account().require(id).accountForAll();
        List<Sheet.Row> rows = table.rows(nodes, Field.SWITCH_ID, Field.NODE);
        // Where only the tandems are ticked, the others are none.
        List<Boolean> answers = rows.stream()
                .flatMap(row -> transit(table.cell(row, Field.TRANSIT)).stream())
                .toList();
        boolean whereEmpty = answers.isEmpty() || answers.contains(false);
        EntryList switches = new EntryList(table.place());
        for (Sheet.Row row : rows) {
            Value.Text name = tables.required(table.cell(row, id));
            Cell node = table.cell(row, Field.NODE);
            Map<String, Value> entry = switches.add(table.place(row));
            entry.put("id", name);
            entry.put("node", nodes.resolve(node.isBlank() ? name : node.name()));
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
            Cell prefixes = table.cell(row, Field.PREFIXES);
            entry.put(
                    "prefixes",
                    new Value.Items(
                            Arrays.stream(prefixes.text().split("[;,/|]", -1))
                                    .map(prefix -> prefix.strip().replaceAll("(?<=\\d)-(?=\\d)", ""))
                                    .filter(prefix -> !prefix.isEmpty())
                                    .<Value>map(prefix -> new Value.Text(prefix, prefixes.place()))
                                    .toList(),
                            prefixes.place()));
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
        String answer = Texts.key(cell.text()).isEmpty() ? cell.text() : Texts.key(cell.text());
        if (YES.matcher(answer).matches() || NO.matcher(answer).matches()) {
            return Optional.of(YES.matcher(answer).matches());
        }
        return role(answer.matches("[45]|45") ? "class " + answer : cell.text());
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
