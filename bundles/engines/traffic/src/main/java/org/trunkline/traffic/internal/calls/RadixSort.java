package org.trunkline.traffic.internal.calls;

/** Ranks records of a fixed number of words by a time in their first word: a stable radix sort, least digit first. */
final class RadixSort {
    private static final int INDEX_BITS = 18;
    private static final int RADIX_BITS = 11;
    private static final int DIGIT_MASK = (1 << RADIX_BITS) - 1;

    static final int MOST_RECORDS = 1 << INDEX_BITS;

    private final int width;
    private final int timeShift;

    /** A record's key is its time after the earliest, and then its index. */
    private long[] keys = {};

    private long[] spare = {};

    /** The time is all of the first word but its lowest {@code timeShift} bits. */
    RadixSort(int width, int timeShift) {
        this.width = width;
        this.timeShift = timeShift;
    }

    void rank(long[] words, int count) {
        if (keys.length < count) {
            keys = new long[count];
            spare = new long[count];
        }
        long earliest = Long.MAX_VALUE;
        long latest = 0;
        long disorder = 0;
        for (int i = 0; i < count; i++) {
            long time = words[width * i] >>> timeShift;
            earliest = Math.min(earliest, time);
            latest = Math.max(latest, time);
            disorder |= latest - time;
        }
        fillKeys(words, count, earliest);
        for (int shift = 0; disorder != 0 && (latest - earliest) >> shift > 0; shift += RADIX_BITS) {
            distribute(count, shift + INDEX_BITS);
        }
    }

    private void fillKeys(long[] words, int count, long earliest) {
        for (int i = 0; i < count; i++) {
            keys[i] = ((words[width * i] >>> timeShift) - earliest) << INDEX_BITS | i;
        }
    }

    private void distribute(int count, int shift) {
        long[] source = keys;
        int[] places = new int[(1 << RADIX_BITS) + 1];
        for (int i = 0; i < count; i++) {
            places[((int) (source[i] >>> shift) & DIGIT_MASK) + 1]++;
        }
        for (int digit = 1; digit < places.length; digit++) {
            places[digit] += places[digit - 1];
        }
        for (int i = 0; i < count; i++) {
            spare[places[(int) (source[i] >>> shift) & DIGIT_MASK]++] = source[i];
        }
        keys = spare;
        spare = source;
    }

    /** Where the record of this rank begins among the words that were ranked last. */
    int place(int rank) {
        return width * ((int) keys[rank] & (MOST_RECORDS - 1));
    }
}
