package org.trunkline.sheets.internal;

import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trunkline.api.format.Sheet;
import org.trunkline.api.format.Value;
import org.trunkline.model.DistanceUnit;
import org.trunkline.toolkit.reading.Texts;

/** Puts a scenario document together from its tables. */
final class ScenarioSheets {
    private final TableSet tables;
    private final Settings settings;
    private final Quantities quantities;
    private final Prices prices;
    private final String whole;

    ScenarioSheets(TableSet tables) {
        this.tables = tables;
        settings = new Settings(tables);
        quantities = new Quantities(tables, settings);
        prices = new Prices(tables, settings, quantities);
        whole = tables.path().toString();
    }

    Value document() {
        tables.all(TableKind.SETTINGS).stream()
                .filter(TableSet::isEmpty)
                .forEach(sheet ->
                        tables.warn(sheet.place(), "The table is empty, so every price and target has its default."));
        Optional<TrunkGroupSheet> groupSheet =
                tables.optional(TableKind.TRUNK_GROUPS).map(sheet -> new TrunkGroupSheet(tables, sheet));
        Optional<List<Cell>> leaseEnds =
                groupSheet.filter(TrunkGroupSheet::mayHaveLeases).map(TrunkGroupSheet::ends);
        tables.findNodesAmongSwitches();
        leaseEnds.ifPresent(any -> tables.findSwitchesAmongNodes());
        MapSheets map = new MapSheets(tables, quantities, prices, leaseEnds.isPresent());
        DistanceUnit unit = unit(map.links());
        Optional<SwitchSheet> switchSheet =
                tables.optional(TableKind.SWITCHES).map(sheet -> new SwitchSheet(tables, sheet));
        if (switchSheet.isEmpty() && !tables.all(TableKind.SWITCHES).isEmpty()) {
            tables.missing(TableKind.SWITCHES);
        }
        EntryList nodes = map.nodes(switchSheet.map(SwitchSheet::sites).orElse(List.of()));
        EntryList links = map.links()
                .map(sheet -> sheet.links(nodes.ids(), unit, settings.oppositeLinks()))
                .orElseGet(() -> new EntryList(whole));
        map.addRoutes(links);
        Optional<EntryList> listed = switchSheet
                .map(sheet -> sheet.switches(nodes.ids(), leaseEnds.map(NameIndex::of), quantities, prices))
                .or(() -> leaseEnds.map(ends -> switchesAt(ends, nodes.ids())));
        MemberSheets members = new MemberSheets(tables);
        EntryList destinations = members.destinations(listed.orElse(nodes).ids());
        ClassSheets classes = new ClassSheets(tables, quantities);
        DemandCollector traffic = traffic(listed.orElse(nodes).ids().and(destinations.ids()), classes.ids());
        EntryList switches = listed.orElseGet(() -> impliedSwitches(traffic, nodes.ids()));
        EntryList groups = groupSheet
                .map(sheet -> sheet.groups(switches.ids(), quantities, prices))
                .orElseGet(() -> new EntryList(whole));
        SettingFields fields = new SettingFields(tables, settings, quantities, prices);
        List<Value> demands =
                traffic.demands((id, which) -> classes.target(id, which).orElseGet(() -> fields.target(which)));
        EntryList risks = members.riskGroups(
                links.ids(),
                id -> map.links().map(sheet -> sheet.keptId(id)).orElse(id),
                TrunkGroupSheet.names(groups),
                switches.ids(),
                length -> quantities.length(length, unit));
        Value.Builder document = titled().put("distanceUnit", unit.symbol())
                .put("switches", switches.value())
                .put("periods", new Value.Items(traffic.periods(), whole))
                .put("demands", new Value.Items(demands, whole))
                .put("riskGroups", risks.value())
                .put("classes", classes.classes().value())
                .put(
                        "surges",
                        classes.surges(switches.ids().and(destinations.ids())).value());
        if (leaseEnds.isEmpty() || !nodes.isEmpty() || !links.isEmpty()) {
            document.put("nodes", nodes.value()).put("links", links.value());
        }
        destinations.putUnlessEmpty(document, "destinations");
        groups.putUnlessEmpty(document, "trunkGroups");
        NameIndex periods =
                new NameIndex(traffic.periods().stream().map(Texts::of).toList());
        tables.optional(TableKind.PERIOD_HOURS).ifPresent(sheet -> document.put("periodHours", hours(sheet, periods)));
        fields.addTo(document, unit, periods);
        tables.throwIfStopped();
        tables.requireMappingUsed();
        warnOfCircuits();
        return document.build();
    }

    private Value.Builder titled() {
        return Value.object()
                .put("format", settings.text(Field.FORMAT).orElse(Value.of("trunkline-scenario/1")))
                .put("name", settings.text(Field.NAME).orElseGet(this::fileName))
                .put("description", settings.text(Field.DESCRIPTION).orElse(Value.of("")));
    }

    private Value fileName() {
        String name = String.valueOf(tables.path().toAbsolutePath().normalize().getFileName());
        return Value.of(Files.isDirectory(tables.path()) ? name : name.replaceFirst("\\.[^.]*$", ""));
    }

