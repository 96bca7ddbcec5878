package org.trunkline.sheets.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.trunkline.api.format.Sheet;
import org.trunkline.toolkit.reading.Mapping;
import org.trunkline.toolkit.reading.Texts;

/** A sheet as a table: its header, and its cells by the meaning of their columns. */
final class HeadedTable {
    private static final Heading UNHEADED = new Heading("");

    private final TableSet tables;
    private final Sheet sheet;
    private final List<Sheet.Row> filled;
    private final MergedCells merged;
    private final HeaderRows header;
    private final SortedMap<Integer, Heading> headings;
    private final Map<Field, Integer> columns = new EnumMap<>(Field.class);
    private final List<Field> fields;
    private final List<Integer> unitColumns;

    /** Finds the header, and notes no fault yet. The sheet must not be empty. */
    HeadedTable(TableSet tables, Sheet sheet, Field... fields) {
        this.tables = tables;
        this.sheet = sheet;
        this.fields = List.of(fields);
        filled = sheet.rows().stream().filter(row -> !Cell.isEmpty(sheet, row)).toList();
        merged = new MergedCells(sheet);
        header = new HeaderRows(sheet, filled, merged, this::score, 2 * Math.min(2, fields.length));
        headings = header.headings();
        headings.replaceAll((column, heading) -> rule(column, heading, "")
                .map(rule -> tables.mapped().of(heading, rule))
                .orElse(heading));
        unitColumns = others().stream()
                .filter(column -> heading(column).isUnitColumn())
                .toList();
        // The mapping's word holds before any heading's.
        for (boolean onlyMapped : new boolean[] {true, false}) {
            for (Field field : fields) {
                others().stream()
                        .filter(column ->
                                !has(field) && heading(column).isMapped() == onlyMapped && field.heads(heading(column)))
                        .min(Comparator.comparingInt(column -> field.rank(heading(column))))
                        .ifPresent(column -> columns.put(field, column));
            }
        }
    }

    private int score(List<Cell> cells) {
        List<Heading> words = cells.stream()
                .limit(100)
                .filter(cell -> !cell.isNumber())
                .map(cell -> tables.heading(cell.text()))
                .toList();
        int score = 2
                * (int) words.stream()
                        .filter(word -> tables.mapping().mentions(sheet.name(), word.text()))
                        .count();
        for (Field field : fields) {
            score +=
                    words.stream().anyMatch(field::matches) ? 2 : words.stream().anyMatch(field::resembles) ? 1 : 0;
        }
        return score;
    }

    /** A mapping names a column by its whole heading, by the name in it, or by its letter. */
    private Optional<Mapping.Rule> rule(int column, Heading heading, String value) {
        Mapping mapping = tables.mapping();
        return mapping.isEmpty()
                ? Optional.empty()
                : Stream.of(
                                heading.text(),
                                "column " + Sheet.columnName(column),
                                heading.own(),
                                Heading.outside(heading.text()),
                                Heading.outside(heading.own()))
                        .filter(name -> !name.isEmpty())
                        .flatMap(name -> mapping.value(sheet.name(), name, value).stream())
                        .findFirst();
    }

    /** The name that a mapping must use for a column. */
    String mappingName(int column) {
        String text = heading(column).text();
        return headings.values().stream()
                                .filter(other -> Texts.key(other.text()).equals(Texts.key(text)))
                                .count()
                        > 1
                ? "column " + Sheet.columnName(column)
                : text;
    }

    /** Gives a field the column that its content shows it to be. */
    void assign(Field field, int column) {
        columns.put(field, column);
    }

    /** The columns that have a heading and no meaning yet. */
    List<Integer> others() {
        return headings.keySet().stream()
                .filter(column ->
                        !columns.containsValue(column) && !heading(column).isIgnored())
                .toList();
    }

    SortedMap<Integer, Heading> headings() {
        return Collections.unmodifiableSortedMap(headings);
    }

    /** Those that have a meaning. */
    Map<Field, Integer> columns() {
        return Collections.unmodifiableMap(columns);
    }

    List<Integer> unitColumns() {
        return unitColumns;
    }

    /** The cells of a column that are not blank. */
    List<Cell> filled(int column) {
        return body().stream()
                .map(row -> cell(row, column))
                .filter(cell -> !cell.isBlank())
                .toList();
    }

    boolean has(Field field) {
        return columns.containsKey(field);
    }

    /** Negative if there is none. */
    int column(Field field) {
        return columns.getOrDefault(field, -1);
    }

    Heading heading(Field field) {
        return heading(column(field));
    }

    Heading heading(int column) {
        return headings.getOrDefault(column, UNHEADED);
    }

    Cell headerCell(int column) {
        int index = header.last();
        while (index > header.first() && column >= 0 && new Cell(sheet, filled.get(index), column, "").isBlank()) {
            index--;
        }
        return new Cell(sheet, filled.get(index), column, "");
    }

    Cell headerCell(Field field) {
        return headerCell(column(field));
    }

    /** The cell; a blank one if the table has no such column. */
    Cell cell(Sheet.Row row, Field field) {
        return cell(row, column(field));
    }

    Cell cell(Sheet.Row row, int column) {
        Cell cell = merged.cell(row, column, heading(column).text());
        return tables.mapping().isEmpty() || cell.isBlank()
                ? cell
                : rule(column, heading(column), cell.text())
                        .map(rule -> cell.with(rule.meaning()))
                        .orElse(cell);
    }

    /** A number with its units: those in a column of units, which among demands serves all loads, or its heading's. */
    Measure measure(Sheet.Row row, int column) {
        String unit = unitColumns.stream()
                .filter(units -> units == column + 1
                        || (fields.contains(Field.PERIOD) && unitColumns.size() == 1 && !columns.containsValue(column)))
                .map(units -> cell(row, units).text())
                .findFirst()
                .orElse("");
        return new Measure(cell(row, column), heading(column), unit, headerCell(column));
    }

    Measure measure(Sheet.Row row, Field field) {
        return measure(row, column(field));
    }

    /** Absent where the cell is empty, or the table has no such column. */
    Optional<Measure> given(Sheet.Row row, Field field) {
        return Optional.of(measure(row, field))
                .filter(measure -> !measure.cell().isBlank());
    }

    /** An amount in a cell that is merged over several rows may be each one's, or that of all together. */
    void requireOwnAmount(Sheet.Row row, int column) {
        if (merged.at(row, column)
                .filter(merge -> merge.lastRow() > merge.firstRow())
                .isPresent()) {
            tables.fault(
                    cell(row, column).place(),
                    "This amount is merged over several rows, and may be each one's or their sum.",
                    "Give each row its own.");
        }
    }

    Sheet sheet() {
        return sheet;
    }

    String place(Sheet.Row row) {
        return Cell.place(sheet, row);
    }

    String place() {
        return sheet.place();
    }

    MergedCells merged() {
        return merged;
    }

    List<Sheet.Row> titleRows() {
        return filled.subList(0, header.first());
    }

    /** The text above the header. */
    List<Cell> titles() {
        return titleRows().stream()
                .flatMap(row -> Cell.filled(sheet, row).stream())
                .toList();
    }

    /** Every row below the header, totals included. */
    List<Sheet.Row> body() {
        return filled.subList(header.last() + 1, filled.size());
    }

    /** See {@link DataRows#select}. */
    List<Sheet.Row> rows(NameIndex names, Field... naming) {
        return new DataRows(tables, this).select(names, naming);
    }

    ColumnAccount account() {
        return new ColumnAccount(tables, this, fields);
    }
}
