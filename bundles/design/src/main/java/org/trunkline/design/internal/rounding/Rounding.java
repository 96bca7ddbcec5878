package org.trunkline.design.internal.rounding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.trunkline.api.Run;
import org.trunkline.design.internal.circuits.CandidatePaths;
import org.trunkline.design.internal.network.Deadline;
import org.trunkline.design.internal.network.Layout;
import org.trunkline.design.internal.trunks.StateRouting;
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
    private final Layout existing;
    private final int module;
    private final Layout layout;
    private final WholeCircuits circuits;
    private final Proof proof;
    private final Run run;
    private final Deadline deadline;

    /** What {@code continuous} has beyond {@code existing} becomes multiples of the module. The deadline ends rounding down. */
    public Rounding(
            Layout continuous, Layout existing, int module, CandidatePaths candidates, Proof proof, Deadline deadline) {
        this.continuous = continuous;
        this.existing = existing;
        this.module = module;
        this.layout = existing.copy();
        this.circuits = new WholeCircuits(layout, candidates, module);
        this.proof = proof;
        this.run = proof.run();
        this.deadline = deadline;
    }

    /** Rounds, once. */
    public Layout round() {
        List<Surplus> surpluses = roundUp();
        List<Surplus> kept = roundDown(surpluses, proof.mend(layout, circuits));
        circuits.relieveLinks(kept);
        proof.mend(layout, circuits);
        return layout;
    }

    private List<Surplus> roundUp() {
        List<Surplus> surpluses = new ArrayList<>();
        Layout added = continuous.beyond(existing);
        for (int group = 0; group < layout.network().mesh().size(); group++) {
            for (Map.Entry<FibrePath, Double> path : added.circuits(group).entrySet()) {
                layout.add(group, path.getKey(), circuits.whole(path.getValue()));
                surpluses.add(new Surplus(group, Optional.of(path.getKey()), needed(path.getValue())));
            }
            if (circuits.whole(continuous.unrouted(group)) > 0) {
                layout.addUnrouted(group, circuits.whole(continuous.unrouted(group)), continuous.blockedBy(group));
                surpluses.add(new Surplus(group, Optional.empty(), needed(continuous.unrouted(group))));
            }
        }
        surpluses.removeIf(surplus -> surplus.needed() > 1 - Layout.NEGLIGIBLE / module);
        surpluses.sort(Comparator.comparingDouble(Surplus::needed));
        return surpluses;
    }

    private double needed(double count) {
        return (count + module - circuits.whole(count)) / module;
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
                    .map(path -> module * layout.price(surplus.group(), path))
                    .orElse(0.0);
            if (price <= overContinuous && !deadline.hasPassed() && remove(surplus, routings)) {
                kept.remove(surplus);
                overContinuous -= price;
            }
        }
        routings.forEach(proof::remember);
        return List.copyOf(kept);
    }

    private boolean remove(Surplus surplus, List<StateRouting> routings) {
        run.throwIfCancelled();
        change(surplus, -module);
        boolean fits = routings.stream().allMatch(routing -> fitsWithout(surplus, routing));
        routings.forEach(fits ? StateRouting::commit : StateRouting::rollBack);
        if (!fits) {
            change(surplus, module);
        }
        return fits;
    }

    private boolean fitsWithout(Surplus surplus, StateRouting routing) {
        Failure failure = routing.state().failure();
        if (!routing.state().hasPath(surplus.group())) {
            return true;
        }
        if (surplus.path().filter(failure::cuts).isEmpty()) {
            return routing.withdraw(surplus.group(), module, false);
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
