package org.trunkline.imports.formats.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trunkline.api.BadInputException;
import org.trunkline.api.format.Value;
import org.trunkline.model.Coordinates;
import org.trunkline.model.DistanceUnit;
import org.trunkline.toolkit.reading.Texts;

/** The points, lines and areas of a GeoJSON geometry (RFC 7946). */
final class GeoJsonGeometry {
    private static final double MERCATOR_RADIUS = 6_378_137;

    /** The work of putting lines in order grows with the square of their number. */
    private static final int MOST_ORDERED = 200;

    private final boolean mercator;
    private final List<Coordinates> points = new ArrayList<>();
    private final List<List<Coordinates>> lines = new ArrayList<>();
    private final List<Coordinates> corners = new ArrayList<>();
    private boolean hasShortLine;

    /** @param mercator whether positions are metres of the web maps' projection, and not degrees */
    GeoJsonGeometry(Optional<Value> geometry, boolean mercator) {
        this.mercator = mercator;
        geometry.ifPresent(this::add);
    }

    /** Its lines as one route. They may be in any order and either way round, so the nearest end is taken next. */
    List<Coordinates> route() {
        if (lines.size() > MOST_ORDERED) {
            return lines.stream().flatMap(List::stream).toList();
        }
        List<List<Coordinates>> rest = new ArrayList<>(lines);
        List<Coordinates> route = new ArrayList<>(rest.isEmpty() ? List.of() : rest.remove(0));
        boolean isReversed = false;
        while (!rest.isEmpty()) {
            if (gap(route.get(0), rest) < gap(route.get(route.size() - 1), rest)) {
                Collections.reverse(route);
                isReversed = !isReversed;
            }
            Coordinates end = route.get(route.size() - 1);
            List<Coordinates> nearest =
                    Collections.min(rest, Comparator.comparingDouble(line -> gap(end, List.of(line))));
            rest.remove(nearest);
            List<Coordinates> next = new ArrayList<>(nearest);
            if (DistanceUnit.KILOMETRES.between(end, next.get(0)) > gap(end, List.of(next))) {
                Collections.reverse(next);
            }
            route.addAll(next);
        }
        if (isReversed) {
            Collections.reverse(route);
        }
        return route;
    }

    /** To the nearest end of any of the lines. */
    private static double gap(Coordinates from, List<List<Coordinates>> lines) {
        return lines.stream()
                .flatMap(line -> Stream.of(line.get(0), line.get(line.size() - 1)))
                .mapToDouble(end -> DistanceUnit.KILOMETRES.between(from, end))
                .min()
                .orElseThrow();
    }

    List<Coordinates> points() {
        return points;
    }

    List<List<Coordinates>> lines() {
        return lines;
    }

    /** Of all its areas. */
    List<Coordinates> corners() {
        return corners;
    }

    /** Whether a line had fewer than two points. */
    boolean hasShortLine() {
        return hasShortLine;
    }

    private void add(Value geometry) {
        List<Value> parts = JsonElements.items(geometry, "coordinates");
        String type = JsonElements.text(geometry, "type");
        switch (type) {
            case "Point" -> {
                if (!parts.isEmpty()) {
                    points.add(position(new Value.Items(parts, geometry.place())));
                }
            }
            case "MultiPoint" -> parts.forEach(part -> points.add(position(part)));
            case "LineString" -> line(parts);
            case "MultiLineString" -> parts.forEach(part -> line(JsonElements.items(part)));
            case "GeometryCollection" ->
                JsonElements.items(geometry, "geometries").forEach(this::add);
            case "Polygon" -> outline(parts);
            case "MultiPolygon" -> parts.forEach(part -> outline(JsonElements.items(part)));
            default ->
                throw new BadInputException(
                        geometry.place(),
                        "The geometry's type " + Texts.quote(type) + " is unknown.",
                        "Give one such as Point or LineString.");
        }
    }

    private void outline(List<Value> rings) {
        rings.stream()
                .limit(1)
                .flatMap(ring -> JsonElements.items(ring).stream())
                .map(this::position)
                .forEach(corners::add);
    }

    private void line(List<Value> positions) {
        hasShortLine |= positions.size() < 2;
        if (positions.size() > 1) {
            lines.add(positions.stream().map(this::position).toList());
        }
    }

    private Coordinates position(Value position) {
        List<Value> numbers = JsonElements.items(position);
        if (numbers.size() < 2 || numbers.size() > 4) {
            throw new BadInputException(
                    position.place(),
                    "A position has " + (numbers.size() < 2 ? "fewer than two" : "more than four") + " numbers.",
                    "Give a longitude and a latitude.");
        }
        double x = JsonElements.number(numbers.get(0));
        double y = JsonElements.number(numbers.get(1));
        return mercator
                ? GraphBuilder.onEarth(
                        Math.toDegrees(x / MERCATOR_RADIUS),
                        Math.toDegrees(StrictMath.atan(StrictMath.sinh(y / MERCATOR_RADIUS))),
                        position.place())
                : GraphBuilder.onEarth(x, y, position.place());
    }
}
