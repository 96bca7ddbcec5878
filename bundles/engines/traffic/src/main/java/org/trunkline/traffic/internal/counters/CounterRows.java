package org.trunkline.traffic.internal.counters;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Limits;
import org.trunkline.api.Run;
import org.trunkline.api.traffic.Cell;
import org.trunkline.api.usage.CounterColumn;
import org.trunkline.toolkit.job.Words;
import org.trunkline.toolkit.reading.Texts;
import org.trunkline.traffic.internal.records.RowAccount;
import org.trunkline.traffic.internal.records.TextTable;
import org.trunkline.traffic.internal.records.UnreadableRowException;

/** Reads the rows of one table of counters into the series of their groups, and accounts for those that it leaves out. */
final class CounterRows {
    /** Far beyond any counter, and small enough for a {@link Series} to pack. */
    private static final double LARGEST_COUNT = 1e13;

    private static final Pattern VALID = Pattern.compile("(?i)|true|t|yes|y|1([.,]0+)?|ok|valid|normal|good|complete");
    private static final Pattern INVALID =
            Pattern.compile("(?i)false|f|no|n|0([.,]0+)?|invalid|not valid|suspect|bad|incomplete|partial");
    private static final int ENOUGH_TO_JUDGE = 1_000;

    private final TextTable table;
    private final Header header;
    private final Numbers numbers;
    private final RowTimes times;
    private final RowAccount account;
    private final Function<GroupFacts, Series> seriesOf;
    private final String tableName;

    /** By the hash of the cells that name the group; empty for a row that is no group's. */
    private final Map<Long, Optional<Series>> known = new HashMap<>();

    private final Map<Long, Boolean> validity = new HashMap<>();
    private final int[] naming;
    private final int[] counts = new int[Series.FIELDS];
    private final int validColumn;
    private final long[] row = new long[Series.FIELDS];
    private long taken;
    private long unreadable;
    private String firstFault = "";

    CounterRows(
            TextTable table,
            String tableName,
            Header header,
            Numbers numbers,
            RowTimes times,
            RowAccount account,
            Function<GroupFacts, Series> seriesOf) {
        this.table = table;
        this.tableName = tableName;
        this.header = header;
        this.numbers = numbers;
        this.times = times;
        this.account = account;
        this.seriesOf = seriesOf;
        naming = Stream.of(
                        CounterColumn.GROUP,
                        CounterColumn.SWITCH,
                        CounterColumn.FROM,
                        CounterColumn.TO,
                        CounterColumn.DIRECTION)
                .filter(header::has)
                .mapToInt(header::place)
                .toArray();
        validColumn = header.place(CounterColumn.VALID);
        boolean isSplit = !header.has(CounterColumn.USAGE);
        counts[Series.USAGE] = header.place(isSplit ? CounterColumn.IN_USAGE : CounterColumn.USAGE);
        counts[Series.OTHER_USAGE] = isSplit ? header.place(CounterColumn.OUT_USAGE) : -1;
        counts[Series.ATTEMPTS] = header.place(CounterColumn.ATTEMPTS);
        counts[Series.OVERFLOW] = header.place(CounterColumn.OVERFLOW);
        counts[Series.INCOMING] = header.place(CounterColumn.INCOMING);
        counts[Series.SEIZURES] = header.place(CounterColumn.SEIZURES);
        counts[Series.TRUNKS] = header.place(CounterColumn.TRUNKS);
        counts[Series.OUT_OF_SERVICE] = header.place(CounterColumn.OUT_OF_SERVICE);
        counts[Series.MINUTES] = header.place(CounterColumn.MINUTES);
    }

    /** Marks each row with the number of its source, and returns how many the table has. */
    long read(int source, Run run) throws IOException {
        row[Series.SOURCE] = source;
        long rows = 0;
        for (; table.next(); rows++) {
            try {
                if (rows <= header.row()) {
                    account.leaveOut("heading", table::place);
                } else {
                    take();
                }
            } catch (UnreadableRowException e) {
                leaveOut(e);
            }
            if (rows % (1 << 16) == 0) {
                run.throwIfCancelled();
            }
        }
        requireMostlyReadable();
        if (unreadable > 0) {
            account.note("Left out " + Words.count(unreadable, "row") + " that cannot be read: " + firstFault + ".");
        }
        return rows;
    }

    private void leaveOut(UnreadableRowException cause) {
        String reason = String.valueOf(cause.getMessage());
        account.leaveOut(reason, table::place);
        if (unreadable++ == 0) {
            firstFault = table.place() + " has " + reason
                    + (cause.cell().isEmpty()
                            ? ""
                            : ", of the form \"" + cause.cell().shape() + "\"");
        }
        if (unreadable >= ENOUGH_TO_JUDGE && taken == 0) {
            requireMostlyReadable();
        }
    }

