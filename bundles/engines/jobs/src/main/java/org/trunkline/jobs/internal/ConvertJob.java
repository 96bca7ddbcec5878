package org.trunkline.jobs.internal;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.trunkline.api.OptionValues;
import org.trunkline.api.Run;
import org.trunkline.api.Usage;
import org.trunkline.api.format.ResultFile;
import org.trunkline.api.host.Documents;
import org.trunkline.api.job.Job;
import org.trunkline.api.job.JobDescription;
import org.trunkline.api.job.JobOutput;
import org.trunkline.model.Scenario;
import org.trunkline.toolkit.job.AccountLines;
import org.trunkline.toolkit.job.ScenarioInput;

/** {@code trunkline convert}. */
@Component
public final class ConvertJob implements Job<ConvertJob.Request, List<ResultFile>> {
    private static final JobDescription DESCRIPTION = JobDescription.of(
                    "convert", "Writes a scenario as JSON, YAML, a workbook or CSV files.")
            .withExamples("trunkline convert examples/us-backbone.json --out us.xlsx")
            .withOutput(JobDescription.Output.SCENARIO)
            .withOptions(ScenarioInput.SCENARIO)
            .withOptions(ScenarioInput.READ_OPTIONS);

    private final Documents documents;

    /** A scenario, and the name that chooses its new format. */
    public record Request(Scenario scenario, List<Usage> account, String outputName) {}

    @Activate
    public ConvertJob(@Reference Documents documents) {
        this.documents = documents;
    }

    @Override
    public JobDescription describe() {
        return DESCRIPTION;
    }

    @Override
    public Request read(OptionValues values, Run run) {
        Documents.Reading reading = new ScenarioInput(values, documents, run).reading();
        return new Request(reading.scenario(), reading.account(), values.get(OUTPUT_NAME));
    }

    @Override
    public List<ResultFile> run(Request request, Run run) {
        return documents.files(request.scenario(), request.outputName(), run);
    }

    @Override
    public JobOutput output(Request request, List<ResultFile> files, Run run) {
        List<String> lines = new ArrayList<>(List.of(ScenarioInput.describe(request.scenario())));
        lines.addAll(AccountLines.of(request.account()));
        return JobOutput.of(lines, files);
    }
}
