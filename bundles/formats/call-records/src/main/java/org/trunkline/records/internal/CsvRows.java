package org.trunkline.records.internal;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.trunkline.api.traffic.CallOutcome;
import org.trunkline.api.traffic.Cell;
import org.trunkline.api.traffic.Leg;
import org.trunkline.api.traffic.RecordFile;
import org.trunkline.api.traffic.Row;
import org.trunkline.api.traffic.RowContent;

/** Reads the rows under one header of any table. */
final class CsvRows implements Function<Row, RowContent> {
    private static final Pattern OUTCOME_HEADING =
            Pattern.compile(".*(cause|disposition|outcome|result|status|response|reason|sipcode|success).*");

    /** SIP gives up on an INVITE after 32 s, so an attempt that failed later than this had a trunk. */
    private static final long LONGEST_REFUSAL_MILLIS = 35_000;

    private final RecordFile file;
    private final Outcomes outcomes;
    private final CsvTimes times;
    private final int answer;
    private final int billed;
    private final int outcome;
    private final int reason;
    private final int caller;
    private final int called;
    private final int fromTrunk;
    private final int toTrunk;
    private final int id;
    private final int linkedId;
    private final Leg.Start startMeaning;

    CsvRows(RecordFile file, Header header) {
        this.file = file;
        outcomes = new Outcomes(file);
        times = new CsvTimes(file, header);
        answer = Role.ANSWER.column(file, header);
        billed = header.column("billsec", "billable_seconds", "billed_seconds", "talk_time");
        int usual = Role.OUTCOME.column(file, header);
        outcome = usual >= 0 ? usual : outcomeByContent(file, header);
        reason = Role.REASON.column(file, header);
        caller = Role.CALLER.column(file, header);
        called = Role.CALLED.column(file, header);
        fromTrunk = Role.FROM_TRUNK.column(file, header);
        toTrunk = Role.TO_TRUNK.column(file, header);
        id = Role.ID.column(file, header);
        linkedId = Role.LINKED_ID.column(file, header);
        // Avaya's IP Office marks a call's further segments so, and gives each the start of the call.
        startMeaning =
                header.has("continuation") ? Leg.Start.OF_CALL : times.hasEnd() ? Leg.Start.OF_LEG : Leg.Start.UNKNOWN;
        if (outcome < 0) {
            file.note("No column is known to give the outcome of a call, so no row counts as refused. "
                    + "If one does, name it, as in --columns outcome=Result.");
        }
    }

    /** Of the columns that sound like an outcome and mostly hold known ones, that with the most different values; or -1. */
    private static int outcomeByContent(RecordFile file, Header header) {
        int best = -1;
        long most = 0;
        for (int column : IntStream.range(0, header.headings().size()).toArray()) {
            String heading = header.headings().get(column);
            if (!OUTCOME_HEADING.matcher(Header.key(heading)).matches()) {
                continue;
            }
            List<String> values = file.firstRows().stream()
                    .filter(row -> column < row.size()
                            && !row.get(column).isEmpty()
                            && !row.get(column).equals(heading))
                    .map(row -> row.get(column))
                    .toList();
            List<CallOutcome> known = values.stream()
                    .flatMap(value -> OutcomeWords.read(value).stream())
                    .toList();
            // A column that shows a refusal is better than any that shows none, such as a flag or a subcode.
            long score = known.stream().distinct().count()
                    + (known.stream().anyMatch(CallOutcome::isRefused) ? CallOutcome.values().length : 0);
            if (2 * known.size() > values.size()
                    && known.stream().anyMatch(each -> each != CallOutcome.OTHER)
                    && score > most) {
                best = column;
                most = score;
            }
        }
        return best;
    }

    @Override
    public RowContent apply(Row row) {
        long seizure = times.seizure(row);
        Cell cause = Placeholders.value(row.cell(outcome));
        CallOutcome result = outcome(row, cause);
        boolean needsEnd = result == CallOutcome.ANSWERED || (answer < 0 && cause.isEmpty());
        long release = times.release(row, seizure, needsEnd);
        if (answer < 0 && result != CallOutcome.ANSWERED) {
            result = byLength(result, cause, release - seizure);
        }
        return Leg.of(seizure, release, result)
                .withStart(startMeaning)
                .between(row.cell(caller), row.cell(called))
                .over(Placeholders.value(row.cell(fromTrunk)), Placeholders.value(row.cell(toTrunk)))
                .withId(Placeholders.id(row.cell(id)).hash())
                .linkedTo(Placeholders.id(row.cell(linkedId)).hash());
    }

    private CallOutcome outcome(Row row, Cell cause) {
        if (answer >= 0) {
            return Placeholders.showsAnswer(row.cell(answer))
                    ? CallOutcome.ANSWERED
                    : outcomes.ofUnanswered(cause, row.cell(reason));
        }
        if (billed >= 0 && row.cell(billed).number() > 0) {
            return CallOutcome.ANSWERED;
        }
        return cause.isEmpty() ? CallOutcome.UNKNOWN : outcomes.of(cause, row.cell(reason));
    }

    /** Without a time of answer, only its length shows that a call without a cause, or one that ended by a fault, got through. */
    private CallOutcome byLength(CallOutcome stated, Cell cause, long millis) {
        if (cause.isEmpty() && millis > 0) {
            return CallOutcome.ANSWERED;
        }
        if (stated == CallOutcome.CONGESTION_OR_FAULT && millis > LONGEST_REFUSAL_MILLIS) {
            file.note("Calls that failed after more than " + LONGEST_REFUSAL_MILLIS / 1000
                    + " s count as having held a trunk, "
                    + "and not as refused. If a column has the time of answer, name it with --columns answer=HEADING.");
            return CallOutcome.OTHER;
        }
        return stated;
    }
}
