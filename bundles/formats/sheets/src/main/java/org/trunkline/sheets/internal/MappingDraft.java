package org.trunkline.sheets.internal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trunkline.api.format.Sheet;
import org.trunkline.toolkit.reading.Mapping;
import org.trunkline.toolkit.reading.StatusWords;
import org.trunkline.toolkit.reading.Unit;
import org.trunkline.toolkit.reading.UnitText;
import org.trunkline.toolkit.reading.UnitText.Direction;

/** The mapping that a refusal offers: the user's own rules, and a guess or a gap for whatever was not understood. */
final class MappingDraft {
    private static final int MOST_RULES = 80;

    private final TableSet tables;
    private final Map<List<String>, Mapping.Rule> rules = new LinkedHashMap<>();

    MappingDraft(TableSet tables) {
        this.tables = tables;
    }

    private void add(String table, String column, String value, String meaning) {
        if (rules.size() < MOST_RULES) {
            rules.putIfAbsent(List.of(table, column, value), new Mapping.Rule(table, column, value, meaning, ""));
        }
    }

    void column(HeadedTable table, int column) {
        add(
                table.sheet().name(),
                table.mappingName(column),
                "",
                guess(table.heading(column))
                        .orElseGet(() -> holdsNames(table, column) || holdsNumbers(table, column)
                                ? Mapping.OPEN
                                : Mapping.IGNORE));
    }

    /** Asks for the word as the table has it, and not for a wrong meaning that a rule has given it. */
    void value(HeadedTable table, Sheet.Row row, Field field) {
        int column = table.column(field);
        add(
                table.sheet().name(),
                table.mappingName(column),
                table.merged().cell(row, column, "").text(),
                Mapping.OPEN);
    }

    void setting(Sheet sheet, String name) {
        add(sheet.name(), name, "", Mapping.OPEN);
    }

    /** Guesses what an unknown table is from its units, and from its columns of names. */
    void table(Sheet sheet) {
        HeadedTable table = new HeadedTable(tables, sheet);
        List<Integer> names = table.others().stream()
                .filter(column -> holdsNames(table, column))
                .filter(column -> !isKey(table, column))
                .limit(2)
                .toList();
        boolean loads = table.others().stream()
                .anyMatch(column ->
                        LoadConverter.hasLoadUnit(table.heading(column).units()));
        boolean lengths = table.others().stream()
                .anyMatch(column -> table.heading(column).distanceUnit().isPresent());
        boolean places = table.others().stream()
                        .filter(column -> table.filled(column).stream()
                                .anyMatch(cell -> cell.text().matches("-?\\d{1,3}[.,]\\d{2,}")))
                        .count()
                == 2;
        String kind = names.size() == 2 && loads
                ? "demands"
                : names.size() == 2 && lengths ? "links" : !names.isEmpty() && places ? "nodes" : Mapping.OPEN;
        add(sheet.name(), "", "", kind);
        List<String> ends =
                kind.equals("nodes") ? List.of("id") : kind.equals(Mapping.OPEN) ? List.of() : List.of("a", "b");
        for (int column : table.others()) {
            int end = names.indexOf(column);
            if (end >= 0 && end < ends.size()) {
                add(sheet.name(), table.mappingName(column), "", ends.get(end));
            } else if (kind.equals("links")
                    && table.filled(column).stream()
                            .anyMatch(cell -> StatusWords.of(cell.text()).isPresent())) {
                add(sheet.name(), table.mappingName(column), "", Field.STATUS.title());
            } else {
                column(table, column);
            }
        }
    }

    private static Optional<String> guess(Heading heading) {
        UnitText units = heading.units();
        if (!units.unknown().isEmpty()
                || units.units().size() != 1
                || units.multiplier() != 1
                || !units.per().isEmpty()
                || units.direction() != Direction.UNSTATED) {
            return Optional.empty();
        }
        Unit unit = units.units().get(0);
        return switch (unit.dimension()) {
            case LENGTH -> Optional.of("length (" + unit.symbol() + ")");
            case CIRCUITS -> Optional.of("capacity (" + unit.symbol() + ")");
            case TRAFFIC -> Optional.of(PeriodNames.of(heading).orElse(Heading.BUSY_HOUR) + " (" + unit.symbol() + ")");
            default -> Optional.empty();
        };
    }

    private static boolean holdsNames(HeadedTable table, int column) {
        List<String> texts = table.filled(column).stream()
                .filter(cell -> !cell.isNumber())
                .map(Cell::text)
                .toList();
        return 2 * texts.size() > table.body().size()
                && (texts.size() < 3 || texts.stream().distinct().count() > 1);
    }

    /** The two ends of links and demands share names; a column of ids or notes shares none with another. */
    private static boolean isKey(HeadedTable table, int column) {
        List<Set<String>> texts = table.others().stream()
                .map(each -> table.filled(each).stream()
                        .filter(cell -> !cell.isNumber())
                        .map(Cell::text)
                        .collect(Collectors.toSet()))
                .toList();
        IntPredicate shares = one -> IntStream.range(0, texts.size())
                .anyMatch(other -> other != one && !Collections.disjoint(texts.get(one), texts.get(other)));
        return IntStream.range(0, texts.size()).anyMatch(shares)
                && !shares.test(table.others().indexOf(column));
    }

    private static boolean holdsNumbers(HeadedTable table, int column) {
        return table.filled(column).stream().anyMatch(Cell::isNumber);
    }

    /** The text to follow a remedy; empty if a mapping would not help. */
    String offer() {
        if (rules.isEmpty()) {
            return "";
        }
        Map<List<String>, Mapping.Rule> all = new LinkedHashMap<>();
        tables.mapping().rules().forEach(rule -> all.put(List.of(rule.table(), rule.column(), rule.value()), rule));
        all.putAll(rules);
        return "\nHere is a mapping to edit. Save it as mapping.csv, check each meaning, replace each ? by a name such as a, b, id, lon, lat, length (km), capacity (E1), evening (erlangs) or ignore, and give --mapping mapping.csv:\n"
                + Mapping.csv(List.copyOf(all.values()));
    }
}
