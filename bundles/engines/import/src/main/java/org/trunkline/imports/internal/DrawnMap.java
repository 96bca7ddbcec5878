package org.trunkline.imports.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.trunkline.api.imports.ImportOptions;
import org.trunkline.api.imports.SourceNetwork;
import org.trunkline.api.imports.SourceNetwork.Site;
import org.trunkline.api.imports.SourceNetwork.Span;
import org.trunkline.model.Coordinates;
import org.trunkline.model.DistanceUnit;
import org.trunkline.toolkit.reading.Texts;

/** Makes one map of the files that hold its points and its drawn lines. */
final class DrawnMap {
    private DrawnMap() {}

    /** The files, with those that draw a map made into one. */
    static List<SourceFile> combine(List<SourceFile> sources, ImportOptions options, ImportLog log) {
        Optional<SourceFile> first =
                sources.stream().filter(SourceFile::hasRoutes).findFirst();
        if (first.isEmpty()) {
            return sources;
        }
        List<SourceFile> parts = sources.stream()
                .filter(source -> source.hasRoutes() || source.hasOnlyPoints())
                .toList();
        SourceNetwork whole = union(first.get().network(), LayerNames.applied(parts, log));
        double reach = options.snapMetres().orElseGet(() -> defaultReach(whole.links()));
        SourceFile map = new SourceFile(first.get().file(), joined(whole, reach, log), reach);
        return Stream.concat(Stream.of(map), sources.stream().filter(source -> !parts.contains(source)))
                .toList();
    }

    /** A fiftieth of the median line, so that a city's map is joined more finely than a country's. */
    private static double defaultReach(List<Span> spans) {
        double median = Geography.median(spans.stream()
                        .filter(span -> !span.route().isEmpty())
                        .mapToDouble(span -> 1000 * DistanceUnit.KILOMETRES.along(span.route())))
                .orElse(0);
        return Math.min(500, Math.max(5, 5 * Math.rint(median / 50 / 5)));
    }

    /** Two files may use the same id for different points; a line then means that of its own file. */
    private static SourceNetwork union(SourceNetwork first, List<SourceFile> parts) {
        Set<String> taken = new HashSet<>();
        List<Site> sites = new ArrayList<>();
        List<Span> spans = new ArrayList<>();
        for (SourceFile part : parts) {
            Map<String, String> ids = new HashMap<>();
            for (Site site : part.network().nodes()) {
                String id = NodeNames.unique(site.id(), taken);
                // An id that is repeated within a file names no one point.
                ids.merge(site.id(), id, (one, other) -> "");
                sites.add(site.withId(id));
            }
            part.network()
                    .links()
                    .forEach(span -> spans.add(between(
                            span,
                            ids.getOrDefault(span.from(), span.from()),
                            ids.getOrDefault(span.to(), span.to()),
                            span.route())));
        }
        return first.withMap(sites, spans);
    }

    private static Span between(Span span, String from, String to, List<Coordinates> route) {
        return new Span(span.name(), from, to, span.direction(), span.kilometres(), span.place(), route, span.status());
    }

    private static SourceNetwork joined(SourceNetwork network, double reach, ImportLog log) {
        Set<String> ids = network.nodes().stream().map(Site::id).collect(Collectors.toSet());
        List<Span> named = new ArrayList<>();
        List<Span> drawn = new ArrayList<>();
        Set<Span> pieces = NamedPieces.of(network, reach);
        network.links()
                .forEach(span -> (span.route().isEmpty()
                                        || (ids.contains(span.from())
                                                && ids.contains(span.to())
                                                && !pieces.contains(span))
                                ? named
                                : drawn)
                        .add(span));
        SourceNetwork graph = drawn.isEmpty()
                ? network
                : new LineSnapper(drawn, reach, log).join(network.withMap(network.nodes(), named));
        List<Span> spans = withoutThroughJunctions(withoutOverlaps(graph.links(), reach, log)).stream()
                .map(DrawnMap::measured)
                .toList();
        return new SourceNetwork(
                network.name(),
                network.positions(),
                sites(graph.nodes(), spans, log),
                spans,
                network.demands(),
                List.of(),
                network.period(),
                network.demandUnit());
    }

