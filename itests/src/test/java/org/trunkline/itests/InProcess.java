package org.trunkline.itests;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.ToIntFunction;

/**
 * Runs commands through the packaged command line in one Felix within the test's process, since starting Java takes longer than
 * most commands do. All features are started here, so each command also needs a test through {@link Trunkline#run}.
 * Test classes share the process, and the native solvers load only once in it, so no test may start a second Felix there.
 */
public final class InProcess {
    private static final org.trunkline.launcher.Trunkline FELIX =
            org.trunkline.launcher.Trunkline.start(Trunkline.HOME);

    @SuppressWarnings("unchecked")
    private static final ToIntFunction<String[]> COMMAND_LINE = service(ToIntFunction.class);

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(FELIX::close));
    }

    private InProcess() {}

    static <S> S service(Class<S> type) {
        return FELIX.service(type);
    }

    public static synchronized Trunkline.Result run(Object... args) {
        PrintStream usualOut = System.out;
        PrintStream usualErr = System.err;
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        System.setOut(new PrintStream(out, true, StandardCharsets.UTF_8));
        System.setErr(new PrintStream(err, true, StandardCharsets.UTF_8));
        try {
            int exitCode = COMMAND_LINE.applyAsInt(
                    Arrays.stream(args).map(Object::toString).toArray(String[]::new));
            return new Trunkline.Result(
                    exitCode, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
        } finally {
            System.setOut(usualOut);
            System.setErr(usualErr);
        }
    }
}
