package org.trunkline.server.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.trunkline.api.host.server.Store.Job;
import org.trunkline.api.host.server.StoreFullException;
import org.trunkline.server.internal.JobRunner.Ending;
import org.trunkline.server.internal.worker.WorkerCommand;
import org.trunkline.server.internal.worker.WorkerProcess;

/**
 * Decides which job has which worker. Some workers are kept for short jobs, which may also take any other. While one runs,
 * long jobs get a lower priority. One thread at a time may change it, and any may ask for status and progress.
 */
final class Scheduler {
    private static final Logger LOG = LoggerFactory.getLogger(Scheduler.class);
    private static final int LEAST_MEGABYTES = 256;

    private final JobStates states;
    private final DataFolder folder;
    private final Supplier<ServerSettings> settings;
    private final BiConsumer<JobInput, RunningJob> launch;
    private final WorkerPool forAny;
    private final WorkerPool forShort;
    private final Map<String, RunningJob> running = new ConcurrentHashMap<>();

    /** Queued jobs that were taken for short, and are not. */
    private final Set<String> provedLong = new HashSet<>();

    private volatile QueueStatus status = QueueStatus.NONE;

    /** A queued job. */
    record Waiting(Job job, boolean isShort) {}

    /** {@code launch} runs an attempt on another thread, and {@linkplain #release releases} it at its end. */
    Scheduler(
            JobStates states,
            DataFolder folder,
            Supplier<WorkerPool> pools,
            Supplier<ServerSettings> settings,
            BiConsumer<JobInput, RunningJob> launch) {
        this.states = states;
        this.folder = folder;
        this.settings = settings;
        this.launch = launch;
        forAny = pools.get();
        forShort = pools.get();
    }

    /** Acts on whatever has changed since the last time. */
    void step() {
        try {
            enforceTimeLimits();
            assignWorkers();
            favourShortJobs();
        } catch (RuntimeException | OutOfMemoryError e) {
            if (!status.heldUp()) {
                LOG.error("The queue is held up", e);
            }
            status = status.asHeldUp();
        }
    }

    QueueStatus status() {
        return status;
    }

    /** Gives a new job its place at once. */
    void updateStatus() {
        publishStatus(waiting());
    }

    Optional<RunningJob.Progress> progress(String id) {
        return Optional.ofNullable(running.get(id)).flatMap(RunningJob::latestProgress);
    }

    /** The ending is stored first, so that a cancelled job stays so whatever happens next. */
    void stop(String id, Ending ending) {
        states.end(id, ending);
        Optional.ofNullable(running.get(id)).ifPresent(RunningJob::stop);
    }

    void release(RunningJob attempt) {
        running.remove(attempt.job().id());
        attempt.pool().giveBack(attempt.worker());
    }

    boolean isBusy() {
        return !running.isEmpty();
    }

    /** Running jobs go back into the queue, with nothing counted against them. */
    void putBackAll() {
        for (RunningJob each : running.values()) {
            each.stop();
            try {
                states.putBack(each.job().id());
            } catch (StoreFullException | IllegalStateException e) {
                LOG.warn(
                        "Job {} runs again at the next start, as after a crash",
                        each.job().id(),
                        e);
            }
        }
    }

    void killWorkers() {
        forAny.close();
        forShort.close();
    }

    private List<Waiting> waiting() {
        List<Job> queued = states.queued();
        provedLong.retainAll(queued.stream().map(Job::id).collect(Collectors.toSet()));
        return queued.stream()
                .map(job -> new Waiting(job, !provedLong.contains(job.id()) && isShort(job)))
                .toList();
    }

    private static boolean isShort(Job job) {
        try {
            return Json.own(job.request()).path(JobInput.SHORT).asBoolean();
        } catch (IllegalStateException failsWhenItStarts) {
            return false;
        }
    }

    private void assignWorkers() {
        WorkerCommand command = workerCommand();
        forAny.configure(settings.get().workers(), command);
        forShort.configure(settings.get().shortWorkers(), command);
        List<Waiting> left = new ArrayList<>();
        for (Waiting next : waiting()) {
            // One that was put back may not have left its last worker yet.
            boolean begun = !running.containsKey(next.job().id())
                    && ((next.isShort() && begin(next, forShort)) || begin(next, forAny));
            if (!begun) {
                left.add(next);
            }
        }
        int shortOnes = (int) left.stream().filter(Waiting::isShort).count();
        if (shortOnes > 0 && !forShort.hasRoom() && !forAny.hasRoom()) {
            putBackLongJobs();
        }
        forShort.grow(shortOnes, command);
        forAny.grow(left.size(), command);
        publishStatus(left);
    }

    private WorkerCommand workerCommand() {
        ServerSettings now = settings.get();
        int share = (int) Math.max(LEAST_MEGABYTES, (Runtime.getRuntime().maxMemory() >> 20) / now.workers());
        return new WorkerCommand(now.workerMegabytes() > 0 ? now.workerMegabytes() : share, folder.crashReport());
    }

    /** Those that hold a worker for short jobs. */
    private void putBackLongJobs() {
        for (RunningJob each : running.values()) {
            if (each.pool().equals(forShort) && !each.isStopped() && !each.isShort(settings.get())) {
                LOG.info(
                        "Job {} is not short, and goes back into the queue",
                        each.job().id());
                states.putBack(each.job().id());
                provedLong.add(each.job().id());
                each.stop();
            }
        }
    }

    private void favourShortJobs() {
        Map<Boolean, List<RunningJob>> byShort =
                running.values().stream().collect(Collectors.partitioningBy(each -> each.isShort(settings.get())));
        if (!byShort.getOrDefault(true, List.of()).isEmpty()) {
            byShort.getOrDefault(false, List.of()).forEach(each -> each.worker().lowerPriority());
        }
    }

    private void publishStatus(List<Waiting> waiting) {
        QueueStatus before = status;
        status = QueueStatus.of(forAny.status().plus(forShort.status()), waiting);
        status.movedSince(before).forEach(states::announce);
    }

    /** Returns whether the job has left the queue. */
    private boolean begin(Waiting next, WorkerPool pool) {
        Optional<WorkerProcess> worker = pool.take();
        if (worker.isEmpty()) {
            return false;
        }
        Job job = next.job();
        try {
            JobInput input = states.start(job);
            int seconds = Math.min(
                    settings.get().jobSeconds(),
                    input.request().path("timeoutSeconds").asInt(Integer.MAX_VALUE));
            RunningJob attempt = new RunningJob(next, worker.get(), pool, seconds, states);
            running.put(job.id(), attempt);
            launch.accept(input, attempt);
        } catch (IllegalStateException e) {
            states.end(job.id(), Ending.failure("The job cannot be read from the store: " + e.getMessage() + "."));
        } finally {
            if (!running.containsKey(job.id())) {
                pool.giveBack(worker.get());
            }
        }
        return true;
    }

    private void enforceTimeLimits() {
        for (RunningJob each : running.values()) {
            if (!each.isStopped() && each.hasRunFor(each.mostSeconds())) {
                stop(
                        each.job().id(),
                        Ending.failure(
                                "The job was stopped at its time limit of " + each.mostSeconds() + " s."
                                        + each.worker().runningPlugin()
                                        + " Give it less to do, or more time: timeoutSeconds, up to the operator's setting jobSeconds."));
            }
        }
    }
}
