package org.trunkline.traffic.internal.counters;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Limits;
import org.trunkline.api.Run;
import org.trunkline.api.RunListener;
import org.trunkline.api.format.ReadOptions;
import org.trunkline.api.format.Sheet;
import org.trunkline.api.format.SheetFormat;
import org.trunkline.api.format.TableFormat;
import org.trunkline.api.format.TextFiles;
import org.trunkline.api.format.Value;
import org.trunkline.api.traffic.Measurement;
import org.trunkline.api.usage.CounterColumn;
import org.trunkline.api.usage.CounterFormat;
import org.trunkline.api.usage.CounterLayout;
import org.trunkline.toolkit.job.Words;
import org.trunkline.toolkit.reading.Mapping;
import org.trunkline.toolkit.reading.Texts;
import org.trunkline.traffic.internal.records.RecordReader;
import org.trunkline.traffic.internal.records.RowAccount;
import org.trunkline.traffic.internal.records.TextTable;
import org.trunkline.traffic.internal.records.UnreadableRowException;

/** Opens the user's files, tells counters, inventories and call records apart, and reads each. */
final class CounterFiles {
    private static final int MOST_GROUPS = Limits.DEMANDS;

    final RowAccount account = new RowAccount();
    final List<Source> sources = new ArrayList<>();
    final Map<List<String>, Series> series = new LinkedHashMap<>();
    final Inventory inventory;

    private final CounterOptions options;
    private final Run run;
    private final RecordReader reader;
    private final Mapping mapping;
    private final List<Path> records = new ArrayList<>();
    private final Set<CounterColumn> unfound;
    private Optional<Measurement.Rows> recordRows = Optional.empty();
    private Optional<Double> retry = Optional.empty();
    private Optional<ZoneId> recordZone = Optional.empty();

    @FunctionalInterface
    private interface Opener {
        TextTable open(RunListener listener) throws IOException;
    }

    CounterFiles(List<Path> paths, List<GroupFacts> planned, CounterOptions options, Run run) {
        this.options = options;
        this.run = run;
        reader = new RecordReader(paths, options.records(), run);
        mapping = new Mapping(options.tables().mapping().stream().toList());
        inventory = new Inventory(planned);
        unfound = new TreeSet<>(options.columns().keySet());
    }

    void read() {
        List<Path> files = reader.files();
        for (int place = 0; place < files.size(); place++) {
            run.listener().progress("Reading counters", place, files.size());
            try {
                read(files.get(place));
            } catch (EOFException | ZipException e) {
                throw new BadInputException(
                        files.get(place).toString(),
                        "The gzip file is damaged or cut short.",
                        "Copy or pack it again.");
            } catch (IOException e) {
                throw TextFiles.unreadable(files.get(place), e);
            }
        }
        if (records.isEmpty() && !unfound.isEmpty()) {
            throw new BadInputException(
                    "--columns",
                    "No table has the column "
                            + Texts.quote(options.columns()
                                    .getOrDefault(unfound.iterator().next(), "")) + ".",
                    "Give its heading as it is written, or its number from 1.");
        }
        mapping.unused().stream()
                .filter(rule -> Texts.key(rule.table()).equals("counters"))
                .forEach(rule -> account.note(
                        rule.place() + ": No table of counters has the column " + Mapping.subject(rule) + "."));
        reader.zones().warnings().stream()
                .filter(warning -> !warning.contains("repeated"))
                .forEach(account::note);
        if (!records.isEmpty()) {
            countRecords();
        }
    }

    private void read(Path file) throws IOException {
        for (SheetFormat format : run.plugins(SheetFormat.class)) {
            if (!format.id().equals(TableFormat.CSV) && Files.isRegularFile(file) && format.recognises(file)) {
                boolean any = false;
                List<Sheet> sheets = format.read(file, options.tables(), run.listener());
                for (Sheet sheet : sheets) {
                    byte[] text = asText(sheet);
                    any |= read(
                            listener -> reader.table(file, sheet.name(), text), sheet.name(), true, sheets.size() > 1);
                }
                if (!any) {
                    throw unrecognised(file.toString(), Optional.empty());
                }
                return;
            }
        }
        String name = String.valueOf(file.getFileName()).replaceFirst("(?i)(\\.[a-z]{3})?(\\.gz)?$", "");
        if (Files.isRegularFile(file) && isRecords(file, name)) {
            records.add(file);
        } else {
            read(listener -> reader.table(file, listener), name, Files.isRegularFile(file), false);
        }
    }

