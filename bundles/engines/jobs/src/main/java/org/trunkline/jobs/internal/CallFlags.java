package org.trunkline.jobs.internal;

import org.trunkline.api.Option;
import org.trunkline.api.OptionValues;
import org.trunkline.api.design.DesignOptions;
import org.trunkline.api.simulation.SimulationOptions;

/** How calls arrive and overflow, which designs and simulations share. */
final class CallFlags {
    static final Option<String> ROUTING = Option.text(
            "routing",
            "ID",
            "How calls overflow: table, fixed, sticky, direct-only, or a plugin's way. Default: the design's, else table, or fixed for a hierarchy, leases or classes.");
    static final Option<String> TRAFFIC_MODEL = Option.text(
            "traffic-model",
            "ID",
            "How calls arrive. Default: the design's, else poisson, with the scenario's variation and retries.");

    private CallFlags() {}

    static DesignOptions applyTo(DesignOptions options, OptionValues values) {
        DesignOptions routed = values.find(ROUTING).map(options::withRouting).orElse(options);
        return values.find(TRAFFIC_MODEL).map(routed::withTrafficModel).orElse(routed);
    }

    static SimulationOptions applyTo(SimulationOptions options, OptionValues values) {
        SimulationOptions routed =
                values.find(ROUTING).map(options::withRouting).orElse(options);
        return values.find(TRAFFIC_MODEL).map(routed::withTrafficModel).orElse(routed);
    }
}
