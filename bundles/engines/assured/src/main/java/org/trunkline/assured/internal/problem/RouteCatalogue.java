package org.trunkline.assured.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.trunkline.api.simulation.RouteList;
import org.trunkline.model.Demand;
import org.trunkline.model.RoutingPlan;

/**
 * The routes that a search may put on each stream's list, by number. In a mesh a route's number is its transit switch, and the
 * pair's own group comes before every list. Elsewhere a list is the whole of a stream's choices. Immutable.
 */
public final class RouteCatalogue {
    /** Beyond the cheapest so many, a route is only kept if some failure calls for it.  It is more than twice a usual list. */
    private static final int CHEAPEST = 16;

    private static final int[] NONE = {};

    private final DesignProblem problem;
    private final int[][] possible;

    /** Outside a mesh: by stream and number, cheapest first, the resources of a route. */
    private final List<List<int[]>> routes = new ArrayList<>();

    /** Takes the price of a unit of each resource. */
    public RouteCatalogue(DesignProblem problem, double[] prices) {
        this.problem = problem;
        possible = new int[problem.streams()][];
        for (int stream = 0; stream < possible.length; stream++) {
            boolean hasLoad = problem.peakErlangs(stream) > 0;
            if (problem.isMesh()) {
                possible[stream] = hasLoad ? problem.mesh().transits(stream) : NONE;
            } else {
                routes.add(hasLoad ? find(stream, prices) : List.of());
                possible[stream] = IntStream.range(0, routes.get(stream).size()).toArray();
            }
        }
    }

    private List<int[]> find(int stream, double[] prices) {
        List<int[]> found = new ArrayList<>(problem.graph().cheapest(stream, prices, CHEAPEST));
        for (int number = 1; number < problem.states(); number++) {
            int state = number;
            if (!problem.isUnprotected(stream, state)
                    && found.stream().noneMatch(route -> problem.canWork(route, state))) {
                found.addAll(problem.graph()
                        .cheapest(
                                stream,
                                IntStream.range(0, prices.length)
                                        .mapToDouble(resource -> problem.canWork(resource, state)
                                                ? prices[resource]
                                                : Double.POSITIVE_INFINITY)
                                        .toArray(),
                                2));
            }
        }
        return found;
    }

    /** The array is shared: do not change it. */
    public int[] possible(int stream) {
        return possible[stream];
    }

    public int[] resources(int stream, int route) {
        return problem.isMesh()
                ? new int[] {
                    problem.mesh().firstLeg(stream, route), problem.mesh().secondLeg(stream, route)
                }
                : routes.get(stream).get(route);
    }

    public RouteList list(int stream, int... numbers) {
        if (problem.isMesh()) {
            return RouteList.inMesh(problem.mesh(), stream, numbers);
        }
        return RouteList.of(
                numbers.length == 0 ? NONE : resources(stream, numbers[0]),
                Arrays.stream(numbers)
                        .skip(1)
                        .mapToObj(route -> resources(stream, route))
                        .toList(),
                problem.resources());
    }

    /** The numbers from which a list was made. */
    public int[] numbers(int stream, RouteList list) {
        return problem.isMesh()
                ? list.transits()
                : list.routes(problem.resources()).stream()
                        .mapToInt(held -> Arrays.stream(possible[stream])
                                .filter(route -> Arrays.equals(resources(stream, route), held))
                                .findFirst()
                                .orElseThrow())
                        .toArray();
    }

    /** A list as a design states it, in one state and period or in all. */
    public RoutingPlan.Route entry(int stream, RouteList list, Optional<String> state, Optional<String> period) {
        Demand demand = problem.numbers().demandAt(stream);
        return problem.isMesh()
                ? new RoutingPlan.Route(
                        demand.pair(),
                        Arrays.stream(list.transits())
                                .mapToObj(via -> problem.mesh().switchAt(via).id())
                                .toList(),
                        state,
                        period)
                : RoutingPlan.Route.ofChoices(
                        demand.pair(), demand.callClass(), problem.numbers().switchesOf(stream, list), period);
    }

    /** The first of these routes, and for each state in which none so far can work, the first that can. */
    public int[] covering(int stream, int[] preferred) {
        Set<Integer> kept = new HashSet<>();
        for (int state = 0; state < problem.states(); state++) {
            int each = state;
            IntPredicate works = route -> problem.canWork(resources(stream, route), each);
            if (kept.stream().noneMatch(works::test)) {
                Arrays.stream(preferred).filter(works).findFirst().ifPresent(kept::add);
            }
        }
        return Arrays.stream(preferred).filter(kept::contains).toArray();
    }
}
