package org.trunkline.api.host;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/**
 * What an added bundle calls in place of the methods that end the process. Its classes are rewritten as they load, and
 * can reach only exported packages, so these methods are here. Each throws an {@link IllegalAccessError}.
 */
public final class ExitCalls {
    private static final List<Consumer<String>> LISTENERS = new CopyOnWriteArrayList<>();

    private ExitCalls() {}

    /**
     * Tells a listener of each call, such as {@code System.exit(0)}, on the caller's thread. It may throw an error that
     * says more.
     *
     * @return what ends the listening
     */
    public static Runnable listen(Consumer<String> listener) {
        LISTENERS.add(listener);
        return () -> LISTENERS.remove(listener);
    }

    /** In place of {@link System#exit}. */
    public static void exit(int status) {
        refuse("System.exit(" + status + ")");
    }

    /** In place of {@link Runtime#exit}. */
    public static void exit(Runtime runtime, int status) {
        refuse("Runtime.exit(" + status + ")");
    }

    /** In place of {@link Runtime#halt}. */
    public static void halt(Runtime runtime, int status) {
        refuse("Runtime.halt(" + status + ")");
    }

    private static void refuse(String call) {
        LISTENERS.forEach(listener -> listener.accept(call));
        throw new IllegalAccessError("A plugin may not call " + call + ".");
    }
}
