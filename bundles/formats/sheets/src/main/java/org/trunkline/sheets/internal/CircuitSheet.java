package org.trunkline.sheets.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.trunkline.api.Limits;
import org.trunkline.api.Spelling;
import org.trunkline.api.format.Sheet;
import org.trunkline.api.format.Value;
import org.trunkline.model.FibreMap;
import org.trunkline.model.FibrePath;
import org.trunkline.model.GroupTerms;
import org.trunkline.model.Link;
import org.trunkline.model.Node;
import org.trunkline.model.Pair;
import org.trunkline.model.Prices;
import org.trunkline.model.Scenario;
import org.trunkline.model.Switch;
import org.trunkline.toolkit.reading.StatusWords;
import org.trunkline.toolkit.reading.Texts;

/**
 * Makes a design document of a table with a row for each path: two switches, a count, and links or nodes. A row without a path
 * gives the channels of a leased or pooled group, and one whose item is "sessions" those of a switch.
 */
final class CircuitSheet {
    private final TableSet tables;
    private final Scenario scenario;
    private final FibreMap map;
    private final NameIndex nodes;
    private final NameIndex links;
    private final NameIndex switches;
    private final Map<String, Pair> groupsByName = new HashMap<>();
    private final NameIndex groupNames;
    private final Prices prices;
    private final Map<Pair, Group> groups = new TreeMap<>();
    private final EntryList sessions = new EntryList("");
    private double cost;

    /** What the rows say of one group. */
    private record Group(EntryList circuits, List<Value> counts, List<Value> channels) {}

    CircuitSheet(TableSet tables, Scenario scenario) {
        this.tables = tables;
        this.scenario = scenario;
        map = new FibreMap(scenario);
        nodes = new NameIndex(scenario.nodes().stream().map(Node::id).toList());
        links = new NameIndex(scenario.links().stream().map(Link::id).toList());
        switches = new NameIndex(scenario.switches().stream().map(Switch::id).toList());
        scenario.trunkGroups()
                .orElse(List.of())
                .forEach(pair ->
                        groupsByName.put(scenario.hierarchy().terms(pair).name(), pair));
        groupNames = new NameIndex(groupsByName.keySet());
        prices = new Prices(map);
    }

    Value document() {
        HeadedTable table = table();
        Quantities quantities = new Quantities(tables, new Settings(tables));
        for (Sheet.Row row : table.rows(switches.and(groupNames), Field.A, Field.B, Field.GROUP_ID)) {
            tables.required(table.cell(row, Field.COUNT));
            table.requireOwnAmount(row, table.column(Field.COUNT));
            requireInService(table, row);
            Value count = quantities.circuits(table.measure(row, Field.COUNT));
            if (item(table, row).equals("sessions")) {
                addSessions(table, row, count);
            } else {
                pair(table, row).ifPresent(pair -> addTrunks(table, row, pair, count));
            }
        }
        tables.throwIfStopped();
        if (table.body().isEmpty()) {
            tables.warn(table.place(), "The table has no row below its header, so the network has no circuits.");
        }
        warnOfUnboughtSessions(table);
        EntryList entries = new EntryList(table.place());
        groups.forEach((pair, group) -> describe(pair, group, entries));
        return Value.object()
                .put("format", "trunkline-design/1")
                .put("scenario", scenario.name())
                .put("method", "existing")
                .put("cost", Value.object().put("total", Numbers.rounded(cost)).build())
                .put("groups", entries.value())
                .put("switches", sessions.value())
                .build();
    }

    private String item(HeadedTable table, Sheet.Row row) {
        Cell cell = table.cell(row, Field.ITEM);
        String item = Texts.key(cell.text()).replaceFirst("(?<=[^s])$", "s");
        if (!item.matches("|trunks|circuits|channels|sessions")) {
            tables.fault(
                    cell.place(),
                    "The item " + Texts.quote(cell.text()) + " is unknown.",
                    "Give trunks, circuits, channels or sessions.");
        }
        return item;
    }

    private void addSessions(HeadedTable table, Sheet.Row row, Value count) {
        Value.Text named = tables.required(table.cell(row, Field.A));
        if (!table.has(Field.A) || !table.cell(row, Field.B).isBlank()) {
            tables.fault(
                    table.place(row),
                    "Sessions are those of one switch.",
                    "Name it in the column \"a\", and leave \"b\" empty.");
        }
        find(named, switches, "switch").ifPresent(id -> {
            sessions.add(table.place(row)).putAll(Map.of("id", new Value.Text(id, named.place()), "sessions", count));
            cost += priced(count) * prices.session(id);
        });
    }

    private void warnOfUnboughtSessions(HeadedTable table) {
        NameIndex listed = sessions.ids();
        List<String> unbought = scenario.switches().stream()
                .filter(each -> each.sessionPrice().isPresent() && !listed.has(each.id()))
                .map(Switch::id)
                .toList();
        if (!unbought.isEmpty()) {
            tables.warn(
                    table.place(),
                    "No row gives the sessions of " + Texts.some(unbought)
                            + ", so none count as bought. Add a row for each with the switch as \"a\", the count, and the item \"sessions\".");
        }
    }

