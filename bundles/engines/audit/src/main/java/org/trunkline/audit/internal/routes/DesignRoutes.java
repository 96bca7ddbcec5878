package org.trunkline.audit.internal.routes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trunkline.api.simulation.CallRouting;
import org.trunkline.api.simulation.LossNetwork;
import org.trunkline.api.simulation.SimulationOptions;
import org.trunkline.model.CallClass;
import org.trunkline.model.Demand;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.GroupTerms;
import org.trunkline.model.Pair;
import org.trunkline.model.Scenario;
import org.trunkline.model.audit.EmergencyRoutes;
import org.trunkline.model.audit.EmergencyRoutes.Diverse;
import org.trunkline.model.audit.EmergencyRoutes.Meeting;
import org.trunkline.model.audit.RouteFindings;
import org.trunkline.model.audit.SinglePoint;
import org.trunkline.model.audit.SinglePoint.Kind;
import org.trunkline.toolkit.loss.CaseCompiler;
import org.trunkline.toolkit.loss.Numbering;
import org.trunkline.toolkit.loss.Provisioning;

/** Fails each part of a network in turn, and finds the demands for which none of a design's routes can then be open. */
public final class DesignRoutes {
    private final Scenario scenario;
    private final Numbering numbers;
    private final Outages outages;
    private final CaseCompiler compiler;
    private final boolean overflows;
    private final BitSet unrouted;
    private final Map<Part, BitSet> lost = new LinkedHashMap<>();

    private DesignRoutes(Scenario scenario, Design design, CallRouting routing, Runnable eachFailure) {
        this.scenario = scenario;
        List<Part> parts = Part.allOf(scenario);
        Provisioning provisioning =
                Provisioning.of(design, parts.stream().map(Part::failure).toList());
        numbers = Numbering.of(scenario, provisioning);
        outages = new Outages(numbers);
        compiler = new CaseCompiler(
                outages.graph(), provisioning, routing.selection(), SimulationOptions.DEFAULTS.reservation());
        overflows = !routing.id().equals("direct-only");
        unrouted = withoutRoute(Failure.NONE);
        for (Part part : parts) {
            eachFailure.run();
            BitSet demands = withoutRoute(part.failure());
            demands.andNot(unrouted);
            lost.put(part, demands);
        }
    }

    /** {@code eachFailure} may end the search by throwing. */
    public static RouteFindings of(
            Scenario scenario, Design design, CallRouting routing, boolean judgesSinglePoints, Runnable eachFailure) {
        DesignRoutes routes = new DesignRoutes(scenario, design, routing, eachFailure);
        return new RouteFindings(
                judgesSinglePoints,
                routes.avoidablePoints(),
                routes.unrouted.stream()
                        .mapToObj(routes.numbers::demandAt)
                        .map(demand -> Demand.name(demand.pair(), demand.callClass()))
                        .toList(),
                routes.emergencyRoutes());
    }

    /** In any period in which they have load. */
    private BitSet withoutRoute(Failure failure) {
        BitSet atStake = outages.atStake(failure);
        BitSet demands = new BitSet();
        for (int period = 0; period < scenario.periods().size(); period++) {
            LossNetwork network = compiler.compile(failure, period).network();
            for (int stream = atStake.nextSetBit(0); stream >= 0; stream = atStake.nextSetBit(stream + 1)) {
                if (numbers.demandAt(stream).erlangs().get(period) > 0 && !hasRoute(network, stream)) {
                    demands.set(stream);
                }
            }
        }
        return demands;
    }

    /** The first choice is looked at first, since a pair of a large mesh has hundreds of others. */
    private boolean hasRoute(LossNetwork network, int stream) {
        int[] first = network.routes()[stream].first();
        boolean firstCanOpen = first.length > 0
                && Arrays.stream(first)
                        .allMatch(resource -> network.capacity()[resource] > network.keptBack(resource, stream, true));
        return firstCanOpen || (overflows && !network.liveRoutes(stream).isEmpty());
    }

    private List<SinglePoint> avoidablePoints() {
        List<SinglePoint> points = new ArrayList<>();
        lost.forEach((part, demands) -> {
            boolean[] unprotected = compiler.compile(part.failure(), 0).unprotected();
            if (demands.stream().anyMatch(stream -> !unprotected[stream])) {
                points.add(outages.point(part, demands));
            }
        });
        points.sort(Part.WORST_FIRST);
        return points;
    }

