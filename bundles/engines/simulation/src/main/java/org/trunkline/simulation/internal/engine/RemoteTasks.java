package org.trunkline.simulation.internal.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.trunkline.api.CancelledException;
import org.trunkline.api.Run;
import org.trunkline.api.simulation.Cluster;
import org.trunkline.api.simulation.SteadyStateSimulator;
import org.trunkline.api.simulation.SteadyStateSimulator.Measurement;
import org.trunkline.api.simulation.TaskRunner;
import org.trunkline.model.TrafficSettings;
import org.trunkline.toolkit.calls.WorkerPool;

/** The two simulators' work as tasks for a {@link Cluster}: both the side that sends them and the side that runs them. */
public final class RemoteTasks implements AutoCloseable {
    private static final long LOOK_MILLIS = 100;

    private final Cluster.Session session;
    private final TrafficSettings stated;
    private final Run run;

    /** One of the two is present. */
    private record Task(Optional<SteadyStateSimulator.LossTask> steadyState, Optional<ReplicationTask> replication) {}

    /** A replication with all its failures, since they share its warm-up. */
    private record ReplicationTask(
            Replication replication,
            List<Replication.State> failed,
            String routing,
            String trafficModel,
            TrafficSettings traffic) {}

    /** A sample for each of the failed networks. */
    record ReplicationResult(long warmUpCalls, List<Replication.Sample> samples) {}

    private RemoteTasks(Cluster.Session session, TrafficSettings stated, Run run) {
        this.session = session;
        this.stated = stated;
        this.run = run;
    }

    /** Absent if the run has no cluster. {@code stated} is the scenario's traffic. */
    public static Optional<RemoteTasks> of(TrafficSettings stated, Run run) {
        return Cluster.sessionOf(run).map(session -> new RemoteTasks(session, stated, run));
    }

    /** As {@link SteadyStateSimulator#measure}; absent if the run has no cluster. */
    public static Optional<List<Measurement>> measure(
            List<SteadyStateSimulator.LossTask> tasks, String step, BooleanSupplier stop, Run run) {
        return tasks.stream()
                .findFirst()
                .flatMap(first -> of(first.traffic(), run))
                .map(remote -> {
                    try (remote) {
                        return remote.measure(tasks, step, stop);
                    }
                });
    }

    private List<Measurement> measure(List<SteadyStateSimulator.LossTask> tasks, String step, BooleanSupplier stop) {
        Deque<CompletableFuture<byte[]>> sent = new ArrayDeque<>();
        List<Measurement> measurements = new ArrayList<>();
        while (measurements.size() < tasks.size()) {
            // Not all at once: on a large network each is megabytes.
            while (measurements.size() + sent.size() < tasks.size() && sent.size() < mostUnderWay()) {
                sent.add(session.submit(RecordCodec.encode(
                        new Task(Optional.of(tasks.get(measurements.size() + sent.size())), Optional.empty()))));
            }
            run.listener().progress(step, measurements.size(), tasks.size());
            measurements.add(RecordCodec.decode(await(sent.remove(), stop), Measurement.class));
        }
        return measurements;
    }

    /** Enough that no core idles while the oldest task, which may be a long one, is awaited. */
    int mostUnderWay() {
        return 16 * session.cores();
    }

    CompletableFuture<ReplicationResult> replicate(
            Replication replication, List<Replication.State> failed, CallPlugins plugins) {
        ReplicationTask task = new ReplicationTask(
                replication, failed, plugins.routing().id(), plugins.model().id(), stated);
        return session.submit(RecordCodec.encode(new Task(Optional.empty(), Optional.of(task))))
                .thenApply(bytes -> RecordCodec.decode(bytes, ReplicationResult.class));
    }

    /** Asking whether the run is cancelled also tells the host that this plugin does not hang. */
    @SuppressWarnings("FutureReturnValueIgnored") // The callback only counts down.
    <T> T await(CompletableFuture<T> result, BooleanSupplier stop) {
        CountDownLatch done = new CountDownLatch(1);
        result.whenComplete((value, failure) -> done.countDown());
        try {
            do {
                if (run.isCancelled() || stop.getAsBoolean()) {
                    throw new CancelledException();
                }
            } while (!done.await(LOOK_MILLIS, TimeUnit.MILLISECONDS));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancelledException();
        }
        return WorkerPool.await(result);
    }

    @Override
    public void close() {
        session.close();
    }

    /** As {@link TaskRunner#run}. */
    public static byte[] run(byte[] bytes, Run run) {
        Task task = RecordCodec.decode(bytes, Task.class);
        return RecordCodec.encode(task.steadyState()
                .<Record>map(steady -> run(steady, run))
                .orElseGet(() -> run(task.replication().orElseThrow(), run)));
    }

    private static Measurement run(SteadyStateSimulator.LossTask task, Run run) {
        CallPlugins plugins =
                CallPlugins.of(task.conditions().routing(), task.conditions().trafficModel(), task.traffic(), run);
        return BatchMeans.measure(task, plugins, run::throwIfCancelled);
    }

    private static ReplicationResult run(ReplicationTask task, Run run) {
        CallPlugins plugins = CallPlugins.of(task.routing(), task.trafficModel(), task.traffic(), run);
        return plugins.blamingRouter(() -> {
            Replication.Warm warm = task.replication().warmUp(plugins.routing(), run::throwIfCancelled);
            return new ReplicationResult(
                    warm.calls(),
                    task.failed().stream()
                            .map(failed ->
                                    task.replication().fail(warm, failed, plugins.routing(), run::throwIfCancelled))
                            .toList());
        });
    }
}
