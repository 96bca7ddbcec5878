package org.trunkline.design.internal.trunks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trunkline.api.lp.LinearProgram;
import org.trunkline.api.lp.LpSolution;
import org.trunkline.design.internal.network.Mesh;

/**
 * Model-D over some of the alternate routes, with just the rows that those need.
 *
 * <p>Direct traffic has no column: it is the demand less what the alternates take. A group then needs a row only
 * where it is overloaded or a route uses it, and a pair only once it has two routes, since a bound holds one.
 */
final class RestrictedProgram {
    private static final int ABSENT = -1;

    private final State state;
    private final Mesh mesh;
    private final double[] prices;
    private final LinearProgram.Builder program = LinearProgram.builder();
    private final int[] trunkColumns;
    private final int[][] capacityRows;
    private final int[][] demandRows;
    private final Map<Integer, List<Route>> routes = new LinkedHashMap<>();

    private record Route(int column, int period, int pair, int via) {}

    RestrictedProgram(State state) {
        this.state = state;
        mesh = state.mesh();
        prices = TrunkPrices.scaled(mesh);
        trunkColumns = absent(mesh.size());
        capacityRows = new int[state.periods()][];
        demandRows = new int[state.periods()][];
        for (int period = 0; period < state.periods(); period++) {
            capacityRows[period] = absent(mesh.size());
            demandRows[period] = absent(mesh.size());
        }
        for (int period = 0; period < state.periods(); period++) {
            for (int pair = 0; pair < mesh.size(); pair++) {
                if (state.demand(period, pair) > state.working(pair)) {
                    capacityRow(period, pair);
                }
            }
        }
    }

    boolean has(int period, int pair, int via) {
        return routes.getOrDefault(period * mesh.size() + pair, List.of()).stream()
                .anyMatch(route -> route.via == via);
    }

    /** Adds an open route, unless it is there. */
    void add(int period, int pair, int via) {
        if (has(period, pair, via)) {
            return;
        }
        int column = program.addColumn(0, 0, Math.min(state.demand(period, pair), state.routeLimit(period, pair)));
        program.addEntry(capacityRow(period, pair), column, -1);
        program.addEntry(capacityRow(period, mesh.firstLeg(pair, via)), column, 1);
        program.addEntry(capacityRow(period, mesh.secondLeg(pair, via)), column, 1);
        if (demandRows[period][pair] != ABSENT) {
            program.addEntry(demandRows[period][pair], column, 1);
        }
        routes.computeIfAbsent(period * mesh.size() + pair, first -> new ArrayList<>())
                .add(new Route(column, period, pair, via));
    }

    /** Adds the row of each pair whose alternates took more than its demand. True if there was any. */
    boolean addBrokenDemandRows(LpSolution solution) {
        boolean added = false;
        for (List<Route> ofPair : routes.values()) {
            Route first = ofPair.get(0);
            double demand = state.demand(first.period, first.pair);
            if (demandRows[first.period][first.pair] == ABSENT
                    && ofPair.stream()
                                    .mapToDouble(route -> solution.value(route.column))
                                    .sum()
                            > demand + 1e-9) {
                int row = program.addRowAtMost(demand);
                ofPair.forEach(route -> program.addEntry(row, route.column, 1));
                demandRows[first.period][first.pair] = row;
                added = true;
            }
        }
        return added;
    }

    LinearProgram build() {
        return program.build();
    }

    /** What one more trunk on each group would save in a period. */
    double[] groupPrices(LpSolution solution, int period) {
        return prices(solution, capacityRows[period]);
    }

    /** For each pair whose whole demand is diverted in a period, what diverting more would save. */
    double[] demandPrices(LpSolution solution, int period) {
        return prices(solution, demandRows[period]);
    }

    List<Overflow> overflows(LpSolution solution) {
        return routes.values().stream()
                .flatMap(List::stream)
                .filter(route -> solution.value(route.column) > 0)
                .map(route -> new Overflow(route.period, route.pair, route.via, solution.value(route.column)))
                .toList();
    }

    private static double[] prices(LpSolution solution, int[] rows) {
        return Arrays.stream(rows)
                .mapToDouble(row -> row == ABSENT || row >= solution.dualCount() ? 0 : -solution.dual(row))
                .toArray();
    }

    private int capacityRow(int period, int group) {
        if (capacityRows[period][group] == ABSENT) {
            capacityRows[period][group] = program.addRowAtMost(state.working(group) - state.demand(period, group));
            if (state.hasPath(group)) {
                if (trunkColumns[group] == ABSENT) {
                    trunkColumns[group] = program.addColumn(prices[group]);
                }
                program.addEntry(capacityRows[period][group], trunkColumns[group], -1);
            }
        }
        return capacityRows[period][group];
    }

    private static int[] absent(int size) {
        int[] indices = new int[size];
        Arrays.fill(indices, ABSENT);
        return indices;
    }
}
