package org.trunkline.model.audit;

import java.util.List;
import org.trunkline.model.Pair;

/**
 * How much of the time no fibre joins two switches, where links and the trenches that they share are cut independently.
 *
 * @param links with all their cuts, those in trenches included
 * @param pairs every pair of switches, worst first
 * @param doubleCuts those that cut off most traffic over time, worst first
 * @param trenches the risk groups that have a shared length, each under its id
 */
public record Availability(List<OfLink> links, List<OfPair> pairs, List<DoubleCut> doubleCuts, List<OfLink> trenches) {
    public static final double HOURS_A_YEAR = 8760;

    public Availability {
        links = List.copyOf(links);
        pairs = List.copyOf(pairs);
        doubleCuts = List.copyOf(doubleCuts);
        trenches = List.copyOf(trenches);
    }

    /** Of a map without trenches. */
    public Availability(List<OfLink> links, List<OfPair> pairs, List<DoubleCut> doubleCuts) {
        this(links, pairs, doubleCuts, List.of());
    }

    /** The figures used for a link or a trench. */
    public record OfLink(String link, double length, double cutsPerYear, double repairHours) {

        /** The share of time: the mean time to repair, over that plus the mean time to the next cut. */
        public double down() {
            return cutsPerYear * repairHours / (HOURS_A_YEAR + cutsPerYear * repairHours);
        }
    }

    /** A pair's traffic, and the share of time in which it is cut off. */
    public record OfPair(Pair pair, double erlangs, Bounds cutOff) {}

    /**
     * Two links or trenches that separate switches together, though neither does alone.
     *
     * @param share of the time in which both are down
     */
    public record DoubleCut(String first, String second, double share, double erlangs) {

        /** As {@code --failures} takes it. */
        public String failure() {
            return first + "+" + second;
        }

        public double erlangHoursPerYear() {
            return share * erlangs * HOURS_A_YEAR;
        }
    }
}
