package org.trunkline.traffic.internal.calls;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.trunkline.api.CancelledException;

/** Hands calls in batches to a consumer on a second thread, in their order. Whoever gives a call must not change it afterwards. */
final class CallPipe implements Consumer<Call>, AutoCloseable {
    private static final int BATCH = 1 << 13;
    private static final int MOST_WAITING = 4;

    private final Consumer<Call> consumer;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(task -> {
        Thread worker = new Thread(task, "trunkline-calls");
        worker.setDaemon(true);
        return worker;
    });
    private final Deque<Future<?>> waiting = new ArrayDeque<>();
    private Call[] batch = new Call[BATCH];
    private int size;

    CallPipe(Consumer<Call> consumer) {
        this.consumer = consumer;
    }

    @Override
    public void accept(Call call) {
        batch[size++] = call;
        if (size == BATCH) {
            send(MOST_WAITING);
        }
    }

    /** Returns once the consumer has taken every call, and throws what it threw. */
    void finish() {
        send(0);
    }

    private void send(int mostWaiting) {
        Call[] calls = batch;
        int count = size;
        waiting.add(thread.submit(() -> {
            for (int i = 0; i < count; i++) {
                consumer.accept(calls[i]);
            }
        }));
        batch = new Call[BATCH];
        size = 0;
        while (waiting.size() > mostWaiting) {
            await(waiting.remove());
        }
    }

    private static void await(Future<?> sent) {
        try {
            sent.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancelledException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }
}
