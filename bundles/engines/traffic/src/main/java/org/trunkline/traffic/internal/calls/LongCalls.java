package org.trunkline.traffic.internal.calls;

import java.util.BitSet;

/**
 * Finds the long lengths that too many calls have, or that hardly any real call has. A switch that misses the end of a call closes
 * its record when a timer runs out or when it restarts, and the trunk was free long before.
 */
public final class LongCalls {
    /** The shortest usual timer, that of a SIP session. */
    private static final int SHORTEST_SECONDS = 1_800;

    /** By which the calls that one timer ends differ from its setting. */
    private static final int JITTER_SECONDS = 2;

    /** The lengths this near show how many calls chance gives one. */
    private static final int NEIGHBOURHOOD_SECONDS = 300;

    /** A timer that runs from the answer leaves the lengths apart by their ringing, up to twice this. */
    private static final int RINGING_SECONDS = 30;

    /** Under this, lengths that are only so near are too usual. */
    private static final int SHORTEST_WITH_RINGING_SECONDS = 3_600;

    private static final int WIDE_NEIGHBOURHOOD_SECONDS = 1_800;

    /** One call of this length is suspect by itself. */
    public static final int SUSPECT_SECONDS = 6 * 3_600;

    /** Two long calls are often of one length, as when both joined a conference. */
    public static final int FEWEST = 3;

    /** Thousands of lengths are tried, so a count must stand this many standard deviations above chance. */
    private static final double DEVIATIONS = 6;

    private static final int DAY_SECONDS = 86_400;

    private final int[] calls = new int[DAY_SECONDS + WIDE_NEIGHBOURHOOD_SECONDS + 2];

    void count(Call call) {
        if (call.end - call.start >= 1000L * (SHORTEST_SECONDS - NEIGHBOURHOOD_SECONDS) && !call.outcome.isRefused()) {
            calls[seconds(call)]++;
        }
    }

    public static int seconds(Call call) {
        return (int) ((call.end - call.start + 500) / 1000);
    }

    /** In seconds. */
    public BitSet tooCommon() {
        int[] before = new int[calls.length + 1];
        for (int length = 0; length < calls.length; length++) {
            before[length + 1] = before[length] + calls[length];
        }
        BitSet lengths = new BitSet();
        for (int length = SHORTEST_SECONDS; length <= DAY_SECONDS; length++) {
            if (calls[length] == 0) {
                continue;
            }
            if (length >= SUSPECT_SECONDS || standsOut(before, length, JITTER_SECONDS, NEIGHBOURHOOD_SECONDS)) {
                lengths.set(length - JITTER_SECONDS, length + JITTER_SECONDS + 1);
            } else if (length >= SHORTEST_WITH_RINGING_SECONDS
                    && standsOut(before, length, RINGING_SECONDS, WIDE_NEIGHBOURHOOD_SECONDS)) {
                lengths.set(length - RINGING_SECONDS, length + RINGING_SECONDS + 1);
            }
        }
        return lengths;
    }

    /** @param before for each length, the number of shorter calls */
    private static boolean standsOut(int[] before, int length, int spread, int neighbourhood) {
        int alike = before[length + spread + 1] - before[length - spread];
        int near = before[length + neighbourhood + 1] - before[length - neighbourhood] - alike;
        double expected = near * (2.0 * spread + 1) / (2 * (neighbourhood - spread));
        return alike >= FEWEST && alike >= FEWEST - 1 + expected + DEVIATIONS * Math.sqrt(expected);
    }
}
