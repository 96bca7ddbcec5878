package org.trunkline.traffic.internal.designed;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Finds the demands that counters cannot tell apart. Each measured group gives one equation in the demands that use it. A demand is
 * fixed if the equations solve for it alone; the others fall into sets within which load can move without any group's changing.
 */
final class InseparableDemands {
    /** A group that carries less of a demand shows too little of it, against the formulas' roughness. */
    private static final double LEAST_SHARE = 0.25;

    private static final double ZERO = 1e-9;

    private InseparableDemands() {}

    /** In the period that is best measured, the largest set first. */
    static List<List<String>> of(
            IntactNetwork network, List<Observation> observations, List<Expectation> expectations) {
        Map<Integer, Long> counts = observations.stream()
                .collect(Collectors.groupingBy(Observation::period, TreeMap::new, Collectors.counting()));
        int period =
                Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
        Map<Integer, SortedMap<Integer, Double>> equations = new TreeMap<>();
        observations.forEach(each -> equations.put(each.group(), new TreeMap<>()));
        for (int stream = 0; stream < network.numbers().streams(); stream++) {
            for (Map.Entry<Integer, Double> use :
                    expectations.get(period).uses(stream).entrySet()) {
                SortedMap<Integer, Double> equation = equations.get(use.getKey());
                if (equation != null && use.getValue() >= LEAST_SHARE * network.erlangs(period, stream)) {
                    equation.put(stream, 1.0);
                }
            }
        }
        List<Set<Integer>> sets = new ArrayList<>();
        for (SortedMap<Integer, Double> equation : reduced(equations.values())) {
            if (equation.size() > 1) {
                Set<Integer> joined = new TreeSet<>(equation.keySet());
                sets.stream()
                        .filter(set -> !Collections.disjoint(set, equation.keySet()))
                        .forEach(joined::addAll);
                sets.removeIf(joined::containsAll);
                sets.add(joined);
            }
        }
        return sets.stream()
                .sorted(Comparator.comparingInt(set -> -set.size()))
                .map(set -> set.stream().map(network::name).toList())
                .toList();
    }

    /** Gauss-Jordan elimination on sparse rows. */
    private static Collection<SortedMap<Integer, Double>> reduced(Collection<SortedMap<Integer, Double>> equations) {
        Map<Integer, SortedMap<Integer, Double>> byPivot = new TreeMap<>();
        for (SortedMap<Integer, Double> equation : equations) {
            for (int stream : List.copyOf(equation.keySet())) {
                Optional.ofNullable(byPivot.get(stream)).ifPresent(row -> eliminate(equation, row, stream));
            }
            if (!equation.isEmpty()) {
                int pivot = equation.firstKey();
                double scale = equation.getOrDefault(pivot, 1.0);
                equation.replaceAll((stream, factor) -> factor / scale);
                byPivot.values().forEach(row -> eliminate(row, equation, pivot));
                byPivot.put(pivot, equation);
            }
        }
        return byPivot.values();
    }

    private static void eliminate(SortedMap<Integer, Double> from, SortedMap<Integer, Double> row, int pivot) {
        double times = from.getOrDefault(pivot, 0.0);
        if (times != 0) {
            row.forEach((stream, factor) -> from.merge(stream, -times * factor, Double::sum));
            from.values().removeIf(factor -> Math.abs(factor) < ZERO);
        }
    }
}
