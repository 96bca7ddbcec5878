package org.trunkline.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * The trunks between two switches, and the controls on them.
 *
 * @param reserved trunks kept from ordinary calls that are not on their first choice; absent where the simulator's default applies
 * @param directOnlyIn ids of the states in which this pair tries no alternate route
 * @param reservedIn the trunks kept for direct calls in the states that differ from {@code reserved}, by their ids
 * @param channels the trunks of a pooled or leased group; absent where each trunk is one circuit
 * @param reservedAgainst by the id of a class, the free trunks that its calls must leave, besides {@code reserved}
 */
public record TrunkGroup(
        Pair pair,
        List<Circuits> circuits,
        OptionalInt reserved,
        List<String> directOnlyIn,
        Map<String, Integer> reservedIn,
        OptionalInt channels,
        Map<String, Integer> reservedAgainst) {
    public TrunkGroup {
        circuits = List.copyOf(circuits);
        directOnlyIn = List.copyOf(directOnlyIn);
        reservedIn = Collections.unmodifiableMap(new LinkedHashMap<>(reservedIn));
        reservedAgainst = Collections.unmodifiableMap(new LinkedHashMap<>(reservedAgainst));
    }

    /** A group of circuits that treats all classes of calls alike. */
    public TrunkGroup(
            Pair pair,
            List<Circuits> circuits,
            OptionalInt reserved,
            List<String> directOnlyIn,
            Map<String, Integer> reservedIn) {
        this(pair, circuits, reserved, directOnlyIn, reservedIn, OptionalInt.empty(), Map.of());
    }

    /** A group whose reservation is the same in every state. */
    public TrunkGroup(Pair pair, List<Circuits> circuits, OptionalInt reserved, List<String> directOnlyIn) {
        this(pair, circuits, reserved, directOnlyIn, Map.of());
    }

    /** A group without controls. */
    public TrunkGroup(Pair pair, List<Circuits> circuits) {
        this(pair, circuits, OptionalInt.empty(), List.of());
    }

    /** The same controls on other circuits. */
    public TrunkGroup withCircuits(List<Circuits> others) {
        return new TrunkGroup(pair, others, reserved, directOnlyIn, reservedIn, channels, reservedAgainst);
    }

    /** As a pooled or leased group with so many trunks. */
    public TrunkGroup withChannels(int count) {
        return new TrunkGroup(
                pair, circuits, reserved, directOnlyIn, reservedIn, OptionalInt.of(count), reservedAgainst);
    }

    public TrunkGroup withDirectOnlyIn(List<String> states) {
        return new TrunkGroup(pair, circuits, reserved, states, reservedIn, channels, reservedAgainst);
    }

    public boolean hasControls() {
        return reserved.isPresent() || !directOnlyIn.isEmpty() || !reservedIn.isEmpty() || !reservedAgainst.isEmpty();
    }

    /** The trunks kept for direct calls in a state; absent where the simulator's default applies. */
    public OptionalInt reservation(String state) {
        Integer count = reservedIn.get(state);
        return count == null ? reserved : OptionalInt.of(count);
    }

    public int trunks() {
        return channels.orElseGet(this::circuitCount);
    }

    public int circuitCount() {
        return circuits.stream().mapToInt(Circuits::count).sum();
    }

    /**
     * The trunks that a failure takes. The pair is hit if there is any. A group that rides no link also goes down with a node of
     * its switches, which only {@link FibreMap#groupsDownIn} can tell.
     */
    public int trunksLost(Failure failure) {
        if (failure.names(pair)) {
            return trunks();
        }
        int cut = circuits.stream()
                .filter(each -> failure.cuts(each.path()))
                .mapToInt(Circuits::count)
                .sum();
        // A pooled group loses only as many trunks as its spare circuits cannot make up for.
        return channels.isEmpty() || cut == 0 ? cut : Math.max(0, channels.getAsInt() - (circuitCount() - cut));
    }
}
