package org.trunkline.cli.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trunkline.api.design.FailureSelection;
import picocli.CommandLine.Option;

/** The options that choose failures. */
final class FailureFlags {
    @Option(
            names = "--failures",
            split = ",",
            paramLabel = "ID",
            description =
                    "The failures: ids of links and risk groups, node:ID, A+B for two at once, or all, nodes, none.")
    private @Nullable List<String> included;

    @Option(names = "--exempt", split = ",", paramLabel = "ID", description = "Failures to leave out.")
    private @Nullable List<String> exempt;

    /** Absent if neither option was given. */
    Optional<FailureSelection> selection() {
        return included == null && exempt == null
                ? Optional.empty()
                : Optional.of(new FailureSelection(
                        Objects.requireNonNullElse(included, FailureSelection.ALL.included()),
                        Objects.requireNonNullElse(exempt, List.of())));
    }
}
