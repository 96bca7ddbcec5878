package org.trunkline.assured.internal.certificate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trunkline.api.Limits;
import org.trunkline.api.simulation.LossNetwork;
import org.trunkline.assured.internal.problem.GroupBlocking;

/**
 * The exact blocking of those parts of a loss network, with lists tried in order, that allow it. A part is the streams that share
 * resources with each other, and a resource does not count if another is always shut when it is. Three forms can be solved: one resource,
 * whose occupancy is a birth-and-death process; several that every stream tries, which is Erlang's loss system; and a {@link SmallChain}.
 */
final class ExactBlocking {
    /** Routes are told apart by the bits of a long. A larger part is seldom one pool. */
    private static final int MOST_ROUTES = Long.SIZE;

    private final LossNetwork network;
    private final double[] erlangs;
    private final GroupBlocking alone;
    private final boolean isPlain;

    /** NaN where it is not known. */
    private final double[] blocking;

    private final double[] carried;
    private boolean allCarried = true;
    private boolean usesChain;

    private record Route(int stream, LossNetwork.LiveRoute live) {}

    /** The one resource that counts on a route, and the most of its units that the route may fill. */
    private record Pool(int resource, int usable) {}

    ExactBlocking(LossNetwork network, double[] erlangs, GroupBlocking alone, boolean isPlain) {
        this.network = network;
        this.erlangs = erlangs;
        this.alone = alone;
        this.isPlain = isPlain;
        blocking = new double[erlangs.length];
        carried = new double[network.resources()];
        int[] parent = IntStream.range(0, network.resources()).toArray();
        List<Route> routes = new ArrayList<>();
        for (int stream = 0; stream < erlangs.length; stream++) {
            List<LossNetwork.LiveRoute> live = erlangs[stream] > 0 ? network.liveRoutes(stream) : List.of();
            blocking[stream] = live.isEmpty() ? 1 : Double.NaN;
            for (LossNetwork.LiveRoute route : live) {
                routes.add(new Route(stream, route));
                for (int resource : route.resources()) {
                    parent[root(parent, resource)] = root(parent, live.get(0).resources()[0]);
                }
            }
        }
        routes.stream()
                .collect(Collectors.groupingBy(
                        route -> root(parent, route.live().resources()[0]), TreeMap::new, Collectors.toList()))
                .values()
                .forEach(this::solve);
    }

