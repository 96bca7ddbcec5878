package org.trunkline.audit.internal.map;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.trunkline.model.Failure;
import org.trunkline.model.Link;
import org.trunkline.model.Node;
import org.trunkline.model.graph.ShortestPaths;

/** Nodes and links by their places in two lists, since an audit searches a map thousands of times. Immutable. */
public final class Graph {
    /** In place of a part's number, for a node that is down. */
    public static final int DOWN = -1;

    private final List<Link> links;
    private final Map<String, Integer> nodeNumbers = new HashMap<>();
    private final Map<String, Integer> linkNumbers = new HashMap<>();
    private final int[] endA;
    private final int[] endB;
    private final int[][] linksAt;

    public Graph(List<Node> nodes, List<Link> links) {
        this.links = List.copyOf(links);
        nodes.forEach(node -> nodeNumbers.put(node.id(), nodeNumbers.size()));
        links.forEach(link -> linkNumbers.put(link.id(), linkNumbers.size()));
        endA = links.stream().mapToInt(link -> node(link.a())).toArray();
        endB = links.stream().mapToInt(link -> node(link.b())).toArray();
        int[] degree = new int[nodes.size()];
        IntStream.concat(Arrays.stream(endA), Arrays.stream(endB)).forEach(node -> degree[node]++);
        linksAt = Arrays.stream(degree).mapToObj(int[]::new).toArray(int[][]::new);
        for (int link = links.size() - 1; link >= 0; link--) {
            linksAt[endA[link]][--degree[endA[link]]] = link;
            linksAt[endB[link]][--degree[endB[link]]] = link;
        }
    }

    public int nodes() {
        return linksAt.length;
    }

    public int links() {
        return endA.length;
    }

    public int node(String id) {
        return Objects.requireNonNull(nodeNumbers.get(id), id);
    }

    int link(String id) {
        return Objects.requireNonNull(linkNumbers.get(id), id);
    }

    public String linkId(int link) {
        return links.get(link).id();
    }

    public int endA(int link) {
        return endA[link];
    }

    public int endB(int link) {
        return endB[link];
    }

    int otherEnd(int link, int node) {
        return endA[link] == node ? endB[link] : endA[link];
    }

    int[] linksAt(int node) {
        return linksAt[node];
    }

    ShortestPaths pathsFrom(int source, IntToDoubleFunction weight) {
        return new ShortestPaths(linksAt, this::otherEnd, source, weight);
    }

    /** The number of each node's connected part in a failure, from 0, or {@link #DOWN}. */
    public int[] parts(Failure failure) {
        BitSet cut = new BitSet();
        failure.links().stream().map(linkNumbers::get).filter(Objects::nonNull).forEach(cut::set);
        BitSet dead = new BitSet();
        failure.nodes().forEach(id -> dead.set(node(id)));
        return parts(cut, dead);
    }

    int[] parts(BitSet cut, BitSet dead) {
        int[] part = new int[nodes()];
        Arrays.fill(part, DOWN);
        int[] stack = new int[nodes()];
        int count = 0;
        for (int first = 0; first < part.length; first++) {
            if (part[first] != DOWN || dead.get(first)) {
                continue;
            }
            part[first] = count;
            stack[0] = first;
            for (int size = 1; size > 0; ) {
                int node = stack[--size];
                for (int link : linksAt[node]) {
                    int next = otherEnd(link, node);
                    if (part[next] == DOWN && !cut.get(link) && !dead.get(next)) {
                        part[next] = count;
                        stack[size++] = next;
                    }
                }
            }
            count++;
        }
        return part;
    }

    /** How many parts there are in a result of {@link #parts}. */
    public static int count(int[] parts) {
        int highest = DOWN;
        for (int part : parts) {
            highest = Math.max(highest, part);
        }
        return highest + 1;
    }

    /** Whether both nodes work, and no fibre joins them. */
    public static boolean separates(int[] parts, int a, int b) {
        return parts[a] != parts[b] && parts[a] != DOWN && parts[b] != DOWN;
    }
}
