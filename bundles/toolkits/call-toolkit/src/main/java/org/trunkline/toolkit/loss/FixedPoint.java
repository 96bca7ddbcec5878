package org.trunkline.toolkit.loss;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trunkline.api.simulation.CallRouting;
import org.trunkline.api.simulation.LossNetwork;
import org.trunkline.api.simulation.RouteList;
import org.trunkline.model.SwitchMesh;
import org.trunkline.model.TrafficSettings;

/**
 * Each stream's blocking in one case, by the Erlang fixed point with trunk reservation, also called the reduced-load
 * approximation (Kelly, 1986; Akinpelu, 1984). It is exact for plain traffic where each call has one resource to try. Elsewhere
 * it is an estimate, which {@link #match} brings into line with a simulation. An iteration takes time in proportion to streams
 * times routes. For use by one thread at a time.
 *
 * <p>A resource meets calls at several levels: one for each class, and a last for ordinary calls on an alternate route.
 */
public final class FixedPoint {
    /** The share of a change in load that one iteration takes. Much more, and overflow swings between routes. */
    static final double DAMPING = 0.6;

    /** Overflow under this share of a stream's calls is left out, which spares most of the work in a slack case. */
    static final double LEAST_OVERFLOW = 1e-9;

    private static final double SETTLED = 1e-3;
    private static final int MOST_ITERATIONS = 300;
    private static final int MATCHING_ITERATIONS = 8;
    private static final double MOST_STRENGTH = 8;
    private static final double MOST_CORRECTION = 10;
    private static final double USUAL_OVER_BEST_ROUTE = 2;

    /** The routes that a list outside a mesh is taken to have, for the shape of {@link RouteShares}. */
    private static final int USUAL_ROUTES = 4;

    final FractionalNetwork network;
    final boolean isMesh;
    final int resources;
    final int lastLevel;
    final double[] erlangs;
    final RouteShares shares;
    final Occupancy occupancy;

    /** By level and resource: the load offered while the rest of its route is open, and the share of time in which it is open. */
    final double[][] load;

    final double[][] open;
    private final double[][] offered;

    /** By stream: the share of calls that find the first choice shut, and the share of those that find no alternate. */
    final double[] full;

    private final double[] lost;

    /** By stream: the corrections of those two shares. The first is a factor on the odds. */
    private final double[] fullFactor;

    private final double[] strength;
    /** By stream: the most that urgent calls lose on their alternates, as a multiple of their loss on the best one. */
    private final double[] overBestRoute;

    private final double retryProbability;
    private final double commonSwing;
    private final double ownSwing;
    private final double heavyDay;
    private final double usualErlangs;
    private double growth = 1;
    private boolean overlapping;

    /** In a mesh, the first attempts of the group last prepared. */
    private double ownErlangs;

    /** Outside a mesh, routes are tried in order whatever the selection. */
    public FixedPoint(
            FractionalNetwork network, double[] erlangs, CallRouting.Selection selection, TrafficSettings traffic) {
        this.network = network;
        this.erlangs = erlangs;
        isMesh = network.mesh().isPresent();
        resources = network.capacity().length;
        lastLevel = network.reservedAgainst().length;
        int routes = network.mesh().map(FixedPoint::mostRoutes).orElse(USUAL_ROUTES);
        CallRouting.Selection chosen = isMesh ? selection : CallRouting.Selection.IN_ORDER;
        shares = new RouteShares(chosen, routes);
        occupancy = isMesh ? new ReservedGroup(resources) : new PriorityOccupancy(lastLevel + 1);
        load = byLevel();
        offered = byLevel();
        open = new double[lastLevel + 1][resources + 1];
        Arrays.stream(open).forEach(ofLevel -> ofLevel[resources] = 1);
        full = filled(0);
        lost = filled(1);
        fullFactor = filled(1);
        overBestRoute = filled(USUAL_OVER_BEST_ROUTE);
        strength = filled(RouteShares.usualStrength(chosen, routes));
        retryProbability =
                traffic.retry().map(TrafficSettings.Retry::probability).orElse(0.0);
        commonSwing = traffic.variation().map(of -> of.common() * of.common()).orElse(0.0);
        ownSwing = traffic.variation().map(of -> of.pair() * of.pair()).orElse(0.0);
        heavyDay = 1 + traffic.variation().map(of -> of.common() / 2).orElse(0.0);
        usualErlangs = isMesh || ownSwing == 0
                ? Double.POSITIVE_INFINITY
                : Arrays.stream(erlangs).map(each -> each * each).sum()
                        / (Arrays.stream(erlangs).sum() + 1e-9);
    }

