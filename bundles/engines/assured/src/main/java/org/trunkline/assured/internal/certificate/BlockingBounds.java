package org.trunkline.assured.internal.certificate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trunkline.api.simulation.LossNetwork;
import org.trunkline.toolkit.loss.Numbering;

/**
 * The most that each stream of a loss network can lose, if calls are Poisson. A resource, or a pool of resources of which no call holds
 * two, is shut no more often than a birth-and-death chain that is offered every call that may try it: units are freed at the same rate
 * and seized at no higher one. A stream is blocked only while all its routes are shut, so it is enough to look at some of them.
 */
final class BlockingBounds {
    /** A chain is cut off where its weights pass this, which only loosens a bound. */
    private static final double LARGEST_WEIGHT = 1e30;

    /** The share of a target that may go to pools which no reservation helps. With more, the others would need very large ones. */
    private static final double MOST_OF_TARGET_FIXED = 0.9;

    private final LossNetwork network;
    private final Numbering numbers;
    private final double[] erlangs;

    /** Outside a mesh, by resource: the live routes that hold it. */
    private final List<List<Use>> uses = new ArrayList<>();

    private final Map<Pool, Double> shutShares = new HashMap<>();

    /** Resources, each with the units that it keeps back from a call. The pool is shut when all of them are. */
    private record Pool(Map<Integer, Integer> kept) {}

    private record Use(int stream, int route, int kept) {}

    BlockingBounds(LossNetwork network, Numbering numbers, double[] erlangs) {
        this.network = network;
        this.numbers = numbers;
        this.erlangs = erlangs;
        if (network.mesh().isEmpty()) {
            IntStream.range(0, network.resources()).forEach(resource -> uses.add(new ArrayList<>()));
            IntStream.range(0, erlangs.length)
                    .filter(stream -> erlangs[stream] > 0)
                    .forEach(this::noteUses);
        }
    }

    private void noteUses(int stream) {
        List<LossNetwork.LiveRoute> routes = network.liveRoutes(stream);
        for (int route = 0; route < routes.size(); route++) {
            for (int resource : routes.get(route).resources()) {
                uses.get(resource).add(new Use(stream, route, keptBack(resource, stream, routes.get(route))));
            }
        }
    }

    private int keptBack(int resource, int stream, LossNetwork.LiveRoute route) {
        return network.keptBack(resource, stream, route.isFirstChoice());
    }

    /** It is tight for an urgent class behind reservations, and seldom of use for ordinary calls, for which it looks at single routes only. */
    double most(int stream) {
        if (network.mesh().isPresent()) {
            int reserved = network.reserved()[stream];
            return mostShut(
                    network.capacity()[stream],
                    0,
                    free -> free > reserved ? Double.POSITIVE_INFINITY : erlangs[stream]);
        }
        return Math.min(1, covers(stream).mapToDouble(this::sum).min().orElse(1));
    }

    /**
     * Where keeping more back from less urgent calls would do most to bring the stream's bound under a target. Empty if the pools on
     * which that cannot be done are shut too often by themselves.
     */
    Set<Integer> whereToReserve(int stream, double target, IntPredicate mayReserve) {
        Predicate<Pool> improvable = pool -> pool.kept().keySet().stream()
                .allMatch(resource -> mayReserve.test(resource)
                        && uses.get(resource).stream()
                                .anyMatch(use -> network.classOf()[use.stream()] > network.classOf()[stream]));
        return covers(stream)
                .filter(cover ->
                        sum(cover.stream().filter(improvable.negate()).toList()) < MOST_OF_TARGET_FIXED * target)
                .min(Comparator.comparingDouble(this::sum))
                .flatMap(cover -> cover.stream().filter(improvable).max(Comparator.comparingDouble(this::shutShare)))
                .map(pool -> pool.kept().keySet())
                .orElse(Set.of());
    }

    /** Lists of pools, of which one at least is shut whenever the stream is blocked. */
    private Stream<List<Pool>> covers(int stream) {
        List<LossNetwork.LiveRoute> routes = network.liveRoutes(stream);
        Stream<List<Pool>> ofSingleRoutes = routes.stream().map(route -> cover(stream, List.of(route), true));
        return network.classOf()[stream] == network.reservedAgainst().length - 1
                ? ofSingleRoutes
                : Stream.concat(
                        ofSingleRoutes, Stream.of(true, false).flatMap(end -> growingCovers(stream, routes, end)));
    }

