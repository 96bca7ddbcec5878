package org.trunkline.sheets.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.trunkline.api.Spelling;
import org.trunkline.api.format.Sheet;
import org.trunkline.api.format.Value;
import org.trunkline.model.Coordinates;
import org.trunkline.toolkit.reading.Degrees;
import org.trunkline.toolkit.reading.Texts;
import org.trunkline.toolkit.reading.VhGrid;

/** The tables of the fibre layer beside that of links: nodes and route points. */
final class MapSheets {
    private final TableSet tables;
    private final Quantities quantities;
    private final DegreeCells degrees;
    private final Optional<HeadedTable> nodeTable;
    private final Optional<LinkSheet> linkSheet;

    /** With {@code leases} there need be no map. */
    MapSheets(TableSet tables, Quantities quantities, Prices prices, boolean leases) {
        this.tables = tables;
        this.quantities = quantities;
        degrees = new DegreeCells(tables, quantities.numbers());
        nodeTable = tables.optional(TableKind.NODES)
                .map(sheet -> nodeTable(tables, sheet)
                        .account()
                        .require(Field.NODE_ID)
                        .accountForAll());
        if (nodeTable.isEmpty() && !tables.all(TableKind.NODES).isEmpty()) {
            tables.missing(TableKind.NODES);
        }
        linkSheet = tables.optional(TableKind.LINKS).map(sheet -> new LinkSheet(tables, sheet, quantities, prices));
        if (linkSheet.isEmpty() && !leases) {
            tables.missing(TableKind.LINKS);
            tables.throwIfStopped();
        }
    }

    static HeadedTable nodeTable(TableSet tables, Sheet sheet) {
        return new HeadedTable(tables, sheet, Field.NODE_ID, Field.LON, Field.LAT, Field.V, Field.H);
    }

    Optional<LinkSheet> links() {
        return linkSheet;
    }

    /** {@code sites} are the nodes that the switches name, which are all there are without a map. */
    EntryList nodes(List<Cell> sites) {
        List<Cell> ends = linkSheet.map(LinkSheet::ends).orElse(List.of());
        if (nodeTable.isEmpty()) {
            if (linkSheet.isEmpty()) {
                return EntryList.named(sites, tables.path().toString());
            }
            tables.warn(tables.path().toString(), "There is no table of nodes, so they are the ends of the links.");
            return EntryList.named(ends, linkSheet.get().place());
        }
        HeadedTable table = nodeTable.get();
        Stream.of(Field.V, Field.H)
                .forEach(field ->
                        table.account().use(field, field.title() + " coordinate, for nodes without lon and lat"));
        EntryList nodes = new EntryList(table.place());
        for (Sheet.Row row : table.rows(NameIndex.of(ends).and(NameIndex.of(sites)), Field.NODE_ID)) {
            Map<String, Value> node = nodes.add(table.place(row));
            node.put("id", tables.required(table.cell(row, Field.NODE_ID)));
            node.put("lon", degrees.read(table.measure(row, Field.LON), Degrees.LONGITUDE));
            node.put("lat", degrees.read(table.measure(row, Field.LAT), Degrees.LATITUDE));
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
                                        degrees.read(table.measure(row, Field.LON), Degrees.LONGITUDE),
                                        degrees.read(table.measure(row, Field.LAT), Degrees.LATITUDE)),
                                table.place(row)));
            }
            links.forEach((id, fields) ->
                    fields.put("route", new Value.Items(routes.getOrDefault(id, List.of()), table.place())));
        });
    }
}
