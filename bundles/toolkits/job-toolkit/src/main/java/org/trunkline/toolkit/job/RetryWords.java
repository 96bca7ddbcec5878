package org.trunkline.toolkit.job;

import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.trunkline.model.Simulation;

/** What comes of blocked callers trying again, for summaries and reports alike. */
public final class RetryWords {

    private RetryWords() {}

    /** Absent if they do not. */
    public static Optional<String> of(Simulation simulation) {
        return simulation.cases().stream()
                .flatMap(each -> each.retries().map(retries -> Map.entry(each, retries)).stream())
                .max(Comparator.comparingDouble(
                        each -> each.getValue().finallyLost().mean()))
                .map(worst -> String.format(
                        Locale.ROOT,
                        "Blocked callers try again, and blocking is of first attempts. At worst (%s), %.2f%% of callers give up, with %.2f attempts a call.",
                        Words.inCase(
                                worst.getKey().failure().id(),
                                worst.getKey().period(),
                                worst.getKey().surge()),
                        100 * worst.getValue().finallyLost().mean(),
                        worst.getValue().attemptsPerCall().mean()));
    }
}
