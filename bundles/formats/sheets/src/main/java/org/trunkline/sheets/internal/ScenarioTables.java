package org.trunkline.sheets.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trunkline.api.design.GrowthFactor;
import org.trunkline.api.format.Table;
import org.trunkline.api.format.Value;
import org.trunkline.model.Coordinates;
import org.trunkline.model.GradeOfService;
import org.trunkline.model.GradeOfService.Part;
import org.trunkline.model.GroupTerms;
import org.trunkline.model.Link;
import org.trunkline.model.Scenario;
import org.trunkline.model.Switch;
import org.trunkline.model.TrafficSettings;
import org.trunkline.toolkit.reading.Texts;
import org.trunkline.toolkit.reading.UnitText;
import org.trunkline.toolkit.reading.UnitText.Direction;

/** A scenario as tables. All are written, even if empty, so that none of an earlier scenario lingers in a folder. */
final class ScenarioTables {
    private static final Value BLANK = new Value.Nothing("");

    private ScenarioTables() {}

    static List<Table> of(Scenario scenario) {
        return List.of(
                table(
                        TableKind.NODES,
                        List.of("id", "lon", "lat"),
                        scenario.nodes().stream()
                                .map(node -> row(
                                        node.id(),
                                        node.coordinates().map(Coordinates::lon),
                                        node.coordinates().map(Coordinates::lat)))),
                links(scenario),
                switches(scenario),
                demands(scenario),
                riskGroups(scenario),
                trunkGroups(scenario),
                destinations(scenario),
                classes(scenario),
                table(
                        TableKind.SURGES,
                        titles(Field.SURGE_ID, Field.FACTOR, Field.CLASS, Field.AT, Field.DURING_FAILURES),
                        scenario.surges().stream()
                                .map(surge -> row(
                                        surge.id(),
                                        surge.factor(),
                                        surge.callClass(),
                                        surge.at(),
                                        surge.duringFailures()))),
                table(
                        TableKind.ROUTE_POINTS,
                        List.of("link", "lon", "lat"),
                        scenario.links().stream()
                                .flatMap(link ->
                                        link.route().stream().map(point -> row(link.id(), point.lon(), point.lat())))),
                table(
                        TableKind.PERIOD_HOURS,
                        List.of("period", "from", "to"),
                        scenario.periodHours().stream().map(hours -> row(hours.period(), hours.from(), hours.to()))),
                table(
                        TableKind.SETTINGS,
                        List.of("setting", "value"),
                        Stream.of(settings(scenario), optionalSettings(scenario), minutes(scenario))
                                .flatMap(rows -> rows)));
    }

    private static Table links(Scenario scenario) {
        boolean gaps = scenario.links().stream().anyMatch(link -> link.length().isPresent());
        boolean statuses = !scenario.links().stream().allMatch(Link::isBuilt);
        return withoutEmptyColumns(
                5,
                table(
                        TableKind.LINKS,
                        List.of(
                                "id",
                                "a",
                                "b",
                                "length (" + scenario.distanceUnit().symbol() + ")",
                                "capacity",
                                Field.STATUS.title(),
                                Field.BUILD_COST.title(),
                                Field.CUTS.title(),
                                Field.REPAIR.title()),
                        scenario.links().stream()
                                .map(link -> row(
                                        link.id(),
                                        link.a(),
                                        link.b(),
                                        link.length().isEmpty() && gaps ? LinkSheet.NO_LENGTH : link.length(),
                                        link.capacity().stream().boxed().findFirst(),
                                        statuses ? link.status().word() : "",
                                        link.buildCost(),
                                        link.cutsPerYear(),
                                        link.repairHours()))));
    }

    private static Table switches(Scenario scenario) {
        boolean externals = scenario.switches().stream().anyMatch(Switch::external);
        String noNode = scenario.nodes().isEmpty() ? "" : SwitchSheet.NO_NODE;
        return withoutEmptyColumns(
                1,
                table(
                        TableKind.SWITCHES,
                        titles(
                                Field.SWITCH_ID,
                                Field.NODE,
                                Field.TRANSIT,
                                Field.PREFIXES,
                                Field.ADDRESS,
                                Field.SESSIONS,
                                Field.SESSION_PRICE,
                                Field.EXTERNAL),
                        scenario.switches().stream()
                                .map(each -> row(
                                        each.id(),
                                        each.hasNode() ? each.node() : noNode,
                                        each.transit(),
                                        String.join("; ", each.prefixes()),
                                        each.address(),
                                        each.sessions(),
                                        each.sessionPrice(),
                                        externals ? each.external() : ""))));
    }

