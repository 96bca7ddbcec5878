package org.trunkline.records.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trunkline.api.BadInputException;
import org.trunkline.api.traffic.Cell;
import org.trunkline.api.traffic.RecordFile;
import org.trunkline.api.traffic.Row;

/** Reads a column of durations in the unit that its heading gives. */
final class DurationColumn {
    /** Seconds by the words of a heading, of which the first that fits holds. FreeSWITCH has mduration and billusec. */
    private static final List<Map.Entry<Pattern, Double>> UNITS = List.of(
            unit("us|µs|\\w*usecs?|micro\\w*|uduration", 1e-6),
            unit("\\w*ms|\\w*msecs?|\\w*milli\\w*|mduration", 1e-3),
            unit("1/100 ?s\\w*|hundredths?|centis\\w*|cs", 0.01),
            unit("(tenths?|1/10) (of )?(a )?min\\w*", 6),
            unit("1/10 ?s\\w*|tenths?|decis\\w*|ds", 0.1),
            unit("\\w*mins?|\\w*minut\\w*", 60),
            unit("h|hrs?|hours?", 3600),
            unit("days?", 86_400),
            unit("s|\\w*secs?|\\w*seconds?", 1));

    /** As in "Duration (100 ms)". */
    private static final Pattern MULTIPLE = Pattern.compile("(?<![/\\d.,])(10{1,3}) ?(ms|msec|millis)");

    private static final Pattern HOURS_AND_MINUTES = Pattern.compile("\\bhh?:mm\\b(?!:)");
    private static final Pattern SCIENTIFIC = Pattern.compile("\\d[.,]?\\d*[eE]-\\d{1,2}");

    /** So that a file of one or two failed attempts is not refused. */
    private static final int FEWEST_TO_DOUBT = 3;

    /** So many lengths are not all whole minutes by chance. */
    private static final int FEWEST_ROUNDED = 10;

    private final double unit;
    private final boolean hasNoSeconds;
    private final boolean groupsThousands;

    /** @param isAlone whether no column of ends gives the lengths of calls too */
    DurationColumn(RecordFile file, Header header, int column, boolean isAlone) {
        String heading = column >= 0 && column < header.headings().size()
                ? header.headings().get(column)
                : "";
        String words = heading.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|_", " ").toLowerCase(Locale.ROOT);
        OptionalDouble stated = statedUnit(words);
        unit = stated.orElse(1);
        hasNoSeconds = HOURS_AND_MINUTES.matcher(words).find();
        List<Double> first = header.firstValues(file, column).stream()
                .map(value -> number(Cell.of(value)))
                .filter(value -> value > 0)
                .toList();
        // Most calls last thousands of milliseconds, so the first rows show how those are written.
        groupsThousands = unit <= 1e-3 && first.stream().noneMatch(value -> value >= 1000);
        if (isAlone
                && stated.isEmpty()
                && first.size() >= FEWEST_TO_DOUBT
                && first.stream().allMatch(value -> value < 1)) {
            throw new BadInputException(
                    file.name(),
                    "The first durations are all under 1, so they may be a spreadsheet's days, or hours, and not seconds.",
                    "Save them as h:mm:ss, or put the unit in the heading, as in \"duration (days)\" or \"duration (s)\".");
        }
        if (isAlone) {
            noteWholeMinutes(file, first);
        }
    }

    private void noteWholeMinutes(RecordFile file, List<Double> lengths) {
        if (lengths.size() >= FEWEST_ROUNDED
                && (unit == 60 || lengths.stream().distinct().count() >= FEWEST_TO_DOUBT)
                && lengths.stream().allMatch(length -> length * unit % 60 == 0)) {
            double mean = lengths.stream()
                    .mapToDouble(length -> length * unit)
                    .average()
                    .orElseThrow();
            file.note("The durations in " + file.name() + " are whole minutes. If they were rounded up, as on a bill, "
                    + "its loads and peaks are too high by about " + Math.round(100 * 30 / (mean - 30))
                    + "%. Export the durations in seconds.");
        }
    }

    private static Map.Entry<Pattern, Double> unit(String words, double seconds) {
        return Map.entry(Pattern.compile("(?<!\\p{L})(" + words + ")(?!\\p{L})"), seconds);
    }

    private static OptionalDouble statedUnit(String words) {
        Matcher multiple = MULTIPLE.matcher(words);
        return multiple.find()
                ? OptionalDouble.of(1e-3 * Integer.parseInt(multiple.group(1)))
                : UNITS.stream()
                        .filter(each -> each.getKey().matcher(words).find())
                        .mapToDouble(Map.Entry::getValue)
                        .findFirst();
    }

    /** NaN unless it is a plain number. */
    double plainMillis(Cell length) {
        return 1000 * length.number() * unit;
    }

    long millis(Row row, Cell length) {
        int colon = length.indexOf(':', 0);
        if (colon >= 0) {
            return row.duration(length) * (hasNoSeconds && colon == length.lastIndexOf(':') ? 60 : 1);
        }
        if (!length.isEmpty() && length.at(length.length() - 1) > '9') {
            return row.duration(length);
        }
        // A row rounds to thousandths, which of an hour or a day are too coarse.
        double exact = unit > 60 ? number(length) : Double.NaN;
        return Math.round(
                exact >= 0 ? 1000 * exact * unit : row.duration(groupsThousands ? length.ungrouped() : length) * unit);
    }

    private static double number(Cell length) {
        double plain = length.number();
        return Double.isNaN(plain) && SCIENTIFIC.matcher(length.toString()).matches()
                ? Double.parseDouble(length.toString().replace(',', '.'))
                : plain;
    }
}
