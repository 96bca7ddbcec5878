package org.trunkline.traffic.internal.records;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Limits;
import org.trunkline.api.Run;
import org.trunkline.api.RunListener;
import org.trunkline.api.format.TextFiles;
import org.trunkline.api.traffic.Cell;
import org.trunkline.api.traffic.Leg;
import org.trunkline.api.traffic.Measurement;
import org.trunkline.api.traffic.RecordFormat;
import org.trunkline.toolkit.job.Words;

/** Reads files of call records, each with the format that recognises it. */
public final class RecordReader {
    private static final String STEP = "Reading call records";
    private static final int FILES_TO_JUDGE_BY = 20;

    private final List<Path> files;
    private final Map<Path, Path> names;
    private final List<FileClock> clocks = new ArrayList<>();
    private final RecordOptions options;
    private final Run run;
    private final RowAccount account = new RowAccount();
    private final TimeZones zones;
    private final Map<Path, Optional<DateOrder>> dateOrders = new HashMap<>();
    private long lines;

    /** A folder among the paths stands for all the files in it and below it. */
    public RecordReader(List<Path> paths, RecordOptions options, Run run) {
        this.options = options;
        this.run = run;
        zones = new TimeZones(options.zone());
        Map<Path, Path> distinct = new LinkedHashMap<>();
        paths.stream()
                .flatMap(RecordReader::filesOf)
                .forEach(file -> distinct.putIfAbsent(file.toAbsolutePath().normalize(), file));
        files = List.copyOf(distinct.values());
        names = FileNames.of(files);
    }

    private static Stream<Path> filesOf(Path path) {
        if (!Files.isDirectory(path)) {
            return Stream.of(path);
        }
        try (Stream<Path> all = Files.walk(path)) {
            return all
                    .filter(file -> Files.isRegularFile(file)
                            && !String.valueOf(file.getFileName()).startsWith("."))
                    .sorted()
                    .toList()
                    .stream();
        } catch (IOException e) {
            throw TextFiles.unreadable(path, e);
        } catch (UncheckedIOException e) {
            throw TextFiles.unreadable(path, Objects.requireNonNull(e.getCause()));
        }
    }

    public RowAccount account() {
        return account;
    }

    /** Complete once the files are read. */
    public TimeZones zones() {
        return zones;
    }

    public List<Path> files() {
        return files;
    }

    /** Of each file, once they are read. */
    public List<FileClock> clocks() {
        return clocks;
    }

    /** Whether the formats take at least half of the first files for call records. */
    public boolean recognisesMost() {
        List<Path> first = files.stream().limit(FILES_TO_JUDGE_BY).toList();
        return !first.isEmpty() && 2 * first.stream().filter(this::isRecognised).count() >= first.size();
    }

    public boolean isRecognised(Path file) {
        try (RowScanner scanner = scanner(file, RunListener.SILENT)) {
            OpenRecordFile open = open(file, scanner, timestamps(file), leg -> {}, 0);
            return recognised(open).isPresent();
        } catch (IOException | BadInputException notRecords) {
            return false;
        }
    }

    /** Refuses a file that is missing, before any is read. */
    public void requireFiles() {
        for (Path file : files) {
            try {
                file.getFileSystem().provider().checkAccess(file, AccessMode.READ);
            } catch (IOException e) {
                throw TextFiles.unreadable(file, e);
            }
        }
        for (Map.Entry<Wildcard, ZoneId> zone : options.fileZones()) {
            if (files.stream().noneMatch(file -> matches(zone.getKey(), file))) {
                throw new BadInputException(
                        "--records-zone",
                        "No file is named \"" + zone.getKey().pattern() + "\".",
                        "Give a file's name, with * for any text.");
            }
        }
    }

    /** One of the files, for a reader of other rows than call records. */
    public TextTable table(Path file, RunListener listener) throws IOException {
        return new TextTable(name(file), scanner(file, listener), timestamps(file));
    }

    /** The same for a sheet of one of the files, as text in UTF-8. */
    public TextTable table(Path file, String sheet, byte[] text) throws IOException {
        String name = name(file) + ", " + sheet;
        OrderOfFile order = new OrderOfFile(file);
        dateOrders.put(file, DateOrder.shownBy(new RowScanner(name, new ByteArrayInputStream(text)), run));
        return new TextTable(
                name,
                new RowScanner(name, new ByteArrayInputStream(text)),
                new Timestamps(ownZone(file).or(options::zone), zones, order));
    }

    /** Hands over each leg, with the place of its file. */
    public void read(ObjIntConsumer<Leg> legs) {
        List<String> faults = new ArrayList<>();
        long unreadable = 0;
        long legCount = 0;
        Map<Long, String> beginnings = new HashMap<>();
        for (int place = 0; place < files.size(); place++) {
            Path file = files.get(place);
            int source = place;
            try (RowScanner scanner = scanner(file, run.listener())) {
                Timestamps timestamps = timestamps(file);
                OpenRecordFile open = open(file, scanner, timestamps, leg -> legs.accept(leg, source), place);
                read(open);
                legCount += open.legs();
                clocks.add(new FileClock(
                        open.name(), timestamps.sawClock() && ownZone(file).isEmpty(), open.isToTheMinute()));
                unreadable += open.unreadable();
                if (open.unreadable() > 0) {
                    faults.add(open.firstFault());
                }
                noteCopy(open, beginnings);
            } catch (EOFException | ZipException e) {
                throw new BadInputException(
                        name(file), "The gzip file is damaged or cut short.", "Copy or pack it again.");
            } catch (IOException e) {
                throw TextFiles.unreadable(file, e);
            }
        }
        account.unknownOutcomes().warning(legCount).ifPresent(account::noteFirst);
        if (unreadable > 0) {
            account.noteFirst(
                    "Left out " + Words.count(unreadable, "row") + " that cannot be read: " + faults.get(0) + ".");
        }
    }

