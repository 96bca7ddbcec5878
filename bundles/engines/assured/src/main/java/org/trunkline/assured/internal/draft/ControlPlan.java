package org.trunkline.assured.internal.draft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trunkline.api.simulation.RouteList;
import org.trunkline.assured.internal.certificate.ControlledDesign;
import org.trunkline.assured.internal.problem.Capacity;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.assured.internal.problem.RouteCatalogue;
import org.trunkline.model.Circuits;
import org.trunkline.model.RoutingPlan;
import org.trunkline.model.TrunkGroup;
import org.trunkline.toolkit.loss.Provisioning;

/** Writes a draft in whole units as a design states it: the controls of the intact network, and the states that differ from it. */
public final class ControlPlan {
    private final Draft draft;
    private final DesignProblem problem;
    private final RouteCatalogue catalogue;
    private final List<RoutingPlan.Route> routes = new ArrayList<>();

    private ControlPlan(Draft draft) {
        this.draft = draft;
        problem = draft.problem();
        catalogue = draft.supplies().routes();
    }

    public static ControlledDesign of(Draft draft) {
        ControlPlan plan = new ControlPlan(draft);
        Capacity capacity = draft.capacity();
        return new ControlledDesign(
                capacity, draft.problem().isMesh() ? plan.ofMesh(capacity) : plan.withChoices(capacity));
    }

    private Provisioning withChoices(Capacity capacity) {
        BitSet[] usedBy =
                Stream.generate(BitSet::new).limit(problem.callClasses()).toArray(BitSet[]::new);
        BitSet takesOverflow = new BitSet();
        for (int stream = 0; stream < problem.streams(); stream++) {
            int each = stream;
            int[] built = Arrays.stream(catalogue.numbers(stream, draft.list(0, 0, stream)))
                    .filter(route -> Arrays.stream(catalogue.resources(each, route))
                            .allMatch(resource -> capacity.size(resource) > 0))
                    .toArray();
            Arrays.stream(built)
                    .flatMap(route -> Arrays.stream(catalogue.resources(each, route)))
                    .forEach(usedBy[problem.numbers().classOf()[stream]]::set);
            if (problem.numbers().classOf()[stream] == usedBy.length - 1) {
                Arrays.stream(built)
                        .skip(1)
                        .flatMap(route -> Arrays.stream(catalogue.resources(each, route)))
                        .forEach(takesOverflow::set);
            }
            if (problem.peakErlangs(stream) > 0) {
                routes.add(catalogue.entry(stream, catalogue.list(stream, built), Optional.empty(), Optional.empty()));
            }
        }
        IntFunction<Map<String, Integer>> against = resource -> {
            Map<String, Integer> byClass = new LinkedHashMap<>();
            IntStream.range(0, usedBy.length)
                    .filter(callClass ->
                            usedBy[callClass].get(resource) && draft.reservedAgainst(callClass, resource) >= 0.5)
                    .forEach(callClass ->
                            byClass.put(problem.numbers().classIds().get(callClass), (int)
                                    Math.round(draft.reservedAgainst(callClass, resource))));
            return byClass;
        };
        List<TrunkGroup> groups = new ArrayList<>();
        capacity.groups()
                .forEach((resource, group) -> groups.add(new TrunkGroup(
                        group.pair(),
                        group.circuits(),
                        OptionalInt.of(takesOverflow.get(resource) ? reservation(0, resource) : 0),
                        List.of(),
                        Map.of(),
                        group.channels(),
                        against.apply(resource))));
        return new Provisioning(groups, routes, capacity.switches(against));
    }

    private Provisioning ofMesh(Capacity capacity) {
        Map<Integer, TrunkGroup> built = capacity.groups();
        List<TrunkGroup> groups = IntStream.range(0, problem.streams())
                .mapToObj(pair ->
                        group(pair, built.containsKey(pair) ? built.get(pair).circuits() : List.of()))
                .filter(group -> group.hasControls() || group.trunks() > 0)
                .toList();
        return new Provisioning(groups, routes, List.of());
    }

    private TrunkGroup group(int pair, List<Circuits> circuits) {
        int usual = reservation(0, pair);
        Map<String, Integer> reservedIn = new LinkedHashMap<>();
        List<String> directOnlyIn = new ArrayList<>();
        List<RouteList> intact = lists(0, pair);
        boolean hasTraffic = catalogue.possible(pair).length > 0;
        if (hasTraffic
                && !isEmpty(intact)
                && (problem.hasLocalControls()
                        || !intact.stream()
                                .allMatch(list -> Arrays.equals(list.transits(), catalogue.possible(pair))))) {
            addRoutes(pair, intact, Optional.empty());
        }
        for (int state = 0; state < problem.states(); state++) {
            int number = draft.classes().of(state);
            String id = problem.state(state).id();
            if (reservation(number, pair) != Math.min(usual, draft.working(number, pair))) {
                reservedIn.put(id, reservation(number, pair));
            }
            List<RouteList> lists = lists(number, pair);
            if (hasTraffic && isEmpty(lists)) {
                directOnlyIn.add(id);
            } else if (hasTraffic && !lists.equals(intact)) {
                addRoutes(pair, lists, Optional.of(id));
            }
        }
        return new TrunkGroup(
                problem.numbers().groupAt(pair),
                circuits,
                circuits.isEmpty() ? OptionalInt.empty() : OptionalInt.of(usual),
                directOnlyIn,
                reservedIn);
    }

    private int reservation(int stateClass, int group) {
        return (int) Math.round(Math.min(draft.working(stateClass, group), draft.reserved(stateClass, group)));
    }

    /** By period. */
    private List<RouteList> lists(int stateClass, int pair) {
        RouteList[] lists = new RouteList[problem.periods()];
        Arrays.setAll(lists, period -> draft.list(stateClass, period, pair));
        return Arrays.asList(lists);
    }

    private static boolean isEmpty(List<RouteList> lists) {
        for (RouteList list : lists) {
            if (list.alternateCount() > 0) {
                return false;
            }
        }
        return true;
    }

    /** The first period's list stands for all, unless another has its own. */
    private void addRoutes(int pair, List<RouteList> lists, Optional<String> state) {
        for (int period = 0; period < lists.size(); period++) {
            if (period == 0 || !lists.get(period).equals(lists.get(0))) {
                routes.add(catalogue.entry(
                        pair,
                        lists.get(period),
                        state,
                        period == 0 ? Optional.empty() : Optional.of(problem.periodName(period))));
            }
        }
    }
}
