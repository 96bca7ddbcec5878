package org.trunkline.imports.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.index.quadtree.Quadtree;
import org.locationtech.jts.linearref.LengthLocationMap;
import org.locationtech.jts.linearref.LinearLocation;
import org.locationtech.jts.linearref.LocationIndexedLine;
import org.trunkline.api.imports.SourceNetwork;
import org.trunkline.api.imports.SourceNetwork.Site;
import org.trunkline.api.imports.SourceNetwork.Span;
import org.trunkline.model.Coordinates;
import org.trunkline.model.Link;
import org.trunkline.toolkit.reading.Texts;

/**
 * Makes a graph of drawn lines. Each end goes to the nearest point within the snapping distance, or else becomes a
 * junction; then each line is split at the points and junctions that it passes. Lines that only cross stay apart.
 */
final class LineSnapper {
    /** The start of a junction's id. No file's id has a control character. */
    static final String JUNCTION = "\tjunction ";

    private static final int NEAR_MISS_FACTOR = 10;

    /** Points nearer than this are one site, drawn twice. */
    private static final double SAME_METRES = 1;

    private final List<Span> drawn;
    private final ImportLog log;
    private final double reach;
    private final double meridian;
    private final List<LineString> lines;
    private final LineIndex index;
    private final Quadtree tree = new Quadtree();
    private final List<Vertex> vertices = new ArrayList<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private final List<String> closed = new ArrayList<>();
    private double widestSite;

    private record Vertex(int number, Site site, Coordinate at) {}

    private record Stop(Vertex vertex, LinearLocation location) {}

    LineSnapper(List<Span> drawn, double reach, ImportLog log) {
        this.drawn = drawn;
        this.reach = reach;
        this.log = log;
        meridian = drawn.get(0).route().get(0).lon();
        GeometryFactory factory = new GeometryFactory();
        lines = drawn.stream()
                .map(span -> factory.createLineString(span.route().stream()
                        .map(at -> plane(at.lon(), at.lat()))
                        .toArray(Coordinate[]::new)))
                .toList();
        index = new LineIndex(lines);
    }

    /** Longitudes run on through the antimeridian. */
    private Coordinate plane(double lon, double lat) {
        return new Coordinate(lon - 360 * Math.rint((lon - meridian) / 360), lat);
    }

    private static Coordinates onEarth(Coordinate at) {
        return new Coordinates(Math.IEEEremainder(at.x, 360), at.y);
    }

    /** The network with the drawn lines as links, beside its links between named nodes. */
    SourceNetwork join(SourceNetwork named) {
        Set<String> linked = ends(named.links());
        List<Site> unplaced = addPoints(named.nodes(), linked);
        List<List<Stop>> stops = new ArrayList<>();
        for (int line = 0; line < lines.size(); line++) {
            stops.add(new ArrayList<>(List.of(
                    stop(line, new LinearLocation()), stop(line, LinearLocation.getEndLocation(lines.get(line))))));
        }
        vertices.forEach(vertex -> index.near(
                        vertex.at(), Math.max(reach, vertex.site().radiusMetres()))
                .forEach(approach -> split(stops.get(approach.line()), vertex, approach)));
        List<Span> spans = new ArrayList<>(named.links());
        for (int line = 0; line < lines.size(); line++) {
            spans.addAll(pieces(line, stops.get(line)));
        }
        log.tell("Joined the lines within " + ImportLog.amount(reach) + " m (--snap): "
                + ImportLog.count(count("point"), "end") + " to points, and " + count("junction") + " at junctions; "
                + ImportLog.count(count("split"), "split")
                + " where a line passes one of these. Lines that only cross stay apart.");
        if (!closed.isEmpty()) {
            log.warning("Left out " + ImportLog.count(closed.size(), "line") + " with both ends at the same node: "
                    + Texts.some(closed) + ". Draw a site as a point or an area.");
        }
        reportNearMisses(stops, spans);
        return named.withMap(
                Stream.concat(unplaced.stream(), vertices.stream().map(Vertex::site))
                        .toList(),
                spans);
    }

    private int count(String what) {
        return counts.getOrDefault(what, 0);
    }

