package org.trunkline.sheets.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.trunkline.api.Spelling;
import org.trunkline.api.format.Sheet;
import org.trunkline.api.format.Value;
import org.trunkline.toolkit.reading.Texts;
import org.trunkline.toolkit.reading.UnitText.Direction;

/** Demands with a row for each pair and a column for each period, or with the period named in each row. */
final class DemandList {
    private final TableSet tables;
    private final HeadedTable table;
    private final NameIndex switches;
    private final NameIndex classes;

    /** A column of loads; it has no period where each row names its own. */
    private record Loads(int column, Optional<String> period, LoadConverter.Scale scale) {}

    /** {@code switches} include the destinations, and {@code classes} the ordinary one. */
    DemandList(TableSet tables, Sheet sheet, NameIndex switches, NameIndex classes) {
        this.classes = classes;
        this.tables = tables;
        this.switches = switches;
        table = new HeadedTable(
                tables,
                sheet,
                Field.A,
                Field.B,
                Field.PERIOD,
                Field.HOLDING_TIME,
                Field.BUSY_HOUR_FACTOR,
                Field.DIRECTION,
                Field.FAILURE_FOR);
    }

    /** Whether names follow below its two ends. The header of a matrix may have A and B too, but over numbers. */
    boolean isEvident() {
        return table.body().stream()
                .limit(2)
                .anyMatch(row -> Stream.of(Field.A, Field.B)
                        .map(end -> table.cell(row, end).text())
                        .allMatch(name -> switches.has(name)
                                || name.chars().filter(Character::isLetter).count() > 1));
    }

    void read(LoadConverter converter, Quantities quantities, DemandCollector traffic, Optional<Cell> listedPeriods) {
        if (!hasHeader()) {
            return;
        }
        findClasses();
        table.account().accountForFields();
        List<Sheet.Row> rows = table.rows(switches, Field.A, Field.B);
        Map<Integer, Field> targets = new TreeMap<>();
        table.others()
                .forEach(column -> Stream.of(Field.GOS_NORMAL, Field.GOS_FAILURE)
                        .filter(field -> field.heads(targetHeading(column)))
                        .findFirst()
                        .ifPresent(field -> targets.put(column, field)));
        targets.forEach((column, field) -> table.account().use(column, field.title()));
        table.unitColumns().forEach(column -> table.account().use(column, "the unit of the loads"));
        GrowthColumn growth = new GrowthColumn(tables, table, rows, quantities);
        List<Loads> columns = loads(
                new LoadColumns(tables, table, rows, listedPeriods)
                        .among(table.others().stream()
                                .filter(column -> !targets.containsKey(column)
                                        && !growth.accountsFor(column)
                                        && !table.unitColumns().contains(column))
                                .toList()),
                converter,
                traffic);
        List<String> periods =
                columns.stream().flatMap(loads -> loads.period().stream()).toList();
        for (Sheet.Row row : rows) {
            Value.Text from = switches.resolve(tables.required(table.cell(row, Field.A)));
            Value.Text to = switches.resolve(tables.required(table.cell(row, Field.B)));
            if (from.text().isEmpty() || to.text().isEmpty()) {
                continue;
            }
            for (Loads loads : columns) {
                Value erlangs = erlangs(row, loads, converter);
                if (from.text().equals(to.text()) && erlangs instanceof Value.Numeral none && none.number() == 0) {
                    continue;
                }
                String period = loads.period().orElseGet(() -> {
                    Value.Text named = tables.required(table.cell(row, Field.PERIOD));
                    return traffic.period(named.text(), named.place());
                });
                DemandCollector.Demand demand =
                        traffic.add(calls(row, from, to), table.place(row), period, erlangs, direction(row, loads));
                table.given(row, Field.FAILURE_FOR).ifPresent(who -> demand.failureFor(Cells.failureFor(who.cell())));
                growth.factor(row).ifPresent(factor -> traffic.grow(demand, factor));
                targets.forEach((own, field) -> {
                    Cell cell = table.cell(row, own);
                    if (!cell.isBlank() && appliesTo(own, period, periods)) {
                        demand.target(
                                field,
                                period,
                                quantities.fraction(new Measure(cell, targetHeading(own), "", table.headerCell(own))));
                    }
                });
            }
        }
    }

    /** Without a table of classes, "class" may as well be that of a switch or a tariff. */
    private void findClasses() {
        for (int column : table.others()) {
            Heading heading = table.heading(column);
            boolean namesClasses = !heading.isRemark()
                    && table.filled(column).stream().anyMatch(cell -> !cell.isNumber() && classes.has(cell.text()));
            if (classes.all().size() == 1 && Field.CLASS.heads(heading)) {
                table.account().leaveOut(column, "there is no table of classes");
            } else if (classes.all().size() > 1
                    && !table.has(Field.CLASS)
                    && (Field.CLASS.heads(heading) || namesClasses)) {
                table.assign(Field.CLASS, column);
            }
        }
    }

