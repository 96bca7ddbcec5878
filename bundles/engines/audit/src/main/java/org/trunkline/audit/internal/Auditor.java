package org.trunkline.audit.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trunkline.api.OptionValues;
import org.trunkline.api.Run;
import org.trunkline.api.design.GrowthFactor;
import org.trunkline.api.simulation.CallRouting;
import org.trunkline.api.simulation.SimulationOptions;
import org.trunkline.audit.internal.findings.CircuitDiversity;
import org.trunkline.audit.internal.findings.CutRates;
import org.trunkline.audit.internal.findings.LostCalls;
import org.trunkline.audit.internal.findings.OwnFibre;
import org.trunkline.audit.internal.findings.PairAvailability;
import org.trunkline.audit.internal.findings.SharedRoutes;
import org.trunkline.audit.internal.findings.SinglePoints;
import org.trunkline.audit.internal.findings.TrafficYear;
import org.trunkline.audit.internal.map.IndexedNetwork;
import org.trunkline.audit.internal.routes.DesignRoutes;
import org.trunkline.audit.internal.routes.Outages;
import org.trunkline.model.Design;
import org.trunkline.model.Provenance;
import org.trunkline.model.Scenario;
import org.trunkline.model.Switch;
import org.trunkline.model.audit.Audit;
import org.trunkline.model.audit.Availability;
import org.trunkline.model.audit.CallsLost;
import org.trunkline.model.audit.RouteFindings;
import org.trunkline.model.audit.SharedRoute;
import org.trunkline.model.audit.SinglePoint;
import org.trunkline.model.audit.Suggestion;
import org.trunkline.toolkit.job.Words;
import org.trunkline.toolkit.loss.Numbering;

/** The steps of one audit, and the assumptions that they make. */
final class Auditor {
    private final AuditJob.Request request;
    private final OptionValues values;
    private final Run run;
    private final Scenario scenario;
    private final IndexedNetwork network;

    /** Absent where any two switches may have a group on fibre, so that the map alone tells who is cut off. */
    private final Optional<Outages> outages;

    /** Absent in a flat network. */
    private final Optional<OwnFibre> fibre;

    private final List<String> assumptions = new ArrayList<>();

    Auditor(AuditJob.Request request, Run run) {
        this.request = request;
        this.values = request.values();
        this.run = run;
        scenario = SharedRoutes.withSharedLengths(audited(request).inService(), values.get(AuditOptions.NEAR) / 1000);
        network = scenario.isFlat() ? IndexedNetwork.of(scenario) : OwnFibre.whole(scenario);
        outages = scenario.isFlat() && scenario.trunkGroups().isEmpty()
                ? Optional.empty()
                : Optional.of(new Outages(Numbering.of(scenario)));
        fibre = scenario.isFlat() ? Optional.empty() : Optional.of(new OwnFibre(scenario));
    }

    /** The scenario with the demand and the links of the design, if there is one. */
    static Scenario audited(AuditJob.Request request) {
        Scenario scenario = request.scenario().withBuilt(request.built());
        return request.design()
                .map(design -> design.buildIn(design.demandOf(scenario)))
                .orElse(scenario);
    }

    /** The provenance is asked for last, when the plugins have been chosen. */
    Audit audit(Supplier<Provenance> provenance) {
        noteWhatIsAudited();
        List<SinglePoint> onMap = fibre.map(OwnFibre::splits).orElseGet(() -> SinglePoints.of(network));
        List<SinglePoint> points = outages.map(Outages::singlePoints)
                .orElseGet(
                        () -> onMap.stream().filter(point -> point.pairs() > 0).toList());
        Set<String> listed =
                points.stream().map(point -> point.failure().id()).collect(Collectors.toCollection(HashSet::new));
        List<SinglePoint> splits =
                onMap.stream().filter(point -> listed.add(point.failure().id())).toList();
        Availability availability =
                fibre.map(own -> own.availability(outages.orElseThrow())).orElseGet(() -> PairAvailability.of(network));
        boolean mapped = scenario.hasMap();
        noteScope(mapped);
        List<SharedRoute> sharedRoutes = mapped ? sharedRoutes() : List.of();
        Optional<Design> onFibre = request.design().filter(design -> mapped);
        Optional<CallsLost> callsLost = onFibre.map(design -> callsLost(design, availability));
        RouteFindings routes = routes();
        Optional<Suggestion> suggestion =
                request.suggestions().map(wanted -> wanted.suggest(audited(request), assumptions::add, run));
        run.throwIfCancelled();
        return new Audit(
                request.scenario().name(),
                request.design().map(Design::method),
                IntStream.range(0, scenario.periods().size())
                        .mapToDouble(scenario::erlangs)
                        .max()
                        .orElse(0),
                points,
                splits,
                availability,
                sharedRoutes,
                onFibre.map(design -> CircuitDiversity.of(network, design.groups())),
                callsLost,
                suggestion,
                assumptions,
                provenance.get(),
                routes);
    }

