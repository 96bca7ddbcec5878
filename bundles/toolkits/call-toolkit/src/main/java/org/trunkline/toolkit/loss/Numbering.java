package org.trunkline.toolkit.loss;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trunkline.api.simulation.RouteList;
import org.trunkline.model.Demand;
import org.trunkline.model.Pair;
import org.trunkline.model.Scenario;
import org.trunkline.model.SwitchMesh;
import org.trunkline.model.TrunkGroup;

/**
 * The numbers of a scenario's resources and streams in its {@link LossNetwork}s. Groups come first among the resources, and then
 * the switches whose sessions count. In a flat network every pair of switches is a group and a stream, in the order of its
 * {@link SwitchMesh}. In any other only the allowed groups and the demands are numbered, and apart. Immutable.
 */
public final class Numbering {
    /** In place of a number that something does not have. */
    public static final int NONE = -1;

    private final Scenario scenario;
    private final Optional<SwitchMesh> mesh;
    private final List<Pair> groups;
    private final List<String> sessions;
    private final List<String> classIds;
    private final List<Demand> streams;
    private final Map<Pair, Integer> groupNumbers = new HashMap<>();
    private final Map<String, Integer> sessionNumbers = new HashMap<>();
    private final Map<Key, Integer> streamNumbers = new HashMap<>();
    private final int[] classOf;
    private final int[] ownGroups;
    private final int[] ownStreams;

    private record Key(Pair ends, String callClass) {}

    private Numbering(Scenario scenario, Provisioning design) {
        this.scenario = scenario;
        classIds = scenario.classIds();
        boolean flat = scenario.isFlat() && design.isFlat();
        mesh = flat ? Optional.of(new SwitchMesh(scenario.switches())) : Optional.empty();
        groups = flat
                ? scenario.pairs()
                : Stream.concat(
                                scenario.allowedGroups().stream(),
                                design.groups().stream().map(TrunkGroup::pair))
                        .distinct()
                        .sorted()
                        .toList();
        sessions = flat ? List.of() : switchesWithSessions(scenario, design);
        streams = mesh.map(this::everyPair)
                .orElseGet(() -> scenario.demands().stream()
                        .sorted(Comparator.comparing(Demand::pair)
                                .thenComparing(demand -> classIds.indexOf(demand.callClass())))
                        .toList());
        classOf = new int[streams.size()];
        ownGroups = new int[streams.size()];
        ownStreams = new int[resources()];
        if (flat) {
            Arrays.setAll(ownGroups, pair -> pair);
            Arrays.setAll(ownStreams, pair -> pair);
        } else {
            index();
        }
    }

    public static Numbering of(Scenario scenario) {
        return new Numbering(scenario, Provisioning.NONE);
    }

    /** With room for all that a design has, which may be more than the scenario calls for. */
    public static Numbering of(Scenario scenario, Provisioning design) {
        return new Numbering(scenario, design);
    }

    /** A switch that serves both ends of a demand counts too, since a call there holds nothing else that could fail. */
    private static List<String> switchesWithSessions(Scenario scenario, Provisioning design) {
        Set<String> ids = new TreeSet<>();
        scenario.switches().stream()
                .filter(each ->
                        each.sessions().isPresent() || each.sessionPrice().isPresent())
                .forEach(each -> ids.add(each.id()));
        design.switches().stream().filter(each -> each.sessions().isPresent()).forEach(each -> ids.add(each.id()));
        for (Demand demand : scenario.demands()) {
            List<String> atOtherEnd =
                    scenario.hierarchy().switchesOf(demand.pair().b());
            scenario.hierarchy().switchesOf(demand.pair().a()).stream()
                    .filter(atOtherEnd::contains)
                    .forEach(ids::add);
        }
        return List.copyOf(ids);
    }

    private List<Demand> everyPair(SwitchMesh pairs) {
        List<Double> noLoad = List.copyOf(Collections.nCopies(scenario.periods().size(), 0.0));
        Demand[] demands = new Demand[pairs.pairs()];
        scenario.demands().forEach(demand -> demands[pairs.number(demand.pair())] = demand);
        Arrays.setAll(
                demands,
                pair -> demands[pair] == null ? new Demand(groups.get(pair), noLoad, List.of()) : demands[pair]);
        return List.of(demands);
    }

