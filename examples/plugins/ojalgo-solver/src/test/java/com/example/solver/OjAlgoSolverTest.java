package com.example.solver;

import org.trunkline.api.lp.LpSolver;
import org.trunkline.kit.SolverConformance;

class OjAlgoSolverTest extends SolverConformance {

    @Override
    protected LpSolver plugin() {
        return new OjAlgoSolver();
    }
}
