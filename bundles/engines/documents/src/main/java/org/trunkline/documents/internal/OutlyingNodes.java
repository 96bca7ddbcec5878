package org.trunkline.documents.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trunkline.model.Coordinates;
import org.trunkline.model.DistanceUnit;
import org.trunkline.model.Node;

/** Finds nodes that lie far from all others. One overseas is left alone, unless a slip would explain its place. */
final class OutlyingNodes {
    private static final double FAR_KM = 300;

    private final List<Node> placed;
    private final List<Coordinates> places;
    private final double[][] vectors;

    private OutlyingNodes(List<Node> nodes) {
        placed = nodes.stream().filter(node -> node.coordinates().isPresent()).toList();
        places = placed.stream().map(node -> node.coordinates().orElseThrow()).toList();
        vectors = places.stream().map(OutlyingNodes::vector).toArray(double[][]::new);
    }

    static List<String> of(List<Node> nodes) {
        return new OutlyingNodes(nodes).doubts();
    }

    private List<String> doubts() {
        if (placed.size() < 3) {
            return List.of();
        }
        double[] nearest = IntStream.range(0, placed.size())
                .mapToDouble(node -> nearest(places.get(node), node))
                .toArray();
        double typical = Arrays.stream(nearest).sorted().toArray()[(nearest.length - 1) / 2];
        List<String> doubts = new ArrayList<>();
        for (int node = 0; node < nearest.length; node++) {
            if (nearest[node] > Math.max(FAR_KM, 5 * typical)) {
                String far = String.format(
                        Locale.ROOT,
                        "The node \"%s\" is about %,.0f km from any other. ",
                        placed.get(node).id(),
                        nearest[node]);
                cause(node, nearest[node]).ifPresent(cause -> doubts.add(far + cause));
            }
        }
        return doubts;
    }

    private Optional<String> cause(int node, double distance) {
        Coordinates at = places.get(node);
        if (at.lon() == 0 && at.lat() == 0) {
            return Optional.of("Its coordinates are 0, 0, which tools write for an unknown place.");
        }
        if (nearest(new Coordinates(-at.lon(), at.lat()), node) < distance / 5
                || nearest(new Coordinates(at.lon(), -at.lat()), node) < distance / 5) {
            return Optional.of("Its longitude or latitude may have the wrong sign.");
        }
        if (nearest(new Coordinates(at.lat(), at.lon()), node) < distance / 5) {
            return Optional.of("Its longitude and latitude may be swapped.");
        }
        Coordinates other = places.get(node == 0 ? 1 : 0);
        double extent = IntStream.range(0, vectors.length)
                .filter(each -> each != node)
                .mapToDouble(each -> DistanceUnit.KILOMETRES.between(other, places.get(each)))
                .max()
                .orElse(0);
        return placed.size() > 3 && distance > 4 * extent
                ? Optional.of("Its coordinates may be mistyped.")
                : Optional.empty();
    }

    private double nearest(Coordinates place, int apartFrom) {
        double[] from = vector(place);
        int best = apartFrom;
        double closest = -2;
        for (int node = 0; node < vectors.length; node++) {
            if (node != apartFrom && cosine(from, vectors[node]) > closest) {
                closest = cosine(from, vectors[node]);
                best = node;
            }
        }
        return DistanceUnit.KILOMETRES.between(place, places.get(best));
    }

    private static double cosine(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }

    /** Unit vectors make the search for the nearest node cheap. */
    private static double[] vector(Coordinates place) {
        double lon = Math.toRadians(place.lon());
        double lat = Math.toRadians(place.lat());
        return new double[] {Math.cos(lat) * Math.cos(lon), Math.cos(lat) * Math.sin(lon), Math.sin(lat)};
    }
}
