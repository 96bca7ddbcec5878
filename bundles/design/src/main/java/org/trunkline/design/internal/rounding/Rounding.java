package org.trunkline.design.internal.rounding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.trunkline.api.Run;
import org.trunkline.design.internal.circuits.CandidatePaths;
import org.trunkline.design.internal.network.Layout;
import org.trunkline.design.internal.trunks.Overflow;
import org.trunkline.design.internal.trunks.Requirements;
import org.trunkline.design.internal.trunks.StateRouting;
import org.trunkline.design.internal.trunks.TrunkDimensioning;
import org.trunkline.model.Failure;
import org.trunkline.model.FibrePath;

/**
 * Turns a continuous layout into a valid one in whole circuits. It rounds every path up, then down again wherever
 * rerouting shows that every state still fits, the least needed circuits first.
 *
 * <p>It does not redesign. Each path ends next to its continuous value unless a link's capacity forbids it, and
 * rounding down stops at the continuous cost: what lies below that is the method's own margin.
 */
public final class Rounding {
    private final Layout continuous;
    private final Layout layout;
    private final WholeCircuits circuits;
    private final Requirements requirements;
    private final TrunkDimensioning dimensioning;
    private final Run run;
    private final Map<Failure, List<Overflow>> hints;

    /** Takes as {@code hints} the routing with which each state was designed, which saves solving it again. */
    public Rounding(
            Layout continuous,
            Map<Failure, List<Overflow>> hints,
            CandidatePaths candidates,
            Requirements requirements,
            TrunkDimensioning dimensioning,
            Run run) {
        this.continuous = continuous;
        this.layout = new Layout(continuous.network());
        this.circuits = new WholeCircuits(layout, candidates);
        this.hints = new HashMap<>(hints);
        this.requirements = requirements;
        this.dimensioning = dimensioning;
        this.run = run;
    }

    /** Rounds, once. */
    public Layout round() {
        List<Surplus> surpluses = roundUp();
        List<Surplus> kept = roundDown(surpluses, mend());
        circuits.relieveLinks(kept);
        mend();
        return layout;
    }

    private List<Surplus> roundUp() {
        List<Surplus> surpluses = new ArrayList<>();
        for (int group = 0; group < layout.network().mesh().size(); group++) {
            for (Map.Entry<FibrePath, Double> path : continuous.circuits(group).entrySet()) {
                layout.add(group, path.getKey(), whole(path.getValue()));
                surpluses.add(new Surplus(group, Optional.of(path.getKey()), needed(path.getValue())));
            }
            if (whole(continuous.unrouted(group)) > 0) {
                layout.addUnrouted(group, whole(continuous.unrouted(group)), continuous.blockedBy(group));
                surpluses.add(new Surplus(group, Optional.empty(), needed(continuous.unrouted(group))));
            }
        }
        surpluses.removeIf(surplus -> surplus.needed() > 1 - Layout.NEGLIGIBLE);
        surpluses.sort(Comparator.comparingDouble(Surplus::needed));
        return surpluses;
    }

    private static double whole(double count) {
        return Math.max(0, Math.ceil(count - Layout.NEGLIGIBLE));
    }

    private static double needed(double count) {
        return count + 1 - whole(count);
    }

    /** Adds whole circuits until every state fits. They may change who is hit, so it ends on a pass that adds none. */
    private List<StateRouting> mend() {
        List<Failure> states = requirements.states();
        List<StateRouting> routings = new ArrayList<>();
        for (boolean changed = true; changed; ) {
            changed = false;
            routings.clear();
            for (Failure failure : states) {
                run.throwIfCancelled();
                run.listener().progress("checking whole circuits", routings.size(), states.size());
                StateRouting routing = dimensioning.verify(
                        requirements.state(layout, failure), hints.getOrDefault(failure, List.of()));
                hints.put(failure, routing.overflows());
                routings.add(routing);
                double[] shortfall = routing.shortfall();
                for (int group = 0; group < shortfall.length; group++) {
                    circuits.add(group, whole(shortfall[group]), failure);
                    changed |= shortfall[group] > 0;
                }
            }
        }
        return routings;
    }

    /** Removes the surplus circuits that every state can do without, and returns the others. */
    private List<Surplus> roundDown(List<Surplus> surpluses, List<StateRouting> routings) {
        Set<Surplus> kept = new LinkedHashSet<>(surpluses);
        for (Surplus surplus : surpluses) {
            boolean lacksRoom =
                    surplus.path().map(path -> circuits.room(path) < 0).orElse(true);
            if (lacksRoom && remove(surplus, routings)) {
                kept.remove(surplus);
            }
        }
        // Where trunks went unrouted, the links that stopped them should stay as full as they are reported.
        boolean complete =
                IntStream.range(0, layout.network().mesh().size()).allMatch(group -> layout.unrouted(group) == 0);
        double overContinuous = complete ? layout.cost() - continuous.cost() : 0;
        int tried = 0;
        for (Surplus surplus : List.copyOf(kept)) {
            run.listener().progress("rounding", tried++, surpluses.size());
            double price = surplus.path()
                    .map(path -> layout.price(surplus.group(), path))
                    .orElse(0.0);
            if (price <= overContinuous && remove(surplus, routings)) {
                kept.remove(surplus);
                overContinuous -= price;
            }
        }
        routings.forEach(routing -> hints.put(routing.state().failure(), routing.overflows()));
        return List.copyOf(kept);
    }

    private boolean remove(Surplus surplus, List<StateRouting> routings) {
        run.throwIfCancelled();
        change(surplus, -1);
        boolean fits = routings.stream().allMatch(routing -> fitsWithout(surplus, routing));
        routings.forEach(fits ? StateRouting::commit : StateRouting::rollBack);
        if (!fits) {
            change(surplus, 1);
        }
        return fits;
    }

    private boolean fitsWithout(Surplus surplus, StateRouting routing) {
        Failure failure = routing.state().failure();
        if (!routing.state().hasPath(surplus.group())) {
            return true;
        }
        if (surplus.path().filter(failure::cuts).isEmpty()) {
            return routing.withdraw(surplus.group(), 1, false);
        }
        return layout.isHit(surplus.group(), failure) || routing.withdraw(surplus.group(), 0, true);
    }

    private void change(Surplus surplus, int count) {
        surplus.path()
                .ifPresentOrElse(
                        path -> layout.add(surplus.group(), path, count),
                        () -> layout.addUnrouted(surplus.group(), count, List.of()));
    }
}
