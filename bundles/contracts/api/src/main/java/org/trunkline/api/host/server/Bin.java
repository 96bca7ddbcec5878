package org.trunkline.api.host.server;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Deleted scenarios and jobs, which can be restored. Where a {@link Store} would otherwise be too full for a change, it
 * takes the room from the oldest deletions.
 */
@ProviderType
public interface Bin {
    /** Moves these here in one step, with the jobs of the scenarios. The description is opaque here. */
    Deletion add(List<String> scenarios, List<String> jobs, String description);

    /** Newest first. */
    List<Deletion> list();

    /** The deletion that holds the scenario or job with this id. */
    Optional<Deletion> holding(String id);

    /** Returns false, and changes nothing, if a job would come back without its scenario. */
    boolean restore(String deletion);

    /** Deletes for good what it holds. */
    void purge(String deletion);

    /** What was deleted at one time. */
    record Deletion(String id, Instant time, String description) {}
}
