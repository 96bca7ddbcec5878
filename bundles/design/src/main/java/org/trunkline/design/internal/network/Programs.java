package org.trunkline.design.internal.network;

import org.trunkline.api.PluginException;
import org.trunkline.api.lp.LinearProgram;
import org.trunkline.api.lp.LpSession;
import org.trunkline.api.lp.LpSolution;
import org.trunkline.api.lp.LpSolver;

/** Solves programs that have an optimum by construction, so that any other answer is the solver's fault. */
public record Programs(LpSolver solver) {

    /** Solves one program from cold. */
    public LpSolution optimum(LinearProgram program) {
        try (LpSession session = solver.open(LpSolver.Usage.COLD)) {
            return optimum(session, program);
        }
    }

    public LpSolution optimum(LpSession session, LinearProgram program) {
        LpSolution solution = session.solve(program);
        if (solution.status() != LpSolution.Status.OPTIMAL) {
            throw new PluginException(
                    LpSolver.class,
                    solver.id(),
                    "answered " + solution.status() + " for a program that has an optimum. Try another solver.");
        }
        return solution;
    }
}
