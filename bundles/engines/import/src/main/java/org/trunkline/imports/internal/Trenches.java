package org.trunkline.imports.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.trunkline.model.Coordinates;
import org.trunkline.model.DistanceUnit;
import org.trunkline.model.Link;
import org.trunkline.model.RiskGroup;
import org.trunkline.model.graph.RouteOverlaps;
import org.trunkline.model.graph.RouteOverlaps.Stretch;

/**
 * Finds the links that share ground, and how far. Each set of them is one trench: a risk group with a length. Distances are in
 * kilometres.
 *
 * <p>A link that stays within the snapping distance of another from end to end lies in its trench. Links that part need closer
 * evidence, since any two that leave a site are near each other at first.
 */
final class Trenches {
    /**
     * How near links must run where they share only a part of their way: the width of a road, but no more than the snapping
     * distance. Wider would join the two sides of a block; narrower would miss a road that was traced twice.
     */
    private static final double NARROWEST = 0.010;

    private static final double WIDEST = 0.025;

    /** Shorter stretches are crossings and the entries of buildings. */
    private static final double SHORTEST = 0.1;

    /** At twice the distance, lines that only diverge are near for twice as far, and lines that share a road for no further. */
    private static final double DIVERGING = 1.5;

    /** Maps draw straight in degrees, and overlaps are measured on great circles. In steps this short the two are 1 m apart. */
    private static final double STEP_DEGREES = 0.05;

    /** Links with just the same route are compared as one, since a map may draw each of a cable's fibres. */
    private final List<List<Link>> alike;

    private final double[] lengths;
    private final double reach;
    private final List<List<Stretch>> wide;
    private final List<List<Stretch>> narrow;
    private final List<List<Stretch>> twiceNarrow;

    private Trenches(List<Link> links, double reach) {
        this.reach = reach;
        Map<List<Coordinates>, List<Link>> byRoute = new LinkedHashMap<>();
        for (Link link : links.stream().filter(each -> !each.route().isEmpty()).toList()) {
            List<Coordinates> back = new ArrayList<>(link.route());
            Collections.reverse(back);
            byRoute.computeIfAbsent(byRoute.containsKey(back) ? back : link.route(), first -> new ArrayList<>())
                    .add(link);
        }
        // Shortest first: a set of routes is measured along its first.
        alike = byRoute.values().stream()
                .sorted(Comparator.comparingDouble(
                        same -> DistanceUnit.KILOMETRES.along(same.get(0).route())))
                .toList();
        List<List<Coordinates>> routes =
                alike.stream().map(same -> inSteps(same.get(0).route())).toList();
        lengths = routes.stream().mapToDouble(DistanceUnit.KILOMETRES::along).toArray();
        double near = Math.max(NARROWEST, Math.min(WIDEST, reach));
        wide = RouteOverlaps.within(reach, routes);
        narrow = RouteOverlaps.within(near, routes);
        twiceNarrow = RouteOverlaps.within(2 * near, routes);
    }

    /** With ids that are not yet taken. */
    static List<RiskGroup> of(List<Link> links, double snapMetres, Set<String> taken, ImportLog log) {
        Map<String, Integer> order = new HashMap<>();
        links.forEach(link -> order.put(link.id(), order.size()));
        Trenches trenches = new Trenches(links, Math.max(NARROWEST, snapMetres / 1000));
        List<RiskGroup> found = new ArrayList<>();
        trenches.lengthsBySet()
                .forEach((routes, length) -> found.add(new RiskGroup(
                                "",
                                routes.stream()
                                        .flatMap(route -> trenches.alike.get(route).stream())
                                        .map(Link::id)
                                        .sorted(Comparator.comparing(order::get))
                                        .toList())
                        .withSharedLength(Math.rint(length * 1000) / 1000)));
        found.sort(Comparator.comparing(group -> order.get(group.links().get(0))));
        List<RiskGroup> named = IntStream.range(0, found.size())
                .mapToObj(nth -> new RiskGroup(
                                NodeNames.unique("trench " + (nth + 1), taken),
                                found.get(nth).links())
                        .withSharedLength(found.get(nth).sharedLength().orElseThrow()))
                .toList();
        if (!named.isEmpty()) {
            double total = named.stream()
                    .mapToDouble(group -> group.sharedLength().orElse(0))
                    .sum();
            log.warning("In " + ImportLog.count(named.size(), "place") + ", " + ImportLog.amount(total)
                    + " km in all, several lines follow the same route. Each is a risk group with one rate of cuts, so that"
                    + " none of its links protects another there. Delete those that the ground does not bear out.");
        }
        return named;
    }

