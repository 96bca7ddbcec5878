package org.trunkline.toolkit.design.network;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.trunkline.api.PluginException;
import org.trunkline.api.Run;
import org.trunkline.api.design.DesignOptions;
import org.trunkline.api.rules.PathGenerator;
import org.trunkline.api.rules.RouteGenerator;
import org.trunkline.model.FibreMap;
import org.trunkline.model.FibrePath;
import org.trunkline.model.GroupTerms;
import org.trunkline.model.Pair;
import org.trunkline.model.Scenario;
import org.trunkline.model.Switch;

/** A scenario made ready for design: both layers, priced and indexed, under the rules that the run chose. */
public record Network(FibreMap map, Mesh mesh, PathGenerator.Finder finder) {

    public static Network of(Scenario scenario, DesignOptions options, Run run) {
        FibreMap map = new FibreMap(scenario);
        PathGenerator generator = run.plugin(PathGenerator.class, options.pathGenerator());
        PathGenerator.Finder finder = new CheckedFinder(generator, map);
        Map<Pair, Double> prices = new HashMap<>();
        for (Pair pair : scenario.allowedGroups()) {
            // A layout holds circuits alone. A pooled group buys its trunks apart from them, and a leased one has none.
            GroupTerms.Transport transport = scenario.hierarchy().terms(pair).transport();
            if (transport != GroupTerms.Transport.LEASED) {
                prices.put(pair, transport == GroupTerms.Transport.POOLED ? 0 : trunkPrice(pair, map, finder));
            }
        }
        if (!scenario.isFlat()) {
            return new Network(map, new Mesh(scenario, prices, Map.of(), options.routeLimits()), finder);
        }
        RouteGenerator routes = run.plugin(RouteGenerator.class, options.routeGenerator());
        Map<Pair, List<String>> transits = routes.transits(scenario, Collections.unmodifiableMap(prices));
        requireRealRoutes(scenario, transits, routes);
        return new Network(map, new Mesh(scenario, prices, transits, options.routeLimits()), finder);
    }

    /** The price of one of a group's trunks, without its circuit. */
    public double trunkPrice(Pair group) {
        return trunkPrice(group, map, finder);
    }

    private static double trunkPrice(Pair group, FibreMap map, PathGenerator.Finder finder) {
        return map.scenario()
                .hierarchy()
                .terms(group)
                .price()
                .orElseGet(() -> map.scenario()
                        .costs()
                        .trunk(map.greatCircle(map.nodeOf(group.a()), map.nodeOf(group.b()))
                                .orElseGet(() -> map.length(
                                        finder.shortestAvoiding(group, Set.of()).orElseThrow()))));
    }

    public Scenario scenario() {
        return map.scenario();
    }

    public double circuitPrice(FibrePath path) {
        return scenario().costs().circuit(map.length(path));
    }

    /** A price of the order of a dear trunk with its circuit, by which to scale others. */
    public double highPrice() {
        double longest = scenario().links().stream()
                .mapToDouble(link -> map.length(link.id()))
                .max()
                .orElse(0);
        return mesh.dearestTrunk() + scenario().costs().circuit(longest);
    }

    private static void requireRealRoutes(
            Scenario scenario, Map<Pair, List<String>> transits, RouteGenerator generator) {
        Set<String> allowed = scenario.switches().stream()
                .filter(Switch::transit)
                .map(Switch::id)
                .collect(Collectors.toSet());
        transits.forEach((pair, vias) -> {
            if (!allowed.containsAll(vias)
                    || vias.contains(pair.a())
                    || vias.contains(pair.b())
                    || Set.copyOf(vias).size() < vias.size()) {
                throw new PluginException(
                        RouteGenerator.class,
                        generator.id(),
                        "gave " + pair + " the transit switches " + vias + ", which the scenario does not allow.");
            }
        });
    }
}
