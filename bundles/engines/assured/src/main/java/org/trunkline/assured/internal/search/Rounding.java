package org.trunkline.assured.internal.search;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trunkline.assured.internal.draft.Draft;
import org.trunkline.assured.internal.draft.Move;
import org.trunkline.assured.internal.evaluation.Evaluator;
import org.trunkline.assured.internal.problem.DesignProblem;

/** Rounds a draft's units in batches, and lets the descent make up for each with the resources that are left. */
final class Rounding {
    private static final int BATCHES = 12;

    /** Of one module each, for a group that rounding has left far short. */
    private static final int MOST_MOVES = 200;

    private Rounding() {}

    /** Those bought in modules go first, and then the smallest, since the rest can best make up for them. */
    static void run(Evaluator evaluator, GradientDescent descent, LinkTolls tolls, double pace) {
        Draft draft = evaluator.draft();
        DesignProblem problem = draft.problem();
        Map<Boolean, List<Integer>> inModules = IntStream.range(0, problem.resources())
                .filter(resource -> !descent.isFixed(resource))
                .boxed()
                .sorted(Comparator.comparingDouble(resource -> draft.working(0, resource)))
                .collect(Collectors.partitioningBy(
                        resource -> problem.terms(resource).module() > 1));
        for (boolean modules : new boolean[] {true, false}) {
            List<Integer> order = inModules.getOrDefault(modules, List.of());
            int batches = Math.min(order.size(), (int) (BATCHES * Math.min(1, pace)));
            for (int batch = 0; batch < batches; batch++) {
                order.subList(batch * order.size() / batches, (batch + 1) * order.size() / batches)
                        .forEach(resource -> round(resource, evaluator, descent, tolls));
                descent.run(Stage.afterRounding(modules, problem.isMesh() && problem.hasLocalControls()), 1);
            }
        }
        evaluator.log("Rounded");
    }

    /**
     * Rounds the resources that are bought in modules, after {@link Stage#PULL_TO_MODULES}. A count that the pull has left between two
     * modules cannot well be done without, so no stream is made to miss for it.
     */
    static void ofModules(Evaluator evaluator, GradientDescent descent, LinkTolls tolls, double pace) {
        Draft draft = evaluator.draft();
        int[] inModules = IntStream.range(0, draft.problem().resources())
                .filter(resource -> draft.problem().terms(resource).module() > 1)
                .toArray();
        for (int resource : inModules) {
            double[] counts = draft.added(resource);
            for (int place = 0; place < counts.length; place++) {
                int module = draft.supplies().of(resource)[place].module();
                counts[place] =
                        Math.abs(counts[place] / module - Math.rint(counts[place] / module)) < UnitSteps.NEAR_MODULE
                                ? module * Math.rint(counts[place] / module)
                                : counts[place];
            }
            draft.apply(new Move.Buy(resource, counts));
            new WholeUnits(evaluator, tolls, resource, draft.linkLoads(descent::isFixed))
                    .finingMisses()
                    .round();
            descent.fix(resource);
        }
        evaluator.log("Rounded the modules");
        for (int round = 0; round < 2; round++) {
            descent.run(Stage.FIT_AROUND_MODULES, pace);
            evaluator.log(Stage.FIT_AROUND_MODULES.name());
            for (int resource : round == 0 ? inModules : new int[0]) {
                if (new WholeUnits(evaluator, tolls, resource, draft.linkLoads(other -> other != resource))
                        .improve(true)) {
                    evaluator.iterate(evaluator.cases(), 0, 0, 0);
                }
            }
        }
    }

    /** A pair that loses the last of a path has its normal target where that path is cut, and may need many more trunks. */
    private static void round(int resource, Evaluator evaluator, GradientDescent descent, LinkTolls tolls) {
        Draft draft = evaluator.draft();
        double[] othersOnLinks = draft.linkLoads(descent::isFixed);
        long hitBefore = classesHitting(draft, resource);
        new WholeUnits(evaluator, tolls, resource, othersOnLinks).round();
        boolean changing = (draft.problem().isMesh() && classesHitting(draft, resource) < hitBefore)
                || draft.supplies().beyondLimits(resource, draft.added(resource)) > 0;
        for (int move = 0; changing && move < MOST_MOVES; move++) {
            changing = new WholeUnits(evaluator, tolls, resource, othersOnLinks)
                    .improve(!draft.problem().isMesh());
        }
        descent.fix(resource);
    }

    private static long classesHitting(Draft draft, int resource) {
        return IntStream.range(0, draft.classes().size())
                .filter(number -> draft.losesUnits(number, resource))
                .count();
    }
}
