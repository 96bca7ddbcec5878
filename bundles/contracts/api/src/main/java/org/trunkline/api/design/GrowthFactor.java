package org.trunkline.api.design;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Limits;
import org.trunkline.model.Demand;
import org.trunkline.model.Growth;
import org.trunkline.model.Scenario;

/** Growth of the demand as users write it, and its limits. */
public final class GrowthFactor {
    /** The largest factor. */
    public static final int MOST = 100;

    /** In a file, a bare number up to this is a yearly rate, as 0.15 is 15%. One above it could as well be a factor. */
    public static final double MOST_AS_FRACTION = 0.5;

    private static final String FLAG = "--growth";
    private static final Pattern RATE = Pattern.compile("([+-]?\\d{1,9}(?:\\.\\d{1,20})?) ?(%?)");

    /** Below 1 and from here on, a bare number is as likely a rate as a factor. */
    private static final int LIKELY_PERCENT = 5;

    private GrowthFactor() {}

    /** Reads a rate such as {@code 20%} or a factor such as {@code 1.2}, and refuses what could be either. */
    public static double parse(String text) {
        Matcher rate = RATE.matcher(text.strip());
        if (!rate.matches()) {
            throw new BadInputException(
                    FLAG, "\"" + text + "\" is no growth.", "Give a rate such as 20%, or a factor such as 1.2.");
        }
        BigDecimal number = new BigDecimal(rate.group(1));
        if (!rate.group(2).isEmpty()) {
            return require(number.movePointLeft(2).add(BigDecimal.ONE).doubleValue());
        }
        double factor = number.doubleValue();
        if (factor < 1 || factor >= LIKELY_PERCENT) {
            throw ambiguous(text, number);
        }
        return factor;
    }

    /** Reads the growth of one year, where a bare number is taken for a factor only between 1 and 2: 3 is likelier 3%. */
    public static double parseYearly(String text) {
        Matcher rate = RATE.matcher(text.strip());
        double bare = rate.matches() && rate.group(2).isEmpty() ? Double.parseDouble(rate.group(1)) : Double.NaN;
        if (bare == 1 || bare >= 2) {
            throw ambiguous(text, new BigDecimal(rate.group(1)));
        }
        return bare == 0 ? 1 : parse(text);
    }

    private static BadInputException ambiguous(String text, BigDecimal number) {
        double factor = number.doubleValue();
        BigDecimal percent = Math.abs(factor) < 1 ? number.movePointRight(2) : number;
        return new BadInputException(
                FLAG,
                text + " could be a rate or a factor.",
                "Write " + percent.toPlainString() + "% for the rate"
                        + (factor > 0 ? ", or " + format(factor) + " for the factor." : "."));
    }

    /** A factor as a rate, such as {@code +20%}. */
    public static String format(double factor) {
        return (factor < 1 ? "" : "+") + rate(factor);
    }

    /** The same without a plus sign, such as {@code 20%}. */
    public static String rate(double factor) {
        return BigDecimal.valueOf(factor)
                        .subtract(BigDecimal.ONE)
                        .movePointRight(2)
                        .stripTrailingZeros()
                        .toPlainString()
                + "%";
    }

    /**
     * The scenario with every load scaled.
     *
     * @throws BadInputException if that takes a load past {@link Limits#ERLANGS}
     */
    public static Scenario grow(Scenario scenario, double factor) {
        if (factor == 1) {
            return scenario;
        }
        Scenario grown = Growth.of(scenario, factor).applyTo(scenario);
        for (Demand demand : grown.demands()) {
            if (demand.erlangs().stream().anyMatch(load -> load > Limits.ERLANGS)) {
                throw new BadInputException(
                        FLAG,
                        format(factor) + " takes " + demand.pair() + " past the limit of " + Limits.ERLANGS
                                + " erlangs.",
                        "Give less growth.");
            }
        }
        return grown;
    }

    static double require(double factor) {
        if (!(factor > 0 && factor <= MOST)) {
            throw new BadInputException(
                    FLAG,
                    "The factor " + factor + " is out of range.",
                    "Give more than -100%, up to " + format(MOST) + ".");
        }
        return factor;
    }
}
