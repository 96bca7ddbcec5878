package org.trunkline.toolkit.job;

import java.util.List;
import java.util.Optional;
import org.trunkline.api.Option;
import org.trunkline.api.OptionValues;
import org.trunkline.api.design.FailureSelection;

/** The options that choose failures. */
public final class FailureFlags {
    private static final Option<List<String>> FAILURES = Option.list(
            "failures",
            "ID",
            "The failures: ids of links and risk groups, node:ID, switch:ID, group:ID for a lease, A+B for two at once, or all, nodes, switches, none.");
    private static final Option<List<String>> EXEMPT = Option.list("exempt", "ID", "Failures to leave out.");

    public static final List<Option<?>> OPTIONS = List.of(FAILURES, EXEMPT);

    private FailureFlags() {}

    /** Absent if neither option was given. */
    public static Optional<FailureSelection> selection(OptionValues values) {
        Optional<List<String>> included = values.find(FAILURES);
        return included.isEmpty() && values.find(EXEMPT).isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new FailureSelection(included.orElse(FailureSelection.ALL.included()), values.get(EXEMPT)));
    }
}
