package org.trunkline.format.xlsx.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trunkline.api.format.Value;

/**
 * Calculates one formula by recursive descent: arithmetic, references within the workbook, and a few functions of
 * numbers. Anything else has no result; nothing is ever guessed, fetched or run.
 */
final class FormulaEvaluator {
    private static final String CELL = "(\\$?)([A-Z]{1,3})(\\$?)(\\d{1,7})";
    private static final Pattern REFERENCE = Pattern.compile(
            "(?:'((?:[^']|''){1,99})'!|([\\p{L}\\p{N}_.]++)!)?" + CELL + "(?::" + CELL + ")?(?![\\w(.])");
    private static final Pattern NUMBER = Pattern.compile("(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d{1,3})?");
    private static final Pattern FUNCTION = Pattern.compile("([A-Za-z]++)\\(");
    static final int DEEPEST = 12;

    /** Spreadsheets keep 15 digits, so that 0.7 times 260 is 182. */
    private static final MathContext DIGITS = new MathContext(15);

    /** The values in a range of a sheet, which is the formula's own if it has no name; empty if any is unknown. */
    interface Cells {
        Optional<List<Value>> range(String sheet, Address first, Address last);
    }

    private static final class NoResult extends Exception {
        private static final long serialVersionUID = 1;

        NoResult() {
            super(null, null, false, false);
        }
    }

    private final String text;
    private final int down;
    private final int right;
    private final Cells cells;
    private int at;
    private int depth;

    /** Relative references are moved {@code down} and {@code right}, as when the formula is copied. */
    FormulaEvaluator(String text, int down, int right, Cells cells) {
        this.text = text.strip().replaceFirst("^[=+]+", "");
        this.down = down;
        this.right = right;
        this.cells = cells;
    }

    Optional<Value> result() {
        try {
            Matcher alone = REFERENCE.matcher(text);
            if (alone.matches() && alone.group(8) == null) {
                return Optional.of(values(alone).stream().findFirst().orElse(Value.of(0)));
            }
            double number = sum();
            return at == text.length() ? Optional.of(Value.of(decimal(number).doubleValue())) : Optional.empty();
        } catch (NoResult e) {
            return Optional.empty();
        }
    }

    private double sum() throws NoResult {
        require(++depth <= DEEPEST);
        double sum = product();
        for (char sign = take("+-"); sign != 0; sign = take("+-")) {
            sum += sign == '+' ? product() : -product();
        }
        depth--;
        return sum;
    }

    private double product() throws NoResult {
        double product = power();
        for (char sign = take("*/"); sign != 0; sign = take("*/")) {
            product = sign == '*' ? product * power() : product / power();
            require(Double.isFinite(product));
        }
        return product;
    }

    /** In a spreadsheet, powers are taken from the left, and -2^2 is 4. */
    private double power() throws NoResult {
        double power = signed();
        while (take("^") != 0) {
            power = StrictMath.pow(power, signed());
        }
        return power;
    }

    private double signed() throws NoResult {
        double factor = 1;
        for (char sign = take("+-"); sign != 0; sign = take("+-")) {
            factor *= sign == '-' ? -1 : 1;
        }
        double number = factor * operand();
        return take("%") == 0 ? number : number / 100;
    }

    private double operand() throws NoResult {
        if (take("(") != 0) {
            double inner = sum();
            require(take(")") != 0);
            return inner;
        }
        Matcher reference = next(REFERENCE);
        if (reference.lookingAt()) {
            at = reference.end();
            Value value = values(reference).stream().findFirst().orElse(Value.of(0));
            require(reference.group(8) == null && value instanceof Value.Numeral);
            return ((Value.Numeral) value).number();
        }
        Matcher function = next(FUNCTION);
        if (function.lookingAt()) {
            at = function.end();
            return apply(function.group(1).toUpperCase(Locale.ROOT), arguments());
        }
        Matcher number = next(NUMBER);
        require(number.lookingAt());
        at = number.end();
        return Double.parseDouble(number.group());
    }

    /** A range gives its numbers, and its text is passed over. */
    private double[] arguments() throws NoResult {
        List<Double> numbers = new ArrayList<>();
        do {
            take("");
            Matcher range = next(REFERENCE);
            if (range.lookingAt() && (text.startsWith(",", range.end()) || text.startsWith(")", range.end()))) {
                at = range.end();
                values(range).stream()
                        .filter(Value.Numeral.class::isInstance)
                        .forEach(value -> numbers.add(((Value.Numeral) value).number()));
            } else {
                numbers.add(sum());
            }
        } while (take(",") != 0);
        require(take(")") != 0);
        return numbers.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static double apply(String function, double[] numbers) throws NoResult {
        return switch (function) {
            case "SUM" -> Arrays.stream(numbers).sum();
            case "AVERAGE" -> Arrays.stream(numbers).average().orElseThrow(NoResult::new);
            case "MIN" -> Arrays.stream(numbers).min().orElse(0);
            case "MAX" -> Arrays.stream(numbers).max().orElse(0);
            case "ABS", "SQRT" -> {
                require(numbers.length == 1);
                yield function.equals("ABS") ? Math.abs(numbers[0]) : Math.sqrt(numbers[0]);
            }
            case "ROUND" -> round(numbers, RoundingMode.HALF_UP);
            case "ROUNDUP" -> round(numbers, RoundingMode.UP);
            case "ROUNDDOWN" -> round(numbers, RoundingMode.DOWN);
            default -> throw new NoResult();
        };
    }

    private static double round(double[] numbers, RoundingMode mode) throws NoResult {
        require(numbers.length == 2 && Math.abs(numbers[1]) < 20);
        return decimal(numbers[0]).setScale((int) numbers[1], mode).doubleValue();
    }

    private static BigDecimal decimal(double number) throws NoResult {
        require(Double.isFinite(number));
        return new BigDecimal(number, DIGITS);
    }

    private List<Value> values(Matcher reference) throws NoResult {
        String sheet = reference.group(1) != null
                ? reference.group(1).replace("''", "'")
                : Objects.toString(reference.group(2), "");
        return cells.range(sheet, address(reference, 3), address(reference, reference.group(8) == null ? 3 : 7))
                .orElseThrow(NoResult::new);
    }

    private Address address(Matcher reference, int group) {
        Address written = Address.of(reference.group(group + 1) + reference.group(group + 3));
        return new Address(
                written.row() + (reference.group(group + 2).isEmpty() ? down : 0),
                written.column() + (reference.group(group).isEmpty() ? right : 0));
    }

    /** The next character after any spaces, if it is one of these; else 0. */
    private char take(String characters) {
        while (text.startsWith(" ", at)) {
            at++;
        }
        return at < text.length() && characters.indexOf(text.charAt(at)) >= 0 ? text.charAt(at++) : 0;
    }

    private Matcher next(Pattern pattern) {
        return pattern.matcher(text).region(at, text.length());
    }

    private static void require(boolean known) throws NoResult {
        if (!known) {
            throw new NoResult();
        }
    }
}
