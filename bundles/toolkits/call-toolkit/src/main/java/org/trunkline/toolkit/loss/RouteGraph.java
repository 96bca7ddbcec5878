package org.trunkline.toolkit.loss;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.trunkline.model.Pair;
import org.trunkline.model.Scenario;
import org.trunkline.model.Switch;

/**
 * The routes that a scenario allows: from a switch of one end to a switch of the other, over allowed groups, and through at most
 * {@code mostTransits} switches that allow transit. Prices are by resource, and infinite for one that cannot be used. Immutable.
 */
public final class RouteGraph {
    private final Numbering numbers;
    private final int mostGroups;
    private final List<String> ids;
    private final boolean[] transit;
    private final int[] sessions;
    private final int[][] neighbours;
    private final int[][] groupsToNeighbours;
    private final boolean[] allowed;

    /** The switches of each end, and each stream's two ends. Switches are the first ends, with the same numbers. */
    private final int[][] members;

    private final int[] firstEnds;
    private final int[] secondEnds;

    public RouteGraph(Numbering numbers) {
        this.numbers = numbers;
        Scenario scenario = numbers.scenario();
        mostGroups = scenario.hierarchy().mostTransits() + 1;
        ids = scenario.switches().stream().map(Switch::id).sorted().toList();
        Map<String, Integer> ends = new LinkedHashMap<>();
        ids.forEach(id -> ends.put(id, ends.size()));
        scenario.hierarchy().destinations().forEach(each -> ends.put(each.id(), ends.size()));
        ToIntFunction<String> end = id -> Objects.requireNonNull(ends.get(id), id);
        members = ends.keySet().stream()
                .map(id -> scenario.hierarchy().switchesOf(id).stream()
                        .mapToInt(end)
                        .toArray())
                .toArray(int[][]::new);
        firstEnds = new int[numbers.streams()];
        secondEnds = new int[numbers.streams()];
        Arrays.setAll(
                firstEnds,
                stream -> end.applyAsInt(numbers.demandAt(stream).pair().a()));
        Arrays.setAll(
                secondEnds,
                stream -> end.applyAsInt(numbers.demandAt(stream).pair().b()));
        transit = new boolean[ids.size()];
        scenario.switches().forEach(each -> transit[end.applyAsInt(each.id())] = each.transit());
        sessions = ids.stream().mapToInt(numbers::sessions).toArray();
        allowed = new boolean[numbers.resources()];
        Arrays.fill(allowed, numbers.groups(), allowed.length, true);
        int[][] groupBetween = new int[ids.size()][ids.size()];
        Arrays.stream(groupBetween).forEach(row -> Arrays.fill(row, Numbering.NONE));
        for (Pair pair : scenario.allowedGroups()) {
            int group = numbers.group(pair);
            allowed[group] = true;
            groupBetween[end.applyAsInt(pair.a())][end.applyAsInt(pair.b())] = group;
            groupBetween[end.applyAsInt(pair.b())][end.applyAsInt(pair.a())] = group;
        }
        neighbours = Arrays.stream(groupBetween)
                .map(row -> IntStream.range(0, row.length)
                        .filter(to -> row[to] != Numbering.NONE)
                        .toArray())
                .toArray(int[][]::new);
        groupsToNeighbours = Arrays.stream(groupBetween)
                .map(row -> Arrays.stream(row)
                        .filter(group -> group != Numbering.NONE)
                        .toArray())
                .toArray(int[][]::new);
    }

    public Numbering numbers() {
        return numbers;
    }

    /** Whether the scenario lets a design have the resource. */
    public boolean isAllowed(int resource) {
        return allowed[resource];
    }

    /** The number of switches and destinations. */
    public int ends() {
        return members.length;
    }

    public int firstEnd(int stream) {
        return firstEnds[stream];
    }

    public int secondEnd(int stream) {
        return secondEnds[stream];
    }

    /** The groups of an end's switches. */
    public int[] groupsAt(int end) {
        return Arrays.stream(members[end])
                .flatMap(at -> Arrays.stream(groupsToNeighbours[at]))
                .distinct()
                .toArray();
    }

    /** The sessions of each of an end's switches, or {@link Numbering#NONE}. */
    public int[] sessionsAt(int end) {
        return Arrays.stream(members[end]).map(at -> sessions[at]).toArray();
    }

    /** Whether one switch serves both ends of a stream. */
    public boolean sharesSwitch(int stream) {
        return Arrays.stream(members[firstEnds[stream]]).anyMatch(at -> isMember(secondEnds[stream], at));
    }

    private boolean isMember(int end, int at) {
        for (int member : members[end]) {
            if (member == at) {
                return true;
            }
        }
        return false;
    }

    private double sessionPrice(int at, double[] prices) {
        return sessions[at] == Numbering.NONE ? 0 : prices[sessions[at]];
    }

    /** A new search for cheapest routes, for use by one thread. */
    public CheapestRoutes cheapestRoutes() {
        return new CheapestRoutes();
    }

    /**
     * The cheapest routes from one end to others, by as many rounds of Bellman and Ford's method as a route has groups. The last
     * round is made for just the end that is asked for.
     */
    public final class CheapestRoutes {
        /** By the number of groups passed, and the switch reached. Finite only where it beats all routes of fewer groups. */
        private final double[][] reached = new double[mostGroups][ids.size()];

