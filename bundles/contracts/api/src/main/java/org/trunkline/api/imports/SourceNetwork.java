package org.trunkline.api.imports;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.trunkline.model.Coordinates;
import org.trunkline.model.Link;

/**
 * A network as another tool wrote it. Links and demands refer to nodes by id, and may refer to none.
 *
 * @param name empty if the file gives none
 * @param period a name for the time that the demands stand for; may be empty
 * @param demandUnit as the file spells it; may be empty
 */
public record SourceNetwork(
        String name,
        Positions positions,
        List<Site> nodes,
        List<Span> links,
        List<Flow> demands,
        List<Risk> risks,
        String period,
        String demandUnit) {

    public SourceNetwork {
        nodes = List.copyOf(nodes);
        links = List.copyOf(links);
        demands = List.copyOf(demands);
        risks = List.copyOf(risks);
    }

    /** With other nodes and links. Risks refer to links by index, so the order of those must be kept. */
    public SourceNetwork withMap(List<Site> sites, List<Span> spans) {
        return new SourceNetwork(name, positions, sites, spans, demands, risks, period, demandUnit);
    }

    /** What the file says that its coordinates are. */
    public enum Positions {
        DEGREES,
        DRAWING,
        UNSTATED
    }

    /** Whether a link goes one way. */
    public enum Direction {
        DIRECTED,
        UNDIRECTED,
        UNSTATED
    }

    /** A longitude and a latitude, or a point of a drawing. */
    public record Point(double x, double y) {

        /** The point, if it has both coordinates. */
        public static Optional<Point> of(OptionalDouble x, OptionalDouble y) {
            return x.isPresent() && y.isPresent()
                    ? Optional.of(new Point(x.getAsDouble(), y.getAsDouble()))
                    : Optional.empty();
        }
    }

    /**
     * A node, whose label may be empty or repeated.
     *
     * @param status only a built one gets a switch
     * @param radiusMetres of a site that is drawn as an area round its point; else 0
     */
    public record Site(
            String id,
            String label,
            Optional<Point> point,
            OptionalDouble population,
            String place,
            Link.Status status,
            double radiusMetres) {

        /** A built node that is no area. */
        public Site(String id, String label, Optional<Point> point, OptionalDouble population, String place) {
            this(id, label, point, population, place, Link.Status.BUILT, 0);
        }

        public Site withId(String changed) {
            return new Site(changed, label, point, population, place, status, radiusMetres);
        }

        public Site withLabel(String changed) {
            return new Site(id, changed, point, population, place, status, radiusMetres);
        }

        public Site withPoint(Optional<Point> changed) {
            return new Site(id, label, changed, population, place, status, radiusMetres);
        }

        public Site withStatus(Link.Status changed) {
            return new Site(id, label, point, population, place, changed, radiusMetres);
        }
    }

    /**
     * A link, whose name is empty unless it is worth keeping.
     *
     * @param route its way on the ground, in degrees; may be empty. A link with a route whose ends are not both ids of
     *     nodes is joined to the others by where it lies
     */
    public record Span(
            String name,
            String from,
            String to,
            Direction direction,
            OptionalDouble kilometres,
            String place,
            List<Coordinates> route,
            Link.Status status) {

        public Span {
            route = List.copyOf(route);
        }

        /** A built link without a route. */
        public Span(String name, String from, String to, Direction direction, OptionalDouble kilometres, String place) {
            this(name, from, to, direction, kilometres, place, List.of(), Link.Status.BUILT);
        }

        public Span withStatus(Link.Status changed) {
            return new Span(name, from, to, direction, kilometres, place, route, changed);
        }
    }

    /** Traffic from one node to another. */
    public record Flow(String from, String to, double amount, String place) {}

    /** Links that fail together, by their index in {@code links}. */
    public record Risk(String name, List<Integer> links) {}
}
