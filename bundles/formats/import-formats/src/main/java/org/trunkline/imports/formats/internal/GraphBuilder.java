package org.trunkline.imports.formats.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Limits;
import org.trunkline.api.RunListener;
import org.trunkline.api.imports.Element;
import org.trunkline.api.imports.ImportOptions;
import org.trunkline.api.imports.SourceNetwork;
import org.trunkline.api.imports.SourceNetwork.Direction;
import org.trunkline.api.imports.SourceNetwork.Point;
import org.trunkline.api.imports.SourceNetwork.Positions;
import org.trunkline.imports.formats.internal.Attributes.Attribute;
import org.trunkline.model.Coordinates;
import org.trunkline.model.DistanceUnit;
import org.trunkline.model.Link;
import org.trunkline.toolkit.reading.Degrees;
import org.trunkline.toolkit.reading.Mapping;
import org.trunkline.toolkit.reading.Texts;
import org.trunkline.toolkit.reading.Unit;
import org.trunkline.toolkit.reading.Unit.Dimension;
import org.trunkline.toolkit.reading.UnitText;

/** Collects nodes and links with free attributes, as graphs and drawn maps have them, and gives those their meaning. */
final class GraphBuilder {
    /** The names under which formats hand in a node's place in a drawing, which is never in degrees. */
    static final String DRAWING_X = "drawing x";

    static final String DRAWING_Y = "drawing y";

    /** A campus fits, and a town or a region that is served does not. */
    private static final double WIDEST_SITE_METRES = 2000;

    private static final Pattern LENGTH =
            Pattern.compile("(route|link|span|edge|cable|fib(re|er))?(dist|distance|length|len)");

    /** GML's and GraphML's names come in lower case, which runs lengthKm together. */
    private static final Pattern RUN_TOGETHER = Pattern.compile("(?>length|distance|dist)(?=[a-z])");

    private static final Pattern WITH_UNIT = Pattern.compile("([-+.\\d]++) ?(\\p{L}{1,12})");

    private final String file;
    private final RunListener listener;
    private final Mapping mapping;
    private final Attributes ofNodes;
    private final Attributes ofLinks;
    private final Statuses nodeStatuses;
    private final Statuses linkStatuses;
    private final Map<String, List<String>> leftOut = new TreeMap<>();
    private final Map<String, UnitText> units = new HashMap<>();
    private final List<Element> nodes = new ArrayList<>();
    private final List<SourceNetwork.Site> points = new ArrayList<>();
    private final List<SourceNetwork.Span> links = new ArrayList<>();

    GraphBuilder(Path file, ImportOptions options, RunListener listener) {
        this.file = file.toString();
        this.listener = listener;
        mapping = new Mapping(options.mapping().stream().toList());
        ofNodes = new Attributes(this.file, "nodes", mapping);
        ofLinks = new Attributes(this.file, "links", mapping);
        nodeStatuses = new Statuses("nodes", ofNodes, listener);
        linkStatuses = new Statuses("links", ofLinks, listener);
    }

    /** Adds a graph's node, which has an {@code id}. */
    void node(Element node) {
        nodes.add(node);
        count();
    }

    /** Adds a graph's edge, which has a {@code source} and a {@code target}. */
    void edge(Element edge, boolean directed) {
        List<Attribute> attributes = ofLinks.of(edge);
        ofLinks.use("source", "one end");
        ofLinks.use("target", "the other end");
        String name = ofLinks.take(attributes.stream().filter(Attribute::mapped).toList(), "name", "name")
                .map(Attribute::value)
                .orElse("");
        links.add(new SourceNetwork.Span(
                name,
                edge.required("source"),
                edge.required("target"),
                directed ? Direction.DIRECTED : Direction.UNDIRECTED,
                kilometres(attributes, edge),
                edge.place(),
                List.of(),
                Link.Status.BUILT));
        linkStatuses.add(edge.required("source") + "-" + edge.required("target"), edge.place(), attributes);
        count();
    }

    /** Adds a map's point. One without an id gets one that no line can name. */
    void point(Element feature, Optional<Coordinates> place) {
        site(feature, place, 0);
    }

    /** Adds a site that is drawn as areas, by the corners of their outlines. A larger area than a site can be is left out. */
    void area(Element feature, List<Coordinates> corners) {
        if (corners.isEmpty()) {
            leaveOut("features without a geometry", feature);
            return;
        }
        double meridian = corners.get(0).lon();
        DoubleSummaryStatistics east = corners.stream()
                .mapToDouble(corner -> Math.IEEEremainder(corner.lon() - meridian, 360))
                .summaryStatistics();
        DoubleSummaryStatistics north =
                corners.stream().mapToDouble(Coordinates::lat).summaryStatistics();
        Coordinates centre = new Coordinates(
                Math.rint(Math.IEEEremainder(meridian + (east.getMin() + east.getMax()) / 2, 360) * 1e7) / 1e7,
                Math.rint((north.getMin() + north.getMax()) / 2 * 1e7) / 1e7);
        double radius = corners.stream()
                .mapToDouble(corner -> 1000 * DistanceUnit.KILOMETRES.between(centre, corner))
                .max()
                .orElseThrow();
        if (radius > WIDEST_SITE_METRES / 2) {
            leaveOut("areas too large for a site", feature);
        } else {
            site(feature, Optional.of(centre), radius);
        }
    }

