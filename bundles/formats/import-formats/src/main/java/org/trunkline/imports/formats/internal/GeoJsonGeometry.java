package org.trunkline.imports.formats.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trunkline.api.BadInputException;
import org.trunkline.api.format.Value;
import org.trunkline.model.Coordinates;
import org.trunkline.toolkit.reading.Texts;

/** The points, lines and areas of a GeoJSON geometry (RFC 7946). */
final class GeoJsonGeometry {
    private static final double MERCATOR_RADIUS = 6_378_137;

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
