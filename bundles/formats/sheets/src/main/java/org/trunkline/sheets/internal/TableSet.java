package org.trunkline.sheets.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Fault;
import org.trunkline.api.Spelling;
import org.trunkline.api.format.ReadOptions;
import org.trunkline.api.format.Sheet;
import org.trunkline.api.format.SheetLayout;
import org.trunkline.api.format.Value;
import org.trunkline.toolkit.reading.Mapping;
import org.trunkline.toolkit.reading.Texts;

/** The sheets being read, sorted by what they hold, and where to report on them. */
final class TableSet {
    private static final int MOST_FAULTS = 1000;

    private final SheetLayout.Source source;
    private final Map<TableKind, List<Sheet>> byKind = new HashMap<>();
    private final List<Sheet> unknown = new ArrayList<>();
    private final Set<Fault> faults = new LinkedHashSet<>();
    private final Set<String> warnings = new HashSet<>();
    private final Map<String, Heading> headings = new HashMap<>();
    private final Account account = new Account();
    private final MappingDraft draft = new MappingDraft(this);
    private final Mapping mapping;
    private boolean broken;

    TableSet(SheetLayout.Source source) {
        this.source = source;
        Map<Boolean, List<Sheet>> ownMapping =
                source.sheets().stream().collect(Collectors.partitioningBy(TableSet::isMapping));
        mapping = new Mapping(
                Stream.concat(source.options().mapping().stream(), ownMapping.getOrDefault(true, List.of()).stream())
                        .toList());
        ownMapping.getOrDefault(true, List.of()).forEach(sheet -> account.use(sheet, "", "the mapping"));
        List<Sheet> sheets = ownMapping.getOrDefault(false, List.of());
        Set<TableKind> named = sheets.stream()
                .flatMap(sheet -> TableKind.named(meaning(sheet)).stream())
                .collect(Collectors.toSet());
        for (Sheet sheet : sheets) {
            Optional<Mapping.Rule> rule = mapping.table(sheet.name());
            // Beside "links", a sheet "links (old)" is not the table; but demands may have a sheet for each period.
            Optional<TableKind> kind = TableKind.named(meaning(sheet))
                    .or(() -> TableKind.within(meaning(sheet))
                            .filter(near -> near == TableKind.DEMANDS || !named.contains(near)))
                    .filter(known -> known != TableKind.MAPPING);
            if (rule.filter(Mapping.Rule::ignores).isPresent()) {
                account.leaveOut(sheet, "", "the mapping ignores it", false);
            } else if (rule.flatMap(Mapping.Rule::unit).isPresent()
                    && kind.filter(known -> known != TableKind.DEMANDS).isPresent()) {
                stop(
                        rule.orElseThrow().place(),
                        "Only a table of demands has a unit as a whole.",
                        "Give the unit to a column.");
            } else if (kind.isPresent()) {
                byKind.computeIfAbsent(kind.get(), first -> new ArrayList<>()).add(sheet);
            } else if (rule.isPresent() && !rule.get().name().isEmpty()) {
                stop(
                        rule.get().place(),
                        Texts.quote(rule.get().meaning()) + " is no table.",
                        "Give nodes, links, switches, demands, risk groups, trunk groups, destinations, classes, surges, existing circuits, settings or ignore.");
            } else if (isEmpty(sheet)) {
                account.leaveOut(sheet, "", "it is empty", false);
            } else {
                unknown.add(sheet);
            }
        }
        all(TableKind.HELP).forEach(sheet -> account.leaveOut(sheet, "", "it is a note", false));
    }

    private static boolean isMapping(Sheet sheet) {
        return TableKind.named(sheet.name()).equals(Optional.of(TableKind.MAPPING)) && Mapping.hasHeader(sheet);
    }

    /** Reads the tables, and then gives the account of them, even if they are refused. */
    Value read(Function<TableSet, Value> reader) {
        try {
            return reader.apply(this);
        } finally {
            account.report(sheets(), source.listener());
        }
    }

