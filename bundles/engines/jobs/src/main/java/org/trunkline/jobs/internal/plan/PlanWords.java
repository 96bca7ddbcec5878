package org.trunkline.jobs.internal.plan;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trunkline.api.design.GrowthFactor;
import org.trunkline.model.Design;
import org.trunkline.model.Scenario;
import org.trunkline.toolkit.job.CostWords;
import org.trunkline.toolkit.job.DesignVerdict;
import org.trunkline.toolkit.job.ScenarioInput;
import org.trunkline.toolkit.job.UnprotectedPairs;
import org.trunkline.toolkit.job.Words;
import org.trunkline.toolkit.job.WorkOrderWords;

/** A plan in the sentences that its summary and its report share. */
record PlanWords(YearlyPlan plan) {

    String headline() {
        List<Stage> failing =
                plan.stages().stream().filter(stage -> !stage.holds()).toList();
        if (failing.isEmpty()) {
            return switch (plan.stages().size()) {
                        case 1 -> "The plan's one stage keeps its";
                        case 2 -> "Both stages keep their";
                        default -> "All " + plan.stages().size() + " stages keep their";
                    }
                    + " targets " + DesignVerdict.states(plan.last().design()) + ".";
        }
        return "The plan is not shown to keep its targets in " + (failing.size() == 1 ? "year " : "the years ")
                + Words.some(failing.stream()
                        .map(stage -> Words.precise(stage.year()))
                        .toList()) + ".";
    }

    /** What must be read with the headline. */
    List<String> caveats() {
        List<String> caveats = new ArrayList<>();
        UnprotectedPairs.of(plan.last().scenario(), plan.last().design())
                .caveat()
                .ifPresent(caveats::add);
        plan.stages()
                .forEach(stage -> DesignVerdict.of(stage.design())
                        .caveats()
                        .forEach(caveat -> caveats.add("Year " + Words.precise(stage.year()) + ": " + caveat)));
        return caveats;
    }

    String explanation() {
        Forecast forecast = plan.forecast();
        DoubleSummaryStatistics factors = forecast.factors().summaryStatistics();
        String rates = factors.getMin() < factors.getMax()
                ? "between " + GrowthFactor.format(factors.getMin()) + " and " + GrowthFactor.format(factors.getMax())
                : GrowthFactor.format(factors.getCount() > 0 ? factors.getMax() : forecast.growth());
        return "Loads change by " + rates + " a year, from " + erlangs(0) + " to " + erlangs(forecast.years())
                + " erlangs in "
                + Words.count(forecast.years(), "year") + ". The plan spends "
                + money(plan.schedule().spending())
                + ", whose present value at " + Words.share(plan.terms().discountRate()) + " is "
                + money(plan.schedule().presentValue()) + ".";
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        notes.add(dates());
        notes.add(payment());
        double last = plan.last().cost();
        plan.freshCost().stream()
                .filter(fresh ->
                        fresh > 0 && plan.stages().size() > 1 && plan.last().holds())
                .forEach(fresh -> notes.add("The last stage costs " + money(last) + ": "
                        + Words.signedPercent(last / fresh - 1) + " against a design made for that year in one step."));
        plan.schedules().stream().skip(1).map(this::change).forEach(notes::add);
        return notes;
    }

    private String dates() {
        boolean releases = plan.stages().stream()
                .anyMatch(stage -> WorkOrderWords.cost(stage.design(), Design.Action.RELEASE) < 0);
        return "Each year's stage carries the loads at the end of that year. What it adds is needed at its beginning"
                + (releases && plan.forecast().falls() ? ", and what it releases can go at its end" : "")
                + (plan.terms().leadMonths() == 0
                        ? ". Orders take no time."
                        : ". Orders are placed " + Words.count(plan.terms().leadMonths(), "month") + " earlier.")
                + (plan.forecast().falls() ? " Year 0 carries the loads at the start, since some fall." : "")
                + (plan.terms().start().isEmpty() ? " --start gives dates." : "");
    }

