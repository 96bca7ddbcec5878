package org.trunkline.traffic.internal.counters;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Run;
import org.trunkline.api.format.Sheet;
import org.trunkline.api.usage.CounterColumn;
import org.trunkline.api.usage.CounterFormat;
import org.trunkline.api.usage.CounterLayout;
import org.trunkline.toolkit.reading.Mapping;
import org.trunkline.toolkit.reading.NumberText;
import org.trunkline.toolkit.reading.Texts;
import org.trunkline.traffic.internal.records.TextTable;

/**
 * The header of a table of counters or of an inventory.
 *
 * @param row its place among the rows that are not blank
 * @param format the id of the format that knows it
 */
record Header(int row, List<String> headings, String format, CounterLayout layout, Optional<String> mappedUnit) {
    private static final List<CounterColumn> USAGES =
            List.of(CounterColumn.USAGE, CounterColumn.IN_USAGE, CounterColumn.OUT_USAGE);

    private static final Map<CounterLayout.Unit, String> UNIT_WORDS = Map.of(
            CounterLayout.Unit.CCS, "ccs",
            CounterLayout.Unit.ERLANGS, "e|erl|erlangs?",
            CounterLayout.Unit.SECONDS, "s|secs?|seconds?",
            CounterLayout.Unit.MINUTES, "mins?|minutes?|mou");

    /** The one of the table's first rows that makes most sense as a header, which may still lack what counters need. */
    static Header find(TextTable table, String tableName, Mapping mapping, CounterOptions options, Run run) {
        List<CounterFormat> formats = run.plugins(CounterFormat.class).stream()
                .sorted(Comparator.comparing(CounterFormat::isFallback))
                .toList();
        List<List<String>> rows = table.firstRows();
        Header best = new Header(
                -1, List.of(), "", new CounterLayout(Map.of(), Optional.empty(), 60, false), Optional.empty());
        for (int row = 0; row < rows.size() && !(best.isCounters() && row > best.row + 1); row++) {
            // A row of units may come between the headings and the counts.
            List<String> below = rows.stream()
                    .skip(row + 1L)
                    .limit(2)
                    .map(cells -> cells.stream().map(Texts::tidy).toList())
                    .filter(cells -> String.join("", cells).chars().anyMatch(Character::isDigit))
                    .findFirst()
                    .orElse(List.of());
            List<String> own = rows.get(row).stream().map(Texts::tidy).toList();
            boolean mayBeLowerHalf = row > 0
                    && own.stream().noneMatch(cell -> NumberText.of(cell).isNumber());
            for (List<String> headings : mayBeLowerHalf ? List.of(own, joined(rows.get(row - 1), own)) : List.of(own)) {
                Optional<Header> header =
                        of(row, headings, below, formats).map(found -> found.named(tableName, mapping, options));
                if (header.isPresent() && header.get().score() > best.score()) {
                    best = header.get();
                }
            }
        }
        return best;
    }

    private static Optional<Header> of(
            int row, List<String> headings, List<String> below, List<CounterFormat> formats) {
        return formats.stream()
                .flatMap(format -> format.layout(headings, below).stream()
                        .map(layout -> new Header(row, headings, format.id(), layout, Optional.empty())))
                .findFirst();
    }

    /** Headings of two lines, as "Grp" over "Ovfl". */
    private static List<String> joined(List<String> upper, List<String> lower) {
        return IntStream.range(0, Math.max(upper.size(), lower.size()))
                .mapToObj(at -> Texts.tidy(
                        (at < upper.size() ? upper.get(at) : "") + " " + (at < lower.size() ? lower.get(at) : "")))
                .toList();
    }

    private int score() {
        return layout.columns().size() + (isCounters() ? CounterColumn.values().length : 0);
    }

