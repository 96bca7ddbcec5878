package org.trunkline.report.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.trunkline.api.simulation.RouteList;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.FibreMap;
import org.trunkline.model.Pair;
import org.trunkline.model.Prices;
import org.trunkline.model.Scenario;
import org.trunkline.model.SwitchSessions;
import org.trunkline.model.TrunkGroup;
import org.trunkline.toolkit.job.CostWords;
import org.trunkline.toolkit.loss.CompiledDesign;
import org.trunkline.toolkit.loss.Numbering;

/**
 * What a design sets aside for one class: the groups that no other class uses, and the trunks and sessions that all less urgent
 * ones must leave free. That is not what the class adds to the cost, which only a design without it would show.
 */
final class Protection {
    private final Scenario scenario;
    private final String id;
    private int ownGroups;
    private int trunks;
    private int sessions;
    private double cost;

    Protection(Scenario scenario, Design design, String id) {
        this.scenario = scenario;
        this.id = id;
        Prices prices = new Prices(new FibreMap(scenario));
        Map<Pair, Set<String>> users = classesByGroup(new CompiledDesign(scenario, design));
        for (TrunkGroup group : design.groups()) {
            double whole = group.trunks() * prices.trunk(group.pair())
                    + group.circuits().stream()
                            .mapToDouble(each -> each.count() * prices.circuit(each.path()))
                            .sum();
            int kept = Math.min(group.trunks(), kept(group.reservedAgainst()));
            if (group.trunks() > 0 && Set.of(id).equals(users.get(group.pair()))) {
                ownGroups++;
                cost += whole;
            } else if (kept > 0) {
                trunks += kept;
                cost += whole * kept / group.trunks();
            }
        }
        for (SwitchSessions each : design.switches()) {
            sessions += kept(each.reservedAgainst());
            cost += kept(each.reservedAgainst()) * prices.session(each.id());
        }
    }

    private Map<Pair, Set<String>> classesByGroup(CompiledDesign compiled) {
        Numbering numbers = compiled.numbers();
        Map<Pair, Set<String>> users = new HashMap<>();
        for (int period = 0; period < scenario.periods().size(); period++) {
            RouteList[] lists = compiled.compile(Failure.NONE, period).network().routes();
            for (int stream = 0; stream < lists.length; stream++) {
                String callClass = numbers.demandAt(stream).callClass();
                lists[stream].routes(numbers.resources()).stream()
                        .flatMapToInt(Arrays::stream)
                        .filter(numbers::isGroup)
                        .forEach(group -> users.computeIfAbsent(numbers.groupAt(group), first -> new HashSet<>())
                                .add(callClass));
            }
        }
        return users;
    }

    /** The units that this class may take and no less urgent one. */
    private int kept(Map<String, Integer> reservedAgainst) {
        List<String> classes = scenario.classIds();
        int fromOthers = classes.subList(classes.indexOf(id) + 1, classes.size()).stream()
                .mapToInt(other -> reservedAgainst.getOrDefault(other, 0))
                .min()
                .orElse(0);
        return Math.max(0, fromOthers - reservedAgainst.getOrDefault(id, 0));
    }

    Answer.Figure figure() {
        List<String> parts = Stream.of(
                        ownGroups > 0 ? Phrases.count(ownGroups, "group") + " of its own" : "",
                        trunks > 0 ? Phrases.count(trunks, "reserved trunk") : "",
                        sessions > 0 ? Phrases.count(sessions, "reserved session") : "")
                .filter(part -> !part.isEmpty())
                .toList();
        String limit = "Only a design without the class shows all that it adds to the cost";
        return new Answer.Figure(
                "Class " + id + ": set aside for it",
                parts.isEmpty() ? "Nothing" : CostWords.amount(scenario, cost),
                (parts.isEmpty() ? "it shares every trunk" : "the price of " + String.join(", ", parts)) + ". "
                        + limit);
    }
}
