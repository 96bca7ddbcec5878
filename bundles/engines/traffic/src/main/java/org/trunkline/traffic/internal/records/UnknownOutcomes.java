package org.trunkline.traffic.internal.records;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trunkline.api.traffic.Cell;
import org.trunkline.toolkit.job.Words;

/** Counts the outcomes that no format understood, and names them unless they may be people's names or numbers. */
final class UnknownOutcomes {
    /** A column with more unknown values than this is hardly one of outcomes. */
    private static final int MOST_NAMED = 20;

    /** A code has up to three digits; more could be an extension. */
    private static final int MOST_DIGITS = 3;

    private static final int LONGEST = 60;

    private final Map<Long, Value> values = new HashMap<>();
    private long rows;

    private static final class Value {
        private final String text;
        private long rows;

        Value(String text) {
            this.text = text;
        }
    }

    void count(Cell cell) {
        rows++;
        Value value = values.get(cell.hash());
        if (value == null && values.size() <= MOST_NAMED) {
            value = new Value(cell.toString());
            values.put(cell.hash(), value);
        }
        if (value != null) {
            value.rows++;
        }
    }

    /** Among so many rows of calls. */
    Optional<String> warning(long legs) {
        if (rows == 0) {
            return Optional.empty();
        }
        boolean areOutcomes = values.size() <= MOST_NAMED && (rows < legs || rows >= 2L * values.size());
        List<String> named = values.values().stream()
                .sorted(Comparator.comparingLong((Value value) -> -value.rows).thenComparing(value -> value.text))
                .map(value -> (areOutcomes && isPlain(value.text)
                                ? '"' + value.text + '"'
                                : "the form \"" + Cell.of(value.text).shape() + '"')
                        + " (" + Words.whole((double) value.rows) + ")")
                .distinct()
                .toList();
        return Optional.of("The outcome of " + Words.count(rows, "row") + " is not understood: " + Words.some(named)
                + ". They count as calls that held a trunk. If they were refused, the offered load is too low by up to "
                + Words.percent(Math.min(1, rows / (double) Math.max(1, legs)))
                + ". Say what each means, as in --outcomes "
                + "'NO LINE=congestion', or name another column with --columns outcome=HEADING.");
    }

    private static boolean isPlain(String text) {
        return text.length() <= LONGEST
                && text.chars().filter(Character::isDigit).count() <= MOST_DIGITS
                && text.chars().noneMatch(each -> each == '@' || Character.isISOControl(each));
    }
}
