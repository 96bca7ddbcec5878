package org.trunkline.traffic.internal.servicing;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.trunkline.api.usage.TrunkUsage;

/** When a group runs out, by the user's growth or by the trend of its weeks. */
final class Forecasts {
    static final double YEAR_DAYS = 365.25;

    /** A trend over fewer weeks is mostly that of the season. */
    private static final int FEWEST_WEEKS = 12;

    private static final int MOST_YEARS = 50;

    /** Weeks are not independent of one another, so a trend must be surer than usual to count. */
    private static final double SIGNIFICANCE = 0.01;

    private Forecasts() {}

    /** In a year, if chance does not explain it. */
    static Optional<Double> trend(MeasuredGroup group) {
        SimpleRegression line = new SimpleRegression();
        for (List<DayLoad> week : group.weeks()) {
            double offered = DayLoad.mean(week, DayLoad::offered);
            if (offered > 0) {
                line.addData(
                        (DayLoad.mean(week, day -> day.hour().day()) - group.middleDay()) / YEAR_DAYS,
                        Math.log(offered));
            }
        }
        return line.getN() >= FEWEST_WEEKS
                        && Math.abs(line.getSlope()) > Math.max(1e-6, line.getSlopeConfidenceInterval(SIGNIFICANCE))
                ? Optional.of(Math.expm1(line.getSlope()))
                : Optional.empty();
    }

    /** Counters without dates are taken to be today's. */
    static Optional<TrunkUsage.Exhaustion> exhaustion(MeasuredGroup group, double capacity, double growth) {
        double years = group.offered() > capacity
                ? 0
                : growth > 0 ? Math.log(capacity / group.offered()) / Math.log1p(growth) : Double.NaN;
        if (!(years < MOST_YEARS)) {
            return Optional.empty();
        }
        double from = group.isDated()
                ? group.middleDay()
                : (double) LocalDate.now(ZoneOffset.UTC).toEpochDay();
        return Optional.of(new TrunkUsage.Exhaustion(
                YearMonth.from(LocalDate.ofEpochDay(Math.round(from + YEAR_DAYS * years))), 12 * years));
    }
}