    private void index() {
        groups.forEach(group -> groupNumbers.put(group, groupNumbers.size()));
        sessions.forEach(id -> sessionNumbers.put(id, groups.size() + sessionNumbers.size()));
        Arrays.fill(ownStreams, NONE);
        for (int stream = 0; stream < streams.size(); stream++) {
            Demand demand = streams.get(stream);
            streamNumbers.put(new Key(demand.pair(), demand.callClass()), stream);
            classOf[stream] = classIds.indexOf(demand.callClass());
            ownGroups[stream] = group(demand.pair());
            if (ownGroups[stream] != NONE) {
                ownStreams[ownGroups[stream]] = stream;
            }
        }
    }

    public Scenario scenario() {
        return scenario;
    }

    /** Present for a flat network. */
    public Optional<SwitchMesh> mesh() {
        return mesh;
    }

    public int resources() {
        return groups.size() + sessions.size();
    }

    /** How many of the resources are groups. */
    public int groups() {
        return groups.size();
    }

    public boolean isGroup(int resource) {
        return resource < groups.size();
    }

    public Pair groupAt(int resource) {
        return groups.get(resource);
    }

    /** The id of the switch whose sessions a resource is. */
    public String switchAt(int resource) {
        return sessions.get(resource - groups.size());
    }

    /** The resource of a group, or {@link #NONE}. */
    public int group(Pair pair) {
        return mesh.isPresent() ? mesh.get().number(pair) : groupNumbers.getOrDefault(pair, NONE);
    }

    /** The resource of a switch's sessions, or {@link #NONE}. */
    public int sessions(String switchId) {
        return sessionNumbers.getOrDefault(switchId, NONE);
    }

    public int streams() {
        return streams.size();
    }

    /** A pair of a flat network that has no demand gets one without load. */
    public Demand demandAt(int stream) {
        return streams.get(stream);
    }

    /** The stream of a demand, or {@link #NONE}. */
    public int stream(Pair ends, String callClass) {
        return mesh.isPresent() ? mesh.get().number(ends) : streamNumbers.getOrDefault(new Key(ends, callClass), NONE);
    }

    /** Most urgent first. */
    public List<String> classIds() {
        return classIds;
    }

    /** Each stream's class. The array is shared: do not change it. */
    public int[] classOf() {
        return classOf;
    }

    /** The group between a stream's two ends, or {@link #NONE}. */
    public int ownGroup(int stream) {
        return ownGroups[stream];
    }

    /** The least urgent stream between a group's two switches, or {@link #NONE}. */
    public int ownStream(int resource) {
        return ownStreams[resource];
    }

    /** What a call holds on its way through these switches: the groups in order, then the sessions. Empty if a group is missing. */
    public int[] resourcesOf(List<String> route) {
        int[] held = IntStream.concat(
                        IntStream.range(1, route.size())
                                .map(hop -> group(new Pair(route.get(hop - 1), route.get(hop)))),
                        route.stream().mapToInt(this::sessions).filter(resource -> resource != NONE))
                .toArray();
        return Arrays.stream(held).anyMatch(resource -> resource == NONE) ? new int[0] : held;
    }

    /** The switches of a route that holds these resources, from the side of the stream's {@code a}. */
    public List<String> switchesOf(int stream, int[] resources) {
        List<Pair> hops = Arrays.stream(resources)
                .filter(this::isGroup)
                .mapToObj(this::groupAt)
                .toList();
        if (hops.isEmpty()) {
            return List.of(switchAt(resources[0]));
        }
        Pair first = hops.get(0);
        boolean fromA = hops.size() > 1
                ? first.b().equals(hops.get(1).a())
                        || first.b().equals(hops.get(1).b())
                : scenario.hierarchy().switchesOf(demandAt(stream).pair().a()).contains(first.a())
                        && scenario.hierarchy()
                                .switchesOf(demandAt(stream).pair().b())
                                .contains(first.b());
        List<String> route = new ArrayList<>(List.of(fromA ? first.a() : first.b()));
        hops.forEach(hop -> route.add(hop.a().equals(route.get(route.size() - 1)) ? hop.b() : hop.a()));
        return route;
    }

    /** The switches of each route of a list, in the order tried. */
    public List<List<String>> switchesOf(int stream, RouteList list) {
        return list.routes(resources()).stream()
                .map(route -> switchesOf(stream, route))
                .toList();
    }
}
