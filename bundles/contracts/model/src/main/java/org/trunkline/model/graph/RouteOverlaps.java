package org.trunkline.model.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.trunkline.model.Coordinates;
import org.trunkline.model.graph.RoutePiece.Point;

/** Finds where routes run close together, by a sweep over their pieces. Routes go by their places in a list, and distances are in kilometres. */
public final class RouteOverlaps {

    /** A part of a route that is near another route, by the distances along the first. */
    public record Stretch(int other, double start, double end) {
        public double length() {
            return end - start;
        }
    }

    /** A place along a route where another comes near (+1) or leaves (-1). */
    private record Change(double offset, int other, int step) {}

    private record Ball(RoutePiece piece, Point centre, double radius) {}

    private RouteOverlaps() {}

    /** For each route, its stretches within this distance of the others. Those beside the same route do not overlap. */
    public static List<List<Stretch>> within(double apart, List<List<Coordinates>> routes) {
        List<Ball> balls = new ArrayList<>();
        List<List<Stretch>> found = new ArrayList<>();
        for (int route = 0; route < routes.size(); route++) {
            found.add(new ArrayList<>());
            RoutePiece.of(route, routes.get(route))
                    .forEach(piece -> balls.add(new Ball(piece, piece.middle(), (piece.length() + apart) / 2)));
        }
        ToDoubleFunction<Point> axis = widestAxis(balls);
        balls.sort(Comparator.comparingDouble(ball -> axis.applyAsDouble(ball.centre()) - ball.radius()));
        double[] starts = balls.stream()
                .mapToDouble(ball -> axis.applyAsDouble(ball.centre()) - ball.radius())
                .toArray();
        for (int i = 0; i < starts.length; i++) {
            Ball one = balls.get(i);
            for (int j = i + 1; j < starts.length && starts[j] <= starts[i] + 2 * one.radius(); j++) {
                Ball other = balls.get(j);
                if (one.piece().link() != other.piece().link()
                        && one.centre().distanceTo(other.centre()) <= one.radius() + other.radius()) {
                    one.piece()
                            .within(apart, other.piece())
                            .ifPresent(near -> add(near, found.get(one.piece().link())));
                    other.piece()
                            .within(apart, one.piece())
                            .ifPresent(near -> add(near, found.get(other.piece().link())));
                }
            }
        }
        return found;
    }

    private static ToDoubleFunction<Point> widestAxis(List<Ball> balls) {
        return Stream.<ToDoubleFunction<Point>>of(Point::x, Point::y, Point::z)
                .max(Comparator.comparingDouble(axis -> {
                    DoubleSummaryStatistics range =
                            balls.stream().map(Ball::centre).mapToDouble(axis).summaryStatistics();
                    return range.getMax() - range.getMin();
                }))
                .orElseThrow();
    }

    /** Joins it at once with those that it meets, since finely drawn routes would otherwise fill the memory. */
    private static void add(Stretch added, List<Stretch> stretches) {
        Stretch joined = added;
        for (int i = stretches.size() - 1; i >= 0; i--) {
            Stretch old = stretches.get(i);
            if (old.other() == added.other() && old.start() <= joined.end() && joined.start() <= old.end()) {
                joined = new Stretch(
                        added.other(), Math.min(old.start(), joined.start()), Math.max(old.end(), joined.end()));
                stretches.remove(i);
            }
        }
        stretches.add(joined);
    }

    /** For each set of routes, with this one, how far along this one just those are near. */
    public static Map<Set<Integer>, Double> lengthsBySet(int route, List<Stretch> stretches) {
        List<Change> changes = stretches.stream()
                .flatMap(each ->
                        Stream.of(new Change(each.start(), each.other(), 1), new Change(each.end(), each.other(), -1)))
                .sorted(Comparator.comparingDouble(Change::offset))
                .toList();
        Map<Set<Integer>, Double> lengths = new LinkedHashMap<>();
        Map<Integer, Integer> near = new HashMap<>(Map.of(route, 1));
        double last = 0;
        for (Change change : changes) {
            if (near.size() > 1 && change.offset() > last) {
                lengths.merge(new TreeSet<>(near.keySet()), change.offset() - last, Double::sum);
            }
            near.merge(change.other(), change.step(), (count, step) -> count + step == 0 ? null : count + step);
            last = change.offset();
        }
        return lengths;
    }
}
