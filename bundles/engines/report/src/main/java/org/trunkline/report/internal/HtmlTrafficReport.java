package org.trunkline.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.Run;
import org.trunkline.api.format.ResultFile;
import org.trunkline.api.format.Value;
import org.trunkline.api.traffic.Measurement;
import org.trunkline.api.traffic.TrafficReport;
import org.trunkline.model.Feature;

/** {@code report.html} for the traffic in call records. */
@Component
public final class HtmlTrafficReport implements TrafficReport {

    @Override
    public String id() {
        return "html";
    }

    @Override
    public String description() {
        return "One page with the day's profile, a calendar, the matrix and every row accounted for";
    }

    @Override
    public Set<Feature> features() {
        return Feature.ALL;
    }

    @Override
    public List<ResultFile> files(Measurement measured, Value document, Run run) {
        return new Page("Traffic", measured.scenario().name(), false, answer(measured), () -> document).files(run);
    }

    private static Answer answer(Measurement measured) {
        Measurement.Period busiest = measured.periods().stream()
                .max(Comparator.comparingDouble(
                        period -> period.load().offered().value()))
                .orElseThrow();
        boolean isHour = Character.isDigit(busiest.name().charAt(0));
        List<Measurement.Day> days = measured.calendar().days();
        return new Answer(
                measured.warnings().isEmpty() ? Answer.Tone.GOOD : Answer.Tone.OPEN,
                erlangs(busiest.load().offered().value()) + " erlangs are offered"
                        + (isHour ? " in the hour from " + busiest.name() : ""),
                "Measured in " + Phrases.count(measured.rows().used(), "call attempt") + " from "
                        + days.get(0).date() + " to "
                        + days.get(days.size() - 1).date() + ", with "
                        + Phrases.count(measured.calendar().workingDays(), "working day") + ". The scenario has "
                        + Phrases.count(measured.periods().size(), "period") + ". Ranges are 95% confidence intervals.",
                figures(measured, busiest.load()),
                measured.warnings());
    }

    private static List<Answer.Figure> figures(Measurement measured, Measurement.Load busiest) {
        List<Answer.Figure> figures = new ArrayList<>();
        figures.add(new Answer.Figure(
                "Attempts refused then",
                Phrases.percent(busiest.blocking()),
                erlangs(busiest.carried()) + " erlangs were carried"));
        Measurement.Interval holding = measured.holdingSeconds();
        figures.add(new Answer.Figure(
                "Holding time",
                Phrases.number(holding.value()) + " s",
                Phrases.number(holding.low()) + " to " + Phrases.number(holding.high()) + " s"));
        measured.variation().ifPresent(found -> {
            if (measured.groups().size() > 1) {
                figures.add(share("Daily variation, common", found.common(), ""));
            }
            figures.add(share("Daily variation of a pair", found.pair(), ""));
        });
        measured.retries()
                .ifPresent(found -> figures.add(share(
                        "Refused attempts repeated",
                        found.probability(),
                        found.probability().value() > 0
                                ? ", after " + Phrases.number(found.seconds().value()) + " s"
                                : "")));
        return figures;
    }

    private static String erlangs(double load) {
        return String.format(Locale.ROOT, load < 10 ? "%.2f" : "%,.1f", load);
    }

    private static Answer.Figure share(String label, Measurement.Interval share, String more) {
        return new Answer.Figure(
                label,
                Phrases.percent(share.value()),
                String.format(Locale.ROOT, "%.1f%% to %.1f%%%s", 100 * share.low(), 100 * share.high(), more));
    }
}
