package org.trunkline.sheets.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trunkline.api.format.Sheet;
import org.trunkline.toolkit.reading.StatusWords;
import org.trunkline.toolkit.reading.Texts;

/** Tells a table's rows of data from its titles, totals and captions, and accounts for those. */
final class DataRows {
    private final TableSet tables;
    private final HeadedTable table;
    private final Sheet sheet;

    DataRows(TableSet tables, HeadedTable table) {
        this.tables = tables;
        this.table = table;
        this.sheet = table.sheet();
    }

    /**
     * The rows of data. One that is labelled as a total is left out with a warning, unless each of its cells in
     * {@code naming} holds a name: something may be called Total.
     */
    List<Sheet.Row> select(NameIndex names, Field... naming) {
        for (Sheet.Row title : table.titleRows()) {
            List<Cell> cells = Cell.filled(sheet, title);
            tables.account().leaveOut(sheet, "row " + title.number(), "it is above the header", false);
            if (cells.size() >= Math.max(3, table.headings().size())
                    && cells.stream().anyMatch(Cell::isNumber)) {
                tables.warn(table.place(title), "This row is above the header, and is not read.");
            }
        }
        List<Sheet.Row> rows = new ArrayList<>();
        for (Sheet.Row row : table.body()) {
            List<Cell> cells = Cell.filled(sheet, row);
            if (cells.stream().anyMatch(cell -> !cell.isNumber() && Texts.isTotal(cell.text()))
                    && Arrays.stream(naming)
                            .noneMatch(field -> names.has(table.cell(row, field).text()))) {
                tables.leaveOut(sheet, row, "a row of totals");
            } else if (isCaption(row, cells) && !names.has(cells.get(0).text())) {
                tables.leaveOut(sheet, row, "a caption across the table");
            } else {
                rows.add(row);
                cells.stream()
                        .filter(cell -> !table.headings().containsKey(cell.column()))
                        .findFirst()
                        .ifPresent(this::unheaded);
            }
        }
        return rows;
    }

    /** A caption such as "Planned" says something about the rows below it, and so cannot be left out. */
    private boolean isCaption(Sheet.Row row, List<Cell> cells) {
        return cells.size() == 1
                && table.merged()
                        .at(row, cells.get(0).column())
                        .filter(merge -> merge.lastColumn() > merge.firstColumn())
                        .isPresent()
                && StatusWords.within(cells.get(0).text()).isEmpty()
                && tables.heading(cells.get(0).text()).units().isEmpty();
    }

    /** A number beyond the last heading is most likely half of one that a comma split. */
    private void unheaded(Cell cell) {
        if (cell.isNumber() && cell.column() > table.headings().firstKey()) {
            tables.fault(
                    cell.place(),
                    Texts.quote(cell.text()) + " is in a column without a heading.",
                    "Head the column, or remove it. In a CSV file, a number with a comma needs quotes.");
        } else {
            tables.account().leaveOut(sheet, "column " + Sheet.columnName(cell.column()), "it has no heading", true);
        }
    }
}
