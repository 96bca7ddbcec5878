package org.trunkline.imports.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.trunkline.api.imports.SourceNetwork;
import org.trunkline.api.imports.SourceNetwork.Point;
import org.trunkline.api.imports.SourceNetwork.Site;
import org.trunkline.api.imports.SourceNetwork.Span;
import org.trunkline.model.Coordinates;
import org.trunkline.model.DistanceUnit;
import org.trunkline.toolkit.reading.Degrees;
import org.trunkline.toolkit.reading.Mapping;
import org.trunkline.toolkit.reading.Texts;
import org.trunkline.toolkit.reading.Unit;
import org.trunkline.toolkit.reading.UnitText;

/** Converts what tools mean by conventions that their files do not state, and says so. */
final class UnstatedConventions {
    private static final Point ORIGIN = new Point(0, 0);
    private static final double FAR_FROM_ORIGIN_KM = 500;

    private UnstatedConventions() {}

    static SourceNetwork resolve(SourceNetwork network, Mapping mapping, ImportLog log) {
        if (network.positions() == SourceNetwork.Positions.DRAWING) {
            return network;
        }
        List<Site> sites = network.positions() == SourceNetwork.Positions.DEGREES
                ? withoutOrigin(wrapped(network.nodes(), log), log)
                : network.nodes();
        return network.withMap(
                sites, givesLengthUnit(mapping) ? network.links() : inKilometres(network.links(), sites, log));
    }

    private static boolean givesLengthUnit(Mapping mapping) {
        return mapping.rules().stream()
                .filter(rule -> rule.value().isEmpty())
                .map(rule -> rule.unit().map(UnitText::ofUnit).orElseGet(() -> UnitText.of(rule.name())))
                .anyMatch(units -> units.unit(Unit.Dimension.LENGTH).isPresent());
    }

    private static List<Site> wrapped(List<Site> sites, ImportLog log) {
        List<Point> points =
                sites.stream().flatMap(site -> site.point().stream()).toList();
        if (points.stream().noneMatch(point -> point.x() > 180)
                || points.stream().anyMatch(point -> point.x() > 360 || Math.abs(point.y()) > 90)) {
            return sites;
        }
        log.tell("Longitudes over 180° were read as counted east to 360°.");
        return sites.stream()
                .map(site ->
                        site.withPoint(site.point().map(point -> new Point(Degrees.wrapped(point.x()), point.y()))))
                .toList();
    }

    /** 0, 0 is open sea, and is what tools write for an unknown place. */
    private static List<Site> withoutOrigin(List<Site> sites, ImportLog log) {
        List<Point> others = sites.stream()
                .flatMap(site -> site.point().stream())
                .filter(point -> !point.equals(ORIGIN))
                .toList();
        List<String> atOrigin = sites.stream()
                .filter(site -> site.point().equals(Optional.of(ORIGIN)))
                .map(site -> site.label().isEmpty() ? site.id() : site.label())
                .toList();
        if (atOrigin.isEmpty()
                || others.size() < 2
                || others.stream().anyMatch(point -> kilometres(point, ORIGIN) < FAR_FROM_ORIGIN_KM)) {
            return sites;
        }
        log.warning("The coordinates 0, 0 are far from the other nodes, and were read as unknown: "
                + Texts.some(atOrigin) + ".");
        return sites.stream()
                .map(site -> site.withPoint(site.point().filter(point -> !point.equals(ORIGIN))))
                .toList();
    }

    /** Fibres are from one to three times as long as the great circle, so a thousand times that is metres. */
    private static List<Span> inKilometres(List<Span> spans, List<Site> sites, ImportLog log) {
        Map<String, Point> points = new HashMap<>();
        sites.forEach(site -> site.point().ifPresent(point -> points.put(site.id(), point)));
        if (points.values().stream().anyMatch(point -> Math.abs(point.x()) > 180 || Math.abs(point.y()) > 90)) {
            return spans;
        }
        double detour = Geography.median(spans.stream()
                        .filter(span -> span.kilometres().isPresent()
                                && points.containsKey(span.from())
                                && points.containsKey(span.to()))
                        .mapToDouble(span -> span.kilometres().getAsDouble()
                                / kilometres(
                                        points.getOrDefault(span.from(), ORIGIN),
                                        points.getOrDefault(span.to(), ORIGIN))))
                .orElse(1);
        if (detour < 900 || detour > 3000) {
            return spans;
        }
        log.warning("The lengths are " + ImportLog.amount(Math.rint(detour))
                + " times the great-circle distance in kilometres, and were read as metres.");
        log.restate("length in km", "length in m");
        return spans.stream()
                .map(span -> span.kilometres().isEmpty()
                        ? span
                        : new Span(
                                span.name(),
                                span.from(),
                                span.to(),
                                span.direction(),
                                OptionalDouble.of(span.kilometres().getAsDouble() / 1000),
                                span.place(),
                                span.route(),
                                span.status()))
                .toList();
    }

    private static double kilometres(Point from, Point to) {
        return DistanceUnit.KILOMETRES.between(new Coordinates(from.x(), from.y()), new Coordinates(to.x(), to.y()));
    }
}
