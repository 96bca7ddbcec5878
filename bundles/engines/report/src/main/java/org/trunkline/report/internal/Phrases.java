package org.trunkline.report.internal;

import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.trunkline.api.design.GrowthFactor;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.Scenario;
import org.trunkline.toolkit.job.CostWords;
import org.trunkline.toolkit.job.DesignVerdict;
import org.trunkline.toolkit.job.Words;

/** The parts of which answers are made. */
final class Phrases {

    private Phrases() {}

    static String number(double amount) {
        return String.format(
                Locale.ROOT, amount != Math.rint(amount) && Math.abs(amount) < 10 ? "%.2f" : "%,.0f", amount);
    }

    static String count(long number, String noun) {
        return number((double) number) + " " + noun + (number == 1 ? "" : "s");
    }

    static String percent(double share) {
        return String.format(Locale.ROOT, share > 0 && share < 0.01 ? "%.2f%%" : "%.1f%%", 100 * share);
    }

    /** With the decimals that it takes to compare it with its target. */
    static String blocking(double share, double target) {
        return target < 0.01 ? Words.blocking(share, target) : percent(share);
    }

    /** A failure's id, with the ends of the link if it is one. */
    static String failure(Scenario scenario, Failure failure) {
        return failure.id()
                + scenario.links().stream()
                        .filter(link -> link.id().equals(failure.id()))
                        .map(link -> " (" + link.a() + " – " + link.b() + ")")
                        .findFirst()
                        .orElse("");
    }

    static Answer.Figure cost(Scenario scenario, Design design) {
        StringJoiner detail = new StringJoiner("; ");
        scenario.costs().per().ifPresent(term -> detail.add("per " + term));
        design.cost().usage().ifPresent(usage -> detail.add(number(usage) + " is for minutes"));
        double once = CostWords.oneOff(scenario, design);
        design.cost()
                .added()
                .ifPresent(
                        added -> detail.add(number(added - (once > 0 ? design.newLinkCost() : 0)) + " of it is new"));
        if (!design.newLinks().isEmpty()) {
            detail.add(number(design.newLinkCost())
                    + (once > 0 ? " more is paid once, for building " : " is for building ")
                    + count(design.newLinks().size(), "link"));
        }
        design.cost()
                .bound()
                .ifPresent(bound -> detail.add(
                        "lower bound " + number(bound - once) + ", gap " + DesignVerdict.gap(design.cost())));
        detail.add(count(design.trunks(), "trunk") + " in "
                + count(design.groups().size(), "group") + CostWords.andSessions(design));
        scenario.displayUnits().modules(design).ifPresent(detail::add);
        return new Answer.Figure(
                "Cost", scenario.displayUnits().money(number(design.cost().total() - once)), detail.toString());
    }

    static Optional<String> growth(Scenario scenario, Design design) {
        return design.growth()
                .filter(growth -> growth.startsFrom(scenario) || growth.leadsTo(scenario))
                .map(growth -> "The demand is changed by " + GrowthFactor.format(growth.factor()) + ".");
    }

    static Optional<String> unrouted(Design design) {
        long trunks =
                design.unrouted().stream().mapToLong(Design.Unrouted::count).sum();
        return trunks == 0
                ? Optional.empty()
                : Optional.of(count(trunks, "trunk") + " found no path with room. Full links: "
                        + design.unrouted().stream()
                                .flatMap(each -> each.fullLinks().stream())
                                .distinct()
                                .sorted()
                                .collect(Collectors.joining(", "))
                        + ".");
    }
}
