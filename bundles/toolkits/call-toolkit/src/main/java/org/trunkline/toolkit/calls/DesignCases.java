package org.trunkline.toolkit.calls;

import java.util.List;
import org.trunkline.api.simulation.CallNetwork;
import org.trunkline.api.simulation.CallRouting;
import org.trunkline.model.Failure;
import org.trunkline.model.RoutingPlan;
import org.trunkline.model.Scenario;
import org.trunkline.model.SimulatedCase;
import org.trunkline.model.SwitchMesh;
import org.trunkline.model.TrunkGroup;
import org.trunkline.toolkit.loss.CaseCompiler;
import org.trunkline.toolkit.loss.CompiledCase;
import org.trunkline.toolkit.loss.Provisioning;

/**
 * Works out the trunks and controls that a flat design has in each state and period. For use by one thread.
 *
 * @deprecated use {@link CaseCompiler}
 */
@Deprecated
public final class DesignCases {
    private final CaseCompiler compiler;

    /**
     * One state in one period, by the numbers of the pairs. The arrays are never changed.
     *
     * @param hit whether the pair's group loses a trunk
     * @param unprotected whether no design could serve the pair
     */
    public record Case(CallNetwork network, boolean[] hit, boolean[] unprotected, SimulatedCase.Damage damage) {}

    public DesignCases(
            Scenario scenario,
            List<TrunkGroup> given,
            List<RoutingPlan.Route> lists,
            CallRouting.Selection selection,
            double reservation) {
        compiler = new CaseCompiler(scenario, new Provisioning(given, lists, List.of()), selection, reservation);
    }

    public SwitchMesh mesh() {
        return compiler.numbers().mesh().orElseThrow();
    }

    public Case in(Failure failure, int period) {
        CompiledCase compiled = compiler.compile(failure, period);
        return new Case(CallNetwork.of(compiled.network()), compiled.hit(), compiled.unprotected(), compiled.damage());
    }
}
