package org.trunkline.records.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.trunkline.api.traffic.Cell;
import org.trunkline.api.traffic.Leg;
import org.trunkline.api.traffic.RecordFile;
import org.trunkline.api.traffic.Row;
import org.trunkline.api.traffic.RowContent;
import org.trunkline.records.internal.SipTransaction.Field;

/** Reads the acc module's lines in a log, such as {@code ACC: call missed: timestamp=1772445600;method=INVITE;...}. */
final class SipLogLines implements Function<Row, RowContent> {
    static final Pattern MARK = Pattern.compile("ACC:[a-z\\h]+:\\h?\\w+=|\\bstart_time=[-\\d.:\\h]+;\\h?end_time=");

    private static final RowContent OTHER_LINE = new RowContent.LeftOut("log line that is no accounting record", false);
    private static final int FIELDS = Field.values().length;
    private static final int REASON = List.of(Field.values()).indexOf(Field.REASON);
    private static final int MOST_KEYS = 64;

    private final SipTransaction transaction;
    private final SipLogKeys keys;
    private final DialogLinks dialogs;
    private final int[] ranks = new int[FIELDS];

    SipLogLines(RecordFile file) {
        transaction = new SipTransaction(file);
        keys = new SipLogKeys(file);
        dialogs = new DialogLinks(file);
    }

    @Override
    public RowContent apply(Row row) {
        Cell whole = row.line();
        int position = firstKey(whole);
        if (position < 0) {
            return OTHER_LINE;
        }
        Cell line = upToEndOfMessage(whole, position);
        transaction.clear();
        Arrays.fill(ranks, Integer.MAX_VALUE);
        keys.beginLine();
        for (int count = 0; count < MOST_KEYS && position < line.length(); count++) {
            position = pair(line, position);
        }
        RowContent content = transaction.content(row);
        if (content instanceof Leg leg && leg.extent() != Leg.Extent.START) {
            dialogs.link(leg, transaction.isDialog());
        }
        return content;
    }

    /**
     * Docker and journald may keep the message in a string of JSON, rsyslog writes its line end as #012, and a log for a terminal
     * ends it with the code that resets the colour.
     */
    private static Cell upToEndOfMessage(Cell line, int firstKey) {
        if (line.at(0) == '{') {
            int end = firstKey;
            while (end < line.length() && line.at(end) != '"' && !line.has("\\n", end) && !line.has("\\u001b", end)) {
                end += line.at(end) == '\\' ? 2 : 1;
            }
            return line.part(0, Math.min(end, line.length()));
        }
        if (line.has("#012", line.length() - 4)) {
            return line.part(0, line.length() - 4);
        }
        int escape = line.has("m", line.length() - 1) ? line.lastIndexOf('\u001B') : -1;
        return escape < 0 ? line : line.part(0, escape);
    }

    /** Takes the key and value that begin here, and gives the place of the next. */
    private int pair(Cell line, int position) {
        int start = line.at(position) == ' ' ? position + 1 : position;
        SipLogKeys.Key key = keys.next(line, start);
        if (key == null) {
            return line.length();
        }
        int value = start + key.length;
        int end = endOfValue(line, value);
        // A reason may itself go on with ";cause=34".
        if (key.field == REASON && line.has(";cause=", end)) {
            end = endOfValue(line, end + 1);
        }
        if (key.field != SipLogKeys.IGNORED
                && key.rank < ranks[key.field]
                && end > value
                && !line.has("<null>", value)) {
            ranks[key.field] = key.rank;
            transaction.set(key.field, line.part(value, end));
        }
        return end + 1;
    }

    private static int endOfValue(Cell line, int start) {
        int semicolon = line.indexOf(';', start);
        return semicolon < 0 ? line.length() : semicolon;
    }

    /** And a blank, which in text that was copied from a page may be a no-break space of two bytes. */
    private static boolean followsColon(Cell line, int key) {
        return line.has(": ", key - 2) || (line.has(":", key - 3) && line.at(key - 1) == (byte) 0xA0);
    }

    /** Past the log's own prefix; -1 in a line of another kind. */
    private static int firstKey(Cell line) {
        for (int equals = line.indexOf('=', 0); equals >= 0; equals = line.indexOf('=', equals + 1)) {
            if (line.has("timestamp", equals - 9) && followsColon(line, equals - 9)) {
                return equals - "timestamp".length();
            }
            if (line.has("created", equals - 7) && followsColon(line, equals - 7)) {
                return equals - "created".length();
            }
            if (line.has("start_time", equals - 10) && !line.has("_", equals - 11)) {
                return equals - "start_time".length();
            }
        }
        return -1;
    }
}
