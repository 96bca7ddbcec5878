package org.trunkline.server.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.trunkline.api.host.server.Store;
import org.trunkline.api.host.server.Store.Job;
import org.trunkline.api.host.server.Store.State;
import org.trunkline.api.host.server.StoreFullException;
import org.trunkline.server.internal.JobRunner.Ending;
import org.trunkline.server.internal.worker.JobFolder;

/** Takes jobs from state to state in the store, and tells their followers. */
final class JobStates {
    private static final Logger LOG = LoggerFactory.getLogger(JobStates.class);

    private final Store store;
    private final EventStreams events;
    private final Supplier<ServerSettings> settings;

    /** By job, until it ends: the inputs that the store must not hold. */
    private final Map<String, Map<String, byte[]>> confidential = new ConcurrentHashMap<>();

    JobStates(Store store, EventStreams events, Supplier<ServerSettings> settings) {
        this.store = store;
        this.events = events;
        this.settings = settings;
    }

    void requireRoom() {
        int most = settings.get().queueLength();
        if (store.count(State.QUEUED) >= most) {
            throw new Problem(429, "The queue is full: " + most + " jobs are waiting. Try again when some have run.");
        }
    }

    Job add(JobInput task) {
        requireRoom();
        if (store.scenario(task.scenario()).isEmpty()) {
            throw Problem.missing("scenario", task.scenario());
        }
        Job job = store.addJob(task.scenario(), task.kind(), task.request().toString(), task.inputs(false));
        confidential.put(job.id(), task.inputs(true));
        events.publish(job.id());
        return job;
    }

    List<Job> queued() {
        return store.queued();
    }

    JobInput start(Job job) {
        Map<String, byte[]> inputs = new HashMap<>(store.start(job.id()));
        inputs.putAll(confidential.getOrDefault(job.id(), Map.of()));
        events.publish(job.id());
        return new JobInput(job.scenario(), job.kind(), Json.own(job.request()), inputs);
    }

    /** Tells followers of a change that is not stored, such as progress or a new place in the queue. */
    void announce(String id) {
        events.publish(id);
    }

    void checkpoint(String id, byte[] design) {
        try {
            store.putInput(id, JobFolder.CHECKPOINT, design);
            LOG.info("Job {} has a checkpoint", id);
        } catch (StoreFullException | IllegalStateException e) {
            LOG.warn("A checkpoint of job {} was not stored", id, e);
        }
    }

    /** Into its old place, with nothing counted against it. */
    void putBack(String id) {
        store.requeue(id, false);
        events.publish(id);
    }

    /** At the server's start, a job can be running only because the server died under it. */
    void recover() {
        store.jobs(Optional.empty(), Optional.of(State.RUNNING), Optional.empty(), Integer.MAX_VALUE)
                .forEach(job -> interrupted(job, "The server died", ""));
    }

    /** The job may be the cause, as when it takes all the machine's memory, so it is not tried for ever. */
    void interrupted(Job job, String what, String detail) {
        int crashes = job.crashes() + 1;
        store.requeue(job.id(), true);
        events.publish(job.id());
        LOG.warn("{} under job {}; that is its crash {}", what, job.id(), crashes);
        if (crashes >= settings.get().mostCrashes()) {
            end(
                    job.id(),
                    Ending.failure(what + " " + crashes + " times while this job ran, so it is not tried again."
                            + detail + " Try another solver or a smaller network, and tell the operator."));
        }
    }

    void end(String id, Ending ending) {
        if (store.finish(id, ending.state(), ending.outcome().toString(), ending.results())) {
            confidential.remove(id);
            LOG.info(
                    "Job {} is {}. {}",
                    id,
                    ending.state().word(),
                    ending.outcome().path("error").asText(""));
            events.publish(id);
        }
    }
}
