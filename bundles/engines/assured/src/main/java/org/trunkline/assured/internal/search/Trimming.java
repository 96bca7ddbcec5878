package org.trunkline.assured.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.trunkline.assured.internal.draft.Draft;
import org.trunkline.assured.internal.evaluation.Evaluator;
import org.trunkline.assured.internal.problem.DesignProblem;

/** Takes modules away from a draft that meets its aims and repairs the rest, wherever that comes cheaper. */
final class Trimming {
    private static final int STEPS_OF_A_TRIAL = 40;
    private static final int STEPS_OF_A_CHECK = 5;

    /** What copying a draft costs, in steps of the formulas. */
    private static final int STEPS_OF_A_COPY = 8;

    /** A trial begins by removing one unit for so many resources, and half as many each time that this does not pay. */
    private static final int RESOURCES_PER_REMOVAL = 12;

    private final SearchContext context;
    private final double[][] kept;
    private final Set<Removal> tried = new HashSet<>();
    private Evaluator evaluator;

    private record Removal(int resource, int place, double from) {}

    private Trimming(Evaluator evaluator, SearchContext context, double[][] kept) {
        this.evaluator = evaluator;
        this.context = context;
        this.kept = kept;
    }

    /** The cheapest draft found in about so many steps. */
    static Evaluator run(Evaluator evaluator, SearchContext context, int steps) {
        return run(
                evaluator,
                context,
                steps,
                Arrays.stream(evaluator.draft().added())
                        .map(row -> new double[row.length])
                        .toArray(double[][]::new));
    }

    /** The same with at least the {@code kept} units of each supply. */
    static Evaluator run(Evaluator evaluator, SearchContext context, int steps, double[][] kept) {
        return new Trimming(evaluator, context, kept).trim(steps);
    }

    private Evaluator trim(int steps) {
        DesignProblem problem = evaluator.draft().problem();
        boolean inModules = IntStream.range(0, problem.numbers().groups())
                .allMatch(group -> problem.terms(group).module() > 1);
        int together = inModules ? 1 : 1 + problem.resources() / RESOURCES_PER_REMOVAL;
        int left = steps;
        for (List<Removal> removals = mostPromising(together);
                left > 0 && !removals.isEmpty();
                removals = mostPromising(together)) {
            tried.addAll(removals);
            Evaluator trial = without(removals);
            Breakout repair = new Breakout(trial, context);
            boolean cheaper = false;
            if (repair.withinCost(STEPS_OF_A_TRIAL, evaluator.cost())) {
                trial = trial.regrouped(false);
                cheaper = new Breakout(trial, context).byControls(STEPS_OF_A_CHECK);
            }
            if (cheaper) {
                evaluator = trial;
            } else {
                together = (together + 1) / 2;
            }
            left -= STEPS_OF_A_COPY + 2 * repair.stepsTaken();
        }
        evaluator.log("Trimmed");
        return evaluator;
    }

    /** Without a whole module, traffic may have to move to paths and groups that are not in use. */
    private Evaluator without(List<Removal> removals) {
        Draft draft = evaluator.draft();
        try (Draft.Trial undone = draft.trial()) {
            removals.forEach(each -> undone.apply(draft.adding(each.resource(), each.place(), -1)));
            Evaluator trial = evaluator.regrouped(removals.stream()
                    .anyMatch(each ->
                            draft.supplies().of(each.resource())[each.place()].module() > 1));
            if (removals.size() == 1) {
                trial.draft()
                        .takeOutOfPlay(
                                removals.get(0).resource(), removals.get(0).place());
            }
            return trial;
        }
    }

    /** At most one from each resource. */
    private List<Removal> mostPromising(int most) {
        Draft draft = evaluator.draft();
        List<Map.Entry<Removal, Double>> best = new ArrayList<>();
        for (int number = 0; number < kept.length; number++) {
            int resource = number;
            WholeUnits units = new WholeUnits(
                    evaluator,
                    context.tolls(),
                    resource,
                    new double[draft.supplies().room().length]);
            double[] counts = draft.added(resource);
            IntStream.range(0, counts.length)
                    .mapToObj(place -> new Removal(resource, place, counts[place]))
                    .filter(each -> each.from()
                                    >= kept[resource][each.place()]
                                            + draft.supplies()
                                                    .of(resource)[each.place()]
                                                    .module()
                            && !tried.contains(each)
                            && draft.supplies()
                                            .beyondLimits(
                                                    resource,
                                                    draft.adding(resource, each.place(), -1)
                                                            .counts())
                                    == 0)
                    .map(each -> Map.entry(each, units.costOfRemoving(each.place())))
                    .min(Map.Entry.comparingByValue())
                    .ifPresent(best::add);
        }
        return best.stream()
                .sorted(Map.Entry.comparingByValue())
                .limit(most)
                .map(Map.Entry::getKey)
                .toList();
    }
}
