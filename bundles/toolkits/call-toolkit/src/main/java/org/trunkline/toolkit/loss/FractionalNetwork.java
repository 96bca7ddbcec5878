package org.trunkline.toolkit.loss;

import java.util.Arrays;
import java.util.Optional;
import org.trunkline.api.simulation.LossNetwork;
import org.trunkline.api.simulation.RouteList;
import org.trunkline.model.SwitchMesh;

/**
 * A {@link LossNetwork} whose capacities and reservations need not be whole, so that a search can follow derivatives. Formulas
 * read the arrays at every iteration, and their owner may change them in between.
 *
 * @param reserved may be infinite, for a group that takes first choices alone
 */
public record FractionalNetwork(
        double[] capacity,
        double[] reserved,
        double[][] reservedAgainst,
        int[] classOf,
        RouteList[] routes,
        Optional<SwitchMesh> mesh) {
    public static FractionalNetwork of(LossNetwork whole) {
        return new FractionalNetwork(
                real(whole.capacity()),
                real(whole.reserved()),
                Arrays.stream(whole.reservedAgainst())
                        .map(FractionalNetwork::real)
                        .toArray(double[][]::new),
                whole.classOf(),
                whole.routes(),
                whole.mesh());
    }

    private static double[] real(int[] counts) {
        return Arrays.stream(counts).asDoubleStream().toArray();
    }
}
