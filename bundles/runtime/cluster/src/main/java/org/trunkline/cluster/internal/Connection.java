package org.trunkline.cluster.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.ignite.Ignition;
import org.apache.ignite.client.IgniteClient;
import org.apache.ignite.client.IgniteClientFuture;
import org.apache.ignite.cluster.ClusterNode;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A sender's link to the cluster, and the members that Ignite reports through it. While it is in use, it mends itself. */
final class Connection implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Connection.class);
    private static final long REFRESH_MILLIS = 1000;
    private static final long IDLE_NANOS = TimeUnit.SECONDS.toNanos(30);

    private final List<MemberAddress> addresses;
    private final ClusterKey key;
    private final ScheduledExecutorService refresher = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "trunkline-cluster");
        thread.setDaemon(true);
        return thread;
    });
    private volatile @Nullable IgniteClient client;
    private volatile View view = new View(List.of(), Optional.empty());
    private volatile long lastUse = System.nanoTime() - 2 * IDLE_NANOS;

    /** One member, from its start to its end. */
    record Member(UUID id, String address, int cores, PluginVersions plugins) {}

    /** The members, or why none can be reached. */
    record View(List<Member> members, Optional<String> trouble) {}

    @SuppressWarnings("FutureReturnValueIgnored") // A refresh catches its failures.
    Connection(List<MemberAddress> addresses, ClusterKey key) {
        this.addresses = addresses;
        this.key = key;
        refresher.scheduleWithFixedDelay(
                () -> {
                    if (!isIdle()) {
                        refresh();
                    }
                },
                REFRESH_MILLIS,
                REFRESH_MILLIS,
                TimeUnit.MILLISECONDS);
    }

    private boolean isIdle() {
        return System.nanoTime() - lastUse > IDLE_NANOS;
    }

    /** At most a moment old. The first call, and one after a long pause, waits for the members. */
    View view() {
        if (isIdle()) {
            refresh();
        }
        lastUse = System.nanoTime();
        return view;
    }

    private synchronized void refresh() {
        try {
            IgniteClient connected = client;
            if (connected == null) {
                connected = IgniteSetup.within(() -> Ignition.startClient(IgniteSetup.sender(addresses, key)));
                client = connected;
            }
            view = new View(
                    connected.cluster().nodes().stream().map(Connection::member).toList(), Optional.empty());
        } catch (RuntimeException | LinkageError e) {
            LOG.debug("The cluster is out of reach", e);
            view = new View(List.of(), Optional.of(Causes.innermost(e)));
            disconnect();
        }
    }

    private static Member member(ClusterNode node) {
        return new Member(
                node.id(),
                node.attribute(IgniteSetup.ADDRESS),
                node.<Integer>attribute(IgniteSetup.CORES),
                PluginVersions.parse(node.attribute(IgniteSetup.PLUGINS)));
    }

    /** Has a member run a {@link MemberTask}. It throws, or the answer fails, if either is lost. */
    IgniteClientFuture<byte[]> send(Member member, Object[] argument) {
        IgniteClient connected = Objects.requireNonNull(client, "the connection is lost");
        return connected
                .compute(connected.cluster().forNodeId(member.id()))
                .withNoFailover()
                .executeAsync2(MemberTask.class.getName(), argument);
    }

    /** That fails the tasks that are under way, so that they are sent again. */
    private void disconnect() {
        IgniteClient connected = client;
        client = null;
        if (connected != null) {
            connected.close();
        }
    }

    @Override
    public void close() {
        // Ignite logs a stack trace if a request is interrupted, so a refresh that is under way gets time to end.
        refresher.shutdown();
        try {
            refresher.awaitTermination(2 * REFRESH_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        refresher.shutdownNow();
        disconnect();
    }
}
