package org.trunkline.simulation.internal.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.trunkline.api.CancelledException;
import org.trunkline.api.RunListener;
import org.trunkline.toolkit.calls.WorkerPool;

/**
 * Runs replications on several threads or a cluster, and hands their samples over in the order in which they were added, so that
 * no result depends on the threads. Only a few replications are under way at once, which bounds memory.
 */
final class ReplicationQueue implements AutoCloseable {
    private static final String STEP = "Simulating";

    private final WorkerPool threads;
    private final int mostUnderWay;
    private final CallPlugins plugins;
    private final RunListener listener;
    private final BooleanSupplier cancelled;
    private final int total;
    private final Optional<RemoteTasks> cluster;
    private final Deque<UnderWay> underWay = new ArrayDeque<>();
    private int done;
    private long calls;

    /** {@code total} is the number of samples to come, for showing progress. */
    ReplicationQueue(
            int count,
            CallPlugins plugins,
            RunListener listener,
            BooleanSupplier cancelled,
            int total,
            Optional<RemoteTasks> cluster) {
        this.cluster = cluster;
        this.plugins = plugins;
        this.listener = listener;
        this.cancelled = cancelled;
        this.total = total;
        threads = new WorkerPool(count);
        mostUnderWay = 2 * count;
    }

    private record UnderWay(
            CompletableFuture<Long> warmUpCalls,
            Map<Replication.State, CompletableFuture<Replication.Sample>> samples,
            List<CaseStatistics> cases) {}

    /** Has the replication run through each of the cases. */
    void add(Replication replication, List<CaseStatistics> cases) {
        while (underWay.size() >= cluster.map(RemoteTasks::mostUnderWay).orElse(mostUnderWay)) {
            collect(underWay.remove());
        }
        underWay.add(
                cluster.map(remote -> send(replication, cases, remote)).orElseGet(() -> start(replication, cases)));
    }

    private UnderWay send(Replication replication, List<CaseStatistics> cases, RemoteTasks remote) {
        List<Replication.State> failed =
                cases.stream().map(CaseStatistics::state).distinct().toList();
        CompletableFuture<RemoteTasks.ReplicationResult> result = remote.replicate(replication, failed, plugins);
        Map<Replication.State, CompletableFuture<Replication.Sample>> samples = new HashMap<>();
        IntStream.range(0, failed.size())
                .forEach(index -> samples.put(
                        failed.get(index), result.thenApply(all -> all.samples().get(index))));
        return new UnderWay(result.thenApply(RemoteTasks.ReplicationResult::warmUpCalls), samples, cases);
    }

    private UnderWay start(Replication replication, List<CaseStatistics> cases) {
        CompletableFuture<Replication.Warm> warm = CompletableFuture.supplyAsync(
                () -> plugins.blamingRouter(() -> replication.warmUp(plugins.routing(), this::throwIfCancelled)),
                threads);
        Map<Replication.State, CompletableFuture<Replication.Sample>> samples = new HashMap<>();
        for (CaseStatistics each : cases) {
            samples.computeIfAbsent(
                    each.state(),
                    failed -> warm.thenApplyAsync(
                            from -> plugins.blamingRouter(
                                    () -> replication.fail(from, failed, plugins.routing(), this::throwIfCancelled)),
                            threads));
        }
        return new UnderWay(warm.thenApply(Replication.Warm::calls), samples, cases);
    }

    /** Waits for all that was added, and returns the number of calls simulated. */
    long finish() {
        while (!underWay.isEmpty()) {
            collect(underWay.remove());
        }
        return calls;
    }

    private void collect(UnderWay replication) {
        calls += cluster.map(remote -> remote.await(replication.warmUpCalls(), cancelled))
                .orElseGet(() -> WorkerPool.await(replication.warmUpCalls()));
        for (CaseStatistics each : replication.cases()) {
            each.add(WorkerPool.await(
                    Objects.requireNonNull(replication.samples().get(each.state()))));
            listener.progress(STEP, ++done, total);
        }
        replication
                .samples()
                .values()
                .forEach(sample -> calls += WorkerPool.await(sample).calls());
    }

    private void throwIfCancelled() {
        if (threads.isClosed() || cancelled.getAsBoolean()) {
            throw new CancelledException();
        }
    }

    @Override
    public void close() {
        threads.close();
    }
}