    private DemandCollector.Calls calls(Sheet.Row row, Value.Text from, Value.Text to) {
        return table.given(row, Field.CLASS)
                .map(id -> new DemandCollector.Calls(
                        from, to, classes.resolve(id.cell().name())))
                .orElseGet(() -> new DemandCollector.Calls(from, to));
    }

    private boolean hasHeader() {
        table.account().require(Field.A, Field.B);
        if (!table.has(Field.A) || !table.has(Field.B)) {
            return false;
        }
        if (Stream.of(Field.A, Field.B)
                        .allMatch(end ->
                                switches.all().contains(table.heading(end).text()))
                && table.others().stream()
                        .allMatch(column -> table.headerCell(column).isNumber())) {
            tables.stop(
                    table.headerCell(-1).place(),
                    "This row seems to be data.",
                    "Head the table with a row such as: from, to, erlangs.");
            return false;
        }
        return true;
    }

    private List<Loads> loads(List<LoadColumns.Column> columns, LoadConverter converter, DemandCollector traffic) {
        if (columns.isEmpty()
                || (table.has(Field.PERIOD)
                        && columns.stream()
                                        .map(LoadColumns.Column::period)
                                        .distinct()
                                        .count()
                                > 1)) {
            table.others().forEach(column -> tables.draft().column(table, column));
            tables.stop(
                    table.headerCell(-1).place(),
                    columns.isEmpty()
                            ? "No column holds loads."
                            : "Beside a column of periods, several columns hold loads.",
                    "Give a column of loads for each period, or one column \"period\" and one of loads.");
            return List.of();
        }
        Optional<String> ofSheet = tables.all(TableKind.DEMANDS).size() > 1
                ? PeriodNames.of(tables.mapped().of(table.sheet()))
                : Optional.empty();
        List<Loads> loads = new ArrayList<>();
        for (LoadColumns.Column column : columns) {
            Cell header = table.headerCell(column.index());
            Optional<String> period = table.has(Field.PERIOD)
                    ? Optional.empty()
                    : Optional.of(traffic.period(
                            column.period().isEmpty() ? ofSheet.orElse(Heading.BUSY_HOUR) : column.period(),
                            header.place()));
            LoadConverter.Scale scale = converter.scale(column.heading(), header, table.titles());
            table.account()
                    .use(
                            column.index(),
                            "loads"
                                    + period.map(name -> " of the period " + Texts.quote(name))
                                            .orElse("") + (table.unitColumns().isEmpty() ? scale.describe() : ""));
            loads.add(new Loads(column.index(), period, scale));
        }
        return loads;
    }

    private Direction direction(Sheet.Row row, Loads loads) {
        Cell cell = table.cell(row, Field.DIRECTION);
        if (cell.isBlank()) {
            return loads.scale().units().direction();
        }
        Direction direction = tables.heading(cell.text()).units().direction();
        if (direction == Direction.UNSTATED) {
            tables.draft().value(table, row, Field.DIRECTION);
            tables.stop(
                    cell.place(),
                    "The direction " + Texts.quote(cell.text()) + " is unknown.",
                    "Give outgoing, incoming or both.");
        }
        return direction;
    }

    private Value erlangs(Sheet.Row row, Loads loads, LoadConverter converter) {
        Measure load = table.measure(row, loads.column());
        if (load.cell().isBlank()) {
            tables.fault(load.cell().place(), "The load is missing.", "Give it, or 0 for no traffic.");
            return new Value.Numeral(0, load.cell().place());
        }
        table.requireOwnAmount(row, loads.column());
        return converter.erlangs(load, loads.scale(), field -> table.given(row, field));
    }

    /** The heading of a grade of service, as in "gos normal" or "gos normal: morning", without its period. */
    private Heading targetHeading(int column) {
        return tables.heading(table.heading(column).own().split(":", 2)[0]);
    }

    private boolean appliesTo(int column, String period, Collection<String> periods) {
        Heading heading = table.heading(column);
        String[] parts = heading.own().split(":", 2);
        if (parts.length == 1) {
            return new NameIndex(periods)
                    .find(heading.group())
                    .map(period::equals)
                    .orElse(true);
        }
        String named = parts[1].strip();
        Optional<String> meant = new NameIndex(periods).find(named);
        if (meant.isEmpty()) {
            tables.fault(
                    table.headerCell(column).place(),
                    "No column has the period " + Texts.quote(named) + ".",
                    Spelling.remedy(named, periods, "Correct the name."));
        }
        return meant.equals(Optional.of(period));
    }
}
