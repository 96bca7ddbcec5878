package org.trunkline.assured.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trunkline.api.simulation.CallRouting;
import org.trunkline.assured.internal.draft.DefaultControls;
import org.trunkline.assured.internal.draft.Draft;
import org.trunkline.assured.internal.draft.Move;
import org.trunkline.assured.internal.draft.Supply;
import org.trunkline.assured.internal.evaluation.Evaluator;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.assured.internal.problem.ResourceTerms;
import org.trunkline.assured.internal.problem.RouteCatalogue;

/** The moves by which a tiny network's draft reaches its neighbours: one module more, fewer or elsewhere, and one change of a control. */
final class SmallMoves {
    private final Draft draft;
    private final DesignProblem problem;
    private final DefaultControls defaults;
    private final int[] allClasses;
    private final List<Place> places;

    /** One supply of one resource. */
    record Place(int resource, int supply) {}

    /** All the draft's supplies must be in play. */
    SmallMoves(Evaluator evaluator) {
        draft = evaluator.draft();
        problem = draft.problem();
        defaults = evaluator.defaults();
        allClasses = IntStream.range(0, draft.classes().size()).toArray();
        places = IntStream.range(0, problem.resources())
                .filter(resource -> problem.terms(resource).kind() != ResourceTerms.Kind.FIXED)
                .boxed()
                .flatMap(resource -> IntStream.range(0, draft.supplies().of(resource).length)
                        .mapToObj(supply -> new Place(resource, supply)))
                .toList();
    }

    List<Place> places() {
        return places;
    }

    boolean hasAdded(Place place) {
        return draft.added(place.resource())[place.supply()] > 0;
    }

    double modulePrice(Place place) {
        Supply supply = draft.supplies().of(place.resource())[place.supply()];
        return supply.module() * supply.price();
    }

    Move adding(Place place, int modules) {
        return draft.adding(place.resource(), place.supply(), modules);
    }

    /** The modules by which the draft passes each link's capacity. */
    double[] overloads() {
        double[] onLinks = draft.linkLoads(resource -> true);
        Arrays.setAll(
                onLinks,
                link -> Math.max(0, onLinks[link] - draft.supplies().room()[link])
                        / draft.supplies().largestModule());
        return onLinks;
    }

    /** Whether some link that carries circuits has no room for two more modules. */
    boolean nearlyFillsALink() {
        double[] onLinks = draft.linkLoads(resource -> true);
        return IntStream.range(0, onLinks.length)
                .anyMatch(link -> onLinks[link] > 0
                        && onLinks[link] + 2 * draft.supplies().largestModule()
                                > draft.supplies().room()[link]);
    }

    boolean fitsLinks() {
        return Arrays.stream(overloads()).allMatch(modules -> modules == 0);
    }

    boolean keepsLimits() {
        return problem.isMesh()
                || IntStream.range(0, problem.resources())
                        .allMatch(resource -> draft.supplies().beyondLimits(resource, draft.added(resource)) == 0);
    }

    /** Each of a resource's reservations one up and one down, in the classes of states that have that of the first of a scope. */
    List<Move> reservations(int resource, int[] scope) {
        List<Move> moves = new ArrayList<>();
        double kept = draft.reserved(scope[0], resource);
        for (int step = -1; step <= 1 && draft.working(0, resource) > 0 && problem.isControlled(resource); step += 2) {
            if (problem.numbers().isGroup(resource)
                    && kept != Draft.CLOSED
                    && kept + step >= 0
                    && kept + step <= draft.working(scope[0], resource)) {
                moves.add(new Move.Reserve(
                        resource,
                        Arrays.stream(scope)
                                .filter(number -> draft.reserved(number, resource) == kept)
                                .toArray(),
                        kept + step));
            }
            for (int callClass = 1; callClass < problem.callClasses(); callClass++) {
                if (defaults.mayReserveAgainst(callClass, resource)
                        && (step > 0 || draft.mayReserveLessAgainst())
                        && draft.reservedAgainst(callClass, resource) + step >= 0) {
                    moves.add(new Move.ReserveAgainst(
                            resource, callClass, draft.reservedAgainst(callClass, resource) + step));
                }
            }
        }
        return moves;
    }

    int[] allClasses() {
        return allClasses;
    }

    /** In a mesh: a pair's group stands alone if it did not, and else shares again, with its usual list. */
    List<Move> closingOrOpening(int pair, int[] scope) {
        boolean closed = draft.isClosed(scope[0], pair);
        return List.of(
                new Move.Reserve(pair, scope, closed ? Math.min(1, draft.working(scope[0], pair)) : Draft.CLOSED),
                new Move.Route(
                        pair,
                        scope,
                        0,
                        problem.periods(),
                        closed ? defaults.list(pair) : defaults.withoutAlternates(pair)));
    }

    /** In a mesh: a pair's alternates are cancelled if it has any, and else restored. */
    Move cancellingOrRestoring(int pair, int[] scope) {
        return new Move.Route(
                pair,
                scope,
                0,
                problem.periods(),
                draft.list(scope[0], 0, pair).alternateCount() == 0
                        ? defaults.list(pair)
                        : defaults.withoutAlternates(pair));
    }

    /** The stream's list with a route at this place, or without it if the place is negative. */
    Move placing(int stream, int[] scope, int route, int place) {
        RouteCatalogue catalogue = draft.supplies().routes();
        int[] others = Arrays.stream(catalogue.numbers(stream, draft.list(scope[0], 0, stream)))
                .filter(listed -> listed != route)
                .toArray();
        int[] list = place < 0 || others.length >= defaults.longestList()
                ? others
                : RouteSearch.inserting(others, Math.min(place, others.length), route);
        if (problem.selection() != CallRouting.Selection.IN_ORDER) {
            Arrays.sort(list);
        }
        return new Move.Route(stream, scope, 0, problem.periods(), catalogue.list(stream, list));
    }

    /** Each reservation one up or down in all states, and outside a mesh each route one place up its list. */
    List<Move> controls() {
        List<Move> moves = new ArrayList<>();
        IntStream.range(0, problem.resources()).forEach(resource -> moves.addAll(reservations(resource, allClasses)));
        for (int stream = 0; stream < problem.streams() && !problem.isMesh(); stream++) {
            int[] list = draft.supplies().routes().numbers(stream, draft.list(0, 0, stream));
            for (int place = 1; place < list.length; place++) {
                moves.add(placing(stream, allClasses, list[place], place - 1));
            }
        }
        return moves;
    }
}
