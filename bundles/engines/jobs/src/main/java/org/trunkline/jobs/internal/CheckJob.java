package org.trunkline.jobs.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.trunkline.api.Option;
import org.trunkline.api.OptionValues;
import org.trunkline.api.Run;
import org.trunkline.api.RunListener;
import org.trunkline.api.Usage;
import org.trunkline.api.design.DesignCheck;
import org.trunkline.api.design.FailureSelection;
import org.trunkline.api.design.GrowthFactor;
import org.trunkline.api.host.Documents;
import org.trunkline.api.job.ExitCode;
import org.trunkline.api.job.Job;
import org.trunkline.api.job.JobDescription;
import org.trunkline.api.job.JobOutput;
import org.trunkline.api.job.Jobs;
import org.trunkline.api.lp.LpSolver;
import org.trunkline.api.rules.LossFormula;
import org.trunkline.api.rules.VirtualTrunkRule;
import org.trunkline.api.simulation.CallRouting;
import org.trunkline.model.Demand;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.FibreMap;
import org.trunkline.model.Reach;
import org.trunkline.model.Scenario;
import org.trunkline.model.UnprotectedTraffic;
import org.trunkline.toolkit.job.AccountLines;
import org.trunkline.toolkit.job.CostWords;
import org.trunkline.toolkit.job.FailureFlags;
import org.trunkline.toolkit.job.ScenarioInput;
import org.trunkline.toolkit.job.Words;

/** {@code trunkline check}. */
@Component
public final class CheckJob implements Job<CheckJob.Request, DesignCheck.Verdict> {
    private static final int MOST_SHOWN = 50;

    private static final Option<Path> DESIGN =
            ScenarioInput.designParameter("A design.json, or a table of circuits, to check.");

    static final JobDescription DESCRIPTION = JobDescription.of(
                    "check", "Lists every fault of a scenario, or checks a design against it.")
            .withDetails(
                    "A design is valid if its circuits are whole, follow real paths and fit the links, its cost is as stated, and its"
                            + " demand can be routed intact and in each failure that it was designed for (or that --failures names).",
                    "A design with a certificate, or of a hierarchy, leases or classes, must instead meet every blocking target, in a new simulation or by Erlang B.")
            .withExamples("trunkline check examples/us-backbone.json out/us/design.json")
            .withOptions(ScenarioInput.SCENARIO, DESIGN)
            .withOptions(FailureFlags.OPTIONS)
            .withOptions(Jobs.STUDY, DesignFlags.SOLVER)
            .withOptions(ScenarioInput.READ_OPTIONS)
            .withPluginKinds(List.of(
                    DesignCheck.class, LpSolver.class, VirtualTrunkRule.class, LossFormula.class, CallRouting.class));

    private final Documents documents;

    /**
     * A scenario to check, or a design of it.
     *
     * @param flaws what reading the design has already found wrong with it
     */
    public record Request(
            Scenario scenario,
            List<Usage> account,
            Optional<Design> design,
            List<String> flaws,
            Optional<FailureSelection> failures,
            String solver) {}

    @Activate
    public CheckJob(@Reference Documents documents) {
        this.documents = documents;
    }

    @Override
    public JobDescription describe() {
        return DESCRIPTION;
    }

    @Override
    public Request read(OptionValues values, Run run) {
        ScenarioInput input = new ScenarioInput(values, documents, run);
        Documents.Reading reading = input.reading();
        Scenario scenario = reading.scenario();
        List<String> flaws = new ArrayList<>();
        Optional<Design> design =
                values.find(DESIGN).map(file -> input.readDesign(file, scenario, flaw -> flaws.add(flaw.toString())));
        design.ifPresent(present -> warnIfMadeForAnother(present, scenario, run.listener()));
        return new Request(
                scenario,
                reading.account(),
                design,
                flaws,
                FailureFlags.selection(values),
                values.get(DesignFlags.SOLVER));
    }

    private static void warnIfMadeForAnother(Design design, Scenario scenario, RunListener listener) {
        if (!design.scenario().equals(scenario.name())) {
            listener.warning("The design was made for \"" + design.scenario() + "\", and this scenario is \""
                    + scenario.name() + "\".");
        }
        design.growth()
                .filter(growth -> !growth.startsFrom(scenario) && !growth.leadsTo(scenario))
                .ifPresent(growth -> listener.warning("The design was made for another demand, changed by "
                        + GrowthFactor.format(growth.factor()) + ". This scenario's is taken as it stands."));
    }

