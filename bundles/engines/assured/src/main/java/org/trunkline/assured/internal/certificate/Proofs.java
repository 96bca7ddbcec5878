package org.trunkline.assured.internal.certificate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.trunkline.api.simulation.LossNetwork;
import org.trunkline.assured.internal.problem.DesignProblem;

/** What formulas alone prove of each stream's blocking in one loss network. */
public final class Proofs {
    /** A chain is cut off where its weights pass this, which only loosens a bound. */
    private static final double LARGEST_WEIGHT = 1e30;

    private final DesignProblem problem;
    private final LossNetwork network;
    private final double[] erlangs;

    /** Where lists are tried in order. */
    private final Optional<SinglePools> pools;

    /** In a mesh: for each group, whether no call can overflow from it or onto it. */
    private final boolean[] isolated;

    /** Outside a mesh: for each resource, the load that may try it, by the units kept back from that load. */
    private final List<Map<Integer, Double>> offered = new ArrayList<>();

    /** By resource and the units kept back. */
    private final Map<List<Integer>, Double> shutShares = new HashMap<>();

    Proofs(DesignProblem problem, LossNetwork network, double[] erlangs) {
        this.problem = problem;
        this.network = network;
        this.erlangs = erlangs;
        pools = problem.triesListsInOrder()
                ? Optional.of(new SinglePools(
                        network, erlangs, problem.alone(), problem.traffic().isPlain()))
                : Optional.empty();
        isolated = problem.isMesh() ? isolatedGroups() : new boolean[erlangs.length];
        if (!problem.isMesh()) {
            IntStream.range(0, network.resources()).forEach(resource -> offered.add(new TreeMap<>()));
            IntStream.range(0, erlangs.length)
                    .filter(stream -> erlangs[stream] > 0)
                    .forEach(this::offer);
        }
    }

    private boolean[] isolatedGroups() {
        boolean[] alone = new boolean[erlangs.length];
        Arrays.fill(alone, true);
        int[] working = network.capacity();
        int[] reserved = network.reserved();
        for (int pair = 0; pair < erlangs.length; pair++) {
            int[] legs = network.routes()[pair].alternates();
            for (int at = 0; erlangs[pair] > 0 && at < legs.length; at += 2) {
                if (working[legs[at]] > reserved[legs[at]] && working[legs[at + 1]] > reserved[legs[at + 1]]) {
                    alone[pair] = false;
                    alone[legs[at]] = false;
                    alone[legs[at + 1]] = false;
                }
            }
        }
        return alone;
    }

    private void offer(int stream) {
        Map<Integer, Integer> leastKept = new HashMap<>();
        for (LossNetwork.LiveRoute route : network.liveRoutes(stream)) {
            for (int resource : route.resources()) {
                leastKept.merge(resource, network.keptBack(resource, stream, route.isFirstChoice()), Math::min);
            }
        }
        leastKept.forEach((resource, kept) -> offered.get(resource).merge(kept, erlangs[stream], Double::sum));
    }

    /** The stream's blocking, where a formula gives it. */
    public OptionalDouble exact(int stream) {
        if (isolated[stream]) {
            return OptionalDouble.of(problem.alone().blocking(network.capacity()[stream], erlangs[stream]));
        }
        return pools.isPresent() ? pools.get().blocking(stream) : OptionalDouble.empty();
    }

    /** The erlangs that each resource carries, if formulas give them all. */
    public Optional<double[]> carried() {
        return pools.flatMap(SinglePools::carried);
    }

    /**
     * The most that the stream can lose: the share of time in which one of its routes is shut, which is at most the sum of its
     * resources' shares. This needs Poisson calls, and is tight for an urgent class behind a reservation.
     */
    double most(int stream) {
        if (!problem.traffic().isPlain()) {
            return 1;
        }
        if (problem.isMesh()) {
            int reserved = network.reserved()[stream];
            return mostShut(
                    network.capacity()[stream],
                    0,
                    free -> free > reserved ? Double.POSITIVE_INFINITY : erlangs[stream]);
        }
        double least = 1;
        for (LossNetwork.LiveRoute route : network.liveRoutes(stream)) {
            double sum = 0;
            for (int resource : route.resources()) {
                sum += mostShut(resource, network.keptBack(resource, stream, route.isFirstChoice()));
            }
            least = Math.min(least, sum);
        }
        return least;
    }

    private double mostShut(int resource, int kept) {
        return shutShares.computeIfAbsent(
                List.of(resource, kept),
                first -> mostShut(network.capacity()[resource], kept, free -> admitted(offered.get(resource), free)));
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
