package org.trunkline.audit.internal.findings;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trunkline.audit.internal.map.IndexedNetwork;
import org.trunkline.audit.internal.routes.Outages;
import org.trunkline.model.Failure;
import org.trunkline.model.FibreMap;
import org.trunkline.model.Pair;
import org.trunkline.model.RiskGroup;
import org.trunkline.model.Scenario;
import org.trunkline.model.audit.Availability;
import org.trunkline.model.audit.Availability.DoubleCut;
import org.trunkline.model.audit.SinglePoint;

/**
 * The findings on the map of a network that is not flat. There fibre alone does not tell which calls are cut off, and leases may
 * join several maps. So each connected map is searched without traffic, and the cuts found are weighed by the routes that they take.
 */
public final class OwnFibre {
    private final Scenario scenario;
    private final List<IndexedNetwork> maps = new ArrayList<>();

    public OwnFibre(Scenario scenario) {
        this.scenario = scenario;
        for (List<String> nodes : FibreMap.parts(scenario.nodes(), scenario.links())) {
            if (nodes.size() > 1) {
                maps.add(IndexedNetwork.of(within(scenario, Set.copyOf(nodes))));
            }
        }
    }

    /** With its switches that are on the map, and no traffic. */
    public static IndexedNetwork whole(Scenario scenario) {
        return IndexedNetwork.of(within(
                scenario, scenario.nodes().stream().map(node -> node.id()).collect(Collectors.toSet())));
    }

    private static Scenario within(Scenario scenario, Set<String> nodes) {
        Scenario part = scenario.withDemands(List.of())
                .withNodes(scenario.nodes().stream()
                        .filter(node -> nodes.contains(node.id()))
                        .toList())
                .withLinks(scenario.links().stream()
                        .filter(link -> nodes.contains(link.a()))
                        .toList())
                .withSwitches(scenario.switches().stream()
                        .filter(each -> nodes.contains(each.node()))
                        .toList());
        Set<String> links = part.links().stream().map(link -> link.id()).collect(Collectors.toSet());
        return part.withRiskGroups(scenario.riskGroups().stream()
                .map(risk -> risk.withLinks(
                        risk.links().stream().filter(links::contains).toList()))
                .filter(risk -> !risk.links().isEmpty())
                .toList());
    }

    /** The failures that split a map. */
    public List<SinglePoint> splits() {
        return maps.stream().flatMap(map -> SinglePoints.of(map).stream()).toList();
    }

    /** Its pairs are the ends of the allowed groups that are not leased. */
    public Availability availability(Outages outages) {
        List<Availability> found = maps.stream().map(PairAvailability::of).toList();
        Set<Pair> groups = scenario.allowedGroups().stream()
                .filter(group -> !scenario.hierarchy().terms(group).isLeased())
                .collect(Collectors.toSet());
        Map<String, List<String>> trenches =
                scenario.riskGroups().stream().collect(Collectors.toMap(RiskGroup::id, RiskGroup::links));
        return new Availability(
                found.stream().flatMap(each -> each.links().stream()).toList(),
                found.stream()
                        .flatMap(each -> each.pairs().stream())
                        .filter(pair -> groups.contains(pair.pair()))
                        .sorted(Comparator.comparingDouble(
                                pair -> -pair.cutOff().high()))
                        .toList(),
                found.stream()
                        .flatMap(each -> each.doubleCuts().stream())
                        .map(cut -> weighed(cut, trenches, outages))
                        .filter(cut -> cut.erlangs() > 0)
                        .sorted(Comparator.comparingDouble(cut -> -cut.erlangHoursPerYear()))
                        .toList(),
                found.stream().flatMap(each -> each.trenches().stream()).toList());
    }

    private static DoubleCut weighed(DoubleCut cut, Map<String, List<String>> trenches, Outages outages) {
        List<String> first = trenches.getOrDefault(cut.first(), List.of(cut.first()));
        List<String> second = trenches.getOrDefault(cut.second(), List.of(cut.second()));
        BitSet demands = outages.cutOff(new Failure(
                cut.failure(), Stream.concat(first.stream(), second.stream()).toList(), List.of()));
        demands.andNot(outages.cutOff(new Failure(cut.first(), first, List.of())));
        demands.andNot(outages.cutOff(new Failure(cut.second(), second, List.of())));
        return new DoubleCut(cut.first(), cut.second(), cut.share(), outages.erlangs(demands));
    }
}
