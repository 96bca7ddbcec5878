package org.trunkline.simulation.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Fault;
import org.trunkline.api.Run;
import org.trunkline.api.RunListener;
import org.trunkline.api.Spelling;
import org.trunkline.api.design.FailureSelection;
import org.trunkline.api.format.DocumentFormat;
import org.trunkline.api.format.ResultFile;
import org.trunkline.api.format.Table;
import org.trunkline.api.format.TableFormat;
import org.trunkline.api.format.Value;
import org.trunkline.api.host.Documents;
import org.trunkline.api.host.Simulations;
import org.trunkline.api.simulation.CallRouting;
import org.trunkline.api.simulation.SimulationOptions;
import org.trunkline.api.simulation.SimulationReport;
import org.trunkline.api.simulation.Simulator;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.Scenario;
import org.trunkline.model.Simulation;

/** Does the simulation job with whichever plugins the run has. */
@Component
public final class SimulationJob implements Simulations {
    private final Documents documents;

    @Activate
    public SimulationJob(@Reference Documents documents) {
        this.documents = documents;
    }

    @Override
    public List<Simulator.Case> cases(
            Scenario given, List<Design> designs, Optional<FailureSelection> failures, List<String> periods) {
        Scenario scenario = Design.buildIn(given, designs);
        Map<String, Failure> states = new LinkedHashMap<>(Map.of(Failure.NONE.id(), Failure.NONE));
        failures.orElse(FailureSelection.ALL).resolve(scenario).forEach(each -> states.put(each.id(), each));
        if (failures.isEmpty()) {
            designs.stream()
                    .flatMap(design -> design.promise().stream())
                    .flatMap(promise -> promise.failures().stream())
                    .filter(each -> isKnown(scenario, each.id()))
                    .forEach(each -> states.putIfAbsent(each.id(), each));
        }
        List<Integer> indices = periods(scenario, periods);
        return states.values().stream()
                .flatMap(state -> Simulator.Case.of(scenario, state, indices).stream())
                .toList();
    }

    private static List<Integer> periods(Scenario scenario, List<String> names) {
        List<Fault> faults = names.stream()
                .filter(name -> !scenario.periods().contains(name))
                .map(name -> new Fault(
                        "--periods",
                        "The scenario has no period \"" + name + "\".",
                        Spelling.remedy(name, scenario.periods(), "Name one of its periods.")))
                .toList();
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        return IntStream.range(0, scenario.periods().size())
                .filter(period ->
                        names.isEmpty() || names.contains(scenario.periods().get(period)))
                .boxed()
                .toList();
    }

    private static boolean isKnown(Scenario scenario, String state) {
        try {
            new FailureSelection(List.of(state), List.of()).resolve(scenario);
            return true;
        } catch (BadInputException unknown) {
            return false;
        }
    }

    @Override
    public Simulation simulate(
            Scenario scenario, Design design, List<Simulator.Case> cases, SimulationOptions chosen, Run run) {
        warnOfMismatch(design.buildIn(scenario), design, run.listener());
        SimulationOptions options = chosen.forDesign(design).forTraffic(scenario.traffic());
        warnOfOtherRouting(design, options, run);
        Simulator simulator = run.plugin(Simulator.class, options.simulator());

        Simulation simulation =
                simulator.simulate(design.demandOf(design.networkOf(scenario)), design, cases, options, run);
        if (options.repairAfter().isPresent() && simulation.repairAt().isEmpty()) {
            run.listener().warning("The simulation ends before the repair. A longer --after would show the recovery.");
        }
        return simulation.withProvenance(run.provenance(options.describe(), documents.digest(scenario)));
    }

    private static void warnOfOtherRouting(Design design, SimulationOptions options, Run run) {
        CallRouting routing = run.plugin(CallRouting.class, options.routing());
        if (routing.selection() == CallRouting.Selection.IN_ORDER
                && !routing.id().equals(design.routingPlan().routing())
                && design.routingPlan().routes().stream()
                        .noneMatch(route -> route.state().isEmpty())) {
            run.listener()
                    .warning("The design lists no routes for its pairs, so calls take no alternate under "
                            + routing.id() + ". Design with --routing " + routing.id() + ".");
        }
    }

    private static void warnOfMismatch(Scenario scenario, Design design, RunListener listener) {
        if (!design.scenario().equals(scenario.name())) {
            listener.warning("The design was made for \"" + design.scenario() + "\", and this scenario is \""
                    + scenario.name() + "\".");
        }
        warnOfUnknownStates(
                "directOnlyIn",
                design.groups().stream().flatMap(group -> group.directOnlyIn().stream()),
                scenario,
                listener);
        warnOfUnknownStates(
                "reservedIn",
                design.groups().stream().flatMap(group -> group.reservedIn().keySet().stream()),
                scenario,
                listener);
        warnOfUnknownStates(
                "list of routes",
                design.routingPlan().routes().stream().flatMap(route -> route.state().stream()),
                scenario,
                listener);
    }

    private static void warnOfUnknownStates(
            String field, Stream<String> states, Scenario scenario, RunListener listener) {
        states.distinct()
                .filter(state -> !isKnown(scenario, state))
                .forEach(state -> listener.warning("The design's " + field + " names \"" + state
                        + "\", which is no state of the scenario, and so has no effect."));
    }

    @Override
    public Value.Fields outline(Simulation simulation) {
        return (Value.Fields) SimulationWriter.outline(simulation, documents);
    }

    @Override
    public Table cases(Simulation simulation) {
        return SimulationTables.cases(simulation);
    }

    @Override
    public List<ResultFile> files(
            Scenario scenario, Design design, Simulation simulation, String tableFormat, Run run) {
        DocumentFormat json = run.plugin(DocumentFormat.class, DocumentFormat.JSON);
        List<ResultFile> files = new ArrayList<>();
        files.add(new ResultFile(
                "simulation.json",
                out -> json.write(SimulationWriter.describe(scenario, design, simulation, documents), out)));
        files.addAll(run.plugin(TableFormat.class, tableFormat).files(SimulationTables.of(simulation)));
        run.plugins(SimulationReport.class)
                .forEach(report -> files.addAll(report.files(design.networkOf(scenario), design, simulation, run)));
        return files;
    }
}
