package org.trunkline.report.internal;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.Run;
import org.trunkline.api.format.PriceReport;
import org.trunkline.api.format.ResultFile;
import org.trunkline.api.format.Value;
import org.trunkline.model.PriceCurve;
import org.trunkline.model.Scenario;
import org.trunkline.toolkit.job.PriceWords;
import org.trunkline.toolkit.job.UnprotectedPairs;

/** {@code report.html} for the price of survivability. */
@Component
public final class HtmlPriceReport implements PriceReport {

    @Override
    public String id() {
        return "html";
    }

    @Override
    public String description() {
        return "One page with a chart and a table, which works offline";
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
                .with(UnprotectedPairs.of(scenario, curve.points().get(0).design()));
        return new Page("Price", scenario, answer, () -> document).files(run);
    }
}
