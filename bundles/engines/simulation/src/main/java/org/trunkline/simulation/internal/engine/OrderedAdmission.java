package org.trunkline.simulation.internal.engine;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trunkline.api.simulation.CallRouting;
import org.trunkline.api.simulation.LossNetwork;

/** Admission in any loss network: a call takes the first route of its list that is open. No router has a say. */
final class OrderedAdmission extends Admission {
    private static final int NO_ROUTE = 0;

    /**
     * Routes one after another: the number of resources, then each with the units that it keeps back from this call. A route is
     * its place here. Those of earlier networks stay, since calls may still hold them. The array is never changed.
     */
    private int[] routes;

    /** Where each stream's routes begin, and so where those of the one before end. Routes that are never open are left out. */
    private int[] starts;

    /** Each stream's first choice; {@link #NO_ROUTE} where it is never open. */
    private int[] firstChoices;

    OrderedAdmission(LossNetwork network) {
        super(network, allFree(network));
        routes = new int[1];
        starts = new int[0];
        firstChoices = new int[0];
        list(network);
    }

    private OrderedAdmission(OrderedAdmission other) {
        super(other.network(), other.free.clone());
        routes = other.routes;
        starts = other.starts;
        firstChoices = other.firstChoices;
    }

    private void list(LossNetwork network) {
        IntStream.Builder more = IntStream.builder();
        Arrays.stream(routes).forEach(more);
        int end = routes.length;
        starts = new int[network.streams() + 1];
        firstChoices = new int[network.streams()];
        for (int stream = 0; stream < network.streams(); stream++) {
            starts[stream] = end;
            for (LossNetwork.LiveRoute route : network.liveRoutes(stream)) {
                firstChoices[stream] = route.isFirstChoice() ? end : firstChoices[stream];
                more.add(route.resources().length);
                for (int resource : route.resources()) {
                    more.add(resource).add(network.keptBack(resource, stream, route.isFirstChoice()));
                }
                end += 1 + 2 * route.resources().length;
            }
        }
        starts[network.streams()] = end;
        routes = more.build().toArray();
    }

    @Override
    Admission copy() {
        return new OrderedAdmission(this);
    }

    @Override
    void change(LossNetwork next) {
        super.change(next);
        list(next);
    }

    @Override
    void startRouter(CallRouting routing, int alternates, long seed) {
        // The lists are all that there is to know.
    }

    @Override
    void updateRouter() {
        // There is none.
    }

    @Override
    void lost(int stream) {
        // The next call tries the same list.
    }

    @Override
    int route(int stream) {
        int[] table = routes;
        for (int route = starts[stream], last = starts[stream + 1]; route < last; ) {
            int end = route + 1 + 2 * table[route];
            int shut = 0;
            for (int at = route + 1; at < end; at += 2) {
                shut |= free[table[at]] - table[at + 1] - 1;
            }
            if (shut >= 0) {
                return route;
            }
            route = end;
        }
        return NO_ROUTE;
    }

    boolean isFirstChoice(int stream, int route) {
        return route == firstChoices[stream] && route != NO_ROUTE;
    }

    @Override
    int noRoute() {
        return NO_ROUTE;
    }

    @Override
    void hold(int route, int units) {
        int[] table = routes;
        for (int at = route + 1, end = at + 2 * table[route]; at < end; at += 2) {
            free[table[at]] -= units;
        }
    }

    @Override
    int[] resourcesOf(int route) {
        return IntStream.range(0, routes[route])
                .map(place -> routes[route + 1 + 2 * place])
                .toArray();
    }
}
