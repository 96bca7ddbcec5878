package org.trunkline.traffic.internal.loads;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * When calls began, in the whole network or at one switch. A silence is a gap in the records if that time of day usually has so
 * many calls that chance cannot explain it.
 */
final class Activity {
    private static final long SHORTEST_SILENCE = 300_000;

    /** Under Poisson's law a silence with this many calls expected has a chance of e^-25; a day at half the load, e^-12. */
    private static final double CALLS_MISSING_IN_A_GAP = 25;

    /** At the edge of a gap, a quarter that lacks fewer is still measured. */
    private static final double CALLS_MISSING_IN_A_SLOT = 3;

    private static final int FEWEST_DAYS_FOR_A_MEDIAN = 3;

    private final QuarterCounts calls = new QuarterCounts(1);
    private final LongStream.Builder silences = LongStream.builder();
    private long first;
    private long last;

    // The calls of the last one's quarter are added to the counts together.
    private long quarterEnd;
    private int uncounted;

    /** In the order of time. */
    void add(long time) {
        if (time >= quarterEnd || time - last >= SHORTEST_SILENCE) {
            resume(time);
        }
        last = time;
        uncounted++;
    }

    private void resume(long time) {
        count();
        if (time - last >= SHORTEST_SILENCE) {
            silences.add(last).add(time);
        }
        first = last == 0 ? time : first;
        quarterEnd = (QuarterCounts.quarterOf(time) + 1) * QuarterCounts.QUARTER_MILLIS;
    }

    private void count() {
        if (uncounted > 0) {
            calls.add(QuarterCounts.quarterOf(last), 0, uncounted);
            uncounted = 0;
        }
    }

    QuarterCounts calls() {
        count();
        return calls;
    }

    long first() {
        return first;
    }

    long last() {
        return last;
    }

    /** The slots of working days that lie in gaps. It can be asked once. */
    BitSet gaps(DayGrid grid, int[] workingDays) {
        BitSet gaps = new BitSet();
        double[] counts = calls().bySlot(0, grid);
        int[] activeDays = Arrays.stream(workingDays)
                .filter(day -> IntStream.range(0, DayGrid.QUARTERS).anyMatch(q -> counts[DayGrid.slot(day, q)] > 0))
                .toArray();
        double[] usual = IntStream.range(0, DayGrid.QUARTERS)
                .mapToDouble(q -> Statistics.median(Arrays.stream(activeDays)
                        .mapToDouble(day -> counts[DayGrid.slot(day, q)])
                        .toArray()))
                .toArray();
        long[] bounds = silences.add(last).add(Long.MAX_VALUE).build().toArray();
        int firstDay = 0;
        for (int i = 0; i < bounds.length; i += 2) {
            Silence silence = new Silence(bounds[i], bounds[i + 1], grid);
            while (firstDay < workingDays.length && silence.isAfter(workingDays[firstDay])) {
                firstDay++;
            }
            int[] slots = silence.slots(workingDays, firstDay);
            double floor = activeDays.length < FEWEST_DAYS_FOR_A_MEDIAN ? rateAround(slots, counts) : 0;
            silence.markIfGap(
                    slots, slot -> Math.max(floor, usual[slot % DayGrid.SLOTS_IN_DAY % DayGrid.QUARTERS]), gaps);
        }
        return gaps;
    }

    /** With too few days to say what is usual: the calls in a quarter on the quieter side, if both are on one day. */
    private static double rateAround(int[] slots, double[] counts) {
        if (slots.length == 0) {
            return 0;
        }
        int before = slots[0] - 1;
        int after = slots[slots.length - 1] + 1;
        boolean oneDay = before >= 0 && before / DayGrid.SLOTS_IN_DAY == after / DayGrid.SLOTS_IN_DAY;
        return oneDay ? Math.min(counts[before], counts[after]) : 0;
    }

    private record Silence(long from, long to, DayGrid grid) {

        boolean isAfter(int day) {
            return QuarterCounts.quarterOf(from)
                    > grid.firstQuarter(day) + DayGrid.SLOTS_IN_DAY + DayGrid.QUARTERS_IN_HOUR;
        }

        /** Those that it touches. */
        int[] slots(int[] days, int firstDay) {
            IntStream.Builder slots = IntStream.builder();
            for (int i = firstDay; i < days.length; i++) {
                int dayStart = grid.firstQuarter(days[i]);
                if (dayStart * QuarterCounts.QUARTER_MILLIS >= to) {
                    break;
                }
                int q = Math.max(0, QuarterCounts.quarterOf(from) - dayStart - DayGrid.QUARTERS_IN_HOUR);
                for (; q < DayGrid.SLOTS_IN_DAY; q++) {
                    int slot = DayGrid.slot(days[i], q);
                    if (grid.quarter(slot) * QuarterCounts.QUARTER_MILLIS >= to) {
                        break;
                    }
                    if (share(slot) > 0) {
                        slots.add(slot);
                    }
                }
            }
            return slots.build().toArray();
        }

        private double share(int slot) {
            long start = grid.quarter(slot) * QuarterCounts.QUARTER_MILLIS;
            long overlap = Math.min(to, start + QuarterCounts.QUARTER_MILLIS) - Math.max(from, start);
            return Math.max(0, overlap) / (double) QuarterCounts.QUARTER_MILLIS;
        }

        void markIfGap(int[] slots, IntToDoubleFunction usual, BitSet gaps) {
            double missing = 0;
            for (int slot : slots) {
                missing += slot % DayGrid.SLOTS_IN_DAY < DayGrid.QUARTERS ? share(slot) * usual.applyAsDouble(slot) : 0;
            }
            for (int i = 0; i < slots.length && missing >= CALLS_MISSING_IN_A_GAP; i++) {
                double share = share(slots[i]);
                if (share == 1 || share * usual.applyAsDouble(slots[i]) >= CALLS_MISSING_IN_A_SLOT) {
                    gaps.set(slots[i]);
                }
            }
        }
    }
}
