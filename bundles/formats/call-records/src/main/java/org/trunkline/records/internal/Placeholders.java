package org.trunkline.records.internal;

import java.util.List;
import java.util.Set;
import org.trunkline.api.traffic.Cell;

/** Knows what databases and programs write in the place of a value that is missing. */
final class Placeholders {
    private static final List<String> WORDS = List.of(
            "null",
            "\\N",
            "none",
            "nil",
            "n/a",
            "#n/a",
            "nan",
            "nat",
            "-",
            "--",
            "-1",
            "?",
            "(null)",
            "<null>",
            "undefined");

    /** Ids that say that there is none, whatever their case and brackets. */
    private static final Set<String> ID_WORDS = Set.of(
            "na", "none", "null", "nil", "blank", "empty", "unknown", "unset", "notset", "missing", "tbd", "noid");

    /** Those without a year of four digits that stands alone. */
    private static final List<String> ZERO_DATES = List.of("1/1/70 ", "01/01/70 ", "01.01.70 ", "19700101", "00010101");

    private static final int LONGEST_WORD = "undefined".length();
    private static final int LONGEST_ROUNDED_NUMBER = "1.773742E+09".length();
    private static final int FIRST_YEAR = 1980;
    private static final int LAST_YEAR = 2099;
    private static final int SPREADSHEET_1970 = 25_569;

    private Placeholders() {}

    /** The cell, or an empty one for a placeholder. */
    static Cell value(Cell cell) {
        int length = cell.length();
        return length > 0 && length <= LONGEST_WORD && mayBeginWord(cell.at(0)) && isWord(cell) ? Cell.EMPTY : cell;
    }

    /** Spares nearly all cells the comparisons. */
    private static boolean mayBeginWord(byte first) {
        return first < '0'
                || first == '<'
                || first == '?'
                || first == '\\'
                || (first | 0x20) == 'n'
                || (first | 0x20) == 'u';
    }

    private static boolean isWord(Cell cell) {
        for (int i = 0; i < WORDS.size(); i++) {
            if (cell.is(WORDS.get(i))) {
                return true;
            }
        }
        return false;
    }

    /** The same for an id, which may also be all zeros, or rounded by a spreadsheet to what many others are. */
    static Cell id(Cell cell) {
        int length = cell.length();
        if (length == 0) {
            return cell;
        }
        byte first = cell.at(0);
        return first >= '1' && first <= '9' && (length < "1E+09".length() || cell.at(length - 3) != '+')
                ? cell
                : unusualId(cell);
    }

    private static Cell unusualId(Cell cell) {
        if (cell.length() <= LONGEST_ROUNDED_NUMBER
                && (cell.has("E+", cell.length() - 4)
                        || (!hasDigit(cell) && ID_WORDS.contains(Header.key(cell.toString()))))) {
            return Cell.EMPTY;
        }
        for (int i = cell.length() - 1; i >= 0; i--) {
            if (cell.at(i) != '0' && cell.at(i) != '-' && cell.at(i) != '.') {
                return value(cell);
            }
        }
        return Cell.EMPTY;
    }

    /** The same for a time, which may also be any text without a digit, a zero, or the first or last that its type can hold, such as the year 1 or 1970. */
    static Cell time(Cell cell) {
        // Most times begin with a year of this century, or are Unix times since 2017.
        boolean isUsual = cell.length() > LONGEST_WORD
                && (cell.at(0) == '2'
                        ? cell.at(1) == '0'
                        : cell.at(0) == '1' && cell.at(1) >= '5' && cell.at(1) < '9' && isDigit(cell.at(4)));
        return isUsual || (hasDigit(cell) && !cell.is("0") && !isUnsetTime(cell)) ? cell : Cell.EMPTY;
    }

    /** Whether a cell gives a time of answer, or says yes in its place. */
    static boolean showsAnswer(Cell cell) {
        return !time(cell).isEmpty() || cell.is("yes") || cell.is("y") || cell.is("true");
    }

    private static boolean hasDigit(Cell cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (isDigit(cell.at(i))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isUnsetTime(Cell cell) {
        for (int i = 0; i < ZERO_DATES.size(); i++) {
            if (cell.has(ZERO_DATES.get(i), 0)) {
                return true;
            }
        }
        double number = cell.number();
        if (!Double.isNaN(number)) {
            return number <= 0 || Math.floor(number) == SPREADSHEET_1970;
        }
        for (int start = 0, end = 0; start < cell.length(); start = ++end) {
            while (end < cell.length() && isDigit(cell.at(end))) {
                end++;
            }
            // Four digits are a year, unless they are the fraction or the offset of a time of day.
            if (end - start == 4 && (cell.part(0, start).indexOf(':', 0) < 0 || cell.at(start - 1) == ' ')) {
                double year = cell.part(start, end).number();
                return (year < FIRST_YEAR || year > LAST_YEAR) && start != "yyyymmddT".length();
            }
        }
        return false;
    }

    private static boolean isDigit(byte each) {
        return each >= '0' && each <= '9';
    }
}
