package org.trunkline.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.Run;
import org.trunkline.api.format.ResultFile;
import org.trunkline.api.format.Value;
import org.trunkline.api.usage.DesignedUsage;
import org.trunkline.api.usage.TrunkUsage;
import org.trunkline.api.usage.UsageReport;

/** {@code report.html} for the usage of trunk groups. */
@Component
public final class HtmlUsageReport implements UsageReport {
    @Override
    public String id() {
        return "html";
    }

    @Override
    public String description() {
        return "One page with the groups that need action, and each group's history against its capacity";
    }

    @Override
    public List<ResultFile> files(TrunkUsage usage, Value document, Run run) {
        return new Page("Usage", usage.name(), false, answer(usage), () -> document).files(run);
    }

    private static Answer answer(TrunkUsage usage) {
        DesignedUsage.Remedy remedy =
                usage.designed().map(DesignedUsage::remedy).orElse(DesignedUsage.Remedy.NONE);
        boolean isShort = !usage.groups(TrunkUsage.Action.AUGMENT).isEmpty()
                || (remedy != DesignedUsage.Remedy.NONE && remedy != DesignedUsage.Remedy.RELEASE);
        boolean isQuiet = usage.groups(TrunkUsage.Action.REDUCE).isEmpty()
                && usage.designed()
                        .map(DesignedUsage::differing)
                        .orElse(List.of())
                        .isEmpty();
        List<Answer.Figure> figures = new ArrayList<>(List.of(
                figure("To augment", usage.groups(TrunkUsage.Action.AUGMENT), "more"),
                figure("To reduce", usage.groups(TrunkUsage.Action.REDUCE), "fewer")));
        usage.designed()
                .ifPresentOrElse(
                        designed -> figures.add(new Answer.Figure(
                                "No longer covered",
                                Phrases.count(designed.uncovered().size(), "state"),
                                "with the corrected demands, by estimate")),
                        () -> nextToRunOut(usage).ifPresent(figures::add));
        return new Answer(
                isShort ? Answer.Tone.BAD : isQuiet ? Answer.Tone.GOOD : Answer.Tone.OPEN,
                usage.headline(),
                usage.explanation(),
                figures,
                usage.warnings());
    }

    private static Answer.Figure figure(String label, List<TrunkUsage.Group> groups, String way) {
        int trunks = groups.stream()
                .mapToInt(group -> Math.abs(group.advice().change()))
                .sum();
        return new Answer.Figure(
                label, Phrases.count(groups.size(), "group"), trunks == 0 ? "" : Phrases.count(trunks, way + " trunk"));
    }

    private static Optional<Answer.Figure> nextToRunOut(TrunkUsage usage) {
        return usage.groups(TrunkUsage.Action.KEEP).stream()
                .flatMap(group -> group.forecast().flatMap(TrunkUsage.Forecast::exhaustion).stream()
                        .map(full -> Map.entry(group.id(), full)))
                .min(Comparator.comparingDouble(each -> each.getValue().monthsLeft()))
                .map(next -> new Answer.Figure(
                        "Next to run out", next.getValue().month().toString(), "group " + next.getKey()));
    }
}
