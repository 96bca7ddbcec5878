package org.trunkline.jobs.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trunkline.api.design.GrowthFactor;
import org.trunkline.model.CallClass;
import org.trunkline.model.Design;
import org.trunkline.model.Estimate;
import org.trunkline.model.Scenario;
import org.trunkline.model.SimulatedCase;
import org.trunkline.model.SimulatedPair;
import org.trunkline.model.Simulation;
import org.trunkline.model.Tally;
import org.trunkline.model.UnprotectedTraffic;
import org.trunkline.toolkit.job.CostWords;
import org.trunkline.toolkit.job.RetryWords;
import org.trunkline.toolkit.job.ScenarioInput;
import org.trunkline.toolkit.job.Words;

/** A simulation in the few lines that a planner reads first. */
final class SimulationSummary {
    private static final int WORST_SHOWN = 5;

    private SimulationSummary() {}

    static List<String> lines(Scenario scenario, Design design, Simulation simulation) {
        List<String> lines = new ArrayList<>();
        lines.add(ScenarioInput.describe(scenario));
        lines.add(simulation.conclusion());
        for (CallClass each : scenario.classes()) {
            UnprotectedTraffic.of(design.demandOf(scenario), simulation.unprotected(), each.id()::equals)
                    .ifPresent(most -> lines.add(
                            "Unprotected in the class " + each.id() + ": " + most.clause("its traffic") + "."));
        }
        lines.add("Method " + design.method() + ": " + Words.count(design.trunks(), "trunk")
                + CostWords.andSessions(design) + ", cost " + CostWords.total(scenario, design));
        design.growth()
                .filter(growth -> growth.startsFrom(scenario))
                .ifPresent(growth -> lines.add("The demand is changed by " + GrowthFactor.format(growth.factor())
                        + ", as it was for the design."));
        lines.add("Simulated " + Words.count(simulation.calls(), "call") + ", intact and in "
                + Words.count(simulation.worstFailures().size(), "failure") + ", with "
                + simulation.replications() + " replications and " + Words.precise(100 * simulation.confidence())
                + "% intervals.");
        lines.add("");
        lines.add("A pair has one result in each state and period:");
        Words.table("lrrrrl", tallies(scenario, simulation)).forEach(line -> lines.add("  " + line));
        lines.add("");
        lines.add("Network blocking, intact and in the worst failures, each in its worst period:");
        List<List<String>> cases = new ArrayList<>();
        boolean byHit = scenario.isFlat() || simulation.tally(true).judged() > 0;
        cases.add(List.of(
                "",
                "",
                "Blocking",
                "Trunks lost",
                "Calls aborted",
                byHit ? "Hit pairs over" : "Pairs over",
                byHit ? "Others over" : ""));
        Stream.concat(
                        simulation.worstIntact().stream(),
                        simulation.worstFailures().stream().limit(WORST_SHOWN))
                .forEach(each -> cases.add(outcome(each, byHit)));
        Words.table("llrrrrr", cases).forEach(line -> lines.add("  " + line));
        lines.addAll(SurgeSummary.lines(scenario, simulation));
        RetryWords.of(simulation).ifPresent(sentence -> lines.addAll(List.of("", sentence)));
        return lines;
    }

    /** The most urgent class first. Where nobody is hit, as in a hierarchy, the pairs are not told apart by that. */
    private static List<List<String>> tallies(Scenario scenario, Simulation simulation) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("", "Results", "Over", "Inconclusive", "Worst", "")));
        for (CallClass each : scenario.classes()) {
            rows.add(tally(
                    "Class " + each.id(),
                    Tally.of(simulation.cases(), pair -> pair.callClass().equals(each.id()))));
        }
        String pairs = scenario.classes().isEmpty() ? "pairs" : "ordinary pairs";
        Predicate<SimulatedPair> ordinary = pair -> pair.callClass().equals(CallClass.ORDINARY);
        Tally hit = Tally.of(simulation.cases(), ordinary.and(SimulatedPair::hit));
        Tally others = Tally.of(simulation.cases(), ordinary.and(pair -> !pair.hit()));
        if (hit.judged() == 0 && !scenario.isFlat()) {
            rows.add(tally("All " + pairs, others));
        } else {
            rows.addAll(List.of(tally("Hit " + pairs, hit), tally("Other " + pairs, others)));
        }
        return rows;
    }

    private static List<String> tally(String label, Tally tally) {
        return List.of(
                label,
                number(tally.judged()),
                number(tally.over()),
                number(tally.inconclusive()),
                tally.worst()
                        .map(worst ->
                                percent(worst.pair().blocking(), worst.pair().target()))
                        .orElse(""),
                tally.worst()
                        .map(worst -> worst.pair().pair() + " ("
                                + Words.inCase(worst.failure().id(), worst.period(), worst.surge()) + ")")
                        .orElse(""));
    }

    private static List<String> outcome(SimulatedCase each, boolean byHit) {
        Tally hit = each.tally(true);
        Tally others = each.tally(false);
        return List.of(
                each.failure().id(),
                each.period(),
                percent(each.blocking(), 1),
                number(each.damage().trunksLost()),
                number(Math.round(each.abortedCalls().mean())),
                over(byHit ? hit : others),
                byHit ? over(others) : "");
    }

    private static String over(Tally tally) {
        return tally.over() + " of " + tally.judged();
    }

    static String number(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    private static String percent(Estimate share, double target) {
        return Words.blocking(share.mean(), target) + " ± "
                + Words.blocking(share.halfWidth(), target).replace("%", "");
    }
}
