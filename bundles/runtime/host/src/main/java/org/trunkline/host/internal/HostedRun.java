package org.trunkline.host.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.trunkline.api.BadInputException;
import org.trunkline.api.CancelledException;
import org.trunkline.api.OptionValues;
import org.trunkline.api.Plugin;
import org.trunkline.api.PluginException;
import org.trunkline.api.Run;
import org.trunkline.api.RunListener;
import org.trunkline.api.Usage;
import org.trunkline.api.host.PluginTracker;
import org.trunkline.api.lp.Capability;
import org.trunkline.api.lp.LpSession;
import org.trunkline.api.lp.LpSolver;
import org.trunkline.model.Design;
import org.trunkline.model.Provenance;

/** A run over a fixed list of plugins. */
final class HostedRun implements Run {
    private static final Logger LOG = LoggerFactory.getLogger(HostedRun.class);

    private final List<InstalledPlugin> installed;
    private final RunListener listener;
    private final OptionValues options;
    private final Watchdog watchdog;
    private final Runnable release;
    private final @Nullable PluginTracker tracker;
    private final Set<Provenance.PluginUse> used = ConcurrentHashMap.newKeySet();
    private final Set<LpSession> sessions = ConcurrentHashMap.newKeySet();
    private final Set<String> warned = ConcurrentHashMap.newKeySet();

    /** Calls {@code release} when it needs the plugins no more. */
    HostedRun(
            List<InstalledPlugin> installed,
            RunListener listener,
            OptionValues options,
            CallLimits limits,
            Runnable release) {
        this(installed, listener, options, limits, release, listener instanceof PluginTracker tracker ? tracker : null);
    }

    private HostedRun(
            List<InstalledPlugin> installed,
            RunListener listener,
            OptionValues options,
            CallLimits limits,
            Runnable release,
            @Nullable PluginTracker tracker) {
        this.tracker = tracker;
        this.options = options;
        this.installed = List.copyOf(installed);
        this.release = release;
        Watchdog dog = new Watchdog(limits, tracker);
        Set<LpSession> open = sessions;
        // Detached, since whoever cancels must not wait on a plugin that hangs.
        dog.onCancel(() -> open.forEach(session -> Watchdog.detach(() -> quietly(session::cancel))));
        this.watchdog = dog;
        this.listener = new RunListener() {
            @Override
            public void progress(String step, int done, int total) {
                dog.signOfLife();
                if (done == 0) {
                    LOG.debug("{}: {} to do", step, total);
                }
                listener.progress(step, done, total);
            }

            @Override
            public void warning(String message) {
                listener.warning(message);
            }

            @Override
            public void status(String line) {
                listener.status(line);
            }

            @Override
            public void usage(Usage usage) {
                listener.usage(usage);
            }

            @Override
            public void checkpoint(Design design) {
                listener.checkpoint(design);
            }
        };
    }

    @Override
    public <T extends Plugin> T plugin(Class<T> kind, String id) {
        InstalledPlugin chosen = named(kind, id);
        if (used.add(chosen.identity())) {
            LOG.debug("Using {}", chosen.identity());
        }
        return handOut(chosen, kind);
    }

    @Override
    public <T extends Plugin> List<T> plugins(Class<T> kind) {
        return available(kind).map(each -> handOut(each, kind)).toList();
    }

    @Override
    public LpSolver solver(String id, Set<Capability> required, Set<Capability> preferred) {
        if (!id.equals(AUTO)) {
            LpSolver named = plugin(LpSolver.class, id);
            if (!named.capabilities().containsAll(required)) {
                throw new BadInputException(
                        "--solver",
                        "This needs a solver with " + words(required) + ", which \"" + id + "\" is not.",
                        CheckedSolver.choices(able(required)));
            }
            return named;
        }
        LpSolver best = able(required).stream()
                .max(Comparator.comparingLong((LpSolver solver) -> preferred.stream()
                                .filter(solver.capabilities()::contains)
                                .count())
                        .thenComparingInt(LpSolver::rank))
                .orElseThrow(() -> new BadInputException(
                        "",
                        (required.isEmpty()
                                        ? "No solver is available."
                                        : "No available solver has " + words(required) + ".")
                                + unavailableSolvers(),
                        "Install one; `trunkline plugins` shows what is installed."));
        if (!best.capabilities().contains(Capability.SPARSE)
                && !unavailableSolvers().isEmpty()) {
            warnOnce("Using the solver \"" + best.id() + "\", which suits small networks only." + unavailableSolvers());
        }
        return plugin(LpSolver.class, best.id());
    }

    /** A broken solver must not fail the runs that never asked for it. */
    private List<LpSolver> able(Set<Capability> required) {
        List<LpSolver> able = new ArrayList<>();
        for (LpSolver solver : plugins(LpSolver.class)) {
            try {
                solver.rank();
                if (solver.capabilities().containsAll(required)) {
                    able.add(solver);
                }
            } catch (PluginException e) {
                watchdog.throwIfTripped();
                warnOnce(e.getMessage() + " It is passed over.");
            }
        }
        return able;
    }

