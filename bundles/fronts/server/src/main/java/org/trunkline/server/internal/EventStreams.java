package org.trunkline.server.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/**
 * Tells followers what has changed, as server-sent events. A follower keeps only the topics that it has yet to hear of,
 * so a slow one holds nobody up and gets the latest state.
 */
final class EventStreams {
    /** Every other topic is the id of a job. */
    static final String PLUGINS = "plugins";

    static final String SCENARIOS = "scenarios";

    /** Each holds a thread. */
    static final int MOST_FOLLOWERS = 200;

    /** Only a write shows that the other end has gone. */
    private static final long HEARTBEAT_MILLIS = 5_000;

    private static final long PAUSE_MILLIS = 50;

    private final List<Follower> followers = new ArrayList<>();
    private final Predicate<Exchange> stillAllowed;
    private boolean closed;

    /** A stream ends once its request fails {@code stillAllowed}, as when its token is revoked. */
    EventStreams(Predicate<Exchange> stillAllowed) {
        this.stillAllowed = stillAllowed;
    }

    /** Writes the event for a topic, and returns whether the stream goes on. */
    interface EventWriter {
        boolean write(String topic, Sink sink) throws IOException;
    }

    /** One stream. */
    record Sink(OutputStream out) {
        void send(String event, JsonNode data) throws IOException {
            write("event: " + event + "\ndata: " + data + "\n\n");
        }

        private void write(String text) throws IOException {
            out.write(text.getBytes(StandardCharsets.UTF_8));
            out.flush();
        }
    }

    private static final class Follower {
        private final Predicate<String> wants;
        private final Set<String> pending;

        Follower(Predicate<String> wants, List<String> first) {
            this.wants = wants;
            pending = new LinkedHashSet<>(first);
        }
    }

    synchronized void publish(String topic) {
        followers.stream()
                .filter(follower -> follower.wants.test(topic))
                .forEach(follower -> follower.pending.add(topic));
        notifyAll();
    }

    /** Tells of the {@code first} topics at once, and then of each wanted one that is published. */
    void stream(Exchange exchange, List<String> first, Predicate<String> wants, EventWriter writer) throws IOException {
        exchange.response().setContentType("text/event-stream");
        exchange.response().setHeader("X-Accel-Buffering", "no");
        if (exchange.request().getMethod().equals("HEAD")) {
            return;
        }
        Follower follower = join(new Follower(wants, first));
        try {
            Sink sink = new Sink(exchange.response().getOutputStream());
            while (isOpen()) {
                List<String> topics = take(follower);
                if (!stillAllowed.test(exchange)) {
                    return;
                }
                if (topics.isEmpty()) {
                    sink.write(":\n\n");
                }
                for (String topic : topics) {
                    if (!writer.write(topic, sink)) {
                        return;
                    }
                }
                // Progress comes far faster than anyone can use it.
                Thread.sleep(PAUSE_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            leave(follower);
        }
    }

    private synchronized Follower join(Follower follower) {
        if (followers.size() >= MOST_FOLLOWERS) {
            throw new Problem(
                    429,
                    "The limit of " + MOST_FOLLOWERS
                            + " event streams is reached. Ask for the job instead, or try again later.");
        }
        followers.add(follower);
        return follower;
    }

    private synchronized void leave(Follower follower) {
        followers.remove(follower);
    }

    private synchronized boolean isOpen() {
        return !closed;
    }

    private synchronized List<String> take(Follower follower) throws InterruptedException {
        long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(HEARTBEAT_MILLIS);
        while (follower.pending.isEmpty() && !closed && System.nanoTime() < end) {
            TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
        }
        List<String> topics = List.copyOf(follower.pending);
        follower.pending.clear();
        return topics;
    }

    synchronized void close() {
        closed = true;
        notifyAll();
    }
}
