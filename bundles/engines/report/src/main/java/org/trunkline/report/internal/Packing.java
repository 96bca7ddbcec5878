package org.trunkline.report.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.trunkline.api.format.Value;
import org.trunkline.model.Estimate;
import org.trunkline.model.Pair;
import org.trunkline.model.SimulatedCase;
import org.trunkline.model.SimulatedPair;
import org.trunkline.model.Simulation;

/**
 * Packs the bulk of a simulation into strings of numbers, which {@code results.js} unpacks. As JSON objects, the pairs
 * of 50 switches would make a report ten times as large.
 */
final class Packing {
    /** Blocking is packed as whole parts of this. */
    private static final double PARTS = 1e5;

    private Packing() {}

    /** Two more decimals are kept for a target under this, which whole parts would blur. */
    private static final double STRICT = 0.005;

    private record Calls(Pair pair, String callClass) {}

    private record Standing(boolean hit, double target, SimulatedPair.Verdict verdict) {}

    /** For each case, four numbers for each pair: its places in the lists of pairs and of standings, and its blocking. */
    static Value pairs(Simulation simulation) {
        Map<Calls, Integer> pairs = new LinkedHashMap<>();
        Map<Standing, Integer> standings = new LinkedHashMap<>();
        List<String> cases = new ArrayList<>();
        for (SimulatedCase each : simulation.cases()) {
            StringJoiner numbers = new StringJoiner(" ");
            for (SimulatedPair pair : each.pairs()) {
                Standing standing = new Standing(pair.hit(), pair.target(), pair.verdict());
                numbers.add(place(pairs, new Calls(pair.pair(), pair.callClass())) + " " + place(standings, standing)
                        + " " + (pair.target() < STRICT ? packFinely(pair.blocking()) : pack(pair.blocking())));
            }
            cases.add(numbers.toString());
        }
        return Value.object()
                .put(
                        "pairs",
                        Value.of(
                                pairs.keySet(),
                                calls -> Value.object()
                                        .put(calls.pair())
                                        .putClass(calls.callClass())
                                        .build()))
                .put(
                        "standings",
                        Value.of(
                                standings.keySet(),
                                standing -> Value.object()
                                        .put("hit", Value.of(standing.hit()))
                                        .put("target", standing.target())
                                        .put("verdict", standing.verdict().toString())
                                        .build()))
                .put("cases", cases)
                .build();
    }

    /** Four numbers for each interval: its two times, and its blocking. */
    static Value timeline(SimulatedCase each) {
        return Value.of(each.timeline().stream()
                .map(interval -> interval.from() + " " + interval.to() + " " + pack(interval.blocking()))
                .collect(Collectors.joining(" ")));
    }

    static <T> int place(Map<T, Integer> places, T thing) {
        return places.computeIfAbsent(thing, first -> places.size());
    }

    private static String packFinely(Estimate blocking) {
        return Math.rint(100 * blocking.mean() * PARTS) / 100 + " "
                + Math.rint(100 * blocking.halfWidth() * PARTS) / 100;
    }

    private static String pack(Estimate blocking) {
        return Math.round(blocking.mean() * PARTS) + " " + Math.round(blocking.halfWidth() * PARTS);
    }
}
