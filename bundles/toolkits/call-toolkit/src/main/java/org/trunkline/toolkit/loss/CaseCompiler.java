package org.trunkline.toolkit.loss;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trunkline.api.Limits;
import org.trunkline.api.simulation.CallRouting;
import org.trunkline.api.simulation.LossNetwork;
import org.trunkline.api.simulation.RouteList;
import org.trunkline.model.Failure;
import org.trunkline.model.FibreMap;
import org.trunkline.model.Pair;
import org.trunkline.model.RoutingPlan;
import org.trunkline.model.Scenario;
import org.trunkline.model.SimulatedCase;
import org.trunkline.model.Switch;
import org.trunkline.model.SwitchMesh;
import org.trunkline.model.SwitchSessions;
import org.trunkline.model.TrunkGroup;

/**
 * Turns a scenario, a design and a case into a {@link LossNetwork}. It alone decides which trunks work, and which list and
 * reservation apply, so what is simulated, certified, shown and exported is the same. For use by one thread.
 */
public final class CaseCompiler {
    private static final int[] NONE = {};

    private final FibreMap map;
    private final Numbering numbers;
    private final RouteGraph graph;
    private final boolean inOrder;
    private final double reservation;
    private final TrunkGroup[] groups;
    private final int[] sessions;
    private final int[][] reservedAgainst;

    /** By state, in rising precedence. */
    private final Map<Optional<String>, List<RoutingPlan.Route>> entries = new HashMap<>();

    /** By state, the streams whose alternate routing is cancelled. */
    private final Map<String, List<Integer>> cancelled = new HashMap<>();

    private final IdentityHashMap<RoutingPlan.Route, RouteList> lists = new IdentityHashMap<>();
    private final RouteList[] unlisted;
    private final RouteList[] ownGroupOnly;
    private final Map<Failure, CompiledCase> states = new HashMap<>();

    /**
     * Prepares for any number of cases.
     *
     * @param selection of the call routing, which decides what a pair without a list may try
     * @param reservation the share of its working trunks that a group reserves unless it has a count
     */
    public CaseCompiler(Scenario scenario, Provisioning design, CallRouting.Selection selection, double reservation) {
        this(new RouteGraph(Numbering.of(scenario, design)), design, selection, reservation);
    }

    /** The same on a graph whose numbering has room for the design. */
    public CaseCompiler(RouteGraph graph, Provisioning design, CallRouting.Selection selection, double reservation) {
        this.graph = graph;
        this.reservation = reservation;
        numbers = graph.numbers();
        map = new FibreMap(numbers.scenario());
        inOrder = selection == CallRouting.Selection.IN_ORDER || numbers.mesh().isEmpty();
        groups = new TrunkGroup[numbers.groups()];
        design.groups().forEach(group -> groups[numbers.group(group.pair())] = group);
        Arrays.setAll(
                groups,
                group -> groups[group] == null ? new TrunkGroup(numbers.groupAt(group), List.of()) : groups[group]);
        reservedAgainst = new int[numbers.classIds().size()][numbers.resources()];
        IntStream.range(0, groups.length).forEach(group -> reserveAgainst(group, groups[group].reservedAgainst()));
        sessions = sessions(design);
        design.routes().stream()
                .filter(route -> numbers.stream(route.pair(), route.callClass()) != Numbering.NONE)
                .sorted(Comparator.comparingInt(RoutingPlan.Route::precedence))
                .forEach(route -> entries.computeIfAbsent(route.state(), first -> new ArrayList<>())
                        .add(route));
        ownGroupOnly = new RouteList[numbers.streams()];
        unlisted = inOrder ? ownGroupOnly : new RouteList[numbers.streams()];
        for (int stream = 0; stream < unlisted.length; stream++) {
            ownGroupOnly[stream] = through(stream, List.of());
            if (!inOrder) {
                SwitchMesh mesh = numbers.mesh().orElseThrow();
                unlisted[stream] = RouteList.inMesh(mesh, stream, mesh.transits(stream));
            }
            int own = numbers.ownGroup(stream);
            for (String state : own == Numbering.NONE ? List.<String>of() : groups[own].directOnlyIn()) {
                cancelled.computeIfAbsent(state, first -> new ArrayList<>()).add(stream);
            }
        }
    }

    /** By resource. Sessions that have a price are only there if the design buys them. */
    private int[] sessions(Provisioning design) {
        int[] counts = new int[numbers.resources()];
        for (Switch each : numbers.scenario().switches()) {
            if (numbers.sessions(each.id()) != Numbering.NONE
                    && each.sessionPrice().isEmpty()) {
                counts[numbers.sessions(each.id())] = each.sessions().orElse(Limits.TRUNKS);
            }
        }
        for (SwitchSessions each : design.switches()) {
            int resource = numbers.sessions(each.id());
            if (resource != Numbering.NONE) {
                counts[resource] = each.sessions().orElse(counts[resource]);
                reserveAgainst(resource, each.reservedAgainst());
            }
        }
        return counts;
    }

