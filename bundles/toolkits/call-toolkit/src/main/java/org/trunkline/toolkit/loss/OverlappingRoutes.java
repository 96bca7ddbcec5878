package org.trunkline.toolkit.loss;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trunkline.api.simulation.RouteList;

/**
 * The share of a stream's calls that each of its alternate routes carries, where resources are independent but routes may share
 * them. An office's six routes over its two groups are two chances, and not six. The shares follow by inclusion and exclusion over
 * the sets of routes that are open together.
 */
final class OverlappingRoutes {
    /** The work doubles with each live route. Any beyond these are taken to carry nothing. */
    private static final int MOST_ROUTES = 10;

    /** @param alternate its place among the alternates, or -1 for the first choice */
    private record Route(int alternate, int[] held, double[] open) {}

    private final List<Route> routes = new ArrayList<>();
    private final double[] shares;

    /** By resource: the share of time in which it is open to all the routes of the present set. */
    private final double[] openToSet;

    private OverlappingRoutes(RouteList list, int resources) {
        shares = new double[list.alternateCount()];
        openToSet = new double[resources + 1];
        Arrays.fill(openToSet, 1);
    }

    /** A resource that is open to an alternate is open to the first choice too. */
    static double[] shares(RouteList list, int resources, double[] openToFirst, double[] openToAlternates) {
        OverlappingRoutes sets = new OverlappingRoutes(list, resources);
        if (list.first().length > 0) {
            sets.addIfLive(new Route(-1, list.first(), openToFirst));
        }
        for (int route = 0; route < list.alternateCount() && sets.routes.size() < MOST_ROUTES; route++) {
            sets.addIfLive(new Route(route, list.alternate(route, resources), openToAlternates));
        }
        sets.extend(0, 1);
        return Arrays.stream(sets.shares).map(share -> Math.max(0, share)).toArray();
    }

    private void addIfLive(Route route) {
        if (Arrays.stream(route.held()).allMatch(resource -> route.open()[resource] > 0)) {
            routes.add(route);
        }
    }

    /** Adds each later route to the present set. {@code term} is the chance that all of that set are open, with its sign. */
    private void extend(int from, double term) {
        for (int next = from; next < routes.size(); next++) {
            Route route = routes.get(next);
            int[] held = route.held();
            double[] before = new double[held.length];
            double withRoute = term;
            for (int at = 0; at < held.length; at++) {
                before[at] = openToSet[held[at]];
                openToSet[held[at]] = Math.min(before[at], route.open()[held[at]]);
                withRoute *= openToSet[held[at]] / before[at];
            }
            if (route.alternate() >= 0) {
                shares[route.alternate()] += withRoute;
            }
            extend(next + 1, -withRoute);
            for (int at = 0; at < held.length; at++) {
                openToSet[held[at]] = before[at];
            }
        }
    }
}
