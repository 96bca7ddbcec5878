package org.trunkline.records.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Spelling;
import org.trunkline.api.traffic.RecordFile;

/** What a column can mean, with the headings that are taken to mean it, best first. */
enum Role {
    START(
            "seizure seizure_time invite_time start_time start_stamp start_epoch start_date_time call_start call_start_time started started_at start "
                    + "time_start begin setup_time calldate date_time timestamp time start_date"),
    DATE("date start_date call_date day"),
    ANSWER("answer answer_time answer_stamp answer_epoch answered_at time_answered connect_time connected_at"),
    END("release release_time end_time end_stamp end_epoch end_date_time call_end ended ended_at end stop stop_time "
            + "disconnect_time hangup_time time_end end_date"),
    DURATION(
            "duration duration_s duration_sec duration_seconds call_duration seconds duration_ms duration_min "
                    + "duration_minutes minutes connected_time billsec billable_seconds billed_seconds talk_time talk_duration"),
    CALLER(
            "caller calling caller_number calling_number calling_party caller_id_number src src_user from_user from_number from_no "
                    + "a_number ani cli source from from_uri"),
    CALLED(
            "called callee called_number callee_number called_party destination_number dst dst_user dst_ouser to_user to_number to_no "
                    + "b_number dnis destination dialled dialed to to_uri"),
    FROM_TRUNK(
            "from_trunk in_trunk incoming_trunk inbound_trunk ingress_trunk trunk_in source_trunk from_switch src_ip party1_device"),
    TO_TRUNK(
            "to_trunk out_trunk outgoing_trunk outbound_trunk egress_trunk trunk_out destination_trunk to_switch dst_domain dst_ip "
                    + "trunk party2_device trunk_name trunk_group"),
    OUTCOME(
            "outcome disposition hangup_cause release_cause disconnect_cause termination_cause cause cause_code sip_code "
                    + "final_sip_code sip_status sip_response sip_response_code response_code status result"),
    REASON("sip_reason final_sip_phrase sip_phrase reason_phrase reason disconnect_reason release_reason hangup_reason "
            + "termination_reason failure_reason end_reason"),
    ID("linkedid call_id uniqueid uuid"),
    LINKED_ID("bleg_uuid");

    private final String headings;

    Role(String headings) {
        this.headings = headings;
    }

    /** As {@code --columns} spells it. */
    String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** What the user named for it, or else the usual headings. */
    String[] names(RecordFile file) {
        return named(file).map(name -> new String[] {name}).orElseGet(() -> headings.split(" ", -1));
    }

    Optional<String> named(RecordFile file) {
        requireKnown(file);
        return Optional.ofNullable(file.namedColumns().get(word()));
    }

    /** Its column, or -1. */
    int column(RecordFile file, Header header) {
        return column(file, header, header.column(names(file)));
    }

    /** The column that the user named for it, or else the usual one. */
    int column(RecordFile file, Header header, int usual) {
        String name = named(file).orElse(null);
        if (name == null) {
            return usual;
        }
        if (isNumber(name)) {
            return Integer.parseInt(name) - 1;
        }
        if (!header.has(name)) {
            throw new BadInputException(
                    file.name(),
                    "No column is headed \"" + name + "\".",
                    Spelling.remedy(name, header.headings(), "Correct --columns, or give the column's number."));
        }
        return header.column(name);
    }

    private static boolean isNumber(String column) {
        return column.matches("[1-9][0-9]{0,3}");
    }

    private static void requireKnown(RecordFile file) {
        List<String> words = Arrays.stream(values()).map(Role::word).toList();
        for (String word : file.namedColumns().keySet()) {
            if (!words.contains(word)) {
                throw new BadInputException(
                        "--columns", "\"" + word + "\" is not a role of a column.", Spelling.remedy(word, words, ""));
            }
        }
    }
}
