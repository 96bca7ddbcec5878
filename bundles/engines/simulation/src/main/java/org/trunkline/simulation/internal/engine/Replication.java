package org.trunkline.simulation.internal.engine;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.trunkline.api.simulation.CallRouting;
import org.trunkline.api.simulation.LossNetwork;
import org.trunkline.model.TrafficSettings;

/**
 * One independent run of one period, as plain data that any thread can work from. It is warmed up once, and each
 * failure goes on from a copy of that.
 *
 * @param loads the day's traffic, and then the same in each surge
 */
record Replication(
        LossNetwork intact,
        List<Load> loads,
        Optional<TrafficSettings.Retry> retry,
        Schedule schedule,
        double holdingTime,
        double updateInterval,
        int tableSize,
        long seed) {

    /**
     * The calls offered.
     *
     * @param judged the same with test calls
     * @param realShares each stream's share of real calls among those that judge it
     */
    record Load(Arrivals calls, Arrivals judged, double[] realShares) {}

    /** What holds from the moment of failure: a network, and one of the loads by its place. */
    record State(LossNetwork network, int load) {}

    /** The network at the moment of failure. Nothing in it is changed again. */
    record Warm(CallsInProgress groups, WaitingCallers waiting, Counts timeline, long calls) {}

    /** What one state did to the calls. {@code calls} are those since the failure. */
    record Sample(
            Counts pairs, double[] realShares, Attempts attempts, Counts timeline, int abortedCalls, long calls) {}

    /** Over all pairs, in the time judged. */
    record Attempts(long first, long repeated, long callersLost) {}

    Warm warmUp(CallRouting routing, Runnable throwIfCancelled) {
        CallsInProgress groups = new CallsInProgress(intact);
        WaitingCallers waiting = new WaitingCallers(retry, holdingTime);
        CallProcess process = new CallProcess(
                this, groups, waiting, schedule.start(), new SplittableRandom(seed), routing, throwIfCancelled);
        Counts timeline = new Counts(schedule.intervals());
        process.runUntil(schedule.marks()[0]);
        measure(process, schedule.marks()[0], 0, timeline);
        return new Warm(groups, waiting, timeline, process.calls());
    }

    Sample fail(Warm warm, State failed, CallRouting routing, Runnable throwIfCancelled) {
        SplittableRandom seeds = new SplittableRandom(seed).split();
        CallsInProgress groups = new CallsInProgress(warm.groups());
        WaitingCallers waiting = new WaitingCallers(warm.waiting());
        // The router starts before the cut, so its table knows nothing of it until the next update.
        CallProcess process = new CallProcess(this, groups, waiting, 0, seeds, routing, throwIfCancelled);
        int aborted = groups.change(failed.network(), seeds);
        Load load = loads.get(failed.load());
        if (failed.load() > 0) {
            process.offer(load.calls());
        }
        Counts timeline = warm.timeline().copy();
        measure(process, 0, schedule.judgedFrom(), timeline);
        process.offer(load.judged());
        measure(process, schedule.judgedFrom(), schedule.judgedTo(), timeline);
        Counts pairs = process.demandCounts();
        Attempts attempts = process.attempts();
        if (schedule.repairAt().isPresent()) {
            groups.change(intact, seeds);
            process.offer(loads.get(0).calls());
            measure(process, schedule.judgedTo(), schedule.end(), timeline);
        }
        return new Sample(pairs, load.realShares(), attempts, timeline, aborted, process.calls());
    }

    /** Runs from one time to another, and adds the calls to the intervals in which they fall. */
    private void measure(CallProcess process, double from, double to, Counts timeline) {
        double[] marks = schedule.marks();
        for (int interval = 0; interval < schedule.intervals() && marks[interval] < to; interval++) {
            if (marks[interval + 1] > from) {
                long calls = process.calls();
                long blocked = process.blockedCalls();
                process.runUntil(Math.min(to, marks[interval + 1]));
                timeline.offered()[interval] += process.calls() - calls;
                timeline.blocked()[interval] += process.blockedCalls() - blocked;
            }
        }
    }
}
