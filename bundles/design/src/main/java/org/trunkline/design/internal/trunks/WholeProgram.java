package org.trunkline.design.internal.trunks;

import java.util.ArrayList;
import java.util.List;
import org.trunkline.api.lp.LinearProgram;
import org.trunkline.api.lp.LpSolution;
import org.trunkline.design.internal.network.Mesh;
import org.trunkline.design.internal.network.Programs;

/** Model-D as printed, with every route of every pair, handed to the solver cold. It needs no duals. */
final class WholeProgram implements TrunkDimensioning {
    private final Programs programs;

    private record Column(int index, int period, int pair, int via) {}

    WholeProgram(Programs programs) {
        this.programs = programs;
    }

    @Override
    public StateRouting solve(State state) {
        Mesh mesh = state.mesh();
        LinearProgram.Builder program = LinearProgram.builder();
        int[][] capacityRows = addCapacityRows(program, state);
        List<Column> alternates = new ArrayList<>();
        for (int period = 0; period < state.periods(); period++) {
            for (int pair = 0; pair < mesh.size(); pair++) {
                if (state.demand(period, pair) > 0) {
                    addRoutes(program, state, period, pair, capacityRows[period], alternates);
                }
            }
        }
        LpSolution solution = programs.optimum(program.build());
        return new StateRouting(
                state,
                alternates.stream()
                        .filter(column -> solution.value(column.index) > 0)
                        .map(column ->
                                new Overflow(column.period, column.pair, column.via, solution.value(column.index)))
                        .toList());
    }

    /** Rows (D3), with the columns of new trunks. */
    private static int[][] addCapacityRows(LinearProgram.Builder program, State state) {
        double[] prices = TrunkPrices.scaled(state.mesh());
        int[][] rows = new int[state.periods()][prices.length];
        for (int group = 0; group < prices.length; group++) {
            if (state.hasPath(group)) {
                int newTrunks = program.addColumn(prices[group]);
                for (int[] period : rows) {
                    period[group] = program.addRowAtMost(state.working(group));
                    program.addEntry(period[group], newTrunks, -1);
                }
            }
        }
        return rows;
    }

    /** One row (D2), with the columns of its routes under their bounds (D4). */
    private static void addRoutes(
            LinearProgram.Builder program,
            State state,
            int period,
            int pair,
            int[] capacityRows,
            List<Column> alternates) {
        Mesh mesh = state.mesh();
        int demand = program.addRow(state.demand(period, pair), state.demand(period, pair));
        if (state.hasPath(pair)) {
            int direct = program.addColumn(0);
            program.addEntry(demand, direct, 1);
            program.addEntry(capacityRows[pair], direct, 1);
        }
        for (int via : mesh.transits(pair)) {
            if (state.isOpen(pair, via)) {
                int alternate = program.addColumn(0, 0, state.routeLimit(period, pair));
                program.addEntry(demand, alternate, 1);
                program.addEntry(capacityRows[mesh.firstLeg(pair, via)], alternate, 1);
                program.addEntry(capacityRows[mesh.secondLeg(pair, via)], alternate, 1);
                alternates.add(new Column(alternate, period, pair, via));
            }
        }
    }
}
