package org.trunkline.traffic.internal.servicing;

import java.util.List;
import org.trunkline.api.rules.LossFormula;
import org.trunkline.model.TrafficSettings;
import org.trunkline.traffic.internal.counters.Counts;

/**
 * From carried to offered load. With a share B of attempts refused and r of those repeated, first attempts offer
 * carried × (1 − rB) / (1 − B), as in ITU-T E.501. B is counted, or else follows from Erlang B.
 */
public final class OfferedLoads {
    /** One end's refusals stand for both ends' only if it makes this share of the calls; fewer are too small a sample. */
    private static final double LEAST_OUTGOING = 0.1;

    /** With fewer calls carried, their holding time says little, and the group's usual one is taken for those refused. */
    private static final int FEWEST_CALLS = 5;

    /** What scans, rounding and a trunk that is out for minutes may take from usage or add to it. */
    private static final double USAGE_ERROR = 0.01;

    /** A group is saturated where that error would change its offered load by more than this share. */
    private static final double MOST_SWAY = 0.1;

    /** Counters that show no overflow at all, where Erlang B expects so many calls lost, do not see it. */
    private static final int SURELY_LOST_CALLS = 50;

    private static final double HOUR = 3600;

    private final LossFormula erlangB;
    private final double retry;

    public OfferedLoads(LossFormula erlangB, double retry) {
        this.erlangB = erlangB;
        this.retry = retry;
    }

    private static boolean countsOverflow(Counts hour) {
        return hour.overflow() >= 0 && hour.attempts() > 0 && !(hour.attempts() < LEAST_OUTGOING * hour.incoming());
    }

    /** Good enough to choose the busy hour by, and quick. */
    static double roughly(Counts hour) {
        return countsOverflow(hour)
                ? hour.carried() * hour.attempts() / Math.max(1, hour.attempts() - hour.overflow())
                : hour.carried();
    }

    /** Of one hour of the day, on several days. */
    public List<DayLoad> of(List<Counts> hours) {
        double seconds = holdingSeconds(hours);
        boolean seesNoRefusal = hours.stream().noneMatch(hour -> hour.overflow() > 0)
                && hours.stream()
                                        .filter(hour -> hour.inService() > 0)
                                        .mapToDouble(hour ->
                                                hour.carried() * erlangB.blocking(hour.inService(), hour.carried()))
                                        .sum()
                                * HOUR
                                / seconds
                        > SURELY_LOST_CALLS;
        return hours.stream()
                .map(hour -> countsOverflow(hour) && !seesNoRefusal ? counted(hour, seconds) : inverted(hour, seconds))
                .toList();
    }

    private static double holdingSeconds(List<Counts> hours) {
        double calls = 0;
        double seconds = 0;
        for (Counts hour : hours) {
            double carriedCalls = hour.attempts() - orZero(hour.overflow()) + orZero(hour.incoming());
            if (carriedCalls > 0) {
                calls += carriedCalls;
                seconds += 60 * hour.minutes() * hour.carried();
            }
        }
        return calls < FEWEST_CALLS || seconds == 0
                ? TrafficSettings.DEFAULT_HOLDING_SECONDS
                : Math.min(HOUR, seconds / calls);
    }

    private static double orZero(double count) {
        return Double.isNaN(count) ? 0 : count;
    }

    private DayLoad counted(Counts hour, double seconds) {
        double carriedCalls = hour.attempts() - hour.overflow();
        double refused = carriedCalls < FEWEST_CALLS
                ? hour.overflow() * seconds / (60 * hour.minutes())
                : hour.carried() * hour.overflow() / carriedCalls;
        double offered = hour.carried() + (1 - retry) * refused;
        return new DayLoad(hour, hour.carried() + refused, offered, 0, 0, true, false, noise(hour, offered, seconds));
    }

    private DayLoad inverted(Counts hour, double seconds) {
        double carried = hour.carried();
        int trunks = hour.inService();
        double plain = attempted(trunks, carried);
        double least = attempted(trunks, (1 - USAGE_ERROR) * Math.min(carried, trunks));
        double most = attempted(trunks, (1 + USAGE_ERROR) * carried);
        boolean saturated = most > (1 + MOST_SWAY) * plain || (most >= ceiling(trunks) && carried > 0);
        double attempted = Math.max(carried, saturated ? least : plain);
        double offered = carried + (1 - retry) * (attempted - carried);
        return new DayLoad(
                hour,
                attempted,
                offered,
                (1 - retry) * Math.max(0, attempted - least - USAGE_ERROR * carried),
                (1 - retry) * Math.max(0, most - attempted - USAGE_ERROR * carried),
                false,
                saturated,
                noise(hour, offered, seconds));
    }

    /** The load of which so many trunks carry this much, up to a ceiling at which they are all but always full. */
    public double attempted(int trunks, double carried) {
        if (carried <= 0 || trunks == 0) {
            return carried;
        }
        double low = carried;
        double high = Math.max(carried, ceiling(trunks));
        while (high - low > 1e-6 * high && carried * erlangB.blocking(trunks, carried) > 1e-9) {
            double middle = (low + high) / 2;
            if (middle * (1 - erlangB.blocking(trunks, middle)) < carried) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high == ceiling(trunks) && high - low <= 1e-6 * high ? high : low;
    }

    private static double ceiling(int trunks) {
        return 3.0 * trunks + 10;
    }

    /** The variance of the mean number of calls in progress (Hill and Neal, 1976), of which only those carried are measured. */
    private static double noise(Counts hour, double offered, double seconds) {
        double ratio = seconds / (60 * hour.minutes());
        double perErlang = 2 * ratio * (1 + ratio * Math.expm1(-1 / ratio));
        return perErlang * offered * (hour.carried() > 0 ? Math.min(3, offered / hour.carried()) : 1);
    }
}