    private RouteFindings routes() {
        return request.design()
                .map(design -> DesignRoutes.of(
                        scenario,
                        design,
                        run.plugin(
                                CallRouting.class,
                                SimulationOptions.DEFAULTS.forDesign(design).routing()),
                        outages.isPresent(),
                        run::throwIfCancelled))
                .orElseGet(() -> new RouteFindings(outages.isPresent(), List.of(), List.of(), List.of()));
    }

    private void noteScope(boolean mapped) {
        if (outages.isPresent() || request.design().isPresent()) {
            assumptions.add(
                    "A demand is cut off if it has no route left. One that has too few trunks is not; 'trunkline check' finds those.");
        }
        if (!scenario.hierarchy().leases().isEmpty()
                || scenario.switches().stream().anyMatch(Switch::external)) {
            assumptions.add(
                    "Leased groups and external switches fail apart unless a risk group joins them, as one should for each carrier. Where their fibre runs is not known.");
        }
        if (!mapped) {
            assumptions.add(
                    "There is no fibre map, so no time without fibre and no calls lost to cuts are worked out.");
            return;
        }
        assumptions.addAll(CutRates.assumptions(network.scenario()));
        assumptions.add(CutRates.scope(network.scenario()));
        if (fibre.isPresent()) {
            assumptions.add(
                    "Switches, leases and carriers have no failure rate either. Time without fibre is that between the ends of each group, whose calls may have other routes."
                            + " Double cuts are sought among the 100 likeliest that separate switches.");
        }
    }

    private void noteWhatIsAudited() {
        int unused = request.scenario().links().size() - network.graph().links();
        if (unused > 0) {
            assumptions.add("Left out as not in service: " + Words.count(unused, "link") + ".");
        }
        if (!request.built().isEmpty()) {
            assumptions.add("Counted as built, though they are candidates: " + Words.some(request.built()) + ".");
        }
        request.design().ifPresent(design -> {
            if (!design.builtLinks().isEmpty()) {
                assumptions.add("Counted as built, as in the design: "
                        + Words.count(design.builtLinks().size(), "candidate link") + ".");
            }
            design.growth()
                    .filter(growth -> growth.startsFrom(request.scenario()))
                    .ifPresent(growth -> assumptions.add("The demand is changed by "
                            + GrowthFactor.format(growth.factor()) + ", as it was for the design."));
        });
    }

    private List<SharedRoute> sharedRoutes() {
        double near = values.get(AuditOptions.NEAR);
        double together = values.get(AuditOptions.TOGETHER);
        long routed = network.scenario().links().stream()
                .filter(link -> !link.route().isEmpty())
                .count();
        assumptions.add(
                routed == 0
                        ? "No link has a route, so ducts that links share are known only from the risk groups."
                        : "Links share a route if they stay within " + Words.whole(near) + " m for "
                                + Words.whole(together) + " m in all. That is known only for links with a route: "
                                + routed + " of " + network.graph().links() + ".");
        return SharedRoutes.of(network, near / 1000, together / 1000).stream()
                .map(route -> outages.map(lost -> new SharedRoute(
                                route.riskGroup(),
                                route.length(),
                                lost.erlangs(lost.cutOff(route.riskGroup().failure()))))
                        .orElse(route))
                .sorted(Comparator.comparingDouble(route -> -route.erlangs()))
                .toList();
    }

    private CallsLost callsLost(Design design, Availability availability) {
        TrafficYear year = TrafficYear.of(scenario, values.find(AuditOptions.BUSY_HOURS));
        assumptions.add(year.assumption());
        return new LostCalls(scenario, design, year, run).estimate(availability, values.find(AuditOptions.DOUBLE_CUTS));
    }
}
