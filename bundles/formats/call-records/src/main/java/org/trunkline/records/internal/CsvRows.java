package org.trunkline.records.internal;

import java.util.function.Function;
import org.trunkline.api.traffic.CallOutcome;
import org.trunkline.api.traffic.Cell;
import org.trunkline.api.traffic.Leg;
import org.trunkline.api.traffic.RecordFile;
import org.trunkline.api.traffic.Row;
import org.trunkline.api.traffic.RowContent;

/** Reads the rows under one header of any table. */
final class CsvRows implements Function<Row, RowContent> {
    /** SIP gives up on an INVITE after 32 s, so an attempt that failed later than this had a trunk. */
    private static final long LONGEST_REFUSAL_MILLIS = 35_000;

    /** By which two times that were cut to the second may differ. */
    private static final long ROUNDING_MILLIS = 2_000;

    private final RecordFile file;
    private final Outcomes outcomes;
    private final CsvTimes times;
    private final int answer;
    private final int billed;
    private final int outcome;
    private final int secondCause;
    private final int reason;
    private final int caller;
    private final int called;
    private final TrunkColumns trunks;
    private final int id;
    private final int linkedId;
    private final Leg.Start startMeaning;

    CsvRows(RecordFile file, Header header) {
        this.file = file;
        outcomes = new Outcomes(file);
        times = new CsvTimes(file, header);
        answer = Role.ANSWER.column(file, header);
        billed = header.column(
                "billsec",
                "billable_seconds",
                "billed_seconds",
                "billable_duration",
                "billed_duration",
                "talk_time",
                "talk_duration");
        OutcomeColumns columns = OutcomeColumns.find(file, header);
        outcome = columns.outcome();
        secondCause = columns.cause();
        reason = Role.REASON.column(file, header);
        caller = Role.CALLER.column(file, header);
        called = Role.CALLED.column(file, header);
        trunks = new TrunkColumns(file, header);
        id = Role.ID.column(file, header);
        linkedId = Role.LINKED_ID.column(file, header);
        // Avaya's IP Office marks a call's further segments so, and gives each the start of the call.
        startMeaning =
                header.has("continuation") ? Leg.Start.OF_CALL : times.hasEnd() ? Leg.Start.OF_LEG : Leg.Start.UNKNOWN;
    }

    @Override
    public RowContent apply(Row row) {
        long seizure = times.seizure(row);
        Cell cause = Placeholders.value(row.cell(outcome));
        boolean answerTells = answer >= 0 && !times.isStray(row, row.cell(answer));
        CallOutcome result =
                answerTells ? outcomes.byAnswer(row.cell(answer), cause, row.cell(reason)) : byCause(row, cause);
        if ((secondCause >= 0 || reason >= 0) && result != CallOutcome.ANSWERED) {
            result = explained(row, result, cause);
        }
        boolean needsEnd =
                result == CallOutcome.ANSWERED || (answer < 0 && result == CallOutcome.UNKNOWN && cause.isEmpty());
        long release = times.release(row, seizure, needsEnd);
        if (result != CallOutcome.ANSWERED) {
            result = answerTells ? result : byLength(result, cause, release - seizure);
        } else if ((answer >= 0 || secondCause >= 0) && release - seizure <= ROUNDING_MILLIS) {
            result = ofInstantCall(row, cause, release - seizure);
        }
        Leg leg = Leg.of(seizure, release, result).withStart(startMeaning);
        leg.between(row.cell(caller), row.cell(called));
        if (trunks.areThere()) {
            trunks.addTo(leg, row);
        }
        if (id >= 0 || linkedId >= 0) {
            leg.withId(idIn(row, id)).linkedTo(idIn(row, linkedId));
        }
        return leg;
    }

    /** Of an attempt that was not answered, with what other columns say of it. */
    private CallOutcome explained(Row row, CallOutcome stated, Cell cause) {
        Cell words = row.cell(reason);
        if (outcomes.isCongestion(words) && !outcomes.isNamed(cause)) {
            return CallOutcome.CONGESTION;
        }
        return secondCause < 0 ? stated : outcomes.withCause(stated, cause, row.cell(secondCause), words);
    }

    /** A refused attempt may have its start as its time of answer, or a status that says only that its record is in order. */
    private CallOutcome ofInstantCall(Row row, Cell cause, long millis) {
        if (millis > 0 && !times.isStart(row, row.cell(answer))) {
            return CallOutcome.ANSWERED;
        }
        CallOutcome byFirst = outcomes.ifRefused(CallOutcome.ANSWERED, cause, row.cell(reason));
        return outcomes.ifRefused(byFirst, row.cell(secondCause), row.cell(reason));
    }

    private static boolean isPositive(Cell length) {
        for (int i = 0; i < length.length() && length.at(i) != '-'; i++) {
            if (length.at(i) > '0' && length.at(i) <= '9') {
                return true;
            }
        }
        return false;
    }

    private static long idIn(Row row, int column) {
        return Placeholders.id(row.cell(column)).hash();
    }

    private CallOutcome byCause(Row row, Cell cause) {
        if (billed >= 0 && isPositive(row.cell(billed))) {
            return CallOutcome.ANSWERED;
        }
        return cause.isEmpty() ? CallOutcome.UNKNOWN : outcomes.of(cause, reason < 0 ? Cell.EMPTY : row.cell(reason));
    }

    /** Without a time of answer, only its length shows that a call without a cause, or one that ended by a fault, got through. */
    private CallOutcome byLength(CallOutcome stated, Cell cause, long millis) {
        if (stated == CallOutcome.UNKNOWN && cause.isEmpty() && millis > 0) {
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
