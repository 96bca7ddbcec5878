package org.trunkline.assured.internal.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Takes modules away from a design that meets its aims and repairs the rest, wherever that comes cheaper. */
final class Trimming {
    private static final int STEPS_OF_A_TRIAL = 40;

    /** A trial begins by removing one circuit for so many pairs, and half as many each time that this does not pay. */
    private static final int PAIRS_PER_REMOVAL = 12;

    private final LinkTolls tolls;
    private final Function<SearchModel, Repair> repairs;
    private SearchModel model;

    Trimming(SearchModel model, LinkTolls tolls, Function<SearchModel, Repair> repairs) {
        this.model = model;
        this.tolls = tolls;
        this.repairs = repairs;
    }

    /** The cheapest design found in about so many steps that has at least the {@code kept} circuits on each path. */
    SearchModel trim(int steps, double[][] kept) {
        Set<Removal> tried = new HashSet<>();
        int together = model.paths.module > 1 ? 1 : 1 + model.problem.pairs() / PAIRS_PER_REMOVAL;
        int left = steps;
        while (left > 0) {
            List<Removal> removals = mostPromising(tried, kept, together);
            if (removals.isEmpty()) {
                break;
            }
            tried.addAll(removals);
            removals.forEach(each -> model.added[each.group()][each.path()] -= model.paths.module);
            // With modules the traffic may have to move to paths and groups that are not in use.
            SearchModel trial = model.regrouped(model.paths.module > 1);
            removals.forEach(each -> model.added[each.group()][each.path()] += model.paths.module);
            if (removals.size() == 1) {
                trial.inPlay[removals.get(0).group()][removals.get(0).path()] = false;
            }
            Repair repair = repairs.apply(trial);
            boolean cheaper = false;
            if (repair.withinCost(STEPS_OF_A_TRIAL, model.cost())) {
                trial = trial.regrouped(false);
                cheaper = repairs.apply(trial).byControls(5);
            }
            if (cheaper) {
                model = trial;
            } else {
                together = (together + 1) / 2;
            }
            left -= 8 + 2 * repair.stepsTaken();
        }
        model.log("Trimmed");
        return model;
    }

    private record Removal(int group, int path, double from) {}

    /** At most one from each group. */
    private List<Removal> mostPromising(Set<Removal> tried, double[][] kept, int most) {
        List<Map.Entry<Removal, Double>> best = new ArrayList<>();
        for (int number = 0; number < model.added.length; number++) {
            int group = number;
            WholeCircuits circuits = new WholeCircuits(model, tolls, group, new double[model.paths.room.length]);
            IntStream.range(0, model.added[group].length)
                    .mapToObj(path -> new Removal(group, path, model.added[group][path]))
                    .filter(each ->
                            each.from() >= kept[group][each.path()] + model.paths.module && !tried.contains(each))
                    .map(each -> Map.entry(each, circuits.costOfRemoving(each.path())))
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