    /** Takes in one route after another, each time the one that gives the lowest bound. */
    private Stream<List<Pool>> growingCovers(int stream, List<LossNetwork.LiveRoute> routes, boolean poolsFirstGroups) {
        List<LossNetwork.LiveRoute> left = new ArrayList<>(routes);
        List<LossNetwork.LiveRoute> taken = new ArrayList<>();
        Stream.Builder<List<Pool>> covers = Stream.builder();
        while (!left.isEmpty()) {
            List<List<Pool>> withOneMore = left.stream()
                    .map(route -> cover(
                            stream,
                            Stream.concat(taken.stream(), Stream.of(route)).toList(),
                            poolsFirstGroups))
                    .toList();
            List<Pool> best = Collections.min(withOneMore, Comparator.comparingDouble(this::sum));
            covers.add(best);
            taken.add(left.remove(withOneMore.indexOf(best)));
        }
        return covers.build();
    }

    /** If these routes are all shut, then so are all their groups at one end, as a pool, or else one of their other resources is. */
    private List<Pool> cover(int stream, List<LossNetwork.LiveRoute> routes, boolean poolsFirstGroups) {
        Map<Integer, Integer> atEnd = new TreeMap<>();
        Map<Integer, Integer> others = new TreeMap<>();
        for (LossNetwork.LiveRoute route : routes) {
            // A route's groups come first, in its order, and then its sessions.
            int[] held = route.resources();
            int groups = (int) Arrays.stream(held).filter(numbers::isGroup).count();
            int end = poolsFirstGroups ? 0 : Math.max(0, groups - 1);
            for (int place = 0; place < held.length; place++) {
                (place == end ? atEnd : others).merge(held[place], keptBack(held[place], stream, route), Math::max);
            }
        }
        return Stream.concat(Stream.of(atEnd), others.entrySet().stream().map(Map::ofEntries))
                .map(Pool::new)
                .toList();
    }

    private double sum(List<Pool> cover) {
        return cover.stream().mapToDouble(this::shutShare).sum();
    }

    private double shutShare(Pool pool) {
        return shutShares.computeIfAbsent(pool, first -> findShutShare(pool.kept()));
    }

    private double findShutShare(Map<Integer, Integer> pool) {
        Map<Integer, Integer> leastKept = new TreeMap<>();
        Set<List<Integer>> routes = new HashSet<>();
        long units = 0;
        int kept = 0;
        for (Map.Entry<Integer, Integer> member : pool.entrySet()) {
            for (Use use : uses.get(member.getKey())) {
                if (pool.size() > 1 && !routes.add(List.of(use.stream(), use.route()))) {
                    return 1;
                }
                leastKept.merge(use.stream(), use.kept(), Math::min);
            }
            units += network.capacity()[member.getKey()];
            kept += member.getValue();
        }
        Map<Integer, Double> erlangsByKept = new TreeMap<>();
        leastKept.forEach((stream, least) -> erlangsByKept.merge(least, erlangs[stream], Double::sum));
        return mostShut((int) Math.min(Integer.MAX_VALUE, units), kept, free -> admitted(erlangsByKept, free));
    }

    /** The sum of the loads that may take a unit when so many are free. */
    static double admitted(Map<Integer, Double> erlangsByKept, int free) {
        double sum = 0;
        for (Map.Entry<Integer, Double> level : erlangsByKept.entrySet()) {
            sum += level.getKey() < free ? level.getValue() : 0;
        }
        return sum;
    }

    /**
     * The share of time in which no more than {@code kept} units are free, if calls seize one at these rates, by the number free. Calls
     * that come at lower rates, however they depend on the rest of the network, leave it no higher.
     */
    static double mostShut(int units, int kept, IntToDoubleFunction rate) {
        double weight = 1;
        double sum = 1;
        double shut = 1;
        for (int free = 1;
                free <= units && weight * LARGEST_WEIGHT > sum && (free <= kept + 1 || sum < LARGEST_WEIGHT * shut);
                free++) {
            weight *= (units - free + 1) / Math.max(1 / LARGEST_WEIGHT, rate.applyAsDouble(free));
            sum += weight;
            shut += free <= kept ? weight : 0;
            if (sum > LARGEST_WEIGHT) {
                weight /= sum;
                shut /= sum;
                sum = 1;
            }
        }
        return shut / sum;
    }
}
