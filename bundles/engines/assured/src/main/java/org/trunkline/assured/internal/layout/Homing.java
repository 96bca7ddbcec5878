package org.trunkline.assured.internal.layout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.trunkline.assured.internal.certificate.ControlledDesign;
import org.trunkline.assured.internal.problem.Capacity;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.assured.internal.problem.RouteCatalogue;
import org.trunkline.assured.internal.problem.StateLoad;
import org.trunkline.model.CallClass;
import org.trunkline.model.RoutingPlan;
import org.trunkline.model.SwitchMesh;
import org.trunkline.model.TrunkGroup;
import org.trunkline.toolkit.loss.Provisioning;

/**
 * A plan as planners make it by hand. Each stream has one route, and another for each failure that takes it. A resource is sized by
 * the loss formula for the most that it is offered in any one state, and nothing is reserved but against less urgent calls.
 */
public final class Homing {
    private static final int[] OWN_GROUP = {};

    private final DesignProblem problem;
    private final RouteCatalogue catalogue;

    /** Each stream's list. In a mesh, a pair with an empty one keeps its own group, and any other has none. */
    private final int[][] lists;

    private Homing(DesignProblem problem, RouteCatalogue catalogue, IntFunction<int[]> preferred) {
        this.problem = problem;
        this.catalogue = catalogue;
        lists = new int[problem.streams()][];
        Arrays.setAll(lists, stream -> {
            int[] routes = preferred.apply(stream);
            return routes.length == 0 ? routes : catalogue.covering(stream, routes);
        });
    }

