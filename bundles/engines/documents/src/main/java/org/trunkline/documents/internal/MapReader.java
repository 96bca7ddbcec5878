package org.trunkline.documents.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trunkline.api.Limits;
import org.trunkline.api.format.Value;
import org.trunkline.model.Coordinates;
import org.trunkline.model.Failure;
import org.trunkline.model.FibreMap;
import org.trunkline.model.Link;
import org.trunkline.model.LinkDefaults;
import org.trunkline.model.Node;
import org.trunkline.model.RiskGroup;
import org.trunkline.model.Switch;

/** Reads and validates the fibre layer of a scenario: nodes, links and risk groups. */
final class MapReader {
    private static final int MOST_NAMED = 8;
    private static final Range LONGITUDE = Range.between(-180, 180, "degrees east");
    private static final Range LATITUDE = Range.between(-90, 90, "degrees north");
    private static final Range BUILD_COST = new Range(x -> x >= 0 && x <= 1e15, "a price, 0 or more");
    private static final Range CUTS = Range.between(0, 1000, "cuts a year");
    private static final Range REPAIR = Range.between(0, 8760, "hours");

    private final Entry root;
    private final Faults faults;
    private final UniqueKeys<String> nodeIds;

    /** Links and risk groups share one name space, since both name failures. */
    private final UniqueKeys<String> failureIds;

    private final Set<String> linkIds = new LinkedHashSet<>();
    private final Set<String> unplacedNodes = new HashSet<>();
    private boolean everyLinkRead = true;
    private boolean nodesWanted;

    MapReader(Entry root, Faults faults) {
        this.root = root;
        this.faults = faults;
        nodeIds = new UniqueKeys<>(faults);
        failureIds = new UniqueKeys<>(faults);
    }

    /** The node that a field names. Where the list of nodes is missing, that one fault stands for all its uses. */
    Optional<String> node(Value field) {
        if (root.optional("nodes").isEmpty()) {
            nodesWanted = true;
            return Optional.empty();
        }
        return faults.reference(field, "node", nodeIds.keys());
    }

    /** Whether something names a node, though there is no list of them. */
    boolean nodesWanted() {
        return nodesWanted;
    }

    boolean everyLinkRead() {
        return everyLinkRead;
    }

    List<Node> nodes() {
        List<Node> nodes = new ArrayList<>();
        for (Value item : root.optionalItems("nodes")) {
            Entry entry = root.entry(item, "id", "lon", "lat");
            Optional<String> id = entry.id(nodeIds, "node");
            Optional<Coordinates> place = Optional.empty();
            if (entry.mentions("lon") || entry.mentions("lat")) {
                place = Optional.of(new Coordinates(entry.number("lon", LONGITUDE), entry.number("lat", LATITUDE)));
            } else {
                id.ifPresent(unplacedNodes::add);
            }
            if (id.isPresent()) {
                nodes.add(new Node(id.get(), place));
            }
        }
        return nodes;
    }

    List<Link> links() {
        List<Link> links = new ArrayList<>();
        List<Value> items = root.optionalItems("links");
        for (Value item : items) {
            Entry entry = root.entry(
                    item,
                    "id",
                    "a",
                    "b",
                    "length",
                    "capacity",
                    "status",
                    "buildCost",
                    "route",
                    "cutsPerYear",
                    "repairHours");
            Optional<String> id = failureId(entry, "link");
            id.ifPresent(linkIds::add);
            Optional<String> a = entry.required("a").flatMap(this::node);
            Optional<String> b = entry.required("b").flatMap(this::node);
            OptionalDouble length = entry.optionalNumber("length", Range.between(0, Limits.LENGTH, "a length"));
            OptionalInt capacity = entry.optionalCount("capacity", Integer.MAX_VALUE, "circuits");
            Link link = new Link(
                    id.orElse(""),
                    a.orElse(""),
                    b.orElse(""),
                    length,
                    capacity,
                    entry.word("status", List.of(Link.Status.values()), Link.Status::word)
                            .orElse(Link.Status.BUILT),
                    entry.optionalNumber("buildCost", BUILD_COST),
                    route(entry),
                    entry.optionalNumber("cutsPerYear", CUTS),
                    entry.optionalNumber("repairHours", REPAIR));
            if (a.isEmpty() || b.isEmpty()) {
                continue;
            }
            if (a.equals(b)) {
                entry.fault(
                        "Both ends are the node \"" + a.get() + "\".", "Name two different nodes, or remove the link.");
            } else if (!entry.mentions("length") && lacksRoute(entry)) {
                Stream.of(a.get(), b.get())
                        .filter(unplacedNodes::contains)
                        .findFirst()
                        .ifPresent(node -> entry.fault(
                                "The link has no length, and its node \"" + node + "\" has no coordinates.",
                                "Give the link a length, or the node a lon and a lat."));
            }
            links.add(link);
        }
        everyLinkRead = links.size() == items.size()
                && (root.optional("links").orElse(null) instanceof Value.Items || !root.mentions("links"));
        return links;
    }

