package org.trunkline.server.internal;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The queue as it was last looked at.
 *
 * @param places of each queued job, from 1: a short one's among the short ones, and any other's among all
 * @param oldest when the job that has waited longest was made
 * @param heldUp whether the store or the data folder keeps jobs from starting
 */
record QueueStatus(WorkerPool.Status workers, Map<String, Integer> places, Optional<Instant> oldest, boolean heldUp) {
    static final QueueStatus NONE = new QueueStatus(WorkerPool.Status.NONE, Map.of(), Optional.empty(), false);

    static QueueStatus of(WorkerPool.Status workers, List<Scheduler.Waiting> waiting) {
        Map<String, Integer> places = new HashMap<>();
        int shortOnes = 0;
        for (Scheduler.Waiting each : waiting) {
            shortOnes += each.isShort() ? 1 : 0;
            places.put(each.job().id(), each.isShort() ? shortOnes : places.size() + 1);
        }
        return new QueueStatus(
                workers,
                places,
                waiting.stream().map(each -> each.job().created()).min(Comparator.naturalOrder()),
                false);
    }

    QueueStatus asHeldUp() {
        return new QueueStatus(workers, places, oldest, true);
    }

    /** The jobs whose place is another than it was then. */
    Stream<String> movedSince(QueueStatus then) {
        return places.keySet().stream().filter(id -> !Objects.equals(places.get(id), then.places.get(id)));
    }

    long longestWaitSeconds() {
        return oldest.map(time -> Duration.between(time, Instant.now()).toSeconds())
                .orElse(0L);
    }
}
