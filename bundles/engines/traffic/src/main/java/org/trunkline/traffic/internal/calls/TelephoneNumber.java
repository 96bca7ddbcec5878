package org.trunkline.traffic.internal.calls;

import org.trunkline.api.traffic.Cell;
import org.trunkline.traffic.internal.records.EightDigits;
import org.trunkline.traffic.internal.records.ScientificNotation;

/** The digits of the number that was read last, however it is spaced, or of the user in a SIP address. */
final class TelephoneNumber {
    private static final int MOST_DIGITS = 32;

    /** Switches spell a number with or without its country code, but agree on its end. */
    private static final int COMPARED_DIGITS = 9;

    private final byte[] gathered = new byte[MOST_DIGITS];
    private Cell digits = Cell.EMPTY;
    private boolean sawRounded;

    /** Whether any number so far was in scientific notation. */
    boolean sawRounded() {
        return sawRounded;
    }

    int length() {
        return digits.length();
    }

    int digit(int index) {
        return digits.at(index) - '0';
    }

    /** As a {@link Cell#word}, of a number that has so many. */
    long firstEight() {
        return digits.word(0);
    }

    /** Gives what identifies the party, or 0 where nothing does. */
    long read(Cell text) {
        int length = text.length();
        if (length >= COMPARED_DIGITS && length <= 2 * Long.BYTES) {
            long lastEight = text.word(length - Long.BYTES);
            if (EightDigits.are(lastEight) && EightDigits.are(text.word(0))) {
                digits = text;
                return party(text.at(length - COMPARED_DIGITS), lastEight);
            }
        }
        return gather(text);
    }

    private long gather(Cell text) {
        int count = 0;
        byte ninthLast = 0;
        long lastEight = 0;
        for (int i = 0; i < text.length(); i++) {
            byte each = text.at(i);
            if (each >= '0' && each <= '9') {
                ninthLast = (byte) lastEight;
                lastEight = lastEight >>> Byte.SIZE | (long) each << (Long.SIZE - Byte.SIZE);
                if (count < MOST_DIGITS) {
                    gathered[count++] = each;
                }
            } else if (each > '9' || each == ',') {
                // A spreadsheet may have put thousands separators into the number.
                Cell ungrouped = each == ',' ? text.ungrouped() : text;
                return ungrouped.length() < text.length() ? read(ungrouped) : readAddress(text);
            }
        }
        digits = new Cell(gathered, 0, count);
        return party(ninthLast, lastEight);
    }

    private long readAddress(Cell text) {
        int bracket = text.indexOf('<', 0);
        int start = bracket + 1;
        start += text.has("sip:", start) || text.has("tel:", start) ? 4 : text.has("sips:", start) ? 5 : 0;
        int end = start;
        while (end < text.length() && "@;>".indexOf(text.at(end)) < 0) {
            end++;
        }
        if (end - start < text.length()) {
            return read(text.part(start, end));
        }
        digits = Cell.EMPTY;
        if (ScientificNotation.isUsedIn(text)) {
            // Many parties are rounded to the same.
            sawRounded = true;
            return 0;
        }
        boolean hidden = text.is("anonymous") || text.is("unknown") || text.is("restricted") || text.is("null");
        return hidden ? 0 : text.hash();
    }

    private static long party(byte ninthLast, long lastEight) {
        return mix(lastEight) + ninthLast;
    }

    /** The hash of two parties in their order; 0 if one is unknown. */
    static long parties(long caller, long called) {
        return caller == 0 || called == 0 ? 0 : mix(mix(caller) + called);
    }

    /** The finaliser of SplitMix64. */
    static long mix(long value) {
        long mixed = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }
}
