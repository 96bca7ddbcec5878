package org.trunkline.deploy.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.trunkline.api.host.Deployment;

/** One file in a plugins folder: what it last held, and the bundle that runs for it. */
final class PluginFile {
    private final Path file;
    private String stamp = "";
    private ExitMark exitMark;
    private @Nullable BundleJar jar;
    private @Nullable Bundle running;
    private @Nullable BundleJar runningJar;
    private @Nullable Problem problem;

    /** Why what the file holds is not running. */
    record Problem(Deployment.State state, String explanation) {}

    PluginFile(Path file) {
        this.file = file;
        exitMark = new ExitMark(file, stamp);
    }

    Path file() {
        return file;
    }

    /** Takes a private copy if the file has changed, and says whether it had. */
    boolean refresh(Path store) {
        String now = stamp();
        if (now.equals(stamp)) {
            return false;
        }
        stamp = now;
        exitMark = new ExitMark(file, stamp);
        discardCopy();
        try {
            jar = read(store.resolve(UUID.randomUUID() + ".jar"));
            problem = new Problem(Deployment.State.WAITING, "It has not been started yet.");
        } catch (BundleJar.InvalidBundleException e) {
            problem = new Problem(Deployment.State.BROKEN, String.valueOf(e.getMessage()));
        } catch (IOException e) {
            problem = new Problem(Deployment.State.BROKEN, "It cannot be read: " + Site.reason(e) + ". Copy it again.");
        }
        return true;
    }

    private BundleJar read(Path copy) throws IOException, BundleJar.InvalidBundleException {
        if (!Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
            throw new BundleJar.InvalidBundleException("It is not a file. Put the bundle's jar itself in the folder.");
        }
        BundleJar.requireSize(Files.size(file));
        try (InputStream in = Files.newInputStream(file)) {
            return BundleJar.take(in, copy);
        }
    }

    private String stamp() {
        try {
            BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
            return now.size() + " " + now.lastModifiedTime() + " " + now.fileKey() + " " + Files.isReadable(file);
        } catch (IOException e) {
            return e.toString();
        }
    }

    /** Makes the next {@link #refresh} read the file, for a change that its size and time may not show. */
    void forgetStamp() {
        stamp = "";
    }

    private void discardCopy() {
        keep(null, runningJar);
    }

    void discardCopies() {
        keep(null, null);
    }

    /** The copy that is running outlives its file, since other processes may still need it. */
    private void keep(@Nullable BundleJar latest, @Nullable BundleJar inUse) {
        Stream.of(jar, runningJar)
                .filter(copy -> copy != null && !copy.equals(latest) && !copy.equals(inUse))
                .forEach(copy -> copy.copy().toFile().delete());
        jar = latest;
        runningJar = inUse;
    }

    /** The jar of the {@link #running} bundle, under a name that sorts in the order of installation. */
    Optional<Map.Entry<String, Path>> runningCopy() {
        return running == null || runningJar == null
                ? Optional.empty()
                : Optional.of(
                        Map.entry(String.format(Locale.ROOT, "%09d.jar", running.getBundleId()), runningJar.copy()));
    }

    /** The jar, if it is worth trying to start. One whose code failed is not tried again until it changes. */
    Optional<BundleJar> candidate() {
        return problem != null && problem.state() == Deployment.State.WAITING
                ? Optional.ofNullable(jar)
                : Optional.empty();
    }

    Optional<Bundle> running() {
        return Optional.ofNullable(running);
    }

    void started(Bundle bundle) {
        running = bundle;
        keep(jar, jar);
        problem = null;
    }

    /** That of what the file holds now. */
    ExitMark exitMark() {
        return exitMark;
    }

    /** Sets aside whatever has tried to end the process, here or in another. Returns the bundle that must then stop. */
    Optional<Bundle> setAsideIfExited(ExitGuard guard) {
        Optional<Bundle> stopped = running().filter(guard::hasExited);
        stopped.ifPresent(bundle -> markForRestart());
        exitMark.reason()
                .ifPresent(reason -> problem = new Problem(
                        Deployment.State.BROKEN,
                        reason + " It is set aside until this file is replaced. " + BundleDiagnosis.ASK));
        return stopped;
    }

    void failed(Problem reason) {
        problem = reason;
    }

    /** The running bundle has lost something that it was wired to, and must be started afresh. */
    void markForRestart() {
        running = null;
        keep(jar, null);
        if (problem == null) {
            problem = new Problem(Deployment.State.WAITING, "A bundle that it needs has gone.");
        }
    }

    /** The state of this moment; for a running bundle, before its components are looked at. */
    Report report() {
        String name = jar == null ? "" : jar.name();
        String version = jar == null ? "" : jar.version();
        if (problem == null) {
            return new Report(new Deployment.Item(file, name, version, Deployment.State.ACTIVE, ""), running());
        }
        String meanwhile = running()
                .map(old ->
                        " Its earlier content, version " + old.getVersion() + ", stays in use until this process ends.")
                .orElse("");
        return new Report(
                new Deployment.Item(file, name, version, problem.state(), problem.explanation() + meanwhile),
                Optional.empty());
    }

    /** An item, and the bundle that runs its present content. */
    record Report(Deployment.Item item, Optional<Bundle> bundle) {}
}
