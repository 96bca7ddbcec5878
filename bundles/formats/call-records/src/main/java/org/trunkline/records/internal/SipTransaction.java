package org.trunkline.records.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trunkline.api.traffic.CallOutcome;
import org.trunkline.api.traffic.Cell;
import org.trunkline.api.traffic.Leg;
import org.trunkline.api.traffic.RecordFile;
import org.trunkline.api.traffic.Row;
import org.trunkline.api.traffic.RowContent;

/** The fields of one record of a SIP proxy's acc module, wherever they were found, and what they mean. */
final class SipTransaction {
    private static final RowContent OTHER_METHOD =
            new RowContent.LeftOut("SIP request other than INVITE or BYE", false);
    private static final RowContent CHALLENGE = new RowContent.LeftOut("SIP request for credentials", false);
    private static final RowContent NO_STATUS = new RowContent.LeftOut("INVITE without a response code", true);
    private static final RowContent NO_ID = new RowContent.LeftOut("INVITE or BYE without a call id", true);

    private final RecordFile file;
    private final Outcomes outcomes;
    private final Cell[] cells = new Cell[Field.values().length];
    private boolean noted;

    /** With its names in logs and tables, best first. */
    enum Field {
        METHOD("method sip_method"),
        CALL_ID("call_id callid"),
        STATUS("code sip_code"),
        REASON("reason sip_reason"),
        TIME("timestamp time call_start_time"),
        /** Kamailio's, which has fractions of a second in two of its time modes. */
        FINE_TIME("time_attr time_hires"),
        MICROSECONDS("time_exten"),
        /** OpenSIPS's, which makes one record of a whole call. */
        CREATED("created"),
        SETUP_SECONDS("setuptime"),
        SECONDS("duration"),
        MILLISECONDS("ms_duration"),
        /** Kamailio's records of whole calls. */
        START("start_time"),
        CALLER(Role.CALLER),
        CALLED(Role.CALLED),
        FROM_TRUNK(Role.FROM_TRUNK),
        TO_TRUNK(Role.TO_TRUNK);

        private final String names;
        private final @Nullable Role role;

        Field(String names) {
            this.names = names;
            this.role = null;
        }

        Field(Role role) {
            this.names = "";
            this.role = role;
        }

        String[] names(RecordFile file) {
            return role == null ? names.split(" ", -1) : role.names(file);
        }

        int column(RecordFile file, Header header, int usual) {
            return role == null ? usual : role.column(file, header, usual);
        }
    }

    SipTransaction(RecordFile file) {
        this.file = file;
        outcomes = new Outcomes(file);
        // Records of dialogs in the same log have the ringing.
        noted = file.firstLines().stream().anyMatch(line -> line.contains(" end_time="));
    }

    void clear() {
        Arrays.fill(cells, Cell.EMPTY);
    }

    void set(int field, Cell cell) {
        cells[field] = cell;
    }

    @SuppressWarnings("EnumOrdinal") // The cells are in the order of Field.values().
    private Cell get(Field field) {
        return cells[field.ordinal()];
    }

    /** Whether it is Kamailio's record of a whole dialog, and no transaction. */
    boolean isDialog() {
        return !get(Field.START).isEmpty() && !get(Field.SECONDS).isEmpty();
    }

    RowContent content(Row row) {
        if (isDialog()) {
            return dialog(row);
        }
        boolean isBye = get(Field.METHOD).is("BYE");
        if (!isBye && !get(Field.METHOD).is("INVITE")) {
            return OTHER_METHOD;
        }
        if (Placeholders.value(get(Field.CALL_ID)).isEmpty()) {
            return NO_ID;
        }
        // Either party may send the BYE, so its numbers say nothing of the call's direction.
        return isBye ? Leg.end(time(row)).withNetworkWideId(get(Field.CALL_ID).hash()) : invite(row);
    }

    /** Kamailio gives a dialog that failed the duration 0, and no response code unless the operator adds one. */
    private Leg dialog(Row row) {
        long start = row.time(get(Field.START));
        long millis = row.duration(get(Field.SECONDS));
        CallOutcome outcome = CallOutcome.ANSWERED;
        if (millis == 0) {
            outcome = outcomes.ofUnanswered(get(Field.STATUS), get(Field.REASON));
        }
        return described(Leg.of(start, start + millis, outcome));
    }

    private RowContent invite(Row row) {
        int status = (int) get(Field.STATUS).number();
        if (status == 0 || status == 401 || status == 407) {
            return status == 0 ? NO_STATUS : CHALLENGE;
        }
        long time = time(row);
        CallOutcome outcome = status == 200 ? CallOutcome.ANSWERED : outcomes.of(get(Field.STATUS), get(Field.REASON));
        Cell created = get(Field.CREATED);
        boolean hasCreation = !Placeholders.time(created).isEmpty();
        long setup = positive(Field.SETUP_SECONDS) ? row.duration(get(Field.SETUP_SECONDS)) : 0;
        long seizure = time - setup;
        if (setup == 0 && hasCreation) {
            seizure = Math.min(time, row.time(created));
        }
        if (outcome != CallOutcome.ANSWERED) {
            return described(Leg.of(seizure, time, outcome));
        }
        if (positive(Field.MILLISECONDS)) {
            return described(Leg.of(seizure, time + whole(Field.MILLISECONDS), outcome));
        }
        if (positive(Field.SECONDS) || (hasCreation && !get(Field.SECONDS).isEmpty())) {
            return described(Leg.of(seizure, time + row.duration(get(Field.SECONDS)), outcome));
        }
        if (!noted) {
            noted = true;
            file.note("SIP accounting times an INVITE by its answer, so the time held leaves out ringing.");
        }
        return described(Leg.start(time));
    }

    private boolean positive(Field field) {
        return get(field).ungrouped().number() > 0;
    }

    private long whole(Field field) {
        return (long) get(field).ungrouped().number();
    }

    private long time(Row row) {
        Cell fine = get(Field.FINE_TIME);
        long time = row.time(fine.ungrouped().number() > 1e8 ? fine : get(Field.TIME));
        return positive(Field.MICROSECONDS) ? time + whole(Field.MICROSECONDS) / 1000 : time;
    }

    private Leg described(Leg leg) {
        return leg.between(get(Field.CALLER), get(Field.CALLED))
                .over(Placeholders.value(get(Field.FROM_TRUNK)), Placeholders.value(get(Field.TO_TRUNK)))
                .withNetworkWideId(Placeholders.value(get(Field.CALL_ID)).hash());
    }
}
