package org.trunkline.assured.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trunkline.assured.internal.problem.Capacity;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.assured.internal.problem.StateLoad;
import org.trunkline.toolkit.calls.WorkerPool;

/**
 * A lower bound on the cost of any design that keeps the targets, on any fibre paths and under any call routing over the routes that
 * the scenario allows. It rests on four facts of every case:
 *
 * <ol>
 *   <li>Each stream carries its load less what its target lets it lose. In a failure every stream with a group may count as hit.
 *   <li>The erlangs on a resource fit its working units.
 *   <li>A group carries no more of its own stream's calls than Erlang B says it would alone (Kelly, 1994).
 *   <li>The same holds for all the calls and all the trunks of a switch or destination.
 * </ol>
 *
 * <p>Any prices on working trunks that no path can buy for less give such a bound, by Lagrangian duality. They are improved
 * by exponentiated subgradient steps, so stopping early weakens the bound but never makes it wrong. Link capacities,
 * limits and modules are left out, which only lowers it.
 */
public final class CostBound {
    /** Routes times cases times steps. */
    private static final double BUDGET = 2.5e8;

    private static final double FIRST_STEP = 0.3;
    private static final double LAST_STEP = 0.015;
    private static final int FEWEST_STEPS = 40;
    private static final int MOST_STEPS = 600;
    private static final int STEPS_BETWEEN_PATHS = 8;

    private final DesignProblem problem;
    private final Capacity existing;
    private final List<PricedCase> cases = new ArrayList<>();
    private final List<ResourcePrices> resources = new ArrayList<>();

    private CostBound(DesignProblem problem, Capacity existing) {
        this.problem = problem;
        this.existing = existing;
        PriceSlots slots = new PriceSlots(problem);
        double[][][] carried = IntStream.range(0, problem.periods())
                .mapToObj(period -> PricedCase.carriedAlone(problem, period))
                .toArray(double[][][]::new);
        for (int state = 0; state < problem.states(); state++) {
            double[] working = existing.working(state);
            // A surge promises nothing to most of its calls, so it would add nothing.
            for (int period = 0; period < problem.periods(); period++) {
                cases.add(new PricedCase(problem, slots, new StateLoad(state, period), carried[period], working));
            }
        }
        PricedMap map = new PricedMap(problem);
        IntStream.range(0, problem.resources())
                .filter(problem::isAllowed)
                .forEach(resource -> resources.add(new ResourcePrices(problem, map, resource, slots.of[resource])));
    }

    /** The bound for designs that keep what exists, which is counted in it. */
    public static double of(DesignProblem problem, Capacity existing, WorkerPool workers, Runnable throwIfStopped) {
        return new CostBound(problem, existing).ascend(workers, throwIfStopped);
    }

    private double ascend(WorkerPool workers, Runnable throwIfStopped) {
        double routes = (double) cases.size()
                * (problem.isMesh()
                        ? problem.streams() * (problem.mesh().switches() + 20.0)
                        : 2.0 * problem.streams() + 20.0 * problem.resources());
        int steps = (int) Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, BUDGET / routes));
        double[] values = new double[cases.size()];
        double best = 0;
        for (int step = 0; step <= steps; step++) {
            throwIfStopped.run();
            // Only prices that have been tried against every path of the map give a bound.
            boolean exact = (steps - step) % STEPS_BETWEEN_PATHS == 0 || step == 0;
            workers.forEach(resources.size(), index -> resources.get(index).scale(cases, exact));
            workers.forEach(
                    cases.size(), index -> values[index] = cases.get(index).route());
            best = exact ? Math.max(best, Arrays.stream(values).sum()) : best;
            double size = FIRST_STEP * Math.pow(LAST_STEP / FIRST_STEP, (double) step / steps);
            workers.forEach(resources.size(), index -> resources.get(index).step(cases, size));
        }
        // The last digits go, so that rounding never lifts it over a design that attains it.
        return (existing.cost() + best) * (1 - 1e-9);
    }
}