    private DistanceUnit unit(Optional<LinkSheet> links) {
        List<Measure> rates = SettingFields.PER_DISTANCE.stream()
                .flatMap(field -> settings.measure(field).stream())
                .toList();
        Optional<DistanceUnit> unit = settings.distanceUnit()
                .or(() -> links.flatMap(LinkSheet::lengthUnit))
                .or(() -> rates.stream()
                        .flatMap(rate -> rate
                                .heading()
                                .distanceUnit()
                                .or(() ->
                                        tables.heading("(" + rate.unit() + ")").distanceUnit())
                                .stream())
                        .findFirst());
        if (unit.isEmpty()) {
            // Without lengths and prices of the user's, either unit gives the same design.
            links.flatMap(LinkSheet::lengths)
                    .or(() -> rates.stream().map(Measure::cell).findFirst())
                    .ifPresent(
                            cell -> tables.fault(
                                    cell.place(),
                                    "Nothing says whether distances are in kilometres or in miles.",
                                    "Give --distance-unit km or mi, or a heading such as \"length (km)\", or a setting \"distance unit\"."));
        }
        return unit.orElse(DistanceUnit.KILOMETRES);
    }

    private Value hours(Sheet sheet, NameIndex periods) {
        HeadedTable table = new HeadedTable(tables, sheet, Field.PERIOD, Field.A, Field.B)
                .account()
                .require(Field.PERIOD, Field.A, Field.B)
                .accountForAll();
        table.account().use(Field.A, "from");
        table.account().use(Field.B, "to");
        EntryList hours = new EntryList(table.place());
        for (Sheet.Row row : table.rows(periods, Field.PERIOD)) {
            Function<Field, Value> time = field -> table.cell(row, field)
                    .with(table.cell(row, field).text().replaceFirst("(?<=:\\d\\d):00$", ""))
                    .name();
            hours.add(table.place(row))
                    .putAll(Map.of(
                            "period",
                            periods.resolve(tables.required(table.cell(row, Field.PERIOD))),
                            "from",
                            time.apply(Field.A),
                            "to",
                            time.apply(Field.B)));
        }
        return hours.value();
    }

    private EntryList switchesAt(List<Cell> endsOfGroups, NameIndex nodes) {
        tables.warn(
                whole,
                "There is no table of switches, so they are the ends of the trunk groups. Each may carry transit calls, even a carrier's.");
        EntryList switches = EntryList.named(endsOfGroups, whole);
        switches.forEach((id, fields) -> nodes.find(id).ifPresent(node -> fields.put("node", Value.of(node))));
        return switches;
    }

    private EntryList impliedSwitches(DemandCollector traffic, NameIndex nodes) {
        tables.throwIfStopped();
        tables.warn(whole, "There is no table of switches, so each node that the demands name has one.");
        Map<String, Value.Text> named = new HashMap<>();
        traffic.ends().forEach(end -> named.putIfAbsent(end.text(), end));
        EntryList switches = new EntryList(whole);
        nodes.all().stream()
                .flatMap(node -> Stream.ofNullable(named.get(node)))
                .forEach(node -> switches.add(node.place()).putAll(Map.of("id", node, "node", node)));
        return switches;
    }

    private DemandCollector traffic(NameIndex switches, NameIndex classes) {
        DemandCollector traffic = new DemandCollector(tables, settings.matrix());
        LoadConverter loads = new LoadConverter(tables, settings, quantities);
        boolean found = false;
        for (Sheet sheet : Stream.concat(tables.all(TableKind.DEMANDS).stream(), tables.unknown().stream())
                .toList()) {
            boolean named = !tables.unknown().contains(sheet);
            if (TableSet.isEmpty(sheet)) {
                tables.stop(sheet.place(), "The table is empty.", "Fill it in, or remove it.");
                found = true;
                continue;
            }
            DemandList list = new DemandList(tables, sheet, switches, classes);
            Optional<DemandMatrices> matrices = list.isEvident()
                    ? Optional.empty()
                    : Optional.of(new DemandMatrices(tables, sheet, switches)).filter(DemandMatrices::isEvident);
            // A matrix under another name may be of periods, but as well of distances.
            if (matrices.isPresent() && (named || tables.all(TableKind.DEMANDS).isEmpty())) {
                if (!named) {
                    tables.warn(sheet.place(), "This matrix was read as the demands of a period.");
                }
                matrices.get().read(loads, traffic);
                found = true;
            } else if (named) {
                tables.account().use(sheet, "", "a list of demands");
                list.read(loads, quantities, traffic, settings.cell(Field.PERIODS));
                found = true;
            } else {
                tables.account().leaveOut(sheet, "", "its name is none that Trunkline knows", false);
                tables.warn(sheet.place(), "This table is not read, since its name is none that Trunkline knows.");
            }
        }
        if (!found) {
            tables.missing(TableKind.DEMANDS);
        }
        if (found && traffic.ends().findAny().isEmpty()) {
            tables.throwIfStopped();
            tables.warn(whole, "The tables have no demands.");
        }
        settings.cell(Field.PERIODS).ifPresent(traffic::order);
        if (classes.all().size() > 1 && settings.cell(Field.PERIODS).isEmpty()) {
            traffic.requireNoPeriodNamedAs(classes);
        }
        return traffic;
    }

    private void warnOfCircuits() {
        for (Sheet sheet : tables.all(TableKind.CIRCUITS)) {
            if (tables.options().circuitsUsed()) {
                tables.account().use(sheet, "", "the existing circuits");
            }
            tables.account().leaveOut(sheet, "", "circuits are read only for --existing, or as a design", false);
            if (!tables.options().circuitsUsed()
                    && !TableSet.isEmpty(sheet)
                    && !new HeadedTable(tables, sheet, Field.A, Field.B, Field.COUNT)
                            .body()
                            .isEmpty()) {
                tables.warn(
                        sheet.place(),
                        "These circuits are not used. To build on them, design with --existing " + whole + ".");
            }
        }
    }
}
