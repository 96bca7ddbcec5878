package org.trunkline.audit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.trunkline.api.OptionValues;
import org.trunkline.api.Run;
import org.trunkline.api.design.GrowthFactor;
import org.trunkline.audit.internal.findings.CircuitDiversity;
import org.trunkline.audit.internal.findings.CutRates;
import org.trunkline.audit.internal.findings.LostCalls;
import org.trunkline.audit.internal.findings.PairAvailability;
import org.trunkline.audit.internal.findings.SharedRoutes;
import org.trunkline.audit.internal.findings.SinglePoints;
import org.trunkline.audit.internal.findings.TrafficYear;
import org.trunkline.audit.internal.map.IndexedNetwork;
import org.trunkline.model.Design;
import org.trunkline.model.Provenance;
import org.trunkline.model.Scenario;
import org.trunkline.model.audit.Audit;
import org.trunkline.model.audit.Availability;
import org.trunkline.model.audit.CallsLost;
import org.trunkline.model.audit.SharedRoute;
import org.trunkline.model.audit.SinglePoint;
import org.trunkline.model.audit.Suggestion;
import org.trunkline.toolkit.job.Words;

/** The steps of one audit, and the assumptions that they make. */
final class Auditor {
    private final AuditJob.Request request;
    private final OptionValues values;
    private final Run run;
    private final IndexedNetwork network;
    private final List<String> assumptions = new ArrayList<>();

    Auditor(AuditJob.Request request, Run run) {
        this.request = request;
        this.values = request.values();
        this.run = run;
        network = IndexedNetwork.of(
                SharedRoutes.withSharedLengths(audited(request).inService(), values.get(AuditOptions.NEAR) / 1000));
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
        Map<Boolean, List<SinglePoint>> points =
                SinglePoints.of(network).stream().collect(Collectors.partitioningBy(point -> point.pairs() > 0));
        Availability availability = PairAvailability.of(network);
        assumptions.addAll(CutRates.assumptions(network.scenario()));
        assumptions.add(CutRates.scope(network.scenario()));
        List<SharedRoute> sharedRoutes = sharedRoutes();
        Optional<CallsLost> callsLost = request.design().map(design -> callsLost(design, availability));
        Optional<Suggestion> suggestion =
                request.suggestions().map(wanted -> wanted.suggest(audited(request), assumptions::add, run));
        run.throwIfCancelled();
        return new Audit(
                request.scenario().name(),
                request.design().map(Design::method),
                network.traffic().total(),
                points.getOrDefault(true, List.of()),
                points.getOrDefault(false, List.of()),
                availability,
                sharedRoutes,
                request.design().map(design -> CircuitDiversity.of(network, design.groups())),
                callsLost,
                suggestion,
                assumptions,
                provenance.get());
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
        return SharedRoutes.of(network, near / 1000, together / 1000);
    }

    private CallsLost callsLost(Design design, Availability availability) {
        TrafficYear year = TrafficYear.of(network.scenario(), values.find(AuditOptions.BUSY_HOURS));
        assumptions.add(year.assumption());
        return new LostCalls(network, design, year, run).estimate(availability, values.find(AuditOptions.DOUBLE_CUTS));
    }
}