        private final int[][] previous = new int[mostGroups][ids.size()];
        private final int[][] lastGroup = new int[mostGroups][ids.size()];

        /** Of the cheapest way to each switch from which a route may go on. */
        private final double[] least = new double[ids.size()];

        private final int[] groupsPassed = new int[ids.size()];
        private double[] prices = {};
        private int start;

        /** Of the route last found: its last switch, and the place among that one's neighbours of the switch before, if any. */
        private int last;

        private int beforeLast;

        private CheapestRoutes() {}

        /** Begins anew. The prices must stay as they are while it is asked. */
        public void from(int end, double[] byResource) {
            prices = byResource;
            start = end;
            Arrays.fill(least, Double.POSITIVE_INFINITY);
            for (double[] row : reached) {
                Arrays.fill(row, Double.POSITIVE_INFINITY);
            }
            for (int at : members[end]) {
                reached[0][at] = sessionPrice(at, prices);
                least[at] = reached[0][at];
                groupsPassed[at] = 0;
            }
            for (int passed = 0; passed + 1 < mostGroups; passed++) {
                for (int at = 0; at < least.length; at++) {
                    if (reached[passed][at] < Double.POSITIVE_INFINITY) {
                        extend(passed, at);
                    }
                }
            }
        }

        private void extend(int passed, int at) {
            for (int index = 0; index < neighbours[at].length; index++) {
                int next = neighbours[at][index];
                double price = reached[passed][at] + prices[groupsToNeighbours[at][index]] + sessionPrice(next, prices);
                if (transit[next] && price < least[next]) {
                    least[next] = price;
                    groupsPassed[next] = passed + 1;
                    reached[passed + 1][next] = price;
                    previous[passed + 1][next] = at;
                    lastGroup[passed + 1][next] = groupsToNeighbours[at][index];
                }
            }
        }

        /**
         * Finds the cheapest route to an end, and returns its price, which is infinite if there is none.
         *
         * @param notLast a group that the route must not end with, or {@link Numbering#NONE}
         */
        public double find(int end, int notLast) {
            double best = Double.POSITIVE_INFINITY;
            for (int at : members[end]) {
                double session = sessionPrice(at, prices);
                if (isMember(start, at) && session <= best) {
                    best = session;
                    last = at;
                    beforeLast = Numbering.NONE;
                }
                int[] near = neighbours[at];
                int[] groups = groupsToNeighbours[at];
                for (int index = 0; index < near.length; index++) {
                    double price = least[near[index]] + prices[groups[index]] + session;
                    if (price < best && groups[index] != notLast) {
                        best = price;
                        last = at;
                        beforeLast = index;
                    }
                }
            }
            return best;
        }

        /** Adds to each resource of the route last found. */
        public void addAlong(double amount, double[] byResource) {
            addSession(last, amount, byResource);
            if (beforeLast != Numbering.NONE) {
                byResource[groupsToNeighbours[last][beforeLast]] += amount;
                int at = neighbours[last][beforeLast];
                for (int passed = groupsPassed[at]; passed > 0; at = previous[passed--][at]) {
                    addSession(at, amount, byResource);
                    byResource[lastGroup[passed][at]] += amount;
                }
                addSession(at, amount, byResource);
            }
        }

        private void addSession(int at, double amount, double[] byResource) {
            if (sessions[at] != Numbering.NONE) {
                byResource[sessions[at]] += amount;
            }
        }
    }

    /** The start of a route, with its price so far and the least that the whole can cost. */
    private record Partial(int[] switches, double price, double least) {}

    /** The resources of up to so many of a stream's routes, cheapest first, by A* search. */
    public List<int[]> cheapest(int stream, double[] prices, int most) {
        int from = firstEnds[stream];
        int to = secondEnds[stream];
        CheapestRoutes back = new CheapestRoutes();
        back.from(to, prices);
        PriorityQueue<Partial> queue = new PriorityQueue<>(Comparator.comparingDouble(Partial::least));
        Arrays.stream(members[from])
                .filter(at -> sessionPrice(at, prices) < Double.POSITIVE_INFINITY)
                .forEach(at -> queue.add(new Partial(new int[] {at}, 0, sessionPrice(at, prices))));
        List<int[]> routes = new ArrayList<>();
        while (routes.size() < most && !queue.isEmpty()) {
            Partial route = queue.remove();
            int length = route.switches().length;
            int at = route.switches()[length - 1];
            if (isMember(to, at)) {
                routes.add(numbers.resourcesOf(
                        Arrays.stream(route.switches()).mapToObj(ids::get).toList()));
                continue;
            }
            for (int index = 0; index < neighbours[at].length; index++) {
                int next = neighbours[at][index];
                double price = route.price() + sessionPrice(at, prices) + prices[groupsToNeighbours[at][index]];
                double rest = IntStream.rangeClosed(0, mostGroups - length)
                        .mapToDouble(passed -> back.reached[passed][next])
                        .min()
                        .orElse(Double.POSITIVE_INFINITY);
                if (price + rest < Double.POSITIVE_INFINITY
                        && !isMember(from, next)
                        && Arrays.stream(route.switches()).noneMatch(passed -> passed == next)) {
                    int[] longer = Arrays.copyOf(route.switches(), length + 1);
                    longer[length] = next;
                    queue.add(new Partial(longer, price, price + rest));
                }
            }
        }
        return routes;
    }
}
