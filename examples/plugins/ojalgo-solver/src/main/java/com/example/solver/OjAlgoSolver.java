package com.example.solver;

import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.lp.Capability;
import org.trunkline.api.lp.LpSession;
import org.trunkline.api.lp.LpSolver;

/** The simplex of ojAlgo, in pure Java. */
@Component
public final class OjAlgoSolver implements LpSolver {

    static {
        // ojAlgo would otherwise print a notice about hardware that it does not know.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    @Override
    public String id() {
        return "ojalgo";
    }

    @Override
    public String description() {
        return "ojAlgo simplex, in pure Java";
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of();
    }

    /** Above commons-math, so that {@code auto} takes this one where native code cannot run. */
    @Override
    public int rank() {
        return 1;
    }

    @Override
    public LpSession open(Usage usage) {
        return new OjAlgoSession();
    }
}
