package org.trunkline.jobs.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.trunkline.api.design.GrowthFactor;
import org.trunkline.api.host.Planner;
import org.trunkline.model.BuiltLink;
import org.trunkline.model.Demand;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.FibreMap;
import org.trunkline.model.Scenario;
import org.trunkline.toolkit.job.CostWords;
import org.trunkline.toolkit.job.DesignVerdict;
import org.trunkline.toolkit.job.ScenarioInput;
import org.trunkline.toolkit.job.UnprotectedPairs;
import org.trunkline.toolkit.job.Words;
import org.trunkline.toolkit.job.WorkOrderWords;

/** A design in the few lines that a planner reads first. */
final class DesignSummary {
    private static final int COSTLIEST_SHOWN = 5;

    /** The failure of every node and switch strands some pair, and a warning for each would bury the summary. */
    private static final int MOST_WARNINGS = 8;

    private DesignSummary() {}

    static List<String> lines(Scenario scenario, Design design, Optional<Design> existing) {
        List<String> lines = new ArrayList<>();
        lines.add(ScenarioInput.describe(scenario));
        lines.addAll(verdict(scenario, design, existing));
        lines.add("");
        lines.add("Method " + design.method() + ": " + Words.count(design.trunks(), "trunk") + " in "
                + Words.count(design.groups().size(), "group") + CostWords.andSessions(design) + ", cost "
                + CostWords.total(scenario, design));
        scenario.displayUnits()
                .module()
                .ifPresent(carrier -> lines.add(
                        "They take " + scenario.displayUnits().modules(design).orElse("")
                                + (design.module() == carrier.circuits()
                                        ? "."
                                        : "; --module " + carrier.circuits() + " designs in whole ones.")));
        design.growth()
                .ifPresent(growth -> lines.add("Demand changed by " + GrowthFactor.format(growth.factor()) + "; "
                        + Planner.GROWN_SCENARIO + " holds it for the next year."));
        if (!design.newLinks().isEmpty()) {
            lines.add("Build " + Words.count(design.newLinks().size(), "link") + ", at a cost of "
                    + Words.money(design.newLinkCost()) + ": "
                    + Words.some(design.newLinks().stream().map(BuiltLink::link).toList()) + ".");
        }
        Design circuits = design.withBuiltLinks(List.of());
        WorkOrderWords.of(scenario, circuits).ifPresent(lines::add);
        DesignVerdict.bound(design.cost()).ifPresent(lines::add);
        design.cost()
                .printedBound()
                .ifPresent(bound -> lines.add("Model-" + (design.workOrder().isPresent() ? "B" : "A")
                        + " as printed, which need not be buildable, has the optimum " + Words.money(bound) + "."));
        lines.addAll(PurchaseSummary.lines(scenario, design));
        List<List<String>> costs = costs(circuits);
        if (!costs.isEmpty()) {
            lines.add("");
            Words.table("lrr", costs).forEach(line -> lines.add("  " + line));
        }
        List<List<String>> cuts = costliestFailures(scenario, design);
        if (!cuts.isEmpty()) {
            lines.add("");
            lines.add(
                    design.cost().bound().isPresent()
                            ? "Costliest failures, each with its share of what was added for all:"
                            : "Costliest failures, each after those designed for before it:");
            Words.table("llr", cuts).forEach(line -> lines.add("  " + line));
        }
        return lines;
    }

    private static List<String> verdict(Scenario scenario, Design design, Optional<Design> existing) {
        DesignVerdict verdict = DesignVerdict.of(scenario, design);
        List<String> lines = new ArrayList<>(List.of(verdict.sentence()));
        UnprotectedPairs.of(scenario, design).caveat().ifPresent(lines::add);
        lines.addAll(verdict.caveats());
        List<String> evidence = new ArrayList<>();
        design.certificate()
                .ifPresent(certificate -> evidence.addAll(CertificateSummary.urgentClasses(
                        design.demandOf(scenario), certificate, design.unprotected())));
        design.certificate()
                .ifPresentOrElse(
                        certificate -> evidence.addAll(CertificateSummary.lines(scenario, certificate, existing)),
                        () -> {
                            DesignVerdict.estimate(design).ifPresent(evidence::add);
                            evidence.add(
                                    "Its blocking is an estimate: measure it with 'trunkline simulate', or assure it with --method assured.");
                        });
        evidence.forEach(line -> lines.add("  " + line));
        return lines;
    }

    /** Those of several designs for one network, each once. */
    static List<String> warnings(Collection<Design> designs) {
        return designs.stream()
                .flatMap(
                        design -> Stream.concat(unprotected(design.unprotected()).stream(), design.warnings().stream()))
                .distinct()
                .toList();
    }

    /** Why the answer is no, if it is. A miss by estimate is not: the method kept its own promise. */
    static Optional<String> error(Scenario scenario, Design design) {
        return design.unrouted().isEmpty()
                ? CertificateSummary.shortfall(scenario, design)
                        .or(
                                () -> DesignVerdict.overLimits(scenario, design)
                                        .map(
                                                groups ->
                                                        "No design was found that keeps every target within the limits of "
                                                                + groups
                                                                + ". Raise them, allow more trunk groups, or relax the targets. To give up existing trunks, add --release."))
                : Optional.of(unrouted(design));
    }

