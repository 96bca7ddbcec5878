package org.trunkline.deploy.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.hooks.bundle.CollisionHook;
import org.osgi.framework.hooks.resolver.ResolverHookFactory;
import org.osgi.framework.hooks.weaving.WeavingHook;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.ConfigurationListener;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.metatype.MetaTypeService;
import org.trunkline.api.BadInputException;
import org.trunkline.api.host.Deployment;
import org.trunkline.api.host.ExitCalls;
import org.trunkline.api.host.PluginExchange;
import org.trunkline.api.host.Settings;

/** Puts an operator's jars and settings in force. Nothing happens until the first {@link #rescan}. */
@Component(immediate = true)
public final class SiteDeployment implements Deployment {
    private static final Pattern FILE_NAME = Pattern.compile("\\w[\\w .+()-]{0,200}\\.jar");
    private static final String IN_PLACE = "reference:";

    private final BundleContext context;
    private final PluginExchange exchange;
    private final ConfigurationAdmin admin;
    private final ServiceComponentRuntime components;
    private final Site site;
    private final Path store;
    private final Deployer deployer;
    private final SettingsUpdater settingsUpdater;
    private final CopyOnWriteArrayList<Path> folders = new CopyOnWriteArrayList<>();
    private final List<ServiceRegistration<?>> registrations;
    private final Runnable stopHearingExits;
    private volatile @Nullable FolderWatcher watch;

    @Activate
    public SiteDeployment(
            BundleContext context,
            @Reference PluginExchange exchange,
            @Reference ConfigurationAdmin admin,
            @Reference MetaTypeService metatype,
            @Reference ServiceComponentRuntime components) {
        this.context = context;
        this.exchange = exchange;
        this.admin = admin;
        this.components = components;
        site = Site.of(context);
        store = context.getDataFile("").toPath();
        folders.add(real(site.plugins()));
        site.furtherPlugins().forEach(folder -> folders.addIfAbsent(real(folder)));
        IsolationHooks isolation = new IsolationHooks(context.getBundle());
        ExitGuard exits = new ExitGuard(this::withdraw);
        stopHearingExits = ExitCalls.listen(exits::refuse);
        deployer = new Deployer(context, exchange, components, isolation, exits, store);
        settingsUpdater = new SettingsUpdater(admin, site.etc(), () -> SettingsSchema.all(context, metatype));
        registrations = List.of(
                context.registerService(CollisionHook.class, isolation, null),
                context.registerService(ResolverHookFactory.class, isolation, null),
                context.registerService(WeavingHook.class, exits, null),
                context.registerService(ConfigurationListener.class, settingsUpdater, null),
                context.registerService(Settings.class, new SiteSettings(), null));
    }

    /** Not under the lock: FileInstall waits for its watchers, which may be waiting for that. */
    @Deactivate
    void close() {
        FolderWatcher started = watch;
        if (started != null) {
            started.close();
        }
        registrations.forEach(ServiceRegistration::unregister);
        stopHearingExits.run();
    }

    /** New runs go without the bundle at once. The rest waits for the lock, whose holder may be waiting for this thread. */
    private void withdraw(Bundle exited) {
        exchange.retire(Set.of(exited.getBundleId()), () -> {});
        if (watch != null) {
            Deployer.detach(this::rescan);
        }
    }

    @Override
    public List<Path> folders() {
        return List.copyOf(folders);
    }

    @Override
    public void addFolder(Path folder) {
        folders.addIfAbsent(real(folder));
        if (watch == null) {
            rescan();
        } else {
            watch();
        }
    }

    @Override
    public synchronized void rescan() {
        exchange.atomically(() -> {
            deployer.reconcile(folders());
            settingsUpdater.reconcile();
        });
    }