    /** A route that is given wrongly has a fault of its own. */
    private static boolean lacksRoute(Entry link) {
        return !link.mentions("route")
                || (link.optional("route").orElse(null) instanceof Value.Items points
                        && points.items().isEmpty());
    }

    private List<Coordinates> route(Entry link) {
        List<Value> points = link.optionalItems("route");
        if (points.size() == 1) {
            faults.add(points.get(0), "The route has only one point.", "Give at least its two ends, or no route.");
        }
        List<Coordinates> route = new ArrayList<>();
        for (Value point : points) {
            if (!(point instanceof Value.Items pair) || pair.items().size() != 2) {
                faults.add(point, "A point of a route is not a list of two numbers.", "Give each as [lon, lat].");
                break;
            }
            route.add(new Coordinates(
                    faults.number(pair.items().get(0), LONGITUDE).orElse(0),
                    faults.number(pair.items().get(1), LATITUDE).orElse(0)));
        }
        return route;
    }

    LinkDefaults linkDefaults() {
        Entry defaults = root.child("linkDefaults", "cutsPerYearPerDistance", "repairHours");
        return new LinkDefaults(
                defaults.optionalNumber("cutsPerYearPerDistance", CUTS),
                defaults.optionalNumber("repairHours", REPAIR));
    }

    List<RiskGroup> riskGroups(Set<String> switches, TrunkGroupReader trunkGroups) {
        List<RiskGroup> groups = new ArrayList<>();
        for (Value item : root.optionalItems("riskGroups")) {
            int before = faults.count();
            Entry entry = root.entry(item, "id", "links", "groups", "switches", "sharedLength");
            Optional<String> id = failureId(entry, "risk group");
            List<Value> leases = entry.optionalItems("groups");
            RiskGroup risk = new RiskGroup(
                    id.orElse(""),
                    entry.references("links", "link", linkIds),
                    leases.stream()
                            .flatMap(lease -> trunkGroups.lease(lease).stream())
                            .distinct()
                            .toList(),
                    entry.references("switches", "switch", switches),
                    entry.optionalNumber("sharedLength", Range.between(0, Limits.LENGTH, "a length")));
            if (risk.isEmpty() && leases.isEmpty() && faults.count() == before) {
                entry.fault(
                        "The risk group has no links, groups or switches.", "List what fails together, or remove it.");
            }
            id.ifPresent(name -> groups.add(risk));
        }
        return groups;
    }

    /** Names each part of the map that is cut off from the largest. A link that could not be read might join them. */
    void requireConnected(List<Node> nodes, List<Link> links) {
        if (!everyLinkRead || !root.mentions("links")) {
            return;
        }
        List<List<String>> parts = new ArrayList<>(FibreMap.parts(nodes, links));
        parts.sort(Comparator.comparingInt(part -> -part.size()));
        for (int i = 1; i < parts.size(); i++) {
            List<String> part = parts.get(i);
            faults.add(
                    nodeIds.where(part.get(0)),
                    "The fibre map is disconnected: no link joins "
                            + part.stream()
                                    .limit(MOST_NAMED)
                                    .map(node -> "\"" + node + "\"")
                                    .collect(Collectors.joining(", "))
                            + (part.size() > MOST_NAMED ? " and " + (part.size() - MOST_NAMED) + " more" : "")
                            + " to the part with \"" + parts.get(0).get(0) + "\".",
                    "Add a link between the parts, or remove the nodes that are cut off.");
        }
    }

    /** Candidate and retired links may be all that reaches a node, but not a switch. */
    void requireBuiltBetween(List<Switch> switches, List<Node> nodes, List<Link> links) {
        if (!everyLinkRead || FibreMap.parts(nodes, links).size() > 1) {
            return;
        }
        List<List<Switch>> parts = FibreMap.parts(
                        nodes, links.stream().filter(Link::isBuilt).toList())
                .stream()
                .map(part -> switches.stream()
                        .filter(each -> part.contains(each.node()))
                        .toList())
                .filter(part -> !part.isEmpty())
                .sorted(Comparator.comparingInt(part -> -part.size()))
                .toList();
        for (int i = 1; i < parts.size(); i++) {
            Switch cutOff = parts.get(i).get(0);
            faults.add(
                    nodeIds.where(cutOff.node()),
                    "Only candidate or retired links join the switch \"" + cutOff.id() + "\" to \""
                            + parts.get(0).get(0).id() + "\".",
                    "Give a link between them the status \"built\", or remove the switch.");
        }
    }

    private Optional<String> failureId(Entry entry, String kind) {
        Optional<String> id = entry.id(failureIds, kind);
        if (id.equals(Optional.of(Failure.NONE.id()))) {
            entry.fault(
                    "The id \"" + Failure.NONE.id() + "\" stands for the intact network.",
                    "Give the " + kind + " another id.");
        }
        return id;
    }
}
