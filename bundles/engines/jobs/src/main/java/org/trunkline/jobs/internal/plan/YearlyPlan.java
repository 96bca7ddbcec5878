package org.trunkline.jobs.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.trunkline.api.Run;
import org.trunkline.api.design.DesignOptions;
import org.trunkline.api.format.DocumentFormat;
import org.trunkline.api.format.PlanReport;
import org.trunkline.api.format.ResultFile;
import org.trunkline.api.format.TableFormat;
import org.trunkline.api.format.Value;
import org.trunkline.api.host.Documents;
import org.trunkline.api.host.Planner;
import org.trunkline.model.Design;
import org.trunkline.model.Scenario;
import org.trunkline.toolkit.job.CostWords;
import org.trunkline.toolkit.job.DesignVerdict;

/** A forecast's stages, and their schedules if it comes true as it is, slower or faster. */
public final class YearlyPlan {

    private final Forecast forecast;
    private final PlanTerms terms;
    private final List<Stage> stages = new ArrayList<>();
    private final Design target;
    private final Optional<Stage> further;

    /** Designs every stage, and one more for the loads that a faster growth brings within the same years. */
    public YearlyPlan(Forecast forecast, PlanTerms terms, DesignOptions options, Planner planner, Run run) {
        this.forecast = forecast;
        this.terms = terms;
        List<Integer> years = forecast.stageYears();
        List<Scenario> scenarios = years.stream().map(forecast::after).toList();
        Planner.Stages made = planner.stages(scenarios, options, run);
        target = made.target();
        for (int place = 0; place < years.size(); place++) {
            int year = years.get(place);
            stages.add(new Stage(
                    year,
                    Math.max(0, year - 1),
                    scenarios.get(place),
                    made.designs().get(place)));
        }
        if (terms.spread() == 0 || !forecast.rises()) {
            further = Optional.empty();
            return;
        }
        run.listener().progress("designing for a higher forecast", 0, 1);
        double year = forecast.years() * (1 + terms.spread());
        Scenario scenario = forecast.after(year);
        Design design =
                planner.design(scenario, options.withExisting(last().design()).withRelease(false), run);
        run.throwIfCancelled();
        further = Optional.of(new Stage(year, forecast.years(), scenario, design));
    }

    Forecast forecast() {
        return forecast;
    }

    PlanTerms terms() {
        return terms;
    }

    List<Stage> stages() {
        return stages;
    }

    Stage last() {
        return stages.get(stages.size() - 1);
    }

    /** The stage beyond the last that a faster growth needs. */
    Optional<Stage> further() {
        return further;
    }

    /** The cost of a design for the last year that no earlier stage constrains; known where no load falls. */
    OptionalDouble freshCost() {
        return forecast.falls() || DesignVerdict.of(target).standing() == DesignVerdict.Standing.MISSES
                ? OptionalDouble.empty()
                : OptionalDouble.of(target.cost().total() - CostWords.oneOff(forecast.scenario(), target));
    }

    Schedule schedule() {
        return new Schedule(1, stages, forecast, terms);
    }

    /** That of the forecast, then the lower and the higher one where there are such. */
    List<Schedule> schedules() {
        if (terms.spread() == 0 || !(forecast.rises() || forecast.falls())) {
            return List.of(schedule());
        }
        Schedule slower = new Schedule(1 - terms.spread(), stages, forecast, terms);
        Schedule faster = new Schedule(
                1 + terms.spread(),
                Stream.concat(stages.stream(), further.stream()).toList(),
                forecast,
                terms);
        return slower.name().equals("lower")
                ? List.of(schedule(), slower, faster)
                : List.of(schedule(), faster, slower);
    }

    /** The designs by the years of growth that they carry. */
    public Map<Integer, Design> designs() {
        Map<Integer, Design> designs = new TreeMap<>();
        stages.forEach(stage -> designs.put((int) stage.year(), stage.design()));
        return designs;
    }

    public List<String> summary() {
        return new PlanWords(this).summary();
    }

    /** The plan's own files, and those of each stage's design. */
    public List<ResultFile> files(String tableFormat, Documents documents, Planner planner, Run run) {
        PlanDocument document = new PlanDocument(this);
        Value described = document.describe();
        DocumentFormat json = run.plugin(DocumentFormat.class, DocumentFormat.JSON);
        List<ResultFile> files =
                new ArrayList<>(List.of(new ResultFile("plan.json", out -> json.write(described, out))));
        files.addAll(run.plugin(TableFormat.class, tableFormat).files(document.tables()));
        run.plugins(PlanReport.class)
                .forEach(report -> files.addAll(report.files(forecast.scenario(), described, run)));
        for (Stage stage : stages) {
            files.add(new ResultFile(
                    stage.file("scenario.json"), out -> json.write(documents.describe(stage.scenario()), out)));
            planner.files(stage.scenario(), stage.design(), tableFormat, run)
                    .forEach(file -> files.add(new ResultFile(stage.file(file.name()), file.content())));
        }
        return files;
    }
}
