package org.trunkline.jobs.internal;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Fault;
import org.trunkline.api.Option;
import org.trunkline.api.OptionValues;
import org.trunkline.api.Run;
import org.trunkline.api.design.FailureSelection;
import org.trunkline.api.format.ResultFile;
import org.trunkline.api.format.TableFormat;
import org.trunkline.api.host.Comparisons;
import org.trunkline.api.host.Documents;
import org.trunkline.api.job.ExitCode;
import org.trunkline.api.job.Job;
import org.trunkline.api.job.JobDescription;
import org.trunkline.api.job.JobOutput;
import org.trunkline.api.simulation.ComparisonOptions;
import org.trunkline.api.simulation.ComparisonReport;
import org.trunkline.model.Comparison;
import org.trunkline.model.Scenario;
import org.trunkline.toolkit.job.ScenarioInput;
import org.trunkline.toolkit.job.TableFlags;

/** {@code trunkline compare}. */
@Component
public final class CompareJob implements Job<CompareJob.Request, Comparison> {
    private static final Option<List<String>> METHODS = Option.list(
            "methods",
            "ID",
            "Default: cheapest, diverse, sequential and sequential-relaxed and, where installed, joint, direct-only and assured. For a hierarchy, leases, classes or failing switches, those that support them.");
    private static final Option<List<String>> ORDERS = Option.list(
            "orders",
            "ID",
            "The failure orders to try each sequential method in. Default: all that are installed, or past 30 switches flow-descending and input.");
    private static final Option<List<String>> ROUTINGS = Option.list(
            "routings",
            "ID",
            "The call routings to make an assured design for, each simulated under its own. Default: that of --routing, else table, fixed and sticky, or fixed alone for a hierarchy, leases or classes.");
    private static final Option<Double> GIVE_UP_AFTER = Option.seconds(
            "give-up-after",
            "A design that takes longer is left out. Default: 3m past --time-limit, which is 2m here unless given.");
    private static final Option<List<String>> SIMULATE = Option.list(
            "simulate", "ID", "The failures to simulate, named as for --failures. Default: those designed for.");
    private static final Option<Integer> MOST_FAILURES = Option.integer(
            "most-failures",
            "N",
            "Simulates only the N failures that cut most trunks. Default: as many as 500 million calls for each design allow.");

    static final JobDescription DESCRIPTION = JobDescription.of(
                    "compare",
                    "Designs with several methods and orders, simulates each design, and shows them side by side.")
            .withExamples("trunkline compare examples/us-backbone.json --out out/us-compared")
            .withOutput(JobDescription.Output.FOLDER)
            .withOptions(
                    ScenarioInput.SCENARIO,
                    TableFlags.TABLES,
                    METHODS,
                    ORDERS,
                    ROUTINGS,
                    GIVE_UP_AFTER,
                    SIMULATE,
                    MOST_FAILURES)
            .withOptions(DesignFlags.OPTIONS)
            .withOptions(SimulationFlags.OPTIONS)
            .withOptions(ScenarioInput.READ_OPTIONS)
            .withPluginKinds(DesignFlags.PLUGIN_KINDS)
            .withPluginKinds(SimulationFlags.PLUGIN_KINDS)
            .withPluginKinds(List.of(ComparisonReport.class));

    private final Documents documents;
    private final Comparisons comparisons;

    /** A comparison to make. */
    public record Request(Scenario scenario, ComparisonOptions options, String tableFormat) {}

    @Activate
    public CompareJob(@Reference Documents documents, @Reference Comparisons comparisons) {
        this.documents = documents;
        this.comparisons = comparisons;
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
        ComparisonOptions options = new ComparisonOptions(
                values.get(METHODS),
                values.get(ORDERS),
                DesignFlags.read(values, input, scenario),
                values.find(SIMULATE).map(names -> new FailureSelection(names, List.of())),
                values.find(MOST_FAILURES).map(OptionalInt::of).orElse(OptionalInt.empty()),
                values.get(SimulationFlags.PERIODS),
                SimulationFlags.read(values),
                values.find(GIVE_UP_AFTER).map(seconds -> Duration.ofMillis((long) Math.ceil(1000 * seconds))),
                routings(values));
        options.failures().ifPresent(named -> requireKnown(named, scenario.withAllBuilt()));
        run.plugin(TableFormat.class, tableFormat);
        return new Request(scenario, options, tableFormat);
    }

    private static List<String> routings(OptionValues values) {
        Optional<String> forAll = values.find(CallFlags.ROUTING);
        if (forAll.isPresent() && !values.get(ROUTINGS).isEmpty()) {
            throw new BadInputException(
                    ROUTINGS.toString(),
                    "--routing already sets one routing for every design.",
                    "Give just one of the two.");
        }
        return forAll.map(List::of).orElseGet(() -> values.get(ROUTINGS));
    }

    /** A selection blames --failures, which here means those to design for. */
    private static void requireKnown(FailureSelection simulated, Scenario scenario) {
        try {
            simulated.resolve(scenario);
        } catch (BadInputException e) {
            throw new BadInputException(e.faults().stream()
                    .map(fault -> new Fault("--simulate", fault.problem(), fault.remedy()))
                    .toList());
        }
    }

    @Override
    public Comparison run(Request request, Run run) {
        return comparisons.compare(request.scenario(), request.options(), run);
    }

    @Override
    public JobOutput output(Request request, Comparison comparison, Run run) {
        List<ResultFile> files = comparisons.files(request.scenario(), comparison, request.tableFormat(), run);
        run.throwIfCancelled();
        JobOutput output = JobOutput.of(ComparisonSummary.lines(request.scenario(), comparison), files)
                .withWarnings(
                        DesignSummary.unprotected(comparison.best().simulation().unprotected()))
                .withErrors(comparison.entries().stream()
                        .filter(entry -> !entry.design().unrouted().isEmpty())
                        .map(entry -> entry.name() + ": " + DesignSummary.unrouted(entry.design()))
                        .toList());
        return comparison.leftOut().stream().anyMatch(Comparison.LeftOut::failed)
                ? output.withExitCode(ExitCode.FAILED)
                : output;
    }
}
