package org.trunkline.model.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trunkline.model.Coordinates;
import org.trunkline.model.graph.RouteOverlaps.Stretch;

/**
 * A straight piece of a link's route, in kilometres from the centre of the Earth, so that neither the poles nor the
 * antimeridian are special.
 *
 * @param offset how far along the route it starts
 */
record RoutePiece(int link, double offset, Point from, Point to) {
    private static final double EARTH_RADIUS = 6371;

    /** A chord of this length lies within half a metre of the ground. */
    private static final double LONGEST = 5;

    private static final int SEARCH_STEPS = 24;

    record Point(double x, double y, double z) {

        static Point of(Coordinates place) {
            double lon = Math.toRadians(place.lon());
            double lat = Math.toRadians(place.lat());
            double fromAxis = EARTH_RADIUS * StrictMath.cos(lat);
            return new Point(
                    fromAxis * StrictMath.cos(lon), fromAxis * StrictMath.sin(lon), EARTH_RADIUS * StrictMath.sin(lat));
        }

        Point towards(Point other, double share) {
            return new Point(x + share * (other.x - x), y + share * (other.y - y), z + share * (other.z - z));
        }

        Point onTheGround() {
            double scale = EARTH_RADIUS / Math.max(1e-9, Math.sqrt(dot(this)));
            return new Point(x * scale, y * scale, z * scale);
        }

        Point minus(Point other) {
            return new Point(x - other.x, y - other.y, z - other.z);
        }

        double dot(Point other) {
            return x * other.x + y * other.y + z * other.z;
        }

        double distanceTo(Point other) {
            Point way = minus(other);
            return Math.sqrt(way.dot(way));
        }
    }

    static List<RoutePiece> of(int link, List<Coordinates> route) {
        List<RoutePiece> pieces = new ArrayList<>();
        List<Point> corners = route.stream().map(Point::of).toList();
        double offset = 0;
        for (int i = 1; i < corners.size(); i++) {
            Point first = corners.get(i - 1);
            int count = (int) Math.ceil(first.distanceTo(corners.get(i)) / LONGEST);
            Point from = first;
            for (int step = 1; step <= count; step++) {
                Point to = first.towards(corners.get(i), (double) step / count).onTheGround();
                pieces.add(new RoutePiece(link, offset, from, to));
                offset += from.distanceTo(to);
                from = to;
            }
        }
        return pieces;
    }

    double length() {
        return from.distanceTo(to);
    }

    Point middle() {
        return from.towards(to, 0.5);
    }

    /** The part of this piece within a distance of another. It is one stretch, since that distance is convex along it. */
    Optional<Stretch> within(double distance, RoutePiece other) {
        double low = 0;
        double high = 1;
        double inside = 0.5;
        for (int step = 0; apart(inside, other) > distance; step++) {
            if (step == SEARCH_STEPS) {
                return Optional.empty();
            }
            if (apart(inside + (high - low) / 1024, other) < apart(inside, other)) {
                low = inside;
            } else {
                high = inside;
            }
            inside = (low + high) / 2;
        }
        return Optional.of(new Stretch(
                other.link,
                offset + length() * edge(inside, 0, distance, other),
                offset + length() * edge(inside, 1, distance, other)));
    }

    /** How far one can go from a share of this piece towards one of its ends, and stay within the distance. */
    private double edge(double inside, double end, double distance, RoutePiece other) {
        if (apart(end, other) <= distance) {
            return end;
        }
        double near = inside;
        double far = end;
        for (int step = 0; step < SEARCH_STEPS / 2; step++) {
            double middle = (near + far) / 2;
            if (apart(middle, other) <= distance) {
                near = middle;
            } else {
                far = middle;
            }
        }
        return near;
    }

    private double apart(double share, RoutePiece other) {
        Point point = from.towards(to, share);
        Point way = other.to.minus(other.from);
        double along = point.minus(other.from).dot(way) / Math.max(way.dot(way), 1e-18);
        return point.distanceTo(other.from.towards(other.to, Math.max(0, Math.min(1, along))));
    }
}
