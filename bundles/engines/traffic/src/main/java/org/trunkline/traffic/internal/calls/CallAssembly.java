package org.trunkline.traffic.internal.calls;

import java.util.function.Consumer;
import org.trunkline.api.Run;
import org.trunkline.api.traffic.CallOutcome;
import org.trunkline.api.traffic.Leg;
import org.trunkline.toolkit.job.Words;
import org.trunkline.traffic.internal.records.RowAccount;

/**
 * Makes calls of legs that come in any order: it sorts them, joins those with one id, sorts again, and drops duplicates. Memory
 * grows with the calls in progress at one time, not with the length of the records.
 */
public final class CallAssembly implements AutoCloseable {
    public static final String UNMATCHED = "call from or to a number that no switch serves";

    private static final int CALLS_BETWEEN_REPORTS = 1 << 16;

    private final NumberPlan plan;
    private final boolean failuresAreFaults;
    private final RowAccount account;
    private final Run run;
    private final CallSorter legs = new CallSorter(true, CallSorter.RUN_LENGTH);
    private final CallSorter calls = new CallSorter(false, CallSorter.RUN_LENGTH);
    private final Call scratch = new Call();
    private int legCount;
    private int done;

    /** If failures are faults, {@link CallOutcome#CONGESTION_OR_FAULT} is no refusal. */
    public CallAssembly(NumberPlan plan, boolean failuresAreFaults, RowAccount account, Run run) {
        this.plan = plan;
        this.failuresAreFaults = failuresAreFaults;
        this.account = account;
        this.run = run;
    }

    public void add(Leg leg, int source) {
        Call call = scratch;
        call.start = leg.seizure();
        call.end = leg.release();
        call.outcome = failuresAreFaults && leg.outcome() == CallOutcome.CONGESTION_OR_FAULT
                ? CallOutcome.OTHER
                : leg.outcome();
        call.source = source;
        call.id = leg.id();
        call.linkedId = leg.linkedId();
        boolean hasId = call.id != 0 || call.linkedId != 0;
        call.flags = (leg.extent() == Leg.Extent.END ? 0 : Call.HAS_START)
                | (leg.extent() == Leg.Extent.START ? 0 : Call.HAS_END)
                | (leg.hasNetworkWideId() ? Call.HAS_NETWORK_WIDE_ID : 0);
        plan.locate(leg, call);
        (hasId || leg.extent() != Leg.Extent.WHOLE ? legs : calls).add(call);
        legCount++;
    }

    /**
     * Hands over every call once, in the order of their starts. The consumer runs on another thread, and may use all of the account
     * but its count of duplicates.
     */
    public void finish(long retryWindowMillis, Consumer<Call> consumer) {
        LegMerger merger = new LegMerger(account, calls::add);
        legs.drain(leg -> {
            report("Joining the legs of calls");
            merger.add(leg);
        });
        merger.finish();
        legs.close();
        long unended = account.leftOut(LegMerger.NO_END);
        if (unended > 0) {
            account.note("Left out " + Words.count(unended, "answered call") + " with no BYE in the records.");
        }
        done = 0;
        try (CallPipe pipe = new CallPipe(consumer)) {
            RecentCalls recent = new RecentCalls(retryWindowMillis, account, pipe);
            calls.drain(call -> {
                report("Measuring calls");
                recent.add(call);
            });
            recent.finish();
            pipe.finish();
        }
    }

    private void report(String step) {
        if (++done % CALLS_BETWEEN_REPORTS == 0) {
            run.throwIfCancelled();
            run.listener().progress(step, done, legCount);
        }
    }

    public boolean isOneGroup() {
        return plan.isOneGroup();
    }

    /** Why a call is on no trunk group, after counting the first digits of its unmatched numbers; empty if it is on one. */
    public String omission(Call call) {
        if (call.joinsTwoSwitches()) {
            return "";
        }
        if (NumberPlan.isSwitch(call.from) && NumberPlan.isSwitch(call.to)) {
            return plan.isOneGroup() ? "call on another trunk" : "call within one switch";
        }
        account.countUnmatched(NumberPlan.firstDigits(NumberPlan.isSwitch(call.to) ? call.from : call.to));
        return UNMATCHED;
    }

    @Override
    public void close() {
        legs.close();
        calls.close();
    }
}
