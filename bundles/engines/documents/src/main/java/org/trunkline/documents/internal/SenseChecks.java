package org.trunkline.documents.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trunkline.model.CallClass;
import org.trunkline.model.Coordinates;
import org.trunkline.model.Demand;
import org.trunkline.model.DistanceUnit;
import org.trunkline.model.FibreMap;
import org.trunkline.model.GradeOfService;
import org.trunkline.model.GroupTerms;
import org.trunkline.model.Hierarchy;
import org.trunkline.model.Link;
import org.trunkline.model.Pair;
import org.trunkline.model.Scenario;
import org.trunkline.model.Surge;
import org.trunkline.model.Switch;

/** Finds what a valid scenario is unlikely to mean, and names the likely cause. */
final class SenseChecks {
    private static final int MOST_NAMED = 5;

    private final Scenario scenario;
    private final FibreMap map;
    private final Map<String, Coordinates> places = new HashMap<>();
    private final List<String> doubts = new ArrayList<>();

    private SenseChecks(Scenario scenario) {
        this.scenario = scenario;
        map = new FibreMap(scenario);
        scenario.nodes().forEach(node -> node.coordinates().ifPresent(place -> places.put(node.id(), place)));
    }

    static List<String> of(Scenario scenario) {
        SenseChecks checks = new SenseChecks(scenario);
        checks.lengths();
        checks.routes();
        checks.doubts.addAll(OutlyingNodes.of(scenario.nodes()));
        checks.doubledLinks();
        checks.equalLoads();
        checks.capacities();
        checks.sessions();
        checks.freeMinutes();
        checks.idleClasses();
        checks.idleSurges();
        checks.unhitDemands();
        return List.copyOf(checks.doubts);
    }

    private double direct(Link link) {
        return map.greatCircle(link.a(), link.b()).orElse(0);
    }

    private void lengths() {
        // Within a town, coordinates are too rough to judge by.
        List<Link> judged = scenario.links().stream()
                .filter(link -> link.length().isPresent() && link.route().isEmpty() && direct(link) > 5)
                .toList();
        if (judged.isEmpty()) {
            return;
        }
        double[] detours = judged.stream()
                .mapToDouble(link -> map.length(link.id()) / direct(link))
                .sorted()
                .toArray();
        double median = detours[detours.length / 2];
        boolean miles = scenario.distanceUnit() == DistanceUnit.MILES;
        if (median > 5 || median < 0.9 || (miles && detours.length > 2 && detours[0] > 1.6)) {
            String cause = median > 300
                    ? "They may be in metres or feet"
                    : !miles && median > 0.55 && median < 1
                            ? "They may be in miles"
                            : miles && median > 1 && median < 3.5
                                    ? "They may be in kilometres"
                                    : "They may be in another unit or no lengths at all, or the coordinates may be swapped or a drawing's";
            doubts.add(String.format(
                    Locale.ROOT,
                    "The lengths are typically %,.2f times the great-circle distance, but were read as %s. %s.",
                    median,
                    scenario.distanceUnit().symbol(),
                    cause));
            return;
        }
        List<String> odd = judged.stream()
                .filter(link -> map.length(link.id()) < 0.9 * direct(link) - 3
                        || map.length(link.id()) > 5 * direct(link) + 100)
                .map(link -> String.format(
                        Locale.ROOT,
                        "%s (%,.0f for %,.0f %s)",
                        link.id(),
                        map.length(link.id()),
                        direct(link),
                        scenario.distanceUnit().symbol()))
                .toList();
        if (!odd.isEmpty()) {
            doubts.add("Some links are shorter than the great circle, or many times longer: " + some(odd)
                    + ". A length, an end or a node's coordinates may be mistyped.");
        }
    }