    /** Notes a feature that is not read, for a warning that counts and names those of its kind. */
    void leaveOut(String kind, Element feature) {
        leftOut.computeIfAbsent(kind, first -> new ArrayList<>())
                .add(new TreeMap<>(feature.attributes())
                        .entrySet().stream()
                                .filter(each -> each.getKey().matches("(?i)name|label")
                                        && !each.getValue().isBlank())
                                .map(each -> Texts.tidy(each.getValue()))
                                .findFirst()
                                .orElse(feature.place().replaceFirst(".*[/\\\\]", "")));
    }

    private void site(Element feature, Optional<Coordinates> place, double radiusMetres) {
        List<Attribute> attributes = ofNodes.of(feature);
        String id = ofNodes.take(attributes, "id", "id", "nodeid", "siteid")
                .map(Attribute::value)
                .orElse("point " + (points.size() + 1));
        points.add(new SourceNetwork.Site(
                id,
                label(attributes),
                place.map(at -> new Point(at.lon(), at.lat())),
                population(attributes, feature),
                feature.place(),
                Link.Status.BUILT,
                radiusMetres));
        nodeStatuses.add(label(attributes), feature.place(), attributes);
        count();
    }

    /** Adds a map's line, whose length is that of its route if it has one. */
    void line(Element feature, List<Coordinates> route) {
        List<Attribute> attributes = ofLinks.of(feature);
        String end = "an end, where it is a node's id";
        links.add(new SourceNetwork.Span(
                ofLinks.take(attributes, "name", "name", "label")
                        .or(() -> ofLinks.take(attributes, "name, if it is short", "id")
                                .filter(id -> id.value().matches("\\D.{0,20}")))
                        .map(Attribute::value)
                        .orElse(""),
                ofLinks.take(attributes, end, "start", "source", "a", "from")
                        .map(Attribute::value)
                        .orElse(""),
                ofLinks.take(attributes, end, "end", "target", "b", "to")
                        .map(Attribute::value)
                        .orElse(""),
                Direction.UNDIRECTED,
                route.isEmpty() ? kilometres(attributes, feature) : OptionalDouble.empty(),
                feature.place(),
                route,
                Link.Status.BUILT));
        linkStatuses.add(links.get(links.size() - 1).name(), feature.place(), attributes);
        if (!route.isEmpty()) {
            attributes.stream()
                    .filter(this::isLength)
                    .forEach(length -> ofLinks.passOver(length.name(), "lengths are measured along the routes"));
        }
        count();
    }

    private void count() {
        if (nodes.size() + points.size() + links.size() > Limits.FEATURES) {
            Limits.requireListWithin("features", Limits.FEATURES + 1L, file);
        }
    }

    private boolean isLength(Attribute attribute) {
        UnitText name = units.computeIfAbsent(
                attribute.meant(),
                meant -> UnitText.of(RUN_TOGETHER.matcher(meant).replaceFirst("$0 ")));
        String bare = Texts.key(name.rest().replaceFirst("[(\\[].*", ""));
        return LENGTH.matcher(bare).matches()
                || (bare.matches("|route") && name.unit(Dimension.LENGTH).isPresent());
    }

    private OptionalDouble kilometres(List<Attribute> attributes, Element link) {
        Optional<Attribute> found = attributes.stream()
                .filter(this::isLength)
                .filter(each -> !each.value().equals("None"))
                .min(Comparator.comparing((Attribute each) -> !each.mapped())
                        .thenComparing(each ->
                                units.getOrDefault(each.meant(), UnitText.NONE).isEmpty()));
        if (found.isEmpty()) {
            return OptionalDouble.empty();
        }
        Attribute length = found.get();
        String place = link.place() + ": " + length.name();
        Matcher suffixed = WITH_UNIT.matcher(length.value());
        UnitText named = units.getOrDefault(length.meant(), UnitText.NONE);
        UnitText stated = suffixed.matches()
                ? UnitText.ofUnit(suffixed.group(2))
                : length.unit().map(named::withUnit).orElse(named);
        stated.stray(Set.of(Dimension.LENGTH), Set.of()).ifPresent(stray -> {
            throw new BadInputException(
                    place,
                    Texts.quote(stray) + " is no unit of length.",
                    "Say what it is in a mapping, with a row such as: links," + length.name() + ",,length (km).");
        });
        Optional<Unit> unit = stated.unit(Dimension.LENGTH);
        // TopoHub's "dist" and the Open Fibre Data Standard's "fibreLength" are in kilometres.
        if (unit.isEmpty() && !length.name().matches("dist|fibreLength")) {
            listener.warning("The edges' lengths have no unit, and were read as kilometres.");
        }
        ofLinks.use(length.name(), "length in " + unit.map(Unit::symbol).orElse("km"));
        return OptionalDouble.of(Element.number(suffixed.matches() ? suffixed.group(1) : length.value(), place)
                * stated.multiplier()
                * unit.map(Unit::size).orElse(1.0));
    }

