package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.trunkline.api.Run;
import org.trunkline.api.RunListener;
import org.trunkline.api.design.DesignCheck;
import org.trunkline.api.design.DesignOptions;
import org.trunkline.api.design.Engine;
import org.trunkline.api.design.FailureSelection;
import org.trunkline.api.host.Documents;
import org.trunkline.api.host.Planner;
import org.trunkline.api.host.PluginHost;
import org.trunkline.model.Circuits;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.FibreMap;
import org.trunkline.model.Provenance;
import org.trunkline.model.RouteLimits;
import org.trunkline.model.Scenario;

/** Designs networks through the services of a real Felix. */
class DesignServicesIT {
    private static final List<String> METHODS =
            List.of("sequential", "sequential-relaxed", "sequential", "diverse", "cheapest");
    private static final List<String> ORDERS = List.of("flow-descending", "input", "flow-ascending");
    private static final List<String> SOLVERS = List.of("auto", "glop", "auto", "highs", "auto", "scip", "auto");

    private final PluginHost host = InProcess.service(PluginHost.class);
    private final Documents documents = InProcess.service(Documents.class);
    private final Planner planner = InProcess.service(Planner.class);

    private Scenario example(String name, Run run) {
        return documents.scenario(documents.read(Path.of(System.getProperty("trunkline.root"), "examples", name), run));
    }

    private Design design(Scenario scenario, DesignOptions options) {
        try (Run run = host.open(RunListener.SILENT)) {
            return planner.design(scenario, options, run);
        }
    }

    @Test
    void everySolverGivesTheFourNodeDesignWorkedOutByHand() {
        try (Run run = host.open(RunListener.SILENT)) {
            for (String solver : List.of("commons-math", "scip", "glop", "clp", "highs")) {
                Design design = design(example("four-node.json", run), DesignOptions.DEFAULTS.withSolver(solver));

                assertThat(design.cost().total()).as(solver).isCloseTo(216_700, within(1e-6));
                assertThat(design.groups())
                        .hasSize(3)
                        .allSatisfy(group -> assertThat(group.circuits())
                                .extracting(Circuits::count)
                                .containsExactly(55, 55));
                assertThat(design.provenance().orElseThrow().plugins())
                        .extracting(Provenance.PluginUse::id)
                        .contains(solver, "sequential", "medhi");
            }
        }
    }

    @Test
    void theOrderDecidesWhichFailureComesFirst() {
        try (Run run = host.open(RunListener.SILENT)) {
            Scenario scenario = example("us-backbone.json", run);
            DesignOptions two =
                    DesignOptions.DEFAULTS.withFailures(new FailureSelection(List.of("L03", "L17"), List.of()));
            Design design = design(scenario, two);

            assertThat(design.linkLoads().get("L17"))
                    .isGreaterThan(design.linkLoads().get("L03"));
            assertThat(design.states()).extracting(Design.State::id).containsExactly("normal", "L17", "L03");
            assertThat(design(scenario, two.withOrder("input")).states())
                    .extracting(Design.State::id)
                    .containsExactly("normal", "L03", "L17");
            assertThat(design(scenario, two.withOrder("flow-ascending")).states())
                    .extracting(Design.State::id)
                    .containsExactly("normal", "L03", "L17");
        }
    }

    @Test
    void everyDesignOfARandomNetworkIsValid() {
        int withUnrouted = 0;
        for (int seed = 0; seed < Integer.getInteger("trunkline.seeds", 150); seed++) {
            Scenario scenario = new RandomScenarios(seed).next(seed % 2 == 1);
            Design design = design(
                    scenario,
                    DesignOptions.DEFAULTS
                            .withMethod(METHODS.get(seed % METHODS.size()))
                            .withOrder(ORDERS.get(seed % ORDERS.size()))
                            .withSolver(SOLVERS.get(seed % SOLVERS.size()))
                            .withDiversity(seed % 11 == 0 ? 0.3 : 0.5));
            assertValid("seed " + seed, scenario, design);
            withUnrouted += design.unrouted().isEmpty() ? 0 : 1;
        }
        assertThat(withUnrouted).as("networks too tight to route").isPositive();
    }

    private void assertValid(String which, Scenario scenario, Design design) {
        try (Run run = host.open(RunListener.SILENT)) {
            Validity validity = new Validity(scenario, design, run);
            validity.assertLayoutIsSound();
            assertThat(validity.unroutable(Failure.NONE)).as(which).isLessThan(1e-4);
            FibreMap map = new FibreMap(scenario);
            for (Failure failure : design.promise().orElseThrow().failures()) {
                assertThat(validity.unroutable(failure))
                        .as("%s, %s", which, failure.id())
                        .isLessThan(1e-4);
                assertThat(design.unprotected())
                        .as("%s excuses only separated pairs", which)
                        .filteredOn(each -> each.failure().equals(failure.id())
                                && scenario.allowedGroups().contains(each.pair()))
                        .allMatch(each -> map.separatedBy(failure).test(each.pair()));
            }
            assertThat(design.unrouted())
                    .as(which)
                    .allMatch(each -> !each.fullLinks().isEmpty());
            DesignCheck.Verdict verdict = run.plugin(DesignCheck.class, DesignCheck.DEFAULT)
                    .check(scenario, design, Optional.empty(), Run.AUTO, run);
            assertThat(verdict.isValid())
                    .as("%s: %s", which, verdict.faults())
                    .isEqualTo(design.unrouted().isEmpty());
            assertThat(documents.design(documents.describe(design), scenario).groups())
                    .isEqualTo(design.groups());
        }
    }

    /** Equal optima may differ in where the trunks go, so both engines take each failure from one existing network. */
    @Test
    void bothEnginesReachTheSameOptimumInEachState() {
        int statesThatBought = 0;
        for (int seed = 0; seed < Integer.getInteger("trunkline.seeds", 30); seed++) {
            Scenario scenario = new RandomScenarios(seed).next(false);
            DesignOptions options = DesignOptions.DEFAULTS
                    .withAlternatesOverHitGroups(seed % 2 == 0)
                    .withRouteLimits(new RouteLimits(OptionalInt.empty(), seed % 3 == 0 ? 0.1 : 1));
            Design intact = assertEnginesAgree("seed " + seed, scenario, options.withMethod("cheapest"));
            for (Failure failure : FailureSelection.ALL.resolve(scenario)) {
                DesignOptions one = options.withExisting(intact)
                        .withFailures(new FailureSelection(List.of(failure.id()), List.of()));
                statesThatBought += assertEnginesAgree("seed " + seed + ", " + failure.id(), scenario, one)
                                        .states()
                                        .get(1)
                                        .trunkCost()
                                > 0
                        ? 1
                        : 0;
            }
        }
        assertThat(statesThatBought).isGreaterThan(30);
    }

    private Design assertEnginesAgree(String which, Scenario scenario, DesignOptions options) {
        Design tuned = design(scenario, options);
        Design plain = design(scenario, options.withEngine(Engine.PLAIN));
        for (int state = 0; state < plain.states().size(); state++) {
            double optimum = plain.states().get(state).trunkCost();
            assertThat(tuned.states().get(state).trunkCost())
                    .as(which)
                    .isCloseTo(optimum, within(0.02 + 1e-7 * optimum));
        }
        return tuned;
    }
}
