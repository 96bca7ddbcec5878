package org.trunkline.server.internal;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.trunkline.api.host.server.Store;
import org.trunkline.server.internal.worker.WorkerProcess;

/** One attempt at a job, in the worker that it has been given. */
final class RunningJob implements WorkerProcess.Listener {
    private final Store.Job job;
    private final WorkerProcess worker;
    private final WorkerPool pool;
    private final JobStates states;
    private final long begun = System.nanoTime();
    private final boolean expectedShort;
    private final int mostSeconds;
    private volatile Optional<Progress> progress = Optional.empty();
    private volatile boolean stopped;

    /** How far a running job is. */
    record Progress(String step, int done, int total) {}

    RunningJob(Scheduler.Waiting waiting, WorkerProcess worker, WorkerPool pool, int mostSeconds, JobStates states) {
        this.job = waiting.job();
        this.expectedShort = waiting.isShort();
        this.worker = worker;
        this.pool = pool;
        this.mostSeconds = mostSeconds;
        this.states = states;
    }

    Store.Job job() {
        return job;
    }

    WorkerProcess worker() {
        return worker;
    }

    WorkerPool pool() {
        return pool;
    }

    int mostSeconds() {
        return mostSeconds;
    }

    boolean hasRunFor(int seconds) {
        return System.nanoTime() - begun > TimeUnit.SECONDS.toNanos(seconds);
    }

    /** Whether it was expected to be short, and has not yet proved otherwise. */
    boolean isShort(ServerSettings settings) {
        return expectedShort && !hasRunFor(settings.shortSeconds());
    }

    /** Kills its worker. Whoever stops it has stored what becomes of the job. */
    void stop() {
        stopped = true;
        worker.kill();
    }

    boolean isStopped() {
        return stopped;
    }

    Optional<Progress> latestProgress() {
        return progress;
    }

    @Override
    public void progress(String step, int done, int total) {
        progress = Optional.of(new Progress(step, done, total));
        states.announce(job.id());
    }

    @Override
    public void checkpoint(byte[] design) {
        states.checkpoint(job.id(), design);
    }
}
