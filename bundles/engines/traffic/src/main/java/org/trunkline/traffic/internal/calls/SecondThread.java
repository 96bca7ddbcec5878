package org.trunkline.traffic.internal.calls;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.trunkline.api.CancelledException;

/** Runs tasks in their order beside the one thread that gives them. */
final class SecondThread implements AutoCloseable {
    private final ExecutorService thread = Executors.newSingleThreadExecutor(task -> {
        Thread worker = new Thread(task, "trunkline-calls");
        worker.setDaemon(true);
        return worker;
    });
    private final Deque<Future<?>> waiting = new ArrayDeque<>();

    void submit(Runnable task) {
        waiting.add(thread.submit(task));
    }

    /** Returns once all tasks but the latest so many are done, and throws what one of them threw. */
    void awaitAllBut(int latest) {
        while (waiting.size() > latest) {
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
