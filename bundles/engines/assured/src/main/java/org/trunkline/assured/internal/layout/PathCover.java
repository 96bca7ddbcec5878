package org.trunkline.assured.internal.layout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.model.Failure;
import org.trunkline.model.FibrePath;
import org.trunkline.toolkit.design.network.Layout;

/**
 * One group's choice of paths, as a covering problem: the modules to add to each path so that every state leaves
 * enough working. It changes a layout as it goes, and so sees the room that other groups leave.
 */
final class PathCover {
    /**
     * What it is worth, in trunks, that one failure fewer hits the group. A path that saves only a little is not
     * worth exposing the pair to the weaker target in further failures.
     */
    private static final double EXPOSURE = 2;

    private static final double GAIN = 1e-9;

    private final int group;
    private final int module;
    private final int mostCircuits;
    private final List<FibrePath> paths;
    private final double[] prices;
    private final double exposurePrice;
    private final BitSet[] cutIn;
    private final BitSet alreadyHitIn = new BitSet();
    private final List<Row> rows;
    private final int[] modules;
    /** For each row, the modules that it has beyond its need. */
    private final int[] surplus;

    /** These paths together need so many modules. */
    record Row(BitSet paths, int modules) {}

    PathCover(
            DesignProblem problem,
            int resource,
            List<FibrePath> paths,
            IntUnaryOperator needByState,
            Layout existing,
            int module) {
        group = problem.terms(resource).layoutGroup();
        this.module = module;
        // The limit of a pooled group is on its trunks.
        mostCircuits = problem.terms(resource).hasUnits()
                ? Integer.MAX_VALUE
                : problem.terms(resource).most();
        this.paths = paths;
        prices = paths.stream()
                .mapToDouble(path -> module * existing.price(group, path))
                .toArray();
        exposurePrice = EXPOSURE * Arrays.stream(prices).min().orElse(0) / module;
        cutIn = paths.stream().map(path -> new BitSet()).toArray(BitSet[]::new);
        Map<BitSet, Integer> wanted = new LinkedHashMap<>();
        for (int state = 0; state < problem.states(); state++) {
            Failure failure = problem.state(state);
            BitSet surviving = new BitSet();
            for (int path = 0; path < paths.size(); path++) {
                cutIn[path].set(state, failure.cuts(paths.get(path)));
                surviving.set(path, !cutIn[path].get(state));
            }
            alreadyHitIn.set(state, existing.isHit(group, failure));
            double lacking = needByState.applyAsInt(state)
                    - existing.circuits(group).entrySet().stream()
                            .filter(each -> !failure.cuts(each.getKey()))
                            .mapToDouble(Map.Entry::getValue)
                            .sum();
            if (lacking > 0 && problem.canWork(resource, state)) {
                wanted.merge(surviving, (int) Math.ceil(lacking / module), Math::max);
            }
        }
        rows = wanted.entrySet().stream()
                .map(each -> new Row(each.getKey(), each.getValue()))
                .toList();
        modules = new int[paths.size()];
        surplus = rows.stream().mapToInt(row -> -row.modules()).toArray();
    }

    /** Its number in a layout. */
    int group() {
        return group;
    }

    List<FibrePath> paths() {
        return paths;
    }

    List<Row> rows() {
        return rows;
    }

    int module() {
        return module;
    }

    double price(int path) {
        return prices[path];
    }

    /** The modules that the worst state still lacks. */
    int lacking() {
        return Math.max(0, -Arrays.stream(surplus).min().orElse(0));
    }

    void add(int path, int count, Layout layout) {
        if (count == 0) {
            return;
        }
        modules[path] += count;
        layout.add(group, paths.get(path), (double) count * module);
        for (int row = 0; row < surplus.length; row++) {
            surplus[row] += rows.get(row).paths().get(path) ? count : 0;
        }
    }

    /** Covers what is lacking as far as there is room, and lowers the cost in any way found. */
    void optimise(Layout layout) {
        fill(path -> true, layout);
        trim(layout);
        improve(layout);
    }

    /** Takes modules off the fullest paths until the group has no more circuits than it may, whatever the states then lack. */
    void keepLimit(Layout layout) {
        while (layout.trunks(group) > mostCircuits && Arrays.stream(modules).anyMatch(count -> count > 0)) {
            int fullest = IntStream.range(0, modules.length)
                    .boxed()
                    .max(Comparator.comparingInt(path -> modules[path]))
                    .orElseThrow();
            add(fullest, -1, layout);
        }
    }

    /** Takes one module, or all, off a path and covers the gap with others, for as long as that pays. */
    private void improve(Layout layout) {
        for (boolean better = true; better; ) {
            better = false;
            for (int path = 0; path < modules.length; path++) {
                better |= modules[path] > 1 && replace(path, modules[path], layout);
                better |= modules[path] > 0 && replace(path, 1, layout);
            }
        }
    }

    private boolean replace(int from, int count, Layout layout) {
        int[] before = modules.clone();
        int lacked = lacking();
        double cost = cost();
        add(from, -count, layout);
        fill(path -> path != from, layout);
        trim(layout);
        if (lacking() < lacked || (lacking() == lacked && cost() < cost * (1 - GAIN))) {
            return true;
        }
        for (int path = 0; path < before.length; path++) {
            add(path, before[path] - modules[path], layout);
        }
        return false;
    }

    /** Adds, again and again, to the path that serves most of the short rows for its price. */
    private void fill(IntPredicate usable, Layout layout) {
        while (lacking() > 0) {
            BitSet hitIn = hitIn();
            int best = -1;
            double bestValue = 0;
            for (int path = 0; path < modules.length; path++) {
                double value = usable.test(path) ? value(path, hitIn) : 0;
                if (value > bestValue && room(path, layout) > 0) {
                    best = path;
                    bestValue = value;
                }
            }
            if (best < 0) {
                return;
            }
            add(best, Math.min(room(best, layout), Math.max(1, lacking() / 8)), layout);
        }
    }

    private double value(int path, BitSet hitIn) {
        int served = 0;
        for (int row = 0; row < surplus.length; row++) {
            served += surplus[row] < 0 && rows.get(row).paths().get(path) ? 1 : 0;
        }
        long newHits = modules[path] > 0
                ? 0
                : cutIn[path].stream().filter(state -> !hitIn.get(state)).count();
        return served / (prices[path] + exposurePrice * newHits / lacking() + GAIN);
    }

    private int room(int path, Layout layout) {
        return (int) (paths.get(path).links().stream()
                        .mapToDouble(layout::room)
                        .min()
                        .orElse(Double.POSITIVE_INFINITY)
                / module);
    }

    /** Removes what no row needs, dearest first. */
    private void trim(Layout layout) {
        IntStream.range(0, modules.length)
                .filter(path -> modules[path] > 0)
                .boxed()
                .sorted((one, other) -> Double.compare(prices[other], prices[one]))
                .forEachOrdered(path -> {
                    int spare = modules[path];
                    for (int row = 0; row < surplus.length; row++) {
                        spare = rows.get(row).paths().get(path) ? Math.min(spare, surplus[row]) : spare;
                    }
                    add(path, -Math.max(0, spare), layout);
                });
    }

    private BitSet hitIn() {
        BitSet states = (BitSet) alreadyHitIn.clone();
        IntStream.range(0, modules.length).filter(path -> modules[path] > 0).forEach(path -> states.or(cutIn[path]));
        return states;
    }

    private double cost() {
        return exposurePrice * hitIn().cardinality()
                + IntStream.range(0, modules.length)
                        .mapToDouble(path -> modules[path] * prices[path])
                        .sum();
    }
}