    static Set<String> ends(List<Span> spans) {
        return spans.stream().flatMap(span -> Stream.of(span.from(), span.to())).collect(Collectors.toSet());
    }

    /** Returns those without a place. */
    private List<Site> addPoints(List<Site> sites, Set<String> linked) {
        List<String> merged = new ArrayList<>();
        // Areas come last, since the outline of a building that also has a marker is no second site.
        for (Site site : sites.stream()
                .sorted(Comparator.comparing((Site each) -> each.radiusMetres() > 0))
                .toList()) {
            site.point().map(point -> plane(point.x(), point.y())).ifPresent(at -> {
                Optional<Vertex> same =
                        near(at, SAME_METRES + site.radiusMetres()).stream().findFirst();
                if (same.isPresent() && !linked.contains(site.id())) {
                    merged.add(name(site) + " (as " + name(same.get().site()) + ")");
                    absorb(same.get(), site);
                } else {
                    add(site, at);
                }
                widestSite = Math.max(widestSite, site.radiusMetres());
            });
        }
        if (!merged.isEmpty()) {
            log.tell("Points at the same place are one node: " + Texts.some(merged) + ".");
        }
        return sites.stream().filter(site -> site.point().isEmpty()).toList();
    }

    /** The node reaches as far as an area round it, and is built if either is. */
    private void absorb(Vertex vertex, Site other) {
        Site site = vertex.site();
        Vertex both = new Vertex(
                vertex.number(),
                new Site(
                        site.id(),
                        site.label().isEmpty() ? other.label() : site.label(),
                        site.point(),
                        site.population(),
                        site.place(),
                        other.radiusMetres() == 0 && other.status() == Link.Status.BUILT
                                ? other.status()
                                : site.status(),
                        Math.max(site.radiusMetres(), other.radiusMetres())),
                vertex.at());
        vertices.set(vertex.number(), both);
    }

    private Vertex add(Site site, Coordinate at) {
        Vertex vertex = new Vertex(vertices.size(), site, at);
        vertices.add(vertex);
        tree.insert(new Envelope(at), vertex.number());
        return vertex;
    }

    private List<Vertex> near(Coordinate at, double metres) {
        List<Vertex> found = new ArrayList<>();
        tree.query(LineIndex.around(at, metres), item -> found.add(vertices.get((Integer) item)));
        found.removeIf(vertex -> LineIndex.metres(at, vertex.at()) > metres);
        found.sort(Comparator.comparingDouble((Vertex vertex) -> LineIndex.metres(at, vertex.at()))
                .thenComparingInt(Vertex::number));
        return found;
    }

    /** An end that overshoots its junction is cut back to it, or pieces that overlap would count their overlap twice. */
    private Stop stop(int line, LinearLocation end) {
        LineString drawing = lines.get(line);
        Vertex vertex = end(end.getCoordinate(drawing));
        if (!isJunction(vertex.site().id()) || vertex.at().equals2D(end.getCoordinate(drawing))) {
            return new Stop(vertex, end);
        }
        LengthLocationMap along = new LengthLocationMap(drawing);
        return new Stop(
                vertex,
                index.near(vertex.at(), reach).stream()
                        .filter(approach -> approach.line() == line)
                        .map(LineIndex.Approach::location)
                        .filter(foot -> Math.abs(along.getLength(foot) - along.getLength(end)) < drawing.getLength() / 2
                                && LineIndex.metres(foot.getCoordinate(drawing), end.getCoordinate(drawing)) <= reach)
                        .findFirst()
                        .orElse(end));
    }

    private Vertex end(Coordinate at) {
        List<Vertex> near = near(at, reach + widestSite);
        near.removeIf(
                each -> LineIndex.metres(at, each.at()) > reach + each.site().radiusMetres());
        Vertex vertex = near.stream()
                .filter(each -> !isJunction(each.site().id()))
                .findFirst()
                .or(() -> near.stream().findFirst())
                .orElseGet(() -> {
                    Coordinates place = onEarth(at);
                    String id = JUNCTION + counts.merge("new", 1, Integer::sum);
                    return add(
                            new Site(
                                    id,
                                    "",
                                    Optional.of(new SourceNetwork.Point(place.lon(), place.lat())),
                                    OptionalDouble.empty(),
                                    ""),
                            at);
                });
        counts.merge(isJunction(vertex.site().id()) ? "junction" : "point", 1, Integer::sum);
        return vertex;
    }

