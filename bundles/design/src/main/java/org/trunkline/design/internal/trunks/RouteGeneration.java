package org.trunkline.design.internal.trunks;

import java.util.List;
import org.trunkline.api.lp.LpSession;
import org.trunkline.api.lp.LpSolution;
import org.trunkline.api.lp.LpSolver;
import org.trunkline.design.internal.network.Mesh;
import org.trunkline.design.internal.network.Programs;

/** Model-D by column generation: alternate routes join the program only when the duals say that they would pay. */
final class RouteGeneration implements TrunkDimensioning {
    private static final double WORTHWHILE = 1e-8;

    private final Programs programs;

    RouteGeneration(Programs programs) {
        this.programs = programs;
    }

    @Override
    public StateRouting solve(State state) {
        StateRouting routing = new StateRouting(state, List.of());
        if (routing.fit()) {
            return routing;
        }
        RestrictedProgram program = new RestrictedProgram(state);
        routing.overflows().forEach(overflow -> program.add(overflow.period(), overflow.pair(), overflow.via()));
        addRoutesOfPairsWithoutGroup(program, state);
        try (LpSession session = programs.solver().open(LpSolver.Usage.WARM)) {
            boolean grown = true;
            while (grown) {
                LpSolution solution = programs.optimum(session, program.build());
                routing = new StateRouting(state, program.overflows(solution));
                grown = program.addBrokenDemandRows(solution);
                for (int period = 0; period < state.periods(); period++) {
                    grown |= addPayingRoutes(program, solution, routing, period);
                }
            }
        }
        return routing;
    }

    /** These cannot fall back on new trunks of their own, so without their routes the program would be infeasible. */
    private static void addRoutesOfPairsWithoutGroup(RestrictedProgram program, State state) {
        for (int pair = 0; pair < state.mesh().size(); pair++) {
            for (int period = 0; !state.hasPath(pair) && period < state.periods(); period++) {
                for (int via : state.mesh().transits(pair)) {
                    if (state.demand(period, pair) > 0 && state.isOpen(pair, via)) {
                        program.add(period, pair, via);
                    }
                }
            }
        }
    }

    private static boolean addPayingRoutes(
            RestrictedProgram program, LpSolution solution, StateRouting routing, int period) {
        State state = routing.state();
        Mesh mesh = state.mesh();
        double[] groupPrices = program.groupPrices(solution, period);
        double[] demandPrices = program.demandPrices(solution, period);
        boolean added = false;
        for (int pair = 0; pair < mesh.size(); pair++) {
            double saving = groupPrices[pair] - demandPrices[pair];
            if (saving <= WORTHWHILE || state.demand(period, pair) == 0) {
                continue;
            }
            int best = -1;
            double bestScore = 0;
            for (int via : mesh.transits(pair)) {
                int first = mesh.firstLeg(pair, via);
                int second = mesh.secondLeg(pair, via);
                double gain = saving - groupPrices[first] - groupPrices[second];
                double score =
                        gain * (1 + Math.max(0, Math.min(routing.spare(period, first), routing.spare(period, second))));
                if (gain > WORTHWHILE
                        && score > bestScore
                        && state.isOpen(pair, via)
                        && !program.has(period, pair, via)) {
                    best = via;
                    bestScore = score;
                }
            }
            if (best >= 0) {
                program.add(period, pair, best);
                added = true;
            }
        }
        return added;
    }
}
