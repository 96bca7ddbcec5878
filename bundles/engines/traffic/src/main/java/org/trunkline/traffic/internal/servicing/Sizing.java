package org.trunkline.traffic.internal.servicing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.trunkline.api.rules.LossFormula;
import org.trunkline.api.simulation.TrafficModel;
import org.trunkline.model.TrafficSettings;
import org.trunkline.traffic.internal.loads.Statistics;

/**
 * Relates one group's load, trunks and blocking over many days, as a design's certificate does. Peaked traffic fares as random
 * traffic would on a group smaller by the peakedness (Hayward's approximation).
 */
final class Sizing {
    /** Overflow is seldom more peaked. Refusals that need more have another cause. */
    private static final double MOST_PEAKEDNESS = 3;

    /** Refusals up to this many times Erlang B's are taken for its own roughness, as where the load changes within the hour. */
    private static final double USUAL_EXCESS = 1.25;

    private final LossFormula erlangB;
    private final TrafficModel model;
    private final TrafficSettings traffic;
    private final double peakedness;
    private final double target;
    private final Map<Integer, Double> capacities = new HashMap<>();

    Sizing(LossFormula erlangB, TrafficModel model, ServicingOptions options, double variation, double peakedness) {
        this.erlangB = erlangB;
        this.model = model;
        this.peakedness = peakedness;
        target = options.target();
        // A peakedness that was measured has the bunching of retries in it.
        traffic = new TrafficSettings(
                Optional.of(new TrafficSettings.Variation(variation, 0)).filter(any -> variation > 0),
                Optional.of(new TrafficSettings.Retry(options.retry(), TrafficSettings.Retry.DEFAULT_SECONDS))
                        .filter(any -> options.retry() > 0 && peakedness == 1),
                OptionalDouble.empty());
    }

    /** That at which Erlang B gives the days' refusals. It is 1 unless they exceed it beyond chance, and 1 again if nothing explains them. */
    static double peakedness(List<DayLoad> all, LossFormula erlangB) {
        List<DayLoad> days = all.stream()
                .filter(day -> day.counted() && day.hour().inService() > 0)
                .toList();
        if (days.size() < MeasuredGroup.FEWEST_DAYS_FOR_VARIATION) {
            return 1;
        }
        double refused = DayLoad.mean(days, DayLoad::refused);
        double[] excess = days.stream()
                .mapToDouble(day -> day.refused() - USUAL_EXCESS * expected(day, 1, erlangB))
                .toArray();
        DoublePredicate explains =
                peakedness -> DayLoad.mean(days, day -> expected(day, peakedness, erlangB)) >= refused;
        return Statistics.mean(excess) <= Statistics.halfWidth(excess) || !explains.test(MOST_PEAKEDNESS)
                ? 1
                : boundary(1, MOST_PEAKEDNESS, explains.negate());
    }

    private static double expected(DayLoad day, double peakedness, LossFormula erlangB) {
        return day.attempted()
                * between(
                        day.hour().inService() / peakedness,
                        trunks -> erlangB.blocking(trunks, day.attempted() / peakedness));
    }

    /** Blocking falls about geometrically from one trunk to the next. */
    private static double between(double trunks, IntToDoubleFunction blocking) {
        int whole = (int) trunks;
        double part = trunks - whole;
        return part == 0
                ? blocking.applyAsDouble(whole)
                : Math.pow(blocking.applyAsDouble(whole), 1 - part) * Math.pow(blocking.applyAsDouble(whole + 1), part);
    }

    /** The highest value that holds, between one that does and one that does not. */
    private static double boundary(double from, double to, DoublePredicate holds) {
        double low = from;
        double high = to;
        for (int step = 0; step < 24; step++) {
            double middle = (low + high) / 2;
            if (holds.test(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    double blocking(int trunks, double offered) {
        double load = offered / peakedness;
        return between(
                trunks / peakedness,
                whole -> traffic.isPlain() ? erlangB.blocking(whole, load) : model.blockingAlone(traffic, whole, load));
    }

    /** The fewest trunks that keep the target. */
    int required(double offered) {
        return offered <= 0
                ? 0
                : fewest(erlangB.trunks(offered, target), trunks -> blocking(trunks, offered) <= target);
    }

    /** The most trunks of which this load keeps at least this share busy, or 1. */
    int wellUsed(double offered, double occupancy) {
        return offered <= 0
                ? 0
                : fewest(2, trunks -> offered * (1 - blocking(trunks, offered)) < occupancy * trunks) - 1;
    }

    private static int fewest(int least, IntPredicate suffices) {
        int tooFew = least - 1;
        int step = 1;
        for (; !suffices.test(tooFew + step); step *= 2) {
            tooFew += step;
        }
        for (step /= 2; step > 0; step /= 2) {
            tooFew += suffices.test(tooFew + step) ? 0 : step;
        }
        return tooFew + 1;
    }

    /** The most load that so many trunks take at the target. */
    double capacity(int trunks) {
        return capacities.computeIfAbsent(
                trunks, any -> boundary(0, trunks / (1 - target), offered -> blocking(trunks, offered) <= target));
    }
}
