package org.trunkline.launcher;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Deals with an end of the process that comes before the command's own: Ctrl-C, or an exit that nothing could refuse. */
final class ShutdownHook {
    /** How long Ctrl-C waits for the command to stop, or to finish putting its files in place. */
    private static final long GRACE_SECONDS = 10;

    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile Runnable discardStorage = () -> {};

    /** {@code namesExits} is false for a worker of the server, which has its own way to tell of them. */
    void install(boolean namesExits) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> onShutdown(namesExits)));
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

    private void onShutdown(boolean namesExits) {
        if (namesExits && finished.getCount() > 0) {
            Thread.getAllStackTraces().values().stream()
                    .flatMap(stack -> callerOfExit(stack).stream())
                    .findFirst()
                    .ifPresent(this::failFor);
        }
        try {
            if (!finished.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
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
