package org.trunkline.records.internal;

import static org.trunkline.api.traffic.CallOutcome.ANSWERED;
import static org.trunkline.api.traffic.CallOutcome.CONGESTION;
import static org.trunkline.api.traffic.CallOutcome.CONGESTION_OR_FAULT;
import static org.trunkline.api.traffic.CallOutcome.OTHER;
import static org.trunkline.api.traffic.CallOutcome.UNANSWERED;
import static org.trunkline.api.traffic.CallOutcome.UNKNOWN;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trunkline.api.traffic.CallOutcome;

/** What the text of an outcome means: a word, a Q.850 cause or a SIP response, or a word and a code together. */
final class OutcomeWords {
    private static final Pattern PROTOCOL =
            Pattern.compile("sip/2\\.0|q\\.?(850|931)|\\b(sip|isup|isdn|cause|code)\\b|^(ast_cause|gwapp)_");
    private static final Pattern STATED_CAUSE = Pattern.compile("cause ?= ?(\\d{1,3})(?!\\d)");

    /** A code stands before its words or after them, and a spreadsheet may have given it decimals. */
    private static final Pattern CODE = Pattern.compile(
            "^\\W*(?:sip|cause)?_?(\\d{1,3})(?:[.,]0+)?(?![\\da-z])|(?:[(\\[:=/#|-]|\\s)\\s*(\\d{1,3})[)\\]]?$");

    /** As in "480/34" and "480 Temporarily Unavailable (34)". */
    private static final Pattern CAUSE_AFTER_RESPONSE = Pattern.compile("(?:^|\\W)(\\d\\d)\\W*$");

    private static final Pattern HEXADECIMAL_CAUSE = Pattern.compile("0x0*([0-7]?\\p{XDigit})\\b");

    private static final Pattern NO_TRUNK = Pattern.compile("congest|circuit|trunk|channel|capacity");

    /** Carriers also refuse a call past their limit with 403, 480 or 486, which mostly mean something else. */
    private static final Pattern OVER_LIMIT = Pattern.compile(
            "congest|no (circuit|channel|trunk)|all (circuits|channels|trunks)"
                    + "|(channel|session|call|capacity)s? (limit|exceeded)|too many (calls|channels|sessions)|(concurrent|simultaneous) call");

    private static final int NORMAL_CLEARING = 16;
    private static final int LAST_CAUSE = 127;
    private static final Map<String, CallOutcome> WORDS = new HashMap<>();

    static {
        // Asterisk's dispositions and dial statuses, and plain words.
        add(ANSWERED, "answered answer ok completed complete connected success successful normal carried yes true");
        add(UNANSWERED, "no_answer unanswered not_answered missed busy cancel cancelled canceled abandoned");
        add(CONGESTION, "congestion congested blocked no_circuit trunk_busy all_trunks_busy all_circuits_busy");
        add(CONGESTION_OR_FAULT, "failed failure refused chanunavail");
        add(OTHER, "dontcall torture invalidargs rejected declined voicemail");
        add(UNKNOWN, "unknown no false");

        // Every cause in FreeSWITCH's switch_types.h. It answers GATEWAY_DOWN with a 503.
        add(ANSWERED, "normal_clearing");
        add(UNANSWERED, "user_busy no_user_response originator_cancel busy_everywhere no_pickup");
        add(CONGESTION, "normal_circuit_congestion switch_congestion requested_chan_unavail");
        add(
                CONGESTION_OR_FAULT,
                "network_out_of_order normal_temporary_failure bearercapability_notavail gateway_down");
        add(CONGESTION_OR_FAULT, "service_unavailable");
        add(OTHER, """
                unallocated_number no_route_transit_net no_route_destination channel_unacceptable call_awarded_delivered
                subscriber_absent call_rejected number_changed redirection_to_new_destination exchange_routing_error
                destination_out_of_order invalid_number_format facility_rejected response_to_status_enquiry
                normal_unspecified access_info_discarded pre_empted facility_not_subscribed outgoing_call_barred
                incoming_call_barred bearercapability_notauth bearercapability_notimpl chan_not_implemented
                facility_not_implemented service_not_implemented invalid_call_reference incompatible_destination
                invalid_msg_unspecified mandatory_ie_missing message_type_nonexist wrong_message ie_nonexist
                invalid_ie_contents wrong_call_state recovery_on_timer_expire mandatory_ie_length_error protocol_error
                interworking crash system_shutdown lose_race manager_request blind_transfer attended_transfer
                allotted_timeout user_challenge media_timeout picked_off user_not_registered progress_timeout
                invalid_gateway invalid_url invalid_profile srtp_read_error bowout decline does_not_exist_anywhere
                not_acceptable unwanted no_identity bad_identity_info unsupported_certificate invalid_identity stale_date
                reject_all""");

        // The usual causes and responses, as Q.850 and RFC 3261 spell them out.
        add(ANSWERED, "normal_call_clearing normal_call_clear");
        add(UNANSWERED, "no_user_responding no_answer_from_user busy_here request_terminated request_timeout");
        add(UNANSWERED, "temporarily_unavailable");
        add(CONGESTION, "no_circuit_channel_available no_circuit_available switching_equipment_congestion");
        add(
                CONGESTION,
                "requested_circuit_channel_not_available resource_unavailable resource_unavailable_unspecified");
        add(CONGESTION, "precedence_call_blocked out_of_bandwidth precedence_out_of_bandwidth");
        add(CONGESTION_OR_FAULT, "temporary_failure server_internal_error bad_gateway");
        add(OTHER, "unallocated_unassigned_number no_route_to_destination not_found forbidden no_error call_split");
    }

