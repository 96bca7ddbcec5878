package org.trunkline.jobs.internal;

import java.math.BigDecimal;
import java.util.OptionalDouble;

/** A share as it is typed for an option: 5% or 0.05. */
final class ShareText {

    private ShareText() {}

    /** Absent if it is no number of that form. */
    static OptionalDouble parse(String text) {
        String number = text.strip().replaceFirst(" ?%$", "");
        return number.matches("\\d{1,3}|\\d{0,3}\\.\\d{1,8}")
                ? OptionalDouble.of(new BigDecimal(number)
                        .movePointLeft(text.contains("%") ? 2 : 0)
                        .doubleValue())
                : OptionalDouble.empty();
    }
}
