package org.trunkline.assured.internal.draft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.trunkline.assured.internal.problem.Capacity;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.assured.internal.problem.ResourceTerms;
import org.trunkline.assured.internal.problem.RouteCatalogue;
import org.trunkline.model.Failure;
import org.trunkline.model.FibrePath;
import org.trunkline.model.Link;
import org.trunkline.toolkit.design.circuits.CandidatePaths;
import org.trunkline.toolkit.design.network.Layout;

/**
 * Each resource's {@link Supply supplies}: its paths, and then its channels or sessions if it has such. Counts are by those places,
 * and are what is added to the existing network. Immutable.
 */
public final class Supplies {
    private final DesignProblem problem;
    private final Capacity existing;
    private final double[] room;
    private final Supply[][] supplies;
    private final double[] prices;
    private final double highPrice;
    private final int largestModule;
    private final RouteCatalogue routes;

    public Supplies(DesignProblem problem, CandidatePaths candidates, Capacity existing) {
        this.problem = problem;
        this.existing = existing;
        List<String> limited = problem.network().scenario().links().stream()
                .filter(link -> link.capacity().isPresent())
                .map(Link::id)
                .toList();
        room = limited.stream().mapToDouble(existing.layout()::room).toArray();
        Map<String, Integer> places = new HashMap<>();
        limited.forEach(link -> places.put(link, places.size()));
        Map<String, BitSet> statesOfLink = new HashMap<>();
        for (int state = 0; state < problem.states(); state++) {
            for (String link : problem.state(state).links()) {
                statesOfLink.computeIfAbsent(link, first -> new BitSet()).set(state);
            }
        }
        supplies = IntStream.range(0, problem.resources())
                .mapToObj(resource -> find(resource, candidates, places, statesOfLink))
                .toArray(Supply[][]::new);
        highPrice = Math.max(
                problem.network().highPrice(),
                IntStream.range(0, problem.resources())
                        .mapToDouble(resource -> problem.terms(resource).unitPrice())
                        .max()
                        .orElse(0));
        prices = IntStream.range(0, problem.resources())
                .mapToDouble(this::cheapest)
                .toArray();
        largestModule = IntStream.range(0, problem.resources())
                .map(resource -> problem.terms(resource).module())
                .max()
                .orElse(1);
        routes = new RouteCatalogue(
                problem,
                IntStream.range(0, prices.length)
                        .mapToDouble(resource ->
                                problem.terms(resource).most() > 0 ? prices[resource] : Double.POSITIVE_INFINITY)
                        .toArray());
    }

    private Supply[] find(
            int resource, CandidatePaths candidates, Map<String, Integer> places, Map<String, BitSet> statesOfLink) {
        ResourceTerms terms = problem.terms(resource);
        BitSet down = new BitSet();
        IntStream.range(0, problem.states())
                .filter(state -> !problem.canWork(resource, state))
                .forEach(down::set);
        List<Supply> found = new ArrayList<>();
        if (terms.hasCircuits()) {
            int group = terms.layoutGroup();
            Layout layout = existing.layout();
            Set<FibrePath> paths = new LinkedHashSet<>(layout.circuits(group).keySet());
            if (problem.isAllowed(resource)) {
                paths.addAll(candidates.surviving(group, Failure.NONE));
            }
            for (FibrePath path : paths) {
                BitSet cutIn = (BitSet) down.clone();
                path.links().stream()
                        .map(statesOfLink::get)
                        .filter(Objects::nonNull)
                        .forEach(cutIn::or);
                found.add(new Supply(
                        path,
                        layout.price(group, path),
                        terms.circuitModule(),
                        (int) Math.round(layout.count(group, path)),
                        cutIn,
                        path.links().stream()
                                .filter(places::containsKey)
                                .mapToInt(places::get)
                                .toArray()));
            }
        }
        if (terms.hasUnits()) {
            found.add(new Supply(
                    new FibrePath(List.of()),
                    terms.unitPrice(),
                    terms.module(),
                    existing.units()[resource],
                    down,
                    new int[0]));
        }
        return found.toArray(Supply[]::new);
    }

    private double cheapest(int resource) {
        double circuit = Arrays.stream(supplies[resource], 0, paths(resource))
                .mapToDouble(Supply::price)
                .min()
                .orElse(problem.isAllowed(resource) ? 0 : highPrice);
        return Math.max(
                1e-6 * highPrice + 1e-12, circuit + problem.terms(resource).unitPrice());
    }

    public DesignProblem problem() {
        return problem;
    }

    public RouteCatalogue routes() {
        return routes;
    }

    /** The array is shared: do not change it. */
    public Supply[] of(int resource) {
        return supplies[resource];
    }

    /** How many of the resource's supplies are paths. Any other is the last. */
    public int paths(int resource) {
        return supplies[resource].length - (problem.terms(resource).hasUnits() ? 1 : 0);
    }

