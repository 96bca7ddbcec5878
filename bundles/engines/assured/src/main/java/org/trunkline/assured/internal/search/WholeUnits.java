package org.trunkline.assured.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trunkline.assured.internal.draft.Draft;
import org.trunkline.assured.internal.draft.Move;
import org.trunkline.assured.internal.draft.Supply;
import org.trunkline.assured.internal.evaluation.CaseEvaluator;
import org.trunkline.assured.internal.evaluation.Evaluator;

/** Chooses one resource's units in whole modules, by what they cost and what they do for blocking, with all else as it is. */
final class WholeUnits {
    /** Of the supplies whose every combination of rounding is tried. */
    private static final int MOST_FRACTIONAL = 6;

    /** In modules: more than any one move can gain. */
    private static final double FINE = 10;

    static final int NONE = -1;

    private final Evaluator evaluator;
    private final Draft draft;
    private final LinkTolls tolls;
    private final int resource;
    private final Supply[] supplies;
    private final double[] counts;
    private final double[] othersOnLinks;
    private final double modulePrice;
    private final double exposureCharge;
    private final Map<Long, Double> blockingCosts = new HashMap<>();

    /** For each stream that is made to miss an aim; 0 while the descent can still make up for that. */
    private double missFine;

    /**
     * A change of one module from one supply to another, either of which may be {@link #NONE}.
     *
     * @param gain by how much the whole cost falls, as a share of the price of the resource's cheapest module
     */
    record Shift(int resource, int from, int to, double gain) {
        boolean adds() {
            return from == NONE;
        }
    }

    /** Takes the circuits that the other groups have on the links with a capacity. */
    WholeUnits(Evaluator evaluator, LinkTolls tolls, int resource, double[] othersOnLinks) {
        this.evaluator = evaluator;
        this.tolls = tolls;
        this.resource = resource;
        this.othersOnLinks = othersOnLinks;
        draft = evaluator.draft();
        supplies = draft.supplies().of(resource);
        counts = draft.added(resource);
        modulePrice =
                draft.problem().terms(resource).module() * draft.supplies().price(resource);
        exposureCharge = Exposure.charge(draft.supplies(), resource);
    }

    WholeUnits finingMisses() {
        missFine = FINE * modulePrice;
        return this;
    }

    /** Rounds each supply up or down. */
    void round() {
        double[] floor = IntStream.range(0, counts.length)
                .mapToDouble(
                        place -> supplies[place].module() * Math.floor(counts[place] / supplies[place].module() + 1e-9))
                .toArray();
        int[] fractional = IntStream.range(0, counts.length)
                .filter(place -> counts[place] > floor[place] + 1e-6)
                .boxed()
                .sorted(Comparator.comparingDouble(place -> floor[place] - counts[place]))
                .limit(MOST_FRACTIONAL)
                .mapToInt(Integer::intValue)
                .toArray();
        System.arraycopy(floor, 0, counts, 0, counts.length);
        for (int place = 0; place < counts.length; place++) {
            while (counts[place] > 0 && !fits(place)) {
                counts[place] -= supplies[place].module();
            }
        }
        double[] base = counts.clone();
        double[] best = base;
        double least = cost();
        for (int subset = 1; subset < 1 << fractional.length; subset++) {
            for (int bit = 0; bit < fractional.length; bit++) {
                counts[fractional[bit]] =
                        base[fractional[bit]] + ((subset >> bit) & 1) * supplies[fractional[bit]].module();
            }
            double cost = Arrays.stream(fractional).allMatch(this::fits) ? cost() : least;
            if (cost < least) {
                least = cost;
                best = counts.clone();
            }
        }
        draft.apply(new Move.Buy(resource, best));
    }

    /** The addition, removal or move of one module that pays best, if any does. */
    Optional<Shift> bestShift(boolean mayRemove) {
        finingMisses();
        double present = cost();
        Shift best = null;
        for (int from = NONE; from < counts.length; from++) {
            for (int to = NONE; to < counts.length; to++) {
                if (from != to
                        && (from == NONE || counts[from] > 0)
                        && (to == NONE ? mayRemove : draft.isInPlay(resource, to))) {
                    double[] before = counts.clone();
                    shift(from, to);
                    double gain = to == NONE || fits(to) ? (present - cost()) / modulePrice : 0;
                    if (gain
                            > (best == null
                                    ? 1e-3 / draft.problem().terms(resource).module()
                                    : best.gain())) {
                        best = new Shift(resource, from, to, gain);
                    }
                    System.arraycopy(before, 0, counts, 0, counts.length);
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** Makes that shift. True if there was one. */
    boolean improve(boolean mayRemove) {
        Optional<Shift> best = bestShift(mayRemove);
        best.ifPresent(chosen -> {
            shift(chosen.from(), chosen.to());
            draft.apply(new Move.Buy(resource, counts.clone()));
        });
        return best.isPresent();
    }

    /** By how much the whole cost would rise without one module of this supply, as a share of its price. */
    double costOfRemoving(int place) {
        double present = cost();
        double[] before = counts.clone();
        shift(place, NONE);
        double without = cost();
        System.arraycopy(before, 0, counts, 0, counts.length);
        return (without - present) / (supplies[place].module() * supplies[place].price() + 1e-12);
    }

    /** A pooled group's new trunks would be of no use in a failure without circuits, so each path in use gets as many as it lacks. */
    private void shift(int from, int to) {
        if (from != NONE) {
            counts[from] -= supplies[from].module();
        }
        if (to != NONE) {
            counts[to] += supplies[to].module();
        }
        int paths = draft.supplies().paths(resource);
        for (int path = 0; from == NONE && to == paths && path < paths; path++) {
            double count = counts[path];
            counts[path] += count + supplies[path].existing() > 0 ? supplies[to].module() : 0;
            counts[path] = fits(path) ? counts[path] : count;
        }
    }

    private boolean fits(int place) {
        for (int link : supplies[place].links()) {
            double load = othersOnLinks[link];
            for (int each = 0; each < counts.length; each++) {
                load += counts[each] > 0
                                && Arrays.stream(supplies[each].links()).anyMatch(other -> other == link)
                        ? counts[each]
                        : 0;
            }
            if (counts[place] > 0 && load > draft.supplies().room()[link]) {
                return false;
            }
        }
        return true;
    }

    /** No circuit is ever placed for the sake of a weaker target, but a stream is not left to miss a stricter one. */
    private double cost() {
        double cost = CaseEvaluator.FORBIDDING_FINE * draft.supplies().beyondLimits(resource, counts);
        for (int place = 0; place < counts.length; place++) {
            cost += counts[place] * (supplies[place].price() + tolls.of(supplies[place]));
        }
        double[] working = draft.workingWith(resource, counts);
        for (int number = 0; number < working.length; number++) {
            cost += blockingCost(number, Math.round(working[number]));
            if (working[number] < working[0]) {
                cost += exposureCharge * draft.classes().states(number).size();
            } else if (missFine > 0
                    && draft.losesUnits(number, resource)
                    && evaluator.casesOf(number).stream().anyMatch(each -> each.missesIfNotHit(resource, working[0]))) {
                cost += missFine;
            }
        }
        return cost;
    }

    private double blockingCost(int stateClass, long units) {
        return blockingCosts.computeIfAbsent(units * draft.classes().size() + stateClass, first -> {
            double sum = 0;
            for (CaseEvaluator each : evaluator.casesOf(stateClass)) {
                sum += each.costWith(resource, (double) units, draft.reserved(stateClass, resource), missFine)
                        + FINE * modulePrice * each.lacking(resource, (double) units);
            }
            return sum;
        });
    }
}
