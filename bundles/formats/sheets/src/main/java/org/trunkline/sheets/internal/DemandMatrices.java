package org.trunkline.sheets.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trunkline.api.format.Sheet;
import org.trunkline.api.format.Value;
import org.trunkline.toolkit.reading.Mapping;
import org.trunkline.toolkit.reading.Texts;
import org.trunkline.toolkit.reading.UnitText.Direction;

/** A sheet with a square matrix of demands, full or triangular, or with several, one below the other. */
final class DemandMatrices {
    private static final String CORNER =
            "(from|to|origin|destination|source|target|src|dst|switch|node|site|id|name|[abzod])*+";

    private final TableSet tables;
    private final Sheet sheet;
    private final NameIndex switches;
    private final MergedCells merged;
    private final List<Block> blocks = new ArrayList<>();

    /**
     * One matrix.
     *
     * @param labels the column with the rows' names
     */
    private record Block(List<Cell> titles, Sheet.Row header, int labels, List<Cell> columns, List<Sheet.Row> rows) {}

    DemandMatrices(TableSet tables, Sheet sheet, NameIndex switches) {
        this.tables = tables;
        this.sheet = sheet;
        this.switches = switches;
        merged = new MergedCells(sheet);
        List<Sheet.Row> filled =
                sheet.rows().stream().filter(row -> !Cell.isEmpty(sheet, row)).toList();
        List<Cell> titles = new ArrayList<>();
        for (int i = 0; i < filled.size(); i++) {
            Sheet.Row row = filled.get(i);
            List<Cell> cells = Cell.filled(sheet, row);
            Optional<Block> last = blocks.isEmpty() ? Optional.empty() : Optional.of(blocks.get(blocks.size() - 1));
            int labels = last.isPresent() ? last.get().labels() : labelColumn(filled, i);
            List<Cell> columns =
                    cells.stream().filter(cell -> cell.column() > labels).toList();
            String label = new Cell(sheet, row, labels, "").text();
            if (labels >= 0 && !switches.has(label) && !Texts.isTotal(label) && areSwitches(columns)) {
                blocks.add(new Block(List.copyOf(titles), row, labels, columns, new ArrayList<>()));
                titles.clear();
            } else if (last.isEmpty() || (cells.size() == 1 && !cells.get(0).isNumber() && !switches.has(label))) {
                titles.addAll(cells);
            } else {
                last.get().rows().add(row);
            }
        }
    }

    /** Where the next two rows first have a switch's name. */
    private int labelColumn(List<Sheet.Row> filled, int header) {
        return filled.subList(header + 1, Math.min(filled.size(), header + 3)).stream()
                .flatMap(row -> Cell.filled(sheet, row).stream())
                .filter(cell -> switches.has(cell.text()))
                .mapToInt(Cell::column)
                .min()
                .orElse(-1);
    }

    /** Half are enough, so that a misspelt name is reported as that. */
    private boolean areSwitches(List<Cell> cells) {
        long known =
                cells.stream().map(Cell::text).distinct().filter(switches::has).count();
        return known > 0 && 2 * known >= cells.size();
    }

    boolean isEvident() {
        return !blocks.isEmpty()
                && blocks.get(0).columns().stream()
                                .filter(cell -> switches.has(cell.text()))
                                .count()
                        >= Math.min(2, switches.all().size() - 1);
    }

    void read(LoadConverter loads, DemandCollector traffic) {
        for (Block block : blocks) {
            String part = "matrix at row " + block.header().number();
            Optional<Mapping.Rule> rule = tables.mapping().column(sheet.name(), part);
            if (rule.filter(Mapping.Rule::ignores).isPresent()) {
                tables.account().leaveOut(sheet, part, "the mapping ignores it", false);
                continue;
            }
            Cell corner = new Cell(sheet, block.header(), block.labels(), "");
            // "From/to" and "originating" label the rows and columns, and state no direction of the loads.
            Heading heading = new Heading(corner.text()
                    .replaceAll(
                            "(?i)(from|orig\\w*|a) ?[/\\\\] ?(to|term\\w*|dest\\w*|[bz])\\b|originating|terminating",
                            ""));
            String period = traffic.period(
                    rule.flatMap(own -> PeriodNames.of(tables.heading(own.name())))
                            .orElseGet(() -> period(block, heading)),
                    corner.place());
            Optional<Sheet.Row> units = block.rows().stream()
                    .limit(1)
                    .filter(row -> isUnits(row, block))
                    .findFirst();
            Heading unitHeading = withMappedUnit(
                    units.map(row -> Cell.filled(sheet, row).get(0).text())
                            .filter(text -> !text.equals("-"))
                            .map(text -> new Heading(corner.text(), "(" + text + ")"))
                            .orElse(heading),
                    rule);
            new CarriedLoads(tables)
                    .requireOffered(rule.map(heading::mapped).orElse(heading), corner, titles(block), List.of());
            LoadConverter.Scale scale = loads.scale(unitHeading, corner, titles(block));
            tables.account().use(sheet, part, "loads of the period " + Texts.quote(period) + scale.describe());
            Map<Integer, Cell> columns = new HashMap<>();
            block.columns().forEach(header -> columns.put(header.column(), header));
            Set<String> seen = new HashSet<>();
            for (Sheet.Row row :
                    block.rows().subList(units.isPresent() ? 1 : 0, block.rows().size())) {
                Cell label = new Cell(sheet, row, block.labels(), "");
                if (isTotal(label)) {
                    tables.leaveOut(sheet, row, "a row of totals");
                    continue;
                }
                Value.Text from = switches.resolve(tables.required(label));
                seen.add(from.text());
                for (Cell cell : Cell.filled(sheet, row)) {
                    if (cell.column() > block.labels()) {
                        add(
                                from,
                                cell,
                                columns.get(cell.column()),
                                period,
                                traffic,
                                scale.units().direction(),
                                at -> loads.erlangs(
                                        new Measure(at, unitHeading, "", corner), scale, own -> Optional.empty()));
                    }
                }
            }
            // A triangle may do without its one empty row, but no more.
            long absent = block.columns().stream()
                    .flatMap(header -> switches.find(header.text()).stream())
                    .filter(name -> !seen.contains(name))
                    .count();
            if (absent > 1 || (absent == 1 && seen.size() < block.columns().size())) {
                tables.warn(corner.place(), "The matrix has no row for " + absent + " of the switches in its header.");
            }
        }
    }

