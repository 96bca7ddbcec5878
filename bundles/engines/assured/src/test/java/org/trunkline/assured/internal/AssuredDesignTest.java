package org.trunkline.assured.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trunkline.api.OptionValues;
import org.trunkline.api.Run;
import org.trunkline.api.design.DesignOptions;
import org.trunkline.api.design.FailureSelection;
import org.trunkline.api.simulation.CallRouting;
import org.trunkline.assured.internal.Networks.Shape;
import org.trunkline.assured.internal.certificate.CaseSampler;
import org.trunkline.assured.internal.certificate.Certifier;
import org.trunkline.assured.internal.certificate.ControlledDesign;
import org.trunkline.assured.internal.layout.Homing;
import org.trunkline.assured.internal.search.Search;
import org.trunkline.kit.LocalRun;
import org.trunkline.model.Certificate;
import org.trunkline.model.Circuits;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.Growth;
import org.trunkline.model.Scenario;
import org.trunkline.model.TrafficSettings;
import org.trunkline.model.TrunkGroup;
import org.trunkline.toolkit.calls.WorkerPool;
import org.trunkline.toolkit.loss.CaseCompiler;
import org.trunkline.toolkit.loss.Provisioning;

class AssuredDesignTest {
    private static final DesignOptions DEFAULTS = DesignOptions.DEFAULTS;

    private static Design assured(Scenario scenario, DesignOptions options) {
        return new AssuredDesign().design(scenario, options, Networks.run());
    }

    private static Design directOnly(Scenario scenario, DesignOptions options) {
        return new DirectOnlyDesign().design(scenario, options, Networks.run());
    }

    private static List<String> faults(Scenario scenario, Design design, Run run) {
        return new SimulatedCheck()
                .check(scenario, design, Optional.empty(), Run.AUTO, run)
                .faults();
    }

    /** Each shape, light and heavy, with and without modules; {@code -Dtrunkline.assuredRounds=N} draws N times as many. */
    static Stream<Arguments> networks() {
        return IntStream.range(0, 8 * Integer.getInteger("trunkline.assuredRounds", 1))
                .mapToObj(seed -> Arguments.of(
                        List.of(Shape.HUB, Shape.RING, Shape.MESH).get(seed % 3),
                        seed % 2 == 0 ? 0.6 : 15,
                        seed % 4 < 2 ? 1 : 24,
                        new double[] {0.5, 0.05, 0.2, 0.01, 0.05}[seed % 5],
                        seed));
    }

    @ParameterizedTest(name = "{0}, {1} erlangs, modules of {2}, {3} when hit, seed {4}")
    @MethodSource("networks")
    void holdsAboveItsBoundAndUnderThePlainDesigns(Shape shape, double erlangs, int module, double target, int seed) {
        Scenario scenario = Networks.of(shape, 4 + seed % 7 / 3, erlangs, target, seed);
        DesignOptions options = DEFAULTS.withModule(module);

        Design design = assured(scenario, options);

        assertThat(design.certificate().orElseThrow().score().isAllMet()).isTrue();
        assertThat(faults(scenario, design, Networks.run())).isEmpty();
        assertThat(design.groups().stream().flatMap(group -> group.circuits().stream()))
                .allMatch(circuits -> circuits.count() % module == 0);
        assertThat(design.cost().total())
                .isBetween(
                        design.cost().bound().orElseThrow(),
                        directOnly(scenario, options).cost().total());
        try (CertifiedDesignContext context = new CertifiedDesignContext(scenario, options, Networks.run())) {
            Homing onTandem = Homing.under(
                    Double.POSITIVE_INFINITY,
                    Homing.tandems(context.problem()),
                    context.problem(),
                    context.supplies().routes());
            assertThat(design.cost().total())
                    .isLessThanOrEqualTo(context.lay(onTandem.needs(0.5), true).cost());
        }
    }

