package org.trunkline.report.internal;

import static org.trunkline.report.internal.Phrases.count;
import static org.trunkline.report.internal.Phrases.number;
import static org.trunkline.report.internal.Phrases.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trunkline.model.Comparison;
import org.trunkline.model.Design;
import org.trunkline.model.Scenario;
import org.trunkline.model.SimulatedCase;
import org.trunkline.model.SimulatedPair;
import org.trunkline.model.Simulation;
import org.trunkline.model.Tally;
import org.trunkline.toolkit.job.DesignVerdict;
import org.trunkline.toolkit.job.RetryWords;
import org.trunkline.toolkit.job.TargetWarning;
import org.trunkline.toolkit.job.UnprotectedPairs;

/** What simulation says of one design, or of several. */
final class SimulationAnswer {

    private SimulationAnswer() {}

    static Answer of(Scenario scenario, Design design, Simulation simulation) {
        Answer answer = new Answer(
                        tone(simulation.verdict()),
                        simulation.conclusion(),
                        "The " + design.method() + " design was offered " + count(simulation.calls(), "simulated call")
                                + ", " + extent(simulation),
                        figures(scenario, design, simulation),
                        notes(scenario, design, simulation))
                .with(scenario, UnprotectedPairs.of(scenario, simulation))
                .withCaveatApart(simulation.unprotectedTraffic());
        return ClassAnswer.lead(answer, scenario, design, ClassResults.of(scenario, simulation), "");
    }

    static Answer of(Scenario scenario, Comparison comparison) {
        Comparison.Entry best = comparison.best();
        Simulation simulation = best.simulation();
        boolean holds = comparison.cheapestThatHolds().isPresent();
        List<String> notes = notes(scenario, best.design(), simulation);
        if (comparison.failuresNotSimulated() > 0) {
            notes.add(
                    0,
                    "Not simulated, to save time: the " + count(comparison.failuresNotSimulated(), "failure")
                            + " with the fewest trunks cut.");
        }
        comparison.leftOut().forEach(each -> notes.add(each.name() + " is left out. " + each.reason()));
        Answer answer = new Answer(
                        holds ? tone(best.verdict()) : Answer.Tone.BAD,
                        comparison.conclusion(),
                        DesignVerdict.of(best.design()).caveats(),
                        "The figures below are that design’s. "
                                + count(comparison.entries().size(), "design") + " met the same simulated calls, "
                                + extent(simulation),
                        figures(scenario, best.design(), simulation),
                        notes)
                .with(scenario, UnprotectedPairs.of(scenario, simulation))
                .withCaveatApart(simulation.unprotectedTraffic());
        // Where short runs leave it open, the comparison goes by the design's certificate, and so does this.
        ClassResults results = best.verdict() == simulation.verdict()
                        || best.design().certificate().isEmpty()
                ? ClassResults.of(scenario, simulation)
                : ClassResults.of(scenario, best.design());
        return ClassAnswer.lead(answer, scenario, best.design(), results, " in the " + best.name() + " design");
    }

    private static Answer.Tone tone(SimulatedPair.Verdict verdict) {
        return switch (verdict) {
            case OVER -> Answer.Tone.BAD;
            case INCONCLUSIVE -> Answer.Tone.OPEN;
            case MET, UNPROTECTED, UNPROMISED -> Answer.Tone.GOOD;
        };
    }

    private static String extent(Simulation simulation) {
        long periods = simulation.cases().stream()
                .map(SimulatedCase::period)
                .distinct()
                .count();
        long surges = simulation.cases().stream()
                .flatMap(each -> each.surge().stream())
                .distinct()
                .count();
        return "intact and in " + count(simulation.worstFailures().size(), "failure") + ", in "
                + count(periods, "period") + (surges > 0 ? " and " + count(surges, "surge") : "")
                + ". A pair has one result in each of those states and periods. A pair is hit if its own trunks are cut.";
    }

    private static List<Answer.Figure> figures(Scenario scenario, Design design, Simulation simulation) {
        List<Answer.Figure> figures = new ArrayList<>(List.of(Phrases.cost(scenario, design)));
        simulation.worstFailures().stream()
                .findFirst()
                .or(simulation::worstIntact)
                .ifPresent(worst -> figures.add(new Answer.Figure(
                        worst.isIntact() ? "Intact network" : "Worst failure",
                        percent(worst.blocking().mean()) + " blocked",
                        (worst.isIntact() ? "" : Phrases.failure(scenario, worst.failure()) + ", ") + worst.period())));
        tally("Hit pairs over target", simulation.tally(true)).ifPresent(figures::add);
        boolean noneHit = !scenario.isFlat() && simulation.tally(true).judged() == 0;
        tally(noneHit ? "Pairs over target" : "Other pairs over target", simulation.tally(false))
                .ifPresent(figures::add);
        return figures;
    }

    private static Optional<Answer.Figure> tally(String label, Tally tally) {
        return tally.worst()
                .map(worst -> new Answer.Figure(
                        label,
                        number(tally.over()) + " of " + number(tally.judged()),
                        "pair results, with " + number(tally.inconclusive()) + " more inconclusive; at worst "
                                + Phrases.blocking(
                                        worst.pair().blocking().mean(),
                                        worst.pair().target()) + " blocked, against "
                                + Phrases.blocking(
                                        worst.pair().target(), worst.pair().target())));
    }

    private static List<String> notes(Scenario scenario, Design design, Simulation simulation) {
        List<String> notes = new ArrayList<>();
        simulation
                .provenance()
                .map(provenance -> provenance.options().getOrDefault("overload", "1"))
                .filter(factor -> !factor.equals("1"))
                .ifPresent(factor -> notes.add("The traffic is " + factor + " times the scenario’s."));
        if (simulation.verdict() == SimulatedPair.Verdict.INCONCLUSIVE) {
            notes.add("A longer simulation, or one with more replications, would settle more of the results.");
        }
        RetryWords.of(simulation).ifPresent(notes::add);
        TargetWarning.of(scenario).ifPresent(notes::add);
        Phrases.growth(scenario, design).ifPresent(notes::add);
        Phrases.unrouted(design).ifPresent(notes::add);
        design.promise()
                .ifPresent(promise -> promise.relaxedBlocking()
                        .ifPresent(relaxed -> notes.add("The design allows pairs that are not hit " + percent(relaxed)
                                + " during a failure. Here they are held to the scenario’s target.")));
        return notes;
    }
}
