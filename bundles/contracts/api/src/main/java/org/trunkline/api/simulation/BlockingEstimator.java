package org.trunkline.api.simulation;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.trunkline.api.Plugin;
import org.trunkline.api.PluginKind;
import org.trunkline.api.Run;
import org.trunkline.model.BlockingEstimate;
import org.trunkline.model.CallClass;
import org.trunkline.model.Design;
import org.trunkline.model.Pair;
import org.trunkline.model.Scenario;

/** Estimates a design's blocking by formula, under its own controls and routing. An estimate proves nothing. */
@ConsumerType
@PluginKind("blocking estimator")
public interface BlockingEstimator extends Plugin {
    /** The id of the reduced-load approximation. */
    String DEFAULT = "erlang-fixed-point";

    /** For each case, in the same order, the pairs with load. The scenario's demand is taken as it is. */
    List<List<PairBlocking>> estimate(Scenario scenario, Design design, List<Simulator.Case> cases, Run run);

    /** The intact network and the failures that the design was made for, in every period, against their targets. */
    BlockingEstimate summary(Scenario scenario, Design design, Run run);

    /** Where the calls that overflow in one case are carried. Empty if this estimator cannot tell. */
    default List<TransitShare> transits(Scenario scenario, Design design, Simulator.Case state, Run run) {
        return List.of();
    }

    /** The share of all a pair's calls that the switch {@code via} carries. */
    record TransitShare(Pair pair, String via, double share) {}

    /** The share of all a demand's calls that one of its routes carries, given as the ids of its switches. */
    record RouteShare(Pair pair, String callClass, List<String> switches, double share) {
        public RouteShare {
            switches = List.copyOf(switches);
        }
    }

    /** Where all the calls of one case are carried, first choices included. Empty if this estimator cannot tell. */
    default List<RouteShare> routes(Scenario scenario, Design design, Simulator.Case state, Run run) {
        return List.of();
    }

    /**
     * One demand in one case.
     *
     * @param unprotected whether the failure leaves it no route that any design could use
     * @param target 1 where a surge promises it nothing
     * @param overflow the share of its calls that find their first choice shut
     */
    record PairBlocking(
            Pair pair,
            double erlangs,
            boolean hit,
            boolean unprotected,
            double target,
            double overflow,
            double blocking,
            String callClass) {
        public PairBlocking(
                Pair pair,
                double erlangs,
                boolean hit,
                boolean unprotected,
                double target,
                double overflow,
                double blocking) {
            this(pair, erlangs, hit, unprotected, target, overflow, blocking, CallClass.ORDINARY);
        }
    }
}
