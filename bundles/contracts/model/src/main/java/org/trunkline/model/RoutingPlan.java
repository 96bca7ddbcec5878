package org.trunkline.model;

import java.util.List;
import java.util.Optional;

/**
 * How a design's calls overflow.
 *
 * @param routing the id of the call routing that the design was made for
 * @param routes the pairs' lists of transit switches. Of a pair's entries, the one that names both the state and the
 *     period applies, then one that names the state, then the period, then neither
 */
public record RoutingPlan(String routing, List<Route> routes) {
    /** The paper's routing table, over every transit switch. */
    public static final RoutingPlan TABLE = new RoutingPlan("table", List.of());

    /** The id of the routing that tries a demand's list in order. It is the default for a network that is not flat. */
    public static final String FIXED = "fixed";

    public RoutingPlan {
        routes = List.copyOf(routes);
    }

    /**
     * The routes of one demand, in both directions: either its own group and then {@code via}, or {@code choices}.
     *
     * @param via the ids of transit switches, in the order tried where the routing has an order
     * @param state {@code normal} or a failure's id; absent for any
     * @param period a period's name; absent for any
     * @param choices whole routes in the order tried, each the ids of its switches from the side of the pair's {@code a}
     */
    public record Route(
            Pair pair,
            List<String> via,
            Optional<String> state,
            Optional<String> period,
            String callClass,
            Optional<List<List<String>>> choices) {
        public Route {
            via = List.copyOf(via);
            choices = choices.map(
                    routes -> routes.stream().<List<String>>map(List::copyOf).toList());
        }

        /** The transit switches of a pair's ordinary calls. */
        public Route(Pair pair, List<String> via, Optional<String> state, Optional<String> period) {
            this(pair, via, state, period, CallClass.ORDINARY, Optional.empty());
        }

        /** Whole routes, which are the same in every state. */
        public static Route ofChoices(
                Pair pair, String callClass, List<List<String>> choices, Optional<String> period) {
            return new Route(pair, List.of(), Optional.empty(), period, callClass, Optional.of(choices));
        }

        public boolean appliesIn(String inState, String inPeriod) {
            return state.map(inState::equals).orElse(true)
                    && period.map(inPeriod::equals).orElse(true);
        }

        /** Of the entries that apply, the one with the highest precedence wins. */
        public int precedence() {
            return (state.isPresent() ? 2 : 0) + (period.isPresent() ? 1 : 0);
        }
    }
}
