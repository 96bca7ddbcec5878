package org.trunkline.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.felix.framework.Felix;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;

/**
 * One Apache Felix, private to this process. Bundles are used where they lie and the framework's state goes
 * in a temporary folder, so the installation may be read-only and shared by any number of commands.
 */
final class Container implements AutoCloseable {
    private static final long STOP_MILLIS = 5_000;

    private final Path storage;
    private final Framework framework;

    Container() throws IOException, BundleException {
        storage = Files.createTempDirectory("trunkline");
        framework = new Felix(Map.of(
                Constants.FRAMEWORK_STORAGE,
                storage.toString(),
                "felix.cache.locking",
                "false",
                "felix.log.level",
                "0"));
        framework.start();
    }

    BundleContext context() {
        return framework.getBundleContext();
    }

    /** Installs all before it starts any, so that their order does not matter. */
    void start(List<Path> jars) throws BundleException {
        List<Bundle> bundles = new ArrayList<>();
        for (Path jar : jars) {
            bundles.add(context().installBundle("reference:" + jar.toUri()));
        }
        for (Bundle bundle : bundles) {
            bundle.start(Bundle.START_TRANSIENT);
        }
    }

    @Override
    public synchronized void close() {
        try {
            framework.stop();
            framework.waitForStop(STOP_MILLIS);
        } catch (BundleException e) {
            System.err.println("trunkline: the framework did not stop cleanly: " + e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        discardStorage();
    }

    void discardStorage() {
        delete(storage.toFile());
    }

    private static void delete(java.io.File file) {
        java.io.File[] children = file.listFiles();
        if (children != null) {
            Arrays.stream(children).forEach(Container::delete);
        }
        file.delete();
    }
}
