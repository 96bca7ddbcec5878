package org.trunkline.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * How a result was made.
 *
 * @param options the options in force, by the names of their command-line flags
 * @param scenarioDigest identifies the scenario's content, whatever its file format and layout
 * @param planningDigest of a design, the same for the scenario {@linkplain Scenario#withoutEquipmentSettings without its equipment
 *     settings} and its description; empty where it is not known
 */
public record Provenance(
        Map<String, String> options, String scenarioDigest, List<PluginUse> plugins, String planningDigest) {

    public Provenance {
        options = Collections.unmodifiableMap(new TreeMap<>(options));
        plugins = List.copyOf(plugins);
    }

    public Provenance(Map<String, String> options, String scenarioDigest, List<PluginUse> plugins) {
        this(options, scenarioDigest, plugins, "");
    }

    public Provenance withPlanningDigest(String digest) {
        return new Provenance(options, scenarioDigest, plugins, digest);
    }

    /** One plugin that took part. */
    public record PluginUse(String kind, String id, String bundle, String version) {}
}
