package org.trunkline.toolkit.calls;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trunkline.api.simulation.CallNetwork;
import org.trunkline.api.simulation.CallRouting;
import org.trunkline.model.SwitchMesh;
import org.trunkline.model.TrafficSettings;

/**
 * Each pair's blocking in one case, by the Erlang fixed point with trunk reservation, also called the reduced-load
 * approximation (Kelly, 1986; Akinpelu, 1984). It is exact for plain traffic where no call overflows. Elsewhere it is an
 * estimate, which {@link #match} brings into line with a simulation. An iteration takes time in proportion to pairs
 * times routes. For use by one thread at a time.
 */
public final class ErlangFixedPoint {
    private static final double DAMPING = 0.6;
    private static final double SETTLED = 1e-3;
    private static final int MOST_ITERATIONS = 300;
    private static final double MOST_STRENGTH = 8;

    final SwitchMesh mesh;
    final double[] trunks;
    final double[] reserved;
    final int[][] transits;
    final double[] erlangs;
    final RouteShares shares;
    final ReservedGroup group = new ReservedGroup();

    /** The overflow offered to each group while it is open. */
    final double[] overflow;

    /** By the two ends of a group, in both orders, so that a pair's routes are two rows. */
    final double[][] open;

    private final double[][] offeredAtEnds;
    final double[] full;
    final double[] fullFactor;
    final double[] strength;
    private final double[] lost;
    private final double retryProbability;
    private final double swing;
    private final double heavyDay;
    private double growth = 1;

    /** Reads the arrays at every iteration, so their owner may change them in between. */
    public ErlangFixedPoint(
            SwitchMesh mesh,
            double[] erlangs,
            double[] trunks,
            double[] reserved,
            int[][] transits,
            CallRouting.Selection selection,
            TrafficSettings traffic) {
        this.mesh = mesh;
        this.erlangs = erlangs;
        this.trunks = trunks;
        this.reserved = reserved;
        this.transits = transits;
        int routes = (int) Math.min(
                Math.max(0, mesh.switches() - 2),
                IntStream.range(0, mesh.switches()).filter(mesh::allowsTransit).count());
        shares = new RouteShares(selection, routes);
        overflow = new double[mesh.pairs()];
        open = new double[mesh.switches()][mesh.switches()];
        offeredAtEnds = new double[mesh.switches()][mesh.switches()];
        full = new double[mesh.pairs()];
        lost = filled(1);
        fullFactor = filled(1);
        strength = filled(RouteShares.usualStrength(selection, routes));
        retryProbability =
                traffic.retry().map(TrafficSettings.Retry::probability).orElse(0.0);
        swing = traffic.variation()
                .map(of -> Math.pow(of.pair(), 2) + Math.pow(of.common(), 2))
                .orElse(0.0);
        heavyDay = 1 + traffic.variation().map(of -> of.common() / 2).orElse(0.0);
    }

    /** For a design in whole trunks. */
    public static ErlangFixedPoint of(
            CallNetwork network, double[] erlangs, CallRouting.Selection selection, TrafficSettings traffic) {
        return new ErlangFixedPoint(
                network.mesh(),
                erlangs,
                Arrays.stream(network.working()).asDoubleStream().toArray(),
                Arrays.stream(network.reserved()).asDoubleStream().toArray(),
                network.transits(),
                selection,
                traffic);
    }

    private double[] filled(double value) {
        double[] values = new double[mesh.pairs()];
        Arrays.fill(values, value);
        return values;
    }

    /** Starts from another's solution, and takes over what it was matched to. */
    public void resumeFrom(ErlangFixedPoint other) {
        System.arraycopy(other.overflow, 0, overflow, 0, overflow.length);
        System.arraycopy(other.full, 0, full, 0, full.length);
        System.arraycopy(other.lost, 0, lost, 0, lost.length);
        System.arraycopy(other.fullFactor, 0, fullFactor, 0, fullFactor.length);
        System.arraycopy(other.strength, 0, strength, 0, strength.length);
    }

    /** Multiplies every load by this factor from now on. */
    public void setGrowth(double factor) {
        growth = factor;
    }

