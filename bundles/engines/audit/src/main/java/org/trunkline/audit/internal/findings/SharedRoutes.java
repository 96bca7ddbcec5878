package org.trunkline.audit.internal.findings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trunkline.audit.internal.FreshIds;
import org.trunkline.audit.internal.map.IndexedNetwork;
import org.trunkline.model.Failure;
import org.trunkline.model.Link;
import org.trunkline.model.RiskGroup;
import org.trunkline.model.Scenario;
import org.trunkline.model.audit.SharedRoute;
import org.trunkline.model.graph.RouteOverlaps;
import org.trunkline.model.graph.RouteOverlaps.Stretch;

/** Finds links whose routes run close together. Distances are in kilometres. */
public final class SharedRoutes {

    private SharedRoutes() {}

    /** The sets of links that are within {@code apart} of one of them for at least {@code along}, worst first. */
    public static List<SharedRoute> of(IndexedNetwork network, double apart, double along) {
        List<Link> links = network.scenario().links();
        Map<Set<Integer>, Double> lengths = new LinkedHashMap<>();
        List<List<Stretch>> overlaps = overlaps(links, apart);
        for (int link = 0; link < links.size(); link++) {
            together(link, overlaps.get(link)).forEach((set, length) -> {
                if (length >= along) {
                    lengths.merge(set, length, Math::max);
                }
            });
        }
        Iterator<String> ids = FreshIds.of(network.scenario(), "duct-");
        List<SharedRoute> routes = new ArrayList<>();
        lengths.forEach((set, length) -> {
            List<String> members =
                    set.stream().map(link -> links.get(link).id()).toList();
            boolean inLargerSet = lengths.entrySet().stream()
                    .anyMatch(larger -> larger.getKey().size() > set.size()
                            && larger.getValue() > length - along
                            && larger.getKey().containsAll(set));
            boolean declared = network.scenario().riskGroups().stream()
                    .anyMatch(risk -> risk.links().containsAll(members));
            if (!inLargerSet && !declared) {
                RiskGroup offer = new RiskGroup(ids.next(), members);
                routes.add(new SharedRoute(
                        offer,
                        length / network.scenario().distanceUnit().kilometres(),
                        network.erlangsCutOff(new Failure(offer.id(), members, List.of()))));
            }
        });
        routes.sort(Comparator.comparingDouble(SharedRoute::erlangs)
                .thenComparingDouble(SharedRoute::length)
                .reversed());
        return routes;
    }

    /** The scenario in which a risk group without a shared length has that of its links' routes, if they all have one. */
    public static Scenario withSharedLengths(Scenario scenario, double apart) {
        Map<String, Link> byId = scenario.links().stream().collect(Collectors.toMap(Link::id, link -> link));
        return scenario.withRiskGroups(scenario.riskGroups().stream()
                .map(risk -> {
                    List<Link> links = risk.links().stream().map(byId::get).toList();
                    if (risk.sharedLength().isPresent()
                            || links.size() < 2
                            || links.stream().anyMatch(link -> link.route().isEmpty())) {
                        return risk;
                    }
                    return RouteOverlaps.lengthsBySet(0, overlaps(links, apart).get(0)).entrySet().stream()
                            .filter(set -> set.getKey().size() == links.size())
                            .map(set -> set.getValue() / scenario.distanceUnit().kilometres())
                            .map(risk::withSharedLength)
                            .findFirst()
                            .orElse(risk);
                })
                .toList());
    }

    private static List<List<Stretch>> overlaps(List<Link> links, double apart) {
        return RouteOverlaps.within(apart, links.stream().map(Link::route).toList());
    }

    /** For each set of links that is near one link somewhere, and for each two, how far along it they all are. */
    private static Map<Set<Integer>, Double> together(int link, List<Stretch> stretches) {
        Map<Set<Integer>, Double> justThese = RouteOverlaps.lengthsBySet(link, stretches);
        Map<Set<Integer>, Double> atLeastThese = new LinkedHashMap<>();
        Stream<Set<Integer>> twos = stretches.stream()
                .sorted(Comparator.comparingDouble(Stretch::start))
                .mapToInt(Stretch::other)
                .distinct()
                .mapToObj(other -> new TreeSet<>(List.of(link, other)));
        Stream.concat(justThese.keySet().stream(), twos)
                .forEach(set -> atLeastThese.put(
                        set,
                        justThese.entrySet().stream()
                                .filter(each -> each.getKey().containsAll(set))
                                .mapToDouble(Map.Entry::getValue)
                                .sum()));
        return atLeastThese;
    }
}
