package org.trunkline.jobs.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Option;
import org.trunkline.api.OptionValues;
import org.trunkline.api.Run;
import org.trunkline.api.design.DesignMethod;
import org.trunkline.api.design.DesignOptions;
import org.trunkline.api.format.DocumentFormat;
import org.trunkline.api.format.PriceReport;
import org.trunkline.api.format.ResultFile;
import org.trunkline.api.format.TableFormat;
import org.trunkline.api.format.Value;
import org.trunkline.api.host.Documents;
import org.trunkline.api.host.Planner;
import org.trunkline.api.job.Job;
import org.trunkline.api.job.JobDescription;
import org.trunkline.api.job.JobOutput;
import org.trunkline.model.Design;
import org.trunkline.model.PriceCurve;
import org.trunkline.model.Scenario;
import org.trunkline.toolkit.job.ScenarioInput;
import org.trunkline.toolkit.job.TableFlags;
import org.trunkline.toolkit.job.Words;

/** {@code trunkline price}. */
@Component
public final class PriceJob implements Job<PriceJob.Request, PriceCurve> {
    private static final int MOST_TARGETS = 20;

    private static final Option<List<String>> TARGETS = Option.list(
                    "targets", "SHARE", "The shares of calls that may be blocked in a failure, each as 5% or 0.05.")
            .withDefault(List.of("50%", "20%", "10%", "5%", "1%"));
    private static final Option<String> METHOD =
            Option.text("method", "ID", "The design method.").withDefault("assured");

    static final JobDescription DESCRIPTION = JobDescription.of(
                    "price", "Gives the price of survivability: the cost of a design at each failure target.")
            .withDetails("It makes one design for each target, and one for no failure. --time-limit applies to each.")
            .withExamples("trunkline price examples/us-backbone.json --out out/us-price")
            .withOutput(JobDescription.Output.FOLDER)
            .withOptions(ScenarioInput.SCENARIO, TableFlags.TABLES, TARGETS, METHOD)
            .withOptions(DesignFlags.OPTIONS)
            .withOptions(ScenarioInput.READ_OPTIONS)
            .withPluginKinds(DesignFlags.PLUGIN_KINDS)
            .withPluginKinds(List.of(PriceReport.class));

    private final Documents documents;
    private final Planner planner;

    /** A curve to work out, with its targets from the laxest to the strictest. */
    public record Request(Scenario scenario, DesignOptions options, List<Double> targets, String tableFormat) {}

    @Activate
    public PriceJob(@Reference Documents documents, @Reference Planner planner) {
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
        List<Double> targets = targets(values.get(TARGETS));
        ScenarioInput input = new ScenarioInput(values, documents, run);
        Scenario scenario = input.read();
        DesignOptions options = DesignFlags.read(values, input, scenario)
                .withMethod(run.plugin(DesignMethod.class, values.get(METHOD)).id());
        if (options.failures().resolve(scenario.withAllBuilt()).isEmpty()) {
            throw new BadInputException(
                    "--failures", "With no failure to survive, every target costs the same.", "Name some failures.");
        }
        return new Request(scenario, options, targets, tableFormat);
    }

    static List<Double> targets(List<String> texts) {
        if (texts.isEmpty() || texts.size() > MOST_TARGETS) {
            throw new BadInputException(
                    "--targets", "There are " + texts.size() + " targets.", "Give from 1 to " + MOST_TARGETS + ".");
        }
        return texts.stream()
                .map(PriceJob::target)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    private static double target(String text) {
        double share = ShareText.parse(text).orElse(0);
        if (share <= 0 || share >= 1) {
            throw new BadInputException(
                    "--targets",
                    "The value '" + text + "' is no share of calls.",
                    "Give a percentage with its sign, such as 5%, or a fraction between 0 and 1, such as 0.05.");
        }
        return share;
    }

    @Override
    public PriceCurve run(Request request, Run run) {
        return new PriceSweep(planner, request.scenario(), request.options(), run).curve(request.targets());
    }

    @Override
    public JobOutput output(Request request, PriceCurve curve, Run run) {
        Scenario scenario = request.scenario();
        PriceOutput output = new PriceOutput(scenario, curve);
        Value document = output.document();
        DocumentFormat json = run.plugin(DocumentFormat.class, DocumentFormat.JSON);
        List<ResultFile> files =
                new ArrayList<>(List.of(new ResultFile("price.json", out -> json.write(document, out))));
        files.addAll(run.plugin(TableFormat.class, request.tableFormat()).files(List.of(output.table())));
        run.plugins(PriceReport.class).forEach(report -> files.addAll(report.files(scenario, curve, document, run)));
        files.add(new ResultFile(
                PriceOutput.INTACT + ".design.json", out -> json.write(documents.describe(curve.intact()), out)));
        List<String> errors = new ArrayList<>();
        for (PriceCurve.Point point : curve.points()) {
            String stem = PriceOutput.stem(point.target());
            Scenario aimed = PriceSweep.withFailureTarget(scenario, point.target());
            files.add(new ResultFile(stem + ".scenario.json", out -> json.write(documents.describe(aimed), out)));
            if (point.designedFor() == point.target()) {
                files.add(new ResultFile(
                        stem + ".design.json", out -> json.write(documents.describe(point.design()), out)));
            }
            DesignSummary.error(aimed, point.design())
                    .ifPresent(error -> errors.add("At " + Words.share(point.target()) + ": " + error));
        }
        List<Design> designs =
                curve.points().stream().map(PriceCurve.Point::design).toList();
        return JobOutput.of(output.summary(), files)
                .withWarnings(DesignSummary.warnings(designs))
                .withErrors(errors);
    }
}
