package org.trunkline.assured.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trunkline.api.simulation.RouteList;
import org.trunkline.assured.internal.draft.Draft;
import org.trunkline.assured.internal.evaluation.CaseEvaluator;
import org.trunkline.assured.internal.evaluation.Evaluator;
import org.trunkline.assured.internal.problem.DesignProblem;

/**
 * Makes a draft in whole units meet its aims, by the breakout method (Morris, 1993): a local search in whole numbers, in which the
 * price of every aim that is missed keeps rising. It changes controls first, and units only if allowed.
 */
final class Breakout {
    /** After so many steps only the streams that miss their aims change their controls, so that the search comes to rest. */
    private static final double COOLING_STEPS = 30;

    /** Units may be removed in the first so many steps, after which they are only added, for the same reason. */
    private static final int REMOVING_STEPS = 40;

    private static final double RISING = 0.1;

    /** The share of the controls and of the resources that may change in one step. More would overshoot together. */
    private static final double CONTROLS_PER_STEP = 0.1;

    private static final double CONTROLS_OF_MISSES_PER_STEP = 0.4;
    private static final double RESOURCES_PER_STEP = 0.15;
    private static final int MISSES_PER_ADDITION = 6;
    private static final int RESOURCES_PER_ADDITION = 200;

    /** Up to so many, every resource is weighed in every step. */
    private static final int FEW_RESOURCES = 60;

    private final Evaluator evaluator;
    private final Draft draft;
    private final DesignProblem problem;
    private final SearchContext context;
    private final RouteSearch routes;
    private final ReservationSearch reservations;
    private List<CaseEvaluator> cases;
    private double costLimit = Double.POSITIVE_INFINITY;
    private int stepsTaken;
    private boolean mayRemove = true;
    private boolean keepsModules;

    Breakout(Evaluator evaluator, SearchContext context) {
        this.evaluator = evaluator;
        this.context = context;
        draft = evaluator.draft();
        problem = draft.problem();
        reservations = new ReservationSearch(evaluator);
        routes = new RouteSearch(evaluator, context.random());
        cases = evaluator.cases();
    }

    /** Leaves all other classes as they are, even if they miss an aim. Local controls cannot, since they span classes. */
    Breakout only(BitSet classes) {
        cases = problem.hasLocalControls() ? evaluator.cases() : evaluator.casesOf(classes);
        return this;
    }

    /** Changes only controls, and only those of classes that miss an aim. True if none does in the end. */
    boolean byControls(int steps) {
        Runnable restore = evaluator.saveMultipliers();
        boolean repaired = search(steps, false);
        if (!repaired) {
            // Prices that rose in vain would make a whole neighbourhood buy trunks at once.
            restore.run();
        }
        return repaired;
    }

    boolean byUnitsToo(int steps, boolean removingToo) {
        mayRemove = removingToo;
        return search(steps, true);
    }

    /** Leaves the resources that are bought in modules as they are. */
    Breakout keepingModules(boolean removingOthers) {
        keepsModules = true;
        mayRemove = removingOthers;
        return this;
    }

    /** Gives up once the draft costs this much. */
    boolean withinCost(int steps, double cost) {
        costLimit = cost * (1 - 1e-9);
        return search(steps, true) && evaluator.cost() < costLimit;
    }

    int stepsTaken() {
        return stepsTaken;
    }

    private boolean search(int steps, boolean units) {
        List<CaseEvaluator> changed = cases;
        for (int step = 0;
                step < steps && (Double.isInfinite(costLimit) || evaluator.cost() < costLimit);
                step++, stepsTaken++) {
            context.sampler().throwIfStopped();
            evaluator.iterate(changed, 0, 0, step);
            BitSet missing = missing();
            if (missing.isEmpty()) {
                evaluator.solve(cases);
                missing = missing();
                if (missing.isEmpty()) {
                    return true;
                }
            }
            evaluator.iterate(
                    evaluator.casesOf(missing), evaluator.margins().amongMany() ? 2 * RISING : RISING, 0, step + 1);
            changeControls(missing, CONTROLS_PER_STEP * Math.max(0, 1 - step / COOLING_STEPS));
            boolean everywhere =
                    (units && changeUnits(missing, mayRemove && step < Math.min(REMOVING_STEPS, steps / 2)))
                            || problem.hasLocalControls();
            changed = everywhere ? cases : evaluator.casesOf(missing);
        }
        evaluator.solve(cases);
        return missing().isEmpty();
    }

    private BitSet missing() {
        BitSet classes = new BitSet();
        cases.stream().filter(CaseEvaluator::missesAny).forEach(each -> classes.set(each.stateClass()));
        return classes;
    }

    private BitSet missingStreams(List<CaseEvaluator> among) {
        BitSet streams = new BitSet();
        among.forEach(each ->
                IntStream.range(0, problem.streams()).filter(each::misses).forEach(streams::set));
        return streams;
    }

