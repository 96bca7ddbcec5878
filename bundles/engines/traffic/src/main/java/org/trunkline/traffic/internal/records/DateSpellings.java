package org.trunkline.traffic.internal.records;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Function;
import org.trunkline.api.traffic.Cell;

/**
 * Reads a date with a time of day, in any usual spelling, without a pattern being given. It is not a {@code DateTimeFormatter}
 * because that takes longer for one time than all other work on a row.
 */
final class DateSpellings {
    static final int NO_OFFSET = Integer.MIN_VALUE;
    static final long DAY_MILLIS = 86_400_000;

    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final List<String> WEEKDAYS = List.of("mon", "tue", "wed", "thu", "fri", "sat", "sun");
    private static final int PLAIN_LENGTH = "2026-03-02 10:00:00".length();
    private static final long DIGITS_OF_A_TIME = 0xFFFF_00_FFFF_00_FFFFL;
    private static final int FIRST_YEAR = 1980;
    private static final int LAST_YEAR = 2099;
    private static final int NOT_SET = -1;

    /**
     * The JIT compiler drops a branch that it has never seen taken, and would compile the whole reading of a row again at the
     * second day. So a date is read anew now and then, on that one branch. A power of two.
     */
    private static final int REREAD_EVERY = 1 << 10;

    private final Function<Cell, DateOrder> order;
    private final int[] date = new int[3];
    private final int[] clock = new int[3];
    private int dateParts;
    private int clockParts;
    private boolean yearFirst;
    private boolean dotted;
    private int namedMonth;
    private int fractionMillis;
    private int halfOfDay;
    private int offsetSeconds;
    private int lastDate = NOT_SET;
    private long lastDayMillis;

    // The last plain date, as its first and its last eight bytes.
    private long plainMonth;
    private long plainDay;
    private long plainDayMillis;
    private int plainTimes;

    /** The function is asked only where a date could be either. */
    DateSpellings(Function<Cell, DateOrder> order) {
        this.order = order;
    }

    /** The offset from UTC that the last time stated, or {@link #NO_OFFSET}. */
    int offsetSeconds() {
        return offsetSeconds;
    }

    /** Whether the last time had seconds. */
    boolean hadSeconds() {
        return clockParts == 3;
    }

    /** The time on the clock, as milliseconds since 1970. */
    long read(Cell text) {
        offsetSeconds = NO_OFFSET;
        boolean isPlain = text.length() == PLAIN_LENGTH && text.at(4) == '-' && text.at(7) == '-' && text.at(16) == ':';
        return isPlain ? plain(text) : inAnySpelling(text);
    }

    /** Most rows have the date of the row before, and the six digits of the time are read at once. */
    private long plain(Cell text) {
        clockParts = 3;
        if (((text.word(0) ^ plainMonth) | (text.word(2) ^ plainDay) | (++plainTimes & REREAD_EVERY)) != 0) {
            readPlainDate(text);
        }
        long time = (text.word(PLAIN_LENGTH - Long.BYTES) & DIGITS_OF_A_TIME) | (EightDigits.ZEROS & ~DIGITS_OF_A_TIME);
        if (!EightDigits.are(time)) {
            throw unreadable(text);
        }
        long digits = time - EightDigits.ZEROS;
        long pairs = 10 * digits + (digits >>> 8);
        return plainDayMillis
                + timeOfDay(text, (int) pairs & 0xFF, (int) (pairs >>> 24) & 0xFF, (int) (pairs >>> 48) & 0xFF);
    }

    private void readPlainDate(Cell text) {
        plainDayMillis = millis(text, 100 * two(text, 0) + two(text, 2), two(text, 5), two(text, 8));
        plainMonth = text.word(0);
        plainDay = text.word(2);
        plainTimes = 0;
    }

    private long inAnySpelling(Cell text) {
        dateParts = 0;
        clockParts = 0;
        namedMonth = 0;
        fractionMillis = 0;
        halfOfDay = NOT_SET;
        yearFirst = false;
        dotted = false;
        int position = 0;
        while (position < text.length()) {
            byte next = text.at(position);
            if (next < 0) {
                return read(inAscii(text));
            }
            position = isDigit(next) ? number(text, position) : isLetter(next) ? word(text, position) : position + 1;
        }
        if (!isDateWhole() || clockParts < 2 || (halfOfDay != NOT_SET && clock[0] > 12)) {
            throw unreadable(text);
        }
        int hour = halfOfDay == NOT_SET ? clock[0] : clock[0] % 12 + 12 * halfOfDay;
        return day(text) + timeOfDay(text, hour, clock[1], hadSeconds() ? clock[2] : 0) + fractionMillis;
    }

    /** Without no-break spaces, and the Chinese and Japanese signs for year, month and day. */
    private static Cell inAscii(Cell text) {
        String plain = text.toString().replaceAll("[\u00A0\u202F\u5E74\u6708\u65E5]", " ");
        if (plain.chars().anyMatch(each -> each > 0x7F)) {
            throw unreadable(text);
        }
        return Cell.of(plain);
    }

    private boolean isDateWhole() {
        return dateParts == (namedMonth > 0 ? 2 : 3);
    }

