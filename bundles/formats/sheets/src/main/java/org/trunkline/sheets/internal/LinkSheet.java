package org.trunkline.sheets.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trunkline.api.format.ReadOptions;
import org.trunkline.api.format.Sheet;
import org.trunkline.api.format.Value;
import org.trunkline.model.DistanceUnit;
import org.trunkline.model.Link;
import org.trunkline.toolkit.reading.StatusWords;
import org.trunkline.toolkit.reading.Texts;
import org.trunkline.toolkit.reading.Unit;
import org.trunkline.toolkit.reading.Unit.Dimension;
import org.trunkline.toolkit.reading.UnitText;

/** The table of links. */
final class LinkSheet {
    /** Says in a column of lengths that the gap is meant. */
    static final String NO_LENGTH = "from the map";

    private static final double SAME_LENGTH = 0.02;
    private static final Pattern CLAUSES = Pattern.compile("[,;.] | and ");

    private final TableSet tables;
    private final Quantities quantities;
    private final Prices prices;
    private final HeadedTable table;

    /** The ids of rows that were merged into an earlier one, with that one's id. */
    private final Map<String, String> mergedIds = new HashMap<>();

    private record Row(String a, String b, Map<String, Value> fields, String place) {}

    LinkSheet(TableSet tables, Sheet sheet, Quantities quantities, Prices prices) {
        this.tables = tables;
        this.quantities = quantities;
        this.prices = prices;
        table = new HeadedTable(
                tables,
                sheet,
                Field.A,
                Field.B,
                Field.LENGTH,
                Field.LINK_ID,
                Field.CAPACITY,
                Field.STATUS,
                Field.BUILD_COST,
                Field.CUTS,
                Field.REPAIR);
        table.account().require(Field.A, Field.B).accountForAll();
        askAboutStatusWords();
    }

    /** A column that is not read must not hide that a link is not there. Notes are looked at row by row. */
    private void askAboutStatusWords() {
        for (int column : table.has(Field.STATUS) ? List.<Integer>of() : table.others()) {
            if (StatusWords.of(table.heading(column).own()).isPresent()
                    && table.filled(column).stream()
                            .anyMatch(cell -> !cell.text().matches("\\d{4}.*"))) {
                table.account().unclear(column, "may be the links' status.");
            }
            table.filled(column).stream()
                    .map(Cell::text)
                    .filter(text -> !table.heading(column).isRemark()
                            && StatusWords.of(text)
                                    .filter(status -> status != Link.Status.BUILT)
                                    .isPresent())
                    .findFirst()
                    .ifPresent(word -> table.account()
                            .unclear(column, "has the word " + Texts.quote(word) + ", and may be the links' status."));
        }
    }

    /** A title such as "All distances in miles" serves a heading that states no unit. Only its clause with the unit counts. */
    private Heading heading(Field field, Dimension dimension) {
        Heading heading = table.heading(field);
        UnitText own = heading.asStated().units();
        if (!table.has(field) || !own.isEmpty() || !own.unknown().isEmpty()) {
            return heading;
        }
        for (Cell title : table.titles()) {
            Optional<Unit> unit = tables.heading(title.text()).units().unit(dimension);
            if (unit.isPresent() && title.text().matches("(?i).*(\\bin\\b|[(\\[:]).*")) {
                String stated = CLAUSES.splitAsStream(title.text())
                                .map(clause -> tables.heading(clause).units())
                                .filter(units -> units.unit(dimension).isPresent() && units.multiplier() != 1)
                                .map(units -> "× " + Texts.plain(units.multiplier()) + " ")
                                .findFirst()
                                .orElse("")
                        + unit.get().symbol();
                Heading meant = heading.asStated().meaning(field.title() + " (" + stated + ")");
                if (heading.givenUnit().isEmpty()) {
                    tables.warn(
                            title.place(),
                            "Going by this title, the " + field.title() + " is in " + stated.replaceFirst("^× ", "")
                                    + ". If that is wrong, put the unit in the heading.");
                }
                return meant.withUnit(heading.givenUnit());
            }
        }
        return heading;
    }

    Optional<DistanceUnit> lengthUnit() {
        return heading(Field.LENGTH, Dimension.LENGTH).distanceUnit();
    }

    /** The heading of the lengths, if any are given without a unit of their own. */
    Optional<Cell> lengths() {
        return table.body().stream()
                        .map(row -> table.measure(row, Field.LENGTH))
                        .anyMatch(length ->
                                length.cell().isNumber() && length.unit().isEmpty())
                ? Optional.of(table.headerCell(Field.LENGTH))
                : Optional.empty();
    }

