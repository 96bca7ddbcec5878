package org.trunkline.equipment.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.trunkline.api.Option;
import org.trunkline.api.OptionValues;
import org.trunkline.api.Run;
import org.trunkline.api.equipment.EquipmentFormat;
import org.trunkline.api.equipment.EquipmentPlan;
import org.trunkline.api.format.ResultFile;
import org.trunkline.api.host.Documents;
import org.trunkline.api.job.Job;
import org.trunkline.api.job.JobDescription;
import org.trunkline.api.job.JobOutput;
import org.trunkline.model.Design;
import org.trunkline.model.Provenance;
import org.trunkline.model.Scenario;
import org.trunkline.toolkit.job.ScenarioInput;
import org.trunkline.toolkit.job.Words;

/** {@code trunkline export}. */
@Component
public final class ExportJob implements Job<ExportJob.Request, ExportJob.Result> {
    private static final Option<Path> DESIGN = ScenarioInput.designParameter(
                    "A design.json that was made with --routing fixed or sticky, or with --method direct-only.")
            .asRequired();
    private static final Option<String> FORMAT = Option.text(
                    "format",
                    "ID",
                    "csv (the default) for tables that suit any switch, kamailio for a configuration of each, or a plugin's.")
            .withDefault(EquipmentFormat.DEFAULT);

    private static final JobDescription DESCRIPTION = JobDescription.of(
                    "export", "Writes a design's routes, limits and reservations for the switches that are to run it.")
            .withExamples(
                    "trunkline export examples/four-switch.json out/four/design.json --format kamailio --out out/sip")
            .withOutput(JobDescription.Output.FOLDER)
            .withOptions(ScenarioInput.SCENARIO, DESIGN, FORMAT)
            .withOptions(ScenarioInput.READ_OPTIONS)
            .withPluginKinds(List.of(EquipmentFormat.class));

    private final Documents documents;

    /** A design to write in a format. */
    public record Request(Design design, EquipmentPlan plan, String format, boolean scenarioChanged) {}

    /** The files, and the warnings that they repeat. */
    public record Result(List<ResultFile> files, List<String> warnings) {}

    @Activate
    public ExportJob(@Reference Documents documents) {
        this.documents = documents;
    }

    @Override
    public JobDescription describe() {
        return DESCRIPTION;
    }

    @Override
    public Request read(OptionValues values, Run run) {
        String format = run.plugin(EquipmentFormat.class, values.get(FORMAT)).id();
        ScenarioInput input = new ScenarioInput(values, documents, run);
        Scenario scenario = input.read();
        Design design = input.readDesign(values.get(DESIGN), scenario);
        boolean changed =
                design.provenance().filter(made -> hasChanged(scenario, made)).isPresent();
        if (changed) {
            run.listener()
                    .warning(
                            "The scenario has changed since the design was made. Check the design against it before you use these files.");
        }
        EquipmentPlan plan = LocalControls.plan(design.networkOf(design.demandOf(scenario)), design);
        return new Request(design, plan, format, changed);
    }

    /** Hours, prefixes and addresses are no change. A design without a planning digest shows that only where it had none. */
    private boolean hasChanged(Scenario scenario, Provenance made) {
        Scenario bare = scenario.withoutEquipmentSettings();
        return !made.scenarioDigest().isEmpty()
                && Stream.of(scenario, bare, bare.withDescription(""))
                        .map(documents::digest)
                        .noneMatch(
                                digest -> digest.equals(made.scenarioDigest()) || digest.equals(made.planningDigest()));
    }

    @Override
    public boolean isShort(Request request) {
        return request.design().certificate().isPresent() && !request.scenarioChanged();
    }

    @Override
    public Result run(Request request, Run run) {
        List<String> warnings =
                TargetWarnings.of(request.plan().scenario(), request.design(), request.scenarioChanged(), run);
        return new Result(
                run.plugin(EquipmentFormat.class, request.format())
                        .files(request.plan().withWarnings(warnings), run),
                warnings);
    }

    @Override
    public JobOutput output(Request request, Result result, Run run) {
        EquipmentPlan plan = request.plan();
        int paths = plan.pairs().stream().mapToInt(pair -> pair.paths().size()).sum();
        String summary = "Routing " + LocalControls.exportedRouting(request.design()) + ": "
                + Words.count(request.design().trunks(), "trunk") + " on " + Words.count(paths, "path") + ", with "
                + Words.count(plan.day().size(), "time band") + " a day";
        return JobOutput.of(List.of(ScenarioInput.describe(plan.scenario()), summary), result.files())
                .withWarnings(result.warnings());
    }
}
