package org.trunkline.records.internal;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trunkline.api.traffic.CallOutcome;
import org.trunkline.api.traffic.Cell;
import org.trunkline.api.traffic.RecordFile;

/** Reads the outcomes in one file, and reports those that it does not understand. */
final class Outcomes {
    private static final int REMEMBERED = 256;

    private final RecordFile file;
    private final Map<String, CallOutcome> named = new HashMap<>();

    // A file has few different outcomes, so each is read once and then known by its hash.
    private final long[] hashes = new long[REMEMBERED];
    private final @Nullable CallOutcome[] outcomes = new CallOutcome[REMEMBERED];

    Outcomes(RecordFile file) {
        this.file = file;
        file.namedOutcomes().forEach((value, outcome) -> named.put(Header.key(value), outcome));
    }

    /** Of a cell that is not empty, with the words that explain a SIP response, if any stand apart from it. */
    CallOutcome of(Cell cell, Cell reason) {
        CallOutcome outcome = known(cell, reason);
        if (outcome == null) {
            file.countUnknownOutcome(cell);
            return CallOutcome.OTHER;
        }
        return outcome;
    }

    /** Of an attempt that is known not to have been answered, however normally it ended. */
    CallOutcome ofUnanswered(Cell cell, Cell reason) {
        if (Placeholders.value(cell).isEmpty()) {
            return CallOutcome.UNKNOWN;
        }
        CallOutcome outcome = of(cell, reason);
        return outcome == CallOutcome.ANSWERED ? CallOutcome.OTHER : outcome;
    }

    /** With the time of answer, which outweighs the cause: a call that was answered may still end by a fault. */
    CallOutcome byAnswer(Cell answer, Cell cause, Cell reason) {
        return Placeholders.showsAnswer(answer) ? CallOutcome.ANSWERED : ofUnanswered(cause, reason);
    }

    /** Of an attempt that was not answered, with the code in a second column: that says more than NO ANSWER or FAILED does. */
    CallOutcome withCause(CallOutcome stated, Cell word, Cell code, Cell reason) {
        CallOutcome byCode = stated == CallOutcome.CONGESTION || code.isEmpty() || code.is("0") || isNamed(word)
                ? null
                : known(code, reason);
        if (byCode == null || byCode == CallOutcome.ANSWERED || byCode == CallOutcome.UNKNOWN) {
            return stated;
        }
        return byCode.isRefused() || word.has("fail", 0) ? byCode : stated;
    }

    /** Whether the words that explain an outcome, such as "All trunks busy", do so by themselves. */
    boolean isCongestion(Cell reason) {
        return !reason.isEmpty() && known(reason, Cell.EMPTY) == CallOutcome.CONGESTION;
    }

    /** What a cause gives if that is a refusal, and else the outcome stated. */
    CallOutcome ifRefused(CallOutcome stated, Cell cause, Cell reason) {
        CallOutcome byCause = cause.isEmpty() ? null : known(cause, reason);
        return byCause != null && byCause.isRefused() ? byCause : stated;
    }

    /** Whether the user said what it means. */
    boolean isNamed(Cell cell) {
        return !named.isEmpty() && named.containsKey(Header.key(cell.toString()));
    }

    private @Nullable CallOutcome known(Cell cell, Cell reason) {
        long hash = cell.hash(reason.hash());
        int place = Long.hashCode(hash) & (REMEMBERED - 1);
        if (hashes[place] != hash) {
            hashes[place] = hash;
            outcomes[place] = read(cell.toString(), reason.toString());
        }
        return outcomes[place];
    }

    private @Nullable CallOutcome read(String text, String reason) {
        CallOutcome given = named.get(Header.key(text));
        if (given != null) {
            return given;
        }
        return text.matches("[2-6]\\d\\d")
                ? OutcomeWords.ofSip(Integer.parseInt(text), reason)
                : OutcomeWords.read(text).orElse(null);
    }
}
