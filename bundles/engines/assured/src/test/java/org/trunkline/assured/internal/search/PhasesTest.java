package org.trunkline.assured.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trunkline.api.simulation.LossNetwork;
import org.trunkline.api.simulation.SteadyStateSimulator;
import org.trunkline.assured.internal.Hierarchies;
import org.trunkline.assured.internal.Networks;
import org.trunkline.assured.internal.certificate.CaseSampler;
import org.trunkline.assured.internal.certificate.ControlledDesign;
import org.trunkline.assured.internal.draft.ControlPlan;
import org.trunkline.assured.internal.draft.DefaultControls;
import org.trunkline.assured.internal.draft.Draft;
import org.trunkline.assured.internal.draft.Move;
import org.trunkline.assured.internal.draft.Start;
import org.trunkline.assured.internal.draft.Supplies;
import org.trunkline.assured.internal.evaluation.Calibration;
import org.trunkline.assured.internal.evaluation.CaseEvaluator;
import org.trunkline.assured.internal.evaluation.Evaluator;
import org.trunkline.assured.internal.problem.Capacity;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.model.Scenario;
import org.trunkline.toolkit.calls.WorkerPool;
import org.trunkline.toolkit.loss.Provisioning;

/** Each phase of a search, on three offices that are homed on two tandems. */
class PhasesTest {
    private static final double EFFORT = 2000;

    private static final Scenario OFFICES = Hierarchies.dualHomed(3, 20, 3);

    private final WorkerPool workers = new WorkerPool(1);
    private Supplies supplies;
    private DesignProblem problem;
    private CaseSampler sampler;
    private SearchContext context;

    @BeforeEach
    void takeTheOffices() {
        take(OFFICES);
    }

    private void take(Scenario scenario) {
        supplies = Networks.supplies(scenario, Hierarchies.OPTIONS);
        problem = supplies.problem();
        sampler = new CaseSampler(problem, 1, Networks.run());
        context = new SearchContext(supplies, 1, sampler);
    }

    @AfterEach
    void stopWorkers() {
        workers.close();
    }

    /** With so many units of every supply. */
    private Evaluator with(double units) {
        double[][] counts = IntStream.range(0, problem.resources())
                .mapToObj(resource -> DoubleStream.generate(() -> units)
                        .limit(supplies.of(resource).length)
                        .toArray())
                .toArray(double[][]::new);
        DefaultControls defaults = new DefaultControls(
                supplies, new Start(Capacity.of(problem, List.of(), List.of()), 0, true), 6, false, true);
        Evaluator evaluator = new Evaluator(new Draft(supplies, counts, defaults), defaults, workers, EFFORT);
        evaluator.solve(evaluator.cases());
        return evaluator;
    }

    private static double worst(Evaluator evaluator) {
        evaluator.solve(evaluator.cases());
        return evaluator.cases().stream()
                .flatMapToDouble(
                        each -> IntStream.range(0, evaluator.draft().problem().streams())
                                .filter(each::isJudged)
                                .mapToDouble(stream -> each.blocking(stream) / each.target(stream)))
                .max()
                .orElseThrow();
    }

    @Test
    void aTrialUndoesEveryKindOfMove() {
        Draft draft = with(20).draft();
        Provisioning before = ControlPlan.of(draft).provisioning();
        LossNetwork cut = draft.network(1, 0);
        int[] all = draft.classes().scopes(0)[0];

        try (Draft.Trial trial = draft.trial()) {
            trial.apply(draft.adding(0, 0, -20));
            trial.apply(new Move.Reserve(1, all, 3));
            trial.apply(new Move.ReserveAgainst(2, 0, 2));
            trial.apply(new Move.Route(0, all, 0, 1, supplies.routes().list(0, 1)));
            assertThat(ControlPlan.of(draft).provisioning()).isNotEqualTo(before);
        }

        assertThat(ControlPlan.of(draft).provisioning()).isEqualTo(before);
        assertThat(draft.network(1, 0)).isEqualTo(cut);
    }

    @Test
    void descentComesCloseToTheTargetsAndRoundingLeavesWholeUnits() {
        Evaluator evaluator = with(100);
        double before = evaluator.cost();
        GradientDescent descent = new GradientDescent(evaluator, context, 0);

        Stream.of(Stage.SPREAD, Stage.SIZE, Stage.GATHER).forEach(stage -> descent.run(stage, 2));
        double continuous = evaluator.cost();
        descent.roundReservations();
        Rounding.run(evaluator, descent, context.tolls(), 1);

        assertThat(continuous).isLessThan(before / 3);
        assertThat(worst(evaluator)).isBetween(0.6, 1.5);
        assertThat(evaluator.cost()).isCloseTo(continuous, withinPercentage(4));
        assertThat(Arrays.stream(evaluator.draft().added()).flatMapToDouble(Arrays::stream))
                .allMatch(count -> count == Math.rint(count));
    }

