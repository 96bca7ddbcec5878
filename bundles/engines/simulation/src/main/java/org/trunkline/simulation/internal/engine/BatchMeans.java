package org.trunkline.simulation.internal.engine;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trunkline.api.simulation.SteadyStateSimulator.LossTask;
import org.trunkline.api.simulation.SteadyStateSimulator.Measurement;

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

    private final LossTask task;
    private final CallPlugins plugins;
    private final Runnable throwIfCancelled;
    private final SplittableRandom seeds;
    private final int batches;
    private final StreamBatches[] streams;

    /** The free units of each resource, times the holding times for which they were free. */
    private final double[] freeTime;

    private BatchMeans(LossTask task, CallPlugins plugins, Runnable throwIfCancelled) {
        this.task = task;
        freeTime = new double
                [task.network().mesh().isPresent() ? 0 : task.network().resources()];
        this.plugins = plugins;
        this.throwIfCancelled = throwIfCancelled;
        seeds = new SplittableRandom(new SplittableRandom(task.seed()).nextLong());
        batches = plugins.variesByDay()
                ? batches(FEWEST_DAYS_IN_BATCH * DAY, MOST_BATCHES_OF_DAYS)
                : batches(SHORTEST_BATCH, MOST_BATCHES);
        streams = Stream.generate(
                        () -> new StreamBatches(batches, task.network().mesh().isPresent()))
                .limit(task.erlangs().length)
                .toArray(StreamBatches[]::new);
    }

    public static Measurement measure(LossTask task, CallPlugins plugins, Runnable throwIfCancelled) {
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
        UniformisedChain chain = UniformisedChain.of(task.network(), erlangs, plugins, seeds.nextLong());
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
        for (int stream = 0; stream < erlangs.length; stream++) {
            streams[stream].add(batch, counts, stream, erlangs[stream], holdingTimes, chain.testsPerHoldingTime());
        }
        Arrays.setAll(
                freeTime,
                resource -> freeTime[resource] + (double) counts.freeUnits[resource] / chain.testsPerHoldingTime());
    }

    private Measurement result(int length) {
        List<StreamBatches.Result> results =
                Arrays.stream(streams).map(StreamBatches::result).toList();
        return new Measurement(
                (double) batches * length,
                batches,
                results.stream().mapToDouble(StreamBatches.Result::overflow).toArray(),
                results.stream().mapToDouble(StreamBatches.Result::blocking).toArray(),
                results.stream().mapToDouble(StreamBatches.Result::variance).toArray(),
                IntStream.range(0, freeTime.length)
                        .mapToDouble(
                                resource -> task.network().capacity()[resource] - freeTime[resource] / batches / length)
                        .toArray());
    }
}
