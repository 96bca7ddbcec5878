package org.trunkline.simulation.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.trunkline.api.RunListener;
import org.trunkline.api.simulation.CallRouting;
import org.trunkline.api.simulation.SimulationOptions;
import org.trunkline.api.simulation.Simulator;
import org.trunkline.api.simulation.SteadyStateSimulator;
import org.trunkline.model.CallClass;
import org.trunkline.model.Certificate;
import org.trunkline.model.Circuits;
import org.trunkline.model.Demand;
import org.trunkline.model.Estimate;
import org.trunkline.model.Failure;
import org.trunkline.model.FibrePath;
import org.trunkline.model.GradeOfService;
import org.trunkline.model.Hierarchy;
import org.trunkline.model.Pair;
import org.trunkline.model.RoutingPlan;
import org.trunkline.model.Scenario;
import org.trunkline.model.SimulatedCase;
import org.trunkline.model.SimulatedPair;
import org.trunkline.model.Surge;
import org.trunkline.model.SwitchSessions;
import org.trunkline.model.TrafficSettings;
import org.trunkline.model.TrunkGroup;
import org.trunkline.routing.internal.FixedRouting;
import org.trunkline.simulation.internal.traffic.PoissonTraffic;
import org.trunkline.toolkit.loss.CaseCompiler;
import org.trunkline.toolkit.loss.Provisioning;

/** Both simulators against the exact Markov chain of a line of five switches, A to E, with a short cut from A to E. */
class HierarchyTest {
    private static final String URGENT = "urgent";
    private static final List<String> LONG_WAY = List.of("A", "B", "C", "D", "E");

    /** Of AB, BC, CD, DE, AE and the sessions of C. */
    private static final int[] UNITS = {3, 3, 4, 3, 2, 4};

    /** Each route's stream, and what it must leave free of each resource; -1 where it holds none. In the order tried. */
    private static final int[][] ROUTES = {
        {0, 0, 0, 0, 0, -1, 0},
        {1, -1, -1, -1, -1, 0, -1},
        {1, 0, 1, 0, 0, -1, 1},
        {2, -1, 0, -1, -1, -1, 1},
        {3, -1, -1, 0, -1, -1, 1}
    };

    private static final double[] ERLANGS = {0.5, 2.5, 0.8, 1.2};

    private final Surge storm = new Surge("storm", 3, CallClass.ORDINARY, Optional.of("E"), false);
    private final CallPlugins plugins = new CallPlugins(new FixedRouting(), new PoissonTraffic(), TrafficSettings.NONE);

    private final Scenario scenario = new SmallNetwork()
            .trunks("AB", 1)
            .trunks("BC", 1)
            .trunks("CD", 1)
            .trunks("DE", 1)
            .trunks("AE", 1)
            .listing("AB", "BC", "CD", "DE", "AE")
            .scenario()
            .withHierarchy(new Hierarchy(3, List.of(), Map.of()))
            .withClasses(List.of(new CallClass(URGENT, GradeOfService.DEFAULT, Set.of(), List.of())))
            .withSurges(List.of(storm))
            .withDemands(List.of(
                    demand("AE", 0, URGENT),
                    demand("AE", 1, CallClass.ORDINARY),
                    demand("BC", 2, CallClass.ORDINARY),
                    demand("CD", 3, CallClass.ORDINARY)));

    private final Provisioning design = new Provisioning(
            List.of(group("AB", 0, 0), group("BC", 1, 1), group("CD", 2, 0), group("DE", 3, 0), group("AE", 4, 0)),
            List.of(
                    RoutingPlan.Route.ofChoices(new Pair("A", "E"), URGENT, List.of(LONG_WAY), Optional.empty()),
                    RoutingPlan.Route.ofChoices(
                            new Pair("A", "E"),
                            CallClass.ORDINARY,
                            List.of(List.of("A", "E"), LONG_WAY),
                            Optional.empty())),
            List.of(new SwitchSessions("C", OptionalInt.of(UNITS[5]), Map.of(CallClass.ORDINARY, 1))));

