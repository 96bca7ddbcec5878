package org.trunkline.api.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.trunkline.model.SwitchMesh;

/**
 * All that calls notice of a design in one case, in the terms of Kelly's loss networks (1991). A <i>resource</i> is a group's
 * working trunks or a switch's sessions. A <i>stream</i> is one demand's calls, each of which holds one unit of every resource
 * of its route. A route is open if each of its resources has more free units than it keeps back from the call. Cases with equal
 * networks and loads fare alike, and are simulated once. The arrays are never changed.
 *
 * @param capacity each resource's units
 * @param reserved the units that each resource keeps back from ordinary calls that are not on their first choice
 * @param reservedAgainst for each class, the further units that each resource keeps back from it. The last class is the ordinary one
 * @param classOf each stream's class
 * @param routes each stream's routes
 * @param mesh present for the paper's kind of network. A pair of its switches, the pair's group and its stream then have the same
 *     number, and a {@link CallRouting} chooses among the alternates. Without it, routes are tried in order
 */
public record LossNetwork(
        int[] capacity,
        int[] reserved,
        int[][] reservedAgainst,
        int[] classOf,
        RouteList[] routes,
        Optional<SwitchMesh> mesh) {
    /** The paper's kind of network. */
    public static LossNetwork inMesh(SwitchMesh mesh, int[] working, int[] reserved, RouteList[] routes) {
        int[] zeros = new int[working.length];
        return new LossNetwork(working, reserved, new int[][] {zeros}, zeros, routes, Optional.of(mesh));
    }

    public int resources() {
        return capacity.length;
    }

    /** The number that fills up short routes. It stands for a resource that is never full. */
    public int noResource() {
        return capacity.length;
    }

    public int streams() {
        return routes.length;
    }

    /** The free units that a call of the stream must leave in a resource. */
    public int keptBack(int resource, int stream, boolean firstChoice) {
        boolean ordinary = classOf[stream] == reservedAgainst.length - 1;
        return reservedAgainst[classOf[stream]][resource] + (ordinary && !firstChoice ? reserved[resource] : 0);
    }

    /** A route that can be open. */
    public record LiveRoute(int[] resources, boolean isFirstChoice) {}

    /** The stream's routes in order, without those on which some resource has no more units than it keeps back. */
    public List<LiveRoute> liveRoutes(int stream) {
        RouteList list = routes[stream];
        List<LiveRoute> live = new ArrayList<>();
        for (int route = list.first().length > 0 ? -1 : 0; route < list.alternateCount(); route++) {
            int[] held = route < 0 ? list.first() : list.alternate(route, noResource());
            boolean canOpen = true;
            for (int resource : held) {
                canOpen &= capacity[resource] > keptBack(resource, stream, route < 0);
            }
            if (canOpen) {
                live.add(new LiveRoute(held, route < 0));
            }
        }
        return live;
    }

    public LossNetwork withCapacity(int[] other) {
        return new LossNetwork(other, reserved, reservedAgainst, classOf, routes, mesh);
    }

    public LossNetwork withReserved(int[] other) {
        return new LossNetwork(capacity, other, reservedAgainst, classOf, routes, mesh);
    }

    public LossNetwork withRoutes(RouteList[] others) {
        return new LossNetwork(capacity, reserved, reservedAgainst, classOf, others, mesh);
    }

    @Override
    public boolean equals(Object other) {
        return this == other
                || (other instanceof LossNetwork that
                        && Arrays.equals(capacity, that.capacity)
                        && Arrays.equals(reserved, that.reserved)
                        && Arrays.deepEquals(reservedAgainst, that.reservedAgainst)
                        && Arrays.equals(routes, that.routes));
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(capacity) + Arrays.hashCode(reserved);
    }
}