    private String payment() {
        Scenario scenario = plan.forecast().scenario();
        if (plan.terms().monthsInTerm().isPresent()) {
            return "Prices are per " + scenario.costs().per().orElseThrow()
                    + ", so spending is all that is paid for the network"
                    + (plan.last().design().cost().usage().isPresent() ? " and its minutes" : "") + " in those years."
                    + (plan.stages().get(0).design().newLinks().isEmpty()
                            ? ""
                            : " Links are paid for once, and are not in the stages' costs.");
        }
        return "Prices have no term, so each is paid once, when its order goes into service."
                + (!scenario.hierarchy().leases().isEmpty()
                                || plan.last().design().cost().usage().isPresent()
                        ? " Rent and minutes are not counted over the years until costs.per gives their term."
                        : "");
    }

    private String change(Schedule schedule) {
        String opening = "With a " + schedule.name() + " forecast, of "
                + Words.signedPercent(plan.forecast().meanRate(schedule.pace())) + " a year, ";
        double change = schedule.presentValue() - plan.schedule().presentValue();
        String value = "present value "
                + (Math.abs(change) < 0.005
                        ? "is the same."
                        : (change > 0 ? "rises" : "falls") + " by " + money(Math.abs(change)) + ".");
        Optional<Stage> further = plan.further().filter(schedule.stages()::contains);
        if (further.isPresent()) {
            Stage stage = further.get();
            String runsOut = opening + "the last stage runs out " + when(stage, schedule.pace());
            if (DesignVerdict.of(stage.design()).standing() == DesignVerdict.Standing.MISSES) {
                return runsOut
                        + ", and no further stage was found that keeps the targets. Its spending is then too low.";
            }
            return stage.buys()
                    ? runsOut + ". A further stage adds "
                            + CostWords.amount(plan.forecast().scenario(), stage.added()) + ", and the " + value
                    : opening + "nothing need be bought beyond the last stage, and the " + value;
        }
        if (!plan.last().buys() || plan.last().neededMonth(1) == 0 || schedule.pace() > 1) {
            return opening + "the " + value;
        }
        return opening + "the last stage is needed only " + when(plan.last(), schedule.pace())
                + (schedule.needs(plan.last()) ? "" : ", beyond the plan's years") + ", and the " + value;
    }

    private String when(Stage stage, double pace) {
        int month = stage.neededMonth(pace);
        return (plan.terms().start().isPresent() ? "in " : month == 0 ? "at " : "")
                + plan.terms().date(month);
    }

    List<String> summary() {
        List<String> lines =
                new ArrayList<>(List.of(ScenarioInput.describe(plan.forecast().scenario()), headline()));
        lines.addAll(caveats());
        lines.add(explanation());
        String per = plan.forecast()
                .scenario()
                .costs()
                .per()
                .map(term -> " per " + term)
                .orElse("");
        List<List<String>> stages = new ArrayList<>();
        stages.add(List.of("Year", "Order by", "Targets", "Erlangs", "Trunks", "Cost" + per, "Added"));
        for (Stage stage : plan.stages()) {
            stages.add(List.of(
                    Words.precise(stage.year()),
                    stage.hasOrders()
                            ? plan.terms()
                                    .date(stage.dueMonth(1, plan.forecast())
                                            - plan.terms().leadMonths())
                            : "nothing to order",
                    DesignVerdict.of(stage.design()).label(),
                    erlangs(stage.year()),
                    Words.whole((double) stage.design().trunks()),
                    Words.money(stage.cost()),
                    Words.money(stage.added())));
        }
        List<List<String>> spending = new ArrayList<>(List.of(row("Spending", Schedule::name)));
        plan.schedule()
                .years()
                .forEach(year -> spending.add(row("Year " + year, each -> Words.money(each.spending(year)))));
        spending.add(row("Present value", each -> Words.money(each.presentValue())));
        for (List<String> table : List.of(
                Words.table("lllrrrr", stages),
                Words.table("l" + "r".repeat(plan.schedules().size()), spending))) {
            lines.add("");
            table.forEach(line -> lines.add("  " + line));
        }
        lines.add("");
        lines.addAll(notes());
        return lines;
    }

    private List<String> row(String title, Function<Schedule, String> cell) {
        return Stream.concat(Stream.of(title), plan.schedules().stream().map(cell))
                .toList();
    }

    private String erlangs(double years) {
        return String.format(Locale.ROOT, "%,.1f", plan.forecast().erlangs(years));
    }

    private String money(double amount) {
        return plan.forecast().scenario().displayUnits().money(Words.money(amount));
    }
}
