package org.trunkline.comparison.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.trunkline.api.Run;
import org.trunkline.api.design.FailureSelection;
import org.trunkline.api.format.DocumentFormat;
import org.trunkline.api.format.ResultFile;
import org.trunkline.api.format.TableFormat;
import org.trunkline.api.host.Comparisons;
import org.trunkline.api.host.Documents;
import org.trunkline.api.host.Planner;
import org.trunkline.api.host.Simulations;
import org.trunkline.api.simulation.ComparisonOptions;
import org.trunkline.api.simulation.ComparisonReport;
import org.trunkline.api.simulation.Simulator;
import org.trunkline.model.Certificate;
import org.trunkline.model.Comparison;
import org.trunkline.model.Design;
import org.trunkline.model.RoutingPlan;
import org.trunkline.model.Scenario;
import org.trunkline.model.Simulation;
import org.trunkline.model.SwitchSessions;
import org.trunkline.model.TrunkGroup;

/** Does the comparison job with whichever plugins are installed when it starts. */
@Component
public final class ComparisonService implements Comparisons {
    private final Planner planner;
    private final Simulations simulations;
    private final Documents documents;

    /** Designs that agree in this are simulated once. */
    private record AsCallsMeetIt(
            List<TrunkGroup> groups,
            List<SwitchSessions> switches,
            RoutingPlan routing,
            Optional<Certificate.Conditions> conditions) {
        static AsCallsMeetIt of(Design design) {
            return new AsCallsMeetIt(
                    design.groups(),
                    design.switches(),
                    design.routingPlan(),
                    design.certificate().map(Certificate::conditions));
        }
    }

    @Activate
    public ComparisonService(
            @Reference Planner planner, @Reference Simulations simulations, @Reference Documents documents) {
        this.planner = planner;
        this.simulations = simulations;
        this.documents = documents;
    }

    @Override
    public Comparison compare(Scenario scenario, ComparisonOptions options, Run run) {
        FailureSelection failures = options.failures().orElse(options.design().failures());
        // Bad names are refused now, though the designs have yet to say which candidate links can fail.
        simulations.cases(scenario.withAllBuilt(), List.of(), Optional.of(failures), options.periods());
        // Simulating no case takes no time, and finds bad options before the designs are made, not after.
        Design empty = Design.empty(scenario.name())
                .withRoutingPlan(
                        new RoutingPlan(options.design().forScenario(scenario).routing(), List.of()));
        run.plugin(Simulator.class, options.simulation().simulator())
                .simulate(scenario, empty, List.of(), options.simulation().forDesign(empty), run);

        try (VariantDesigner designer = new VariantDesigner(planner, scenario, options, run)) {
            List<VariantDesigner.TimedDesign> designs = designer.designAll();
            Scenario built = Design.buildIn(
                    scenario,
                    designs.stream().map(VariantDesigner.TimedDesign::design).toList());
            List<Simulator.Case> all =
                    simulations.cases(built, List.of(), Optional.of(failures.within(built)), options.periods());
            List<Simulator.Case> cases = shortlist(scenario, options, all, designs, run);
            Map<AsCallsMeetIt, Simulation> byLayout = new HashMap<>();
            List<Comparison.Entry> entries = new ArrayList<>();
            for (VariantDesigner.TimedDesign each : designs) {
                Simulation simulation = byLayout.computeIfAbsent(
                        AsCallsMeetIt.of(each.design()),
                        layout -> simulations.simulate(scenario, each.design(), cases, options.simulation(), run));
                entries.add(new Comparison.Entry(each.design(), each.order(), each.seconds(), simulation));
            }
            return new Comparison(
                    entries,
                    designer.leftOut(),
                    FailureShortlist.failures(all).size()
                            - FailureShortlist.failures(cases).size());
        }
    }

    private static List<Simulator.Case> shortlist(
            Scenario scenario,
            ComparisonOptions options,
            List<Simulator.Case> all,
            List<VariantDesigner.TimedDesign> designs,
            Run run) {
        int failures = FailureShortlist.failures(all).size();
        int most = options.mostFailures()
                .orElseGet(() -> options.failures().isPresent()
                        ? failures
                        : FailureShortlist.affordable(scenario, all, options.simulation()));
        if (most >= failures) {
            return all;
        }
        if (options.mostFailures().isEmpty()) {
            run.listener()
                    .warning("To save time, only the " + most + " failures that cut most trunks are simulated."
                            + " --most-failures " + failures + " takes all.");
        }
        return FailureShortlist.heaviest(
                scenario,
                all,
                designs.stream().map(VariantDesigner.TimedDesign::design).toList(),
                most);
    }

    @Override
    public List<ResultFile> files(Scenario scenario, Comparison comparison, String tableFormat, Run run) {
        DocumentFormat json = run.plugin(DocumentFormat.class, DocumentFormat.JSON);
        ComparisonWriter writer = new ComparisonWriter(comparison, simulations);
        List<ResultFile> files = new ArrayList<>();
        files.add(new ResultFile("comparison.json", out -> json.write(writer.document(scenario), out)));
        files.addAll(run.plugin(TableFormat.class, tableFormat).files(writer.tables()));
        Scenario network = Design.buildIn(
                        scenario,
                        comparison.entries().stream()
                                .map(Comparison.Entry::design)
                                .toList())
                .inService();
        run.plugins(ComparisonReport.class).forEach(report -> files.addAll(report.files(network, comparison, run)));
        for (Comparison.Entry entry : comparison.entries()) {
            files.add(new ResultFile(
                    ComparisonWriter.fileName(entry), out -> json.write(documents.describe(entry.design()), out)));
        }
        return files;
    }
}
