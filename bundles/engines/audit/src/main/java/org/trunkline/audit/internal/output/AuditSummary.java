package org.trunkline.audit.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trunkline.model.Link;
import org.trunkline.model.Scenario;
import org.trunkline.model.audit.Audit;
import org.trunkline.model.audit.Availability;
import org.trunkline.model.audit.CallsLost;
import org.trunkline.model.audit.Diversity;
import org.trunkline.model.audit.EmergencyRoutes;
import org.trunkline.model.audit.SinglePoint;
import org.trunkline.model.audit.Suggestion;
import org.trunkline.toolkit.job.AuditWords;
import org.trunkline.toolkit.job.ScenarioInput;
import org.trunkline.toolkit.job.Words;

/** An audit in a few lines for the terminal. */
public final class AuditSummary {
    private static final int SHOWN = 5;

    private AuditSummary() {}

    public static List<String> lines(Scenario scenario, Audit audit) {
        List<String> lines = new ArrayList<>(List.of(ScenarioInput.describe(scenario), AuditWords.headline(audit)));
        lines.addAll(points(scenario, "In this design", audit.routes().designPoints()));
        lines.addAll(points(
                scenario, audit.routes().designPoints().isEmpty() ? "Failure" : "In any design", audit.singlePoints()));
        lines.addAll(emergencyRoutes(audit));
        lines.add("");
        AuditWords.worstPair(audit)
                .ifPresent(worst -> lines.add("The worst pair, " + worst.pair() + ", is cut off for "
                        + AuditWords.timeAYear(worst.cutOff()) + " a year."));
        List<String> doubles = audit.callsLost()
                .map(lost -> lost.doubleCuts().stream()
                        .filter(cut -> cut.calls() > 0)
                        .map(CallsLost.Cause::failure))
                .orElseGet(() -> audit.availability().doubleCuts().stream().map(Availability.DoubleCut::failure))
                .limit(SHOWN)
                .toList();
        if (!doubles.isEmpty()) {
            lines.add("The double cuts that matter most: --failures " + quoted(String.join(",", doubles)));
        }
        if (!audit.sharedRoutes().isEmpty()) {
            lines.add(AuditWords.sharedRoutes(audit) + " " + AuditFiles.WITH_RISK_GROUPS + " accepts them all.");
        }
        audit.diversity().ifPresent(diversity -> lines.addAll(diversity(diversity)));
        audit.callsLost().ifPresent(lost -> lines.addAll(callsLost(lost)));
        audit.suggestion().ifPresent(suggestion -> lines.addAll(suggestion(scenario, suggestion)));
        if (!lines.get(lines.size() - 1).isEmpty()) {
            lines.add("");
        }
        lines.add("Assumptions:");
        audit.assumptions().forEach(sentence -> lines.add("- " + sentence));
        return lines;
    }

    private static List<String> points(Scenario scenario, String heading, List<SinglePoint> points) {
        return table(
                "llrr",
                List.of(heading, "", "Pairs", "Erlangs"),
                points,
                point -> List.of(
                        point.failure().id(),
                        ends(scenario, point),
                        Words.whole(point.pairs()),
                        Words.money(point.erlangs())));
    }

    private static List<String> emergencyRoutes(Audit audit) {
        List<String> lines = new ArrayList<>();
        AuditWords.emergencyRoutes(audit)
                .ifPresent(
                        sentence -> lines.addAll(List.of("", sentence + " That claims no compliance with any rule.")));
        lines.addAll(table(
                "lll",
                List.of("Office", "To", "All its routes meet in"),
                audit.routes().emergencyRoutes().stream()
                        .filter(each -> each.diverse() == EmergencyRoutes.Diverse.NO)
                        .toList(),
                each -> {
                    List<String> places = each.meetings()
                            .flatMap(meeting -> meeting.at().stream())
                            .toList();
                    return List.of(
                            each.office(),
                            each.destination(),
                            places.isEmpty() ? "(it has no route)" : Words.some(places));
                }));
        return lines;
    }

    public static List<String> warnings(Audit audit) {
        return audit.suggestion().filter(suggestion -> !suggestion.proven()).stream()
                .map(suggestion -> "Time ran out, so some sets of spans may not be the best. Raise --time-limit.")
                .toList();
    }

    /** For a shell, since links' ids are any text. */
    private static String quoted(String argument) {
        return argument.matches("[\\w+,.:-]*") ? argument : "'" + argument.replace("'", "'\\''") + "'";
    }

    private static String ends(Scenario scenario, SinglePoint point) {
        return scenario.links().stream()
                .filter(link -> link.id().equals(point.failure().id()))
                .map(AuditSummary::ends)
                .collect(Collectors.joining());
    }

    private static String ends(Link link) {
        return link.a() + " - " + link.b();
    }

    private static List<String> diversity(Diversity diversity) {
        return List.of(
                "",
                AuditWords.diversity(
                        diversity.switches().stream()
                                .map(Diversity.OfSwitch::spread)
                                .toList(),
                        "switch",
                        "switches"),
                AuditWords.diversity(
                        diversity.groups().stream()
                                .map(Diversity.OfGroup::spread)
                                .toList(),
                        "group",
                        "groups"));
    }

    private static List<String> callsLost(CallsLost lost) {
        List<String> lines = new ArrayList<>(List.of("", AuditWords.callsLost(lost)));
        lines.addAll(table(
                "lrr",
                List.of("Cut", "Cut off", "Blocked"),
                lost.singleCuts(),
                cause -> List.of(cause.failure(), Words.money(cause.cutOff()), Words.money(cause.blocked()))));
        return lines;
    }

    private static List<String> suggestion(Scenario scenario, Suggestion suggestion) {
        List<String> lines = new ArrayList<>(List.of("", AuditWords.suggestion(suggestion, scenario.distanceUnit())));
        String unit = scenario.distanceUnit().symbol();
        lines.addAll(table(
                "llrr",
                List.of("Span", "", unit, "Cost"),
                suggestion.spans(),
                span -> List.of(
                        span.id(),
                        ends(span),
                        Words.money(span.length().orElseThrow()),
                        Words.money(span.buildCost().orElseThrow()))));
        if (!suggestion.spans().isEmpty()) {
            lines.add(AuditFiles.WITH_SPANS
                    + " has them as candidates, for 'trunkline design', or for an audit with --build.");
        }
        return lines;
    }

    private static <T> List<String> table(
            String alignment, List<String> heading, List<T> items, Function<T, List<String>> row) {
        if (items.isEmpty()) {
            return List.of();
        }
        List<List<String>> rows = Stream.concat(
                        Stream.of(heading), items.stream().limit(SHOWN).map(row))
                .toList();
        return Stream.concat(
                        Words.table(alignment, rows).stream(),
                        items.size() > SHOWN ? Stream.of("and " + (items.size() - SHOWN) + " more") : Stream.empty())
                .map(line -> "  " + line)
                .toList();
    }
}