    /** The switches of a mesh that allow transit, the one with most traffic of its own first. */
    public static int[] tandems(DesignProblem problem) {
        SwitchMesh mesh = problem.mesh();
        double[] erlangs = new double[mesh.switches()];
        for (int pair = 0; pair < mesh.pairs(); pair++) {
            erlangs[mesh.firstEnd(pair)] += problem.peakErlangs(pair);
            erlangs[mesh.secondEnd(pair)] += problem.peakErlangs(pair);
        }
        return IntStream.range(0, mesh.switches())
                .filter(mesh::allowsTransit)
                .boxed()
                .sorted(Comparator.comparingDouble(via -> -erlangs[via]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /**
     * In a mesh, every pair under a load goes through the first of these tandems that can serve it, unless it is a pair of that tandem
     * itself. So does every pair that may have no group.
     */
    public static Homing under(double erlangs, int[] tandems, DesignProblem problem, RouteCatalogue catalogue) {
        SwitchMesh mesh = problem.mesh();
        return new Homing(problem, catalogue, pair -> {
            boolean atFirst = tandems.length > 0 && !mesh.mayTransit(pair, tandems[0]);
            boolean homed = problem.peakErlangs(pair) > 0
                    && (!problem.isAllowed(pair) || (problem.peakErlangs(pair) < erlangs && !atFirst));
            return homed
                    ? Arrays.stream(tandems)
                            .filter(via -> mesh.mayTransit(pair, via))
                            .toArray()
                    : OWN_GROUP;
        });
    }

    /** In a mesh, only the pairs that this admits keep a group, and the others take their cheapest route over such groups. */
    public static Homing onGroups(
            IntPredicate kept, IntToDoubleFunction price, DesignProblem problem, RouteCatalogue catalogue) {
        return new Homing(
                problem,
                catalogue,
                pair -> kept.test(pair)
                        ? OWN_GROUP
                        : Arrays.stream(catalogue.possible(pair))
                                .filter(via -> Arrays.stream(catalogue.resources(pair, via))
                                        .allMatch(kept))
                                .boxed()
                                .sorted(Comparator.comparingDouble(via -> Arrays.stream(catalogue.resources(pair, via))
                                        .mapToDouble(price)
                                        .sum()))
                                .mapToInt(Integer::intValue)
                                .toArray());
    }

    /** Outside a mesh, each stream takes its cheapest route. Without {@code direct}, its own group is its last resort. */
    public static Homing cheapest(boolean direct, DesignProblem problem, RouteCatalogue catalogue) {
        return new Homing(
                problem,
                catalogue,
                stream -> Arrays.stream(catalogue.possible(stream))
                        .boxed()
                        .sorted(Comparator.comparing(
                                route -> !direct && isOwnGroup(problem, stream, catalogue.resources(stream, route))))
                        .mapToInt(Integer::intValue)
                        .toArray());
    }

    private static boolean isOwnGroup(DesignProblem problem, int stream, int[] route) {
        return route[0] == problem.numbers().ownGroup(stream);
    }

    public boolean homesAny() {
        return Arrays.stream(lists).anyMatch(list -> list.length > 0);
    }

    public boolean isSameAs(Homing other) {
        return Arrays.deepEquals(lists, other.lists);
    }

    /**
     * What each resource needs.
     *
     * @param share of its target that each resource may block of a stream which has no group to itself
     */
    public Needs needs(double share) {
        Needs needs = new Needs(problem);
        // Most failures leave every route as it is, and have the same needs.
        Map<BitSet, int[]> known = new HashMap<>();
        for (int state = 0; state < problem.states(); state++) {
            int each = state;
            BitSet down = new BitSet();
            IntStream.range(0, problem.resources())
                    .filter(resource -> !problem.canWork(resource, each))
                    .forEach(down::set);
            down.set(problem.resources(), state == DesignProblem.INTACT);
            int[] units = known.computeIfAbsent(down, first -> units(each, share));
            IntStream.range(0, units.length).forEach(resource -> needs.raise(resource, each, units[resource]));
        }
        return needs;
    }

    private int[] route(int stream, int state) {
        if (problem.isMesh() && lists[stream].length == 0) {
            return new int[] {stream};
        }
        return Arrays.stream(lists[stream])
                .mapToObj(route -> catalogue.resources(stream, route))
                .filter(route -> problem.canWork(route, state))
                .findFirst()
                .orElse(OWN_GROUP);
    }

    /** Surges are left to reservations, so a resource is sized for the least urgent class that it carries. */
    private int[] units(int state, double share) {
        int[] units = new int[problem.resources()];
        for (int period = 0; period < problem.periods(); period++) {
            double[] erlangs = new double[units.length];
            double[][] targets = new double[problem.callClasses()][units.length];
            Arrays.stream(targets).forEach(row -> Arrays.fill(row, 1));
            for (int stream = 0; stream < lists.length; stream++) {
                int[] route = problem.erlangs(stream, period) > 0 ? route(stream, state) : OWN_GROUP;
                // An own group that a failure does not hit has all its trunks, which meet the normal target.
                boolean own = route.length > 0 && isOwnGroup(problem, stream, route);
                double target =
                        problem.target(stream, new StateLoad(state, period), own && state != DesignProblem.INTACT);
                double[] ofClass = targets[problem.numbers().classOf()[stream]];
                for (int resource : route) {
                    erlangs[resource] += problem.erlangs(stream, period);
                    ofClass[resource] = Math.min(ofClass[resource], own && problem.isMesh() ? target : share * target);
                }
            }
            for (int resource = 0; resource < units.length; resource++) {
                for (int callClass = targets.length - 1; callClass >= 0; callClass--) {
                    if (targets[callClass][resource] < 1) {
                        boolean reserves = targets.length > 1 && callClass == targets.length - 1;
                        units[resource] = Math.max(
                                units[resource],
                                problem.alone().trunks(erlangs[resource], targets[callClass][resource])
                                        + (reserves ? reservedUnits() : 0));
                        break;
                    }
                }
            }
        }
        return units;
    }

    /** Against ordinary calls. Three keep a few erlangs of urgent calls under 0.1% on all but small groups. */
    private int reservedUnits() {
        return problem.callClasses() > 1 ? 3 : 0;
    }

    /** In a mesh, a pair that keeps its own group has no alternate. */
    public ControlledDesign controls(Capacity capacity) {
        List<RoutingPlan.Route> routes = IntStream.range(0, lists.length)
                .filter(stream -> lists[stream].length > 0)
                .mapToObj(stream -> catalogue.entry(
                        stream, catalogue.list(stream, lists[stream]), Optional.empty(), Optional.empty()))
                .toList();
        IntFunction<Map<String, Integer>> against = resource -> reservedUnits() > 0 && problem.isControlled(resource)
                ? Map.of(CallClass.ORDINARY, reservedUnits())
                : Map.of();
        List<TrunkGroup> groups = (problem.isMesh()
                        ? ControlledDesign.directOnly(capacity).provisioning().groups()
                        : capacity.groups().values())
                .stream()
                        .map(group -> {
                            int resource = problem.numbers().group(group.pair());
                            return new TrunkGroup(
                                    group.pair(),
                                    group.circuits(),
                                    OptionalInt.of(0),
                                    problem.isMesh() && lists[resource].length == 0 ? group.directOnlyIn() : List.of(),
                                    Map.of(),
                                    group.channels(),
                                    against.apply(resource));
                        })
                        .filter(group -> group.trunks() > 0
                                || !group.circuits().isEmpty()
                                || !group.directOnlyIn().isEmpty())
                        .toList();
        return new ControlledDesign(capacity, new Provisioning(groups, routes, capacity.switches(against)));
    }
}
