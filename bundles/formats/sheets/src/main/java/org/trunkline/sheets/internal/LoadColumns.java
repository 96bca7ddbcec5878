package org.trunkline.sheets.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trunkline.api.format.Sheet;
import org.trunkline.toolkit.reading.Texts;
import org.trunkline.toolkit.reading.Unit.Dimension;
import org.trunkline.toolkit.reading.UnitText;
import org.trunkline.toolkit.reading.UnitText.Direction;

/**
 * Decides which columns of a list of demands hold loads. A column does so by its unit, by a word for traffic or by
 * naming a time. One of numbers that shows none of these is a period only where no column does; otherwise it is asked about.
 */
final class LoadColumns {
    private static final Pattern NEVER_OFFERED = Pattern.compile(
            "lost|blocked|overflow(ed)?|failed|rejected|answered|completed|capacity|limit|spare|holding|duration|growth");
    private static final Pattern NO_LOAD = Pattern.compile(
            "id|no|nr|row|index|number|code|year|date|week|month|trunks|circuits|channels|ports|lines|size"
                    + "|factor|priority|class|rank|weight|hops|distance|length|costs?|price|revenue|tariff|subscribers|population|peg|count|qty|quantity"
                    + "|blocking|utili[sz]ation|occupancy|asr|acd|share|ratio");
    private static final Pattern SUMMARY = Pattern.compile("average|avg|mean|max|maximum|min|minimum");

    private final TableSet tables;
    private final HeadedTable table;
    private final List<Sheet.Row> rows;
    private final Set<String> listed;
    private final List<Column> columns = new ArrayList<>();

    /** How a column shows that it holds loads, the surest way first. */
    enum Evidence {
        ERLANGS,
        MINUTES,
        CALLS,
        /** The mapping or the setting "periods" says so. */
        STATED,
        NAME,
        NONE
    }

    /** A column of loads; its period is empty where its heading names none. */
    record Column(int index, Heading heading, String period, Evidence evidence) {}

    /** {@code listed} are the periods that a setting names, which are taken as they are spelt. */
    LoadColumns(TableSet tables, HeadedTable table, List<Sheet.Row> rows, Optional<Cell> listed) {
        this.tables = tables;
        this.table = table;
        this.rows = rows;
        NameIndex headings = new NameIndex(table.others().stream()
                .map(column -> withoutUnit(table.heading(column)))
                .toList());
        this.listed = listed.stream()
                .flatMap(cell -> headings.split(cell.text()).stream())
                .collect(Collectors.toSet());
    }

    private static String withoutUnit(Heading heading) {
        return heading.own().replaceFirst(" \\(erlangs\\)$", "");
    }

    /** Accounts for each of the candidates that holds no loads. */
    List<Column> among(List<Integer> candidates) {
        candidates.forEach(this::consider);
        leaveOutBeside(this::isUsage, "the offered load is given too");
        leaveOutBeside(
                column -> column.heading().units().unit(Dimension.BIT_RATE).isPresent()
                        && column.period().isEmpty(),
                "it is a bit rate");
        leaveOutTotals();
        leaveOutSecondUnits();
        requireOffered(candidates);
        askAboutUnknown();
        askAboutMixed();
        return List.copyOf(columns);
    }

    private void consider(int index) {
        Heading heading = table.heading(index);
        if (!heading.isMapped()
                && listed.contains(withoutUnit(heading))
                && (heading.own().endsWith(" (erlangs)")
                        || heading.units().isEmpty()
                        || heading.givenUnit().isPresent())) {
            columns.add(new Column(
                    index,
                    heading.meaning(heading.own().endsWith(" (erlangs)") ? "erlangs" : "load")
                            .withUnit(heading.givenUnit()),
                    withoutUnit(heading),
                    Evidence.STATED));
            return;
        }
        String period = PeriodNames.of(heading).orElse("");
        Evidence evidence = evidence(index, heading, period);
        Optional<String> reason = heading.isMapped() ? Optional.empty() : whyNoLoad(index, heading, evidence);
        reason.ifPresentOrElse(
                why -> table.account().leaveOut(index, why),
                () -> columns.add(new Column(index, heading, period, evidence)));
    }

    private Evidence evidence(int index, Heading heading, String period) {
        UnitText units = heading.units();
        if (LoadConverter.hasLoadUnit(units)) {
            return units.unit(Dimension.TRAFFIC).isPresent()
                    ? Evidence.ERLANGS
                    : units.unit(Dimension.CALLS).isPresent() ? Evidence.CALLS : Evidence.MINUTES;
        }
        if (heading.isMapped()) {
            return Evidence.STATED;
        }
        boolean carrier = heading.own().matches("T\\d")
                && table.others().stream()
                        .noneMatch(other -> table.heading(other).own().equals("T2"));
        return PeriodNames.mentionsTraffic(heading.text())
                        || (!carrier && PeriodNames.isTime(Heading.outside(period)))
                        || (period.isEmpty() && units.direction() != Direction.UNSTATED)
                        || table.unitColumns().contains(index + 1)
                ? Evidence.NAME
                : Evidence.NONE;
    }