    private static int root(int[] parent, int resource) {
        int at = resource;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    OptionalDouble blocking(int stream) {
        return Double.isNaN(blocking[stream]) ? OptionalDouble.empty() : OptionalDouble.of(blocking[stream]);
    }

    Optional<double[]> carried() {
        return allCarried && isPlain ? Optional.of(carried) : Optional.empty();
    }

    boolean usesChain() {
        return usesChain;
    }

    private int usable(Route route, int resource) {
        return network.capacity()[resource]
                - network.keptBack(resource, route.stream(), route.live().isFirstChoice());
    }

    private void solve(List<Route> part) {
        List<Pool> pools = part.size() <= MOST_ROUTES ? pools(part) : List.of();
        Map<Integer, List<Pool>> byStream = new TreeMap<>();
        for (int index = 0; index < pools.size(); index++) {
            byStream.computeIfAbsent(part.get(index).stream(), first -> new ArrayList<>())
                    .add(pools.get(index));
        }
        boolean once = byStream.values().stream()
                .allMatch(list -> list.stream().map(Pool::resource).distinct().count() == list.size());
        if (pools.isEmpty() || !once || (!isPlain && byStream.size() > 1)) {
            solveChain(part);
        } else if (byStream.values().stream().map(Set::copyOf).distinct().count() == 1) {
            solveTogether(part, pools, byStream);
        } else if (pools.stream().map(Pool::resource).distinct().count() == 1) {
            solveByPriority(part, pools);
        } else {
            solveChain(part);
        }
    }

    private void solveChain(List<Route> part) {
        List<List<Route>> byStream = List.copyOf(part.stream()
                .collect(Collectors.groupingBy(Route::stream, TreeMap::new, Collectors.toList()))
                .values());
        Optional<double[][]> shares = isPlain && part.size() <= MOST_ROUTES
                ? SmallChain.shares(byStream.stream().map(this::flow).toList())
                : Optional.empty();
        allCarried &= shares.isPresent();
        usesChain |= shares.isPresent();
        for (int flow = 0; flow < byStream.size() && shares.isPresent(); flow++) {
            List<Route> routes = byStream.get(flow);
            double[] ofFlow = shares.get()[flow];
            IntStream.range(0, routes.size()).forEach(place -> carry(routes.get(place), ofFlow[place]));
            blocking[routes.get(0).stream()] = ofFlow[routes.size()];
        }
    }

    private SmallChain.Flow flow(List<Route> ofStream) {
        return new SmallChain.Flow(
                erlangs[ofStream.get(0).stream()],
                ofStream.stream()
                        .map(route -> new SmallChain.Route(
                                route.live().resources(),
                                Arrays.stream(route.live().resources())
                                        .map(resource -> usable(route, resource))
                                        .toArray()))
                        .toList());
    }

    /** For each route; empty unless each has just one resource that counts. */
    private List<Pool> pools(List<Route> part) {
        Map<Integer, Long> routesAt = new TreeMap<>();
        for (int index = 0; index < part.size(); index++) {
            for (int resource : part.get(index).live().resources()) {
                routesAt.merge(resource, 1L << index, (one, other) -> one | other);
            }
        }
        for (int resource : List.copyOf(routesAt.keySet())) {
            long through = routesAt.getOrDefault(resource, 0L);
            // Every call on it is on the other too, which admits none when this would not.
            if (routesAt.entrySet().stream()
                    .anyMatch(other -> other.getKey() != resource
                            && (through & ~other.getValue()) == 0
                            && IntStream.range(0, part.size())
                                    .allMatch(index -> (through >>> index & 1) == 0
                                            || usable(part.get(index), other.getKey())
                                                    <= usable(part.get(index), resource)))) {
                routesAt.remove(resource);
            }
        }
        List<Pool> pools = part.stream()
                .flatMap(route -> Arrays.stream(route.live().resources())
                        .filter(routesAt::containsKey)
                        .mapToObj(resource -> new Pool(resource, usable(route, resource))))
                .toList();
        return pools.size() == part.size() ? pools : List.of();
    }

    /** A call is lost just when all pools are full. Where all try them in one order, the first so many are a loss system too. */
    private void solveTogether(List<Route> part, List<Pool> pools, Map<Integer, List<Pool>> byStream) {
        double load = byStream.keySet().stream()
                .mapToDouble(stream -> erlangs[stream])
                .sum();
        allCarried &= byStream.values().stream().distinct().count() == 1;
        int units = 0;
        double overflow = 1;
        for (int index = 0; index < part.size(); index++) {
            int stream = part.get(index).stream();
            boolean first = index == 0 || part.get(index - 1).stream() != stream;
            double offered = first ? 1 : overflow;
            units = (int) Math.min(
                    Limits.TRUNKS, (first ? 0L : units) + pools.get(index).usable());
            overflow = units == Limits.TRUNKS ? 0 : alone.blocking(units, load);
            blocking[stream] = overflow;
            carry(part.get(index), offered - overflow);
        }
    }

    private void solveByPriority(List<Route> part, List<Pool> pools) {
        int units = network.capacity()[pools.get(0).resource()];
        Map<Integer, Double> erlangsByKept = new TreeMap<>();
        IntStream.range(0, part.size())
                .forEach(index -> erlangsByKept.merge(
                        units - pools.get(index).usable(), erlangs[part.get(index).stream()], Double::sum));
        for (int index = 0; index < part.size(); index++) {
            double shut = BlockingBounds.mostShut(
                    units, units - pools.get(index).usable(), free -> BlockingBounds.admitted(erlangsByKept, free));
            blocking[part.get(index).stream()] = shut;
            carry(part.get(index), 1 - shut);
        }
    }

    private void carry(Route route, double share) {
        for (int resource : route.live().resources()) {
            carried[resource] += share * erlangs[route.stream()];
        }
    }
}
