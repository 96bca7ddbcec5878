package org.trunkline.traffic.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Option;
import org.trunkline.api.OptionValues;
import org.trunkline.api.Run;
import org.trunkline.api.format.DocumentFormat;
import org.trunkline.api.format.ResultFile;
import org.trunkline.api.format.Value;
import org.trunkline.api.host.Documents;
import org.trunkline.api.job.Job;
import org.trunkline.api.job.JobDescription;
import org.trunkline.api.job.JobOutput;
import org.trunkline.api.traffic.Measurement;
import org.trunkline.api.traffic.RecordFormat;
import org.trunkline.api.traffic.TrafficReport;
import org.trunkline.model.Scenario;
import org.trunkline.toolkit.job.ScenarioInput;
import org.trunkline.traffic.internal.records.RecordReader;

/** {@code trunkline traffic}. */
@Component
public final class TrafficJob implements Job<TrafficJob.Request, Measurement> {
    private static final Option<Path> SCENARIO = Option.file(
                    ScenarioInput.SCENARIO.name(),
                    "SCENARIO",
                    "The network, whose switches have prefixes. Leave it out to measure all calls as one group.")
            .asParameter()
            .asRequired();
    private static final Option<List<Path>> RECORDS = Option.files(
                    "records", "RECORDS", "Files or folders of call records, plain or gzipped.")
            .asParameter()
            .asConfidential();

    private static final JobDescription DESCRIPTION = JobDescription.of(
                    "traffic", "Replaces a scenario's demands by those measured in call records.")
            .withDetails("It reads Asterisk, FreeSWITCH, Cisco CUCM, Kamailio, OpenSIPS and any CSV file, and writes a "
                    + "report beside the scenario. No telephone number reaches any output.")
            .withExamples(
                    "trunkline traffic examples/calls/network.json examples/calls/records --zone Europe/Madrid --out measured.json",
                    "trunkline traffic Master.csv --trunk carrier")
            .withOptionalOutput(JobDescription.Output.SCENARIO)
            .withOptions(SCENARIO, RECORDS)
            .withOptions(TrafficFlags.ALL)
            .withOptions(ScenarioInput.READ_OPTIONS)
            .withPluginKinds(List.of(RecordFormat.class, TrafficReport.class));

    private static final Pattern SCENARIO_TABLE =
            Pattern.compile("(?:.*[ _-])?(nodes|sites|links|spans|switches|demands|settings|mapping|groups)\\.[ct]sv");

    private final Documents documents;

    /** What to measure, and the name that chooses the new scenario's format. */
    public record Request(TrafficMeter meter, String outputName) {}

    @Activate
    public TrafficJob(@Reference Documents documents) {
        this.documents = documents;
    }

    @Override
    public JobDescription describe() {
        return DESCRIPTION;
    }

    @Override
    public Request read(OptionValues values, Run run) {
        Path first = values.get(SCENARIO);
        List<Path> records = new ArrayList<>(values.get(RECORDS));
        Optional<Scenario> scenario = Optional.empty();
        if (!isScenario(first, values, run)) {
            records.add(0, first);
        } else if (records.isEmpty()) {
            throw new BadInputException(
                    RECORDS.toString(), "There are no call records.", "Name their files or folder after the scenario.");
        } else {
            scenario = Optional.of(new ScenarioInput(values, documents, run).read());
        }
        TrafficMeter meter = new TrafficMeter(scenario, records, values, run);
        // Only to refuse an unknown extension before the work.
        documents.files(meter.network(), values.get(OUTPUT_NAME), run);
        return new Request(meter, values.get(OUTPUT_NAME));
    }

    /** A scenario's reader quotes what it cannot read, so it must never be given records, even unrecognised ones. */
    private static boolean isScenario(Path first, OptionValues values, Run run) {
        if (Files.isDirectory(first)) {
            RecordReader folder = new RecordReader(List.of(first), TrafficFlags.recordOptions(values), run);
            // A scenario's table may pass for records, as one of hours does, and with --columns any table does.
            return !values.get(RECORDS).isEmpty() && (hasScenarioTables(folder.files()) || !folder.recognisesMost());
        }
        String name = String.valueOf(first.getFileName()).toLowerCase(Locale.ROOT);
        return name.matches(".*\\.(json|ya?ml|xlsx|xlsm)");
    }

    private static boolean hasScenarioTables(List<Path> files) {
        return files.stream()
                        .map(file -> SCENARIO_TABLE.matcher(
                                String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT)))
                        .filter(Matcher::matches)
                        .map(name -> name.group(1))
                        .distinct()
                        .count()
                > 1;
    }

    @Override
    public Measurement run(Request request, Run run) {
        return request.meter().measure(run);
    }

    @Override
    public JobOutput output(Request request, Measurement measurement, Run run) {
        String name = request.outputName();
        List<ResultFile> files = new ArrayList<>(documents.files(measurement.scenario(), name, run));
        String stem = name.contains(".") ? name.substring(0, name.lastIndexOf('.') + 1) : "";
        Value document = TrafficDocument.of(measurement);
        DocumentFormat json = run.plugin(DocumentFormat.class, DocumentFormat.JSON);
        files.add(new ResultFile(stem + "traffic.json", out -> json.write(document, out)));
        for (TrafficReport report : run.plugins(TrafficReport.class)) {
            report.files(measurement, document, run)
                    .forEach(file -> files.add(new ResultFile(stem + file.name(), file.content())));
        }
        return JobOutput.of(TrafficSummary.of(measurement), files).withWarnings(measurement.warnings());
    }
}