    List<Cell> ends() {
        return table.body().stream()
                .map(row -> List.of(table.cell(row, Field.A), table.cell(row, Field.B)))
                .filter(pair -> pair.stream().noneMatch(Cell::isBlank)
                        && pair.get(0).column() != pair.get(1).column())
                .flatMap(List::stream)
                .toList();
    }

    String place() {
        return table.place();
    }

    /** The id of the link that a name stands for, though its row was merged into its opposite. */
    Value.Text keptId(Value.Text id) {
        return new Value.Text(mergedIds.getOrDefault(id.text(), id.text()), id.place());
    }

    EntryList links(NameIndex nodes, DistanceUnit unit, Optional<ReadOptions.OppositeLinks> opposites) {
        Heading length = heading(Field.LENGTH, Dimension.LENGTH);
        Heading capacity = heading(Field.CAPACITY, Dimension.CIRCUITS);
        table.account()
                .use(
                        Field.LENGTH,
                        "length"
                                + (length.units().isEmpty()
                                        ? ", in " + unit.symbol() + " unless a cell says"
                                        : Quantities.describe(length.units())));
        table.account()
                .use(
                        Field.CAPACITY,
                        "capacity"
                                + (capacity.units().isEmpty()
                                        ? ", in circuits unless a cell says"
                                        : Quantities.describe(capacity.units()))
                                + "; unlimited where empty");
        Stream.of(Field.BUILD_COST, Field.CUTS, Field.REPAIR)
                .forEach(field -> table.account()
                        .use(
                                field,
                                field.title()
                                        + Quantities.describe(
                                                table.heading(field).units())));
        List<Row> rows = new ArrayList<>();
        List<String> gaps = new ArrayList<>();
        Map<String, Integer> parallels = new HashMap<>();
        for (Sheet.Row row : table.rows(nodes, Field.A, Field.B)) {
            Value.Text a = nodes.resolve(tables.required(table.cell(row, Field.A)));
            Value.Text b = nodes.resolve(tables.required(table.cell(row, Field.B)));
            String ends = a.text() + "-" + b.text();
            int nth = parallels.merge(ends, 1, Integer::sum);
            Map<String, Value> link = new LinkedHashMap<>();
            link.put(
                    "id",
                    table.has(Field.LINK_ID)
                            ? tables.required(table.cell(row, Field.LINK_ID))
                            : new Value.Text(nth == 1 ? ends : ends + "-" + nth, table.place(row)));
            link.put("a", a);
            link.put("b", b);
            if (table.cell(row, Field.LENGTH).isBlank()) {
                gaps.add(String.valueOf(row.number()));
            }
            if (!table.cell(row, Field.LENGTH).text().equalsIgnoreCase(NO_LENGTH)) {
                link.put("length", quantities.length(measure(row, Field.LENGTH, length), unit));
            }
            if (!table.cell(row, Field.CAPACITY).text().matches("(?i)unlimited|infinite|inf|∞")) {
                link.put("capacity", quantities.circuits(measure(row, Field.CAPACITY, capacity)));
            }
            status(row).ifPresent(status -> link.put("status", Value.of(status.word())));
            table.requireOwnAmount(row, table.column(Field.BUILD_COST));
            link.put("buildCost", prices.money(table.measure(row, Field.BUILD_COST)));
            link.put("cutsPerYear", quantities.yearly(table.measure(row, Field.CUTS), Optional.empty()));
            link.put("repairHours", quantities.duration(table.measure(row, Field.REPAIR), Unit.HOUR.size()));
            rows.add(new Row(a.text(), b.text(), link, table.place(row)));
        }
        if (!gaps.isEmpty() && gaps.size() < rows.size()) {
            tables.warn(
                    table.place(),
                    "Where the length is empty, it is the great-circle distance: row " + Texts.some(gaps) + ". Write \""
                            + NO_LENGTH + "\" there to confirm that.");
        }
        EntryList links = new EntryList(table.place());
        withoutOpposites(rows, opposites).forEach(row -> links.add(row.place()).putAll(row.fields()));
        return links;
    }

    private Measure measure(Sheet.Row row, Field field, Heading heading) {
        Measure measure = table.measure(row, field);
        return new Measure(measure.cell(), heading, measure.unit(), measure.header());
    }

