package org.trunkline.documents.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.trunkline.api.format.Value;
import org.trunkline.model.Demand;
import org.trunkline.model.Hierarchy;
import org.trunkline.model.Pair;
import org.trunkline.model.Scenario;
import org.trunkline.model.Switch;

/** Requires that the allowed groups give each demand a route. One missing group strands many, so they share a fault. */
final class DemandRoutes {
    private static final int NO_ROUTE = Integer.MAX_VALUE;

    private final Scenario scenario;
    private final Set<String> transits;
    private final Map<String, List<String>> neighbours = new HashMap<>();
    private final Map<String, Map<String, Integer>> groupsFrom = new HashMap<>();

    private DemandRoutes(Scenario scenario) {
        this.scenario = scenario;
        transits = scenario.switches().stream()
                .filter(Switch::transit)
                .map(Switch::id)
                .collect(Collectors.toSet());
        for (Pair group : scenario.allowedGroups()) {
            neighbours.computeIfAbsent(group.a(), first -> new ArrayList<>()).add(group.b());
            neighbours.computeIfAbsent(group.b(), first -> new ArrayList<>()).add(group.a());
        }
    }

    static void require(Scenario scenario, Faults faults, Function<Demand, Value> where) {
        if (scenario.trunkGroups().isEmpty()) {
            return;
        }
        DemandRoutes routes = new DemandRoutes(scenario);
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

    private int fewestTransits(Pair ends) {
        Map<String, Integer> groups = groupsFrom.computeIfAbsent(ends.a(), this::search);
        return scenario.hierarchy().switchesOf(ends.b()).stream()
                .mapToInt(last -> groups.getOrDefault(last, NO_ROUTE) - 1)
                .min()
                .orElse(0);
    }

    /** The fewest groups from an end to each switch that its calls can reach. */
    private Map<String, Integer> search(String end) {
        Map<String, Integer> groups = new HashMap<>();
        Deque<String> open = new ArrayDeque<>(scenario.hierarchy().switchesOf(end));
        open.forEach(first -> groups.put(first, 0));
        while (!open.isEmpty()) {
            String at = open.remove();
            for (String next : neighbours.getOrDefault(at, List.of())) {
                if (groups.putIfAbsent(next, groups.getOrDefault(at, 0) + 1) == null && transits.contains(next)) {
                    open.add(next);
                }
            }
        }
        return groups;
    }
}
