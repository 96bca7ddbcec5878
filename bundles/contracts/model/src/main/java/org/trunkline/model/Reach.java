package org.trunkline.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Which ends a scenario's allowed groups can join in one state, whatever the design. For use by one thread. */
public final class Reach {
    /** More transit switches than any route has. */
    public static final int NO_ROUTE = Integer.MAX_VALUE;

    private final Scenario scenario;
    private final Predicate<Pair> groupIsDown;
    private final Set<String> working;
    private final Set<String> transits;
    private final Map<String, List<String>> neighbours = new HashMap<>();
    private final Map<String, Map<String, Integer>> groupsFrom = new HashMap<>();

    private Reach(Scenario scenario, Failure failure, Predicate<Pair> groupIsDown) {
        this.scenario = scenario;
        this.groupIsDown = groupIsDown;
        working = switches(scenario, each -> !failure.stops(each));
        transits = switches(scenario, Switch::transit);
        for (Pair group : scenario.trunkGroups().orElse(List.of())) {
            if (!groupIsDown.test(group)) {
                neighbours
                        .computeIfAbsent(group.a(), first -> new ArrayList<>())
                        .add(group.b());
                neighbours
                        .computeIfAbsent(group.b(), first -> new ArrayList<>())
                        .add(group.a());
            }
        }
    }

    /** With every allowed group working. This needs no fibre map. */
    public static Reach intact(Scenario scenario) {
        return new Reach(scenario, Failure.NONE, group -> false);
    }

    public static Reach in(Failure failure, FibreMap map) {
        return new Reach(map.scenario(), failure, map.groupsDownIn(failure));
    }

    private static Set<String> switches(Scenario scenario, Predicate<Switch> wanted) {
        return scenario.switches().stream().filter(wanted).map(Switch::id).collect(Collectors.toSet());
    }

    /** Whether some route that the scenario allows joins a demand's ends. If none does, the demand is unprotected. */
    public boolean joins(Pair ends) {
        return fewestTransits(ends) <= scenario.hierarchy().mostTransits();
    }

    /** The transit switches of the route with fewest, whatever the scenario's limit; else {@link #NO_ROUTE}. */
    public int fewestTransits(Pair ends) {
        List<String> lasts = scenario.hierarchy().switchesOf(ends.b());
        if (scenario.trunkGroups().isEmpty()) {
            // Where any two switches may have a group, one through a third reaches no further.
            return firsts(ends.a()).stream()
                            .anyMatch(first -> lasts.stream()
                                    .anyMatch(last -> first.equals(last) || !groupIsDown.test(new Pair(first, last))))
                    ? 0
                    : NO_ROUTE;
        }
        Map<String, Integer> groups = groupsFrom.computeIfAbsent(ends.a(), this::search);
        return lasts.stream()
                .filter(groups::containsKey)
                .mapToInt(last -> Math.max(0, groups.getOrDefault(last, 0) - 1))
                .min()
                .orElse(NO_ROUTE);
    }

    private List<String> firsts(String end) {
        return scenario.hierarchy().switchesOf(end).stream()
                .filter(working::contains)
                .toList();
    }

    /** The fewest groups from an end to each switch that its calls can reach. */
    private Map<String, Integer> search(String end) {
        Map<String, Integer> groups = new HashMap<>();
        Deque<String> open = new ArrayDeque<>(firsts(end));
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
