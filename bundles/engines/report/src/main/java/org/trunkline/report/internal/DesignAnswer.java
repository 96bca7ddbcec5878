package org.trunkline.report.internal;

import static org.trunkline.report.internal.Phrases.count;
import static org.trunkline.report.internal.Phrases.number;
import static org.trunkline.report.internal.Phrases.percent;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.trunkline.api.design.FailureSelection;
import org.trunkline.model.Certificate;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.Promise;
import org.trunkline.model.Scenario;
import org.trunkline.toolkit.job.DesignVerdict;
import org.trunkline.toolkit.job.TargetWarning;
import org.trunkline.toolkit.job.UnprotectedPairs;
import org.trunkline.toolkit.job.WorkOrderWords;

/** What can be said of a design by its own evidence: whether it holds, and then what it costs. */
final class DesignAnswer {

    private DesignAnswer() {}

    static Answer of(Scenario scenario, Design design) {
        return of(scenario, design, DesignVerdict.of(design));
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
                        "by estimate; then " + headroom.pair() + " misses its target, in " + headroom.failure() + ", "
                                + headroom.period())));
        worstFailure(scenario, design, promised).ifPresent(figures::add);
        return new Answer(
                        switch (verdict.standing()) {
                            case HOLDS -> Answer.Tone.GOOD;
                            case NOT_SHOWN -> Answer.Tone.OPEN;
                            case MISSES -> Answer.Tone.BAD;
                        },
                        verdict.sentence() + " It costs " + number(design.cost().total()) + ".",
                        verdict.caveats(),
                        design.certificate().map(DesignAnswer::certified).orElseGet(() -> estimated(design)),
                        figures,
                        notes(scenario, design))
                .with(UnprotectedPairs.of(scenario, design));
    }

    private static String targets(Scenario scenario, List<Failure> promised) {
        return "at most " + percent(scenario.gos().normal()) + " of calls blocked"
                + (promised.isEmpty()
                        ? ", while nothing fails"
                        : ", or " + percent(scenario.gos().failure()) + " for pairs that a failure hits")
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
        WorkOrderWords.of(design.withBuiltLinks(List.of())).ifPresent(notes::add);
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
        Stream.concat(FailureSelection.ALL.resolve(scenario).stream(), promised.stream())
                .forEach(failure -> lost.computeIfAbsent(
                        failure,
                        cut -> design.groups().stream()
                                .mapToLong(group -> group.trunksLost(cut))
                                .sum()));
        return lost.entrySet().stream()
                .filter(each -> each.getValue() > 0)
                .max(Map.Entry.comparingByValue())
                .map(worst -> new Answer.Figure(
                        "Worst failure",
                        percent((double) worst.getValue() / design.trunks()) + " of trunks",
                        Phrases.failure(scenario, worst.getKey()) + " cuts " + count(worst.getValue(), "trunk")));
    }
}