    private Optional<String> whyNoLoad(int index, Heading heading, Evidence evidence) {
        UnitText own = UnitText.of(heading.own());
        boolean hasUnit = LoadConverter.hasLoadUnit(own);
        if (hasWord(heading, NEVER_OFFERED) || (evidence == Evidence.NONE && CarriedLoads.isCounter(heading))) {
            return Optional.of("it is no offered load");
        }
        boolean otherUnit = own.units().stream()
                .anyMatch(unit -> evidence == Evidence.NONE
                        ? unit.dimension() != Dimension.BIT_RATE
                        : unit.dimension() == Dimension.SHARE || unit.dimension() == Dimension.MONEY);
        if (!hasUnit
                && (otherUnit
                        || heading.own().equals("#")
                        || (!PeriodNames.isTime(own.rest())
                                && Texts.words(own.rest()).stream()
                                        .anyMatch(word -> NO_LOAD.matcher(word).matches())))) {
            return Optional.of("it is no load");
        }
        boolean numeric = rows.isEmpty()
                || cells(index)
                        .anyMatch(cell -> cell.isNumber()
                                || Sheet.isUncalculated(cell.raw())
                                || cell.text().matches("#[A-Z/0]+[!?]?|[\\d.,]+ ?(?i:erl\\w*|ccs)")
                                || (evidence == Evidence.NAME
                                        && !heading.text().matches("(?i).*(hour|day|bh).*")
                                        && cell.text().matches("\\d{4}-\\d\\d-\\d\\d")));
        if (heading.isRemark() || (!numeric && !LoadConverter.hasLoadUnit(heading.units()))) {
            return Optional.of("it holds no numbers");
        }
        return !hasUnit
                        && !rows.isEmpty()
                        && cells(index).allMatch(cell -> cell.text().endsWith("%"))
                ? Optional.of("it is no load")
                : Optional.empty();
    }

    private Stream<Cell> cells(int index) {
        return rows.stream().map(row -> table.cell(row, index));
    }

    private static boolean hasWord(Heading heading, Pattern words) {
        return !heading.isMapped()
                && Texts.words(heading.text()).stream()
                        .anyMatch(word -> words.matcher(word).matches());
    }

    /** Leaves out the columns of a kind, unless no others are left. */
    private void leaveOutBeside(Predicate<Column> kind, String reason) {
        List<Column> found = columns.stream().filter(kind).toList();
        if (found.size() < columns.size()) {
            found.forEach(column -> table.account().leaveOut(column.index(), reason));
            columns.removeAll(found);
        }
    }

    private static boolean isTotal(Column column) {
        return column.evidence() != Evidence.STATED
                && !column.heading().isMapped()
                && Texts.words(column.period()).stream().anyMatch(Texts::isTotal);
    }

    private void leaveOutTotals() {
        List<Column> parts = columns.stream()
                .filter(column ->
                        !isTotal(column) && column.evidence() != Evidence.NONE && !hasWord(column.heading(), SUMMARY))
                .toList();
        List<Column> totals = columns.stream().filter(LoadColumns::isTotal).toList();
        List<Column> kinds = parts.stream()
                .filter(column -> !column.period().isEmpty()
                        && !column.heading().isMapped()
                        && !PeriodNames.isTime(Heading.outside(column.period())))
                .toList();
        if (!totals.isEmpty()
                && kinds.size() > 1
                && parts.stream().allMatch(column -> column.heading().units().direction() == Direction.UNSTATED)) {
            kinds.forEach(column -> tables.draft().column(table, column.index()));
            table.account()
                    .unclear(
                            totals.get(0).index(),
                            "adds up columns that name no times. They may be periods, or kinds of traffic that flow at once.");
        }
        // A total in erlangs beside counts of calls, or beside numbers of no known kind, is the load itself.
        boolean sole = !totals.isEmpty()
                && totals.get(0).evidence() == Evidence.ERLANGS
                && parts.stream()
                        .noneMatch(column -> column.evidence() == Evidence.ERLANGS
                                || !column.period().isEmpty()
                                || column.heading().units().direction() != Direction.UNSTATED);
        if (!sole) {
            leaveOutBeside(LoadColumns::isTotal, "it is a total");
        }
        if (columns.stream()
                        .anyMatch(column -> column.evidence() != Evidence.NONE && !hasWord(column.heading(), SUMMARY))
                || columns.stream().allMatch(column -> column.evidence() == Evidence.NONE)) {
            leaveOutBeside(
                    column -> hasWord(column.heading(), SUMMARY)
                            && !PeriodNames.isTime(
                                    SUMMARY.matcher(column.period().toLowerCase(Locale.ROOT))
                                            .replaceAll("")),
                    "it sums up the others");
        }
        List<Column> all = List.copyOf(columns);
        leaveOutBeside(
                column -> column.heading().units().direction() == Direction.BOTH
                        && all.stream().anyMatch(other -> samePeriod(column, other) && isOneWay(other)),
                "it is a total");
    }

