package org.trunkline.assured.internal.draft;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trunkline.api.simulation.CallRouting;
import org.trunkline.api.simulation.RouteList;
import org.trunkline.assured.internal.problem.Capacity;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.assured.internal.problem.RouteCatalogue;
import org.trunkline.assured.internal.problem.StateLoad;
import org.trunkline.model.Switch;

/**
 * The controls that a search starts from, and the limits that it keeps them in. The formulas for reservations are our own fits to what
 * searches came to on meshes of 7 to 50 switches. Immutable.
 */
public final class DefaultControls {
    private final DesignProblem problem;
    private final RouteCatalogue catalogue;
    private final int longestList;
    private final boolean anyList;
    private final boolean hitPairsOverflow;
    private final int routesTried;
    private final RouteList[] lists;
    private final RouteList[] withoutAlternates;

    /** For each resource, the most urgent class of calls that may use it. */
    private final int[] mostUrgent;

    /**
     * Lists of limited length take the routes that have most trunks at the start, for their price.
     *
     * @param alternates the most routes after the first choice
     * @param limitsTable whether that holds under a routing table too
     * @param anyList whether a list may be other than the default one or none even under a routing table, where that saves little
     */
    public DefaultControls(Supplies supplies, Start start, int alternates, boolean limitsTable, boolean anyList) {
        problem = supplies.problem();
        catalogue = supplies.routes();
        hitPairsOverflow = start.hitPairsOverflow();
        this.anyList = problem.hasLocalControls() || anyList;
        List<Switch> switches = problem.network().scenario().switches();
        longestList = !problem.isMesh()
                ? alternates + 1
                : problem.selection() == CallRouting.Selection.IN_ORDER ? alternates : switches.size();
        int tandems = (int) Math.min(
                switches.size() - 2, switches.stream().filter(Switch::transit).count());
        boolean limited = problem.hasLocalControls() || limitsTable;
        routesTried = limited ? Math.min(tandems, alternates) : tandems;
        lists = new RouteList[problem.streams()];
        Arrays.setAll(
                lists,
                stream -> catalogue.list(
                        stream,
                        !limited
                                ? catalogue.possible(stream)
                                : problem.isMesh()
                                        ? widest(stream, supplies, start.capacity(), alternates)
                                        : cheapest(stream, start.capacity())));
        withoutAlternates = IntStream.range(0, problem.streams())
                .mapToObj(stream -> catalogue.list(stream))
                .toArray(RouteList[]::new);
        mostUrgent = new int[problem.resources()];
        Arrays.fill(mostUrgent, problem.callClasses() - 1);
        for (int stream = 0; stream < problem.streams() && problem.callClasses() > 1; stream++) {
            for (int route : catalogue.possible(stream)) {
                for (int resource : catalogue.resources(stream, route)) {
                    mostUrgent[resource] = problem.isControlled(resource)
                            ? Math.min(mostUrgent[resource], problem.numbers().classOf()[stream])
                            : mostUrgent[resource];
                }
            }
        }
    }

    private int[] widest(int pair, Supplies supplies, Capacity capacity, int most) {
        ToDoubleFunction<Integer> worth = via -> {
            int[] legs = catalogue.resources(pair, via);
            return Math.sqrt(Math.min(capacity.size(legs[0]), capacity.size(legs[1])))
                    / (supplies.price(legs[0]) + supplies.price(legs[1]));
        };
        return Arrays.stream(catalogue.possible(pair))
                .boxed()
                .filter(via -> worth.applyAsDouble(via) > 0)
                .sorted(Comparator.comparingDouble(worth).reversed())
                .limit(most)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Routes that have units at the start come first, and those that some failure calls for are kept however long that makes the list. */
    private int[] cheapest(int stream, Capacity capacity) {
        double[] usage = problem.usage(new StateLoad(DesignProblem.INTACT, 0));
        int[] preferred = Arrays.stream(catalogue.possible(stream))
                .boxed()
                .sorted(Comparator.comparing((Integer route) -> Arrays.stream(catalogue.resources(stream, route))
                        .anyMatch(resource -> capacity.size(resource) == 0)))
                .mapToInt(Integer::intValue)
                .toArray();
        Set<Integer> kept = Arrays.stream(catalogue.covering(stream, preferred))
                .boxed()
                .collect(Collectors.toCollection(HashSet::new));
        for (int place = 0; place < preferred.length && kept.size() < longestList; place++) {
            kept.add(preferred[place]);
        }
        return Arrays.stream(preferred)
                .filter(kept::contains)
                .boxed()
                .sorted(Comparator.comparingDouble(route -> usage.length == 0
                        ? 0
                        : Arrays.stream(catalogue.resources(stream, route))
                                .mapToDouble(resource -> usage[resource])
                                .sum()))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The most routes that a list may be made of. */
    public int longestList() {
        return longestList;
    }

    /** Whether a list may be other than the default one or none. */
    public boolean allowsAnyList() {
        return anyList;
    }

    public boolean hitPairsOverflow() {
        return hitPairsOverflow;
    }

    public RouteList list(int stream) {
        return lists[stream];
    }

    public RouteList withoutAlternates(int pair) {
        return withoutAlternates[pair];
    }

    /** In a mesh: in proportion to the swing of the group's own load. */
    public double reservation(int group) {
        double erlangs = problem.ownErlangs(group);
        return Math.max(Math.min(1, erlangs) + 0.3 * Math.sqrt(erlangs), 1.3 * leastReservation(group, erlangs));
    }

    /**
     * With too little reservation in a mesh, overflow feeds on itself until the network is congested for good, and the more routes a
     * call may try, the sooner (Akinpelu, 1984). A search must keep clear of that edge.
     */
    public double leastReservation(int group, double trunks) {
        double erlangs = Math.min(trunks, problem.ownErlangs(group));
        return problem.isMesh() && erlangs >= 5 && routesTried > 2
                ? Math.max(1, Math.floor(0.55 * Math.sqrt(erlangs) * Math.min(1, routesTried / 25.0)))
                : 0;
    }

    /** Whether keeping units back from a class could serve a more urgent one. */
    public boolean mayReserveAgainst(int callClass, int resource) {
        return callClass > mostUrgent[resource];
    }

    double reservationAgainst(int callClass, int resource) {
        return mayReserveAgainst(callClass, resource) ? callClass - mostUrgent[resource] : 0;
    }

    /** Whether a hit pair had better make do with the trunks that it has left. */
    boolean keepsOffAlternates(int pair, double trunks) {
        return !hitPairsOverflow
                && problem.gos(pair, 0).failure() > 5 * problem.gos(pair, 0).normal()
                && trunks >= 0.3 * problem.peakErlangs(pair)
                && trunks < problem.peakErlangs(pair)
                && trunks >= 1;
    }
}
