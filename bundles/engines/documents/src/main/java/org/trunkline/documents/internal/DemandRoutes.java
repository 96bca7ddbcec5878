package org.trunkline.documents.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.trunkline.api.format.Value;
import org.trunkline.model.Demand;
import org.trunkline.model.Hierarchy;
import org.trunkline.model.Reach;
import org.trunkline.model.Scenario;

/** Requires that the allowed groups give each demand a route. One missing group strands many, so they share a fault. */
final class DemandRoutes {
    private DemandRoutes() {}

    static void require(Scenario scenario, Faults faults, Function<Demand, Value> where) {
        Reach routes = Reach.intact(scenario);
        int allowed = scenario.hierarchy().mostTransits();
        List<Demand> tooFar = new ArrayList<>();
        List<Demand> stranded = new ArrayList<>();
        int needed = allowed;
        for (Demand demand : scenario.demands()) {
            int fewest = demand.hasLoad() ? routes.fewestTransits(demand.pair()) : 0;
            if (fewest > Hierarchy.MOST_TRANSITS) {
                stranded.add(demand);
            } else if (fewest > allowed) {
                tooFar.add(demand);
                needed = Math.max(needed, fewest);
            }
        }
        if (!tooFar.isEmpty()) {
            faults.add(
                    where.apply(tooFar.get(0)),
                    haveNoRoute(tooFar) + " over at most " + allowed + " transit switch" + (allowed == 1 ? "." : "es."),
                    "Set mostTransits to " + needed + ", or add a group to trunkGroups.");
        }
        if (!stranded.isEmpty()) {
            faults.add(
                    where.apply(stranded.get(0)),
                    haveNoRoute(stranded) + ": no groups of trunkGroups join the ends, directly or over up to "
                            + Hierarchy.MOST_TRANSITS + " switches that allow transit.",
                    "Add a group to trunkGroups, or allow transit at a switch in between.");
        }
    }

    private static String haveNoRoute(List<Demand> demands) {
        String names = SenseChecks.some(demands.stream()
                .map(demand -> Demand.name(demand.pair(), demand.callClass()))
                .toList());
        return demands.size() == 1
                ? "The demand " + names + " has no route"
                : "The demands " + names + " have no route";
    }
}
