package org.trunkline.report.internal;

import org.trunkline.api.format.Value;
import org.trunkline.model.Bill;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.Scenario;
import org.trunkline.toolkit.loss.CompiledDesign;

/** What the views show of a design beyond its document: the bill, and the routing plan. */
final class DesignDetails {
    private DesignDetails() {}

    static Value.Builder addTo(Value.Builder data, Scenario scenario, Design design) {
        // The cost of a design that builds links, and its routes, are those of the network with them.
        Scenario network = design.networkOf(scenario);
        data.put("bill", Value.of(CompiledDesign.bill(network, design).lines(), DesignDetails::describe));
        boolean hasPlan = design.certificate().isPresent()
                || !design.routingPlan().routes().isEmpty()
                || !scenario.isFlat();
        return hasPlan ? data.put("plan", new PlanPacking(network, design).pack()) : data;
    }

    private static Value describe(Bill.Line line) {
        Value.Builder entry = Value.object().put("item", line.item().toString()).put("amount", line.amount());
        if (line.isRemainder()) {
            return entry.build();
        }
        if (!line.supplier().isEmpty()) {
            entry.put("supplier", line.supplier());
        }
        if (!line.path().isEmpty()) {
            entry.put("path", String.join(" › ", line.path()));
        }
        return entry.put("name", line.name())
                .put("quantity", line.quantity())
                .put("unit", line.unit())
                .put("unitPrice", line.unitPrice())
                .put("change", line.change())
                .put("changeInAmount", line.changeInAmount())
                .build();
    }

    /** As a design's promise has it. */
    static Value describe(Failure failure) {
        return Value.object()
                .put("id", failure.id())
                .put("links", failure.links())
                .put("nodes", failure.nodes())
                .put("switches", failure.switches())
                .put(
                        "groups",
                        Value.of(
                                failure.groups(),
                                group -> Value.object().put(group).build()))
                .build();
    }
}