    /** Iterates until the overflow is settled. */
    public void solve() {
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            if (iterate() < SETTLED && iteration > 0) {
                return;
            }
        }
    }

    /** One step of repeated substitution. Returns the largest change in a group's load, in its standard deviations. */
    public double iterate() {
        double change = 0;
        for (int number = 0; number < full.length; number++) {
            double before = full[number];
            evaluateGroup(number);
            change = Math.max(change, retryProbability * Math.abs(full[number] - before) * 10);
        }
        for (int pair = 0; pair < full.length; pair++) {
            offerOverflow(pair);
        }
        return Math.max(change, settleOverflow());
    }

    /** The share of the pair's calls that find its own group full. */
    public double overflowShare(int pair) {
        return full[pair];
    }

    /** The share of those that find no alternate. */
    public double lostShare(int pair) {
        return lost[pair];
    }

    public double blocking(int pair) {
        return full[pair] * lost[pair];
    }

    /** The share of all the pair's calls that each of its transit switches carries, in the order of its list. */
    public double[] transitShares(int pair) {
        evaluateRoutes(pair, transits[pair]);
        return IntStream.range(0, transits[pair].length)
                .mapToDouble(route -> full[pair] * shares.carriedRatio() * shares.offered[route] * shares.open[route])
                .toArray();
    }

    /** The pair's blocking if it had other transit switches, and no group's load changed for that. */
    public double blockingWith(int pair, int[] via) {
        evaluateRoutes(pair, via);
        return full[pair] * shares.lost;
    }

    /** The pair's blocking if its group had other trunks or another reservation, and no group's load changed for that. */
    public double blockingWith(int pair, double size, double kept) {
        evaluateGroup(pair, size, kept);
        return correctedFull(pair, size) * lost[pair];
    }

    /** The share of time in which a group would take another pair's call. */
    public double openShare(int number) {
        return open[mesh.firstEnd(number)][mesh.secondEnd(number)];
    }

    /** Corrects the formulas of each pair so that, with the present trunks, they give these two shares. */
    public void match(double[] overflowShares, double[] lostShares) {
        for (int iteration = 0; iteration < 8; iteration++) {
            for (int pair = 0; pair < full.length; pair++) {
                evaluateGroup(pair);
                if (erlangs[pair] > 0 && group.full > 1e-9 && trunks[pair] > 0) {
                    fullFactor[pair] = Math.max(0.1, Math.min(10, overflowShares[pair] / group.full));
                    full[pair] = Math.min(1, fullFactor[pair] * group.full);
                }
            }
            for (int pair = 0; pair < full.length; pair++) {
                if (erlangs[pair] > 0) {
                    evaluateRoutes(pair, transits[pair]);
                    // Routes that are all but closed say nothing of their strength.
                    if (shares.exponent > 0.02) {
                        strength[pair] = Math.min(
                                MOST_STRENGTH,
                                shares.strengthFor(shares.exponent, Math.max(1e-12, Math.min(1, lostShares[pair]))));
                    }
                    offerOverflow(pair);
                }
            }
            settleOverflow();
        }
    }

    /** The load of all attempts, on a day of the kind that most losses come from. */
    double attempts(int pair) {
        return erlangs[pair] * growth * heavyDay / (1 - retryProbability * blocking(pair));
    }

    /** Leaves the result in {@link #group}. */
    void evaluateGroup(int number, double size, double kept) {
        double peakedness = Math.max(1, Math.min(size, 1 + swing * erlangs[number] / 2));
        group.evaluate(size, Math.min(size, kept), attempts(number), overflow[number], peakedness);
    }

    /** The share of time in which the group last evaluated is full. No correction applies to a group without trunks. */
    double correctedFull(int number, double size) {
        return size == 0 ? 1 : Math.min(1, fullFactor[number] * group.full);
    }

    void evaluateGroup(int number) {
        evaluateGroup(number, trunks[number], reserved[number]);
        full[number] = correctedFull(number, trunks[number]);
        int a = mesh.firstEnd(number);
        int b = mesh.secondEnd(number);
        open[a][b] = group.open;
        open[b][a] = group.open;
    }

    /** Leaves the result in {@link #shares}. */
    void evaluateRoutes(int pair, int[] via) {
        double[] first = open[mesh.firstEnd(pair)];
        double[] second = open[mesh.secondEnd(pair)];
        for (int route = 0; route < via.length; route++) {
            shares.open[route] = first[via[route]] * second[via[route]];
        }
        shares.evaluate(via.length, strength[pair]);
    }

    /** Spreads the pair's overflow over its routes, and returns its erlangs. */
    double offerOverflow(int pair) {
        int[] via = transits[pair];
        if (via.length == 0 || erlangs[pair] == 0) {
            lost[pair] = 1;
            return 0;
        }
        double spilt = attempts(pair) * full[pair];
        evaluateRoutes(pair, via);
        lost[pair] = shares.lost;
        double[] first = open[mesh.firstEnd(pair)];
        double[] second = open[mesh.secondEnd(pair)];
        double[] toFirst = offeredAtEnds[mesh.firstEnd(pair)];
        double[] toSecond = offeredAtEnds[mesh.secondEnd(pair)];
        double flow = spilt * shares.carriedRatio();
        for (int route = 0; route < via.length; route++) {
            int at = via[route];
            double offered = flow * shares.offered[route];
            toFirst[at] += offered * second[at];
            toSecond[at] += offered * first[at];
        }
        return spilt;
    }

    double settleOverflow() {
        double change = 0;
        for (int number = 0; number < overflow.length; number++) {
            double step = takeBothWays(offeredAtEnds, number) - overflow[number];
            overflow[number] += DAMPING * step;
            change = Math.max(change, step * step / (1 + erlangs[number] + overflow[number]));
        }
        return Math.sqrt(change);
    }

    /** The sum of a group's two entries, which are cleared. */
    double takeBothWays(double[][] byEnds, int number) {
        int a = mesh.firstEnd(number);
        int b = mesh.secondEnd(number);
        double sum = byEnds[a][b] + byEnds[b][a];
        byEnds[a][b] = 0;
        byEnds[b][a] = 0;
        return sum;
    }
}
