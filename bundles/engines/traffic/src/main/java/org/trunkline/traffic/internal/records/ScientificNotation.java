package org.trunkline.traffic.internal.records;

import java.util.regex.Pattern;
import org.trunkline.api.traffic.Cell;

/** Numbers such as 9.99E+10. A spreadsheet saves long ones so, and drops their last digits. */
public final class ScientificNotation {
    private static final Pattern FORM = Pattern.compile("\\d([.,]\\d+)?[eE][+-]?\\d{1,2}");

    private ScientificNotation() {}

    /** NaN if the cell has another form. */
    public static double number(Cell cell) {
        // Without a pattern for most cells, since every name in the place of a number comes here.
        if (cell.length() < 3 || cell.at(0) > '9' || (cell.indexOf('E', 0) < 0 && cell.indexOf('e', 0) < 0)) {
            return Double.NaN;
        }
        String text = cell.toString();
        return FORM.matcher(text).matches() ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
    }

    public static boolean isUsedIn(Cell cell) {
        return !Double.isNaN(number(cell));
    }
}