    @Override
    public synchronized void watch() {
        rescan();
        try {
            FolderWatcher current = watch;
            if (current == null) {
                current = new FolderWatcher(admin, store, this::rescan);
                current.start(context);
                watch = current;
            }
            current.add(site.etc());
            for (Path folder : folders) {
                current.add(folder);
            }
        } catch (BundleException | IOException e) {
            throw new IllegalStateException("The plugins folders cannot be watched", e);
        }
    }

    @Override
    public List<Item> list() {
        return Stream.concat(deployer.reports().stream().map(this::examine), settingsUpdater.problems().stream())
                .sorted(Comparator.comparing(Item::file))
                .toList();
    }

    private Item examine(PluginFile.Report report) {
        Item item = report.item();
        try {
            return report.bundle()
                    .flatMap(bundle -> BundleDiagnosis.started(bundle, components))
                    .map(problem -> new Item(
                            item.file(), item.bundle(), item.version(), problem.state(), problem.explanation()))
                    .orElse(item);
        } catch (IllegalStateException uninstalledMeanwhile) {
            return item;
        }
    }

    @Override
    public synchronized void mirrorTo(Path folder) throws IOException {
        deployer.mirrorTo(folder);
    }

    @Override
    public List<Item> builtIn() {
        return Arrays.stream(context.getBundles())
                .filter(bundle -> bundle.getLocation().startsWith(IN_PLACE))
                .map(bundle -> new Item(
                        Path.of(URI.create(bundle.getLocation().substring(IN_PLACE.length()))),
                        bundle.getSymbolicName(),
                        bundle.getVersion().toString(),
                        bundle.getState() == Bundle.ACTIVE ? State.ACTIVE : State.IDLE,
                        ""))
                .sorted(Comparator.comparing(Item::bundle))
                .toList();
    }

    @Override
    public Item install(String fileName, InputStream jar) {
        if (!FILE_NAME.matcher(fileName).matches()) {
            throw new BadInputException(
                    "",
                    "\"" + fileName + "\" is no name for a bundle's file.",
                    "Give a plain one, such as my-order.jar.");
        }
        Path file = folders.get(folders.size() - 1).resolve(fileName);
        Path draft = Site.draftOf(file);
        try {
            Files.createDirectories(file.getParent());
            BundleJar.take(jar, draft);
            return putInPlace(draft, file);
        } catch (BundleJar.InvalidBundleException e) {
            throw new BadInputException(fileName, String.valueOf(e.getMessage()), "Nothing was installed.");
        } catch (IOException e) {
            throw Site.cannotWrite(file, e);
        } finally {
            draft.toFile().delete();
        }
    }

    private synchronized Item putInPlace(Path draft, Path file) throws IOException {
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        deployer.reread(file);
        rescan();
        return list().stream()
                .filter(item -> item.file().equals(file))
                .findFirst()
                .orElseThrow(() -> new NoSuchFileException(file.toString()));
    }

    @Override
    public synchronized void remove(String fileName) {
        Path file = deployer.reports().stream()
                .map(report -> report.item().file())
                .filter(each -> !folders.contains(each)
                        && String.valueOf(each.getFileName()).equals(fileName))
                .max(Comparator.comparingInt(each -> folders.indexOf(each.getParent())))
                .orElseThrow(() -> new BadInputException(
                        "", "No plugins folder has \"" + fileName + "\".", "'trunkline plugins' lists their files."));
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw Site.cannotWrite(file, e);
        }
        rescan();
    }

    /** So that a folder that is named twice is deployed once. */
    private static Path real(Path folder) {
        try {
            return folder.toRealPath();
        } catch (IOException absent) {
            return folder.toAbsolutePath().normalize();
        }
    }

    /** A service of its own only because both contracts have a {@code list}. */
    private final class SiteSettings implements Settings {
        @Override
        public List<Group> list() {
            return settingsUpdater.groups();
        }

        @Override
        public void change(String group, Map<String, String> values) {
            synchronized (SiteDeployment.this) {
                settingsUpdater.store(group, values);
                rescan();
            }
        }
    }
}