    private Map<Set<Integer>, Double> lengthsBySet() {
        List<List<Stretch>> shared = new ArrayList<>();
        alike.forEach(same -> shared.add(new ArrayList<>()));
        for (int route = 0; route < alike.size(); route++) {
            Set<Integer> others = new TreeSet<>();
            wide.get(route).forEach(stretch -> others.add(stretch.other()));
            narrow.get(route).forEach(stretch -> others.add(stretch.other()));
            for (int longer : others) {
                if (longer > route) {
                    List<List<Stretch>> evidence = follows(route, longer) ? wide : narrow;
                    if (follows(route, longer) || sharesPart(route, longer)) {
                        shared.get(route).addAll(beside(evidence, route, longer));
                        shared.get(longer).addAll(beside(evidence, longer, route));
                    }
                }
            }
        }
        Map<Set<Integer>, Double> found = new LinkedHashMap<>();
        for (int route = 0; route < alike.size(); route++) {
            Map<Set<Integer>, Double> sets = RouteOverlaps.lengthsBySet(route, shared.get(route));
            if (alike.get(route).size() > 1) {
                double withOthers =
                        sets.values().stream().mapToDouble(Double::doubleValue).sum();
                sets.put(Set.of(route), lengths[route] - withOthers);
            }
            for (Map.Entry<Set<Integer>, Double> set : sets.entrySet()) {
                if (Collections.min(set.getKey()) == route
                        && set.getValue() >= Math.min(SHORTEST, lengths[route] / 2)) {
                    found.put(set.getKey(), set.getValue());
                }
            }
        }
        return found;
    }

    /** A link of a few snapping distances is near all that meet it, so it must also have the same ends. */
    private boolean follows(int route, int longer) {
        Link one = alike.get(route).get(0);
        Link other = alike.get(longer).get(0);
        boolean sameEnds = other.otherEnd(one.a()).filter(one.b()::equals).isPresent();
        return length(beside(wide, route, longer)) > 0.999 * lengths[route]
                && (sameEnds || lengths[route] > 10 * reach);
    }

    private boolean sharesPart(int route, int longer) {
        double near = length(beside(narrow, route, longer));
        return near >= SHORTEST && length(beside(twiceNarrow, route, longer)) < DIVERGING * near;
    }

    private static List<Stretch> beside(List<List<Stretch>> overlaps, int route, int other) {
        return overlaps.get(route).stream()
                .filter(stretch -> stretch.other() == other)
                .toList();
    }

    private static double length(List<Stretch> stretches) {
        return stretches.stream().mapToDouble(Stretch::length).sum();
    }

    private static List<Coordinates> inSteps(List<Coordinates> route) {
        List<Coordinates> steps = new ArrayList<>(route.subList(0, 1));
        for (int i = 1; i < route.size(); i++) {
            Coordinates from = route.get(i - 1);
            double east = Math.IEEEremainder(route.get(i).lon() - from.lon(), 360);
            double north = route.get(i).lat() - from.lat();
            int count = (int) Math.ceil(Math.hypot(east, north) / STEP_DEGREES);
            for (int step = 1; step <= count; step++) {
                steps.add(new Coordinates(from.lon() + east * step / count, from.lat() + north * step / count));
            }
        }
        return steps;
    }
}