    private int number(Cell text, int start) {
        int end = start;
        long value = 0;
        while (end < text.length() && isDigit(text.at(end))) {
            value = 10 * value + text.at(end++) - '0';
        }
        int length = end - start;
        byte before = start == 0 ? (byte) ' ' : text.at(start - 1);
        byte after = end == text.length() ? (byte) ' ' : text.at(end);
        // A date may follow its time, as in 10:00:00 UTC 2026-03-02.
        boolean isWithinDate = namedMonth == 0 && dateParts > 0 && !isDateWhole();
        if (clockParts >= 2 && !isWithinDate && (before == '+' || before == '-')) {
            return offset(text, start - 1);
        }
        if (clockParts == 3 && (before == '.' || before == ',')) {
            fractionMillis = (int) (value * 1000 / Math.pow(10, length));
        } else if (dateParts == 0 && namedMonth == 0 && (length == 8 || length == 14)) {
            yearFirst = true;
            date[0] = 100 * two(text, start) + two(text, start + 2);
            date[1] = two(text, start + 4);
            date[2] = two(text, start + 6);
            dateParts = 3;
            return start + 8;
        } else if (isDateWhole() && clockParts == 0 && (length == 4 || length == 6)) {
            while (2 * clockParts < length) {
                clock[clockParts] = two(text, start + 2 * clockParts);
                clockParts++;
            }
        } else if (!isDateWhole() && length <= 4 && (length == 4 || (before != ':' && after != ':'))) {
            yearFirst |= dateParts == 0 && length == 4;
            dotted |= after == '.';
            date[dateParts++] = (int) value;
        } else if (clockParts < 3 && (length == 2 || (length == 1 && clockParts == 0))) {
            clock[clockParts++] = (int) value;
        } else {
            throw unreadable(text);
        }
        return end;
    }

    /** Such as +01, +0100 or +01:00. */
    private int offset(Cell text, int sign) {
        int end = sign + 1;
        int digits = 0;
        int value = 0;
        for (; end < text.length() && (isDigit(text.at(end)) || text.at(end) == ':'); end++) {
            if (text.at(end) != ':') {
                value = 10 * value + text.at(end) - '0';
                digits++;
            }
        }
        int minutes = digits <= 2 ? 60 * value : 60 * (value / 100) + value % 100;
        if (digits > 4 || minutes > 14 * 60) {
            throw unreadable(text);
        }
        offsetSeconds = (text.at(sign) == '-' ? -60 : 60) * minutes;
        return end;
    }

    private int word(Cell text, int start) {
        int end = start;
        while (end < text.length() && isLetter(text.at(end))) {
            end++;
        }
        Cell word = text.part(start, end);
        if (word.is("z") || word.is("utc") || word.is("gmt")) {
            offsetSeconds = offsetSeconds == NO_OFFSET ? 0 : offsetSeconds;
        } else if (word.is("am") || word.is("pm")) {
            halfOfDay = word.is("pm") ? 1 : 0;
        } else if (!word.is("t") && placeAmong(WEEKDAYS, word) < 0) {
            namedMonth = placeAmong(MONTHS, word) + 1;
            if (namedMonth == 0 && ScientificNotation.isUsedIn(text)) {
                throw unreadable(text);
            }
            if (namedMonth == 0 || dateParts == 3) {
                // CST alone has three meanings.
                throw new UnreadableRowException("a time with an unknown word, such as a zone's name", text);
            }
        }
        return end;
    }

    private static int placeAmong(List<String> names, Cell word) {
        int place = names.size() - 1;
        while (place >= 0 && !word.has(names.get(place), 0)) {
            place--;
        }
        return place;
    }

    private long day(Cell text) {
        if (yearFirst) {
            return millis(text, date[0], namedMonth > 0 ? namedMonth : date[1], date[dateParts - 1]);
        }
        int stated = date[dateParts - 1];
        int year = stated >= 100 ? stated : stated + (stated < FIRST_YEAR % 100 ? 2000 : 1900);
        if (namedMonth > 0) {
            return millis(text, year, namedMonth, date[0]);
        }
        boolean dayFirst = dotted || date[0] == date[1] || order.apply(text) == DateOrder.DMY;
        return millis(text, year, date[dayFirst ? 1 : 0], date[dayFirst ? 0 : 1]);
    }

    private long millis(Cell text, int year, int month, int day) {
        if (year < FIRST_YEAR || year > LAST_YEAR || month < 1 || month > 12 || day < 1 || day > 31) {
            throw unreadable(text);
        }
        int key = (year * 16 + month) * 32 + day;
        if (key != lastDate) {
            if (day > 28 && !YearMonth.of(year, month).isValidDay(day)) {
                throw unreadable(text);
            }
            lastDayMillis = LocalDate.of(year, month, day).toEpochDay() * DAY_MILLIS;
            lastDate = key;
        }
        return lastDayMillis;
    }

    private static long timeOfDay(Cell text, int hour, int minute, int second) {
        if (minute > 59 || second > 60 || hour > (minute + second == 0 ? 24 : 23)) {
            throw unreadable(text);
        }
        return 1000L * (3600 * hour + 60 * minute + second);
    }

    private static int two(Cell text, int start) {
        byte tens = text.at(start);
        byte units = text.at(start + 1);
        if (!isDigit(tens) || !isDigit(units)) {
            throw unreadable(text);
        }
        return 10 * (tens - '0') + units - '0';
    }

    private static boolean isDigit(byte each) {
        return each >= '0' && each <= '9';
    }

    private static boolean isLetter(byte each) {
        return (each | 0x20) >= 'a' && (each | 0x20) <= 'z';
    }

    static UnreadableRowException unreadable(Cell text) {
        if (ScientificNotation.isUsedIn(text)) {
            return new UnreadableRowException("a time in scientific notation, which may have lost digits", text);
        }
        return new UnreadableRowException(text.isEmpty() ? "no time" : "a time that cannot be read", text);
    }
}
