package org.trunkline.toolkit.design.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.trunkline.model.Design;
import org.trunkline.model.FibreMap;
import org.trunkline.model.TrunkGroup;

/** What makes a layout invalid, whichever way its traffic is judged. */
public final class LayoutFaults {
    private static final double COST_TOLERANCE = 1e-4;

    private LayoutFaults() {}

    /** Circuits that follow no path between their switches. */
    public static List<String> ofPaths(FibreMap map, Design design) {
        List<String> faults = new ArrayList<>();
        for (TrunkGroup group : design.groups()) {
            group.circuits().stream()
                    .filter(circuits -> circuits.count() < 1 || !map.joins(group.pair(), circuits.path()))
                    .forEach(circuits -> faults.add(group.pair() + ": " + circuits.count() + " on "
                            + circuits.path().links() + " are not circuits on a path from a to b."));
        }
        return faults;
    }

    /** Links over their capacity, a cost other than stated, and trunks left unrouted. */
    public static List<String> ofTotals(Layout layout, Design design) {
        return ofTotals(layout, 0, design);
    }

    /** The same for a design that also has costs beyond its circuits and links, such as sessions and minutes. */
    public static List<String> ofTotals(Layout layout, double furtherCost, Design design) {
        List<String> faults = new ArrayList<>();
        for (String link : layout.linksWithRoomUnder(0)) {
            faults.add(String.format(
                    Locale.ROOT,
                    "%s: %.0f circuits exceed its capacity of %.0f.",
                    link,
                    layout.load(link),
                    layout.load(link) + layout.room(link)));
        }
        double cost = layout.cost() + furtherCost + linkCost(layout.network().map(), design);
        if (Math.abs(cost - design.cost().total()) > COST_TOLERANCE * cost) {
            faults.add(String.format(
                    Locale.ROOT,
                    "The stated cost is %.2f, but the circuits%s cost %.2f.",
                    design.cost().total(),
                    furtherCost > 0
                            ? " and all else that it buys"
                            : design.builtLinks().isEmpty() ? "" : " and the links built",
                    cost));
        }
        design.unrouted().forEach(each -> faults.add(each.pair() + ": " + each.count() + " unrouted."));
        return faults;
    }

    /** At the scenario's prices, as far as it still states them. */
    private static double linkCost(FibreMap map, Design design) {
        return design.builtLinks().stream()
                .mapToDouble(built -> map.link(built.link())
                        .map(link -> link.buildCost().orElse(built.cost()))
                        .orElse(built.cost()))
                .sum();
    }
}
