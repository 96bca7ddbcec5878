package org.trunkline.traffic.internal.loads;

import org.trunkline.api.traffic.CallOutcome;
import org.trunkline.traffic.internal.calls.Call;

/** Counts the calls between two switches, which come in the order of their starts. */
final class GroupTally {
    // The counters of carried().
    static final int HELD_MILLIS = 0;
    static final int CALLS = 1;

    // The counters of refused(): all refusals, those that nobody repeated, and the same for sure congestion alone.
    static final int REFUSED = 0;
    static final int UNREPEATED = 1;
    static final int CONGESTED = 2;
    static final int CONGESTED_UNREPEATED = 3;

    static final double HOUR_SECONDS = 3600;

    private static final long LATEST_IN_MINUTE = 59_999;

    private final int one;
    private final int other;
    private final QuarterCounts carried = new QuarterCounts(2);
    private final QuarterCounts refused = new QuarterCounts(4);
    private final boolean isToTheMinute;
    private final PeakCount peak;
    private final PeakCount surePeak = new PeakCount(0);
    private final PeakCount possiblePeak = new PeakCount(0);
    private long calls;
    private double seconds;
    private double answeredSeconds;
    private double squaredSeconds;
    private double squaredOverlaps;

    GroupTally(int one, int other, long firstTime, boolean isToTheMinute) {
        this.one = one;
        this.other = other;
        this.isToTheMinute = isToTheMinute;
        peak = new PeakCount(firstTime);
    }

    void add(Call call) {
        int quarter = QuarterCounts.quarterOf(call.start());
        if (call.outcome().isRefused()) {
            long unrepeated = call.isRepeated() ? 0 : 1;
            long congested = call.outcome() == CallOutcome.CONGESTION ? 1 : 0;
            refused.add(quarter, REFUSED, 1);
            refused.add(quarter, UNREPEATED, unrepeated);
            refused.add(quarter, CONGESTED, congested);
            refused.add(quarter, CONGESTED_UNREPEATED, congested * unrepeated);
            return;
        }
        carried.add(quarter, CALLS, 1);
        for (long time = call.start(); time < call.end(); quarter++) {
            long until = Math.min(call.end(), (quarter + 1) * QuarterCounts.QUARTER_MILLIS);
            carried.add(quarter, HELD_MILLIS, until - time);
            time = until;
        }
        addLength((call.end() - call.start()) / 1000.0);
        answeredSeconds += call.outcome() == CallOutcome.ANSWERED ? (call.end() - call.start()) / 1000.0 : 0;
        peak.add(call.start(), call.end());
        if (isToTheMinute) {
            surePeak.add(call.start() + LATEST_IN_MINUTE, call.end());
            possiblePeak.add(call.start(), call.end() + LATEST_IN_MINUTE);
        }
    }

    private void addLength(double length) {
        calls++;
        seconds += length;
        squaredSeconds += length * length;
        // The square of a call's overlap with an hour, integrated over the times at which it could start.
        double shorter = Math.min(length, HOUR_SECONDS);
        squaredOverlaps += shorter * shorter * (Math.max(length, HOUR_SECONDS) - shorter / 3);
    }

    /** The variance of an hour's carried load that Poisson arrivals alone give, for each erlang (Campbell's theorem). */
    double variancePerErlang() {
        return seconds == 0 ? 0 : squaredOverlaps / seconds / (HOUR_SECONDS * HOUR_SECONDS);
    }

    int one() {
        return one;
    }

    int other() {
        return other;
    }

    QuarterCounts carried() {
        return carried;
    }

    QuarterCounts refused() {
        return refused;
    }

    PeakCount peak() {
        return peak;
    }

    /** With times to the minute: the calls that were surely in progress at once, wherever in its minute each began. */
    int leastPeak() {
        return Math.max(Math.min(1, peak.calls()), surePeak.calls());
    }

    /** The same for those that may have been. */
    int mostPeak() {
        return possiblePeak.calls();
    }

    long calls() {
        return calls;
    }

    double seconds() {
        return seconds;
    }

    /** The time held by the calls that were answered, with their ringing. */
    double answeredSeconds() {
        return answeredSeconds;
    }

    double squaredSeconds() {
        return squaredSeconds;
    }
}
