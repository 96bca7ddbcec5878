package org.trunkline.audit.internal;

import static org.trunkline.audit.internal.AuditOptions.DESIGN;
import static org.trunkline.audit.internal.AuditOptions.EXISTING;
import static org.trunkline.audit.internal.AuditOptions.SOLVER;
import static org.trunkline.audit.internal.AuditOptions.SUGGEST;
import static org.trunkline.audit.internal.AuditOptions.TIME_LIMIT;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Option;
import org.trunkline.api.OptionValues;
import org.trunkline.api.Run;
import org.trunkline.api.Spelling;
import org.trunkline.api.design.FailureSelection;
import org.trunkline.api.format.AuditReport;
import org.trunkline.api.host.Documents;
import org.trunkline.api.job.Job;
import org.trunkline.api.job.JobDescription;
import org.trunkline.api.job.JobOutput;
import org.trunkline.api.job.Jobs;
import org.trunkline.api.lp.Capability;
import org.trunkline.api.lp.LpSolver;
import org.trunkline.audit.internal.building.Suggestions;
import org.trunkline.audit.internal.output.AuditFiles;
import org.trunkline.audit.internal.output.AuditSummary;
import org.trunkline.model.Design;
import org.trunkline.model.Feature;
import org.trunkline.model.Link;
import org.trunkline.model.Scenario;
import org.trunkline.model.audit.Audit;
import org.trunkline.toolkit.job.FailureFlags;
import org.trunkline.toolkit.job.ScenarioInput;
import org.trunkline.toolkit.job.TableFlags;
import org.trunkline.toolkit.job.Words;

/** {@code trunkline audit}. */
@Component
public final class AuditJob implements Job<AuditJob.Request, Audit> {
    private static final JobDescription DESCRIPTION = JobDescription.of(
                    "audit", "Finds where a network is weak, what that costs in calls, and which fibre to build.")
            .withDetails(
                    "On a map alone: single points of failure, availability, the worst double cuts, and links that share a route.",
                    "With a design or the existing circuits, also their single points, their diversity and the calls lost in a year.",
                    "Switches, leased groups and carriers count as single points too, with or without a map.")
            .withExamples(
                    "trunkline audit examples/regional-spurs.json --suggest --out out/audit",
                    "trunkline audit examples/us-backbone.json out/us/design.json --out out/us-audit")
            .withOutput(JobDescription.Output.FOLDER)
            .withOptions(ScenarioInput.SCENARIO, DESIGN, EXISTING, TableFlags.TABLES, Jobs.STUDY)
            .withOptions(AuditOptions.OF_FINDINGS)
            .withOptions(SUGGEST)
            .withOptions(AuditOptions.OF_SUGGEST)
            .withOptions(SOLVER, TIME_LIMIT)
            .withOptions(ScenarioInput.READ_OPTIONS)
            .withPluginKinds(List.of(LpSolver.class, AuditReport.class));

    private static final double LONGEST_SECONDS = 30 * 86_400;

    private final Documents documents;

    /**
     * An audit to make.
     *
     * @param built the candidate links to count as built, besides those of the design
     */
    public record Request(
            Scenario scenario,
            List<String> built,
            Optional<Design> design,
            Optional<Suggestions> suggestions,
            OptionValues values,
            String tableFormat) {}

    @Activate
    public AuditJob(@Reference Documents documents) {
        this.documents = documents;
    }

    @Override
    public JobDescription describe() {
        return DESCRIPTION;
    }

    @Override
    public Request read(OptionValues values, Run run) {
        String tableFormat = TableFlags.format(values, run);
        if (values.find(DESIGN).isPresent() && values.find(EXISTING).isPresent()) {
            // A study file may name last year's network, for the design that is now audited.
            run.listener().warning("The design is audited, and not the network that --existing names.");
        }
        ScenarioInput input = new ScenarioInput(values, documents, run);
        Scenario scenario = input.read();
        refuseWhatCannotApply(values, scenario);
        List<String> built = toBuild(values.get(AuditOptions.BUILD), scenario);
        Optional<Design> design = values.find(DESIGN)
                .or(() -> values.find(EXISTING))
                .map(file -> input.readDesign(file, scenario.withBuilt(built)));
        return new Request(scenario, built, design, suggestions(values, scenario, run), values, tableFormat);
    }

