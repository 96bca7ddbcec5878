package org.trunkline.simulation.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;

/** Blocking that is calculated, not simulated. */
final class ExactBlocking {

    private ExactBlocking() {}

    static double erlangB(int trunks, double erlangs) {
        double blocking = 1;
        for (int n = 1; n <= trunks; n++) {
            blocking = erlangs * blocking / (n + erlangs * blocking);
        }
        return blocking;
    }

    /**
     * Each pair's blocking among three switches, from the balance equations of the Markov chain. A state counts each
     * pair's direct calls, then each pair's alternate calls, which hold the two other groups.
     */
    static double[] triangle(int[] trunks, int[] reserved, double[] erlangs) {
        List<List<Integer>> states = new ArrayList<>(List.of(List.of(0, 0, 0, 0, 0, 0)));
        for (int known = 0; known < states.size(); known++) {
            for (int pair = 0; pair < 3; pair++) {
                List<Integer> next = afterArrival(states.get(known), pair, trunks, reserved);
                if (!states.contains(next)) {
                    states.add(next);
                }
            }
            for (int kind = 0; kind < 6; kind++) {
                List<Integer> next = step(states.get(known), kind, -1);
                if (next.get(kind) >= 0 && !states.contains(next)) {
                    states.add(next);
                }
            }
        }
        double[][] balance = new double[states.size()][states.size()];
        for (int from = 0; from < states.size(); from++) {
            List<Integer> state = states.get(from);
            for (int pair = 0; pair < 3; pair++) {
                balance[states.indexOf(afterArrival(state, pair, trunks, reserved))][from] += erlangs[pair];
                balance[from][from] -= erlangs[pair];
            }
            for (int kind = 0; kind < 6; kind++) {
                if (state.get(kind) > 0) {
                    balance[states.indexOf(step(state, kind, -1))][from] += state.get(kind);
                    balance[from][from] -= state.get(kind);
                }
            }
        }
        // One equation is redundant, and gives way to: the probabilities add up to 1.
        Arrays.fill(balance[0], 1);
        ArrayRealVector right = new ArrayRealVector(states.size());
        right.setEntry(0, 1);
        double[] probability = new LUDecomposition(new Array2DRowRealMatrix(balance))
                .getSolver()
                .solve(right)
                .toArray();
        return IntStream.range(0, 3)
                .mapToDouble(pair -> IntStream.range(0, states.size())
                        .filter(i -> afterArrival(states.get(i), pair, trunks, reserved)
                                .equals(states.get(i)))
                        .mapToDouble(i -> probability[i])
                        .sum())
                .toArray();
    }

    private static List<Integer> afterArrival(List<Integer> state, int pair, int[] trunks, int[] reserved) {
        int alternateCalls = state.get(3) + state.get(4) + state.get(5);
        int[] free = IntStream.range(0, 3)
                .map(group -> trunks[group] - state.get(group) - alternateCalls + state.get(3 + group))
                .toArray();
        if (free[pair] > 0) {
            return step(state, pair, 1);
        }
        boolean open = IntStream.range(0, 3).allMatch(group -> group == pair || free[group] > reserved[group]);
        return open ? step(state, 3 + pair, 1) : state;
    }

    private static List<Integer> step(List<Integer> state, int kind, int change) {
        List<Integer> next = new ArrayList<>(state);
        next.set(kind, next.get(kind) + change);
        return next;
    }

    /**
     * Each stream's blocking where calls take the first open route. A state counts the calls on each route, and the uniformised chain
     * is stepped until its probabilities stand still.
     *
     * @param routes each a stream, and then the units that its call must leave free of each resource, or -1 where it holds none
     */
    static double[] ordered(int[] units, int[][] routes, double[] erlangs) {
        double rate = Arrays.stream(erlangs).sum() + Arrays.stream(units).sum();
        Map<List<Integer>, Double> now = Map.of(Collections.nCopies(routes.length, 0), 1.0);
        for (int step = 0; step < 20 * rate; step++) {
            Map<List<Integer>, Double> next = new HashMap<>(now);
            now.forEach((state, probability) -> {
                BiConsumer<List<Integer>, Double> move = (to, byRate) -> {
                    next.merge(to, probability * byRate / rate, Double::sum);
                    next.merge(state, -probability * byRate / rate, Double::sum);
                };
                for (int route = 0; route < routes.length; route++) {
                    if (state.get(route) > 0) {
                        move.accept(step(state, route, -1), (double) state.get(route));
                    }
                    if (taken(state, routes[route][0], units, routes) == route) {
                        move.accept(step(state, route, 1), erlangs[routes[route][0]]);
                    }
                }
            });
            now = next;
        }
        double[] blocking = new double[erlangs.length];
        now.forEach((state, probability) -> Arrays.setAll(
                blocking, stream -> blocking[stream] + (taken(state, stream, units, routes) < 0 ? probability : 0)));
        return blocking;
    }

    private static int taken(List<Integer> state, int stream, int[] units, int[][] routes) {
        int[] free = units.clone();
        for (int route = 0; route < routes.length; route++) {
            for (int resource = 0; resource < units.length; resource++) {
                free[resource] -= routes[route][1 + resource] < 0 ? 0 : state.get(route);
            }
        }
        return IntStream.range(0, routes.length)
                .filter(route -> routes[route][0] == stream
                        && IntStream.range(0, units.length)
                                .allMatch(resource -> free[resource] > routes[route][1 + resource]))
                .findFirst()
                .orElse(-1);
    }
}