    /** A list of offices with their coordinates is the table of nodes, and also that of switches if there is no other. */
    void findNodesAmongSwitches() {
        List<Sheet> offices = all(TableKind.SWITCHES);
        for (Sheet sheet : offices.stream()
                .filter(each -> !isEmpty(each) && mapping.table(each.name()).isEmpty())
                .toList()) {
            HeadedTable table = MapSheets.nodeTable(this, sheet);
            boolean placed =
                    (table.has(Field.LON) && table.has(Field.LAT)) || (table.has(Field.V) && table.has(Field.H));
            boolean alone = offices.size() == 1
                    && placed
                    && table.has(Field.NODE_ID)
                    && table.filled(table.column(Field.NODE_ID)).stream()
                                    .map(Cell::text)
                                    .distinct()
                                    .count()
                            == table.body().size()
                    && !new HeadedTable(this, sheet, Field.SWITCH_ID, Field.NODE).has(Field.NODE);
            if (all(TableKind.NODES).isEmpty()
                    && (alone
                            || (offices.size() == 2
                                    && (placed || Texts.key(sheet.name()).endsWith("offices"))))) {
                byKind.put(TableKind.NODES, List.of(sheet));
                offices.removeIf(each -> !alone && each.place().equals(sheet.place()));
            }
        }
    }

    /** Without a map, a table of sites is that of the switches, and that of nodes too only if it has coordinates. */
    void findSwitchesAmongNodes() {
        List<Sheet> sites = all(TableKind.NODES);
        if (all(TableKind.LINKS).isEmpty()
                && all(TableKind.SWITCHES).isEmpty()
                && sites.size() == 1
                && !isEmpty(sites.get(0))) {
            byKind.put(TableKind.SWITCHES, new ArrayList<>(sites));
            if (!MapSheets.nodeTable(this, sites.get(0)).has(Field.LAT)) {
                byKind.remove(TableKind.NODES);
            }
        }
    }

    /** A rule that nothing asked for is most likely misspelt. Those for circuits wait for a design to be read. */
    void requireMappingUsed() {
        for (Mapping.Rule rule : mapping.unused()) {
            Optional<Sheet> sheet = sheets().stream()
                    .filter(each -> Texts.key(each.name()).equals(Texts.key(rule.table())))
                    .findFirst();
            if (sheet.isEmpty()) {
                warn(rule.place(), "There is no table " + Texts.quote(rule.table()) + ".");
            } else if (!all(TableKind.CIRCUITS).contains(sheet.get())
                    && mapping.table(rule.table()).filter(Mapping.Rule::ignores).isEmpty()) {
                fault(
                        rule.place(),
                        "The table " + Texts.quote(rule.table()) + " has no column " + Mapping.subject(rule)
                                + " that is read.",
                        "Correct the name, or remove the row.");
            }
        }
    }

    /** A sheet's name, or what the mapping says that it stands for. */
    private String meaning(Sheet sheet) {
        return mapping.table(sheet.name())
                .map(Mapping.Rule::name)
                .filter(name -> !name.isEmpty())
                .orElse(sheet.name());
    }

    MappedHeadings mapped() {
        return new MappedHeadings(this);
    }

    /** Texts repeat, and taking one apart is slow. */
    Heading heading(String text) {
        return headings.computeIfAbsent(text, Heading::new);
    }

    Mapping mapping() {
        return mapping;
    }

    Account account() {
        return account;
    }

    MappingDraft draft() {
        return draft;
    }

    /** Leaves out a row that is {@code what}, with a warning. */
    void leaveOut(Sheet sheet, Sheet.Row row, String what) {
        account.leaveOut(sheet, "row " + row.number(), "it is " + what, false);
        warn(Cell.place(sheet, row), "This is " + what + ", and is not read.");
    }

    void requireCalculated(Cell cell) {
        if (Sheet.isUncalculated(cell.raw())) {
            fault(
                    cell.place(),
                    "This is a " + cell.text() + ".",
                    "Open the workbook in a spreadsheet and save it, or replace its formulas by their values.");
        }
    }

    static boolean isEmpty(Sheet sheet) {
        return sheet.rows().stream().allMatch(row -> Cell.isEmpty(sheet, row));
    }

    Path path() {
        return source.path();
    }

