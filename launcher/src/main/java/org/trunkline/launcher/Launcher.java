package org.trunkline.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.InvalidSyntaxException;

/** Starts Felix with the features that a command needs, and hands the arguments to the command line inside it. */
public final class Launcher {
    private static final int BAD_USAGE = 2;
    static final int PRODUCT_FAILED = 3;
    private static final int INTERRUPTED = 130;

    /** The server starts its worker processes with this, which is no command for users. */
    private static final String JOB_WORKER = "job-worker";

    private Launcher() {}

    public static void main(String[] args) {
        ShutdownHook hook = new ShutdownHook();
        int exitCode;
        try {
            Arguments arguments = Arguments.parse(args);
            boolean isWorker = arguments.command().equals(JOB_WORKER);
            hook.install(!isWorker, !isWorker && !arguments.command().equals("serve"));
            exitCode = launch(Path.of(System.getProperty("trunkline.home", ".")).toAbsolutePath(), arguments, hook);
        } catch (Arguments.UsageException e) {
            System.err.println("error: " + e.getMessage());
            exitCode = BAD_USAGE;
        } catch (IOException | BundleException | InvalidSyntaxException | RuntimeException e) {
            // Whatever adds a shutdown hook fails after Ctrl-C.
            exitCode = ShutdownHook.isShuttingDown() ? interrupted() : cannotStart(e);
        } finally {
            hook.commandFinished();
        }
        // After a signal, Java's own exit code says which it was.
        if (!ShutdownHook.isShuttingDown()) {
            System.exit(exitCode);
        }
    }

    private static int interrupted() {
        System.err.println("Interrupted. Earlier results are untouched.");
        return INTERRUPTED;
    }

    private static int cannotStart(Exception cause) {
        System.err.println("trunkline: cannot start: " + cause);
        System.err.println("Check that the installation is complete, and that the temporary folder is writable.");
        return PRODUCT_FAILED;
    }

    private static int launch(Path home, Arguments arguments, ShutdownHook hook)
            throws IOException, BundleException, InvalidSyntaxException {
        chooseLogging(arguments);
        Installation installation = Installation.at(home, arguments.pluginFolders());
        Site site = installation.site();
        List<Feature> features = installation.neededBy(arguments.command(), arguments.namesStudy());
        try (Container container = new Container(site.frameworkProperties(), Storage.of(arguments))) {
            hook.beforeGivingUp(container::discardStorage);
            installation.start(container, features, List.of());
            if (ShutdownHook.isShuttingDown()) {
                return interrupted();
            }
            int exitCode = entry(container.context(), arguments.command())
                    .applyAsInt(arguments.rest().toArray(String[]::new));
            if (exitCode == BAD_USAGE || exitCode == PRODUCT_FAILED) {
                features.stream().filter(site::disables).forEach(Launcher::remindOf);
            }
            return exitCode;
        }
    }

    /** Logback takes a tenth of a second to start, so a command that logs nothing goes without it. */
    private static void chooseLogging(Arguments arguments) {
        if (arguments.verbose()) {
            System.setProperty("trunkline.verbose", "true");
        } else if (!arguments.command().equals("serve")) {
            System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
            System.setProperty("slf4j.internal.verbosity", "WARN");
        }
    }

    private static void remindOf(Feature disabled) {
        System.err.println("note: the feature " + disabled.name() + " is disabled; 'trunkline features enable "
                + disabled.name() + "' turns it on.");
    }

    /** The service has a type of the JDK, so the launcher shares no class with the bundles. */
    @SuppressWarnings("unchecked")
    private static ToIntFunction<String[]> entry(BundleContext context, String command) throws InvalidSyntaxException {
        String name = command.equals(JOB_WORKER) ? JOB_WORKER : "cli";
        return context.getServiceReferences(ToIntFunction.class, "(trunkline.entry=" + name + ")").stream()
                .findFirst()
                .map(context::getService)
                .orElseThrow(() -> new IllegalStateException("no feature provides the command line"));
    }
}
