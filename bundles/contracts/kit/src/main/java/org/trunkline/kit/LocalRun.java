package org.trunkline.kit;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.trunkline.api.BadInputException;
import org.trunkline.api.OptionValues;
import org.trunkline.api.Plugin;
import org.trunkline.api.Run;
import org.trunkline.api.RunListener;
import org.trunkline.api.lp.Capability;
import org.trunkline.api.lp.LpSolver;
import org.trunkline.model.Provenance;

/** A run over plugins that a test has made itself. It needs no OSGi, and guards nothing. */
public final class LocalRun implements Run {
    private final List<Plugin> all;
    private final OptionValues options;
    private volatile boolean cancelled;

    /** Of two plugins of one kind with the same id, the first is used. */
    public LocalRun(Plugin... plugins) {
        this(List.of(plugins), OptionValues.NONE);
    }

    private LocalRun(List<Plugin> all, OptionValues options) {
        this.all = all;
        this.options = options;
    }

    /** A new run with these plugins before its own. */
    public LocalRun with(Plugin... first) {
        return new LocalRun(Stream.concat(Stream.of(first), all.stream()).toList(), options);
    }

    /** A new run in which the plugins' own options have these values. */
    public LocalRun withOptions(OptionValues given) {
        return new LocalRun(all, given);
    }

    @Override
    public OptionValues options() {
        return options;
    }

    @Override
    public <T extends Plugin> T plugin(Class<T> kind, String id) {
        return plugins(kind).stream()
                .filter(plugin -> plugin.id().equals(id) || plugin.aliases().contains(id))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "", "This run has no " + kind.getSimpleName() + " \"" + id + "\".", "Give it one."));
    }

    @Override
    public <T extends Plugin> List<T> plugins(Class<T> kind) {
        return all.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    @Override
    public LpSolver solver(String id, Set<Capability> required, Set<Capability> preferred) {
        return plugins(LpSolver.class).stream()
                .filter(solver -> (id.equals(AUTO) || id.equals(solver.id()))
                        && solver.capabilities().containsAll(required))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "", "This run has no solver \"" + id + "\" with " + required + ".", "Give it one."));
    }

    @Override
    public List<Provenance.PluginUse> used() {
        return List.of();
    }

    @Override
    public RunListener listener() {
        return RunListener.SILENT;
    }

    @Override
    public void cancel() {
        cancelled = true;
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
    }

    @Override
    public void close() {
        // It holds nothing.
    }
}