    private void routes() {
        List<String> astray = scenario.links().stream()
                .filter(link -> !link.route().isEmpty()
                        && Stream.of(link.a(), link.b())
                                .flatMap(end -> Stream.ofNullable(places.get(end)))
                                .anyMatch(end -> Stream.of(0, link.route().size() - 1)
                                        .allMatch(index -> scenario.distanceUnit()
                                                        .between(
                                                                end,
                                                                link.route().get(index))
                                                > 10 + 0.1 * direct(link))))
                .map(Link::id)
                .toList();
        if (!astray.isEmpty()) {
            doubts.add("Some routes end far from their links' nodes: " + some(astray)
                    + ". A route may belong to another link, or have its longitudes and latitudes swapped.");
        }
    }

    private void doubledLinks() {
        Map<Set<String>, List<Link>> byEnds = scenario.links().stream()
                .filter(Link::isBuilt)
                .collect(Collectors.groupingBy(link -> Set.of(link.a(), link.b())));
        long doubled = byEnds.values().stream()
                .filter(links -> links.size() % 2 == 0
                        && Math.abs(map.length(links.get(0).id())
                                        - map.length(links.get(1).id()))
                                <= 0.02 * map.length(links.get(0).id()))
                .filter(links -> scenario.riskGroups().stream()
                        .noneMatch(risk -> risk.links()
                                .containsAll(
                                        List.of(links.get(0).id(), links.get(1).id()))))
                .count();
        if (doubled > 0 && doubled >= 0.8 * byEnds.size()) {
            doubts.add(
                    (doubled == byEnds.size() ? "Every link" : "Nearly every link")
                            + " is there twice, with the same length. If the two are the directions of one fibre, or share a cable, each wrongly protects the other: keep one, or put both in a risk group.");
        }
    }

    private void equalLoads() {
        for (int period = 0;
                period < scenario.periods().size() && scenario.demands().size() > 2;
                period++) {
            int index = period;
            double[] loads = scenario.demands().stream()
                    .mapToDouble(demand -> demand.erlangs().get(index))
                    .toArray();
            if (loads[0] > 0 && Arrays.stream(loads).allMatch(load -> load == loads[0])) {
                doubts.add(String.format(
                        Locale.ROOT,
                        "In \"%s\" every pair has the same load, %,.1f erlangs. Unless that is meant, it may be a year, a code or a default that was taken for traffic.",
                        scenario.periods().get(period),
                        loads[0]));
            }
        }
    }

    /** A circuit carries at most one erlang, and all of a node's traffic leaves by its own links. */
    private void capacities() {
        Map<String, double[]> offered = new HashMap<>();
        for (Demand demand : scenario.demands()) {
            Set<String> a = nodesOf(demand.pair().a());
            Set<String> b = nodesOf(demand.pair().b());
            if (Collections.disjoint(a, b)) {
                Stream.of(a, b).filter(end -> end.size() == 1).forEach(end -> add(demand, end, offered));
            }
        }
        offered.remove(Switch.NO_NODE);
        // Calls may leave by a lease instead.
        for (GroupTerms lease : scenario.hierarchy().leases()) {
            offered.remove(map.nodeOf(lease.pair().a()));
            offered.remove(map.nodeOf(lease.pair().b()));
        }
        List<String> starved = new ArrayList<>();
        offered.forEach((node, sums) -> {
            double peak = Arrays.stream(sums).max().orElse(0);
            double room = scenario.links().stream()
                    .filter(link -> link.isBuilt() && link.otherEnd(node).isPresent())
                    .mapToDouble(link -> link.capacity().orElse(Integer.MAX_VALUE))
                    .sum();
            if (room < peak / 2) {
                starved.add(String.format(Locale.ROOT, "%s (%,.0f circuits for %,.0f erlangs)", node, room, peak));
            }
        });
        if (!starved.isEmpty()) {
            doubts.add("The links' capacities are far under the load at "
                    + some(starved.stream().sorted().toList())
                    + ". They may be in E1s, DS1s or a bit rate, or the loads in CCS or minutes.");
        }
    }

    private Set<String> nodesOf(String end) {
        return scenario.hierarchy().switchesOf(end).stream().map(map::nodeOf).collect(Collectors.toSet());
    }

