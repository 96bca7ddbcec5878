package org.trunkline.report.internal;

import static org.trunkline.report.internal.Phrases.count;
import static org.trunkline.report.internal.Phrases.number;
import static org.trunkline.report.internal.Phrases.percent;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trunkline.api.design.FailureSelection;
import org.trunkline.model.Certificate;
import org.trunkline.model.Demand;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.FibreMap;
import org.trunkline.model.GradeOfService;
import org.trunkline.model.Pair;
import org.trunkline.model.Promise;
import org.trunkline.model.Scenario;
import org.trunkline.toolkit.job.CostWords;
import org.trunkline.toolkit.job.DesignVerdict;
import org.trunkline.toolkit.job.TargetWarning;
import org.trunkline.toolkit.job.UnprotectedPairs;
import org.trunkline.toolkit.job.Words;
import org.trunkline.toolkit.job.WorkOrderWords;

/** What can be said of a design by its own evidence: whether it holds, and then what it costs. */
final class DesignAnswer {

    private DesignAnswer() {}

    static Answer of(Scenario scenario, Design design) {
        return of(scenario, design, DesignVerdict.of(scenario, design));
    }

    static Answer of(Scenario scenario, Design design, DesignVerdict verdict) {
        List<Failure> promised = design.promise().map(Promise::failures).orElse(List.of());
        List<Answer.Figure> figures = new ArrayList<>(List.of(
                new Answer.Figure("Targets", verdict.label(), targets(scenario, promised)),
                Phrases.cost(scenario, design)));
        design.certificate()
                .flatMap(Certificate::headroom)
                .ifPresent(headroom -> figures.add(new Answer.Figure(
                        "Headroom",
                        percent(headroom.growth()) + " more traffic",
                        "by estimate; then " + Demand.name(headroom.pair(), headroom.callClass())
                                + " misses its target, in "
                                + Words.inCase(headroom.failure(), headroom.period(), headroom.surge()))));
        worstFailure(scenario, design, promised).ifPresent(figures::add);
        Answer answer = new Answer(
                        switch (verdict.standing()) {
                            case HOLDS -> Answer.Tone.GOOD;
                            case NOT_SHOWN -> Answer.Tone.OPEN;
                            case MISSES -> Answer.Tone.BAD;
                        },
                        verdict.sentence() + " It costs "
                                + (scenario.costs().per().isPresent()
                                        ? CostWords.cost(scenario, design)
                                        : number(design.cost().total()))
                                + ".",
                        verdict.caveats(),
                        design.certificate().map(DesignAnswer::certified).orElseGet(() -> estimated(design)),
                        figures,
                        notes(scenario, design))
                .with(scenario, UnprotectedPairs.of(scenario, design));
        Scenario grown = design.demandOf(scenario);
        // Later simulations may have overruled the certificate, and do not tell the classes apart here.
        String source = verdict.equals(DesignVerdict.of(scenario, design)) ? "" : " by the certificate";
        return ClassAnswer.lead(answer, grown, design, ClassResults.of(grown, design), source);
    }

    private static String targets(Scenario scenario, List<Failure> promised) {
        return "at most " + percent(scenario.gos().normal()) + " of calls blocked"
                + (promised.isEmpty()
                        ? ", while nothing fails"
                        : ", or " + percent(scenario.gos().failure())
                                + (scenario.gos().failureFor() == GradeOfService.FailureFor.ALL
                                        ? " in a failure"
                                        : " for pairs that a failure hits"))
                + (scenario.classes().isEmpty() ? "" : ", for ordinary calls")
                + (scenario.demands().stream().allMatch(demand -> demand.gos().isEmpty())
                        ? ""
                        : "; some pairs have their own");
    }

    private static String certified(Certificate certificate) {
        Certificate.Score score = certificate.score();
        return "Of " + count(score.judged(), "pair result") + ", each a pair in one state and period, "
                + number(score.met()) + " meet their target, " + number(score.over()) + " miss it, and "
                + number(score.inconclusive()) + " are inconclusive. " + DesignVerdict.conditions(certificate);
    }

    private static String estimated(Design design) {
        return "The " + design.method() + " method sized it by an approximation, " + DesignVerdict.states(design) + ". "
                + DesignVerdict.estimate(design).map(sentence -> sentence + " ").orElse("")
                + "What calls really meet is shown by “trunkline simulate”.";
    }

    private static List<String> notes(Scenario scenario, Design design) {
        List<String> notes = new ArrayList<>();
        WorkOrderWords.of(scenario, design.withBuiltLinks(List.of())).ifPresent(notes::add);
        DesignVerdict.bound(design.cost()).ifPresent(notes::add);
        TargetWarning.of(scenario).ifPresent(notes::add);
        Phrases.growth(scenario, design).ifPresent(notes::add);
        Phrases.unrouted(design).ifPresent(notes::add);
        design.promise()
                .ifPresent(promise -> promise.relaxedBlocking()
                        .ifPresent(relaxed -> notes.add(
                                "During a failure, pairs that are not hit are allowed " + percent(relaxed) + ".")));
        notes.addAll(design.warnings());
        return notes;
    }

    private static Optional<Answer.Figure> worstFailure(Scenario scenario, Design design, List<Failure> promised) {
        Map<Failure, Long> lost = new LinkedHashMap<>();
        FibreMap map = new FibreMap(scenario);
        Stream.concat(FailureSelection.ALL.resolve(scenario).stream(), promised.stream())
                .forEach(failure -> lost.computeIfAbsent(failure, cut -> {
                    // A lease goes down with the node of either switch, though it rides no link.
                    Predicate<Pair> down = cut.nodes().isEmpty() ? pair -> false : map.groupsDownIn(cut);
                    return design.groups().stream()
                            .mapToLong(group -> down.test(group.pair()) ? group.trunks() : group.trunksLost(cut))
                            .sum();
                }));
        return lost.entrySet().stream()
                .filter(each -> each.getValue() > 0)
                .max(Map.Entry.comparingByValue())
                .map(worst -> new Answer.Figure(
                        "Worst failure",
                        percent((double) worst.getValue() / design.trunks()) + " of trunks",
                        Phrases.failure(scenario, worst.getKey()) + " cuts " + count(worst.getValue(), "trunk")));
    }
}
