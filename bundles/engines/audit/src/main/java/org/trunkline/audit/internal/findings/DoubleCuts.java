package org.trunkline.audit.internal.findings;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import org.trunkline.audit.internal.map.IndexedNetwork;
import org.trunkline.audit.internal.map.SmallCuts;
import org.trunkline.audit.internal.map.Traffic;
import org.trunkline.model.audit.Availability;
import org.trunkline.model.audit.Availability.DoubleCut;

/** Ranks all the double cuts that split a map, by the traffic that they cut off over time. */
final class DoubleCuts {
    private static final int LISTED = 100;

    private static final Comparator<DoubleCut> LEAST_FIRST =
            Comparator.comparingDouble(DoubleCut::erlangHoursPerYear).thenComparingDouble(DoubleCut::share);

    private DoubleCuts() {}

    /** Of those with a trench, and those of two links, each down for this share of the time outside its trenches. */
    static List<DoubleCut> worst(IndexedNetwork network, SmallCuts cuts, double[] down, List<DoubleCut> withTrenches) {
        PriorityQueue<DoubleCut> worst = new PriorityQueue<>(LEAST_FIRST);
        withTrenches.stream().sorted(LEAST_FIRST.reversed()).limit(LISTED).forEach(worst::add);
        // A link that lies wholly in trenches is never cut alone.
        List<Availability.OfLink> rates = CutRates.of(network.map());
        IntPredicate cutAlone = link -> down[link] > 0 || rates.get(link).down() == 0;
        for (SmallCuts.Ring ring : cuts.rings()) {
            int[] links = ring.links();
            // Only the positions that have a switch tell cuts apart, and a long ring has few.
            int[] occupied = Arrays.stream(network.switchNodes())
                    .map(node -> ring.position()[node])
                    .distinct()
                    .sorted()
                    .toArray();
            int[] stopsUpTo = new int[links.length];
            Arrays.stream(occupied).forEach(position -> stopsUpTo[position] = 1);
            Arrays.parallelPrefix(stopsUpTo, Integer::sum);
            double[][] erlangs = cutOff(network.traffic(), ring, stopsUpTo, occupied.length);
            for (int i = 0; i < links.length; i++) {
                for (int j = i + 1; j < links.length; j++) {
                    int stops = stopsUpTo[j] - stopsUpTo[i];
                    double load = erlangs[stopsUpTo[i]][stopsUpTo[j]];
                    if (stops > 0
                            && cutAlone.test(links[i])
                            && cutAlone.test(links[j])
                            && stops < occupied.length
                            && (load > 0 || network.traffic().demands() == 0)) {
                        worst.add(new DoubleCut(
                                network.graph().linkId(Math.min(links[i], links[j])),
                                network.graph().linkId(Math.max(links[i], links[j])),
                                down[links[i]] * down[links[j]],
                                load));
                    }
                    if (worst.size() > LISTED) {
                        worst.remove();
                    }
                }
            }
        }
        return worst.stream().sorted(LEAST_FIRST.reversed()).toList();
    }

    /** At [from][to], the busiest load between the stops from the one up to but excluding the other, and the rest. */
    private static double[][] cutOff(Traffic traffic, SmallCuts.Ring ring, int[] stopsUpTo, int stops) {
        int[] crossing = traffic.separatedBy(ring.position());
        double[][] most = new double[stops + 1][stops + 1];
        for (int period = 0; period < traffic.periods(); period++) {
            double[][] between = new double[stops][stops];
            for (int demand : crossing) {
                int a = stopsUpTo[ring.position()[traffic.nodeA(demand)]] - 1;
                int b = stopsUpTo[ring.position()[traffic.nodeB(demand)]] - 1;
                between[a][b] += traffic.erlangs(demand, period);
                between[b][a] += traffic.erlangs(demand, period);
            }
            for (int from = 0; from < stops; from++) {
                double[] fromInside = new double[stops];
                for (int last = from; last < stops; last++) {
                    double leaving = 0;
                    for (int other = 0; other < stops; other++) {
                        fromInside[other] += between[last][other];
                        leaving += other < from || other > last ? fromInside[other] : 0;
                    }
                    most[from][last + 1] = Math.max(most[from][last + 1], leaving);
                }
            }
        }
        return most;
    }
}
