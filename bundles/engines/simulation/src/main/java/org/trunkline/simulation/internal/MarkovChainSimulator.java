package org.trunkline.simulation.internal;

import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.CancelledException;
import org.trunkline.api.Run;
import org.trunkline.api.simulation.SteadyStateSimulator;
import org.trunkline.api.traffic.Measurement;
import org.trunkline.model.Feature;
import org.trunkline.simulation.internal.engine.BatchMeans;
import org.trunkline.simulation.internal.engine.CallPlugins;
import org.trunkline.simulation.internal.engine.RemoteTasks;
import org.trunkline.toolkit.calls.WorkerPool;

/** Measures steady states, one task on each core: of the run's cluster, or else of this machine. */
@Component
public final class MarkovChainSimulator implements SteadyStateSimulator {
    @Override
    public String id() {
        return DEFAULT;
    }

    @Override
    public Set<Feature> features() {
        return Feature.ALL;
    }

    @Override
    public String description() {
        return "Measures blocking in the steady state, on all cores";
    }

    @Override
    @SuppressWarnings("deprecation")
    public List<Measurement> simulate(List<Task> tasks, String step, BooleanSupplier stop, Run run) {
        return measure(
                tasks.stream()
                        .map(task -> new LossTask(
                                task.network().asLossNetwork(),
                                task.erlangs(),
                                task.conditions(),
                                task.traffic(),
                                task.holdingTimes(),
                                task.seed()))
                        .toList(),
                step,
                stop,
                run);
    }

    @Override
    public List<Measurement> measure(List<LossTask> tasks, String step, BooleanSupplier stop, Run run) {
        List<CallPlugins> plugins = tasks.stream()
                .map(task -> CallPlugins.of(
                        task.conditions().routing(), task.conditions().trafficModel(), task.traffic(), run))
                .toList();
        return RemoteTasks.measure(tasks, step, stop, run)
                .orElseGet(() -> measureHere(tasks, plugins, step, stop, run));
    }

    private static List<Measurement> measureHere(
            List<LossTask> tasks, List<CallPlugins> plugins, String step, BooleanSupplier stop, Run run) {
        try (WorkerPool workers = new WorkerPool()) {
            Runnable throwIfCancelled = () -> {
                if (workers.isClosed() || run.isCancelled() || stop.getAsBoolean()) {
                    throw new CancelledException();
                }
            };
            return workers.map(
                    tasks.size(),
                    task -> BatchMeans.measure(tasks.get(task), plugins.get(task), throwIfCancelled),
                    done -> run.listener().progress(step, done, tasks.size()));
        }
    }
}
