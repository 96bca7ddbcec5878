package org.trunkline.model;

import java.math.BigDecimal;
import java.util.List;

/**
 * A scaling of every load of one scenario.
 *
 * @param fromErlangs the sum of that scenario's loads, by which it is told from one that has grown already
 */
public record Growth(double factor, double fromErlangs) {
    /** Sums that differ by less than this share differ only by their order, or by a spreadsheet's digits. */
    private static final double SAME = 1e-9;

    public static Growth of(Scenario scenario, double factor) {
        return new Growth(factor, erlangs(scenario));
    }

    /** Whether the scenario has the demand before this growth. */
    public boolean startsFrom(Scenario scenario) {
        return Math.abs(erlangs(scenario) - fromErlangs) <= SAME * fromErlangs;
    }

    /** Whether the scenario has the demand after it. */
    public boolean leadsTo(Scenario scenario) {
        return new Growth(1, factor * fromErlangs).startsFrom(scenario);
    }

    /** Multiplies in decimal, so that 1.1 times 3 is written as 3.3. */
    public Scenario applyTo(Scenario scenario) {
        BigDecimal times = BigDecimal.valueOf(factor);
        List<Demand> grown = scenario.demands().stream()
                .map(demand -> demand.withErlangs(demand.erlangs().stream()
                        .map(load -> BigDecimal.valueOf(load).multiply(times).doubleValue())
                        .toList()))
                .toList();
        return scenario.withDemands(grown);
    }

    private static double erlangs(Scenario scenario) {
        return scenario.demands().stream()
                .flatMap(demand -> demand.erlangs().stream())
                .mapToDouble(Double::doubleValue)
                .sum();
    }
}
