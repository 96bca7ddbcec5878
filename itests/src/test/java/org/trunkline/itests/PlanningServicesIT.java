package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.trunkline.api.Run;
import org.trunkline.api.RunListener;
import org.trunkline.api.design.DesignCheck;
import org.trunkline.api.design.DesignOptions;
import org.trunkline.api.design.Engine;
import org.trunkline.api.design.FailureSelection;
import org.trunkline.api.design.ProgramSink;
import org.trunkline.api.design.ProgramSink.Model;
import org.trunkline.api.host.Documents;
import org.trunkline.api.host.Planner;
import org.trunkline.api.host.PluginHost;
import org.trunkline.api.lp.LinearProgram;
import org.trunkline.api.lp.LpSession;
import org.trunkline.api.lp.LpSolver;
import org.trunkline.api.lp.NamedProgram;
import org.trunkline.api.rules.PathGenerator;
import org.trunkline.model.Costs;
import org.trunkline.model.Demand;
import org.trunkline.model.Design;
import org.trunkline.model.DistanceUnit;
import org.trunkline.model.Failure;
import org.trunkline.model.FibreMap;
import org.trunkline.model.FibrePath;
import org.trunkline.model.GradeOfService;
import org.trunkline.model.Link;
import org.trunkline.model.Node;
import org.trunkline.model.Pair;
import org.trunkline.model.RouteLimits;
import org.trunkline.model.Scenario;
import org.trunkline.model.Switch;
import org.trunkline.model.VirtualTrunkSettings;

