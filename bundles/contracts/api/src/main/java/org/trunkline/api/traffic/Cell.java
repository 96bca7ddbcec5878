package org.trunkline.api.traffic;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A piece of a row, as bytes that are not copied: making strings would take most of the time of reading. The texts that it is
 * compared with are ASCII.
 */
public final class Cell {
    public static final Cell EMPTY = of("");

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101010101010101L;
    private static final long HIGH_BITS = 0x8080808080808080L;
    private static final Pattern GROUPED =
            Pattern.compile("(-?[1-9]\\d{0,2}([,. '\u2019\u00A0\u202F])\\d{3}(?:\\2\\d{3}){0,5})((?!\\2)[.,]\\d+)?");
    private static final int LONGEST_SHAPE = 32;
    private static final int MOST_DIGITS = 18;

    private final byte[] bytes;
    private final int from;
    private final int to;

    /** The bytes from {@code from} up to but excluding {@code to}. */
    public Cell(byte[] bytes, int from, int to) {
        this.bytes = bytes;
        this.from = from;
        this.to = to;
    }

    public static Cell of(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return new Cell(bytes, 0, bytes.length);
    }

    public int length() {
        return to - from;
    }

    public boolean isEmpty() {
        return to == from;
    }

    public byte at(int index) {
        return bytes[from + index];
    }

    /** Eight bytes at once, with the one at the index in the lowest bits. All must lie within the cell. */
    public long word(int index) {
        return (long) WORDS.get(bytes, from + index);
    }

    /** From {@code start} up to but excluding {@code end}. */
    public Cell part(int start, int end) {
        return new Cell(bytes, from + start, from + end);
    }

    /** This, or the other if this is empty. */
    public Cell or(Cell other) {
        return isEmpty() ? other : this;
    }

    /** Whether it is this text, in either case. */
    public boolean is(String text) {
        return length() == text.length() && has(text, 0);
    }

    /** Whether this text stands at the index, in either case. */
    public boolean has(String text, int index) {
        if (index < 0 || index + text.length() > length()) {
            return false;
        }
        for (int i = 0; i < text.length(); i++) {
            if ((bytes[from + index + i] | 0x20) != (text.charAt(i) | 0x20)) {
                return false;
            }
        }
        return true;
    }

    /** The first place of the character from {@code start} on, or -1. */
    public int indexOf(char wanted, int start) {
        int i = from + start;
        for (; i <= to - Long.BYTES && wanted <= Byte.MAX_VALUE; i += Long.BYTES) {
            long word = (long) WORDS.get(bytes, i) ^ (wanted * ONES);
            long zeros = (word - ONES) & ~word & HIGH_BITS;
            if (zeros != 0) {
                return i - from + Long.numberOfTrailingZeros(zeros) / Byte.SIZE;
            }
        }
        for (; i < to; i++) {
            if (bytes[i] == wanted) {
                return i - from;
            }
        }
        return -1;
    }

    /** The last place of the character, or -1. */
    public int lastIndexOf(char wanted) {
        int i = to - 1;
        while (i >= from && bytes[i] != wanted) {
            i--;
        }
        return i - from;
    }

    /** A number with a decimal point or comma and no other mark than a minus sign; else NaN. */
    public double number() {
        long whole = 0;
        int end = from;
        while (end < to && isDigit(bytes[end])) {
            whole = 10 * whole + (bytes[end++] - '0');
        }
        return end < to || length() > MOST_DIGITS ? signedDecimal() : isEmpty() ? Double.NaN : (double) whole;
    }

    private double signedDecimal() {
        boolean negative = !isEmpty() && bytes[from] == '-';
        long digits = 0;
        int count = 0;
        long divisor = 0;
        for (int i = negative ? from + 1 : from; i < to; i++) {
            int digit = bytes[i] - '0';
            if (digit >= 0 && digit <= 9 && count < MOST_DIGITS) {
                digits = 10 * digits + digit;
                divisor *= 10;
                count++;
            } else if (divisor == 0 && (bytes[i] == '.' || bytes[i] == ',')) {
                divisor = 1;
            } else if (divisor == 0 || digit < 0 || digit > 9) {
                return Double.NaN;
            }
        }
        return count == 0 ? Double.NaN : (negative ? -digits : digits) / (double) Math.max(1, divisor);
    }

    /**
     * Without its thousands separators if it is a number that has some, and else this very cell. 1,234 and 1.234 both become
     * 1234, so it is for a number that cannot be so small or has no fraction.
     */
    public Cell ungrouped() {
        if (length() < "1,234".length() || !isDigit(bytes[to - 1])) {
            return this;
        }
        int first = bytes[from] == '-' ? from + 1 : from;
        boolean firstGroupIsTooLong =
                isDigit(bytes[first + 1]) && isDigit(bytes[first + 2]) && isDigit(bytes[first + 3]);
        return firstGroupIsTooLong ? this : withoutSeparators();
    }

    private Cell withoutSeparators() {
        Matcher number = GROUPED.matcher(toString());
        return number.matches()
                ? of(number.group(1).replace(number.group(2), "") + Objects.requireNonNullElse(number.group(3), ""))
                : this;
    }

    private static boolean isDigit(byte each) {
        return (char) (each - '0') <= 9;
    }

    /** 64 bits of FNV-1a; 0 for an empty cell. */
    public long hash() {
        return hash(0);
    }

    /** The same, within a scope such as the hash of another cell. */
    public long hash(long scope) {
        long hash = 0xCBF29CE484222325L + scope * 0x9E3779B97F4A7C15L;
        for (int i = from; i < to; i++) {
            hash = (hash ^ bytes[i]) * 0x100000001B3L;
        }
        return isEmpty() ? 0 : hash;
    }

    /** Its form without its content, fit for a message: 9 for each digit, and x for each letter. */
    public String shape() {
        String start = part(0, Math.min(length(), LONGEST_SHAPE)).toString();
        return start.replaceAll("[0-9]", "9").replaceAll("[^9 \\p{Punct}]", "x")
                + (length() > LONGEST_SHAPE ? "..." : "");
    }

    /** The text. Records are UTF-8 by the time that they are cut into cells. */
    @Override
    public String toString() {
        return new String(bytes, from, length(), StandardCharsets.UTF_8);
    }
}
