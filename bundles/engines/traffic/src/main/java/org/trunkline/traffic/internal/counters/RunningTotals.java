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

    /** Totals fall only where they wrap around or are reset. Fewer would take a day's rise to a late peak for them. */
    private static final int RISES_PER_FALL = 4;

    /** No load grows tenfold without one fall in so many steps, which are a morning's quarter hours and as many again. */
    private static final int LONGEST_RISE = 48;

    private static final int MOST_GROWTH = 10;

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

    /** What one group's rows show of how they were counted. */
    enum Evidence {
        /** They rise, and past what the trunks can carry in an interval, or for longer and further than any load does. */
        TOTALS,
        /** They fall about as often as they rise. */
        INTERVALS,
        /** They hardly fall, as with the totals of an idle group, but also with a morning's counts or a steady load. */
        NONE
    }

    static Evidence evidence(List<long[]> rows, Predicate<long[]> isOverfull) {
        int rises = 0;
        int falls = 0;
        for (int at = 1; at < rows.size(); at++) {
            long step = usage(rows.get(at)) - usage(rows.get(at - 1));
            rises += step > 0 ? 1 : 0;
            falls += step < 0 ? 1 : 0;
        }
        if (falls > 1 && rises < RISES_PER_FALL * falls) {
            return Evidence.INTERVALS;
        }
        boolean outgrowTrunks = rises >= Math.max(3, RISES_PER_FALL * falls)
                && 3 * rows.stream().filter(isOverfull).count() > rows.size();
        boolean outgrowAnyLoad = falls == 0
                && rises >= LONGEST_RISE
                && usage(rows.get(rows.size() - 1)) > MOST_GROWTH * usage(rows.get(1));
        return outgrowTrunks || outgrowAnyLoad ? Evidence.TOTALS : Evidence.NONE;
    }

    private static long usage(long[] row) {
        return Math.max(0, row[Series.USAGE]) + Math.max(0, row[Series.OTHER_USAGE]);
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