    /** For a design in whole units. */
    public static FixedPoint of(
            LossNetwork network, double[] erlangs, CallRouting.Selection selection, TrafficSettings traffic) {
        return new FixedPoint(FractionalNetwork.of(network), erlangs, selection, traffic);
    }

    private static int mostRoutes(SwitchMesh mesh) {
        return (int) Math.min(
                Math.max(0, mesh.switches() - 2),
                IntStream.range(0, mesh.switches()).filter(mesh::allowsTransit).count());
    }

    /** A mesh needs no row for first choices, since each group has its own pair's and no other. */
    double[][] byLevel() {
        double[][] rows = new double[lastLevel + 1][];
        Arrays.setAll(rows, level -> new double[level < firstSharedLevel() ? 0 : resources + 1]);
        return rows;
    }

    int firstSharedLevel() {
        return isMesh ? lastLevel : 0;
    }

    private double[] filled(double value) {
        double[] values = new double[erlangs.length];
        Arrays.fill(values, value);
        return values;
    }

    /** Starts from another's solution, and takes over what it was matched to. */
    public void resumeFrom(FixedPoint other) {
        for (int level = 0; level <= lastLevel; level++) {
            System.arraycopy(other.load[level], 0, load[level], 0, load[level].length);
        }
        System.arraycopy(other.full, 0, full, 0, full.length);
        System.arraycopy(other.lost, 0, lost, 0, lost.length);
        System.arraycopy(other.fullFactor, 0, fullFactor, 0, fullFactor.length);
        System.arraycopy(other.strength, 0, strength, 0, strength.length);
        System.arraycopy(other.overBestRoute, 0, overBestRoute, 0, overBestRoute.length);
    }

    /** Multiplies every load by this factor from now on. */
    public void setGrowth(double factor) {
        growth = factor;
    }

