package org.trunkline.api.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trunkline.model.SwitchMesh;

/**
 * One stream's routes in the order tried, each as the resources that a call on it holds. The arrays are never changed.
 *
 * @param first the resources of the first choice, to which no trunk reservation applies; empty if there is none
 * @param width the places in {@code alternates} that each further route takes
 * @param alternates the resources of the further routes, one route after another. A route with fewer than {@code width} is
 *     filled up with {@link LossNetwork#noResource}
 * @param transits in a mesh, the transit switch of each further route, for a {@link CallRouting} to choose from; else empty
 */
public record RouteList(int[] first, int width, int[] alternates, int[] transits) {
    /** In a mesh: a pair's own group, and then the two groups to each of these switches. */
    public static RouteList inMesh(SwitchMesh mesh, int pair, int[] transits) {
        int[] legs = new int[2 * transits.length];
        for (int route = 0; route < transits.length; route++) {
            legs[2 * route] = mesh.firstLeg(pair, transits[route]);
            legs[2 * route + 1] = mesh.secondLeg(pair, transits[route]);
        }
        return new RouteList(new int[] {pair}, 2, legs, transits);
    }

    /** From the resources of each route. */
    public static RouteList of(int[] first, List<int[]> alternates, int noResource) {
        int width = Math.max(
                2, alternates.stream().mapToInt(route -> route.length).max().orElse(0));
        int[] packed = new int[width * alternates.size()];
        Arrays.fill(packed, noResource);
        for (int route = 0; route < alternates.size(); route++) {
            System.arraycopy(alternates.get(route), 0, packed, route * width, alternates.get(route).length);
        }
        return new RouteList(first, width, packed, new int[0]);
    }

    /** The number of routes after the first choice. */
    public int alternateCount() {
        return alternates.length / width;
    }

    /** The resources of a further route, which are counted from 0. */
    public int[] alternate(int route, int noResource) {
        int end = (route + 1) * width;
        while (alternates[end - 1] == noResource) {
            end--;
        }
        return Arrays.copyOfRange(alternates, route * width, end);
    }

    /** The resources of every route, from the first choice on if there is one. */
    public List<int[]> routes(int noResource) {
        List<int[]> routes = new ArrayList<>();
        if (first.length > 0) {
            routes.add(first);
        }
        for (int route = 0; route < alternateCount(); route++) {
            routes.add(alternate(route, noResource));
        }
        return routes;
    }

    /** Whether any route holds a resource. */
    public boolean uses(int resource) {
        for (int held : first) {
            if (held == resource) {
                return true;
            }
        }
        for (int held : alternates) {
            if (held == resource) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean equals(Object other) {
        return this == other
                || (other instanceof RouteList that
                        && width == that.width
                        && Arrays.equals(first, that.first)
                        && Arrays.equals(alternates, that.alternates));
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(first) + Arrays.hashCode(alternates);
    }
}
