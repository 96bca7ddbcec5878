package org.trunkline.assured.internal.problem;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

public final class Tune {
    public static final Map<String, Double> M = new ConcurrentHashMap<>();

    public static double get(String n, double d) {
        return M.getOrDefault(n, d);
    }

    private Tune() {}
}