    /** Of the resource's cheapest unit, and above 0; of a dear one if it may have none. */
    public double price(int resource) {
        return prices[resource];
    }

    /** A price of the order of a dear unit, by which to scale others. */
    public double highPrice() {
        return highPrice;
    }

    public int largestModule() {
        return largestModule;
    }

    /** Of each link that has a capacity, the circuits that may be added. The array is shared: do not change it. */
    public double[] room() {
        return room;
    }

    /** The existing and added units of some of a resource's supplies. */
    private double total(int resource, double[] counts, int from, int to) {
        double total = 0;
        for (int place = from; place < to; place++) {
            total += counts[place] + supplies[resource][place].existing();
        }
        return total;
    }

    /** The first of the supplies that count towards the resource's trunks or sessions, as do all after it. */
    private int firstCounted(int resource) {
        return problem.terms(resource).hasUnits() ? paths(resource) : 0;
    }

    /** The modules by which these counts break the resource's limits, or leave a pooled group with fewer circuits than trunks. */
    public double beyondLimits(int resource, double[] counts) {
        ResourceTerms terms = problem.terms(resource);
        double size = total(resource, counts, firstCounted(resource), counts.length);
        return (Math.max(0, terms.least() - size) + Math.max(0, size - terms.most())) / terms.module()
                + (terms.kind() == ResourceTerms.Kind.POOLED
                        ? Math.max(0, size - total(resource, counts, 0, paths(resource)))
                        : 0);
    }

    /** Which supplies have more than a trace. A group that must have circuits keeps its fullest path, however thinly they are spread. */
    boolean[] inUse(int resource, double[] counts) {
        boolean[] inUse = new boolean[counts.length];
        for (int place = 0; place < counts.length; place++) {
            inUse[place] = total(resource, counts, place, place + 1) >= Draft.TRACE;
        }
        ResourceTerms terms = problem.terms(resource);
        if (terms.least() > 0 || (terms.kind() == ResourceTerms.Kind.POOLED && inUse[paths(resource)])) {
            IntStream.range(0, paths(resource))
                    .boxed()
                    .max(Comparator.comparingDouble(path -> total(resource, counts, path, path + 1)))
                    .ifPresent(fullest -> inUse[fullest] = true);
        }
        return inUse;
    }

    /** Scales counts that need not be whole until they keep those limits, in whole modules. Only supplies in play gain. */
    public void bringWithinLimits(int resource, double[] counts, IntPredicate inPlay) {
        if (problem.isMesh() || counts.length == 0) {
            return;
        }
        ResourceTerms terms = problem.terms(resource);
        int from = firstCounted(resource);
        double present = total(resource, new double[counts.length], from, counts.length);
        scale(
                counts,
                IntStream.range(from, counts.length).filter(inPlay).toArray(),
                terms.module() * Math.ceil((terms.least() - present) / terms.module()),
                terms.module() * Math.floor((terms.most() - present) / terms.module()));
        if (terms.kind() == ResourceTerms.Kind.POOLED) {
            scale(
                    counts,
                    IntStream.range(0, from).filter(inPlay).toArray(),
                    total(resource, counts, from, counts.length) - total(resource, new double[counts.length], 0, from),
                    Double.POSITIVE_INFINITY);
        }
    }

    private static void scale(double[] counts, int[] places, double least, double most) {
        double sum = Arrays.stream(places).mapToDouble(place -> counts[place]).sum();
        double wanted = Math.max(0, Math.min(most, Math.max(least, sum)));
        for (int index = 0; index < places.length && wanted != sum; index++) {
            counts[places[index]] = sum > 0 ? counts[places[index]] * wanted / sum : index == 0 ? wanted : 0;
        }
    }

    /** What a design has of each supply, beyond the existing network. */
    public double[][] added(Capacity capacity) {
        return IntStream.range(0, supplies.length)
                .mapToObj(resource -> IntStream.range(0, supplies[resource].length)
                        .mapToDouble(place -> {
                            Supply supply = supplies[resource][place];
                            double count = place < paths(resource)
                                    ? capacity.layout()
                                            .count(problem.terms(resource).layoutGroup(), supply.path())
                                    : capacity.units()[resource];
                            return Math.max(0, count - supply.existing());
                        })
                        .toArray())
                .toArray(double[][]::new);
    }

    Capacity capacity(double[][] added) {
        Layout layout = existing.layout().copy();
        int[] units = existing.units().clone();
        for (int resource = 0; resource < supplies.length; resource++) {
            for (int place = 0; place < supplies[resource].length; place++) {
                if (place >= paths(resource)) {
                    units[resource] += (int) Math.round(added[resource][place]);
                } else if (added[resource][place] > 0) {
                    layout.add(
                            problem.terms(resource).layoutGroup(),
                            supplies[resource][place].path(),
                            added[resource][place]);
                }
            }
        }
        return new Capacity(problem, layout, units);
    }
}
