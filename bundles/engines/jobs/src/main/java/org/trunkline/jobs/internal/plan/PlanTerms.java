package org.trunkline.jobs.internal.plan;

import java.time.YearMonth;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trunkline.api.BadInputException;
import org.trunkline.model.Costs;
import org.trunkline.toolkit.job.Words;

/**
 * What dates a plan and values its spending. Time is counted in months from its start.
 *
 * @param start the month in which the scenario's loads hold, and the first year begins
 * @param spread the share by which the forecast may come true faster or slower
 * @param monthsInTerm how long the scenario's prices are for; absent where they are paid once
 */
public record PlanTerms(
        Optional<YearMonth> start, int leadMonths, double discountRate, double spread, OptionalDouble monthsInTerm) {

    static final int YEAR = 12;

    private static final Pattern TERM = Pattern.compile("(?:per |an? )?([1-9]\\d{0,2})? ?(\\p{L}+?)(?:s|ly)?\\.?");
    private static final Map<String, Double> MONTHS = Map.of(
            "day",
            YEAR / 365.25,
            "week",
            7 * YEAR / 365.25,
            "month",
            1.0,
            "mo",
            1.0,
            "quarter",
            3.0,
            "year",
            12.0,
            "yr",
            12.0,
            "annum",
            12.0,
            "annual",
            12.0);

    /**
     * The months in the term of a scenario's prices.
     *
     * @throws BadInputException if it names no length of time
     */
    public static OptionalDouble monthsInTerm(Costs costs) {
        if (costs.per().isEmpty()) {
            return OptionalDouble.empty();
        }
        Matcher term = TERM.matcher(costs.per().get().strip().toLowerCase(Locale.ROOT));
        Double months = term.matches() ? MONTHS.get(term.group(2)) : null;
        if (months == null) {
            throw new BadInputException(
                    "costs.per",
                    "A plan adds up what is paid over the years, and cannot tell how long \""
                            + costs.per().get() + "\" is.",
                    "Give day, week, month, quarter, year, or a term such as 36 months. Leave it out for prices that are paid once.");
        }
        return OptionalDouble.of(months * (term.group(1) == null ? 1 : Integer.parseInt(term.group(1))));
    }

    /** The start of a month: its date if the plan has one, such as "2027-10". */
    String date(int month) {
        return start.map(first -> first.plusMonths(month).toString())
                .orElseGet(() -> month == 0
                        ? "the start"
                        : Words.count(Math.abs(month), "month") + (month < 0 ? " before" : " after") + " the start");
    }

    /** What a payment of 1 in this month is worth at the start. */
    double discount(int month) {
        return Math.pow(1 + discountRate, -month / (double) YEAR);
    }
}
