package org.trunkline.traffic.internal.calls;

import java.util.List;
import org.trunkline.api.traffic.CallOutcome;

/** Makes whole legs of the rows that give only the start or the end of a call: an INVITE that was answered, and a BYE. */
final class SipDialogs {

    private SipDialogs() {}

    /** Leaves one leg for each file's first answer, and the attempts before it. Leaves none if the start or the end is missing. */
    static void close(List<Call> legs) {
        if (legs.size() == 2 && !legs.get(0).has(Call.HAS_END) && !legs.get(1).has(Call.HAS_START)) {
            // Most calls are just an INVITE and a BYE.
            legs.get(0).end = legs.remove(1).end;
        } else {
            closeAmongOthers(legs);
        }
    }

    private static void closeAmongOthers(List<Call> legs) {
        Call answer = null;
        long end = 0;
        boolean sawBye = false;
        for (Call leg : legs) {
            answer = answer == null && !leg.has(Call.HAS_END) ? leg : answer;
            sawBye |= !leg.has(Call.HAS_START);
            end = leg.has(Call.HAS_END) && leg.outcome == CallOutcome.ANSWERED ? Math.max(end, leg.end) : end;
        }
        if (answer == null) {
            if (sawBye) {
                legs.removeIf(leg -> !leg.has(Call.HAS_START));
            }
        } else if (end == 0) {
            legs.clear();
        } else {
            close(legs, answer.start, end);
        }
    }

    private static void close(List<Call> legs, long answered, long lastEnd) {
        for (int i = 0; i < legs.size(); i++) {
            Call leg = legs.get(i);
            if (!leg.has(Call.HAS_END)) {
                leg.start = startOfDialog(legs, i);
                leg.end = Math.max(leg.start, endInSameFile(legs, i, lastEnd));
            }
        }
        for (int i = legs.size() - 1; i >= 0; i--) {
            Call leg = legs.get(i);
            // An INVITE within the dialog, as for hold, seizes nothing, whichever side sends it and however it ends.
            boolean isWithin = leg.outcome == CallOutcome.ANSWERED
                    ? !leg.has(Call.HAS_END) && followsAnswer(legs, i)
                    : leg.start > answered + Call.ROUNDING_MILLIS;
            if (isWithin || !leg.has(Call.HAS_START)) {
                legs.remove(i);
            }
        }
    }

    /** An answer that was cut to the second may seem to come before the start in the record of its dialog. */
    private static long startOfDialog(List<Call> legs, int invite) {
        long start = legs.get(invite).start;
        Call next = legs.get(Math.min(invite + 1, legs.size() - 1));
        return next.isWhole() && next.outcome == CallOutcome.ANSWERED && next.start - start < 1_000
                ? next.start
                : start;
    }

    private static long endInSameFile(List<Call> legs, int invite, long otherwise) {
        for (int i = legs.size() - 1; i > invite; i--) {
            if (!legs.get(i).has(Call.HAS_START) && legs.get(i).source == legs.get(invite).source) {
                return legs.get(i).end;
            }
        }
        return otherwise;
    }

    /** A later file of the same proxy may have an INVITE within the dialog too, long after the answer. */
    private static boolean followsAnswer(List<Call> legs, int index) {
        Call leg = legs.get(index);
        for (int i = 0; i < index; i++) {
            Call earlier = legs.get(i);
            if (!earlier.has(Call.HAS_END)
                    && (earlier.source == leg.source
                            || leg.start - earlier.start > RecentCalls.MOST_CLOCK_ERROR_MILLIS)) {
                return true;
            }
        }
        return false;
    }
}
