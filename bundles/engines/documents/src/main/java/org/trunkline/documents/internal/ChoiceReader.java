package org.trunkline.documents.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.trunkline.api.format.Value;
import org.trunkline.model.Hierarchy;
import org.trunkline.model.Pair;
import org.trunkline.model.Scenario;

/** Reads the whole routes that a design lists for a demand, and holds them to the scenario's rules. */
final class ChoiceReader {
    private final Faults faults;
    private final Hierarchy hierarchy;
    private final Set<String> switches;
    private final Set<String> transits;
    private final Set<Pair> allowedGroups;

    /** Many routes share a group or a transit switch, and one fault is enough for all of them. */
    private final Set<String> reported = new HashSet<>();

    ChoiceReader(Faults faults, Scenario scenario, Set<String> switches, Set<String> transits) {
        this.faults = faults;
        this.switches = switches;
        this.transits = transits;
        hierarchy = scenario.hierarchy();
        allowedGroups = Set.copyOf(scenario.allowedGroups());
    }

    /** Each is turned to start at the pair's {@code a}, whichever end the entry names first. */
    List<List<String>> read(Entry route, Pair pair) {
        String from = route.text("a");
        String to = route.text("b");
        List<List<String>> choices = new ArrayList<>();
        for (Value item : route.items("choices")) {
            int before = faults.count();
            List<String> choice = new ArrayList<>();
            faults.items(item)
                    .forEach(each -> faults.reference(each, "switch", switches).ifPresent(choice::add));
            if (faults.count() > before || !joins(item, choice, from, to)) {
                continue;
            }
            requireAllowed(item, choice);
            if (!from.equals(pair.a())) {
                Collections.reverse(choice);
            }
            if (choices.contains(choice)) {
                faults.add(item, "The route is listed twice.", "List it once.");
            }
            choices.add(choice);
        }
        return choices;
    }

    private boolean joins(Value item, List<String> choice, String from, String to) {
        List<String> origins = hierarchy.switchesOf(from);
        List<String> ends = hierarchy.switchesOf(to);
        int last = choice.size() - 1;
        if (last < 0 || !origins.contains(choice.get(0)) || !ends.contains(choice.get(last))) {
            faults.add(
                    item,
                    "The route " + choice + " does not lead from " + from + " to " + to + ".",
                    "List all its switches in order, from one of a to one of b.");
            return false;
        }
        if (Set.copyOf(choice).size() < choice.size()) {
            faults.add(item, "The route " + choice + " passes a switch twice.", "Leave out the loop.");
            return false;
        }
        // A demand's ends have no order, so a route is sound if it is so from either side.
        if (!Collections.disjoint(choice.subList(0, last), ends)
                && !Collections.disjoint(choice.subList(1, last + 1), origins)) {
            faults.add(
                    item,
                    "The route " + choice + " goes on past a switch that serves " + to + ".",
                    "End it at the first such switch.");
            return false;
        }
        return true;
    }

    private void requireAllowed(Value item, List<String> choice) {
        List<String> between = choice.subList(Math.min(1, choice.size() - 1), choice.size() - 1);
        if (between.size() > hierarchy.mostTransits()) {
            once(
                    item,
                    "A route has more transit switches than the scenario's mostTransits, " + hierarchy.mostTransits()
                            + ".",
                    "Remove such routes, or raise mostTransits.");
        }
        between.stream()
                .filter(id -> !transits.contains(id))
                .forEach(id -> once(
                        item,
                        "The switch \"" + id + "\" allows no transit.",
                        "Remove the routes through it, or set its transit to true in the scenario."));
        for (int hop = 1; hop < choice.size(); hop++) {
            Optional.of(new Pair(choice.get(hop - 1), choice.get(hop)))
                    .filter(group -> !allowedGroups.contains(group))
                    .ifPresent(group -> once(
                            item,
                            "A route needs the group " + group + ", which the scenario's trunkGroups do not list.",
                            "List the group there, or remove the routes over it."));
        }
    }

    private void once(Value at, String problem, String remedy) {
        if (reported.add(problem)) {
            faults.add(at, problem, remedy);
        }
    }
}
