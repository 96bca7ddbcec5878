package org.trunkline.simulation.internal.engine;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.trunkline.api.simulation.CallRouting;

/**
 * Lets calls arrive and end, one at a time. Arrivals are Poisson and holding times exponential, so the next event is
 * drawn from the rates alone: there is no event queue, and a call costs constant time and no allocation.
 *
 * <p>A call that is blocked or aborted stays among the calls, holding no trunk, until it would have ended. The rates
 * therefore never depend on the trunks, and every design and failure meets the same calls from the same seed, unless
 * callers try again.
 */
final class CallProcess {
    /** About a twentieth of a second's work, after which a cancellation is noticed. */
    private static final double CALLS_PER_STRIDE = 1e6;

    private final CallsInProgress inProgress;
    private final WaitingCallers waiting;
    private final Admission admission;
    private final double holdingTime;
    private final double updateInterval;
    private final Runnable throwIfCancelled;
    private final UniformRandomProvider random;
    private final ContinuousSampler exponential;
    private final int demands;
    private final long[] offered;
    private final long[] blocked;

    private double erlangs;

    /** Of first and repeated attempts together, in a holding time. Each event needs it, and few change it. */
    private double attemptRate;

    private DiscreteSampler streams;
    private double now;
    private double nextEvent;
    private double nextUpdate;
    private long calls;
    private long callsBefore;
    private long blockedCalls;
    private long repeatedAttempts;
    private long callersLost;

    CallProcess(
            Replication of,
            CallsInProgress inProgress,
            WaitingCallers waiting,
            double start,
            SplittableRandom seeds,
            CallRouting routing,
            Runnable check) {
        this.inProgress = inProgress;
        this.waiting = waiting;
        holdingTime = of.holdingTime();
        updateInterval = of.updateInterval();
        throwIfCancelled = check;
        random = new XoRoShiRo128PlusPlus(seeds.nextLong(), seeds.nextLong());
        exponential = ZigguratSampler.Exponential.of(random);
        demands = of.intact().streams();
        offered = new long[demands];
        blocked = new long[demands];
        admission = inProgress.admission();
        admission.startRouter(routing, of.tableSize(), seeds.nextLong());
        admission.updateRouter();
        now = start;
        nextUpdate = start + updateInterval;
        offer(of.loads().get(0).calls());
    }

    /** Offers this traffic from now on, and starts the demands' counts again. */
    void offer(Arrivals traffic) {
        erlangs = traffic.erlangs();
        attemptRate = erlangs + waiting.rate();
        streams = traffic.streams(random);
        nextEvent = erlangs > 0 ? now + gap() : Double.POSITIVE_INFINITY;
        Arrays.fill(offered, 0);
        Arrays.fill(blocked, 0);
        callsBefore = calls;
        repeatedAttempts = 0;
        callersLost = 0;
    }

    private double gap() {
        return exponential.sample() * holdingTime / (attemptRate + inProgress.calls());
    }

    void runUntil(double end) {
        while (now < end) {
            throwIfCancelled.run();
            now = Math.min(Math.min(end, nextUpdate), Math.nextUp(now + holdingTime * CALLS_PER_STRIDE / erlangs));
            catchUp();
            if (now >= nextUpdate) {
                admission.updateRouter();
                nextUpdate += updateInterval;
            }
        }
    }

    private void catchUp() {
        while (nextEvent < now) {
            int going = inProgress.calls();
            double event = random.nextDouble() * (attemptRate + going);
            if (event < going) {
                inProgress.end((int) event);
            } else if (attemptRate > erlangs && event < going + waiting.rate()) {
                retry(waiting.remove(random.nextDouble()));
                attemptRate = erlangs + waiting.rate();
            } else {
                arrive(streams.sample());
            }
            nextEvent += gap();
        }
    }

    private void arrive(int stream) {
        boolean real = stream < demands;
        int demand = real ? stream : stream - demands;
        int route = admission.route(demand);
        int lost = route == admission.noRoute() ? 1 : 0;
        offered[demand]++;
        blocked[demand] += lost;
        if (real) {
            calls++;
            blockedCalls += lost;
            inProgress.begin(route);
            if (lost > 0) {
                refuse(demand);
            }
        }
    }

    private void retry(int demand) {
        repeatedAttempts++;
        int route = admission.route(demand);
        if (route == admission.noRoute()) {
            refuse(demand);
        } else {
            inProgress.begin(route);
        }
    }

    private void refuse(int demand) {
        admission.lost(demand);
        if (waiting.probability() > 0 && random.nextDouble() < waiting.probability()) {
            waiting.add(demand);
            attemptRate = erlangs + waiting.rate();
        } else {
            callersLost++;
        }
    }

    /** What became of all demands' real calls since the traffic was last set. */
    Replication.Attempts attempts() {
        return new Replication.Attempts(calls - callsBefore, repeatedAttempts, callersLost);
    }

    /** The calls so far, without test calls. */
    long calls() {
        return calls;
    }

    long blockedCalls() {
        return blockedCalls;
    }

    /** Each demand's calls and test calls since the traffic was last set. */
    Counts demandCounts() {
        return new Counts(offered.clone(), blocked.clone());
    }
}