    /** Iterates until the loads are settled. */
    public void solve() {
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            if (iterate() < SETTLED && iteration > 0) {
                return;
            }
        }
    }

    /**
     * As {@link #solve}, but from now on a resource that is on several of a stream's routes shuts them together. That is slower, and
     * has no derivatives, so it is for a solution that is not {@linkplain #match matched} or searched from.
     */
    public void solveWithOverlaps() {
        solve();
        if (!isMesh) {
            overlapping = true;
            solve();
        }
    }

    /** One step of repeated substitution. Returns the largest change in a resource's load, in its standard deviations. */
    public double iterate() {
        double change = 0;
        for (int resource = 0; resource < resources; resource++) {
            double before = open[0][resource];
            evaluate(resource);
            // In a mesh, repeated attempts change a group's own load without passing through the damped ones.
            change = retryProbability > 0
                    ? Math.max(change, retryProbability * Math.abs(open[0][resource] - before) * 10)
                    : 0;
        }
        for (int stream = 0; stream < full.length; stream++) {
            offer(stream);
        }
        return Math.max(change, settleLoads());
    }

    /** The share of the stream's calls that find its first choice shut. */
    public double overflowShare(int stream) {
        return full[stream];
    }

    /** The share of those that find no alternate. */
    public double lostShare(int stream) {
        return lost[stream];
    }

    public double blocking(int stream) {
        return full[stream] * lost[stream];
    }

    /** The share of all the stream's calls that each of its alternate routes carries, in the order of its list. */
    public double[] alternateShares(int stream) {
        RouteList list = network.routes()[stream];
        evaluateAlternates(stream, list);
        return IntStream.range(0, list.alternateCount())
                .mapToDouble(route -> full[stream] * shares.carriedRatio() * shares.offered[route] * shares.open[route])
                .toArray();
    }

    /** The share of time in which a resource would take an ordinary call on an alternate route. */
    public double openShare(int resource) {
        return open[lastLevel][resource];
    }

    /** The stream's blocking if it had another list, and no resource's load changed for that. */
    public double blockingWith(int stream, RouteList list) {
        evaluateAlternates(stream, list);
        return overflowWith(stream, list) * shares.lost;
    }

    /** In a mesh, a pair's blocking if its group had other trunks or another reservation, and no group's load changed for that. */
    public double blockingWith(int pair, double trunks, double reserved) {
        prepare(pair, reserved);
        evaluatePrepared(trunks);
        return corrected(pair, occupancy.shut[0]) * lost[pair];
    }

    /** Corrects the formulas of each stream so that, with the present units, they give these two shares. */
    public void match(double[] overflowShares, double[] lostShares) {
        for (int iteration = 0; iteration < MATCHING_ITERATIONS; iteration++) {
            for (int resource = 0; resource < resources; resource++) {
                evaluate(resource);
            }
            for (int stream = 0; stream < full.length; stream++) {
                if (erlangs[stream] > 0) {
                    match(stream, overflowShares[stream], lostShares[stream]);
                    offer(stream);
                }
            }
            settleLoads();
        }
    }

    private void match(int stream, double overflowShare, double lostShare) {
        RouteList list = network.routes()[stream];
        double shut = 1 - firstOpen(stream, list);
        if (shut > 1e-9 && shut < 1 - 1e-9) {
            double odds = overflowShare / Math.max(1e-9, 1 - overflowShare) * (1 - shut) / shut;
            fullFactor[stream] = Math.max(1 / MOST_CORRECTION, Math.min(MOST_CORRECTION, odds));
        }
        full[stream] = corrected(stream, shut);
        evaluateAlternates(stream, list);
        // Routes that are all but closed say nothing of their strength, nor do those that no call tries.
        if (shares.exponent > 0.02 && full[stream] > LEAST_OVERFLOW) {
            strength[stream] = Math.min(
                    MOST_STRENGTH, shares.strengthFor(shares.exponent, Math.max(1e-12, Math.min(1, lostShare))));
            overBestRoute[stream] = Math.max(USUAL_OVER_BEST_ROUTE, shares.factorFor(lostShare));
        }
    }

    /** The load of all attempts, on a day of the kind that most losses come from. */
    double attempts(int stream) {
        double first = erlangs[stream] * growth * heavyDay;
        return retryProbability == 0 ? first : first / (1 - retryProbability * blocking(stream));
    }

    int firstLevel(int stream) {
        return network.classOf()[stream];
    }

    int alternateLevel(int stream) {
        int level = network.classOf()[stream];
        return level == lastLevel - 1 ? lastLevel : level;
    }

    /** Gives {@link #occupancy} a resource's loads and reservations. */
    void prepare(int resource, double reserved) {
        if (isMesh) {
            ownErlangs = erlangs[resource];
            occupancy.erlangs[0] = attempts(resource);
            occupancy.erlangs[1] = load[1][resource];
            occupancy.kept[1] = reserved;
            return;
        }
        for (int level = 0; level <= lastLevel; level++) {
            occupancy.erlangs[level] = load[level][resource];
            occupancy.kept[level] = level < lastLevel
                    ? network.reservedAgainst()[level][resource]
                    : occupancy.kept[level - 1] + reserved;
        }
    }

    /** Variation from day to day counts as peakedness, by half, since {@link #heavyDay} stands for the rest. */
    void evaluatePrepared(double capacity) {
        double peakedness = 1;
        if (commonSwing + ownSwing > 0) {
            double total =
                    isMesh ? ownErlangs : Arrays.stream(occupancy.erlangs).sum();
            peakedness = Math.max(
                    1, Math.min(capacity, 1 + (commonSwing * total + ownSwing * Math.min(total, usualErlangs)) / 2));
        }
        occupancy.evaluate(capacity, peakedness);
    }

    void evaluate(int resource) {
        prepare(resource, network.reserved()[resource]);
        evaluatePrepared(network.capacity()[resource]);
        adopt(resource);
    }

    /** Takes the last evaluation as the resource's. */
    void adopt(int resource) {
        for (int level = 0; level <= lastLevel; level++) {
            open[level][resource] = occupancy.open[level];
        }
    }

    double firstOpen(int stream, RouteList list) {
        int[] first = list.first();
        double[] ofLevel = open[firstLevel(stream)];
        double product = first.length == 0 ? 0 : 1;
        for (int resource : first) {
            product *= ofLevel[resource];
        }
        return product;
    }

    double overflowWith(int stream, RouteList list) {
        return corrected(stream, 1 - firstOpen(stream, list));
    }

    double corrected(int stream, double shut) {
        return fullFactor[stream] * shut / (1 + (fullFactor[stream] - 1) * shut);
    }

    /** The derivative of {@link #corrected}, at the present overflow. */
    double correctionSlope(int stream) {
        double root = full[stream] + fullFactor[stream] * (1 - full[stream]);
        return root * root / fullFactor[stream];
    }

    /** Leaves the result in {@link #shares}. */
    void evaluateAlternates(int stream, RouteList list) {
        int count = list.alternateCount();
        shares.makeRoomFor(count);
        RouteProducts.open(list, open[alternateLevel(stream)], shares.open);
        shares.evaluate(count, strength[stream]);
        if (!isMesh && alternateLevel(stream) < lastLevel) {
            shares.limitByBestRoute(overBestRoute[stream]);
        }
        if (overlapping && full[stream] > LEAST_OVERFLOW) {
            shares.carry(
                    OverlappingRoutes.shares(list, resources, open[firstLevel(stream)], open[alternateLevel(stream)]),
                    full[stream]);
        }
    }

    /** Offers the stream's calls to its routes, and returns the erlangs that overflow to alternates. */
    double offer(int stream) {
        if (erlangs[stream] == 0) {
            return 0;
        }
        RouteList list = network.routes()[stream];
        full[stream] = overflowWith(stream, list);
        double attempts = attempts(stream);
        if (!isMesh) {
            int level = firstLevel(stream);
            RouteProducts.offer(list.first(), 0, list.first().length, attempts, open[level], offered[level]);
        }
        if (list.alternates().length == 0 || full[stream] <= LEAST_OVERFLOW) {
            lost[stream] = 1;
            return 0;
        }
        evaluateAlternates(stream, list);
        lost[stream] = shares.lost;
        int level = alternateLevel(stream);
        RouteProducts.offer(
                list, attempts * full[stream] * shares.carriedRatio(), shares.offered, open[level], offered[level]);
        return attempts * full[stream];
    }

    double settleLoads() {
        double change = 0;
        for (int level = firstSharedLevel(); level <= lastLevel; level++) {
            double[] now = load[level];
            double[] next = offered[level];
            for (int resource = 0; resource < resources; resource++) {
                double step = next[resource] - now[resource];
                now[resource] += DAMPING * step;
                double relative = step * step / (1 + now[resource] + (isMesh ? erlangs[resource] : 0));
                change = relative > change ? relative : change;
            }
            Arrays.fill(next, 0);
        }
        return Math.sqrt(change);
    }
}
