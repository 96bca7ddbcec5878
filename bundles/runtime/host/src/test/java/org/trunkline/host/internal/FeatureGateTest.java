package org.trunkline.host.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trunkline.host.internal.Fakes.builtIn;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.trunkline.api.BadInputException;
import org.trunkline.api.OptionValues;
import org.trunkline.api.Run;
import org.trunkline.api.RunListener;
import org.trunkline.api.design.DesignCheck;
import org.trunkline.api.design.DesignMethod;
import org.trunkline.api.design.DesignOptions;
import org.trunkline.api.design.FailureSelection;
import org.trunkline.api.format.DesignTables;
import org.trunkline.api.format.Table;
import org.trunkline.api.simulation.CallRouting;
import org.trunkline.api.simulation.SimulationOptions;
import org.trunkline.api.simulation.Simulator;
import org.trunkline.kit.SampleDesign;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.Feature;
import org.trunkline.model.Hierarchy;
import org.trunkline.model.RoutingPlan;
import org.trunkline.model.Scenario;
import org.trunkline.model.Simulation;
import org.trunkline.model.Surge;
import org.trunkline.model.TrunkGroup;

class FeatureGateTest {
    private static final Design DESIGN = Design.empty("ring");
    private static final Scenario FLAT = SampleDesign.ring(4, 1).scenario();
    private static final Scenario DEEP = FLAT.withHierarchy(new Hierarchy(2, List.of(), Map.of()));
    private static final DesignOptions SWITCHES =
            DesignOptions.DEFAULTS.withFailures(new FailureSelection(List.of("switches"), List.of()));

    private final List<String> warnings = new ArrayList<>();
    private final Run run = new HostedRun(
            List.of(
                    builtIn(DesignMethod.class, new Method("sequential", "Old", Set.of())),
                    builtIn(DesignMethod.class, new Method("assured", "New", Feature.ALL)),
                    builtIn(DesignMethod.class, new Method("partial", "Newer", Set.of(Feature.HIERARCHY))),
                    builtIn(CallRouting.class, new Routing("table", "Old", Set.of())),
                    builtIn(CallRouting.class, new Routing("fixed", "New", Feature.ALL)),
                    builtIn(Simulator.class, new Calls("old", "Old", Set.of())),
                    builtIn(Simulator.class, new Calls("new", "New", Feature.ALL)),
                    builtIn(DesignTables.class, new Tables("old", "Old"))),
            new RunListener() {
                @Override
                public void warning(String message) {
                    warnings.add(message);
                }
            },
            OptionValues.NONE,
            Fakes.GENEROUS_LIMITS,
            () -> {});

    private record Method(String id, String description, Set<Feature> features) implements DesignMethod {
        @Override
        public Design design(Scenario scenario, DesignOptions options, Run run) {
            return DESIGN.withWarnings(List.of(id + " " + options.routing()));
        }
    }

    private record Routing(String id, String description, Set<Feature> features) implements CallRouting {
        @Override
        public Router router(Trunks trunks, int alternates, long seed) {
            throw new UnsupportedOperationException();
        }
    }

    private record Calls(String id, String description, Set<Feature> features) implements Simulator {
        @Override
        public Simulation simulate(
                Scenario scenario, List<TrunkGroup> groups, List<Case> cases, SimulationOptions options, Run run) {
            throw new BadInputException("", "By groups.", "");
        }

        @Override
        public Simulation simulate(
                Scenario scenario, Design design, List<Case> cases, SimulationOptions options, Run run) {
            throw new BadInputException("", "By design.", "");
        }
    }

    private record Tables(String id, String description) implements DesignTables {
        @Override
        public List<Table> tables(Scenario scenario, Design design) {
            return List.of(new Table("mine", List.of("a"), List.of()));
        }
    }

    private String design(Scenario scenario, DesignOptions chosen) {
        DesignOptions options = chosen.forScenario(scenario);
        return run.plugin(DesignMethod.class, options.method())
                .design(scenario, options, run)
                .warnings()
                .get(0);
    }

    private void simulate(String simulator, Scenario scenario, Design design, Failure failure) {
        run.plugin(Simulator.class, simulator)
                .simulate(
                        scenario,
                        design,
                        List.of(new Simulator.Case(failure, 0)),
                        SimulationOptions.DEFAULTS.forDesign(design),
                        run);
    }

