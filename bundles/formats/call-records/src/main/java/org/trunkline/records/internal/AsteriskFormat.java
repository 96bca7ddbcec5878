package org.trunkline.records.internal;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.Run;
import org.trunkline.api.traffic.CallOutcome;
import org.trunkline.api.traffic.Cell;
import org.trunkline.api.traffic.Leg;
import org.trunkline.api.traffic.RecordFile;
import org.trunkline.api.traffic.RecordFormat;
import org.trunkline.api.traffic.Row;
import org.trunkline.api.traffic.RowContent;

/**
 * Asterisk's Master.csv, as cdr_csv or the sample mapping of cdr_custom writes it, and its cdr table with a header. FreeSWITCH's
 * template "asterisk" has the same columns, with causes in the place of dispositions.
 */
@Component
public final class AsteriskFormat implements RecordFormat {
    private static final List<String> CDR_CSV = List.of(("accountcode src dst dcontext clid channel dstchannel lastapp "
                    + "lastdata start answer end duration billsec disposition amaflags")
            .split(" ", -1));
    private static final List<String> CDR_CUSTOM = List.of(("clid src dst dcontext channel dstchannel lastapp lastdata "
                    + "start answer end duration billsec disposition amaflags accountcode uniqueid")
            .split(" ", -1));
    private static final Pattern UNIQUE_ID = Pattern.compile(".*\\d{9}[.,]\\d+");

    /** A table may hold the dispositions as the numbers that Asterisk's cdr.h gives them, which are no Q.850 causes. */
    private static final Map<String, Cell> NUMBERED = Map.of(
            "0", Cell.of("NO ANSWER"),
            "1", Cell.of("NO ANSWER"),
            "2", Cell.of("FAILED"),
            "4", Cell.of("BUSY"),
            "8", Cell.of("ANSWERED"),
            "16", Cell.of("CONGESTION"));

    /** The counter that ends most channels' names, with its hyphen. */
    private static final int COUNTER_LENGTH = 9;

    @Override
    public String id() {
        return "asterisk";
    }

    @Override
    public String description() {
        return "Asterisk: Master.csv of cdr_csv or cdr_custom, or the cdr table";
    }

    @Override
    public boolean recognises(RecordFile file) {
        return header(file).isPresent() || order(file).isPresent();
    }

    private static Optional<Header> header(RecordFile file) {
        return Header.find(
                file, row -> row.has("dstchannel") && row.has("disposition") && row.has("start", "calldate"));
    }

    private static Optional<List<String>> order(RecordFile file) {
        return Stream.of(CDR_CSV, CDR_CUSTOM)
                .filter(names -> PositionalRows.mostFit(file, row -> fits(row, names.indexOf("disposition"))))
                .findFirst();
    }

    private static boolean fits(List<String> row, int disposition) {
        return row.size() > disposition + 1
                && OutcomeWords.isWord(row.get(disposition))
                && PositionalRows.isNumber(row.get(disposition - 2))
                && Header.isData(row.get(disposition - 5));
    }

    @Override
    public void read(RecordFile file, Run run) throws IOException {
        Optional<Header> header = header(file);
        if (header.isPresent()) {
            file.forEachRow(header.get().rows(each -> new Reader(file, each, each::column, false)));
            return;
        }
        List<String> names = order(file).orElse(CDR_CSV);
        file.forEachRow(new Reader(file, Header.NONE, names::indexOf, names.equals(CDR_CSV)));
    }

    private static final class Reader implements Function<Row, RowContent> {
        private final Outcomes outcomes;
        private final GmtClock clock;
        private final AsteriskChannels channels = new AsteriskChannels();
        private final long scope;
        private final boolean hasOptionalColumns;
        private final boolean seventeenthIsId;
        private final int caller;
        private final int called;
        private final int channel;
        private final int otherChannel;
        private final int application;
        private final int data;
        private final int start;
        private final int answer;
        private final int billed;
        private final int end;
        private final int duration;
        private final int disposition;
        private final int cause;
        private final int uniqueId;
        private final int linkedId;

        Reader(RecordFile file, Header header, Function<String, Integer> columnOf, boolean hasOptionalColumns) {
            this.hasOptionalColumns = hasOptionalColumns;
            outcomes = new Outcomes(file);
            clock = new GmtClock(file);
            // Ids are a time and a counter, so two switches may make the same.
            scope = Cell.of(file.name()).hash();
            seventeenthIsId = PositionalRows.mostFit(
                    file,
                    row -> row.size() > 16 && UNIQUE_ID.matcher(row.get(16)).matches());
            caller = Role.CALLER.column(file, header, columnOf.apply("src"));
            called = Role.CALLED.column(file, header, columnOf.apply("dst"));
            channel = columnOf.apply("channel");
            otherChannel = columnOf.apply("dstchannel");
            application = columnOf.apply("lastapp");
            start = columnOf.apply(header.has("calldate") ? "calldate" : "start");
            data = columnOf.apply("lastdata");
            answer = columnOf.apply("answer");
            billed = columnOf.apply("billsec");
            end = columnOf.apply("end");
            duration = columnOf.apply("duration");
            disposition = columnOf.apply("disposition");
            cause = OutcomeColumns.causeBeside(file, header, disposition);
            uniqueId = columnOf.apply("uniqueid");
            linkedId = columnOf.apply("linkedid");
            // A row is written when its call ends, so the first refusals may come before the calls that filled the
            // trunk.
            file.firstRows().stream()
                    .filter(row -> Math.min(data, otherChannel) >= 0 && Math.max(data, otherChannel) < row.size())
                    .forEach(row -> channels.noteDialled(Cell.of(row.get(data)), Cell.of(row.get(otherChannel))));
        }