    ReadOptions options() {
        return source.options();
    }

    List<Sheet> sheets() {
        return source.sheets();
    }

    List<Sheet> all(TableKind kind) {
        return byKind.getOrDefault(kind, List.of());
    }

    /** The sheets whose names say nothing. */
    List<Sheet> unknown() {
        return unknown;
    }

    /** The one sheet of a kind, unless it is missing or empty. A sheet whose name is a slip for it is a fault. */
    Optional<Sheet> optional(TableKind kind) {
        List<Sheet> sheets = all(kind).stream().filter(sheet -> !isEmpty(sheet)).toList();
        all(kind).forEach(sheet -> account.leaveOut(sheet, "", "it is empty", false));
        sheets.forEach(sheet -> account.use(sheet, "", "the " + kind.title()));
        if (sheets.size() > 1) {
            sheets.forEach(draft::table);
            stop(
                    sheets.get(1).place(),
                    "This is a second table of " + kind.title() + ", after "
                            + sheets.get(0).place() + ".",
                    "Merge the two, or rename the one that is not meant.");
        }
        if (sheets.isEmpty()) {
            misspelt(kind)
                    .ifPresent(sheet -> stop(
                            sheet.place(),
                            "The table " + Texts.quote(sheet.name()) + " is unknown.",
                            "Did you mean \"" + kind.title() + "\"?"));
        }
        return sheets.stream().findFirst();
    }

    /** Notes that a table which is needed is not there. */
    void missing(TableKind kind) {
        if (!all(kind).isEmpty()) {
            stop(all(kind).get(0).place(), "The table is empty.", "Fill it in, or save it again.");
        } else if (misspelt(kind).isPresent()) {
            optional(kind);
        } else {
            unknown.forEach(draft::table);
            stop(
                    path().toString(),
                    "There is no table of " + kind.title() + ", only "
                            + sheets().stream()
                                    .filter(sheet -> !isMapping(sheet))
                                    .limit(12)
                                    .map(sheet -> Texts.quote(sheet.name()))
                                    .collect(Collectors.joining(", "))
                            + ".",
                    "Give a workbook with a sheet \"" + kind.title() + "\", or a folder with a file \"" + kind.title()
                            + ".csv\"; 'trunkline template' writes an example."
                            + (kind == TableKind.LINKS
                                    ? " If all trunks are leased from carriers, no links are needed: see 'trunkline template --leased'."
                                    : ""));
        }
    }

    private Optional<Sheet> misspelt(TableKind kind) {
        return unknown.stream()
                .filter(sheet ->
                        Spelling.nearest(sheet.name(), List.of(kind.title())).isPresent())
                .findFirst();
    }

    void warn(String place, String message) {
        if (warnings.add(place + message)) {
            source.listener().warning(place + ": " + message);
        }
    }

    /** A fault after which the rest can still be judged. */
    void fault(String place, String problem, String remedy) {
        Fault fault = new Fault(place, problem, remedy);
        if (faults.add(fault)) {
            source.faults().accept(fault);
        }
        if (faults.size() == MOST_FAULTS) {
            faults.add(
                    new Fault("", "Reading stopped after " + MOST_FAULTS + " faults.", "Correct these and try again."));
            throw new BadInputException(List.copyOf(faults));
        }
    }

    /** A fault in the shape of the tables, after which judging their content would only mislead. */
    void stop(String place, String problem, String remedy) {
        broken = true;
        fault(place, problem, remedy);
    }

    void throwIfStopped() {
        if (broken) {
            List<Fault> all = new ArrayList<>(faults);
            Fault last = all.remove(all.size() - 1);
            all.add(new Fault(last.place(), last.problem(), last.remedy() + draft.offer()));
            throw new BadInputException(all);
        }
    }

    /** The cell's text; an empty cell is a fault. */
    Value.Text required(Cell cell) {
        if (cell.isBlank() && cell.column() >= 0) {
            fault(
                    cell.place(),
                    "The cell is empty.",
                    "Fill it in. If this is a row of totals, begin it with \"Total\".");
        }
        requireCalculated(cell);
        return cell.name();
    }
}
