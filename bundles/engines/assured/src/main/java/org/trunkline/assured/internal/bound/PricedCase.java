package org.trunkline.assured.internal.bound;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.assured.internal.problem.StateLoad;
import org.trunkline.toolkit.loss.Numbering;
import org.trunkline.toolkit.loss.RouteGraph;

/** One case of the {@link CostBound}: prices on its working units, and the least that its calls must pay at those prices. */
final class PricedCase {
    /** The weight of the latest routing in the mean that the prices follow. A single one jumps between equal routes. */
    private static final double LATEST = 0.3;

    final StateLoad in;

    /** By {@linkplain PriceSlots slot}: the price of a unit, and the units beyond the existing ones that the cheapest routings asked for. */
    final double[] prices;

    final double[] wanted;

    private final DesignProblem problem;
    private final PriceSlots slots;
    private final double[][] carriedAlone;
    private final double[] existing;
    private final double[] usage;
    private final double[] toCarry;
    private final int[] trunksAtEnd;
    private final int[] sizes;
    private double latest = 1;

    PricedCase(DesignProblem problem, PriceSlots slots, StateLoad in, double[][] carriedAlone, double[] existing) {
        this.problem = problem;
        this.slots = slots;
        this.in = in;
        this.carriedAlone = carriedAlone;
        this.existing = existing;
        usage = problem.usage(in);
        toCarry = new double[problem.streams()];
        sizes = new int[problem.streams()];
        for (int stream = 0; stream < toCarry.length; stream++) {
            toCarry[stream] =
                    problem.isJudged(stream, in) ? problem.erlangs(stream, in.load()) * (1 - weakestTarget(stream)) : 0;
        }
        trunksAtEnd = trunksAtEnds();
        prices = new double[slots.size];
        wanted = new double[slots.size];
        for (int resource = 0; resource < problem.resources(); resource++) {
            if (problem.canWork(resource, in.state())) {
                startPrices(resource);
            }
        }
        for (int end = 0; end < trunksAtEnd.length; end++) {
            if (trunksAtEnd[end] == 0) {
                Arrays.fill(prices, slots.firstAt[end], slots.firstAt[end] + slots.groupsAt[end].length, 0);
            }
        }
    }

    /** In a failure, every stream that may have a group may be hit. */
    private double weakestTarget(int stream) {
        int own = problem.numbers().ownGroup(stream);
        return Math.max(
                problem.target(stream, in, false),
                problem.target(
                        stream,
                        in,
                        in.state() != DesignProblem.INTACT && own != Numbering.NONE && problem.isAllowed(own)));
    }

    /** A failure starts with the less weight, the more calls it may lose. Only the ratios between a resource's prices matter. */
    private void startPrices(int resource) {
        int own = problem.numbers().ownStream(resource);
        double kept = own == Numbering.NONE
                ? 1
                : (1 - weakestTarget(own)) / (1 - problem.gos(own, in.load()).normal());
        double weight = (in.state() == DesignProblem.INTACT ? 1 : 2 * Math.pow(kept, 4) / problem.states()) + 1e-9;
        Arrays.stream(slots.of[resource]).forEach(slot -> prices[slot] = weight / 2);
        prices[PriceSlots.ofErlangs(resource)] = weight;
        prices[slots.ofOwnTrunks(resource)] = own == Numbering.NONE ? 0 : weight / 2;
    }

    /** All the calls of an end take a trunk there, and no routing carries more of them than one pool of those trunks would. */
    private int[] trunksAtEnds() {
        RouteGraph graph = problem.graph();
        double[] offered = new double[graph.ends()];
        double[] carried = new double[graph.ends()];
        for (int stream = 0; stream < toCarry.length && slots.size > 2 * problem.resources(); stream++) {
            if (toCarry[stream] > 0 && !graph.sharesSwitch(stream)) {
                for (int end : new int[] {graph.firstEnd(stream), graph.secondEnd(stream)}) {
                    offered[end] += problem.erlangs(stream, in.load());
                    carried[end] += toCarry[stream];
                }
            }
        }
        return IntStream.range(0, offered.length)
                .map(end -> offered[end] == 0
                        ? 0
                        : problem.alone().trunksForPoisson(offered[end], 1 - carried[end] / offered[end] + 1e-12))
                .toArray();
    }

