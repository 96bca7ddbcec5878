package org.trunkline.toolkit.job;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Numbers and lists as a planner reads them, the same in every locale. */
public final class Words {
    private static final int MOST_LISTED = 8;

    private Words() {}

    /** Such as "1 trunk" and "1,200 trunks". */
    public static String count(long number, String one, String many) {
        return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? one : many);
    }

    public static String count(long number, String noun) {
        return count(number, noun, noun + "s");
    }

    /** To the nearest whole number. */
    public static String whole(double number) {
        return String.format(Locale.ROOT, "%,d", Math.round(number));
    }

    /** Whole units, unless the amount is so small that its decimals matter. */
    public static String money(double amount) {
        return Math.abs(amount) >= 10 || Math.abs(amount) < 0.005
                ? String.format(Locale.ROOT, "%,d", Math.round(amount))
                : String.format(Locale.ROOT, "%.2f", amount);
    }

    public static String percent(double fraction) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * fraction);
    }

    /** A share of calls, with two decimals or as many more as it takes to compare it with a strict target. */
    public static String blocking(double share, double target) {
        int decimals = (int) Math.max(2, Math.min(8, Math.ceil(-Math.log10(100 * target) - 1e-9) + 1));
        return String.format(Locale.ROOT, "%." + decimals + "f%%", 100 * share);
    }

    /** Such as "L3, day", or in a surge "L3, day, storm". */
    public static String inCase(String failure, String period, Optional<String> surge) {
        return failure + ", " + period + surge.map(id -> ", " + id).orElse("");
    }

    /** Such as "+4.2%". */
    public static String signedPercent(double fraction) {
        return String.format(Locale.ROOT, "%+.1f%%", 100 * fraction);
    }

    /** A share that someone chose, with just the digits that it has: "5%", "0.25%". */
    public static String share(double fraction) {
        return precise(100 * fraction) + "%";
    }

    /** Ten significant digits, with an exponent only where the number is tiny. */
    public static String precise(double number) {
        BigDecimal rounded = new BigDecimal(number, new MathContext(10)).stripTrailingZeros();
        return number != 0 && Math.abs(number) < 1e-9 ? rounded.toString() : rounded.toPlainString();
    }

    /** The first few, and how many more there are. */
    public static String some(Collection<?> things) {
        String first = things.stream().limit(MOST_LISTED).map(Object::toString).collect(Collectors.joining(", "));
        return things.size() > MOST_LISTED ? first + " and " + (things.size() - MOST_LISTED) + " more" : first;
    }

    /** Rows in columns; {@code alignment} has an {@code l} or an {@code r} for each. */
    public static List<String> table(String alignment, List<List<String>> rows) {
        int[] widths = new int[alignment.length()];
        rows.forEach(row -> Arrays.setAll(
                widths, column -> Math.max(widths[column], row.get(column).length())));
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            StringJoiner line = new StringJoiner("  ");
            for (int column = 0; column < widths.length; column++) {
                String padding = " ".repeat(widths[column] - row.get(column).length());
                line.add(alignment.charAt(column) == 'r' ? padding + row.get(column) : row.get(column) + padding);
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }
}
