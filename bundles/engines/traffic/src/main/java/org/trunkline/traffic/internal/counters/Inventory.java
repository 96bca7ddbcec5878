package org.trunkline.traffic.internal.counters;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trunkline.api.BadInputException;
import org.trunkline.toolkit.reading.Texts;
import org.trunkline.traffic.internal.records.TextTable;
import org.trunkline.traffic.internal.records.UnreadableRowException;

/** What is known of the groups besides their counters: from the user's inventories, and else from a scenario and its design. */
final class Inventory {
    private final Map<String, List<GroupFacts>> listed = new LinkedHashMap<>();
    private final List<GroupFacts> planned;
    private final Map<String, GroupFacts> plannedByName = new HashMap<>();
    private final Set<GroupFacts> used = new HashSet<>();

    Inventory(List<GroupFacts> planned) {
        this.planned = planned;
        for (GroupFacts group : planned) {
            plannedByName.put(GroupFacts.key(group.id()), group);
        }
        for (GroupFacts group : planned) {
            for (String joint : List.of("-", " - ", "_", "/")) {
                plannedByName.putIfAbsent(GroupFacts.key(group.from() + joint + group.to()), group);
                plannedByName.putIfAbsent(GroupFacts.key(group.to() + joint + group.from()), group);
            }
        }
    }

    void read(TextTable table, Header header, Numbers numbers) throws IOException {
        for (int row = 0; table.next(); row++) {
            try {
                if (row > header.row()) {
                    add(GroupFacts.of(table, header, numbers, ""), table.place());
                }
            } catch (UnreadableRowException e) {
                throw new BadInputException(table.place(), "This row has " + e.getMessage() + ".", "Correct it.");
            }
        }
    }

    private void add(GroupFacts group, String place) {
        if (group.id().isEmpty() || group.isTotal()) {
            return;
        }
        List<GroupFacts> same = listed.computeIfAbsent(GroupFacts.key(group.id()), any -> new ArrayList<>());
        if (same.stream().anyMatch(other -> other.reporter().equals(group.reporter()) && !other.equals(group))) {
            throw new BadInputException(
                    place,
                    "The group " + Texts.quote(group.id()) + " is listed twice, in different ways.",
                    "Keep one row.");
        }
        same.add(group);
    }

    /** A group's number may be in use at several switches, so the reporting switch chooses among them. */
    Optional<GroupFacts> entry(GroupFacts own) {
        List<GroupFacts> same = listed.getOrDefault(GroupFacts.key(own.id()), List.of());
        return Stream.<Function<GroupFacts, String>>of(GroupFacts::reporter, GroupFacts::to)
                .flatMap(end -> same.stream()
                        .filter(each -> GroupFacts.key(end.apply(each)).equals(GroupFacts.key(own.reporter()))))
                .findFirst()
                .or(() -> same.stream()
                        .findFirst()
                        .filter(any -> same.stream().distinct().count() == 1));
    }

    GroupFacts complete(GroupFacts own) {
        Optional<GroupFacts> entry = entry(own);
        entry.ifPresent(used::add);
        GroupFacts known = entry.map(own::or).orElse(own);
        GroupFacts inPlan = plannedByName.get(GroupFacts.key(own.id()));
        if (inPlan == null) {
            inPlan = plannedByName.get(GroupFacts.key(known.from() + "-" + known.to()));
        }
        return inPlan == null
                ? known
                : new GroupFacts(
                        known.id(),
                        known.reporter(),
                        inPlan.from(),
                        inPlan.to(),
                        known.trunks().isPresent() ? known.trunks() : inPlan.trunks(),
                        known.module().isPresent() ? known.module() : inPlan.module(),
                        known.direction(),
                        known.kind());
    }

    /** Of the user's groups, or without any of the scenario's. */
    List<String> ids() {
        return (listed.isEmpty() ? planned.stream() : listed.values().stream().map(same -> same.get(0)))
                .map(GroupFacts::id)
                .toList();
    }

    /** The user's groups that no counters were completed from. */
    List<String> unused() {
        return listed.values().stream()
                .filter(same -> same.stream().noneMatch(used::contains))
                .map(same -> same.get(0).id())
                .toList();
    }
}
