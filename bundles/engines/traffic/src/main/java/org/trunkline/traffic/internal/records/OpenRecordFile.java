package org.trunkline.traffic.internal.records;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.trunkline.api.BadInputException;
import org.trunkline.api.traffic.CallOutcome;
import org.trunkline.api.traffic.Cell;
import org.trunkline.api.traffic.Leg;
import org.trunkline.api.traffic.RecordFile;
import org.trunkline.api.traffic.Row;
import org.trunkline.api.traffic.RowContent;

/** Gives a format the rows of one file, and accounts for what it makes of each. */
final class OpenRecordFile implements RecordFile, Row {
    private static final int LINES_BETWEEN_REPORTS = 1 << 14;

    /** So that a file in the wrong format is refused at its start, however long it is. */
    private static final int ENOUGH_TO_JUDGE = 1_000;

    private static final int MINUTE_MILLIS = 60_000;

    /** So many calls do not begin on a whole minute by chance. */
    private static final int FEWEST_WHOLE_MINUTES = 3;

    private final String name;
    private final RowScanner scanner;
    private final Timestamps timestamps;
    private final Durations durations;
    private final Context context;
    private final List<List<String>> firstRows;
    private final List<String> firstLines;
    private long rows;
    private long legs;
    private long unreadable;

    // Of the first legs, as long as all begin on a whole minute.
    private long wholeMinutes;
    private long lastSeizure;
    private long lastId;
    private boolean sawSharedStart;

    private String firstFaultPlace = "";
    private String firstFault = "";

    /**
     * What the file shares with the others.
     *
     * @param progress takes the number of lines that are read since it was last called
     */
    record Context(RecordOptions options, RowAccount account, Consumer<Leg> legs, LongConsumer progress) {}

    OpenRecordFile(String name, RowScanner scanner, Timestamps timestamps, Context context) throws IOException {
        this.name = name;
        this.scanner = scanner;
        this.timestamps = timestamps;
        this.durations = new Durations(scanner::place);
        this.context = context;
        firstRows = scanner.sampleRows();
        firstLines = scanner.sampleLines();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<List<String>> firstRows() {
        return firstRows;
    }

    @Override
    public List<String> firstLines() {
        return firstLines;
    }

    @Override
    public Map<String, String> namedColumns() {
        return context.options().columns();
    }

    @Override
    public Map<String, CallOutcome> namedOutcomes() {
        return context.options().outcomes();
    }

    @Override
    public void countUnknownOutcome(Cell value) {
        context.account().unknownOutcomes().count(value);
    }

    @Override
    public void note(String text) {
        context.account().note(text);
    }

    @Override
    public void forEachRow(Function<Row, RowContent> reader) throws IOException {
        int lines = 0;
        while (scanner.next()) {
            if (!scanner.isBlank()) {
                take(reader);
                rows++;
            }
            if (++lines == LINES_BETWEEN_REPORTS) {
                context.progress().accept(lines);
                lines = 0;
            }
        }
        context.progress().accept(lines);
        requireMostlyReadable();
        durations.requireClearMarks(this::note);
    }

    /** Whether the starts have no seconds, or have had them set to zero. */
    boolean isToTheMinute() {
        return legs > 0
                && (!timestamps.sawSeconds()
                        || (wholeMinutes == legs && legs >= FEWEST_WHOLE_MINUTES && sawSharedStart));
    }

    long legs() {
        return legs;
    }

    private void take(Function<Row, RowContent> reader) {
        try {
            RowContent content = reader.apply(this);
            if (content instanceof Leg leg) {
                take(leg);
            } else if (content instanceof RowContent.LeftOut omission) {
                leaveOut(omission, Cell.EMPTY);
            }
        } catch (UnreadableRowException e) {
            leaveOut(new RowContent.LeftOut(String.valueOf(e.getMessage()), true), e.cell());
        }
    }

    private void take(Leg leg) {
        long length = leg.release() - leg.seizure();
        if (length < 0 || length > DateSpellings.DAY_MILLIS) {
            String reason = length < 0 ? "an end before the start" : "a call of more than a day";
            leaveOut(new RowContent.LeftOut(reason, true), Cell.EMPTY);
        } else {
            if (wholeMinutes == legs && leg.seizure() % MINUTE_MILLIS == 0) {
                wholeMinutes++;
                sawSharedStart |= leg.seizure() == lastSeizure && (leg.id() == 0 || leg.id() != lastId);
                lastSeizure = leg.seizure();
                lastId = leg.id();
            }
            legs++;
            context.legs().accept(leg);
        }
    }

    private void leaveOut(RowContent.LeftOut omission, Cell cell) {
        context.account().leaveOut(omission.reason(), scanner::place);
        if (omission.unreadable() && unreadable++ == 0) {
            firstFaultPlace = scanner.place();
            firstFault = omission.reason() + (cell.isEmpty() ? "" : ", of the form \"" + cell.shape() + "\"");
        }
        if (unreadable >= ENOUGH_TO_JUDGE && legs == 0) {
            requireMostlyReadable();
        }
    }

    private void requireMostlyReadable() {
        if (unreadable > legs) {
            throw new BadInputException(
                    firstFaultPlace,
                    "Most rows of this file cannot be read. This one has " + firstFault + ".",
                    firstFault.contains("time")
                            ? "Write times as 2026-03-02 10:00:00, or name the right columns with --columns."
                            : "Correct the rows, or name the right columns with --columns.");
        }
    }

    long rows() {
        return rows;
    }

    long unreadable() {
        return unreadable;
    }

    /** The first unreadable row, for a warning. */
    String firstFault() {
        return firstFaultPlace + " has " + firstFault;
    }

    @Override
    public long index() {
        return rows;
    }

    @Override
    public Cell line() {
        return scanner.line();
    }

    @Override
    public int width() {
        return scanner.width();
    }

    @Override
    public Cell cell(int column) {
        return column < 0 ? Cell.EMPTY : scanner.cell(column);
    }

    @Override
    public long time(Cell stamp) {
        return timestamps.time(stamp);
    }

    @Override
    public long time(Cell date, Cell timeOfDay) {
        byte[] joined = new byte[date.length() + 1 + timeOfDay.length()];
        for (int i = 0; i < joined.length; i++) {
            int past = i - date.length();
            joined[i] = past < 0 ? date.at(i) : past == 0 ? (byte) ' ' : timeOfDay.at(past - 1);
        }
        return time(new Cell(joined, 0, joined.length));
    }

    @Override
    public long duration(Cell length) {
        return durations.millis(length);
    }
}