    private static Demand demand(String ends, int stream, String callClass) {
        return new Demand(SmallNetwork.pair(ends), List.of(ERLANGS[stream], 0.0), List.of(), Set.of(), callClass);
    }

    private static TrunkGroup group(String link, int resource, int reserved) {
        return new TrunkGroup(
                SmallNetwork.pair(link),
                List.of(new Circuits(new FibrePath(List.of(link)), UNITS[resource])),
                OptionalInt.of(reserved),
                List.of());
    }

    @Test
    void theChainMatchesTheBalanceEquations() {
        CaseCompiler compiler = new CaseCompiler(scenario, design, CallRouting.Selection.IN_ORDER, 0.05);
        SteadyStateSimulator.Measurement seen = BatchMeans.measure(
                new SteadyStateSimulator.LossTask(
                        compiler.compile(Failure.NONE, 0).network(),
                        ERLANGS,
                        Certificate.Conditions.DEFAULT,
                        TrafficSettings.NONE,
                        60_000,
                        3),
                plugins,
                () -> {});

        double[] exact = ExactBlocking.ordered(UNITS, ROUTES, ERLANGS);
        for (int stream = 0; stream < exact.length; stream++) {
            assertThat(seen.blocking()[stream])
                    .isCloseTo(exact[stream], within(4 * Math.sqrt(seen.variance()[stream])));
            assertThat(Math.sqrt(seen.variance()[stream])).isLessThan(0.02 * exact[stream]);
        }
        assertThat(seen.carried()[compiler.numbers().group(new Pair("A", "E"))])
                .isCloseTo(2.5 * (1 - ExactBlocking.erlangB(2, 2.5)), within(0.01));
    }

    @Test
    void callsMatchTheBalanceEquationsIntactInASurgeAndAfterACut() {
        List<SimulatedCase> cases = simulate(
                new Simulator.Case(Failure.NONE, 0),
                new Simulator.Case(Failure.NONE, 0, Optional.of(storm)),
                new Simulator.Case(Failure.ofLink("AE"), 0));

        assertMatches(cases.get(0), ExactBlocking.ordered(UNITS, ROUTES, ERLANGS));
        assertMatches(cases.get(1), ExactBlocking.ordered(UNITS, ROUTES, new double[] {0.5, 7.5, 0.8, 1.2}));
        assertMatches(cases.get(2), ExactBlocking.ordered(new int[] {3, 3, 4, 3, 0, 4}, ROUTES, ERLANGS));
        assertThat(cases.get(1).pairs())
                .extracting(pair -> pair.verdict().isJudged())
                .containsExactly(true, false, false, false);
    }

    @Test
    void aSwitchThatFailsLeavesUnprotectedOnlyThoseThatEndThere() {
        SimulatedCase down =
                simulate(new Simulator.Case(Failure.ofSwitch("C"), 0)).get(0);

        assertThat(down.pairs())
                .extracting(SimulatedPair::verdict)
                .containsExactly(
                        SimulatedPair.Verdict.OVER,
                        SimulatedPair.Verdict.OVER,
                        SimulatedPair.Verdict.UNPROTECTED,
                        SimulatedPair.Verdict.UNPROTECTED);
        assertMatches(down, new double[] {1, ExactBlocking.erlangB(2, 2.5), 1, 1});
        assertThat(down.damage()).isEqualTo(new SimulatedCase.Damage(7, 2, 2));
    }

    private List<SimulatedCase> simulate(Simulator.Case... cases) {
        return new Experiment(
                        scenario,
                        design,
                        SimulationOptions.DEFAULTS.steadyState(3000).withConfidence(0.999),
                        plugins)
                .run(List.of(cases), RunListener.SILENT, () -> false)
                .cases();
    }

    private static void assertMatches(SimulatedCase seen, double[] exact) {
        for (int stream = 0; stream < exact.length; stream++) {
            Estimate blocking = seen.pairs().get(stream).blocking();
            assertThat(blocking.mean()).isCloseTo(exact[stream], within(blocking.halfWidth() + 1e-12));
            assertThat(blocking.halfWidth()).isLessThan(0.03);
        }
    }
}
