package org.trunkline.traffic.internal.servicing;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.trunkline.traffic.internal.counters.Counts;

/**
 * The load of one group in one hour of one day, in erlangs.
 *
 * @param attempted that of all attempts, with the repeated ones
 * @param offered that of first attempts
 * @param below how much less it could be if the usage is a little off; 0 where overflow is counted
 * @param above how much more
 * @param saturated whether usage alone gives only a least load
 * @param noise the variance of the offered load that random arrivals and holding times alone give
 */
public record DayLoad(
        Counts hour,
        double attempted,
        double offered,
        double below,
        double above,
        boolean counted,
        boolean saturated,
        double noise) {
    public double carried() {
        return hour.carried();
    }

    public double refused() {
        return Math.max(0, attempted - carried());
    }

    public static double mean(List<DayLoad> days, ToDoubleFunction<DayLoad> figure) {
        return days.stream().mapToDouble(figure).average().orElse(0);
    }

    /** The share of all the days' attempts that found no trunk. */
    public static double blocking(List<DayLoad> days) {
        double attempted = mean(days, DayLoad::attempted);
        return attempted == 0 ? 0 : mean(days, DayLoad::refused) / attempted;
    }
}
