package org.trunkline.audit.internal.map;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * Bounds the chance that some minimal cut of three parts or more is down, of which one is a trench.
 *
 * <p>Such a cut separates the two ends of one of the trench's links, or mending the trench would change nothing. So it has a part
 * on every detour between those ends, and two detours that share no link and no trench are cut independently.
 */
final class LargeTrenchCuts {
    private final Graph graph;
    private final List<List<Cut>> cutsOfLink = new ArrayList<>();

    /** For each link, the sum over all that cuts it. */
    private final double[] down;

    private LargeTrenchCuts(Graph graph, List<Cut> cuts) {
        this.graph = graph;
        down = new double[graph.links()];
        Stream.generate(() -> new ArrayList<Cut>()).limit(down.length).forEach(cutsOfLink::add);
        for (Cut cut : cuts) {
            for (String link : cut.links()) {
                cutsOfLink.get(graph.link(link)).add(cut);
                down[graph.link(link)] += cut.down();
            }
        }
    }

    static double bound(Graph graph, List<Cut> links, List<Cut> trenches) {
        List<Cut> all = Stream.concat(links.stream(), trenches.stream()).toList();
        LargeTrenchCuts detours = new LargeTrenchCuts(graph, all);
        double[] ofAll = numberDown(all);
        double byDetours = 0;
        for (Cut trench : trenches) {
            double twoMore = trench.links().stream()
                    .mapToDouble(link -> detours.bothCut(graph.link(link), trench, 1 - ofAll[0]))
                    .sum();
            byDetours += trench.down() * Math.min(twoMore, ofAll[2] + ofAll[3]);
        }
        double[] ofLinks = numberDown(links);
        double[] ofTrenches = numberDown(trenches);
        double anyThree = ofTrenches[3] + ofTrenches[2] * (1 - ofLinks[0]) + ofTrenches[1] * (ofLinks[2] + ofLinks[3]);
        return Math.min(byDetours, anyThree);
    }

    private static double[] numberDown(List<Cut> cuts) {
        return CutOffBounds.numberDown(cuts.stream().mapToDouble(Cut::down).toArray());
    }

    /** Where a detour is lacking, the cut's further part may be any, and has the chance {@code anyDown}. */
    private double bothCut(int around, Cut trench, double anyDown) {
        BitSet avoided = new BitSet();
        avoid(trench, avoided);
        double chance = 1;
        for (int nth = 0; nth < 2; nth++) {
            List<Integer> detour = graph.pathsFrom(
                            graph.endA(around), link -> avoided.get(link) ? Double.POSITIVE_INFINITY : down[link])
                    .pathTo(graph.endB(around));
            chance *= detour.isEmpty()
                    ? anyDown
                    : detour.stream().mapToDouble(link -> down[link]).sum();
            detour.forEach(link -> cutsOfLink.get(link).forEach(cut -> avoid(cut, avoided)));
        }
        return chance;
    }

    private void avoid(Cut cut, BitSet avoided) {
        cut.links().forEach(link -> avoided.set(graph.link(link)));
    }
}
