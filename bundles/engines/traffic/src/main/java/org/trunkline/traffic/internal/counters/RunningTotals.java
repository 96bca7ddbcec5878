package org.trunkline.traffic.internal.counters;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.LongStream;

/** Counters that are read without being cleared, as over SNMP. An interval's count is the difference between two readings. */
final class RunningTotals {
    /** Where registers of bits or of decimal digits go back to zero. */
    private static final long[] LIMITS = LongStream.concat(
                    LongStream.of(1L << 16, 1L << 24, 1L << 31, 1L << 32),
                    LongStream.iterate(10_000, limit -> limit <= 1_000_000_000, limit -> 10 * limit))
            .sorted()
            .toArray();

    /** A wrap-around may give a count this many times the largest of any other interval. More must be a reset. */
    private static final int MOST_ABOVE_USUAL = 2;

    private final long[] limits = new long[Series.FIELDS];
    private final long[] largestSteps = new long[Series.FIELDS];

    /** Of readings in the order of time. */
    RunningTotals(List<long[]> rows) {
        for (int field = Series.USAGE; field <= Series.SEIZURES; field++) {
            long highest = 0;
            for (int at = 0; at < rows.size(); at++) {
                highest = Math.max(highest, rows.get(at)[field]);
                long step = at == 0 ? 0 : rows.get(at)[field] - rows.get(at - 1)[field];
                boolean isNext = at > 0 && rows.get(at)[Series.TIME] - rows.get(at - 1)[Series.TIME] <= 65;
                largestSteps[field] = Math.max(largestSteps[field], isNext ? step : 0);
            }
            long scale = field <= Series.OTHER_USAGE ? (long) Series.USAGE_PARTS : 1;
            long passed = highest / scale;
            limits[field] = scale
                    * Arrays.stream(LIMITS)
                            .filter(limit -> limit > passed)
                            .findFirst()
                            .orElse(0);
        }
    }

    /**
     * Counts of single intervals fall about as often as they rise. A morning's may rise for a while, but never past what the trunks
     * can carry.
     */
    static boolean areIn(List<long[]> rows, Predicate<long[]> isOverfull) {
        int rises = 0;
        int falls = 0;
        for (int at = 1; at < rows.size(); at++) {
            long step = rows.get(at)[Series.USAGE]
                    + rows.get(at)[Series.OTHER_USAGE]
                    - rows.get(at - 1)[Series.USAGE]
                    - rows.get(at - 1)[Series.OTHER_USAGE];
            rises += step > 0 ? 1 : 0;
            falls += step < 0 ? 1 : 0;
        }
        return (rises >= 24 && rises >= 20 * falls)
                || (rises >= 3
                        && rises >= 4 * falls
                        && 3 * rows.stream().filter(isOverfull).count() > rows.size());
    }

    /** The later row with the counts since the earlier; absent if the counters were reset between them. */
    Optional<long[]> between(long[] earlier, long[] later) {
        long[] counts = later.clone();
        for (int field = Series.USAGE; field <= Series.SEIZURES; field++) {
            if (earlier[field] == Series.ABSENT || later[field] == Series.ABSENT) {
                counts[field] = Series.ABSENT;
                continue;
            }
            long step = later[field] - earlier[field];
            counts[field] = step >= 0 ? step : step + limits[field];
            if (counts[field] < 0 || (step < 0 && counts[field] > MOST_ABOVE_USUAL * largestSteps[field])) {
                return Optional.empty();
            }
        }
        return Optional.of(counts);
    }
}
