package org.trunkline.itests.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages text at random. The text holds one byte in each character, so that encodings can be damaged too. */
final class Mutator {
    private static final Pattern NUMBER = Pattern.compile("\\d++(?:\\.\\d++)?");
    private static final Pattern WORD = Pattern.compile("[A-Za-z_]++");
    private static final Pattern LINE = Pattern.compile("(?<![^\\n])[^\\n]*+\\n");
    private static final Pattern TAG = Pattern.compile("<[^<>]*+>");
    private static final List<String> NUMBERS = List.of(
            ("0 1 -1 00 -0 12 13 24 31 32 60 61 90 180 361 366 1899 1970 2100 9999 16384 86400 1048577 2147483647 2147483648"
                            + " 4294967296 9223372036854775807 99999999999999999999999 1e9 1e308 -1e308 1e309 1e-320 1e-999 NaN Infinity 0x10 1,5 1.234,5 .5 5. 1/0 50%")
                    .split(" "));
    private static final List<String> SIGNS = List.of(
            "\"",
            "'",
            ",",
            ";",
            "|",
            "\t",
            " ",
            "\n",
            "\r",
            "\0",
            "(",
            ")",
            "[",
            "]",
            "<",
            ">",
            "&",
            "#",
            "=",
            "/",
            "\\",
            ":",
            "-",
            "+",
            ".",
            "%",
            "$",
            "*",
            "^",
            "@",
            "é",
            "İ",
            "ß",
            "٣",
            "３",
            "²",
            "€",
            "\u00A0",
            "\uFEFF",
            "\u2028",
            "\u0301",
            "\uD83D\uDE00");

    /** Enough to overflow the stack of a recursive pattern, or to show time that grows with the square. */
    private static final int MOST_REPEATS = 20_000;

    private static final int LONGEST = 1 << 20;

    private final SplittableRandom random;
    private final List<String> words;

    /** @param words that mean something in the format */
    Mutator(SplittableRandom random, List<String> words) {
        this.random = random;
        this.words = words;
    }

    static String bytesOf(String text) {
        return new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    }

    <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    boolean oneIn(int odds) {
        return random.nextInt(odds) == 0;
    }

    /** Mostly one or two changes, since input that is refused at its first line tries little. */
    String mutated(String seed) {
        String text = seed;
        do {
            text = once(text);
        } while (oneIn(2));
        return text.substring(0, Math.min(text.length(), LONGEST));
    }

    private String once(String text) {
        int from = random.nextInt(text.length() + 1);
        int to = Math.min(text.length(), from + 1 + random.nextInt(oneIn(4) ? 200 : 6));
        String before = text.substring(0, from);
        String piece = text.substring(from, to);
        String after = text.substring(to);
        return switch (random.nextInt(12)) {
            case 0 -> before + after;
            case 1 -> before + (char) random.nextInt(256) + after;
            case 2 -> before + bytesOf(any(SIGNS)) + piece + after;
            case 3 -> before + bytesOf(any(words)) + piece + after;
            case 4 -> before + piece.repeat(oneIn(6) ? random.nextInt(MOST_REPEATS) : 2) + after;
            case 5 -> oneIn(3) ? before : replaced(text, WORD, match(text, WORD));
            case 6, 7 -> replaced(text, NUMBER, any(NUMBERS));
            case 8 -> replaced(text, NUMBER, match(text, NUMBER));
            case 9 -> replaced(text, WORD, bytesOf(any(words)));
            default -> {
                Pattern unit = text.startsWith("<") ? TAG : LINE;
                yield replaced(text, unit, oneIn(2) ? "" : match(text, unit) + match(text, unit));
            }
        };
    }

    private String match(String text, Pattern pattern) {
        List<MatchResult> found = pattern.matcher(text).results().toList();
        return found.isEmpty() ? "" : any(found).group();
    }

    /** At one place where the pattern matches, or now and then wherever that same text stands. */
    String replaced(String text, Pattern pattern, String replacement) {
        List<MatchResult> found = pattern.matcher(text).results().toList();
        if (found.isEmpty()) {
            return text + replacement;
        }
        MatchResult place = any(found);
        return oneIn(6) && replacement.length() < 40 && text.length() < LONGEST / 40
                ? text.replace(place.group(), replacement)
                : text.substring(0, place.start()) + replacement + text.substring(place.end());
    }
}