    private static Table trunkGroups(Scenario scenario) {
        List<GroupTerms> groups = scenario.trunkGroups().orElse(List.of()).stream()
                .map(scenario.hierarchy()::terms)
                .toList();
        boolean transports = groups.stream().anyMatch(group -> group.transport() != GroupTerms.Transport.CIRCUITS);
        return withoutEmptyColumns(
                2,
                table(
                        TableKind.TRUNK_GROUPS,
                        titles(
                                Field.A,
                                Field.B,
                                Field.GROUP_ID,
                                Field.TRANSPORT,
                                Field.PRICE,
                                Field.PRICE_PER_MINUTE,
                                Field.GROUP_MODULE,
                                Field.LEAST,
                                Field.MOST,
                                Field.SUPPLIER),
                        groups.stream()
                                .map(group -> row(
                                        group.a(),
                                        group.b(),
                                        group.id(),
                                        transports || group.price().isPresent() ? group.transport() : "",
                                        group.price(),
                                        group.pricePerMinute(),
                                        group.module(),
                                        group.least() > 0 ? group.least() : "",
                                        group.most(),
                                        group.supplier()))));
    }

    /** A row for each member, since a name may hold any separator. */
    private static Table riskGroups(Scenario scenario) {
        return withoutEmptyColumns(
                2,
                table(
                        TableKind.RISK_GROUPS,
                        List.of(
                                "id",
                                "link",
                                "trunk group",
                                "switch",
                                "shared length (" + scenario.distanceUnit().symbol() + ")"),
                        scenario.riskGroups().stream()
                                .flatMap(risk -> Stream.of(
                                                risk.links().stream()
                                                        .map(link -> row(risk.id(), link, "", "", risk.sharedLength())),
                                                risk.groups().stream()
                                                        .map(scenario.hierarchy()::terms)
                                                        .map(lease -> row(risk.id(), "", lease.name(), "", "")),
                                                risk.switches().stream().map(id -> row(risk.id(), "", "", id, "")))
                                        .flatMap(rows -> rows))));
    }

    private static Table destinations(Scenario scenario) {
        return table(
                TableKind.DESTINATIONS,
                List.of("id", "switch", Field.PREFIXES.title()),
                scenario.hierarchy().destinations().stream()
                        .flatMap(each -> IntStream.range(0, each.switches().size())
                                .mapToObj(place -> row(
                                        each.id(),
                                        each.switches().get(place),
                                        place == 0 ? String.join("; ", each.prefixes()) : ""))));
    }

    private static Table classes(Scenario scenario) {
        return table(
                TableKind.CLASSES,
                titles(Field.CLASS_ID, Field.GOS_NORMAL, Field.GOS_FAILURE, Field.FAILURE_FOR, Field.PREFIXES),
                scenario.classes().stream()
                        .map(each -> row(
                                each.id(),
                                each.own().contains(Part.NORMAL) ? each.gos().normal() : "",
                                each.own().contains(Part.FAILURE) ? each.gos().failure() : "",
                                each.own().contains(Part.FAILURE_FOR)
                                        ? each.gos().failureFor()
                                        : "",
                                String.join("; ", each.prefixes()))));
    }

    private static List<String> titles(Field... fields) {
        return Arrays.stream(fields).map(Field::title).toList();
    }

    private static Stream<List<Value>> minutes(Scenario scenario) {
        List<Double> minutes = scenario.costs().minutesPerErlang();
        return IntStream.range(0, minutes.size())
                .mapToObj(period -> row(
                        Field.MINUTES_PER_ERLANG.title()
                                + (minutes.size() > 1
                                        ? ": " + scenario.periods().get(period)
                                        : ""),
                        minutes.get(period)));
    }

    /** Keeps the first columns, and of the others those that are used. */
    private static Table withoutEmptyColumns(int first, Table table) {
        List<Integer> kept = IntStream.range(0, table.columns().size())
                .filter(column -> column < first
                        || table.rows().stream()
                                .anyMatch(row -> !row.get(column).equals(BLANK)))
                .boxed()
                .toList();
        return new Table(
                table.name(),
                kept.stream().map(table.columns()::get).toList(),
                table.rows().stream()
                        .map(row -> kept.stream().map(row::get).toList())
                        .toList());
    }

