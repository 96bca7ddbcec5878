package org.trunkline.assured.internal.search;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.trunkline.assured.internal.draft.DefaultControls;
import org.trunkline.assured.internal.draft.Draft;
import org.trunkline.assured.internal.draft.Move;
import org.trunkline.assured.internal.evaluation.CaseEvaluator;
import org.trunkline.assured.internal.evaluation.Evaluator;
import org.trunkline.assured.internal.problem.DesignProblem;

/** Chooses one resource's reservations, against overflow and against classes of calls, by shadow prices, with all else as it is. */
final class ReservationSearch {
    /** Against overflow, in standard deviations of a group's own load. */
    private static final double STEP = 0.06;

    /** Against a class, in units. One unit can divide an urgent class's blocking by fifty, so this is far shorter. */
    private static final double CLASS_STEP = 0.02;

    /** A change must gain this share of what is at stake, since the others' losses are taken as linear, and are not. */
    private static final double LEAST_GAIN = 0.1;

    private final Evaluator evaluator;
    private final Draft draft;
    private final DesignProblem problem;
    private final DefaultControls defaults;

    /** The groups on which a switch of ours can keep trunks back from overflow. */
    private final BitSet reservable = new BitSet();

    ReservationSearch(Evaluator evaluator) {
        this.evaluator = evaluator;
        draft = evaluator.draft();
        problem = draft.problem();
        defaults = evaluator.defaults();
        IntStream.range(0, problem.numbers().groups())
                .filter(group -> problem.isMesh() || problem.isControlled(group))
                .forEach(reservable::set);
    }

    private boolean mayChange(int resource, int[] scope) {
        return reservable.get(resource) && !draft.isClosed(scope[0], resource);
    }

    private IntStream classesToKeepOut(int resource) {
        return IntStream.range(1, problem.callClasses())
                .filter(callClass -> defaults.mayReserveAgainst(callClass, resource));
    }

    /** One step down the slope, as real numbers. */
    void followSlope(int resource, int[] scope) {
        if (mayChange(resource, scope)) {
            double slope = 0;
            double atStake = 1e-9 * draft.supplies().price(resource);
            for (int number : scope) {
                for (CaseEvaluator each : evaluator.casesOf(number)) {
                    slope += each.prices().perReserved(resource);
                    atStake += each.prices().atStakeInReserving(resource);
                }
            }
            double units = draft.working(scope[0], resource);
            double next = draft.reserved(scope[0], resource)
                    - STEP * (1 + Math.sqrt(problem.ownErlangs(resource))) * slope / atStake;
            draft.apply(new Move.Reserve(
                    resource,
                    scope,
                    Math.max(defaults.leastReservation(resource, units), Math.min(next, units - 0.01))));
        }
        if (problem.callClasses() > 1) {
            classesToKeepOut(resource).forEach(callClass -> followSlope(resource, callClass));
        }
    }

    private void followSlope(int resource, int callClass) {
        double slope = 0;
        double atStake = 1e-9 * draft.supplies().price(resource);
        for (CaseEvaluator each : evaluator.cases()) {
            slope += each.prices().perReservedAgainst(callClass, resource);
            atStake += Math.abs(each.prices().perReservedAgainst(callClass, resource));
        }
        double next = draft.reservedAgainst(callClass, resource) - CLASS_STEP * slope / atStake;
        draft.apply(new Move.ReserveAgainst(
                resource, callClass, Math.max(0, Math.min(next, draft.working(0, resource)))));
    }

    /** Rounds each up or down. */
    void round(int resource) {
        for (int[] scope : draft.classes().scopes(resource)) {
            double kept = draft.reserved(scope[0], resource);
            if (kept != Math.rint(kept)) {
                draft.apply(new Move.Reserve(
                        resource,
                        scope,
                        cost(resource, scope, Math.floor(kept), 0) < cost(resource, scope, Math.ceil(kept), 0)
                                ? Math.floor(kept)
                                : Math.ceil(kept)));
            }
        }
        classesToKeepOut(resource).forEach(callClass -> {
            double kept = draft.reservedAgainst(callClass, resource);
            draft.apply(new Move.ReserveAgainst(
                    resource,
                    callClass,
                    costAgainst(resource, callClass, Math.floor(kept), 0)
                                    <= costAgainst(resource, callClass, Math.ceil(kept), 0)
                            ? Math.floor(kept)
                            : Math.ceil(kept)));
        });
    }

    /** Reserves one unit more or fewer, if that pays. */
    void improve(int resource, int[] scope) {
        double price = draft.supplies().price(resource);
        double fine = CaseEvaluator.FORBIDDING_FINE;
        if (mayChange(resource, scope)) {
            double units = draft.working(scope[0], resource);
            double kept = Math.min(Math.ceil(units), Math.rint(draft.reserved(scope[0], resource)));
            double atStake = 0;
            double slope = 0;
            for (CaseEvaluator each : evaluator.casesOf(scope)) {
                slope += each.prices().perReserved(resource);
                atStake += each.prices().atStakeInReserving(resource);
            }
            // Outside a mesh, weighing a change takes long, and at no reservation the slope rules out nearly all.
            boolean worthWeighing = problem.isMesh() || kept > 0 || slope < -LEAST_GAIN * atStake;
            double best = kept;
            double least = (worthWeighing ? cost(resource, scope, kept, 0) : 0) - LEAST_GAIN * atStake - 1e-6 * price;
            for (double other : new double[] {kept - 1, kept + 1}) {
                boolean allowed = worthWeighing
                        && (other > kept || other >= defaults.leastReservation(resource, units))
                        && other <= Math.ceil(units);
                double cost = allowed
                        ? cost(resource, scope, other, other < kept || evaluator.weighsEveryStream() ? fine : 0)
                        : least;
                if (cost < least) {
                    least = cost;
                    best = other;
                }
            }
            draft.apply(new Move.Reserve(resource, scope, best));
        }
        if (problem.callClasses() > 1) {
            classesToKeepOut(resource).forEach(callClass -> improveAgainst(resource, callClass, price));
        }
    }

    /** Without a fine for the ordinary streams that one more unit makes miss, since one more trunk mends that. */
    private void improveAgainst(int resource, int callClass, double price) {
        double kept = draft.reservedAgainst(callClass, resource);
        double present = costAgainst(resource, callClass, kept, 0);
        if (kept >= 1
                && draft.mayReserveLessAgainst()
                && costAgainst(resource, callClass, kept - 1, CaseEvaluator.FORBIDDING_FINE) < present + 1e-9 * price) {
            draft.apply(new Move.ReserveAgainst(resource, callClass, kept - 1));
        } else if (kept < draft.working(0, resource)
                && costAgainst(resource, callClass, kept + 1, 0) < present - LEAST_GAIN * price) {
            draft.apply(new Move.ReserveAgainst(resource, callClass, kept + 1));
        }
    }

    private double cost(int resource, int[] scope, double kept, double fine) {
        double sum = 0;
        for (CaseEvaluator each : evaluator.casesOf(scope)) {
            sum += each.costWith(resource, draft.working(each.stateClass(), resource), kept, fine);
        }
        return sum;
    }

    private double costAgainst(int resource, int callClass, double kept, double fine) {
        double more = kept - draft.reservedAgainst(callClass, resource);
        return evaluator.cases().stream()
                .mapToDouble(each -> each.costWithMoreAgainst(resource, callClass, more, fine))
                .sum();
    }
}
