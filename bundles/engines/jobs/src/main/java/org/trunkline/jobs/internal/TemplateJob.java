package org.trunkline.jobs.internal;

import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.trunkline.api.Option;
import org.trunkline.api.OptionValues;
import org.trunkline.api.Run;
import org.trunkline.api.format.ResultFile;
import org.trunkline.api.host.Documents;
import org.trunkline.api.job.Job;
import org.trunkline.api.job.JobDescription;
import org.trunkline.api.job.JobOutput;

/** {@code trunkline template}. */
@Component
public final class TemplateJob implements Job<TemplateJob.Request, List<ResultFile>> {
    private static final Option<Boolean> LEASED =
            Option.flag("leased", "A short one for sites that lease channels from carriers, with no map.");
    private static final JobDescription DESCRIPTION = JobDescription.of(
                    "template", "Writes a workbook to fill in with your own network.")
            .withOptions(LEASED)
            .withExamples("trunkline template --out network.xlsx", "trunkline template --leased --out sites.xlsx")
            .withOutput(JobDescription.Output.TEMPLATE);

    private final Documents documents;

    /** The name of the file to write, and which template. */
    public record Request(String name, boolean leased) {}

    @Activate
    public TemplateJob(@Reference Documents documents) {
        this.documents = documents;
    }

    @Override
    public JobDescription describe() {
        return DESCRIPTION;
    }

    @Override
    public Request read(OptionValues values, Run run) {
        return new Request(values.find(OUTPUT_NAME).orElse("network.xlsx"), values.get(LEASED));
    }

    @Override
    public List<ResultFile> run(Request request, Run run) {
        return request.leased()
                ? documents.leasedTemplate(request.name(), run)
                : documents.template(request.name(), run);
    }

    @Override
    public JobOutput output(Request request, List<ResultFile> files, Run run) {
        return JobOutput.of(List.of(), files);
    }
}