    private boolean isRecords(Path file, String name) throws IOException {
        try (TextTable table = reader.table(file, RunListener.SILENT)) {
            Header header = Header.find(table, name, mapping, options, run);
            // A call's length in seconds may pass for usage, but counters also count something.
            long counts = Stream.of(
                            CounterColumn.TRUNKS,
                            CounterColumn.ATTEMPTS,
                            CounterColumn.SEIZURES,
                            CounterColumn.OVERFLOW)
                    .filter(header::has)
                    .count();
            boolean saysUsage = Texts.key(header.usageHeading()).matches(".*(usage|ccs|erl|carried).*")
                    || options.columns().containsKey(CounterColumn.USAGE);
            return counts < 2
                    && !(header.isCounters() && (counts > 0 || saysUsage))
                    && (options.records().format().isPresent() ? !header.isInventory() : reader.isRecognised(file));
        }
    }

    /** So that workbooks and text are read by the same rules. A fourth decimal keeps 1.638 from being taken for thousands. */
    private static byte[] asText(Sheet sheet) {
        StringBuilder text = new StringBuilder();
        int line = 1;
        for (Sheet.Row row : sheet.rows()) {
            text.append("\n".repeat(Math.max(0, row.number() - line)));
            line = row.number();
            text.append(row.cells().stream()
                    .map(cell -> cell instanceof Value.Numeral
                            ? Texts.of(cell).replaceFirst("\\.\\d{3}$", "$00")
                            : '"' + Texts.of(cell).replace("\"", "\"\"") + '"')
                    .collect(Collectors.joining("\t")));
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** Whether the table was counters or an inventory. */
    private boolean read(Opener opener, String name, boolean canReopen, boolean mayBeOther) throws IOException {
        try (TextTable table = opener.open(run.listener())) {
            Header header = Header.find(table, name, mapping, options, run);
            boolean ignored = mapping.table(name).filter(Mapping.Rule::ignores).isPresent();
            if (ignored || !(header.isCounters() || header.isInventory())) {
                if (!ignored && !mayBeOther && !table.firstRows().isEmpty()) {
                    throw unrecognised(table.name(), Optional.of(header));
                }
                account.note(table.name() + " was not read: "
                        + (ignored ? "the mapping says so." : "it holds no counters."));
                return false;
            }
            unfound.removeIf(column ->
                    header.placeOf(options.columns().getOrDefault(column, "")).isPresent());
            Optional<CounterLayout.Unit> unit = options.unit().or(header::statedUnit);
            Numbers numbers = new Numbers(
                    table,
                    options.tables().decimal(),
                    () -> canReopen ? decimalMark(opener, header) : Optional.empty(),
                    unit.equals(Optional.of(CounterLayout.Unit.ERLANGS)));
            if (header.isCounters()) {
                readCounters(table, name, header, numbers, unit);
            } else {
                inventory.read(table, header, numbers);
            }
            return true;
        }
    }

    private void readCounters(
            TextTable table, String name, Header header, Numbers numbers, Optional<CounterLayout.Unit> stated)
            throws IOException {
        Source source = new Source(
                table.name(),
                header.layout(),
                stated.or(header.layout()::unit)
                        .orElseThrow(() -> new BadInputException(
                                table.name(),
                                "The column " + Texts.quote(header.usageHeading()) + " names no unit.",
                                "Give --usage-unit erlangs, ccs, seconds or minutes.")));
        sources.add(source);
        RowTimes times = new RowTimes(table, header, numbers, options.booted());
        long rows = new CounterRows(table, name, header, numbers, times, account, this::seriesOf)
                .read(sources.size() - 1, run);
        account.addFile(new Measurement.Source(table.name(), header.format(), rows));
        source.timeIsEnd = times.isUptime() || (header.has(CounterColumn.END) && !header.has(CounterColumn.START));
        source.timing = header.layout().dailyPeaks() || !(times.hasClock() || times.isUptime())
                ? CountedGroup.Timing.DAILY_PEAKS
                : times.hasClock() ? CountedGroup.Timing.CLOCK : CountedGroup.Timing.UPTIME;
        if (run.plugin(CounterFormat.class, header.format()).isFallback()) {
            source.isUnitAssumed = stated.isEmpty();
            if (source.isUnitAssumed) {
                account.note("The column " + Texts.quote(header.usageHeading())
                        + " names no unit, and was read as CCS. If it is not, give --usage-unit.");
            }
            if (!header.unread().isEmpty()) {
                account.note("These columns were not read: " + Texts.some(header.unread())
                        + ". If one matters, name it with --columns.");
            }
        }
        if (!header.has(CounterColumn.USAGE)
                && header.has(CounterColumn.IN_USAGE) != header.has(CounterColumn.OUT_USAGE)) {
            account.note(
                    table.name() + " has the usage of one direction. The loads of two-way groups are then too low.");
        }
    }

    private Series seriesOf(GroupFacts facts) {
        if (series.size() >= MOST_GROUPS) {
            throw new BadInputException(
                    "",
                    "There are more than the limit of " + Words.count(MOST_GROUPS, "group") + ".",
                    "Check which column names the group.");
        }
        return series.computeIfAbsent(
                Stream.of(facts.id(), facts.reporter(), facts.to())
                        .map(GroupFacts::key)
                        .toList(),
                any -> new Series(facts));
    }

    /** That of the first number in the table that has only one reading. */
    private static Optional<ReadOptions.DecimalMark> decimalMark(Opener opener, Header header) {
        Set<CounterColumn> counts = EnumSet.range(CounterColumn.ATTEMPTS, CounterColumn.OVERFLOW);
        counts.addAll(List.of(CounterColumn.TRUNKS, CounterColumn.UPTIME));
        Set<CounterColumn> columns = EnumSet.range(CounterColumn.USAGE, CounterColumn.OUT_USAGE);
        columns.addAll(counts);
        try (TextTable table = opener.open(RunListener.SILENT)) {
            while (table.next()) {
                for (CounterColumn column : columns) {
                    Optional<ReadOptions.DecimalMark> mark =
                            Numbers.shownBy(table.cell(header.place(column)), counts.contains(column));
                    if (mark.isPresent()) {
                        return mark;
                    }
                }
            }
            return Optional.empty();
        } catch (IOException | UnreadableRowException reportedByTheFirstReading) {
            return Optional.empty();
        }
    }

    /** The file may be call records, so no cell is quoted. */
    private static BadInputException unrecognised(String name, Optional<Header> header) {
        return new BadInputException(
                name,
                header.filter(Header::hasUsage).isPresent()
                        ? "No column is known to name the group."
                        : "This is neither counters with a column of usage, an inventory nor call records.",
                "Name the columns by heading or number, as in --columns group=Route,usage=Load,attempts=4,overflow=5.");
    }

    private void countRecords() {
        RecordReader recordReader = new RecordReader(records, options.records(), run);
        Source source = new Source(
                "the call records",
                new CounterLayout(Map.of(), Optional.empty(), 15, false),
                CounterLayout.Unit.SECONDS);
        source.isCounted = true;
        sources.add(source);
        RecordCounters counters =
                new RecordCounters(recordReader, inventory.ids(), options, this::seriesOf, sources.size() - 1);
        recordRows = Optional.of(counters.count(options.calls(), account::note, run));
        retry = counters.retry();
        recordZone = Optional.of(recordReader.zones().zone());
    }

    /** The clock of hours and days. */
    ZoneId zone() {
        return recordZone.orElseGet(reader.zones()::zone);
    }

    Optional<Double> retry() {
        return retry;
    }

    /** Of counters and call records together. */
    Measurement.Rows rows() {
        Measurement.Rows own = account.rows();
        return recordRows
                .map(other -> new Measurement.Rows(
                        Stream.concat(own.files().stream(), other.files().stream())
                                .toList(),
                        own.used() + other.used(),
                        other.mergedLegs(),
                        other.mergedDuplicates(),
                        Stream.concat(own.leftOut().stream(), other.leftOut().stream())
                                .toList(),
                        Map.of()))
                .orElse(own);
    }
}
