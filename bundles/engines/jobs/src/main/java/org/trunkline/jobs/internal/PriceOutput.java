package org.trunkline.jobs.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.trunkline.api.format.Table;
import org.trunkline.api.format.Value;
import org.trunkline.model.Design;
import org.trunkline.model.PriceCurve;
import org.trunkline.model.Scenario;
import org.trunkline.toolkit.job.DesignVerdict;
import org.trunkline.toolkit.job.PriceWords;
import org.trunkline.toolkit.job.ScenarioInput;
import org.trunkline.toolkit.job.UnprotectedPairs;
import org.trunkline.toolkit.job.Words;

/** The price of survivability as a summary, a document and a table. */
record PriceOutput(Scenario scenario, PriceCurve curve) {
    private static final String FORMAT = "trunkline-price/1";
    private static final Value BLANK = new Value.Nothing("");

    static final String INTACT = "intact";

    /** The start of the names of a target's files, such as "failure-5". */
    static String stem(double target) {
        return "failure-" + Words.precise(100 * target);
    }

    List<String> summary() {
        List<String> lines =
                new ArrayList<>(List.of(ScenarioInput.describe(scenario), PriceWords.headline(scenario, curve)));
        UnprotectedPairs.of(scenario, curve.points().get(0).design()).caveat().ifPresent(lines::add);
        lines.add("");
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                PriceWords.isForAll(scenario) ? "Blocking in a failure" : "Hit pairs may block",
                "Targets",
                "Cost",
                "Premium",
                "Added",
                "Trunks",
                "Bound",
                "direct-only"));
        rows.add(row("(no failure)", curve.intact(), "", curve.intact().cost().bound(), OptionalDouble.empty()));
        for (PriceCurve.Point point : curve.points()) {
            String premium = curve.premium(point).map(Words::signedPercent).orElse("");
            rows.add(row(Words.share(point.target()), point.design(), premium, point.bound(), point.directOnly()));
        }
        List<Integer> filled = IntStream.range(0, rows.get(0).size())
                .filter(column ->
                        rows.stream().skip(1).anyMatch(row -> !row.get(column).isEmpty()))
                .boxed()
                .toList();
        Words.table(
                        "ll" + "r".repeat(filled.size() - 2),
                        rows.stream()
                                .map(row -> filled.stream().map(row::get).toList())
                                .toList())
                .forEach(line -> lines.add("  " + line));
        lines.add("");
        lines.add(PriceWords.explanation(scenario, curve));
        lines.addAll(PriceWords.notes(scenario, curve));
        return lines;
    }

    private List<String> row(
            String target, Design design, String premium, OptionalDouble bound, OptionalDouble directOnly) {
        return List.of(
                target,
                DesignVerdict.of(scenario, design).label(),
                Words.money(design.cost().total()),
                premium,
                shown(design.cost().added(), Words::money, ""),
                SimulationSummary.number(design.trunks()),
                shown(bound, Words::money, ""),
                shown(directOnly, Words::money, ""));
    }

    Value document() {
        return Value.object()
                .put("format", FORMAT)
                .put("scenario", scenario.name())
                .put("method", curve.intact().method())
                .put("normalTarget", scenario.gos().normal())
                .put(INTACT, withoutBlanks(fields(Optional.empty())))
                .put("points", Value.of(curve.points(), point -> withoutBlanks(fields(Optional.of(point)))))
                .build();
    }

    Table table() {
        Map<String, Value> intact = fields(Optional.empty());
        List<List<Value>> rows = new ArrayList<>(List.of(List.copyOf(intact.values())));
        curve.points()
                .forEach(
                        point -> rows.add(List.copyOf(fields(Optional.of(point)).values())));
        return new Table("price", List.copyOf(intact.keySet()), rows);
    }

    /** Of a point, or of the design for no failure. */
    private Map<String, Value> fields(Optional<PriceCurve.Point> point) {
        Design design = point.map(PriceCurve.Point::design).orElse(curve.intact());
        DesignVerdict verdict = DesignVerdict.of(scenario, design);
        Map<String, Value> fields = new LinkedHashMap<>();
        fields.put("failureTarget", point.map(each -> Value.of(each.target())).orElse(BLANK));
        fields.put("holds", Value.of(verdict.standing() == DesignVerdict.Standing.HOLDS));
        fields.put("verdict", Value.of(verdict.label()));
        fields.put("cost", money(OptionalDouble.of(design.cost().total())));
        fields.put(
                "premium",
                point.flatMap(curve::premium)
                        .map(share -> Value.of(Math.rint(1e6 * share) / 1e6))
                        .orElse(BLANK));
        fields.put("addedCost", money(design.cost().added()));
        fields.put("trunks", Value.of((double) design.trunks()));
        fields.put(
                "costBound",
                money(point.map(PriceCurve.Point::bound).orElse(design.cost().bound())));
        fields.put("directOnlyCost", point.map(each -> money(each.directOnly())).orElse(BLANK));
        fields.put("file", Value.of(point.map(each -> stem(each.designedFor())).orElse(INTACT) + ".design.json"));
        return fields;
    }

    private static Value withoutBlanks(Map<String, Value> fields) {
        fields.values().removeIf(BLANK::equals);
        return new Value.Fields(fields, "");
    }

    private static Value money(OptionalDouble amount) {
        return shown(amount, present -> Value.of(Math.rint(100 * present) / 100), BLANK);
    }

    private static <T> T shown(OptionalDouble number, DoubleFunction<T> form, T absent) {
        return number.isPresent() ? form.apply(number.getAsDouble()) : absent;
    }
}
