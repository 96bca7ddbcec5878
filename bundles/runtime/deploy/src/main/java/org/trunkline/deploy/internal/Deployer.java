package org.trunkline.deploy.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.trunkline.api.host.Deployment;
import org.trunkline.api.host.PluginExchange;

/**
 * Keeps the framework's bundles in line with the jars in the plugins folders.
 *
 * <p>A changed jar is never updated in place, which would pull the classes from under a run. It is installed as a
 * further bundle, and its predecessor is uninstalled when the last run that has it ends. One thread at a time may
 * change things; any may ask for the {@link #reports}.
 */
final class Deployer {
    static final String SUFFIX = ".jar";

    private static final long START_SECONDS = 20;

    private final BundleContext context;
    private final PluginExchange exchange;
    private final ServiceComponentRuntime components;
    private final IsolationHooks isolation;
    private final ExitGuard exits;
    private final FrameworkWiring wiring;
    private final Path store;
    private final Map<Path, PluginFile> pluginFiles = new TreeMap<>();
    private volatile List<PluginFile.Report> reports = List.of();
    private long installs;

    Deployer(
            BundleContext context,
            PluginExchange exchange,
            ServiceComponentRuntime components,
            IsolationHooks isolation,
            ExitGuard exits,
            Path store) {
        this.components = components;
        this.context = context;
        this.exchange = exchange;
        this.isolation = isolation;
        this.exits = exits;
        this.store = store;
        wiring = context.getBundle(Constants.SYSTEM_BUNDLE_LOCATION).adapt(FrameworkWiring.class);
    }

    List<PluginFile.Report> reports() {
        return reports;
    }

    void mirrorTo(Path folder) throws IOException {
        Map<String, Path> wanted = new HashMap<>();
        pluginFiles
                .values()
                .forEach(file -> file.runningCopy().ifPresent(copy -> wanted.put(copy.getKey(), copy.getValue())));
        for (Path present : Site.files(Files.createDirectories(folder), SUFFIX)) {
            if (wanted.remove(String.valueOf(present.getFileName())) == null) {
                Files.delete(present);
            }
        }
        for (Map.Entry<String, Path> missing : wanted.entrySet()) {
            Path target = folder.resolve(missing.getKey());
            try {
                Files.createLink(target, missing.getValue());
            } catch (IOException | UnsupportedOperationException noLinks) {
                Files.copy(missing.getValue(), target);
            }
        }
    }

    void reread(Path file) {
        Optional.ofNullable(pluginFiles.get(file)).ifPresent(PluginFile::forgetStamp);
    }

    void reconcile(List<Path> folders) {
        List<PluginFile.Report> found = new ArrayList<>();
        Set<Path> files = new HashSet<>();
        for (Path folder : folders) {
            try {
                files.addAll(Site.files(folder, SUFFIX));
            } catch (IOException e) {
                // What it held stays, since the trouble may pass.
                pluginFiles.keySet().stream()
                        .filter(file -> file.startsWith(folder))
                        .forEach(files::add);
                String explanation = "This folder cannot be read: " + Site.reason(e) + ". Make it readable.";
                found.add(new PluginFile.Report(
                        new Deployment.Item(folder, "", "", Deployment.State.BROKEN, explanation), Optional.empty()));
            }
        }
        List<Bundle> outgoing = new ArrayList<>();
        boolean changed = false;
        for (PluginFile gone : pluginFiles.values().stream()
                .filter(pluginFile -> !files.contains(pluginFile.file()))
                .toList()) {
            pluginFiles.remove(gone.file());
            gone.discardCopies();
            gone.running().ifPresent(outgoing::add);
            changed = true;
        }
        for (Path file : files) {
            changed |= pluginFiles.computeIfAbsent(file, PluginFile::new).refresh(store);
        }
        outgoing.addAll(setAsideExited());
        changed |= !outgoing.isEmpty();
        while (changed) {
            isolation.hide(outgoing);
            outgoing.addAll(startCandidates());
            outgoing.addAll(setAsideExited());
            changed = retireWithDependents(outgoing);
            outgoing.clear();
        }
        pluginFiles.values().forEach(pluginFile -> found.add(pluginFile.report()));
        reports = List.copyOf(found);
    }

    private List<Bundle> setAsideExited() {
        return pluginFiles.values().stream()
                .flatMap(pluginFile -> pluginFile.setAsideIfExited(exits).stream())
                .toList();
    }

