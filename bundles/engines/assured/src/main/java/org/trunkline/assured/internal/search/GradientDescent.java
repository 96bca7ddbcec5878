package org.trunkline.assured.internal.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.trunkline.api.simulation.CallRouting;

/**
 * Moves circuits, reservations and lists down the slope of their price plus the price of blocking, with circuits as real
 * numbers. The fixed points, the implied costs and the multipliers all take one step for each of its steps, rather than
 * being solved in between.
 */
final class GradientDescent {
    /** Much faster, and multipliers and circuits swing about each other without end. */
    private static final double MULTIPLIER_RATE = 0.02;

    /** In standard deviations of a group's load. */
    private static final double RESERVATION_STEP = 0.06;

    /** The trunks over which their worth is taken to fall by a factor of e, in the same unit. It is short because all groups move at once. */
    private static final double REACH = 0.03;

    /** The share of the whole reservations, and of the lists, that are reconsidered in one step. */
    private static final double RESERVATIONS_PER_STEP = 0.1;

    private static final double LISTS_PER_STEP = 0.08;

    /** What one more failure that hits a pair is charged, in trunks for each unit by which its target is then weaker. */
    private static final double EXPOSURE = 0.4;

    /** Where a call tries only one alternate, others' spare trunks help a pair less, so it needs further paths of its own. */
    private static final double STICKY_EXPOSURE = 0.15;

    /** A larger network has more paths of almost the same price to spread over, so from this size on the charge grows in proportion. */
    private static final double MANY_SWITCHES = 28;

    /** From this load on, a pair needs many more trunks for its normal target than for that of a hit pair. */
    private static final double HEAVY_ERLANGS = 5;

    private final SearchModel model;
    private final RouteSearch routes;
    private final SplittableRandom random;
    private final LinkTolls tolls;
    private final WholeReservations reservations;
    private final double[][] fewestCircuits;
    private boolean wholeReservations;
    private int steps;

    /** The groups whose circuits stay as they are. */
    final BitSet fixed = new BitSet();

    /** From 1 to 0: how often lists and whole reservations are changed. They must come to rest before circuits are rounded. */
    double listChanges = 1;

    double reservationChanges = 1;

    /** From 0 to 1: how far a path in use is charged for the failures that it is exposed to. */
    double exposure;

    /** From 0 to 1: how far a path with less than a module is charged for the whole of one. */
    double lumpiness;

    GradientDescent(SearchModel model, LinkTolls tolls, SplittableRandom random) {
        this.model = model;
        this.tolls = tolls;
        reservations = new WholeReservations(model);
        this.random = random;
        routes = new RouteSearch(model, random);
        fewestCircuits =
                Arrays.stream(model.added).map(row -> new double[row.length]).toArray(double[][]::new);
    }

    /**
     * From now on a heavy pair keeps a whole circuit on each path in use. If it lost the last, it would have its normal
     * target where that path is cut, too late for the descent to make up for that in the right place. Links with a
     * capacity may have no room for it.
     */
    void keepPaths() {
        for (int group = 0; group < fewestCircuits.length && model.paths.module == 1; group++) {
            double[] added = model.added[group];
            for (int path = 0; path < added.length && model.problem.peakErlangs(group) >= HEAVY_ERLANGS; path++) {
                fewestCircuits[group][path] =
                        added[path] > 0 && model.paths.of(group)[path].links().length == 0 ? 1 : 0;
                added[path] = Math.max(added[path], fewestCircuits[group][path]);
            }
            model.countTrunks(group);
        }
    }

    /** From now on reservations are whole numbers. */
    void roundReservations() {
        wholeReservations = true;
        for (int group = 0; group < model.problem.pairs(); group++) {
            for (int[] scope : model.classes.scopes(group)) {
                reservations.round(group, scope);
            }
        }
    }

