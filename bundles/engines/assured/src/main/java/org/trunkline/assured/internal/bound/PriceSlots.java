package org.trunkline.assured.internal.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.trunkline.assured.internal.problem.DesignProblem;

/**
 * The prices that one case of the {@link CostBound} has. Each stands for one reason to need a resource's working units: the erlangs
 * on it, the trunks that its own stream needs beyond those, and its part in the trunks of a switch or destination. Immutable.
 */
final class PriceSlots {
    /** By end: the groups of its switches, and the slot of the first. Empty for an end that is left out. */
    final int[][] groupsAt;

    final int[] firstAt;

    /** By resource. */
    final int[][] of;

    final int size;

    PriceSlots(DesignProblem problem) {
        int resources = problem.resources();
        // Where every demand has a group of its own, Erlang B on that says more, and further prices only slow the
        // ascent.
        boolean withEnds = !problem.isMesh() || !problem.withoutGroup().isEmpty();
        groupsAt = IntStream.range(0, problem.graph().ends())
                .mapToObj(end -> withEnds ? problem.graph().groupsAt(end) : new int[0])
                .toArray(int[][]::new);
        firstAt = new int[groupsAt.length];
        List<List<Integer>> slots = IntStream.range(0, resources)
                .<List<Integer>>mapToObj(resource -> new ArrayList<>(List.of(resource, resources + resource)))
                .toList();
        int next = 2 * resources;
        for (int end = 0; end < groupsAt.length; end++) {
            firstAt[end] = next;
            for (int group : groupsAt[end]) {
                slots.get(group).add(next++);
            }
        }
        size = next;
        of = slots.stream()
                .map(each -> each.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }

    static int ofErlangs(int resource) {
        return resource;
    }

    int ofOwnTrunks(int resource) {
        return of.length + resource;
    }
}
