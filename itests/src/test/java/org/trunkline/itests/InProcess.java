package org.trunkline.itests;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.ToIntFunction;

/**
 * Runs commands through the packaged command line in one Felix within the test's process, since starting Java takes longer than
 * most commands do. All features are started here, so each command also needs a test through {@link Trunkline#run}.
 */
final class InProcess {
    private static final ToIntFunction<String[]> COMMAND_LINE = start();

    private InProcess() {}

    @SuppressWarnings("unchecked")
    private static ToIntFunction<String[]> start() {
        var trunkline = org.trunkline.launcher.Trunkline.start(Trunkline.HOME);
        Runtime.getRuntime().addShutdownHook(new Thread(trunkline::close));
        return trunkline.service(ToIntFunction.class);
    }

    static synchronized Trunkline.Result run(Object... args) {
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
