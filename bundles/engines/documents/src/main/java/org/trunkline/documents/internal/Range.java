package org.trunkline.documents.internal;

import java.util.Locale;
import java.util.function.DoublePredicate;
import org.trunkline.api.Limits;

/**
 * The numbers that a field accepts.
 *
 * @param wanted completes "Give ..."
 */
record Range(DoublePredicate accepts, String wanted) {

    static final Range BLOCKING = new Range(x -> x > 0 && x < 1, "a fraction between 0 and 1, such as 0.01 for 1%");
    static final Range AMOUNT = new Range(x -> x >= 0 && Double.isFinite(x), "a number, 0 or more");
    static final Range SHARE = new Range(x -> x > 0 && x <= 1, "a fraction above 0, up to 1");

    static final Range PRICE = between(0, Limits.PRICE, "a price");

    static Range between(int least, int most, String what) {
        return new Range(
                x -> x >= least && x <= most, String.format(Locale.ROOT, "%s from %,d to %,d", what, least, most));
    }

    static Range count(int most, String what) {
        return count(0, most, what);
    }

    static Range count(int least, int most, String what) {
        Range bounds = between(least, most, "a whole number of " + what);
        return new Range(bounds.accepts.and(x -> x == Math.rint(x)), bounds.wanted);
    }
}
