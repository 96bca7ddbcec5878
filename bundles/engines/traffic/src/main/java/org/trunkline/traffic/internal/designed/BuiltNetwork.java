package org.trunkline.traffic.internal.designed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.trunkline.api.BadInputException;
import org.trunkline.api.usage.TrunkUsage;
import org.trunkline.model.Circuits;
import org.trunkline.model.Design;
import org.trunkline.model.Pair;
import org.trunkline.model.Scenario;
import org.trunkline.model.TrunkGroup;
import org.trunkline.toolkit.job.Words;

/** A design with the sizes that the counters show, and the groups in the counters that each of its groups consists of. */
final class BuiltNetwork {
    private final SortedMap<Pair, List<TrunkUsage.Group>> parts = new TreeMap<>();
    private final Design design;
    private final List<String> differences = new ArrayList<>();

    BuiltNetwork(Scenario scenario, Design designed, List<TrunkUsage.Group> groups, Consumer<String> warnings) {
        Set<Pair> built = designed.groups().stream()
                .filter(group -> group.trunks() > 0)
                .map(TrunkGroup::pair)
                .collect(Collectors.toSet());
        List<String> strangers = new ArrayList<>();
        for (TrunkUsage.Group group : groups) {
            group.ends()
                    .filter(built::contains)
                    .ifPresentOrElse(
                            ends -> parts.computeIfAbsent(ends, any -> new ArrayList<>())
                                    .add(group),
                            () -> strangers.add(group.id()));
        }
        if (parts.isEmpty()) {
            throw new BadInputException(
                    "--design",
                    "None of the groups in the counters is one of the design's: " + Words.some(strangers) + ".",
                    "Add an inventory with the columns group, A end and Z end, or give the scenario's trunk groups these ids.");
        }
        if (!strangers.isEmpty()) {
            warnings.accept("These groups are not in the design, and are judged by themselves: " + Words.some(strangers)
                    + ". If they are, give their ends in an inventory.");
        }
        List<String> unmeasured = built.stream()
                .filter(pair -> !parts.containsKey(pair))
                .sorted()
                .map(pair -> scenario.hierarchy().terms(pair).name())
                .toList();
        if (!unmeasured.isEmpty()) {
            warnings.accept("These groups of the design have no counters, and are taken to be as designed: "
                    + Words.some(unmeasured) + ".");
        }
        design = designed.withGroups(designed.groups().stream()
                .map(group -> asBuilt(group, scenario))
                .toList());
        if (!differences.isEmpty()) {
            warnings.accept(
                    "These groups have other trunks in service than the design gives them, and are taken as they are: "
                            + Words.some(differences) + "."
                            + (design.groups().stream()
                                            .allMatch(group -> group.circuits().isEmpty())
                                    ? ""
                                    : " The counters do not say which fibres those ride."));
        }
    }

    /** The safe guess: trunks that are missing were on the lesser paths, and further ones share the main path. */
    private TrunkGroup asBuilt(TrunkGroup group, Scenario scenario) {
        int trunks = parts.containsKey(group.pair()) ? trunks(group.pair()) : group.trunks();
        if (trunks == group.trunks()) {
            return group;
        }
        List<String> ids =
                parts(group.pair()).stream().map(TrunkUsage.Group::id).toList();
        differences.add(
                GroupNames.of(ids, scenario.hierarchy().terms(group.pair()).name()) + " with " + trunks + " for "
                        + group.trunks());
        boolean isLeased = group.channels().isPresent() && group.circuits().isEmpty();
        if (isLeased || (group.channels().isPresent() && trunks <= group.circuitCount())) {
            return group.withChannels(trunks);
        }
        List<Circuits> paths = new ArrayList<>(group.circuits());
        paths.sort(Comparator.comparingInt(Circuits::count).reversed());
        List<Circuits> kept = new ArrayList<>();
        int left = trunks;
        for (Circuits path : paths) {
            int count =
                    Math.min(left, path.count() + (kept.isEmpty() ? Math.max(0, trunks - group.circuitCount()) : 0));
            if (count > 0) {
                kept.add(new Circuits(path.path(), count));
            }
            left -= count;
        }
        return group.channels().isPresent() ? group.withCircuits(kept).withChannels(trunks) : group.withCircuits(kept);
    }

    Design design() {
        return design;
    }

    /** Whether any group's size is not the design's. */
    boolean differs() {
        return !differences.isEmpty();
    }

    /** The design's groups that have counters. */
    Set<Pair> measured() {
        return parts.keySet();
    }

    List<TrunkUsage.Group> parts(Pair group) {
        return parts.getOrDefault(group, List.of());
    }

    int trunks(Pair group) {
        return parts(group).stream().mapToInt(TrunkUsage.Group::trunks).sum();
    }
}