    /** Takes a step in which no move is longer than this, in standard deviations of a group's load. */
    void step(double size) {
        model.iterate(model.cases, MULTIPLIER_RATE, MULTIPLIER_RATE, steps++);
        tolls.update(model.linkLoads(group -> true), MULTIPLIER_RATE);
        for (int group = 0; group < model.problem.pairs(); group++) {
            if (!fixed.get(group) && model.added[group].length > 0) {
                moveCircuits(group, size);
            }
            for (int[] scope : model.classes.scopes(group)) {
                if (!wholeReservations) {
                    moveReservation(group, scope);
                } else if (random.nextDouble() < reservationChanges * RESERVATIONS_PER_STEP) {
                    reservations.improve(group, scope);
                }
                boolean listed = model.problem.hasLocalControls() || model.hit[scope[0]][group];
                if (listed
                        && random.nextDouble()
                                < listChanges * LISTS_PER_STEP * (model.problem.hasLocalControls() ? 2 : 1)) {
                    routes.improve(group, scope);
                }
            }
        }
    }

    private void moveCircuits(int group, double size) {
        double[] worth = new double[model.classes.size()];
        for (CaseModel each : model.cases) {
            worth[each.stateClass] += Math.max(0, -each.costs.perTrunk(group));
        }
        double[] added = model.added[group];
        double[] prices = new double[added.length];
        Arrays.setAll(
                prices, path -> model.inPlay[group][path] ? marginalPrice(group, path) : Double.POSITIVE_INFINITY);
        double swing = Math.sqrt(1 + Math.max(model.problem.peakErlangs(group), model.trunks[0][group]));
        double[] movable = new double[added.length];
        Arrays.setAll(movable, path -> added[path] - fewestCircuits[group][path]);
        PathExchange exchange = new PathExchange(movable, prices, worth, path -> model.classes.cutting(group, path));
        exchange.resize(REACH * swing, size * swing);
        exchange.transfer(REACH * swing, size * swing);
        exchange.transfer(REACH * swing, size * swing);
        Arrays.setAll(added, path -> movable[path] + fewestCircuits[group][path]);
        model.countTrunks(group);
    }

    /** Fixed charges enter as concave costs, which draw a group's circuits onto few paths. */
    private double marginalPrice(int group, int path) {
        PathChoices.Choice choice = model.paths.of(group)[path];
        double count = model.added[group][path];
        double module = model.paths.module;
        double price = choice.price()
                * (lumpiness == 0 || count >= module ? 1 : Math.pow((module + 0.5) / (count + 0.5), lumpiness));
        if (exposure > 0 && choice.existing() == 0) {
            double scale = 1 + 0.1 * model.trunks[0][group];
            price += exposure
                    * exposureCharge(model, group, newlyHit(group, path))
                    * scale
                    / ((count + scale) * (count + scale));
        }
        return price + tolls.of(choice);
    }

    /** The charge for hitting a pair in so many more failures. */
    static double exposureCharge(SearchModel model, int group, int failures) {
        double weaker = model.problem.target(group, 0, true) - model.problem.target(group, 0, false);
        double charge = model.problem.selection() == CallRouting.Selection.STICKY ? STICKY_EXPOSURE : EXPOSURE;
        double forSize = Math.max(1, model.problem.mesh().switches() / MANY_SWITCHES);
        return charge * forSize * Math.max(0, weaker) * failures * model.defaults.price(group);
    }

    /** The states that cut this path and no path with more circuits. */
    private int newlyHit(int group, int path) {
        PathChoices.Choice[] choices = model.paths.of(group);
        BitSet states = (BitSet) choices[path].cutIn().clone();
        for (int other = 0; other < choices.length; other++) {
            if (choices[other].existing() > 0
                    || model.added[group][other] > Math.max(SearchModel.TRACE, model.added[group][path])) {
                states.andNot(choices[other].cutIn());
            }
        }
        return states.cardinality();
    }

    private void moveReservation(int group, int[] scope) {
        int first = scope[0];
        if (model.isClosed(first, group)) {
            return;
        }
        double slope = 0;
        double atStake = 1e-9 * model.defaults.price(group);
        for (int number : scope) {
            for (int period = 0; period < model.problem.periods(); period++) {
                slope += model.in(number, period).costs.perReserved(group);
                atStake += model.in(number, period).costs.atStakeInReserving(group);
            }
        }
        double kept = model.reserved[first][group];
        double next = kept - RESERVATION_STEP * (1 + Math.sqrt(model.problem.peakErlangs(group))) * slope / atStake;
        for (int number : scope) {
            model.reserved[number][group] = Math.max(
                    model.defaults.leastReservation(group, model.trunks[first][group]),
                    Math.min(next, model.trunks[first][group] - 0.01));
        }
    }
}
