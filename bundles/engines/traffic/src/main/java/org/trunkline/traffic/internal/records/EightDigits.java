package org.trunkline.traffic.internal.records;

import org.trunkline.api.traffic.Cell;

/** Tests the bytes of a {@link Cell#word} together. */
public final class EightDigits {
    public static final long ZEROS = 0x3030303030303030L;

    /** Takes a byte past '9' to its high bit. */
    private static final long PAST_NINE = 0x4646464646464646L;

    private static final long HIGH_BITS = 0x8080808080808080L;

    private EightDigits() {}

    public static boolean are(long word) {
        return (((word + PAST_NINE) | (word - ZEROS)) & HIGH_BITS) == 0;
    }

    /** The number that eight digits spell: neighbours are joined into pairs, those into fours, and those into one. */
    static long value(long word) {
        long digits = word - ZEROS;
        long pairs = (10 * digits + (digits >>> 8)) & 0x00FF_00FF_00FF_00FFL;
        long fours = (100 * pairs + (pairs >>> 16)) & 0x0000_FFFF_0000_FFFFL;
        return (10_000 * fours + (fours >>> 32)) & 0xFFFF_FFFFL;
    }
}
