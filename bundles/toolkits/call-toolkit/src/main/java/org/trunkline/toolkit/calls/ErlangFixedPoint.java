package org.trunkline.toolkit.calls;

import java.util.Arrays;
import java.util.Optional;
import org.trunkline.api.simulation.CallNetwork;
import org.trunkline.api.simulation.CallRouting;
import org.trunkline.api.simulation.RouteList;
import org.trunkline.model.SwitchMesh;
import org.trunkline.model.TrafficSettings;
import org.trunkline.toolkit.loss.FixedPoint;
import org.trunkline.toolkit.loss.FractionalNetwork;

/**
 * Each pair's blocking in one case of a flat network. For use by one thread at a time.
 *
 * @deprecated use {@link FixedPoint}, whose methods say what these do
 */
@Deprecated
public final class ErlangFixedPoint {
    private final SwitchMesh mesh;
    private final int[][] transits;
    private final RouteList[] routes;
    private final FixedPoint point;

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
        this.transits = transits;
        routes = new RouteList[mesh.pairs()];
        point = new FixedPoint(
                new FractionalNetwork(
                        trunks,
                        reserved,
                        new double[1][mesh.pairs()],
                        new int[mesh.pairs()],
                        routes,
                        Optional.of(mesh)),
                erlangs,
                selection,
                traffic);
    }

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

    /** With the lists as their owner has them now. */
    FixedPoint current() {
        for (int pair = 0; pair < routes.length; pair++) {
            refresh(pair);
        }
        return point;
    }

    FixedPoint current(int pair) {
        refresh(pair);
        return point;
    }

    FixedPoint point() {
        return point;
    }

    private void refresh(int pair) {
        if (routes[pair] == null || !Arrays.equals(routes[pair].transits(), transits[pair])) {
            routes[pair] = list(pair, transits[pair].clone());
        }
    }

    RouteList list(int pair, int[] via) {
        return RouteList.inMesh(mesh, pair, via);
    }

    public void resumeFrom(ErlangFixedPoint other) {
        point.resumeFrom(other.point);
    }

    public void setGrowth(double factor) {
        point.setGrowth(factor);
    }

    public void solve() {
        current().solve();
    }

    public double iterate() {
        return current().iterate();
    }

    public double overflowShare(int pair) {
        return point.overflowShare(pair);
    }

    public double lostShare(int pair) {
        return point.lostShare(pair);
    }

    public double blocking(int pair) {
        return point.blocking(pair);
    }

    public double[] transitShares(int pair) {
        return current(pair).alternateShares(pair);
    }

    public double blockingWith(int pair, int[] via) {
        return point.blockingWith(pair, list(pair, via));
    }

    public double blockingWith(int pair, double size, double kept) {
        return point.blockingWith(pair, size, kept);
    }

    public double openShare(int number) {
        return point.openShare(number);
    }

    public void match(double[] overflowShares, double[] lostShares) {
        current().match(overflowShares, lostShares);
    }
}
