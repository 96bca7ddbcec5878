package org.trunkline.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.trunkline.model.graph.ShortestPaths;

/** What a scenario charges for trunks, circuits and sessions. For use by one thread. */
public final class Prices {
    private final FibreMap map;
    private final Scenario scenario;
    private final List<Link> built;
    private final Map<String, Integer> nodeNumbers = new HashMap<>();
    private final int[][] linksAt;
    private final Map<String, ShortestPaths> pathsFrom = new HashMap<>();

    public Prices(FibreMap map) {
        this.map = map;
        scenario = map.scenario();
        built = scenario.links().stream().filter(Link::isBuilt).toList();
        scenario.nodes().forEach(node -> nodeNumbers.put(node.id(), nodeNumbers.size()));
        linksAt = scenario.nodes().stream()
                .map(node -> IntStream.range(0, built.size())
                        .filter(link -> built.get(link).otherEnd(node.id()).isPresent())
                        .toArray())
                .toArray(int[][]::new);
    }

    /** One trunk without its circuit: the group's own price, or else that of two ports and the distance between its switches. */
    public double trunk(Pair group) {
        return scenario.hierarchy()
                .terms(group)
                .price()
                .orElseGet(() -> scenario.costs().trunk(distance(map.nodeOf(group.a()), map.nodeOf(group.b()))));
    }

    public double circuit(FibrePath path) {
        return scenario.costs().circuit(map.length(path));
    }

    /** 0 where the switch's sessions have no price. */
    public double session(String switchId) {
        return scenario.switches().stream()
                .filter(each -> each.id().equals(switchId))
                .flatMapToDouble(each -> each.sessionPrice().stream())
                .sum();
    }

    /** The great-circle distance, or else the shortest over built links; 0 where there is neither. */
    private double distance(String from, String to) {
        if (from.equals(Switch.NO_NODE) || to.equals(Switch.NO_NODE)) {
            return 0;
        }
        double distance = map.greatCircle(from, to)
                .orElseGet(() -> pathsFrom.computeIfAbsent(from, this::search).distanceTo(number(to)));
        return Double.isFinite(distance) ? distance : 0;
    }

    private ShortestPaths search(String from) {
        return new ShortestPaths(
                linksAt,
                (link, end) ->
                        number(built.get(link).a()) + number(built.get(link).b()) - end,
                number(from),
                link -> map.length(built.get(link).id()));
    }

    private int number(String node) {
        return Objects.requireNonNull(nodeNumbers.get(node), node);
    }
}
