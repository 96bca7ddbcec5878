package org.trunkline.simulation.internal.engine;

import java.util.Arrays;
import org.trunkline.api.simulation.CallRouting;
import org.trunkline.api.simulation.LossNetwork;

/**
 * The free units of a loss network's resources, and the rule by which a call takes some. Both kinds of run use it. A route is an
 * {@code int} that only this object can read, and that stays valid when the network changes.
 */
abstract class Admission {
    /** By resource. The entry after the last stands for a resource that a route does not have, and its count means nothing. */
    final int[] free;

    private LossNetwork network;

    Admission(LossNetwork network, int[] free) {
        this.network = network;
        this.free = free;
    }

    /** An empty network. */
    static Admission of(LossNetwork network) {
        return network.mesh().isPresent() ? new MeshAdmission(network) : new OrderedAdmission(network);
    }

    static int[] allFree(LossNetwork network) {
        return Arrays.copyOf(network.capacity(), network.resources() + 1);
    }

    final LossNetwork network() {
        return network;
    }

    /** Takes units away or restores them. The calls on those that are gone must then be released. */
    void change(LossNetwork next) {
        for (int resource = 0; resource < next.resources(); resource++) {
            free[resource] += next.capacity()[resource] - network.capacity()[resource];
        }
        network = next;
    }

    /** With the same calls, and without a router. */
    abstract Admission copy();

    /** Gives the call routing its say from now on, where it has any. */
    abstract void startRouter(CallRouting routing, int alternates, long seed);

    abstract void updateRouter();

    /** The route that a call of the stream would take now, which may be {@link #noRoute}. Asking changes nothing. */
    abstract int route(int stream);

    /** A route that holds nothing. */
    abstract int noRoute();

    /** A real call has just found no route. */
    abstract void lost(int stream);

    /** Takes so many units of each resource of a route; a negative number gives them back. */
    abstract void hold(int route, int units);

    abstract int[] resourcesOf(int route);
}