    /** A sentence for each reason, each after a space. */
    private String unavailableSolvers() {
        Map<String, List<String>> idsByReason = new LinkedHashMap<>();
        ofKind(LpSolver.class)
                .forEach(solver -> solver.unavailable(watchdog)
                        .ifPresent(reason -> idsByReason
                                .computeIfAbsent(reason, first -> new ArrayList<>())
                                .add(solver.id())));
        return idsByReason.entrySet().stream()
                .map(each -> " Unavailable (" + String.join(", ", each.getValue()) + "): " + each.getKey())
                .collect(Collectors.joining());
    }

    private void warnOnce(String message) {
        if (warned.add(message)) {
            listener.warning(message);
        }
    }

    /** The built-in solver that confirms the optima of added ones. It shapes no result, so it does not count as used. */
    Optional<LpSolver> auditor() {
        return ofKind(LpSolver.class)
                .filter(each ->
                        watchdog.limits().auditSolvers() && !each.origin().deployed())
                .filter(each -> each.unavailable(watchdog).isEmpty())
                .map(each -> handOut(each, LpSolver.class))
                .filter(solver -> solver.capabilities().containsAll(Set.of(Capability.SPARSE, Capability.DUALS)))
                .max(Comparator.comparingInt(LpSolver::rank));
    }

    private InstalledPlugin named(Class<? extends Plugin> kind, String id) {
        List<InstalledPlugin> all = ofKind(kind).toList();
        InstalledPlugin chosen = all.stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .or(() ->
                        all.stream().filter(each -> each.aliases().contains(id)).findFirst())
                .orElseThrow(() -> new BadInputException(
                        "",
                        "No " + InstalledPlugin.nameOf(kind) + " \"" + id + "\".",
                        all.isEmpty()
                                ? "None is installed; add a bundle that provides one."
                                : all.stream()
                                        .map(InstalledPlugin::id)
                                        .collect(Collectors.joining(", ", "Installed: ", "."))));
        chosen.unavailable(watchdog).ifPresent(reason -> {
            throw chosen.failure("is unavailable: " + reason, null);
        });
        return chosen;
    }

    private <T extends Plugin> T handOut(InstalledPlugin plugin, Class<T> kind) {
        T guarded = plugin.configured(kind, options, watchdog);
        return kind.equals(LpSolver.class)
                ? kind.cast(new CheckedSolver(plugin, (LpSolver) guarded, this))
                : FeatureGate.around(kind, guarded, this, this::warnOnce);
    }

    private Stream<InstalledPlugin> ofKind(Class<? extends Plugin> kind) {
        return installed.stream().filter(each -> each.kind().equals(kind));
    }

    private Stream<InstalledPlugin> available(Class<? extends Plugin> kind) {
        return ofKind(kind).filter(each -> each.unavailable(watchdog).isEmpty());
    }

    private static String words(Set<Capability> capabilities) {
        return capabilities.stream()
                .sorted()
                .map(capability -> capability.name().toLowerCase(Locale.ROOT).replace('_', ' '))
                .collect(Collectors.joining(" and "));
    }

    /** Has a session cancelled and closed along with the run, until it is {@linkplain #forget forgotten}. */
    void watch(LpSession session) {
        sessions.add(session);
    }

    void forget(LpSession session) {
        sessions.remove(session);
    }

    boolean hasAbandonedSolve() {
        return watchdog.hasAbandonedSolve();
    }

    @Override
    public List<Provenance.PluginUse> used() {
        return used.stream().sorted(PluginSnapshot.BY_KIND_AND_ID).toList();
    }

    @Override
    public OptionValues options() {
        return options;
    }

    @Override
    public Map<String, String> usedOptions() {
        return options.describe(installed.stream()
                .filter(plugin -> used.contains(plugin.identity()))
                .flatMap(plugin -> plugin.options().stream())
                .toList());
    }

    @Override
    public RunListener listener() {
        return listener;
    }

    @Override
    public Run fork(RunListener own) {
        AtomicReference<HostedRun> fork = new AtomicReference<>();
        Runnable release = () -> used.addAll(Objects.requireNonNull(fork.get()).used);
        HostedRun made = new HostedRun(installed, own, options, watchdog.limits(), release, tracker);
        fork.set(made);
        return made;
    }

    @Override
    public void cancel() {
        watchdog.cancel();
    }

    @Override
    public boolean isCancelled() {
        watchdog.signOfLife();
        return watchdog.isCancelled();
    }

    @Override
    public void close() {
        try {
            cancel();
            sessions.forEach(session -> quietly(session::close));
        } finally {
            release.run();
        }
    }

    private static void quietly(Runnable ending) {
        try {
            ending.run();
        } catch (PluginException | CancelledException tooLate) {
            // The run is ending, and its outcome is already decided.
        }
    }
}
