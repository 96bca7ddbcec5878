package org.trunkline.assured.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.trunkline.api.simulation.CallRouting;
import org.trunkline.api.simulation.RouteList;
import org.trunkline.assured.internal.draft.DefaultControls;
import org.trunkline.assured.internal.draft.Draft;
import org.trunkline.assured.internal.draft.Move;
import org.trunkline.assured.internal.evaluation.CaseEvaluator;
import org.trunkline.assured.internal.evaluation.Evaluator;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.assured.internal.problem.RouteCatalogue;

/**
 * Improves the streams' lists by shadow prices, a few streams at a time, since all would otherwise rush to the same routes. Under a
 * routing table only hit pairs get a list. Only in a mesh under ordered lists does a list differ between periods.
 */
final class RouteSearch {
    /** A change must save this share of the stream's cost, so that lists come to rest. */
    private static final double LEAST_GAIN = 0.01;

    /**
     * Outside a mesh a list can move all of a stream's calls, which prices at the margin misjudge. At a hundredth, lists never came to
     * rest on two-regions-eu, and the design cost 4% more.
     */
    private static final double LEAST_GAIN_OF_WHOLE_LIST = 0.2;

    /** A group that sends no overflow is closed to others' if it is open for less than this share of the time. */
    private static final double HARDLY_OPEN = 0.1;

    private static final double LIGHT_ERLANGS = 3;
    private static final int[] NONE = {};

    private final Evaluator evaluator;
    private final Draft draft;
    private final DesignProblem problem;
    private final DefaultControls defaults;
    private final RouteCatalogue catalogue;
    private final SplittableRandom random;
    private final boolean ordered;

    RouteSearch(Evaluator evaluator, SplittableRandom random) {
        this.evaluator = evaluator;
        this.random = random;
        draft = evaluator.draft();
        problem = draft.problem();
        defaults = evaluator.defaults();
        catalogue = draft.supplies().routes();
        ordered = problem.selection() == CallRouting.Selection.IN_ORDER;
    }

    /** Tries a few other lists for a stream, in the classes of states that share its controls. */
    void improve(int stream, int[] scope) {
        if (problem.peakErlangs(stream) == 0) {
            return;
        }
        if (ordered && problem.isMesh()) {
            int period = random.nextInt(problem.periods());
            improve(stream, scope, period, period + 1);
        } else if (problem.hasLocalControls() || draft.isHit(scope[0], stream)) {
            improve(stream, scope, 0, problem.periods());
        }
        if (problem.isMesh()) {
            closeOrOpen(stream, scope);
        }
    }

    private void improve(int stream, int[] scope, int fromPeriod, int toPeriod) {
        List<CaseEvaluator> cases = evaluator.casesOf(scope).stream()
                .filter(each -> each.period() >= fromPeriod && each.period() < toPeriod)
                .toList();
        RouteList present = draft.list(scope[0], fromPeriod, stream);
        RouteList best = present;
        double least = cost(cases, stream, present, 0, Double.POSITIVE_INFINITY);
        least *= 1 - (problem.isMesh() ? LEAST_GAIN : LEAST_GAIN_OF_WHOLE_LIST);
        for (RouteList other : neighbours(stream, present, scope[0], fromPeriod)) {
            double cost = cost(cases, stream, other, CaseEvaluator.FORBIDDING_FINE, least);
            if (cost < least) {
                least = cost;
                best = other;
            }
        }
        if (!best.equals(present)) {
            draft.apply(new Move.Route(stream, scope, fromPeriod, toPeriod, best));
        }
    }

    /** No case costs less than nothing, so the sum is given up once it reaches a limit. */
    private static double cost(List<CaseEvaluator> cases, int stream, RouteList list, double fine, double limit) {
        double sum = 0;
        for (int index = 0; index < cases.size() && sum < limit; index++) {
            sum += cases.get(index).costWith(stream, list, fine);
        }
        return sum;
    }

    private List<RouteList> neighbours(int stream, RouteList present, int stateClass, int period) {
        int[] possible = catalogue.possible(stream);
        int[] list = catalogue.numbers(stream, present);
        List<RouteList> others = new ArrayList<>();
        if (possible.length == 0) {
            return others;
        }
        if (!defaults.allowsAnyList()) {
            // All its alternates at once are too long a step for a pair that would flood them.
            if (list.length > 0
                    || defaults.hitPairsOverflow()
                    || !draft.isClosed(stateClass, stream)
                    || draft.working(stateClass, stream) < 1
                    || problem.peakErlangs(stream) < LIGHT_ERLANGS) {
                others.add(list.length == 0 ? defaults.list(stream) : defaults.withoutAlternates(stream));
            }
            return others;
        }
        for (int draw = 0; draw < (ordered ? 2 : 4); draw++) {
            // Outside a mesh most of the gain is in the order of the routes that are listed already.
            int[] from = !problem.isMesh() && draw == 0 && list.length > 0 ? list : possible;
            changing(list, from[random.nextInt(from.length)])
                    .forEach(numbers -> others.add(catalogue.list(stream, numbers)));
        }
        if (!problem.hasLocalControls()) {
            others.add(defaults.list(stream));
        }
        if (list.length > 0 && problem.isMesh()) {
            others.add(catalogue.list(stream, NONE));
        }
        if (problem.periods() > 1 && ordered && problem.isMesh()) {
            others.add(draft.list(stateClass, (period + 1) % problem.periods(), stream));
        }
        return others;
    }

    /** The list without one route, and with it in each place. */
    private List<int[]> changing(int[] list, int route) {
        List<int[]> others = new ArrayList<>();
        int[] without = Arrays.stream(list).filter(listed -> listed != route).toArray();
        if (without.length < list.length) {
            others.add(without);
        }
        if (ordered) {
            int[] kept = without.length < Math.max(list.length, defaults.longestList())
                    ? without
                    : dropping(without, random.nextInt(without.length));
            IntStream.rangeClosed(0, kept.length).forEach(place -> others.add(inserting(kept, place, route)));
        } else if (without.length == list.length) {
            int[] more = inserting(list, 0, route);
            Arrays.sort(more);
            others.add(more);
        }
        return others;
    }

    static int[] dropping(int[] list, int place) {
        return IntStream.range(0, list.length)
                .filter(at -> at != place)
                .map(at -> list[at])
                .toArray();
    }

    static int[] inserting(int[] list, int place, int route) {
        return IntStream.rangeClosed(0, list.length)
                .map(at -> at == place ? route : list[at < place ? at : at - 1])
                .toArray();
    }

    /** A closed group's blocking is exact, so it needs no margin. */
    private void closeOrOpen(int pair, int[] scope) {
        List<CaseEvaluator> cases = evaluator.casesOf(scope[0]);
        boolean sends = cases.stream()
                .anyMatch(each -> draft.list(scope[0], each.period(), pair).alternateCount() > 0);
        boolean overloaded = draft.working(scope[0], pair) < problem.peakErlangs(pair) && draft.isHit(scope[0], pair);
        boolean closed = draft.isClosed(scope[0], pair);
        boolean close = !sends
                && overloaded
                && (closed
                        || cases.stream().anyMatch(each -> each.misses(pair))
                        || cases.stream().allMatch(each -> each.openShare(pair) < HARDLY_OPEN));
        if (close != closed) {
            draft.apply(new Move.Reserve(pair, scope, close ? Draft.CLOSED : Math.ceil(defaults.reservation(pair))));
        }
    }
}
