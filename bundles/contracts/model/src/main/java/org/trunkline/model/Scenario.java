package org.trunkline.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Everything that a planner states about a network: the fibre map, the traffic, prices and targets.
 *
 * @param description free text, such as the source of the data; may be empty
 * @param links of every status; see {@link #inService}
 * @param trunkGroups the pairs that may have trunks; absent where every pair may
 * @param periodHours when the periods apply; a period may have several entries, or none
 * @param classes the classes of calls besides the ordinary one, most urgent first
 */
public record Scenario(
        String name,
        String description,
        DistanceUnit distanceUnit,
        List<Node> nodes,
        List<Link> links,
        List<Switch> switches,
        List<String> periods,
        List<Demand> demands,
        Costs costs,
        GradeOfService gos,
        VirtualTrunkSettings virtualTrunk,
        Optional<List<Pair>> trunkGroups,
        List<RiskGroup> riskGroups,
        TrafficSettings traffic,
        List<PeriodHours> periodHours,
        LinkDefaults linkDefaults,
        DisplayUnits displayUnits,
        Hierarchy hierarchy,
        List<CallClass> classes,
        List<Surge> surges) {
    public Scenario {
        nodes = List.copyOf(nodes);
        links = List.copyOf(links);
        switches = List.copyOf(switches);
        periods = List.copyOf(periods);
        demands = List.copyOf(demands);
        trunkGroups = trunkGroups.map(List::copyOf);
        riskGroups = List.copyOf(riskGroups);
        periodHours = List.copyOf(periodHours);
        classes = List.copyOf(classes);
        surges = List.copyOf(surges);
    }

    /** A flat network with one class of calls. */
    public Scenario(
            String name,
            String description,
            DistanceUnit distanceUnit,
            List<Node> nodes,
            List<Link> links,
            List<Switch> switches,
            List<String> periods,
            List<Demand> demands,
            Costs costs,
            GradeOfService gos,
            VirtualTrunkSettings virtualTrunk,
            Optional<List<Pair>> trunkGroups,
            List<RiskGroup> riskGroups,
            TrafficSettings traffic,
            List<PeriodHours> periodHours,
            LinkDefaults linkDefaults,
            DisplayUnits displayUnits) {
        this(
                name,
                description,
                distanceUnit,
                nodes,
                links,
                switches,
                periods,
                demands,
                costs,
                gos,
                virtualTrunk,
                trunkGroups,
                riskGroups,
                traffic,
                periodHours,
                linkDefaults,
                displayUnits,
                Hierarchy.FLAT,
                List.of(),
                List.of());
    }

    /** A scenario without traffic settings, hours or link defaults. To change one, use its {@code with} methods. */
    public Scenario(
            String name,
            String description,
            DistanceUnit distanceUnit,
            List<Node> nodes,
            List<Link> links,
            List<Switch> switches,
            List<String> periods,
            List<Demand> demands,
            Costs costs,
            GradeOfService gos,
            VirtualTrunkSettings virtualTrunk,
            Optional<List<Pair>> trunkGroups,
            List<RiskGroup> riskGroups) {
        this(
                name,
                description,
                distanceUnit,
                nodes,
                links,
                switches,
                periods,
                demands,
                costs,
                gos,
                virtualTrunk,
                trunkGroups,
                riskGroups,
                TrafficSettings.NONE,
                List.of(),
                LinkDefaults.NONE,
                DisplayUnits.NONE);
    }

    /**
     * The network that can carry circuits: the built links, the nodes that they join to a switch, and the risk groups
     * as far as they hold such links.
     */
    public Scenario inService() {
        if (links.stream().allMatch(Link::isBuilt)) {
            return this;
        }
        List<Link> built = links.stream().filter(Link::isBuilt).toList();
        Set<String> switchNodes = switches.stream().map(Switch::node).collect(Collectors.toSet());
        Set<String> reached = FibreMap.parts(nodes, built).stream()
                .filter(part -> part.stream().anyMatch(switchNodes::contains))
                .flatMap(List::stream)
                .collect(Collectors.toSet());
        List<Link> usable =
                built.stream().filter(link -> reached.contains(link.a())).toList();
        Set<String> ids = usable.stream().map(Link::id).collect(Collectors.toSet());
        return withNodes(nodes.stream()
                        .filter(node -> reached.contains(node.id()))
                        .toList())
                .withLinks(usable)
                .withRiskGroups(riskGroups.stream()
                        .map(risk -> risk.withLinks(
                                risk.links().stream().filter(ids::contains).toList()))
                        .filter(risk -> !risk.isEmpty())
                        .toList());
    }

    /** With those of these links built that are candidates. */
    public Scenario withBuilt(Collection<String> ids) {
        Set<String> chosen = Set.copyOf(ids);
        return chosen.isEmpty()
                ? this
                : withLinks(links.stream()
                        .map(link -> link.status() == Link.Status.CANDIDATE && chosen.contains(link.id())
                                ? link.withStatus(Link.Status.BUILT)
                                : link)
                        .toList());
    }

    /** With all its candidate links built. */
    public Scenario withAllBuilt() {
        return withBuilt(links.stream().map(Link::id).toList());
    }

    /** Without the hours, prefixes and addresses that switches need, and on which no blocking depends. */
    public Scenario withoutEquipmentSettings() {
        return withPeriodHours(List.of())
                .withSwitches(switches.stream()
                        .map(each -> new Switch(
                                each.id(),
                                each.node(),
                                each.transit(),
                                List.of(),
                                Optional.empty(),
                                each.sessions(),
                                each.sessionPrice(),
                                each.external()))
                        .toList())
                .withHierarchy(new Hierarchy(
                        hierarchy.mostTransits(),
                        hierarchy.destinations().stream()
                                .map(each -> new Destination(each.id(), each.switches(), List.of()))
                                .toList(),
                        hierarchy.groupTerms()))
                .withClasses(classes.stream()
                        .map(each -> new CallClass(each.id(), each.gos(), each.own(), List.of()))
                        .toList());
    }

    /** Every pair of switches, sorted. */
    public List<Pair> pairs() {
        List<String> ids = switches.stream().map(Switch::id).sorted().toList();
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < ids.size(); i++) {
            for (int j = i + 1; j < ids.size(); j++) {
                pairs.add(new Pair(ids.get(i), ids.get(j)));
            }
        }
        return List.copyOf(pairs);
    }

    /** The pairs that may have a trunk group, sorted. */
    public List<Pair> allowedGroups() {
        return trunkGroups.map(listed -> listed.stream().sorted().toList()).orElseGet(this::pairs);
    }

    /** The targets that hold for a demand in a period. */
    public GradeOfService gos(Demand demand, int period) {
        GradeOfService ofClass = gos;
        for (CallClass each : classes) {
            ofClass = each.id().equals(demand.callClass()) ? gos.with(each.own(), each.gos()) : ofClass;
        }
        return demand.gos().isEmpty()
                ? ofClass
                : ofClass.with(demand.own(), demand.gos().get(period));
    }

    /** The ids of all classes of calls, most urgent first, and so with the ordinary one last. */
    public List<String> classIds() {
        return Stream.concat(classes.stream().map(CallClass::id), Stream.of(CallClass.ORDINARY))
                .toList();
    }

    /** Whether it is the paper's kind of network, and uses no {@link Feature}. */
    public boolean isFlat() {
        return Feature.usedBy(this).isEmpty();
    }

    /** False for a network of leases alone, which has no fibre to report on. */
    public boolean hasMap() {
        return !links.isEmpty() || isFlat();
    }

    /** The load of all pairs together, in the period with this index. */
    public double erlangs(int period) {
        return demands.stream()
                .mapToDouble(demand -> demand.erlangs().get(period))
                .sum();
    }

    public Scenario withName(String changed) {
        return with(copy -> copy.name = changed);
    }

    public Scenario withDescription(String changed) {
        return with(copy -> copy.description = changed);
    }

    public Scenario withNodes(List<Node> changed) {
        return with(copy -> copy.nodes = changed);
    }

    public Scenario withLinks(List<Link> changed) {
        return with(copy -> copy.links = changed);
    }

    public Scenario withSwitches(List<Switch> changed) {
        return with(copy -> copy.switches = changed);
    }

    public Scenario withDemands(List<Demand> changed) {
        return with(copy -> copy.demands = changed);
    }

    public Scenario withCosts(Costs changed) {
        return with(copy -> copy.costs = changed);
    }

    public Scenario withGos(GradeOfService changed) {
        return with(copy -> copy.gos = changed);
    }

    public Scenario withTrunkGroups(Optional<List<Pair>> changed) {
        return with(copy -> copy.trunkGroups = changed);
    }

    public Scenario withRiskGroups(List<RiskGroup> changed) {
        return with(copy -> copy.riskGroups = changed);
    }

    public Scenario withTraffic(TrafficSettings changed) {
        return with(copy -> copy.traffic = changed);
    }

    public Scenario withPeriodHours(List<PeriodHours> changed) {
        return with(copy -> copy.periodHours = changed);
    }

    public Scenario withLinkDefaults(LinkDefaults changed) {
        return with(copy -> copy.linkDefaults = changed);
    }

    public Scenario withDisplayUnits(DisplayUnits changed) {
        return with(copy -> copy.displayUnits = changed);
    }

    public Scenario withHierarchy(Hierarchy changed) {
        return with(copy -> copy.hierarchy = changed);
    }

    public Scenario withClasses(List<CallClass> changed) {
        return with(copy -> copy.classes = changed);
    }

    public Scenario withSurges(List<Surge> changed) {
        return with(copy -> copy.surges = changed);
    }

    /** With other periods, and the demands and hours that go with them. */
    public Scenario withPeriods(List<String> names, List<Demand> loads, List<PeriodHours> hours) {
        return with(copy -> {
            copy.periods = names;
            copy.demands = loads;
            copy.periodHours = hours;
        });
    }

    private Scenario with(Consumer<Copy> change) {
        Copy copy = new Copy(this);
        change.accept(copy);
        return new Scenario(
                copy.name,
                copy.description,
                distanceUnit,
                copy.nodes,
                copy.links,
                copy.switches,
                copy.periods,
                copy.demands,
                copy.costs,
                copy.gos,
                virtualTrunk,
                copy.trunkGroups,
                copy.riskGroups,
                copy.traffic,
                copy.periodHours,
                copy.linkDefaults,
                copy.displayUnits,
                copy.hierarchy,
                copy.classes,
                copy.surges);
    }

    /** The parts that can be changed, so that each {@code with} method names only its own. */
    private static final class Copy {
        String name;
        String description;
        List<Node> nodes;
        List<Link> links;
        List<Switch> switches;
        List<String> periods;
        List<Demand> demands;
        Costs costs;
        GradeOfService gos;
        Optional<List<Pair>> trunkGroups;
        List<RiskGroup> riskGroups;
        TrafficSettings traffic;
        List<PeriodHours> periodHours;
        LinkDefaults linkDefaults;
        DisplayUnits displayUnits;
        Hierarchy hierarchy;
        List<CallClass> classes;
        List<Surge> surges;

        Copy(Scenario from) {
            name = from.name;
            description = from.description;
            nodes = from.nodes;
            links = from.links;
            switches = from.switches;
            periods = from.periods;
            demands = from.demands;
            costs = from.costs;
            gos = from.gos;
            trunkGroups = from.trunkGroups;
            riskGroups = from.riskGroups;
            traffic = from.traffic;
            periodHours = from.periodHours;
            linkDefaults = from.linkDefaults;
            displayUnits = from.displayUnits;
            hierarchy = from.hierarchy;
            classes = from.classes;
            surges = from.surges;
        }
    }
}
