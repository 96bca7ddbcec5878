package org.trunkline.assured.internal.search;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.trunkline.assured.internal.evaluation.Evaluator;
import org.trunkline.assured.internal.problem.DesignProblem;

/** Runs the {@link Breakout} search with more and more freedom: controls alone, then single units, then whole modules too, then paths that are not in use. */
final class Repair {
    private static final int MOST_ATTEMPTS = 6;

    /** The steps with each freedom. Where lists may change freely, controls get longer at first. */
    private static final int CONTROL_STEPS = 8;

    private static final int FIRST_CONTROL_STEPS = 20;
    private static final int UNIT_STEPS = 100;
    private static final int UNIT_STEPS_AMONG_MANY = 25;
    private static final int PATH_STEPS = 300;

    private Repair() {}

    /** A draft that meets its aims with the controls that its own paths call for; empty if none was found. The one given is spent. */
    static Optional<Evaluator> run(Evaluator given, SearchContext context, boolean removingToo) {
        Evaluator evaluator = given;
        boolean inMesh = given.draft().problem().isMesh();
        for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            // On a copy, since controls that strain in vain for one aim leave others missed.
            Evaluator trial = evaluator.regrouped(false);
            if (new Breakout(trial, context)
                    .byControls(
                            attempt == 0 && inMesh && evaluator.defaults().allowsAnyList()
                                    ? FIRST_CONTROL_STEPS
                                    : CONTROL_STEPS)) {
                trial.log("Repaired");
                return Optional.of(trial);
            }
            Optional<Evaluator> bySingleUnits = bySingleUnits(evaluator, context, removingToo);
            if (bySingleUnits.isPresent()) {
                evaluator = bySingleUnits.get();
            } else if (!new Breakout(evaluator, context)
                    .byUnitsToo(
                            inMesh && evaluator.margins().amongMany() ? UNIT_STEPS_AMONG_MANY : UNIT_STEPS,
                            removingToo)) {
                evaluator = evaluator.regrouped(true);
                if (!new Breakout(evaluator, context).byUnitsToo(PATH_STEPS, removingToo)) {
                    evaluator.log("Could not be repaired");
                    return Optional.empty();
                }
            }
            evaluator = evaluator.regrouped(false);
        }
        return Optional.empty();
    }

    /** Where only some resources come in modules, a narrow miss should not cost a whole one. */
    private static Optional<Evaluator> bySingleUnits(Evaluator evaluator, SearchContext context, boolean removingToo) {
        DesignProblem problem = evaluator.draft().problem();
        OptionalDouble modulePrice = IntStream.range(0, problem.resources())
                .filter(resource -> problem.terms(resource).module() > 1)
                .mapToDouble(resource -> problem.terms(resource).module()
                        * evaluator.draft().supplies().price(resource))
                .average();
        if (problem.isMesh() || modulePrice.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(evaluator.regrouped(false))
                .filter(trial -> new Breakout(trial, context)
                        .keepingModules(removingToo)
                        .withinCost(UNIT_STEPS, evaluator.cost() + modulePrice.getAsDouble()));
    }
}
