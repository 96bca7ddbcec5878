package org.trunkline.traffic.internal.loads;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/** Of samples in which NaN marks what was not measured. */
public final class Statistics {
    /** The standard normal quantile for intervals of 95%. */
    public static final double Z = 1.96;

    private static final Map<Integer, Double> STUDENT = new ConcurrentHashMap<>();

    private Statistics() {}

    public static double[] measured(double[] sample) {
        return Arrays.stream(sample).filter(value -> !Double.isNaN(value)).toArray();
    }

    /** NaN if nothing was measured. */
    public static double mean(double[] sample) {
        return StatUtils.mean(measured(sample));
    }

    public static double variance(double[] sample) {
        return StatUtils.variance(measured(sample));
    }

    /** Of the mean's 95% interval, by Student's t. At least two values are measured. */
    public static double halfWidth(double[] sample) {
        int count = measured(sample).length;
        double t = STUDENT.computeIfAbsent(
                count - 1, freedom -> new TDistribution(null, freedom).inverseCumulativeProbability(0.975));
        return t * Math.sqrt(variance(sample) / count);
    }

    /** The lower of the two middle values; 0 if there is none. */
    public static double median(double[] sample) {
        double[] sorted = measured(sample);
        Arrays.sort(sorted);
        return sorted.length == 0 ? 0 : sorted[(sorted.length - 1) / 2];
    }
}
