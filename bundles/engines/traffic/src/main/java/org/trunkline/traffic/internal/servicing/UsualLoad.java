package org.trunkline.traffic.internal.servicing;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.trunkline.model.TrafficSettings;
import org.trunkline.traffic.internal.counters.Counts;
import org.trunkline.traffic.internal.loads.Statistics;

/**
 * A group's usual load in one hour of the day, and the days that are far from it. Variation is taken to go both ways, so a holiday
 * that stayed among the days would ask for the trunks of a day that is as much busier.
 *
 * @param scatter the standard deviation between ordinary days; infinite if they are too few to show it
 */
record UsualLoad(double median, double scatter) {
    /** A day with less than this share of the usual load may be a day off. */
    private static final double DAY_OFF = 0.6;

    /** An hour that usually has this many erlangs is never empty by chance. */
    private static final double NEVER_EMPTY = 1.25;

    /** In standard deviations. */
    private static final double FAR = 3;

    private static final double UPPER_QUARTILE = 0.6745;

    /** The variance of an hour's load for each erlang that chance alone gives, with calls of the usual length. */
    private static final double CHANCE = 2 * TrafficSettings.DEFAULT_HOLDING_SECONDS / 3600;

    /** A group that was empty until it had so many busy days in a row has been put into service. */
    private static final int FEWEST_NEW_DAYS = 3;

    /** Of days in the order of time. Only the busier half tells the scatter, so that holidays do not widen it. */
    static UsualLoad of(List<Counts> days) {
        List<Counts> sinceFirstCall =
                days.stream().dropWhile(UsualLoad::isEmpty).toList();
        boolean isNew = sinceFirstCall.size() >= FEWEST_NEW_DAYS
                && sinceFirstCall.stream().noneMatch(UsualLoad::isEmpty);
        double[] loads = (isNew ? sinceFirstCall : days)
                .stream().mapToDouble(OfferedLoads::roughly).toArray();
        double median = Statistics.median(loads);
        return new UsualLoad(
                median,
                loads.length < MeasuredGroup.FEWEST_DAYS_FOR_VARIATION
                        ? Double.POSITIVE_INFINITY
                        : Math.max(
                                Math.sqrt(CHANCE * median),
                                (StatUtils.percentile(loads, 75) - median) / UPPER_QUARTILE));
    }

    static boolean isEmpty(Counts hour) {
        return !(hour.carried() > 0 || hour.overflow() > 0);
    }

    /** As on a holiday, or when a collector that is down writes zeros. Days without dates have their weekends among them. */
    boolean isQuiet(Counts day) {
        double load = OfferedLoads.roughly(day);
        return median >= NEVER_EMPTY
                && load < DAY_OFF * median
                && (isEmpty(day) || !day.isDated() || (median - load > FAR * scatter && !(day.overflow() > 0)));
    }

    /** As when it took the calls of a group that had failed. */
    boolean isFarAbove(Counts day) {
        double load = OfferedLoads.roughly(day);
        return median >= NEVER_EMPTY && DAY_OFF * load > median && load - median > 2 * FAR * scatter;
    }
}
