package org.trunkline.server.internal;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.trunkline.api.host.Deployment;
import org.trunkline.api.host.server.Store.Job;
import org.trunkline.api.host.server.Store.State;
import org.trunkline.api.host.server.StoreFullException;
import org.trunkline.server.internal.JobRunner.Ending;
import org.trunkline.server.internal.worker.WorkerDiedException;

/**
 * The threads that run the stored jobs, and the one lock under which they and requests use the {@link Scheduler}. The store
 * is the queue, so nothing that was acknowledged is in memory alone.
 */
final class JobQueue {
    private static final Logger LOG = LoggerFactory.getLogger(JobQueue.class);

    /** How often time limits are looked at, and a store that failed is tried again. */
    private static final long TICK_MILLIS = 250;

    /** A signal that stops the server may reach its workers this much earlier. */
    private static final long SIGNAL_MILLIS = 2_000;

    private static final long STOP_MILLIS = 4_000;

    private final JobStates states;
    private final JobRunner runner;
    private final Scheduler scheduler;
    private volatile boolean closed;

    JobQueue(JobStates states, JobRunner runner, Deployment deployment, Supplier<ServerSettings> settings) {
        this.states = states;
        this.runner = runner;
        scheduler = new Scheduler(
                states,
                runner.folder(),
                () -> new WorkerPool(runner.folder(), deployment, this::wake),
                settings,
                (input, attempt) -> detach("trunkline-job-" + attempt.job().id(), () -> work(input, attempt)));
    }

    synchronized void start() {
        states.recover();
        detach("trunkline-queue", this::dispatch);
    }

    void requireRoom() {
        states.requireRoom();
    }

    /** Returns once the job is on disk. */
    synchronized Job submit(JobInput task) {
        Job job = states.add(task);
        scheduler.updateStatus();
        notifyAll();
        return job;
    }

    synchronized void cancel(String id, Caller caller) {
        scheduler.stop(id, new Ending(State.CANCELLED, Json.object().put("cancelledBy", caller.name()), Map.of()));
    }

    /** No job is added or begun meanwhile. */
    synchronized void whileHeld(Runnable change) {
        change.run();
    }

    Optional<RunningJob.Progress> progress(String id) {
        return scheduler.progress(id);
    }

    QueueStatus status() {
        return scheduler.status();
    }

    private synchronized void dispatch() {
        while (!closed) {
            scheduler.step();
            pause();
        }
    }

    private void work(JobInput input, RunningJob attempt) {
        try {
            Ending ending = runner.run(input, attempt.worker(), attempt);
            if (!attempt.isStopped()) {
                states.end(attempt.job().id(), ending);
            }
        } catch (WorkerDiedException e) {
            attempt.worker().kill();
            workerDied(attempt, e);
        } catch (StoreFullException e) {
            storeFailure(attempt, "The result could not be stored. " + e.getMessage());
        } catch (InterruptedException | RuntimeException | Error e) {
            if (!attempt.isStopped()) {
                LOG.error("Job {} broke", attempt.job().id(), e);
            }
            storeFailure(attempt, "The server failed in this job. The operator will find the cause in its log.");
        } finally {
            synchronized (this) {
                scheduler.release(attempt);
                notifyAll();
            }
        }
    }

    private synchronized void workerDied(RunningJob attempt, WorkerDiedException death) {
        if (!death.isFromOutside()) {
            storeFailure(attempt, String.valueOf(death.getMessage()));
            return;
        }
        pauseWhile(() -> !attempt.isStopped(), SIGNAL_MILLIS);
        retryUntilStored(
                attempt, () -> states.interrupted(attempt.job(), "Its worker was killed", " " + death.getMessage()));
    }

    private void storeFailure(RunningJob attempt, String error) {
        retryUntilStored(attempt, () -> states.end(attempt.job().id(), Ending.failure(error)));
    }

    /** Even a failure takes room to record. Should the server stop first, the job runs again. */
    private synchronized void retryUntilStored(RunningJob attempt, Runnable change) {
        while (!attempt.isStopped()) {
            try {
                change.run();
                return;
            } catch (StoreFullException | IllegalStateException stillNoRoom) {
                pause();
            }
        }
    }

    private synchronized void wake() {
        notifyAll();
    }

    private synchronized void pause() {
        try {
            TimeUnit.MILLISECONDS.timedWait(this, TICK_MILLIS);
        } catch (InterruptedException e) {
            // The threads are the queue's own, and stop when it is closed.
        }
    }

    private synchronized void pauseWhile(BooleanSupplier condition, long mostMillis) {
        long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(mostMillis);
        while (condition.getAsBoolean() && System.nanoTime() - end < 0) {
            pause();
        }
    }

    synchronized void close() {
        closed = true;
        scheduler.putBackAll();
        pauseWhile(scheduler::isBusy, STOP_MILLIS);
        scheduler.killWorkers();
        LOG.info("Stopped");
    }

    static void detach(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
    }
}
