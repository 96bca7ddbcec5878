package org.trunkline.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A scenario's fibre layer, indexed for questions about lengths and connectivity. Immutable. */
public final class FibreMap {
    private final Scenario scenario;
    private final Map<String, Node> nodes = new HashMap<>();
    private final Map<String, Link> links = new HashMap<>();
    private final Map<String, Double> lengths = new HashMap<>();
    private final Map<String, String> switchNodes = new HashMap<>();

    public FibreMap(Scenario scenario) {
        this.scenario = scenario;
        scenario.nodes().forEach(node -> nodes.put(node.id(), node));
        scenario.switches().forEach(each -> switchNodes.put(each.id(), each.node()));
        for (Link link : scenario.links()) {
            links.put(link.id(), link);
            lengths.put(
                    link.id(),
                    link.length()
                            .orElseGet(() -> link.route().isEmpty()
                                    ? greatCircle(link.a(), link.b()).orElseThrow()
                                    : scenario.distanceUnit().along(link.route())));
        }
    }

    public Scenario scenario() {
        return scenario;
    }

    public Optional<Link> link(String id) {
        return Optional.ofNullable(links.get(id));
    }

    /** The link's stated length, or else that of its route, or else the great-circle one. */
    public double length(String link) {
        return known(lengths, link);
    }

    public double length(FibrePath path) {
        double sum = 0;
        for (String link : path.links()) {
            sum += length(link);
        }
        return sum;
    }

    /** The node at which a switch sits. */
    public String nodeOf(String switchId) {
        return known(switchNodes, switchId);
    }

    /** The great-circle distance between two nodes, if both have coordinates. */
    public OptionalDouble greatCircle(String nodeA, String nodeB) {
        Optional<Coordinates> from = known(nodes, nodeA).coordinates();
        Optional<Coordinates> to = known(nodes, nodeB).coordinates();
        return from.isPresent() && to.isPresent()
                ? OptionalDouble.of(scenario.distanceUnit().between(from.get(), to.get()))
                : OptionalDouble.empty();
    }

    /** The nodes that a path visits from the pair's {@code a} on, as far as its links exist and follow each other. */
    public List<String> nodes(Pair pair, FibrePath path) {
        List<String> visited = new ArrayList<>(List.of(nodeOf(pair.a())));
        for (String id : path.links()) {
            Optional<String> next = link(id).flatMap(link -> link.otherEnd(visited.get(visited.size() - 1)));
            if (next.isEmpty()) {
                break;
            }
            visited.add(next.get());
        }
        return visited;
    }

    /** Whether the path's links exist and lead from the pair's {@code a} to its {@code b}. */
    public boolean joins(Pair pair, FibrePath path) {
        List<String> visited = nodes(pair, path);
        return visited.size() > path.links().size()
                && visited.get(visited.size() - 1).equals(nodeOf(pair.b()));
    }

    /** Tells the pairs that no built fibre joins in a failure, which include those with a switch at a dead node. */
    public Predicate<Pair> separatedBy(Failure failure) {
        List<Link> working = scenario.links().stream()
                .filter(link -> link.isBuilt() && !failure.links().contains(link.id()))
                .toList();
        List<List<String>> parts = parts(scenario.nodes(), working);
        // Most failures split nothing, and a large network asks this of millions of pairs.
        if (parts.size() == 1 && failure.nodes().isEmpty()) {
            return pair -> false;
        }
        Map<String, String> firstOfPart = new HashMap<>();
        parts.forEach(part -> part.forEach(node -> firstOfPart.put(node, part.get(0))));
        return pair -> {
            String a = nodeOf(pair.a());
            return !known(firstOfPart, a).equals(known(firstOfPart, nodeOf(pair.b())))
                    || failure.nodes().contains(a);
        };
    }

    /**
     * Tells the groups that can have no working trunk in a failure, whatever their paths: those that it names, those of a
     * switch that is down, and those on our own fibre whose switches it separates.
     */
    public Predicate<Pair> groupsDownIn(Failure failure) {
        Predicate<Pair> separated = separatedBy(failure);
        if (failure.switches().isEmpty() && scenario.hierarchy().leases().isEmpty()) {
            return separated;
        }
        return group -> failure.names(group)
                || (scenario.hierarchy().terms(group).isLeased()
                        ? failure.nodes().contains(nodeOf(group.a()))
                                || failure.nodes().contains(nodeOf(group.b()))
                        : separated.test(group));
    }

    /** The node ids of each connected part of a map, in the order of the nodes. */
    public static List<List<String>> parts(List<Node> nodes, List<Link> links) {
        Map<String, Integer> index = new HashMap<>();
        nodes.forEach(node -> index.put(node.id(), index.size()));
        int[] parent = IntStream.range(0, nodes.size()).toArray();
        for (Link link : links) {
            parent[root(parent, known(index, link.a()))] = root(parent, known(index, link.b()));
        }
        Map<Integer, List<String>> parts = new LinkedHashMap<>();
        for (int node = 0; node < parent.length; node++) {
            parts.computeIfAbsent(root(parent, node), first -> new ArrayList<>())
                    .add(nodes.get(node).id());
        }
        return List.copyOf(parts.values());
    }

    private static int root(int[] parent, int node) {
        int at = node;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    private static <T> T known(Map<String, T> byId, String id) {
        T value = byId.get(id);
        if (value == null) {
            throw new IllegalArgumentException("The scenario has no \"" + id + "\"");
        }
        return value;
    }
}
