package org.trunkline.jobs.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.trunkline.model.Scenario;
import org.trunkline.model.SimulatedCase;
import org.trunkline.model.SimulatedPair;
import org.trunkline.model.SimulatedPair.Verdict;
import org.trunkline.model.Simulation;
import org.trunkline.model.Surge;
import org.trunkline.toolkit.job.Words;

/** What the callers of each class meet in each surge of a simulation, promised or not. */
final class SurgeSummary {
    private SurgeSummary() {}

    /** One class in one case, without its unprotected demands. */
    private record Met(SimulatedCase in, List<SimulatedPair> pairs) {
        static Met of(SimulatedCase in, String callClass) {
            return new Met(
                    in,
                    in.pairs().stream()
                            .filter(pair -> pair.callClass().equals(callClass) && pair.verdict() != Verdict.UNPROTECTED)
                            .toList());
        }

        double blocking() {
            return pairs.stream()
                            .mapToDouble(
                                    pair -> pair.erlangs() * pair.blocking().mean())
                            .sum()
                    / pairs.stream().mapToDouble(SimulatedPair::erlangs).sum();
        }
    }

    static List<String> lines(Scenario scenario, Simulation simulation) {
        List<List<String>> rows = new ArrayList<>();
        for (Surge surge : scenario.surges()) {
            for (String callClass : scenario.classIds()) {
                for (boolean intact : List.of(true, false)) {
                    simulation.cases().stream()
                            .filter(each -> each.surge().equals(Optional.of(surge.id())) && each.isIntact() == intact)
                            .map(each -> Met.of(each, callClass))
                            .filter(met -> !met.pairs().isEmpty())
                            .max(Comparator.comparingDouble(Met::blocking))
                            .ifPresent(met -> rows.add(row(surge, callClass, met)));
                }
            }
        }
        if (rows.isEmpty()) {
            return List.of();
        }
        rows.add(0, List.of("", "", "", "", "Blocking", "Worst pair", "Target", ""));
        List<String> lines = new ArrayList<>(
                List.of(
                        "",
                        "Each class in each surge, intact and in its worst failure, each in its worst period, without the calls that have no route:"));
        Words.table("llllrrrl", rows).forEach(line -> lines.add("  " + line));
        return lines;
    }

    private static List<String> row(Surge surge, String callClass, Met met) {
        SimulatedPair worst = met.pairs().stream()
                .max(Comparator.comparingDouble(pair -> pair.blocking().mean()))
                .orElseThrow();
        return List.of(
                surge.id(),
                callClass,
                met.in().failure().id(),
                met.in().period(),
                Words.blocking(met.blocking(), worst.target()),
                Words.blocking(worst.blocking().mean(), worst.target()),
                worst.verdict().isJudged() ? Words.share(worst.target()) : "none",
                worst.blocking().mean() > 0 ? worst.pair().toString() : "");
    }
}
