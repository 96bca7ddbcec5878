package org.trunkline.imports.formats.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trunkline.toolkit.reading.Texts;

/** Reads a feature's description, in which GIS programs export its attributes: as an HTML table or list, or as lines of "name: value". */
final class Descriptions {
    private static final Pattern ROW = Pattern.compile("(?i)<tr\\b");
    private static final Pattern CELL = Pattern.compile("(?i)<t[dh]\\b[^<>]*+>");
    private static final Pattern TWO_HEADINGS = Pattern.compile("(?i)</th>\\s*+<th\\b");
    private static final Pattern BREAK =
            Pattern.compile("(?i)</?(?:br|p|div|li|tr)\\b[^<>]*+>|[\\r\\n|]|(?<!&\\w{1,6});|,(?=[^,:=]{1,40}+[:=])");
    private static final Pattern TERM = Pattern.compile("(?i)</dt>\\s*+<dd\\b[^<>]*+>");
    private static final Pattern TERM_START = Pattern.compile("(?i)<dt\\b");
    private static final Pattern QUOTES = Pattern.compile("[{}\"]");
    private static final Pattern DASH = Pattern.compile(" [-–] ");
    private static final Pattern TAG = Pattern.compile("<[^<>]*+>|<[^<>]*+$|&nbsp;|&#160;");
    private static final Pattern NAMED_VALUE = Pattern.compile("(\\p{L}[^:=]{0,40}+)[:=](.++)");

    private Descriptions() {}

    static Map<String, String> attributes(String description) {
        Map<String, String> found = new LinkedHashMap<>();
        List<List<String>> rows = ROW.splitAsStream(description)
                .skip(1)
                .map(row ->
                        CELL.splitAsStream(row).skip(1).map(Descriptions::plain).toList())
                .filter(cells -> cells.size() > 1)
                .toList();
        if (rows.size() == 2
                && (rows.get(0).size() > 2 || TWO_HEADINGS.matcher(description).find())) {
            // The names stand across the top, and not down the side.
            for (int column = 0;
                    column < Math.min(rows.get(0).size(), rows.get(1).size());
                    column++) {
                found.putIfAbsent(rows.get(0).get(column), rows.get(1).get(column));
            }
        } else {
            for (List<String> cells : rows) {
                for (int name = 0; name + 1 < cells.size(); name += 2) {
                    found.putIfAbsent(Texts.trimmed(cells.get(name)), cells.get(name + 1));
                }
            }
        }
        String lines =
                TERM_START.matcher(TERM.matcher(description).replaceAll(": ")).replaceAll("\n$0");
        BREAK.splitAsStream(lines)
                .map(line -> NAMED_VALUE.matcher(withColon(plain(line))))
                .filter(Matcher::matches)
                .forEach(line -> found.putIfAbsent(line.group(1).strip(), Texts.trimmed(line.group(2))));
        return found;
    }

    /** Of a line such as "Status - planned", or a field of JSON. */
    private static String withColon(String line) {
        String bare = QUOTES.matcher(line).replaceAll("").strip();
        String[] parts = DASH.split(bare, 2);
        return parts.length == 2 && Statuses.mayBeStatus(parts[0]) ? parts[0] + ":" + parts[1] : bare;
    }

    /** Without its markup. */
    static String plain(String html) {
        return Texts.tidy(TAG.matcher(html).replaceAll(" "));
    }
}