    private Optional<Link.Status> status(Sheet.Row row) {
        Cell cell = table.cell(row, Field.STATUS);
        if (!cell.isBlank()) {
            Optional<Link.Status> status = StatusWords.of(cell.text());
            if (status.isEmpty()) {
                tables.draft().value(table, row, Field.STATUS);
                tables.stop(
                        cell.place(),
                        "The status " + Texts.quote(cell.text()) + " is unknown.",
                        "Give built, candidate or retired, or say in a mapping which it is.");
            }
            return status.filter(known -> known != Link.Status.BUILT);
        }
        for (int column : table.has(Field.STATUS) ? List.<Integer>of() : table.others()) {
            Cell note = table.cell(row, column);
            if (table.heading(column).isRemark()
                    && StatusWords.within(note.text()).isPresent()) {
                Optional<Link.Status> status = StatusWords.of(note.text());
                tables.warn(
                        note.place(),
                        "The note " + Texts.quote(note.text())
                                + status.map(said -> " was read as the status " + said.word())
                                        .orElse(" was not read as a status, so the link is built")
                                + ". A column \"status\" settles that.");
                return status;
            }
        }
        return Optional.empty();
    }

    /** A fibre that is listed in both directions would otherwise be its own protection. */
    private List<Row> withoutOpposites(List<Row> rows, Optional<ReadOptions.OppositeLinks> stated) {
        Map<Row, Row> twins = stated.equals(Optional.of(ReadOptions.OppositeLinks.SEPARATE)) ? Map.of() : twins(rows);
        if (twins.isEmpty()) {
            return rows;
        }
        String which = Texts.some(
                twins.values().stream().map(row -> row.a() + " - " + row.b()).toList());
        String option = "Give --opposite-links same if each such pair is one fibre, or separate if it is two.";
        boolean alike = twins.entrySet().stream()
                .allMatch(pair -> agree(pair.getKey(), pair.getValue(), "length", SAME_LENGTH));
        boolean namedApart = table.has(Field.LINK_ID)
                && twins.entrySet().stream().anyMatch(pair -> !agree(pair.getKey(), pair.getValue(), "id", 0));
        if (stated.isEmpty() && (namedApart || !alike)) {
            if (alike || 2 * twins.size() >= 0.8 * rows.size()) {
                tables.stop(
                        twins.keySet().iterator().next().place(),
                        "Some links are listed in both directions: " + which + ".",
                        option);
            } else {
                tables.warn(
                        table.place(),
                        "Links that are listed in both directions, with different lengths, were read as two fibres: "
                                + which + ". " + option);
            }
            return rows;
        }
        twins.forEach((later, earlier) -> {
            if (!agree(later, earlier, "capacity", 0) || !agree(later, earlier, "status", 0)) {
                tables.stop(
                        later.place(),
                        "This link's capacity or status differs from that of its opposite at " + earlier.place() + ".",
                        "Make the two equal, or give --opposite-links separate.");
            }
            mergedIds.put(text(later, "id"), text(earlier, "id"));
            tables.account()
                    .leaveOut(
                            table.sheet(),
                            later.place().replaceFirst(".*, ", ""),
                            "it is an earlier link's other direction",
                            false);
        });
        if (stated.isEmpty()) {
            tables.warn(
                    table.place(),
                    "Links that are listed in both directions were read as one fibre: " + which + ". " + option);
        }
        return rows.stream().filter(row -> !twins.containsKey(row)).toList();
    }

    /** Each row that is the opposite of an earlier one, with that one. */
    private static Map<Row, Row> twins(List<Row> rows) {
        Map<Row, Row> twins = new LinkedHashMap<>();
        Map<List<String>, List<Row>> waiting = new HashMap<>();
        for (Row row : rows) {
            List<Row> opposite = waiting.getOrDefault(List.of(row.b(), row.a()), new ArrayList<>());
            Optional<Row> twin = opposite.stream()
                    .filter(other -> !row.a().equals(row.b()) && agree(row, other, "status", 0))
                    .min(Comparator.comparing(other -> !agree(row, other, "length", SAME_LENGTH)));
            twin.ifPresentOrElse(
                    earlier -> {
                        opposite.remove(earlier);
                        twins.put(row, earlier);
                    },
                    () -> waiting.computeIfAbsent(List.of(row.a(), row.b()), first -> new ArrayList<>())
                            .add(row));
        }
        return twins;
    }

    private static boolean agree(Row one, Row other, String field, double share) {
        if (one.fields().get(field) instanceof Value.Numeral first
                && other.fields().get(field) instanceof Value.Numeral second) {
            return Math.abs(first.number() - second.number()) <= share * first.number();
        }
        return text(one, field).equals(text(other, field));
    }

    private static String text(Row row, String field) {
        return Texts.of(row.fields().getOrDefault(field, Value.of("")));
    }
}
