package org.trunkline.toolkit.loss;

import java.util.Arrays;
import java.util.function.Predicate;
import org.trunkline.model.Failure;
import org.trunkline.model.FibreMap;
import org.trunkline.model.Pair;

/**
 * What a failure leaves possible, whatever the design. The arrays are never changed.
 *
 * @param down for each resource, whether it can have no working unit
 * @param unprotected for each stream, whether no design could give it a route; one that merely lacks trunks is not unprotected
 */
public record Survivors(boolean[] down, boolean[] unprotected) {
    public static Survivors of(Failure failure, FibreMap map, RouteGraph graph) {
        Numbering numbers = graph.numbers();
        Survivors left = new Survivors(new boolean[numbers.resources()], new boolean[numbers.streams()]);
        Predicate<Pair> groupIsDown = map.groupsDownIn(failure);
        for (int group = 0; group < numbers.groups(); group++) {
            left.down[group] = groupIsDown.test(numbers.groupAt(group));
        }
        numbers.scenario().switches().stream()
                .filter(each -> numbers.sessions(each.id()) != Numbering.NONE && failure.stops(each))
                .forEach(each -> left.down[numbers.sessions(each.id())] = true);
        double[] prices = new double[numbers.resources()];
        Arrays.setAll(prices, resource -> left.down[resource] ? Double.POSITIVE_INFINITY : 0);
        RouteGraph.CheapestRoutes routes = graph.cheapestRoutes();
        int searchedFrom = Numbering.NONE;
        for (int stream = 0; stream < numbers.streams(); stream++) {
            int own = numbers.ownGroup(stream);
            if (own == Numbering.NONE || left.down[own] || !graph.isAllowed(own)) {
                if (searchedFrom != graph.firstEnd(stream)) {
                    searchedFrom = graph.firstEnd(stream);
                    routes.from(searchedFrom, prices);
                }
                left.unprotected[stream] = routes.find(graph.secondEnd(stream), Numbering.NONE) > 0;
            }
        }
        return left;
    }
}
