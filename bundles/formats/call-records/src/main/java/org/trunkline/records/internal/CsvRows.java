package org.trunkline.records.internal;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.trunkline.api.traffic.CallOutcome;
import org.trunkline.api.traffic.Cell;
import org.trunkline.api.traffic.Leg;
import org.trunkline.api.traffic.RecordFile;
import org.trunkline.api.traffic.Row;
import org.trunkline.api.traffic.RowContent;

/** Reads the rows under one header of any table. */
final class CsvRows implements Function<Row, RowContent> {
    private static final Pattern CODE_HEADING = Pattern.compile("cause|sip|q850|response");
    private static final Pattern OUTCOME_HEADING =
            Pattern.compile(CODE_HEADING + "|disposition|outcome|result|status|reason|success");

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

    /** The column that sounds like an outcome and holds the most telling ones, or -1. */
    private static int outcomeByContent(RecordFile file, Header header) {
        int best = -1;
        long most = 0;
        for (int column = 0; column < header.headings().size(); column++) {
            long score = scoreAsOutcome(file, header.headings().get(column), column);
            best = score > most ? column : best;
            most = Math.max(most, score);
        }
        return best;
    }

    /** A column that shows a refusal is the best, and then one of codes, which says more than a flag of success. */
    private static long scoreAsOutcome(RecordFile file, String heading, int column) {
        String key = Header.key(heading);
        if (!OUTCOME_HEADING.matcher(key).find()) {
            return 0;
        }
        List<String> values = file.firstRows().stream()
                .filter(row -> column < row.size())
                .map(row -> row.get(column))
                .filter(value -> !value.isEmpty() && !value.equals(heading))
                .toList();
        List<CallOutcome> known = values.stream()
                .flatMap(value -> OutcomeWords.read(value).stream())
                .toList();
        if (2 * known.size() <= values.size() || known.stream().allMatch(each -> each == CallOutcome.OTHER)) {
            return 0;
        }
        return (known.stream().anyMatch(CallOutcome::isRefused) ? 100 : 0)
                + (CODE_HEADING.matcher(key).find() ? 10 : 0)
                + known.stream().distinct().count();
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
        Leg leg = Leg.of(seizure, release, result).withStart(startMeaning);
        leg.between(row.cell(caller), row.cell(called));
        if (fromTrunk >= 0 || toTrunk >= 0) {
            leg.over(Placeholders.value(row.cell(fromTrunk)), Placeholders.value(row.cell(toTrunk)));
        }
        if (id >= 0 || linkedId >= 0) {
            leg.withId(idIn(row, id)).linkedTo(idIn(row, linkedId));
        }
        return leg;
    }

    private static long idIn(Row row, int column) {
        return Placeholders.id(row.cell(column)).hash();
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
