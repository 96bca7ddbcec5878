package org.trunkline.toolkit.loss;

import org.trunkline.api.simulation.LossNetwork;
import org.trunkline.model.SimulatedCase;

/**
 * A design in one state and period. The arrays are by stream, and are never changed.
 *
 * @param hit whether the stream's own group loses a trunk
 * @param unprotected whether no design could serve the stream
 */
public record CompiledCase(LossNetwork network, boolean[] hit, boolean[] unprotected, SimulatedCase.Damage damage) {}
