package org.trunkline.tables.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.trunkline.api.format.Value;

/** The kinds of cell that several tables have. */
final class Cells {
    static final Value BLANK = new Value.Nothing("");

    private Cells() {}

    static Value rounded(double number, int decimals) {
        return Value.of(BigDecimal.valueOf(number)
                .setScale(decimals, RoundingMode.HALF_UP)
                .doubleValue());
    }

    static Value rounded(OptionalDouble number, int decimals) {
        return number.isPresent() ? rounded(number.getAsDouble(), decimals) : BLANK;
    }

    static Value count(OptionalInt count) {
        return count.isPresent() ? Value.of(count.getAsInt()) : BLANK;
    }

    /** Links, nodes, switches or groups, in their order. */
    static Value path(List<String> names) {
        return Value.of(String.join(" > ", names));
    }
}
