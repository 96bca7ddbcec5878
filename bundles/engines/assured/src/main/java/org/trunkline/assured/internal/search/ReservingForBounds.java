package org.trunkline.assured.internal.search;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.trunkline.assured.internal.certificate.ControlledDesign;
import org.trunkline.assured.internal.draft.ControlPlan;
import org.trunkline.assured.internal.draft.Draft;
import org.trunkline.assured.internal.draft.Move;
import org.trunkline.assured.internal.evaluation.CaseEvaluator;
import org.trunkline.assured.internal.evaluation.Evaluator;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.assured.internal.problem.StateLoad;

/**
 * Keeps more units back for urgent calls, until bounds show them to meet the targets that only long runs could settle. One more unit often
 * divides a bound by a hundred, and costs next to nothing.
 */
final class ReservingForBounds {
    /** Each raises one reservation for each stream that is not yet proven. A route has up to nine resources, and each may need a few. */
    private static final int MOST_ROUNDS = 40;
    /** The share of the cost that shorter runs are worth. Heavy urgent traffic would need more, and is left to simulation. */
    private static final double MOST_EXTRA_COST = 0.005;
    /** In calls of all cases. Up to the first, runs take a second and need no bounds. Past the second, that share grows with them. */
    private static final double FEW_CALLS = 2e7;

    private static final double MANY_CALLS = 1e8;

    private ReservingForBounds() {}

    /** Takes a draft that meets its aims, and returns one that does. */
    static Evaluator run(Evaluator given, SearchContext context) {
        ControlledDesign design = ControlPlan.of(given.draft());
        double calls = given.draft().problem().cases().stream()
                .mapToDouble(in -> given.in(in).fewestCalls(design.proofs(in)))
                .sum();
        Evaluator trial = given.regrouped(false);
        int rounds = 0;
        while (calls > FEW_CALLS && rounds < MOST_ROUNDS && reserveMore(trial)) {
            rounds++;
        }
        if (rounds == 0) {
            return given;
        }
        trial.draft().keepReservationsAgainst();
        double worth = MOST_EXTRA_COST
                * Math.max(1, calls / MANY_CALLS)
                * design.capacity().cost();
        return Repair.run(trial, context, false)
                .filter(repaired -> repaired.cost() <= given.cost() + worth)
                .orElse(given);
    }

    /** False if there was nothing to do. */
    private static boolean reserveMore(Evaluator evaluator) {
        Draft draft = evaluator.draft();
        DesignProblem problem = draft.problem();
        ControlledDesign design = ControlPlan.of(draft);
        Set<Move> moves = new LinkedHashSet<>();
        for (StateLoad in : problem.cases()) {
            CaseEvaluator each = evaluator.in(in);
            for (int stream = 0; stream < problem.streams(); stream++) {
                int callClass = problem.numbers().classOf()[stream];
                if (callClass + 1 < problem.callClasses() && each.needsLongRun(stream)) {
                    for (int resource :
                            design.proofs(in).whereToReserve(stream, each.target(stream), problem::isControlled)) {
                        IntStream.range(callClass + 1, problem.callClasses())
                                .forEach(lower -> moves.add(new Move.ReserveAgainst(
                                        resource, lower, draft.reservedAgainst(lower, resource) + 1)));
                    }
                }
            }
        }
        moves.forEach(draft::apply);
        return !moves.isEmpty();
    }
}
