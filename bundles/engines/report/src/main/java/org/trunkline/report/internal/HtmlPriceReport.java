package org.trunkline.report.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.trunkline.api.Run;
import org.trunkline.api.format.PriceReport;
import org.trunkline.api.format.ResultFile;
import org.trunkline.api.format.Value;
import org.trunkline.api.host.WebViews;
import org.trunkline.model.Design;
import org.trunkline.model.Feature;
import org.trunkline.model.PriceCurve;
import org.trunkline.model.Scenario;
import org.trunkline.toolkit.job.PriceWords;
import org.trunkline.toolkit.job.UnprotectedPairs;
import org.trunkline.toolkit.job.Words;

/** {@code report.html} for the price of survivability. */
@Component
public final class HtmlPriceReport implements PriceReport {
    private final WebViews views;

    @Activate
    public HtmlPriceReport(@Reference WebViews views) {
        this.views = views;
    }

    @Override
    public String id() {
        return "html";
    }

    @Override
    public String description() {
        return "One page with a chart and a table, which works offline";
    }

    @Override
    public Set<Feature> features() {
        return Feature.ALL;
    }

    @Override
    public List<ResultFile> files(Scenario scenario, PriceCurve curve, Value document, Run run) {
        List<String> notes = new ArrayList<>(PriceWords.notes(scenario, curve));
        Phrases.growth(scenario, curve.intact()).ifPresent(notes::add);
        Answer answer = new Answer(
                        PriceWords.holding(curve).size() == curve.points().size() ? Answer.Tone.GOOD : Answer.Tone.BAD,
                        PriceWords.headline(scenario, curve),
                        PriceWords.explanation(scenario, curve),
                        List.of(),
                        notes)
                .with(
                        scenario,
                        UnprotectedPairs.of(scenario, curve.points().get(0).design()));
        if (scenario.isFlat()) {
            return new Page("Price", scenario, answer, () -> document).files(run);
        }
        PriceCurve.Point shown = Collections.min(
                curve.points(),
                Comparator.comparingDouble(point ->
                        Math.abs(Math.log(point.target() / scenario.gos().failure()))));
        Design design = shown.design();
        Scenario network = design.networkOf(design.demandOf(scenario));
        Supplier<Value> data = () -> ViewData.merged(Value.object(), document)
                .put(
                        "shown",
                        ViewData.merged(Value.object(), views.data(network, design))
                                .put("target", shown.target())
                                .build())
                .build();
        String which = " in the design for " + Words.share(shown.target());
        return new Page(
                        "Price",
                        scenario,
                        ClassAnswer.lead(answer, network, design, ClassResults.of(network, design), which),
                        data)
                .files(run);
    }
}
