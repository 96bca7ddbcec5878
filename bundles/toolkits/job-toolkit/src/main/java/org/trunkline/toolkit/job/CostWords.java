package org.trunkline.toolkit.job;

import org.trunkline.model.Design;
import org.trunkline.model.Scenario;

/** What a design has and costs, in the scenario's currency and term. */
public final class CostWords {
    private CostWords() {}

    /** Such as "4,029", or "€4,029 per month". */
    public static String amount(Scenario scenario, double amount) {
        return scenario.displayUnits().money(Words.money(amount))
                + scenario.costs().per().map(term -> " per " + term).orElse("");
    }

    /** What is paid once, where all other prices are for a term: that is for building links. */
    public static double oneOff(Scenario scenario, Design design) {
        return scenario.costs().per().isPresent() ? design.buildCost() : 0;
    }

    /** Such as "4,029", or "€90,000 once for links and €4,029 per month". */
    public static String cost(Scenario scenario, Design design) {
        return withLinks(scenario, design.cost().total(), oneOff(scenario, design));
    }

    /** What its work order costs, worded as {@link #cost} is. */
    public static String added(Scenario scenario, Design design) {
        double once = scenario.costs().per().isPresent() ? design.newLinkCost() : 0;
        return withLinks(scenario, design.cost().added().orElse(0), once);
    }

    private static String withLinks(Scenario scenario, double total, double once) {
        return (once > 0 ? scenario.displayUnits().money(Words.money(once)) + " once for links and " : "")
                + amount(scenario, total - once);
    }

    /** The cost, and the part of it that is for minutes. */
    public static String total(Scenario scenario, Design design) {
        return cost(scenario, design)
                + design.cost().usage().stream()
                        .mapToObj(usage ->
                                ", of which " + scenario.displayUnits().money(Words.money(usage)) + " for minutes")
                        .findFirst()
                        .orElse("");
    }

    /** Such as " and 1,868 sessions"; empty if the design buys none. */
    public static String andSessions(Design design) {
        long sessions = design.switches().stream()
                .mapToLong(each -> each.sessions().orElse(0))
                .sum();
        return sessions == 0 ? "" : " and " + Words.count(sessions, "session");
    }
}
