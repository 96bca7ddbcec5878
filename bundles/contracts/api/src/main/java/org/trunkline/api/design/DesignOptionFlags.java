package org.trunkline.api.design;

import java.util.Map;
import java.util.TreeMap;

/** Spells a design's options as command-line flags. Later ones are left out at their defaults, so that earlier provenance stays the same. */
final class DesignOptionFlags {

    private DesignOptionFlags() {}

    static Map<String, String> of(DesignOptions options) {
        Map<String, String> flags = new TreeMap<>();
        flags.put("method", options.method());
        flags.put("solver", options.solver());
        flags.put("order", options.order());
        flags.put("virtual-trunks", options.virtualTrunkRule());
        flags.put("path-generator", options.pathGenerator());
        flags.put("route-generator", options.routeGenerator());
        flags.put("engine", options.engine().toString());
        flags.put("failures", String.join(",", options.failures().included()));
        if (!options.failures().exempt().isEmpty()) {
            flags.put("exempt", String.join(",", options.failures().exempt()));
        }
        flags.put("diversity", String.valueOf(options.diversity()));
        flags.put("paths", String.valueOf(options.shortestPaths()));
        options.routeLimits().alternates().ifPresent(count -> flags.put("alternates", String.valueOf(count)));
        flags.put("alternate-share", String.valueOf(options.routeLimits().share()));
        options.alternatesOverHitGroups().ifPresent(allowed -> flags.put("over-hit-groups", String.valueOf(allowed)));
        flags.put("relaxed-blocking", String.valueOf(options.relaxedBlocking()));
        options.existing()
                .ifPresent(network -> flags.put("existing", network.trunks() + " trunks of " + network.scenario()));
        if (!options.routing().equals(DesignOptions.DEFAULTS.routing())) {
            flags.put("routing", options.routing());
        }
        if (!options.trafficModel().equals(DesignOptions.DEFAULTS.trafficModel())) {
            flags.put("traffic-model", options.trafficModel());
        }
        options.resumeFrom().ifPresent(start -> flags.put("resume", start.trunks() + " trunks of " + start.scenario()));
        if (options.release()) {
            flags.put("release", "true");
        }
        if (options.growth() != 1) {
            flags.put("growth", GrowthFactor.format(options.growth()));
        }
        if (options.module() > 1) {
            flags.put("module", String.valueOf(options.module()));
        }
        options.timeLimit().ifPresent(limit -> flags.put("time-limit", String.valueOf(limit.toMillis() / 1000.0)));
        if (options.combined()) {
            flags.put("combined", "true");
        }
        if (options.gap() != DesignOptions.DEFAULTS.gap()) {
            flags.put("gap", String.valueOf(options.gap()));
        }
        if (options.printedBound()) {
            flags.put("printed-bound", "true");
        }
        return flags;
    }
}
