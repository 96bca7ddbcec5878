package org.trunkline.traffic.internal.calls;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.trunkline.api.traffic.CallOutcome;
import org.trunkline.traffic.internal.records.RowAccount;

/**
 * Compares each call with the recent ones between the same two numbers. It drops a second switch's record of a call, and marks
 * the attempts that were repeated. Calls come and leave in the order of their starts.
 */
final class RecentCalls {
    /** By which the records of two switches differ even when their clocks are set. */
    static final long CLOSE_MILLIS = 5_000;

    private static final long CLOSE_IN_ONE_FILE_MILLIS = 2_000;
    static final long MOST_CLOCK_ERROR_MILLIS = 120_000;
    private static final int MOST_COMPARED = 64;

    /** So many calls in a row between two numbers are taken for several callers behind one number. */
    private static final int MOST_BY_ONE_CALLER = 8;

    private final long retryWindow;
    private final Grouping grouping;
    private final RowAccount account;
    private final Consumer<Call> calls;
    private final CallQueue waiting = new CallQueue();

    RecentCalls(long retryWindowMillis, Grouping grouping, RowAccount account, Consumer<Call> calls) {
        this.retryWindow = retryWindowMillis;
        this.grouping = grouping;
        this.account = account;
        this.calls = calls;
    }

    void add(Call call) {
        passOnUntil(call.start - Math.max(retryWindow, MOST_CLOCK_ERROR_MILLIS));
        call.sourceBits = 1L << call.source;
        Call previous = call.hasParties() ? waiting.latest(call.parties) : null;
        if (previous == null) {
            waiting.add(call, call.parties);
        } else if (!absorbs(previous, call)) {
            addAfter(previous, call);
        }
    }

    private void addAfter(Call previous, Call call) {
        if (isRetryListedFirst(previous, call)) {
            call.repeatedAfter = 0;
            waiting.add(call, 0);
        } else {
            follow(previous, call);
            waiting.add(call, call.parties);
        }
    }

    void finish() {
        passOnUntil(Long.MAX_VALUE);
    }

    private void passOnUntil(long time) {
        while (!waiting.isEmpty() && waiting.first().start < time) {
            Call call = waiting.removeFirst();
            call.previousOfParties = null;
            calls.accept(call);
        }
    }

    private boolean absorbs(Call previous, Call call) {
        Call original = original(previous, call);
        if (original == null) {
            return false;
        }
        original.sourceBits |= call.sourceBits;
        original.completeEnds(call);
        grouping.settle(original);
        if (original.outcome == CallOutcome.UNKNOWN) {
            original.takeOutcome(call);
        }
        if (call.standsForRow()) {
            account.mergeDuplicate();
        }
        return true;
    }

    private static @Nullable Call original(Call previous, Call call) {
        Call earlier = previous;
        for (int compared = 0; compared < MOST_COMPARED; compared++) {
            if (earlier == null || call.start - earlier.start > MOST_CLOCK_ERROR_MILLIS) {
                return null;
            }
            if (isSame(earlier, call, previous.sharesParties)) {
                return earlier;
            }
            earlier = earlier.previousOfParties;
        }
        return null;
    }

    /** Where many callers share one number, as behind a switchboard, less is taken for the same call. */
    private static boolean isSame(Call earlier, Call call, boolean sharedParties) {
        boolean sameFile = (earlier.sourceBits & call.sourceBits) != 0;
        boolean causeUnknown = earlier.outcome == CallOutcome.UNKNOWN || call.outcome == CallOutcome.UNKNOWN;
        // Each switch on the way sees other trunks, so across files only the ends that numbers gave must agree.
        if ((earlier.outcome.isRefused() != call.outcome.isRefused() && (sameFile || !causeUnknown))
                || (differ(earlier, call) && (sameFile || !(earlier.isByTrunk() || call.isByTrunk())))) {
            return false;
        }
        long starts = call.start - earlier.start;
        long ends = Math.abs(call.end - earlier.end);
        boolean overlap = call.start + CLOSE_MILLIS < Math.min(earlier.end, call.end) && !call.outcome.isRefused();
        if (sameFile) {
            // A caller may be refused twice within a second, but cannot be in two calls at once.
            boolean identical = starts == 0 && ends == 0 && !call.outcome.isRefused();
            return !sharedParties && (identical || (overlap && Math.max(starts, ends) <= CLOSE_IN_ONE_FILE_MILLIS));
        }
        if (sharedParties) {
            return Math.max(starts, ends) <= CLOSE_MILLIS && !call.has(Call.HAS_NETWORK_WIDE_ID);
        }
        long lengths = Math.abs((call.end - call.start) - (earlier.end - earlier.start));
        return Math.max(starts, ends) <= CLOSE_MILLIS || (overlap && Math.min(ends, lengths) <= CLOSE_MILLIS);
    }

    private static boolean differ(Call one, Call other) {
        return differ(one.from, other.from) || differ(one.to, other.to);
    }

    private static boolean differ(int place, int other) {
        return place != other && Places.isEnd(place) && Places.isEnd(other);
    }

    /** Times are often whole seconds, and then a refusal and its retry may come in either order. */
    private static boolean isRetryListedFirst(Call previous, Call call) {
        return previous.start == call.start
                && call.outcome.isRefused()
                && !previous.outcome.isRefused()
                && !differ(previous, call);
    }

    private void follow(Call previous, Call call) {
        call.previousOfParties = previous;
        call.earlierOfParties = previous.earlierOfParties + (previous.outcome == CallOutcome.ANSWERED ? 1 : 0);
        call.sharesParties = previous.sharesParties
                || call.earlierOfParties >= MOST_BY_ONE_CALLER
                || (previous.outcome == CallOutcome.ANSWERED && previous.end > call.start + CLOSE_MILLIS);
        // A call that goes on to another pair repeats nothing on the first.
        Call repeated = previous;
        for (int compared = 0; repeated != null && differ(repeated, call); compared++) {
            repeated = compared < MOST_BY_ONE_CALLER ? repeated.previousOfParties : null;
        }
        if (repeated != null && call.start - repeated.start <= retryWindow) {
            repeated.repeatedAfter =
                    Math.max(0, call.start - (repeated.outcome.isRefused() ? repeated.end : repeated.start));
        }
    }
}
