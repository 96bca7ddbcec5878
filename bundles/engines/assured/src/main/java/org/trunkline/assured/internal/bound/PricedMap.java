package org.trunkline.assured.internal.bound;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.model.Link;
import org.trunkline.model.Scenario;
import org.trunkline.model.graph.ShortestPaths;

/** The fibre map by numbers, with the price of a circuit on each link, for the {@link CostBound}. Immutable. */
final class PricedMap {
    final double[] prices;

    /** For each state, its links, and the most of them that one path can ride. */
    final int[][] linksOfState;

    final int[] mostRidden;

    private final Map<String, Integer> nodes = new HashMap<>();
    private final int[][] linksAt;
    private final int[] endSums;

    PricedMap(DesignProblem problem) {
        Scenario scenario = problem.network().scenario();
        scenario.nodes().forEach(node -> nodes.put(node.id(), nodes.size()));
        List<Link> all = scenario.links();
        Map<String, Integer> links = new HashMap<>();
        all.forEach(link -> links.put(link.id(), links.size()));
        endSums = all.stream().mapToInt(link -> node(link.a()) + node(link.b())).toArray();
        prices = all.stream()
                .mapToDouble(
                        link -> scenario.costs().circuit(problem.network().map().length(link.id())))
                .toArray();
        linksAt = scenario.nodes().stream()
                .map(node -> IntStream.range(0, all.size())
                        .filter(link -> all.get(link).otherEnd(node.id()).isPresent())
                        .toArray())
                .toArray(int[][]::new);
        linksOfState = IntStream.range(0, problem.states())
                .mapToObj(state -> problem.state(state).links().stream()
                        .distinct()
                        .filter(links::containsKey)
                        .mapToInt(links::get)
                        .toArray())
                .toArray(int[][]::new);
        mostRidden = IntStream.range(0, problem.states())
                .map(state -> {
                    List<String> down = problem.state(state).nodes();
                    long apart = Arrays.stream(linksOfState[state])
                            .filter(link -> !down.contains(all.get(link).a())
                                    && !down.contains(all.get(link).b()))
                            .count();
                    return (int) Math.min(linksOfState[state].length, 2L * down.size() + apart);
                })
                .toArray();
    }

    int node(String id) {
        return Objects.requireNonNull(nodes.get(id));
    }

    /** The links of the path that weighs least. */
    int[] shortest(int from, int to, IntToDoubleFunction weight) {
        return new ShortestPaths(linksAt, (link, node) -> endSums[link] - node, from, weight)
                .pathTo(to).stream().mapToInt(Integer::intValue).toArray();
    }
}
