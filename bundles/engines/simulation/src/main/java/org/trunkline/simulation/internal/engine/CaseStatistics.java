package org.trunkline.simulation.internal.engine;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trunkline.model.Estimate;
import org.trunkline.model.Failure;
import org.trunkline.model.SimulatedCase;
import org.trunkline.model.SimulatedPair;
import org.trunkline.model.SimulatedPair.Verdict;
import org.trunkline.model.Surge;
import org.trunkline.toolkit.loss.CompiledCase;
import org.trunkline.toolkit.loss.Numbering;
import org.trunkline.toolkit.loss.StreamLoads;

/** Gathers the replications of one state in one period. */
final class CaseStatistics {
    private final Failure failure;
    private final CompiledCase state;
    private final Numbering numbers;
    private final StreamLoads period;
    private final int load;
    private final Schedule schedule;
    private final RatioEstimator aborted = new RatioEstimator();
    private final RatioEstimator network = new RatioEstimator();
    private final RatioEstimator hit = new RatioEstimator();
    private final RatioEstimator others = new RatioEstimator();
    private final RatioEstimator[] pairs;
    private final RatioEstimator[] timeline;
    private final long[] observations;
    private final RatioEstimator finallyLost = new RatioEstimator();
    private final RatioEstimator attempts = new RatioEstimator();

    /** {@code load} is the place of the period's loads among those of a {@link Replication}. */
    CaseStatistics(
            Failure failure, CompiledCase state, Numbering numbers, StreamLoads period, int load, Schedule schedule) {
        this.numbers = numbers;
        this.load = load;
        this.failure = failure;
        this.state = state;
        this.period = period;
        this.schedule = schedule;
        pairs = Stream.generate(RatioEstimator::new)
                .limit(period.erlangs().length)
                .toArray(RatioEstimator[]::new);
        observations = new long[pairs.length];
        timeline =
                Stream.generate(RatioEstimator::new).limit(schedule.intervals()).toArray(RatioEstimator[]::new);
    }

    Replication.State state() {
        return new Replication.State(state.network(), load);
    }

    void add(Replication.Sample sample) {
        aborted.add(sample.abortedCalls(), 1);
        add(network, sample, pair -> true);
        add(hit, sample, pair -> state.hit()[pair] && !state.unprotected()[pair]);
        add(others, sample, pair -> !state.hit()[pair] && !state.unprotected()[pair]);
        finallyLost.add((double) sample.attempts().callersLost(), (double)
                sample.attempts().first());
        attempts.add((double) (sample.attempts().first() + sample.attempts().repeated()), (double)
                sample.attempts().first());
        for (int pair = 0; pair < pairs.length; pair++) {
            // Test calls must not give a quiet day the weight of a busy one.
            double weight = sample.realShares()[pair];
            pairs[pair].add(
                    weight * sample.pairs().blocked()[pair],
                    weight * sample.pairs().offered()[pair]);
            observations[pair] += sample.pairs().offered()[pair];
        }
        for (int i = 0; i < timeline.length; i++) {
            timeline[i].add((double) sample.timeline().blocked()[i], (double)
                    sample.timeline().offered()[i]);
        }
    }

    private void add(RatioEstimator ratio, Replication.Sample sample, IntPredicate among) {
        Counts counts = sample.pairs();
        double blocked = 0;
        double offered = 0;
        for (int pair = 0; pair < pairs.length; pair++) {
            if (among.test(pair)) {
                blocked += sample.realShares()[pair] * counts.blocked()[pair];
                offered += sample.realShares()[pair] * counts.offered()[pair];
            }
        }
        ratio.add(blocked, offered);
    }

    SimulatedCase result(Verdicts verdicts, boolean withRetries) {
        double quantile = verdicts.quantile();
        double[] marks = schedule.marks();
        return new SimulatedCase(
                failure,
                numbers.scenario().periods().get(period.period()),
                state.damage(),
                aborted.estimate(quantile),
                network.estimate(quantile),
                hit.estimate(quantile),
                others.estimate(quantile),
                IntStream.range(0, pairs.length)
                        .filter(pair -> period.erlangs()[pair] > 0)
                        .mapToObj(pair -> result(pair, verdicts))
                        .toList(),
                IntStream.range(0, timeline.length)
                        .mapToObj(
                                i -> new SimulatedCase.Interval(marks[i], marks[i + 1], timeline[i].estimate(quantile)))
                        .toList(),
                withRetries
                        ? Optional.of(
                                new SimulatedCase.Retries(finallyLost.estimate(quantile), attempts.estimate(quantile)))
                        : Optional.empty(),
                period.surge().map(Surge::id));
    }

    private SimulatedPair result(int pair, Verdicts verdicts) {
        Estimate blocking = pairs[pair].estimate(verdicts.quantile());
        double target = period.target(pair, !failure.equals(Failure.NONE), state.hit()[pair]);
        Verdict verdict = state.unprotected()[pair]
                ? Verdict.UNPROTECTED
                : period.promised()[pair]
                        ? verdicts.verdict(blocking, (double) observations[pair], target)
                        : Verdict.UNPROMISED;
        return new SimulatedPair(
                numbers.demandAt(pair).pair(),
                state.hit()[pair],
                period.erlangs()[pair],
                target,
                blocking,
                verdict,
                numbers.demandAt(pair).callClass());
    }
}