    /** Installs all before it starts any, since they may need each other. Returns the bundles that were replaced. */
    private List<Bundle> startCandidates() {
        Map<PluginFile, Bundle> installed = new LinkedHashMap<>();
        for (PluginFile pluginFile : pluginFiles.values()) {
            pluginFile.candidate().flatMap(jar -> install(pluginFile, jar)).ifPresent(bundle -> {
                installed.put(pluginFile, bundle);
                isolation.hide(pluginFile.running().stream().toList());
            });
        }
        List<Bundle> replaced = new ArrayList<>();
        List<Bundle> failed = new ArrayList<>();
        installed.forEach((pluginFile, bundle) -> {
            Optional<PluginFile.Problem> problem = start(bundle).or(() -> worseThanBefore(pluginFile, bundle));
            if (problem.isEmpty()) {
                pluginFile.running().ifPresent(replaced::add);
                pluginFile.started(bundle);
            } else {
                pluginFile.failed(problem.get());
                isolation.forget(pluginFile.running().stream().toList());
                failed.add(bundle);
            }
        });
        replaced.addAll(failed);
        return replaced;
    }

    /** A bundle starts even if its components fail. It may stay so, for settings may mend it, but ousts none that works. */
    private Optional<PluginFile.Problem> worseThanBefore(PluginFile pluginFile, Bundle successor) {
        return pluginFile
                .running()
                .filter(old -> BundleDiagnosis.started(old, components).isEmpty())
                .flatMap(old -> BundleDiagnosis.started(successor, components))
                .filter(problem -> problem.state() == Deployment.State.BROKEN);
    }

    private Optional<Bundle> install(PluginFile pluginFile, BundleJar jar) {
        try (InputStream in = Files.newInputStream(jar.copy())) {
            Bundle bundle = context.installBundle(PluginExchange.DEPLOYED + ++installs + ":" + pluginFile.file(), in);
            exits.guard(bundle, pluginFile.exitMark());
            return Optional.of(bundle);
        } catch (IOException | BundleException e) {
            pluginFile.failed(new PluginFile.Problem(
                    Deployment.State.BROKEN,
                    "It cannot be installed: " + BundleDiagnosis.rootCause(e) + ". " + BundleDiagnosis.ASK));
            return Optional.empty();
        }
    }

    private Optional<PluginFile.Problem> start(Bundle bundle) {
        if (!wiring.resolveBundles(List.of(bundle))) {
            return Optional.of(
                    new PluginFile.Problem(Deployment.State.WAITING, BundleDiagnosis.unresolved(bundle, wiring)));
        }
        FutureTask<Bundle> starting = new FutureTask<>(() -> {
            if (bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
                bundle.start(Bundle.START_TRANSIENT);
            }
            return bundle;
        });
        detach(starting);
        String reason;
        try {
            starting.get(START_SECONDS, TimeUnit.SECONDS);
            return Optional.empty();
        } catch (ExecutionException e) {
            reason = "It failed as it started: " + BundleDiagnosis.rootCause(e) + ". ";
        } catch (TimeoutException e) {
            starting.cancel(true);
            reason = "It hangs: it had not started after " + START_SECONDS + " s. ";
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.of(new PluginFile.Problem(Deployment.State.WAITING, "Its start was interrupted."));
        }
        return Optional.of(new PluginFile.Problem(Deployment.State.BROKEN, reason + BundleDiagnosis.ASK));
    }

    /** Returns whether a running bundle was wired to one of these, and so must be started afresh. */
    private boolean retireWithDependents(List<Bundle> outgoing) {
        if (outgoing.isEmpty()) {
            return false;
        }
        List<Bundle> closure = wiring.getDependencyClosure(outgoing).stream()
                .filter(IsolationHooks::isDeployed)
                .toList();
        List<PluginFile> dependents = pluginFiles.values().stream()
                .filter(pluginFile ->
                        pluginFile.running().filter(closure::contains).isPresent())
                .toList();
        dependents.forEach(PluginFile::markForRestart);
        isolation.hide(closure);
        exchange.retire(
                closure.stream().map(Bundle::getBundleId).collect(Collectors.toSet()),
                () -> detach(() -> uninstall(closure)));
        return !dependents.isEmpty();
    }

    private void uninstall(List<Bundle> bundles) {
        for (Bundle bundle : bundles) {
            try {
                bundle.uninstall();
            } catch (BundleException | IllegalStateException goneOrStuck) {
                // Either way it is retired, and no run will get its plugins.
            }
        }
        // Felix frees an uninstalled bundle by itself unless others are still wired to it.
        if (bundles.size() > 1) {
            wiring.refreshBundles(bundles);
        }
        isolation.forget(bundles);
    }

    /** Starting and stopping run a plugin's code, which may never return. */
    static void detach(Runnable task) {
        Thread thread = new Thread(task, "trunkline-deploy");
        thread.setDaemon(true);
        thread.start();
    }
}