    /** Those that have a value, and those without which the tables would be read otherwise. */
    private static Stream<List<Value>> optionalSettings(Scenario scenario) {
        TrafficSettings traffic = scenario.traffic();
        Set<List<String>> ends = scenario.links().stream()
                .map(link -> List.of(link.a(), link.b()))
                .collect(Collectors.toSet());
        boolean plainPeriods = scenario.periods().stream()
                .allMatch(period -> PeriodNames.isTime(period)
                        && scenario.classIds().stream()
                                .noneMatch(id -> Texts.words(period).containsAll(Texts.words(id)))
                        && UnitText.of(period)
                                .equals(new UnitText(1, List.of(), List.of(), Direction.UNSTATED, List.of(), period)));
        return Stream.of(
                        row(
                                Field.FAILURE_FOR,
                                scenario.gos().failureFor() == GradeOfService.FailureFor.ALL ? "all" : ""),
                        row(
                                Field.MOST_TRANSITS,
                                Optional.of(scenario.hierarchy().mostTransits()).filter(most -> most > 1)),
                        row(Field.TERM, scenario.costs().per()),
                        row(Field.CURRENCY, scenario.displayUnits().currency()),
                        row(Field.MODULE, scenario.displayUnits().module()),
                        row(Field.COMMON_VARIATION, traffic.variation().map(TrafficSettings.Variation::common)),
                        row(Field.PAIR_VARIATION, traffic.variation().map(TrafficSettings.Variation::pair)),
                        row(Field.RETRY_PROBABILITY, traffic.retry().map(TrafficSettings.Retry::probability)),
                        row(Field.RETRY_DELAY.title() + " (s)", traffic.retry().map(TrafficSettings.Retry::seconds)),
                        row(Field.MODEL_HOLDING_TIME.title() + " (s)", traffic.holdingSeconds()),
                        row(Field.CUTS_PER_DISTANCE, scenario.linkDefaults().cutsPerYearPerDistance()),
                        row(Field.REPAIR, scenario.linkDefaults().repairHours()),
                        row(
                                Field.OPPOSITE_LINKS,
                                scenario.links().stream().anyMatch(link -> ends.contains(List.of(link.b(), link.a())))
                                        ? "separate"
                                        : ""),
                        row(Field.PERIODS, plainPeriods ? "" : String.join("; ", scenario.periods())))
                .filter(row -> !row.get(1).equals(BLANK));
    }

    private static Stream<List<Value>> settings(Scenario scenario) {
        return Stream.of(
                row(Field.NAME, scenario.name()),
                row(Field.DESCRIPTION, scenario.description()),
                row(Field.DISTANCE_UNIT, scenario.distanceUnit().symbol()),
                row(Field.PORT, scenario.costs().port()),
                row(Field.TRUNK_PER_DISTANCE, scenario.costs().trunkPerDistance()),
                row(Field.CIRCUIT_PER_DISTANCE, scenario.costs().circuitPerDistance()),
                row(Field.GOS_NORMAL, scenario.gos().normal()),
                row(Field.GOS_FAILURE, scenario.gos().failure()),
                row(Field.DIRECT_BLOCKING, scenario.virtualTrunk().directBlocking()),
                row(Field.OCCUPANCY, scenario.virtualTrunk().occupancy()));
    }

    private static Table demands(Scenario scenario) {
        boolean classes = !scenario.classes().isEmpty();
        List<String> columns = new ArrayList<>(List.of("a", "b"));
        scenario.periods().forEach(period -> columns.add(period + " (erlangs)"));
        int required = columns.size();
        columns.add(Field.CLASS.title());
        for (String period : scenario.periods()) {
            columns.add(Field.GOS_NORMAL.title() + ": " + period);
            columns.add(Field.GOS_FAILURE.title() + ": " + period);
        }
        columns.add(Field.FAILURE_FOR.title());
        columns.add(GrowthColumn.TITLE);
        return withoutEmptyColumns(
                required,
                table(TableKind.DEMANDS, columns, scenario.demands().stream().map(demand -> {
                    List<Value> cells =
                            new ArrayList<>(row(demand.pair().a(), demand.pair().b()));
                    demand.erlangs().forEach(load -> cells.add(Value.of(load)));
                    cells.add(cell(classes ? demand.callClass() : ""));
                    Set<Part> own = demand.own();
                    for (int period = 0; period < scenario.periods().size(); period++) {
                        cells.add(
                                own.contains(Part.NORMAL)
                                        ? cell(demand.gos().get(period).normal())
                                        : BLANK);
                        cells.add(
                                own.contains(Part.FAILURE)
                                        ? cell(demand.gos().get(period).failure())
                                        : BLANK);
                    }
                    cells.add(
                            own.contains(Part.FAILURE_FOR)
                                    ? cell(demand.gos().get(0).failureFor())
                                    : BLANK);
                    cells.add(cell(demand.growth().stream()
                            .mapToObj(GrowthFactor::rate)
                            .findFirst()));
                    return cells;
                })));
    }

    static Table table(TableKind kind, List<String> columns, Stream<List<Value>> rows) {
        return new Table(kind.title(), columns, rows.toList());
    }

    /** Cells of text, fields, numbers, answers, and optional ones. */
    static List<Value> row(Object... cells) {
        return Arrays.stream(cells).map(ScenarioTables::cell).toList();
    }

    private static Value cell(Object content) {
        if (content instanceof Optional<?> optional) {
            return optional.map(ScenarioTables::cell).orElse(BLANK);
        }
        if (content instanceof OptionalDouble optional) {
            return optional.isPresent() ? Value.of(optional.getAsDouble()) : BLANK;
        }
        if (content instanceof OptionalInt optional) {
            return optional.isPresent() ? Value.of(optional.getAsInt()) : BLANK;
        }
        if (content instanceof Boolean answer) {
            return Value.of(answer ? "yes" : "no");
        }
        if (content instanceof Number number) {
            return Value.of(number.doubleValue());
        }
        String text = content instanceof Field field ? field.title() : content.toString();
        return text.isEmpty() ? BLANK : Value.of(text);
    }
}
