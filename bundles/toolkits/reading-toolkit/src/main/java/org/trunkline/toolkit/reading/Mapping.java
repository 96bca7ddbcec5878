package org.trunkline.toolkit.reading;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Fault;
import org.trunkline.api.format.Sheet;

/** A user's table that says what other tables, their columns and the words in them mean, in Trunkline's own terms. */
public final class Mapping {
    public static final String IGNORE = "ignore";

    /** Stands for a meaning that the user has yet to give. */
    public static final String OPEN = "?";

    private static final List<String> COLUMNS = List.of("table", "column", "value", "meaning");
    private static final Pattern UNIT = Pattern.compile("(?i)(?:^|[\\s,;]+)unit:\\s*(\\S.*)");

    /**
     * One row.
     *
     * @param column empty for a rule about the table
     * @param value empty for a rule about the column
     */
    public record Rule(String table, String column, String value, String meaning, String place) {

        public boolean ignores() {
            return meaning.equalsIgnoreCase(IGNORE);
        }

        /** The meaning without its {@link #unit}; empty if the rule corrects the unit alone. */
        public String name() {
            return UNIT.matcher(meaning).replaceFirst("");
        }

        /** What follows "unit:", as in "length, unit: mi". It is for {@link UnitText#withUnit}. */
        public Optional<String> unit() {
            return UNIT.matcher(meaning).results().findFirst().map(found -> found.group(1));
        }
    }

    private record Key(String table, String column, String value) {
        Key {
            table = comparable(table);
            column = comparable(column);
            value = Texts.folded(value);
        }
    }

    private final Map<Key, Rule> rules = new LinkedHashMap<>();
    private final Set<Rule> used = new HashSet<>();

    /**
     * Reads the rules of these tables; of two about the same thing, that of the earlier table holds.
     *
     * @throws BadInputException if a table is no mapping, or a meaning is missing
     */
    public Mapping(List<Sheet> tables) {
        List<Fault> faults = new ArrayList<>();
        tables.forEach(table -> read(table, faults));
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
    }

    private void read(Sheet sheet, List<Fault> faults) {
        List<String> header = List.of();
        Set<Key> seen = new HashSet<>();
        for (Sheet.Row row : sheet.rows()) {
            List<String> cells = row.cells().stream().map(Texts::of).toList();
            if (header.isEmpty()) {
                header = header(row);
                continue;
            }
            List<String> parts = COLUMNS.stream()
                    .map(header::indexOf)
                    .map(index -> index >= 0 && index < cells.size() ? cells.get(index) : "")
                    .toList();
            Rule rule = new Rule(
                    parts.get(0), parts.get(1), parts.get(2), parts.get(3), sheet.place() + ", row " + row.number());
            Key key = new Key(rule.table(), rule.column(), rule.value());
            if (parts.stream().allMatch(String::isEmpty)) {
                continue;
            }
            if (rule.meaning().isEmpty() || rule.meaning().equals(OPEN)) {
                faults.add(new Fault(
                        rule.place(),
                        "The meaning of " + subject(rule) + " is not filled in.",
                        "Give it, or \"" + IGNORE + "\"."));
            } else if (!seen.add(key)) {
                faults.add(new Fault(
                        rule.place(),
                        "The meaning of " + subject(rule) + " is given twice.",
                        "Keep one. A column may also be named as \"column C\"."));
            }
            rules.putIfAbsent(key, rule);
        }
        if (header.isEmpty()) {
            faults.add(new Fault(
                    sheet.place(),
                    "This mapping has no header.",
                    "Begin it with the row: " + String.join(", ", COLUMNS) + "."));
        }
    }

    /** The names of the columns if the row is a mapping's header, and else nothing. */
    private static List<String> header(Sheet.Row row) {
        List<String> names = row.cells().stream()
                .map(cell -> Texts.key(Texts.of(cell)).replace("sheet", "table"))
                .toList();
        return names.containsAll(List.of("table", "meaning")) ? names : List.of();
    }

    /** Whether a table that is called "mapping" is one of these, and not the user's own. */
    public static boolean hasHeader(Sheet sheet) {
        return sheet.rows().stream().anyMatch(row -> !header(row).isEmpty());
    }

    /** "Länge (km)" and "länge km" are the same column; signs such as "#" are compared as they are. */
    private static String comparable(String name) {
        String words = String.join(" ", Texts.words(Texts.folded(name)));
        return words.isEmpty() ? name.strip() : words;
    }

    public static String subject(Rule rule) {
        return Texts.quote(
                !rule.value().isEmpty() ? rule.value() : rule.column().isEmpty() ? rule.table() : rule.column());
    }

    public boolean isEmpty() {
        return rules.isEmpty();
    }

    public Optional<Rule> table(String table) {
        return value(table, "", "");
    }

    public Optional<Rule> column(String table, String column) {
        return column.isEmpty() ? Optional.empty() : value(table, column, "");
    }

    public Optional<Rule> value(String table, String column, String value) {
        Optional<Rule> rule =
                rules.isEmpty() ? Optional.empty() : Optional.ofNullable(rules.get(new Key(table, column, value)));
        rule.ifPresent(used::add);
        return rule;
    }

    /** Whether a rule names a column of the table whose heading, perhaps of two rows, begins or ends with this text. */
    public boolean mentions(String table, String text) {
        Key part = new Key(table, text, "");
        return rules.keySet().stream()
                .anyMatch(key -> key.table().equals(part.table())
                        && key.column().length() > 2
                        && ((key.column() + " ").startsWith(part.column() + " ")
                                || key.column().endsWith(" " + part.column())));
    }

    public List<Rule> rules() {
        return List.copyOf(rules.values());
    }

    /** The rules about tables and columns that nothing has asked for. */
    public List<Rule> unused() {
        return rules.values().stream()
                .filter(rule -> rule.value().isEmpty() && !used.contains(rule))
                .toList();
    }

    /** Rules as the lines of a CSV file. */
    public static String csv(List<Rule> rules) {
        return Stream.concat(
                        Stream.of(COLUMNS),
                        rules.stream().map(rule -> List.of(rule.table(), rule.column(), rule.value(), rule.meaning())))
                .map(cells -> cells.stream().map(Mapping::csvCell).collect(Collectors.joining(",")))
                .collect(Collectors.joining("\n"));
    }

    /** With the apostrophe that keeps a spreadsheet from running it, which reading takes off again. */
    private static String csvCell(String text) {
        String inert = text.matches("[=+@-].*") ? "'" + text : text;
        return inert.matches(".*[,;|\"].*") ? "\"" + inert.replace("\"", "\"\"") + "\"" : inert;
    }
}
