package org.trunkline.api.simulation;

import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.osgi.annotation.versioning.ConsumerType;
import org.trunkline.api.CancelledException;
import org.trunkline.api.Plugin;
import org.trunkline.api.PluginKind;
import org.trunkline.api.Run;
import org.trunkline.model.Certificate;
import org.trunkline.model.TrafficSettings;

/**
 * Measures blocking in the steady state, without the moment of failure, for searches and certificates. A task is plain
 * data, and its measurement depends on nothing else: not on the threads, nor on the other tasks.
 */
@ConsumerType
@PluginKind("steady-state simulator")
public interface SteadyStateSimulator extends Plugin {
    /** The id of the simulator that uses this machine's cores. */
    String DEFAULT = "markov-chain";

    /** The available one of the highest rank. */
    static SteadyStateSimulator of(Run run) {
        return run.plugins(SteadyStateSimulator.class).stream()
                .max(Comparator.comparingInt(SteadyStateSimulator::rank))
                .orElseGet(() -> run.plugin(SteadyStateSimulator.class, DEFAULT));
    }

    default int rank() {
        return 0;
    }

    /**
     * Runs the tasks with the run's call routings and traffic models, and answers in the same order.
     *
     * @param step what to call the work in reports of progress
     * @throws CancelledException soon after the run is cancelled or {@code stop} turns true
     */
    List<Measurement> simulate(List<Task> tasks, String step, BooleanSupplier stop, Run run);

    /**
     * The same for loss networks, which is what Trunkline calls. A simulator that declares {@link #features} overrides it; any
     * other is given meshes only.
     */
    @SuppressWarnings("deprecation")
    default List<Measurement> measure(List<LossTask> tasks, String step, BooleanSupplier stop, Run run) {
        return simulate(
                tasks.stream()
                        .map(task -> new Task(
                                CallNetwork.of(task.network()),
                                task.erlangs(),
                                task.conditions(),
                                task.traffic(),
                                task.holdingTimes(),
                                task.seed()))
                        .toList(),
                step,
                stop,
                run);
    }

    /** As a {@link Task}, for any loss network and the loads of its streams. */
    record LossTask(
            LossNetwork network,
            double[] erlangs,
            Certificate.Conditions conditions,
            TrafficSettings traffic,
            double holdingTimes,
            long seed) {}

    /**
     * One network under one period's load.
     *
     * @param erlangs each pair's mean load of first attempts
     * @param traffic as the scenario states it
     * @param holdingTimes about how long to measure, in mean holding times
     */
    record Task(
            CallNetwork network,
            double[] erlangs,
            Certificate.Conditions conditions,
            TrafficSettings traffic,
            double holdingTimes,
            long seed) {}

    /**
     * What each stream's first attempts met, by the method of batch means.
     *
     * @param holdingTimes the time measured
     * @param overflow the share that found their first choice shut
     * @param blocking the share that found no route at all
     * @param variance of that estimate
     * @param carried the mean busy units of each resource; may be empty for a mesh
     */
    record Measurement(
            double holdingTimes,
            int batches,
            double[] overflow,
            double[] blocking,
            double[] variance,
            double[] carried) {
        public Measurement(double holdingTimes, int batches, double[] overflow, double[] blocking, double[] variance) {
            this(holdingTimes, batches, overflow, blocking, variance, new double[0]);
        }
    }
}