    static boolean isJunction(String id) {
        return id.startsWith(JUNCTION);
    }

    /** A node beyond a line's end is not passed by it: the end has gone to a nearer one. */
    private void split(List<Stop> stops, Vertex vertex, LineIndex.Approach approach) {
        LineString line = lines.get(approach.line());
        Coordinate foot = approach.location().getCoordinate(line);
        boolean atEnd = Stream.of(0, line.getNumPoints() - 1)
                .anyMatch(end ->
                        LineIndex.metres(foot, line.getCoordinateN(end)) <= Math.max(SAME_METRES, approach.metres()));
        if (!atEnd && stops.stream().noneMatch(stop -> stop.vertex().equals(vertex))) {
            stops.add(stops.size() - 1, new Stop(vertex, approach.location()));
            counts.merge("split", 1, Integer::sum);
        }
    }

    private List<Span> pieces(int line, List<Stop> stops) {
        stops.subList(1, stops.size() - 1).sort((one, other) -> one.location().compareTo(other.location()));
        Span whole = drawn.get(line);
        List<Span> pieces = new ArrayList<>();
        for (int i = 1; i < stops.size(); i++) {
            Stop from = stops.get(i - 1);
            Stop to = stops.get(i);
            if (from.vertex().equals(to.vertex())) {
                closed.add(name(whole, stops));
                continue;
            }
            Coordinate[] route = new LocationIndexedLine(lines.get(line))
                    .extractLine(from.location(), to.location())
                    .getCoordinates();
            pieces.add(new Span(
                    whole.name(),
                    from.vertex().site().id(),
                    to.vertex().site().id(),
                    whole.direction(),
                    OptionalDouble.empty(),
                    whole.place(),
                    Arrays.stream(route).map(LineSnapper::onEarth).toList(),
                    whole.status()));
        }
        return pieces;
    }

    /** Points on no line, and ends of the network, that a wider distance would join to a line. */
    private void reportNearMisses(List<List<Stop>> stops, List<Span> spans) {
        Map<String, Set<String>> neighbours = new HashMap<>();
        spans.forEach(span -> {
            neighbours.computeIfAbsent(span.from(), first -> new HashSet<>()).add(span.to());
            neighbours.computeIfAbsent(span.to(), first -> new HashSet<>()).add(span.from());
        });
        List<Map.Entry<Double, String>> misses = new ArrayList<>();
        for (Vertex vertex : vertices) {
            Set<String> joined = neighbours.getOrDefault(vertex.site().id(), Set.of());
            if (joined.size() < 2) {
                index.near(vertex.at(), NEAR_MISS_FACTOR * reach).stream()
                        .filter(approach -> stops.get(approach.line()).stream()
                                .noneMatch(stop -> stop.vertex().equals(vertex)
                                        || joined.contains(stop.vertex().site().id())))
                        .findFirst()
                        .ifPresent(approach -> misses.add(Map.entry(
                                approach.metres(),
                                where(vertex) + " is " + ImportLog.amount(Math.ceil(approach.metres())) + " m from "
                                        + name(drawn.get(approach.line()), stops.get(approach.line())))));
            }
        }
        misses.sort(Map.Entry.comparingByKey());
        misses.forEach(miss -> log.nearMiss(miss.getValue()));
    }

    private static String where(Vertex vertex) {
        Coordinates at = onEarth(vertex.at());
        return isJunction(vertex.site().id())
                ? "a line's end at " + Texts.plain(at.lon()) + " " + Texts.plain(at.lat())
                : name(vertex.site());
    }

    private static String name(Site site) {
        return Texts.tidy(site.label().isEmpty() ? site.id() : site.label());
    }

    private static String name(Span line, List<Stop> stops) {
        return line.name().isEmpty()
                ? "the line from " + where(stops.get(0).vertex()) + " to "
                        + where(stops.get(stops.size() - 1).vertex())
                : Texts.quote(line.name());
    }
}
