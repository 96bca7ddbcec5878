package org.trunkline.api.usage;

import java.util.Map;
import java.util.Optional;

/**
 * What a table's columns hold.
 *
 * @param columns their places, from 0
 * @param unit of usage under a heading that names none; absent if the format does not tell
 * @param minutes the length of an interval where the rows do not show it
 * @param dailyPeaks whether each row is its group's busiest hour of the day, whichever that was
 */
public record CounterLayout(Map<CounterColumn, Integer> columns, Optional<Unit> unit, int minutes, boolean dailyPeaks) {
    public CounterLayout {
        columns = Map.copyOf(columns);
    }

    /** Of usage. */
    public enum Unit {
        /** The mean number of busy trunks. */
        ERLANGS,
        /** Hundreds of call seconds, which is also the sum of scans every 100 s. */
        CCS,
        SECONDS,
        MINUTES;

        /** The call seconds that one unit stands for, in an interval of so many minutes. */
        public double callSeconds(int interval) {
            return switch (this) {
                case ERLANGS -> 60.0 * interval;
                case CCS -> 100;
                case SECONDS -> 1;
                case MINUTES -> 60;
            };
        }
    }
}