    private List<EmergencyRoutes> emergencyRoutes() {
        return IntStream.range(0, numbers.streams())
                .filter(stream -> numbers.demandAt(stream).hasLoad()
                        && !numbers.demandAt(stream).callClass().equals(CallClass.ORDINARY))
                .mapToObj(this::emergencyRoutes)
                .sorted(Comparator.comparingInt(
                                (EmergencyRoutes each) -> numbers.classIds().indexOf(each.callClass()))
                        .thenComparing(EmergencyRoutes::office))
                .toList();
    }

    private EmergencyRoutes emergencyRoutes(int stream) {
        Demand demand = numbers.demandAt(stream);
        List<List<String>> routes = IntStream.range(0, scenario.periods().size())
                .mapToObj(period ->
                        compiler.compile(Failure.NONE, period).network().liveRoutes(stream))
                .flatMap(List::stream)
                .filter(route -> overflows || route.isFirstChoice())
                .map(route -> numbers.switchesOf(stream, route.resources()))
                .distinct()
                .toList();
        boolean leased = routes.stream().flatMap(this::groups).anyMatch(GroupTerms::isLeased);
        Pair ends = demand.pair();
        boolean fromA = Comparator.comparing((String end) -> !isOwnSwitch(end))
                        .thenComparingLong(end -> demandsAt(end, demand.callClass()))
                        .compare(ends.a(), ends.b())
                <= 0;
        return new EmergencyRoutes(
                fromA ? ends.a() : ends.b(),
                fromA ? ends.b() : ends.a(),
                demand.callClass(),
                routes.size(),
                meeting(stream, routes, Set.of(Kind.LINK), leased),
                meeting(stream, routes, Set.of(Kind.NODE), leased),
                meeting(stream, routes, Set.of(Kind.SWITCH), false),
                byCarrier(stream, routes),
                meeting(stream, routes, Set.of(Kind.RISK_GROUP), false));
    }

    private boolean isOwnSwitch(String end) {
        return scenario.switches().stream().anyMatch(each -> each.id().equals(end) && !each.external());
    }

    /** Of two switches of ours, the office is the one that has fewer such demands, since many offices call one centre. */
    private long demandsAt(String end, String callClass) {
        return scenario.demands().stream()
                .filter(each -> each.callClass().equals(callClass)
                        && (each.pair().a().equals(end) || each.pair().b().equals(end)))
                .count();
    }

    private Stream<GroupTerms> groups(List<String> route) {
        return IntStream.range(1, route.size())
                .mapToObj(hop -> scenario.hierarchy().terms(new Pair(route.get(hop - 1), route.get(hop))));
    }

    /** Carriers are told apart by suppliers or by risk groups. A mixture would not show whether a supplier and a risk group are one. */
    private Meeting byCarrier(int stream, List<List<String>> routes) {
        List<GroupTerms> others = routes.stream()
                .flatMap(this::groups)
                .filter(group -> group.isLeased() || !isOwnSwitch(group.a()) || !isOwnSwitch(group.b()))
                .toList();
        boolean known = others.stream().allMatch(group -> group.supplier().isPresent())
                || others.stream().allMatch(this::isInCarriersRiskGroup);
        Meeting byFailures = meeting(stream, routes, Set.of(Kind.CARRIER, Kind.LEASE), !known);
        List<String> common = others.stream()
                .flatMap(group -> group.supplier().stream())
                .distinct()
                .filter(name -> routes.stream()
                        .allMatch(route ->
                                groups(route).anyMatch(group -> group.supplier().equals(Optional.of(name)))))
                .map(name -> "supplier:" + name)
                .toList();
        return common.isEmpty()
                ? byFailures
                : new Meeting(
                        Diverse.NO,
                        Stream.concat(byFailures.at().stream(), common.stream()).toList());
    }

    private boolean isInCarriersRiskGroup(GroupTerms group) {
        return scenario.riskGroups().stream()
                .filter(risk -> Part.isCarrier(scenario, risk))
                .anyMatch(risk -> risk.groups().contains(group.pair())
                        || risk.switches().contains(group.a())
                        || risk.switches().contains(group.b()));
    }

    private Meeting meeting(int stream, List<List<String>> routes, Set<Kind> kinds, boolean partlyUnknown) {
        List<String> at = lost.entrySet().stream()
                .filter(each ->
                        kinds.contains(each.getKey().kind()) && each.getValue().get(stream))
                .map(each -> each.getKey().failure().id())
                .toList();
        if (routes.isEmpty() || unrouted.get(stream) || !at.isEmpty()) {
            return new Meeting(Diverse.NO, at);
        }
        return new Meeting(partlyUnknown ? Diverse.UNKNOWN : Diverse.YES, at);
    }
}
