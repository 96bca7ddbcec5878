package org.trunkline.launcher;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Deals with an end of the process that comes before the command's own: Ctrl-C, or an exit that nothing could refuse. */
final class ShutdownHook {
    private static final Duration LEAST_GRACE = Duration.ofSeconds(10);
    /** The design of 100 switches takes 10 to 20 seconds to write. */
    private static final Duration MOST_GRACE = Duration.ofMinutes(2);

    private final long started = System.nanoTime();
    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile Runnable discardStorage = () -> {};

    /**
     * @param namesExits false for a worker of the server, which has its own way to tell of them
     * @param runsOneJob false for the server and its workers, whose age says nothing of what they have to write
     */
    void install(boolean namesExits, boolean runsOneJob) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> onShutdown(namesExits, runsOneJob)));
    }

    /** How long Ctrl-C waits for a command to stop and put its files in place. One that has run longer may have more to write. */
    static Duration grace(Duration age) {
        return Collections.max(List.of(LEAST_GRACE, Collections.min(List.of(MOST_GRACE, age.dividedBy(2)))));
    }

    /** Whether Java is shutting down. It says so only by refusing a change to its hooks. */
    static boolean isShuttingDown() {
        try {
            Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
            return false;
        } catch (IllegalStateException shuttingDown) {
            return true;
        }
    }

    void beforeGivingUp(Runnable discard) {
        discardStorage = discard;
    }

    void commandFinished() {
        finished.countDown();
    }

    private void onShutdown(boolean namesExits, boolean runsOneJob) {
        if (namesExits && finished.getCount() > 0) {
            Thread.getAllStackTraces().values().stream()
                    .flatMap(stack -> callerOfExit(stack).stream())
                    .findFirst()
                    .ifPresent(this::failFor);
        }
        long seconds = grace(Duration.ofNanos(runsOneJob ? System.nanoTime() - started : 0))
                .toSeconds();
        try {
            if (!finished.await(seconds, TimeUnit.SECONDS)) {
                discardStorage.run();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** A signal does not go through {@link Runtime#exit}. */
    private static Optional<String> callerOfExit(StackTraceElement[] stack) {
        return Arrays.stream(stack)
                .dropWhile(frame -> !frame.getClassName().equals(Runtime.class.getName())
                        || !frame.getMethodName().equals("exit"))
                .filter(frame -> frame.getModuleName() == null)
                .map(StackTraceElement::getClassName)
                .findFirst();
    }

    /** The caller's own exit code might be 0. */
    private void failFor(String caller) {
        System.err.println("error: The class " + caller + " ended the process by System.exit."
                + " Remove the plugin that it belongs to, and ask its vendor for a corrected bundle.");
        discardStorage.run();
        Runtime.getRuntime().halt(Launcher.PRODUCT_FAILED);
    }
}
