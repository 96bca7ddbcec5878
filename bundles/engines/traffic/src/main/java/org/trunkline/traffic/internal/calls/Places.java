package org.trunkline.traffic.internal.calls;

/** The numbers that stand for the ends of a call: the index of a switch or destination, or else a code for a number's first digits. */
final class Places {
    /** Of an end that has no number worth showing. The codes follow it, and all fit in {@link #BITS}. */
    static final int NOWHERE = 2_000;

    static final int BITS = 12;

    private static final int SHOWN_DIGITS = 3;

    /** Of a short number, such as an extension, fewer digits are shown, so that it is not given away. */
    static final int HIDDEN_DIGITS = 3;

    private Places() {}

    static boolean isEnd(int place) {
        return place < NOWHERE;
    }

    /** For a number that no switch serves. */
    static int unmatched(TelephoneNumber number) {
        int code = 1;
        for (int i = 0; i < Math.min(SHOWN_DIGITS, number.length() - HIDDEN_DIGITS); i++) {
            code = 10 * code + number.digit(i);
        }
        return code == 1 ? NOWHERE : NOWHERE + code;
    }

    /** Of a place that is no end; empty if it had no number, or a very short one. */
    static String firstDigits(int place) {
        return place == NOWHERE ? "" : Integer.toString(place - NOWHERE).substring(1);
    }
}
