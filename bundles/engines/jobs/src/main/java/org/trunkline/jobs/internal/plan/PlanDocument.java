package org.trunkline.jobs.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trunkline.api.format.Table;
import org.trunkline.api.format.Value;
import org.trunkline.model.Design;
import org.trunkline.model.Scenario;
import org.trunkline.toolkit.job.DesignVerdict;

/** A plan as {@code plan.json}, and the same entries as tables. */
record PlanDocument(YearlyPlan plan) {

    private static final String FORMAT = "trunkline-plan/1";
    private static final Value BLANK = new Value.Nothing("");

    Value describe() {
        Scenario scenario = plan.forecast().scenario();
        PlanTerms terms = plan.terms();
        PlanWords words = new PlanWords(plan);
        Value.Builder document = Value.object()
                .put("format", FORMAT)
                .put("scenario", scenario.name())
                .put("method", plan.last().design().method())
                .put("years", plan.forecast().years())
                .put("growth", share(plan.forecast().growth() - 1))
                .put("leadMonths", terms.leadMonths())
                .put("discountRate", terms.discountRate());
        terms.start().ifPresent(start -> document.put("start", start.toString()));
        scenario.costs().per().ifPresent(term -> document.put("per", term));
        if (!scenario.displayUnits().currency().isEmpty()) {
            document.put("currency", scenario.displayUnits().currency());
        }
        plan.freshCost().ifPresent(cost -> document.put("freshCost", money(cost)));
        return document.put("holds", Value.of(plan.stages().stream().allMatch(Stage::holds)))
                .put("headline", words.headline())
                .put("caveats", words.caveats())
                .put("explanation", words.explanation())
                .put("notes", words.notes())
                .put("spending", money(plan.schedule().spending()))
                .put("presentValue", money(plan.schedule().presentValue()))
                .put("stages", Value.of(plan.stages(), this::stage))
                .put("orders", Value.of(orders(), order -> order))
                .put("forecasts", Value.of(plan.schedules(), this::forecast))
                .build();
    }

    List<Table> tables() {
        return List.of(
                table(
                        "stages",
                        "year,orderBy,neededBy,erlangs,holds,verdict,trunks,cost,addedCost,scenario,design",
                        plan.stages().stream().map(this::stage)),
                table(
                        "orders",
                        "year,orderBy,neededBy,action,item,name,a,b,count,modules,before,cost,links,from,orderMonth,neededMonth",
                        orders().stream()),
                table(
                        "spending",
                        "forecast,year,spending,presentValue",
                        plan.schedules().stream()
                                .flatMap(schedule -> schedule.years()
                                        .mapToObj(year -> year(schedule, year)
                                                .put("forecast", schedule.name())
                                                .build()))));
    }

    private static Table table(String name, String titles, Stream<Value> entries) {
        List<String> columns = List.of(titles.split(","));
        return new Table(
                name,
                columns,
                entries.map(entry -> columns.stream()
                                .map(column ->
                                        cell(((Value.Fields) entry).fields().getOrDefault(column, BLANK)))
                                .toList())
                        .toList());
    }

    /** A path is written as in a design's tables. */
    private static Value cell(Value field) {
        return field instanceof Value.Items path
                ? Value.of(path.items().stream()
                        .map(link -> ((Value.Text) link).text())
                        .collect(Collectors.joining(" > ")))
                : field;
    }

    private Value stage(Stage stage) {
        Design design = stage.design();
        return dated(stage, stage.dueMonth(1, plan.forecast()))
                .put("scenario", stage.file("scenario.json"))
                .put("design", stage.file("design.json"))
                .put("erlangs", Math.rint(1e3 * plan.forecast().erlangs(stage.year())) / 1e3)
                .put("holds", Value.of(stage.holds()))
                .put("verdict", DesignVerdict.of(design).label())
                .put("trunks", (double) design.trunks())
                .put("cost", money(stage.cost()))
                .put("addedCost", money(stage.added()))
                .build();
    }

    private Value.Builder dated(Stage stage, int neededMonth) {
        int orderMonth = neededMonth - plan.terms().leadMonths();
        return Value.object()
                .put("year", stage.year())
                .put("orderMonth", orderMonth)
                .put("orderBy", plan.terms().date(orderMonth))
                .put("neededMonth", neededMonth)
                .put("neededBy", plan.terms().date(neededMonth));
    }

    private List<Value> orders() {
        List<Value> orders = new ArrayList<>();
        for (Stage stage : plan.stages()) {
            Design design = stage.design();
            design.newLinks()
                    .forEach(link -> orders.add(order(stage, Design.Action.ADD, "link", link.link(), 0, 1, link.cost())
                            .put("action", "build")
                            .build()));
            design.workOrder().orElse(List.of()).forEach(line -> orders.add(trunks(stage, line)));
            design.switches()
                    .forEach(each -> each.change()
                            .ifPresent(change -> orders.add(order(
                                            stage,
                                            change.action(),
                                            "sessions",
                                            each.id(),
                                            change.existing(),
                                            Math.abs(change.count()),
                                            change.cost())
                                    .build())));
        }
        return orders;
    }

    private Value trunks(Stage stage, Design.Addition line) {
        String name = stage.scenario().hierarchy().terms(line.pair()).name();
        Value.Builder order = order(
                        stage,
                        line.action(),
                        line.item().kind().toString(),
                        name,
                        line.existing(),
                        line.count(),
                        line.cost())
                .put(line.pair());
        int module = stage.design().module();
        if (line.item().module().orElse(module) > 1) {
            order.put("modules", line.modules(module));
        }
        if (!line.path().links().isEmpty()) {
            order.put("links", line.path().links());
        }
        line.from().ifPresent(left -> order.put("from", left.links()));
        return order.build();
    }

    private Value.Builder order(
            Stage stage, Design.Action action, String item, String name, int before, int count, double cost) {
        return dated(
                        stage,
                        action == Design.Action.RELEASE ? stage.releaseMonth(1, plan.forecast()) : stage.neededMonth(1))
                .put("action", action.toString())
                .put("item", item)
                .put("name", name)
                .put("before", before)
                .put("count", count)
                .put("cost", money(cost));
    }

    private Value forecast(Schedule schedule) {
        return Value.object()
                .put("name", schedule.name())
                .put("pace", share(schedule.pace()))
                .put("growth", share(plan.forecast().meanRate(schedule.pace())))
                .put("spending", money(schedule.spending()))
                .put("presentValue", money(schedule.presentValue()))
                .put(
                        "years",
                        Value.of(
                                schedule.years().boxed().toList(),
                                year -> year(schedule, year).build()))
                .put(
                        "stages",
                        Value.of(
                                schedule.stages().stream()
                                        .filter(schedule::needs)
                                        .toList(),
                                stage -> dated(stage, stage.dueMonth(schedule.pace(), plan.forecast()))
                                        .put("holds", Value.of(stage.holds()))
                                        .put("addedCost", money(stage.added()))
                                        .build()))
                .build();
    }

    private static Value.Builder year(Schedule schedule, int year) {
        return Value.object()
                .put("year", year)
                .put("spending", money(schedule.spending(year)))
                .put("presentValue", money(schedule.presentValue(year)));
    }

    private static double money(double amount) {
        return Math.round(100 * amount) / 100.0;
    }

    private static double share(double fraction) {
        return Math.round(1e6 * fraction) / 1e6;
    }
}
