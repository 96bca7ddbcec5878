package org.trunkline.traffic.internal.records;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trunkline.api.BadInputException;
import org.trunkline.api.traffic.Cell;

/** Reads the lengths of time in one file. It takes 1,234 and 1.234 for fractions, and in the end checks that against the others. */
final class Durations {
    private static final int LEAST_GROUPED = 1000;
    private static final Pattern WITH_UNIT = Pattern.compile("(?:^pt?)?(\\d[\\d.,]*+) ?([a-z]++)[.,: ]*+(?:and )?");

    /** Other spellings of units: 1'40", 1m40, and the days of "0 00:01:40". */
    private static final List<Map.Entry<Pattern, String>> RESPELLINGS = List.of(
            Map.entry(Pattern.compile("(?:\"+|''|\u2033)$"), "s"),
            Map.entry(Pattern.compile("['\u2032\u2019]"), "m"),
            Map.entry(Pattern.compile("\\d ?m(?:in)? ?\\d\\d$"), "$0s"),
            Map.entry(Pattern.compile("^\\+?(\\d++) (?=\\d\\d?:)"), "$1d"));

    private static final Map<String, Double> UNIT_SECONDS = unitSeconds();

    private final Supplier<String> place;
    private boolean sawWhole;
    private boolean marksAreDecimal;
    private String firstDoubtPlace = "";
    private String firstDoubt = "";

    /** The supplier gives the place of the row that is being read. */
    Durations(Supplier<String> place) {
        this.place = place;
    }

    /** Seconds, m:ss, h:mm:ss, or numbers with units, in milliseconds. */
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
        double seconds =
                text.indexOf(':', 0) >= 0 ? sexagesimal(text) : text.ungrouped().number();
        seconds = Double.isNaN(seconds) ? ScientificNotation.number(text) : seconds;
        if (!Double.isNaN(seconds)) {
            return seconds;
        }
        String words = text.toString().toLowerCase(Locale.ROOT);
        seconds = withUnits(words);
        return Double.isNaN(seconds) ? withUnits(respelt(words)) : seconds;
    }

    private static String respelt(String given) {
        String text = given;
        for (Map.Entry<Pattern, String> respelling : RESPELLINGS) {
            text = respelling.getKey().matcher(text).replaceFirst(respelling.getValue());
        }
        return text;
    }

    /** Such as 1m5s, "1 min 5 sec", PT1M5S or "0 days 00:01:05". */
    private static double withUnits(String text) {
        Matcher part = WITH_UNIT.matcher(text);
        double seconds = 0;
        int position = 0;
        while (part.region(position, text.length()).lookingAt()) {
            // In 1,200 s and in 1,200 ms the mark groups thousands, but Go writes 1.200s for a fraction.
            Cell number = Cell.of(part.group(1));
            double unit = UNIT_SECONDS.getOrDefault(part.group(2), Double.NaN);
            seconds += unit * (number.indexOf(',', 0) < 0 ? number : number.ungrouped()).number();
            position = part.end();
        }
        String rest = text.substring(position);
        if (position == 0 || !(rest.isEmpty() || rest.contains(":"))) {
            return Double.NaN;
        }
        return rest.isEmpty() ? seconds : seconds + sexagesimal(Cell.of(rest));
    }

    private static Map<String, Double> unitSeconds() {
        Map<String, Double> units = new HashMap<>();
        Map.of(
                        "ms msec millis milliseconds", 0.001,
                        "s sec secs second seconds sek seg", 1.0,
                        "m min mins minute minutes", 60.0,
                        "h hr hrs hour hours std", 3600.0,
                        "d dt day days", 86_400.0)
                .forEach((names, seconds) -> List.of(names.split(" ", -1)).forEach(name -> units.put(name, seconds)));
        return units;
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