    @Test
    void theDefaultsSuitTheScenarioAndItsFailures() {
        assertThat(design(FLAT, DesignOptions.DEFAULTS)).isEqualTo("sequential table");
        assertThat(design(FLAT, SWITCHES)).isEqualTo("assured table");
        assertThat(design(DEEP, DesignOptions.DEFAULTS)).isEqualTo("assured fixed");
        assertThat(design(DEEP, DesignOptions.DEFAULTS.withMethod("partial"))).isEqualTo("partial fixed");
    }

    @Test
    void aRefusalNamesTheFieldAndWhatSupportsIt() {
        assertThatThrownBy(() -> design(DEEP, DesignOptions.DEFAULTS.withMethod("sequential")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("\"sequential\"", "mostTransits", "Use --method assured or partial.");
        assertThatThrownBy(() -> design(FLAT, SWITCHES.withMethod("partial")))
                .hasMessageContainingAll("switch:ID", "Use --method assured.");
        Scenario stormy = DEEP.withSurges(List.of(new Surge("storm", 2, "ordinary", Optional.empty(), false)));
        assertThatThrownBy(() -> design(stormy, DesignOptions.DEFAULTS.withMethod("partial")))
                .hasMessageContaining("does not support surges.");
        assertThatThrownBy(() -> design(DEEP, DesignOptions.DEFAULTS.withRouting("table")))
                .hasMessageContainingAll("call routing \"table\"", "mostTransits", "Use --routing fixed.");
    }

    @Test
    void aSimulatorIsJudgedByTheScenarioTheDesignAndTheCases() {
        Design design = DESIGN;
        Failure dead = Failure.ofSwitch(FLAT.switches().get(0).id());
        Design withChoices = design.withRoutingPlan(new RoutingPlan(
                RoutingPlan.FIXED,
                List.of(RoutingPlan.Route.ofChoices(
                        FLAT.demands().get(0).pair(), "ordinary", List.of(), Optional.empty()))));
        assertThatThrownBy(() -> simulate("old", FLAT, design, Failure.NONE)).hasMessageStartingWith("By design.");
        assertThatThrownBy(() -> simulate("old", FLAT, design, dead))
                .hasMessageContainingAll("switch:ID", "--simulator new");
        assertThatThrownBy(() -> simulate("old", FLAT, withChoices, Failure.NONE))
                .hasMessageContaining("routes[].choices");
        assertThatThrownBy(() -> simulate("new", DEEP, design, dead)).hasMessageContaining("Use --routing fixed.");
        assertThatThrownBy(() -> simulate("new", DEEP, withChoices, dead)).hasMessageStartingWith("By design.");
    }

    @Test
    void anyCheckMayBeAskedWhetherADesignIsItsOwn() {
        record Check(String id, String description) implements DesignCheck {
            @Override
            public Verdict check(
                    Scenario scenario, Design design, Optional<FailureSelection> failures, String solver, Run run) {
                return new Verdict(List.of(), List.of(), List.of());
            }
        }
        Run checks = Fakes.run(Fakes.GENEROUS_LIMITS, builtIn(DesignCheck.class, new Check("old", "Old")));
        DesignCheck check = checks.plugin(DesignCheck.class, "old");
        Design leased = DESIGN.withGroups(List.of(new TrunkGroup(FLAT.pairs().get(0), List.of()).withChannels(3)));
        assertThat(check.isMeantFor(leased)).isFalse();
        assertThatThrownBy(() -> check.check(FLAT, leased, Optional.empty(), Run.AUTO, checks))
                .hasMessageContaining("groups[].trunks");
    }

    @Test
    void aPluginThatOnlyPresentsIsLeftOutWithOneWarning() {
        DesignTables tables = run.plugin(DesignTables.class, "old");
        assertThat(tables.tables(FLAT, DESIGN)).hasSize(1);
        assertThat(tables.tables(DEEP, DESIGN)).isEmpty();
        assertThat(tables.tables(DEEP, DESIGN)).isEmpty();
        assertThat(warnings).singleElement().asString().contains("\"old\"", "mostTransits", "left out");
    }
}
