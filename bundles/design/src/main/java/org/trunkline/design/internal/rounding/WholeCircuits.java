package org.trunkline.design.internal.rounding;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.trunkline.design.internal.circuits.CandidatePaths;
import org.trunkline.design.internal.network.Layout;
import org.trunkline.model.Failure;
import org.trunkline.model.FibrePath;

/** Places whole modules of circuits within the link capacities, and on the fictitious path where no path has room. */
final class WholeCircuits {
    private final Layout layout;
    private final CandidatePaths candidates;

    private final int module;

    /** A link with less room than this cannot take another module. */
    private final double full;

    WholeCircuits(Layout layout, CandidatePaths candidates, int module) {
        this.module = module;
        full = module - 0.5;
        this.layout = layout;
        this.candidates = candidates;
    }

    /** The least multiple of the module that holds this many circuits. */
    double whole(double count) {
        return module * Math.max(0, Math.ceil((count - Layout.NEGLIGIBLE) / module));
    }

    /** Adds at least this many trunks to a group, on the shortest paths that survive a failure and have room. */
    void add(int group, double trunks, Failure failure) {
        double left = whole(trunks);
        while (left > 0) {
            Optional<FibrePath> path = shortestWithRoom(group, failure);
            if (path.isEmpty()) {
                layout.addUnrouted(group, left, candidates.inTheWay(group, failure, layout.linksWithRoomUnder(full)));
                return;
            }
            double placed = Math.min(left, module * Math.floor(room(path.get()) / module));
            layout.add(group, path.get(), placed);
            left -= placed;
        }
    }

    /** Takes circuits that rounding added off overloaded links, and lays them elsewhere. */
    void relieveLinks(List<Surplus> surpluses) {
        // First those that have somewhere else to go.
        for (boolean lastResort : new boolean[] {false, true}) {
            for (Surplus surplus : surpluses) {
                Optional<FibrePath> path =
                        surplus.path().filter(used -> room(used) < 0 && layout.count(surplus.group(), used) > 0);
                if (path.isPresent()) {
                    layout.add(surplus.group(), path.get(), -module);
                    if (lastResort
                            || shortestWithRoom(surplus.group(), Failure.NONE).isPresent()) {
                        add(surplus.group(), module, Failure.NONE);
                    } else {
                        layout.add(surplus.group(), path.get(), module);
                    }
                }
            }
        }
    }

    /** The fewest circuits that any link of the path can still take. */
    double room(FibrePath path) {
        return path.links().stream().mapToDouble(layout::room).min().orElse(Double.POSITIVE_INFINITY);
    }

    private Optional<FibrePath> shortestWithRoom(int group, Failure failure) {
        candidates.offerDetour(group, failure, layout.linksWithRoomUnder(full));
        return candidates.surviving(group, failure).stream()
                .filter(path -> room(path) > full)
                .min(Comparator.comparingDouble(layout.network().map()::length));
    }
}
