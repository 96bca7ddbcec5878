package org.trunkline.jobs.internal;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Option;
import org.trunkline.api.OptionValues;
import org.trunkline.api.Run;
import org.trunkline.api.design.DesignMethod;
import org.trunkline.api.design.DesignOptions;
import org.trunkline.api.design.GrowthFactor;
import org.trunkline.api.format.PlanReport;
import org.trunkline.api.host.Documents;
import org.trunkline.api.host.Planner;
import org.trunkline.api.job.Job;
import org.trunkline.api.job.JobDescription;
import org.trunkline.api.job.JobOutput;
import org.trunkline.jobs.internal.plan.Forecast;
import org.trunkline.jobs.internal.plan.PlanTerms;
import org.trunkline.jobs.internal.plan.YearlyPlan;
import org.trunkline.model.Scenario;
import org.trunkline.toolkit.job.ScenarioInput;
import org.trunkline.toolkit.job.TableFlags;

/** {@code trunkline plan}. */
@Component
public final class PlanJob implements Job<PlanJob.Request, YearlyPlan> {

    private static final int MOST_YEARS = 20;
    private static final int LONGEST_LEAD_TIME = 60;
    private static final Pattern MONTH = Pattern.compile("([12]\\d{3})(?:[-/](0?[1-9]|1[0-2])(?:[-/][0-3]?\\d)?)?");

    private static final Option<Integer> YEARS = Option.integer(
                    "years", "N", "How many years to plan, with a stage for each.", 1, MOST_YEARS)
            .asRequired();
    private static final Option<String> GROWTH =
            Option.text("growth", "RATE", "For each year, such as 15% or -5%. A demand's own growth overrides it.");
    private static final Option<String> START = Option.text(
            "start",
            "MONTH",
            "The month in which the scenario's loads hold and the first year begins, such as 2027-01.");
    private static final Option<Integer> LEAD_TIME = Option.integer(
                    "lead-time", "MONTHS", "From an order until it is in service.", 0, LONGEST_LEAD_TIME)
            .withDefault(3);
    private static final Option<String> DISCOUNT_RATE = Option.text(
                    "discount-rate", "RATE", "For each year, for the present value.")
            .withDefault("8%");
    private static final Option<String> SPREAD = Option.text(
                    "spread",
                    "SHARE",
                    "How much faster and slower the loads change in the higher and lower forecasts; 0 for none.")
            .withDefault("25%");
    private static final Option<Boolean> RELEASE = Option.flag(
            "release",
            "Also releases what is no longer needed: of the existing network, and each year where loads fall.");
    private static final Option<String> METHOD =
            Option.text("method", "ID", "The design method.").withDefault(DesignMethod.ASSURED);

    static final JobDescription DESCRIPTION = JobDescription.of(
                    "plan", "Plans a network over years: a design for each, dated orders, and the spending.")
            .withDetails(
                    "Each stage keeps what the one before built, and looks ahead to the last. --time-limit applies to each design.")
            .withExamples(
                    "trunkline plan examples/growing-offices.json --years 3 --growth 5% --start 2027-01 --out out/plan")
            .withOutput(JobDescription.Output.FOLDER)
            .withOptions(
                    ScenarioInput.SCENARIO,
                    YEARS,
                    GROWTH,
                    START,
                    LEAD_TIME,
                    DISCOUNT_RATE,
                    SPREAD,
                    TableFlags.TABLES,
                    METHOD,
                    RELEASE)
            .withOptions(DesignFlags.OPTIONS.stream()
                    .filter(option ->
                            !List.of(DesignFlags.GROWTH, DesignFlags.RELEASE).contains(option))
                    .toList())
            .withOptions(ScenarioInput.READ_OPTIONS)
            .withPluginKinds(DesignFlags.PLUGIN_KINDS)
            .withPluginKinds(List.of(PlanReport.class));

    private final Documents documents;
    private final Planner planner;

    /** A plan to make. */
    public record Request(Forecast forecast, PlanTerms terms, DesignOptions options, String tableFormat) {}

    @Activate
    public PlanJob(@Reference Documents documents, @Reference Planner planner) {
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
        double growth = values.find(GROWTH).map(GrowthFactor::parseYearly).orElse(1.0);
        ScenarioInput input = new ScenarioInput(values, documents, run);
        Scenario scenario = input.read();
        PlanTerms terms = new PlanTerms(
                values.find(START).map(PlanJob::month),
                values.get(LEAD_TIME),
                share(DISCOUNT_RATE, values),
                share(SPREAD, values),
                PlanTerms.monthsInTerm(scenario.costs()));
        Forecast forecast = new Forecast(scenario, growth, values.get(YEARS));
        // Refuses a load past the limit now, and not after the designs.
        forecast.after(forecast.years() * (1 + terms.spread()));
        if (values.find(GROWTH).isEmpty() && !forecast.rises() && !forecast.falls()) {
            run.listener()
                    .warning(
                            "No load changes, so every year has the same design. Give --growth, or a growth for some demands.");
        }
        DesignOptions options = DesignFlags.readWithoutGrowth(values, input, scenario)
                .withMethod(run.plugin(DesignMethod.class, values.get(METHOD)).id());
        return new Request(forecast, terms, options, tableFormat);
    }

    private static YearMonth month(String text) {
        Matcher month = MONTH.matcher(text.strip());
        if (!month.matches()) {
            throw new BadInputException(
                    "--start", "'" + text + "' is no month.", "Give the year and the month, such as 2027-01.");
        }
        return YearMonth.of(
                Integer.parseInt(month.group(1)), month.group(2) == null ? 1 : Integer.parseInt(month.group(2)));
    }

    private static double share(Option<String> option, OptionValues values) {
        String text = values.get(option);
        double share = ShareText.parse(text).orElse(1);
        if (share >= 1) {
            throw new BadInputException(
                    option.toString(),
                    "The value '" + text + "' is no share from 0 to under 100%.",
                    "Give a percentage with its sign, such as 8%, or a fraction, such as 0.08.");
        }
        return share;
    }

    @Override
    public YearlyPlan run(Request request, Run run) {
        return new YearlyPlan(request.forecast(), request.terms(), request.options(), planner, run);
    }

    @Override
    public JobOutput output(Request request, YearlyPlan plan, Run run) {
        List<String> errors = new ArrayList<>();
        plan.designs()
                .forEach(
                        (year, design) -> DesignSummary.error(request.forecast().scenario(), design)
                                .ifPresent(error -> errors.add("Year " + year + ": " + error)));
        return JobOutput.of(plan.summary(), plan.files(request.tableFormat(), documents, planner, run))
                .withWarnings(DesignSummary.warnings(plan.designs().values()))
                .withErrors(errors);
    }
}
