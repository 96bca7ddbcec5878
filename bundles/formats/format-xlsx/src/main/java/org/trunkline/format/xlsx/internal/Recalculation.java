package org.trunkline.format.xlsx.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.trunkline.api.format.Sheet;
import org.trunkline.api.format.Value;

/** Gives results to the formulas of a workbook that has none that can be relied on. */
final class Recalculation {
    /** What the stack holds of formulas that wait for one another. Each counts as its brackets, so a chain has at most 100. */
    private static final int MOST_BRACKETS = 300;

    private static final int LEAST_BRACKETS_EACH = 3;
    private static final long MOST_CELLS_READ = 20_000_000;

    private final Map<String, SheetCells> sheets = new HashMap<>();
    private final CellStyles styles;
    private final Map<SheetCells, Outcome> outcomes = new HashMap<>();
    private int depth;
    private long cellsRead;

    /**
     * What became of a sheet's formulas; those in neither list have no result.
     *
     * @param trusted those that could not be calculated, but have a stored result that is no placeholder
     */
    record Outcome(List<String> calculated, List<String> trusted) {}

    Recalculation(Map<String, SheetCells> byName, CellStyles styles) {
        byName.forEach((name, cells) -> sheets.put(name.toLowerCase(Locale.ROOT), cells));
        this.styles = styles;
    }

    Outcome of(SheetCells sheet) {
        List.copyOf(sheet.formulas.keySet()).forEach(address -> value(sheet, address));
        return outcome(sheet);
    }

    private Outcome outcome(SheetCells sheet) {
        return outcomes.computeIfAbsent(sheet, first -> new Outcome(new ArrayList<>(), new ArrayList<>()));
    }

    private Value value(SheetCells sheet, Address address) {
        SheetCells.Formula formula = sheet.formulas.remove(address);
        if (formula == null) {
            return sheet.get(address);
        }
        Value stored = sheet.get(address);
        // A formula that depends on itself meets this.
        sheet.set(address, Sheet.uncalculated(formula.text()));
        long opened = formula.text().chars().filter(each -> each == '(').count();
        int brackets = (int) Math.max(LEAST_BRACKETS_EACH, Math.min(FormulaEvaluator.DEEPEST, opened));
        depth += brackets;
        Optional<Value> result = depth > MOST_BRACKETS
                ? Optional.empty()
                : new FormulaEvaluator(
                                formula.text(),
                                address.row() - formula.origin().row(),
                                address.column() - formula.origin().column(),
                                (name, first, last) -> range(
                                        name.isEmpty()
                                                ? Optional.of(sheet)
                                                : Optional.ofNullable(sheets.get(name.toLowerCase(Locale.ROOT))),
                                        first,
                                        last))
                        .result();
        depth -= brackets;
        if (result.isPresent()) {
            sheet.set(
                    address,
                    result.get() instanceof Value.Numeral numeral
                            ? styles.value(numeral.number(), formula.style())
                            : result.get());
            outcome(sheet).calculated().add(address.toString());
        } else if (!Sheet.isUncalculated(stored) && !stored.equals(Value.of(0))) {
            // Programs that must store a result, and have none, store 0.
            sheet.set(address, stored);
            outcome(sheet).trusted().add(address.toString());
        }
        return sheet.get(address);
    }

    /** The cells that are not blank. */
    private Optional<List<Value>> range(Optional<SheetCells> named, Address first, Address last) {
        if (named.isEmpty() || first.row() > last.row() || first.column() < 0) {
            return Optional.empty();
        }
        List<Value> values = new ArrayList<>();
        for (Map.Entry<Integer, List<Value>> row :
                named.get().rows.subMap(first.row(), true, last.row(), true).entrySet()) {
            cellsRead++;
            for (int column = first.column();
                    column <= last.column() && column < row.getValue().size();
                    column++) {
                Value value = value(named.get(), new Address(row.getKey(), column));
                if (Sheet.isUncalculated(value)
                        || (value instanceof Value.Text text && text.text().startsWith("#"))) {
                    return Optional.empty();
                }
                cellsRead++;
                values.add(value);
            }
            if (cellsRead > MOST_CELLS_READ) {
                return Optional.empty();
            }
        }
        values.removeIf(Value.Nothing.class::isInstance);
        return Optional.of(values);
    }
}