    @Override
    public boolean isShort(Request request) {
        return ShortJobs.check(request.scenario(), request.design());
    }

    @Override
    public DesignCheck.Verdict run(Request request, Run run) {
        return request.design()
                .map(design -> run.plugin(DesignCheck.class, DesignCheck.DEFAULT)
                        .check(design.networkOf(request.scenario()), design, request.failures(), request.solver(), run))
                .orElseGet(() -> checkScenario(request));
    }

    private static DesignCheck.Verdict checkScenario(Request request) {
        FibreMap map = new FibreMap(request.scenario());
        List<Demand> loaded = loaded(request.scenario());
        List<Failure> failures = request.failures().orElse(FailureSelection.ALL).resolve(request.scenario());
        List<Design.Unprotected> unprotected = failures.stream()
                .flatMap(failure -> {
                    Reach reach = Reach.in(failure, map);
                    return loaded.stream()
                            .filter(demand -> !reach.joins(demand.pair()))
                            .map(demand -> new Design.Unprotected(failure.id(), demand.pair(), demand.callClass()));
                })
                .toList();
        return new DesignCheck.Verdict(failures, List.of(), unprotected);
    }

    private static List<Demand> loaded(Scenario scenario) {
        return scenario.demands().stream()
                .filter(Demand::hasLoad)
                .sorted(Comparator.comparing(Demand::pair))
                .toList();
    }

    @Override
    public JobOutput output(Request request, DesignCheck.Verdict verdict, Run run) {
        Scenario scenario = request.scenario();
        List<String> summary = request.design()
                .map(design -> lines(request, design, verdict))
                .orElseGet(() -> lines(scenario, verdict));
        return JobOutput.of(
                        Stream.concat(AccountLines.of(request.account()).stream(), summary.stream())
                                .toList(),
                        List.of())
                .withWarnings(DesignSummary.unprotected(verdict.unprotected()))
                .withExitCode(request.flaws().isEmpty() && verdict.isValid() ? ExitCode.DONE : ExitCode.NO);
    }

    private static List<String> lines(Scenario scenario, DesignCheck.Verdict verdict) {
        long pairs = loaded(scenario).stream().map(Demand::pair).distinct().count();
        List<String> lines = new ArrayList<>();
        lines.add(ScenarioInput.describe(scenario) + ", " + Words.count(pairs, "pair") + " with traffic");
        UnprotectedTraffic.of(scenario, verdict.unprotected(), any -> true)
                .ifPresent(most -> lines.add(most.sentence()));
        lines.add("No faults.");
        return lines;
    }

    private static List<String> lines(Request request, Design design, DesignCheck.Verdict verdict) {
        List<String> lines = new ArrayList<>();
        design.growth()
                .filter(growth -> growth.startsFrom(request.scenario()))
                .ifPresent(growth -> lines.add("The demand is changed by " + GrowthFactor.format(growth.factor())
                        + ", as it was for the design."));
        lines.addAll(request.flaws());
        // One short group makes many pair results miss.
        int shown = Math.min(verdict.faults().size(), verdict.blocking().isPresent() ? MOST_SHOWN : Integer.MAX_VALUE);
        lines.addAll(verdict.faults().subList(0, shown));
        if (shown < verdict.faults().size()) {
            lines.add(Words.count(verdict.faults().size() - shown, "more fault is", "more faults are") + " not shown.");
        }
        Scenario scenario = design.demandOf(request.scenario());
        verdict.blocking().ifPresent(found -> {
            lines.addAll(CertificateSummary.urgentClasses(scenario, found, verdict.unprotected()));
            lines.add(CertificateSummary.score(found));
        });
        UnprotectedTraffic.of(scenario, verdict.unprotected(), any -> true)
                .ifPresent(most -> lines.add(most.sentence()));
        int faults = request.flaws().size() + verdict.faults().size();
        boolean byEstimate = faults == 0 && verdict.blocking().isEmpty();
        lines.add((faults == 0 ? "Valid" : "Not valid, with " + Words.count(faults, "fault")) + ": "
                + Words.count(design.trunks(), "trunk") + CostWords.andSessions(design) + ", checked intact and in "
                + Words.count(verdict.failures().size(), "failure") + ".");
        if (byEstimate) {
            lines.add(
                    "That shows that its virtual trunks fit, not that calls meet their targets: 'trunkline simulate' measures those.");
        }
        return lines;
    }
}
