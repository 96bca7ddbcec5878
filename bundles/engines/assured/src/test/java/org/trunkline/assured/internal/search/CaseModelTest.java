package org.trunkline.assured.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trunkline.api.simulation.SteadyStateSimulator;
import org.trunkline.assured.internal.Networks;
import org.trunkline.assured.internal.Networks.Shape;
import org.trunkline.toolkit.calls.WorkerPool;

class CaseModelTest {
    @ParameterizedTest
    @ValueSource(ints = {14, 18, 24})
    void aPairSeenOverItsTargetMissesItsAimHoweverLittleTheFormulasExpect(int trunks) {
        PathChoices paths = Networks.paths(Networks.of(Shape.RING, 4, 8, 0.05, 1));
        double[][] circuits = paths.added(paths.existing);
        Arrays.stream(circuits).forEach(group -> group[0] = trunks);
        Budget budget = Budget.of(paths.problem, 1);
        DefaultControls controls = new DefaultControls(paths, new Start(paths.layout(circuits), 0, true), 6, budget);
        try (WorkerPool workers = new WorkerPool(1)) {
            CaseModel intact = new SearchModel(paths, circuits, controls, workers, budget.effort()).in(0, 0);
            intact.point.solve();
            assertThat(intact.point.blocking(0)).isLessThan(intact.target(0) / 10);
            double[] seen = new double[paths.problem.pairs()];
            seen[0] = 1.1 * intact.target(0);

            intact.tightenBy(new SteadyStateSimulator.Measurement(1e4, 20, seen, seen, new double[seen.length]), 1);

            assertThat(intact.misses(0)).as("at %s", intact.point.blocking(0)).isTrue();
        }
    }
}
