package org.trunkline.report.internal;

import static org.trunkline.report.internal.Phrases.number;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.trunkline.model.Scenario;
import org.trunkline.model.audit.Audit;
import org.trunkline.model.audit.Diversity;
import org.trunkline.model.audit.EmergencyRoutes;
import org.trunkline.model.audit.RouteFindings;
import org.trunkline.model.audit.SinglePoint;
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
        AuditWords.emergencyRoutes(audit).ifPresent(notes::add);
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
        RouteFindings routes = audit.routes();
        boolean doubtful = !audit.sharedRoutes().isEmpty()
                || (!routes.judgesSinglePoints() && !groups.stream().allMatch(Diversity.Spread::isDiverse))
                || routes.emergencyRoutes().stream().anyMatch(each -> each.diverse() != EmergencyRoutes.Diverse.YES);
        boolean split = !(audit.erlangs() > 0 ? audit.singlePoints() : audit.splits()).isEmpty();
        boolean weakDesign =
                !routes.designPoints().isEmpty() || !routes.unrouted().isEmpty();
        return new Answer(
                split || weakDesign ? Answer.Tone.BAD : doubtful ? Answer.Tone.OPEN : Answer.Tone.GOOD,
                AuditWords.headline(audit),
                audit.suggestion()
                        .map(suggestion -> AuditWords.suggestion(suggestion, scenario.distanceUnit()))
                        .orElseGet(() -> remedy(routes, split)),
                figures(scenario, audit),
                notes);
    }

    private static String remedy(RouteFindings routes, boolean split) {
        if (!routes.designPoints().isEmpty()) {
            return "Design for those failures too, with “--method assured --failures all,nodes,switches”.";
        }
        if (!split) {
            return "";
        }
        return routes.judgesSinglePoints()
                ? "No design can protect those calls. That takes another group, site, carrier or fibre."
                : "No design can protect calls across such a cut. “trunkline audit --suggest” says which fibre would.";
    }

    private static List<Answer.Figure> figures(Scenario scenario, Audit audit) {
        List<Answer.Figure> figures = new ArrayList<>();
        Stream.concat(audit.singlePoints().stream(), audit.routes().designPoints().stream())
                .max(Comparator.comparingDouble(SinglePoint::erlangs))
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