    /** The group that a row names by its two switches, or else by its id. */
    private Optional<Pair> pair(HeadedTable table, Sheet.Row row) {
        Cell id = table.cell(row, Field.GROUP_ID);
        if (table.has(Field.GROUP_ID)
                && table.cell(row, Field.A).isBlank()
                && table.cell(row, Field.B).isBlank()) {
            return find(tables.required(id), groupNames, "trunk group").map(groupsByName::get);
        }
        Optional<String> a = find(tables.required(table.cell(row, Field.A)), switches, "switch");
        Optional<String> b = find(tables.required(table.cell(row, Field.B)), switches, "switch");
        if (a.isEmpty() || b.isEmpty()) {
            return Optional.empty();
        }
        if (a.equals(b)) {
            tables.fault(
                    table.place(row), "Both ends are the switch \"" + a.get() + "\".", "Name two different switches.");
            return Optional.empty();
        }
        Pair pair = new Pair(a.get(), b.get());
        groupNames
                .find(id.text())
                .map(groupsByName::get)
                .filter(other -> !other.equals(pair))
                .ifPresent(other -> tables.fault(
                        id.place(),
                        "The group " + Texts.quote(id.text()) + " joins " + other + ", not " + pair + ".",
                        "Correct the one or the other."));
        return Optional.of(pair);
    }

    private void addTrunks(HeadedTable table, Sheet.Row row, Pair pair, Value count) {
        GroupTerms.Transport transport = scenario.hierarchy().terms(pair).transport();
        boolean pathless = table.cell(row, Field.LINKS).isBlank()
                && table.cell(row, Field.NODES).isBlank();
        Supplier<Group> group = () -> groups.computeIfAbsent(
                pair, first -> new Group(new EntryList(table.place(row)), new ArrayList<>(), new ArrayList<>()));
        if (transport == GroupTerms.Transport.LEASED && !pathless) {
            tables.fault(
                    table.place(row),
                    "The group " + pair + " is leased, so it has no path.",
                    "Leave the path empty, or change the group's transport in the scenario.");
        } else if (transport == GroupTerms.Transport.LEASED
                || (transport == GroupTerms.Transport.POOLED
                        && pathless
                        && !item(table, row).equals("circuits"))) {
            group.get().channels().add(count);
        } else {
            path(table, row, pair)
                    .filter(any -> !(count instanceof Value.Nothing))
                    .ifPresent(written -> {
                        // A path may be written from either end.
                        FibrePath path = map.joins(pair, written.reversed()) ? written.reversed() : written;
                        group.get()
                                .circuits()
                                .add(table.place(row))
                                .putAll(Map.of("links", Value.of(path.links(), Value::of), "count", count));
                        group.get().counts().add(count);
                        if (path.links().stream().allMatch(id -> map.link(id).isPresent())) {
                            cost += priced(count)
                                    * (prices.circuit(path)
                                            + (transport == GroupTerms.Transport.CIRCUITS ? prices.trunk(pair) : 0));
                        }
                    });
        }
    }

    private void describe(Pair pair, Group group, EntryList entries) {
        Value circuits = group.circuits().value();
        Map<String, Value> entry = entries.add(circuits.place());
        entry.putAll(Map.of("a", Value.of(pair.a()), "b", Value.of(pair.b()), "circuits", circuits));
        GroupTerms terms = scenario.hierarchy().terms(pair);
        if (terms.transport() == GroupTerms.Transport.CIRCUITS) {
            return;
        }
        if (group.channels().isEmpty()) {
            tables.warn(
                    circuits.place(),
                    "The pooled group " + terms.name()
                            + " has no row without a path, so it counts as having a channel for every circuit.");
        }
        Value channels = sum(group.channels().isEmpty() ? group.counts() : group.channels());
        entry.put("trunks", channels);
        cost += priced(channels) * prices.trunk(pair);
    }

    /** A count that is unsound is handed on as it is, so that validation names its cell. */
    private static Value sum(List<Value> counts) {
        return counts.stream()
                .filter(count ->
                        !(count instanceof Value.Numeral numeral) || numeral.number() != Math.rint(priced(count)))
                .findFirst()
                .orElseGet(() -> new Value.Numeral(
                        counts.stream().mapToDouble(CircuitSheet::priced).sum(),
                        counts.get(0).place()));
    }

    /** 0 for a count that validation will refuse. */
    private static double priced(Value count) {
        return count instanceof Value.Numeral numeral && numeral.number() > 0 && numeral.number() <= Limits.TRUNKS
                ? numeral.number()
                : 0;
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
        List<Field> fields =
                new ArrayList<>(List.of(Field.A, Field.B, Field.COUNT, Field.LINKS, Field.NODES, Field.LENGTH));
        if (!scenario.isFlat()) {
            fields.addAll(List.of(Field.GROUP_ID, Field.ITEM));
        }
        HeadedTable table = new HeadedTable(tables, sheet.orElseThrow(), fields.toArray(Field[]::new));
        List<Field> required = new ArrayList<>(
                table.has(Field.GROUP_ID) && !table.has(Field.A) && !table.has(Field.B)
                        ? List.of(Field.GROUP_ID, Field.COUNT)
                        : List.of(Field.A, Field.B, Field.COUNT));
        if (scenario.hierarchy().leases().isEmpty()) {
            required.add(table.has(Field.NODES) ? Field.NODES : Field.LINKS);
        }
        table.account().require(required.toArray(Field[]::new)).accountForAll();
        tables.throwIfStopped();
        return table;
    }

    private Optional<FibrePath> path(HeadedTable table, Sheet.Row row, Pair pair) {
        Cell byLinks = table.cell(row, Field.LINKS);
        Cell cell = byLinks.isBlank() && table.has(Field.NODES) ? table.cell(row, Field.NODES) : byLinks;
        if (scenario.links().isEmpty() && !scenario.allowedGroups().contains(pair)) {
            tables.fault(
                    table.place(row),
                    "The scenario's trunk groups do not list " + pair + ".",
                    "List the pair there, or remove the row.");
            return Optional.empty();
        }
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
