package org.trunkline.assured.internal.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Makes a design in whole circuits meet its aims, by the breakout method (Morris, 1993): a local search in whole numbers,
 * in which the price of every aim that is missed keeps rising. It changes controls first, and circuits only if allowed.
 */
final class Repair {
    /** After so many steps only the pairs that miss their aims change their controls, so that the search comes to rest. */
    private static final double COOLING_STEPS = 30;

    private static final double RISING = 0.1;

    /** The share of the controls and of the groups that may change in one step. More would overshoot together. */
    private static final double CONTROLS_PER_STEP = 0.1;

    private static final double GROUPS_PER_STEP = 0.15;

    private static final int MISSES_PER_ADDITION = 6;

    /** Up to so many, every group is weighed in every step. */
    private static final int FEW_PAIRS = 60;

    private final SearchModel model;
    private final LinkTolls tolls;
    private final RouteSearch routes;
    private final WholeReservations reservations;
    private final SplittableRandom random;
    private final Runnable throwIfStopped;
    private double costLimit = Double.POSITIVE_INFINITY;
    private int stepsTaken;
    private boolean mayRemove = true;
    private List<CaseModel> cases;

    Repair(SearchModel model, LinkTolls tolls, SplittableRandom random, Runnable throwIfStopped) {
        this.model = model;
        this.tolls = tolls;
        reservations = new WholeReservations(model);
        this.random = random;
        this.throwIfStopped = throwIfStopped;
        routes = new RouteSearch(model, random);
        cases = model.cases;
    }

    /** Leaves all other classes as they are, even if they miss an aim. Local controls cannot, since they span classes. */
    Repair only(BitSet classes) {
        cases = model.problem.hasLocalControls() ? model.cases : casesOf(classes);
        return this;
    }

    /** Changes only controls, and only those of classes that miss an aim. True if none does in the end. */
    boolean byControls(int steps) {
        List<double[]> multipliers =
                model.cases.stream().map(each -> each.multipliers.clone()).toList();
        boolean repaired = search(steps, false);
        // Prices that rose in vain would make a whole neighbourhood buy trunks at once.
        for (int index = 0; index < multipliers.size() && !repaired; index++) {
            System.arraycopy(multipliers.get(index), 0, model.cases.get(index).multipliers, 0, model.problem.pairs());
        }
        return repaired;
    }

    boolean byCircuitsToo(int steps, boolean removingToo) {
        mayRemove = removingToo;
        return search(steps, true);
    }

    /** Gives up once the circuits cost this much. */
    boolean withinCost(int steps, double cost) {
        costLimit = cost * (1 - 1e-9);
        return search(steps, true) && model.cost() < costLimit;
    }

    int stepsTaken() {
        return stepsTaken;
    }

    private boolean search(int steps, boolean circuits) {
        List<CaseModel> changed = cases;
        for (int step = 0; step < steps && model.cost() < costLimit; step++, stepsTaken++) {
            throwIfStopped.run();
            model.iterate(changed, 0, 0, step);
            BitSet missing = missing();
            if (missing.isEmpty()) {
                model.solve(cases);
                missing = missing();
                if (missing.isEmpty()) {
                    return true;
                }
            }
            model.iterate(casesOf(missing), model.margins.amongMany() ? 2 * RISING : RISING, 0, step + 1);
            changeControls(missing, CONTROLS_PER_STEP * Math.max(0, 1 - step / COOLING_STEPS));
            boolean everywhere = (circuits && changeCircuits(mayRemove && step < Math.min(40, steps / 2)))
                    || model.problem.hasLocalControls();
            changed = everywhere ? cases : casesOf(missing);
        }
        model.solve(cases);
        return missing().isEmpty();
    }

    private List<CaseModel> casesOf(BitSet classes) {
        return model.cases.stream().filter(each -> classes.get(each.stateClass)).toList();
    }

    private BitSet missing() {
        BitSet classes = new BitSet();
        cases.stream().filter(each -> each.misses() > 0).forEach(each -> classes.set(each.stateClass));
        return classes;
    }

    private void changeControls(BitSet missing, double share) {
        for (int group = 0; group < model.problem.pairs(); group++) {
            for (int[] scope : model.classes.scopes(group)) {
                if (!touches(scope, missing)) {
                    continue;
                }
                boolean misses = misses(group, scope);
                if (random.nextDouble() < (misses ? 0.4 : share)) {
                    if (random.nextInt(3) == 0
                            && (misses || model.paths.module > 1 || model.problem.hasLocalControls())) {
                        routes.improve(group, scope);
                    } else {
                        reservations.improve(group, scope);
                    }
                }
            }
        }
    }

    private static boolean touches(int[] scope, BitSet classes) {
        for (int number : scope) {
            if (classes.get(number)) {
                return true;
            }
        }
        return false;
    }

    private boolean misses(int pair, int[] scope) {
        for (int number : scope) {
            for (int period = 0; period < model.problem.periods(); period++) {
                if (model.in(number, period).misses(pair)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Many groups could each mend the same miss, so of the additions that pay only the best few are made. */
    private boolean changeCircuits(boolean removing) {
        int pairs = model.problem.pairs();
        boolean changed = false;
        List<WholeCircuits.Move> additions = new ArrayList<>();
        int missingPairs = 0;
        for (int group = 0; group < pairs; group++) {
            if (model.added[group].length == 0) {
                continue;
            }
            for (int lacking = modulesLacking(group); lacking > 0; lacking--) {
                changed |= circuits(group).improve(removing);
            }
            int each = group;
            boolean misses = model.cases.stream().anyMatch(in -> in.misses(each));
            missingPairs += misses ? 1 : 0;
            boolean drawn = random.nextDouble() < Math.max(GROUPS_PER_STEP, Math.min(0.5, 3.0 / pairs));
            Optional<WholeCircuits.Move> move =
                    misses || drawn || pairs <= FEW_PAIRS ? circuits(group).bestMove(removing) : Optional.empty();
            if (move.isPresent() && move.get().adds()) {
                additions.add(move.get());
            } else if (move.isPresent() && (drawn || misses)) {
                changed |= circuits(group).improve(removing);
            }
        }
        additions.sort(Comparator.comparingDouble(WholeCircuits.Move::gain).reversed());
        for (WholeCircuits.Move move : additions.subList(
                0, Math.min(additions.size(), 1 + pairs / 200 + missingPairs / MISSES_PER_ADDITION))) {
            changed |= circuits(move.group()).improve(removing);
        }
        return changed;
    }

    /** A pair that only its own trunks can help gets them at once. */
    private int modulesLacking(int group) {
        return (int) model.cases.stream()
                .filter(in -> in.isExact(group) && in.misses(group))
                .mapToDouble(in ->
                        Math.ceil((in.trunksAlone(group) - model.trunks[in.stateClass][group]) / model.paths.module))
                .max()
                .orElse(0);
    }

    private WholeCircuits circuits(int group) {
        return new WholeCircuits(model, tolls, group, model.linkLoads(other -> other != group));
    }
}