    /**
     * Where pieces of a line overlap, each is split at the other's end, which leaves the same stretch twice. Lines that run
     * together all the way from one site to another stay, as fibres in one trench.
     */
    private static List<Span> withoutOverlaps(List<Span> spans, double reach, ImportLog log) {
        Map<List<String>, List<Span>> byEnds = new HashMap<>();
        List<Span> kept = new ArrayList<>();
        for (Span span : spans) {
            List<Span> parallel = byEnds.computeIfAbsent(
                    Stream.of(span.from(), span.to()).sorted().toList(), first -> new ArrayList<>());
            boolean repeated = (LineSnapper.isJunction(span.from()) || LineSnapper.isJunction(span.to()))
                    && parallel.stream()
                            .anyMatch(other -> other.status() == span.status()
                                    && follows(span, other, reach)
                                    && follows(other, span, reach));
            if (!repeated) {
                parallel.add(span);
                kept.add(span);
            }
        }
        if (kept.size() < spans.size()) {
            log.tell("Lines overlap up to a junction in " + ImportLog.count(spans.size() - kept.size(), "place")
                    + "; each such stretch is one link.");
        }
        return kept;
    }

    /** A line that was drawn in pieces is one link. It has one point at each joint, since a step aside there is no length. */
    private static List<Span> withoutThroughJunctions(List<Span> given) {
        Map<Integer, Span> spans = new LinkedHashMap<>();
        Map<String, List<Integer>> atJunction = new LinkedHashMap<>();
        for (Span span : given) {
            Stream.of(span.from(), span.to())
                    .filter(LineSnapper::isJunction)
                    .forEach(end -> atJunction
                            .computeIfAbsent(end, first -> new ArrayList<>())
                            .add(spans.size()));
            spans.put(spans.size(), span);
        }
        atJunction.forEach((junction, numbers) -> {
            if (numbers.size() != 2) {
                return;
            }
            int kept = numbers.get(0);
            int gone = numbers.get(1);
            Span in = reversed(leaving(Objects.requireNonNull(spans.get(kept)), junction));
            Span out = leaving(Objects.requireNonNull(spans.get(gone)), junction);
            // A ring without a site or a branch keeps three corners.
            List<Integer> before = atJunction.getOrDefault(in.from(), List.of());
            List<Integer> after = atJunction.getOrDefault(out.to(), List.of());
            boolean triangle = before.size() == 2 && after.size() == 2 && !Collections.disjoint(before, after);
            if (in.status() == out.status() && !in.from().equals(out.to()) && !triangle) {
                spans.put(
                        kept,
                        between(
                                in,
                                in.from(),
                                out.to(),
                                Stream.concat(
                                                in.route().stream(),
                                                out.route().stream().skip(1))
                                        .toList()));
                spans.remove(gone);
                Collections.replaceAll(atJunction.getOrDefault(out.to(), new ArrayList<>()), gone, kept);
            }
        });
        return List.copyOf(spans.values());
    }

    private static Span leaving(Span span, String end) {
        return span.from().equals(end) ? span : reversed(span);
    }

    private static Span reversed(Span span) {
        List<Coordinates> route = new ArrayList<>(span.route());
        Collections.reverse(route);
        return between(span, span.to(), span.from(), route);
    }

    /** With its route to a tenth of a metre, and its length to a metre. */
    private static Span measured(Span span) {
        if (span.route().isEmpty()) {
            return span;
        }
        List<Coordinates> route = span.route().stream()
                .map(at -> new Coordinates(Math.rint(at.lon() * 1e6) / 1e6, Math.rint(at.lat() * 1e6) / 1e6))
                .toList();
        return new Span(
                span.name(),
                span.from(),
                span.to(),
                span.direction(),
                OptionalDouble.of(Math.rint(DistanceUnit.KILOMETRES.along(route) * 1000) / 1000),
                span.place(),
                route,
                span.status());
    }

    /** The nodes that a link reaches, with the junctions numbered anew. */
    private static List<Site> sites(List<Site> all, List<Span> spans, ImportLog log) {
        Set<String> linked = LineSnapper.ends(spans);
        List<Site> sites = new ArrayList<>();
        List<String> alone = new ArrayList<>();
        int junctions = 0;
        for (Site site : all) {
            boolean junction = LineSnapper.isJunction(site.id());
            if (linked.contains(site.id())) {
                junctions += junction ? 1 : 0;
                sites.add(junction ? site.withLabel("junction " + junctions) : site);
            } else if (!junction) {
                alone.add(Texts.tidy(site.label().isEmpty() ? site.id() : site.label()));
            }
        }
        if (!alone.isEmpty()) {
            log.warning("Left out " + ImportLog.count(alone.size(), "point") + " that no line reaches: "
                    + Texts.some(alone) + ".");
        }
        return sites;
    }

    private static boolean follows(Span span, Span other, double metres) {
        LineIndex index = new LineIndex(List.of(new GeometryFactory()
                .createLineString(other.route().stream()
                        .map(at -> new Coordinate(at.lon(), at.lat()))
                        .toArray(Coordinate[]::new))));
        return span.route().stream()
                .noneMatch(at ->
                        index.near(new Coordinate(at.lon(), at.lat()), metres).isEmpty());
    }
}
