package org.trunkline.jobs.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.trunkline.model.Comparison;
import org.trunkline.model.Design;
import org.trunkline.model.Scenario;
import org.trunkline.toolkit.job.CostWords;
import org.trunkline.toolkit.job.DesignVerdict;
import org.trunkline.toolkit.job.ScenarioInput;
import org.trunkline.toolkit.job.Words;

/** A comparison in the few lines that a planner reads first. */
final class ComparisonSummary {

    private ComparisonSummary() {}

    private record Column(String heading, Function<Comparison.Entry, String> cell) {}

    static List<String> lines(Scenario scenario, Comparison comparison) {
        int failures = comparison.best().simulation().worstFailures().size();
        List<String> lines = new ArrayList<>();
        lines.add(ScenarioInput.describe(scenario));
        lines.add(comparison.conclusion());
        lines.addAll(DesignVerdict.of(comparison.best().design()).caveats());
        lines.add(Words.count(comparison.entries().size(), "design") + ", each simulated intact and in "
                + (comparison.failuresNotSimulated() > 0 ? failures + " of " : "")
                + Words.count(failures + comparison.failuresNotSimulated(), "failure") + ".");
        lines.addAll(comparison
                .best()
                .design()
                .certificate()
                .map(certificate -> CertificateSummary.urgentClasses(
                        comparison.best().design().demandOf(scenario),
                        certificate,
                        comparison.best().design().unprotected()))
                .orElse(List.of()));
        lines.add("");
        List<Column> columns = columns(comparison).stream()
                .filter(column ->
                        comparison.entries().stream().map(column.cell()).anyMatch(cell -> !cell.isEmpty()))
                .toList();
        List<List<String>> rows = new ArrayList<>();
        rows.add(columns.stream().map(Column::heading).toList());
        comparison
                .entries()
                .forEach(entry -> rows.add(columns.stream()
                        .map(column -> column.cell().apply(entry))
                        .toList()));
        Words.table("ll" + "r".repeat(columns.size() - 2), rows).forEach(line -> lines.add("  " + line));
        lines.add("");
        lines.add("Blocking is the network's, in the worst failure. Over counts a pair in each state and period.");
        if (scenario.costs().per().isPresent()) {
            lines.add("The best design costs "
                    + CostWords.total(scenario, comparison.best().design()) + ".");
        }
        if (comparison.entries().stream()
                .map(entry -> entry.design().cost())
                .anyMatch(cost -> cost.bound().isPresent() && cost.continuous().isPresent())) {
            lines.add("The gap of a design that was rounded to whole circuits is the one before rounding.");
        }
        routingCosts(comparison).ifPresent(lines::add);
        return lines;
    }

    /** Of the designs that one method has certified under several routings, each against the first. */
    private static Optional<String> routingCosts(Comparison comparison) {
        List<Design> assured = comparison.entries().stream()
                .map(Comparison.Entry::design)
                .filter(design -> design.method().equals("assured"))
                .toList();
        if (assured.size() < 2 || assured.get(0).cost().total() <= 0) {
            return Optional.empty();
        }
        Design first = assured.get(0);
        return Optional.of(assured.stream()
                .skip(1)
                .map(design -> String.format(
                        Locale.ROOT,
                        "%s %+.1f%%",
                        design.routingPlan().routing(),
                        100 * (design.cost().total() / first.cost().total() - 1)))
                .collect(Collectors.joining(
                        ", ",
                        "The cost of each call routing, against "
                                + first.routingPlan().routing() + ": ",
                        ".")));
    }

    private static List<Column> columns(Comparison comparison) {
        return List.of(
                new Column("Design", Comparison.Entry::name),
                new Column("Targets", DesignVerdict::label),
                new Column(
                        "Trunks",
                        entry -> SimulationSummary.number(entry.design().trunks())),
                new Column("Cost", entry -> Words.money(entry.design().cost().total())),
                new Column("Minutes", entry -> text(entry.design().cost().usage(), Words::money)),
                new Column("Added", entry -> text(entry.design().cost().added(), Words::money)),
                new Column("Bound", entry -> text(entry.design().cost().bound(), Words::money)),
                new Column("Gap", entry -> DesignVerdict.gap(entry.design().cost())),
                new Column("vs joint", entry -> text(comparison.overYardstick(entry), Words::signedPercent)),
                new Column("Time", entry -> String.format(Locale.ROOT, "%.1f s", entry.seconds())),
                new Column(
                        "Blocking",
                        entry -> entry.simulation().worstFailures().stream()
                                .map(worst -> Words.percent(worst.blocking().mean()))
                                .findFirst()
                                .orElse("")),
                new Column(
                        "Hit over",
                        entry -> SimulationSummary.number(
                                entry.simulation().tally(true).over())),
                new Column(
                        "Others over",
                        entry -> SimulationSummary.number(
                                entry.simulation().tally(false).over())));
    }

    private static String text(OptionalDouble number, DoubleFunction<String> words) {
        return number.isPresent() ? words.apply(number.getAsDouble()) : "";
    }
}
