package org.trunkline.traffic.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.trunkline.api.traffic.Measurement;
import org.trunkline.api.usage.DesignedUsage;
import org.trunkline.api.usage.TrunkUsage;
import org.trunkline.model.Demand;
import org.trunkline.model.Failure;
import org.trunkline.model.Scenario;
import org.trunkline.toolkit.job.CostWords;
import org.trunkline.toolkit.job.Words;
import org.trunkline.traffic.internal.designed.GroupNames;

/** A servicing in a planner's words. */
final class UsageWords {
    /** The terminal shows all groups up to so many, and else this many of those that need action. */
    private static final int MOST_SHOWN = 25;

    private UsageWords() {}

    static String headline(List<TrunkUsage.Group> groups, Optional<DesignedUsage> designed) {
        List<String> actions = new ArrayList<>();
        for (TrunkUsage.Action action : List.of(TrunkUsage.Action.AUGMENT, TrunkUsage.Action.REDUCE)) {
            List<TrunkUsage.Group> chosen = groups.stream()
                    .filter(group -> group.advice().action() == action)
                    .toList();
            int trunks = chosen.stream()
                    .mapToInt(group -> Math.abs(group.advice().change()))
                    .sum();
            if (!chosen.isEmpty()) {
                actions.add(UsageDocument.word(action) + " " + Words.count(chosen.size(), "group")
                        + (trunks == 0 ? "" : " by " + Words.count(trunks, "trunk")));
            }
        }
        String advice = String.join(", and ", actions);
        if (designed.isEmpty()) {
            return advice.isEmpty()
                    ? "No group needs action"
                    : Character.toUpperCase(advice.charAt(0)) + advice.substring(1);
        }
        int differing = designed.get().differing().size();
        String found = differing == 0
                ? "The loads are as designed"
                : Words.count(differing, "group differs", "groups differ") + " from the design";
        return found
                + switch (designed.get().remedy()) {
                    case CONTROLS ->
                        ": change the routes and reservations" + (advice.isEmpty() ? "" : ", and " + advice);
                    case OPEN ->
                        designed.get().uncovered().isEmpty()
                                ? ", and targets may be missed"
                                : ", and targets are missed in "
                                        + Words.count(designed.get().uncovered().size(), "state");
                    case TRUNKS -> ": " + (advice.isEmpty() ? "carry out the work order" : advice);
                    case NONE, RELEASE ->
                        advice.isEmpty() ? (differing == 0 ? "" : ", but no trunk needs to change") : ": " + advice;
                };
    }

    static String explanation(
            List<TrunkUsage.Group> groups,
            Optional<DesignedUsage> designed,
            Optional<Scenario> scenario,
            double target) {
        List<LocalDate> dates = groups.stream()
                .flatMap(group -> group.history().stream())
                .flatMap(point -> point.date().stream())
                .sorted()
                .toList();
        return "The busy hours of " + Words.count(groups.size(), "group")
                + (dates.isEmpty() ? "" : ", counted from " + dates.get(0) + " on") + ", against a target of "
                + Words.share(target) + ". "
                + designed.map(found -> remedy(found, scenario.orElseThrow()))
                        .orElse(
                                "The advice is for the intact network alone: a group may be half empty so that it can take a failure's calls.");
    }

    static String remedy(DesignedUsage designed, Scenario scenario) {
        boolean hasControls = designed.advised()
                .filter(design -> design.method().equals("assured"))
                .isPresent();
        String cost = designed.advised()
                .map(design -> ", for " + CostWords.added(scenario, design))
                .orElse("");
        boolean hasFault =
                designed.groups().stream().anyMatch(group -> group.finding() == DesignedUsage.Finding.MORE_BLOCKING);
        return switch (designed.remedy()) {
            case NONE ->
                designed.uncovered().isEmpty()
                        ? "Every failure that the network is held to is still covered"
                                + (hasFault ? ", but only once the groups that refuse too many calls are mended." : ".")
                        : "The formulas see missed targets, but by the design's own method the network needs nothing.";
            case CONTROLS -> "Other route lists and reservations keep every target again, without a new trunk.";
            case TRUNKS ->
                (hasControls
                                ? "Other lists and reservations alone do not keep the targets. The work order keeps them, together with the advised controls"
                                : "The work order keeps the design's promise again")
                        + cost + ".";
            case RELEASE ->
                "Some trunks can go, with every failure still covered under the advised controls. The work order has all that can go, which may be more than is advised for each group.";
            case OPEN ->
                "No remedy was sought, or none that holds was found."
                        + (designed.corrected().isPresent()
                                ? " 'trunkline design --existing' seeks one for the corrected scenario."
                                : "");
        };
    }

