package org.trunkline.sheets.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trunkline.api.Spelling;
import org.trunkline.api.format.Sheet;
import org.trunkline.api.format.Value;
import org.trunkline.model.Coordinates;
import org.trunkline.toolkit.reading.Degrees;
import org.trunkline.toolkit.reading.Texts;
import org.trunkline.toolkit.reading.VhGrid;

/** The tables of the fibre layer beside that of links: nodes, route points and risk groups. */
final class MapSheets {
    private final TableSet tables;
    private final Quantities quantities;
    private final Optional<HeadedTable> nodeTable;
    private final LinkSheet linkSheet;

    MapSheets(TableSet tables, Quantities quantities) {
        this.tables = tables;
        this.quantities = quantities;
        nodeTable = tables.optional(TableKind.NODES)
                .map(sheet -> nodeTable(tables, sheet)
                        .account()
                        .require(Field.NODE_ID)
                        .accountForAll());
        if (nodeTable.isEmpty() && !tables.all(TableKind.NODES).isEmpty()) {
            tables.missing(TableKind.NODES);
        }
        Optional<LinkSheet> links =
                tables.optional(TableKind.LINKS).map(sheet -> new LinkSheet(tables, sheet, quantities));
        if (links.isEmpty()) {
            tables.missing(TableKind.LINKS);
            tables.throwIfStopped();
        }
        linkSheet = links.orElseThrow();
    }

    static HeadedTable nodeTable(TableSet tables, Sheet sheet) {
        return new HeadedTable(tables, sheet, Field.NODE_ID, Field.LON, Field.LAT, Field.V, Field.H);
    }

    LinkSheet links() {
        return linkSheet;
    }

    EntryList nodes() {
        List<Cell> ends = linkSheet.ends();
        if (nodeTable.isEmpty()) {
            tables.warn(tables.path().toString(), "There is no table of nodes, so they are the ends of the links.");
            EntryList nodes = new EntryList(linkSheet.place());
            Set<String> seen = new HashSet<>();
            ends.stream()
                    .filter(end -> seen.add(Texts.folded(end.text())))
                    .forEach(end -> nodes.add(end.place()).put("id", end.name()));
            return nodes;
        }
        HeadedTable table = nodeTable.get();
        Stream.of(Field.V, Field.H)
                .forEach(field ->
                        table.account().use(field, field.title() + " coordinate, for nodes without lon and lat"));
        EntryList nodes = new EntryList(table.place());
        for (Sheet.Row row :
                table.rows(new NameIndex(ends.stream().map(Cell::text).toList()), Field.NODE_ID)) {
            Map<String, Value> node = nodes.add(table.place(row));
            node.put("id", tables.required(table.cell(row, Field.NODE_ID)));
            node.put("lon", quantities.degrees(table.measure(row, Field.LON), Degrees.LONGITUDE));
            node.put("lat", quantities.degrees(table.measure(row, Field.LAT), Degrees.LATITUDE));
            if (isBlank(table, row, Field.LON, Field.LAT)
                    && table.has(Field.V)
                    && table.has(Field.H)
                    && !isBlank(table, row, Field.V, Field.H)) {
                onGrid(table.cell(row, Field.V), table.cell(row, Field.H))
                        .ifPresent(place ->
                                node.putAll(Map.of("lon", Value.of(place.lon()), "lat", Value.of(place.lat()))));
            }
        }
        return nodes;
    }

    private static boolean isBlank(HeadedTable table, Sheet.Row row, Field... fields) {
        return Arrays.stream(fields).allMatch(field -> table.cell(row, field).isBlank());
    }

    private Optional<Coordinates> onGrid(Cell v, Cell h) {
        Optional<Coordinates> place =
                quantities.plain(v) instanceof Value.Numeral down && quantities.plain(h) instanceof Value.Numeral across
                        ? VhGrid.coordinates(down.number(), across.number())
                        : Optional.empty();
        if (place.isEmpty()) {
            tables.fault(
                    v.place(),
                    Texts.quote(v.text()) + " and " + Texts.quote(h.text()) + " are no V and H coordinates.",
                    "Give both, such as 4997 and 1406.");
        }
        return place;
    }

    /** Gives the links their routes, from a table with a row for each point. */
    void addRoutes(EntryList links) {
        tables.optional(TableKind.ROUTE_POINTS).ifPresent(sheet -> {
            HeadedTable table = new HeadedTable(tables, sheet, Field.LINK_ID, Field.LON, Field.LAT)
                    .account()
                    .require(Field.LINK_ID, Field.LON, Field.LAT)
                    .accountForAll();
            NameIndex ids = links.ids();
            Map<String, List<Value>> routes = new HashMap<>();
            for (Sheet.Row row : table.rows(ids, Field.LINK_ID)) {
                Value.Text id = ids.resolve(tables.required(table.cell(row, Field.LINK_ID)));
                if (!ids.has(id.text()) && !routes.containsKey(id.text())) {
                    tables.fault(
                            id.place(),
                            "The scenario has no link " + Texts.quote(id.text()) + ".",
                            Spelling.remedy(id.text(), ids.all(), "Correct the name."));
                }
                routes.computeIfAbsent(id.text(), first -> new ArrayList<>())
                        .add(new Value.Items(
                                List.of(
                                        quantities.degrees(table.measure(row, Field.LON), Degrees.LONGITUDE),
                                        quantities.degrees(table.measure(row, Field.LAT), Degrees.LATITUDE)),
                                table.place(row)));
            }
            links.forEach((id, fields) ->
                    fields.put("route", new Value.Items(routes.getOrDefault(id, List.of()), table.place())));
        });
    }

    /** A group may list its links in one cell, or have a row for each. */
    EntryList riskGroups(NameIndex links) {
        Optional<Sheet> sheet = tables.optional(TableKind.RISK_GROUPS);
        EntryList groups = new EntryList(sheet.map(Sheet::place).orElse(""));
        if (sheet.isEmpty()) {
            return groups;
        }
        HeadedTable table = new HeadedTable(tables, sheet.get(), Field.RISK_ID, Field.LINKS)
                .account()
                .require(Field.RISK_ID, Field.LINKS)
                .accountForAll();
        Map<String, List<Sheet.Row>> rowsById = table.rows(links, Field.LINKS).stream()
                .collect(Collectors.groupingBy(
                        row -> Texts.folded(
                                tables.required(table.cell(row, Field.RISK_ID)).text()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        for (List<Sheet.Row> rows : rowsById.values()) {
            List<Value> members = new ArrayList<>();
            for (Sheet.Row row : rows) {
                Value.Text list = tables.required(table.cell(row, Field.LINKS));
                links.split(list.text())
                        .forEach(name ->
                                members.add(links.resolve(linkSheet.keptId(new Value.Text(name, list.place())))));
            }
            Map<String, Value> group = groups.add(table.place(rows.get(0)));
            group.put("id", table.cell(rows.get(0), Field.RISK_ID).name());
            group.put("links", new Value.Items(members, table.place(rows.get(0))));
        }
        return groups;
    }
}
