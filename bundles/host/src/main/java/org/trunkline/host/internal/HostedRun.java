package org.trunkline.host.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Plugin;
import org.trunkline.api.Run;
import org.trunkline.api.RunListener;
import org.trunkline.api.lp.Capability;
import org.trunkline.api.lp.LpSession;
import org.trunkline.api.lp.LpSolver;
import org.trunkline.model.Provenance;

/** A run over a fixed list of plugins. */
final class HostedRun implements Run {
    static final Comparator<Provenance.PluginUse> BY_KIND_AND_ID =
            Comparator.comparing(Provenance.PluginUse::kind).thenComparing(Provenance.PluginUse::id);

    private final List<Installed> installed;
    private final RunListener listener;
    private final Set<Provenance.PluginUse> used = ConcurrentHashMap.newKeySet();
    private final Set<LpSession> sessions = ConcurrentHashMap.newKeySet();
    private volatile boolean cancelled;

    HostedRun(List<Installed> installed, RunListener listener) {
        this.installed = List.copyOf(installed);
        this.listener = listener;
    }

    @Override
    public <T extends Plugin> T plugin(Class<T> kind, String id) {
        Installed chosen = named(kind, id);
        used.add(chosen.identity());
        return handOut(chosen, kind);
    }

    @Override
    public <T extends Plugin> List<T> plugins(Class<T> kind) {
        return available(kind).map(each -> handOut(each, kind)).toList();
    }

    @Override
    public LpSolver solver(String id, Set<Capability> required, Set<Capability> preferred) {
        List<LpSolver> able = plugins(LpSolver.class).stream()
                .filter(solver -> solver.capabilities().containsAll(required))
                .toList();
        if (id.equals(AUTO)) {
            LpSolver best = able.stream()
                    .max(Comparator.comparingLong((LpSolver solver) -> preferred.stream()
                                    .filter(solver.capabilities()::contains)
                                    .count())
                            .thenComparingInt(LpSolver::rank))
                    .orElseThrow(() -> new BadInputException(
                            "",
                            required.isEmpty()
                                    ? "No solver is available."
                                    : "No available solver has " + words(required) + ".",
                            "Install one; `trunkline plugins` shows what is installed."));
            return plugin(LpSolver.class, best.id());
        }
        LpSolver named = plugin(LpSolver.class, id);
        if (!named.capabilities().containsAll(required)) {
            throw new BadInputException(
                    "--solver",
                    "This needs a solver with " + words(required) + ", which \"" + id + "\" is not.",
                    CheckedSolver.choices(able));
        }
        return named;
    }

    private Installed named(Class<? extends Plugin> kind, String id) {
        List<Installed> all = ofKind(kind).toList();
        Installed chosen = all.stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .or(() -> all.stream()
                        .filter(each -> each.as(kind).aliases().contains(id))
                        .findFirst())
                .orElseThrow(() -> new BadInputException(
                        "",
                        "No " + Installed.nameOf(kind) + " \"" + id + "\".",
                        all.isEmpty()
                                ? "None is installed; add a bundle that provides one."
                                : all.stream()
                                        .map(Installed::id)
                                        .collect(Collectors.joining(", ", "Installed: ", "."))));
        chosen.unavailable().ifPresent(reason -> {
            throw chosen.failure("is unavailable: " + reason, null);
        });
        return chosen;
    }

    private <T extends Plugin> T handOut(Installed plugin, Class<T> kind) {
        return kind.equals(LpSolver.class) ? kind.cast(new CheckedSolver(plugin, this)) : plugin.as(kind);
    }

    private Stream<Installed> ofKind(Class<? extends Plugin> kind) {
        return installed.stream().filter(each -> each.kind().equals(kind));
    }

    private Stream<Installed> available(Class<? extends Plugin> kind) {
        return ofKind(kind).filter(each -> each.unavailable().isEmpty());
    }

    private static String words(Set<Capability> capabilities) {
        return capabilities.stream()
                .sorted()
                .map(capability -> capability.name().toLowerCase(Locale.ROOT).replace('_', ' '))
                .collect(Collectors.joining(" and "));
    }

    /** Has a session cancelled along with the run, until it is {@linkplain #forget forgotten}. */
    void watch(LpSession session) {
        sessions.add(session);
    }

    void forget(LpSession session) {
        sessions.remove(session);
    }

    @Override
    public List<Provenance.PluginUse> used() {
        return used.stream().sorted(BY_KIND_AND_ID).toList();
    }

    @Override
    public RunListener listener() {
        return listener;
    }

    @Override
    public void cancel() {
        cancelled = true;
        sessions.forEach(LpSession::cancel);
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
    }

    @Override
    public void close() {
        cancel();
    }
}