        @Override
        public RowContent apply(Row row) {
            if (row.width() <= disposition) {
                return PositionalRows.TOO_NARROW;
            }
            Cell incoming = Placeholders.value(row.cell(channel));
            Cell outgoing = Placeholders.value(row.cell(otherChannel));
            CallOutcome outcome = outcome(row, outgoing);
            Leg leg = PositionalRows.leg(row, row.cell(start), row.cell(end), row.cell(duration), outcome);
            if (clock.isUndecided()) {
                clock.compare(row.cell(start), leg.seizure(), row.cell(hasOptionalColumns ? 16 : uniqueId));
            }
            // A trunk that has no channel to give leaves none in the row.
            boolean gotNoChannel = outgoing.isEmpty()
                    && outcome.isRefused()
                    && row.cell(application).is("Dial");
            if (AsteriskChannels.isDahdi(outgoing)) {
                channels.noteDialled(row.cell(data), outgoing);
            }
            // Without a linkedid, only the name of a Local channel joins the rows of its two halves.
            Cell local = AsteriskChannels.localPair(outgoing).or(AsteriskChannels.localPair(incoming));
            return leg.between(row.cell(caller), row.cell(called))
                    .linkedTo(local.isEmpty() ? 0 : local.hash(scope))
                    .over(
                            AsteriskChannels.trunk(incoming),
                            gotNoChannel ? channels.dialledTrunk(row.cell(data)) : AsteriskChannels.trunk(outgoing))
                    .onChannels(incoming, gotNoChannel ? row.cell(data) : outgoing)
                    .withId(id(row));
        }

        private CallOutcome outcome(Row row, Cell outgoing) {
            Cell stated = inWords(row.cell(disposition));
            if (stated.is("ANSWERED")) {
                return CallOutcome.ANSWERED;
            }
            // Asterisk's own words outweigh a time of answer, which may be that of a menu before the Dial.
            if (stated.indexOf('_', 0) >= 0 && !stated.is("NO_ANSWER")) {
                return answer < 0 && row.cell(billed).number() > 0
                        ? CallOutcome.ANSWERED
                        : outcomes.byAnswer(row.cell(answer), stated, Cell.EMPTY);
            }
            CallOutcome outcome =
                    Placeholders.value(stated).isEmpty() ? CallOutcome.UNKNOWN : outcomes.of(stated, Cell.EMPTY);
            if (cause >= 0 && outcome != CallOutcome.ANSWERED) {
                outcome = outcomes.withCause(outcome, stated, row.cell(cause), Cell.EMPTY);
            }
            if (outcome != CallOutcome.ANSWERED && row.cell(application).is("Congestion")) {
                return CallOutcome.CONGESTION;
            }
            // What the dial plan does after a failed Dial is a row of its own, which must not hide the failure.
            return outcome == CallOutcome.UNANSWERED && outgoing.isEmpty() ? CallOutcome.OTHER : outcome;
        }

        private Cell inWords(Cell stated) {
            return stated.length() > 2 || outcomes.isNamed(stated)
                    ? stated
                    : NUMBERED.getOrDefault(stated.toString(), stated);
        }

        private long id(Row row) {
            Cell id = hasOptionalColumns ? optionalId(row) : idIn(row, linkedId, uniqueId);
            if (!id.isEmpty()) {
                return id.hash(scope);
            }
            Cell name = row.cell(channel);
            long ofCaller = scope + row.cell(caller).hash();
            // A name without the counter, such as DAHDI/1-1, is used again by the next call.
            boolean isUnique = name.length() - name.lastIndexOf('-') >= COUNTER_LENGTH;
            return name.hash(isUnique ? ofCaller : row.cell(start).hash(ofCaller));
        }

        /** After the sixteen come uniqueid, userfield, and peeraccount with linkedid and sequence, each if configured. */
        private Cell optionalId(Row row) {
            int width = row.width();
            return idIn(row, width >= 19 ? width - 2 : -1, seventeenthIsId || width == 18 || width == 21 ? 16 : -1);
        }

        private static Cell idIn(Row row, int column, int otherwise) {
            Cell id = Placeholders.id(row.cell(column));
            return id.isEmpty() ? Placeholders.id(row.cell(otherwise)) : id;
        }
    }
}