    private void reserveAgainst(int resource, Map<String, Integer> byClass) {
        for (int number = 0; number < reservedAgainst.length; number++) {
            reservedAgainst[number][resource] =
                    byClass.getOrDefault(numbers.classIds().get(number), 0);
        }
    }

    public Numbering numbers() {
        return numbers;
    }

    /** Takes the period's index. A surge changes only the loads, which are {@link StreamLoads}. */
    public CompiledCase compile(Failure failure, int period) {
        CompiledCase state = states.computeIfAbsent(failure, this::withoutLists);
        if (entries.isEmpty()) {
            return state;
        }
        String name = numbers.scenario().periods().get(period);
        RouteList[] before = state.network().routes();
        RouteList[] routes = before.clone();
        boolean[] isCancelled = new boolean[routes.length];
        cancelled.getOrDefault(failure.id(), List.of()).forEach(stream -> isCancelled[stream] = true);
        for (Optional<String> scope : List.of(Optional.<String>empty(), Optional.of(failure.id()))) {
            for (RoutingPlan.Route entry : entries.getOrDefault(scope, List.of())) {
                if (entry.appliesIn(failure.id(), name)) {
                    int stream = numbers.stream(entry.pair(), entry.callClass());
                    routes[stream] = isCancelled[stream] && entry.choices().isEmpty()
                            ? before[stream]
                            : lists.computeIfAbsent(entry, first -> list(stream, entry));
                }
            }
        }
        return new CompiledCase(state.network().withRoutes(routes), state.hit(), state.unprotected(), state.damage());
    }

    private RouteList list(int stream, RoutingPlan.Route entry) {
        return entry.choices()
                .map(choices -> list(choices.stream().map(numbers::resourcesOf).toList()))
                .orElseGet(() -> through(stream, entry.via()));
    }

    /** A route over a group that does not exist is left out, but no later one becomes the first choice for that. */
    private RouteList list(List<int[]> routes) {
        return RouteList.of(
                routes.isEmpty() ? NONE : routes.get(0),
                routes.stream().skip(1).filter(route -> route.length > 0).toList(),
                numbers.resources());
    }

    /** The stream's own group, and then each transit switch. */
    private RouteList through(int stream, List<String> via) {
        if (numbers.mesh().isPresent()) {
            SwitchMesh mesh = numbers.mesh().get();
            return RouteList.inMesh(
                    mesh,
                    stream,
                    via.isEmpty()
                            ? NONE
                            : via.stream()
                                    .mapToInt(mesh::number)
                                    .filter(at -> mesh.mayTransit(stream, at))
                                    .toArray());
        }
        Pair ends = numbers.demandAt(stream).pair();
        return list(Stream.concat(
                        Stream.of(List.of(ends.a(), ends.b())), via.stream().map(at -> List.of(ends.a(), at, ends.b())))
                .map(numbers::resourcesOf)
                .toList());
    }

    private CompiledCase withoutLists(Failure failure) {
        Survivors left = Survivors.of(failure, map, graph);
        int[] capacity = new int[numbers.resources()];
        int[] reserved = new int[numbers.resources()];
        long trunksLost = 0;
        int groupsHit = 0;
        int groupsLost = 0;
        boolean[] losesTrunks = new boolean[groups.length];
        for (int number = 0; number < groups.length; number++) {
            TrunkGroup group = groups[number];
            int trunks = group.trunks();
            int lost = left.down()[number] || trunks == 0 ? trunks : group.trunksLost(failure);
            capacity[number] = trunks - lost;
            reserved[number] =
                    group.reservation(failure.id()).orElse((int) Math.floor(reservation * capacity[number] + 0.5));
            losesTrunks[number] = lost > 0;
            trunksLost += lost;
            groupsHit += lost > 0 ? 1 : 0;
            groupsLost += lost > 0 && lost == trunks ? 1 : 0;
        }
        for (int resource = groups.length; resource < capacity.length; resource++) {
            capacity[resource] = left.down()[resource] ? 0 : sessions[resource];
        }
        boolean[] hit = new boolean[numbers.streams()];
        for (int stream = 0; stream < hit.length; stream++) {
            hit[stream] = numbers.ownGroup(stream) != Numbering.NONE && losesTrunks[numbers.ownGroup(stream)];
        }
        RouteList[] routes = unlisted.clone();
        cancelled.getOrDefault(failure.id(), List.of()).forEach(stream -> routes[stream] = ownGroupOnly[stream]);
        return new CompiledCase(
                new LossNetwork(capacity, reserved, reservedAgainst, numbers.classOf(), routes, numbers.mesh()),
                hit,
                left.unprotected(),
                new SimulatedCase.Damage(trunksLost, groupsHit, groupsLost));
    }
}
