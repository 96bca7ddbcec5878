package org.trunkline.imports.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trunkline.api.imports.SourceNetwork;
import org.trunkline.api.imports.SourceNetwork.Span;
import org.trunkline.model.Coordinates;
import org.trunkline.model.DistanceUnit;

/** Finds the pieces of a line that was cut up, where each still names the ends of the whole. They are no parallel fibres. */
final class NamedPieces {
    /** A line that covers more of the way between its nodes only stops short of them. */
    private static final double MOST_OF_THE_WAY = 0.9;

    private NamedPieces() {}

    static Set<Span> of(SourceNetwork network, double reach) {
        Map<String, Coordinates> places = new HashMap<>();
        network.nodes()
                .forEach(site -> site.point().ifPresent(at -> places.put(site.id(), new Coordinates(at.x(), at.y()))));
        Set<Span> pieces = new HashSet<>();
        network.links().stream()
                .filter(span ->
                        !span.route().isEmpty() && places.containsKey(span.from()) && places.containsKey(span.to()))
                .collect(Collectors.groupingBy(
                        span -> Stream.of(span.from(), span.to()).sorted().toList()))
                .forEach((ends, lines) -> pieces.addAll(between(
                        Objects.requireNonNull(places.get(ends.get(0))),
                        Objects.requireNonNull(places.get(ends.get(1))),
                        lines,
                        reach)));
        return pieces;
    }

    private static List<Span> between(Coordinates a, Coordinates b, List<Span> lines, double reach) {
        List<Span> partial = lines.stream()
                .filter(line -> !endsAt(line, a, reach) || !endsAt(line, b, reach))
                .toList();
        boolean arePieces = partial.stream().anyMatch(line -> endsAt(line, a, reach))
                && partial.stream().anyMatch(line -> endsAt(line, b, reach))
                && partial.stream().anyMatch(line -> metres(first(line), last(line)) < MOST_OF_THE_WAY * metres(a, b));
        return arePieces ? partial : List.of();
    }

    private static boolean endsAt(Span line, Coordinates place, double reach) {
        return Math.min(metres(first(line), place), metres(last(line), place)) <= reach;
    }

    private static Coordinates first(Span line) {
        return line.route().get(0);
    }

    private static Coordinates last(Span line) {
        return line.route().get(line.route().size() - 1);
    }

    private static double metres(Coordinates one, Coordinates other) {
        return 1000 * DistanceUnit.KILOMETRES.between(one, other);
    }
}
