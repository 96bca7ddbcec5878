package org.trunkline.jobs.internal.plan;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trunkline.model.Design;
import org.trunkline.toolkit.job.WorkOrderWords;

/**
 * When a plan's stages are needed, and what is paid in each year, if the forecast comes true at some pace. At another pace the loads
 * pass through the same values, so the same certified stages serve, sooner or later.
 *
 * @param pace 1 for the forecast itself, and 1.25 if each year's growth comes in 0.8 years
 * @param stages in order of time; some may be needed only after the plan's last year
 */
record Schedule(double pace, List<Stage> stages, Forecast forecast, PlanTerms terms) {

    /** "forecast", or "lower" or "higher" by the load at the end, against that at the opposite pace. */
    String name() {
        double change = Math.abs(pace - 1);
        boolean fasterIsHigher = forecast.meanRate(1 + change) >= forecast.meanRate(1 - change);
        return pace == 1 ? "forecast" : (pace > 1) == fasterIsHigher ? "higher" : "lower";
    }

    boolean needs(Stage stage) {
        return stage.neededMonth(pace) < PlanTerms.YEAR * forecast.years();
    }

    /** In one year, counted from 1. */
    double spending(int year) {
        return months(year).mapToDouble(this::paid).sum();
    }

    double presentValue(int year) {
        return months(year)
                .mapToDouble(month -> paid(month) * terms.discount(month))
                .sum();
    }

    double spending() {
        return years().mapToDouble(this::spending).sum();
    }

    double presentValue() {
        return years().mapToDouble(this::presentValue).sum();
    }

    IntStream years() {
        return IntStream.rangeClosed(1, forecast.years());
    }

    private static IntStream months(int year) {
        return IntStream.range(PlanTerms.YEAR * (year - 1), PlanTerms.YEAR * year);
    }

    /** A purchase is paid as it goes into service, and rent month by month. */
    private double paid(int month) {
        Stream<Stage> starting = stages.stream().filter(stage -> stage.neededMonth(pace) == month);
        if (terms.monthsInTerm().isEmpty()) {
            return starting.mapToDouble(Stage::added).sum();
        }
        return starting.mapToDouble(stage -> stage.design().newLinkCost()).sum()
                + rent(month) / terms.monthsInTerm().getAsDouble();
    }

    /** For one term. The minutes follow the network's load, and what a stage releases is paid for until it can go. */
    private double rent(int month) {
        List<Stage> begun = stages.stream()
                .filter(stage -> stage.neededMonth(pace) <= month)
                .toList();
        Stage latest = begun.get(begun.size() - 1);
        Design design = latest.design();
        double minutes = design.cost().usage().orElse(0);
        double load = forecast.erlangs(pace * (month + 0.5) / PlanTerms.YEAR);
        double notYetReleased = begun.stream()
                .filter(stage -> month < stage.releaseMonth(pace, forecast))
                .mapToDouble(stage -> -WorkOrderWords.cost(stage.design(), Design.Action.RELEASE))
                .sum();
        return design.cost().total()
                - design.buildCost()
                - minutes
                + notYetReleased
                + (minutes > 0 ? minutes * load / forecast.erlangs(latest.year()) : 0);
    }
}
