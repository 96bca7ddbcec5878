package org.trunkline.traffic.internal.loads;

import java.util.Arrays;

/** Counters for each quarter hour since 1970 in which anything was counted. */
final class QuarterCounts {
    static final long QUARTER_MILLIS = 900_000;

    private final int width;
    private int[] quarters = {};
    private long[] counts = {};
    private int size;
    private int lastQuarter = -1;

    QuarterCounts(int width) {
        this.width = width;
    }

    static int quarterOf(long time) {
        return (int) (time / QUARTER_MILLIS);
    }

    /**
     * The quarter is past all that were counted, or else no quarter after it was skipped. Calls in the order of their starts
     * keep to that.
     */
    void add(int quarter, int counter, long amount) {
        if (quarter > lastQuarter) {
            begin(quarter);
        }
        counts[width * (size - 1 - (lastQuarter - quarter)) + counter] += amount;
    }

    private void begin(int quarter) {
        if (size == quarters.length) {
            quarters = Arrays.copyOf(quarters, size + size / 4 + 2);
            counts = Arrays.copyOf(counts, width * quarters.length);
        }
        quarters[size++] = quarter;
        lastQuarter = quarter;
    }

    int[] quarters() {
        return Arrays.copyOf(quarters, size);
    }

    long total(int counter) {
        long total = 0;
        for (int i = 0; i < size; i++) {
            total += counts[width * i + counter];
        }
        return total;
    }

    /** One counter for each slot of the calendar. */
    double[] bySlot(int counter, DayGrid grid) {
        double[] values = new double[grid.slots()];
        for (int day = 0; day < grid.days() && size > 0; day++) {
            int found = Arrays.binarySearch(quarters, 0, size, grid.firstQuarter(day));
            int place = found >= 0 ? found : -found - 1;
            for (int slot = DayGrid.slot(day, 0); slot < DayGrid.slot(day + 1, 0) && place < size; slot++) {
                int quarter = grid.quarter(slot);
                while (place < size && quarters[place] < quarter) {
                    place++;
                }
                if (place < size && quarters[place] == quarter) {
                    values[slot] = (double) counts[width * place + counter];
                }
            }
        }
        return values;
    }
}
