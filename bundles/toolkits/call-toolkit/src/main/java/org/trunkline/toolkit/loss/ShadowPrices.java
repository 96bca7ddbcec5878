package org.trunkline.toolkit.loss;

import java.util.Arrays;
import org.trunkline.api.simulation.RouteList;

/**
 * What each unit, reservation and route is worth under a {@link FixedPoint}, when every stream's blocking has a cost: the shadow
 * prices and implied costs of Kelly (1988), which are the fixed point's adjoint. They are iterated along with it, at about twice
 * its own time. For use by one thread at a time.
 */
public final class ShadowPrices {
    /** A change of an open share under this is taken to change no cost. */
    private static final double NO_CHANGE = 1e-8;

    private final FixedPoint point;
    private final FractionalNetwork network;
    private final Occupancy occupancy;
    private final RouteShares shares;
    private final BlockingCost cost;
    private final double[] usage;

    /** By level and resource: the cost of offering another erlang, and the cost's derivative by the open share. */
    private final double[][] perErlang;

    private final double[][] perOpen;
    private final double[][] perKept;
    private final double[] perUnit;
    private final double[] atStake;

    /** What a stream's overflow costs the others, for each unit of the share of its calls that overflow. */
    private final double[] othersPerFull;

    private final double[] openBefore;
    private double[] prices = {};

    /** The cost of a stream's blocking, which rises with it. */
    @FunctionalInterface
    public interface Penalty {
        double of(int stream, double blocking);
    }

    /** The same with its derivative, which is asked for once for each stream in each step. */
    public interface BlockingCost extends Penalty {
        double slope(int stream, double blocking);
    }

    /**
     * Prices a fixed point's resources.
     *
     * @param usage what an erlang carried on each resource costs in minutes; empty where none costs anything. A lost call is
     *     charged the dearest minutes on its list, so that losing it is never a saving
     */
    public ShadowPrices(FixedPoint point, BlockingCost cost, double[] usage) {
        this.point = point;
        this.cost = cost;
        this.usage = usage;
        network = point.network;
        occupancy = point.occupancy;
        shares = point.shares;
        perErlang = point.byLevel();
        perKept = point.byLevel();
        perOpen = new double[point.lastLevel + 1][point.resources + 1];
        perUnit = new double[point.resources];
        atStake = new double[point.resources];
        othersPerFull = new double[point.erlangs.length];
        openBefore = new double[point.lastLevel + 1];
    }

    /** One step of the fixed point and of these prices. */
    public void iterate() {
        for (int resource = 0; resource < point.resources; resource++) {
            point.evaluate(resource);
            occupancy.remember(resource);
        }
        for (double[] ofLevel : perOpen) {
            Arrays.fill(ofLevel, 0);
        }
        double dearestCall = 0;
        for (int stream = 0; stream < othersPerFull.length; stream++) {
            if (point.erlangs[stream] > 0) {
                double perCall = differentiateStream(stream) / point.erlangs[stream];
                dearestCall = perCall > dearestCall ? perCall : dearestCall;
            }
        }
        for (int resource = 0; resource < point.resources; resource++) {
            // One more call displaces about one other. The limit keeps the costs finite where the network is bistable.
            differentiateResource(resource, 2 * dearestCall);
        }
        point.settleLoads();
    }

    /** The same for just one pair of a mesh, whose group must neither send nor take overflow. */
    public void iterateAlone(int pair) {
        point.evaluate(pair);
        occupancy.remember(pair);
        point.offer(pair);
        occupancy.perOpen[0] = -cost.slope(pair, point.blocking(pair)) * point.correctionSlope(pair);
        occupancy.perOpen[1] = 0;
        occupancy.differentiate(pair);
        perUnit[pair] = occupancy.perUnit;
    }

    /** Returns the most that losing all its calls would cost at the margin. */
    private double differentiateStream(int stream) {
        double spilt = point.offer(stream);
        double slope = cost.slope(stream, point.blocking(stream));
        RouteList list = network.routes()[stream];
        double attempts = point.attempts(stream);
        double dearestUsage = dearestUsage(list);
        othersPerFull[stream] =
                spilt > 0 ? attempts * differentiateAlternates(stream, list, spilt, slope, dearestUsage) : 0;
        double perFull = othersPerFull[stream]
                + slope * point.lostShare(stream)
                - attempts * usageOver(list.first(), 0, list.first().length, dearestUsage);
        double perFirstOpen = -perFull * point.correctionSlope(stream);
        if (point.isMesh) {
            perOpen[0][stream] = perFirstOpen;
        } else {
            int level = point.firstLevel(stream);
            RouteProducts.differentiate(
                    list.first(),
                    0,
                    list.first().length,
                    perFirstOpen,
                    attempts,
                    point.open[level],
                    perErlang[level],
                    perOpen[level]);
        }
        return slope + attempts * dearestUsage;
    }

    /** Returns what an erlang of the stream's overflow costs besides its blocking. */
    private double differentiateAlternates(
            int stream, RouteList list, double spilt, double slope, double dearestUsage) {
        int level = point.alternateLevel(stream);
        priceAlternates(level, list, dearestUsage);
        double price = shares.differentiate(prices, spilt, slope * point.full[stream]);
        double flow = spilt * shares.carriedRatio();
        for (int route = 0; usage.length > 0 && route < list.alternateCount(); route++) {
            shares.costPerOpen[route] += flow * shares.offered[route] * alternateUsage(list, route, dearestUsage);
        }
        RouteProducts.differentiate(list, flow, shares, point.open[level], perErlang[level], perOpen[level]);
        return price;
    }

