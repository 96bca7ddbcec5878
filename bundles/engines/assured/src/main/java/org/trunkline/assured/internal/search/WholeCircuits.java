package org.trunkline.assured.internal.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Chooses one group's circuits in whole modules, by what they cost and what they do for blocking, with all else as it is. */
final class WholeCircuits {
    private final SearchModel model;
    private final LinkTolls tolls;
    private final int group;
    private final int module;
    private final PathChoices.Choice[] choices;
    private final double[] added;
    private final double[] othersOnLinks;
    /** Whether the group's own pair must not be made to miss an aim. */
    private boolean guarded;

    private final Map<Long, Double> blockingCosts = new HashMap<>();

    /** Takes the circuits that the other groups have on the links with a capacity. */
    WholeCircuits(SearchModel model, LinkTolls tolls, int group, double[] othersOnLinks) {
        this.model = model;
        this.tolls = tolls;
        this.group = group;
        this.othersOnLinks = othersOnLinks;
        module = model.paths.module;
        choices = model.paths.of(group);
        added = model.added[group];
    }

    /** Rounds each path up or down. */
    void round() {
        double[] floor = Arrays.stream(added)
                .map(count -> module * Math.floor(count / module + 1e-9))
                .toArray();
        int[] fractional = IntStream.range(0, added.length)
                .filter(path -> added[path] > floor[path] + 1e-6)
                .boxed()
                .sorted(Comparator.comparingDouble(path -> floor[path] - added[path]))
                .limit(6)
                .mapToInt(Integer::intValue)
                .toArray();
        System.arraycopy(floor, 0, added, 0, added.length);
        for (int path = 0; path < added.length; path++) {
            while (added[path] > 0 && !fits(path)) {
                added[path] -= module;
            }
        }
        double[] base = added.clone();
        double[] best = base;
        double least = cost();
        for (int subset = 1; subset < 1 << fractional.length; subset++) {
            for (int place = 0; place < fractional.length; place++) {
                added[fractional[place]] = base[fractional[place]] + ((subset >> place) & 1) * module;
            }
            double cost = Arrays.stream(fractional).allMatch(this::fits) ? cost() : least;
            if (cost < least) {
                least = cost;
                best = added.clone();
            }
        }
        adopt(best);
    }

    /**
     * A change of one module.
     *
     * @param gain by how much the whole cost falls, as a share of the price of the group's cheapest module
     */
    record Move(int group, int from, int to, double gain) {
        boolean adds() {
            return from < 0;
        }
    }

    /** The addition, removal or move of one module that pays best, if any does. */
    Optional<Move> bestMove(boolean mayRemove) {
        guarded = true;
        double present = cost();
        Move best = null;
        for (int from = -1; from < added.length; from++) {
            for (int to = -1; to < added.length; to++) {
                boolean possible =
                        from != to && (from < 0 || added[from] > 0) && (to < 0 ? mayRemove : model.inPlay[group][to]);
                if (possible) {
                    shift(from, to, module);
                    double gain = to < 0 || fits(to)
                            ? (present - cost()) / (module * model.defaults.price(group) + 1e-12)
                            : 0;
                    if (gain > (best == null ? 1e-3 / module : best.gain())) {
                        best = new Move(group, from, to, gain);
                    }
                    shift(from, to, -module);
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** Makes that move. True if there was one. */
    boolean improve(boolean mayRemove) {
        Optional<Move> best = bestMove(mayRemove);
        best.ifPresent(move -> {
            shift(move.from(), move.to(), module);
            model.countTrunks(group);
        });
        return best.isPresent();
    }

    /** By how much the whole cost would rise without one module of this path, as a share of its price. */
    double costOfRemoving(int path) {
        double present = cost();
        shift(path, -1, module);
        double without = cost();
        shift(path, -1, -module);
        return (without - present) / (module * choices[path].price() + 1e-12);
    }

    private void shift(int from, int to, int count) {
        if (from >= 0) {
            added[from] -= count;
        }
        if (to >= 0) {
            added[to] += count;
        }
    }

    private void adopt(double[] counts) {
        System.arraycopy(counts, 0, added, 0, added.length);
        model.countTrunks(group);
    }

    private boolean fits(int path) {
        for (int link : choices[path].links()) {
            double load = othersOnLinks[link];
            for (int each = 0; each < added.length; each++) {
                load += added[each] > 0 && Arrays.stream(choices[each].links()).anyMatch(other -> other == link)
                        ? added[each]
                        : 0;
            }
            if (added[path] > 0 && load > model.paths.room[link]) {
                return false;
            }
        }
        return true;
    }

    /** No circuit is ever placed for the sake of a weaker target, but a guarded pair is not left to miss a stricter one. */
    private double cost() {
        long[] lost = new long[model.classes.size()];
        long total = 0;
        double cost = 0;
        BitSet hitIn = new BitSet();
        for (int path = 0; path < added.length; path++) {
            long count = Math.round(added[path]) + choices[path].existing();
            if (count > 0) {
                total += count;
                cost += added[path] * (choices[path].price() + tolls.of(choices[path]));
                hitIn.or(choices[path].cutIn());
                for (int number : model.classes.cutting(group, path)) {
                    lost[number] += count;
                }
            }
        }
        for (int number = 0; number < lost.length; number++) {
            cost += blockingCost(number, total - lost[number]);
            if (guarded && lost[number] == 0 && model.hit[number][group] && missesIfNotHit(number, total)) {
                cost += penalty();
            }
        }
        return cost + GradientDescent.exposureCharge(model, group, hitIn.cardinality());
    }

    /** More than any one move can gain. */
    private double penalty() {
        return 10.0 * module * model.defaults.price(group);
    }

    private boolean missesIfNotHit(int stateClass, long trunks) {
        return IntStream.range(0, model.problem.periods())
                .anyMatch(period -> model.in(stateClass, period).isJudged(group)
                        && model.in(stateClass, period)
                                        .point
                                        .blockingWith(group, (double) trunks, model.reserved[0][group])
                                > model.problem.target(group, period, false));
    }

    private double blockingCost(int stateClass, long trunks) {
        return blockingCosts.computeIfAbsent(trunks * model.classes.size() + stateClass, first -> {
            double sum = 0;
            for (int period = 0; period < model.problem.periods(); period++) {
                sum += model.in(stateClass, period)
                        .costs
                        .withTrunks(group, (double) trunks, model.reserved[stateClass][group]);
                if (guarded
                        && !model.in(stateClass, period)
                                .permits(group, (double) trunks, model.reserved[stateClass][group])) {
                    sum += penalty();
                }
                if (model.in(stateClass, period).isJudged(group)
                        && model.in(stateClass, period).isExact(group)) {
                    // Nothing but its own trunks can help such a pair, so they are as good as required.
                    long lacking = model.in(stateClass, period).trunksAlone(group) - trunks;
                    sum += penalty() * Math.max(0, lacking);
                }
            }
            return sum;
        });
    }
}
