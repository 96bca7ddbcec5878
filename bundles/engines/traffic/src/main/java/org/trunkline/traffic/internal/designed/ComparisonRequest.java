package org.trunkline.traffic.internal.designed;

import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trunkline.api.design.FailureSelection;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.Scenario;

/**
 * A design to compare counters with.
 *
 * @param hours the start of each period's hour, in order; empty to find them
 * @param failures in place of those that the design was made for
 * @param seeksRemedy whether the network may be designed again, from what it has
 */
public record ComparisonRequest(
        Scenario scenario,
        Design design,
        List<LocalTime> hours,
        Optional<FailureSelection> failures,
        boolean seeksRemedy,
        Optional<Duration> timeLimit) {
    /** Those that the network is held to. */
    FailureSelection heldTo() {
        return failures.or(() -> design.promise()
                        .map(promise -> new FailureSelection(
                                Stream.concat(
                                                Stream.of("none"),
                                                promise.failures().stream().map(Failure::id))
                                        .toList(),
                                List.of())))
                .orElse(FailureSelection.ALL);
    }
}