    private void priceAlternates(int level, RouteList list, double dearestUsage) {
        if (prices.length < shares.open.length) {
            prices = new double[shares.open.length];
        }
        RouteProducts.price(list, point.open[level], perErlang[level], prices);
        for (int route = 0; usage.length > 0 && route < list.alternateCount(); route++) {
            prices[route] += shares.open[route] * alternateUsage(list, route, dearestUsage);
        }
    }

    private double alternateUsage(RouteList list, int route, double less) {
        return usageOver(list.alternates(), route * list.width(), (route + 1) * list.width(), less);
    }

    /** What an erlang carried on a route costs in minutes, less the charge for one that is lost. */
    private double usageOver(int[] held, int from, int to, double less) {
        double sum = -less;
        for (int at = from; usage.length > 0 && at < to; at++) {
            sum += held[at] < usage.length ? usage[held[at]] : 0;
        }
        return sum;
    }

    private double dearestUsage(RouteList list) {
        double dearest = usageOver(list.first(), 0, list.first().length, 0);
        for (int route = 0; usage.length > 0 && route < list.alternateCount(); route++) {
            dearest = Math.max(dearest, alternateUsage(list, route, 0));
        }
        return dearest;
    }

    private void differentiateResource(int resource, double mostPerErlang) {
        if (!occupancy.remembers()) {
            point.evaluate(resource);
        }
        for (int level = 0; level <= point.lastLevel; level++) {
            occupancy.perOpen[level] = perOpen[level][resource];
        }
        occupancy.differentiate(resource);
        perUnit[resource] = occupancy.perUnit;
        atStake[resource] = occupancy.atStake;
        for (int level = point.firstSharedLevel(); level <= point.lastLevel; level++) {
            double price = occupancy.perErlang[level];
            double next = price < 0 ? 0 : price > mostPerErlang ? mostPerErlang : price;
            perErlang[level][resource] += FixedPoint.DAMPING * (next - perErlang[level][resource]);
            perKept[level][resource] = occupancy.perKept[level];
        }
    }

    /** The derivative of the whole cost by a resource's working units. */
    public double perUnit(int resource) {
        return perUnit[resource];
    }

    /** The derivative of the whole cost by a resource's reservation against overflow. */
    public double perReserved(int resource) {
        return perKept[point.lastLevel][resource];
    }

    /** The sizes of that derivative's two parts together: the gain to first choices and the loss to overflow. */
    public double atStakeInReserving(int resource) {
        return atStake[resource];
    }

    /** Outside a mesh, the derivative of the whole cost by a resource's reservation against a class. */
    public double perReservedAgainst(int callClass, int resource) {
        return perKept[callClass][resource] + (callClass == point.lastLevel - 1 ? perReserved(resource) : 0);
    }

    /**
     * In a mesh, the whole cost, but for a constant, if one group had other trunks: exact for its own pair, and linear for the
     * rest, each of which has many other routes.
     */
    public double withOwnGroup(int group, double trunks, double reserved, Penalty penalty) {
        point.prepare(group, reserved);
        point.evaluatePrepared(trunks);
        double full = point.corrected(group, occupancy.shut[0]);
        double own = point.erlangs[group] == 0 ? 0 : penalty.of(group, full * point.lostShare(group));
        return own + othersPerFull[group] * full + perOpen[1][group] * occupancy.open[1];
    }

    /**
     * By how much the whole cost would change if one resource had other units or reservations: exact for the blocking of each
     * stream that uses it, and linear for the load that this moves to other resources.
     *
     * @param against the change in its reservation against each class
     */
    public double changeWith(int resource, double capacity, double reserved, double[] against, Penalty penalty) {
        point.prepare(resource, reserved);
        for (int level = 0; level <= point.lastLevel && against.length > 0; level++) {
            occupancy.kept[level] += against[Math.min(level, against.length - 1)];
        }
        point.evaluatePrepared(capacity);
        boolean changes = false;
        for (int level = 0; level <= point.lastLevel; level++) {
            openBefore[level] = point.open[level][resource];
            changes |= Math.abs(occupancy.open[level] - openBefore[level]) > NO_CHANGE;
        }
        double change = 0;
        for (int stream = 0; changes && stream < othersPerFull.length; stream++) {
            RouteList list = network.routes()[stream];
            if (point.erlangs[stream] > 0 && list.uses(resource)) {
                change -= withList(stream, list, penalty);
                point.adopt(resource);
                change += withList(stream, list, penalty);
                for (int level = 0; level <= point.lastLevel; level++) {
                    point.open[level][resource] = openBefore[level];
                }
            }
        }
        return change;
    }

    /** The whole cost, but for a constant, if one stream had another list. */
    public double withList(int stream, RouteList list, Penalty penalty) {
        if (point.erlangs[stream] == 0) {
            return 0;
        }
        double attempts = point.attempts(stream);
        double full = point.overflowWith(stream, list);
        double dearestUsage =
                usage.length == 0 ? 0 : Math.max(dearestUsage(list), dearestUsage(network.routes()[stream]));
        double price = 0;
        if (!point.isMesh) {
            int level = point.firstLevel(stream);
            int[] first = list.first();
            price = RouteProducts.price(first, 0, first.length, point.open[level], perErlang[level])
                    + dearestUsage
                    + (1 - full) * usageOver(first, 0, first.length, dearestUsage);
        }
        if (full <= FixedPoint.LEAST_OVERFLOW) {
            return attempts * price;
        }
        point.evaluateAlternates(stream, list);
        priceAlternates(point.alternateLevel(stream), list, dearestUsage);
        double ofOverflow = 0;
        for (int route = 0; route < list.alternateCount(); route++) {
            ofOverflow += shares.offered[route] * prices[route];
        }
        return penalty.of(stream, full * shares.lost) + attempts * (price + full * shares.carriedRatio() * ofOverflow);
    }
}
