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

    private final CallsInProgress groups;
    private final WaitingCallers waiting;
    private final CallRouting.Router router;
    private final double holdingTime;
    private final double updateInterval;
    private final Runnable throwIfCancelled;
    private final UniformRandomProvider random;
    private final ContinuousSampler exponential;
    private final int pairs;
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
            CallsInProgress groups,
            WaitingCallers waiting,
            double start,
            SplittableRandom seeds,
            CallRouting routing,
            Runnable check) {
        this.groups = groups;
        this.waiting = waiting;
        holdingTime = of.holdingTime();
        updateInterval = of.updateInterval();
        throwIfCancelled = check;
        random = new XoRoShiRo128PlusPlus(seeds.nextLong(), seeds.nextLong());
        exponential = ZigguratSampler.Exponential.of(random);
        pairs = of.intact().mesh().pairs();
        offered = new long[pairs];
        blocked = new long[pairs];
        router = routing.router(groups.trunks(), of.tableSize(), seeds.nextLong());
        router.update();
        now = start;
        nextUpdate = start + updateInterval;
        offer(of.traffic());
    }

    /** Offers this traffic from now on, and starts the pairs' counts again. */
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
        return exponential.sample() * holdingTime / (attemptRate + groups.calls());
    }

    void runUntil(double end) {
        while (now < end) {
            throwIfCancelled.run();
            now = Math.min(Math.min(end, nextUpdate), Math.nextUp(now + holdingTime * CALLS_PER_STRIDE / erlangs));
            catchUp();
            if (now >= nextUpdate) {
                router.update();
                nextUpdate += updateInterval;
            }
        }
    }

    private void catchUp() {
        while (nextEvent < now) {
            int inProgress = groups.calls();
            double event = random.nextDouble() * (attemptRate + inProgress);
            if (event < inProgress) {
                groups.end((int) event);
            } else if (attemptRate > erlangs && event < inProgress + waiting.rate()) {
                retry(waiting.remove(random.nextDouble()));
                attemptRate = erlangs + waiting.rate();
            } else {
                arrive(streams.sample());
            }
            nextEvent += gap();
        }
    }

    private void arrive(int stream) {
        boolean real = stream < pairs;
        int pair = real ? stream : stream - pairs;
        int route = groups.route(pair, router);
        int lost = route == groups.noRoute() ? 1 : 0;
        offered[pair]++;
        blocked[pair] += lost;
        if (real) {
            calls++;
            blockedCalls += lost;
            groups.begin(route);
            if (lost > 0) {
                refuse(pair);
            }
        }
    }

    private void retry(int pair) {
        repeatedAttempts++;
        int route = groups.route(pair, router);
        if (route == groups.noRoute()) {
            refuse(pair);
        } else {
            groups.begin(route);
        }
    }

    private void refuse(int pair) {
        groups.trunks().lost(pair, router);
        if (waiting.probability() > 0 && random.nextDouble() < waiting.probability()) {
            waiting.add(pair);
            attemptRate = erlangs + waiting.rate();
        } else {
            callersLost++;
        }
    }

    /** What became of all pairs' real calls since the traffic was last set. */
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

    /** Each pair's calls and test calls since the traffic was last set. */
    Counts pairCounts() {
        return new Counts(offered.clone(), blocked.clone());
    }
}
