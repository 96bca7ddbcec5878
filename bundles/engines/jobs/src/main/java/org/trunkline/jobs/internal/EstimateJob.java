package org.trunkline.jobs.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.trunkline.api.Option;
import org.trunkline.api.OptionValues;
import org.trunkline.api.Run;
import org.trunkline.api.design.FailureSelection;
import org.trunkline.api.format.DocumentFormat;
import org.trunkline.api.format.ResultFile;
import org.trunkline.api.format.Value;
import org.trunkline.api.host.Documents;
import org.trunkline.api.job.Job;
import org.trunkline.api.job.JobDescription;
import org.trunkline.api.job.JobOutput;
import org.trunkline.api.simulation.BlockingEstimator;
import org.trunkline.model.CallClass;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.Scenario;
import org.trunkline.model.Surge;
import org.trunkline.toolkit.job.FailureFlags;
import org.trunkline.toolkit.job.ScenarioInput;
import org.trunkline.toolkit.job.Words;

/** {@code trunkline estimate}. */
@Component
public final class EstimateJob implements Job<EstimateJob.Request, List<CutEstimate>> {
    private static final Option<Path> DESIGN =
            ScenarioInput.designParameter("The design.json to estimate.").asRequired();

    private static final JobDescription DESCRIPTION = JobDescription.of(
                    "estimate", "Estimates by formula who is blocked in a failure, and where their calls go.")
            .withDetails("It takes a moment, and proves nothing: simulate shows what calls really meet.")
            .withExamples(
                    "trunkline estimate examples/us-backbone.json out/us/design.json --failures L03 --out out/us-L03")
            .withOutput(JobDescription.Output.FOLDER)
            .withOptions(ScenarioInput.SCENARIO, DESIGN)
            .withOptions(FailureFlags.OPTIONS)
            .withOptions(SurgeFlag.SURGE)
            .withOptions(ScenarioInput.READ_OPTIONS);

    /** Pairs times failures. */
    private static final long MOST_SHORT_RESULTS = 50_000;

    private final Documents documents;

    /** A design, the network and demand that it was made for, and the states to estimate. */
    public record Request(Scenario scenario, Design design, List<CutEstimate.State> states) {}

    @Activate
    public EstimateJob(@Reference Documents documents) {
        this.documents = documents;
    }

    @Override
    public JobDescription describe() {
        return DESCRIPTION;
    }

    @Override
    public Request read(OptionValues values, Run run) {
        ScenarioInput input = new ScenarioInput(values, documents, run);
        Scenario given = input.read();
        Design design = input.readDesign(values.get(DESIGN), given);
        Scenario scenario = design.demandOf(design.networkOf(given));
        List<Failure> failures =
                FailureFlags.selection(values).orElse(FailureSelection.ALL).resolve(scenario);
        List<Surge> surges = SurgeFlag.read(values, scenario, run.listener());
        List<CutEstimate.State> states = new ArrayList<>();
        for (Failure failure : failures.isEmpty() ? List.of(Failure.NONE) : failures) {
            states.add(new CutEstimate.State(failure, Optional.empty()));
            surges.stream()
                    .filter(surge -> surge.meets(failure))
                    .forEach(surge -> states.add(new CutEstimate.State(failure, Optional.of(surge))));
        }
        // Who asks about certain failures alone is not told of the intact network.
        if (!failures.isEmpty()
                && (FailureFlags.selection(values).isEmpty()
                        || values.find(SurgeFlag.SURGE).isPresent())) {
            surges.forEach(surge -> states.add(new CutEstimate.State(Failure.NONE, Optional.of(surge))));
        }
        return new Request(scenario, design, states);
    }

    @Override
    public boolean isShort(Request request) {
        return (long) request.states().size() * request.scenario().demands().size() <= MOST_SHORT_RESULTS;
    }

    @Override
    public List<CutEstimate> run(Request request, Run run) {
        BlockingEstimator estimator = run.plugin(BlockingEstimator.class, BlockingEstimator.DEFAULT);
        List<CutEstimate> estimates = new ArrayList<>();
        for (CutEstimate.State state : request.states()) {
            run.listener()
                    .progress("Estimating", estimates.size(), request.states().size());
            estimates.add(CutEstimate.of(request.scenario(), request.design(), state, estimator, run));
        }
        return estimates;
    }

    @Override
    public JobOutput output(Request request, List<CutEstimate> estimates, Run run) {
        Value document = Value.object()
                .put("format", "trunkline-estimate/1")
                .put("scenario", request.scenario().name())
                .put("method", request.design().method())
                .put("failures", Value.of(estimates, CutEstimate::document))
                .build();
        DocumentFormat json = run.plugin(DocumentFormat.class, DocumentFormat.JSON);
        List<List<String>> rows = new ArrayList<>(List.of(CutEstimate.HEADINGS));
        estimates.forEach(estimate -> rows.add(estimate.row()));
        List<String> lines = new ArrayList<>(List.of(
                ScenarioInput.describe(request.scenario()),
                "By Erlang's formulas, with each pair in its worst period. This proves nothing."));
        if (!request.scenario().isFlat()) {
            lines.add(
                    "Where calls pass several groups, a figure can be several times too high or too low: 'trunkline simulate' measures it.");
        }
        for (CallClass each : request.scenario().classes()) {
            CutEstimate.worstOf(each.id(), estimates).ifPresent(lines::add);
        }
        lines.add("");
        Words.table("lrrrl", rows).forEach(line -> lines.add("  " + line));
        return JobOutput.of(lines, List.of(new ResultFile("estimate.json", out -> json.write(document, out))));
    }
}
