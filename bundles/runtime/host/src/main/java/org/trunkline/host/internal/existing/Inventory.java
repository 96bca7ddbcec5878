package org.trunkline.host.internal.existing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.trunkline.model.Circuits;
import org.trunkline.model.Design;
import org.trunkline.model.FibrePath;
import org.trunkline.model.Pair;
import org.trunkline.model.SwitchSessions;
import org.trunkline.model.TrunkGroup;

/**
 * What a network has bought: whole circuits by pair and path, the channels of pooled and leased groups, and sessions. Unlike a
 * layout, it may hold paths that the map no longer has.
 */
final class Inventory {
    private final Map<Pair, Map<FibrePath, Integer>> circuits = new TreeMap<>();
    private final Map<Pair, Integer> channels = new TreeMap<>();
    private final Map<String, Integer> sessions = new TreeMap<>();

    static Inventory of(Design design) {
        Inventory inventory = new Inventory();
        for (TrunkGroup group : design.groups()) {
            group.circuits().forEach(each -> inventory.add(group.pair(), each.path(), each.count()));
            group.channels().ifPresent(count -> inventory.channels.put(group.pair(), count));
        }
        design.switches().forEach(each -> each.sessions().ifPresent(count -> inventory.sessions.put(each.id(), count)));
        return inventory;
    }

    /** Adds circuits, or with a negative count removes some that are there. */
    void add(Pair pair, FibrePath path, int count) {
        Map<FibrePath, Integer> paths = circuits.computeIfAbsent(pair, first -> new LinkedHashMap<>());
        if (paths.merge(path, count, Integer::sum) == 0) {
            paths.remove(path);
        }
    }

    /** The pairs that have, or had, circuits; sorted. */
    List<Pair> pairs() {
        return List.copyOf(circuits.keySet());
    }

    /** A copy of a pair's circuits. */
    Map<FibrePath, Integer> paths(Pair pair) {
        return new LinkedHashMap<>(circuits.getOrDefault(pair, Map.of()));
    }

    int count(Pair pair, FibrePath path) {
        return circuits.getOrDefault(pair, Map.of()).getOrDefault(path, 0);
    }

    /** By group; changing the map changes the inventory. */
    Map<Pair, Integer> channels() {
        return channels;
    }

    /** By switch; changing the map changes the inventory. */
    Map<String, Integer> sessions() {
        return sessions;
    }

    int circuits(Pair pair) {
        return circuits.getOrDefault(pair, Map.of()).values().stream()
                .mapToInt(Integer::intValue)
                .sum();
    }

    /** Circuits, channels and sessions together. */
    long units() {
        return circuits.keySet().stream().mapToLong(this::circuits).sum()
                + Stream.concat(channels.values().stream(), sessions.values().stream())
                        .mapToLong(Integer::longValue)
                        .sum();
    }

    /** What this has and the other lacks. */
    Inventory beyond(Inventory other) {
        Inventory more = new Inventory();
        circuits.forEach((pair, paths) ->
                paths.forEach((path, count) -> more.add(pair, path, Math.max(0, count - other.count(pair, path)))));
        channels.forEach((pair, count) ->
                more.channels.put(pair, Math.max(0, count - other.channels.getOrDefault(pair, 0))));
        sessions.forEach((id, count) -> more.sessions.put(id, Math.max(0, count - other.sessions.getOrDefault(id, 0))));
        return more;
    }

    /**
     * The design with these circuits in place of its own, and with these channels and sessions where there are any. It keeps
     * its controls, and loses its certificate.
     */
    Design into(Design design) {
        Map<Pair, TrunkGroup> groups = new TreeMap<>();
        design.groups().forEach(group -> groups.put(group.pair(), group));
        Stream.concat(circuits.keySet().stream(), channels.keySet().stream())
                .forEach(pair -> groups.putIfAbsent(pair, new TrunkGroup(pair, List.of())));
        groups.replaceAll((pair, group) -> {
            List<Circuits> laid = new ArrayList<>();
            paths(pair).forEach((path, count) -> laid.add(new Circuits(path, count)));
            Integer count = channels.get(pair);
            return (count == null ? group : group.withChannels(count)).withCircuits(laid);
        });
        Map<String, SwitchSessions> switches = new LinkedHashMap<>();
        design.switches().forEach(each -> switches.put(each.id(), each));
        sessions.forEach((id, count) -> switches.merge(
                id,
                new SwitchSessions(id, OptionalInt.of(count), Map.of()),
                (old, bought) -> old.withSessions(bought.sessions())));
        return design.withGroups(List.copyOf(groups.values()))
                .withSwitches(List.copyOf(switches.values()))
                .withCertificate(Optional.empty());
    }
}
