package org.trunkline.model.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntBinaryOperator;
import java.util.function.IntToDoubleFunction;

/** Dijkstra's algorithm from one node, which goes only as far as it is asked. A link of infinite weight is absent. */
public final class ShortestPaths {
    private record Reached(double distance, int node) implements Comparable<Reached> {
        @Override
        public int compareTo(Reached other) {
            return Double.compare(distance, other.distance);
        }
    }

    private final int[][] linksAt;
    private final IntBinaryOperator otherEnd;
    private final IntToDoubleFunction weight;
    private final int source;
    private final double[] distance;
    private final int[] lastLink;
    private final PriorityQueue<Reached> queue = new PriorityQueue<>();

    /**
     * Starts a search.
     *
     * @param linksAt the links at each node, which are not copied
     * @param otherEnd of a link and one of its ends
     * @param weight of a link, which is not negative
     */
    public ShortestPaths(int[][] linksAt, IntBinaryOperator otherEnd, int source, IntToDoubleFunction weight) {
        this.linksAt = linksAt;
        this.otherEnd = otherEnd;
        this.weight = weight;
        this.source = source;
        distance = new double[linksAt.length];
        lastLink = new int[linksAt.length];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        distance[source] = 0;
        queue.add(new Reached(0, source));
    }

    /** Infinite if there is no path. */
    public double distanceTo(int target) {
        while (!queue.isEmpty() && queue.element().distance() < distance[target]) {
            Reached from = queue.remove();
            if (from.distance() > distance[from.node()]) {
                continue;
            }
            for (int link : linksAt[from.node()]) {
                int next = otherEnd.applyAsInt(link, from.node());
                double further = from.distance() + weight.applyAsDouble(link);
                if (further < distance[next]) {
                    distance[next] = further;
                    lastLink[next] = link;
                    queue.add(new Reached(further, next));
                }
            }
        }
        return distance[target];
    }

    /** The links of the path, from the target back; none if there is no path. */
    public List<Integer> pathTo(int target) {
        List<Integer> links = new ArrayList<>();
        if (Double.isFinite(distanceTo(target))) {
            for (int node = target; node != source; node = otherEnd.applyAsInt(lastLink[node], node)) {
                links.add(lastLink[node]);
            }
        }
        return links;
    }
}