    private static List<List<String>> costs(Design design) {
        List<List<String>> rows = new ArrayList<>();
        if (!onlyAdds(design)) {
            double minutes = design.cost().usage().orElse(0);
            double kept = design.cost().total() - design.cost().added().orElse(0) - minutes;
            rows.add(List.of("Kept of the existing network", Words.money(kept), ""));
            rows.add(List.of(
                    "New circuits for moved trunks", Words.money(WorkOrderWords.cost(design, Design.Action.MOVE)), ""));
            rows.add(List.of(
                    design.switches().isEmpty() ? "New trunks" : "New trunks and sessions",
                    Words.money(WorkOrderWords.cost(design, Design.Action.ADD)),
                    ""));
            design.cost().usage().ifPresent(usage -> rows.add(List.of("Minutes", Words.money(usage), "")));
            return rows;
        }
        if (design.states().isEmpty()) {
            return rows;
        }
        double intact = design.states().stream()
                .filter(DesignSummary::isIntact)
                .mapToDouble(Design.State::cost)
                .sum();
        double continuous =
                design.states().stream().mapToDouble(Design.State::cost).sum();
        long failures =
                design.states().stream().filter(state -> !isIntact(state)).count();
        double existing = design.cost().total()
                - design.cost().added().orElse(design.cost().total());
        if (design.cost().added().isPresent()) {
            rows.add(List.of("Existing network", Words.money(existing), ""));
            rows.add(addition("Carrying the demand intact adds", intact, existing));
        } else {
            rows.add(List.of("Intact network", Words.money(intact), ""));
        }
        if (failures > 0) {
            rows.add(addition(
                    "Surviving " + Words.count(failures, "failure") + " adds", continuous - intact, existing + intact));
        }
        if (design.unrouted().isEmpty()) {
            design.cost()
                    .continuous()
                    .ifPresent(cost -> rows.add(addition(
                            "Rounding to whole " + (design.module() > 1 ? "modules" : "circuits")
                                    + (design.cost().total() < cost - 0.5 ? " saves" : " adds"),
                            Math.abs(design.cost().total() - cost),
                            cost)));
        }
        return rows;
    }

    /** Otherwise the states' costs count from the network as moved and cut down, and do not add up to the work order's. */
    private static boolean onlyAdds(Design design) {
        return design.workOrder().orElse(List.of()).stream().allMatch(line -> line.action() == Design.Action.ADD)
                && design.switches().stream()
                        .flatMap(each -> each.change().stream())
                        .allMatch(change -> change.count() > 0);
    }

    private static List<String> addition(String label, double amount, double base) {
        return List.of(label, Words.money(amount), base > 0 ? Words.percent(amount / base) : "");
    }

    private static List<List<String>> costliestFailures(Scenario scenario, Design design) {
        FibreMap map = new FibreMap(scenario);
        return design.states().stream()
                .filter(state -> !isIntact(state) && state.cost() > 0 && onlyAdds(design))
                .sorted(Comparator.comparingDouble(Design.State::cost).reversed())
                .limit(COSTLIEST_SHOWN)
                .map(state -> List.of(
                        state.id(),
                        map.link(state.id())
                                .map(link -> link.a() + " - " + link.b())
                                .orElse(""),
                        Words.money(state.cost())))
                .toList();
    }

    private static boolean isIntact(Design.State state) {
        return state.id().equals(Failure.NONE.id());
    }

    /** A sentence for each of the first failures that leave pairs without a route, and one for the rest. */
    static List<String> unprotected(List<Design.Unprotected> cases) {
        Map<String, List<String>> byFailure = new LinkedHashMap<>();
        cases.forEach(each -> byFailure
                .computeIfAbsent(each.failure(), failure -> new ArrayList<>())
                .add(Demand.name(each.pair(), each.callClass())));
        List<String> failures = List.copyOf(byFailure.keySet());
        int named = failures.size() > MOST_WARNINGS ? MOST_WARNINGS - 1 : failures.size();
        List<String> sentences = new ArrayList<>();
        byFailure.entrySet().stream()
                .limit(named)
                .forEach(failure -> sentences.add(failure.getKey() + " leaves "
                        + Words.count(failure.getValue().size(), "pair") + " unprotected, with no way round: "
                        + Words.some(failure.getValue()) + "."));
        if (named < failures.size()) {
            sentences.add(Words.count(failures.size() - named, "more failure") + " leave pairs unprotected: "
                    + Words.some(failures.subList(named, failures.size())) + ".");
        }
        return sentences;
    }

    static String unrouted(Design design) {
        Set<String> full = new TreeSet<>();
        design.unrouted().forEach(each -> full.addAll(each.fullLinks()));
        return Words.count(
                        design.unrouted().stream()
                                .mapToLong(Design.Unrouted::count)
                                .sum(),
                        "trunk") + " found no path with room ("
                + Words.some(design.unrouted().stream()
                        .map(each -> each.pair() + ": " + each.count())
                        .toList())
                + "). Full links: " + String.join(", ", full) + ". Raise their capacity, or add fibre.";
    }
}