    @Test
    void highUsageGroupsHoldWithoutASearchAndCostLessThanDirectOnly() {
        Scenario scenario = Networks.of(Shape.MESH, 36, 6, 0.5, 1);
        Run run = Networks.run();
        DesignOptions options = DEFAULTS.withFailures(new FailureSelection(List.of("L0", "L1"), List.of()));
        try (CertifiedDesignContext context = new CertifiedDesignContext(scenario, options, run);
                WorkerPool workers = new WorkerPool()) {
            CaseSampler sampler = new CaseSampler(context.problem(), 1, run);
            ControlledDesign design =
                    new HighUsageDesign(context, new Search.Setting(context.supplies(), 6, sampler, workers)).first();
            Certifier certifier = new Certifier(context.problem());
            certifier.examine(design, Certifier.Effort.upTo(8000), sampler);

            assertThat(certifier.asItStands(design).score().isAllMet()).isTrue();
            assertThat(design.capacity().cost())
                    .isLessThan(0.95 * context.directOnly().cost());
        }
    }

    @Test
    void theBoundReachesTheOptimumOfALoneGroup() {
        Scenario scenario = Networks.of(Shape.HUB, 2, 40, 0.05, 3);

        Design design = assured(scenario, DEFAULTS);

        assertThat(design.cost().bound().orElseThrow())
                .isBetween(0.98 * design.cost().total(), design.cost().total());
    }

    @ParameterizedTest
    @ValueSource(strings = {"fixed", "sticky"})
    void controlsDependOnlyOnTheGroupsOwnCircuits(String routing) {
        Scenario scenario = Networks.of(Shape.MESH, 5, 15, 0.05, 1);

        Design design = assured(scenario, DEFAULTS.withRouting(routing));

        assertThat(design.routingPlan().routing())
                .isEqualTo(routing)
                .isEqualTo(design.certificate().orElseThrow().conditions().routing());
        assertThat(design.cost().total())
                .isLessThan(0.97 * directOnly(scenario, DEFAULTS).cost().total());
        assertThat(faults(scenario, design, Networks.run())).isEmpty();
        CaseCompiler cases = new CaseCompiler(
                scenario,
                Provisioning.of(design, List.of()),
                Networks.run().plugin(CallRouting.class, routing).selection(),
                0.05);
        List<Failure> states = Stream.concat(
                        Stream.of(Failure.NONE), design.promise().orElseThrow().failures().stream())
                .toList();
        for (TrunkGroup group : design.groups()) {
            int pair = cases.numbers().group(group.pair());
            Map<List<Circuits>, Set<String>> controlsByCut = new HashMap<>();
            for (Failure state : states) {
                controlsByCut
                        .computeIfAbsent(
                                group.circuits().stream()
                                        .filter(each -> state.cuts(each.path()))
                                        .toList(),
                                first -> new HashSet<>())
                        .add(group.reservation(state.id())
                                + Arrays.toString(cases.compile(state, 0)
                                        .network()
                                        .routes()[pair]
                                        .transits())
                                + Arrays.toString(cases.compile(state, 1)
                                        .network()
                                        .routes()[pair]
                                        .transits()));
            }
            assertThat(controlsByCut.values()).as("%s", group.pair()).allMatch(controls -> controls.size() == 1);
        }
    }

    @Test
    void aDesignHoldsUnderTheRoutingThatIsInstalled() {
        Scenario scenario = Networks.of(Shape.RING, 4, 15, 0.5, 2);
        LocalRun withoutAlternates = Networks.run().with(new NoAlternates());

        Design design = new AssuredDesign().design(scenario, DEFAULTS, withoutAlternates);

        assertThat(faults(scenario, design, withoutAlternates)).isEmpty();
        assertThat(faults(scenario, assured(scenario, DEFAULTS), withoutAlternates))
                .anyMatch(fault -> fault.contains("over its target"));
    }

