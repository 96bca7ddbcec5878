package org.trunkline.traffic.internal.calls;

import java.util.function.Consumer;

/** Hands calls in batches to a consumer on a second thread, in their order. Whoever gives a call must not change it afterwards. */
final class CallPipe implements Consumer<Call>, AutoCloseable {
    private static final int BATCH = 1 << 13;
    private static final int MOST_WAITING = 4;

    private final Consumer<Call> consumer;
    private final SecondThread thread = new SecondThread();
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
        thread.submit(() -> {
            for (int i = 0; i < count; i++) {
                consumer.accept(calls[i]);
            }
        });
        batch = new Call[BATCH];
        size = 0;
        thread.awaitAllBut(mostWaiting);
    }

    @Override
    public void close() {
        thread.close();
    }
}