/** Existing networks, modules, the joint method and the paper's models, on seeded random networks in a real Felix. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class PlanningServicesIT {
    private static final int SEEDS = Integer.getInteger("trunkline.seeds", 40);
    private static final List<String> METHODS =
            List.of("sequential", "joint", "sequential-relaxed", "diverse", "cheapest");
    private static final DesignOptions DEFAULTS = DesignOptions.DEFAULTS;
    private static final DesignOptions JOINT = DEFAULTS.withMethod("joint");
    private static final FailureSelection WIDE =
            new FailureSelection(List.of("all", "nodes", "l0+node:n1"), List.of("duct"));

    @Inject
    private BundleContext context;

    @Inject
    private PluginHost host;

    @Inject
    private Documents documents;

    @Inject
    private Planner planner;

    @Configuration
    public Option[] configuration() throws IOException {
        return new Option[] {
            Distribution.features("core", "files", "teletraffic", "design", "planning", "native-solvers")
        };
    }

    private Design design(Scenario scenario, DesignOptions options) {
        try (Run run = host.open(RunListener.SILENT)) {
            return planner.design(scenario, options, run);
        }
    }

    private static Scenario random(int seed, boolean capacities) {
        // Neighbouring seeds give Random much the same first number.
        return new RandomScenarios(seed * 7919L).next(capacities);
    }

    private Scenario backbone() {
        try (Run run = host.open(RunListener.SILENT)) {
            return documents.scenario(
                    documents.read(Path.of(System.getProperty("trunkline.root"), "examples/us-backbone.json"), run));
        }
    }

    private void assertValid(Scenario scenario, Design design, int seed) {
        try (Run run = host.open(RunListener.SILENT)) {
            Validity validity = new Validity(design.demandOf(scenario), design, run);
            validity.assertLayoutIsSound();
            Stream.concat(Stream.of(Failure.NONE), design.promise().orElseThrow().failures().stream())
                    .forEach(failure -> assertThat(validity.unroutable(failure))
                            .as("seed %d, %s", seed, failure.id())
                            .isLessThan(1e-3));
            assertThat(run.plugin(DesignCheck.class, DesignCheck.DEFAULT)
                            .check(scenario, design, Optional.empty(), Run.AUTO, run)
                            .isValid())
                    .as("seed %d", seed)
                    .isEqualTo(design.unrouted().isEmpty());
        }
    }

    private static double continuous(Design design) {
        return design.cost().continuous().orElseThrow();
    }

    private static Map<List<Object>, Integer> circuits(Design design) {
        Map<List<Object>, Integer> counts = new HashMap<>();
        design.groups()
                .forEach(group ->
                        group.circuits().forEach(each -> counts.put(List.of(group.pair(), each.path()), each.count())));
        return counts;
    }

    @Test
    public void aValidNetworkNeedsNothingAndAGrownOneKeepsEveryCircuit() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Scenario scenario = random(seed, seed % 4 == 3);
            DesignOptions options = DEFAULTS.withFailures(seed % 3 == 0 ? WIDE : FailureSelection.ALL)
                    .withCombined(seed % 2 == 0);
            Design before = design(scenario, options.withMethod(seed % 3 == 1 ? "joint" : "sequential"));
            DesignOptions onTop =
                    options.withMethod(METHODS.get(seed % METHODS.size())).withExisting(before);
            if (before.unrouted().isEmpty()) {
                Design same = design(scenario, onTop);
                assertThat(same.groups()).as("seed %d", seed).isEqualTo(before.groups());
                assertThat(same.cost().added()).hasValue(0);
            }

            Design grown = design(scenario, onTop.withGrowth(1.2));

            assertValid(scenario, grown, seed);
            Map<List<Object>, Integer> expected = circuits(before);
            for (Design.Addition line : grown.workOrder().orElseThrow()) {
                assertThat(line.count()).isPositive();
                assertThat(expected.merge(List.of(line.pair(), line.path()), line.count(), Integer::sum))
                        .isEqualTo(line.existing() + line.count());
            }
            assertThat(circuits(grown)).as("seed %d", seed).isEqualTo(expected);
            assertThat(grown.cost().added().orElseThrow())
                    .isCloseTo(grown.cost().total() - before.cost().total(), within(1e-3));
            Design reread = documents.design(documents.describe(grown), scenario);
            assertThat(reread.growth()).isEqualTo(grown.growth());
            assertThat(reread.workOrder().orElseThrow())
                    .hasSameSizeAs(grown.workOrder().orElseThrow());
        }
    }

    @Test
    public void theDecompositionBracketsTheSingleProgram() {
        int compared = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Scenario scenario = random(seed, seed % 2 == 1);
            DesignOptions options = JOINT.withFailures(seed % 3 == 0 ? WIDE : FailureSelection.ALL)
                    .withAlternatesOverHitGroups(seed % 5 != 0)
                    .withRouteLimits(new RouteLimits(OptionalInt.empty(), seed % 4 == 0 ? 0.3 : 1))
                    // Both runs then start from the same diverse design, among the several that may be cheapest.
                    .withSolver("highs");
            Design split = design(scenario, options.withPrintedBound(true));
            Design single = design(scenario, options.withEngine(Engine.PLAIN));

            assertValid(scenario, split, seed);
            assertValid(scenario, single, seed);
            if (single.unrouted().isEmpty() && single.cost().bound().isPresent()) {
                double optimum = continuous(single);
                assertThat(split.cost().bound().orElseThrow())
                        .as("seed %d", seed)
                        .isBetween(0.999 * optimum, optimum + 0.01);
                assertThat(continuous(split)).as("seed %d", seed).isBetween(optimum - 0.01, 1.001 * optimum);
                assertThat(split.cost().printedBound().orElseThrow())
                        .as("seed %d", seed)
                        .isLessThan(optimum + 0.01);
                compared += optimum > 1.001 * single.states().get(0).cost() ? 1 : 0;
            }
        }
        assertThat(compared).as("networks on which failures cost something").isGreaterThan(SEEDS / 8);
    }

    @Test
    public void aTimeLimitThatIsOverAtOnceStillLeavesAValidDesign() {
        Scenario scenario = backbone();
        for (Engine engine : Engine.values()) {
            Design design = design(scenario, JOINT.withEngine(engine).withTimeLimit(Duration.ofMillis(1)));

            assertValid(scenario, design, 0);
            assertThat(design.warnings()).anyMatch(warning -> warning.contains("time limit"));
            assertThat(design.cost().bound().orElseThrow()).isLessThan(continuous(design));
        }
    }

    @Test
    public void modulesAreWholeAndValid() {
        for (int seed = 0; seed < SEEDS / 2; seed++) {
            Scenario scenario = random(seed, seed % 2 == 1);
            int module = seed % 3 == 0 ? 30 : 24;
            DesignOptions options = DEFAULTS.withMethod(METHODS.get(seed % METHODS.size()))
                    .withModule(module)
                    .withSolver("clp");
            Design heuristic = design(scenario, options);
            Design exact = scenario.switches().size() < 5 ? design(scenario, options.withSolver(Run.AUTO)) : heuristic;
            Design onTop = design(
                    scenario, options.withExisting(design(scenario, DEFAULTS)).withGrowth(1.5));

            for (Design design : List.of(heuristic, exact, onTop)) {
                assertValid(scenario, design, seed);
            }
            assertThat(circuits(heuristic).values()).allMatch(count -> count % module == 0);
            assertThat(circuits(exact).values()).allMatch(count -> count % module == 0);
            assertThat(onTop.workOrder().orElseThrow()).allMatch(line -> line.count() % module == 0);
            if (heuristic.unrouted().isEmpty()) {
                assertThat(exact.cost().total())
                        .isLessThanOrEqualTo(heuristic.cost().total());
            }
        }
    }

    @Test
    public void eachStateCostsTheOptimumOfItsExportedPrograms() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Scenario scenario = random(seed, seed % 2 == 1);
            Programs split = new Programs();
            Programs combined = new Programs();
            Design inTurn = design(scenario, DEFAULTS.withProgramSink(split));
            Design together = design(
                    scenario,
                    DEFAULTS.withCombined(true)
                            .withEngine(seed % 3 == 0 ? Engine.PLAIN : Engine.TUNED)
                            .withProgramSink(combined));

            assertValid(scenario, together, seed);
            for (Design.State state : inTurn.states()) {
                assertThat(optimum(split.of(Model.D, state.id())))
                        .as("seed %d", seed)
                        .isCloseTo(state.trunkCost(), within(0.5));
                assertThat(optimum(split.of(Model.E, state.id())))
                        .as("seed %d", seed)
                        .isCloseTo(state.circuitCost(), within(0.5));
            }
            if (seed % 2 == 0) {
                assertThat(together.states().get(0).cost())
                        .isLessThan(inTurn.states().get(0).cost() + 0.01);
                for (Design.State state : together.states()) {
                    assertThat(optimum(combined.of(Model.C, state.id())))
                            .as("seed %d", seed)
                            .isCloseTo(state.cost(), within(0.5));
                }
            }
        }
    }

    private double optimum(LinearProgram program) {
        try (Run run = host.open(RunListener.SILENT);
                LpSession session = run.plugin(LpSolver.class, "glop").open(LpSolver.Usage.COLD)) {
            return session.solve(program).objective();
        }
    }

    @Test
    public void theSearchIsNeverDearerThanTheOrderItStartsFrom() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Scenario scenario = random(seed, false);
            assertThat(continuous(design(scenario, DEFAULTS.withOrder("search"))))
                    .as("seed %d", seed)
                    .isLessThan(continuous(design(scenario, DEFAULTS)) + 0.01);
        }
    }

    /**
     * The paper's Table IV, but for three figures in which it disagrees with its own formulas. For EN-1 it prints 273
     * variables of Model-D, which takes 7/2 as 4; for EN-3 it prints 2,300 and 1,135 where they give 2,310 and 1,155.
     */
    @Test
    public void modelsDAndEHaveTheSizesOfThePaper() {
        PathGenerator builtIn = context.getService(context.getServiceReference(PathGenerator.class));
        ServiceRegistration<PathGenerator> registration =
                context.registerService(PathGenerator.class, new ShortestOnly(builtIn), null);
        try {
            assertThat(sizes(7, 10, 14)).containsExactly(126, 210, 35, 105);
            assertThat(sizes(10, 18, 27)).containsExactly(270, 720, 72, 405);
            assertThat(sizes(15, 23, 33)).containsExactly(630, 2_310, 138, 1_155);
        } finally {
            registration.unregister();
        }
    }

    /** Rows and columns of D, then of E, on a ring with chords. The direct route is one of the paper's p_t. */
    private List<Integer> sizes(int switches, int nodes, int links) {
        List<Switch> all = IntStream.range(0, switches)
                .mapToObj(i -> new Switch("s" + i, "n" + i, true))
                .toList();
        Scenario scenario = new Scenario(
                "sized",
                "",
                DistanceUnit.MILES,
                IntStream.range(0, nodes)
                        .mapToObj(i -> new Node("n" + i, Optional.empty()))
                        .toList(),
                IntStream.range(0, links)
                        .mapToObj(i -> new Link(
                                "l" + i,
                                "n" + i % nodes,
                                "n" + (i + (i < nodes ? 1 : nodes / 2)) % nodes,
                                OptionalDouble.of(100 + i),
                                OptionalInt.of(100_000)))
                        .toList(),
                all,
                List.of("morning", "noon", "evening"),
                all.stream()
                        .flatMap(a -> all.subList(all.indexOf(a) + 1, switches).stream()
                                .map(b -> new Demand(new Pair(a.id(), b.id()), List.of(20.0, 20.0, 20.0), List.of())))
                        .toList(),
                Costs.defaults(DistanceUnit.MILES),
                GradeOfService.DEFAULT,
                VirtualTrunkSettings.DEFAULT,
                Optional.empty(),
                List.of());
        Programs programs = new Programs();
        design(
                scenario,
                DEFAULTS.withMethod("cheapest")
                        .withPathGenerator("shortest-only")
                        .withShortestPaths(nodes / 2)
                        .withRouteLimits(new RouteLimits(OptionalInt.of(switches / 2 - 1), 1))
                        .withProgramSink(programs));
        LinearProgram d = programs.of(Model.D, "normal");
        LinearProgram e = programs.of(Model.E, "normal");
        return List.of(d.rows(), d.columns(), e.rows(), e.columns());
    }

    /** The paper's candidates: the shortest paths, with none added for diversity. */
    public record ShortestOnly(PathGenerator builtIn) implements PathGenerator {
        @Override
        public String id() {
            return "shortest-only";
        }

        @Override
        public String description() {
            return "The shortest paths alone";
        }

        @Override
        public Finder on(FibreMap map) {
            Finder finder = builtIn.on(map);
            return new Finder() {
                @Override
                public List<FibrePath> candidates(Pair pair, Wishes wishes) {
                    return finder.candidates(pair, wishes).subList(0, wishes.shortest());
                }

                @Override
                public Optional<FibrePath> shortestAvoiding(Pair pair, Set<String> links) {
                    return finder.shortestAvoiding(pair, links);
                }
            };
        }
    }

    private static final class Programs implements ProgramSink {
        private final Map<String, Supplier<NamedProgram>> programs = new ConcurrentHashMap<>();

        @Override
        public boolean wants(Model model, String state) {
            return model.isOfOneState();
        }

        @Override
        public void accept(Model model, String state, Supplier<NamedProgram> program) {
            programs.put(model + state, program);
        }

        LinearProgram of(Model model, String state) {
            return Objects.requireNonNull(programs.get(model + state)).get().program();
        }
    }
}
