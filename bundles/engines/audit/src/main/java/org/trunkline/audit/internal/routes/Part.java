package org.trunkline.audit.internal.routes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.trunkline.api.design.FailureSelection;
import org.trunkline.model.Failure;
import org.trunkline.model.RiskGroup;
import org.trunkline.model.Scenario;
import org.trunkline.model.audit.SinglePoint;
import org.trunkline.model.audit.SinglePoint.Kind;

/** One thing that can fail. */
record Part(Failure failure, Kind kind) {
    static final Comparator<SinglePoint> WORST_FIRST = Comparator.comparingDouble(point -> -point.erlangs());

    /** Switches come first, so that a tandem is named before its node where both lose the same. */
    static List<Part> allOf(Scenario scenario) {
        List<Part> parts = new ArrayList<>();
        scenario.switches()
                .forEach(each ->
                        parts.add(new Part(Failure.ofSwitch(each.id()), each.external() ? Kind.CARRIER : Kind.SWITCH)));
        scenario.links().forEach(link -> parts.add(new Part(Failure.ofLink(link.id()), Kind.LINK)));
        scenario.riskGroups()
                .forEach(risk -> parts.add(
                        new Part(risk.failure(), isCarrier(scenario, risk) ? Kind.CARRIER : Kind.RISK_GROUP)));
        scenario.hierarchy().leases().forEach(lease -> parts.add(new Part(Failure.ofLease(lease), Kind.LEASE)));
        scenario.nodes().forEach(node -> parts.add(new Part(FailureSelection.ofNode(scenario, node.id()), Kind.NODE)));
        return parts;
    }

    /** Whether all that it holds is somebody else's. */
    static boolean isCarrier(Scenario scenario, RiskGroup risk) {
        return risk.links().isEmpty()
                && scenario.switches().stream()
                        .allMatch(each -> each.external() || !risk.switches().contains(each.id()));
    }
}