    @Test
    void variationAndRetriesAreDesignedFor() {
        Scenario plain = Networks.of(Shape.RING, 4, 10, 0.5, 4);
        Scenario varying = plain.withTraffic(new TrafficSettings(
                Optional.of(new TrafficSettings.Variation(0.05, 0.15)),
                Optional.of(new TrafficSettings.Retry(0.6, 60)),
                OptionalDouble.empty()));

        Design design = assured(varying, DEFAULTS);

        assertThat(faults(varying, design, Networks.run())).isEmpty();
        assertThat(faults(varying, directOnly(varying, DEFAULTS), Networks.run()))
                .isEmpty();
        assertThat(faults(varying, directOnly(plain, DEFAULTS), Networks.run())).isNotEmpty();
        assertThat(design.cost().total())
                .isLessThan(directOnly(varying, DEFAULTS).cost().total());
    }

    @Test
    void moreEffortBuysANarrowerMarginWithALongerCertificate() {
        Scenario scenario = Networks.of(Shape.RING, 4, 150, 0.05, 7);

        Design brief = atEffort(scenario, 0.5);
        Design lengthy = atEffort(scenario, 4);

        Certificate certificate = lengthy.certificate().orElseThrow();
        assertThat(certificate.score().isAllMet()).isTrue();
        assertThat(certificate.calls())
                .isGreaterThan(brief.certificate().orElseThrow().calls());
        assertThat(lengthy.cost().total()).isLessThan(brief.cost().total());
    }

    @Test
    void anAmpleTimeLimitChangesNothing() {
        Scenario scenario = Networks.of(Shape.RING, 4, 15, 0.5, 2);

        Design limited = assured(scenario, DEFAULTS.withTimeLimit(Duration.ofHours(10)));

        assertThat(limited.certificate()).isEqualTo(assured(scenario, DEFAULTS).certificate());
    }

    private static Design atEffort(Scenario scenario, double factor) {
        Run run = Networks.run().withOptions(OptionValues.NONE.with(AssuredDesign.EFFORT, factor));
        return new AssuredDesign().design(scenario, DEFAULTS, run);
    }

    @Test
    void aTargetIsMissedJustPastTheHeadroom() {
        Scenario scenario = Networks.of(Shape.HUB, 3, 8, 0.05, 5);
        Design design = directOnly(scenario, DEFAULTS.withModule(24));
        Certificate.Headroom headroom =
                design.certificate().orElseThrow().headroom().orElseThrow();

        assertThat(faults(Growth.of(scenario, 1 + 0.9 * headroom.growth()).applyTo(scenario), design, Networks.run()))
                .isEmpty();
        assertThat(faults(Growth.of(scenario, 1 + 1.1 * headroom.growth()).applyTo(scenario), design, Networks.run()))
                .anyMatch(fault -> fault.contains(headroom.pair().toString()));
    }

    @Test
    void aCertifiedDesignAnswersToSimulationWhateverItsMethodIsCalled() {
        Design made = directOnly(Networks.of(Shape.RING, 3, 8, 0.5, 6), DEFAULTS);
        Design renamed = new Design(
                made.scenario(),
                "vendor",
                made.cost(),
                made.groups(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                made.promise(),
                Optional.empty());

        assertThat(new SimulatedCheck().isMeantFor(renamed)).isFalse();
        assertThat(new SimulatedCheck().isMeantFor(renamed.withCertificate(made.certificate())))
                .isTrue();
    }

    /** Stands in for {@code table}, and never finds a route. */
    private static final class NoAlternates implements CallRouting, CallRouting.Router {
        @Override
        public String id() {
            return DEFAULT;
        }

        @Override
        public String description() {
            return "Finds no alternate";
        }

        @Override
        public Router router(Trunks trunks, int alternates, long seed) {
            return this;
        }

        @Override
        public void update() {
            // There is no table.
        }

        @Override
        public int transit(int from, int to) {
            return BLOCKED;
        }
    }
}
