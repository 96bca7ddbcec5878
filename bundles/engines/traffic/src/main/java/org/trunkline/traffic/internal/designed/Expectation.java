package org.trunkline.traffic.internal.designed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trunkline.api.simulation.CallRouting;
import org.trunkline.api.simulation.LossNetwork;
import org.trunkline.api.simulation.RouteList;
import org.trunkline.model.TrafficSettings;
import org.trunkline.toolkit.loss.FixedPoint;

/** What each group of the intact network should count in one period, by the Erlang fixed point. Loads are in erlangs. */
final class Expectation {
    /** Routes that carry less of a demand are left out of its {@link #uses}, which keeps those short in a large mesh. */
    private static final double LEAST_SHARE = 0.002;

    private final LossNetwork network;
    private final FixedPoint point;
    private final double[] carried;
    private final double[] overflowCarried;
    private final double[] ownOverflow;
    private final double[] ownLoad;
    private final List<Map<Integer, Double>> uses = new ArrayList<>();

    Expectation(LossNetwork network, double[] erlangs, CallRouting.Selection selection, TrafficSettings traffic) {
        this.network = network;
        point = FixedPoint.of(network, erlangs, selection, traffic);
        point.solve();
        carried = new double[network.resources()];
        overflowCarried = new double[network.resources()];
        ownOverflow = new double[network.resources()];
        ownLoad = new double[network.resources()];
        for (int stream = 0; stream < erlangs.length; stream++) {
            uses.add(erlangs[stream] > 0 ? add(stream, erlangs[stream]) : Map.of());
        }
    }

    private Map<Integer, Double> add(int stream, double erlangs) {
        Map<Integer, Double> used = new HashMap<>();
        RouteList list = network.routes()[stream];
        double overflow = erlangs * point.overflowShare(stream);
        for (int resource : list.first()) {
            used.merge(resource, erlangs - overflow, Double::sum);
            ownOverflow[resource] += overflow;
            ownLoad[resource] += erlangs;
        }
        double[] shares = point.alternateShares(stream);
        for (int route = 0; route < shares.length; route++) {
            for (int resource : list.alternate(route, network.noResource())) {
                used.merge(resource, erlangs * shares[route], Double::sum);
                overflowCarried[resource] += erlangs * shares[route];
            }
        }
        used.forEach((resource, load) -> carried[resource] += load);
        used.values().removeIf(load -> load < LEAST_SHARE * erlangs);
        return used;
    }

    /** The load that each resource carries for a stream. */
    Map<Integer, Double> uses(int stream) {
        return uses.get(stream);
    }

    double carried(int group) {
        return carried[group];
    }

    /** The part of that which other groups refused first. */
    double overflowCarried(int group) {
        return overflowCarried[group];
    }

    /** The load that tries it first and goes elsewhere, whichever group of its route was full. */
    double ownOverflow(int group) {
        return ownOverflow[group];
    }

    /** Whether the group refuses all calls alike, so that its counts of attempts and overflow have one meaning. */
    boolean refusesAlike(int group) {
        return network.reserved()[group] == 0
                && Arrays.stream(network.reservedAgainst()).allMatch(kept -> kept[group] == 0);
    }

    /** The share of time in which it would refuse overflow, which no other call meets more often. */
    double mostBlocking(int group) {
        return 1 - point.openShare(group);
    }

    /** Of the calls that try it first. With a reservation, the share that overflow from their whole route is a bound on that. */
    double blocking(int group) {
        return refusesAlike(group)
                ? mostBlocking(group)
                : Math.min(mostBlocking(group), ownOverflow[group] / Math.max(1e-9, ownLoad[group]));
    }

    double offered(int group) {
        return carried[group] / Math.max(1e-3, 1 - blocking(group));
    }
}