    /** Trunks enough to count, on paths that each have only a trace; and only traces. */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.1})
    void aPooledGroupHasCircuitsOnlyOnPathsInPlay(double trunks) {
        take(Hierarchies.pooled(OFFICES));
        Evaluator spread = with(0.25);
        for (int group = 0; group < problem.numbers().groups(); group++) {
            double[] counts = spread.draft().added(group);
            counts[supplies.paths(group)] = trunks;
            spread.draft().apply(new Move.Buy(group, counts));
        }
        Evaluator evaluator = spread.regrouped(false);
        new GradientDescent(evaluator, context, 0).run(Stage.REFINE, 0.2);

        Draft draft = evaluator.draft();
        for (int number = 0; number < problem.numbers().groups(); number++) {
            int group = number;
            double[] counts = draft.added(group);
            assertThat(supplies.beyondLimits(group, counts)).isLessThan(1e-9);
            assertThat(IntStream.range(0, counts.length))
                    .allMatch(place -> counts[place] == 0 || draft.isInPlay(group, place));
            assertThat(draft.isInPlay(group, supplies.paths(group))).isEqualTo(trunks >= Draft.TRACE);
        }
    }

    @Test
    void repairBuysWhatIsLacking() {
        Evaluator evaluator = with(25);
        assertThat(worst(evaluator)).isGreaterThan(2);

        assertThat(worst(Repair.run(evaluator, context, true).orElseThrow())).isBetween(0.5, 1.0);
    }

    @Test
    void trimmingAndAnnealingTakeAwayWhatIsSpareButKeepTheAims() {
        Evaluator ample = with(150);
        double before = ample.cost();
        double[][] kept = ample.draft().added();
        assertThat(Trimming.run(ample, context, 100, kept).cost()).isEqualTo(before);

        for (Evaluator cheaper : List.of(
                Trimming.run(ample, context, 300),
                Annealing.run(ample, context, 2000, 1).orElseThrow())) {
            assertThat(cheaper.cost()).isLessThan(before);
            assertThat(worst(cheaper)).isLessThan(1);
        }
    }

    /** No run of bearable length could settle one call in a million. */
    @Test
    void reservationsLetBoundsProveAVeryStrictTarget() {
        take(Hierarchies.withUrgentCalls(OFFICES, 0.05, 1e-6));
        Evaluator repaired = Repair.run(with(25), context, true).orElseThrow();
        assertThat(unprovenUrgentCases(repaired)).isPositive();

        Evaluator reserving = ReservingForBounds.run(repaired, context);

        assertThat(unprovenUrgentCases(reserving)).isZero();
        assertThat(worst(reserving)).isLessThan(1);
    }

    private long unprovenUrgentCases(Evaluator evaluator) {
        ControlledDesign design = ControlPlan.of(evaluator.draft());
        int urgent = Arrays.stream(problem.numbers().classOf()).boxed().toList().indexOf(0);
        return problem.cases().stream()
                .filter(in -> problem.isJudged(urgent, in) && !design.proofs(in).settles(urgent, 1e-6))
                .count();
    }

    @Test
    void routeSearchFindsTheRouteThatAFailureCallsFor() {
        Evaluator evaluator = with(150);
        Draft draft = evaluator.draft();
        int[] all = draft.classes().scopes(0)[0];
        draft.apply(new Move.Route(0, all, 0, 1, supplies.routes().list(0, 0)));
        assertThat(worst(evaluator)).isGreaterThan(10);

        for (int step = 0; step < 30; step++) {
            evaluator.iterate(evaluator.cases(), 0, 0, 0);
            new RouteSearch(evaluator, context.random()).improve(0, all);
        }

        assertThat(worst(evaluator)).isLessThan(1);
    }

    @Test
    void calibrationBringsTheFormulasCloserToASimulation() {
        Evaluator evaluator = with(25);
        CaseEvaluator intact = evaluator.cases().get(0);
        double[] seen = sampler.measure(
                        Map.of(new CaseSampler.Offer(evaluator.draft().network(0, 0), 0), 10_000.0), "test")
                .values()
                .iterator()
                .next()
                .measured()
                .blocking();
        DoubleSupplier error = () -> IntStream.range(0, seen.length)
                .mapToDouble(stream -> Math.abs(intact.blocking(stream) - seen[stream]))
                .sum();
        double before = error.getAsDouble();

        new Calibration(evaluator, true).simulate(sampler, 1);
        intact.solve();

        assertThat(error.getAsDouble()).isLessThan(before / 2);
    }

    @ParameterizedTest
    @ValueSource(ints = {70, 80, 90})
    void aStreamSeenOverItsTargetMissesItsAimHoweverLittleTheFormulasExpect(int units) {
        CaseEvaluator intact = with(units).cases().get(0);
        assertThat(intact.misses(0)).isFalse();
        double[] seen = new double[problem.streams()];
        seen[0] = 1.1 * intact.target(0);

        intact.tightenBy(new SteadyStateSimulator.Measurement(1e4, 20, seen, seen, new double[seen.length]), 1);

        assertThat(intact.misses(0)).as("at %s", intact.blocking(0)).isTrue();
    }
}
