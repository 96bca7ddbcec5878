package org.trunkline.assured.internal.search;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.trunkline.assured.internal.draft.Draft;
import org.trunkline.assured.internal.evaluation.Evaluator;
import org.trunkline.assured.internal.problem.DesignProblem;

/**
 * Moves units, reservations and lists down the slope of their price plus the price of blocking, with units as real numbers. The fixed
 * points, the shadow prices and the multipliers all take one step for each of its steps, rather than being solved in between.
 */
final class GradientDescent {
    /** Much faster, and multipliers and units swing about each other without end. */
    private static final double MULTIPLIER_RATE = 0.02;

    /** The share of the whole reservations, and of the lists, that are reconsidered in one step. More would overshoot together. */
    private static final double RESERVATIONS_PER_STEP = 0.1;

    private static final double LISTS_PER_STEP = 0.08;

    /** Outside a mesh a list moves all of a stream's calls, and not just its overflow. */
    private static final double WHOLE_LISTS_PER_STEP = 0.04;

    private final Evaluator evaluator;
    private final Draft draft;
    private final DesignProblem problem;
    private final SearchContext context;
    private final UnitSteps units;
    private final ReservationSearch reservations;
    private final RouteSearch routes;
    private final BitSet fixed = new BitSet();
    private boolean wholeReservations;
    private int steps;

    /** See {@link Start#lumpiness}. */
    GradientDescent(Evaluator evaluator, SearchContext context, double lumpiness) {
        this.evaluator = evaluator;
        this.context = context;
        draft = evaluator.draft();
        problem = draft.problem();
        units = new UnitSteps(evaluator, context.tolls(), lumpiness);
        reservations = new ReservationSearch(evaluator);
        routes = new RouteSearch(evaluator, context.random());
    }

    /** From now on the resource's units stay as they are. */
    void fix(int resource) {
        fixed.set(resource);
    }

    boolean isFixed(int resource) {
        return fixed.get(resource);
    }

    /** See {@link UnitSteps#keepPaths}. */
    void keepPaths() {
        units.keepPaths();
    }

    /** From now on reservations are whole numbers. */
    void roundReservations() {
        wholeReservations = true;
        IntStream.range(0, problem.resources()).forEach(reservations::round);
    }

    /** Takes the stage's steps, times a pace. */
    void run(Stage stage, double pace) {
        int count = (int) (stage.steps() * pace);
        for (int step = 0; step < count; step++) {
            context.sampler().throwIfStopped();
            step(stage, (double) step / count);
        }
    }

    private void step(Stage stage, double along) {
        evaluator.iterate(evaluator.cases(), MULTIPLIER_RATE, MULTIPLIER_RATE, steps++);
        context.tolls().update(draft.linkLoads(resource -> true), MULTIPLIER_RATE);
        units.step(resource -> !fixed.get(resource), stage, along);
        SplittableRandom random = context.random();
        for (int resource = 0; resource < problem.resources(); resource++) {
            for (int[] scope : draft.classes().scopes(resource)) {
                if (!wholeReservations) {
                    reservations.followSlope(resource, scope);
                } else if (random.nextDouble() < stage.reservationChanges() * RESERVATIONS_PER_STEP) {
                    reservations.improve(resource, scope);
                }
            }
        }
        double share = stage.listChanges()
                * (!problem.isMesh()
                        ? (wholeReservations ? 0 : WHOLE_LISTS_PER_STEP)
                        : problem.hasLocalControls() ? 2 * LISTS_PER_STEP : LISTS_PER_STEP);
        for (int stream = 0; stream < problem.streams() && share > 0; stream++) {
            for (int[] scope : draft.classes().scopes(stream)) {
                if ((problem.hasLocalControls() || draft.isHit(scope[0], stream)) && random.nextDouble() < share) {
                    routes.improve(stream, scope);
                }
            }
        }
    }
}
