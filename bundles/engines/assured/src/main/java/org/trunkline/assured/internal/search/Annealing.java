package org.trunkline.assured.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.trunkline.assured.internal.certificate.CaseSampler;
import org.trunkline.assured.internal.draft.Draft;
import org.trunkline.assured.internal.draft.Move;
import org.trunkline.assured.internal.evaluation.CaseEvaluator;
import org.trunkline.assured.internal.evaluation.Evaluator;
import org.trunkline.assured.internal.problem.DesignProblem;

/**
 * Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) in whole modules, for tiny networks. With a trunk or two in a group, or
 * links that are full, slopes say little of which groups should exist; but there the formulas can be solved anew for every move.
 * Missed aims and overloaded links are allowed on the way, at a price that rises while any is missed and falls while none is.
 */
final class Annealing {
    /** In the price of a usual module: hot enough to build two that do not pay yet, and at last too cold to keep a spare one. */
    private static final double FIRST_TEMPERATURE = 0.5;

    private static final double LAST_TEMPERATURE = 0.02;

    /** How fast the price of missing changes, by the move, and its limits, in the same unit for each factor of e over an aim. */
    private static final double PRICE_CHANGE = 1.004;

    private static final double LEAST_PRICE = 0.3;
    private static final double MOST_PRICE = 100;

    /** What a module too many on a link counts for, as a miss. About what one trunk does for a pair, so that either can give way. */
    private static final double EXCESS_PER_OVERLOAD = 0.3;

    /** A group may spread over so many paths, or as many as it has. More would mostly serve to be hit, and earn the weaker target. */
    private static final int MOST_PATHS = 2;

    /** The share of the usual charge for being hit. The limit on paths does that job here, and this only decides between equals. */
    private static final double TIE_BREAK = 0.05;

    private final Evaluator evaluator;
    private final Draft draft;
    private final DesignProblem problem;
    private final SmallMoves moves;
    private final SplittableRandom random;
    private final CaseSampler sampler;
    private final long[] mostPaths;

    /** The one that last refused a move comes first, since it is likeliest to refuse the next. */
    private final List<CaseEvaluator> cases;

    private double cost;
    private double excess;

    private Annealing(Evaluator given, SearchContext context) {
        evaluator = given.regrouped(true);
        draft = evaluator.draft();
        problem = draft.problem();
        moves = new SmallMoves(evaluator);
        random = context.random();
        sampler = context.sampler();
        cases = new ArrayList<>(evaluator.cases());
        mostPaths = IntStream.range(0, problem.resources())
                .mapToLong(resource -> Math.max(MOST_PATHS, paths(resource)))
                .toArray();
    }

    /**
     * The cheapest draft that met its aims in so many moves, if any did.
     *
     * @param heat from 0 to 1: how far towards the first temperature to start
     */
    static Optional<Evaluator> run(Evaluator evaluator, SearchContext context, int steps, double heat) {
        Optional<Evaluator> best = new Annealing(evaluator, context).anneal(steps, heat);
        best.ifPresent(found -> found.log("Annealed"));
        return best;
    }

    private Optional<Evaluator> anneal(int steps, double heat) {
        double unit = moves.places().stream()
                .mapToDouble(moves::modulePrice)
                .filter(price -> price > 0)
                .average()
                .orElse(1);
        double price = unit;
        isUnder(Double.POSITIVE_INFINITY, price);
        Optional<Evaluator> best = Optional.empty();
        double least = Double.POSITIVE_INFINITY;
        for (int step = 0; step < steps && !moves.places().isEmpty(); step++) {
            sampler.throwIfStopped();
            if (excess == 0 && cost < least * (1 - 1e-9)) {
                // Margins depend on the units too, but are worked out only when it matters.
                evaluator.setAims();
                isUnder(Double.POSITIVE_INFINITY, price);
            }
            if (excess == 0 && cost < least * (1 - 1e-9)) {
                least = cost;
                best = Optional.of(evaluator.regrouped(false));
            }
            double temperature = unit
                    * LAST_TEMPERATURE
                    * Math.pow(FIRST_TEMPERATURE / LAST_TEMPERATURE, heat * (1 - (double) step / steps));
            try (Draft.Trial trial = draft.trial()) {
                if (move(trial)
                        && moves.keepsLimits()
                        && isUnder(cost + price * excess + temperature * random.nextExponential(), price)) {
                    trial.keep();
                }
            }
            price = excess > 0
                    ? Math.min(MOST_PRICE * unit, price * PRICE_CHANGE)
                    : Math.max(LEAST_PRICE * unit, price / PRICE_CHANGE);
        }
        return best;
    }

