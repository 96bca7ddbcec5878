package org.trunkline.assured.internal.certificate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The Markov chain of a small loss network with Poisson calls and lists tried in order, solved by Gauss-Seidel. A state is the number of
 * calls of each kind, where calls that hold the same resources are of one kind.
 */
final class SmallChain {
    /** A chain of this size takes about 10 ms, and a search solves thousands. It is three offices of a few erlangs each. */
    private static final int MOST_STATES = 8000;
    /** Each count has six bits of a state's key. */
    private static final int MOST_KINDS = 10;

    private static final int BITS = 6;
    private static final int MOST_CALLS = (1 << BITS) - 1;
    /** The change of any state's weight in one sweep, as a share of that weight. */
    private static final double SETTLED = 1e-9;

    private static final int MOST_SWEEPS = 2000;
    private static final int NONE = -1;

    private final List<Flow> flows;
    private final List<List<Integer>> kinds;
    /** By flow and route. */
    private final int[][] kindOf;

    private final int resources;
    private final List<State> states = new ArrayList<>();
    private final Map<Long, State> byKey = new HashMap<>();

    /** A stream of calls, and the routes that it tries in turn. */
    record Flow(double erlangs, List<Route> routes) {}

    /** A call needs fewer than {@code usable} units to be busy on each of its resources. */
    record Route(int[] resources, int[] usable) {}

    private final class State {
        final long key;
        /** By flow: the place of the route that a call would take. */
        final int[] taken = new int[flows.size()];
        /** By kind: the rate at which calls arrive, and the states with one more and one fewer. */
        final double[] arrivals = new double[kinds.size()];

        final State[] more = new State[kinds.size()];
        final State[] fewer = new State[kinds.size()];
        double leaving;
        double weight = 1;

        State(long key) {
            this.key = key;
        }

        int calls(int kind) {
            return (int) (key >>> (BITS * kind)) & MOST_CALLS;
        }
    }

    private SmallChain(List<Flow> flows, List<List<Integer>> kinds) {
        this.flows = flows;
        this.kinds = kinds;
        kindOf = flows.stream()
                .map(flow -> flow.routes().stream()
                        .mapToInt(route -> kinds.indexOf(kind(route)))
                        .toArray())
                .toArray(int[][]::new);
        resources = 1 + kinds.stream().flatMap(List::stream).reduce(0, Math::max);
    }

    private static List<Integer> kind(Route route) {
        return Arrays.stream(route.resources()).sorted().boxed().toList();
    }

    /** For each flow, the share of its calls on each route, and then the share that is lost. Empty if the chain is too large. */
    static Optional<double[][]> shares(List<Flow> flows) {
        List<Route> routes =
                flows.stream().flatMap(flow -> flow.routes().stream()).toList();
        List<List<Integer>> kinds =
                routes.stream().map(SmallChain::kind).distinct().toList();
        if (kinds.size() > MOST_KINDS || fewestStates(routes, kinds) > MOST_STATES) {
            return Optional.empty();
        }
        SmallChain chain = new SmallChain(flows, kinds);
        return chain.findStates() && chain.solve() ? Optional.of(chain.shares()) : Optional.empty();
    }

    /** If each resource were divided evenly among its kinds. It spares most chains that are too large the search for their states. */
    private static double fewestStates(List<Route> routes, List<List<Integer>> kinds) {
        double[] calls = new double[kinds.size()];
        for (Route route : routes) {
            double fitting = IntStream.range(0, route.usable().length)
                    .mapToDouble(at -> (double) route.usable()[at]
                            / kinds.stream()
                                    .filter(kind -> kind.contains(route.resources()[at]))
                                    .count())
                    .min()
                    .orElse(0);
            calls[kinds.indexOf(kind(route))] = fitting;
        }
        return Arrays.stream(calls).reduce(1, (product, each) -> product * (1 + each));
    }

    /** Those that the empty network can reach; false if they are too many. */
    private boolean findStates() {
        state(0);
        int[] busy = new int[resources];
        for (int next = 0; next < states.size(); next++) {
            State state = states.get(next);
            Arrays.fill(busy, 0);
            for (int kind = 0; kind < kinds.size(); kind++) {
                int calls = state.calls(kind);
                if (calls == MOST_CALLS || states.size() > MOST_STATES) {
                    return false;
                }
                if (calls > 0) {
                    state.fewer[kind] = state(state.key - (1L << (BITS * kind)));
                    state.fewer[kind].more[kind] = state;
                    state.leaving += calls;
                    kinds.get(kind).forEach(resource -> busy[resource] += calls);
                }
            }
            for (int flow = 0; flow < flows.size(); flow++) {
                state.taken[flow] = firstOpen(flows.get(flow).routes(), busy);
                if (state.taken[flow] != NONE) {
                    int kind = kindOf[flow][state.taken[flow]];
                    state(state.key + (1L << (BITS * kind)));
                    state.arrivals[kind] += flows.get(flow).erlangs();
                    state.leaving += flows.get(flow).erlangs();
                }
            }
        }
        return true;
    }

    private State state(long key) {
        return byKey.computeIfAbsent(key, first -> {
            states.add(new State(key));
            return states.get(states.size() - 1);
        });
    }

    private static int firstOpen(List<Route> routes, int[] busy) {
        for (int place = 0; place < routes.size(); place++) {
            Route route = routes.get(place);
            int at = 0;
            while (at < route.usable().length && busy[route.resources()[at]] < route.usable()[at]) {
                at++;
            }
            if (at == route.usable().length) {
                return place;
            }
        }
        return NONE;
    }

    /** False if the weights do not settle. Sweeps go up and down in turn, which settles them sooner. */
    private boolean solve() {
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            boolean settled = true;
            for (int index = 0; index < states.size(); index++) {
                State state = states.get(sweep % 2 == 0 ? index : states.size() - 1 - index);
                double entering = 0;
                for (int kind = 0; kind < state.arrivals.length; kind++) {
                    State more = state.more[kind];
                    State fewer = state.fewer[kind];
                    entering += more == null ? 0 : more.weight * more.calls(kind);
                    entering += fewer == null ? 0 : fewer.weight * fewer.arrivals[kind];
                }
                double weight = entering / state.leaving;
                settled &= Math.abs(weight - state.weight) <= SETTLED * weight;
                state.weight = weight;
            }
            if (settled) {
                return true;
            }
        }
        return false;
    }

    private double[][] shares() {
        double all = states.stream().mapToDouble(state -> state.weight).sum();
        double[][] shares = new double[flows.size()][];
        for (int flow = 0; flow < shares.length; flow++) {
            int lost = flows.get(flow).routes().size();
            shares[flow] = new double[lost + 1];
            for (State state : states) {
                shares[flow][state.taken[flow] == NONE ? lost : state.taken[flow]] += state.weight / all;
            }
        }
        return shares;
    }
}