    private void requireMostlyReadable() {
        if (unreadable > taken) {
            throw new BadInputException(
                    table.name(),
                    "Most rows cannot be read: " + firstFault + ".",
                    "Correct the rows, or name the right columns with --columns.");
        }
    }

    private void take() {
        Optional<Series> series = series();
        if (series.isEmpty()) {
            account.leaveOut(isHeading() ? "heading" : "a total or a remark", table::place);
            return;
        }
        for (int column = header.headings().size(); column < table.width(); column++) {
            if (!table.cell(column).isEmpty()) {
                throw new UnreadableRowException("more cells than the header", Cell.EMPTY);
            }
        }
        row[Series.TIME] = times.of(series.get());
        String flaw = isValid(table.cell(validColumn)) ? readCounts() : "interval that the switch marks as invalid";
        taken++;
        if (flaw.isEmpty()) {
            series.get().add(row);
        } else {
            account.leaveOut(flaw, table::place);
        }
    }

    /** Returns why the counts cannot be right, or nothing. */
    private String readCounts() {
        for (int field = Series.USAGE; field <= Series.MINUTES; field++) {
            double count = counts[field] < 0 ? Double.NaN : numbers.of(table.cell(counts[field]));
            if (count < 0 || count > LARGEST_COUNT) {
                return Intervals.IMPOSSIBLE;
            }
            boolean isUsage = field <= Series.OTHER_USAGE;
            if (isUsage && counts[field] >= 0 && Double.isNaN(count)) {
                throw new UnreadableRowException("no usage", Cell.EMPTY);
            }
            row[field] = Double.isNaN(count) ? Series.ABSENT : Math.round(isUsage ? count * Series.USAGE_PARTS : count);
        }
        if (row[Series.MINUTES] == Series.ABSENT) {
            row[Series.MINUTES] = times.length(row[Series.TIME]);
        }
        return row[Series.TRUNKS] > Limits.MODULE ? "more than " + Words.count(Limits.MODULE, "trunk") : "";
    }

    private boolean isValid(Cell mark) {
        return mark.isEmpty()
                || validity.computeIfAbsent(mark.hash(), any -> {
                    if (!VALID.matcher(mark.toString()).matches()
                            && !INVALID.matcher(mark.toString()).matches()) {
                        throw new UnreadableRowException("a mark of validity that is neither true nor false", mark);
                    }
                    return VALID.matcher(mark.toString()).matches();
                });
    }

    private Optional<Series> series() {
        long key = 0;
        for (int column : naming) {
            key = 31 * key + table.cell(column).hash();
        }
        Optional<Series> series = known.get(key);
        if (series == null || series.isEmpty()) {
            series = isHeading() || isRemark() ? Optional.empty() : newSeries();
            known.put(key, series);
        }
        return series;
    }

    private Optional<Series> newSeries() {
        GroupFacts facts = GroupFacts.of(table, header, numbers, tableName);
        if (facts.isTotal() || Texts.isTotal(Texts.key(table.cell(0).toString()))) {
            return Optional.empty();
        }
        if (facts.id().isEmpty()) {
            throw new UnreadableRowException("no group", Cell.EMPTY);
        }
        Series series = seriesOf.apply(facts);
        if (facts.isIncoming()
                ? series.facts().isOutgoing()
                : facts.isOutgoing() && series.facts().isIncoming()) {
            throw new BadInputException(
                    table.place(),
                    "The group " + Texts.quote(facts.id()) + " has rows for each direction.",
                    "Give one row with in-usage and out-usage. If they are two groups, give them different ids, or if two ends,"
                            + " add a column that names the switch.");
        }
        return Optional.of(series);
    }

    private boolean isRemark() {
        return IntStream.range(1, table.width())
                .allMatch(column -> table.cell(column).isEmpty());
    }

    /** Files that were joined have the header again, and must have it in the same order. */
    private boolean isHeading() {
        List<String> above = table.firstRows().get(header.row());
        List<String> cells = IntStream.range(0, table.width())
                .mapToObj(column -> table.cell(column).toString())
                .toList();
        if (!cells.equals(above) && cells.size() > 1 && above.containsAll(cells) && cells.containsAll(above)) {
            throw new BadInputException(
                    table.place(),
                    "The header comes again here, with its columns in another order.",
                    "Give each table as a file of its own.");
        }
        return cells.equals(above);
    }
}
