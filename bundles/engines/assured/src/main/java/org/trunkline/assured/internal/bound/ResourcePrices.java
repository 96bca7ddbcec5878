package org.trunkline.assured.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.assured.internal.problem.ResourceTerms;
import org.trunkline.model.FibreMap;
import org.trunkline.model.Pair;

/** Keeps one resource's prices in the {@link CostBound} so low that no unit, on any fibre path, earns more in the cases it survives than it costs. */
final class ResourcePrices {
    /** The weight of the latest tightest path in the mean. */
    private static final double LATEST = 0.2;

    private final DesignProblem problem;
    private final PricedMap map;
    private final int resource;
    private final int[] slots;
    private final ResourceTerms terms;
    private final double trunkPrice;
    private final List<int[]> paths = new ArrayList<>();

    /** What a circuit forgoes by riding each link. A failure of several links is shared among them, which understates it. */
    private final double[] forgone;

    /** The mean share of the circuits on each link, over the paths that have been tightest. */
    private final double[] riding;

    private double total;
    private double meanPrice;
    private boolean worthRaising = true;

    ResourcePrices(DesignProblem problem, PricedMap map, int resource, int[] slots) {
        this.problem = problem;
        this.map = map;
        this.resource = resource;
        this.slots = slots;
        terms = problem.terms(resource);
        trunkPrice = terms.hasCircuits() ? problem.network().mesh().trunkPrice(terms.layoutGroup()) : 0;
        forgone = new double[map.prices.length];
        riding = new double[map.prices.length];
    }

    /** Scales the prices until the tightest path just pays: of the paths seen so far or, if {@code exact}, of all. */
    void scale(List<PricedCase> cases, boolean exact) {
        Arrays.fill(forgone, 0);
        total = 0;
        for (PricedCase each : cases) {
            double price = 0;
            for (int slot : slots) {
                price += each.prices[slot];
            }
            total += price;
            for (int link : map.linksOfState[each.in.state()]) {
                forgone[link] += price / map.mostRidden[each.in.state()];
            }
        }
        int[] tightest = terms.hasCircuits() ? tightest(exact) : new int[0];
        // A pooled trunk's price is earned in every case, and its circuit's in those that the path survives.
        double paying = factor(tightest) + terms.unitPrice() / total;
        double factor = worthRaising && Double.isFinite(paying) ? paying : paying < 1 ? paying : 1;
        for (PricedCase each : cases) {
            for (int slot : slots) {
                each.prices[slot] *= factor;
            }
        }
        double weight = meanPrice == 0 ? 1 : LATEST;
        meanPrice += weight * (price(tightest) + terms.unitPrice() - meanPrice);
        double onCircuits = terms.unitPrice() > 0 ? price(tightest) / (price(tightest) + terms.unitPrice()) : 1;
        Arrays.setAll(riding, link -> (1 - weight) * riding[link]);
        Arrays.stream(tightest).forEach(link -> riding[link] += weight * onCircuits);
    }

    private int[] tightest(boolean exact) {
        if (paths.isEmpty()) {
            paths.add(shortest(0));
        }
        int[] tightest = Collections.min(paths, Comparator.comparingDouble(this::factor));
        // Dinkelbach's method: a path that is tighter still is the shortest under the present factor.
        while (exact) {
            int[] next = shortest(Math.min(factor(tightest), Double.MAX_VALUE / 1e100));
            if (factor(next) >= factor(tightest) * (1 - 1e-12)) {
                break;
            }
            paths.add(next);
            tightest = next;
        }
        return tightest;
    }

    /** Raises the prices of the cases that want more than the units that these prices would buy, and lowers the others. */
    void step(List<PricedCase> cases, double size) {
        double value = 0;
        for (PricedCase each : cases) {
            for (int slot : slots) {
                value += each.prices[slot] * each.wanted[slot];
            }
        }
        worthRaising = value >= 0;
        double units = meanPrice > 0 ? Math.max(0, value) / meanPrice : 0;
        double perUnit = 1 / (0.1 * Math.max(units, problem.ownErlangs(resource)) + 0.3);
        for (PricedCase each : cases) {
            double cut = 0;
            for (int link : map.linksOfState[each.in.state()]) {
                cut += riding[link] / map.mostRidden[each.in.state()];
            }
            for (int slot : slots) {
                each.prices[slot] *= growth(size, (each.wanted[slot] - units * (1 - cut)) * perUnit);
            }
        }
    }

    private static double growth(double size, double lacking) {
        return lacking > 0 ? 1 + size * Math.min(1, lacking) : 1 / (1 + size * Math.min(0.5, -lacking));
    }

    private double price(int[] path) {
        double price = trunkPrice;
        for (int link : path) {
            price += map.prices[link];
        }
        return price;
    }

    /** The factor on the prices at which a circuit on this path would just pay. */
    private double factor(int[] path) {
        double earned = total;
        for (int link : path) {
            earned -= forgone[link];
        }
        return earned > 1e-12 * total ? price(path) / earned : Double.POSITIVE_INFINITY;
    }

    /** With each link at its price plus this factor times what it forgoes. */
    private int[] shortest(double factor) {
        Pair pair = problem.numbers().groupAt(resource);
        FibreMap fibre = problem.network().map();
        return map.shortest(
                map.node(fibre.nodeOf(pair.a())),
                map.node(fibre.nodeOf(pair.b())),
                link -> map.prices[link] + factor * forgone[link]);
    }
}
