package org.trunkline.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.ToIntFunction;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.InvalidSyntaxException;

/** Starts Felix with the features that a command needs, and hands the arguments to the command line inside it. */
public final class Launcher {
    private static final int PRODUCT_FAILED = 3;

    /** How long Ctrl-C waits for the command to stop, or to finish putting its files in place. */
    private static final long GRACE_SECONDS = 10;

    private Launcher() {}

    public static void main(String[] args) {
        int exitCode;
        try {
            exitCode = launch(Path.of(System.getProperty("trunkline.home", ".")), args);
        } catch (IOException | BundleException | InvalidSyntaxException | RuntimeException e) {
            System.err.println("trunkline: cannot start: " + e);
            System.err.println("Check that the installation is complete, and that the temporary folder is writable.");
            exitCode = PRODUCT_FAILED;
        }
        System.exit(exitCode);
    }

    private static int launch(Path home, String[] args) throws IOException, BundleException, InvalidSyntaxException {
        List<Path> jars =
                Feature.neededBy(args.length > 0 ? args[0] : "", Feature.readAll(home.resolve("features"))).stream()
                        .flatMap(feature -> feature.bundles().stream())
                        .distinct()
                        .map(bundle -> home.resolve("bundles").resolve(bundle + ".jar"))
                        .toList();
        CountDownLatch finished = new CountDownLatch(1);
        try (Container container = new Container()) {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> awaitThenDiscard(finished, container)));
            container.start(jars);
            return commandLine(container.context()).applyAsInt(args);
        } finally {
            finished.countDown();
        }
    }

    /** The service has a type of the JDK, so the launcher shares no class with the bundles. */
    @SuppressWarnings("unchecked")
    private static ToIntFunction<String[]> commandLine(BundleContext context) throws InvalidSyntaxException {
        return context.getServiceReferences(ToIntFunction.class, "(trunkline.entry=cli)").stream()
                .findFirst()
                .map(context::getService)
                .orElseThrow(() -> new IllegalStateException("no feature provides the command line"));
    }

    private static void awaitThenDiscard(CountDownLatch finished, Container container) {
        try {
            if (!finished.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
                container.discardStorage();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
