package org.trunkline.jobs.internal;

import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.trunkline.api.Option;
import org.trunkline.api.OptionValues;
import org.trunkline.api.Run;
import org.trunkline.api.format.ResultFile;
import org.trunkline.api.format.TableFormat;
import org.trunkline.api.host.Documents;
import org.trunkline.api.host.Simulations;
import org.trunkline.api.job.Job;
import org.trunkline.api.job.JobDescription;
import org.trunkline.api.job.JobOutput;
import org.trunkline.api.job.Jobs;
import org.trunkline.api.simulation.SimulationOptions;
import org.trunkline.api.simulation.Simulator;
import org.trunkline.model.Design;
import org.trunkline.model.Scenario;
import org.trunkline.model.Simulation;
import org.trunkline.model.Surge;
import org.trunkline.toolkit.job.FailureFlags;
import org.trunkline.toolkit.job.ScenarioInput;
import org.trunkline.toolkit.job.TableFlags;

/** {@code trunkline simulate}. */
@Component
public final class SimulateJob implements Job<SimulateJob.Request, Simulation> {
    private static final Option<Path> DESIGN =
            ScenarioInput.designParameter("The design.json to simulate.").asRequired();

    static final JobDescription DESCRIPTION = JobDescription.of(
                    "simulate", "Runs calls through a design, intact and in each failure, and shows who is blocked.")
            .withDetails(
                    "By default the failures are every link, leased group and risk group, and whatever else the design was made for.")
            .withExamples("trunkline simulate examples/us-backbone.json out/us/design.json --out out/us-calls")
            .withOutput(JobDescription.Output.FOLDER)
            .withOptions(ScenarioInput.SCENARIO, DESIGN, TableFlags.TABLES)
            .withOptions(FailureFlags.OPTIONS)
            .withOptions(SurgeFlag.SURGE, Jobs.STUDY)
            .withOptions(SimulationFlags.OPTIONS)
            .withOptions(ScenarioInput.READ_OPTIONS)
            .withPluginKinds(SimulationFlags.PLUGIN_KINDS);

    private final Documents documents;
    private final Simulations simulations;

    /** A simulation to run. */
    public record Request(
            Scenario scenario,
            Design design,
            List<Simulator.Case> cases,
            SimulationOptions options,
            String tableFormat) {}

    @Activate
    public SimulateJob(@Reference Documents documents, @Reference Simulations simulations) {
        this.documents = documents;
        this.simulations = simulations;
    }

    @Override
    public JobDescription describe() {
        return DESCRIPTION;
    }

    @Override
    public Request read(OptionValues values, Run run) {
        SimulationOptions options = SimulationFlags.read(values);
        String tableFormat = TableFlags.format(values, run);
        ScenarioInput input = new ScenarioInput(values, documents, run);
        Scenario scenario = input.read();
        Design design = input.readDesign(values.get(DESIGN), scenario);
        List<Surge> surges = SurgeFlag.read(values, scenario, run.listener());
        List<Simulator.Case> cases = simulations
                .cases(scenario, List.of(design), FailureFlags.selection(values), values.get(SimulationFlags.PERIODS))
                .stream()
                .filter(each -> each.surge().map(surges::contains).orElse(true))
                .toList();
        run.plugin(TableFormat.class, tableFormat);
        return new Request(scenario, design, cases, options, tableFormat);
    }

    @Override
    public boolean isShort(Request request) {
        return ShortJobs.simulation(request.scenario(), request.cases(), request.options());
    }

    @Override
    public Simulation run(Request request, Run run) {
        return simulations.simulate(request.scenario(), request.design(), request.cases(), request.options(), run);
    }

    @Override
    public JobOutput output(Request request, Simulation simulation, Run run) {
        List<ResultFile> files =
                simulations.files(request.scenario(), request.design(), simulation, request.tableFormat(), run);
        run.throwIfCancelled();
        return JobOutput.of(SimulationSummary.lines(request.scenario(), request.design(), simulation), files)
                .withWarnings(DesignSummary.unprotected(simulation.unprotected()));
    }
}
