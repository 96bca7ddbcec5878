package org.trunkline.traffic.internal.records;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.trunkline.api.BadInputException;
import org.trunkline.api.traffic.Cell;

/** Reads the lengths of time in one file. It takes 1,234 and 1.234 for fractions, and in the end checks that against the others. */
final class Durations {
    private static final int LEAST_GROUPED = 1000;

    private final Supplier<String> place;
    private boolean sawWhole;
    private boolean marksAreDecimal;
    private String firstDoubtPlace = "";
    private String firstDoubt = "";

    /** The supplier gives the place of the row that is being read. */
    Durations(Supplier<String> place) {
        this.place = place;
    }

    /** Seconds, m:ss or h:mm:ss, in milliseconds. */
    long millis(Cell text) {
        double seconds = text.number();
        if (Double.isNaN(seconds)) {
            seconds = inAnotherForm(text);
        } else if (!marksAreDecimal && seconds > 0) {
            weigh(text, seconds);
        }
        if (!(seconds >= 0 && seconds < Integer.MAX_VALUE)) {
            throw new UnreadableRowException(text.isEmpty() ? "no duration" : "a duration that cannot be read", text);
        }
        return Math.round(1000 * seconds);
    }

    private static double inAnotherForm(Cell text) {
        if (text.indexOf(':', 0) >= 0) {
            return sexagesimal(text);
        }
        double seconds = text.ungrouped().number();
        return Double.isNaN(seconds) ? ScientificNotation.number(text) : seconds;
    }

    private static double sexagesimal(Cell text) {
        double seconds = 0;
        int start = 0;
        for (int colon = text.indexOf(':', 0); colon >= 0; colon = text.indexOf(':', start)) {
            seconds = 60 * (seconds + text.part(start, colon).number());
            start = colon + 1;
        }
        return seconds + text.part(start, text.length()).number();
    }

    private void weigh(Cell text, double seconds) {
        double ungrouped = text.ungrouped().number();
        if (ungrouped == seconds) {
            sawWhole = true;
            marksAreDecimal = seconds >= LEAST_GROUPED || seconds != Math.rint(seconds);
        } else if (1000 * ungrouped > DateSpellings.DAY_MILLIS) {
            marksAreDecimal = true;
        } else if (firstDoubt.isEmpty()) {
            firstDoubtPlace = place.get();
            firstDoubt = text.shape();
        }
    }

    /** Where the short calls are whole seconds and no long one is, the marks most likely group thousands. */
    void requireClearMarks(Consumer<String> notes) {
        if (marksAreDecimal || firstDoubt.isEmpty()) {
            return;
        }
        String doubt = "Durations of the form \"" + firstDoubt + "\" may have a thousands separator";
        if (sawWhole) {
            throw new BadInputException(
                    firstDoubtPlace,
                    doubt + ", or three decimals.",
                    "Save the durations without thousands separators, or as h:mm:ss.");
        }
        if (firstDoubt.indexOf(',') >= 0) {
            notes.accept(doubt + ", but were read with three decimals.");
        }
    }
}
