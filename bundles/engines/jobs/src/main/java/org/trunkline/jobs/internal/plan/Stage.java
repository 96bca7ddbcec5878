package org.trunkline.jobs.internal.plan;

import org.trunkline.model.Design;
import org.trunkline.model.Scenario;
import org.trunkline.toolkit.job.CostWords;
import org.trunkline.toolkit.job.DesignVerdict;
import org.trunkline.toolkit.job.Words;
import org.trunkline.toolkit.job.WorkOrderWords;

/**
 * One step of a plan.
 *
 * @param year the years of growth that it carries
 * @param serves the years of growth after which the stage before runs out, and this one must be in service
 * @param design with the work order from the stage before
 */
record Stage(double year, double serves, Scenario scenario, Design design) {

    /** Keeps the product of a pace such as 1.2 from rounding to the wrong month. */
    private static final double NOISE = 1e-9;

    /** Such as "year-2.design.json". */
    String file(String name) {
        return "year-" + Words.precise(year) + "." + name;
    }

    boolean holds() {
        return DesignVerdict.of(design).standing() == DesignVerdict.Standing.HOLDS;
    }

    /** The month from which it is needed, if the forecast comes true so many times as fast. */
    int neededMonth(double pace) {
        return (int) Math.floor(PlanTerms.YEAR * serves / pace + NOISE);
    }

    /** The month by which loads have fallen to its own, so that what it releases can go. */
    int releaseMonth(double pace, Forecast forecast) {
        return forecast.falls() ? (int) Math.ceil(PlanTerms.YEAR * year / pace - NOISE) : neededMonth(pace);
    }

    /** The month in which its first order takes effect. A stage that only follows falling loads must wait until they have fallen. */
    int dueMonth(double pace, Forecast forecast) {
        boolean waits = !buys() && (changes(Design.Action.RELEASE) || !forecast.rises());
        return waits ? releaseMonth(pace, forecast) : neededMonth(pace);
    }

    boolean buys() {
        return changes(Design.Action.ADD)
                || changes(Design.Action.MOVE)
                || !design.newLinks().isEmpty();
    }

    boolean hasOrders() {
        return buys() || changes(Design.Action.RELEASE);
    }

    private boolean changes(Design.Action action) {
        return !WorkOrderWords.lines(design, action).isEmpty()
                || design.switches().stream()
                        .flatMap(each -> each.change().stream())
                        .anyMatch(change -> change.action() == action);
    }

    /** Where prices are for a term, this and {@link #added} leave out the links, which are paid for once. */
    double cost() {
        return design.cost().total() - CostWords.oneOff(scenario, design);
    }

    double added() {
        return design.cost().added().orElse(0) - (scenario.costs().per().isPresent() ? design.newLinkCost() : 0);
    }
}