    /** With the user's meanings over the format's. */
    private Header named(String table, Mapping mapping, CounterOptions options) {
        Map<CounterColumn, Integer> columns = new HashMap<>(layout.columns());
        Optional<String> unit = Optional.empty();
        for (int at = 0; at < headings.size(); at++) {
            int place = at;
            Optional<Mapping.Rule> rule = Stream.of(table, "counters")
                    .flatMap(name -> Stream.of(headings.get(place), "column " + Sheet.columnName(place))
                            .flatMap(column -> mapping.column(name, column).stream()))
                    .findFirst();
            if (rule.isPresent() && !rule.get().name().isEmpty()) {
                columns.values().remove(place);
                if (!rule.get().ignores()) {
                    columns.put(
                            CounterOptions.column(rule.get().name(), rule.get().place()), place);
                }
            }
            unit = rule.flatMap(Mapping.Rule::unit).isPresent() ? rule.get().unit() : unit;
        }
        options.columns()
                .forEach((meaning, name) -> placeOf(name).ifPresent(place -> {
                    columns.values().remove(place);
                    columns.put(meaning, place);
                }));
        return new Header(
                row,
                headings,
                format,
                new CounterLayout(columns, layout.unit(), layout.minutes(), layout.dailyPeaks()),
                unit);
    }

    /** Of a heading, or of a number from 1. */
    OptionalInt placeOf(String name) {
        return IntStream.range(0, headings.size())
                .filter(at -> name.equals(String.valueOf(at + 1))
                        || Texts.folded(name).equals(Texts.folded(headings.get(at))))
                .findFirst();
    }

    boolean has(CounterColumn column) {
        return layout.columns().containsKey(column);
    }

    /** Negative if the table lacks it. */
    int place(CounterColumn column) {
        return layout.columns().getOrDefault(column, -1);
    }

    boolean hasUsage() {
        return USAGES.stream().anyMatch(this::has);
    }

    boolean namesGroups() {
        return has(CounterColumn.GROUP) || (has(CounterColumn.FROM) && has(CounterColumn.TO));
    }

    /** A table that names no group is all one, unless a column that is not understood may name them. */
    boolean isCounters() {
        return hasUsage() && (namesGroups() || (layout.columns().size() > 1 && unread().isEmpty()));
    }

    boolean isInventory() {
        return namesGroups()
                && layout.columns().size() > 1
                && !hasUsage()
                && Stream.of(
                                CounterColumn.START,
                                CounterColumn.ATTEMPTS,
                                CounterColumn.SEIZURES,
                                CounterColumn.OVERFLOW)
                        .noneMatch(this::has);
    }

    List<String> unread() {
        return IntStream.range(0, headings.size())
                .filter(at ->
                        !layout.columns().containsValue(at) && !headings.get(at).isEmpty())
                .mapToObj(headings::get)
                .toList();
    }

    /** The heading of the usage, or of one direction's. */
    String usageHeading() {
        return USAGES.stream()
                .filter(this::has)
                .map(column -> headings.get(place(column)))
                .findFirst()
                .orElse("");
    }

    /** That of the mapping, or else of the heading. */
    Optional<CounterLayout.Unit> statedUnit() {
        List<String> words = Texts.words(mappedUnit.orElseGet(this::usageHeading));
        Optional<CounterLayout.Unit> unit = Arrays.stream(CounterLayout.Unit.values())
                .filter(each -> words.stream().anyMatch(word -> word.matches(UNIT_WORDS.getOrDefault(each, ""))))
                .findFirst();
        boolean isUnknown = unit.isEmpty()
                ? mappedUnit.isPresent()
                : words.stream().anyMatch(word -> word.matches("10{2,}|k|hundreds?|thousands?"));
        if (isUnknown) {
            throw new BadInputException(
                    "",
                    "The unit of " + Texts.quote(mappedUnit.orElseGet(this::usageHeading)) + " is unknown.",
                    "Give --usage-unit erlangs, ccs, seconds or minutes.");
        }
        return unit;
    }
}
