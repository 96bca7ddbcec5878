package org.trunkline.design.internal.rounding;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.trunkline.design.internal.circuits.CandidatePaths;
import org.trunkline.design.internal.network.Layout;
import org.trunkline.model.Failure;
import org.trunkline.model.FibrePath;

/** Places whole circuits within the link capacities, and on the fictitious path where no path has room. */
final class WholeCircuits {
    private static final double HALF = 0.5;

    private final Layout layout;
    private final CandidatePaths candidates;

    WholeCircuits(Layout layout, CandidatePaths candidates) {
        this.layout = layout;
        this.candidates = candidates;
    }

    /** Adds trunks to a group on the shortest paths that survive a failure and have room. */
    void add(int group, double trunks, Failure failure) {
        double left = trunks;
        while (left > 0) {
            Optional<FibrePath> path = shortestWithRoom(group, failure);
            if (path.isEmpty()) {
                layout.addUnrouted(group, left, candidates.inTheWay(group, failure, layout.linksWithRoomUnder(HALF)));
                return;
            }
            double placed = Math.min(left, room(path.get()));
            layout.add(group, path.get(), placed);
            left -= placed;
        }
    }

    /** Takes circuits that rounding added off overloaded links, and lays them elsewhere. */
    void relieveLinks(List<Surplus> surpluses) {
        // First those that have somewhere else to go.
        for (boolean lastResort : new boolean[] {false, true}) {
            for (Surplus surplus : surpluses) {
                Optional<FibrePath> path = surplus.path()
                        .filter(used -> room(used) < -HALF
                                && layout.circuits(surplus.group()).containsKey(used));
                if (path.isPresent()) {
                    layout.add(surplus.group(), path.get(), -1);
                    if (lastResort
                            || shortestWithRoom(surplus.group(), Failure.NONE).isPresent()) {
                        add(surplus.group(), 1, Failure.NONE);
                    } else {
                        layout.add(surplus.group(), path.get(), 1);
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
        candidates.offerDetour(group, failure, layout.linksWithRoomUnder(HALF));
        return candidates.surviving(group, failure).stream()
                .filter(path -> room(path) > HALF)
                .min(Comparator.comparingDouble(layout.network().map()::length));
    }
}
