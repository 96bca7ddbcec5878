package org.trunkline.jobs.internal;

import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.trunkline.api.Option;
import org.trunkline.api.OptionValues;
import org.trunkline.api.Run;
import org.trunkline.api.design.DesignMethod;
import org.trunkline.api.design.DesignOptions;
import org.trunkline.api.design.Exports;
import org.trunkline.api.host.Documents;
import org.trunkline.api.host.Planner;
import org.trunkline.api.job.Job;
import org.trunkline.api.job.JobDescription;
import org.trunkline.api.job.JobOutput;
import org.trunkline.api.job.Jobs;
import org.trunkline.api.lp.ProgramFormat;
import org.trunkline.model.Design;
import org.trunkline.model.Scenario;
import org.trunkline.toolkit.job.ScenarioInput;
import org.trunkline.toolkit.job.TableFlags;

/** {@code trunkline design}. */
@Component
public final class DesignJob implements Job<DesignJob.Request, Planner.Plan> {
    private static final Option<String> METHOD =
            Option.text("method", "ID", """
            sequential (the default) adds trunks for one failure after another.
            sequential-relaxed does so with a weaker target for pairs not hit.
            joint adds them for all failures at once, and gives a bound.
            assured keeps every target in simulation, and certifies that.
            direct-only keeps them by Erlang B, with no alternate routing.
            diverse spreads each group over the fibres, and designs for no failure.
            cheapest puts each group on its shortest path, and designs for no failure.
            The default is assured where the scenario has a hierarchy, leases or classes, or a switch may fail.
            'trunkline plugins' lists all that are installed.""").withDefault(DesignMethod.DEFAULT);
    private static final Option<List<String>> EXPORT = Option.list(
            "export",
            "WHAT",
            "Also writes: routing, the traffic on each route; or the programs A, B, C, D, E, joint. D:L03 is just that of the failure L03.");
    private static final Option<String> EXPORT_FORMAT = Option.text(
                    "export-format", "ID", "Of programs: lp (the default) or mps.")
            .withDefault(ProgramFormat.LP);

    static final JobDescription DESCRIPTION = JobDescription.of(
                    "design", "Decides how many trunks each pair of switches gets, and which fibres they ride.")
            .withExamples("trunkline design examples/us-backbone.json --out out/us")
            .withOutput(JobDescription.Output.FOLDER)
            .withOptions(ScenarioInput.SCENARIO, TableFlags.TABLES, METHOD)
            .withOptions(DesignFlags.OPTIONS)
            .withOptions(Jobs.RESUME, EXPORT, EXPORT_FORMAT)
            .withOptions(ScenarioInput.READ_OPTIONS)
            .withPluginKinds(DesignFlags.PLUGIN_KINDS);

    private final Documents documents;
    private final Planner planner;

    /** A design to make. */
    public record Request(Scenario scenario, DesignOptions options, Exports exports, String tableFormat) {}

    @Activate
    public DesignJob(@Reference Documents documents, @Reference Planner planner) {
        this.documents = documents;
        this.planner = planner;
    }

    @Override
    public JobDescription describe() {
        return DESCRIPTION;
    }

    @Override
    public Request read(OptionValues values, Run run) {
        String tableFormat = TableFlags.format(values, run);
        ScenarioInput input = new ScenarioInput(values, documents, run);
        Scenario scenario = input.read();
        DesignOptions given = DesignFlags.read(values, input, scenario);
        DesignOptions options =
                values.find(METHOD).map(given::withMethod).orElse(given).forScenario(scenario);
        return new Request(
                scenario,
                values.find(Jobs.RESUME)
                        .map(file -> options.withResumeFrom(input.readDesign(file, scenario)))
                        .orElse(options),
                Exports.parse(values.get(EXPORT), values.get(EXPORT_FORMAT)),
                tableFormat);
    }

    @Override
    public boolean isShort(Request request) {
        return ShortJobs.design(request.scenario(), request.options());
    }

    @Override
    public Planner.Plan run(Request request, Run run) {
        Planner.Plan plan =
                planner.plan(request.scenario(), request.options(), request.exports(), request.tableFormat(), run);
        if (plan.design().certificate().isEmpty()) {
            // A certified design is the best so far, and worth keeping after Ctrl-C.
            run.throwIfCancelled();
        }
        return plan;
    }

    @Override
    public JobOutput output(Request request, Planner.Plan plan, Run run) {
        Design design = plan.design();
        return JobOutput.of(
                        DesignSummary.lines(
                                request.scenario(), design, request.options().existing()),
                        plan.files())
                .withWarnings(DesignSummary.unprotected(design.unprotected()))
                .withWarnings(design.warnings())
                .withErrors(
                        DesignSummary.error(request.scenario(), design).stream().toList());
    }
}
