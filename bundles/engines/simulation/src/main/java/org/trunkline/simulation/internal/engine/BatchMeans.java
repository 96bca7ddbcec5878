package org.trunkline.simulation.internal.engine;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.trunkline.api.simulation.SteadyStateSimulator.Measurement;
import org.trunkline.api.simulation.SteadyStateSimulator.Task;

/**
 * Measures a steady state by the method of batch means. Where the load is the same every day, the batches are stretches
 * of one long run. Where it varies, a batch is a set of days, each with a short run of its own.
 */
public final class BatchMeans {
    /** In holding times, as are the other lengths. The chain starts near its mean, so this is ample. */
    private static final int WARM_UP = 5;

    /** Long enough for batches to be all but independent. */
    private static final int SHORTEST_BATCH = 10;

    private static final int DAY = 10;
    private static final int FEWEST_DAYS_IN_BATCH = 4;
    private static final int FEWEST_BATCHES = 4;
    private static final int MOST_BATCHES = 50;

    /** Fewer, so that each has more days to stratify. */
    private static final int MOST_BATCHES_OF_DAYS = 20;

    private final Task task;
    private final CallPlugins plugins;
    private final Runnable throwIfCancelled;
    private final SplittableRandom seeds;
    private final int batches;
    private final PairBatches[] pairs;

    private BatchMeans(Task task, CallPlugins plugins, Runnable throwIfCancelled) {
        this.task = task;
        this.plugins = plugins;
        this.throwIfCancelled = throwIfCancelled;
        seeds = new SplittableRandom(new SplittableRandom(task.seed()).nextLong());
        batches = plugins.variesByDay()
                ? batches(FEWEST_DAYS_IN_BATCH * DAY, MOST_BATCHES_OF_DAYS)
                : batches(SHORTEST_BATCH, MOST_BATCHES);
        pairs = Stream.generate(() -> new PairBatches(batches))
                .limit(task.erlangs().length)
                .toArray(PairBatches[]::new);
    }

    public static Measurement measure(Task task, CallPlugins plugins, Runnable throwIfCancelled) {
        BatchMeans means = new BatchMeans(task, plugins, throwIfCancelled);
        return plugins.blamingRouter(() -> plugins.variesByDay() ? means.overDays() : means.overOneRun());
    }

    private Measurement overOneRun() {
        int length = (int) Math.ceil(task.holdingTimes() / batches);
        UniformisedChain chain = warmChain(task.erlangs());
        for (int batch = 0; batch < batches; batch++) {
            count(batch, chain, task.erlangs(), length);
        }
        return result(length);
    }

    private Measurement overDays() {
        int days = (int) Math.ceil(task.holdingTimes() / batches / DAY);
        for (int batch = 0; batch < batches; batch++) {
            for (double[] erlangs : plugins.days(task.erlangs(), days, seeds.nextLong())) {
                count(batch, warmChain(erlangs), erlangs, DAY);
            }
        }
        return result(days * DAY);
    }

    private int batches(int shortest, int most) {
        return (int) Math.max(FEWEST_BATCHES, Math.min(most, task.holdingTimes() / shortest));
    }

    private UniformisedChain warmChain(double[] erlangs) {
        UniformisedChain chain = new UniformisedChain(task.network(), erlangs, plugins, seeds.nextLong());
        run(chain, WARM_UP);
        chain.takeCounts();
        return chain;
    }

    private void run(UniformisedChain chain, int holdingTimes) {
        for (int time = 0; time < holdingTimes; time++) {
            throwIfCancelled.run();
            chain.runHoldingTime();
        }
    }

    private void count(int batch, UniformisedChain chain, double[] erlangs, int holdingTimes) {
        run(chain, holdingTimes);
        ChainCounts counts = chain.takeCounts();
        for (int pair = 0; pair < erlangs.length; pair++) {
            pairs[pair].add(batch, counts, pair, erlangs[pair], holdingTimes);
        }
    }

    private Measurement result(int length) {
        List<PairBatches.Result> results =
                Arrays.stream(pairs).map(PairBatches::result).toList();
        return new Measurement(
                (double) batches * length,
                batches,
                results.stream().mapToDouble(PairBatches.Result::overflow).toArray(),
                results.stream().mapToDouble(PairBatches.Result::blocking).toArray(),
                results.stream().mapToDouble(PairBatches.Result::variance).toArray());
    }
}
