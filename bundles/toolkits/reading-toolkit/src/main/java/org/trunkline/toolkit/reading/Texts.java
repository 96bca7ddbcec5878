package org.trunkline.toolkit.reading;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.trunkline.api.format.Value;

/** Makes what people type comparable. */
public final class Texts {
    private static final int MOST_LISTED = 8;
    private static final Pattern INVISIBLE = Pattern.compile("[\\u200B\\u200E\\u200F\\uFEFF\\x00]");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern MARKS = Pattern.compile("\\p{M}+");
    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern TOTAL =
            Pattern.compile("(grand|sub|row|column)?(totals?|sum)|totale|totaal|totaux|summe"
                    + "|gesamt|summa|suma|razem|итого|всего|合计|总计|合計");

    private Texts() {}

    /** Without stray spaces, and with each accent in its composed form. */
    public static String tidy(String text) {
        if (isPlain(text)) {
            return text;
        }
        String visible = INVISIBLE.matcher(text).replaceAll("");
        return Normalizer.normalize(SPACES.matcher(visible).replaceAll(" ").strip(), Normalizer.Form.NFC);
    }

    /** Most cells are, and a large matrix has millions. */
    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) <= ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    /** The same for names that differ only in letter case or width. */
    public static String folded(String text) {
        return Normalizer.normalize(tidy(text), Normalizer.Form.NFKC)
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
    }

    /** In lower case and without accents; camelCase and snake_case are split. */
    public static List<String> words(String text) {
        String plain =
                MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
        return WORD_BREAK
                .splitAsStream(plain)
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }

    /** The same for "Node ID", "node_id" and "nodeId". */
    public static String key(String text) {
        return String.join("", words(text));
    }

    /** Whether a label, such as "Total" or "Total (all sites)", announces a sum. */
    public static boolean isTotal(String text) {
        List<String> words = words(text);
        return !words.isEmpty()
                && (TOTAL.matcher(String.join("", words)).matches()
                        || TOTAL.matcher(words.get(0)).matches());
    }

    public static String quote(String text) {
        return "\"" + (text.length() > 60 ? text.substring(0, 60) + "..." : text) + "\"";
    }

    /** A cell or an attribute as tidy text; empty for a list, an object or nothing. */
    public static String of(Value value) {
        if (value instanceof Value.Text text) {
            return tidy(text.text());
        }
        if (value instanceof Value.Numeral numeral) {
            return Double.isFinite(numeral.number()) ? numeral.plain() : String.valueOf(numeral.number());
        }
        return value instanceof Value.Truth truth ? String.valueOf(truth.truth()) : "";
    }

    /** A finite number with at most six digits, for messages. */
    public static String plain(double number) {
        return Double.isFinite(number)
                ? new BigDecimal(number, new MathContext(6))
                        .stripTrailingZeros()
                        .toPlainString()
                : String.valueOf(number);
    }

    /** Without the punctuation that is left at its ends when words are taken out. */
    public static String trimmed(String text) {
        return tidy(text).replaceAll("^[\\s_,.:/-]+|(?<![\\s_,.:/-])[\\s_,.:/-]++$", "");
    }

    /** The first few of many names. */
    public static String some(Collection<String> names) {
        return names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
    }
}
