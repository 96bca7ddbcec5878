package org.trunkline.traffic.internal.counters;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.trunkline.api.BadInputException;
import org.trunkline.api.format.ReadOptions;
import org.trunkline.api.traffic.Cell;
import org.trunkline.toolkit.reading.NumberText;
import org.trunkline.toolkit.reading.Texts;
import org.trunkline.traffic.internal.records.TextTable;
import org.trunkline.traffic.internal.records.UnreadableRowException;

/** Reads the numbers of one table, and settles whether 1,638 is a count or a fraction. */
final class Numbers {
    private static final Pattern NO_VALUE = Pattern.compile("(?i)[*?-]+|n/?a|null|none|nan|\\\\N|#N/A");

    private final TextTable table;
    private final Supplier<Optional<ReadOptions.DecimalMark>> shownByTable;
    private final boolean hasFractions;
    private Optional<ReadOptions.DecimalMark> mark;

    /**
     * The supplier is asked at the first number that has two readings.
     *
     * @param hasFractions whether usage is in a unit that is seldom whole
     */
    Numbers(
            TextTable table,
            Optional<ReadOptions.DecimalMark> given,
            Supplier<Optional<ReadOptions.DecimalMark>> shownByTable,
            boolean hasFractions) {
        this.table = table;
        this.mark = given;
        this.shownByTable = shownByTable;
        this.hasFractions = hasFractions;
    }

    /** The decimal mark that a cell gives away. One that is a count also does so by being whole in one reading only. */
    static Optional<ReadOptions.DecimalMark> shownBy(Cell cell, boolean isCount) {
        if (isWhole(cell)) {
            return Optional.empty();
        }
        NumberText number = NumberText.of(Texts.tidy(cell.toString()));
        if (isCount && number.isAmbiguous() && number.smallest() != Math.rint(number.smallest())) {
            return Optional.of(
                    cell.indexOf(',', 0) >= 0 ? ReadOptions.DecimalMark.POINT : ReadOptions.DecimalMark.COMMA);
        }
        return number.proves();
    }

    private static boolean isWhole(Cell cell) {
        for (int at = 0; at < cell.length(); at++) {
            if (cell.at(at) < '0' || cell.at(at) > '9') {
                return false;
            }
        }
        return true;
    }

    /** NaN for a cell without a value. */
    double of(Cell cell) {
        int lastGroup = cell.length() - ",000".length();
        boolean mayGroup = lastGroup > 0 && (cell.at(lastGroup) == ',' || cell.at(lastGroup) == '.');
        double plain = mayGroup ? Double.NaN : cell.number();
        return cell.isEmpty() || !Double.isNaN(plain) ? plain : inAnySpelling(cell);
    }

    private double inAnySpelling(Cell cell) {
        String text = Texts.tidy(cell.toString());
        NumberText number = NumberText.of(text);
        if (number.isNumber() && !text.endsWith("%")) {
            return number.isAmbiguous() ? number.with(mark(text)) : number.smallest();
        }
        if (text.isEmpty() || NO_VALUE.matcher(text).matches()) {
            return Double.NaN;
        }
        throw new UnreadableRowException("a number that cannot be read", cell);
    }

    private ReadOptions.DecimalMark mark(String doubtful) {
        // Where a group carries ten thousand erlangs, its counts have shown the mark already.
        Optional<ReadOptions.DecimalMark> bySize = Optional.of(
                        doubtful.contains(",") ? ReadOptions.DecimalMark.COMMA : ReadOptions.DecimalMark.POINT)
                .filter(any -> hasFractions && doubtful.length() > "9.999".length());
        // Where commas part the cells, they are seldom decimal marks too.
        mark = mark.or(shownByTable)
                .or(() -> bySize)
                .or(() -> Optional.of(ReadOptions.DecimalMark.POINT)
                        .filter(any -> table.isCommaSeparated() && hasFractions != doubtful.contains(",")));
        return mark.orElseThrow(() -> new BadInputException(
                table.place(),
                Texts.quote(doubtful) + " may have a thousands separator, or three decimals.",
                "Give --decimal point or --decimal comma."));
    }
}