    static List<String> summary(TrunkUsage usage) {
        Measurement.Rows rows = usage.rows();
        long merged = rows.mergedLegs() + rows.mergedDuplicates();
        List<String> lines = new ArrayList<>();
        lines.add(Words.count(rows.total(), "row") + " in "
                + Words.count(rows.files().size(), "file") + " ("
                + Words.some(rows.files().stream()
                        .map(Measurement.Source::format)
                        .distinct()
                        .toList()) + "): " + Words.whole((double) rows.used())
                + " used, " + (merged == 0 ? "" : Words.whole((double) merged) + " merged, ")
                + Words.whole((double) rows.totalLeftOut()) + " left out");
        rows.leftOut().forEach(each -> lines.add("  " + Words.whole((double) each.rows()) + ": " + each.reason()));
        List<TrunkUsage.Group> shown = usage.groups().stream()
                .filter(group ->
                        usage.groups().size() <= MOST_SHOWN || group.advice().action() != TrunkUsage.Action.KEEP)
                .limit(MOST_SHOWN)
                .toList();
        if (!shown.isEmpty()) {
            lines.add("");
            lines.addAll(table(shown));
        }
        if (shown.size() < usage.groups().size()) {
            lines.add(Words.count(usage.groups().size() - shown.size(), "group is", "groups are") + " not shown.");
        }
        lines.add("");
        usage.designed().ifPresent(designed -> lines.addAll(comparison(designed)));
        lines.add(usage.headline() + ".");
        lines.add(usage.explanation());
        return lines;
    }

    private static List<String> table(List<TrunkUsage.Group> groups) {
        boolean anyExhausts =
                groups.stream().anyMatch(group -> exhaustion(group).isPresent());
        List<List<String>> table = new ArrayList<>();
        table.add(List.of(
                "group",
                "trunks",
                "carried",
                "offered",
                "95% interval",
                "blocking",
                "required",
                "action",
                anyExhausts ? "runs out" : ""));
        for (TrunkUsage.Group group : groups) {
            TrunkUsage.Load load = group.load();
            int change = group.advice().change();
            table.add(List.of(
                    group.id(),
                    String.valueOf(group.trunks()),
                    erlangs(load.carried()),
                    (load.atLeast() ? "at least " : "") + erlangs(load.offered().value()),
                    erlangs(load.offered().low())
                            + (load.atLeast()
                                    ? " or more"
                                    : " to " + erlangs(load.offered().high())),
                    Words.percent(load.blocking()),
                    String.valueOf(group.required()),
                    UsageDocument.word(group.advice().action()) + (change == 0 ? "" : " by " + Math.abs(change)),
                    exhaustion(group)
                            .map(full -> full.monthsLeft() == 0
                                    ? "now"
                                    : full.month().toString())
                            .orElse("")));
        }
        return Words.table("lrrrrrrll", table);
    }

    private static Optional<TrunkUsage.Exhaustion> exhaustion(TrunkUsage.Group group) {
        return group.forecast().flatMap(TrunkUsage.Forecast::exhaustion);
    }

    private static List<String> comparison(DesignedUsage designed) {
        List<String> lines = new ArrayList<>();
        for (DesignedUsage.Finding finding : DesignedUsage.Finding.values()) {
            List<String> names = designed.groups().stream()
                    .filter(group -> group.finding() == finding)
                    .map(group -> GroupNames.of(group.ids(), group.name()))
                    .distinct()
                    .toList();
            if (finding != DesignedUsage.Finding.AS_DESIGNED && !names.isEmpty()) {
                lines.add((finding == DesignedUsage.Finding.MORE_BLOCKING
                                ? "More blocking"
                                : finding == DesignedUsage.Finding.HIGHER ? "More load" : "Less load")
                        + " than designed, beyond chance: " + Words.some(names) + ".");
            }
        }
        List<String> changed = designed.demands().stream()
                .filter(demand -> demand.changed() && demand.erlangs().isPresent())
                .sorted(Comparator.comparingDouble(
                        demand -> -Math.abs(demand.erlangs().orElseThrow().value() - demand.designed())))
                .map(demand -> Demand.name(demand.pair(), demand.callClass()) + " "
                        + Words.signedPercent(demand.erlangs().orElseThrow().value() / demand.designed() - 1) + " in "
                        + demand.period())
                .toList();
        if (!changed.isEmpty()) {
            lines.add("Demands corrected: " + Words.some(changed) + ".");
        }
        if (!designed.alsoFitting().isEmpty()) {
            lines.add("A change in these would fit as well: " + Words.some(designed.alsoFitting()) + ".");
        }
        if (!designed.inseparable().isEmpty()) {
            lines.add("The counters cannot tell "
                    + Words.count(
                            designed.inseparable().stream().mapToInt(List::size).sum(), "demand")
                    + " apart: load can move among them unseen.");
        }
        if (!designed.uncovered().isEmpty()) {
            DesignedUsage.Uncovered worst = designed.uncovered().get(0);
            lines.add("No longer covered, by estimate: "
                    + Words.some(
                            designed.uncovered().stream().map(UsageWords::state).toList())
                    + ". The worst is " + worst.worst() + " in " + state(worst) + ", " + worst.period() + ", at "
                    + Words.blocking(worst.blocking(), worst.target()) + " for a target of "
                    + Words.share(worst.target()) + ".");
        }
        return lines;
    }

    private static String state(DesignedUsage.Uncovered state) {
        return state.failure().equals(Failure.NONE.id()) ? "the intact network" : state.failure();
    }

    private static String erlangs(double load) {
        return String.format(Locale.ROOT, load < 10 ? "%.2f" : "%,.1f", load);
    }
}
