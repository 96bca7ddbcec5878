package org.trunkline.paths.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.connectivity.BiconnectivityInspector;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.alg.shortestpath.SuurballeKDisjointShortestPaths;
import org.jgrapht.alg.shortestpath.YenKShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.MaskSubgraph;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.trunkline.model.FibreMap;
import org.trunkline.model.FibrePath;
import org.trunkline.model.Link;
import org.trunkline.model.Pair;

/**
 * A fibre map as JGraphT graphs. Its path algorithms want simple graphs, so a link that would be parallel
 * to another gets a vertex of its own in the middle. Once built it is only read, by any number of threads.
 */
final class FibreGraph {
    /** Whole weights keep Suurballe's reduced costs from rounding to below zero. */
    private static final double WEIGHT_PER_LENGTH = 1e6;

    private final FibreMap map;
    private final Map<String, Integer> vertices = new HashMap<>();
    private final Graph<Integer, Edge> undirected = new SimpleWeightedGraph<>(null, null);
    private final Map<Integer, Graph<Integer, Edge>> directedByPathCount = new ConcurrentHashMap<>();

    /** A link, or one half of it. Suurballe's algorithm also makes edges of its own, which it never returns. */
    private static final class Edge extends DefaultWeightedEdge {
        private static final long serialVersionUID = 1;

        private final String link;

        Edge(String link) {
            this.link = link;
        }
    }

    FibreGraph(FibreMap map) {
        this.map = map;
        map.scenario().nodes().forEach(node -> vertices.put(node.id(), addVertex(undirected)));
        for (Link link : map.scenario().links()) {
            int a = vertex(link.a());
            int b = vertex(link.b());
            if (undirected.containsEdge(a, b)) {
                addThroughMiddle(undirected, a, b, link.id());
            } else {
                addEdge(undirected, a, b, link.id(), weight(link.id()));
            }
        }
    }

    List<FibrePath> shortest(Pair pair, int count) {
        return paths(new YenKShortestPath<>(undirected).getPaths(end(pair.a()), end(pair.b()), count));
    }

    Optional<FibrePath> shortestAvoiding(Pair pair, Set<String> links) {
        Graph<Integer, Edge> rest = new MaskSubgraph<>(undirected, vertex -> false, edge -> links.contains(edge.link));
        return Optional.ofNullable(DijkstraShortestPath.findPathBetween(rest, end(pair.a()), end(pair.b())))
                .map(FibreGraph::path);
    }

    /** The cheapest paths, up to {@code count}, that share no link but the bridges that all must cross. */
    List<FibrePath> disjoint(Pair pair, int count) {
        int from = end(pair.a());
        int to = end(pair.b());
        if (count < 2 || from == to) {
            return List.of();
        }
        Graph<Integer, Edge> directed = directedByPathCount.computeIfAbsent(count, this::directed);
        return paths(new SuurballeKDisjointShortestPaths<>(directed).getPaths(from, to, count));
    }

    /** Each link as one arc each way, and each bridge as one for every path. Middles keep arcs from being opposite. */
    private Graph<Integer, Edge> directed(int pathCount) {
        Set<String> bridges = new BiconnectivityInspector<>(undirected)
                .getBridges().stream().map(edge -> edge.link).collect(Collectors.toSet());
        Graph<Integer, Edge> directed = new SimpleDirectedWeightedGraph<>(null, () -> new Edge(""));
        vertices.forEach((node, vertex) -> addVertex(directed));
        for (Link link : map.scenario().links()) {
            for (int copy = bridges.contains(link.id()) ? pathCount : 1; copy > 0; copy--) {
                addThroughMiddle(directed, vertex(link.a()), vertex(link.b()), link.id());
                addThroughMiddle(directed, vertex(link.b()), vertex(link.a()), link.id());
            }
        }
        return directed;
    }

    private void addThroughMiddle(Graph<Integer, Edge> graph, int from, int to, String link) {
        int middle = addVertex(graph);
        addEdge(graph, from, middle, link, weight(link));
        addEdge(graph, middle, to, link, 0);
    }

    /** Above zero, so that no shortest path has a reason to wander over links without length. */
    private double weight(String link) {
        return Math.rint(map.length(link) * WEIGHT_PER_LENGTH) + 1;
    }

    private int vertex(String node) {
        return Objects.requireNonNull(vertices.get(node), node);
    }

    private int end(String switchId) {
        return vertex(map.nodeOf(switchId));
    }

    private static int addVertex(Graph<Integer, Edge> graph) {
        int vertex = graph.vertexSet().size();
        graph.addVertex(vertex);
        return vertex;
    }

    private static void addEdge(Graph<Integer, Edge> graph, int from, int to, String link, double weight) {
        Edge edge = new Edge(link);
        graph.addEdge(from, to, edge);
        graph.setEdgeWeight(edge, weight);
    }

    private static List<FibrePath> paths(List<GraphPath<Integer, Edge>> found) {
        return found.stream().map(FibreGraph::path).toList();
    }

    private static FibrePath path(GraphPath<Integer, Edge> found) {
        return new FibrePath(
                found.getEdgeList().stream().map(edge -> edge.link).distinct().toList());
    }
}
