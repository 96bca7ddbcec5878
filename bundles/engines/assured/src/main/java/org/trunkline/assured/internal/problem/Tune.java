package org.trunkline.assured.internal.problem;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

public final class Tune {
    private static final Map<String, Double> M = new ConcurrentHashMap<>();

    public static double get(String n, double d) {
        return M.computeIfAbsent(n, k -> Double.parseDouble(System.getProperty(n, "NaN")))
                        .isNaN()
                ? d
                : M.get(n);
    }
}