    /** Half the moves are of units, and half of controls. False if the one drawn is not possible. */
    private boolean move(Draft.Trial trial) {
        return switch (random.nextInt(8)) {
            case 0 -> remove(trial) >= 0;
            case 1 -> add(trial, random.nextInt(problem.resources()));
            case 2 -> add(trial, remove(trial));
            case 3 -> remove(trial) >= 0 && add(trial, random.nextInt(problem.resources()));
            // Where links are full, two groups must change their paths together.
            case 4 -> IntStream.range(0, 2).allMatch(each -> add(trial, remove(trial)));
            case 5, 6 -> reserve(trial, random.nextInt(problem.resources()));
            default -> reroute(trial, random.nextInt(problem.streams()));
        };
    }

    /** Returns the resource, or a negative number. */
    private int remove(Draft.Trial trial) {
        List<SmallMoves.Place> bought =
                moves.places().stream().filter(moves::hasAdded).toList();
        if (bought.isEmpty()) {
            return -1;
        }
        SmallMoves.Place place = bought.get(random.nextInt(bought.size()));
        trial.apply(moves.adding(place, -1));
        return place.resource();
    }

    /** Paths are in the order of their length, and the shorter are drawn more often. */
    private boolean add(Draft.Trial trial, int resource) {
        int supplies = resource < 0 ? 0 : draft.supplies().of(resource).length;
        if (supplies == 0) {
            return false;
        }
        trial.apply(draft.adding(
                resource,
                random.nextBoolean() ? random.nextInt(supplies) : random.nextInt(Math.min(MOST_PATHS, supplies)),
                1));
        return paths(resource) <= mostPaths[resource] || Exposure.charge(draft.supplies(), resource) == 0;
    }

    private long paths(int resource) {
        double[] counts = draft.added(resource);
        return IntStream.range(0, draft.supplies().paths(resource))
                .filter(path ->
                        counts[path] + draft.supplies().of(resource)[path].existing() > 0)
                .count();
    }

    /** Local controls change in all states together, since the paths that decide their scopes are not settled. */
    private int[] scope() {
        return problem.hasLocalControls() || random.nextInt(4) == 0
                ? moves.allClasses()
                : new int[] {random.nextInt(draft.classes().size())};
    }

    private boolean reserve(Draft.Trial trial, int resource) {
        List<Move> possible = moves.reservations(resource, scope());
        if (!possible.isEmpty()) {
            trial.apply(possible.get(random.nextInt(possible.size())));
        }
        return !possible.isEmpty();
    }

    private boolean reroute(Draft.Trial trial, int stream) {
        int[] routes = draft.supplies().routes().possible(stream);
        if (routes.length == 0) {
            return false;
        }
        int kind = problem.isMesh() ? random.nextInt(4) : -1;
        if (kind == 0) {
            moves.closingOrOpening(stream, scope()).forEach(trial::apply);
        } else if (kind > 1) {
            trial.apply(moves.cancellingOrRestoring(stream, scope()));
        } else {
            trial.apply(moves.placing(
                    stream,
                    scope(),
                    routes[random.nextInt(routes.length)],
                    random.nextInt(
                            -1, Math.min(routes.length, evaluator.defaults().longestList()))));
        }
        return true;
    }

    /** Whether the draft's cost and its missed aims, at this price, come to less than a limit. If so, they become the present ones. */
    private boolean isUnder(double limit, double price) {
        if (problem.hasMinutes()) {
            evaluator.casesOf(0).forEach(CaseEvaluator::solve);
        }
        double nextCost = evaluator.cost() + exposure();
        double nextExcess = EXCESS_PER_OVERLOAD * moves.overload();
        for (int index = 0; index < cases.size() && nextCost < limit; index++) {
            cases.get(index).solve();
            nextExcess += cases.get(index).excess();
            if (nextCost + price * nextExcess >= limit) {
                cases.add(0, cases.remove(index));
                return false;
            }
        }
        if (nextCost < limit) {
            cost = nextCost;
            excess = nextExcess;
        }
        return nextCost < limit;
    }

    private double exposure() {
        double sum = 0;
        for (int resource = 0; resource < problem.numbers().groups(); resource++) {
            int hits = 0;
            for (int number = 0; number < draft.classes().size(); number++) {
                hits += draft.losesUnits(number, resource)
                        ? draft.classes().states(number).size()
                        : 0;
            }
            sum += hits == 0 ? 0 : hits * TIE_BREAK * Exposure.charge(draft.supplies(), resource);
        }
        return sum;
    }
}