    private OutcomeWords() {}

    private static void add(CallOutcome outcome, String words) {
        for (String word : words.split("\\s", -1)) {
            WORDS.put(Header.key(word), outcome);
        }
    }

    static boolean isWord(String text) {
        return WORDS.containsKey(Header.key(text));
    }

    /** Empty if it is not understood. */
    static Optional<CallOutcome> read(String text) {
        String whole = text.toLowerCase(Locale.ROOT);
        Matcher stated = STATED_CAUSE.matcher(whole);
        if (stated.find()) {
            return ofCode(Integer.parseInt(stated.group(1)), "");
        }
        Matcher hexadecimal = HEXADECIMAL_CAUSE.matcher(whole);
        if (hexadecimal.find()) {
            return ofCode(Integer.parseInt(hexadecimal.group(1), 16), "");
        }
        String plain = PROTOCOL.matcher(whole).replaceAll(" ").strip();
        Matcher code = CODE.matcher(plain);
        if (!code.find()) {
            return Optional.ofNullable(WORDS.get(Header.key(plain))).or(() -> inTwoParts(plain));
        }
        String words = plain.substring(0, code.start()) + plain.substring(code.end());
        Optional<CallOutcome> byWord = Optional.ofNullable(WORDS.get(Header.key(words)));
        // A code says more than FAILED does, and less than ANSWERED or CONGESTION.
        return byWord.filter(outcome -> outcome == ANSWERED || outcome == CONGESTION)
                .or(() -> ofCode(Integer.parseInt(code.group(code.group(1) == null ? 2 : 1)), words))
                .or(() -> byWord);
    }

    /** Such as "Failed - congestion", where the second says more than the first. */
    private static Optional<CallOutcome> inTwoParts(String text) {
        String[] parts = text.split("[-:/(,]", 2);
        CallOutcome first = WORDS.get(Header.key(parts[0]));
        if (first == null || parts.length < 2) {
            return Optional.empty();
        }
        return first == ANSWERED ? Optional.of(first) : Optional.ofNullable(WORDS.get(Header.key(parts[1])));
    }

    private static Optional<CallOutcome> ofCode(int code, String reason) {
        if (code <= LAST_CAUSE) {
            return Optional.of(code == NORMAL_CLEARING ? ANSWERED : CallOutcome.ofCause(code));
        }
        return code >= 200 && code < 700 ? Optional.of(ofSip(code, reason)) : Optional.empty();
    }

    /** A failure is surely congestion only if its reason says so. */
    static CallOutcome ofSip(int status, String reason) {
        CallOutcome outcome = CallOutcome.ofSipStatus(status);
        if (outcome == ANSWERED) {
            return outcome;
        }
        String text = reason.toLowerCase(Locale.ROOT);
        Matcher cause = STATED_CAUSE.matcher(text);
        if (cause.find()) {
            return CallOutcome.ofCause(Integer.parseInt(cause.group(1)));
        }
        Matcher bare = CAUSE_AFTER_RESPONSE.matcher(text);
        if (bare.find() && CallOutcome.ofCause(Integer.parseInt(bare.group(1))) == CONGESTION) {
            return CONGESTION;
        }
        return OVER_LIMIT.matcher(text).find()
                        || (outcome.isRefused() && NO_TRUNK.matcher(text).find())
                ? CONGESTION
                : outcome;
    }
}