    /** In a mesh, these streams' own groups; where every stream is weighed, all that they use. */
    private BitSet resourcesOf(BitSet streams) {
        BitSet resources = new BitSet();
        streams.stream().forEach(stream -> {
            RouteList list = draft.list(0, 0, stream);
            Arrays.stream(list.first()).forEach(resources::set);
            Arrays.stream(list.alternates())
                    .filter(resource -> evaluator.weighsEveryStream())
                    .forEach(resources::set);
        });
        return resources;
    }

    private void changeControls(BitSet missing, double share) {
        if (problem.isMesh()) {
            for (int pair = 0; pair < problem.streams(); pair++) {
                for (int[] scope : draft.classes().scopes(pair)) {
                    changeControlsOfPair(pair, scope, missing, share);
                }
            }
            return;
        }
        int[] scope = draft.classes().scopes(0)[0];
        BitSet streams = missingStreams(evaluator.casesOf(missing));
        BitSet resources = resourcesOf(streams);
        // Another list upsets many streams, so it is the last resort.

        for (int stream = 0; stream < problem.streams(); stream++) {
            if (streams.get(stream)
                    && stepsTaken > COOLING_STEPS
                    && context.random().nextDouble() < CONTROLS_PER_STEP) {
                routes.improve(stream, scope);
            }
        }
        for (int resource = 0; resource < problem.resources(); resource++) {
            if (context.random().nextDouble() < (resources.get(resource) ? CONTROLS_PER_STEP : share)) {
                reservations.improve(resource, scope);
            }
        }
    }

    private void changeControlsOfPair(int pair, int[] scope, BitSet missing, double share) {
        boolean touched = false;
        boolean misses = false;
        for (int number : scope) {
            touched |= missing.get(number);
            for (CaseEvaluator each : missing.get(number) ? evaluator.casesOf(number) : List.<CaseEvaluator>of()) {
                misses |= each.misses(pair);
            }
        }
        if (touched && context.random().nextDouble() < (misses ? CONTROLS_OF_MISSES_PER_STEP : share)) {
            if (context.random().nextInt(3) == 0
                    && (misses || draft.supplies().largestModule() > 1 || problem.hasLocalControls())) {
                routes.improve(pair, scope);
            } else {
                reservations.improve(pair, scope);
            }
        }
    }

    /** Many resources could each mend the same miss, so of the additions that pay only the best few are made. */
    private boolean changeUnits(BitSet missing, boolean removing) {
        int resources = problem.resources();
        BitSet streams = missingStreams(evaluator.casesOf(missing));
        BitSet inNeed = resourcesOf(streams);
        boolean changed = false;
        List<WholeUnits.Shift> additions = new ArrayList<>();
        for (int resource = 0; resource < resources; resource++) {
            if (draft.supplies().of(resource).length == 0
                    || (keepsModules && problem.terms(resource).module() > 1)) {
                continue;
            }
            for (int lacking = inNeed.get(resource) ? modulesLacking(resource) : 0; lacking > 0; lacking--) {
                changed |= units(resource).improve(removing);
            }
            boolean drawn =
                    context.random().nextDouble() < Math.max(RESOURCES_PER_STEP, Math.min(0.5, 3.0 / resources));
            boolean own = problem.isMesh() && streams.get(resource);
            boolean weighed = problem.isMesh()
                    ? inNeed.get(resource) || drawn || resources <= FEW_RESOURCES
                    : (drawn && removing) || (inNeed.get(resource) && mayPay(resource));
            Optional<WholeUnits.Shift> shift = weighed ? units(resource).bestShift(removing) : Optional.empty();
            if (shift.isPresent() && shift.get().adds()) {
                additions.add(shift.get());
            } else if (shift.isPresent() && (drawn || own)) {
                changed |= units(resource).improve(removing);
            }
        }
        additions.sort(Comparator.comparingDouble(WholeUnits.Shift::gain).reversed());
        int apart = problem.isMesh() ? streams.cardinality() : Math.min(streams.cardinality(), inNeed.cardinality());
        for (WholeUnits.Shift shift : additions.subList(
                0, Math.min(additions.size(), 1 + resources / RESOURCES_PER_ADDITION + apart / MISSES_PER_ADDITION))) {
            changed |= units(shift.resource()).improve(removing);
        }
        return changed;
    }

    /** Whether more units could pay. Their slope overstates what they gain, and costs far less than weighing them stream by stream. */
    private boolean mayPay(int resource) {
        return -evaluator.cases().stream()
                                .mapToDouble(each -> each.prices().perUnit(resource))
                                .sum()
                        > draft.supplies().price(resource) / 2
                || problem.resources() <= FEW_RESOURCES;
    }

    /** A pair that only its own trunks can help gets them at once. */
    private int modulesLacking(int group) {
        return (int) evaluator.cases().stream()
                .mapToDouble(in -> Math.ceil(in.lacking(group, draft.working(in.stateClass(), group))
                        / problem.terms(group).module()))
                .max()
                .orElse(0);
    }

    private WholeUnits units(int resource) {
        return new WholeUnits(evaluator, context.tolls(), resource, draft.linkLoads(other -> other != resource));
    }
}
