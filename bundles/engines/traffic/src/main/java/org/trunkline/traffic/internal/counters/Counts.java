package org.trunkline.traffic.internal.counters;

import java.time.LocalDate;

/**
 * What was counted on a group in an interval, or in an hour. A count is NaN where it is unknown.
 *
 * @param start in minutes since 1970, on the network's clock
 * @param carried in erlangs
 * @param installed the trunks, with those out of service
 * @param attempts the outgoing ones, with their overflow
 * @param incoming the other calls that held a trunk
 */
public record Counts(
        int start,
        int minutes,
        double carried,
        int installed,
        int outOfService,
        double attempts,
        double overflow,
        double incoming) {
    public int day() {
        return start / RowTimes.DAY;
    }

    public LocalDate date() {
        return LocalDate.ofEpochDay(day());
    }

    public int minuteOfDay() {
        return start % RowTimes.DAY;
    }

    public boolean isDated() {
        return start >= RowTimes.UNDATED;
    }

    /** A trunk that was out for part of the time may be counted as out, though it carried calls. */
    public int inService() {
        return Math.min(installed, Math.max(installed - outOfService, (int) Math.ceil(carried - 1e-9)));
    }

    /** With the interval that follows. */
    Counts then(Counts next) {
        int both = minutes + next.minutes;
        return new Counts(
                start,
                both,
                (carried * minutes + next.carried * next.minutes) / both,
                next.installed,
                (int) Math.round((outOfService * minutes + next.outOfService * next.minutes) / (double) both),
                attempts + next.attempts,
                overflow + next.overflow,
                incoming + next.incoming);
    }

    /** With the report of the group's other end. Both count the same usage, and each its own refusals. */
    Counts withOtherEnd(Counts other) {
        if (Double.isNaN(overflow + attempts) || Double.isNaN(other.overflow + other.attempts)) {
            return Double.isNaN(other.overflow + other.attempts) ? this : other;
        }
        return new Counts(
                start,
                minutes,
                (carried + other.carried) / 2,
                Math.min(installed, other.installed),
                Math.max(outOfService, other.outOfService),
                attempts + other.attempts,
                overflow + other.overflow,
                0);
    }
}