    private void add(
            Value.Text from,
            Cell cell,
            @Nullable Cell header,
            String period,
            DemandCollector traffic,
            Direction direction,
            Function<Cell, Value> erlangs) {
        if (header == null) {
            tables.fault(
                    cell.place(),
                    Texts.quote(cell.text()) + " is in a column without a heading.",
                    "Head it with a switch or \"Total\". In a CSV file, a number with a comma needs quotes.");
            return;
        }
        if (!switches.has(header.text())) {
            if (isTotal(header)) {
                tables.warn(header.place(), "This is a column of totals, and is not read.");
                return;
            }
            if (new Heading(header.text()).isRemark()) {
                return;
            }
        }
        if (merged.at(cell.row(), cell.column()).isPresent() && cell.isNumber()) {
            tables.fault(
                    cell.place(),
                    "This load is merged over several pairs, and may be each one's or their sum.",
                    "Give each pair its own.");
        }
        Value.Text to = switches.resolve(header.name());
        Value load = erlangs.apply(new Cell(sheet, cell.row(), cell.column(), header.text()));
        if (from.text().equals(to.text())) {
            if (load instanceof Value.Numeral numeral && numeral.number() != 0) {
                tables.warn(
                        sheet.place(), "The loads on the diagonal are not read: calls within a switch need no trunk.");
            }
        } else if (!(load instanceof Value.Numeral numeral && numeral.number() == 0)) {
            traffic.add(new DemandCollector.Calls(from, to), load.place(), period, load, direction);
        }
    }

    /** Whether the row has no name, and the same unit under each switch. */
    private boolean isUnits(Sheet.Row row, Block block) {
        List<String> texts =
                Cell.filled(sheet, row).stream().map(Cell::text).distinct().toList();
        return new Cell(sheet, row, block.labels(), "").isBlank()
                && texts.size() == 1
                && Heading.isOnlyUnit(texts.get(0));
    }

    /** A matrix's own titles, and those at the top of the sheet, unless they give the first matrix another unit. */
    private List<Cell> titles(Block block) {
        Predicate<Cell> hasUnit =
                title -> LoadConverter.hasLoadUnit(tables.heading(title.text()).units());
        boolean hasOwn = block.titles().stream().anyMatch(hasUnit);
        return Stream.concat(
                        block.titles().stream(),
                        blocks.get(0).titles().stream().filter(title -> !(hasOwn && hasUnit.test(title))))
                .toList();
    }

    /** As for a column, the unit in a mapping's meaning holds before the table's own: the matrix's rule, or else the sheet's. */
    private Heading withMappedUnit(Heading own, Optional<Mapping.Rule> ofMatrix) {
        return Stream.concat(ofMatrix.stream(), tables.mapping().table(sheet.name()).stream())
                .filter(rule -> rule.unit().isPresent() || namesUnit(rule))
                .findFirst()
                .map(rule -> namesUnit(rule) ? tables.mapped().of(own, rule) : own.withUnit(rule.unit()))
                .orElse(own);
    }

    private boolean namesUnit(Mapping.Rule rule) {
        return LoadConverter.hasLoadUnit(tables.heading(rule.name()).units());
    }

    private boolean isTotal(Cell label) {
        return !switches.has(label.text()) && Texts.isTotal(label.text());
    }

    /** A lone matrix is named by its sheet, and one of several by its corner or its title. */
    private String period(Block block, Heading corner) {
        Optional<String> cornered =
                PeriodNames.of(corner).filter(name -> !Texts.key(name).matches(CORNER));
        if (blocks.size() == 1) {
            return PeriodNames.of(tables.mapped().of(sheet)).or(() -> cornered).orElse(Heading.BUSY_HOUR);
        }
        return cornered.or(() -> block.titles().stream()
                        .reduce((earlier, later) -> later)
                        .flatMap(title -> PeriodNames.of(tables.heading(title.text()))))
                .orElse("period " + (blocks.indexOf(block) + 1));
    }
}
