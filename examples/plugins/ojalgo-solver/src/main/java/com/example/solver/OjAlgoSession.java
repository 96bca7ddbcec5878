package com.example.solver;

import java.time.Duration;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;
import org.trunkline.api.lp.LinearProgram;
import org.trunkline.api.lp.LpSession;
import org.trunkline.api.lp.LpSolution;

/** Builds a fresh model for each program. */
final class OjAlgoSession implements LpSession {

    @Override
    public LpSolution solve(LinearProgram program, Optional<Duration> timeLimit) {
        if (anEmptyRowFails(program)) {
            return LpSolution.without(LpSolution.Status.INFEASIBLE);
        }
        Optimisation.Result result = model(program, true).minimise();
        if (result.getState().isOptimal()) {
            double[] values = new double[program.columns()];
            double objective = 0;
            for (int column = 0; column < values.length; column++) {
                values[column] = result.doubleValue(column);
                objective += program.cost(column) * values[column];
            }
            return LpSolution.optimal(objective, values);
        }
        if (result.getState() != Optimisation.State.INFEASIBLE && result.getState() != Optimisation.State.UNBOUNDED) {
            throw new IllegalStateException("ojAlgo ended in the state " + result.getState());
        }
        // Without costs nothing is unbounded, which tells the two apart for certain.
        boolean feasible = model(program, false).minimise().getState().isFeasible();
        return LpSolution.without(feasible ? LpSolution.Status.UNBOUNDED : LpSolution.Status.INFEASIBLE);
    }

    /** ojAlgo skips rows that have no entries. */
    private static boolean anEmptyRowFails(LinearProgram program) {
        BitSet filled = new BitSet();
        IntStream.range(0, program.entries()).map(program::entryRow).forEach(filled::set);
        return IntStream.range(0, program.rows())
                .anyMatch(row -> !filled.get(row) && (program.rowLower(row) > 0 || program.rowUpper(row) < 0));
    }

    private static ExpressionsBasedModel model(LinearProgram program, boolean costs) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        for (int column = 0; column < program.columns(); column++) {
            bound(
                    model.addVariable().weight(costs ? program.cost(column) : 0),
                    program.columnLower(column),
                    program.columnUpper(column));
        }
        Expression[] rows = new Expression[program.rows()];
        for (int row = 0; row < rows.length; row++) {
            rows[row] = model.addExpression();
            bound(rows[row], program.rowLower(row), program.rowUpper(row));
        }
        for (int entry = 0; entry < program.entries(); entry++) {
            rows[program.entryRow(entry)].set(program.entryColumn(entry), program.entryValue(entry));
        }
        return model;
    }

    private static void bound(ModelEntity<?> entity, double lower, double upper) {
        if (Double.isFinite(lower)) {
            entity.lower(lower);
        }
        if (Double.isFinite(upper)) {
            entity.upper(upper);
        }
    }

    @Override
    public void close() {
        // A solve keeps nothing.
    }
}
