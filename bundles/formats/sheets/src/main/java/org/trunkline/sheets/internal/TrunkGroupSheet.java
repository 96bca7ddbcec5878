package org.trunkline.sheets.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trunkline.api.format.Sheet;
import org.trunkline.api.format.Value;
import org.trunkline.model.GroupTerms.Transport;
import org.trunkline.toolkit.reading.Texts;

/** The table of the pairs that may have trunks, with each group's terms. */
final class TrunkGroupSheet {
    private static final Map<Transport, String> TRANSPORTS = Map.of(
            Transport.CIRCUITS, "circuits?",
            Transport.POOLED, "pool(ed)?",
            Transport.LEASED, "leased?|rented");

    private final TableSet tables;
    private final HeadedTable table;

    TrunkGroupSheet(TableSet tables, Sheet sheet) {
        this.tables = tables;
        table = new HeadedTable(
                tables,
                sheet,
                Field.A,
                Field.B,
                Field.GROUP_ID,
                Field.TRANSPORT,
                Field.PRICE_PER_MINUTE,
                Field.PRICE,
                Field.GROUP_MODULE,
                Field.LEAST,
                Field.MOST,
                Field.SUPPLIER);
        findTransport();
        table.account().require(Field.A, Field.B).accountForAll();
    }

    /** A column that is not read must not hide that a group is leased or pooled. */
    private void findTransport() {
        for (int column : table.others()) {
            Heading heading = table.heading(column);
            List<Cell> cells = table.filled(column);
            if (table.has(Field.TRANSPORT) || heading.isMapped() || heading.isRemark() || cells.isEmpty()) {
                continue;
            }
            if (cells.stream().anyMatch(cell -> isChannels(cell.text()))) {
                table.assign(Field.TRANSPORT, column);
            } else if (isChannels(heading.own())) {
                table.account().unclear(column, "may be the groups' transport: circuits, pooled or leased.");
            }
        }
    }

    private static boolean isChannels(String text) {
        return transport(text).filter(known -> known != Transport.CIRCUITS).isPresent();
    }

    private static Optional<Transport> transport(String text) {
        return TRANSPORTS.entrySet().stream()
                .filter(spellings -> Texts.key(text).matches(spellings.getValue()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** Whether it reads like a list of leases, for which no map is needed. */
    boolean mayHaveLeases() {
        List<Cell> transports = table.filled(table.column(Field.TRANSPORT));
        return (table.has(Field.PRICE)
                        && (!table.has(Field.TRANSPORT)
                                || (transports.isEmpty()
                                        && tables.all(TableKind.LINKS).isEmpty())))
                || transports.stream()
                        .anyMatch(cell -> transport(cell.text()).orElse(Transport.LEASED) == Transport.LEASED);
    }

    /** The cells that name a switch, apart from those in a row of totals. */
    List<Cell> ends() {
        return table.body().stream()
                .map(row -> List.of(table.cell(row, Field.A), table.cell(row, Field.B)))
                .filter(ends -> ends.stream().noneMatch(Cell::isBlank))
                .flatMap(List::stream)
                .toList();
    }

    EntryList groups(NameIndex switches, Quantities quantities, Prices prices) {
        EntryList groups = new EntryList(table.place());
        for (Sheet.Row row : table.rows(switches, Field.A, Field.B)) {
            Map<String, Value> group = groups.add(table.place(row));
            group.put("a", switches.resolve(tables.required(table.cell(row, Field.A))));
            group.put("b", switches.resolve(tables.required(table.cell(row, Field.B))));
            table.given(row, Field.GROUP_ID)
                    .ifPresent(id -> group.put("id", id.cell().name()));
            table.given(row, Field.TRANSPORT).ifPresent(word -> group.put("transport", transport(row, word.cell())));
            table.given(row, Field.PRICE).ifPresent(price -> group.put("price", prices.each(price)));
            table.given(row, Field.PRICE_PER_MINUTE)
                    .ifPresent(price -> group.put("pricePerMinute", prices.pricePerMinute(price)));
            table.given(row, Field.GROUP_MODULE).ifPresent(size -> group.put("module", quantities.circuits(size)));
            table.given(row, Field.LEAST).ifPresent(count -> group.put("least", quantities.circuits(count)));
            table.given(row, Field.MOST).ifPresent(count -> group.put("most", quantities.circuits(count)));
            Transport transport =
                    transport(table.cell(row, Field.TRANSPORT).text()).orElse(Transport.CIRCUITS);
            table.given(row, Field.SUPPLIER)
                    .filter(any -> transport == Transport.LEASED)
                    .ifPresent(name -> group.put("supplier", name.cell().name()));
            prices.terms().noteGroup(transport, group.containsKey("price"));
        }
        return groups;
    }

    private Value transport(Sheet.Row row, Cell cell) {
        Optional<Transport> transport = transport(cell.text());
        if (transport.isEmpty()) {
            tables.draft().value(table, row, Field.TRANSPORT);
            tables.stop(
                    cell.place(),
                    "The transport " + Texts.quote(cell.text()) + " is unknown.",
                    "Give leased for channels from a carrier, pooled for SIP on your own fibre, or circuits.");
        }
        return new Value.Text(transport.orElse(Transport.CIRCUITS).toString(), cell.place());
    }

    /** What other tables may call the groups: by their ids, or else by their switches. */
    static NameIndex names(EntryList groups) {
        List<String> names = new ArrayList<>();
        groups.forEach((id, fields) -> {
            String a = Texts.of(fields.getOrDefault("a", Value.of("")));
            String b = Texts.of(fields.getOrDefault("b", Value.of("")));
            names.addAll(id.isEmpty() ? List.of(a + "-" + b, b + "-" + a) : List.of(id));
        });
        return new NameIndex(names);
    }
}
