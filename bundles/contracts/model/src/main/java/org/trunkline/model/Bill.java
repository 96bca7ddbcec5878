package org.trunkline.model;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;

/** A design's cost line by line. Amounts are in whole cents, and add up to its total. */
public record Bill(List<Line> lines) {
    public Bill {
        lines = List.copyOf(lines);
    }

    /** What a line is for. */
    public enum Item {
        /** Trunks, each with its circuit. */
        TRUNKS,
        /** The trunks of a pooled or leased group. */
        CHANNELS,
        /** The circuits of a pooled group. */
        CIRCUITS,
        SESSIONS,
        MINUTES,
        /** A link to build, which is the only cost that does not recur. */
        LINK,
        /** What rounding each line leaves over. */
        ROUNDING,
        /** What a design states beyond that, as when it was priced for another version of the scenario. */
        OTHER;

        /** The spelling in files. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * One thing to pay for. Quantities are in its unit, and are fractional where a module is part full.
     *
     * @param name of the group, switch or link
     * @param supplier empty where the scenario does not show one
     * @param path the links that it rides, if any
     * @param before the quantity in the existing network; absent where there is none, or it is unknown
     */
    public record Line(
            Item item,
            String name,
            String supplier,
            List<String> path,
            double quantity,
            String unit,
            double unitPrice,
            OptionalDouble before) {
        public Line {
            path = List.copyOf(path);
        }

        public double amount() {
            return cents(quantity * unitPrice);
        }

        public boolean isOneOff() {
            return item == Item.LINK;
        }

        /** Whether it only makes the lines add up, and so has no quantity to show. */
        public boolean isRemainder() {
            return item == Item.ROUNDING || item == Item.OTHER;
        }

        /** In the quantity, against the existing network. */
        public OptionalDouble change() {
            return before.stream().map(earlier -> quantity - earlier).findFirst();
        }

        public OptionalDouble changeInAmount() {
            return change().stream().map(units -> cents(units * unitPrice)).findFirst();
        }
    }

    /** {@code minutes} are those that each group is estimated to carry. They share out the design's own cost of minutes. */
    public static Bill of(Scenario scenario, Design design, Map<Pair, Double> minutes) {
        return new Bill(new BillLines(scenario, design).all(minutes));
    }

    public double total() {
        return cents(lines.stream().mapToDouble(Line::amount).sum());
    }

    static double cents(double amount) {
        // Adding 0 turns a negative zero into a plain one.
        return Math.rint(100 * amount) / 100 + 0.0;
    }
}
