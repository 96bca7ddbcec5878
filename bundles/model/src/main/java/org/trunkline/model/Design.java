package org.trunkline.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;

/**
 * A network in whole circuits, with the account of how it came about. A design that was written by
 * hand or by another tool may lack the account: states, promise and provenance.
 *
 * @param scenario the name of the scenario
 * @param states what each state added, in the order designed
 * @param warnings where the design falls short of what was asked, in a planner's words
 */
public record Design(
        String scenario,
        String method,
        Cost cost,
        List<TrunkGroup> groups,
        List<State> states,
        List<Unprotected> unprotected,
        List<Unrouted> unrouted,
        List<String> warnings,
        Optional<Promise> promise,
        Optional<Provenance> provenance) {

    public Design {
        groups = List.copyOf(groups);
        states = List.copyOf(states);
        unprotected = List.copyOf(unprotected);
        unrouted = List.copyOf(unrouted);
        warnings = List.copyOf(warnings);
    }

    /** The trunks that have a path. */
    public long trunks() {
        return groups.stream().mapToLong(TrunkGroup::trunks).sum();
    }

    /** The circuits on each link that carries any, by link id. */
    public Map<String, Long> linkLoads() {
        Map<String, Long> loads = new TreeMap<>();
        for (TrunkGroup group : groups) {
            for (Circuits circuits : group.circuits()) {
                circuits.path().links().forEach(link -> loads.merge(link, (long) circuits.count(), Long::sum));
            }
        }
        return loads;
    }

    public Design withProvenance(Provenance made) {
        return new Design(
                scenario, method, cost, groups, states, unprotected, unrouted, warnings, promise, Optional.of(made));
    }

    /**
     * What the network costs.
     *
     * @param total the whole network as written
     * @param continuous before rounding to whole circuits
     * @param added the part of the total that is not in the existing network
     * @param bound a lower bound, where the method knows one
     */
    public record Cost(double total, OptionalDouble continuous, OptionalDouble added, OptionalDouble bound) {}

    /** The continuous cost that one state, intact or a failure, added. */
    public record State(String id, double trunkCost, double circuitCost) {

        public double cost() {
            return trunkCost + circuitCost;
        }
    }

    /** A pair with traffic that a failure leaves without any route. */
    public record Unprotected(String failure, Pair pair) {}

    /** Trunks that are needed but found no path with room, and the full links in their way. */
    public record Unrouted(Pair pair, int count, List<String> fullLinks) {

        public Unrouted {
            fullLinks = List.copyOf(fullLinks);
        }
    }
}
