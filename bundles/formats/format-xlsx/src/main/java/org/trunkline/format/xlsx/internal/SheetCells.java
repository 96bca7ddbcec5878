package org.trunkline.format.xlsx.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamReader;
import org.trunkline.api.Limits;
import org.trunkline.api.format.Sheet;
import org.trunkline.api.format.Value;

/** The cells of one worksheet, collected from its XML. */
final class SheetCells implements WorkbookParts.Handler {
    static final Value BLANK = new Value.Nothing("");

    /** What a workbook's sheets have in common. */
    static final class Shared {
        final List<Value> strings = new ArrayList<>();
        final Path file;
        final CellStyles styles;

        /** Whether the workbook says that its formulas' stored results are not to be relied on. */
        final boolean stale;

        /** The last value with each hash. A workbook that packs well repeats few values, which then take no memory. */
        private final Value[] recent = new Value[1 << 14];

        private long cells;
        private int rows;

        Shared(Path file, CellStyles styles, boolean stale) {
            this.file = file;
            this.styles = styles;
            this.stale = stale;
        }

        Value single(Value value) {
            int slot = Math.floorMod(value.hashCode(), recent.length - 1);
            if (!value.equals(recent[slot])) {
                recent[slot] = value;
            }
            return recent[slot];
        }
    }

    /** A formula, as it was written for the cell {@code origin}; a range of cells may share one. */
    record Formula(String text, Address origin, int style) {}

    final NavigableMap<Integer, List<Value>> rows = new TreeMap<>();

    /** Those whose stored result is missing or stale. */
    final Map<Address, Formula> formulas = new LinkedHashMap<>();

    final List<Sheet.Merge> merges = new ArrayList<>();
    final List<String> hiddenRows = new ArrayList<>();
    final List<String> hiddenColumns = new ArrayList<>();

    private final Shared shared;
    private final Map<String, Formula> sharedFormulas = new HashMap<>();
    private final RichText inline = new RichText();
    private Address at = new Address(0, -1);
    private boolean rowHidden;
    private String type = "";
    private int style;
    private String stored = "";
    private boolean hasFormula;
    private String formula = "";
    private String sharedIndex = "";

    SheetCells(Shared shared) {
        this.shared = shared;
    }

    @Override
    public void start(String name, XMLStreamReader xml) {
        switch (name) {
            case "row" -> {
                // The numbers of rows and cells are optional.
                String number = WorkbookParts.attribute(xml, "r");
                at = new Address(number.isEmpty() ? at.row() + 1 : Integer.parseInt(number), -1);
                rowHidden = WorkbookParts.isOn(xml, "hidden");
            }
            case "c" -> {
                String address = WorkbookParts.attribute(xml, "r");
                at = new Address(
                        at.row(),
                        address.isEmpty()
                                ? at.column() + 1
                                : Address.of(address).column());
                type = WorkbookParts.attribute(xml, "t");
                style = Integer.parseInt("0" + WorkbookParts.attribute(xml, "s"));
                stored = "";
                hasFormula = false;
            }
            case "f" ->
                sharedIndex =
                        WorkbookParts.attribute(xml, "t").equals("shared") ? WorkbookParts.attribute(xml, "si") : "";
            case "col" -> {
                if (WorkbookParts.isOn(xml, "hidden")) {
                    hiddenColumns.add(Stream.of("min", "max")
                            .map(end -> Sheet.columnName(Integer.parseInt(WorkbookParts.attribute(xml, end)) - 1))
                            .distinct()
                            .collect(Collectors.joining(" to ")));
                }
            }
            case "mergeCell" -> merge(WorkbookParts.attribute(xml, "ref").split(":", -1));
            default -> inline.start(name);
        }
    }

    private void merge(String[] corners) {
        Address first = Address.of(corners[0]);
        Address last = Address.of(corners[corners.length - 1]);
        if (first.row() <= last.row()
                && first.column() <= last.column()
                && !first.equals(last)
                && !(get(first) instanceof Value.Nothing)) {
            merges.add(new Sheet.Merge(first.row(), last.row(), first.column(), last.column()));
        }
        if (merges.size() > Limits.ROWS) {
            throw Sheet.tooManyCells(shared.file);
        }
    }

    @Override
    public void end(String name, String text) {
        switch (name) {
            case "v" -> stored = text;
            case "f" -> {
                hasFormula = true;
                formula = text;
            }
            case "c" -> endCell();
            case "row" -> {
                if (rowHidden && rows.containsKey(at.row())) {
                    hiddenRows.add(String.valueOf(at.row()));
                }
            }
            default -> inline.end(name, text);
        }
    }

    private void endCell() {
        Value value = switch (type) {
            case "inlineStr" -> text(inline.take());
            case "s" -> stored.isEmpty() ? BLANK : shared.strings.get(Integer.parseInt(stored.strip()));
            case "b" -> stored.isEmpty() ? BLANK : Value.of(stored.equals("1") || stored.equals("true"));
            case "d" ->
                text(stored.replaceFirst("T00:00:00(\\.0+)?Z?$", "")
                        .replaceFirst("^(1899-12-3[01])?T", "")
                        .replace('T', ' '));
            case "str", "e" -> text(stored);
            default -> stored.isBlank() ? BLANK : shared.styles.value(Double.parseDouble(stored), style);
        };
        if (hasFormula) {
            Formula own = new Formula(formula, at, style);
            Formula written = sharedIndex.isEmpty() ? own : sharedFormulas.computeIfAbsent(sharedIndex, first -> own);
            // An empty string is a result; programs that write formulas without running them store none.
            if (shared.stale || (value instanceof Value.Nothing && !type.equals("str"))) {
                formulas.put(at, new Formula(written.text(), written.origin(), style));
                value = value instanceof Value.Nothing ? Sheet.uncalculated(written.text()) : value;
            }
        }
        if (!(value instanceof Value.Nothing)) {
            set(at, shared.single(value));
        }
    }

    static Value text(String text) {
        return text.isEmpty() ? BLANK : Value.of(text);
    }

    Value get(Address address) {
        List<Value> row = rows.getOrDefault(address.row(), List.of());
        return address.column() >= 0 && address.column() < row.size() ? row.get(address.column()) : BLANK;
    }

    void set(Address address, Value value) {
        if (!rows.containsKey(address.row()) && ++shared.rows > Limits.ROWS) {
            throw Sheet.tooManyRows(shared.file);
        }
        List<Value> row = rows.computeIfAbsent(address.row(), first -> new ArrayList<>());
        shared.cells += Math.max(0, address.column() + 1L - row.size());
        if (shared.cells > Limits.CELLS) {
            throw Sheet.tooManyCells(shared.file);
        }
        while (row.size() <= address.column()) {
            row.add(BLANK);
        }
        row.set(address.column(), value);
    }
}
