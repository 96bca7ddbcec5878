package org.trunkline.api;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;
import org.trunkline.model.Feature;

/**
 * A replaceable part of Trunkline. To provide one, register an OSGi service under an interface that
 * is marked {@link PluginKind}.
 *
 * <p>One instance serves many runs, also at the same time, so it keeps no state of a run. The
 * methods declared here must answer at once.
 */
@ConsumerType
public interface Plugin {

    /** The name by which users choose it, unique within its kind: lower-case letters, digits and hyphens. */
    String id();

    /** One line for {@code trunkline plugins}. */
    String description();

    /** Other names by which it may be chosen. */
    default List<String> aliases() {
        return List.of();
    }

    /**
     * What it knows beyond the paper's flat network. Where its kind is given a scenario, a design or failures, the host refuses
     * it those that use any other feature.
     */
    default Set<Feature> features() {
        return Set.of();
    }

    /** Why it cannot work on this machine, with the remedy; empty if it can. */
    default Optional<String> unavailable() {
        return Optional.empty();
    }

    /**
     * Its own options. They appear in the help, study files and the HTTP API of each job that runs this kind of plugin,
     * and in the provenance of results that it shaped. One with the name of a job's or another plugin's option gets the
     * same text. The plugin reads them from {@link Run#options}, or in {@link #configured}.
     */
    default List<Option<?>> options() {
        return List.of();
    }

    /**
     * This plugin as one run uses it: for a plugin that has {@link #options} and whose methods are given no run.
     *
     * @return one of the same kind, which leaves this one unchanged
     */
    default Plugin configured(OptionValues values) {
        return this;
    }
}