    private void read(OpenRecordFile file) throws IOException {
        String id = "empty";
        if (!file.firstLines().isEmpty()) {
            id = options.format()
                    .or(() -> recognised(file).map(RecordFormat::id))
                    .orElseThrow(() -> unrecognised(file));
            RecordFormat format = run.plugin(RecordFormat.class, id);
            format.read(file, run);
            id = format.id();
        }
        account.addFile(new Measurement.Source(file.name(), id, file.rows()));
    }

    /** Rows without ids and numbers cannot be found twice, but a whole copy of a file can. */
    private void noteCopy(OpenRecordFile open, Map<Long, String> beginnings) {
        if (open.firstLines().size() > 10) {
            String same = beginnings.putIfAbsent(
                    Cell.of(String.join("\n", open.firstLines())).hash(), open.name());
            if (same != null) {
                account.note(
                        open.name() + " begins with the same rows as " + same + ". If it is a copy, leave it out.");
            }
        }
    }

    private RowScanner scanner(Path file, RunListener listener) throws IOException {
        return new RowScanner(name(file), RecordBytes.open(file, shown(file), options.encoding(), listener));
    }

    private Timestamps timestamps(Path file) {
        return new Timestamps(ownZone(file).or(options::zone), zones, new OrderOfFile(file));
    }

    private Optional<ZoneId> ownZone(Path file) {
        return options.fileZones().stream()
                .filter(each -> matches(each.getKey(), file))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    private boolean matches(Wildcard pattern, Path file) {
        return Stream.of(file.toString(), name(file), String.valueOf(file.getFileName()))
                .anyMatch(pattern::matches);
    }

    private String name(Path file) {
        return shown(file).toString();
    }

    private Path shown(Path file) {
        return names.getOrDefault(file, file);
    }

    private OpenRecordFile open(Path file, RowScanner scanner, Timestamps timestamps, Consumer<Leg> legs, int place)
            throws IOException {
        OpenRecordFile.Context context = new OpenRecordFile.Context(options, account, legs, more -> {
            run.throwIfCancelled();
            run.listener().progress(STEP, place, files.size());
            lines += more;
            if (lines > Limits.RECORD_LINES) {
                throw new BadInputException(
                        scanner.place(),
                        "The records have more than the limit of " + Words.count(Limits.RECORD_LINES, "line") + ".",
                        "Give fewer days.");
            }
        });
        return new OpenRecordFile(name(file), scanner, timestamps, context);
    }

    /** Where the user says which column is the start, the file is no known system's. */
    private Optional<RecordFormat> recognised(OpenRecordFile file) {
        boolean fallbackFirst = options.columns().containsKey("start");
        return run.plugins(RecordFormat.class).stream()
                .sorted(Comparator.comparing(format -> format.isFallback() != fallbackFirst))
                .filter(format -> format.recognises(file))
                .findFirst();
    }

    private BadInputException unrecognised(OpenRecordFile file) {
        if (file.firstLines().stream().anyMatch(line -> line.indexOf(0) >= 0)) {
            return new BadInputException(
                    file.name(), "This is not text.", "Give the records as text, plain or gzipped.");
        }
        List<String> ids =
                run.plugins(RecordFormat.class).stream().map(RecordFormat::id).toList();
        return new BadInputException(
                file.name(),
                "No record format (" + String.join(", ", ids) + ") recognises this file.",
                "Name its columns by heading or number, as in --columns start=Begin,duration=4,caller=1,called=2.");
    }

    /** The order that the user gave, or else that the file shows, or else that another file shows. */
    private final class OrderOfFile implements Function<Cell, DateOrder> {
        private final Path file;
        private @Nullable DateOrder order = options.dateOrder().orElse(null);

        OrderOfFile(Path file) {
            this.file = file;
        }

        @Override
        public DateOrder apply(Cell date) {
            if (order == null) {
                order = shownBy(file)
                        .or(() -> files.stream()
                                .map(this::shownBy)
                                .filter(Optional::isPresent)
                                .findFirst()
                                .flatMap(shown -> shown))
                        .orElseThrow(() -> new BadInputException(
                                name(file),
                                "Dates of the form \"" + date.shape() + "\" may begin with the day or with the month, "
                                        + "and none is past the 12th.",
                                "Give --dates dmy or --dates mdy."));
            }
            return order;
        }

        private Optional<DateOrder> shownBy(Path any) {
            return dateOrders.computeIfAbsent(any, first -> {
                try {
                    return DateOrder.shownBy(any, shown(any), options.encoding(), run);
                } catch (IOException e) {
                    throw TextFiles.unreadable(any, e);
                }
            });
        }
    }
}
