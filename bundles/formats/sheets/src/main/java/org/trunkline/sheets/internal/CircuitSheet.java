package org.trunkline.sheets.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.trunkline.api.Limits;
import org.trunkline.api.Spelling;
import org.trunkline.api.format.Sheet;
import org.trunkline.api.format.Value;
import org.trunkline.model.FibreMap;
import org.trunkline.model.FibrePath;
import org.trunkline.model.Link;
import org.trunkline.model.Node;
import org.trunkline.model.Pair;
import org.trunkline.model.Scenario;
import org.trunkline.model.Switch;
import org.trunkline.toolkit.reading.StatusWords;
import org.trunkline.toolkit.reading.Texts;

/** Makes a design document of a table with a row for each path: two switches, a count, and links or nodes. */
final class CircuitSheet {
    private final TableSet tables;
    private final Scenario scenario;
    private final FibreMap map;
    private final NameIndex nodes;
    private final NameIndex links;
    private final NameIndex switches;

    CircuitSheet(TableSet tables, Scenario scenario) {
        this.tables = tables;
        this.scenario = scenario;
        map = new FibreMap(scenario);
        nodes = new NameIndex(scenario.nodes().stream().map(Node::id).toList());
        links = new NameIndex(scenario.links().stream().map(Link::id).toList());
        switches = new NameIndex(scenario.switches().stream().map(Switch::id).toList());
    }

    Value document() {
        HeadedTable table = table();
        Quantities quantities = new Quantities(tables, new Settings(tables));
        Prices prices = new Prices(map);
        Map<Pair, EntryList> byPair = new TreeMap<>();
        double cost = 0;
        for (Sheet.Row row : table.rows(switches, Field.A, Field.B)) {
            Optional<String> a = find(tables.required(table.cell(row, Field.A)), switches, "switch");
            Optional<String> b = find(tables.required(table.cell(row, Field.B)), switches, "switch");
            tables.required(table.cell(row, Field.COUNT));
            if (a.isEmpty() || b.isEmpty()) {
                continue;
            }
            if (a.equals(b)) {
                tables.fault(
                        table.place(row),
                        "Both ends are the switch \"" + a.get() + "\".",
                        "Name two different switches.");
                continue;
            }
            Pair pair = new Pair(a.get(), b.get());
            Optional<FibrePath> written = path(table, row, pair);
            table.requireOwnAmount(row, table.column(Field.COUNT));
            requireInService(table, row);
            Value count = quantities.circuits(table.measure(row, Field.COUNT));
            if (written.isEmpty() || count instanceof Value.Nothing) {
                continue;
            }
            // A path may be written from either end.
            FibrePath path =
                    map.joins(pair, written.get().reversed()) ? written.get().reversed() : written.get();
            byPair.computeIfAbsent(pair, first -> new EntryList(table.place(row)))
                    .add(table.place(row))
                    .putAll(Map.of("links", Value.of(path.links(), Value::of), "count", count));
            if (count instanceof Value.Numeral circuits
                    && circuits.number() > 0
                    && circuits.number() <= Limits.TRUNKS
                    && path.links().stream().allMatch(id -> map.link(id).isPresent())) {
                cost += circuits.number() * prices.of(pair, path);
            }
        }
        tables.throwIfStopped();
        if (table.body().isEmpty()) {
            tables.warn(table.place(), "The table has no row below its header, so the network has no circuits.");
        }
        EntryList groups = new EntryList(table.place());
        byPair.forEach((pair, circuits) -> {
            Value rows = circuits.value();
            groups.add(rows.place()).putAll(Map.of("a", Value.of(pair.a()), "b", Value.of(pair.b()), "circuits", rows));
        });
        return Value.object()
                .put("format", "trunkline-design/1")
                .put("scenario", scenario.name())
                .put("method", "existing")
                .put("cost", Value.object().put("total", Numbers.rounded(cost)).build())
                .put("groups", groups.value())
                .build();
    }