    /** For each stream with a group of its own, what each number of trunks carries of its load by Erlang B, up to the number that meets its targets. */
    static double[][] carriedAlone(DesignProblem problem, int load) {
        return IntStream.range(0, problem.streams())
                .mapToObj(stream -> {
                    double erlangs =
                            problem.numbers().ownGroup(stream) == Numbering.NONE ? 0 : problem.erlangs(stream, load);
                    double enough = erlangs
                            * (1
                                    - Math.min(
                                            problem.gos(stream, load).normal(),
                                            problem.gos(stream, load).failure()));
                    DoubleStream.Builder carried = DoubleStream.builder().add(0);
                    double blocking = 1;
                    for (int trunks = 1; erlangs * (1 - blocking) < enough && blocking > 1e-15; trunks++) {
                        blocking = problem.alone().blockingOfPoisson(trunks, erlangs);
                        carried.add(erlangs * (1 - blocking));
                    }
                    return carried.build().toArray();
                })
                .toArray(double[][]::new);
    }

    /** Routes every stream at least cost, and returns that cost less the worth of the existing units. */
    double route() {
        double[] perErlang = new double[problem.resources()];
        Arrays.setAll(
                perErlang,
                resource -> problem.canWork(resource, in.state())
                        ? prices[PriceSlots.ofErlangs(resource)] + (usage.length > 0 ? usage[resource] : 0)
                        : Double.POSITIVE_INFINITY);
        double[] asked = new double[slots.size];
        RouteGraph.CheapestRoutes routes = problem.graph().cheapestRoutes();
        int from = Numbering.NONE;
        double value = 0;
        for (int stream = 0; stream < toCarry.length; stream++) {
            if (toCarry[stream] > 0) {
                if (from != problem.graph().firstEnd(stream)) {
                    from = problem.graph().firstEnd(stream);
                    routes.from(from, perErlang);
                }
                value += route(stream, routes, perErlang, asked);
            }
        }
        for (int end = 0; end < trunksAtEnd.length; end++) {
            value += trunksAtEnd[end] > 0 ? buyTrunksAt(end, asked) : 0;
        }
        for (int resource = 0; resource < perErlang.length; resource++) {
            for (int slot : slots.of[resource]) {
                value -= prices[slot] * existing[resource];
                wanted[slot] += latest * (asked[slot] - existing[resource] - wanted[slot]);
            }
        }
        latest = LATEST;
        return value;
    }

    private double buyTrunksAt(int end, double[] asked) {
        int cheapest = Numbering.NONE;
        for (int place = 0; place < slots.groupsAt[end].length; place++) {
            int slot = slots.firstAt[end] + place;
            if (problem.canWork(slots.groupsAt[end][place], in.state())
                    && (cheapest == Numbering.NONE || prices[slot] < prices[cheapest])) {
                cheapest = slot;
            }
        }
        asked[cheapest] = trunksAtEnd[end];
        return prices[cheapest] * trunksAtEnd[end];
    }

    private double route(int stream, RouteGraph.CheapestRoutes routes, double[] perErlang, double[] asked) {
        int group = problem.numbers().ownGroup(stream);
        int own = group != Numbering.NONE
                        && problem.numbers().ownStream(group) == stream
                        && problem.canWork(group, in.state())
                ? group
                : Numbering.NONE;
        double alternate = routes.find(problem.graph().secondEnd(stream), own);
        double left = toCarry[stream];
        double value = 0;
        if (own != Numbering.NONE) {
            int[] held = problem.isMesh()
                    ? new int[] {own}
                    : problem.numbers()
                            .resourcesOf(List.of(
                                    problem.numbers().groupAt(own).a(),
                                    problem.numbers().groupAt(own).b()));
            double price = 0;
            for (int resource : held) {
                price += perErlang[resource];
            }
            double trunkPrice = prices[slots.ofOwnTrunks(own)];
            int size = bestSize(stream, alternate - price, trunkPrice);
            double direct = Math.min(left, carriedAlone[stream][size]);
            for (int resource : held) {
                asked[PriceSlots.ofErlangs(resource)] += direct;
            }
            asked[slots.ofOwnTrunks(own)] = size;
            value = trunkPrice * size + price * direct;
            left -= direct;
        }
        if (Double.isInfinite(alternate)) {
            return value;
        }
        routes.addAlong(left, asked);
        return value + alternate * left;
    }

    /** What one more trunk carries only falls, so the best size is found by walking from the last. */
    private int bestSize(int stream, double savingPerErlang, double trunkPrice) {
        int size = sizes[stream];
        while (size > 0 && !(gain(stream, size) * savingPerErlang > trunkPrice)) {
            size--;
        }
        while (size + 1 < carriedAlone[stream].length && gain(stream, size + 1) * savingPerErlang > trunkPrice) {
            size++;
        }
        sizes[stream] = size;
        return size;
    }

    /** The erlangs that the trunk of this number adds. */
    private double gain(int stream, int trunk) {
        double more = Math.min(toCarry[stream], carriedAlone[stream][trunk])
                - Math.min(toCarry[stream], carriedAlone[stream][trunk - 1]);
        return more > 1e-9 * toCarry[stream] ? more : 0;
    }
}