    private String label(List<Attribute> attributes) {
        return ofNodes.take(attributes, "name", "label", "name", "nodename", "sitename", "dataid")
                .map(Attribute::value)
                .orElse("");
    }

    private OptionalDouble population(List<Attribute> attributes, Element node) {
        return number(attributes, node, "weight in a gravity model", "population");
    }

    private OptionalDouble number(List<Attribute> attributes, Element node, String meaning, String... names) {
        return ofNodes
                .take(attributes, meaning, names)
                .filter(found -> !found.value().equals("None"))
                .stream()
                .mapToDouble(found -> Element.number(found.value(), node.place() + ": " + found.name()))
                .findFirst();
    }

    private OptionalDouble degrees(List<Attribute> attributes, Element node, Degrees axis) {
        boolean east = axis == Degrees.LONGITUDE;
        return (east
                        ? ofNodes.take(attributes, "longitude", "longitude", "lon", "lng", "long")
                        : ofNodes.take(attributes, "latitude", "latitude", "lat"))
                .filter(found -> !found.value().equals("None")).stream()
                        .mapToDouble(found -> axis.parse(found.value())
                                .orElseGet(() -> Element.number(found.value(), node.place() + ": " + found.name())))
                        .findFirst();
    }

    /** The nodes and edges that were added. Coordinates named x and y may be degrees or a drawing's. */
    SourceNetwork graph(String name, List<SourceNetwork.Flow> demands) {
        List<List<Attribute>> attributes = nodes.stream().map(ofNodes::of).toList();
        ofNodes.use("id", "id");
        Positions positions = attributes.stream()
                        .anyMatch(each -> ofNodes.take(each, "longitude", "longitude", "lon", "lng", "long")
                                .isPresent())
                ? Positions.DEGREES
                : attributes.stream()
                                .anyMatch(each -> ofNodes.take(each, "x", "x").isPresent())
                        ? Positions.UNSTATED
                        : Positions.DRAWING;
        for (int i = 0; i < nodes.size(); i++) {
            Element node = nodes.get(i);
            List<Attribute> own = attributes.get(i);
            Optional<Point> point = switch (positions) {
                case DEGREES -> Point.of(degrees(own, node, Degrees.LONGITUDE), degrees(own, node, Degrees.LATITUDE));
                case UNSTATED -> Point.of(number(own, node, "x", "x"), number(own, node, "y", "y"));
                case DRAWING ->
                    Point.of(
                            number(own, node, "x", Texts.key(DRAWING_X)), number(own, node, "y", Texts.key(DRAWING_Y)));
            };
            points.add(new SourceNetwork.Site(
                    node.required("id"), label(own), point, population(own, node), node.place()));
            nodeStatuses.add(label(own), node.place(), own);
        }
        return network(name, positions, demands);
    }

    /** The points and lines that were added. */
    SourceNetwork map(String name) {
        List<String> omissions = leftOut.entrySet().stream()
                .map(each -> "Left out of " + Path.of(file).getFileName() + ", " + each.getKey() + " ("
                        + each.getValue().size() + "): " + Texts.some(each.getValue()) + ".")
                .toList();
        if (points.isEmpty() && links.isEmpty()) {
            throw new BadInputException(
                    file,
                    ("The file has no points and no lines. " + String.join(" ", omissions)).strip(),
                    "Export the sites and the fibre routes.");
        }
        omissions.forEach(listener::warning);
        return network(name, Positions.DEGREES, List.of());
    }

    private SourceNetwork network(String name, Positions positions, List<SourceNetwork.Flow> demands) {
        Iterator<Link.Status> ofPoints = nodeStatuses.resolve().iterator();
        points.replaceAll(point -> point.withStatus(ofPoints.next()));
        Iterator<Link.Status> ofLines = linkStatuses.resolve().iterator();
        links.replaceAll(link -> link.withStatus(ofLines.next()));
        ofNodes.report(listener);
        ofLinks.report(listener);
        mapping.unused().stream()
                .filter(rule -> !(rule.table().equalsIgnoreCase("nodes") && points.isEmpty())
                        && !(rule.table().equalsIgnoreCase("links") && links.isEmpty()))
                .forEach(rule -> listener.warning(rule.place() + ": The nodes and links of " + file
                        + " have no attribute " + Mapping.subject(rule) + "."));
        return new SourceNetwork(name, positions, points, links, demands, List.of(), "", "");
    }

    /** A place that a map gives in degrees. */
    static Coordinates onEarth(double lon, double lat, String place) {
        if (!(lon >= -180.001 && lon <= 360 && Math.abs(lat) <= 90)) {
            throw new BadInputException(
                    place,
                    "The position " + Texts.plain(lon) + ", " + Texts.plain(lat) + " is no longitude and latitude.",
                    "Export the map in WGS 84 (EPSG:4326), with longitudes first.");
        }
        return new Coordinates(Math.max(-180, Degrees.wrapped(lon)), lat);
    }
}
