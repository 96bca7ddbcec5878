package org.trunkline.traffic.internal.calls;

import java.util.List;
import java.util.function.Consumer;
import org.trunkline.api.Run;
import org.trunkline.api.traffic.CallOutcome;
import org.trunkline.api.traffic.Leg;
import org.trunkline.traffic.internal.records.FileClock;
import org.trunkline.traffic.internal.records.RowAccount;

/**
 * Makes attempts of legs that come in any order: it sorts them, joins those with one id, sorts again, and drops duplicates. Memory
 * grows with the calls in progress at one time, not with the length of the records.
 */
public final class CallAssembly implements AutoCloseable {
    private static final int CALLS_BETWEEN_REPORTS = 1 << 16;

    private final Grouping grouping;
    private final Options options;
    private final RowAccount account;
    private final Run run;
    private final CallSorter legs = new CallSorter(true, CallSorter.RUN_LENGTH);
    private final CallSorter calls = new CallSorter(false, CallSorter.RUN_LENGTH);
    private final CallAttempts attempts;
    private final LongCalls longCalls = new LongCalls();
    private final Call scratch = new Call();
    private int legCount;
    private int done;

    /**
     * How calls are judged.
     *
     * @param failuresAreFaults whether {@link CallOutcome#CONGESTION_OR_FAULT} is no refusal
     * @param longestMillis beyond which a call is left out
     */
    public record Options(boolean failuresAreFaults, long retryWindowMillis, long longestMillis) {}

    public CallAssembly(Grouping grouping, Options options, RowAccount account, Run run) {
        this.grouping = grouping;
        this.options = options;
        this.account = account;
        this.run = run;
        attempts = new CallAttempts(grouping, account, this::keep);
    }

    public void add(Leg leg, int source) {
        Call call = scratch;
        call.start = leg.seizure();
        call.end = leg.release();
        call.outcome = options.failuresAreFaults() && leg.outcome() == CallOutcome.CONGESTION_OR_FAULT
                ? CallOutcome.OTHER
                : leg.outcome();
        call.source = source;
        call.id = leg.id();
        call.linkedId = leg.linkedId();
        call.fromChannel = 0;
        call.toChannel = 0;
        call.flags = (leg.extent() == Leg.Extent.END ? 0 : Call.HAS_START)
                | (leg.extent() == Leg.Extent.START ? 0 : Call.HAS_END)
                | (leg.hasNetworkWideId() ? Call.HAS_NETWORK_WIDE_ID : 0)
                | (leg.startMeaning() == Leg.Start.OF_CALL ? Call.SHARES_START : 0)
                | (leg.startMeaning() == Leg.Start.UNKNOWN ? Call.MAY_SHARE_START : 0);
        grouping.locate(leg, call);
        if (call.id != 0 || call.linkedId != 0) {
            legs.add(call);
        } else {
            attempts.add(call);
        }
        legCount++;
    }

    private void keep(Call attempt) {
        if (attempt.end - attempt.start <= options.longestMillis()) {
            longCalls.count(attempt);
            calls.add(attempt);
        } else if (attempt.standsForRow()) {
            account.leaveOut("call longer than --longest-call");
        }
    }

    /** Joins the legs, once all are added, and tells which lengths are too common. */
    public LongCalls join() {
        LegMerger merger = new LegMerger(attempts::add);
        legs.drain(leg -> {
            report("Joining the legs of calls");
            merger.add(leg);
        });
        merger.finish();
        legs.close();
        attempts.warn();
        return longCalls;
    }

    /**
     * Hands over every attempt once, in the order of their starts. The consumer runs on another thread, and may use all of the
     * account but its count of duplicates.
     */
    public void finish(List<FileClock> clocks, Consumer<Call> consumer) {
        done = 0;
        ClockShifts shifts = ClockShifts.byNumbers(clocks);
        ClockShifts alike = ClockShifts.byTimesAlone(clocks);
        try (CallPipe pipe = new CallPipe(clocks.size() < 2 ? consumer : consumer.andThen(alike::add))) {
            RecentCalls recent = new RecentCalls(options.retryWindowMillis(), grouping, account, pipe);
            calls.drain(call -> {
                report("Measuring calls");
                shifts.add(call);
                recent.add(call);
            });
            recent.finish();
            pipe.finish();
        }
        if (!shifts.check(account::note)) {
            alike.check(account::note);
        }
    }

    private void report(String step) {
        if (++done % CALLS_BETWEEN_REPORTS == 0) {
            run.throwIfCancelled();
            run.listener().progress(step, done, legCount);
        }
    }

    @Override
    public void close() {
        legs.close();
        calls.close();
    }
}
