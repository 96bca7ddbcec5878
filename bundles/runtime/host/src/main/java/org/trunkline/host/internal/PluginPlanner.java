package org.trunkline.host.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.trunkline.api.Run;
import org.trunkline.api.design.DesignMethod;
import org.trunkline.api.design.DesignOptions;
import org.trunkline.api.design.DesignRouting;
import org.trunkline.api.design.Exports;
import org.trunkline.api.design.GrowthFactor;
import org.trunkline.api.format.DesignReport;
import org.trunkline.api.format.DesignTables;
import org.trunkline.api.format.DocumentFormat;
import org.trunkline.api.format.ResultFile;
import org.trunkline.api.format.Table;
import org.trunkline.api.format.TableFormat;
import org.trunkline.api.host.Documents;
import org.trunkline.api.host.Planner;
import org.trunkline.host.internal.existing.LoadShares;
import org.trunkline.host.internal.existing.Replanning;
import org.trunkline.host.internal.existing.Staging;
import org.trunkline.model.Demand;
import org.trunkline.model.Design;
import org.trunkline.model.Growth;
import org.trunkline.model.Scenario;

/** Does the main job with whichever plugins the run has. */
@Component
public final class PluginPlanner implements Planner {
    private final Documents documents;

    @Activate
    public PluginPlanner(@Reference Documents documents) {
        this.documents = documents;
    }

    @Override
    public Design design(Scenario scenario, DesignOptions chosen, Run run) {
        DesignOptions options = chosen.forScenario(scenario);
        DesignMethod method = run.plugin(DesignMethod.class, options.method());
        FeatureGate.require(DesignMethod.class, method, run, scenario, options);
        Scenario grown = GrowthFactor.grow(scenario, options.growth());
        Design made = CandidateLinks.design(grown, options, run, PluginPlanner::onBuiltLinks);
        Design design = EstimatedDesigns.complete(made, made.networkOf(grown), options, run);
        if (options.growth() != 1
                && scenario.demands().stream()
                        .anyMatch(demand -> demand.growth().isPresent())) {
            run.listener()
                    .warning(
                            "--growth scales every load alike. The demands' own growth is for 'trunkline plan', and was not applied.");
        }
        return withProvenance(
                options.growth() == 1 ? design : design.withGrowth(Growth.of(scenario, options.growth())),
                scenario,
                options.withMethod(method.id()),
                run);
    }

    private Design withProvenance(Design design, Scenario scenario, DesignOptions options, Run run) {
        return design.withProvenance(run.provenance(options.describe(), documents.digest(scenario))
                .withPlanningDigest(
                        documents.digest(scenario.withoutEquipmentSettings().withDescription(""))));
    }

    @Override
    public Stages stages(List<Scenario> stages, DesignOptions chosen, Run run) {
        Scenario peak = LoadShares.peak(stages);
        DesignOptions options = chosen.forScenario(peak).withGrowth(1);
        run.listener().progress("designing for the highest loads", 0, stages.size() + 1);
        Design target = design(
                peak,
                options.withRelease(options.release() && options.existing().isPresent()),
                run);
        run.throwIfCancelled();
        // The target has settled which candidate links are built.
        Staging staging = new Staging(
                target.networkOf(peak),
                target,
                options.withFailures(options.failures().within(target.buildIn(peak))),
                (network, wishes) ->
                        EstimatedDesigns.complete(onBuiltLinks(network, wishes, run), network, wishes, run),
                run);
        List<Design> designs = new ArrayList<>();
        DesignOptions recorded = options;
        for (Design design :
                staging.designs(stages.stream().map(target::networkOf).toList())) {
            designs.add(withProvenance(design, stages.get(designs.size()), recorded, run));
            recorded = options.withExisting(design);
        }
        return new Stages(designs, target);
    }

    private static Design onBuiltLinks(Scenario scenario, DesignOptions options, Run run) {
        return Replanning.design(run.plugin(DesignMethod.class, options.method()), scenario.inService(), options, run);
    }

    @Override
    public Plan plan(Scenario scenario, DesignOptions chosen, Exports exports, String tableFormat, Run run) {
        DesignOptions options = chosen.forScenario(scenario);
        if (exports.routing()) {
            // Looked up without naming it, which would put it in the design's provenance.
            run.plugins(DesignRouting.class).stream()
                    .filter(routing -> routing.id().equals(DesignRouting.DEFAULT))
                    .forEach(routing -> FeatureGate.require(DesignRouting.class, routing, run, scenario, options));
        }
        if (scenario.demands().stream().noneMatch(Demand::hasLoad)) {
            run.listener()
                    .warning("The scenario has no traffic, so it needs no trunk. Give it demands, or import its map"
                            + " with a gravity model.");
        }
        Optional<ProgramFiles> programs = exports.programs().isEmpty()
                ? Optional.empty()
                : Optional.of(new ProgramFiles(exports, scenario.withAllBuilt(), options, run));
        Design design = design(scenario, programs.map(options::withProgramSink).orElse(options), run);
        List<Table> routing = exports.routing()
                ? List.of(run.plugin(DesignRouting.class, DesignRouting.DEFAULT)
                        .table(design.networkOf(scenario), design, options.solver(), run))
                : List.of();
        List<ResultFile> files = new ArrayList<>(files(scenario, design, routing, tableFormat, run));
        programs.ifPresent(collected -> files.addAll(collected.files(design.method(), run.listener())));
        return new Plan(design, files);
    }

    @Override
    public List<ResultFile> files(Scenario scenario, Design design, String tableFormat, Run run) {
        return files(scenario, design, List.of(), tableFormat, run);
    }

    private List<ResultFile> files(Scenario given, Design design, List<Table> moreTables, String tableFormat, Run run) {
        Scenario scenario = design.demandOf(given);
        DocumentFormat json = run.plugin(DocumentFormat.class, DocumentFormat.JSON);
        List<Table> tables = Stream.concat(
                        run.plugins(DesignTables.class).stream()
                                .flatMap(plugin -> plugin.tables(design.networkOf(scenario), design).stream()),
                        moreTables.stream())
                .toList();
        List<ResultFile> files = new ArrayList<>();
        files.add(new ResultFile("design.json", out -> json.write(documents.describe(design), out)));
        if (design.growth().isPresent()) {
            files.add(new ResultFile(GROWN_SCENARIO, out -> json.write(documents.describe(scenario), out)));
        }
        files.addAll(run.plugin(TableFormat.class, tableFormat).files(tables));
        run.plugins(DesignReport.class)
                .forEach(report -> files.addAll(report.files(design.networkOf(scenario), design, run)));
        return files;
    }
}
