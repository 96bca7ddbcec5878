package org.trunkline.traffic.internal.designed;

import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trunkline.api.usage.DesignedUsage;

/**
 * One group of the design in one period, as the counters show it.
 *
 * @param group its resource
 * @param hour absent where it is the group's own busy hour
 * @param byOffered whether offered load is compared. It shows a change better than the carried load of a full group does, but only
 *     where overflow is counted and has one meaning
 * @param loads the load compared, by the day
 * @param refusedShares the share of attempts refused, by the day; empty if overflow is not counted, or only at another size
 * @param noise the variance of one day's load that chance alone gives
 * @param selection how much higher the load may be for having been chosen as the highest
 */
record Observation(
        int group,
        int period,
        Optional<LocalTime> hour,
        boolean byOffered,
        Map<Integer, Double> loads,
        List<Double> refusedShares,
        double noise,
        double selection,
        DesignedUsage.Figures found) {
    /**
     * What the fixed point may be off by: of any load, and of the load that overflows, which it takes for random though it is
     * peaked. Chosen so that simulated months of certified hierarchies and meshes stay within it; more would hide small changes.
     */
    private static final double ERROR = 0.005;

    private static final double OVERFLOW_ERROR = 0.35;

    /**
     * In erlangs. A little overflow comes in a few bursts a month, and up to this much the formulas may be off by all of it. Beyond,
     * the allowance grows with its square root, until the share above is more.
     */
    private static final double BURSTS = 1;

    /** In erlangs: about one call an hour. A standby group that carries none has no scatter to judge it by. */
    private static final double LEAST_DIFFERENCE = 0.05;

    double mean() {
        return byOffered ? found.offered() : found.carried();
    }

    double expected(Expectation expectation) {
        return byOffered ? expectation.offered(group) : expectation.carried(group);
    }

    /** The difference that the formulas cannot be trusted to show. */
    double allowance(Expectation expectation) {
        // Offered load does not depend on what the group itself refuses, only on what the rest of a route does.
        double refusedHere = byOffered ? expectation.offered(group) - expectation.carried(group) : 0;
        double taken = expectation.overflowCarried(group);
        return Math.max(LEAST_DIFFERENCE, ERROR * expected(expectation))
                + Math.max(OVERFLOW_ERROR * taken, Math.min(taken, Math.sqrt(BURSTS * taken)))
                + OVERFLOW_ERROR * Math.abs(expectation.ownOverflow(group) - refusedHere)
                + selection;
    }

    /** The change in the expected load for each erlang more that the group would carry. */
    double response(Expectation expectation) {
        return expected(expectation) / Math.max(1e-9, expectation.carried(group));
    }
}