    /** A column that is not read must not hide that circuits are gone, or only planned. */
    private void requireInService(HeadedTable table, Sheet.Row row) {
        for (int column : table.others()) {
            Cell cell = table.cell(row, column);
            if (StatusWords.of(cell.text())
                    .filter(status -> status != Link.Status.BUILT)
                    .isPresent()) {
                tables.fault(
                        cell.place(),
                        "These circuits are called " + Texts.quote(cell.text()) + ", but would count as working.",
                        "Remove the row, or ignore the column in a mapping.");
            }
        }
    }

    private HeadedTable table() {
        // A file that is named for its circuits alone may be called anything.
        Optional<Sheet> sheet = tables.sheets().size() == 1
                ? Optional.of(tables.sheets().get(0)).filter(only -> !TableSet.isEmpty(only))
                : tables.optional(TableKind.CIRCUITS);
        if (sheet.isEmpty()) {
            tables.missing(TableKind.CIRCUITS);
            tables.throwIfStopped();
        }
        HeadedTable table = new HeadedTable(
                tables, sheet.orElseThrow(), Field.A, Field.B, Field.COUNT, Field.LINKS, Field.NODES, Field.LENGTH);
        table.account()
                .require(Field.A, Field.B, Field.COUNT, table.has(Field.NODES) ? Field.NODES : Field.LINKS)
                .accountForAll();
        tables.throwIfStopped();
        return table;
    }

    private Optional<FibrePath> path(HeadedTable table, Sheet.Row row, Pair pair) {
        Cell byLinks = table.cell(row, Field.LINKS);
        Cell cell = byLinks.isBlank() && table.has(Field.NODES) ? table.cell(row, Field.NODES) : byLinks;
        if (cell.isBlank() && !map.nodeOf(pair.a()).equals(map.nodeOf(pair.b()))) {
            tables.fault(
                    cell.place(),
                    "The circuits have no path.",
                    "List their links, or the nodes on their way, as in A > B > C.");
            return Optional.empty();
        }
        // A column called "path" or "route" may hold either.
        boolean ofNodes = byLinks.isBlank()
                || (!links.split(cell.text()).stream().allMatch(links::has)
                        && nodes.split(cell.text()).stream().allMatch(nodes::has));
        NameIndex known = ofNodes ? nodes : links;
        List<String> parts = known.split(cell.text());
        if (!ofNodes && table.has(Field.NODES) && !table.cell(row, Field.NODES).isBlank()) {
            // With both columns it is a table that a design wrote, so an unknown link is gone, and not misspelt.
            return Optional.of(new FibrePath(
                    parts.stream().map(name -> links.find(name).orElse(name)).toList()));
        }
        List<String> ids = parts.stream()
                .flatMap(name -> find(new Value.Text(name, cell.place()), known, ofNodes ? "node" : "link").stream())
                .toList();
        if (ids.size() < parts.size()) {
            return Optional.empty();
        }
        return ofNodes ? through(ids, cell) : Optional.of(new FibrePath(ids));
    }

    private Optional<FibrePath> through(List<String> stops, Cell cell) {
        List<String> path = new ArrayList<>();
        for (int i = 1; i < stops.size(); i++) {
            String from = stops.get(i - 1);
            String to = stops.get(i);
            List<String> between = scenario.links().stream()
                    .filter(link -> link.otherEnd(from).equals(Optional.of(to)))
                    .map(Link::id)
                    .toList();
            if (between.size() != 1) {
                tables.fault(
                        cell.place(),
                        (between.isEmpty() ? "No link joins " : "Each of the links " + between + " joins ") + from
                                + " and " + to + ".",
                        between.isEmpty() ? "List every node on the way." : "Give this path in a column \"links\".");
                return Optional.empty();
            }
            path.add(between.get(0));
        }
        return Optional.of(new FibrePath(path));
    }

    private Optional<String> find(Value.Text name, NameIndex known, String kind) {
        Optional<String> id = known.find(name.text());
        if (id.isEmpty() && !name.text().isEmpty()) {
            tables.fault(
                    name.place(),
                    "The scenario has no " + kind + " " + Texts.quote(name.text()) + ".",
                    Spelling.remedy(name.text(), known.all(), "Correct the name."));
        }
        return id;
    }
}