    private static void refuseWhatCannotApply(OptionValues values, Scenario scenario) {
        if (values.get(SUGGEST) && !scenario.isFlat()) {
            throw new BadInputException(
                    "--suggest",
                    "Spans are proposed for flat networks only, and the scenario uses "
                            + Words.some(Feature.usedBy(scenario).stream()
                                    .map(Feature.Use::field)
                                    .toList()) + ".",
                    "Leave out --suggest. To try a span, add it to the links with the status candidate, and audit with --build.");
        }
        if (!scenario.hasMap()) {
            for (Option<?> option : AuditOptions.OF_FINDINGS) {
                if (values.texts().containsKey(option.name())) {
                    throw new BadInputException(
                            option.toString(),
                            "It is about cuts of fibre, and the scenario has no links.",
                            "Leave it out.");
                }
            }
        }
    }

    private static List<String> toBuild(List<String> names, Scenario scenario) {
        List<String> candidates = scenario.links().stream()
                .filter(link -> link.status() == Link.Status.CANDIDATE)
                .map(Link::id)
                .toList();
        if (names.equals(List.of("all")) && !candidates.contains("all")) {
            return candidates;
        }
        for (String name : names) {
            if (!candidates.contains(name)) {
                throw new BadInputException(
                        "--build",
                        "The scenario has no candidate link \"" + name + "\".",
                        Spelling.remedy(name, candidates, "Name links whose status is candidate."));
            }
        }
        return names.stream().distinct().toList();
    }

    private static Optional<Suggestions> suggestions(OptionValues values, Scenario scenario, Run run) {
        if (!values.get(SUGGEST)) {
            for (Option<?> option : AuditOptions.OF_SUGGEST) {
                if (values.find(option).isPresent()) {
                    run.listener().warning(option + " has no effect without --suggest.");
                }
            }
            return Optional.empty();
        }
        double seconds = values.get(TIME_LIMIT);
        if (seconds <= 0 || seconds > LONGEST_SECONDS) {
            throw new BadInputException("--time-limit", "This is out of range.", "Give a time above 0, up to 30 days.");
        }
        Suggestions suggestions = Suggestions.of(
                FailureFlags.selection(values).orElse(FailureSelection.ALL),
                values.get(SOLVER),
                Duration.ofMillis((long) Math.ceil(seconds * 1000)),
                values);
        suggestions.failuresOf(scenario);
        if (!suggestions.solver().equals(Run.AUTO)) {
            run.solver(suggestions.solver(), Set.of(Capability.INTEGERS), Set.of());
        }
        return Optional.of(suggestions);
    }

    @Override
    public boolean isShort(Request request) {
        return request.design().isEmpty() && request.suggestions().isEmpty();
    }

    @Override
    public Audit run(Request request, Run run) {
        OptionValues values = request.values();
        Map<String, String> options = new TreeMap<>(values.describe(AuditOptions.OF_FINDINGS));
        if (request.suggestions().isPresent()) {
            options.putAll(values.describe(List.of(SUGGEST, SOLVER, TIME_LIMIT)));
            options.putAll(values.describe(AuditOptions.OF_SUGGEST));
        }
        options.values().removeIf(String::isEmpty);
        return new Auditor(request, run).audit(() -> run.provenance(options, documents.digest(request.scenario())));
    }

    @Override
    public JobOutput output(Request request, Audit audit, Run run) {
        Scenario audited = Auditor.audited(request);
        return JobOutput.of(
                        AuditSummary.lines(audited.inService(), audit),
                        new AuditFiles(audit, documents, run).files(request.scenario(), audited, request.tableFormat()))
                .withWarnings(AuditSummary.warnings(audit));
    }
}
