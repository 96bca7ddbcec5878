package org.trunkline.model.audit;

import java.util.List;
import java.util.Optional;
import org.trunkline.model.Provenance;

/**
 * Where a network is weak, what that costs, and what to build.
 *
 * @param method that of the design audited; absent for a map alone
 * @param erlangs all the traffic
 * @param singlePoints the failures that cut off traffic, worst first
 * @param splits the failures that split the map but cut off no traffic
 * @param diversity absent without a design, or without a map
 * @param callsLost absent without a design, or without a map
 * @param assumptions what the figures rest on, in a planner's words
 */
public record Audit(
        String scenario,
        Optional<String> method,
        double erlangs,
        List<SinglePoint> singlePoints,
        List<SinglePoint> splits,
        Availability availability,
        List<SharedRoute> sharedRoutes,
        Optional<Diversity> diversity,
        Optional<CallsLost> callsLost,
        Optional<Suggestion> suggestion,
        List<String> assumptions,
        Provenance provenance,
        RouteFindings routes) {

    /** Of the fibre alone. */
    public Audit(
            String scenario,
            Optional<String> method,
            double erlangs,
            List<SinglePoint> singlePoints,
            List<SinglePoint> splits,
            Availability availability,
            List<SharedRoute> sharedRoutes,
            Optional<Diversity> diversity,
            Optional<CallsLost> callsLost,
            Optional<Suggestion> suggestion,
            List<String> assumptions,
            Provenance provenance) {
        this(
                scenario,
                method,
                erlangs,
                singlePoints,
                splits,
                availability,
                sharedRoutes,
                diversity,
                callsLost,
                suggestion,
                assumptions,
                provenance,
                RouteFindings.NONE);
    }

    public Audit {
        singlePoints = List.copyOf(singlePoints);
        splits = List.copyOf(splits);
        sharedRoutes = List.copyOf(sharedRoutes);
        assumptions = List.copyOf(assumptions);
    }
}
