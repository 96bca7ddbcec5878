package org.trunkline.assured.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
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
 * Missed aims and overloaded links are allowed on the way, at {@linkplain MissPrices prices} that rise while they last.
 */
final class Annealing {
    /** In the price of a usual module: hot enough to build two that do not pay yet, and at last too cold to keep a spare one. */
    private static final double FIRST_TEMPERATURE = 0.5;

    private static final double LAST_TEMPERATURE = 0.02;

    /** There few drafts meet every aim, and far apart. On a full ring of four switches, this took the median run from 4% over the best to 1%. */
    private static final int LONGER_ON_FULL_LINKS = 4;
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

    /** The numbers of the cases. The one that last refused a move comes first, since it is likeliest to refuse the next. */
    private final List<Integer> order;

    private final double unit;
    private final int steps;
    private final double heat;
    private final MissPrices prices;
    private final Judge judge;

    private double cost;

    /** Tells by how much each stream misses in one case of a draft, as a logarithm; 0 for those that do not. */
    interface Judge {
        /** The formulas, against the aims. */
        Judge FORMULAS = (draft, in) -> {
            in.solve();
            return in::excess;
        };

        IntToDoubleFunction excess(Draft draft, CaseEvaluator in);
    }

    private Annealing(Evaluator given, SearchContext context, int usualSteps, double heat, Judge judge) {
        this.judge = judge;
        evaluator = given.regrouped(true);
        draft = evaluator.draft();
        problem = draft.problem();
        moves = new SmallMoves(evaluator);
        random = context.random();
        sampler = context.sampler();
        order = new ArrayList<>(
                IntStream.range(0, evaluator.cases().size()).boxed().toList());
        unit = moves.places().stream()
                .mapToDouble(moves::modulePrice)
                .filter(price -> price > 0)
                .average()
                .orElse(1);
        steps = usualSteps * (moves.nearlyFillsALink() ? LONGER_ON_FULL_LINKS : 1);
        this.heat = heat;
        prices = new MissPrices(
                order.size() * problem.streams() + draft.supplies().room().length, unit, steps, heat);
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
        return run(evaluator, context, steps, heat, Judge.FORMULAS);
    }

    static Optional<Evaluator> run(Evaluator evaluator, SearchContext context, int steps, double heat, Judge judge) {
        Optional<Evaluator> best = new Annealing(evaluator, context, steps, heat, judge).anneal();
        best.ifPresent(found -> found.log("Annealed"));
        return best;
    }

    private Optional<Evaluator> anneal() {
        isUnder(Double.POSITIVE_INFINITY);
        Optional<Evaluator> best = Optional.empty();
        double least = Double.POSITIVE_INFINITY;
        for (int step = 0; step < steps && !moves.places().isEmpty(); step++) {
            sampler.throwIfStopped();
            if (prices.total() == 0 && cost < least * (1 - 1e-9)) {
                // Margins depend on the units too, but are worked out only when it matters.
                evaluator.setAims();
                isUnder(Double.POSITIVE_INFINITY);
            }
            if (prices.total() == 0 && cost < least * (1 - 1e-9)) {
                least = cost;
                best = Optional.of(evaluator.regrouped(false));
            }
            double temperature = unit
                    * LAST_TEMPERATURE
                    * Math.pow(FIRST_TEMPERATURE / LAST_TEMPERATURE, heat * (1 - (double) step / steps));
            try (Draft.Trial trial = draft.trial()) {
                if (move(trial)
                        && moves.keepsLimits()
                        && isUnder(cost + prices.total() + temperature * random.nextExponential())) {
                    trial.keep();
                }
            }
            prices.step();
        }
        return best;
    }

    /** Half the moves are of units, and half of controls. False if the one drawn is not possible. */
    private boolean move(Draft.Trial trial) {
        return switch (random.nextInt(8)) {
            case 0 -> {
                int resource = remove(trial);
                yield resource >= 0 && (!problem.isMesh() || draft.working(0, resource) > 0 || home(trial, resource));
            }
            case 1 -> add(trial, random.nextInt(problem.resources()));
            case 2 -> add(trial, remove(trial));
            case 3 -> remove(trial) >= 0 && add(trial, random.nextInt(problem.resources()));
            // Where links are full, two groups must change their paths together.
            case 4 -> IntStream.range(0, 2).allMatch(each -> add(trial, remove(trial)));
            case 5, 6 -> reserve(trial, random.nextInt(problem.resources()));
            default -> reroute(trial, random.nextInt(problem.streams()));
        };
    }

    /**
     * Sends a pair that has lost its group through a transit switch. Controls that no call meets drift at random, so the legs are opened
     * too. Each may get another module, and does if it has none.
     */
    private boolean home(Draft.Trial trial, int pair) {
        int[] routes = draft.supplies().routes().possible(pair);
        if (routes.length == 0 || problem.peakErlangs(pair) == 0) {
            return true;
        }
        trial.apply(new Move.Route(
                pair,
                moves.allClasses(),
                0,
                problem.periods(),
                evaluator.defaults().list(pair)));
        boolean possible = true;
        for (int leg : draft.supplies().routes().resources(pair, routes[random.nextInt(routes.length)])) {
            trial.apply(new Move.Reserve(leg, moves.allClasses(), 0));
            possible &= (draft.working(0, leg) > 0 && random.nextInt(4) > 0) || add(trial, leg);
        }
        return possible;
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

    /** Whether the draft's cost and the charges for what it misses come to less than a limit. If so, it becomes the present one. */
    private boolean isUnder(double limit) {
        if (problem.hasMinutes()) {
            evaluator.casesOf(0).forEach(CaseEvaluator::solve);
        }
        double nextCost = evaluator.cost() + exposure();
        double charged = nextCost;
        double[] overloads = moves.overloads();
        for (int link = 0; link < overloads.length; link++) {
            charged += prices.charge(order.size() * problem.streams() + link, EXCESS_PER_OVERLOAD * overloads[link]);
        }
        for (int place = 0; place < order.size() && charged < limit; place++) {
            int number = order.get(place);
            IntToDoubleFunction excess = judge.excess(draft, evaluator.cases().get(number));
            for (int stream = 0; stream < problem.streams(); stream++) {
                charged += prices.charge(number * problem.streams() + stream, excess.applyAsDouble(stream));
            }
            if (charged >= limit) {
                order.add(0, order.remove(place));
            }
        }
        if (charged < limit) {
            cost = nextCost;
            prices.accept();
        }
        return charged < limit;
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
