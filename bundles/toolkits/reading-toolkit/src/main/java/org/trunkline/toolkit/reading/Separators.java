package org.trunkline.toolkit.reading;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** Tells which character separates the cells of a table that was saved as text. */
public final class Separators {
    /** Of those that tie the first wins, being the rarer in ordinary text. */
    private static final List<Character> CANDIDATES = List.of('\t', ';', '|', ',');

    private static final int SAMPLE = 1 << 16;
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern NO_COMMA = Pattern.compile("[\\t;|]");
    /** A cell whose one comma is a decimal mark or punctuation, as in 1,5 or Smith, J. */
    private static final Pattern OWN_COMMA =
            Pattern.compile("(?<![^\\t;|])[^,\\t;|]++(?:(?<=\\d),\\d|(?<=\\p{L}), )[^,\\t;|]*+(?!,)");

    private Separators() {}

    /** The one that most lines at the start of the text have, and then the most frequent; a comma if there is none. */
    public static char of(String text) {
        List<String> lines = QUOTED.matcher(text.substring(0, Math.min(text.length(), SAMPLE)))
                .replaceAll("")
                .lines()
                .map(line ->
                        NO_COMMA.matcher(line).find() ? OWN_COMMA.matcher(line).replaceAll("") : line)
                .toList();
        return CANDIDATES.stream()
                .map(candidate -> Use.of(candidate, lines))
                .filter(use -> use.lines() > 0)
                .sorted(Comparator.comparingLong(Use::lines)
                        .thenComparingLong(Use::times)
                        .reversed())
                .map(Use::separator)
                .findFirst()
                .orElse(',');
    }

    private record Use(char separator, long lines, long times) {
        static Use of(char separator, List<String> lines) {
            return new Use(
                    separator,
                    lines.stream().filter(line -> line.indexOf(separator) >= 0).count(),
                    lines.stream()
                            .flatMapToInt(String::chars)
                            .filter(each -> each == separator)
                            .count());
        }
    }
}
