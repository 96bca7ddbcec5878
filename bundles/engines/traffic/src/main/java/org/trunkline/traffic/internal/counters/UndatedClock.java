package org.trunkline.traffic.internal.counters;

import java.util.BitSet;

/** Lays one group's rows on a line of time where they have no date, by the order in which they come. */
final class UndatedClock {
    private static final long INTERVAL_SECONDS = 900;

    /** Files that overlap repeat some intervals. A fall in the uptime by more than this, and by half, is a restart. */
    private static final long MOST_OVERLAP_SECONDS = 4 * 3600;

    private final BitSet timesToday = new BitSet();
    private long day = 1;
    private long firstUptime = -1;
    private long lastUptime;
    private long firstMinute;
    private int restarts;

    /** A time of day that comes again begins the next day. */
    long onNextFreeDay(int minute) {
        if (timesToday.get(minute)) {
            timesToday.clear();
            day++;
        }
        timesToday.set(minute);
        return day * RowTimes.DAY + minute;
    }

    /** Of a system that started at this minute. It is taken to have come back at once from a restart. */
    long afterUptime(long seconds, long booted) {
        if (firstUptime < 0) {
            firstMinute = 5 * Math.round((booted + seconds / 60.0) / 5);
            firstUptime = seconds;
        } else if (seconds < lastUptime / 2 && lastUptime - seconds > MOST_OVERLAP_SECONDS) {
            long intervals = Math.max(1, (seconds + INTERVAL_SECONDS - 1) / INTERVAL_SECONDS);
            firstMinute = minute(lastUptime + intervals * INTERVAL_SECONDS);
            firstUptime = seconds;
            restarts++;
        }
        lastUptime = seconds;
        return minute(seconds);
    }

    private long minute(long uptime) {
        return firstMinute + Math.round((uptime - firstUptime) / 60.0);
    }

    int restarts() {
        return restarts;
    }
}
