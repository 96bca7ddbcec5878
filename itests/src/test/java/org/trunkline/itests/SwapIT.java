package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ops4j.pax.exam.CoreOptions.frameworkProperty;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.junit.Assume;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.wiring.BundleWiring;
import org.trunkline.api.BadInputException;
import org.trunkline.api.PluginException;
import org.trunkline.api.Run;
import org.trunkline.api.RunListener;
import org.trunkline.api.design.DesignOptions;
import org.trunkline.api.host.Deployment;
import org.trunkline.api.host.Documents;
import org.trunkline.api.host.Planner;
import org.trunkline.api.host.PluginHost;
import org.trunkline.api.host.Settings;
import org.trunkline.model.Design;
import org.trunkline.model.Provenance;
import org.trunkline.model.Scenario;

/** Plugins come, change and go in a running Felix, under designs that are in progress. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class SwapIT {
    /** Each old class loader is looked for, so few show a leak. {@code -Dswaps=100} gives races more chances. */
    private static final int SWAPS = Integer.getInteger("swaps", 20);

    private static final long MOST_SECONDS = 60;
    private static final List<String> LINKS = List.of("AB", "BC", "CD", "DA");

    @Inject
    BundleContext context;

    @Inject
    PluginHost host;

    @Inject
    Deployment deployment;

    @Inject
    Settings settings;

    @Inject
    Documents documents;

    @Inject
    Planner planner;

    private Scenario scenario;

    @Configuration
    public Option[] bundles() throws IOException {
        Path site =
                Files.createTempDirectory(Path.of(System.getProperty("trunkline.root"), "itests/target"), "site ${x},");
        return new Option[] {
            Distribution.features("core", "deploy", "design", "files", "native-solvers", "teletraffic"),
            frameworkProperty("trunkline.site").value(site.toString())
        };
    }

    @Before
    public void readScenario() {
        try (Run run = host.open(RunListener.SILENT)) {
            scenario = documents.scenario(
                    documents.read(Path.of(System.getProperty("trunkline.root"), "examples/four-node.json"), run));
        }
    }

    @Test
    public void noRunFailsInManySwapsAndTheOldClassLoadersAreCollected() throws Exception {
        ReferenceQueue<ClassLoader> collected = new ReferenceQueue<>();
        Set<Reference<ClassLoader>> loaders = new HashSet<>();
        install("order.jar", PluginJar.fixture("busy", 1));
        AtomicBoolean swapping = new AtomicBoolean(true);
        ExecutorService planners = Executors.newFixedThreadPool(2);
        Callable<Set<Integer>> designing = () -> {
            Set<Integer> versions = new HashSet<>();
            while (swapping.get()) {
                versions.add(orderVersion(design("busy")));
            }
            return versions;
        };
        List<Future<Set<Integer>>> background = List.of(planners.submit(designing), planners.submit(designing));
        try {
            for (int version = 1; version <= SWAPS; version++) {
                install("solver.jar", PluginJar.shipped("trunkline-solver-glop").version(version));
                install("order.jar", PluginJar.fixture("busy", version));
                Design design = design("busy");
                assertThat(List.of(orderVersion(design), version(design, "glop")))
                        .containsOnly(version);
                loaders.add(new WeakReference<>(loaderOf("solver.jar"), collected));
                loaders.add(new WeakReference<>(loaderOf("order.jar"), collected));
            }
        } finally {
            swapping.set(false);
            planners.shutdown();
        }
        for (Future<Set<Integer>> versions : background) {
            assertThat(versions.get()).hasSizeGreaterThan(1);
        }
        deployment.remove("solver.jar");
        deployment.remove("order.jar");

        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(MOST_SECONDS);
        while (!loaders.isEmpty() && System.nanoTime() < deadline) {
            System.gc();
            for (Reference<?> gone = collected.remove(200); gone != null; gone = collected.poll()) {
                loaders.remove(gone);
            }
        }
        assertThat(loaders.size()).as("class loaders left of %d", 2 * SWAPS).isZero();
    }

    @Test
    public void aRunFinishesOnPluginsThatWereUpdatedAndThenRemoved() throws IOException {
        install("solver.jar", PluginJar.shipped("trunkline-solver-glop").version(1));
        install("order.jar", PluginJar.fixture("brief", 1));
        try (Run run = host.open(RunListener.SILENT)) {
            install("order.jar", PluginJar.fixture("brief", 2));
            deployment.remove("order.jar");
            deployment.remove("solver.jar");

            Design design = design("brief", run);
            assertThat(List.of(orderVersion(design), version(design, "glop"))).containsOnly(1);
        }
        assertThatThrownBy(() -> design("brief")).hasMessageContaining("No failure order \"brief\"");
        assertThat(version(design("input"), "glop")).as("the built-in one").isLessThan(1);
    }

    @Test
    public void aRunWhoseBundleIsPulledAwayFailsWithAMessage() throws Exception {
        Bundle bundle = context.installBundle(
                "by hand",
                new ByteArrayInputStream(PluginJar.fixture("pulled", 1).bytes()));
        bundle.start();
        try (Run run = host.open(RunListener.SILENT)) {
            bundle.update(
                    new ByteArrayInputStream(PluginJar.fixture("pulled", 2).bytes()));
            assertThatThrownBy(() -> design("pulled", run))
                    .isInstanceOf(PluginException.class)
                    .hasMessageContainingAll("\"pulled\"", "replaced during this run");
        }
        assertThat(orderVersion(design("pulled"))).isEqualTo(2);
        bundle.uninstall();
    }

    @Test
    public void followsAJarThatIsCopiedOverwrittenAndDeleted() throws Exception {
        deployment.watch();
        Path file = Files.createDirectories(deployment.folders().get(0)).resolve("dropped.jar");
        Files.write(file, PluginJar.fixture("dropped", 1).bytes());
        await(() -> versionsListed("dropped").equals(List.of("1.0.0")));

        Files.write(file, PluginJar.fixture("dropped", 2).half());
        await(() -> item("dropped.jar").state() == Deployment.State.BROKEN);
        assertThat(item("dropped.jar").explanation()).contains("half copied", "1.0.0, stays in use");
        assertThat(orderVersion(design("dropped"))).isEqualTo(1);

        Files.write(file, PluginJar.fixture("dropped", 2).bytes());
        await(() -> versionsListed("dropped").equals(List.of("2.0.0")));
        Files.delete(file);
        await(() -> versionsListed("dropped").isEmpty());
    }

    @Test
    public void aPluginFollowsTheLibraryThatItNeeds() throws IOException {
        install("needy.jar", PluginJar.fixture("needy", 1).importing("com.example.maths"));
        assertThat(item("needy.jar").explanation()).contains("needs the package com.example.maths");

        for (int version = 1; version <= 2; version++) {
            install("maths.jar", PluginJar.empty("maths", version).with("Export-Package", "com.example.maths"));
            assertThat(orderVersion(design("needy"))).isEqualTo(1);
            assertThat(newest("needy.jar").adapt(BundleWiring.class).getRequiredWires(null))
                    .anyMatch(wire -> wire.getProvider().getBundle().equals(newest("maths.jar")));
        }
        deployment.remove("maths.jar");
        assertThat(item("needy.jar").state()).isEqualTo(Deployment.State.WAITING);
        assertThat(versionsListed("needy")).isEmpty();
        deployment.remove("needy.jar");
    }

    @Test
    public void aSettingTakesEffectAtOnceAndOutlivesASwap() throws IOException {
        String group = "org.trunkline.solver.jscip";
        install("jscip.jar", PluginJar.shipped("trunkline-solver-jscip").version(1));
        settings.change(group, Map.of("home", "first-place"));
        assertThat(whyNot("jscip")).contains("first-place is no folder");
        install("jscip.jar", PluginJar.shipped("trunkline-solver-jscip").version(2));
        assertThat(whyNot("jscip")).contains("first-place is no folder");
        settings.change(group, Map.of("home", "second-place"));
        assertThat(whyNot("jscip")).contains("second-place is no folder");

        assertThatThrownBy(() -> settings.change("org.trunkline.host", Map.of("callSeconds", "0", "audit", "no")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("\"0\" is not allowed", "no setting \"audit\"");
        settings.change(group, Map.of("home", ""));
        deployment.remove("jscip.jar");
    }

    @Test
    public void jscipIsSwappedThoughItsLibraryLoadsOnlyOnce() throws IOException {
        Assume.assumeFalse(
                System.getenv().getOrDefault("TRUNKLINE_JSCIP_HOME", "").isEmpty());
        for (int version = 1; version <= 3; version++) {
            install("jscip.jar", PluginJar.shipped("trunkline-solver-jscip").version(version));
            try (Run run = host.open(RunListener.SILENT)) {
                Design design = planner.design(scenario, DesignOptions.DEFAULTS.withSolver("jscip"), run);
                assertThat(version(design, "jscip")).isEqualTo(version);
            }
        }
        deployment.remove("jscip.jar");
    }

    @Test
    public void aSuccessorThatCannotWorkLeavesTheOldOneInUse() throws IOException {
        install("solver.jar", PluginJar.shipped("trunkline-solver-glop").version(1));
        install(
                "solver.jar",
                PluginJar.shipped("trunkline-solver-glop").version(2).gutted());
        assertThat(item("solver.jar").explanation()).contains("GlopSolver", "1.0.0, stays in use");
        assertThat(version(design("input"), "glop")).isEqualTo(1);
        deployment.remove("solver.jar");
    }

    @Test
    public void aRefusedUploadLeavesTheFolderAsItWas() throws IOException {
        install("kept.jar", PluginJar.fixture("kept", 1));
        assertThatThrownBy(() -> install("kept.jar", PluginJar.plain())).hasMessageContaining("not an OSGi bundle");
        assertThatThrownBy(() -> install("../kept.jar", PluginJar.fixture("kept", 2)))
                .hasMessageContaining("no name for a bundle's file");
        deployment.rescan();
        assertThat(item("kept.jar").state()).isEqualTo(Deployment.State.ACTIVE);
        assertThat(deployment.folders().get(0).toFile().list()).noneMatch(name -> name.endsWith(".tmp"));
        deployment.remove("kept.jar");
    }

    private void install(String name, PluginJar jar) throws IOException {
        deployment.install(name, new ByteArrayInputStream(jar.bytes()));
    }

    private Design design(String order) {
        try (Run run = host.open(RunListener.SILENT)) {
            return design(order, run);
        }
    }

    private Design design(String order, Run run) {
        return planner.design(
                scenario, DesignOptions.DEFAULTS.withSolver("glop").withOrder(order), run);
    }

    /** The version that the provenance names, once the order of the states has borne it out. */
    private static int orderVersion(Design design) {
        int version =
                version(design, design.provenance().orElseThrow().options().get("order"));
        assertThat(design.states().get(1).id()).isEqualTo(LINKS.get(version % LINKS.size()));
        return version;
    }

    private static int version(Design design, String id) {
        List<Provenance.PluginUse> uses = design.provenance().orElseThrow().plugins().stream()
                .filter(use -> use.id().equals(id))
                .toList();
        assertThat(uses).hasSize(1);
        return org.osgi.framework.Version.parseVersion(uses.get(0).version()).getMajor();
    }

    private Stream<PluginHost.Entry> listed(String id) {
        return host.list().stream().filter(entry -> entry.plugin().id().equals(id));
    }

    private List<String> versionsListed(String id) {
        return listed(id).map(entry -> entry.plugin().version()).toList();
    }

    private String whyNot(String id) {
        return listed(id).findFirst().flatMap(PluginHost.Entry::explanation).orElseThrow();
    }

    private Deployment.Item item(String name) {
        return deployment.list().stream()
                .filter(item -> item.file().endsWith(name))
                .findFirst()
                .orElseThrow();
    }

    private Bundle newest(String file) {
        return Arrays.stream(context.getBundles())
                .filter(bundle -> bundle.getLocation().endsWith(file))
                .max(Comparator.comparingLong(Bundle::getBundleId))
                .orElseThrow();
    }

    private ClassLoader loaderOf(String file) {
        return newest(file).adapt(BundleWiring.class).getClassLoader();
    }

    private void await(BooleanSupplier condition) throws InterruptedException {
        Semaphore changes = new Semaphore(0);
        try (PluginHost.Subscription ignored = host.follow(changes::release)) {
            while (!condition.getAsBoolean()) {
                assertThat(changes.tryAcquire(MOST_SECONDS, TimeUnit.SECONDS))
                        .as("a change is noticed")
                        .isTrue();
            }
        }
    }
}
