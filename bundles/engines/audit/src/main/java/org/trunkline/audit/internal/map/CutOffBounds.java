package org.trunkline.audit.internal.map;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trunkline.model.audit.Bounds;
import org.trunkline.model.graph.ShortestPaths;

/**
 * Bounds on two-terminal unavailability in a connected map whose links are down independently.
 *
 * <p>The lower bound is the exact chance that some cut of one or two links between the nodes is down. Bridges and
 * {@linkplain SmallCuts.Ring rings} share no link, so their chances multiply. The upper bound adds a union bound on the
 * minimal cuts of three links or more, and is equal to the lower where there are none.
 */
public final class CutOffBounds {
    private final Graph graph;
    private final double[] down;
    private final int[] terminals;

    /** For terminals i > j, the logarithm of the chance that no small cut between them is down. */
    private final double[][] logJoined;

    private final double[][] largeCuts;

    /** The terminals are nodes, which {@link #between} takes by their places in that array. */
    public CutOffBounds(Graph graph, SmallCuts cuts, double[] down, int[] terminals) {
        this.graph = graph;
        this.down = down;
        this.terminals = terminals;
        logJoined = IntStream.range(0, terminals.length).mapToObj(double[]::new).toArray(double[][]::new);
        cuts.bridges().forEach(link -> addBridge(link, cuts.partsWithout(List.of(link))));
        cuts.rings().forEach(this::addRing);
        largeCuts = largeCuts(cuts.classes());
    }

    public Bounds between(int one, int other) {
        int i = Math.max(one, other);
        int j = Math.min(one, other);
        double low = 0 - Math.expm1(logJoined[i][j]);
        // By Harris's inequality, a large cut is no likelier for knowing that the small ones are not down.
        return new Bounds(low, low + (1 - low) * largeCuts[i][j]);
    }

    private void addBridge(int link, int[] side) {
        double logUp = Math.log1p(-down[link]);
        for (int i = 0; i < terminals.length; i++) {
            for (int j = 0; j < i; j++) {
                logJoined[i][j] += side[terminals[i]] == side[terminals[j]] ? 0 : logUp;
            }
        }
    }

    private void addRing(SmallCuts.Ring ring) {
        int size = ring.links().length;
        double[] logUpBefore = new double[size + 1];
        for (int position = 0; position < size; position++) {
            logUpBefore[position + 1] = logUpBefore[position] + Math.log1p(-down[ring.links()[position]]);
        }
        int[] at = Arrays.stream(terminals).map(node -> ring.position()[node]).toArray();
        for (int i = 0; i < at.length; i++) {
            for (int j = 0; j < i; j++) {
                if (at[i] != at[j]) {
                    double oneWay = -Math.abs(logUpBefore[at[i]] - logUpBefore[at[j]]);
                    logJoined[i][j] += Math.log1p(-Math.expm1(oneWay) * Math.expm1(logUpBefore[size] - oneWay));
                }
            }
        }
    }

    /** A cut between two nodes has a link on every path between them, so any path's sum is a bound. */
    private double[][] largeCuts(List<List<Integer>> classes) {
        int[] classOf = new int[graph.links()];
        Arrays.fill(classOf, -1);
        for (int each = 0; each < classes.size(); each++) {
            for (int link : classes.get(each)) {
                classOf[link] = each;
            }
        }
        double[] inLargeCut = new double[graph.links()];
        for (List<Integer> links : classes) {
            double partners = twoMoreDown(links.get(0), classOf);
            links.forEach(link -> inLargeCut[link] = down[link] * partners);
        }
        double most = numberDown(down)[3];
        double[][] bounds = new double[terminals.length][];
        for (int i = 0; i < terminals.length; i++) {
            ShortestPaths paths = graph.pathsFrom(terminals[i], link -> inLargeCut[link]);
            bounds[i] = Arrays.stream(terminals, 0, i)
                    .mapToDouble(node -> Math.min(most, paths.distanceTo(node)))
                    .toArray();
        }
        return bounds;
    }

    /**
     * Bounds the chance that the rest of a large minimal cut through this link is down. A cut meets a cycle an even
     * number of times, so it has a second link on any cycle through the first, and a third on any such cycle that
     * avoids the second. It has no two links of one class, since those are a cut already.
     */
    private double twoMoreDown(int first, int[] classOf) {
        double[] secondDown = new double[graph.links()];
        List<Integer> cycle = detour(first, classOf, -1).pathTo(graph.endB(first));
        cycle.forEach(link -> secondDown[classOf[link]] += down[link]);
        return cycle.stream()
                .mapToInt(link -> classOf[link])
                .distinct()
                .filter(second -> second != classOf[first])
                .mapToDouble(second -> secondDown[second]
                        * Math.min(1, detour(first, classOf, second).distanceTo(graph.endB(first))))
                .sum();
    }

    private ShortestPaths detour(int around, int[] classOf, int avoidedClass) {
        return graph.pathsFrom(graph.endA(around), link -> {
            if (link == around || classOf[link] < 0 || classOf[link] == avoidedClass) {
                return Double.POSITIVE_INFINITY;
            }
            return classOf[link] == classOf[around] ? 0 : down[link];
        });
    }

    /** The chances that none, one, two, and three or more are down. */
    static double[] numberDown(double[] down) {
        double[] exactly = {1, 0, 0, 0};
        for (double share : down) {
            exactly[3] += exactly[2] * share;
            exactly[2] += (exactly[1] - exactly[2]) * share;
            exactly[1] += (exactly[0] - exactly[1]) * share;
            exactly[0] *= 1 - share;
        }
        return exactly;
    }
}
