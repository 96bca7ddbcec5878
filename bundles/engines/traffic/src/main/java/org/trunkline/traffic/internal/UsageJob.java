package org.trunkline.traffic.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.trunkline.api.OptionValues;
import org.trunkline.api.Run;
import org.trunkline.api.design.DesignMethod;
import org.trunkline.api.format.DesignTables;
import org.trunkline.api.format.DocumentFormat;
import org.trunkline.api.format.ResultFile;
import org.trunkline.api.format.Sheet;
import org.trunkline.api.format.Table;
import org.trunkline.api.format.TableFormat;
import org.trunkline.api.format.Value;
import org.trunkline.api.host.Documents;
import org.trunkline.api.host.Planner;
import org.trunkline.api.job.Job;
import org.trunkline.api.job.JobDescription;
import org.trunkline.api.job.JobOutput;
import org.trunkline.api.traffic.RecordFormat;
import org.trunkline.api.usage.CounterFormat;
import org.trunkline.api.usage.DesignedUsage;
import org.trunkline.api.usage.TrunkUsage;
import org.trunkline.api.usage.UsageReport;
import org.trunkline.model.Design;
import org.trunkline.model.Scenario;
import org.trunkline.toolkit.job.ScenarioInput;
import org.trunkline.toolkit.job.TableFlags;

/** {@code trunkline usage}. */
@Component
public final class UsageJob implements Job<UsageJob.Request, TrunkUsage> {
    private static final JobDescription DESCRIPTION = JobDescription.of(
                    "usage",
                    "Says from trunk-group counters which groups are short, which are idle, and when each runs out.")
            .withDetails(
                    "It reads the classic report, Avaya, Ribbon and Cisco BTS, any table whose columns are named, and call records.",
                    "With a scenario and its design it corrects the demands, names the failures that are no longer covered, and advises"
                            + " other controls before trunks.")
            .withExamples(
                    "trunkline usage examples/usage/quarter.csv examples/usage/inventory.csv --out out/usage",
                    "trunkline usage november.csv --scenario network.json --design design.json --out out/november")
            .withOptionalOutput(JobDescription.Output.FOLDER)
            .withOptions(UsageFlags.ALL)
            .withPluginKinds(List.of(CounterFormat.class, RecordFormat.class, UsageReport.class, DesignMethod.class));

    /** Of a design's tables, those that say what to do. */
    private static final Set<String> ORDERS = Set.of("work-order", "control-plan");

    private final Documents documents;
    private final Planner planner;

    /** What to measure, and the format of its tables. */
    public record Request(UsageMeter meter, Optional<Scenario> scenario, String tableFormat) {}

    @Activate
    public UsageJob(@Reference Documents documents, @Reference Planner planner) {
        this.documents = documents;
        this.planner = planner;
    }

    @Override
    public JobDescription describe() {
        return DESCRIPTION;
    }

    @Override
    public Request read(OptionValues values, Run run) {
        UsageFlags.requireTheirFiles(values);
        Optional<ScenarioInput> input =
                values.find(UsageFlags.SCENARIO).map(any -> new ScenarioInput(values, documents, run));
        Optional<Scenario> scenario = input.map(ScenarioInput::read);
        Optional<Design> design = values.find(UsageFlags.DESIGN)
                .map(file -> input.orElseThrow().readDesign(file, scenario.orElseThrow()));
        Optional<Sheet> mapping = values.find(ScenarioInput.MAPPING).map(file -> documents.readMapping(file, run));
        return new Request(
                new UsageMeter(values, scenario, design, mapping, run), scenario, TableFlags.format(values, run));
    }

    @Override
    public boolean isShort(Request request) {
        return request.meter().isQuick();
    }

    @Override
    public TrunkUsage run(Request request, Run run) {
        return request.meter().measure(planner, run);
    }

    @Override
    public JobOutput output(Request request, TrunkUsage usage, Run run) {
        DocumentFormat json = run.plugin(DocumentFormat.class, DocumentFormat.JSON);
        Value document = UsageDocument.of(usage, request.scenario());
        List<ResultFile> files =
                new ArrayList<>(List.of(new ResultFile("usage.json", out -> json.write(document, out))));
        List<Table> tables = new ArrayList<>(UsageTables.of(document));
        Optional<Scenario> corrected = usage.designed().flatMap(DesignedUsage::corrected);
        corrected.ifPresent(scenario -> files.add(
                new ResultFile("corrected-scenario.json", out -> json.write(documents.describe(scenario), out))));
        usage.designed().flatMap(DesignedUsage::advised).ifPresent(design -> {
            files.add(new ResultFile("advised-design.json", out -> json.write(documents.describe(design), out)));
            Scenario network = design.networkOf(corrected.or(request::scenario).orElseThrow());
            run.plugins(DesignTables.class).stream()
                    .flatMap(plugin -> plugin.tables(network, design).stream())
                    .filter(table ->
                            ORDERS.contains(table.name()) && !table.rows().isEmpty())
                    .forEach(table -> tables.add(new Table("advised-" + table.name(), table.columns(), table.rows())));
        });
        files.addAll(run.plugin(TableFormat.class, request.tableFormat()).files(tables));
        run.plugins(UsageReport.class).forEach(report -> files.addAll(report.files(usage, document, run)));
        return JobOutput.of(UsageWords.summary(usage), files).withWarnings(usage.warnings());
    }
}
