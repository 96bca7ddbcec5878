package org.trunkline.launcher;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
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
 * in a folder of its own, so the installation may be read-only and shared by any number of commands.
 */
final class Container implements AutoCloseable {
    private static final long STOP_MILLIS = 5_000;

    private final Path storage;
    private final Framework framework;

    /** {@code storage} is a new folder, which is deleted at the end. */
    Container(Map<String, String> properties, Path storage) throws BundleException {
        this.storage = storage;
        Map<String, String> configuration = new HashMap<>(properties);
        configuration.put(Constants.FRAMEWORK_STORAGE, storage.toString());
        // Ignite looks for classes of the JDK that no module exports.
        configuration.put(Constants.FRAMEWORK_BOOTDELEGATION, "jdk.internal.*,sun.nio.ch");
        configuration.put("felix.cache.locking", "false");
        // For so few bundles, the resolver's threads cost more than they save.
        configuration.put("felix.resolver.parallelism", "1");
        configuration.put("felix.log.level", "0");
        // What goes wrong in a plugin's component is explained by `plugins`, and not by a stack trace.
        configuration.put("ds.log.enabled", String.valueOf(System.getenv("TRUNKLINE_DEBUG") != null));
        framework = new Felix(configuration);
        framework.start();
    }

    BundleContext context() {
        return framework.getBundleContext();
    }

    /** Installs all before it starts any, so that their order does not matter. */
    void start(List<Path> jars, List<Path> idle) throws BundleException {
        List<Bundle> bundles = new ArrayList<>();
        for (Path jar : jars) {
            Bundle bundle = context().installBundle("reference:" + jar.toUri());
            if (!idle.contains(jar) && bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
                bundles.add(bundle);
            }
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
