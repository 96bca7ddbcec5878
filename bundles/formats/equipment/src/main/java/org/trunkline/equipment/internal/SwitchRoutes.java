package org.trunkline.equipment.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trunkline.api.Fault;
import org.trunkline.api.equipment.EquipmentPlan;
import org.trunkline.api.equipment.EquipmentPlan.Choice;
import org.trunkline.api.equipment.EquipmentPlan.Choices;
import org.trunkline.api.equipment.EquipmentPlan.DemandPlan;
import org.trunkline.model.CallClass;
import org.trunkline.model.Demand;
import org.trunkline.model.Hierarchy;
import org.trunkline.model.Switch;

/**
 * The lists of one switch in a network that is not flat: for the calls of its own callers, and for those that an external
 * neighbour hands it. A list holds those routes of a demand on which this is the first switch of ours.
 */
final class SwitchRoutes {
    private final Hierarchy hierarchy;
    private final String self;
    private final Set<String> external;
    private final Map<Key, List<Choices>> lists = new LinkedHashMap<>();

    /**
     * Which calls a list is for.
     *
     * @param origin this switch, or an external one
     */
    record Key(String origin, String end, String callClass) {}

    SwitchRoutes(EquipmentPlan plan, NumberPlan numbers, String self, List<String> origins) {
        this.self = self;
        hierarchy = plan.scenario().hierarchy();
        external = externalSwitches(plan);
        List<Direction> all = Direction.allOf(plan);
        for (String origin : origins) {
            // A switch's own demand comes before that of a destination to which it belongs.
            List<Direction> directions = all.stream()
                    .filter(each -> hierarchy.switchesOf(each.from()).contains(origin))
                    .sorted(Comparator.comparing(each -> !each.from().equals(origin)))
                    .toList();
            directions.forEach(each -> add(origin, each.to(), each, choice -> true));
            Set<String> named = directions.stream().map(Direction::to).collect(Collectors.toSet());
            for (Direction each : directions) {
                // A destination without numbers of its own answers those of all its switches.
                boolean anySite = !numbers.hasPrefixes(each.to())
                        && each.demand().callClass().equals(CallClass.ORDINARY);
                hierarchy.switchesOf(each.to()).stream()
                        .filter(site -> !named.contains(site) && !site.equals(origin) && numbers.hasPrefixes(site))
                        .forEach(site -> add(
                                origin,
                                site,
                                each,
                                choice -> anySite || last(choice).equals(site)));
            }
        }
        // Where only urgent calls are planned, an ordinary one takes their routes, without their priority.
        for (Key key : List.copyOf(lists.keySet())) {
            lists.computeIfAbsent(new Key(key.origin(), key.end(), CallClass.ORDINARY), ordinary -> lists.get(key));
        }
    }

    private static Set<String> externalSwitches(EquipmentPlan plan) {
        return plan.scenario().switches().stream()
                .filter(Switch::external)
                .map(Switch::id)
                .collect(Collectors.toSet());
    }

    private static String last(Choice choice) {
        return choice.switches().get(choice.switches().size() - 1);
    }

    private void add(String origin, String end, Direction direction, Predicate<Choice> wanted) {
        // The paths that are down are those between the demand's two ends, which only they can see.
        boolean seesPaths = origin.equals(self) && end.equals(direction.to());
        List<Choices> own = direction.demand().lists().stream()
                .filter(list -> seesPaths || list.pathsDown().isEmpty())
                .map(list -> new Choices(
                        list.pathsDown(),
                        IntStream.range(0, list.byPeriod().size())
                                .mapToObj(period -> direction.choices(list, period).stream()
                                        .filter(wanted)
                                        .flatMap(choice -> onward(origin, choice).stream())
                                        .toList())
                                .toList()))
                .toList();
        Key key = new Key(origin, end, direction.demand().callClass());
        // A call for this switch's own numbers that has arrived needs no list.
        if (!(isEmpty(own) && hierarchy.switchesOf(end).contains(self))) {
            lists.merge(key, own, (earlier, later) -> isEmpty(earlier) ? later : earlier);
        }
    }

    private static boolean isEmpty(List<Choices> lists) {
        return lists.stream().flatMap(list -> list.byPeriod().stream()).allMatch(List::isEmpty);
    }

    /** The switches after this one, up to the first that is somebody else's and routes by the number. */
    private Optional<Choice> onward(String origin, Choice choice) {
        List<String> route = choice.switches();
        int here = origin.equals(self) ? 0 : 1;
        if (route.size() <= here
                || !route.get(0).equals(origin)
                || !route.get(here).equals(self)) {
            return Optional.empty();
        }
        List<String> hops = new ArrayList<>();
        for (String next : route.subList(here + 1, route.size())) {
            hops.add(next);
            if (external.contains(next)) {
                break;
            }
        }
        return Optional.of(new Choice(hops, choice.first()));
    }

    /** Each choice holds the switches that come after this one. */
    Map<Key, List<Choices>> lists() {
        return lists;
    }

    /** An external switch cannot be told a route. It can pass a call on only to the switch that has the number. */
    static List<Fault> faults(EquipmentPlan plan) {
        Set<String> external = externalSwitches(plan);
        List<Fault> faults = new ArrayList<>();
        for (DemandPlan demand : plan.demands().orElse(List.of())) {
            demand.lists().stream()
                    .flatMap(list -> list.byPeriod().stream())
                    .flatMap(List::stream)
                    .map(Choice::switches)
                    .filter(route -> route.size() > 2
                            && route.subList(1, route.size() - 1).stream().anyMatch(external::contains))
                    .filter(route -> !route.equals(List.of(
                            demand.ends().a(), route.get(1), demand.ends().b())))
                    .findFirst()
                    .ifPresent(route -> faults.add(new Fault(
                            "the demand " + Demand.name(demand.ends(), demand.callClass()),
                            "Its route " + String.join(" > ", route)
                                    + " passes an external switch, which cannot be told to follow it.",
                            "Give external switches \"transit\": false, and design again.")));
        }
        return faults;
    }
}
