package org.trunkline.report.internal;

import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.trunkline.api.Run;
import org.trunkline.api.format.DesignReport;
import org.trunkline.api.format.ResultFile;
import org.trunkline.api.host.WebViews;
import org.trunkline.api.simulation.ComparisonReport;
import org.trunkline.api.simulation.SimulationReport;
import org.trunkline.model.Comparison;
import org.trunkline.model.Design;
import org.trunkline.model.Feature;
import org.trunkline.model.Scenario;
import org.trunkline.model.Simulation;

/** {@code report.html} for a design, a simulation and a comparison. */
@Component
public final class HtmlReports implements DesignReport, SimulationReport, ComparisonReport {
    private final WebViews views;

    @Activate
    public HtmlReports(@Reference WebViews views) {
        this.views = views;
    }

    @Override
    public String id() {
        return "html";
    }

    @Override
    public String description() {
        return "One page with a map, charts and tables, which works offline";
    }

    @Override
    public Set<Feature> features() {
        return Feature.ALL;
    }

    @Override
    public List<ResultFile> files(Scenario scenario, Design design, Run run) {
        return new Page("Design", scenario, DesignAnswer.of(scenario, design), () -> views.data(scenario, design))
                .files(run);
    }

    @Override
    public List<ResultFile> files(Scenario scenario, Design design, Simulation simulation, Run run) {
        Answer answer = SimulationAnswer.of(scenario, design, simulation);
        return new Page("Simulation", scenario, answer, () -> views.data(scenario, design, simulation)).files(run);
    }

    @Override
    public List<ResultFile> files(Scenario scenario, Comparison comparison, Run run) {
        Answer answer = SimulationAnswer.of(scenario, comparison);
        return new Page("Comparison", scenario, answer, () -> views.data(scenario, comparison)).files(run);
    }
}
