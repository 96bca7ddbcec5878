package org.trunkline.api.simulation;

import java.util.Arrays;
import java.util.Objects;
import org.trunkline.model.SwitchMesh;

/**
 * All that calls notice of a design in one state and period, by the numbers of a mesh. Cases with equal networks and
 * loads fare alike, and are simulated once. The arrays are never changed.
 *
 * @param working each group's trunks that are not cut
 * @param reserved each group's trunks that only its own calls may take
 * @param transits for each pair, the switches through which it may overflow, in order; none for direct calls only
 * @deprecated it holds a flat network only; use {@link LossNetwork}
 */
@Deprecated
public record CallNetwork(SwitchMesh mesh, int[] working, int[] reserved, int[][] transits) {
    /** Of a network that is a mesh. */
    public static CallNetwork of(LossNetwork network) {
        return new CallNetwork(
                network.mesh().orElseThrow(),
                network.capacity(),
                network.reserved(),
                Arrays.stream(network.routes()).map(RouteList::transits).toArray(int[][]::new));
    }

    public LossNetwork asLossNetwork() {
        RouteList[] routes = new RouteList[transits.length];
        Arrays.setAll(routes, pair -> RouteList.inMesh(mesh, pair, transits[pair]));
        return LossNetwork.inMesh(mesh, working, reserved, routes);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof CallNetwork that
                && Arrays.equals(working, that.working)
                && Arrays.equals(reserved, that.reserved)
                && Arrays.deepEquals(transits, that.transits);
    }

    @Override
    public int hashCode() {
        return Objects.hash(Arrays.hashCode(working), Arrays.hashCode(reserved));
    }
}
