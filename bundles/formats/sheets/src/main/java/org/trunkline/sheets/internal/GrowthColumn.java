package org.trunkline.sheets.internal;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.trunkline.api.design.GrowthFactor;
import org.trunkline.api.format.Sheet;
import org.trunkline.api.format.Value;
import org.trunkline.toolkit.reading.Texts;

/**
 * The yearly growth in a list of demands. Only a plan needs it, so a column that is unclear does not stop the reading: it is left
 * out whole, with a warning.
 */
final class GrowthColumn {

    static final String TITLE = "growth";

    private static final Pattern NAME = Pattern.compile("growth|cagr");

    /** The words that may stand beside the name. Any other, such as "monthly" or "2028", may change what the numbers mean. */
    private static final Pattern BESIDE = Pattern.compile(
            "annual|annum|yearly|year|yr|yoy|y|per|a|p|pa|in|rate|factor|percent|pct|traffic|demand|load|forecast|expected");

    private final TableSet tables;
    private final HeadedTable table;
    private final Quantities quantities;
    private final List<Integer> columns;
    private final IdentityHashMap<Sheet.Row, Value.Numeral> factors = new IdentityHashMap<>();

    GrowthColumn(TableSet tables, HeadedTable table, List<Sheet.Row> rows, Quantities quantities) {
        this.tables = tables;
        this.table = table;
        this.quantities = quantities;
        columns = table.others().stream()
                .filter(column ->
                        !LoadConverter.hasLoadUnit(table.heading(column).units())
                                && words(column).stream().anyMatch(NAME.asMatchPredicate()))
                .toList();
        List<Integer> yearly = columns.stream()
                .filter(column ->
                        words(column).stream().allMatch(NAME.asMatchPredicate().or(BESIDE.asMatchPredicate())))
                .toList();
        for (int column : columns) {
            if (yearly.equals(List.of(column))) {
                read(column, rows);
            } else if (yearly.size() == 1) {
                table.account().leaveOut(column, "another column is the growth for each year");
            } else {
                leaveOut(
                        table.headerCell(column),
                        "It is not plain that this is the one column of growth for each year. If it is, head it \"growth\", and no other.");
            }
        }
    }

    private List<String> words(int column) {
        Heading heading = table.heading(column);
        return Texts.words((heading.isMapped() ? heading.own() : heading.text()).toLowerCase(Locale.ROOT));
    }

    private void read(int column, List<Sheet.Row> rows) {
        for (Sheet.Row row : rows) {
            Cell cell = table.cell(row, column);
            OptionalDouble rate = rate(cell);
            if (rate.isPresent()) {
                factors.put(row, new Value.Numeral(Numbers.rounded(1 + rate.getAsDouble()), cell.place()));
            } else if (!cell.isBlank()) {
                factors.clear();
                leaveOut(
                        cell,
                        Texts.quote(cell.text())
                                + " is no plain rate of growth. Head the column \"growth\", and give each rate with its sign, such as 15%.");
                return;
            }
        }
        table.account().use(column, "growth for each year");
    }

    /** Absent where the cell could mean two things, or nothing. */
    private OptionalDouble rate(Cell cell) {
        if (Sheet.isUncalculated(cell.raw()) || !(quantities.small(cell) instanceof Value.Numeral numeral)) {
            return OptionalDouble.empty();
        }
        double number = numeral.number();
        List<String> words = words(cell.column());
        double rate;
        if (cell.text().endsWith("%")) {
            rate = words.contains("factor") ? Double.NaN : number;
        } else if (words.contains("factor")) {
            rate = number > GrowthFactor.MOST_AS_FRACTION ? number - 1 : Double.NaN;
        } else if (table.heading(cell.column()).text().contains("%")
                || words.contains("percent")
                || words.contains("pct")) {
            // A workbook stores a cell that shows 15% as 0.15.
            rate = cell.raw() instanceof Value.Numeral && number != 0 && Math.abs(number) < 1
                    ? Double.NaN
                    : number / 100;
        } else {
            rate = number <= GrowthFactor.MOST_AS_FRACTION ? number : Double.NaN;
        }
        return rate > -1 && rate + 1 <= GrowthFactor.MOST ? OptionalDouble.of(rate) : OptionalDouble.empty();
    }

    private void leaveOut(Cell at, String reason) {
        table.account().leaveOut(at.column(), "it is no plain growth for each year");
        tables.warn(at.place(), reason + " Until then, a plan goes without this column.");
    }

    boolean accountsFor(int column) {
        return columns.contains(column);
    }

    /** Absent where the row states none. */
    Optional<Value.Numeral> factor(Sheet.Row row) {
        return Optional.ofNullable(factors.get(row));
    }
}
