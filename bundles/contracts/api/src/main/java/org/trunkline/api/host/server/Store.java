package org.trunkline.api.host.server;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Scenarios, jobs and results. Each change is on disk, whole, when its method returns; or it throws, for lack of room a
 * {@link StoreFullException}, and nothing has changed. Safe for use by several threads. Ids sort by age, and lists
 * begin with the newest.
 */
@ProviderType
public interface Store extends AutoCloseable {

    /** Stores a scenario's document with a description of it, which is opaque here. */
    StoredScenario addScenario(String description, byte[] document);

    /** Stores the next version of the network that {@code parent} is a version of. Empty if there is no such scenario. */
    Optional<StoredScenario> addVersion(String parent, String description, byte[] document);

    Optional<StoredScenario> scenario(String id);

    /** All versions of one network. */
    List<StoredScenario> versions(String network);

    /** Replaces a scenario's description in one step, so that no change made meanwhile is lost. */
    void reviseScenario(String id, UnaryOperator<String> description);

    Optional<byte[]> scenarioDocument(String id);

    /** Those that are older than {@code before}. */
    List<StoredScenario> scenarios(Optional<String> before, int limit);

    /** Deletes it for good, and its jobs too. */
    void deleteScenario(String id);

    /** Queues a job, with its own copy of each file that it reads. The request is opaque here. */
    Job addJob(String scenario, String kind, String request, Map<String, byte[]> inputs);

    Optional<Job> job(String id);

    /** Replaces a job's request in one step. */
    void reviseJob(String id, UnaryOperator<String> request);

    /** Those that are older than {@code before}, and match each filter that is present. */
    List<Job> jobs(Optional<String> scenario, Optional<State> state, Optional<String> before, int limit);

    /** All of one scenario's. */
    default List<Job> jobsOf(String scenario) {
        return jobs(Optional.of(scenario), Optional.empty(), Optional.empty(), Integer.MAX_VALUE);
    }

    long count(State state);

    /** The queued job that has waited longest. */
    Optional<Job> next();

    /** All queued jobs, the one that has waited longest first. */
    List<Job> queued();

    /** Adds a file to those that a running job reads at its next start, in the place of any of that name. */
    void putInput(String id, String name, byte[] content);

    /** Marks a queued job as running, and returns its inputs. */
    Map<String, byte[]> start(String id);

    /** Puts a running job back: after a crash, which is counted, at the end of the queue, and else in its old place. */
    void requeue(String id, boolean crashed);

    /** Ends a job with its results, unless it has ended already. The outcome is opaque here. */
    boolean finish(String id, State state, String outcome, Map<String, byte[]> results);

    /** The size of each of a job's results, by name. */
    Map<String, Long> results(String id);

    Optional<byte[]> result(String id, String name);

    void deleteJob(String id);

    /** What is in the bin is absent for every other method here. */
    Bin bin();

    People people();

    /** The bytes in use. */
    long size();

    /** Writes a consistent copy, which can stand in for the store's file, to a file that does not exist. */
    void copyTo(Path file);

    @Override
    void close();

    /**
     * A scenario, without its document. Each is a version of a network.
     *
     * @param network the id of the first version
     * @param version counts from 1 within the network
     * @param parent the version that it was made from, which may have been deleted since
     */
    record StoredScenario(
            String id, Instant created, String description, String network, int version, Optional<String> parent) {
        /** A first version. */
        public StoredScenario(String id, Instant created, String description) {
            this(id, created, description, id, 1, Optional.empty());
        }
    }

    /**
     * A job, without its files.
     *
     * @param crashes how often the process died while it ran
     */
    record Job(
            String id,
            String scenario,
            String kind,
            String request,
            State state,
            int crashes,
            Instant created,
            Optional<Instant> started,
            Optional<Instant> finished,
            Optional<String> outcome) {}

    /** How far a job has come. */
    enum State {
        QUEUED,
        RUNNING,
        DONE,
        FAILED,
        CANCELLED;

        public boolean isFinal() {
            return this != QUEUED && this != RUNNING;
        }

        /** The spelling in the store and in the API. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
