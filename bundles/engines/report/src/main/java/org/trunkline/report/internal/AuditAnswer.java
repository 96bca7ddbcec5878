package org.trunkline.report.internal;

import static org.trunkline.report.internal.Phrases.number;

import java.util.ArrayList;
import java.util.List;
import org.trunkline.model.Scenario;
import org.trunkline.model.audit.Audit;
import org.trunkline.model.audit.Diversity;
import org.trunkline.toolkit.job.AuditWords;

/** What an audit opens with. */
final class AuditAnswer {

    private AuditAnswer() {}

    static Answer of(Scenario scenario, Audit audit) {
        List<Diversity.Spread> groups = audit.diversity().stream()
                .flatMap(diversity -> diversity.groups().stream())
                .map(Diversity.OfGroup::spread)
                .toList();
        List<String> notes = new ArrayList<>();
        audit.diversity().ifPresent(diversity -> {
            notes.add(AuditWords.diversity(
                    diversity.switches().stream()
                            .map(Diversity.OfSwitch::spread)
                            .toList(),
                    "switch",
                    "switches"));
            notes.add(AuditWords.diversity(groups, "group", "groups"));
        });
        if (!audit.sharedRoutes().isEmpty()) {
            notes.add(AuditWords.sharedRoutes(audit));
        }
        notes.add("This audit describes the data that it was given, under the assumptions at its end. It claims no"
                + " compliance with any rule.");
        boolean doubtful = !audit.sharedRoutes().isEmpty() || !groups.stream().allMatch(Diversity.Spread::isDiverse);
        boolean split = !(audit.erlangs() > 0 ? audit.singlePoints() : audit.splits()).isEmpty();
        return new Answer(
                split ? Answer.Tone.BAD : doubtful ? Answer.Tone.OPEN : Answer.Tone.GOOD,
                AuditWords.headline(audit),
                audit.suggestion()
                        .map(suggestion -> AuditWords.suggestion(suggestion, scenario.distanceUnit()))
                        .orElse(
                                split
                                        ? "No design can protect calls across such a cut. “trunkline audit --suggest” says which fibre would."
                                        : ""),
                figures(scenario, audit),
                notes);
    }

    private static List<Answer.Figure> figures(Scenario scenario, Audit audit) {
        List<Answer.Figure> figures = new ArrayList<>();
        audit.singlePoints().stream()
                .findFirst()
                .ifPresent(worst -> figures.add(new Answer.Figure(
                        "Worst single point",
                        number(worst.erlangs()) + " erlangs",
                        "cut off by " + Phrases.failure(scenario, worst.failure()))));
        AuditWords.worstPair(audit)
                .ifPresent(worst -> figures.add(new Answer.Figure(
                        "Longest without fibre",
                        AuditWords.timeAYear(worst.cutOff()) + " a year",
                        worst.pair().a() + " – " + worst.pair().b())));
        audit.callsLost()
                .ifPresent(lost -> figures.add(new Answer.Figure(
                        "Calls lost to cuts",
                        "about " + AuditWords.rounded(lost.toCuts()) + " a year",
                        AuditWords.range(lost.bounds())
                                        .map(range -> range + "; ")
                                        .orElse("") + "normal service blocks " + AuditWords.rounded(lost.ordinary())
                                + " of " + AuditWords.rounded(lost.offered()))));
        audit.suggestion()
                .filter(suggestion -> !suggestion.spans().isEmpty())
                .ifPresent(suggestion -> figures.add(new Answer.Figure(
                        "Fibre to build",
                        number(suggestion.chosen().cost()),
                        "for " + Phrases.count(suggestion.spans().size(), "span") + " of "
                                + number(suggestion.chosen().length()) + " "
                                + scenario.distanceUnit().symbol() + " in all")));
        return figures;
    }
}
