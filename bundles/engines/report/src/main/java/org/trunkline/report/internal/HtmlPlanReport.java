package org.trunkline.report.internal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.Run;
import org.trunkline.api.format.PlanReport;
import org.trunkline.api.format.ResultFile;
import org.trunkline.api.format.Value;
import org.trunkline.model.Feature;
import org.trunkline.model.Scenario;

/** {@code report.html} for a plan over years. */
@Component
public final class HtmlPlanReport implements PlanReport {

    @Override
    public String id() {
        return "html";
    }

    @Override
    public String description() {
        return "One page with the stages, the spending and the orders, which works offline";
    }

    @Override
    public Set<Feature> features() {
        return Feature.ALL;
    }

    @Override
    public List<ResultFile> files(Scenario scenario, Value document, Run run) {
        Map<String, Value> plan = ((Value.Fields) document).fields();
        List<String> caveats = texts(plan.get("caveats"));
        boolean holds = plan.get("holds") instanceof Value.Truth truth && truth.truth();
        Answer answer = new Answer(
                holds ? (caveats.isEmpty() ? Answer.Tone.GOOD : Answer.Tone.OPEN) : Answer.Tone.BAD,
                text(plan.get("headline")),
                caveats,
                text(plan.get("explanation")),
                List.of(),
                texts(plan.get("notes")));
        return new Page("Plan", scenario, answer, () -> document).files(run);
    }

    private static String text(@Nullable Value field) {
        return field instanceof Value.Text text ? text.text() : "";
    }

    private static List<String> texts(@Nullable Value field) {
        return field instanceof Value.Items list
                ? list.items().stream().map(HtmlPlanReport::text).toList()
                : List.of();
    }
}