    private void add(Demand demand, Collection<String> places, Map<String, double[]> offered) {
        for (String place : places) {
            double[] sums = offered.computeIfAbsent(
                    place, first -> new double[scenario.periods().size()]);
            Arrays.setAll(sums, period -> sums[period] + demand.erlangs().get(period));
        }
    }

    /** A session carries at most one erlang. */
    private void sessions() {
        Map<String, double[]> offered = new HashMap<>();
        scenario.demands()
                .forEach(demand ->
                        add(demand, List.of(demand.pair().a(), demand.pair().b()), offered));
        List<String> starved = new ArrayList<>();
        for (Switch each : scenario.switches()) {
            double peak = Arrays.stream(offered.getOrDefault(each.id(), new double[0]))
                    .max()
                    .orElse(0);
            if (each.sessions().orElse(Integer.MAX_VALUE) < peak) {
                starved.add(String.format(
                        Locale.ROOT,
                        "%s (%,d sessions for %,.0f erlangs)",
                        each.id(),
                        each.sessions().getAsInt(),
                        peak));
            }
        }
        if (!starved.isEmpty()) {
            doubts.add("The sessions are fewer than the erlangs that start or end at " + some(starved)
                    + ", so many calls are lost there whatever the design. The loads may be in CCS or minutes.");
        }
    }

    private void freeMinutes() {
        if (scenario.costs().minutesPerErlang().stream().allMatch(minutes -> minutes == 0)
                && scenario.demands().stream().anyMatch(Demand::hasLoad)
                && scenario.hierarchy().groupTerms().values().stream()
                        .anyMatch(group -> group.pricePerMinute().orElse(0) > 0)) {
            doubts.add(
                    "costs.minutesPerErlang is 0 in every period, so the prices by the minute count for nothing. One busy hour stands for about 7400 minutes a month.");
        }
    }

    /** A scenario without any load is yet to be measured. */
    private void idleClasses() {
        Set<String> stated = scenario.demands().stream().map(Demand::callClass).collect(Collectors.toSet());
        List<String> idle = scenario.classes().stream()
                .map(CallClass::id)
                .filter(id -> !stated.contains(id))
                .toList();
        if (!idle.isEmpty() && scenario.demands().stream().anyMatch(Demand::hasLoad)) {
            doubts.add("Some classes have no demand, so their calls get no route and no protection: " + some(idle)
                    + ". Add demands with that class, however small.");
        }
    }

    private void idleSurges() {
        List<String> idle = scenario.surges().stream()
                .filter(surge -> scenario.demands().stream()
                        .noneMatch(demand -> demand.hasLoad() && surge.factorOn(demand) != 1))
                .map(Surge::id)
                .toList();
        if (!idle.isEmpty()) {
            doubts.add(
                    "Some surges change no load: " + some(idle)
                            + ". A surge multiplies the demands of its class, and with \"at\" only those that name that very end.");
        }
    }

    /** A demand without a group of its own is never hit, so its failure target would never apply. */
    private void unhitDemands() {
        Hierarchy hierarchy = scenario.hierarchy();
        if (hierarchy.mostTransits() == 1 && hierarchy.destinations().isEmpty()) {
            return;
        }
        Set<Pair> groups = Set.copyOf(scenario.allowedGroups());
        boolean neverHit = scenario.demands().stream()
                .allMatch(demand -> !groups.contains(demand.pair())
                        && scenario.gos(demand, 0).failureFor() == GradeOfService.FailureFor.HIT);
        if (neverHit
                && !scenario.demands().isEmpty()
                && scenario.gos().failure() != GradeOfService.DEFAULT.failure()
                && scenario.gos().failure() > scenario.gos().normal()) {
            doubts.add(
                    "No demand has a group of its own, so none is ever hit, and all keep their normal target in a failure. For gos.failure to apply, set gos.failureFor to \"all\".");
        }
    }

    static String some(List<String> names) {
        return names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
    }
}
