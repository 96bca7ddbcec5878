package org.trunkline.records.internal;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Run;
import org.trunkline.api.traffic.CallOutcome;
import org.trunkline.api.traffic.Cell;
import org.trunkline.api.traffic.Leg;
import org.trunkline.api.traffic.RecordFile;
import org.trunkline.api.traffic.RecordFormat;
import org.trunkline.api.traffic.Row;
import org.trunkline.api.traffic.RowContent;

/** Any table with a row for each call or leg. Columns are known by usual headings, or named with {@code --columns}. */
@Component
public final class CsvFormat implements RecordFormat {
    private static final long DAY_MILLIS = 86_400_000;

    /** A time of day with AM or PM; any date with a time is longer. */
    private static final int LONGEST_TIME_OF_DAY = 12;

    @Override
    public String id() {
        return "csv";
    }

    @Override
    public String description() {
        return "Any CSV file, by its headings or by --columns";
    }

    @Override
    public boolean isFallback() {
        return true;
    }

    @Override
    public boolean recognises(RecordFile file) {
        return Role.START.named(file).isPresent() || header(file).isPresent();
    }

    private static Optional<Header> header(RecordFile file) {
        return Header.find(file, row -> row.has(Role.START.names(file)) || row.has(Role.DATE.names(file)))
                .filter(row -> row.headings().size() > 1);
    }

    @Override
    public void read(RecordFile file, Run run) throws IOException {
        int width = file.firstRows().stream().mapToInt(List::size).max().orElse(0);
        Header header = Header.find(
                        file,
                        row -> row.has(Role.START.names(file)) && row.headings().size() > 1)
                .or(() -> Header.find(file, row -> 2 * filled(row) > width))
                .orElse(Header.NONE);
        file.forEachRow(header.rows(each -> new Reader(file, each)));
    }

    private static long filled(Header row) {
        return row.headings().stream().filter(heading -> !heading.isEmpty()).count();
    }

    private static final class Reader implements Function<Row, RowContent> {
        private final Outcomes outcomes;
        private final int start;
        private final int date;
        private final int answer;
        private final int end;
        private final int duration;
        private final int caller;
        private final int called;
        private final int fromTrunk;
        private final int toTrunk;
        private final int outcome;
        private final int id;
        private final int linkedId;
        private final double durationUnit;
        private final boolean groupsMillis;

        Reader(RecordFile file, Header header) {
            outcomes = new Outcomes(file);
            date = Role.DATE.column(file, header);
            int named = Role.START.column(file, header);
            // "calldate" is a whole time in Asterisk's table, but elsewhere the date beside a "time".
            start = named < 0 ? date : named == date && header.has("time") ? header.column("time") : named;
            answer = Role.ANSWER.column(file, header);
            duration = Role.DURATION.column(file, header);
            boolean byDuration = Role.DURATION.named(file).isPresent()
                    && Role.END.named(file).isEmpty();
            end = byDuration ? -1 : Role.END.column(file, header);
            caller = Role.CALLER.column(file, header);
            called = Role.CALLED.column(file, header);
            fromTrunk = Role.FROM_TRUNK.column(file, header);
            toTrunk = Role.TO_TRUNK.column(file, header);
            outcome = Role.OUTCOME.column(file, header);
            id = Role.ID.column(file, header);
            linkedId = Role.LINKED_ID.column(file, header);
            if (start < 0 || (end < 0 && duration < 0)) {
                throw new BadInputException(
                        file.name(),
                        "No column is known to give " + (start < 0 ? "the start" : "the end or the duration")
                                + " of a call.",
                        "Name the columns by heading or number, as in --columns start=Begin,duration=4.");
            }
            List<String> headings = header.headings();
            durationUnit = duration >= 0 && duration < headings.size() ? unit(headings.get(duration)) : 1;
            // Most calls last thousands of milliseconds, so the first rows show how those are written.
            groupsMillis = durationUnit < 1
                    && file.firstRows().stream()
                            .noneMatch(row -> duration < row.size()
                                    && Cell.of(row.get(duration)).number() >= 1000);
            if (end < 0) {
                file.note("The time held is taken from a column of durations. If that is the billed time, it leaves "
                        + "out ringing, and the loads are too low.");
            }
        }

        /** In seconds. */
        private static double unit(String heading) {
            String key = Header.key(heading);
            if (key.endsWith("ms") || key.contains("millis")) {
                return 0.001;
            }
            return key.endsWith("min") || key.endsWith("mins") || key.contains("minut") ? 60 : 1;
        }

        @Override
        public RowContent apply(Row row) {
            CallOutcome result = answer < 0 || outcome < 0
                    ? outcomes.of(row.cell(outcome))
                    : outcomes.of(row.cell(outcome), row.cell(answer));
            long seizure = time(row, row.cell(start));
            return Leg.of(seizure, release(row, seizure, result), result)
                    .between(row.cell(caller), row.cell(called))
                    .over(row.cell(fromTrunk), row.cell(toTrunk))
                    .withId(row.cell(id).hash())
                    .linkedTo(row.cell(linkedId).hash());
        }

        private long release(Row row, long seizure, CallOutcome result) {
            Cell stamp = row.cell(end);
            Cell length = row.cell(duration);
            if (stamp.isEmpty() && length.isEmpty() && result != CallOutcome.ANSWERED) {
                return seizure;
            }
            // A spreadsheet may have dropped the seconds of the times, and then the duration is the better.
            if (duration >= 0 && (stamp.isEmpty() || (!length.isEmpty() && isToTheMinute(stamp)))) {
                return seizure + millis(row, length);
            }
            long release = time(row, stamp);
            return release < seizure && isTimeOfDay(stamp) ? release + DAY_MILLIS : release;
        }

        private long millis(Row row, Cell length) {
            if (length.indexOf(':', 0) >= 0) {
                return row.duration(length);
            }
            return Math.round(row.duration(groupsMillis ? length.ungrouped() : length) * durationUnit);
        }

        private static boolean isToTheMinute(Cell stamp) {
            int colon = stamp.lastIndexOf(':');
            return colon >= 0 && colon == stamp.indexOf(':', 0);
        }

        private long time(Row row, Cell cell) {
            return isTimeOfDay(cell) ? row.time(row.cell(date), cell) : row.time(cell);
        }

        private boolean isTimeOfDay(Cell cell) {
            int colon = date < 0 ? -1 : cell.indexOf(':', 0);
            return colon > 0 && colon <= 2 && cell.length() <= LONGEST_TIME_OF_DAY;
        }
    }
}
