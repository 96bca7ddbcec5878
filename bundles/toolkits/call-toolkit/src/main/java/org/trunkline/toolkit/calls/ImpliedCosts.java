package org.trunkline.toolkit.calls;

import org.trunkline.model.SwitchMesh;

/**
 * What each trunk, reservation and route is worth under an {@link ErlangFixedPoint}, when every pair's blocking has a
 * cost: the implied costs of Kelly (1988), which are the fixed point's adjoint. They are iterated along with it, at about
 * twice its own time. For use by one thread at a time.
 */
public final class ImpliedCosts {
    private static final double DAMPING = 0.6;

    private final ErlangFixedPoint network;
    private final SwitchMesh mesh;
    private final BlockingCost cost;

    /** The cost of offering a group another erlang of overflow, by its two ends in both orders. */
    private final double[][] perOverflow;

    private final double[][] perOpenAtEnds;
    private final double[] perOpen;

    /** What a pair's overflow costs the others, for each unit of the share of time in which its group is full. */
    private final double[] othersPerFull;

    private final double[] perFull;
    private final double[] perTrunk;
    private final double[] perReserved;
    private final double[] prices;

    /** For each group, the six derivatives of its last evaluation. */
    private final double[] slopes;

    /** The cost of a pair's blocking, which rises with it. */
    public interface BlockingCost {
        double of(int pair, double blocking);

        double slope(int pair, double blocking);
    }

    public ImpliedCosts(ErlangFixedPoint network, BlockingCost cost) {
        this.network = network;
        this.cost = cost;
        mesh = network.mesh;
        perOverflow = new double[mesh.switches()][mesh.switches()];
        perOpenAtEnds = new double[mesh.switches()][mesh.switches()];
        perOpen = new double[mesh.pairs()];
        othersPerFull = new double[mesh.pairs()];
        perFull = new double[mesh.pairs()];
        perTrunk = new double[mesh.pairs()];
        perReserved = new double[mesh.pairs()];
        prices = new double[mesh.switches()];
        slopes = new double[6 * mesh.pairs()];
    }

    /** One step of the fixed point and of these costs. */
    public void iterate() {
        for (int number = 0; number < perOpen.length; number++) {
            evaluateGroup(number);
        }
        double dearestCall = 0;
        for (int pair = 0; pair < perOpen.length; pair++) {
            double spilt = network.offerOverflow(pair);
            double slope = network.erlangs[pair] == 0 ? 0 : cost.slope(pair, network.blocking(pair));
            othersPerFull[pair] = spilt > 0 ? spilt / network.full[pair] * differentiateRoutes(pair, spilt, slope) : 0;
            perFull[pair] = othersPerFull[pair] + slope * network.lostShare(pair);
            dearestCall = slope > 0 ? Math.max(dearestCall, slope / network.erlangs[pair]) : dearestCall;
        }
        network.settleOverflow();
        for (int number = 0; number < perOpen.length; number++) {
            perOpen[number] = network.takeBothWays(perOpenAtEnds, number);
            perTrunk[number] = combined(number, 0);
            perReserved[number] = combined(number, 2);
            int a = mesh.firstEnd(number);
            int b = mesh.secondEnd(number);
            // One more call displaces about one other. The limit keeps the costs finite where the network is bistable.
            double next = Math.max(0, Math.min(2 * dearestCall, combined(number, 4)));
            perOverflow[a][b] += DAMPING * (next - perOverflow[a][b]);
            perOverflow[b][a] = perOverflow[a][b];
        }
    }

    /** The same for just one group, which must neither send nor take overflow. */
    public void iterateAlone(int number) {
        evaluateGroup(number);
        perFull[number] = cost.slope(number, network.blocking(number));
        perTrunk[number] = perFull[number] * slopes[6 * number];
    }

    private void evaluateGroup(int number) {
        ReservedGroup group = network.group;
        network.evaluateGroup(number);
        double factor = network.fullFactor[number];
        slopes[6 * number] = factor * group.fullPerTrunk;
        slopes[6 * number + 1] = group.openPerTrunk;
        slopes[6 * number + 2] = factor * group.fullPerReserved;
        slopes[6 * number + 3] = group.openPerReserved;
        slopes[6 * number + 4] = factor * group.fullPerOverflow;
        slopes[6 * number + 5] = group.openPerOverflow;
    }

    private double combined(int number, int offset) {
        return perFull[number] * slopes[6 * number + offset] + perOpen[number] * slopes[6 * number + offset + 1];
    }

    /** Returns what an erlang of the pair's overflow costs the others. */
    private double differentiateRoutes(int pair, double spilt, double slope) {
        int[] via = network.transits[pair];
        int a = mesh.firstEnd(pair);
        int b = mesh.secondEnd(pair);
        RouteShares shares = network.shares;
        priceRoutes(pair, via);
        double price = shares.differentiate(prices, spilt, slope * network.full[pair]);
        double flow = spilt * shares.carriedRatio();
        double[] firstOpen = network.open[a];
        double[] secondOpen = network.open[b];
        double[] firstCost = perOverflow[a];
        double[] secondCost = perOverflow[b];
        double[] toFirst = perOpenAtEnds[a];
        double[] toSecond = perOpenAtEnds[b];
        for (int route = 0; route < via.length; route++) {
            int at = via[route];
            double offered = flow * shares.offered[route];
            toFirst[at] += shares.costPerOpen[route] * secondOpen[at] + offered * secondCost[at];
            toSecond[at] += shares.costPerOpen[route] * firstOpen[at] + offered * firstCost[at];
        }
        return price;
    }

    private void priceRoutes(int pair, int[] via) {
        double[] firstOpen = network.open[mesh.firstEnd(pair)];
        double[] secondOpen = network.open[mesh.secondEnd(pair)];
        double[] firstCost = perOverflow[mesh.firstEnd(pair)];
        double[] secondCost = perOverflow[mesh.secondEnd(pair)];
        for (int route = 0; route < via.length; route++) {
            int at = via[route];
            prices[route] = firstCost[at] * secondOpen[at] + secondCost[at] * firstOpen[at];
        }
    }

    /** The derivative of the whole cost by a group's working trunks. */
    public double perTrunk(int group) {
        return perTrunk[group];
    }

    /** The derivative of the whole cost by a group's reservation. */
    public double perReserved(int group) {
        return perReserved[group];
    }

    /** The sizes of that derivative's two parts together: the gain to the group's own calls and the loss to others'. */
    public double atStakeInReserving(int group) {
        return Math.abs(perFull[group] * slopes[6 * group + 2]) + Math.abs(perOpen[group] * slopes[6 * group + 3]);
    }

    /** The whole cost, but for a constant, if one group had other trunks: exact for its own pair, linear for the rest. */
    public double withTrunks(int group, double trunks, double reserved) {
        network.evaluateGroup(group, trunks, reserved);
        double full = network.correctedFull(group, trunks);
        double own = network.erlangs[group] == 0 ? 0 : cost.of(group, full * network.lostShare(group));
        return own + othersPerFull[group] * full + perOpen[group] * network.group.open;
    }

    /** The same if one pair had other transit switches. */
    public double withTransits(int pair, int[] via) {
        if (network.erlangs[pair] == 0) {
            return 0;
        }
        RouteShares shares = network.shares;
        network.evaluateRoutes(pair, via);
        priceRoutes(pair, via);
        double price = 0;
        for (int route = 0; route < via.length; route++) {
            price += shares.offered[route] * prices[route];
        }
        double full = network.full[pair];
        return cost.of(pair, full * shares.lost) + network.attempts(pair) * full * shares.carriedRatio() * price;
    }
}