    private static boolean isOneWay(Column column) {
        Direction direction = column.heading().units().direction();
        return direction == Direction.FORWARD || direction == Direction.BACKWARD;
    }

    private static boolean samePeriod(Column one, Column other) {
        return name(one).equals(name(other));
    }

    private static String name(Column column) {
        return Texts.folded(
                column.period().isEmpty() || Texts.key(column.period()).matches("busyhour|bh")
                        ? Heading.BUSY_HOUR
                        : column.period());
    }

    /** A report gives erlangs and calls side by side. */
    private void leaveOutSecondUnits() {
        List<Column> all = List.copyOf(columns);
        leaveOutBeside(
                column -> !column.heading().isMapped()
                        && all.stream()
                                .anyMatch(other -> other.evidence().compareTo(column.evidence()) < 0
                                        && other.evidence().compareTo(Evidence.STATED) < 0
                                        && (samePeriod(column, other)
                                                || (column.period().isEmpty() && column.evidence() != Evidence.NAME))
                                        && (other.heading().units().direction()
                                                        == column.heading()
                                                                .units()
                                                                .direction()
                                                || column.evidence().compareTo(Evidence.STATED) < 0)),
                "another column has the load in a surer unit");
    }

    private boolean isUsage(Column column) {
        return !column.heading().isMapped() && CarriedLoads.saysUsage(column.heading());
    }

    private void requireOffered(List<Integer> candidates) {
        List<Heading> beside = candidates.stream()
                .filter(index -> columns.stream().noneMatch(column -> column.index() == index)
                        && cells(index).anyMatch(cell -> cell.text().matches("[\\d.,\\s]+%?")))
                .map(table::heading)
                .toList();
        for (Column column : columns) {
            // Beside usage, other erlangs are something else, but calls and minutes are the same calls counted again.
            boolean isCount = column.evidence() == Evidence.CALLS || column.evidence() == Evidence.MINUTES;
            if (!listed.contains(withoutUnit(table.heading(column.index())))) {
                new CarriedLoads(tables)
                        .requireOffered(
                                column.heading(),
                                table.headerCell(column.index()),
                                table.titles(),
                                beside.stream()
                                        .filter(other -> CarriedLoads.isCounter(other)
                                                || (isCount && CarriedLoads.saysUsage(other)))
                                        .toList());
            }
        }
    }

    private void askAboutUnknown() {
        List<Column> unknown = columns.stream()
                .filter(column -> column.evidence() == Evidence.NONE)
                .toList();
        for (Column column : unknown) {
            if (unknown.size() < columns.size() || (unknown.size() > 1 && looksLikeNoLoad(column.index()))) {
                table.account()
                        .unclear(
                                column.index(),
                                "holds numbers, but neither a unit nor its name shows them to be a period's loads.");
            }
        }
        if (unknown.size() > 1 && unknown.size() == columns.size()) {
            tables.warn(
                    table.place(),
                    "These columns have no unit, and were read as periods: "
                            + Texts.some(unknown.stream()
                                    .map(column -> Texts.quote(column.period()))
                                    .toList()) + ".");
        }
    }

    /** Years, a running number, or one value throughout. */
    private boolean looksLikeNoLoad(int index) {
        List<String> texts = cells(index).map(Cell::text).toList();
        return !texts.isEmpty()
                && (texts.stream().allMatch(text -> text.matches("(19[5-9]|20[0-5])\\d"))
                        || (texts.size() > 2
                                && (texts.stream().distinct().count() == 1
                                        || IntStream.range(0, texts.size())
                                                .allMatch(row -> texts.get(row).equals(String.valueOf(row + 1))))));
    }

    /** Columns that do not go together: some with a unit or a direction, and some without. */
    private void askAboutMixed() {
        List<Column> withUnit = columns.stream()
                .filter(column -> column.evidence().compareTo(Evidence.STATED) < 0)
                .toList();
        for (Column column : columns) {
            if (column.evidence() == Evidence.NAME
                    && !withUnit.isEmpty()
                    && column.heading().units().isEmpty()) {
                boolean erlangs = withUnit.stream()
                        .allMatch(other -> !other.period().isEmpty()
                                && Quantities.describe(other.heading().units()).equals(", in erlangs"));
                if (erlangs
                        && PeriodNames.isTime(column.period())
                        && !column.period().matches("(?i).*(hour|day)")) {
                    tables.warn(
                            table.headerCell(column.index()).place(),
                            Texts.quote(column.heading().text())
                                    + " was read as a period's loads, though it has no unit as the others do.");
                } else {
                    table.account().unclear(column.index(), "has no unit as the other loads do.");
                }
            } else if (!isOneWay(column)
                    && columns.stream().anyMatch(other -> samePeriod(column, other) && isOneWay(other))) {
                table.account().unclear(column.index(), "has no direction as the period's other loads do.");
            }
        }
    }
}
